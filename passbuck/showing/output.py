"""Write results as a table, CSV or JSON.

A result is first made into a Report. Each format turns that into a stream of text, so
nothing holds a large table whole.
"""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import islice, repeat
from math import ceil, floor, log10
from typing import Any, NamedTuple
from unicodedata import combining, east_asian_width

from passbuck.common.patterns import possessive
from passbuck.common.text import (
    COLUMNS,
    NAME_WIDTH,
    ROWS,
    decimal,
    digits,
    logarithm,
    printable,
    table_row,
)
from passbuck.errors import TooLargeError
from passbuck.solver.filling import unfilled
from passbuck.solver.passes import SHORT
from passbuck.solver.solution import Solution
from passbuck.witnesses.giant_steps import AbacusRun


WHOLE_NUMBER = re.compile(r"-?[0-9]{1,18}")
FLOAT_COLUMNS = ("vertex", "probability", "log10")
MAX_SORTED = 10_000
MAX_PLACES = 15  # The decimal digits that a float is sure to hold.


class Report(NamedTuple):
    """Figures about the whole graph, and a stream of `size` rows."""

    figures: dict[str, Any]
    columns: tuple[str, ...]
    rows: Iterable[tuple[Any, ...]]
    size: int


def in_order(rows: Iterable[tuple[Any, ...]], names: list[str]) -> Iterable[Any]:
    """The rows by number if the names are numbers, or else as the file had them.

    Sorting needs all the rows at once, so a large result stays as the solver made it.
    """
    if len(names) > MAX_SORTED:
        return rows
    if all(map(WHOLE_NUMBER.fullmatch, names)):
        names = sorted(names, key=int)
    place = {name: i for i, name in enumerate(names)}
    return sorted(rows, key=lambda row: place[row[0]])


def exact_report(result: Solution | AbacusRun, names: list[str], root: str) -> Report:
    """A row of chips and chance for each vertex."""
    figures = {"root": root, "total": result.total}
    if isinstance(result, Solution):
        figures["restoration_number"] = result.restoration_number
        figures["period"] = result.period
        result = unfilled(result)
    else:
        figures["restoration_number"] = result.chips[root]
    chips, total = result.chips.items(), result.total
    if total < SHORT:  # Then a gcd is cheaper than a second way down.
        rows = ((v, n, Fraction(n, total)) for v, n in chips)
    else:
        rows = ((v, n, p) for (v, n), p in zip(chips, result.probabilities.values()))
    return Report(figures, COLUMNS, in_order(rows, names), len(names))


def tree_report(
    labels: list[str], logs: list[float], names: list[str], root: str
) -> Report:
    """A row of chance and logarithm for each vertex of a tree."""
    rows = zip(labels, map(pow, repeat(10.0), logs), logs)
    return Report({"root": root}, FLOAT_COLUMNS, in_order(rows, names), len(names))


def bounded_report(
    labels: list[str], logs: list[float], names: list[str], root: str, bound: float
) -> Report:
    """Rows for a graph with cycles, with no digit that the error could swamp.

    The bound is stated as the next power of ten, which is the last place kept. A
    logarithm has one place fewer than its chance has figures.
    """
    places = min(MAX_PLACES, -ceil(log10(bound)))

    def row(name: str, log: float) -> tuple[str, float, float | None]:
        if log < -places:
            return name, 0.0, None
        return name, round(10**log, places), round(log, floor(log) + places)

    figures = {"root": root, "error_bound": float(f"1e-{places}")}
    return Report(
        figures, FLOAT_COLUMNS, in_order(map(row, labels, logs), names), len(names)
    )


def width(text: str) -> int:
    """The columns that text takes in a terminal: two for many East Asian letters."""
    return sum(1 + (east_asian_width(c) in "WF") - bool(combining(c)) for c in text)


def aligned(rows: list[list[str]]) -> Iterator[str]:
    """Lines with the first column set left, and the others right."""
    widths = [max(map(width, column)) for column in zip(*rows)]
    for row in rows:
        gaps = [" " * (most - width(cell)) for cell, most in zip(row, widths)]
        right = "".join(f"  {gap}{cell}" for gap, cell in zip(gaps[1:], row[1:]))
        yield f"{row[0]}{gaps[0]}{right}\n"


def float_row(report: Report, name: str, chance: float, log: float | None) -> list[str]:
    """Six figures, or fewer if the row has been rounded to fewer."""
    if "error_bound" not in report.figures and log is not None:
        return [printable(name, NAME_WIDTH), decimal(log), f"{log:.6f}"]
    return [
        printable(name, NAME_WIDTH),
        f"{chance:.6g}",
        "" if log is None else str(round(log, 6)),
    ]


