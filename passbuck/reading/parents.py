"""Read a parent array."""

import re
from collections.abc import Iterator

from passbuck.common.graph import Graph, component
from passbuck.errors import show
from passbuck.reading.parsing import Options, at_position, finish


ARRAY = re.compile(r"\s*(?:\w+\s*=\s*)?[(\[{]([^()\[\]{}]*+)[)\]}]\s*[.;]?\s*")


def is_parent_array(text: str) -> bool:
    if not (array := ARRAY.fullmatch(text)):
        return bool(re.fullmatch(r"\d++(?:[, \t]++\d++){3,}+", text))
    if not re.fullmatch(r"[\d\s,-]+", array[1]):
        return False
    if text.startswith("(") and text.endswith(";"):
        if re.search(r"\b0\b", text):
            cause = "this may be a parent array or Newick; give --input-format"
            raise at_position(text, 0, cause)
        return False
    return True


def parse_parents(text: str, options: Options) -> Iterator[Graph]:
    array = ARRAY.fullmatch(text)
    start, end = array.span(1) if array else (0, len(text))
    entries = list(re.compile(r"[^\s,]+").finditer(text, start, end))
    nodes = [str(v) for v in range(1, len(entries) + 1)]
    known, edges, root = set(nodes), [], ""
    for v, entry in zip(nodes, entries):
        if entry[0] in known:
            edges.append((entry[0], v))
        elif entry[0] != "0":
            cause = (
                f"the parent {show(entry[0])} is not a number from 0 to {len(nodes)}"
            )
            raise at_position(text, entry.start(), cause)
        elif root:
            cause = f"the parent array has two roots, {root} and {v}"
            raise at_position(text, entry.start(), cause)
        else:
            root = v
    if not root:
        raise at_position(text, start, "the parent array has no root: no entry is 0")
    if lost := known.difference(component(Graph(nodes, edges), root).nodes):
        first = min(map(int, lost))
        cause = f"the parent array has a cycle: {first} never reaches the root"
        raise at_position(text, entries[first - 1].start(), cause)
    yield finish(nodes, edges, root)
