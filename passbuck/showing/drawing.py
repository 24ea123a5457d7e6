"""Draw a graph shaded by chance of winning, or its abacus, with Graphviz.

Vertices go into the DOT under numbers, so a name appears only inside a label, where it
is escaped.
"""

import struct
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from html import escape
from importlib.util import find_spec
from math import log10, sqrt
from os import PathLike
from pathlib import Path
from shutil import which
from typing import Any

from passbuck.common.graph import (
    Graph,
    GraphLike,
    Neighbours,
    Vertex,
    neighbours,
    parts,
    reach,
)
from passbuck.common.text import NAME_WIDTH, brief, decimal, printable
from passbuck.errors import PassBuckError, TooLargeError
from passbuck.showing.files import write_whole
from passbuck.solver.solution import solve


Counts = Mapping[Vertex, int]
Target = str | PathLike[str]
GREEN, GRAY, PINK, LINE = "#9fdc9c", "#e2e4e6", "#ffc4d4", "#858c93"
ROOT = {"color": "#3d9a4b", "penwidth": "3", "peripheries": "2"}
PINK_HUE, MOST_SATURATION = 0.955, 0.6  # Graphviz reads three numbers as HSV.
MAX_VERTICES, MAX_ABACUS_VERTICES = 5000, 500
MAX_NEATO = 300  # More vertices go to sfdp, Graphviz's springs for large graphs.
MAX_ROW = 300  # A tree with more vertices at one depth goes in rings.
DPI = 96  # Graphviz's own. Its largest drawing is 80 inches each way.
PAGE_PIXELS = 2100  # Seven inches of text, at 300 dots to the inch.
MAX_PIXELS = 80 * DPI


def canvas(kind: str, near: Neighbours, root: Vertex, limit: int) -> Any:
    """A blank `Graph` or `Digraph` whose layout suits this graph.

    A tree goes in rows, or in rings if a row is very long. A graph with cycles has no
    top, and is laid out with springs.
    """
    import graphviz

    n, edges = len(near), sum(map(len, near.values())) // 2
    if n > limit or edges > 2 * limit:
        raise TooLargeError(
            f"this drawing takes up to {limit:,} vertices and {2 * limit:,} edges, and "
            f"the graph has {n:,} and {edges:,}; use solve for a table"
        )
    layout = {}
    if edges >= n:
        layout = {"layout": "neato" if n <= MAX_NEATO else "sfdp", "overlap": "scale"}
        layout["outputorder"] = "edgesfirst"
    elif max(Counter(reach(near, root).values()).values()) > MAX_ROW:
        top = f"v{list(near).index(root)}"
        layout = {"layout": "twopi", "root": top, "overlap": "scale"}
    return getattr(graphviz, kind)(
        graph_attr={"nodesep": "0.25", "ranksep": "0.35", "size": "80,80"} | layout,
        node_attr={"label": r"\N", "fontname": "Helvetica,Arial,sans-serif"}
        | {"style": "filled", "color": LINE, "margin": "0.03"},
        edge_attr={"color": LINE, "arrowsize": "0.6"},
    )


def two_lines(small: object, large: object) -> str:
    """A label, in Graphviz's HTML, that shows both as text."""
    top, bottom = (
        escape(printable(text, NAME_WIDTH)).replace("\\", "\\\\") or " "
        for text in (small, large)
    )
    return f'<<font point-size="10">{top}</font><br/>{bottom}>'


def downwards(near: Neighbours, root: Vertex) -> Iterator[tuple[int, int]]:
    """Each edge once, by number, with the end that is nearer the root first.

    Graphviz then puts the root at the top.
    """
    index = {v: i for i, v in enumerate(near)}
    place = {v: i for i, v in enumerate(reach(near, root))}
    return ((index[v], index[w]) for v in place for w in near[v] if place[v] < place[w])


def add_chances(dot: Any, near: Neighbours, root: Vertex, chips: Counts) -> None:
    """Add the graph, with each vertex shaded by its chance, in the pink of winnings.

    A square root keeps the small chances from all looking white. A chance is a
    fraction while the total has up to four digits, and then has three figures.
    """
    total = sum(chips.values())
    for i, v in enumerate(near):
        log = log10(chips[v]) - log10(total)
        shade = sqrt(chips[v] / chips[root])
        dot.node(
            f"v{i}",
            two_lines(v, f"{chips[v]}/{total}" if total < 10**4 else decimal(log, 3)),
            fillcolor=f"{PINK_HUE} {MOST_SATURATION * shade:.3f} 1.000",
            **(ROOT if v == root else {}),
        )
    dot.edges((f"v{a}", f"v{b}") for a, b in downwards(near, root))


