"""The numbers that are written in the pictures, and the lengths that stand for some."""

from xml.etree.ElementTree import fromstring

import pytest
from graphs import path
from scripts import from_one, in_node, spoken, vertices, words

from passbuck.examples import test1
from tools.site.drawing.boards import TREES


TEST1, THREE = from_one(test1, 8), TREES["three players"]
# As the paper gives them, for the vertices 1 to 8.
CHIPS = [13, 13, 13, 26, 7, 14, 35, 91]
R, P = [1, 1, 1, 2, 1, 2, 5, 91], [2, 2, 2, 7, 2, 5, 13, 303]


def drawn(picture, tree, *given):
    call = f"([tree, ...given]) => {picture}(Rules.solved(tree), ...given)"
    (svg,) = in_node(call, [[tree, *given]])
    assert "NaN" not in svg, "something is drawn nowhere"
    return svg


def of_class(part, name):
    part = fromstring(part) if isinstance(part, str) else part
    return part.findall(f".//*[@class='{name}']")


def widths(parts):
    return [float(part.get("width")) for part in parts]


def figures(svg):
    """The texts of a picture that have a digit."""
    return [text for text in words(svg) if any(map(str.isdigit, text))]


def test_each_vertex_has_its_chance_and_a_bar_to_match():
    svg = drawn("TreePicture.chances", TEST1)
    chances = [f"{n}/212" for n in CHIPS]
    assert [words(v)[1] for v in vertices(svg).values()] == spoken(svg) == chances
    bars = widths(v.findall(".//{*}rect")[-1] for v in vertices(svg).values())
    assert bars == pytest.approx([bars[-1] * n / 91 for n in CHIPS], abs=0.1)
    assert bars[-1] >= 50


def test_each_vertex_has_its_r_and_p():
    svg = drawn("TreePicture.periods", TEST1)
    pairs = [[f"R = {r}", f"P = {p}"] for r, p in zip(R, P)]
    assert [words(v)[1:] for v in vertices(svg).values()] == pairs
    assert spoken(svg) == list(map(", ".join, pairs))


def test_long_periods_are_drawn_whole():
    svg = drawn("TreePicture.periods", from_one(path(9), 1))
    assert spoken(svg)[0] == "R = 1597, P = 4181"  # Fibonacci numbers


def game(tree, wins):
    return drawn("GamePicture.draw", tree, wins, {"phase": "rest", "holder": 0})


def test_wins_are_counted_at_first_and_then_are_shares():
    few, many = game(THREE, [1, 15, 8]), game(THREE, [2, 15, 8])
    assert figures(few) == [
        "Wins in 24 games",
        "1",
        "2/4 = 1/2",
        "15",
        "1/4",
        "8",
        "1/4",
    ]
    assert figures(many) == [
        "Wins in 25 games",
        *["8.0%", "2/4 = 1/2", "60.0%", "1/4", "32.0%", "1/4"],
    ]
    assert spoken(few) == [
        "1 win, chance 2/4 = 1/2",
        "15 wins, chance 1/4",
        "8 wins, chance 1/4",
    ]


@pytest.mark.parametrize("wins, games", [([50, 30, 20], 100), ([4, 0, 1], 25)])
def test_a_bar_meets_its_mark_when_the_share_is_the_chance(wins, games):
    """Fewer than 25 games are measured as 25, so that the bars grow from nothing."""
    svg = game(THREE, wins)
    bars = of_class(svg, "wins")
    left = float(bars[0].get("x"))
    marks = [
        float(mark.get("x")) + float(mark.get("width")) / 2 - left
        for mark in of_class(svg, "mark")
    ]
    certain = 2 * marks[0]
    assert marks == pytest.approx([certain * n / 4 for n in (2, 1, 1)], abs=0.3)
    assert widths(bars) == pytest.approx([certain * n / games for n in wins], abs=0.3)
    assert marks[0] > 100


def test_the_chart_has_the_twelve_likeliest_and_counts_the_rest():
    rows = figures(fromstring(game(from_one(path(15), 15), [0] * 15))[1])
    assert rows[1:-1:3] == [str(v) for v in range(15, 3, -1)]
    assert rows[-1] == "and 3 more"


def test_a_holder_has_a_lot_for_each_neighbour_and_one_to_keep():
    lots = of_class(game(THREE, [0, 0, 0]), "lot")
    assert [words(lot) for lot in lots] == [["pass"], ["pass"], ["keep"]]


def test_the_still_of_the_game_has_ten_thousand_fair_games():
    svg = drawn("GamePicture.still", TEST1)
    wins = [int(says.split()[0].replace(",", "")) for says in spoken(svg)]
    assert sum(wins) == 10_000 and "Wins in 10,000 games" in words(svg)
    assert wins == pytest.approx([10_000 * n / 212 for n in CHIPS], abs=120)


