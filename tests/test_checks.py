"""The checks of the paper's functions stop just where they say."""

import networkx as nx
import pytest
from graphs import path

from passbuck import GraphError, TooLargeError, make_tree_array, restoration, tree_array
from passbuck.checks import at_most, bounded, checked_edges, shallow


def test_a_tree_of_250_rows_and_1023_vertices_is_let_through():
    broom = (*range(250), *[249] * 773)
    assert bounded(broom, 1) == broom
    assert checked_edges(path(1023)) == path(1023)
    assert shallow(path(251), 2) == path(251)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
def test_a_view_of_edges_is_a_list_of_them_and_a_dictionary_is_not(kind):
    edges = kind([(1, 2), (1, 3)]).edges
    assert restoration(edges, 1) == [(1, 2), (2, 1), (3, 1)]
    assert tree_array(edges, 1) == make_tree_array(edges, 1) == (0, 1, 1)
    with pytest.raises(GraphError, match="expected a list"):
        restoration({2: 1, 3: 1}, 1)
    with pytest.raises(GraphError, match=r"give G\.edges"):
        restoration(kind(edges), 1)


def test_only_one_item_too_many_is_read():
    items = iter("abcd")
    with pytest.raises(TooLargeError):
        at_most(2, items)
    assert list(items) == ["d"]