def add_abacus(dot: Any, near: Neighbours, root: Vertex, won: Counts) -> None:
    """Add the augmented graph in the paper's colours, winnings beside their owners."""
    for i, v in enumerate(near):
        colour = GREEN if v == root else GRAY
        with dot.subgraph(graph_attr={"rank": "same"}) as pair:
            pair.node(
                f"v{i}", two_lines(v, len(near[v])), fillcolor=colour, width="0.6"
            )
            pair.node(f"a{i}", brief(won[v]), fillcolor=PINK, shape="box", width="0.5")
            pair.edge(f"v{i}", f"a{i}")
    for a, b in downwards(near, root):
        dot.edge(f"v{a}", f"v{b}")
        dot.edge(f"v{a}", f"v{b}", dir="back")


def to_dot(graph: GraphLike, root: Vertex, *, abacus: bool = False) -> str:
    """DOT for the graph shaded by chance of winning, or for its abacus at the end.

    Raises TooLargeError past 5,000 vertices, or 500 for the abacus, or twice as
    many edges.

    >>> "2/3" in to_dot([("A", "B")], "A")
    True
    """
    graph = Graph(*parts(graph))
    near = neighbours(graph, root)
    dot = (
        canvas("Digraph", near, root, MAX_ABACUS_VERTICES)
        if abacus
        else canvas("Graph", near, root, MAX_VERTICES)
    )
    chips = dict(solve(graph, root).chips.items())
    (add_abacus if abacus else add_chances)(dot, near, root, chips)
    return str(dot.source)


PYGRAPHVIZ = """import sys, pygraphviz
graph = pygraphviz.AGraph(string=sys.stdin.buffer.read().decode())
engine = graph.graph_attr.get("layout") or "dot"
sys.stdout.buffer.write(graph.draw(format=sys.argv[1], prog=engine))"""


def render(source: str, kind: str) -> bytes:
    """The bytes of a drawing, laid out by pygraphviz or else by `dot`.

    Either runs in a process of its own, which keeps its chatter about fonts off the
    terminal, and a crash out of the caller's program. DOT needs neither.
    """
    if kind in ("dot", "gv"):
        return source.encode()
    if find_spec("pygraphviz"):
        command = [sys.executable, "-P", "-c", PYGRAPHVIZ, kind]
    elif dot := which("dot"):
        command = [dot, f"-T{kind}"]
    else:
        raise PassBuckError(
            "SVG, PDF and PNG need a layout engine: in the passbuck folder, run "
            'pip install ".[draw]"; or write a .dot file'
        )
    done = subprocess.run(command, input=source.encode(), capture_output=True)
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise PassBuckError(f"Graphviz failed ({cause}); try a .dot file")
    return done.stdout


def with_setting(source: str, setting: str) -> str:
    """The DOT with one more attribute of the whole graph."""
    return source.removesuffix("}\n") + f"{setting}\n}}\n"


def sharp_png(source: str) -> bytes:
    """A PNG with enough pixels for the width of a page, unless it would be too tall.

    The size is known only after the layout, so a small drawing is made twice.
    """
    png = render(source, "png")
    width, height = struct.unpack_from(">II", png, offset=16)
    scale = min(PAGE_PIXELS / width, MAX_PIXELS / height)
    if scale <= 1:
        return png
    return render(with_setting(source, f"dpi={DPI * scale:.2f}"), "png")


def picture(graph: GraphLike, root: Vertex, path: Target, abacus: bool) -> bytes:
    """The bytes to save under a path, in the format that its extension names."""
    kind = Path(path).suffix.lower()[1:]
    if kind not in ("svg", "pdf", "png", "dot", "gv"):
        raise PassBuckError(
            f"cannot draw to {path}: name a .svg, .pdf, .png or .dot file"
        )
    source = to_dot(graph, root, abacus=abacus)
    if kind == "png":
        return sharp_png(source)
    if kind == "pdf":
        source = with_setting(source, "margin=0")  # It is a figure, and not a page.
    return render(source, kind)


def draw(graph: GraphLike, root: Vertex, path: Target, *, abacus: bool = False) -> None:
    """Save the picture of `to_dot` as SVG, PDF, PNG or DOT, by the path's extension.

    All but DOT need a layout engine: the `draw` extra, or Graphviz's `dot`. A small
    drawing is enlarged in a PNG, to about 2,100 pixels across or 7,680 down.

    >>> from pathlib import Path
    >>> draw([("A", "B")], "A", "mine.dot")
    >>> Path("mine.dot").read_text().startswith("graph")
    True
    """
    write_whole(path, [picture(graph, root, path, abacus)])
