"""Peel a tree with NumPy, many leaves at a time.

Floats are so cheap that peeling one vertex at a time would be most of their cost.
"""

from array import array
from contextlib import suppress
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from passbuck.common.graph import Graph, GraphLike, Vertex, number, parts
from passbuck.errors import GraphError
from passbuck.solver.peeling import peel, pick_leaves


Ints = NDArray[np.int64]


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
        low, n = int(flat.min()), len(pairs) + 1
        if int(flat.max()) - low == n - 1 and np.bincount(flat - low).all():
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
    degree[top] += 2
    np.add.at(link, ends, ends.reshape(-1, 2)[:, ::-1].ravel())
    layers, leaves = [], np.flatnonzero(degree == 1)
    while len(leaves) > 64:
        layers.append(leaves)
        parents = link[leaves]
        np.subtract.at(link, parents, leaves)
        np.subtract.at(degree, parents, 1)
        if not degree[leaves].all():
            return [], [], link
        bare = np.sort(parents[degree[parents] == 1])
        leaves = bare[np.diff(bare, prepend=-1) > 0]
    return layers, pick_leaves(leaves.tolist(), scalars(degree), scalars(link)), link


def peel_tree(
    tree: GraphLike, root: Vertex
) -> tuple[list[Vertex], list[Ints], list[int], Ints]:
    """The labels, the layers of leaves, the stem and the parents."""
    nodes, pairs = parts(tree)
    labels, ends, top = number_in_bulk(nodes, pairs, root)
    if len(pairs) == len(labels) - 1:
        layers, stem, parent = peel_in_layers(ends, len(labels), top)
        if sum(map(len, layers)) + len(stem) == len(pairs):
            return labels, layers, stem, parent
    peeled = peel(Graph(nodes, pairs), root)
    if len(peeled.core) > 1:
        raise GraphError(
            "the graph has a cycle, and floats are for trees only; "
            "solve it exactly (without --float)"
        )
    return list(peeled.index), [], peeled.order, np.array(peeled.parent)
