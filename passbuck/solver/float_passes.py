# Tangled from docs/beyond/floats.md, docs/beyond/iteration.md. Do not edit. [aceed9b1]
"""The two passes in floats."""

from math import frexp

import numpy as np

from passbuck.common.graph import GraphLike, Vertex
from passbuck.errors import TooLargeError
from passbuck.solver.bulk import Floats, Ints, Layered, core_of, peel_graph, scalars
from passbuck.solver.iteration import MAX_ERROR, error_bound, settle


def absorb(layers: list[Ints], stem: list[int], parent: Ints) -> Floats:
    """For each vertex, the chips that its subtree absorbs for each of its firings."""
    a = np.ones(len(parent))
    for leaves in layers:
        np.add.at(a, parent[leaves], a[leaves] / (1 + a[leaves]))
    a_of, parent_of = scalars(a), scalars(parent)
    for v in stem:
        a_of[parent_of[v]] += a_of[v] / (1 + a_of[v])
    return a


def divide(graph: Layered, a: Floats, tops: Floats) -> tuple[Floats, Ints]:
    """Each chance as a mantissa and a power of two, given those at the trees' tops."""
    parent, mantissa, power = graph.parent, tops.copy(), np.zeros(len(a), np.int64)
    a_of, parent_of, mantissa_of, power_of = map(scalars, (a, parent, mantissa, power))
    for v in reversed(graph.stem):
        mantissa_of[v], shift = frexp(mantissa_of[parent_of[v]] / (1 + a_of[v]))
        power_of[v] = power_of[parent_of[v]] + shift
    for leaves in reversed(graph.layers):
        mantissa[leaves], shifts = np.frexp(mantissa[parent[leaves]] / (1 + a[leaves]))
        power[leaves] = power[parent[leaves]] + shifts
    return mantissa, power


@np.errstate(under="ignore", divide="ignore")
def float_chances(
    given: GraphLike, root: Vertex, log10: bool
) -> tuple[list[Vertex], list[float], float | None]:
    """The labels, their chances or logarithms, and with cycles the error's bound."""
    graph = peel_graph(given, root)
    a = absorb(graph.layers, graph.stem, graph.parent)
    tops, bound = 1 / a, None
    if graph.arrows:
        core, tails, heads, start = core_of(graph, *graph.arrows)
        tops[core] = settle(a[core], tails, heads, start)
        bound = error_bound(np.ldexp(*divide(graph, a, tops)), *graph.arrows, graph.top)
        if not bound < MAX_ERROR:
            raise TooLargeError(
                f"floats cannot bring this graph's error under {MAX_ERROR}"
            )
        if log10:
            tops[a * tops < bound] = 0
    mantissa, power = divide(graph, a, tops)
    if log10:
        return graph.labels, (np.log10(mantissa) + power * np.log10(2)).tolist(), bound
    return graph.labels, np.ldexp(mantissa, power).tolist(), bound
