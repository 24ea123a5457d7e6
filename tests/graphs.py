"""Graphs for the tests."""

from fractions import Fraction
from io import BytesIO

import networkx as nx
from hypothesis import strategies as st

from passbuck import read


K5 = "a-b, a-c, a-d, a-e, b-c, b-d, b-e, c-d, c-e, d-e"


def path(n):
    return [(v, v + 1) for v in range(1, n)]


def random_tree(n, seed):
    return [(a + 1, b + 1) for a, b in nx.random_labeled_tree(n, seed=seed).edges]


def rooted_trees(n):
    """Every rooted tree of n vertices once, as edges on 1..n and a root."""
    if n == 1:
        return [([], 1)]
    found = {}
    for tree in nx.nonisomorphic_trees(n):
        for root in tree:
            shape = nx.to_nested_tuple(tree, root, canonical_form=True)
            found[shape] = [(a + 1, b + 1) for a, b in tree.edges], root + 1
    return list(found.values())


@st.composite
def trees(draw, least=1, most=30):
    n = draw(st.integers(least, most))
    label = draw(st.permutations(range(1, n + 1)))
    edges = [(label[draw(st.integers(0, v - 1))], label[v]) for v in range(1, n)]
    return edges, draw(st.integers(1, n))


@st.composite
def cyclic_graphs(draw, most=8):
    edges, root = draw(trees(3, most))
    missing = sorted(nx.complement(nx.Graph(edges)).edges)
    extra = draw(
        st.lists(st.sampled_from(missing), min_size=1, max_size=6, unique=True)
    )
    return edges + extra, root


def shares(chips):
    total = sum(chips.values())
    return {v: Fraction(n, total) for v, n in chips.items()}


def load(text, **options):
    return read(BytesIO(text if isinstance(text, bytes) else text.encode()), **options)


def edge_set(edges):
    return {frozenset(edge) for edge in edges}
