"""The tests that each exact solver must pass, with FLINT or without it."""

from collections import Counter
from math import gcd
from random import Random

import pytest

from passbuck import solve_chain
from passbuck.chains import elimination


KITE = [[3, -1, -2], [-1, 3, -2], [-1, -1, 7]], [1, 0, 0]


class CoreSolver:
    """A subclass names its `solver` for the core of a graph."""

    def test_the_kite_in_whole_numbers(self):
        rounds, total = self.solver(*KITE)
        assert (rounds, total) == ([19, 9, 4], 40)
        assert {type(y) for y in [*rounds, total]} == {int}

    def test_a_denominator_that_is_nearly_the_product_of_the_diagonal(self):
        """The game for two players, and then the same shape with long numbers."""
        for a, b in [(2, 2), (3, 2), (3**90, 2**100 + 1)]:
            assert self.solver([[a, -1], [-1, b]], [1, 0]) == ([b, 1], a * b - 1)

    def test_a_factor_of_the_denominator_that_the_first_vertex_lacks(self):
        """9/102 is 3/34, and the diagonal's 120 has room for just the missing 3."""
        assert self.solver([[3, -1, -1], [-1, 5, -1], [-1, -1, 8]], [0, 1, 0]) == (
            [9, 23, 4],
            102,
        )

    def test_a_triangle_under_large_trees(self):
        R = [3**200, 5**150, 7**100]
        rows = [
            [4 * r + 1 if i == j else -r for j, r in enumerate(R)] for i in range(3)
        ]
        rounds, total = self.solver(rows, [0, 1, 0])
        assert [sum(a * y for a, y in zip(row, rounds)) for row in rows] == [
            0,
            total,
            0,
        ]
        assert total > 0 and gcd(total, *rounds) == 1


def wide_chain(rng, n, arrows):
    """Every state has a way on, so there is no trap."""
    rows = {v: rng.sample(range(n + 3), arrows) + [v + 1] for v in range(n)}
    return {v: {u: rng.randint(1, 9) for u in row} for v, row in rows.items()}


class ChainSolver:
    """A subclass has the `name` of its solver for a chain, and of the `other`."""

    @pytest.mark.parametrize("n, arrows", [(12, 14), (40, 3), (60, 1)])
    def test_a_long_run_is_the_least_that_balances(self, monkeypatch, n, arrows):
        monkeypatch.setattr(elimination, "find_spec", lambda _: self.name == "by_flint")
        monkeypatch.delattr(elimination, self.other)
        for seed in range(5):
            lots = wide_chain(Random(seed), n, arrows)
            run = solve_chain(lots, 0)
            net = Counter({0: run.total})
            for v, row in lots.items():
                for u, k in row.items():
                    net[u] += run.firings[v] * k
                    net[v] -= run.firings[v] * k
            assert net == Counter(run.chips) and gcd(*run.firings.values()) == 1
            assert run.total > 0 and type(run.total) is type(run.firings[0]) is int

    @pytest.mark.parametrize(
        "rows, answer",
        [([[1]], ([1], 1)), ([[-2]], ([-1], 2)), ([[3, -1], [-1, 2]], ([2, 1], 5))],
    )
    def test_a_core_is_solved_with_a_positive_total(self, rows, answer):
        assert getattr(elimination, self.name)(rows) == answer
