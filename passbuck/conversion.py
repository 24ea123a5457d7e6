# Tangled from docs/paper/conversion.md, docs/tool/checks.md. Do not edit. [f262b10f]
"""The paper's Fragment 2: from a list of edges to a parent array."""

from collections.abc import Iterable, Sequence
from itertools import chain, pairwise

from passbuck.errors import GraphError, show
from passbuck.parts_of_tree import MAX_VERTICES, at_most, check_vertex, whole


Edges = list[tuple[int, int]]


def tree_array(edges: Iterable[Sequence[int]], root: int) -> tuple[int, ...]:
    """The parent array of a tree on 1..n. Raises GraphError for any other graph."""
    el = checked_edges(edges)
    check_acyclic_and_connected(el)
    return make_tree_array(el, root)


def make_tree_array(edges: Iterable[Sequence[int]], root: int) -> tuple[int, ...]:
    """The parent array of a tree on 1..n, read off the paths from its root."""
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


def checked_edges(edges: Iterable[Sequence[int]]) -> Edges:
    el: Edges = []
    for edge in at_most(MAX_VERTICES - 1, edges):
        try:
            a, b = edge
        except (TypeError, ValueError):
            raise GraphError(f"an edge is a pair, not {show(edge)}") from None
        a, b = whole(a), whole(b)
        if a == b:
            raise GraphError(f"not a tree: the edge {show(edge)} is a loop")
        if (a, b) in el or (b, a) in el:
            raise GraphError(f"not a tree: the edge {show(edge)} is repeated")
        el.append((a, b))
    return el


def check_labels(el: Edges, root: int) -> None:
    for label in chain(*el):
        check_vertex(label, len(el) + 1, "label")
    check_vertex(root, len(el) + 1, "root")


def check_acyclic_and_connected(el: Edges) -> None:
    piece = {v: v for v in chain(*el)}
    for a, b in el:
        if piece[a] == piece[b]:
            raise GraphError(f"not a tree: the edge {show((a, b))} closes a cycle")
        piece = {v: piece[a] if p == piece[b] else p for v, p in piece.items()}
    if (count := len(set(piece.values()))) > 1:
        raise GraphError(f"not a tree: the graph has {count} components")
