"""A table that is too large to fill gives the same values, and at the stated cost."""

import pickle
from fractions import Fraction
from math import gcd

import pytest
from graphs import path, random_tree
from sympy import fibonacci

from passbuck import solve, solve_markov
from passbuck.common import integers
from passbuck.common.integers import coprime_fraction
from passbuck.examples import test1
from passbuck.solver import passes, tables


@pytest.fixture
def streaming(monkeypatch):
    monkeypatch.setattr(tables, "FILLED_DIGITS", -1)


@pytest.fixture
def visits(monkeypatch):
    """Every vertex that the way down comes to."""
    seen, descend = [], passes.Forest.descend
    monkeypatch.setattr(
        passes.Forest, "descend", lambda *a: (seen.append(x) or x for x in descend(*a))
    )
    return seen


def binary(n):
    return [(v // 2, v) for v in range(2, n + 1)]


@pytest.mark.parametrize("extra", [[], [(2, 3), (4, 5)]], ids=["tree", "cycles"])
def test_a_first_look_up_gives_the_chance_in_lowest_terms(streaming, extra):
    edges = [*random_tree(16, 1), *extra]
    for v, want in solve_markov(edges, 1).items():
        s = solve(edges, 1)
        chance = s.probabilities[v]
        assert chance.as_integer_ratio() == want.as_integer_ratio()
        assert s.chips[v] == want * s.total
        assert {type(x) for x in [s.chips[v], *chance.as_integer_ratio()]} == {int}


@pytest.mark.parametrize("edges", [test1, [(1, 2), (2, 3), (1, 4), (2, 5), (2, 6)]])
def test_keys_and_values_stream_in_step_from_any_root(streaming, edges):
    for root in {v for edge in edges for v in edge}:
        s, want = solve(edges, root), solve_markov(edges, root)
        assert dict(zip(s.probabilities, s.probabilities.values())) == want
        assert dict(zip(s.chips, s.chips.values())) == {
            v: p * s.total for v, p in want.items()
        }


def test_a_look_up_on_a_tree_that_is_really_large():
    n = 20_001
    s, total = solve(path(n), 1), int(fibonacci(2 * n))
    assert not isinstance(s.probabilities, dict)
    for v in (1, 2, 3):
        want = Fraction(int(fibonacci(2 * (n - v) + 1)), total)
        assert s.probabilities[v].as_integer_ratio() == want.as_integer_ratio()
    assert {type(s.restoration_number), type(s.chips[3])} == {int}
    with pytest.raises(KeyError):
        s.probabilities[0]


def pretend_size(monkeypatch, vertices, digits):
    monkeypatch.setattr(tables.Table, "__len__", lambda _: vertices)
    monkeypatch.setattr(tables, "log10", lambda _: digits)


@pytest.mark.parametrize("digits, filled", [(1000, True), (1000.01, False)])
def test_a_table_is_filled_up_to_a_hundred_million_digits(monkeypatch, digits, filled):
    pretend_size(monkeypatch, 100_000, digits)
    assert isinstance(solve(path(2), 1).chips, dict) == filled


@pytest.mark.parametrize("digits, walks", [(47_999, False), (48_000, True)])
def test_look_ups_keep_a_table_of_under_two_gigabytes(
    monkeypatch, visits, digits, walks
):
    """A byte holds 2.4 digits."""
    pretend_size(monkeypatch, 100_000, digits)
    chips = solve(path(2), 1).chips
    assert {chips[2] for _ in range(100)} == {1}
    visits.clear()
    assert chips[1] == 2 and bool(visits) == walks


def test_a_look_up_walks_only_from_the_root(streaming, visits):
    assert solve(binary(1023), 1).chips[1023] == 1
    assert len(visits) < 2 * 10


def test_a_look_up_stops_at_its_vertex(streaming, visits):
    chips = solve([(0, v) for v in range(1, 50)], 0).chips
    _, first_leaf, *_ = chips
    assert chips[first_leaf] == 1 and len(visits) == 2


def test_a_comparison_stops_at_the_first_difference(streaming, visits):
    assert solve(path(50), 1).chips != dict.fromkeys(range(1, 51), 0)
    assert len(visits) == 1


def test_chances_share_their_long_gcds(monkeypatch):
    """The vertices of a level are alike, so each level needs one at most."""
    calls = []
    monkeypatch.setattr(passes, "gcd", lambda *a: calls.append(a) or gcd(*a))
    assert sum(solve(binary(127), 1).probabilities.values()) == 1
    assert 0 < len(calls) <= 7


def test_terms_said_to_be_coprime_cost_no_gcd():
    assert coprime_fraction(2, 4).as_integer_ratio() == (2, 4)


@pytest.mark.parametrize("known", [True, False])
def test_a_chance_is_an_ordinary_fraction_however_it_was_made(monkeypatch, known):
    monkeypatch.setattr(integers, "HAS_KNOWN_FIELDS", known)
    chance, want = solve(test1, 8).probabilities[4], Fraction(26, 212)
    for use in (type, repr, hash, float, pickle.dumps, lambda p: 1 - p):
        assert use(chance) == use(want)


def test_the_turns_cost_one_pass_once(visits):
    s = solve(path(2), 1)
    assert s.expected_turns == s.expected_turns == 2 and len(visits) == 2


def test_printing_a_result_fills_nothing(visits):
    assert repr(solve(path(3), 1)) == (
        "Solution(vertices=3, restoration_number=5, total=8, period=13)"
    )
    assert repr(solve([*path(3), (1, 3)], 1)) == (
        "Solution(vertices=3, restoration_number=2, total=4, period=None)"
    )
    assert not visits
