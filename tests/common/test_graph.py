"""What Python may give as a graph. The rest is told how to become one."""

from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace

import numpy
import pytest
import sympy
from forms import CHIPS, MATRIX, PATH, assert_advice_converts, assert_no_vertex

import passbuck
from passbuck import Graph, GraphError, solve
from passbuck.common.graph import Numbered, adjacency, reach, some


@pytest.mark.parametrize(
    "gap", [None, float("nan"), numpy.float32("nan"), Decimal("nan")]
)
def test_a_missing_value_is_no_vertex(gap):
    assert_no_vertex(gap)


def test_nan_is_no_state_of_a_chain():
    for method in (passbuck.solve_chain, passbuck.run_chain):
        with pytest.raises(GraphError, match="nan is a missing"):
            method({"a": {float("nan"): 1, "b": 1}}, "a")
        assert method({"a": {None: 1}}, "a").chips == {None: 1}


def test_only_none_may_be_the_root():
    assert solve([(None, 0.5)], None).probabilities[None] == Fraction(2, 3)
    with pytest.raises(GraphError, match="nan is a missing"):
        solve([(None, numpy.nan)], None)
    with pytest.raises(GraphError, match="nan is a missing"):
        solve([(numpy.nan, 1)], numpy.nan)


@pytest.mark.parametrize(
    "name, thing, line",
    [
        ("m", MATRIX, "networkx.from_numpy_array("),
        ("m", numpy.array(MATRIX), "networkx.from_numpy_array("),
        ("m", sympy.Matrix(MATRIX), "networkx.from_numpy_array("),
        ("d", {0: [1], 2: [1, 3]}, "networkx.Graph(d)"),
        ("d", {1: 0, 2: 1, 3: 2}, "d.items()"),
        ("edges", [(*edge, 5) for edge in PATH], "[edge[:2] for edge in edges]"),
        ("lists", [[1], [0, 2], [1, 3], [2]], "networkx.Graph(dict("),
    ],
)
def test_the_advised_line_converts(name, thing, line):
    assert_advice_converts(name, thing, line)


def test_pairs_may_come_in_any_container():
    for edges in (numpy.array(PATH), map(set, PATH)):
        assert solve(edges, 0).chips == CHIPS
    assert solve(numpy.array(PATH[:2]), 0).total == 8
    with pytest.raises(GraphError, match="for weighted edges"):
        solve(numpy.ones((5, 3)), 1)


@pytest.mark.parametrize("edge", ["ab", b"ab", {0: 1, 2: 3}, 5, (1, 2, 3)])
def test_what_is_no_pair(edge):
    with pytest.raises(GraphError, match="an edge is a pair") as caught:
        solve([(0, 1), edge], 0)
    assert "matrix" not in str(caught.value) and "weighted" not in str(caught.value)


def test_a_component_has_each_of_its_edges_once():
    part = passbuck.component([(7, 8), *PATH, (1, 0), (3, 1)], 1)
    assert part == Graph([0, 1, 2, 3], [(1, 0), (1, 2), (1, 3), (2, 3)], 1)


def test_reach_gives_distances():
    assert reach(adjacency(PATH, 1), 1) == {0: 1, 1: 0, 2: 1, 3: 2}


def test_a_graph_is_a_frozen_value_whatever_it_was_read_from():
    plain, read = Graph([1], []), Graph([1], [], format="gml", labels=((1, "a"),))
    assert plain == read and (plain.format, plain.labels) == ("edges", ())
    assert repr(read) == "Graph(nodes=[1], edges=[], root=None, notes=())"
    with pytest.raises(AttributeError):
        plain.root = 1


def test_numbered_edges_are_a_sequence():
    edges = Numbered(["a", "b", "c"], [0, 1, 2, 0])
    assert len(edges) == 2 and list(edges) == [edges[0], edges[-1]]
    assert edges[1] == ("c", "a")


def test_a_message_lists_eight_vertices():
    assert some(range(8)).endswith("6, 7") and some(range(9)).endswith("6, 7, ...")


def test_edges_alone_make_no_graph_object():
    with pytest.raises(GraphError, match="an iterable of pairs"):
        solve(SimpleNamespace(edges=PATH), 0)
