# Tangled from docs/beyond/peeling.md. Do not edit. [9619f8cd]
"""Split a graph into a core and the trees that hang from it, without recursion."""

from collections.abc import MutableSequence
from dataclasses import dataclass

from passbuck.common.graph import Graph, GraphLike, Vertex, neighbours, number, parts


@dataclass
class Peeled:
    """Vertices by number. `order` lists those outside the core, children first."""

    index: dict[Vertex, int]
    order: list[int]
    parent: list[int]
    core: dict[int, list[int]]


def pick_leaves(
    leaves: list[int], degree: MutableSequence[int], link: MutableSequence[int]
) -> list[int]:
    """Remove leaves while there are any, and list them. Then link[v] is v's parent."""
    for v in leaves:
        if degree[v] == 0:
            return []
        parent = link[v]
        link[parent] -= v
        degree[parent] -= 1
        if degree[parent] == 1:
            leaves.append(parent)
    return leaves


def peel_ends(ends: list[int], n: int, root: int) -> tuple[list[int], list[int]]:
    degree, link = [0] * n, [0] * n
    degree[root] = 2  # Two edges that it does not have, so that it is never a leaf.
    each = iter(ends)
    for a, b in zip(each, each):
        degree[a] += 1
        degree[b] += 1
        link[a] += b
        link[b] += a
    return pick_leaves([v for v in range(n) if degree[v] == 1], degree, link), link


def peel(graph: GraphLike, root: Vertex) -> Peeled:
    nodes, pairs = parts(graph)
    index, ends = number(nodes, pairs, root)
    n, top = len(index), index[root]
    if len(pairs) == n - 1:
        order, parent = peel_ends(ends, n, top)
        if len(order) == n - 1:
            return Peeled(index, order, parent, {top: []})
    cleaned = neighbours(Graph(list(index), pairs), root)
    near = [[index[w] for w in ws] for ws in cleaned.values()]
    ends = [end for v in range(n) for w in near[v] if v < w for end in (v, w)]
    order, parent = peel_ends(ends, n, top)
    kept = set(range(n)).difference(order)
    core = {v: [w for w in near[v] if w in kept] for v in sorted(kept)}
    return Peeled(index, order, parent, core)
