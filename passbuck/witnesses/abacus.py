# Tangled from docs/beyond/checks.md. Do not edit. [1d40c0c8]
"""Engel's stochastic abacus, one move at a time."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from passbuck.common.graph import GraphLike, Vertex, neighbours
from passbuck.errors import PassBuckError, show


class Move(NamedTuple):
    """One move: its `kind`, "add" or "fire", and its `vertex`."""

    kind: Literal["add", "fire"]
    vertex: Vertex


class Abacus:
    """A board, at critical loading to begin with.

    `held` is what each vertex holds, `critical` what it began with, `chips` what it
    has won, and `total` the number of chips fed in.

    >>> board = Abacus([("A", "B"), ("A", "C")], "A")
    >>> board.add_chip(), board.ready()
    (Move(kind='add', vertex='A'), ['A'])
    >>> board
    Abacus(total=1, held={'A': 3, 'B': 1, 'C': 1}, chips={'A': 0, 'B': 0, 'C': 0})
    """

    def __init__(self, graph: GraphLike, root: Vertex) -> None:
        self._root, self._near = root, neighbours(graph, root)
        self.critical = {v: len(near) for v, near in self._near.items()}
        self.held = dict(self.critical)
        self.chips = dict.fromkeys(self._near, 0)
        self.total = 0

    def add_chip(self) -> Move:
        """Feed one chip in at the root."""
        self.held[self._root] += 1
        self.total += 1
        return Move("add", self._root)

    def fire(self, v: Vertex) -> Move:
        """Send a chip from v to each neighbour, and one to its winnings."""
        if v not in self.ready():
            raise PassBuckError(f"{show(v)} is not a vertex that is ready to fire")
        self.held[v] -= len(self._near[v]) + 1
        self.chips[v] += 1
        for w in self._near[v]:
            self.held[w] += 1
        return Move("fire", v)

    def ready(self) -> list[Vertex]:
        """The vertices that hold enough chips to fire."""
        return [v for v, held in self.held.items() if held > self.critical[v]]

    def moves(self) -> Iterator[Move]:
        """Make and yield each move, until the critical loading returns."""
        while self.total == 0 or self.held != self.critical:
            ready = self.ready()
            yield self.fire(ready[0]) if ready else self.add_chip()

    def __repr__(self) -> str:
        held, chips = show(self.held), show(self.chips)
        return f"Abacus(total={self.total}, held={held}, chips={chips})"
