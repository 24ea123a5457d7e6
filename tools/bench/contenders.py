"""What is timed. Each contender prepares, and returns its work and a way to read it.

Ours are timed from the edge list to plain Python results, and so are the peers in
floats. An exact peer is timed on its solve alone: its matrix is built before, and its
answer is converted after. Vertices are 0..n-1 and the root is 0.
"""

import csv
import subprocess
import sys
from collections.abc import Callable, Iterable
from fractions import Fraction
from pathlib import Path
from typing import Any

import passbuck
from passbuck.chains.lots import Lots
from passbuck.common.graph import neighbours, reach


Edges = list[tuple[int, int]]
Job = tuple[Callable[[], Any], Callable[[Any], list[Any]]]
PRIME = 2**61 - 1


def residues(fractions: Iterable[tuple[Any, Any]]) -> list[int]:
    """Exact chances modulo a large prime: short to compare, and as good as equal."""
    return [int(a) * pow(int(b) % PRIME, -1, PRIME) % PRIME for a, b in fractions]


def by_vertex(values: dict[int, Any]) -> list[Any]:
    return [values[v] for v in range(len(values))]


def from_chips(chips: dict[int, int]) -> list[int]:
    total = sum(chips.values()) % PRIME
    return residues((x, total) for x in by_vertex(chips))


def chips(edges: Edges) -> Job:
    return lambda: dict(passbuck.solve(edges, 0).chips), from_chips


def look_ups(edges: Edges) -> Job:
    def work() -> dict[int, int]:
        s = passbuck.solve(edges, 0)
        return {v: s.chips[v] for v in range(len(edges) + 1)}

    return work, from_chips


def fractions(edges: Edges) -> Job:
    return (
        lambda: dict(passbuck.solve(edges, 0).probabilities),
        lambda chances: residues(p.as_integer_ratio() for p in by_vertex(chances)),
    )


def subtrees(edges: Edges) -> Job:
    """Its answer is compared as chances, which the pass down gives."""

    def answer(found: dict[int, passbuck.Subtree]) -> list[int]:
        near, won = neighbours(edges, 0), {0: found[0].restoration_number}
        for v in reach(near, 0):
            for c in set(near[v]).difference(won):
                won[c] = won[v] // found[c].period * found[c].restoration_number
        return from_chips(won)

    return lambda: passbuck.subtrees(edges, 0), answer


def totals(edges: Edges) -> Job:
    return lambda: passbuck.solve(edges, 0), lambda s: [s.restoration_number / s.total]


def floats(edges: Edges) -> Job:
    passbuck.approximate([], 0)  # Import NumPy now, as the peers do.
    return lambda: passbuck.approximate(edges, 0), by_vertex


def starts(edges: Edges) -> Job:
    return lambda: passbuck.every_start(edges), by_vertex


def solve_each(edges: Edges) -> Job:
    def own(v: int) -> Fraction:
        s = passbuck.solve(edges, v)
        return Fraction(s.restoration_number, s.total)

    return lambda: list(map(own, range(len(edges) + 1))), list


def float_starts(edges: Edges) -> Job:
    passbuck.approximate([], 0)
    return lambda: passbuck.every_start(edges, exact=False), by_vertex


def approximate_each(edges: Edges) -> Job:
    passbuck.approximate([], 0)
    vertices = range(len(edges) + 1)
    return lambda: [passbuck.approximate(edges, v)[v] for v in vertices], list


def file_to_file(edges: Edges, *arguments: str | Path, weights: bool = False) -> Job:
    """A whole process, which turns in.csv into out.csv in the current folder."""
    with open("in.csv", "w") as stream:
        stream.write("source,target,weight\n" if weights else "source,target\n")
        for a, b in edges:
            weight = f",{(a + b) % 997 / 100}" if weights else ""
            stream.write(f"v{a},v{b}{weight}\n")

    def answer(_: object) -> list[float]:
        with open("out.csv") as stream:
            rows = csv.DictReader(stream)
            return by_vertex(
                {int(r["vertex"][1:]): float(r["probability"]) for r in rows}
            )

    return lambda: subprocess.check_call([sys.executable, *arguments]), answer


def command(edges: Edges, weights: bool = False) -> Job:
    typed = "-m passbuck solve in.csv --root v0 --float -o out.csv"
    return file_to_file(edges, *typed.split(), weights=weights)


def weighted(edges: Edges) -> Job:
    return command(edges, weights=True)


def script(edges: Edges) -> Job:
    return file_to_file(
        edges, Path(__file__).with_name("script.py"), "in.csv", "out.csv"
    )


