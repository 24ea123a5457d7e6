"""A table, and what can be asked of a pair of its columns."""

from operator import eq
from typing import NamedTuple

from passbuck.common.graph import Graph
from passbuck.errors import show
from passbuck.reading.parsing import is_connected
from passbuck.reading.tables.rows import Row, column


class Table(NamedTuple):
    """The titles, if there are any, the rows under them, and the user's root or ""."""

    header: Row | None
    body: list[Row]
    root: str

    def holds_root(self, columns: list[int]) -> bool:
        return bool(self.root) and any(
            self.root in column(self.body, c) for c in columns
        )

    def is_connected(self, columns: list[int]) -> bool:
        """Whether two columns, with no cell empty, make a connected graph."""
        first, second = (column(self.body, c) for c in columns)
        graph = Graph(first[:1], list(zip(first, second)))
        return all(first) and all(second) and is_connected(graph)

    def share_names(self, columns: list[int]) -> bool:
        """The ends of real edges do, unless the graph is a star."""
        first, second = (column(self.body, c) for c in columns)
        return any(set(first).intersection(second))

    def are_like_edges(self, columns: list[int]) -> bool:
        """Whether some name is in both columns, and no row joins a name to itself."""
        first, second = (column(self.body, c) for c in columns)
        return self.share_names(columns) and not any(map(eq, first, second))

    def variety(self, columns: list[int]) -> int:
        """How many values the less varied of two columns has."""
        return min(len(set(column(self.body, c))) for c in columns)

    def make_a_tree(self, columns: list[int]) -> bool:
        """Whether two columns, as edges, make a tree in which they share names."""
        names = {name for c in columns for name in column(self.body, c)}
        is_tree = len(names) == len(self.body) + 1 and self.is_connected(columns)
        return is_tree and self.share_names(columns)

    def speak_of(self, columns: list[int]) -> str:
        """Two columns as a note gives them: by number, and by any titles."""
        numbers = f"columns {columns[0] + 1} and {columns[1] + 1}"
        if not self.header:
            return numbers
        first, second = (show(column([self.header], c)[0]) for c in columns)
        return f"{numbers} ({first} and {second})"
