"""A worksheet's questions, and the answers on its key."""

import re
from xml.etree.ElementTree import fromstring

from graphs import K5, path
from scripts import from_one, in_node, reply, spoken, words

from passbuck import solve
from passbuck.examples import test1


PRINT = """(graph) => {
  Worksheet.printOut(graphOf(graph));
  return document.body.children.pop().outerHTML;
}"""
KITE = "a-b, b-c, c-a, c-d"


def sheets(graph):
    return fromstring(*in_node(PRINT, [graph]))


def table(sheet):
    return [[cell.text or "" for cell in row] for row in sheet.iter("tr")]


def star(leaves):
    return from_one([(1, v + 2) for v in range(leaves)], 1)


def test_a_short_run_has_blank_boxes_and_its_key_has_the_winnings():
    blank, key = in_node(PRINT, [from_one(path(4), 1)])[0].split("Answer key")
    assert "run the abacus" in blank and "/21" not in blank
    assert re.search("Chips added: _+ +The root.+ chance: _+", blank)
    assert "The run takes 21 chips, so the root wins with chance 13/21." in key
    for sheet, won in [(blank, [""] * 4), (key, [13, 5, 2, 1])]:
        svg = sheet[sheet.index("<svg") : sheet.index("</div>")]
        expected = [f"holds {n}, has won {x}" for n, x in zip([1, 2, 2, 1], won)]
        assert spoken(svg) == expected
        assert not any("added" in text for text in words(svg) if text)


def test_a_graph_with_a_cycle_is_run_by_hand():
    _, key = sheets(reply(KITE))
    assert key.findtext("p").endswith("40 chips, so the root wins with chance 19/40.")


def test_a_long_run_is_predicted_and_its_key_has_the_papers_numbers():
    blank, key = sheets(from_one(test1, 8))
    assert blank.findtext("h2").endswith("find R and P")
    assert blank.findall("p")[-1].text.startswith("The root's chance: __")
    assert key.findtext("h2") == "Answer key"
    assert key.findtext("p") == (
        "The root wins with chance 91/(303 − 91) = 91/212. "
        "The abacus would take 212 chips to find it."
    )
    head, *rows = table(key)
    assert head == ["Player", "Children", "R", "P"]
    assert sorted(rows) == [
        *([leaf, "none", "1", "2"] for leaf in "123"),
        ["4", "1, 2, 3", "2", "7"],
        ["5", "none", "1", "2"],
        ["6", "5", "2", "5"],
        ["7", "6", "5", "13"],
        ["8 (the root)", "4, 7", "91", "303"],
    ]
    assert [rows[0][0], rows[-1][0]] == ["5", "8 (the root)"]
    assert table(blank) == [head, *([*row[:2], "", ""] for row in rows)]
    assert sorted(words(blank.find("div"))) == list("12345678")


def test_a_sheet_states_the_game_and_the_papers_rules():
    run, predict = (sheets(graph)[0] for graph in (reply(KITE), from_one(test1, 8)))
    for sheet in (run, predict):
        assert re.search("starts with.*equally likely.*chance", sheet.findtext("p"))
    firing = ["one for each", "more chips than", "add a chip", "Stop", "divided by"]
    theorems = ["R = 1 and P = 2", "least common multiple", "R ÷ the child's P"]
    theorems += ["P is (m + 2) × R, less", "R, divided by its P − R"]
    for sheet, rules in [(run, firing), (predict, theorems)]:
        for step, rule in zip(sheet.iter("li"), rules, strict=True):
            assert rule in step.text


def test_a_key_keeps_every_digit():
    _, key = sheets(from_one(path(30), 1))
    s = solve(path(30), 1)
    assert table(key)[-1][2:] == [str(s.restoration_number), str(s.period)]
    assert f"would take {s.total:,} chips" in key.findtext("p")


def test_a_picture_too_wide_or_too_tall_is_left_off():
    for tree in (star(29), from_one(path(30), 1)):
        blank, _ = sheets(tree)
        assert blank.findtext("h2").endswith("find R and P")
        assert [part.tag for part in blank] == ["h2", "p", "ol", "p", "table"]
        assert "drawn" not in blank.findtext("p")


def in_view(graph, view):
    code = PRINT.replace("(graph) =>", "([graph, view]) =>")
    code = code.replace("graphOf(graph)", "graphOf(graph), view")
    return fromstring(*in_node(code, [[graph, view]]))


def test_one_tree_is_set_both_ways_and_its_key_has_lowest_terms():
    tree = star(2)
    run, _ = in_view(tree, "abacus")
    predict, key = in_view(tree, "periods")
    assert run.findtext("h2").endswith("run the abacus")
    assert predict.findtext("h2").endswith("find R and P")
    assert "chance 2/(6 − 2) = 2/4 = 1/2." in key.findtext("p")


def test_a_run_that_is_too_long_is_refused_in_its_own_view():
    ask = "([graph, view]) => Worksheet.refusal(graphOf(graph), view)"
    run, predict = in_node(
        ask, [[from_one(test1, 8), v] for v in ("abacus", "periods")]
    )
    assert "212 chips" in run and "R and P" in run and predict == ""


def test_long_names_give_way_to_letters_in_the_picture():
    names = [f"Alexandra Featherstone {n}" for n in range(8)]
    for view, meaning in [("abacus", "H is "), ("periods", "H: ")]:
        blank, key = in_view(star(7) | {"names": names}, view)
        assert set("ABCDEFGH") <= set(words(blank.find("div")))
        for sheet in (blank, key):
            assert meaning + names[7] in "".join(sheet.itertext())


def test_a_run_has_room_for_nine_vertices_side_by_side():
    assert refusals(star(9)) == [""]
    blank, key = in_view(star(9), "")
    assert blank.findtext("h2").endswith("run the abacus")
    assert "2/11" in key.findtext("p")
    wider, _ = in_view(star(10), "")
    assert wider.findtext("h2").endswith("find R and P")


def refusals(*graphs):
    return in_node("(graph) => Worksheet.refusal(graphOf(graph))", graphs)


def test_a_worksheet_holds_thirty_vertices():
    assert refusals(star(29), star(30)) == ["", "A worksheet holds up to 30 vertices."]


def test_a_run_by_hand_takes_fifty_chips_at_most():
    fifty, more = (reply(K5) | {"total": total} for total in ("50", "51"))
    allowed, refused = refusals(fifty, more)
    assert allowed == "" and "too much to run by hand" in refused
