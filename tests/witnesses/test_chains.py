"""The abacus on any absorbing chain, against SymPy's exact solve."""

from collections import Counter
from fractions import Fraction
from math import lcm
from random import Random

import networkx as nx
import pytest
from graphs import cyclic_graphs, trees
from hypothesis import given
from sympy import Matrix

from passbuck import GraphError, TooLargeError, run_chain, solve
from tools.book import ROOT


def random_chain(rng):
    n = rng.randint(1, 5)
    states = [*range(n), *range(n), "x", "y"]
    return {v: Counter(rng.choices(states, k=rng.randint(1, 4))) for v in range(n)}


def test_random_chains():
    seen = Counter()
    for seed in range(300):
        lots = random_chain(Random(seed))
        reached = {0} | nx.descendants(
            nx.DiGraph({v: list(r) for v, r in lots.items()}), 0
        )
        live = sorted(reached & lots.keys())
        M = Matrix(
            [[lots[v].total() * (u == v) - lots[v][u] for v in live] for u in live]
        )
        seen.update(
            loops=any(lots[v][v] for v in live), unreachable=len(live) < len(lots)
        )
        if M.det() == 0:
            seen["traps"] += 1
            with pytest.raises(GraphError, match=r"never end from the state \d"):
                run_chain(lots, 0)
            continue
        z = {v: Fraction(x.p, x.q) for v, x in zip(live, M.inv()[:, 0])}
        run = run_chain(lots, 0)
        assert run.total == lcm(*(x.denominator for x in z.values()))
        assert run.firings == {v: run.total * z.get(v, 0) for v in lots}
        assert run.expected_turns == sum(z[v] * lots[v].total() for v in live)
        for end in "xy":
            assert run.probabilities.get(end, 0) == sum(
                z[v] * lots[v][end] for v in live
            )
    assert min(seen["traps"], seen["loops"], seen["unreachable"]) > 30


@given(trees(1, 8) | cyclic_graphs(most=5))
def test_the_game_is_a_chain_and_lasts_as_long(game):
    edges, root = game
    graph = nx.Graph(edges)
    graph.add_node(root)
    run = run_chain({v: Counter([*graph[v], -v]) for v in graph}, root)
    s = solve(edges, root)
    assert (run.total, run.firings) == (s.total, s.chips)
    assert run.expected_turns == s.expected_turns


def test_chances_empty_rows_and_an_absorbing_start():
    ruin = {
        v: {v + 1: Fraction(2, 3), v - 1: Fraction(1, 3), 9: 0} for v in range(1, 5)
    }
    run = run_chain(ruin | {0: {}}, 2)
    assert (run.chips, run.expected_turns) == ({0: 7, 5: 24, 9: 0}, Fraction(174, 31))
    assert run_chain(ruin, 5).probabilities == {0: 0, 5: 1, 9: 0}


@pytest.mark.parametrize(
    "row, cause",
    [
        ({"end": -1, "a": 2}, "negative"),
        ({"end": 0.5, "a": 0.5}, "whole lots or a Fraction"),
        ({"end": True}, "whole lots or a Fraction"),
        ({"end": Fraction(1, 2), "a": Fraction(1, 3)}, "sum to 5/6"),
        ({"end": Fraction(1, 2), "a": 1}, "sum to 3/2"),
        ({"end": 0}, "no lots"),
        ({"b": 1, "end": 0}, "never end"),
        (["end"], "needs a mapping"),
    ],
)
def test_a_bad_row_is_named(row, cause):
    with pytest.raises(GraphError, match=cause) as error:
        run_chain({"a": {"b": 1, "end": 1}, "b": row}, "a")
    assert "state 'b'" in str(error.value)


def test_a_bad_start_and_the_limit():
    for start in ("z", []):
        with pytest.raises(GraphError, match="is not a state"):
            run_chain({"a": {"end": 1}}, start)
    with pytest.raises(
        TooLargeError, match="after 5,000 steps of work; raise the limit$"
    ):
        run_chain({"a": {"x": 10**12, "y": 1}}, "a", limit=5000)


def test_the_chapters_table_of_the_drunkards_run():
    chapter = (ROOT / "docs/beyond/chains.md").read_text("utf-8")
    street = [0, 1, 1, 1, 0]
    for added in range(5):
        home, a, b, c, bar = street
        assert f"| {added} | {a}, {b}, {c} | {home} | {bar} |" in chapter
        street[1] += 1
        while v := next((v for v in (1, 2, 3) if street[v] > 1), None):
            street[v - 1 : v + 2] = street[v - 1] + 1, street[v] - 2, street[v + 1] + 1
