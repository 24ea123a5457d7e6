"""The rows of a Markov chain, in each form that people hold one.

NumPy, SymPy, pandas and SciPy are known by their methods, so that none is imported.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from passbuck.errors import GraphError, show


State = Any
Rows = Iterator[tuple[State, Mapping[State, Any]]]
TOTAL = re.compile(r"(?<![a-z])(all|totals?|sums?)(?![a-z])", re.IGNORECASE)
BLOCK = 64


def rows_of(chain: Any, start: State) -> Rows:
    """Every state that has a row, and that row. A matrix's rows are made one by one."""
    if hasattr(chain, "tocsr"):  # One of SciPy's forms is a dict too.
        return sparse_rows(chain)
    if isinstance(chain, Mapping):
        return mapping_rows(chain)
    if hasattr(chain, "iloc") and hasattr(chain, "columns"):
        return frame_rows(chain, start)
    if hasattr(chain, "todok"):  # SymPy's matrices iterate over entries, not rows.
        return matrix_rows(chain.tolist())
    if hasattr(chain, "getA"):  # The rows of a numpy.matrix are matrices again.
        return matrix_rows(chain.getA())
    if is_row(chain) or getattr(chain, "ndim", 0) == 2:
        return matrix_rows(chain)
    raise GraphError(
        "a chain is a square matrix, or maps each state to its lots; "
        f"this is {show(chain)}"
    )


def is_row(row: Any) -> bool:
    if isinstance(row, Sequence):
        return not isinstance(row, str | bytes)
    return getattr(row, "ndim", 0) == 1 and not hasattr(row, "iloc")


def entries(row: Any) -> list[Any]:
    """Python's own numbers are quicker, but a float32 would gain false digits."""
    if hasattr(row, "dtype") and (row.dtype.kind != "f" or row.dtype.itemsize == 8):
        return list(row.tolist())
    return list(row)


def without_zeros(states: Iterable[State], row: Iterable[Any]) -> dict[State, Any]:
    return {u: k for u, k in zip(states, row) if not isinstance(k, int | float) or k}


def mapping_rows(chain: Mapping[State, Any]) -> Rows:
    for state, row in chain.items():
        if not isinstance(row, Mapping):
            raise GraphError(
                f"the state {show(state)} needs a mapping from next states to their "
                f"lots, not {show(row)}"
            )
        yield state, row


def matrix_rows(matrix: Any) -> Rows:
    size = len(matrix)
    for state, row in enumerate(matrix):
        if not is_row(row):
            raise GraphError(
                f"the state {state} needs a row of {size:,} numbers, not {show(row)}"
            )
        if len(row) != size:
            raise not_square(state, len(row), size)
        yield state, without_zeros(range(size), entries(row))


def not_square(state: int, width: int, size: int) -> GraphError:
    return GraphError(
        f"the row of the state {state} has {width:,} entries, but there are {size:,} "
        "rows; give every state a row and a column, with zeros in the row of one that "
        "absorbs"
    )


def sparse_rows(matrix: Any) -> Rows:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise not_square(0, matrix.shape[-1], matrix.shape[0] if matrix.ndim > 1 else 1)
    matrix = matrix.tocsr(copy=True)
    matrix.sum_duplicates()
    for state in range(matrix.shape[0]):
        span = slice(*matrix.indptr[state : state + 2])
        targets = matrix.indices[span].tolist()
        yield state, without_zeros(targets, entries(matrix.data[span]))


def check_labels(frame: Any, start: State) -> None:
    """Each row needs its column, or a slip in a label would make a state absorb.

    Only the start can do without, since nothing need lead to it.
    """
    for labels in (frame.index, frame.columns):
        if labels.has_duplicates:
            twice = labels[labels.duplicated()].tolist()[0]
            raise GraphError(f"the state {show(twice)} is there twice; rename one")
    known = set(targets := frame.columns.tolist())
    alike = {str(u).strip().lower(): u for u in targets}
    for state in (v for v in frame.index.tolist() if v not in known):
        if (twin := alike.get(str(state).strip().lower())) is not None:
            way_out = f"its column is labelled {show(twin)}, so make the two the same"
        elif known.isdisjoint(frame.index):
            way_out = "label the rows as the columns are (in read_csv, index_col=0)"
        elif state == start:
            continue
        else:
            way_out = "mend its label or, if nothing leads to it, add a column of zeros"
        raise GraphError(f"the state {show(state)} has a row but no column; {way_out}")


def check_no_totals(frame: Any) -> None:
    """A crosstab's margins, or a spreadsheet's totals, would pass for a state."""
    for label in (u for u in frame.columns if TOTAL.search(str(u))):
        with suppress(TypeError):
            rest = frame.drop(columns=label).sum(axis=1)
            if ((rest - frame[label]).abs() <= 0.01 * rest).all():
                raise GraphError(
                    f"the column {show(label)} holds the totals, and is no state; "
                    "drop it, and any row of totals"
                )


def frame_rows(frame: Any, start: State) -> Rows:
    """Rows are matched to columns by label. A column with no row absorbs."""
    check_no_totals(frame)
    check_labels(frame, start)
    states, targets = frame.index.tolist(), frame.columns.tolist()
    # Column by column, since a row of several types would be turned into floats.
    columns = [column.to_numpy() for _, column in frame.items()]
    for top in range(0, len(states), BLOCK):
        block = zip(*(entries(column[top : top + BLOCK]) for column in columns))
        for state, row in zip(states[top : top + BLOCK], block):
            yield state, without_zeros(targets, row)
    listed = set(states)
    yield from ((state, {}) for state in targets if state not in listed)
