"""The cases for a port: right, wide enough, and the same in the two plain files."""

from collections import defaultdict
from math import gcd

import networkx as nx

from tools.port.cases import EXACT_SOLVE, PAPER, PAPERS_CODE, files, load


CASES = load()


def test_each_answer_is_the_least_that_balances():
    """A vertex that wins x chips has paid x along each arrow. Only the root is fed."""
    for case in CASES:
        tree = nx.Graph(case.edges)
        tree.add_node(case.root)
        won = dict(enumerate(case.chips, start=1))
        assert nx.is_tree(tree) and set(tree) == set(won) and gcd(*case.chips) == 1
        for v, near in tree.adjacency():
            fed = sum(case.chips) if v == case.root else 0
            assert (len(near) + 1) * won[v] == fed + sum(won[w] for w in near)


def test_several_shapes_pass_each_power_of_two():
    shapes = defaultdict(set)
    for case in CASES:
        for power in (31, 53, 64, 128):
            if power < max(case.chips).bit_length() <= power + 16:
                shapes[power].add(case.name)
    assert len(shapes) == 4 and min(map(len, shapes.values())) >= 4
    assert max(len(case.chips) for case in CASES) == 200


def test_the_sources_and_the_plain_files():
    sources = [case.source for case in CASES]
    assert sources[:99] == [EXACT_SOLVE, *[PAPERS_CODE] * 96, PAPER, PAPER]
    assert max(max(case.chips) for case in CASES[1:97]) < 2**31  # As the manual warns.
    trees, chips = (text.decode().splitlines() for text in files().values())
    assert len(trees) == len(chips) == len(CASES) and trees[0] == chips[0] == "1"
    assert trees[97] == "8 8 4 8 7 4 1 4 2 4 3 7 6 6 5"
    assert chips[97] == "13 13 13 26 7 14 35 91" and chips[98].startswith("27783522 ")


def test_the_lengths_at_which_a_path_passes_each_power():
    """The manual gives these."""
    top = {len(case.chips): max(case.chips) for case in CASES if case.name == "a path"}
    for n, power in [(24, 31), (40, 53), (48, 64), (94, 128)]:
        assert top[n - 1] < 2**power < top[n]
