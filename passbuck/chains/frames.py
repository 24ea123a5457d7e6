"""Check the labels of a chain that is a pandas DataFrame.

Rows are matched to columns by label, so each row but the start's needs its column. When
one lacks it, the frame's shape tells what it really is, and so what to advise.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from typing import Any

from passbuck.chains.slips import NEARLY, State, look
from passbuck.errors import GraphError, show


RELABEL = "df.set_axis(df.columns)"


def is_frame(chain: Any) -> bool:
    return hasattr(chain, "iloc") and hasattr(chain, "columns")


def counts_up(labels: list[State]) -> bool:
    is_whole = all(type(label) is int for label in labels)
    return is_whole and labels == list(range(labels[0], labels[0] + len(labels)))


def if_index_is_a_column(frame: Any) -> Iterator[str]:
    first, *others = frame.columns.tolist()
    labels = set(map(look, frame[first].tolist()))
    strangers = labels - set(map(look, others))
    if len(labels) == len(frame) > len(strangers) and len(strangers) <= 1:
        yield (
            f"the column {show(first)} holds the labels of the rows, so make it the "
            "index (in read_csv, index_col=0)"
        )


def if_rows_are_moves(frame: Any) -> Iterator[str]:
    """Of two or three columns, the two that share most values are a move's ends."""
    titles = frame.columns.tolist()
    if len(titles) not in (2, 3) or not counts_up(frame.index.tolist()):
        return
    values = {title: set(map(str, frame[title].tolist())) for title in titles}
    ends = [title for title in titles if frame[title].dtype.kind != "f"]
    pairs = list(combinations(ends, 2))
    if pairs:
        a, b = max(pairs, key=lambda pair: len(values[pair[0]] & values[pair[1]]))
        table = f"pd.crosstab(df[{a!r}], df[{b!r}])"
        for k in (title for title in titles if title not in (a, b)):
            table = f"df.pivot_table({k!r}, {a!r}, {b!r}, 'sum', fill_value=0)"
        yield f"if each row is a move from {show(a)} to {show(b)}, give {table}"


def transpose_of(frame: Any) -> str:
    """The call that turns a frame round, and mends what its gaps did to whole lots."""
    with suppress(TypeError, ValueError):
        if (frame.fillna(0) % 1 == 0).all(axis=None):
            return "df.T.fillna(0).astype(int)"
    return "df.T.fillna(0)"


def if_transposed(frame: Any, start: State) -> Iterator[str]:
    """Turned round, its rows would all have columns, and be no worse as chances."""
    if set(frame.columns.tolist()) - {start, *frame.index.tolist()}:
        return
    with suppress(TypeError):
        down, across = (((frame.sum(axis=a) - 1).abs() < NEARLY).all() for a in (0, 1))
        if down or not across:
            yield (
                "if each column lists the moves from its state, as in "
                f"DataFrame(a_dict), give {transpose_of(frame)}"
            )


def if_totals(frame: Any, state: State) -> Iterator[str]:
    with suppress(TypeError):
        row = frame.iloc[frame.index.tolist().index(state)]
        rest = frame.sum() - row
        if row.any() and ((rest - row).abs() <= NEARLY * rest).all():
            yield "if it holds the totals, drop it, and any column of totals"


def way_out(frame: Any, state: State, start: State) -> str:
    """What to do about a row with no column."""
    targets = frame.columns.tolist()
    for twin in (u for u in targets if look(u) == look(state)):
        return f"its column is labelled {show(twin)}, so make the two the same"
    mend = "mend its label or, if nothing leads to it, add a column of zeros"
    if targets and set(targets).isdisjoint(frame.index.tolist()):
        ways = [*if_index_is_a_column(frame)] or [*if_rows_are_moves(frame)]
        if len(frame) == len(targets):
            ways.append("if the rows are in the order of the columns, give " + RELABEL)
        return "; ".join(ways) or f"give the rows their states as labels, or {mend}"
    ways = [*if_totals(frame, state)] or [*if_transposed(frame, start)]
    if targets == [0, 1, 2]:  # As DataFrame(a_list_of_triples) has them.
        ways += if_rows_are_moves(frame)
    return "; or else ".join([*ways, mend])


def check_labels(frame: Any, start: State) -> None:
    """Raise GraphError for a label that is there twice, or a row with no column."""
    for labels in (frame.index, frame.columns):
        if labels.has_duplicates:
            twice = labels[labels.duplicated()].tolist()[0]
            raise GraphError(f"the state {show(twice)} is there twice; rename one")
    known = set(frame.columns.tolist())
    # The start needs no column, if the rows have labels of their own.
    is_unlabelled = hasattr(frame.index, "step") and known.isdisjoint(frame.index)
    for state in frame.index.tolist():
        if state not in known and (state != start or is_unlabelled):
            fault = f"the state {show(state)} has a row but no column"
            raise GraphError(f"{fault}; {way_out(frame, state, start)}")


def shifted_columns(frame: Any, start: State) -> Iterator[str]:
    """A doubt if the start lacks its column only because the two counts differ.

    A crosstab has names for its axes, and its labels come from the data.
    """
    states, targets = frame.index.tolist(), frame.columns.tolist()
    is_crosstab = frame.index.name is not None and frame.columns.name is not None
    if start in targets or len(states) < 2 or is_crosstab:
        return
    if counts_up(states) and counts_up(targets):
        yield (
            f"the rows count from {states[0]}, but the columns from {targets[0]}; if "
            "they are the same states in the same order, give them the same labels; "
            f"if not, add a column of zeros for {show(start)}"
        )
