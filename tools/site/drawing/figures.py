"""The still figures of the paper's chapters. Their numbers come from the package."""

from typing import Any

from passbuck import Abacus, tree_array
from passbuck.examples import test1, test2
from tools.site.drawing.ink import Point, Sheet, between, draw, numbered, rows, shift


THREE = [("A", "B"), ("A", "C")]
BINARY = [(v // 2, v) for v in range(2, 16)]


def plain(
    edges: list[Any],
    root: Any,
    places: dict[Any, Point],
    named: bool = True,
    right: tuple[Any, ...] = (),
) -> Sheet:
    """A graph whose vertices hold nothing. Names are on the left, but for `right`."""
    sheet = Sheet()
    for a, b in edges:
        sheet.line(places[a], places[b])
    for v, place in places.items():
        look = {"r": 11, "root": v == root, "name": str(v) if named else ""}
        sheet.put("vertex", place, look | ({"nameAt": [22, 0]} if v in right else {}))
    return sheet


def larger_tree() -> str:
    """test2 is drawn closely, to be read on a phone.

    A leaf's name is under it, and any other is on the side away from its parent.
    """
    sheet, places = Sheet(), rows(test2, 1, 43, 50)
    parents = tree_array(test2, 1)
    for a, b in test2:
        sheet.line(places[a], places[b])
    for v, place in places.items():
        is_leaf = sum(v in edge for edge in test2) == 1
        parent = parents[v - 1] or v
        side = 1 if places[parent][0] < places[v][0] else -1
        look = {"r": 8, "root": v == 1, "name": str(v)}
        sheet.put(
            "vertex", place, look | {"nameAt": [0, 19] if is_leaf else [19 * side, -7]}
        )
    return sheet.svg(20, 28)


def finished_abacus() -> str:
    """The end of a run that is made chip by chip."""
    board, tree = Abacus(test1, 8), numbered(test1, 8)
    list(board.moves())
    order = list(map(int, tree["names"]))
    held, won = ([counts[v] for v in order] for counts in (board.held, board.chips))
    position = {"held": held, "won": won, "total": board.total}
    return str(draw("AbacusPicture.draw", tree, position))


def crossings(sheet: Sheet, a: Point, b: Point, down: str, up: str) -> None:
    """The two arrows of an edge, each with the chips that cross it."""
    sheet.arrow(a, b, 22, 22, 6)
    sheet.arrow(b, a, 22, 22, 6)
    slant = (b[0] - a[0]) / (b[1] - a[1]) * 11
    sheet.text(shift(between(a, b), -13, slant), down, 16, text_anchor="end")
    sheet.text(shift(between(a, b), 13, -slant), up, 16, text_anchor="start")


def parent_array() -> str:
    """Each vertex of test1 stands over its own entry of the array."""
    depths, sheet = rows(test1, 8, 1, 52), Sheet()
    places = {v: (46.0 * v, y) for v, (_, y) in depths.items()}
    for v, parent in enumerate(tree_array(test1, 8), start=1):
        cell = (places[v][0], 216)
        sheet.line(places[v], shift(cell, 0, -18), dashed=True)
        sheet.put("plate", cell, 46, 36, {"fill": "none", "stroke": "currentColor"})
        sheet.text(cell, parent, 19, font_weight="bold")
        sheet.text(shift(cell, 0, 30), v)
        if parent:
            sheet.arrow(places[v], places[parent], 12, 16)
    for v, place in places.items():
        look = {"r": 11, "root": v == 8, "name": str(v), "nameAt": [19, 10]}
        sheet.put("vertex", place, look)
    sheet.text((-6, 216), "parent")
    sheet.text((-6, 246), "vertex")
    return sheet.svg(sides=26, ends=18)


def files() -> dict[str, str]:
    return {
        "binary": plain(BINARY, 1, rows(BINARY, 1, 30, 52), named=False).svg(16),
        "test1": plain(test1, 8, rows(test1, 8, 56, 52)).svg(),
        "test2": larger_tree(),
        "abacus": finished_abacus(),
        "parents": parent_array(),
    }
