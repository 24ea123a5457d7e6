"""What the book's own-tree page asks of the package, which it runs under Pyodide."""

import json
from itertools import islice

from passbuck.common.text import brief, printable, table_row
from passbuck.errors import PassBuckError
from passbuck.reading.parsing import find_root
from passbuck.reading.recognition import parse, summary
from passbuck.showing.drawing import to_dot
from passbuck.showing.output import exact_report
from passbuck.solver.solution import solve


SHOWN, DIGITS = 300, 200


def answer(text: str, root: str = "", input_format: str = "") -> str:
    """JSON with the table and the drawing of the first graph, or with an error.

    A pasted edge list has no root, so its first vertex stands in until one is chosen.
    """
    names: list[str] = []
    try:
        graph, *more = islice(parse(text, {"input_format": input_format}), 2)
        names = graph.nodes
        root = find_root(graph, root) if root else graph.root or names[0]
        report = exact_report(solve(graph, root), names, root)
    except PassBuckError as error:
        return json.dumps({"error": printable(error), "vertices": names[:SHOWN]})
    notes = [*graph.notes, *["only the first graph is shown"] * len(more)]
    small = len(names) <= SHOWN and len(graph.edges) <= 2 * SHOWN
    if not small:
        notes.append(f"too large to draw here; the table stops at {SHOWN} vertices")
    figures = {
        name.replace("_", " "): brief(x, DIGITS) if type(x) is int else printable(x)
        for name, x in report.figures.items()
        if x is not None
    }
    return json.dumps(
        {
            "vertices": names[:SHOWN],
            "figures": figures,
            "rows": [
                table_row(v, n, p, DIGITS) for v, n, p in islice(report.rows, SHOWN)
            ],
            "dot": to_dot(graph, root) if small else None,
            "notes": notes,
            "read": summary(graph),
        }
    )
