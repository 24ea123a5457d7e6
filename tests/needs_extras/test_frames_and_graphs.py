"""Graphs from pandas and SciPy, and solutions into pandas."""

from contextlib import suppress

import networkx as nx
import pandas as pd
import pytest
from forms import CHIPS, MATRIX, PATH, assert_advice_converts, assert_no_vertex
from graphs import path
from notations import labelled_matrix, matrix_with_a_header, printed_frame
from scipy.sparse import csr_array
from sympy import fibonacci

from passbuck import TooLargeError, solve
from passbuck.solver import tables


WIDE = pd.DataFrame([(9, *edge) for edge in PATH], columns=["w", "from", "to"])
WAYS = [
    lambda t: pd.DataFrame({"x": t})["x"].to_dict(),
    lambda t: pd.DataFrame({"x": t, "y": t})["y"].to_dict(),
    lambda t: pd.DataFrame(index=list(CHIPS)).assign(x=t)["x"].to_dict(),
    lambda t: pd.Series(t).to_dict(),
]


@pytest.mark.parametrize("gap", [pd.NA, pd.NaT])
def test_a_missing_value_is_no_vertex(gap):
    assert_no_vertex(gap)


@pytest.mark.parametrize(
    "name, thing, line",
    [
        ("df", pd.DataFrame(PATH, columns=["u", "v"]), "zip(df['u'], df['v'])"),
        ("df", WIDE, "zip(df['from'], df['to'])"),
        ("s", pd.Series([None, 0, 1, 2]), "s.dropna().items()"),
        ("df", pd.DataFrame(PATH), "zip(df[0], df[1])"),
        ("df", pd.DataFrame(MATRIX), "networkx.from_pandas_adjacency(df)"),
        ("m", csr_array(MATRIX), "networkx.from_scipy_sparse_array(m)"),
    ],
)
def test_the_advised_line_converts(name, thing, line):
    assert_advice_converts(name, thing, line)


def test_pairs_may_come_from_a_frame_or_a_series():
    for edges in (pd.DataFrame(PATH).itertuples(index=False), pd.Series(PATH)):
        assert solve(edges, 0).chips == CHIPS


@pytest.mark.parametrize("way", WAYS)
def test_the_values_and_never_the_names(way, monkeypatch):
    assert way(solve(PATH, 0).chips) == CHIPS
    monkeypatch.setattr(tables, "FILLED_DIGITS", 0)
    with suppress(TooLargeError, TypeError):
        assert way(solve(PATH, 0).chips) == CHIPS


def test_long_numbers_and_fractions_in_pandas():
    s = solve(path(1000), 1)
    frame = pd.DataFrame({"chips": s.chips, "p": s.probabilities}, dtype=object)
    assert frame.loc[1, "chips"] == fibonacci(1999) and frame["p"].sum() == 1


@pytest.mark.parametrize("names", ["ABC", ["9", "10", "2"], ["oak", "樹", "v_1"]])
def test_the_readers_are_tested_on_what_pandas_really_writes(names):
    tree = nx.path_graph(names, nx.DiGraph)
    frame = nx.to_pandas_adjacency(tree.to_undirected(), dtype=int)
    assert labelled_matrix(tree) == frame.to_csv()
    assert matrix_with_a_header(tree) == frame.to_csv(index=False, sep=";")
    assert printed_frame(tree) == frame.to_string()
