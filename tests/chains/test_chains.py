"""The abacus on any absorbing chain and its prediction, against SymPy's exact solve."""

import subprocess
import sys
import tracemalloc
from collections import Counter
from fractions import Fraction
from math import lcm
from random import Random

import networkx as nx
import pytest
from exact_solvers import wide_chain
from graphs import cyclic_graphs, trees
from hypothesis import given
from sympy import Matrix

from passbuck import ChainRun, GraphError, TooLargeError, run_chain, solve, solve_chain
from passbuck.chains import lots as lots_module
from passbuck.witnesses import giant_steps
from tools.book import ROOT


# Some of these chains have a chance of a half in every row, and mean it.
half = pytest.mark.filterwarnings("ignore:the column .* is the sum of the others")


def random_chain(rng):
    n = rng.randint(1, 5)
    states = [*range(n), *range(n), "x", "y"]
    lots = {v: Counter(rng.choices(states, k=rng.randint(1, 5))) for v in range(n)}
    return {v: row for v, row in lots.items() if row.keys() != {v}} or {0: Counter("x")}


@half
def test_random_chains():
    seen = Counter()
    for seed in range(250):
        lots = {0: Counter("xy")} | random_chain(Random(seed))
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
            for method in (run_chain, solve_chain):
                with pytest.raises(GraphError, match=r"never end from the state \d"):
                    method(lots, 0)
            continue
        z = {v: Fraction(x.p, x.q) for v, x in zip(live, M.inv()[:, 0])}
        run = run_chain(lots, 0)
        assert repr(run) == repr(solve_chain(lots, 0))
        assert run.total == lcm(*(x.denominator for x in z.values()))
        assert run.firings == {v: run.total * z.get(v, 0) for v in lots}
        assert run.expected_turns == sum(z[v] * lots[v].total() for v in live)
        for end in "xy":
            assert run.probabilities.get(end, 0) == sum(
                z[v] * lots[v][end] for v in live
            )
    assert min(seen["traps"], seen["loops"], seen["unreachable"]) > 10


@given(trees(1, 8) | cyclic_graphs(most=5))
def test_the_game_is_a_chain_and_lasts_as_long(game):
    edges, root = game
    graph = nx.Graph(edges)
    graph.add_node(root)
    run = run_chain({v: Counter([*graph[v], -v]) for v in graph}, root)
    s = solve(edges, root)
    assert (run.total, run.firings) == (s.total, s.chips)
    assert run.expected_turns == s.expected_turns


def test_ruin_has_the_classical_chance_and_length():
    run = solve_chain({v: {v + 1: 18, v - 1: 20} for v in range(1, 300)}, 100)
    odds = Fraction(20, 18)
    chance = (odds**100 - 1) / (odds**300 - 1)
    assert run.probabilities == {0: 1 - chance, 300: chance}
    assert run.expected_turns == (100 - 300 * chance) * 19


@pytest.mark.parametrize("method", [run_chain, solve_chain])
def test_a_game_that_is_over_at_the_start_takes_no_turns(method):
    assert method({"a": {"b": 1}}, "b") == ChainRun(1, {"b": 1}, {"a": 0}, 0)


def test_a_run_prints_even_when_its_numbers_are_too_long_for_python():
    assert repr(run_chain({"a": {"a": 1, (0, 1): 2, None: 1}}, "a")) == (
        "ChainRun(total=3, chips={(0, 1): 2, None: 1}, firings={'a': 1}, "
        "expected_turns=Fraction(4, 3))"
    )
    nines = "9" * 4300
    run = solve_chain({"a": {"a": 1, "x": int(nines), "y": 1}}, "a")
    total, ways = "1000...0000 (4301 digits)", "1000...0001 (4301 digits)"
    assert repr(run) == (
        f"ChainRun(total={total}, chips={{'x': {nines}, 'y': 1}}, "
        f"firings={{'a': 1}}, expected_turns=Fraction({ways}, {total}))"
    )
    run = solve_chain({"a": {"x": 10**4300, "y": 1}}, "a")
    assert f"chips={{'x': {total}, 'y': 1}}" in repr(run)