def as_table(report: Report, number: int) -> Iterator[str]:
    """The first rows and the ends of long numbers, saying when either was cut."""
    shown = [
        table_row(*row) if report.columns == COLUMNS else float_row(report, *row)
        for row in islice(report.rows, ROWS)
    ]
    if number > 1:
        yield "\n"
    for name, value in report.figures.items():
        text = "none: the graph has a cycle" if value is None else printable(value)
        yield f"{name.replace('_', ' '):<18}  {text}\n"
    yield "\n"
    yield from aligned([list(report.columns), *shown])
    if report.size > ROWS:
        yield f"... and {report.size - ROWS:,} more vertices; --format csv has all.\n"
    if any("..." in cell for row in shown for cell in row):
        yield "Long entries are shortened; --format csv has them in full.\n"


MAX_OUTPUT = 10**10  # In bytes.


def in_full(report: Report, decimals: bool = True) -> Iterator[Sequence[Any]]:
    """The rows with every digit.

    Their size is estimated first, at three long numbers for each vertex.
    """
    if report.columns != COLUMNS:
        return iter(report.rows)
    size = 3 * report.size * log10(report.figures["total"])
    if size > MAX_OUTPUT:
        raise TooLargeError(
            f"the exact table would take up to {size / 1e9:,.0f} GB, and the limit is "
            f"{MAX_OUTPUT // 10**9}; use --float, or --format table"
        )
    text: Callable[[Any], str] = str if report.figures["total"] < SHORT else digits
    return (
        [v, text(n), text(p), decimals and decimal(logarithm(p))]
        for v, n, p in report.rows
    )


def batches(report: Report, decimals: bool = True) -> Iterator[list[Sequence[Any]]]:
    """The rows in full, about a megabyte at a time: one by one is slow."""
    rows = in_full(report, decimals)
    # A name and short cells, and three long numbers at about a digit for three bits.
    row_bytes = 100 + report.figures.get("total", 0).bit_length()
    count = 10**6 // row_bytes + 1
    return iter(lambda: list(islice(rows, count)), [])


def as_json(report: Report, number: int) -> Iterator[str]:
    """One line. Whole numbers are strings, which most readers leave unrounded."""
    pieces, keys = batches(report, decimals=False), report.columns[:3]
    figures = {k: digits(x) if type(x) is int else x for k, x in report.figures.items()}
    yield json.dumps(figures)[:-1] + ', "vertices": ['
    for i, rows in enumerate(pieces):
        if i > 0:
            yield ", "
        yield json.dumps([dict(zip(keys, row)) for row in rows])[1:-1]
    yield "]}\n"


SAFE_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,10}")
MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
NOT_TEXT = re.compile(
    rf"""[\s=+@\#'＝＋－＠-].*                          # a formula or an error value
    | true | false
    | [$€£(]? [\d.] [-+\d.,/:e%\ ]* (\)|[ap]m)?     # a number, a price or a time
    | \d+ [-\ ]? {MONTH} [-\d,\ ]*                  # a date, day first
    | {MONTH} [-\ ]? \d [-\d,\ ]*                   # a date, month first
    """,
    re.IGNORECASE | re.DOTALL | re.VERBOSE,
)


# Names, each ended by a null, that csv_name would certainly leave alone.
PLAIN_NAMES = re.compile(
    possessive(
        rf"(?:(?:(?!true|false|{MONTH})[a-z][\w.-]*+|{SAFE_NUMBER.pattern})\0)*+"
    ),
    re.IGNORECASE | re.ASCII,
)


def csv_name(name: str) -> str:
    """A name as a cell that a spreadsheet keeps as text.

    It would run `=1+1`, and turn `007` or `1/2` into something else, so those get an
    apostrophe. So does a name that starts with one: removing one always restores the
    name.
    """
    if NOT_TEXT.fullmatch(name) and not SAFE_NUMBER.fullmatch(name):
        name = "'" + name
    return (
        '"' + name.replace('"', '""') + '"' if re.search('[",;\t\r\n]', name) else name
    )


def as_csv(report: Report, number: int) -> Iterator[str]:
    """The rows of the graph with this number. Only the first has a header."""
    pieces = batches(report)
    if number == 1:
        yield ",".join([*report.columns, "graph"]) + "\n"
    form = "%s," * len(report.columns) + f"{number}\n"
    for rows in pieces:
        names = "\0".join([row[0] for row in rows]) + "\0"
        if "error_bound" in report.figures or not PLAIN_NAMES.fullmatch(names):
            rows = [
                (csv_name(v), *("" if x is None else x for x in rest))
                for v, *rest in rows
            ]
        yield "".join([form % tuple(row) for row in rows])


WRITERS = {"table": as_table, "csv": as_csv, "json": as_json}
