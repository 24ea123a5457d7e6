"""The signs of a slip in a chain, whatever form it came in.

A state with no row absorbs, so a slip in a label gives a plausible wrong answer. Where
the chain cannot be meant, that is an error. Where it might be, it is only a doubt.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import suppress
from numbers import Real
from typing import Any
from unicodedata import normalize

from passbuck.common.graph import reach
from passbuck.errors import GraphError, show


State = Any
Row = Mapping[State, Any]
# A spreadsheet's totals agree with its rounded entries to this share.
NEARLY = 0.01
# White space, invisible marks, and what stands for a space in a name.
GAPS = re.compile(r"[\s_\xad\u200b-\u200f\u2060\ufeff]|(?<=[^\W\d])-(?=\w)")
WHOLE = re.compile(r"(-?)0*(\d+)(?:\.0*)?")


def look(state: State) -> object:
    """What is left of a label without its type, its letter case and its spaces."""
    if isinstance(state, str | Real | tuple):
        with suppress(ValueError):  # Python will not print a very long number.
            text = GAPS.sub("", normalize("NFKC", str(state))).casefold()
            return "".join(whole.groups()) if (whole := WHOLE.fullmatch(text)) else text
    return state


def differ_by_gaps(one: State, other: State) -> bool:
    are_text = isinstance(one, str) and isinstance(other, str)
    return are_text and GAPS.sub("", one) == GAPS.sub("", other)


def twins(
    rows: Mapping[State, Row], rowless: Iterable[State], start: State
) -> Iterator[str]:
    """A doubt for each state with no row that looks like a live one.

    `A` and `a`, or 2 and "2", are taken to differ if the game comes to both.
    """
    by_look = defaultdict(list)
    for state in rowless:
        by_look[look(state)].append(state)
    found = [(v, u) for v in rows for u in by_look.get(look(v), [])] if by_look else []
    if not found:
        return
    near = defaultdict(list, {v: list(row) for v, row in rows.items()})
    led_to = {u for v in reach(near, start) for u in near[v]}
    for state, twin in found:
        if state not in led_to or differ_by_gaps(state, twin):
            yield (
                f"{show(twin)} has no row, and so absorbs, but {show(state)} has one; "
                "if they are one state, label it in one way; if not, give "
                f"{show(twin)} a row of zeros"
            )


def is_sum_of_the_rest(part: Any, whole: Any) -> bool:
    """Whether a part is half of the whole, to within `NEARLY` of itself."""
    return bool(abs(whole - 2 * part) * round(1 / NEARLY) <= part)


def columns_of_totals(rows: Iterable[Row]) -> list[State]:
    """The states whose entry in every row is the sum of the other entries."""
    found: list[State] | None = None
    for row in rows:
        whole = sum(row.values())
        candidates = row if found is None else found
        found = [u for u in candidates if is_sum_of_the_rest(row.get(u, 0), whole)]
        if not found:
            break
    return found or []


def is_row_of_totals(rows: Mapping[State, Row], state: State) -> bool:
    """Whether a row is the sum of two or more others. One other may be its equal."""
    sums: Counter[State] = Counter()
    for row in rows.values():
        sums.update(row)
    own = rows[state]
    return len(rows) > 2 and all(
        is_sum_of_the_rest(own.get(u, 0), sums[u]) for u in sums
    )


def totals(
    rows: Mapping[State, Row], sure: Container[State], is_frame: bool
) -> Iterator[str]:
    """A doubt for a column that may hold totals, or an error if its row does too.

    Those that are `sure` to be states hold none. Nor does a side of a fair coin.
    """
    for state in columns_of_totals(rows.values()):
        if state in sure:
            continue
        if state in rows and is_row_of_totals(rows, state):
            raise GraphError(
                f"the row and the column {show(state)} hold the totals, and are no "
                "state; drop both"
            )
        is_coin = all(row[state] == 1 for row in rows.values())
        if not is_coin and (is_frame or len(rows) > 1):
            doubt = (
                f"the column {show(state)} is the sum of the others in every row; if "
                "it holds the totals, drop it, and any row of totals"
            )
            if state not in rows:
                doubt += "; if its chance is a half, give it a row of zeros"
            yield doubt
            return
