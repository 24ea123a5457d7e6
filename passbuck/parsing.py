# Tangled from docs/tool/parsing.md. Do not edit. [0b9009de]
"""Options, errors and finishing touches for all the parsers."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import TypedDict
from unicodedata import normalize

from passbuck.errors import ReadError, show
from passbuck.graph import Graph


NUMBER = re.compile(r"[-+]?(\d++[.,]?\d*+|\.\d++)([eE][-+]?\d+)?|[-+]?inf|nan")


class Options(TypedDict, total=False):
    input_format: str | None
    encoding: str | None
    delimiter: str | None
    header: bool | None
    columns: Sequence[str | int] | None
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
    looks = Counter(normalize("NFC", name).strip() for name in names)
    if len(looks) < len(names):
        name = show(looks.most_common(1)[0][0])
        notes.append(f"kept apart names that look like {name} but differ unseen")
    return Graph(names, list(once.values()), root, tuple(notes))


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
