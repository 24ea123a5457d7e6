"""What a release offered still works. The data files were written by that release."""

import json
import pickle
from fractions import Fraction
from importlib import import_module
from pathlib import Path

import offered
import pytest

import passbuck
from tools.book import ROOT


HERE = Path(__file__).parent
RELEASES = [json.loads(file.read_text()) for file in sorted(HERE.glob("?.?.?.json"))]
MODULES = [module for release in RELEASES for module in release["modules"].items()]


@pytest.mark.parametrize("module, names", MODULES, ids=lambda x: x[:30])
def test_each_module_has_its_names(module, names):
    starred = {}
    exec(f"from {module} import *", starred)
    for name in names.split():
        assert starred[name] is getattr(import_module(module), name)


def recorded(kind):
    return [item for release in RELEASES for item in release[kind].items()]


@pytest.mark.parametrize("name, arguments", recorded("functions"))
def test_a_function_takes_its_arguments_and_needs_no_more(name, arguments):
    before, now = arguments.split(), offered.functions()[name].split()
    assert now[: len(before)] == before
    assert all(added.endswith("=") for added in now[len(before) :])


@pytest.mark.parametrize("kind", ["classes", "flags"])
def test_a_class_keeps_its_members_and_a_command_its_flags(kind):
    now = getattr(offered, kind)()
    assert recorded(kind)
    for name, parts in recorded(kind):
        assert set(parts.split()) <= set(now[name].split()), name


def test_make_keeps_its_targets():
    before = {target for release in RELEASES for target in release["targets"]}
    assert "serve" in before and before <= set(offered.targets(ROOT))


@pytest.mark.parametrize("folder", ["passbuck", "passbuck.solver"])
def test_the_chapters_example_of_the_way_up(folder):
    peeled = import_module(f"{folder}.peeling").peel(passbuck.examples.test1, 8)
    forest = import_module(f"{folder}.passes").Forest(peeled)
    periods = [forest.P[i] for _, i in sorted(peeled.index.items())]
    assert periods == [2, 2, 2, 7, 2, 5, 13, 303]


def test_the_chapters_examples_of_long_numbers():
    from passbuck.text import brief, decimal

    assert brief(7**9000) == "7627...0001 (7606 digits)"
    assert decimal(-1000.5) == "3.16228e-1001"


def test_a_suggested_root_gives_way():
    from passbuck.cli.browser import for_board

    def root(text):
        return json.loads(for_board(text, "2", "", True))["figures"]["root"]

    assert [root("1-2, 2-3"), root("A-B"), root("(0, 1, 1)")] == ["2", "A", "1"]
    assert "error" in json.loads(for_board("A-B", "2", "", False))
    assert "error" in json.loads(for_board("(A,B));", "2", "", True))


def test_the_first_pages_answer_keeps_its_form():
    from passbuck.browser import answer

    found = json.loads(answer("(2, 0)"))
    assert found["rows"] == [
        ["1", "1", "1/3", "0.333333"],
        ["2", "2", "2/3", "0.666667"],
    ]
    assert found["dot"].startswith("graph") and found["figures"]["period"] == "5"


@pytest.mark.parametrize("release", ["0.3.0", "1.0.0"])
def test_pickles_of_the_later_releases_open(release):
    old = pickle.loads((HERE / f"{release}.pickle").read_bytes())
    chips = dict(enumerate([13, 13, 13, 26, 7, 14, 35, 91], start=1))
    chances = {v: Fraction(n, 212) for v, n in chips.items()}
    for solution in old["solutions"]:
        assert (solution.chips, solution.probabilities) == (chips, chances)
        assert (solution.period, solution.expected_turns * 212) == (303, 642)
    assert old["tables"] == [chips, chips] and old["chances"] == chances
    assert old["run"].probabilities == chances
    assert old["floats"] == pytest.approx({v: n / 212 for v, n in chips.items()})
    assert old["starts"][8] == chances[8] and old["starts"][5] * 212 == 131
    assert old["kite"].chips == {"a": 19, "b": 9, "c": 8, "d": 4}
    assert old["kite"].expected_turns * 40 == 3 * 19 + 3 * 9 + 4 * 8 + 2 * 4
    drunkard = passbuck.ChainRun(4, {0: 3, 4: 1}, {1: 3, 2: 2, 3: 1}, 3)
    assert old["chains"] == [drunkard, drunkard]
    assert passbuck.solve(old["graph"], old["graph"].root).chips == {"1": 1, "2": 2}
    assert (old["estimate"].probability, old["move"]) == (1, ("add", 8))
    assert len(list(old["board"].moves())) == 423


def test_pickles_of_the_second_release_open():
    """The solutions are unused, used, replaced, and too large to fill."""
    solutions, table, kite, run, chain, graph, estimate = pickle.loads(
        (HERE / "0.2.0.pickle").read_bytes()
    )
    chips = dict(enumerate([13, 13, 13, 26, 7, 14, 35, 91], start=1))
    for solution in solutions:
        assert solution.chips == table == run.chips == chips
        assert passbuck.Solution(**vars(solution)).probabilities[8] * 212 == 91
    assert {solutions[i].expected_turns * 212 for i in (0, 1, 3)} == {642}
    assert kite.chips == {"a": 19, "b": 9, "c": 8, "d": 4}
    assert (chain.chips, graph.root, estimate.probability) == ({1: 2, 2: 1}, "2", 1)


def test_pickles_of_the_first_release_open():
    solution, run, graph, board = pickle.loads((HERE / "0.1.0.pickle").read_bytes())
    chips = dict(enumerate([13, 13, 13, 26, 7, 14, 35, 91], start=1))
    assert solution.chips == run.chips == chips
    assert solution.probabilities[8] * 212 == 91 and solution.period == 303
    assert passbuck.solve(graph, graph.root).total == 3
    assert len(list(board.moves())) == 424
