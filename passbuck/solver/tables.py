"""Read-only mappings whose values are computed when they are asked for."""

from abc import abstractmethod
from collections.abc import ItemsView, Iterator, Mapping, Sequence, ValuesView
from fractions import Fraction
from itertools import chain, islice
from typing import Any, TypeVar, cast

from passbuck.common.graph import Vertex
from passbuck.common.integers import coprime_fraction, gcd, mpz
from passbuck.common.text import brief
from passbuck.errors import show
from passbuck.solver.passes import Forest, Stream


Value = TypeVar("Value", int, Fraction)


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
        labels, stack = list(self._index), list(reversed(self._rounds))
        while stack:
            v = stack.pop()
            yield labels[v]
            stack += reversed(self._forest.children(v))

    def __getitem__(self, label: Vertex) -> Value:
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
        if self._steps > 10 * len(self) and len(self) * self._total.bit_length() < 16e9:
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
        shown = [f"{show(v)}: {brief(x)}" for v, x in islice(self._stream(), 10)]
        return "{" + ", ".join(shown) + (", ...}" if len(self) > 10 else "}")


class Chips(Table[int]):
    """Each vertex's chips."""

    def _stream(self) -> Stream[int]:
        return self._chips(list(self._index), int)

    def _value(self, chips: int) -> int:
        return chips


class Probabilities(Table[Fraction]):
    """Each vertex's chance, reduced on the way down while its chips are in GMP."""

    def _stream(self) -> Stream[Fraction]:
        chips = self._chips(range(len(self)), mpz)
        return self._forest.reduce(chips, self._total, list(self._index))

    def _value(self, chips: int) -> Fraction:
        common = int(gcd(chips, self._total))
        return coprime_fraction(chips // common, self._total // common)
