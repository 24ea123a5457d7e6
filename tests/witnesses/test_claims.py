"""Each claim on the results page agrees, and fails when what it checks is wrong."""

from fractions import Fraction
from math import sqrt

import networkx as nx
import pytest
from graphs import path
from sympy import fibonacci

from passbuck import Abacus, AbacusRun
from passbuck.cli import main
from passbuck.examples import test1, test2
from passbuck.witnesses import claims
from passbuck.witnesses.simulation import Estimate
from tools.book import BookError
from tools.site.pages.results import claims_table


LEFT, RIGHT = [(4, 1), (4, 2), (4, 3)], [(7, 6), (6, 5)]
# From the vertex 0, this tree has a branch of two vertices and a branch of one.
FORK = [(0, 1), (1, 2), (0, 3)]
FRAGMENT_4 = [13, 13, 13, 26, 7, 14, 35, 91]
FRAGMENT_5 = [
    27783522, 10297681, 3109521, 1158449, 365826, 60971, 60971, 121942, 182913,
    981954, 163659, 163659, 327318, 490977, 8389602, 3125538, 987012, 164502,
    164502, 329004, 493506, 2649348, 441558, 441558, 883116, 1324674,
]  # fmt: skip
ANSWERS = {}


def shape(edges, root):
    return frozenset(map(frozenset, edges)), root


def remembering(method):
    def recall(edges, root, **options):
        key = method, shape(edges, root), *options.items()
        if key not in ANSWERS:
            ANSWERS[key] = method(edges, root, **options)
        return ANSWERS[key]

    return recall


def remember_answers(patch):
    for name in ("run_abacus", "solve_markov", "simulate", "restoration"):
        patch.setattr(claims, name, remembering(getattr(claims, name)))


def page():
    return [claim.cells() for claim in claims.claims()]


@pytest.fixture
def quick(monkeypatch):
    """The true methods, each run once, and the theorems on one tree from 4 roots."""
    remember_answers(monkeypatch)
    monkeypatch.setattr(
        nx, "nonisomorphic_trees", lambda n: [nx.Graph(FORK)] if n == 4 else []
    )
    return monkeypatch


def spoil(name, edges, root, change):
    """A fault in one method's answer for one rooted tree, too high or too low."""

    def sabotage(patch, error):
        true = getattr(claims, name)

        def false(*game, **options):
            answer = true(*game, **options)
            return (
                change(answer, error) if shape(*game) == shape(edges, root) else answer
            )

        patch.setattr(claims, name, false)

    return sabotage


def chips(edges, root, v):
    def change(run, error):
        return AbacusRun(run.chips | {v: run.chips[v] + Fraction(error, 2)}, run.total)

    return spoil("run_abacus", edges, root, change)


def period(edges, root):
    def change(run, error):
        return AbacusRun(run.chips | {-1: run.chips[-1] + error}, run.total)

    return spoil("run_abacus", [(-1, root), *edges], -1, change)


def chance(edges, root, v):
    def change(chances, error):
        return chances | {v: chances[v] + Fraction(error, 10**20)}

    return spoil("solve_markov", edges, root, change)


def output(edges, root, v):
    def change(pairs, error):
        return [(w, n + error * (w == v)) for w, n in pairs]

    return spoil("restoration", edges, root, change)


def board(change):
    def sabotage(patch, error):
        class Faulty(Abacus):
            def moves(self):
                yield from super().moves()
                change(self, error)

        patch.setattr(claims, "Abacus", Faulty)

    return sabotage


def miscount_total(board, error):
    board.total += error


def miscount_root(board, error):
    board.chips[8] += error


def interval_that_just_misses(estimates, error):
    ends = sorted(91 / 212 + error * gap for gap in (1e-9, 0.01))
    return {8: Estimate(0, 0, *ends)}


def short_period(run, error):
    return AbacusRun({-1: 100_000 if error > 0 else 99_999}, run.total)


def other_millions(run, error):
    return AbacusRun(run.chips, 65_000_000 if error > 0 else 64_000_000)


def other_parent(array, error):
    return (array[0] + error, *array[1:])


