"""Write results as a table, CSV or JSON.

A result is first made into a Report. Each format turns that into a stream of text, so
nothing holds a large table whole.
"""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from math import log10
from typing import Any, NamedTuple
from unicodedata import combining, east_asian_width

from passbuck.common.text import (
    COLUMNS,
    ROWS,
    decimal,
    digits,
    logarithm,
    printable,
    table_row,
)
from passbuck.errors import TooLargeError
from passbuck.solver.solution import Solution
from passbuck.witnesses.giant_steps import AbacusRun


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
    if len(names) > 10_000:
        return rows
    if all(re.fullmatch(r"-?[0-9]{1,18}", name) for name in names):
        names = sorted(names, key=int)
    place = {name: i for i, name in enumerate(names)}
    return sorted(rows, key=lambda row: place[row[0]])


def exact_report(result: Solution | AbacusRun, names: list[str], root: str) -> Report:
    """A row of chips and chance for each vertex."""
    figures = {"root": root, "total": result.total}
    figures["restoration_number"] = result.chips[root]
    if isinstance(result, Solution):
        figures["period"] = result.period
    entries = zip(result.chips.items(), result.probabilities.values())
    rows = ((v, chips, chance) for (v, chips), chance in entries)
    return Report(figures, COLUMNS, in_order(rows, names), len(names))


def float_report(logs: dict[str, float], names: list[str], root: str) -> Report:
    """A row of chance and logarithm for each vertex."""
    rows = in_order(((v, 10**log, log) for v, log in logs.items()), names)
    return Report({"root": root}, ("vertex", "probability", "log10"), rows, len(names))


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


def as_table(report: Report, number: int) -> Iterator[str]:
    """The first rows and the ends of long numbers, saying when either was cut."""
    shown = [
        table_row(*row)
        if report.columns == COLUMNS
        else [printable(row[0], 40), decimal(row[2]), f"{row[2]:.6f}"]
        for row in islice(report.rows, ROWS)
    ]
    yield "\n" * (number > 1)
    for name, value in report.figures.items():
        text = "none: the graph has a cycle" if value is None else printable(value)
        yield f"{name.replace('_', ' '):<18}  {text}\n"
    yield "\n"
    yield from aligned([list(report.columns), *shown])
    if report.size > ROWS:
        yield f"... and {report.size - ROWS:,} more vertices; --format csv has all.\n"
    if any("..." in cell for row in shown for cell in row):
        yield "Long entries are shortened; --format csv has them in full.\n"


MAX_OUTPUT = 10**10


def in_full(report: Report) -> Iterator[list[Any]]:
    """The rows with every digit.

    Their size is estimated first, at three long numbers for each vertex.
    """
    if report.columns != COLUMNS:
        return map(list, report.rows)
    size = 3 * report.size * log10(report.figures["total"])
    if size > MAX_OUTPUT:
        raise TooLargeError(
            f"the exact table would take up to {size / 1e9:,.0f} GB, and the limit is "
            f"{MAX_OUTPUT // 10**9}; use --float, or --format table"
        )
    return ([v, digits(n), digits(p), decimal(logarithm(p))] for v, n, p in report.rows)


def as_json(report: Report, number: int) -> Iterator[str]:
    """One line. Whole numbers are strings, which most readers leave unrounded."""
    rows = in_full(report)
    figures = {k: digits(x) if type(x) is int else x for k, x in report.figures.items()}
    yield json.dumps(figures)[:-1] + ', "vertices": ['
    for i, row in enumerate(rows):
        yield ", " * (i > 0) + json.dumps(dict(zip(report.columns[:3], row)))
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
    rows = in_full(report)
    if number == 1:
        yield ",".join([*report.columns, "graph"]) + "\n"
    for name, *numbers in rows:
        yield ",".join([csv_name(name), *map(str, numbers), str(number)]) + "\n"


WRITERS = {"table": as_table, "csv": as_csv, "json": as_json}
