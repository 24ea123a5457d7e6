# Tangled from docs/tool/headers.md. Do not edit. [c0c19a38]
"""Tell the title and the header of an edge list from its edges."""

import re
from collections.abc import Iterable

from passbuck.parsing import NUMBER, at
from passbuck.rows import Row


ENDS = re.compile(
    r"(source|target|src|dst|dest|destination|origin|from|to|parent|child|start|end"
    r"|head|tail|ancestor|descendant|manager|employee)(node|vertex)?(id|name)?"
)
WEAK = re.compile(r"(node|vertex|id|name|label)(id)?[abuv12]?|[uv]|v[12]")


def plain(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell.lower())


def end_columns(row: Row, patterns: Iterable[re.Pattern[str]]) -> list[int]:
    words = list(enumerate(map(plain, row.cells)))
    return sorted([i for p in patterns for i, word in words if p.fullmatch(word)][:2])


def usual_columns(header: Row | None) -> list[int]:
    """Those that the header names as the ends, or else the first two with titles."""
    if header and len(ends := end_columns(header, [ENDS, WEAK])) == 2:
        return ends
    titled = [i for i, cell in enumerate(header.cells) if cell] if header else []
    return titled[:2] if len(titled) > 1 else [0, 1]


def find_header(rows: list[Row], told: bool | None, notes: list[str]) -> int | None:
    """Which row is the header, if any."""
    if told is False:
        return None
    for i, row in enumerate(rows[:10]):
        ends, sure = end_columns(row, [ENDS, WEAK]), len(end_columns(row, [ENDS])) == 2
        if len(ends) < 2 or (row is rows[-1] and (i or not sure)):
            continue
        if told or not recurs([row.cells[c] for c in ends], rows, row):
            if not (told or sure):
                notes.append(f"line {row.line} is a header; if not, give --no-header")
            return i
        if sure and i == 0:
            raise at(row.line, "this may be an edge; give --header or --no-header")
    first = next((i for i, row in enumerate(rows) if sum(map(bool, row.cells)) > 1), 0)
    row, body = rows[first], rows[first + 1 :]
    if told or (body and not row.cells[0] and body[0].cells[0] in ("0", "1")):
        return first
    if body and not recurs(row.cells[:2], rows, row):
        if any(stands_over_numbers(row, body, c) for c in range(len(row.cells))):
            notes.append(f"line {row.line} is a header; if not, give --no-header")
            return first
        notes.append(f"line {row.line} joins nothing else; if a header, give --header")
    return None


def recurs(cells: list[str], rows: list[Row], row: Row) -> bool:
    wanted = set(cells) - {""}
    return any(
        other is not row and not wanted.isdisjoint(other.cells) for other in rows
    )


def stands_over_numbers(row: Row, body: list[Row], column: int) -> bool:
    cells = ("".join(other.cells[column : column + 1]) for other in body)
    return not NUMBER.fullmatch(row.cells[column]) and all(map(NUMBER.fullmatch, cells))


def is_title(row: Row, rows: list[Row], delimiter: str) -> bool:
    if not any(row.cells[1:]):
        return len(row.cells) == 1 or not recurs(row.cells, rows, row)
    prose = delimiter == " " and len(row.cells) > max(2, len(rows[-1].cells))
    return prose and not recurs(row.cells[:2], rows, row)


def behead(
    rows: list[Row], delimiter: str, told: bool | None, notes: list[str]
) -> tuple[Row | None, list[Row]]:
    """The header, if there is one, and the rows of edges."""
    top = 0
    while top < min(3, len(rows) - 1) and is_title(rows[top], rows, delimiter):
        top += 1
    found = find_header(rows[top:], told, notes)
    top += found or 0
    notes += [f"skipped line {row.line} as a title" for row in rows[:top]]
    if found is None:
        return None, rows[top:]
    if top == len(rows) - 1:
        raise at(rows[top].line, "a header has no edges under it; or give --no-header")
    return rows[top], rows[top + 1 :]