def storm_model(rows: Lots, won: int) -> Callable[[], Any]:
    """Storm's exact query for the chance of reaching `won`, from every state."""
    import stormpy

    builder = stormpy.ExactSparseMatrixBuilder(force_dimensions=False)
    size = 1 + max(max(row) for row in rows.values())
    for v in range(size):
        row = rows.get(v, {v: 1})
        ways = stormpy.Rational(sum(row.values()))
        for w in sorted(row):
            builder.add_next_value(v, w, stormpy.Rational(row[w]) / ways)
    labels = stormpy.storage.StateLabeling(size)
    for state, label in [(0, "init"), (won, "won")]:
        labels.add_label(label)
        labels.add_label_to_state(label, state)
    model = stormpy.storage.SparseExactDtmc(
        stormpy.SparseExactModelComponents(builder.build(), labels)
    )
    query = stormpy.parse_properties('P=? [F "won"]')[0]
    settings = stormpy.Environment()
    solver = stormpy.EquationSolverType.eigen  # Quicker than the default here.
    settings.solver_environment.set_linear_equation_solver_type(solver)
    return lambda: stormpy.model_checking(model, query, environment=settings)


def storm_chances(result: Any, states: Iterable[int]) -> list[int]:
    from gmpy2 import mpq

    return residues(mpq(str(result.at(v))).as_integer_ratio() for v in states)


def storm(edges: Edges) -> Job:
    """By symmetry, the root's chance from each start is the whole row."""
    near = neighbours(edges, 0)
    n = len(near)
    rows = {v: dict.fromkeys([*ws, n + (v != 0)], 1) for v, ws in near.items()}
    return storm_model(rows, n), lambda row: storm_chances(row, range(n))


def chain(lots: Lots) -> Job:
    """A chain's states are numbers. It starts in the middle, and the last one wins."""
    passbuck.solve_chain({0: {1: 1}}, 0)  # Import FLINT now.
    start, won = len(lots) // 2, len(lots) + 1
    return (
        lambda: passbuck.solve_chain(lots, start).probabilities[won],
        lambda chance: residues([chance.as_integer_ratio()]),
    )


def storm_chain(lots: Lots) -> Job:
    start, won = len(lots) // 2, len(lots) + 1
    return storm_model(lots, won), lambda row: storm_chances(row, [start])


def sympy(edges: Edges) -> Job:
    from sympy import QQ
    from sympy.polys.matrices import DomainMatrix

    near = neighbours(edges, 0)
    n, row = len(near), {v: i for i, v in enumerate(reversed(reach(near, 0)))}
    rows = {
        row[v]: {row[v]: QQ(len(ws) + 1)} | {row[w]: QQ(-1) for w in ws}
        for v, ws in near.items()
    }
    rows[row[0]][n] = QQ(1)
    matrix = DomainMatrix(rows, (n, n + 1), QQ)

    def answer(reduced: Any) -> list[int]:
        column = (reduced[row[v], n].element for v in range(n))
        return residues((p.numerator, p.denominator) for p in column)

    return lambda: matrix.rref(method="GJ")[0], answer


def flint(edges: Edges) -> Job:
    from flint import fmpz_mat

    near = neighbours(edges, 0)
    matrix, start = fmpz_mat(len(near), len(near)), fmpz_mat(len(near), 1)
    start[0, 0] = 1
    for v, ws in near.items():
        matrix[v, v] = len(ws) + 1
        for w in ws:
            matrix[v, w] = -1
    return (
        lambda: matrix.solve(start),
        lambda column: residues((p.p, p.q) for p in column.entries()),
    )


def with_scipy(edges: Edges, solve: Callable[[Any, Any], Any]) -> Job:
    import numpy as np
    from scipy.sparse import coo_array, csgraph, eye_array

    def work() -> dict[int, float]:
        ends = np.array(edges, np.int32)
        n = int(ends.max()) + 1
        half = coo_array((np.ones(len(ends)), tuple(ends.T)), (n, n))
        start = np.zeros(n)
        start[0] = 1
        matrix = eye_array(n) + csgraph.laplacian(half + half.T)
        return dict(enumerate(solve(matrix, start).tolist()))

    return work, by_vertex


def scipy(edges: Edges) -> Job:
    from scipy.sparse.linalg import spsolve

    return with_scipy(edges, lambda matrix, start: spsolve(matrix.tocsc(), start))


def cg(edges: Edges) -> Job:
    """Scaled by the diagonal as ours is, and asked for just enough to reach 1e-10."""
    from scipy.sparse import diags_array, linalg

    def solve(matrix: Any, start: Any) -> Any:
        scale = diags_array(1 / matrix.diagonal())
        return linalg.cg(matrix.tocsr(), start, rtol=1e-13, M=scale)[0]

    return with_scipy(edges, solve)
