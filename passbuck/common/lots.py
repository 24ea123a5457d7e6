"""Check the rows of a Markov chain, and turn their chances into whole lots."""

from collections.abc import Mapping
from fractions import Fraction
from math import lcm
from numbers import Integral, Rational
from typing import Any

from passbuck.common.text import brief
from passbuck.errors import GraphError, show


State = Any
Lots = dict[State, dict[State, int]]


def whole_row(state: State, row: Mapping[State, Any]) -> dict[State, int]:
    """A row's lots, without zeros. One fraction makes it a row of chances."""
    which = f"the state {show(state)}"
    for target, lots in row.items():
        entry = f"{which} has {show(lots)} for {show(target)}"
        if isinstance(lots, bool) or not isinstance(lots, Rational):
            raise GraphError(f"{entry}; give whole lots or a Fraction, which are exact")
        if lots < 0:
            raise GraphError(f"{entry}, which is negative")
    exact = {
        u: Fraction(int(k.numerator), int(k.denominator)) for u, k in row.items() if k
    }
    if not exact:
        raise GraphError(f"{which} has no lots; a state that ends the game has no row")
    total = sum(exact.values())
    if total != 1 and not all(isinstance(lots, Integral) for lots in row.values()):
        raise GraphError(f"the chances of {which} sum to {brief(total)}, not 1")
    scale = lcm(*(chance.denominator for chance in exact.values()))
    return {u: int(chance * scale) for u, chance in exact.items()}


def whole_lots(lots: object, start: State) -> tuple[Lots, list[State]]:
    """The rows of the live states, and the absorbing states. An empty row is none."""
    if not isinstance(lots, Mapping):
        raise GraphError(f"a chain maps each state to its lots, not {show(lots)}")
    for state, row in lots.items():
        if not isinstance(row, Mapping):
            raise GraphError(
                f"the state {show(state)} needs a mapping, not {show(row)}"
            )
    rows = {state: whole_row(state, row) for state, row in lots.items() if row}
    states = dict.fromkeys([*lots, *(u for row in lots.values() for u in row)])
    try:
        states[start]
    except (KeyError, TypeError):
        raise GraphError(f"the start {show(start)} is not a state") from None
    return rows, [state for state in states if state not in rows]
