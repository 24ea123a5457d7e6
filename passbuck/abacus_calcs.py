# Tangled from docs/paper/abacus-calcs.md. Do not edit. [78a13213]
"""The paper's Fragment 3: the restoration function, by Theorems 3.4 and 3.5."""

from collections.abc import Iterable, Sequence
from functools import cache
from math import lcm

from passbuck.checks import Checked, checked, shallow
from passbuck.conversion import tree_array
from passbuck.parts_of_tree import children, descendants, leaf_q


def restoration(edges: Iterable[Sequence[int]], root: int) -> list[tuple[int, int]]:
    """The pairs (vertex, chips won) for a tree on 1..n, in order of vertex.

    Raises GraphError for any other graph, and TooLargeError past 250 rows or
    1,023 vertices.

    >>> restoration([(1, 2), (1, 3)], 1)
    [(1, 2), (2, 1), (3, 1)]
    """
    el = shallow(edges, root)
    ta = checked(tree_array(el, root))
    known_p: dict[tuple[Checked, int], int] = {}
    known_r: dict[tuple[Checked, int, int], int] = {}
    descendants_of = cache(descendants)

    def p(T: Checked, k: int) -> int:
        if leaf_q(T, k):
            return 2
        if (T, k) not in known_p:
            paid_out = (len(children(T, k)) + 2) * r(T, k, k)
            handed_back = sum([r(T, k, v) for v in children(T, k)])
            known_p[T, k] = paid_out - handed_back
        return known_p[T, k]

    def r(T: Checked, k: int, j: int) -> int:
        if j == k and leaf_q(T, k):
            return 1
        if j == k:
            return lcm(*[p(T, v) for v in children(T, k)])
        if (T, k, j) not in known_r:
            i = next(v for v in children(T, k) if j in [v, *descendants_of(T, v)])
            known_r[T, k, j] = r(T, k, k) * r(T, i, j) // p(T, i)
        return known_r[T, k, j]

    return [(j, r(ta, root, j)) for j in range(1, len(ta) + 1)]
