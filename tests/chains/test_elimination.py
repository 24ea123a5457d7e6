"""The linear solve keeps a sparse chain sparse, and charges for its work."""

import networkx as nx
import pytest
from exact_solvers import ChainSolver

from passbuck.chains import elimination
from passbuck.chains.elimination import eliminate, solve_core
from passbuck.witnesses.giant_steps import LIMIT


def walk(graph, ways=5):
    """The matrix of a walk that has one lot for each neighbour, and else ends."""
    graph = nx.convert_node_labels_to_integers(graph)
    return {v: dict.fromkeys(graph[v], -1) | {v: ways} for v in graph}


def work_to_eliminate(rows):
    charges = []
    eliminate(rows, charges.append)
    return sum(charges)


@pytest.mark.parametrize(
    "graph, least, most",
    [
        (nx.path_graph(50), 1, 1),
        (nx.balanced_tree(3, 4), 1, 1),
        (nx.balanced_tree(3, 4, create_using=nx.DiGraph), 1, 1),
        (nx.grid_2d_graph(20, 20), 20, 150),
        (nx.complete_graph(5), 5, 5),
    ],
    ids=["row", "tree", "one-way tree", "grid", "all joined"],
)
def test_only_a_dense_core_is_left(graph, least, most):
    rows = walk(graph)
    eliminate(rows, lambda work: None)
    assert least <= len(rows) <= most


def test_a_step_is_charged_by_its_entries_and_their_words():
    # The leaf's step changes one entry and divides one; each costs 10, and its words.
    assert work_to_eliminate(walk(nx.path_graph(2))) == 2 * 10
    assert work_to_eliminate(walk(nx.path_graph(2), 2**6400)) == 2 * (10 + 100)


class Charged(Exception):
    """Stops the solve, which charges before it works."""


@pytest.mark.parametrize("has_flint, reach", [(True, 1000), (None, 150)])
def test_the_manuals_reach_for_states_that_are_all_joined(
    monkeypatch, has_flint, reach
):
    def spend(work):
        raise Charged(work)

    def work(size, bits=0):
        words = size * (size.bit_length() + bits) // 64
        with pytest.raises(Charged) as charge:
            solve_core(dict.fromkeys(range(size)), words, spend)
        return charge.value.args[0]

    monkeypatch.setattr(elimination, "find_spec", {"flint": has_flint}.get)
    assert work(reach) < LIMIT < work(reach * 3 // 2)
    assert work(reach, bits=200) > LIMIT  # Long lots shorten the reach.


class TestSymPy(ChainSolver):
    name, other = "by_sympy", "by_flint"
