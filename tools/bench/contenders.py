"""What is timed. Each contender prepares, and returns its work and a way to read it.

Ours are timed from the edge list to plain Python results. A peer is timed on its
solve alone: its matrix is built before, and its answer is converted after.
Vertices are 0..n-1 and the root is 0.
"""

from collections.abc import Callable, Iterable
from typing import Any

import passbuck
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
    return lambda: dict(passbuck.solve(edges, 0).chips.items()), from_chips


def fractions(edges: Edges) -> Job:
    return (
        lambda: dict(passbuck.solve(edges, 0).probabilities.items()),
        lambda chances: residues(p.as_integer_ratio() for p in by_vertex(chances)),
    )


def totals(edges: Edges) -> Job:
    return lambda: passbuck.solve(edges, 0), lambda s: [s.restoration_number / s.total]


def floats(edges: Edges) -> Job:
    passbuck.approximate([], 0)  # Import NumPy now, as the peers do.
    return lambda: passbuck.approximate(edges, 0), by_vertex


def named(edges: Edges) -> Job:
    """Floats again, with strings for labels."""
    pairs = [(str(a), str(b)) for a, b in edges]
    passbuck.approximate([], 0)
    return (
        lambda: passbuck.approximate(pairs, "0"),
        lambda chances: [chances[str(v)] for v in range(len(chances))],
    )


def floor(edges: Edges) -> Job:
    """Write each of the answer's integers once, by copying it with its sign changed."""
    negatives = {v: -x for v, x in passbuck.solve(edges, 0).chips.items()}
    values = by_vertex(negatives)
    return lambda: [-x for x in values], lambda xs: from_chips(dict(enumerate(xs)))


def storm(edges: Edges) -> Job:
    """By symmetry, the root's chance from each start is the whole row."""
    import stormpy
    from gmpy2 import mpq

    near = neighbours(edges, 0)
    n, one = len(near), stormpy.Rational(1)
    builder = stormpy.ExactSparseMatrixBuilder(force_dimensions=False)
    for v in range(n):
        for w in [*sorted(near[v]), n + (v != 0)]:
            builder.add_next_value(v, w, one / stormpy.Rational(len(near[v]) + 1))
    labels = stormpy.storage.StateLabeling(n + 2)
    for state, label in [(0, "init"), (n, "won"), (n + 1, "lost")]:
        labels.add_label(label)
        labels.add_label_to_state(label, state)
        if state:
            builder.add_next_value(state, state, one)
    model = stormpy.storage.SparseExactDtmc(
        stormpy.SparseExactModelComponents(builder.build(), labels)
    )
    query, settings = (
        stormpy.parse_properties('P=? [F "won"]')[0],
        stormpy.Environment(),
    )
    solver = stormpy.EquationSolverType.eigen  # Quicker than the default here.
    settings.solver_environment.set_linear_equation_solver_type(solver)
    return (
        lambda: stormpy.model_checking(model, query, environment=settings),
        lambda row: residues(mpq(str(row.at(v))).as_integer_ratio() for v in range(n)),
    )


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


def scipy(edges: Edges) -> Job:
    import numpy as np
    from scipy.sparse import coo_array, csgraph, eye_array
    from scipy.sparse.linalg import spsolve

    n = len(edges) + 1
    half = coo_array((np.ones(n - 1), tuple(np.array(edges, np.int32).T)), (n, n))
    matrix, start = (
        (eye_array(n) + csgraph.laplacian(half + half.T)).tocsc(),
        np.zeros(n),
    )
    start[0] = 1
    return lambda: spsolve(matrix, start), lambda row: row.tolist()
