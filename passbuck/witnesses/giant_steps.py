# Tangled from docs/beyond/giant-steps.md. Do not edit. [4b2f5989]
"""The abacus's first return, by baby steps and giant steps."""

from collections import deque
from copy import copy
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from numbers import Real
from sys import getsizeof, maxsize

from passbuck.common.graph import GraphLike, Vertex, neighbours
from passbuck.common.text import html_table
from passbuck.errors import PassBuckError, TooLargeError, show


LIMIT = 20_000_000
BYTES_PER_STEP = 10
ADVICE = "raise the limit (--limit), or use solve"


class Meter:
    unfinished = "the abacus has not returned"

    def __init__(self, limit: int, advice: str = ADVICE) -> None:
        if not isinstance(limit, int | Real) or not limit > 0:
            raise PassBuckError(f"the limit must be positive, not {show(limit)}")
        self.limit, self.left, self.advice = limit, limit, advice

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise TooLargeError(
                f"{self.unfinished} after {self.limit:,} steps of work; {self.advice}"
            )


def boards_that_fit(board: "Board", meter: Meter) -> float:
    """A board takes an entry of about 200 bytes, and a pointer of 8 for each count.

    A count up to 256 takes no more, because Python shares those.
    """
    size = 200 + sum(8 + (getsizeof(k) if k > 256 else 0) for k in board.ways)
    return BYTES_PER_STEP * min(meter.limit, maxsize) / size


Table = list[list[int]]
SharesAndWays = tuple[Table, list[int]]


class Board:
    """States by number, at critical loading. `won` counts the firings of each.

    `lots` has the chips that go along each arrow of `near`, and each state's total.
    """

    def __init__(
        self, near: Table, root: int, lots: SharesAndWays | None = None
    ) -> None:
        game = [[1] * len(ws) for ws in near], [len(ws) + 1 for ws in near]
        shares, self.ways = lots or game
        self.arrows = [list(zip(*pair)) for pair in zip(near, shares)]
        self.near, self.root, self.total = near, root, 0
        self.held, self.won = [k - 1 for k in self.ways], [0] * len(near)

    def pour(self, chips: int, meter: Meter) -> tuple[int, ...]:
        """Add chips at the root, fire until all is at rest, and return the board."""
        held, ways, arrows, won = self.held, self.ways, self.arrows, self.won
        held[self.root] += chips
        self.total += chips
        ready, work, left = deque([self.root]), len(held), meter.left
        while ready and work <= left:
            v = ready.popleft()
            times, held[v] = divmod(held[v], ways[v])
            won[v] += times
            work += len(arrows[v]) + 1
            for w, share in arrows[v]:
                before = held[w]
                held[w] = after = before + times * share
                if before < ways[w] <= after:
                    ready.append(w)
        meter.spend(work)
        return tuple(held)


def first_return(baby: Board, giant: Board, meter: Meter) -> int:
    """The least number of chips that brings the critical loading back."""
    seen, room = {tuple(baby.held): 0}, boards_that_fit(baby, meter)
    while True:
        board = giant.pour(len(seen), meter)
        if board in seen:
            return giant.total - seen[board]
        for _ in range(8 if len(seen) < room else 0):
            board = baby.pour(1, meter)
            if board in seen:
                return baby.total
            seen[board] = baby.total


@dataclass(frozen=True)
class AbacusRun:
    """The end of a run: the `chips` that each vertex won, and the `total` fed in.

    >>> run_abacus([("A", "B"), ("A", "C")], "A").probabilities["B"]
    Fraction(1, 4)
    """

    chips: dict[Vertex, int]
    total: int

    @cached_property
    def probabilities(self) -> dict[Vertex, Fraction]:
        """Each vertex's share of the chips."""
        return {v: Fraction(won, self.total) for v, won in self.chips.items()}

    def _repr_html_(self) -> str:
        return html_table(self)


def run_board(
    near: Table, root: int, meter: Meter, lots: SharesAndWays | None = None
) -> Board:
    """A board at its first return."""
    final = Board(near, root, lots)
    baby, giant = copy(final), copy(final)  # They share its arrows.
    for board in (baby, giant):
        board.held, board.won = list(final.held), list(final.won)
    final.pour(first_return(baby, giant, meter), meter)
    return final


def run_abacus(graph: GraphLike, root: Vertex, *, limit: int = LIMIT) -> AbacusRun:
    """Run the abacus on a connected graph to its first return, by firing alone.

    Raises TooLargeError after `limit` steps of work. A step moves chips along one
    arrow or stores one vertex's count, so the limit bounds time and memory.

    >>> run_abacus([("A", "B"), ("A", "C")], "A").total
    4
    """
    named, meter = neighbours(graph, root), Meter(limit)
    number = {v: i for i, v in enumerate(named)}
    near = [[number[w] for w in ws] for ws in named.values()]
    final = run_board(near, number[root], meter)
    return AbacusRun(dict(zip(named, final.won)), final.total)
