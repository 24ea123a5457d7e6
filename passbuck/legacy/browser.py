"""What the own-tree pages of earlier releases called. Today's calls `cli.own_tree`."""

import json
from contextlib import suppress
from itertools import islice

from passbuck.cli import own_tree
from passbuck.common.text import printable, table_row
from passbuck.errors import PassBuckError
from passbuck.reading.parsing import find_root
from passbuck.reading.recognition import parse
from passbuck.showing.drawing import to_dot
from passbuck.showing.output import exact_report
from passbuck.solver.solution import solve


SHOWN, DIGITS = 300, 200


def for_board(text: str, root: str, input_format: str, suggested: bool) -> str:
    """Today's reply, for the pages of 0.2.0 and 0.3.0.

    A `suggested` root is left over from another tree. It gives way to the text's own,
    and to the first vertex if it is not there.
    """
    if suggested and not takes_root(text, root, input_format):
        root = ""
    return own_tree.for_board(text, root, input_format)


def takes_root(text: str, root: str, input_format: str) -> bool:
    """Whether the text's first graph has this vertex, and no root of its own."""
    with suppress(PassBuckError):
        graph = next(parse(text, {"input_format": input_format}))
        return not graph.root and root in graph.nodes
    return False


def answer(text: str, root: str = "", input_format: str = "") -> str:
    """JSON with the table and the DOT of the first graph, or with an error.

    The page of 0.1.0 called it.
    """
    names: list[str] = []
    try:
        graphs = parse(text, {"input_format": input_format, "root": root})
        graph, *more = islice(graphs, 2)
        names = graph.nodes
        root = find_root(graph, root) if root else graph.root or names[0]
        report = exact_report(solve(graph, root), names, root)
    except PassBuckError as error:
        return json.dumps({"error": printable(error), "vertices": names[:SHOWN]})
    notes = list(graph.notes)
    if more:
        notes.append("only the first graph is shown")
    small = len(names) <= SHOWN and len(graph.edges) <= 2 * SHOWN
    if not small:
        notes.append(f"too large to draw here; the table stops at {SHOWN} vertices")
    return json.dumps(
        {
            "vertices": names[:SHOWN],
            "figures": own_tree.figures(report, DIGITS),
            "rows": [
                table_row(v, n, p, DIGITS) for v, n, p in islice(report.rows, SHOWN)
            ],
            "dot": to_dot(graph, root) if small else None,
            "notes": notes,
        }
    )
