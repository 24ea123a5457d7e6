"""The still figures that say why: chips give chances, and the two theorems hold."""

import math
from typing import Any

from networkx import star_graph

from passbuck import run_abacus, solve
from passbuck.examples import test1
from tools.site.drawing.figures import THREE, plain
from tools.site.drawing.ink import (
    Point,
    Sheet,
    between,
    call,
    draw,
    numbered,
    rows,
    shift,
)


BOLD: dict[str, Any] = {"font_weight": "bold"}
LEFT = {"text_anchor": "start"}


def carrying(sheet: Sheet, a: Point, b: Point, chips: int, *ends: int) -> None:
    """An arrow, with the chips that crossed it. `ends` are as for `Sheet.arrow`."""
    start, end, gap = ends
    sheet.arrow(a, b, start, end, gap)
    a, b = call(["Svg.lane", [a, b], gap])[0]
    length = abs(complex(*a) - complex(*b))
    middle = (start + length - end - 8) / 2
    for i in range(chips):
        along = middle + 15 * (i - (chips - 1) / 2)
        sheet.put("chip", between(a, b, along / length), 6.5)


def even_shares() -> str:
    """The whole of the three players' run, on one board."""
    sheet, run = Sheet(), run_abacus(THREE, "A")
    places: dict[Any, Point] = {"A": (0, 0), "B": (-112, 124), "C": (112, 124)}
    boxes = {"A": (132, 0), "B": (-112, 200), "C": (112, 200)}
    carrying(sheet, (0, -104), places["A"], run.total, 0, 25, 0)
    sheet.points.append((0, -96))
    sheet.text((16, -70), f"{run.total} chips added", 15, **LEFT)
    for a, b in [*THREE, *(edge[::-1] for edge in THREE)]:
        carrying(sheet, places[a], places[b], run.chips[a], 20, 20, 11)
    for v, place in places.items():
        carrying(sheet, place, boxes[v], run.chips[v], 20, 15, 0)
        sheet.put("winnings", boxes[v], str(run.chips[v]), 17)
        sheet.put("vertex", place, {"r": 19, "root": v == "A"})
        sheet.text(shift(place, 32 if v == "C" else -32, 0), v, 16, **BOLD)
        sheet.text(shift(boxes[v], 0, 28), f"{run.chips[v]} of {run.total}, so", 15)
        share = run.probabilities[v]
        sheet.text(shift(boxes[v], 0, 47), f"chance {share}", 15, **BOLD)
    chips = run.chips
    notes = {
        (-100, -66): [
            f"A gets {run.total} + {chips['B']} + {chips['C']},",
            f"and sends {chips['A']}",
        ],
        (0, 150): [f"B and C each get {chips['A']},", f"and send {chips['B']}"],
    }
    for place, lines in notes.items():
        for i, words in enumerate([*lines, "along each arrow"]):
            sheet.text(shift(place, 0, 19 * i), words, 15)
    return sheet.svg(64, 14)


def accounts(width: int) -> str:
    """Theorem 3.4 at vertex 4 of test1."""
    sheet, tree = Sheet(), numbered(test1, 8)
    s = solve([edge for edge in test1 if edge[0] == 4], 4)
    fires, arrows = s.restoration_number, len(s.chips) + 1
    back = s.total - fires
    out = f"Vertex 4 fires {fires} times, on {arrows} arrows: {arrows * fires} out"
    sheet.text((0, 0), out, 15, **LEFT, **BOLD)
    bars = draw("AccountsPicture.bars", tree, tree["names"].index("4"), width)
    sheet.calls.append(["Svg.at", (0, 16), bars])
    rest = f"{arrows * fires} − {back} = {s.period}"
    sheet.text((0, 132), f"As many must come in, so P = {rest}", 15, **LEFT, **BOLD)
    sheet.points.append((width, 0))
    return sheet.svg(2, 14)


def scaling(width: int) -> str:
    """Theorem 3.5 at the root of test1."""
    places = rows(test1, 8, 76, 40)
    places = {v: shift(p, width / 2 - places[8][0], -264) for v, p in places.items()}
    places[8] = shift(places[8], 0, -30)
    sheet, lcm = plain(test1, 8, places), solve(test1, 8).restoration_number
    left, right = solve(test1[2:5], 4), solve(test1[5:], 7)
    unit, periods = width / lcm, [left.period or 0, right.period or 0]
    sheet.text((0, -108), "firings of the root", 15, **LEFT)
    sheet.arrow((0, -90), (width, -90), 0, 0)
    sheet.text((width, -108), f"first together at {lcm}", 15, text_anchor="end", **BOLD)
    sheet.line((width, -90), (width, 0), dashed=True)
    sheet.calls.append(["TilesPicture.rows", (0, 0), unit, periods, lcm])
    for side, v, s, period, boxes, words in [
        ("Left", 4, left, periods[0], -29, -58),
        ("Right", 7, right, periods[1], 57, 86),
    ]:
        sheet.put("period", between(places[8], places[v]), f"P = {period}")
        rounds, won = lcm // period, s.chips[v]
        for i in range(rounds):
            sheet.put("winnings", ((i + 0.5) * period * unit, boxes), str(won), 14)
        wins = f"vertex {v} wins {rounds} × {won} = {rounds * won}"
        sheet.text(
            (0, words), f"{side}: {rounds} rounds, so {wins}", 15, **LEFT, **BOLD
        )
    return sheet.svg(4, 18)


def shared_factor(width: int) -> str:
    sheet = Sheet()
    # Subtrees with two leaves and with four.
    periods = [solve(star_graph(leaves), 0).period or 0 for leaves in (2, 4)]
    lcm = math.lcm(*periods)
    product = periods[0] * periods[1]
    unit = width / product
    sheet.calls.append(["TilesPicture.rows", (0, 0), unit, periods, lcm, product])
    for period, y in zip(periods, (-30, 58)):
        for end in range(period, product + 1, period):
            sheet.text((end * unit, y), end, **(BOLD if end == lcm else {}))
    sheet.text((lcm * unit, -54), "the ends first meet", 15, **BOLD)
    sheet.points.append((0, 0))
    return sheet.svg(10, 12)


def files() -> dict[str, str]:
    made = {"shares": even_shares()}
    figures = {"accounts": accounts, "scaling": scaling, "lcm": shared_factor}
    for name, figure in figures.items():
        made |= {name: figure(560), f"{name}-narrow": figure(360)}
    return made
