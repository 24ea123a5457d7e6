"""Read graphs from files, in any format that passbuck knows."""

import gzip
import re
import zlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from io import BytesIO
from itertools import chain, islice
from os import PathLike
from pathlib import Path
from typing import IO, Any, Unpack, cast

from passbuck.common.graph import Graph
from passbuck.errors import PassBuckError, ReadError, TooLargeError, show
from passbuck.reading.decoding import decode
from passbuck.reading.edge_lists import parse_edges
from passbuck.reading.graph6 import (
    graph6_lines,
    is_graph6,
    parse_gml,
    parse_graph6,
    parse_graphml,
)
from passbuck.reading.newick import parse_newick
from passbuck.reading.parents import is_parent_array, parse_parents
from passbuck.reading.parsing import Options
from passbuck.reading.wolfram import parse_wolfram


Parser = Callable[[str, Options], Iterator[Graph]]
Source = str | PathLike[str] | IO[Any]


FORMATS: dict[str, tuple[Parser, str]] = {
    "edges": (parse_edges, ".csv .tsv .edgelist .edges"),
    "parents": (parse_parents, ""),
    "wolfram": (parse_wolfram, ".wl .m"),
    "newick": (parse_newick, ".nwk .newick .tre"),
    "graph6": (parse_graph6, ".g6 .s6"),
    "graphml": (parse_graphml, ".graphml"),
    "gml": (parse_gml, ".gml"),
}
BEGINNINGS = {
    "graphml": r"<(\?xml|!--|!DOCTYPE|graphml)",
    "gml": r"((Creator|Version)\b.*\s+)*graph\s*\[",
    "wolfram": r"""\(\*|([\w\[\]]+\s*:?=\s*)?"""
    r"""(\{|\[\s*[(\[]|(Tree)?Graph\[|Map\[|UndirectedEdge\s*[\[@])"""
    r"""|("[^"]*"|\w+)\s*(<->|\\\[UndirectedEdge|[\uf3d4↔])""",
    "newick": r"(?s)([(\[]|tree \S+ *=)(.*;|.*\)[^\s,]*$)|\([^)]*$|#NEXUS",
}
REMARKS = re.compile(r"(?:\s*+#(?!NEXUS).*+)*+")


def recognise(text: str, suffix: str) -> str:
    for name, (_, suffixes) in FORMATS.items():
        if suffix in suffixes.split():
            return name
    text = REMARKS.sub("", text, count=1).strip()
    if is_parent_array(text):
        return "parents"
    if is_graph6(text[:1_000_000].split("\n", 2)[:2]):
        return "graph6"
    return next((f for f, p in BEGINNINGS.items() if re.match(p, text)), "edges")


def parse(text: str, options: Options, suffix: str = "") -> Iterator[Graph]:
    text = re.sub("\r\n?", "\n", text).removeprefix("\ufeff").removesuffix("\x1a")
    text = text.replace("\n\ufeff", "\n")
    name = options.get("input_format") or recognise(text, suffix)
    if name not in FORMATS:
        raise ReadError(f"the input format is one of {', '.join(FORMATS)}")
    if name != "edges":
        text = REMARKS.sub(lambda top: "\n" * top[0].count("\n"), text, count=1)
    graphs = FORMATS[name][0](text, options)
    if not text.strip() or (first := next(graphs, None)) is None:
        raise ReadError("there is no graph in it")
    yield first
    yield from graphs


MAX_BYTES = 250_000_000
TOO_LONG = (
    f"the input is over {MAX_BYTES // 10**6} MB; split it into smaller files, "
    "or pass the edges to passbuck.solve in Python"
)


def read_stream(stream: IO[bytes], options: Options, suffix: str) -> Iterator[Graph]:
    head = [stream.readline(MAX_BYTES), stream.readline(MAX_BYTES)]
    lines = [line.decode("latin-1") for line in head]
    piped = not suffix and options.get("input_format") in (None, "graph6")
    if piped and is_graph6(lines):
        rest = iter(lambda: stream.readline(MAX_BYTES).decode("latin-1"), "")
        return graph6_lines(chain(lines, rest))
    data = b"".join(head)
    data += stream.read(max(0, MAX_BYTES + 1 - len(data)))
    if len(data) > MAX_BYTES:
        raise TooLargeError(TOO_LONG)
    if data.startswith(b"\x1f\x8b"):
        return read_stream(cast(IO[bytes], gzip.open(BytesIO(data))), options, suffix)
    text, notes = decode(data, options.get("encoding"))
    return (replace(g, notes=notes + g.notes) for g in parse(text, options, suffix))


def check_arguments(source: object, options: Options) -> None:
    if not isinstance(source, str | PathLike) and not hasattr(source, "read"):
        raise ReadError(f"expected a path or an open file, not {show(source)}")
    kinds = {"header": (bool,), "columns": (str, list, tuple)}
    for name, value in options.items():
        if name not in Options.__annotations__:
            raise ReadError(f"there is no option {show(name)}")
        if value is not None and type(value) not in kinds.get(name, (str,)):
            raise ReadError(f"the option {name} cannot be {show(value)}")


def read_all(source: Source, **options: Unpack[Options]) -> Iterator[Graph]:
    """Each graph in a file, which is given by its path or open. Names are strings.

    The options are those of the command line: `input_format`, `encoding`,
    `delimiter`, `header`, `columns` and `comments`. Raises ReadError.
    """
    check_arguments(source, options)
    name = source if isinstance(source, str | PathLike) else getattr(source, "name", "")
    suffix = Path(str(name).lower().removesuffix(".gz")).suffix
    try:
        if isinstance(source, str | PathLike):
            path = Path(source)
            if path.stat().st_size > MAX_BYTES:
                raise TooLargeError(TOO_LONG)
            with path.open("rb") as stream:
                yield from read_stream(stream, options, suffix)
        elif isinstance(source.read(0), str):
            yield from parse(source.read(), options, suffix)
        else:
            yield from read_stream(source, options, suffix)
    except (OSError, EOFError, UnicodeError, zlib.error, PassBuckError) as error:
        kind = TooLargeError if isinstance(error, TooLargeError) else ReadError
        cause = getattr(error, "strerror", None) or error
        raise kind(f"{name or 'input'}: {cause}") from None


def read(source: Source, **options: Unpack[Options]) -> Graph:
    """The one graph in a file. For the options, and for several, see `read_all`."""
    first, *more = islice(read_all(source, **options), 2)
    if more:
        raise ReadError(f"{source}: it holds several graphs; use read_all")
    return first
