"""The numbers that are written in the pictures, and the lengths that stand for some."""

from xml.etree.ElementTree import fromstring

import pytest
from graphs import path
from scripts import from_one, in_node, spoken, vertices, words

from passbuck import solve
from passbuck.examples import test1
from tools.site.boards import SHARED_FACTOR, TREES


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
    assert figures(few) == ["Wins in 24 games", "1", "2/4", "15", "1/4", "8", "1/4"]
    assert figures(many) == [
        "Wins in 25 games",
        *["8.0%", "2/4", "60.0%", "1/4", "32.0%", "1/4"],
    ]
    assert spoken(few) == [
        "1 win, chance 2/4",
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
    """The periods on the edges, the winnings, and the figures of the panel."""
    svg = drawn("ClimbPicture.draw", TEST1, step)
    edges, _, panel = fromstring(svg)
    won = [[box.text for box in of_class(v, "won")] for v in vertices(svg).values()]
    assert spoken(svg) == [f"wins {x[0]}" if x else "not reached" for x in won]
    assert fromstring(svg).get("aria-label").endswith(words(panel)[1])
    return " ".join(words(edges)), " ".join(x[0] if x else "-" for x in won), panel


def test_the_climb_accounts_for_the_chips_of_a_vertex():
    periods, won, panel = climb(0)
    assert (periods, won) == ("2", "1 - - - - - - -")
    assert figures(panel) == [
        "Theorem 3.4 at vertex 1",
        "P = (0 + 2) × 1 − 0 = 2",
        "It fires 1 time, along 2 arrows: one to",
        *["1", "1"],
        "P = 2",
    ]
    assert "must send both. That is its period P," in words(panel)

    periods, won, panel = climb(9)
    assert (periods, won) == ("2 2 2 7 2 5 13", "1 1 1 2 1 2 5 -")
    assert figures(panel) == [
        "Theorem 3.4 at vertex 7",
        "P = (1 + 2) × 5 − 2 = 13",
        "It fires 5 times, along 3 arrows: one to",
        *["5", "5", "5"],
        *["2", "P = 13"],
    ]
    assert "must send the rest. That is its period P," in words(panel)
    bars = widths(panel.findall(".//{*}rect"))
    unit = (bars[0] + 2) / 5
    assert bars == pytest.approx([n * unit - 2 for n in (5, 5, 5, 2, 13)], abs=0.2)


def test_the_climb_scales_each_subtree_by_the_turns_of_its_gear():
    periods, won, panel = climb(3)
    assert (periods, won) == ("2 2 2", "1 1 1 2 - - - -")
    assert figures(panel)[-2:] == ["2", "The gear of 2 makes 1 turn: its wins × 1"]

    periods, won, panel = climb(10)
    assert won == "13 13 13 26 7 14 35 91"
    assert figures(panel) == [
        "Theorem 3.5 at vertex 8",
        "R = lcm(7, 13) = 91",
        *map(str, [7, *range(7, 92, 14)]),
        *map(str, [13, *range(13, 92, 13)]),
        "The gear of 7 makes 13 turns: its wins × 13",
        "The gear of 13 makes 7 turns: its wins × 7",
        "212 in all: the root's chance is 91/212",
    ]
    assert drawn("ClimbPicture.still", TEST1) == drawn("ClimbPicture.draw", TEST1, 10)


def test_the_climb_brackets_what_two_children_hand_back():
    line = drawn("ClimbPicture.sum", TEST1, {"v": 7, "theorem": "3.4"})
    assert line == "P = (2 + 2) × 91 − (26 + 35) = 303"


def test_turns_end_at_their_multiples_and_are_framed_where_they_first_meet():
    firings = {"done": 10, "lcm": 24, "last": 48}
    (turns,) = in_node("(f) => TurnsPicture.draw([6, 8], 542, f)", [firings])
    *strips, frame = fromstring(f"<g>{turns['inside']}</g>")
    for teeth, (gear, shade, track, *marks) in zip([6, 8], strips, strict=True):
        ends = range(teeth, 49, teeth)
        assert words(gear) == [str(teeth)] and widths([shade, track]) == [100, 480]
        labels = [mark.find("text") for mark in marks]
        assert [(x.text, x.get("x")) for x in labels] == [
            (f"{n}", f"{10 * n}") for n in ends
        ]
        assert [float(mark[0].get("x")) + 3 for mark in marks] == [10 * n for n in ends]
        assert [x.text for x in labels if x.get("font-weight")] == ["24"]
        assert [m.get("opacity") == "1" for m in marks] == [n <= 24 for n in ends]
    assert float(frame.get("x")) + float(frame.get("width")) / 2 == 42 + 240


@pytest.mark.parametrize(
    "edges, root, periods, verdict",
    [
        (test1, 8, (7, 13), ["first back together: lcm(7, 13) = 91"]),
        (
            SHARED_FACTOR,
            9,
            (6, 8),
            ["first back together: lcm(6, 8) = 24", "not 6 × 8 = 48"],
        ),
    ],
)
def test_the_finished_gears_have_the_periods_and_their_lcm(
    edges, root, periods, verdict
):
    svg = fromstring(drawn("GearsPicture.still", from_one(edges, root)))
    wheels, titles, hubs, driver, turns, _ = svg
    won = solve(edges, root).restoration_number
    for wheel, teeth in zip(wheels, periods, strict=True):
        assert words(wheel) == ["start", *(f"+{k}" for k in range(1, teeth)), "now"]
    assert words(titles) == [f"{n} ways to rest, then it repeats" for n in periods]
    assert figures(driver) == [str(won)]
    assert driver[0].get("data-says") == f"the root, which has fired {won} times"
    assert words(turns)[-len(verdict) - 1 :] == [f"{periods[0] * periods[1]}", *verdict]
    assert svg.get("aria-label").endswith(
        f"{periods[0]} and {periods[1]} teeth, "
        f"which are first back together after {won} firings"
    )
    degrees = [sum(v in edge for edge in edges) for v in range(1, root)]
    assert sorted(map(loading, hubs[0])) == sorted((d, 1) for d in degrees)


def test_the_tooth_at_the_top_has_the_chips_that_the_subtree_holds():
    turned = """(t) => {
      const tree = Rules.solved(t);
      return GearPicture.draw(tree, GearPicture.of(tree)[0], 1);
    }"""
    teeth = of_class(f"<g>{in_node(turned, [TEST1])[0]}</g>", "tooth")
    (top,) = [t for t in teeth if t.get("transform").startswith("translate(0 -")]
    # A chip fires vertex 4, and then its leaves, which each hand one back.
    assert [len(of_class(v, "chip")) for v in top.findall("g")] == [3, 0, 0, 0]
