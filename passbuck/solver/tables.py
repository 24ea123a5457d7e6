"""The mappings of a Solution: a real dictionary if that fits, and a stream if not.

pandas and json treat only a `dict` as a mapping, and only a `dict` is copied at full
speed. But a million numbers of a million bits would fill 125 GB.
"""

from abc import abstractmethod
from collections.abc import ItemsView, Iterator, KeysView, Mapping, Sequence, ValuesView
from fractions import Fraction
from itertools import chain, islice
from math import log10
from operator import eq
from typing import Any, NoReturn, TypeVar, cast

from passbuck.common.graph import Vertex
from passbuck.common.integers import coprime_fraction, gcd, mpz
from passbuck.common.text import brief
from passbuck.errors import PassBuckError, TooLargeError, show
from passbuck.solver.passes import NOBODY, Forest, Stream
from passbuck.solver.turns import mean_turns


Value = TypeVar("Value", int, Fraction)
# A table's size is its vertices times the digits of the total.
FILLED_DIGITS = 10**8  # About 40 MB, at 2.4 digits to a byte: it may be built unasked.
KEPT_DIGITS = 48 * 10**8  # 2 GB: the most that is built to save a loop of look-ups.
# Look-ups have the table built once they have cost as much as this many passes down.
PASSES_BEFORE_KEEPING = 3
# Besides its steps, each is charged a share of a pass, so that short walks add up too.
LOOK_UPS_PER_PASS = 30
SHOWN_ENTRIES = 10  # A printed table shows enough to be recognised.
GMP_BITS = 200  # Up to this length of total, Python's own integers are quicker.


def first_entries(entries: Stream[Any], count: int) -> str:
    shown = [f"{show(v)}: {brief(x)}" for v, x in islice(entries, SHOWN_ENTRIES)]
    return "{" + ", ".join(shown) + (", ...}" if count > SHOWN_ENTRIES else "}")


class Keys(KeysView[Vertex]):
    """The stock view cannot be reversed."""

    def __reversed__(self) -> Iterator[Vertex]:
        return iter(list(self)[::-1])


class Items(ItemsView[Vertex, Any]):
    """The stock view would look up each key in turn; this one streams."""

    _mapping: Any

    def __iter__(self) -> Iterator[tuple[Vertex, Any]]:
        return cast(Iterator[tuple[Vertex, Any]], self._mapping._stream())

    def __reversed__(self) -> Iterator[tuple[Vertex, Any]]:
        return ((v, self._mapping[v]) for v in reversed(self._mapping))

    def __contains__(self, item: object) -> bool:
        return isinstance(item, tuple) and len(item) == 2 and super().__contains__(item)


class Values(ValuesView[Any]):
    """Likewise for the values."""

    _mapping: Any

    def __iter__(self) -> Iterator[Any]:
        return (value for _, value in self._mapping._stream())

    def __reversed__(self) -> Iterator[Any]:
        return (self._mapping[v] for v in reversed(self._mapping))

    def __contains__(self, value: object) -> bool:
        return value in iter(self)


