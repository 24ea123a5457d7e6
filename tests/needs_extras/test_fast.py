"""What the `fast` extra brings: FLINT's solvers, and GMP's long numbers."""

import csv
from decimal import Decimal
from pathlib import Path

from exact_solvers import ChainSolver, CoreSolver
from graphs import path
from sympy import fibonacci

from passbuck.cli import main
from passbuck.solver import cycles


class TestCore(CoreSolver):
    solver = staticmethod(cycles.by_flint)


class TestChain(ChainSolver):
    name, other = "by_flint", "by_sympy"


def test_long_numbers_are_whole_in_a_file(tmp_path, monkeypatch):
    """Python alone takes many seconds to write these."""
    monkeypatch.chdir(tmp_path)
    Path("in.txt").write_text("".join(f"{a} {b}\n" for a, b in path(10_400)))
    assert main(["solve", "in.txt", "--root", "1", "-o", "out.csv"]) == 0
    with open("out.csv") as stream:
        first = next(csv.DictReader(stream))
        assert sum(1 for _ in stream) == 10_399
    assert len(first["chips"]) > 4300
    assert Decimal(first["chips"]) == int(fibonacci(20_799))
    assert Decimal(first["probability"].split("/")[1]) == int(fibonacci(20_800))
