# Tangled from docs/paper/parts-of-tree.md, docs/tool/checks.md. Do not edit. [b2302c2d]
"""The paper's Fragment 1: the parts of a tree that is stored as a parent array."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from numbers import Integral
from typing import Any

from passbuck.errors import GraphError, TooLargeError, show


def root(T: Sequence[int]) -> int:
    """The root of the parent array T."""
    return checked(T).index(0) + 1


def children(T: Sequence[int], k: int) -> list[int]:
    """The children of vertex k in the parent array T, in increasing order."""
    return [v for v, parent in enumerate(checked(T, k), start=1) if parent == k]


def leaf_q(T: Sequence[int], j: int) -> bool:
    """Whether vertex j of the parent array T has no children."""
    return j not in checked(T, j)


def descendants(T: Sequence[int], j: int) -> list[int]:
    """The vertices below j: its children, then the descendants of each child."""
    T = checked(T, j)
    if leaf_q(T, j):
        return []
    below = children(T, j)
    for child in children(T, j):
        below += descendants(T, child)
    return below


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
