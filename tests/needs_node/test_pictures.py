"""What the pictures say, without a browser."""

import re
from itertools import combinations
from xml.etree.ElementTree import fromstring

import pytest
from graphs import random_tree
from scripts import from_one, in_node, words

from passbuck import Abacus, restoration
from passbuck.examples import test1
from passbuck.showing import drawing
from tools.site import ink, stills
from tools.site.boards import SHARED_FACTOR


def resting_boards(edges, root, below):
    """What some vertices hold each time the root is about to fire, by the package."""
    board, seen = Abacus(edges, root), []
    for move in board.moves():
        if move.kind == "add" and root in board.ready():
            seen.append([board.held[v] for v in below])
    return seen


@pytest.mark.parametrize(
    "edges, root, periods", [(test1, 8, [7, 13]), (SHARED_FACTOR, 9, [6, 8])]
)
def test_the_teeth_are_the_resting_boards(edges, root, periods):
    (gears,) = in_node(
        "(t) => GearPicture.of(Rules.solved(t))", [from_one(edges, root)]
    )
    assert [len(gear["teeth"]) for gear in gears] == periods
    for gear in gears:
        teeth = [[held[v] for v in gear["vertices"]] for held in gear["teeth"]]
        run = resting_boards(edges, root, [v + 1 for v in gear["vertices"]])
        assert run == teeth * (len(run) // len(teeth))
        assert len(set(map(tuple, teeth))) == len(teeth)


def test_the_climb_has_the_papers_sums():
    sums = """(t) => {
      const tree = Rules.solved(t);
      return ClimbPicture.steps(tree).map((step) => ClimbPicture.sum(tree, step));
    }"""
    (found,) = in_node(sums, [from_one(test1, 8)])
    assert [line for line in found if line != "P = (0 + 2) × 1 − 0 = 2"] == [
        "R = lcm(2, 2, 2) = 2",
        "P = (3 + 2) × 2 − (1 + 1 + 1) = 7",
        "R = lcm(2) = 2",
        "P = (1 + 2) × 2 − 1 = 5",
        "R = lcm(5) = 5",
        "P = (1 + 2) × 5 − 2 = 13",
        "R = lcm(7, 13) = 91",
    ]


def test_the_finished_bars_reach_marks_at_the_exact_chances():
    still = fromstring(ink.draw("GamePicture.still", ink.numbered(test1, 8)))
    bars = still.findall(".//*[@class='wins']")
    left = float(bars[0].get("x"))
    marks = still.findall(".//*[@class='mark']")
    lengths = [float(m.get("x")) + float(m.get("width")) / 2 - left for m in marks]
    chips = sorted((n for _, n in restoration(test1, 8)), reverse=True)
    assert lengths == pytest.approx([n * lengths[0] / 91 for n in chips], abs=0.1)
    assert [float(bar.get("width")) for bar in bars] == pytest.approx(lengths, abs=4)


@pytest.mark.parametrize(
    "name, numbers",
    [
        ("abacus", "13 13 13 26 7 14 35 91"),
        ("down", "13 13 13 26 7 14 35 91"),
        ("up", "1 1 1 2 1 2 5 91"),
        ("path", "34 13 5 2 1"),
        ("cycle", "5 2 2 1 1"),
        ("square", "7 3 3 2"),
        ("kite", "19 9 8 4"),
        ("kary", "20 6 6 2 2 2 2 1 1 1 1 1 1 1 1"),
        ("drunkard", "3 1"),
    ],
)
def test_a_still_has_the_winnings_that_its_text_says(name, numbers):
    boxes = fromstring(stills.drawings()[name]).findall(".//*[@class='won']")
    assert sorted(box.text for box in boxes) == sorted(numbers.split())


@pytest.mark.parametrize("name", ["complete", "cycle", "square", "kite", "drunkard"])
def test_the_start_is_on_top(name):
    heights = {
        float(re.findall(r"[-\d.]+", g.get("transform"))[1]): g[0].get("fill")
        for g in fromstring(stills.drawings()[name]).findall(".//*[@class='face']/..")
    }
    assert heights[min(heights)] == drawing.GREEN


def test_the_package_draws_in_the_same_colours():
    ours = [ink.colours()[name] for name in ("root", "vertex", "winnings", "line")]
    assert ours == [drawing.GREEN, drawing.GRAY, drawing.PINK, drawing.LINE]


def test_no_two_vertices_overlap():
    trees = [from_one(random_tree(n, n), 1) for n in (9, 30, 200)]
    for places in in_node("(t) => Layout.rows(Rules.solved(t), 1, 1).places", trees):
        for (x, y), (X, Y) in combinations(places, 2):
            assert y != Y or abs(x - X) >= 1


@pytest.mark.parametrize(
    "picture", ["TreePicture.chances", "GamePicture.still", "AbacusPicture.still"]
)
def test_names_stay_text(picture):
    assert '<b a="&">' in words(ink.draw(picture, ink.numbered([('<b a="&">', 1)], 1)))
