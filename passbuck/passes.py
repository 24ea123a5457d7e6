# Tangled from docs/beyond/two-passes.md. Do not edit. [6f25e9ae]
"""Theorems 3.4 and 3.5 as one pass up a tree and one pass down."""

import math
from collections.abc import Callable, Container, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeVar

from passbuck.integers import coprime_fraction, gcd, mpz
from passbuck.peeling import Peeled


Value = TypeVar("Value")
Stream = Iterator[tuple[Any, Value]]
SHORT, LONG = 2**60, 2**2000


class Forest:
    """The trees that hang from a graph's core, with R and P for their subtrees."""

    def __init__(self, graph: Peeled) -> None:
        n, self.parent = len(graph.index), graph.parent
        for v in graph.core:
            self.parent[v] = -1
        whole, common_factor = (mpz, gcd) if n > 5000 else (int, math.gcd)
        self.R: list[Any] = [whole(1)] * n
        self.P: list[Any] = [whole(2)] * n
        self.last, self.before, self.arrows = [-1] * n, [-1] * n, [3] * n
        self.climb(graph.order, common_factor)

    def children(self, v: int) -> Iterator[int]:
        child = self.last[v]
        while child >= 0:
            yield child
            child = self.before[child]

    def climb(self, order: list[int], common_factor: Callable[[Any, Any], Any]) -> None:
        """Find R and P for each vertex, given children before parents."""
        R, P, parent, arrows = self.R, self.P, self.parent, self.arrows
        last, before = self.last, self.before
        for c in order:
            v = parent[c]
            if last[v] < 0:
                R[v] = P[c]
                P[v] = 3 * P[c] - R[c]
            else:
                common = common_factor(R[v], P[c])
                stretch, rounds = P[c] // common, R[v] // common
                R[v] *= stretch
                P[v] = P[v] * stretch + rounds * (P[c] - R[c])
                arrows[v] += 1
            before[c], last[v] = last[v], c
            if P[c] > LONG:
                R[last[c]] = P[last[c]] = None

    def descend(
        self,
        v: int,
        rounds: int,
        names: Sequence[Any],
        only: Container[int] | None = None,
    ) -> Stream[int]:
        """The chips in v's subtree after some rounds, opening all vertices or `only` some."""
        R, P, last, before, arrows = self.R, self.P, self.last, self.before, self.arrows
        x, above = int(rounds * R[v]), int(rounds * P[v])
        stack: list[tuple[int, int, int, int]] = []
        while True:
            yield names[v], x
            if (heavy := last[v]) >= 0 and (only is None or v in only):
                v, rest, above = before[heavy], arrows[v] * x - above, x
            elif stack:
                v, heavy, rest, above = stack.pop()
            else:
                return
            if v < 0:
                v, x = heavy, rest
            else:
                if last[v] < 0:
                    x = above >> 1
                elif P[v] < SHORT:
                    x = above // int(P[v]) * int(R[v])
                else:
                    x = int(mpz(above) // P[v] * R[v])
                stack.append((before[v], heavy, rest - x, above))

    def reduce(
        self, chips: Stream[int], total: int, names: list[Any]
    ) -> Stream[Fraction]:
        """Each vertex's chips over the total, given parents before children."""
        N = mpz(total)
        bound = lru_cache(1024)(lambda multiple: int(gcd(multiple, N)))
        denominator = lru_cache(64)(lambda g: total // g)
        common: dict[int, int] = {}
        for v, x in chips:
            above = common.get(self.parent[v])
            g = bound(above * self.R[v]) if above and self.R[v] else int(gcd(x, N))
            numerator, remainder = divmod(x, g) if g > 1 else (x, 0)
            if remainder:
                g = math.gcd(g, remainder)
                numerator = x // g
            if self.last[v] >= 0 and g < SHORT:
                common[v] = g
            yield names[v], coprime_fraction(numerator, denominator(g))
