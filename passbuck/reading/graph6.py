"""Read graph6, sparse6, GraphML and GML, by way of NetworkX."""

import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import reduce
from math import comb
from typing import Any
from xml.etree.ElementTree import fromstring

from passbuck.common.graph import Graph
from passbuck.common.text import printable
from passbuck.errors import PassBuckError, ReadError, show
from passbuck.reading.parsing import Options, at, distinct, finish


@contextmanager
def networkx(kind: str, line: int = 0) -> Iterator[Any]:
    try:
        import networkx as nx
    except ImportError:
        raise ReadError(f"reading {kind} needs NetworkX, which is not here") from None
    try:
        with warnings.catch_warnings(action="ignore"):
            yield nx
    except PassBuckError:
        raise
    except Exception as error:
        cause = f"this is not valid {kind}: {printable(error, 200)}"
        place = re.search(r"(?:line |at \()(\d+)", cause)
        line = line or (int(place[1]) if place else 0)
        raise (at(line, cause) if line else ReadError(cause)) from None


def convert(graph: Any, names: list[str], notes: Iterable[str] = ()) -> Graph:
    name = dict(zip(graph, names))
    edges = [(name[a], name[b]) for a, b in graph.edges()]
    weighted = any({"weight", "value"} & set(d) for *_, d in graph.edges(data=True))
    return finish(names, edges, weighted=weighted, notes=notes)


CODE = re.compile(r"(?:>>(?:graph|sparse)6<<)?(:?)(~~[?-~]{6}|~[?-~]{3}|[?-}])([?-~]*)")
MAX_VERTICES = 10_000_000


def vertex_count(code: re.Match[str]) -> int:
    sixes = code[2][len(code[2]) // 4 :]
    return reduce(lambda n, letter: 64 * n + ord(letter) - 63, sixes, 0)


def is_graph6(lines: list[str]) -> bool:
    codes = [CODE.fullmatch(line.strip()) for line in lines if line.strip()]
    return bool(codes) and all(
        code and (code[1] or len(code[3]) == (comb(vertex_count(code), 2) + 5) // 6)
        for code in codes
    )


def graph6_lines(lines: Iterable[str]) -> Iterator[Graph]:
    for number, line in enumerate(map(str.strip, lines), start=1):
        if line in ("", ">>graph6<<", ">>sparse6<<"):
            continue
        if not (code := CODE.fullmatch(line)):
            raise at(number, f"{show(line)} is not graph6 or sparse6")
        if not 0 < vertex_count(code) <= min(MAX_VERTICES, 1000 * len(line)):
            raise at(number, f"this line claims {vertex_count(code):,} vertices")
        with networkx("graph6", number) as nx:
            parser = nx.from_sparse6_bytes if code[1] else nx.from_graph6_bytes
            graph = parser("".join(code.groups()).encode())
        yield convert(graph, list(map(str, graph)))


def parse_graph6(text: str, options: Options) -> Iterator[Graph]:
    return graph6_lines(text.split("\n"))


def parse_graphml(text: str, options: Options) -> Iterator[Graph]:
    with networkx("GraphML") as nx:
        reader = nx.GraphMLReader(force_multigraph=True)
        text = text.replace("<graphml>", f'<graphml xmlns="{reader.NS_GRAPHML}">')
        text = re.sub(r"^\s*<\?xml.*?\?>", "", text)
        graphs = list(reader(string=text))
        document = fromstring(text)
    listed = document.findall(".//{*}edge")
    if not document.tag.endswith("graphml"):
        raise ReadError("this XML is not GraphML")
    if not all({"source", "target"} <= set(edge.attrib) for edge in listed):
        raise ReadError("an edge lacks its source or its target")
    if len(listed) != sum(graph.number_of_edges() for graph in graphs):
        raise ReadError("some edges are nested or share an id; save it as a flat graph")
    return (convert(graph, list(graph)) for graph in graphs)


def parse_gml(text: str, options: Options) -> Iterator[Graph]:
    if not re.search(r"^\s*multigraph\s+1", text, re.M):
        text = re.sub(r"\bgraph\s*\[", r"\g<0> multigraph 1 ", text, count=1)
    with networkx("GML") as nx:
        graph = nx.parse_gml(text, label=None)
    labels = [str(data.get("label", v)) for v, data in graph.nodes(data=True)]
    yield convert(graph, *distinct(labels, range(len(labels))))
