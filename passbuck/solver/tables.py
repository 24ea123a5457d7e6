"""The mappings of a Solution: a real dictionary if that fits, and a stream if not.

pandas and json treat only a `dict` as a mapping, and only a `dict` is copied at full
speed. But a million numbers of a million bits would fill 125 GB.
"""

from abc import abstractmethod
from collections.abc import ItemsView, Iterator, Mapping, Sequence, ValuesView
from fractions import Fraction
from itertools import chain, islice
from math import log10
from types import SimpleNamespace
from typing import Any, NoReturn, TypeVar, cast

from passbuck.common.graph import Vertex
from passbuck.common.integers import coprime_fraction, gcd, mpz
from passbuck.common.text import brief
from passbuck.errors import TooLargeError, show
from passbuck.solver.passes import Forest, Stream
from passbuck.solver.turns import mean_turns


Value = TypeVar("Value", int, Fraction)
Result = TypeVar("Result")
# A table's size is its vertices times the digits of the total.
FILLED_DIGITS = 10**8
KEPT_DIGITS = 48 * 10**8


def first_entries(entries: Stream[Any], count: int) -> str:
    shown = [f"{show(v)}: {brief(x)}" for v, x in islice(entries, 10)]
    return "{" + ", ".join(shown) + (", ...}" if count > 10 else "}")


class Items(ItemsView[Vertex, Any]):
    """The stock view would look up each key in turn; this one streams."""

    _mapping: Any

    def __iter__(self) -> Iterator[tuple[Vertex, Any]]:
        return cast(Iterator[tuple[Vertex, Any]], self._mapping._stream())


class Values(ValuesView[Any]):
    """Likewise for the values."""

    _mapping: Any

    def __iter__(self) -> Iterator[Any]:
        return (value for _, value in self._mapping._stream())

    def __contains__(self, value: object) -> bool:
        return value in iter(self)


class Table(Mapping[Vertex, Value]):
    """A value for each vertex, found by the way down when it is asked for."""

    def __init__(
        self,
        index: dict[Vertex, int],
        forest: Forest,
        rounds: dict[int, int],
        total: int,
    ) -> None:
        self._index, self._forest = index, forest
        self._rounds, self._total, self._steps = rounds, total, 0
        self._kept: dict[Vertex, Value] = {}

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

    def size(self) -> float:
        return len(self) * log10(self._total)

    def __getitem__(self, label: Vertex) -> Value:
        """A descent that opens only the vertices above this one.

        A loop would repeat the same steps. So after about ninety short walks, or three
        whole passes, a table of up to 2 GB is built and kept.
        """
        if self._kept:
            return self._kept[label]
        target = top = self._index[label]
        above = set()
        while (parent := self._forest.parent[top]) >= 0:
            above.add(top := parent)
        for v, x in self._forest.descend(
            top, self._rounds[top], range(len(self)), above
        ):
            self._steps += 1
            if v == target:
                value = self._value(x)
                break
        self._steps += len(self) // 30
        if self._steps > 3 * len(self) and self.size() < KEPT_DIGITS:
            self._kept = dict(self._stream())
        return value

    def __len__(self) -> int:
        return len(self._index)

    def __contains__(self, label: object) -> bool:
        return label in self._index

    def items(self) -> Items:
        return Items(self)

    def values(self) -> Values:
        return Values(self)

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


class FilledOnUse:
    """A field whose table becomes a dictionary when it is first used, if it fits."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __set__(self, owner: object, table: object) -> None:
        vars(owner)[self.name] = table

    def __get__(self, owner: object, kind: type | None = None) -> Any:
        if owner is None:
            return self
        fields, key = vars(owner), f"_filled_{self.name}"
        table = fields.get(key, fields[self.name])
        if isinstance(table, Table) and table.size() <= FILLED_DIGITS:
            table = fields[key] = Filled(table._stream())
        return table


def fill_on_use(kind: type[Result]) -> type[Result]:
    """Make the two tables of a dataclass FilledOnUse."""
    for name in ("chips", "probabilities"):
        setattr(kind, name, FilledOnUse(name))
    return kind


def unfilled(result: object) -> Any:
    """A result's fields as they stand, for a caller that wants only to stream."""
    return SimpleNamespace(**vars(result))


class Chips(Table[int]):
    """Each vertex's chips."""

    def _stream(self) -> Stream[int]:
        return self._chips(list(self._index), int)

    def _value(self, chips: int) -> int:
        return chips

    def turns(self) -> Fraction:
        return mean_turns(self._forest, self._rounds, self._total)


class Probabilities(Table[Fraction]):
    """Each vertex's chance, reduced on the way down while its chips are in GMP."""

    def _stream(self) -> Stream[Fraction]:
        chips = self._chips(range(len(self)), mpz)
        return self._forest.reduce(chips, self._total, list(self._index))

    def _value(self, chips: int) -> Fraction:
        common = int(gcd(chips, self._total))
        return coprime_fraction(chips // common, self._total // common)
