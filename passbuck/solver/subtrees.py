# Tangled from docs/beyond/two-passes.md. Do not edit. [2ba17acc]
"""The restoration number R and the period P of every subtree, by one pass up."""

from math import lcm, log10
from typing import NamedTuple

from passbuck.common.graph import GraphLike, Vertex
from passbuck.common.text import brief
from passbuck.errors import GraphError, TooLargeError
from passbuck.solver.peeling import peel


MAX_DIGITS = 10**9  # At most about 450 MB.


class Subtree(NamedTuple):
    """The paper's r[T,v,v] and p[T,v], for the subtree that hangs from a vertex v.

    Both are plain integers. Printed, a long one is shortened.

    >>> R, P = subtrees([("A", "B")], "A")["B"]
    >>> R, P
    (1, 2)
    """

    restoration_number: int
    period: int

    def __repr__(self) -> str:
        R, P = map(brief, self)
        return f"Subtree(restoration_number={R}, period={P})"


def step_up(children: list[Subtree]) -> Subtree:
    R = lcm(*[child.period for child in children])
    handed_back = sum(R // P_c * R_c for R_c, P_c in children)
    return Subtree(R, (len(children) + 2) * R - handed_back)


def subtrees(tree: GraphLike, root: Vertex) -> dict[Vertex, Subtree]:
    """The restoration number and the period of the subtree at each vertex.

    `tree` has any labels, as for `solve`. Raises GraphError unless it is a tree, and
    TooLargeError if the answer has over 10**9 digits, as for a path of 50,000 vertices.

    >>> subtrees([("A", "B"), ("A", "C")], "A")["A"]
    Subtree(restoration_number=2, period=6)
    """
    peeled = peel(tree, root)
    if len(peeled.core) > 1:
        raise GraphError("the graph has a cycle, and only a tree has subtrees")
    top = peeled.index[root]
    children: list[list[Subtree]] = [[] for _ in peeled.index]
    found: dict[int, Subtree] = {}
    digits = 0.0
    for v in [*peeled.order, top]:
        found[v] = step_up(children[v])
        if v != top:
            children[peeled.parent[v]].append(found[v])
        digits += log10(found[v].restoration_number) + log10(found[v].period)
        if digits > MAX_DIGITS:
            raise TooLargeError(
                f"R and P for every subtree would have over {MAX_DIGITS:,} digits; "
                "solve gives them for the whole tree alone"
            )
    return {label: found[v] for label, v in peeled.index.items()}
