# Tangled from docs/beyond/giant-steps.md. Do not edit. [c8f58837]
"""The abacus's first return, by baby steps and giant steps."""

from collections import deque
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from numbers import Real

from passbuck.common.graph import GraphLike, Vertex, neighbours
from passbuck.common.text import html_table
from passbuck.errors import PassBuckError, TooLargeError, show


LIMIT = 20_000_000


class Meter:
    def __init__(self, limit: int) -> None:
        if not isinstance(limit, int | Real) or not limit > 0:
            raise PassBuckError(f"the limit must be positive, not {show(limit)}")
        self.limit = self.left = limit

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise TooLargeError(
                f"the abacus has not returned after {self.limit:,} steps of work; "
                "raise the limit (--limit), or use solve"
            )


class Board:
    def __init__(self, near: list[list[int]], root: int) -> None:
        self.near, self.root, self.total = near, root, 0
        self.held, self.won = [len(ws) for ws in near], [0] * len(near)

    def pour(self, chips: int, meter: Meter) -> tuple[int, ...]:
        """Add chips at the root, fire until all is at rest, and return the board."""
        held, near, work = self.held, self.near, len(self.held)
        held[self.root] += chips
        self.total += chips
        ready = deque([self.root])
        while ready and work <= meter.left:
            v = ready.popleft()
            times, held[v] = divmod(held[v], len(near[v]) + 1)
            self.won[v] += times
            work += len(near[v]) + 1
            for w in near[v]:
                if held[w] <= len(near[w]) < held[w] + times:
                    ready.append(w)
                held[w] += times
        meter.spend(work)
        return tuple(held)


def first_return(baby: Board, giant: Board, meter: Meter) -> int:
    """The least number of chips that brings the critical loading back."""
    seen = {tuple(baby.held): 0}
    while True:
        board = giant.pour(len(seen), meter)
        if board in seen:
            return giant.total - seen[board]
        for _ in range(8):
            board = baby.pour(1, meter)
            if board in seen:
                return baby.total
            seen[board] = baby.total


@dataclass(frozen=True)
class AbacusRun:
    """The end of a run: the `chips` that each vertex won, and the `total` fed in."""

    chips: dict[Vertex, int]
    total: int

    @cached_property
    def probabilities(self) -> dict[Vertex, Fraction]:
        """Each vertex's share of the chips."""
        return {v: Fraction(won, self.total) for v, won in self.chips.items()}

    def _repr_html_(self) -> str:
        return html_table(self)


def run_abacus(graph: GraphLike, root: Vertex, *, limit: int = LIMIT) -> AbacusRun:
    """Run the abacus on a connected graph to its first return, by firing alone.

    Raises TooLargeError after `limit` steps of work. A step moves chips along one
    arrow or stores one vertex's count, so the limit bounds time and memory.
    """
    named, meter = neighbours(graph, root), Meter(limit)
    number = {v: i for i, v in enumerate(named)}
    near = [[number[w] for w in ws] for ws in named.values()]
    baby, giant, final = (Board(near, number[root]) for _ in range(3))
    final.pour(first_return(baby, giant, meter), meter)
    return AbacusRun(dict(zip(named, final.won)), final.total)
