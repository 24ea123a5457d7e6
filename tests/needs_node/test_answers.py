"""The own-tree page's table, figures and CSV, held to the package."""

import csv
from decimal import Context, Decimal
from xml.etree.ElementTree import fromstring

import pytest
from graphs import K5, path, random_tree
from scripts import in_node, reply

from passbuck import solve, subtrees
from passbuck.cli.own_tree import MAX_VERTICES
from passbuck.common.text import brief
from passbuck.examples import test1, test2
from passbuck.showing.output import csv_name
from tools.site.drawing.ink import numbered


KITE = [(1, 2), (2, 3), (3, 1), (3, 4)]
LASSO = [*path(60), (1, 3)]  # Its numbers are too long for a float.
GRAPHS = pytest.mark.parametrize(
    "edges, root",
    [(test1, 8), (test2, 26), (path(60), 1), (KITE, 3), (LASSO, 2)],
    ids=["test1", "test2", "a long path", "a cycle", "a long cycle"],
)
SHOWN = """(entry) => {
  Display.prototype.results(Answers.known(entry));
  return [byId("figures").textContent, byId("rows").outerHTML];
}"""


def dashed(edges):
    return "\n".join(f"{a} - {b}" for a, b in edges)


def entry(text, root="", **more):
    boxes = {"tree": text, "root": root, "format": ""}
    return {**boxes, "source": boxes, "chosen": [], **more}


def entered(edges, root):
    """An entry, with the package's reply if the page would need one."""
    text, root, cyclic = dashed(edges), str(root), edges in (KITE, LASSO)
    return entry(text, root, reply=reply(text, root) if cyclic else None)


def known(*entries):
    return in_node("Answers.known", entries)


def assert_rows(rows, solution, write):
    assert [int(name) for name, *_ in rows] == sorted(solution.chips)
    for name, chips, fraction, decimal in rows:
        chance = solution.probabilities[int(name)]
        assert (chips, fraction) == (write(solution.chips[int(name)]), write(chance))
        assert Decimal(decimal) == Context(prec=6).divide(*chance.as_integer_ratio())


@GRAPHS
def test_the_table_has_chips_reduced_fractions_and_six_figures(edges, root):
    ((figures, table),) = in_node(SHOWN, [entered(edges, root)])
    rows = [[td.text for td in tr.iter("td")] for tr in fromstring(table).iter("tr")]
    s = solve(edges, root)
    for row in rows:  # A short chance has the picture's form, before its lowest terms.
        *drawn, row[2] = row[2].split(" = ")
        share = f"{row[1]}/{s.total}"
        assert drawn == ([share] if s.total < 10**4 and share != row[2] else [])
    assert_rows(rows, s, brief)
    expected = f"root: {root}; total: {brief(s.total)}"
    if s.period:
        expected += f"; restoration number: {brief(s.restoration_number)}"
        expected += f"; period: {brief(s.period)}"
    assert figures.startswith(expected)


@GRAPHS
def test_the_csv_has_the_same_with_every_digit(edges, root):
    (text,) = in_node(
        "(entry) => Exports.csv(Answers.known(entry).graph)", [entered(edges, root)]
    )
    head, *rows = csv.reader(text.splitlines())
    assert head == ["vertex", "chips", "probability", "decimal"]
    assert_rows(rows, solve(edges, root), str)


def test_the_csv_of_r_and_p_has_those_of_the_package():
    edges = [(str(a), str(b)) for a, b in random_tree(150, seed=1)]
    (text,) = in_node(
        "(t) => Exports.csv(Rules.solved(t), true)", [numbered(edges, "9")]
    )
    found = {
        row["vertex"]: (int(row["restoration_number"]), int(row["period"]))
        for row in csv.DictReader(text.splitlines())
    }
    assert found == subtrees(edges, "9")


def cells(names):
    star = numbered([("hub", name) for name in names], "hub")
    (text,) = in_node("(t) => Exports.csv(Rules.solved(t))", [star])
    return [row[0] for row in csv.reader(text.splitlines(), strict=True)][2:]


