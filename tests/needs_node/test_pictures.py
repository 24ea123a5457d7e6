"""What the pictures say, without a browser."""

import re
from itertools import combinations
from xml.etree.ElementTree import fromstring

import pytest
from graphs import random_tree
from scripts import from_one, in_node, words

from passbuck import restoration
from passbuck.examples import test1
from passbuck.showing import drawing
from tools.site.drawing import ink, stills


def still(name):
    return fromstring(stills.drawings()[name])


def boards(name, size):
    """What the vertices of a strip hold, as a number for each board."""
    vertices = still(name).findall(".//*[@class='face']/..")
    held = "".join(str(len(v.findall("*[@class='chip']"))) for v in vertices)
    return " ".join(held[i : i + size] for i in range(0, len(held), size))


def winnings(name):
    return " ".join(box.text for box in still(name).findall(".//*[@class='won']"))


@pytest.mark.parametrize("form", ["", "-narrow"])
def test_the_strips_have_the_runs_as_they_are_made_by_hand(form):
    assert boards(f"moves{form}", 3) == "211 311 022 102 200 300 011 111 211"
    won = "000 000 100 110 111 111 211 211 211"
    assert winnings(f"moves{form}").split() == list(won.replace(" ", ""))
    fires = [text for text in words(still(f"moves{form}")) if "fires" in text]
    assert fires == ["2. A fires", "3. B fires", "4. C fires", "6. A fires"]
    # The three leaves, and then vertex 4.
    assert boards(f"subtree{form}", 4) == "1114 0003 0004 1110 1111 1112 1113 1114"
    assert winnings(f"subtree{form}") == "0 1 1 2 2 2 2 2 R = 2"
    assert {"parent: chip 7", "P = 7"} <= set(words(still(f"subtree{form}")))
    assert (boards("leaf", 1), winnings("leaf")) == ("1 0 1", "0 1 1 R = 1")
    assert "P = 2" in words(still("leaf"))


def test_every_chip_that_crossed_an_arrow_is_drawn():
    assert len(still("shares").findall(".//*[@class='chip']")) == 4 + 3 * 2 + 4 * 1
    chances = [text for text in words(still("shares")) if "chance" in text]
    assert chances == ["chance 1/2", "chance 1/4", "chance 1/4"]


@pytest.mark.parametrize(
    "name, phrases",
    [
        ("accounts", ["10 out", "P = 10 − 3 = 7"]),
        ("scaling", ["together at 91", "13 × 2 = 26", "7 × 5 = 35", "P = 7", "P = 13"]),
        ("lcm", ["6 12 18 24 30 36 42 48 8 16 24 32 40 48"]),
    ],
)
def test_a_reason_has_the_papers_numbers_in_both_its_forms(name, phrases):
    assert words(still(name)) == words(still(f"{name}-narrow"))
    assert all(phrase in " ".join(words(still(name))) for phrase in phrases)


def test_the_climb_has_the_papers_sums():
    sums = """(t) => {
      const tree = Rules.solved(t);
      return ClimbPicture.steps(tree).map((step) => ClimbPicture.sum(tree, step));
    }"""
    (found,) = in_node(sums, [from_one(test1, 8)])
    assert found == [
        "P = (0 + 2) × 1 − 0 = 2",
        "R = lcm(2, 2, 2) = 2",
        "P = (3 + 2) × 2 − (1 + 1 + 1) = 7",
        "R = lcm(2) = 2",
        "P = (1 + 2) × 2 − 1 = 5",
        "R = lcm(5) = 5",
        "P = (1 + 2) × 5 − 2 = 13",
        "R = lcm(7, 13) = 91",
    ]


def test_the_finished_bars_reach_marks_at_the_exact_chances():
    game = fromstring(ink.draw("GamePicture.still", ink.numbered(test1, 8)))
    bars = game.findall(".//*[@class='wins']")
    left = float(bars[0].get("x"))
    marks = game.findall(".//*[@class='mark']")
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
        ("shares", "2 1 1"),
        ("scaling", "2 " * 13 + "5 " * 7),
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
