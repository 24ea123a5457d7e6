# Tangled from docs/tool/edge-lists.md. Do not edit. [ec03d864]
"""Read edge lists and CSV."""

import re
from collections.abc import Iterator, Sequence
from math import inf

from passbuck.errors import ReadError, show
from passbuck.graph import Graph
from passbuck.headers import behead, plain, usual_columns
from passbuck.parsing import NUMBER, Options, at, finish
from passbuck.rows import Row, split_rows


TAG = re.compile(r"[#%][^\s#%]")


def drop_comments(rows: list[Row], notes: list[str]) -> list[Row]:
    if not any(row.marked for row in rows):
        return rows
    names = {cell for row in rows if not row.marked for cell in row.cells[:2]}
    width = max((len(row.cells) for row in rows if not row.marked), default=inf)
    tags = {
        row.line: row.cells[:2]
        for row in rows
        if row.marked and len(row.cells) > 1 and all(map(TAG.match, row.cells[:2]))
    }
    names.update(*tags.values())
    kept = []
    for row in rows:
        if not row.marked or (len(row.cells) > 1 and row.cells[0] in names):
            kept.append(row)
        elif 1 < len(row.cells) <= width and row.cells[1] and row.cells[1] in names:
            if TAG.match(row.cells[0]):
                raise at(
                    row.line,
                    f"{show(row.cells[0])} may be a name or a comment; give "
                    f"--comments '' if a name, or --comments '{row.cells[0][0]}'",
                )
            notes.append(f"line {row.line} is a comment; if not, give --comments ''")
    return kept


def check_widths(body: list[Row], header: Row | None, delimiter: str) -> None:
    width = len((header or body[0]).cells)
    for line, cells, _, _ in body:
        words = delimiter == " " and not header and len(cells) > 2
        if any(cells[width:]) or (words and not all(map(NUMBER.fullmatch, cells[2:]))):
            raise at(
                line,
                "there is more here than two names; quote a name that holds the "
                "delimiter, or give --delimiter, or --columns to ignore the rest",
            )
        if not header and any(body[0].cells[max(2, len(cells)) :]):
            raise at(line, "the rows differ in length; --columns 1,2 ignores the rest")
    cells = [cell for row in body[:100] for cell in row.cells]
    if len(body) == width > 2 and set(cells) <= {"0", "1"}:
        raise at(body[0].line, "this is an adjacency matrix; list the edges instead")


def chosen_columns(wanted: Sequence[str | int], header: Row | None) -> list[int]:
    titles = [cell.lower() for cell in header.cells] if header else []
    columns = []
    for name in map(str, wanted):
        if name.lower() in titles and not name.isdecimal():
            columns.append(titles.index(name.lower()))
        elif re.fullmatch("[1-9][0-9]{0,5}", name):
            columns.append(int(name) - 1)
    if len(wanted) != 2 or len(set(columns)) != 2:
        raise ReadError(f"--columns takes two titles or numbers, not {show(wanted)}")
    return columns


def collect(
    body: list[Row], columns: list[int], header: Row | None
) -> tuple[list[tuple[str, str]], list[str]]:
    """The edges, and the vertices that have no parent."""
    titles = [plain(cell) for cell in header.cells] if header else []
    orphan = [any(t.startswith("parent") for t in titles[c : c + 1]) for c in columns]
    (i, j), edges, roots = columns, [], []
    for line, cells, _, _ in body:
        a = cells[i] if i < len(cells) else ""
        b = cells[j] if j < len(cells) else ""
        if a and b:
            edges.append((a, b))
        elif (a or b) and orphan == [not a, not b]:
            roots.append(a or b)
        else:
            raise at(
                line,
                f"expected two names, found {show(cells)}; --delimiter, --columns "
                "or --input-format may help",
            )
    return edges, roots


def parse_edges(text: str, options: Options) -> Iterator[Graph]:
    rows, delimiter = split_rows(text, options)
    notes: list[str] = []
    if options.get("comments") is None:
        rows = drop_comments(rows, notes)
    else:
        rows = [row for row in rows if not row.marked]
    if not rows:
        return
    header, body = behead(rows, delimiter, options.get("header"), notes)
    if wanted := options.get("columns"):
        columns = chosen_columns(wanted, header)
    else:
        check_widths(body, header, delimiter)
        columns = usual_columns(header)
    edges, roots = collect(body, columns, header)
    extra = (
        cell for row in body for c, cell in enumerate(row.cells) if c not in columns
    )
    weighted = any(row.weighted for row in body) or any(extra)
    root = roots[0] if len(roots) == 1 else None
    yield finish(roots, edges, root, weighted=weighted, notes=notes)
