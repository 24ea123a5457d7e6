"""Input checks for the paper's functions. The paper itself trusts its input."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, islice
from numbers import Integral
from typing import Any

from passbuck.errors import GraphError, TooLargeError, show


Edges = list[tuple[int, int]]


class Checked(tuple[int, ...]):
    """A parent array that is known to be a tree."""


def checked(T: Sequence[int], *vertices: int) -> Checked:
    """The array T, once it is known to be a tree that has these vertices."""
    if not isinstance(T, Checked):
        T = Checked(map(whole, at_most(MAX_VERTICES, T)))
        check_stack(tree_depth(T))
    for v in vertices:
        check_vertex(v, len(T), "vertex")
    return T


def tree_depth(T: Checked) -> int:
    """The number of rows in the tree. Raises GraphError if T is not one."""
    roots = [v for v, parent in enumerate(T, start=1) if parent == 0]
    if not roots:
        raise GraphError("the parent array has no root: no entry is 0")
    if len(roots) > 1:
        raise GraphError(f"the parent array has two roots, {roots[0]} and {roots[1]}")
    for parent in filter(None, T):
        check_vertex(parent, len(T), "parent")
    climbers, depth = set(range(1, len(T) + 1)), 0
    while climbers:
        above = {T[v - 1] for v in climbers} - {0}
        if above == climbers:
            raise GraphError(f"the parent array has a cycle through {min(above)}")
        climbers, depth = above, depth + 1
    return depth


def whole(label: object) -> int:
    if isinstance(label, bool) or not isinstance(label, int | Integral):
        raise GraphError(f"labels must be whole numbers, not {show(label)}")
    return int(label)


def check_vertex(v: int, n: int, role: str) -> None:
    if not 1 <= whole(v) <= n:
        raise GraphError(f"{role} {show(v)} is not one of the vertices 1..{n}")


MAX_VERTICES = 250


def at_most(count: int, items: Iterable[Any]) -> list[Any]:
    if not isinstance(items, Iterable) or isinstance(items, Mapping):
        raise GraphError(f"expected a list, not {show(items)}")
    kept = list(islice(items, count + 1))
    if len(kept) > count:
        raise TooLargeError(
            f"the paper's functions take up to {MAX_VERTICES} vertices; use solve"
        )
    return kept


def check_stack(depth: int) -> None:
    def descend(calls: int) -> bool:
        return calls == 0 or descend(calls - 1)

    try:
        descend(3 * depth + 20)
    except RecursionError:
        raise TooLargeError(
            "the tree is too deep for what is left of Python's stack; use solve"
        ) from None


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
