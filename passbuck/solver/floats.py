# Tangled from docs/beyond/floats.md. Do not edit. [8d3a6fbc]
"""The chances on a tree as floats, in linear time."""

from math import frexp

from passbuck.common.graph import GraphLike, Vertex


def approximate(
    tree: GraphLike, root: Vertex, *, log10: bool = False
) -> dict[Vertex, float]:
    """Each vertex's chance as a float or, with `log10`, its base-ten logarithm.

    A chance that is too small for a float is 0.0, but its logarithm is kept.
    Raises GraphError unless the graph is a tree.
    """
    import numpy as np

    from passbuck.solver.bulk import peel_tree, scalars

    labels, layers, stem, parent = peel_tree(tree, root)
    a = np.ones(len(labels))
    for leaves in layers:
        np.add.at(a, parent[leaves], a[leaves] / (1 + a[leaves]))
    a_of, parent_of = scalars(a), scalars(parent)
    for v in stem:
        a_of[parent_of[v]] += a_of[v] / (1 + a_of[v])
    mantissa, power = 1 / a, np.zeros(len(labels), dtype=np.int64)
    mantissa_of, power_of = scalars(mantissa), scalars(power)
    for v in reversed(stem):
        mantissa_of[v], shift = frexp(mantissa_of[parent_of[v]] / (1 + a_of[v]))
        power_of[v] = power_of[parent_of[v]] + shift
    for leaves in reversed(layers):
        mantissa[leaves], shifts = np.frexp(mantissa[parent[leaves]] / (1 + a[leaves]))
        power[leaves] = power[parent[leaves]] + shifts
    if log10:
        return dict(zip(labels, (np.log10(mantissa) + power * np.log10(2)).tolist()))
    with np.errstate(under="ignore"):
        return dict(zip(labels, np.ldexp(mantissa, power).tolist()))
