# Tangled from docs/paper/parts-of-tree.md. Do not edit. [e4d9e122]
"""The paper's Fragment 1: the parts of a tree that is stored as a parent array."""

from collections.abc import Sequence

from passbuck.checks import bounded, checked


def root(T: Sequence[int]) -> int:
    """The root of the parent array T: the parents of 1..n, with 0 for the root's.

    >>> root((2, 0, 2))
    2
    """
    return checked(T).index(0) + 1


def children(T: Sequence[int], k: int) -> list[int]:
    """The children of vertex k in the parent array T, in increasing order.

    >>> children((2, 0, 2), 2)
    [1, 3]
    """
    return [v for v, parent in enumerate(checked(T, k), start=1) if parent == k]


def leaf_q(T: Sequence[int], j: int) -> bool:
    """Whether vertex j of the parent array T has no children.

    >>> leaf_q((2, 0, 2), 3)
    True
    """
    return j not in checked(T, j)


def descendants(T: Sequence[int], j: int) -> list[int]:
    """The vertices below j: its children, then the descendants of each child.

    >>> descendants((2, 3, 0), 3)
    [2, 1]
    """
    T = bounded(T, j)
    if leaf_q(T, j):
        return []
    below = children(T, j)
    for child in children(T, j):
        below += descendants(T, child)
    return below