def test_a_plain_install_gives_the_same():
    lots = wide_chain(Random(1), 40, 4)
    script = f"""
import sys
sys.modules["flint"] = sys.modules["gmpy2"] = None
import passbuck
print(passbuck.solve_chain({lots}, 0))
"""
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed.strip() == repr(solve_chain(lots, 0))


def test_a_run_cannot_be_changed():
    with pytest.raises(AttributeError):
        solve_chain({0: {1: 1}}, 0).total = 2


def test_each_end_is_charged_for_a_number_as_long_as_the_total():
    chain = {0: dict.fromkeys(range(1, 100), 1) | {100: 2**64_000}}
    with pytest.raises(TooLargeError, match="exact solve"):
        solve_chain(chain, 0, limit=50_000)
    assert solve_chain(chain, 0, limit=200_000).total == 2**64_000 + 99


def test_each_limit_names_the_way_on():
    with pytest.raises(TooLargeError, match="5,000 steps of work; raise.*solve_chain$"):
        run_chain({"a": {"x": 10**12, "y": 1}}, "a", limit=5000)
    with pytest.raises(TooLargeError, match="exact solve.*raise the limit"):
        solve_chain({v: {v + 1: 18, v - 1: 20} for v in range(1, 20_000)}, 1)
    prizes = dict.fromkeys(range(1, 1000), 10**500)
    with pytest.raises(TooLargeError, match="exact solve"):
        solve_chain({0: prizes}, 0, limit=20_000)
    with pytest.raises(TooLargeError, match="exact solve.*after 5,000 steps"):
        solve_chain(wide_chain(Random(1), 40, 40), 0, limit=5000)


@pytest.mark.parametrize("method", [run_chain, solve_chain])
def test_a_chain_too_large_for_the_limit_is_refused_as_it_is_read(monkeypatch, method):
    monkeypatch.setattr(lots_module, "LEAST_ROOM", 0)
    line = {v: {v + 1: 1} for v in range(1000)}
    with pytest.raises(TooLargeError, match="fill the memory"):
        method(line, 0, limit=50_000)
    assert method(line, 0, limit=100_000).chips == {1000: 1}
    for row in (dict.fromkeys(range(1, 200), 1), {1: 2**100_000}):
        with pytest.raises(TooLargeError, match="first 1 states fill the memory"):
            method({0: row}, 0, limit=1000)


@pytest.mark.parametrize("n, size", [(1, 10**30), (4, 10**500)], ids=["one", "four"])
@half
def test_the_boards_that_are_kept_take_ten_bytes_a_step(n, size):
    lots = {v: {(v + 1) % n: size, "x": size + v, "y": 1} for v in range(n)}
    tracemalloc.start()
    with pytest.raises(TooLargeError):
        run_chain(lots, 0, limit=50_000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10 * 50_000


def test_the_giant_finds_the_first_return_when_the_baby_has_stopped(monkeypatch):
    monkeypatch.setattr(giant_steps, "boards_that_fit", lambda board, meter: 5)
    for ways in range(2, 60):
        assert run_chain({"a": {"x": ways - 1, "y": 1}}, "a").total == ways


def test_the_chapters_table_of_the_drunkards_run():
    chapter = (ROOT / "docs/beyond/chains.md").read_text("utf-8")
    street = [0, 1, 1, 1, 0]
    for added in range(5):
        home, a, b, c, bar = street
        assert f"| {added} | {a}, {b}, {c} | {home} | {bar} |" in chapter
        street[1] += 1
        while v := next((v for v in (1, 2, 3) if street[v] > 1), None):
            street[v - 1 : v + 2] = street[v - 1] + 1, street[v] - 2, street[v + 1] + 1