def test_the_csv_guards_names_that_a_spreadsheet_would_change():
    names = ["=1+1", "=a", "007", "-", "1/2", "1e5", "123456789012", "true", "FALSE"]
    names += ["May 5", "may5", "March-12"]
    assert all(csv_name(name) == f"'{name}" for name in names)
    assert cells(names) == [f"'{name}" for name in names]
    assert cells(["<b>"]) == ["'<b>"]  # The page takes no risk with an odd sign.


def test_the_csv_leaves_other_names_alone():
    names = ["0", "1", "-12", "12345678901", "a, b", 'x"y\\', "é", "source", "trueman"]
    names += ["May", "Mayor", "v1"]
    assert cells(names) == names


@pytest.mark.parametrize(
    "names, order",
    [
        ("10 9 -2 -11", "-11 -2 9 10"),
        ("10 9 2b", "10 9 2b"),
        ("10 9 b2", "10 9 b2"),
    ],
)
def test_rows_are_in_numerical_order_if_every_name_is_a_number(names, order):
    hub, *leaves = names.split()
    star = numbered([(hub, leaf) for leaf in leaves], hub)
    (rows,) = in_node("(t) => Answers.rows(Rules.solved(t))", [star])
    assert [name for name, *_ in rows] == order.split()


def test_a_lone_vertex_is_sure_to_win():
    (answer,) = known(entry('Graph[{"a"}, {}]'))
    assert answer["rows"] == [["a", "1", "1", "1"]]
    assert answer["read"] == "A tree: 1 vertex, 0 edges"


def test_a_tree_is_counted_and_past_the_limit_is_left_to_the_package():
    star = [(0, v) for v in range(1, MAX_VERTICES + 1)]
    summary = "(entry) => Answers.known(entry)?.read ?? null"
    assert in_node(summary, [entry(dashed(star[:n])) for n in (1, 999, 1000)]) == [
        "A tree: 2 vertices, 1 edge",
        "A tree: 1,000 vertices, 999 edges",
        None,
    ]
    theirs = reply(dashed(star))
    (answer,) = known(entry(dashed(star), reply=theirs))
    assert answer["rows"][0] == ["0", "2", "1/501", "0.00199601"]
    assert answer == {"graph": None} | {
        key: theirs[key] for key in ("read", "notes", "figures", "rows")
    }


def test_a_picture_that_is_shown_in_part_counts_its_vertices():
    excuse = "(graph) => Viewer.prototype.excuse.call({ board: { graph } }, false)"
    (why,) = in_node(excuse, [numbered(path(1000), 1)])
    assert "these 1,000 vertices would be too small" in why
    assert in_node(excuse.replace("false", "true"), [numbered(path(3), 1)]) == [""]


def test_the_figures_are_those_of_the_root_in_the_box():
    text, array = dashed(path(3)), "(2, 0, 2)"
    edited = {"source": {"tree": "9 - 1", "root": "9", "format": ""}}
    answers = known(
        entry(text),
        entry(text, "2"),
        entry(text, " 2 "),
        entry(text, "9", **edited),
        entry(array, reply=reply(array)),
        entry(array, "3", reply=reply(array)),
        entry(array, "03", reply=reply(array, "3") | {"asked": "03"}),
    )
    found = [(a["figures"]["root"], a["figures"]["total"]) for a in answers]
    assert found == list(zip("1221233", "8448488"))


def test_there_are_no_figures_for_a_question_that_was_not_answered():
    text = dashed(path(3))
    edited = {"source": {"tree": "9 - 1", "root": "9", "format": ""}}
    to_ask = [
        entry(K5),
        entry(K5, "b", reply=reply(K5, "a")),
        entry(text, format="outline"),
        entry(text, "9", reply=reply(text), **edited),
    ]
    assert known(*to_ask) == [None] * 4
    apart = "A B\nC D"
    stranger, broken = known(entry(text, "9"), entry(apart, reply=reply(apart)))
    assert stranger == "the root '9' is not a vertex"
    assert "several components" in broken


def test_the_packages_summary_and_notes_are_passed_on():
    theirs = reply("(a,b)c; (d,e)f;")
    ours, own = known(entry("", reply=theirs), entry("a - b"))
    assert ours["read"] == theirs["read"] and "3 vertices" in ours["read"]
    assert ours["notes"] == ["only the first graph is shown"] and own["notes"] == []
