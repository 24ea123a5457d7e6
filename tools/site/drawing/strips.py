"""Runs of the abacus, made by the package, as strips of boards.

Each has a wide form and a narrow one, which differ in how many boards stand in a row.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from passbuck import Abacus
from passbuck.examples import test1
from tools.site.drawing.figures import THREE
from tools.site.drawing.ink import Point, Sheet, colours, shift


BOLD: dict[str, Any] = {"font_weight": "bold"}


class Sight(NamedTuple):
    """A board, and the vertices that have fired since the one before."""

    held: dict[Any, int]
    won: dict[Any, int]
    fired: list[Any]


def each_move(board: Abacus) -> Iterator[Sight]:
    yield Sight(dict(board.held), dict(board.chips), [])
    for kind, v in board.moves():
        yield Sight(dict(board.held), dict(board.chips), [v] if kind == "fire" else [])


def each_rest(edges: list[Any], parent: int) -> Iterator[Sight]:
    """A subtree that hangs from `parent`, at rest after each chip from there."""
    board = Abacus(edges, parent)
    fired: list[Any] = []
    yield Sight(dict(board.held), dict(board.chips), [])
    for kind, v in board.moves():
        fired += [v] if kind == "fire" else []
        if fired and not board.ready():
            yield Sight(dict(board.held), dict(board.chips), fired[1:])
            fired = []


def cells(sheet: Sheet, count: int, columns: int, size: Point) -> Iterator[Point]:
    """The top middle of each board's cell. The first and the last are framed alike."""
    width, height = size
    for i in range(count):
        top = (width * (i % columns + 0.5), (height + 8) * (i // columns))
        is_end = i in (0, count - 1)
        edge = {"stroke": "currentColor" if is_end else colours()["line"]}
        look = edge | {"rx": 8, "fill": "none", "stroke-width": 2.4 if is_end else 0.7}
        sheet.put("plate", shift(top, 0, height / 2), width - 6, height, look)
        sheet.points += [shift(top, -width / 2, 0), shift(top, width / 2, height)]
        yield top


def three_players(columns: int) -> str:
    sheet, board = Sheet(), Abacus(THREE, "A")
    sights = list(each_move(board))
    tops = list(cells(sheet, len(sights), columns, (122, 202)))
    for i, (top, sight) in enumerate(zip(tops, sights)):
        title = f"{i}. {sight.fired[0]} fires" if sight.fired else f"{i}. add a chip"
        sheet.text(shift(top, 0, 16), title if i else "start", **BOLD)
        spots = {"A": (-4, 64), "B": (-25, 124), "C": (25, 124)}
        places = {v: shift(top, *spot) for v, spot in spots.items()}
        boxes = {v: shift(places[v], 0, 40) for v in "BC"}
        boxes["A"] = shift(places["A"], 45, 0)
        for a, b in THREE:
            if mover := {a, b}.intersection(sight.fired):
                a, b = (a, b) if a in mover else (b, a)
                sheet.arrow(places[a], places[b], 16, 18, colour="chip")
            else:
                sheet.line(places[a], places[b])
        if i and not sight.fired:
            sheet.arrow(shift(top, -4, 27), places["A"], 0, 21, colour="chip")
        for v, place in places.items():
            if v in sight.fired:
                sheet.arrow(place, boxes[v], 15, 12, colour="chip")
            look = {"r": 19 if v == "A" else 15, "root": v == "A", "name": v}
            beside = {"nameAt": {"A": (-31, 0), "B": (-23, 0), "C": (23, 0)}[v]}
            holds = {"held": sight.held[v], "slots": board.critical[v] + 1}
            sheet.put("vertex", place, look | beside | holds)
            sheet.put("winnings", boxes[v], str(sight.won[v]), 14)
    sheet.text(shift(tops[0], 0, 189), "critical loading", **BOLD)
    sheet.text(shift(tops[-1], 0, 189), "critical again", **BOLD)
    return sheet.svg(0, 3)


def subtree_board(sheet: Sheet, top: Point, v: int, sight: Sight, is_fed: bool) -> None:
    """The vertex v, over any leaves that it has, with its winnings."""
    leaves, place = [u for u in sight.held if u < v], shift(top, -8, 74)
    r, above = 24 if leaves else 18, shift(place, 0, -44)
    for i, leaf in enumerate(leaves):
        below = shift(top, 36 * (i - 1), 138)
        if leaf in sight.fired:
            sheet.arrow(place, below, r, 14, 4, colour="chip")
            sheet.arrow(below, place, 14, r, 4, colour="chip")
        elif v in sight.fired:
            sheet.arrow(place, below, r, 14, colour="chip")
        else:
            sheet.line(place, below)
        look = {"r": 14, "name": str(leaf), "nameAt": (0, 24), "slots": 2}
        sheet.put("vertex", below, look | {"held": sight.held[leaf]})
    look = {"r": r, "name": str(v), "slots": len(leaves) + 2}
    sheet.put("vertex", place, look | {"held": sight.held[v]})
    if is_fed:
        sheet.arrow(above, place, 0, r, 6, colour="chip")
    if v in sight.fired:
        sheet.arrow(place, above, r, 0, 6, colour="chip")
        sheet.arrow(place, shift(place, 48, 0), r, 12, colour="chip")
    sheet.put("winnings", shift(place, 48, 0), str(sight.won[v]), 14)


def repeating(edges: list[Any], parent: int, v: int, columns: int) -> str:
    """The subtree at v, for one period."""
    sheet, sights = Sheet(), list(each_rest(edges, parent))
    period, height = len(sights) - 1, 196 if len(edges) > 1 else 122
    width = 140 if columns > 3 else 122
    tops = list(cells(sheet, len(sights), columns, (width, height)))
    for chips, (top, sight) in enumerate(zip(tops, sights)):
        if chips:
            sheet.put("period", shift(top, 0, 18), f"parent: chip {chips}", 110)
        else:
            sheet.text(shift(top, 0, 18), "start", **BOLD)
        subtree_board(sheet, top, v, sight, is_fed=chips > 0)
        if chips in (0, period):
            again = "critical again" if chips else "critical loading"
            sheet.text(shift(top, 0, height - 14), again, **BOLD)
        if v in sight.fired:
            who = (
                f"{v} and leaves fire" if len(sight.fired) > 1 else f"vertex {v} fires"
            )
            sheet.text(shift(top, 0, height - 14), who)
    corner = (34, tops[-1][1] + height + 24)
    sheet.put("period", corner, f"P = {period}")
    sheet.put("winnings", shift(corner, 0, 30), f"R = {sights[-1].won[v]}", 15)
    for y, words in [
        (0, "chips sent by the parent, until it repeats"),
        (30, f"won by vertex {v} in that time"),
    ]:
        sheet.text(shift(corner, 36, y), words, 15, text_anchor="start")
    sheet.points.append(shift(corner, 0, 42))
    return sheet.svg(0, 3)


def files() -> dict[str, str]:
    left = [edge for edge in test1 if 4 in edge]
    strips: dict[str, tuple[Callable[[int], str], int]] = {
        "moves": (three_players, 5),
        "subtree": (partial(repeating, left, 8, 4), 4),
    }
    made = {"leaf": repeating([(4, 1)], 4, 1, 3)}
    for name, (strip, columns) in strips.items():
        made |= {name: strip(columns), f"{name}-narrow": strip(3)}
    return made
