# Tangled from docs/beyond/chains.md. Do not edit. [69d34865]
"""Engel's abacus on any absorbing Markov chain: its run, and its prediction."""

from collections import defaultdict
from dataclasses import dataclass, fields
from fractions import Fraction
from operator import mul
from typing import Any

from passbuck.chains.elimination import least_solution
from passbuck.chains.lots import Lots, State, whole_lots
from passbuck.common.graph import reach
from passbuck.common.text import brief
from passbuck.errors import GraphError, show
from passbuck.witnesses.giant_steps import LIMIT, Meter, run_board


@dataclass(frozen=True)
class ChainRun:
    """The end of a run: the `total` fed in, and the `chips` of each absorbing state.

    `firings` counts each live state's, and `expected_turns` is a game's mean length.

    >>> run_chain({"toss": {"toss": 1, "heads": 3}}, "toss").expected_turns
    Fraction(4, 3)
    """

    total: int
    chips: dict[State, int]
    firings: dict[State, int]
    expected_turns: Fraction

    @property
    def probabilities(self) -> dict[State, Fraction]:
        """Each absorbing state's share of the chips."""
        return {v: Fraction(won, self.total) for v, won in self.chips.items()}

    def __repr__(self) -> str:
        def text(value: object) -> str:
            if isinstance(value, dict):
                pairs = (f"{text(v)}: {text(n)}" for v, n in value.items())
                return "{" + ", ".join(pairs) + "}"
            if isinstance(value, Fraction):
                return f"Fraction({text(value.numerator)}, {text(value.denominator)})"
            # Python refuses to print a longer number.
            return brief(value, 4300) if type(value) is int else repr(value)

        parts = (f"{f.name}={text(getattr(self, f.name))}" for f in fields(self))
        return f"{type(self).__qualname__}({', '.join(parts)})"


def live_states(lots: Lots, start: State) -> list[State]:
    """The live states that the start can reach. Raises GraphError at a trap."""
    states = list(reach(defaultdict(list, {v: list(lots[v]) for v in lots}), start))
    end, sources = object(), defaultdict(list)
    for v in states:
        for u in lots.get(v, [end]):
            sources[u].append(v)
    can_end = reach(sources, end)
    for v in reversed(states):
        if v not in can_end:
            raise GraphError(
                f"the game can never end from the state {show(v)}; "
                "give it a way to a state that has no row, or only stays put"
            )
    return [v for v in states if v in lots]


def run_chain(lots: Any, start: State, *, limit: int = LIMIT) -> ChainRun:
    """Run Engel's abacus on an absorbing chain to its first return, by firing alone.

    `lots[v][u]` is the whole number of lots, or the chance, that sends v to u, in a
    mapping or a matrix. Raises GraphError for a bad row or a trap that the start can
    reach, and TooLargeError after `limit` steps of work. Warns of a likely slip.

    >>> run_chain({"toss": {"toss": 1, "heads": 2, "tails": 1}}, "toss").chips
    {'heads': 2, 'tails': 1}
    """
    meter = Meter(limit, "raise the limit, or predict the run with solve_chain")
    rows, ends = whole_lots(lots, start, limit)
    live = live_states(rows, start)
    chips, firings = dict.fromkeys(ends, 0), dict.fromkeys(rows, 0)
    if not live:
        return ChainRun(1, chips | {start: 1}, firings, Fraction(0))
    number = {v: i for i, v in enumerate(live)}
    near = [[number[u] for u in rows[v] if u in number] for v in live]
    shares = [[k for u, k in rows[v].items() if u in number] for v in live]
    ways = [sum(rows[v].values()) for v in live]
    final = run_board(near, 0, meter, (shares, ways))
    for v, times in zip(live, final.won):
        firings[v] = times
        for u in rows[v].keys() & chips.keys():
            chips[u] += times * rows[v][u]
    moves = sum(times * k for times, k in zip(final.won, ways))
    return ChainRun(final.total, chips, firings, Fraction(moves, final.total))


def solve_chain(lots: Any, start: State, *, limit: int = LIMIT) -> ChainRun:
    """Predict what `run_chain` returns, by one exact linear solve.

    `lots[v][u]` is the number of lots, or the chance, that sends v to u.
    It raises and warns as that does. The default `limit` allows about 10,000 states in
    a row, or 1,000 that are all joined (150 without the fast extra).

    >>> solve_chain([[1, 0, 0], [0.1, 0.4, 0.5], [0, 0, 1]], 1).probabilities
    {0: Fraction(1, 6), 2: Fraction(5, 6)}
    """
    meter = Meter(limit, "raise the limit")
    meter.unfinished = "the exact solve would not be done"
    rows, ends = whole_lots(lots, start, limit)
    live = live_states(rows, start)
    chips, firings = dict.fromkeys(ends, 0), dict.fromkeys(rows, 0)
    if not live:
        return ChainRun(1, chips | {start: 1}, firings, Fraction(0))
    place = {v: i for i, v in enumerate(live)}
    M, ways = {}, {v: sum(rows[v].values()) for v in live}
    for v, i in place.items():
        M[i] = {place[u]: -k for u, k in rows[v].items() if u in place}
        M[i][i] = ways[v] - rows[v].get(v, 0)
    y, N = least_solution(M, len(ends), meter.spend)
    firings |= zip(live, y)
    for v in live:
        for end in rows[v].keys() & chips.keys():
            chips[end] += firings[v] * rows[v][end]
    return ChainRun(N, chips, firings, Fraction(sum(map(mul, y, ways.values())), N))
