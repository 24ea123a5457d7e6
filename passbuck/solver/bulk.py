"""Peel a graph with NumPy, many leaves at a time.

Floats are so cheap that peeling one vertex at a time would be most of their cost.
"""

from array import array
from contextlib import suppress
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from passbuck.common.graph import (
    Graph,
    GraphLike,
    Numbered,
    Vertex,
    neighbours,
    number,
    parts,
)
from passbuck.errors import GraphError
from passbuck.solver.peeling import pick_leaves


Ints = NDArray[np.int64]
Floats = NDArray[np.float64]

FEW_LEAVES = 64  # So few go quicker one at a time than by a round of calls to NumPy.


class Layered(NamedTuple):
    """A graph by number: its leaves in layers, the stem that they leave, the parents.

    With cycles, `arrows` has the two ends of each edge in both directions, in order.
    """

    labels: list[Vertex]
    layers: list[Ints]
    stem: list[int]
    parent: Ints
    top: int
    arrows: tuple[Ints, Ints] | None = None


def scalars(values: NDArray[Any]) -> Any:
    """A view of an array that is quick to use one entry at a time."""
    return values.data


def number_in_bulk(
    nodes: list[Vertex], pairs: list[Any], root: Vertex
) -> tuple[list[Vertex], Ints, int]:
    """The labels, the numbers at the ends of the edges, and the root's number.

    Consecutive integers number themselves, and other integers are numbered by sorting,
    which is several times quicker than a dictionary. `array` refuses every other kind
    of label.
    """
    with suppress(TypeError, OverflowError, ValueError):
        flat = np.asarray(array("q", chain(chain.from_iterable(pairs), nodes)))
        low, n = int(flat.min()), int(flat.max()) - int(flat.min()) + 1
        if n <= len(flat) and np.bincount(flat - low).all():
            labels, numbers = list(range(low, low + n)), flat - low
        else:
            distinct, numbers = np.unique(flat, return_inverse=True)
            labels = distinct.tolist()
        return labels, numbers[: 2 * len(pairs)], labels.index(root)
    index, ends = number(nodes, pairs, root)
    return list(index), np.array(ends, dtype=np.int64), index[root]


def peel_in_layers(ends: Ints, n: int, top: int) -> tuple[list[Ints], list[int], Ints]:
    """The layers of leaves, the stem that they leave, and the parents.

    While there are many leaves, a whole layer goes in one step. A long thin stem would
    take a layer for each vertex, so `pick_leaves` finishes the job.
    """
    degree, link = np.bincount(ends, minlength=n), np.zeros(n, dtype=np.int64)
    degree[top] += 2  # Two edges that it does not have, so that it is never a leaf.
    np.add.at(link, ends, ends.reshape(-1, 2)[:, ::-1].ravel())
    layers, leaves = [], np.flatnonzero(degree == 1)
    while len(leaves) > FEW_LEAVES:
        layers.append(leaves)
        parents = link[leaves]
        np.subtract.at(link, parents, leaves)
        np.subtract.at(degree, parents, 1)
        if not degree[leaves].all():
            return [], [], link
        bare = np.sort(parents[degree[parents] == 1])
        leaves = bare[np.diff(bare, prepend=-1) > 0]
    return layers, pick_leaves(leaves.tolist(), scalars(degree), scalars(link)), link


def simple_arrows(ends: Ints, n: int) -> tuple[Ints, Ints]:
    """Each edge in both directions, sorted, without loops or repeats."""
    a, b = ends[::2], ends[1::2]
    keys = np.sort(np.concatenate([a * n + b, b * n + a])[np.tile(a != b, 2)])
    return np.divmod(keys[np.diff(keys, prepend=-1) > 0], n)


def is_connected(a: Ints, b: Ints, n: int) -> bool:
    """Merge pieces along the edges, each piece taking the name of its lowest vertex."""
    piece = np.arange(n)
    while len(a):
        np.minimum.at(piece, np.maximum(a, b), np.minimum(a, b))
        while (piece != (higher := piece[piece])).any():
            piece = higher
        a, b = piece[a], piece[b]
        a, b = a[a != b], b[a != b]
    return not piece.any()


def peel_graph(graph: GraphLike, root: Vertex) -> Layered:
    """If n - 1 edges give n - 1 leaves, it is a tree. Any other is cleaned first."""
    given = getattr(graph, "edges", None)
    if isinstance(given, Numbered) and root in given.names:
        labels, ends, top = given.names, np.asarray(given.ends), given.names.index(root)
    else:
        graph = Graph(*parts(graph))
        labels, ends, top = number_in_bulk(graph.nodes, graph.edges, root)
    n = len(labels)
    if len(ends) == 2 * (n - 1):
        layers, stem, parent = peel_in_layers(ends, n, top)
        if sum(map(len, layers)) + len(stem) == n - 1:
            return Layered(labels, layers, stem, parent, top)
    a, b = simple_arrows(ends, n)
    once = np.column_stack([a[a < b], b[a < b]])
    if not is_connected(once[:, 0], once[:, 1], n):
        neighbours(graph, root)  # This raises, naming a vertex that is cut off.
    arrows = (a, b) if len(once) >= n else None
    return Layered(labels, *peel_in_layers(once.ravel(), n, top), top, arrows)


def core_of(graph: Layered, a: Ints, b: Ints) -> tuple[Ints, Ints, Ints, int]:
    """The vertices that peeling left, and their arrows and root, numbered anew."""
    kept = np.ones(len(graph.labels), dtype=bool)
    for leaves in [*graph.layers, np.array(graph.stem, dtype=np.int64)]:
        kept[leaves] = False
    place, inside = np.cumsum(kept) - 1, kept[a] & kept[b]
    return (
        np.flatnonzero(kept),
        place[a[inside]],
        place[b[inside]],
        int(place[graph.top]),
    )


def peel_tree(
    tree: GraphLike, root: Vertex
) -> tuple[list[Vertex], list[Ints], list[int], Ints]:
    """The labels, the layers of leaves, the stem and the parents of a tree."""
    peeled = peel_graph(tree, root)
    if peeled.arrows:
        raise GraphError("the graph has a cycle, and this is for trees only")
    return peeled.labels, peeled.layers, peeled.stem, peeled.parent