SABOTAGE = {
    "Section 2: chips added on test1": [board(miscount_total)],
    "Section 2: chips won by its root": [board(miscount_root)],
    "Section 2: the root's chance": [chance(test1, 8, 8)],
    "Section 2: the same: 95% interval, 100,000 games": [
        spoil("simulate", test1, 8, interval_that_just_misses)
    ],
    "Section 2: period of a simple tree (we take a path of 13)": [
        spoil("run_abacus", [(-1, 1), *path(13)], -1, short_period)
    ],
    "Section 2: chips fed to test2": [spoil("run_abacus", test2, 1, other_millions)],
    "Definition 3.2: shares are the Markov chances": [
        *(chance(FORK, root, 2) for root in range(4)),
        *(chips(FORK, 0, v) for v in range(4)),
    ],
    "Theorem 3.4: equation (3.1)": [
        period(FORK, 0),
        *(chips(FORK, 0, v) for v in (0, 1, 3)),
    ],
    "Theorem 3.5: equation (3.2)": [
        chips(FORK, 0, 0),
        period([(1, 2)], 1),
        period([], 3),
    ],
    "Theorem 3.5: equation (3.3)": [
        *(chips(FORK, 0, v) for v in range(4)),
        *(chips([(1, 2)], 1, v) for v in (1, 2)),
        period([(1, 2)], 1),
        period([], 3),
    ],
    "Section 3: R of a single vertex": [chips([], 1, 1)],
    "Section 3: P of a single vertex": [period([], 1)],
    "Section 3: R of the left subtree": [chips(LEFT, 4, 4)],
    "Section 3: P of the left subtree": [period(LEFT, 4)],
    "Section 3: R up the right subtree": [chips(RIGHT, 7, v) for v in (5, 6, 7)],
    "Section 3: P of the right subtree": [period(RIGHT, 7)],
    "Section 3: R of test1, as lcm(7, 13)": [chips(test1, 8, 8)],
    "Section 3: factor that scales the left subtree": [
        chips(LEFT, 4, 1),
        *(chips(test1, 8, v) for v in (1, 2, 3, 4)),
    ],
    "Section 3: factor that scales the right subtree": [
        chips(RIGHT, 7, 5),
        *(chips(test1, 8, v) for v in (5, 6, 7)),
    ],
    "Section 4: parent array of test1": [spoil("tree_array", test1, 8, other_parent)],
    "Fragment 4: output for test1": [output(test1, 8, v) for v in (1, 8)],
    "Fragment 4: the abacus ends on it": [chips(test1, 8, v) for v in (1, 8)],
    "Fragment 5: output for test2": [output(test2, 1, v) for v in (1, 26)],
    "Fragment 5: the abacus ends on it": [chips(test2, 1, v) for v in (1, 26)],
}


def differing():
    return {f"{row[0]}: {row[1]}": row[3] for row in page() if row[5] == "DIFFERS"}


def test_every_claim_has_a_sabotage(quick):
    assert [f"{where}: {what}" for where, what, *_ in page()] == list(SABOTAGE)
    assert all(SABOTAGE.values())


def test_no_claim_fails_without_sabotage(quick):
    assert differing() == {}


@pytest.mark.parametrize("claim", SABOTAGE)
def test_a_claim_fails_when_what_it_checks_is_wrong(quick, claim):
    for number, sabotage in enumerate(SABOTAGE[claim]):
        for error in (1, -1):
            with quick.context() as patch:
                sabotage(patch, error)
                assert claim in differing(), (number, error)


def test_any_period_over_a_hundred_thousand_agrees(quick):
    just_over = AbacusRun({-1: 100_001}, 0)
    spoil("run_abacus", [(-1, 1), *path(13)], -1, lambda *_: just_over)(quick, 0)
    assert differing() == {}


def test_a_theorem_counts_the_cases_that_hold(quick):
    period(FORK, 0)(quick, 1)
    assert differing() == {
        "Theorem 3.4: equation (3.1)": "for 3 of 4 choices of tree and root"
    }


def test_a_factor_that_varies_shows_each_value(quick):
    chips(RIGHT, 7, 5)(quick, -1)
    shown = differing()["Section 3: factor that scales the right subtree"]
    assert set(shown.split(", ")) == {"7", "14"}


def test_the_page_shows_the_papers_values_beside_ours(monkeypatch):
    remember_answers(monkeypatch)
    rows = page()
    # There are 1, 1, 2, 3, 6, 11 and 23 trees of 2 to 8 vertices.
    cases = 2 * 1 + 3 * 1 + 4 * 2 + 5 * 3 + 6 * 6 + 7 * 11 + 8 * 23
    always = ["always", f"for {cases} of {cases} choices of tree and root", "abacus"]
    first, second = (", ".join(map(str, row)) for row in (FRAGMENT_4, FRAGMENT_5))

    def same(value, method="abacus"):
        return [str(value), str(value), method]

    assert {row[5] for row in rows} == {"agrees"}
    assert [row[2:5] for row in rows if row[4] != "game"] == [
        same(212),
        same(91),
        same("91/212", "Markov"),
        ["hundreds of thousands", str(fibonacci(2 * 13 + 1)), "abacus"],
        ["over 64 million", str(sum(FRAGMENT_5)), "abacus"],
        *[always] * 4,
        *map(same, [1, 2, 2, 7, "1, 2, 5", 13, 91, 13, 7]),
        same((4, 4, 4, 8, 6, 7, 8, 0), "tree_array"),
        same(first, "restoration"),
        same(first),
        same(second, "restoration"),
        same(second),
    ]


def test_the_interval_is_that_of_the_games_and_the_confidence_that_it_names(quick):
    [(paper, ours)] = [row[2:4] for row in page() if row[4] == "game"]
    estimates = claims.simulate(test1, 8, seed=1)
    assert sum(estimate.wins for estimate in estimates.values()) == 100_000
    wins, p = estimates[8].wins, 91 / 212
    error = 1.96 * sqrt(p * (1 - p) / 100_000)
    assert paper == f"91/212 = {p:.4f}"
    assert ours == f"{wins / 100_000 - error:.4f} to {wins / 100_000 + error:.4f}"


def test_a_disagreement_stops_the_command_and_the_book(quick, capsys):
    assert main(["reproduce"]) == 0
    assert "All 24 checks agree" in capsys.readouterr().out
    output(test1, 8, 1)(quick, 1)
    assert main(["reproduce"]) == 1
    out, err = capsys.readouterr()
    assert out.count("DIFFERS") == 1 and "reproduced" not in out
    assert "1 of 24 checks disagree" in err
    with pytest.raises(BookError, match="disagree with the paper: .'output for test1'"):
        claims_table.__wrapped__()
