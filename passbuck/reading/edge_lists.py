"""Read edge lists and CSV."""

import re
from collections.abc import Iterator

from passbuck.common.graph import Graph
from passbuck.errors import ReadError, show
from passbuck.reading.headers import split_header, title_word, usual_columns
from passbuck.reading.parsing import NUMBER, Options, at, finish
from passbuck.reading.rows import Row, split_rows


TAG = re.compile(r"[#%][^\s#%]")


def drop_comments(rows: list[Row], delimiter: str, notes: list[str]) -> list[Row]:
    pairs = [row for row in rows if row.marked and any(row.cells[1:2])]
    unmarked = [row for row in rows if not row.marked]
    if not pairs:
        return unmarked
    tags = [row for row in pairs if all(map(TAG.match, row.cells[:2]))]
    names = {cell for row in unmarked + tags for cell in row.cells[:2]}
    start, width = (unmarked[0].line, len(unmarked[0].cells)) if unmarked else (0, 2)
    for line, (a, b, *rest), _, _ in pairs:
        if a in names or (delimiter == " " and len(rest) + 2 > width):
            continue
        if TAG.match(a) and (b in names or (delimiter != " " and line > start)):
            raise at(
                line,
                f"{show(a)} may be a name or a comment; give --comments '' "
                f"if a name, or --comments '{a[0]}'",
            )
        if b in names or (TAG.match(a) and line > start):
            notes.append(f"line {line} is a comment; if not, give --comments ''")
    edges = {row.line for row in pairs if row.cells[0] in names}
    return [row for row in rows if not row.marked or row.line in edges]


def check_widths(body: list[Row], header: Row | None, delimiter: str) -> None:
    width = len((header or body[0]).cells)
    for line, cells, _, _ in body:
        words = delimiter == " " and not header and len(cells) > 2
        if any(cells[width:]) or (words and not all(map(NUMBER.fullmatch, cells[2:]))):
            raise at(
                line,
                "there is more here than two names; quote a name that holds the "
                "delimiter, start a title with #, or give --delimiter, or --columns "
                "to ignore the rest",
            )
        if not header and any(body[0].cells[max(2, len(cells)) :]):
            cause = (
                "the rows differ in length; if the rest is no edge, give --columns 1,2"
            )
            raise at(line, cause)
    cells = [cell for row in body[:100] for cell in row.cells]
    if len(body) == 1 and len(cells) > 2 and not header and "0" in cells:
        cause = "this may be a parent array; give --input-format parents, or --columns"
        raise at(body[0].line, cause)
    if len(body) == width > 2 and set(cells) <= {"0", "1"}:
        raise at(body[0].line, "this is an adjacency matrix; list the edges instead")


def chosen_columns(wanted: list[str], header: Row | None, first: Row) -> list[int]:
    titles = [cell.lower() for cell in header.cells] if header else []
    columns = []
    for name in wanted:
        if re.fullmatch("[1-9][0-9]{0,5}", name):
            columns.append(int(name) - 1)
        elif name.lower() not in titles:
            raise ReadError(f"--columns: {show(name)} is not among {show(titles)}")
        elif any(first.cells[len(titles) :]):
            raise at(
                first.line, "there are more cells than titles; number the --columns"
            )
        else:
            columns.append(titles.index(name.lower()))
    if len(columns) != 2 or columns[0] == columns[1]:
        raise ReadError(f"--columns takes two titles or numbers, not {show(wanted)}")
    return columns


def collect(
    body: list[Row], columns: list[int], header: Row | None, notes: list[str]
) -> tuple[list[tuple[str, str]], list[str]]:
    """The edges, and the vertices that have no parent."""
    titles = [title_word(cell) for cell in header.cells] if header else []
    orphan = [
        any(t.startswith(("parent", "manager")) for t in titles[c : c + 1])
        for c in columns
    ]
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
    for side in [side for side in (0, 1) if orphan[side] and not roots]:
        if missing := {edge[side] for edge in edges} & {"NA", "NULL", "None", "nan"}:
            notes.append(
                f"{min(missing)} is a vertex; for no parent, leave a cell empty"
            )
    return edges, roots


def parse_edges(text: str, options: Options) -> Iterator[Graph]:
    rows, delimiter = split_rows(text, options)
    notes: list[str] = []
    if options.get("comments") is None:
        rows = drop_comments(rows, delimiter, notes)
    else:
        rows = [row for row in rows if not row.marked]
    if not rows:
        return
    given, told = options.get("columns") or [], options.get("header")
    given = given.split(",") if isinstance(given, str) else given
    wanted = [str(name).strip() for name in given]
    if told is None and not all(map(str.isdecimal, wanted)):
        told = True
    header, body = split_header(rows, delimiter, told, notes)
    if wanted:
        columns = chosen_columns(wanted, header, body[0])
    else:
        check_widths(body, header, delimiter)
        columns = usual_columns(header)
    edges, roots = collect(body, columns, header, notes)
    others = [c for c in range(max(len(row.cells) for row in body)) if c not in columns]
    extra = [
        cell for c in others for row in body for cell in row.cells[c : c + 1] if cell
    ]
    weights = columns == [0, 1] and all(map(NUMBER.fullmatch, extra))
    if extra and not weights and not wanted:
        used = " and ".join(str(c + 1) for c in columns)
        notes.append(f"used only columns {used}; --columns chooses others")
    weighted = any(row.weighted for row in body) or bool(extra and weights)
    root = roots[0] if len(roots) == 1 else None
    yield finish(roots, edges, root, weighted=weighted, notes=notes)
