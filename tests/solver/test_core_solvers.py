"""The three exact solvers for a core's equations, and the choice between them."""

from fractions import Fraction

import pytest
from exact_solvers import KITE, CoreSolver

from passbuck.solver import cycles, refinement


class TestElimination(CoreSolver):
    solver = staticmethod(cycles.by_elimination)


class TestRefinement(CoreSolver):
    solver = staticmethod(refinement.by_refinement)


def test_refinement_refuses_a_solution_that_is_not_the_least(monkeypatch):
    monkeypatch.setattr(Fraction, "limit_denominator", lambda *_: Fraction(1, 80))
    with pytest.raises(ArithmeticError, match="floats are faulty"):
        refinement.by_refinement(*KITE)


def test_refinement_refuses_what_does_not_solve_the_equations(monkeypatch):
    monkeypatch.setattr(Fraction, "limit_denominator", lambda *_: Fraction(1, 41))
    with pytest.raises(ArithmeticError, match="floats are faulty"):
        refinement.by_refinement(*KITE)


@pytest.mark.parametrize(
    "size, bits, libraries, solver",
    [
        (3, 3, "flint numpy", "by_elimination"),
        (10, 2000, "flint numpy", "by_flint"),
        (10, 2000, "numpy", "by_elimination"),
        (100, 90, "flint numpy", "by_flint"),
        (100, 90, "numpy", "by_refinement"),
        (1000, 3, "flint numpy", "by_refinement"),
        (1000, 3, "flint", "by_flint"),
        (100, 3, "", "by_elimination"),
    ],
)
def test_the_shape_chooses_the_solver(monkeypatch, size, bits, libraries, solver):
    monkeypatch.setattr(cycles, "find_spec", libraries.split().__contains__)
    assert cycles.quickest([[2**bits - 1] * size] * size).__name__ == solver