class Table(Mapping[Vertex, Value]):
    """A value for each vertex, found by the way down when it is asked for."""

    # What look-ups have cost, and what was worth keeping. None of it is pickled.
    _steps = 0
    _kept: dict[Vertex, Value] | None = None
    _turns: Fraction | None = None

    def __init__(
        self,
        index: dict[Vertex, int],
        forest: Forest,
        rounds: dict[int, int],
        total: int,
    ) -> None:
        self._index, self._forest = index, forest
        self._rounds, self._total = rounds, total

    def __getstate__(self) -> dict[str, Any]:
        names = ("_index", "_forest", "_rounds", "_total")
        return {name: vars(self)[name] for name in names}

    @abstractmethod
    def _stream(self) -> Stream[Value]: ...

    @abstractmethod
    def _value(self, chips: int) -> Value: ...

    def _chips(self, names: Sequence[Vertex], whole: type) -> Stream[int]:
        descend, tops = self._forest.descend, self._rounds.items()
        return chain.from_iterable(descend(top, whole(y), names) for top, y in tops)

    def __iter__(self) -> Iterator[Vertex]:
        """The keys in the order of the way down, with no arithmetic."""
        labels, stack = list(self._index), list(reversed(self._rounds))
        while stack:
            v = stack.pop()
            yield labels[v]
            stack += reversed(self._forest.children(v))

    def __reversed__(self) -> Iterator[Vertex]:
        return iter(list(self)[::-1])

    def size(self) -> float:
        return len(self) * log10(self._total)

    def filled(self) -> Mapping[Vertex, Value]:
        """A real dictionary if that fits, and otherwise this table."""
        if self.size() > FILLED_DIGITS:
            return self
        filled = Filled(self._stream())
        filled._table = self
        return filled

    def turns(self) -> Fraction:
        if len(self._rounds) > 1 and not hasattr(self._forest, "core"):
            raise PassBuckError("a pickle of 0.1.0 lacks its cycles; solve it again")
        if self._turns is None:
            self._turns = mean_turns(self._forest, self._rounds, self._total)
        return self._turns

    def __getitem__(self, label: Vertex) -> Value:
        """A descent that opens only the vertices above this one.

        A loop would repeat the same steps. So after about ninety short walks, or three
        whole passes, a table of up to 2 GB is built and kept.
        """
        if self._kept:
            return self._kept[label]
        target = top = self._index[label]
        above = set()
        while (parent := self._forest.parent[top]) != NOBODY:
            above.add(top := parent)
        for v, x in self._forest.descend(
            top, self._rounds[top], range(len(self)), above
        ):
            self._steps += 1
            if v == target:
                value = self._value(x)
                break
        self._steps += len(self) // LOOK_UPS_PER_PASS
        worth_keeping = self._steps > PASSES_BEFORE_KEEPING * len(self)
        if worth_keeping and self.size() < KEPT_DIGITS:
            self._kept = self.copy()
        return value

    def __len__(self) -> int:
        return len(self._index)

    def __contains__(self, label: object) -> bool:
        return label in self._index

    def keys(self) -> KeysView[Vertex]:
        return Keys(self)

    def items(self) -> Items:
        return Items(self)

    def values(self) -> Values:
        return Values(self)

    def copy(self) -> dict[Vertex, Value]:
        return dict(self._stream())

    def __or__(self, other: dict[Vertex, Any]) -> dict[Vertex, Any]:
        return self.copy() | other

    def __ror__(self, other: dict[Vertex, Any]) -> dict[Vertex, Any]:
        return other | self.copy()

    def __eq__(self, other: object) -> bool:
        """Tables in one order are compared as they stream, for they may not fit."""
        if isinstance(other, Mapping) and list(self) == list(other):
            return all(map(eq, self.values(), other.values()))
        return super().__eq__(other)

    def __repr__(self) -> str:
        return first_entries(self._stream(), len(self))

    def __array__(self, *args: object, **options: object) -> NoReturn:
        """NumPy and pandas ask this first. Otherwise they would take the keys."""
        raise TooLargeError(
            "this table is too large to be a dictionary unasked; "
            "make one with dict(table.items()), or use approximate"
        )


class Filled(dict[Vertex, Any]):
    """A dictionary that cannot be changed, and that shortens long numbers in print."""

    _table: Table[Any] | None = None

    def _refuse(self, *args: object, **options: object) -> NoReturn:
        raise TypeError("a result is read-only; change a copy made with dict()")

    __setitem__ = __delitem__ = __ior__ = _refuse
    clear = pop = popitem = setdefault = update = _refuse

    def _stream(self) -> Stream[Any]:
        return iter(super().items())

    def items(self) -> Any:
        return Items(self)

    def values(self) -> Any:
        return Values(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return Filled, (dict(self),)

    def __repr__(self) -> str:
        return first_entries(self._stream(), len(self))


class Chips(Table[int]):
    """Each vertex's chips."""

    def _stream(self) -> Stream[int]:
        return self._chips(list(self._index), int)

    def _value(self, chips: int) -> int:
        return chips


class Probabilities(Table[Fraction]):
    """Each vertex's chance, reduced on the way down while its chips are in GMP."""

    def _stream(self) -> Stream[Fraction]:
        whole = mpz if self._total.bit_length() > GMP_BITS else int
        chips = self._chips(range(len(self)), whole)
        return self._forest.reduce(chips, self._total, list(self._index))

    def _value(self, chips: int) -> Fraction:
        common = int(gcd(chips, self._total))
        return coprime_fraction(chips // common, self._total // common)
