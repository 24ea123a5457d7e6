"""Find the columns of a table that make a tree, by what they hold.

One has a distinct id on each row. Another holds those ids, with one row at the top.
"""

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from enum import IntEnum
from itertools import islice
from typing import NamedTuple

from passbuck.errors import show
from passbuck.reading.parsing import NUMBER
from passbuck.reading.tables.rows import MAX_COLUMNS, Row, column


# These mean "no parent" in any letter case, unless they have a row of their own.
NOTHING = {"null", "none", "nil", "nan", "n/a", "#n/a", "<na>", "\\n", "--", *"-–—"}
# These may be names too: a root with no row of its own, or North America.
DOUBTFUL = {"0", "0.0", "-1", "-1.0", "na"}
# So many of a column's values are looked up, to learn whose ids it holds.
SAMPLE = 20
# No more pairs than this and twice the width are examined, so the time is linear.
SPARE_PAIRS = 50


class Top(IntEnum):
    """How plainly a column of parents shows the row at the top."""

    UNSEEN = 0  # It does not, though rows may name a parent that has no row.
    OWN = 1  # By the row's own id, as small weights often do by chance.
    MARKED = 2  # By a doubtful mark, such as a single 0.
    EMPTY = 3  # By an empty cell, or a word for nothing.


class Hierarchy(NamedTuple):
    """A column of ids and one of parents, with what keeps them from being a tree.

    `variety` counts the ids that other rows name as their parent. `has_words` says
    that none of them is a number, so that no count or level is taken for a parent.
    """

    ids: int
    parents: int
    top: Top
    fault: str
    variety: int
    has_words: bool

    @property
    def columns(self) -> list[int]:
        return sorted([self.ids, self.parents])

    @property
    def is_whole(self) -> bool:
        """Whether it is a tree, with a row for its top."""
        return self.top != Top.UNSEEN and not self.fault

    @property
    def is_clear(self) -> bool:
        """Whether it is a tree, and its top leaves no doubt of that."""
        return self.top == Top.EMPTY and not self.fault


def is_nothing(cell: str) -> bool:
    return not cell or cell.lower() in NOTHING


def as_id(parent: str, ids: Container[str]) -> str:
    """A data frame writes the parent 1 as 1.0, once its column has a gap."""
    whole = parent.removesuffix(".0")
    return whole if parent not in ids and whole in ids else parent


def rows_above(ids: list[str], parents: list[str]) -> list[int | None]:
    """The place of each row's parent, or None if no other row has that id."""
    place = {name: r for r, name in enumerate(ids) if name}
    found = {name: place.get(as_id(name, place)) for name in set(parents)}
    return [None if found[name] == r else found[name] for r, name in enumerate(parents)]


def row_on_a_loop(above: list[int | None]) -> int | None:
    """Climb from each row, until the top or a row that an earlier climb has passed."""
    passed_by: dict[int, int] = {}
    for start, row in enumerate(above):
        while row is not None and row not in passed_by:
            passed_by[row] = start
            row = above[row]
        if row is not None and passed_by[row] == start:
            return row
    return None


def faults_of_ids(body: list[Row], ids: list[str]) -> Iterator[str]:
    lines: dict[str, int] = {}
    for row, name in zip(body, ids):
        if not name:
            yield f"line {row.line}: the row has no id"
        elif (first := lines.setdefault(name, row.line)) != row.line:
            yield f"line {row.line}: {show(name)} has a row already, at line {first}"


def examine(body: list[Row], i: int, p: int, kept: Container[str]) -> Hierarchy:
    """Take column i for the ids, and p for the parents. No name `kept` is a mark."""
    ids, parents = column(body, i), column(body, p)
    above = rows_above(ids, parents)
    loose = [r for r, parent in enumerate(above) if parent is None]
    count = Counter(parents[r] for r in loose)

    def top_at(r: int) -> Top:
        cell = parents[r]
        if as_id(cell, [ids[r]]) == ids[r]:
            return Top.OWN
        if cell and cell in kept:
            return Top.UNSEEN
        if is_nothing(cell):
            return Top.EMPTY
        is_mark = cell.lower() in DOUBTFUL and count[cell] == 1
        return Top.MARKED if is_mark else Top.UNSEEN

    def faults() -> Iterator[str]:
        yield from faults_of_ids(body, ids)
        if len(tops) > 1:
            first, second = (show(ids[r]) for r in tops[:2])
            yield f"line {body[tops[1]].line}: {second} is a second top, beside {first}"
        for r in strays:
            # With no row at the top, the one parent that has none is the top.
            if tops or parents[r] != parents[strays[0]]:
                yield f"line {body[r].line}: the parent {show(parents[r])} has no row"
        if (looped := row_on_a_loop(above)) is not None:
            line, name = body[looped].line, show(ids[looped])
            yield f"line {line}: the parents of {name} lead round in a loop"

    tops = [r for r in loose if top_at(r)]
    strays = [r for r in loose if not top_at(r)]
    top = max(map(top_at, tops), default=Top.UNSEEN)
    held = {name for name, parent in zip(parents, above) if parent is not None}
    words = not any(map(NUMBER.fullmatch, held))
    return Hierarchy(i, p, top, next(faults(), ""), len(held), words)


def likely_pairs(body: list[Row], titled: Sequence[int]) -> list[tuple[int, int]]:
    """Columns of ids and of parents, with the likeliest first.

    Most of the ids differ, and half of the parents are among them. For a column whose
    title speaks of parents, one is enough.
    """
    width = min(max(len(row.cells) for row in body), MAX_COLUMNS)
    keys, samples, has_gap = {}, {}, {}
    for c in range(width):
        values = dict.fromkeys(column(body, c))
        names = (name for name in values if not is_nothing(name))
        samples[c] = list(names if c in titled else islice(names, SAMPLE))
        has_gap[c] = any(map(is_nothing, values))
        if c not in titled and (2 * len(values) > len(body) or (titled and c < 2)):
            keys[c] = values
    promise = {}
    for p, sample in samples.items():
        for i in keys.keys() - {p}:
            held = sum(as_id(name, keys[i]) in keys[i] for name in sample)
            if held and (p in titled or 2 * held >= len(sample)):
                is_key = len(keys[i]) == len(body)
                promise[i, p] = p in titled, has_gap[p], is_key, held / len(sample)
    return sorted(promise, key=promise.__getitem__, reverse=True)[
        : 2 * width + SPARE_PAIRS
    ]


def find(
    body: list[Row], titled: Sequence[int] = (), root: str = ""
) -> list[Hierarchy]:
    """The pairs of columns that make a tree, or nearly."""
    found = (examine(body, i, p, {root}) for i, p in likely_pairs(body, titled))
    return [tree for tree in found if tree.variety]


def shape(body: list[Row], tree: Hierarchy) -> list[int | None]:
    return rows_above(column(body, tree.ids), column(body, tree.parents))


def holds_levels(body: list[Row], c: int, tree: Hierarchy) -> bool:
    """Whether a column goes up by one from each parent to its child.

    Levels are small numbers, and so are ids, so that they often make a tree themselves.
    """
    cells = column(body, c)
    are_numbers = all(cell.isdecimal() or is_nothing(cell) for cell in set(cells))
    if tree.fault or c in tree.columns or not are_numbers:
        return False
    levels = [0 if is_nothing(cell) else float(cell) for cell in cells]
    steps = enumerate(shape(body, tree))
    return all(levels[r] == levels[up] + 1 for r, up in steps if up is not None)
