"""The board's JavaScript is a second implementation. Hold it to the first."""

import json
import subprocess
from collections import Counter

import pytest
from graphs import rooted_trees

from passbuck import restoration, solve
from passbuck.examples import test1, test2
from passbuck.showing.output import csv_name
from tools.book import ROOT
from tools.site import own_tree
from tools.site.ink import DRAWING, numbered
from tools.site.node import NODE


SCRIPTS = "".join(p.read_text("utf-8") for p in [*DRAWING, *own_tree.SCRIPTS])
RUNNER = """
const [scripts, given] = JSON.parse(require("fs").readFileSync(0));
globalThis.addEventListener = () => {};
require("vm").runInThisContext(scripts);
let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const text = (_, x) => (typeof x === "bigint" ? `${x}` : x);
console.log(JSON.stringify(given.map(%s), text));
"""


def in_node(function, cases):
    command = [NODE, "-e", RUNNER.replace("%s", function)]
    given = json.dumps([SCRIPTS, cases]).encode()
    return json.loads(subprocess.check_output(command, input=given))


def from_one(edges, root):
    names = [str(v) for v in range(1, len(edges) + 2)]
    return {
        "names": names,
        "edges": [[a - 1, b - 1] for a, b in edges],
        "root": root - 1,
    }


def test_the_conformance_cases():
    cases = json.loads((ROOT / "tests/conformance.json").read_text())["cases"]
    got = in_node("Rules.solved", [from_one(c["edges"], c["root"]) for c in cases])
    assert len(got) == 96
    for case, tree in zip(cases, got):
        assert tree["chips"] == [str(n) for _, n in case["restoration"]]


FIRE_AT_RANDOM = """(tree) => {
  const solved = Rules.solved(tree);
  const board = new Rules.Abacus(solved.near, solved.root);
  while (!board.returned()) {
    const ready = board.ready();
    board.move(ready[Math.floor(random() * ready.length)] ?? Rules.ADD);
  }
  return { ...solved, won: board.won, added: board.total };
}"""


def test_every_rooted_tree_of_up_to_ten_vertices():
    cases = [case for n in range(1, 11) for case in rooted_trees(n)]
    got = in_node(FIRE_AT_RANDOM, [from_one(*case) for case in cases])
    assert len(got) == 1205
    for (edges, root), tree in zip(cases, got):
        s = solve(edges, root)
        chips = [n for _, n in sorted(s.chips.items())]
        assert list(map(int, tree["chips"])) == tree["won"] == chips
        assert int(tree["total"]) == tree["added"] == s.total
        assert int(tree["P"][root - 1]) == s.period


def test_the_game():
    play = """(tree) => {
      const { near, root } = Rules.solved(tree);
      return Array.from({ length: 40000 }, () => Rules.play(near, root, random).at(-1));
    }"""
    wins = Counter(*in_node(play, [from_one(test1, 8)]))
    for v, chips in restoration(test1, 8):
        assert wins[v - 1] / 40_000 == pytest.approx(chips / 212, abs=0.008)


NAMES = [
    "=1+1",
    "007",
    "May 5",
    "a, b",
    'x"y\\',
    "<b>",
    "é",
    "source",
    "target",
    "1",
    "-",
]


def test_the_pages_csv_guards_names_and_keeps_every_digit():
    trees = [numbered([("hub", name) for name in NAMES], "hub"), numbered(test2, 26)]
    star, large = in_node("(t) => Exports.csv(Rules.solved(t))", trees)
    guarded = [line.startswith("\"'") for line in star.splitlines()[2:]]
    assert all(g for g, name in zip(guarded, NAMES) if "'" in csv_name(name))
    assert f"/{sum(n for _, n in restoration(test2, 26))}," in large
