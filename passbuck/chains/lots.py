"""Check the rows of a Markov chain, and turn their chances into whole lots."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from math import inf, isclose, lcm
from numbers import Integral, Rational, Real
from typing import Any

from passbuck.chains.chances import from_floats, rounding
from passbuck.chains.forms import State as State
from passbuck.chains.forms import rows_of
from passbuck.common.graph import is_missing
from passbuck.common.text import brief
from passbuck.errors import GraphError, TooLargeError, show


Lots = dict[State, dict[State, int]]
LEAST_ROOM = 200_000_000


class WrongSum(GraphError):
    """A row of chances does not sum to 1."""


def as_printed(state: State, target: State, entry: Any) -> Fraction:
    """An entry as an exact number. A float is the decimal that it prints as."""
    number = None
    if isinstance(entry, Rational) and not isinstance(entry, bool):
        number = Fraction(int(entry.numerator), int(entry.denominator))
    elif isinstance(entry, Real | Decimal):
        with suppress(ValueError):
            number = Fraction(str(entry))
            if -4 * rounding(entry) < number < 0:  # All that is left of 1 - 0.8 - 0.2.
                number = Fraction(0)
    if number is not None and number >= 0:
        return number
    fault = "which is no chance; give whole lots or a Fraction, or a float"
    if number is not None:
        fault = "which is negative; give chances or lots, not rates"
    elif isinstance(entry, str):
        fault = "which is text; turn it into a number"
    elif show(entry).lower().removesuffix(")").endswith(("none", "nan", "<na>")):
        fault = "which is missing; write 0 for a move that cannot be made"
    raise GraphError(
        f"the state {show(state)} has {show(entry)} for {show(target)}, {fault}"
    )


def wrong_sum(state: State, total: Fraction, is_exact: bool) -> WrongSum:
    decimal = Decimal(total.numerator) / total.denominator
    said = brief(total) if is_exact else f"{decimal:.17g}"
    way_out = "mend the row, divide it by its sum, or give whole lots as int"
    if 99 < total < 101:
        way_out = "if they are per cent, divide each row by its own sum"
    return WrongSum(
        f"the chances of the state {show(state)} sum to {said}, not 1; {way_out}"
    )


def whole_row(state: State, row: Mapping[State, Any]) -> dict[State, int]:
    """A row's lots, without zeros. One fraction or float makes it a row of chances."""
    if set(map(type, row.values())) == {int} and min(row.values()) > 0:
        return row if type(row) is dict else dict(row)
    exact = {u: x for u, k in row.items() if (x := as_printed(state, u, k))}
    given, shares = [row[u] for u in exact], list(exact.values())
    if not all(isinstance(k, Rational) for k in given):
        shares = from_floats(given, shares) or []
        if not shares:
            raise wrong_sum(state, sum(exact.values(), Fraction()), is_exact=False)
    elif sum(shares) not in (0, 1) and not all(
        isinstance(k, Integral) for k in row.values()
    ):
        raise wrong_sum(state, sum(shares, Fraction()), is_exact=True)
    scale = lcm(*(x.denominator for x in shares))
    return {u: x.numerator * (scale // x.denominator) for u, x in zip(exact, shares)}


def columns_sum_to_one(chain: object, start: State) -> bool:
    sums: Counter[State] = Counter()
    with suppress(TypeError, ValueError, OverflowError):
        for _, row in rows_of(chain, start):
            sums.update({u: float(k) for u, k in row.items()})
        return all(isclose(x, 1, abs_tol=1e-6) for x in sums.values() if x)
    return False


def whole_lots(
    lots: object, start: State, limit: float = inf
) -> tuple[Lots, list[State]]:
    """The rows of the live states, and the absorbing states.

    A state absorbs if it has no row, a row of zeros, or lots for itself alone.
    A solver's copies of the rows may take ten bytes for each step of `limit`.
    """
    room = max(10 * limit, LEAST_ROOM)
    rows: Lots = {}
    states: dict[State, None] = {}
    targets: dict[State, None] = {}
    try:
        for state, row in rows_of(lots, start):
            states[state] = None
            targets |= dict.fromkeys(row)
            if (whole := whole_row(state, row)).keys() - {state}:
                rows[state] = whole
            room -= 500 + len(row) * (100 + sum(whole.values()).bit_length() // 8)
            if room < 0:
                raise TooLargeError(
                    f"the chain's first {len(states):,} states fill the memory that "
                    "the limit allows; raise the limit"
                )
    except WrongSum as error:
        message = str(error)
        if columns_sum_to_one(lots, start):
            way_out = (
                "the columns sum to 1, so give the transpose, with a row for each state"
            )
            message = f"{message.rpartition('; ')[0]}; {way_out}"
        raise GraphError(message) from None
    states |= targets
    for state in filter(is_missing, states.keys() - {None}):
        raise GraphError(f"{show(state)} is a missing value, not a state; name it")
    try:
        states[start]
    except (KeyError, TypeError):
        known = show(list(islice(states, 30)))
        raise GraphError(f"the start {show(start)} is not a state of {known}") from None
    return rows, [state for state in states if state not in rows]
