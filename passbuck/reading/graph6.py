"""Read graph6 and sparse6, a graph on each line."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import reduce
from math import comb
from typing import Any

from passbuck.common.graph import Graph
from passbuck.common.text import printable
from passbuck.errors import PassBuckError, ReadError, show
from passbuck.reading.foreign import refusal
from passbuck.reading.parsing import Options, at, finish


@contextmanager
def networkx(kind: str, line: int = 0) -> Iterator[Any]:
    """NetworkX, imported only now. Its many kinds of exception all become ours."""
    try:
        import networkx as nx
    except ImportError:
        raise ReadError(f"reading {kind} needs NetworkX, which is not here") from None
    try:
        yield nx
    except PassBuckError:
        raise
    except Exception as error:
        cause = f"this is not valid {kind}: {printable(error, 200)}"
        raise (at(line, cause) if line else ReadError(cause)) from None


def convert(graph: Any, names: list[str], notes: Iterable[str] = ()) -> Graph:
    """A NetworkX graph as one of ours."""
    name = dict(zip(graph, names))
    edges = [(name[a], name[b]) for a, b in graph.edges()]
    return replace(finish(names, edges, notes=notes), format="graph6")


CODE = re.compile(
    r"""(?:>>(?:graph|sparse)6<<)?
    (:?)                                     # marks sparse6
    (~~[?-~]{6} | ~[?-~]{3} | [?-}])         # the number of vertices
    ([?-~]*+)                                # the edges
    """,
    re.VERBOSE,
)
MAX_VERTICES = 10_000_000
MAX_ISOLATED = 200_000


def vertex_count(code: re.Match[str]) -> int:
    """The number of vertices that a line declares."""
    sixes = code[2][len(code[2]) // 4 :]
    return reduce(lambda n, letter: 64 * n + ord(letter) - 63, sixes, 0)


def is_graph6(lines: list[str]) -> bool:
    """A line is ordinary letters, but its first says how many must follow."""
    codes = [CODE.fullmatch(line.strip()) for line in lines if line.strip()]
    return bool(codes) and all(
        code and (code[1] or len(code[3]) == (comb(vertex_count(code), 2) + 5) // 6)
        for code in codes
    )


def graph6_lines(lines: Iterable[str]) -> Iterator[Graph]:
    """The graph on each line.

    A few characters of sparse6 can claim billions of vertices, so that number is held
    to what the line could join before any are built.
    """
    for number, line in enumerate(map(str.strip, lines), start=1):
        if line in ("", ">>graph6<<", ">>sparse6<<"):
            continue
        if line.startswith(("&", ";")):
            name = "digraph6" if line[0] == "&" else "incremental sparse6"
            raise at(number, str(refusal(name)))
        if not (code := CODE.fullmatch(line)):
            raise at(number, f"{show(line)} is not graph6 or sparse6")
        most = min(MAX_VERTICES, 1000 * len(line), MAX_ISOLATED + 6 * len(line))
        if not 0 < vertex_count(code) <= most:
            raise at(number, f"this line claims {vertex_count(code):,} vertices")
        with networkx("graph6", number) as nx:
            parser = nx.from_sparse6_bytes if code[1] else nx.from_graph6_bytes
            graph = parser("".join(code.groups()).encode())
        yield convert(graph, list(map(str, graph)))


def parse_graph6(text: str, options: Options) -> Iterator[Graph]:
    return graph6_lines(text.split("\n"))
