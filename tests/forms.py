"""One graph and one chain, with their answers, for the tests of each form they take."""

import re
from fractions import Fraction as F

import networkx
import numpy as np
import pytest

import passbuck
from passbuck import GraphError, run_chain, solve, solve_chain


PATH = [(0, 1), (1, 2), (2, 3)]
CHIPS = {0: 13, 1: 5, 2: 2, 3: 1}  # Every other Fibonacci number.
MATRIX = [[0, 1, 0, 0], [1, 0, 1, 0], [0, 1, 0, 1], [0, 0, 1, 0]]
METHODS = [solve, passbuck.approximate, passbuck.run_abacus, passbuck.Abacus]
METHODS += [passbuck.solve_markov, passbuck.simulate, passbuck.to_dot]
METHODS += [passbuck.component, lambda graph, root: passbuck.every_start(graph)]
METHODS += [lambda graph, root: passbuck.every_start(graph, exact=False)]


def assert_no_vertex(gap):
    for method in METHODS:
        for edges in ([(gap, 0), *PATH], [*PATH, (0, gap)]):
            with pytest.raises(GraphError, match="missing"):
                method(edges, 0)


def assert_advice_converts(name, thing, line):
    with pytest.raises(GraphError) as caught:
        solve(thing, 0)
    advised = re.search(rf"{re.escape(line)}([^;]*\)\))?", str(caught.value))[0]
    names = {"networkx": networkx, "numpy": np, name: thing}
    assert solve(eval(advised, names), 0).chips == CHIPS


both = pytest.mark.parametrize("method", [run_chain, solve_chain])
# Ruin from 2 to 5, winning two bets in three: the chance is (1 - 1/4)/(1 - 1/32).
RUIN = [
    [
        F(u == v) if v in (0, 5) else F({v - 1: 1, v + 1: 2}.get(u, 0), 3)
        for u in range(6)
    ]
    for v in range(6)
]
FLOATS = np.array(RUIN, float)


def assert_ruin(run):
    assert (run.chips, run.expected_turns) == ({0: 7, 5: 24}, F(174, 31))
    assert run.firings == {1: 7, 2: 21, 3: 18, 4: 12}
