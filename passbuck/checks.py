"""Input checks for the paper's functions. The paper itself trusts its input."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence, Set
from itertools import chain, islice
from numbers import Integral
from typing import Any

from passbuck.errors import GraphError, TooLargeError, show


Edges = list[tuple[int, int]]
# The rules nest up to three calls for each row of the tree, and Python allows 1,000.
MAX_ROWS = 250
# The time of Fragments 2 and 3 grows up to the cube of the size, and at this size is
# a minute or two. It is that of the binary tree of ten rows.
MAX_VERTICES = 1023
# The time of `descendants` grows as the square, and at this size is under a minute.
MAX_ENTRIES = 30_000


class Checked(tuple[int, ...]):
    """A parent array that is known to be a tree.

    The type is a mark, so that recursive calls do not check the array again.
    """


class Bounded(Checked):
    """One in which `descendants` has set out, within its bounds."""


def checked(T: Sequence[int], *vertices: int) -> Checked:
    """The array T, once it is known to be a tree that has these vertices."""
    if not isinstance(T, Checked):
        check_list(T)
        T = Checked(map(whole, T))
        check_parents(T)
    for v in vertices:
        check_vertex(v, len(T), "vertex")
    return T


def bounded(T: Sequence[int], j: int) -> Checked:
    """As `checked`, and raises TooLargeError if T is too long, or too deep below j."""
    if not isinstance(T, Bounded):
        T = Bounded(checked(at_most(MAX_ENTRIES, T), j))
        check_depth([(above, v) for v, above in enumerate(T, start=1) if v != j], j)
    return T


def shallow(edges: Iterable[Sequence[int]], root: int) -> Edges:
    """The edges of a tree, once it is known to be not too deep from this root."""
    el = checked_edges(edges)
    check_acyclic_and_connected(el)
    check_depth(el, whole(root))
    return el


def check_depth(el: Edges, top: int) -> None:
    """Raise TooLargeError if too many rows hang from `top`."""
    near = defaultdict(set)
    for a, b in el:
        near[a].add(b)
        near[b].add(a)
    last, row, depth = set[int](), {top}, 0
    while row:
        last, row = row, {w for v in row for w in near[v]} - last
        depth += 1
    check_stack(depth)


def check_parents(T: Sequence[int]) -> None:
    """Raise GraphError unless T has one root, and every vertex can climb to it."""
    below: list[list[int]] = [[] for _ in range(len(T) + 1)]
    for v, parent in enumerate(T, start=1):
        if parent != 0:
            check_vertex(parent, len(T), "parent")
        below[parent].append(v)
    row = below[0]
    if not row:
        raise GraphError("the parent array has no root: no entry is 0")
    if len(row) > 1:
        raise GraphError(f"the parent array has two roots, {row[0]} and {row[1]}")
    unreached = set(range(1, len(T) + 1))
    while row:
        unreached.difference_update(row)
        row = [child for v in row for child in below[v]]
    if unreached:
        v = min(unreached)
        while v in unreached:
            unreached.remove(v)
            v = T[v - 1]
        raise GraphError(f"the parent array has a cycle through {v}")


def whole(label: object) -> int:
    """The label as an int. A bool, a float or a string is refused."""
    if isinstance(label, bool) or not isinstance(label, int | Integral):
        raise GraphError(f"labels must be whole numbers, not {show(label)}")
    return int(label)


def check_vertex(v: int, n: int, role: str) -> None:
    """Raise GraphError unless v is one of 1..n. The message calls it `role`."""
    if not 1 <= whole(v) <= n:
        raise GraphError(f"{role} {show(v)} is not one of the vertices 1..{n}")


def check_list(items: object) -> None:
    if not isinstance(items, Iterable) or isinstance(items, Mapping):
        raise GraphError(f"expected a list, not {show(items)}")


def at_most(count: int, items: Iterable[Any], more_vertices: int = 0) -> list[Any]:
    """The items as a list. It reads only one too many, so they may be endless."""
    check_list(items)
    kept = list(islice(items, count + 1))
    if len(kept) > count:
        most = count + more_vertices
        raise TooLargeError(
            f"the paper's rules are too slow past {most:,} vertices; use solve"
        )
    return kept


def check_stack(depth: int) -> None:
    """Raise TooLargeError if a tree of this depth would overflow the stack.

    A caller that is itself deep in the stack may have little room, which a trial
    descent finds out before the work starts.
    """

    def descend(calls: int) -> bool:
        return calls == 0 or descend(calls - 1)

    if depth > MAX_ROWS:
        raise TooLargeError(
            f"the tree has {depth} rows, and the paper's rules could overflow "
            f"Python's stack past {MAX_ROWS}; use solve"
        )
    try:
        descend(3 * depth + 20)  # Three calls for each row, and some to spare.
    except RecursionError:
        raise TooLargeError(
            "the tree is too deep for what is left of Python's stack; use solve"
        ) from None


def checked_edges(edges: Iterable[Sequence[int]]) -> Edges:
    """The edges, once each is known to be a new pair of different whole numbers."""
    if hasattr(edges, "edges"):
        raise GraphError("expected the edges, and not the whole graph; give G.edges")
    if isinstance(edges, Set):  # NetworkX's view of the edges is a mapping too.
        edges = iter(edges)
    el: Edges = []
    for edge in at_most(MAX_VERTICES - 1, edges, more_vertices=1):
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
    """Raise GraphError unless the labels and the root are among 1..n."""
    for label in chain(*el):
        check_vertex(label, len(el) + 1, "label")
    check_vertex(root, len(el) + 1, "root")


def check_acyclic_and_connected(el: Edges) -> None:
    """Ask both of the paper's questions in one sweep.

    Each edge merges the pieces that its ends lie in. An edge inside one piece closes a
    cycle, and a connected graph ends as one piece.
    """
    piece = {v: v for v in chain(*el)}
    for a, b in el:
        if piece[a] == piece[b]:
            raise GraphError(f"not a tree: the edge {show((a, b))} closes a cycle")
        piece = {v: piece[a] if p == piece[b] else p for v, p in piece.items()}
    if (count := len(set(piece.values()))) > 1:
        raise GraphError(f"not a tree: the graph has {count} components")