def loading(vertex):
    """Its chips, and its empty places."""
    return len(of_class(vertex, "chip")), len(of_class(vertex, "place"))


def test_the_finished_abacus_is_one_chip_short_everywhere():
    svg = drawn("AbacusPicture.still", TEST1)
    degrees = [1, 1, 1, 4, 1, 2, 2, 2]
    assert spoken(svg) == [f"holds {d}, has won {n}" for d, n in zip(degrees, CHIPS)]
    assert list(map(loading, vertices(svg).values())) == [(d, 1) for d in degrees]
    assert [box.text for box in of_class(svg, "won")] == list(map(str, CHIPS))
    assert [text for text in words(svg) if "212" in text] == ["212 added", "of 212"]
    assert "of 212" in words(vertices(svg)[7])


@pytest.mark.parametrize(
    "held, won, total", [([2, 1, 1], [0, 0, 0], 0), ([0, 1, 1], [2, 1, 1], 2)]
)
def test_an_unfinished_abacus_claims_no_share(held, won, total):
    svg = drawn("AbacusPicture.draw", THREE, {"held": held, "won": won, "total": total})
    assert figures(svg) == [f"{total} added", *map(str, won)]


def test_chips_that_are_too_many_to_draw_are_a_number():
    looks = [{"r": 30, "held": n, "slots": 3} for n in (7, 8)]
    seven, eight = map(fromstring, in_node("(v) => Ink.vertex([0, 0], v)", looks))
    assert (loading(seven), words(seven)) == ((7, 0), [])
    assert (loading(eight), words(eight)) == ((0, 0), ["8"])


def test_a_vertex_of_the_game_has_no_chips():
    players = vertices(game(THREE, [0, 0, 0])).values()
    assert list(map(loading, players)) == [(0, 0)] * 3


def climb(step):
    """The numbers at each vertex, the one that is framed, and the panel."""
    svg = fromstring(drawn("ClimbPicture.draw", TEST1, step))
    _, numbers, panel = svg
    assert svg.get("aria-label").endswith(words(panel)[1])
    (at,) = [v for v in numbers if v[-1].get("stroke") == "currentColor"]
    (framed,) = [t for t in at.findall("{*}text") if is_inside(t, at[-1])]
    return [words(v) for v in numbers], (words(at)[0], framed.text), panel


def is_inside(text, frame):
    x, y = (float(text.get(axis)) - float(frame.get(axis)) for axis in "xy")
    return 0 < x < float(frame.get("width")) and 0 < y < float(frame.get("height"))


def test_the_climb_has_every_r_and_p_and_frames_the_one_that_it_finds():
    expected = [[str(v), str(r), str(p)] for v, (r, p) in enumerate(zip(R, P), 1)]
    assert climb(0)[0] == [*expected[:7], ["8", "91"]]
    framed = [" ".join(climb(step)[1]) for step in range(8)]
    assert framed == ["1 2", "4 2", "4 7", "6 2", "6 5", "7 5", "7 13", "8 91"]


def test_the_climb_accounts_for_the_chips_of_a_vertex():
    assert "|".join(words(climb(0)[2])[2:]) == (
        "to parent|won|out|1|1|in|P = 2|from parent"
    )
    panel = climb(6)[2]
    assert words(panel)[0] == "Theorem 3.4 at vertex 7"
    assert "|".join(words(panel)[2:]) == (
        "to 6|to parent|won|out|5|5|5|in|2|P = 13|from 6|from parent"
    )
    bars = widths(panel.findall(".//{*}rect"))
    unit = (bars[0] + 2) / 5
    assert bars == pytest.approx([n * unit - 2 for n in (5, 5, 5, 2, 13)], abs=0.2)
    assert drawn("ClimbPicture.still", TEST1) == drawn("ClimbPicture.draw", TEST1, 6)


def test_the_climb_lays_the_rounds_end_to_end():
    assert words(climb(7)[2]) == [
        "Theorem 3.5 at vertex 8",
        "R = lcm(7, 13) = 91",
        *["7"] * 13,
        *["13"] * 7,
    ]


def test_tiles_are_as_long_as_their_periods_and_are_empty_after_they_meet():
    (svg,) = in_node("(a) => TilesPicture.rows(...a)", [[[0, 0], 10, [6, 8], 24, 48]])
    tiles = of_class(svg, "tile")
    assert widths(tiles) == [59] * 8 + [79] * 6
    starts = [float(tile.get("x")) - 0.5 for tile in tiles]
    assert starts == [*range(0, 480, 60), *range(0, 480, 80)]
    assert [t.get("fill") != "none" for t in tiles] == [x < 240 for x in starts]
    assert of_class(svg, "meeting")[0].get("d").startswith("M240 ")


def test_the_climb_brackets_what_two_children_hand_back():
    line = drawn("ClimbPicture.sum", TEST1, {"v": 7, "finds": "P"})
    assert line == "P = (2 + 2) × 91 − (26 + 35) = 303"
