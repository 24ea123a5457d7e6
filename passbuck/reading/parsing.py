"""Options, errors and finishing touches for all the parsers."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import TypedDict
from unicodedata import normalize

from passbuck.common.graph import Graph
from passbuck.errors import ReadError, show


NUMBER = re.compile(
    r"[-+]?(\d++[.,]?\d*+|\.\d++)([eE][-+]?\d+)?|[-+]?inf|nan|NA|NaN|-?Inf"
)
UNSEEN = re.compile(r"[\xad\u200b-\u200f\u2060\ufeff]|\.0$| # .*")


class Options(TypedDict, total=False):
    input_format: str | None
    encoding: str | None
    delimiter: str | None
    header: bool | None
    columns: str | Sequence[str | int] | None
    comments: str | None


def at(line: int, cause: str) -> ReadError:
    return ReadError(f"line {line}: {cause}")


def at_position(text: str, position: int, cause: str) -> ReadError:
    return at(text.count("\n", 0, position) + 1, cause)


def finish(
    nodes: Iterable[str],
    edges: list[tuple[str, str]],
    root: str | None = None,
    *,
    weighted: bool = False,
    notes: Iterable[str] = (),
) -> Graph:
    names = list(dict.fromkeys(chain(nodes, chain.from_iterable(edges))))
    if not names:
        raise ReadError("the graph has no vertices")
    once = {(a, b) if a < b else (b, a): (a, b) for a, b in edges if a != b}
    ignored = ["weights"] * weighted + ["self-loops"] * any(a == b for a, b in edges)
    notes = list(notes)
    if ignored:
        notes.append(f"ignored {' and '.join(ignored)}, which have no part in the game")
    return Graph(names, list(once.values()), root, (*notes, *odd_names(names)))


def odd_names(names: list[str]) -> Iterator[str]:
    if broken := [name for name in names if "\n" in name]:
        yield f"the name {show(broken[0])} runs over several lines; is a quote astray?"
    seen: dict[str, str] = {}
    for name in names:
        simple = name.isascii() and name.isalnum()
        look = name if simple else UNSEEN.sub("", normalize("NFKC", name).strip())
        if (twin := seen.setdefault(look, name)) != name:
            yield f"{twin[:60]!a} and {name[:60]!a} look alike, but are two vertices"
            return


def distinct(labels: list[str], order: Iterable[int]) -> tuple[list[str], list[str]]:
    """Different names for all, and a note. The first in `order` keeps a shared one."""
    names, taken = list(labels), {"", *labels}
    notes: list[str] = []
    count: Counter[str] = Counter()
    for v in order:
        label = labels[v]
        count[label] += 1
        if label and count[label] == 1:
            continue
        while (name := stand_in(label, count[label])) in taken:
            count[label] += 1
        if label and not notes:
            notes.append(f"repeated names are distinct vertices, such as {show(name)}")
        names[v] = name
        taken.add(name)
    return names, notes


def stand_in(label: str, count: int) -> str:
    return f"{label} ({count})" if label else f"node{count}"
