"""The board's JavaScript is a second implementation. Hold it to the first."""

import json
from collections import Counter

import pytest
from graphs import rooted_trees
from scripts import from_one, in_node

from passbuck import restoration, solve
from passbuck.examples import test1
from tools.book import ROOT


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


def test_a_tally_adds_one_win_for_each_game():
    # From the middle of a path of three: keep; go left and keep; right, back and keep.
    tally = """([tree, draws]) =>
      Rules.tally(Rules.solved(tree), [10, 20, 30], 3, () => draws.shift())"""
    draws = [0.7, 0.3, 0.5, 0.4, 0.4, 0.9, 0.9]
    assert in_node(tally, [[from_one([(2, 1), (2, 3)], 2), draws]]) == [[11, 22, 30]]


def test_a_walk_reaches_each_vertex_of_a_cycle_once():
    hang = "(near) => Rules.hang(near, 0)"
    (square,) = in_node(hang, [[[1, 2], [0, 2, 3], [0, 1, 3], [1, 2]]])
    assert square == {
        "order": [0, 1, 2, 3],
        "parent": [-1, 0, 0, 1],
        "children": [[1, 2], [3], [], []],
    }
