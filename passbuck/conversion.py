# Tangled from docs/paper/conversion.md. Do not edit. [fbd99841]
"""The paper's Fragment 2: from a list of edges to a parent array."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from passbuck.checks import (
    Edges,
    check_acyclic_and_connected,
    check_labels,
    checked_edges,
)
from passbuck.errors import GraphError


def tree_array(edges: Iterable[Sequence[int]], root: int) -> tuple[int, ...]:
    """The parent array of a tree on 1..n. Raises GraphError for any other graph.

    >>> tree_array([(1, 2), (2, 3)], 2)
    (2, 0, 2)
    """
    el = checked_edges(edges)
    check_acyclic_and_connected(el)
    return make_tree_array(el, root)


def make_tree_array(edges: Iterable[Sequence[int]], root: int) -> tuple[int, ...]:
    """The parent array of a tree on 1..n, read off the paths from its root.

    >>> make_tree_array([(1, 2), (2, 3)], 3)
    (2, 3, 0)
    """
    el = checked_edges(edges)
    n = len(el) + 1
    check_labels(el, root)
    ta = [0] * n
    paths = [shortest_path(el, root, v) for v in range(1, n + 1) if v != root]
    steps = {step for path in paths for step in pairwise(path)}
    for parent, child in steps:
        ta[child - 1] = parent
    return tuple(ta)


def shortest_path(el: Edges, start: int, end: int) -> list[int]:
    """The vertices on a shortest path from start to end."""
    paths, seen = [[start]], {start}
    for path in paths:
        if path[-1] == end:
            return path
        beside = {v for edge in el if path[-1] in edge for v in edge} - seen
        paths += [[*path, v] for v in beside]
        seen |= beside
    raise GraphError(f"not a tree: no path joins {start} and {end}")
