"""Weigh the trees that a table holds against each other, and against an edge list.

A tree with a row at the top wins. Titles break ties, and choose the ends where there is
no such tree. A pair of columns that loses, and would give another graph, gets a note.
"""

from operator import eq
from typing import NamedTuple

from passbuck.common.graph import Graph
from passbuck.errors import show
from passbuck.reading.parsing import is_connected
from passbuck.reading.tables import headers, hierarchies, lookalikes
from passbuck.reading.tables.hierarchies import Hierarchy, Top
from passbuck.reading.tables.rows import Row, column


# So many of the best trees are compared row by row, and may be named in a note.
FINALISTS = 6
# In no more rows than this, numbers may be levels, or nearly a tree, by chance.
FEW_ROWS = 3
# Weights are seldom so varied, and yet all ids.
MANY_PARENTS = 20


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

    def are_tidy(self, columns: list[int]) -> bool:
        """Whether they share names, and no row joins a name to itself."""
        first, second = (column(self.body, c) for c in columns)
        return self.share_names(columns) and not any(map(eq, first, second))

    def variety(self, columns: list[int]) -> int:
        """How many values the less varied of two columns has."""
        return min(len(set(column(self.body, c))) for c in columns)

    def branch(self, columns: list[int]) -> bool:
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


class Choice(NamedTuple):
    """Two columns, with what is to be said of them.

    `is_told` says that the user named them, and `is_found` that only their content led
    to them, with `parents` in one. `is_sure` says that no other kind of table has such
    content by chance.
    """

    columns: list[int]
    is_told: bool = False
    is_found: bool = False
    parents: int | None = None
    is_sure: bool = False
    notes: tuple[str, ...] = ()
    refusal: str = ""


def option(columns: list[int]) -> str:
    return f"--columns {columns[0] + 1},{columns[1] + 1}"


def edge_columns(table: Table) -> list[int]:
    """The ends, if the table is no hierarchy: by their titles, or else the first two.

    Titles that only contain a telling word, as `from_stop` does, count where the first
    two columns make a poor graph.
    """
    usual = headers.usual_columns(table.header)
    hinted = headers.telling_ends(table.header) if table.header else []
    if not hinted or headers.titled_ends(table.header):
        return usual
    if table.holds_root(hinted) != table.holds_root(usual):
        return hinted if table.holds_root(hinted) else usual
    if any(lookalikes.are_ticks(column(table.body, c)) for c in hinted):
        return usual
    signs = [table.share_names(hinted), not set(usual).isdisjoint(hinted)]
    if not table.is_connected(usual):
        return hinted if any(signs) else usual
    return hinted if all(signs) and not table.share_names(usual) else usual


def is_titled(table: Table, tree: Hierarchy) -> bool:
    return tree.parents in headers.parent_columns(table.header)


def is_convincing(table: Table, tree: Hierarchy) -> bool:
    """Whether its top is empty, or a plain title such as `parent` vouches for it."""
    is_plainly_titled = tree.parents in headers.plain_parents(table.header)
    is_nearly_a_tree = not tree.fault or tree.top == Top.EMPTY
    return tree.is_clear or (is_plainly_titled and is_nearly_a_tree)


def ranked_trees(table: Table, ends: list[int]) -> list[Hierarchy]:
    """The best of the trees and near misses that the table holds, in order."""
    header, body, root = table
    titled = headers.parent_columns(header)

    def evidence(tree: Hierarchy) -> tuple[int, ...]:
        is_vouched_for = tree.is_whole and (tree.words or tree.parents in titled)
        return (
            is_convincing(table, tree) or is_vouched_for,
            table.holds_root(tree.columns),
            tree.parents in titled,
            tree.is_whole or (tree.words and not tree.fault),
            tree.words,
            tree.top == Top.EMPTY,
            not tree.fault,
            # The rest only break ties.
            tree.top,
            tree.columns == ends,
            -titled.index(tree.parents) if tree.parents in titled else 0,
            tree.variety,
            -tree.ids,
        )

    found = hierarchies.find(body, titled, root)
    if not header and len(body) <= FEW_ROWS:
        found = [tree for tree in found if tree.words or not tree.fault]
    return sorted(found, key=evidence, reverse=True)[:FINALISTS]


def best_tree(table: Table, trees: list[Hierarchy], ends: list[int]) -> Hierarchy:
    """The first, unless its parents are only the levels of one that is as likely."""
    first, *others = trees
    if first.columns == headers.titled_ends(table.header):
        return first
    for other in others:
        is_as_plain = other.is_clear or (other.is_whole and not first.is_clear)
        is_as_likely = is_as_plain or not first.top or other.columns == ends
        if is_as_likely and hierarchies.holds_levels(table.body, first.parents, other):
            return other
    return first


def beats_titled_ends(table: Table, tree: Hierarchy, ends: list[int]) -> bool:
    """Whether a tree beats two columns that bear such titles as `from` and `to`."""
    if is_titled(table, tree) and tree.is_clear:
        return True
    if any(headers.is_of_children(table.header, c) for c in ends):
        return False
    if tree.parents in ends:  # As in id,name,parent, where the parents may be names.
        return is_titled(table, tree) and not tree.fault
    if tree.ids in ends or not is_convincing(table, tree):  # Weights may pass for ids.
        return False
    if ends == headers.titled_ends(table.header, headers.SURE_TITLES):
        return not (table.share_names(ends) and table.is_connected(ends))
    return tree.words or not table.branch(ends)


def beats_an_edge_list(table: Table, tree: Hierarchy, ends: list[int]) -> bool:
    """Whether a tree beats first columns that make a connected graph of their own.

    They do so by chance if one holds levels, or a category of few values.
    """
    header, body, _ = table
    is_apart = set(ends).isdisjoint(tree.columns)
    is_convinced = is_convincing(table, tree)
    if is_convinced and (is_titled(table, tree) or tree.words):
        return True
    if tree.ids in ends and any(hierarchies.holds_levels(body, c, tree) for c in ends):
        return is_convinced or (bool(header) and len(body) > FEW_ROWS)
    if is_convinced:  # Its empty top may be a weight that is missing.
        lacks_root = table.holds_root(ends) and not table.holds_root(tree.columns)
        is_less_varied = tree.variety < table.variety(ends) and table.are_tidy(ends)
        return not (lacks_root or is_less_varied or (is_apart and table.branch(ends)))
    if not header or tree.fault:
        return False
    is_flags = lookalikes.are_ticks(column(body, tree.parents))
    is_hinted = is_titled(table, tree) and not is_flags
    has_a_mark = tree.top == Top.MARKED and tree.ids == ends[0] and len(body) > FEW_ROWS
    if (is_hinted and tree.is_whole) or (has_a_mark and not table.are_tidy(ends)):
        return True
    if table.share_names(ends):
        return False
    # They make a star, as they would if one were a category that every row has.
    if table.holds_root(ends) != table.holds_root(tree.columns):
        return table.holds_root(tree.columns)
    return (tree.words or is_hinted) and (tree.is_whole or not is_apart)


def beats_a_poor_graph(table: Table, tree: Hierarchy, ends: list[int]) -> bool:
    """Whether a tree beats first columns that are in pieces, or have gaps."""
    if is_titled(table, tree) or tree.top == Top.EMPTY:
        return True
    if not tree.fault:
        return bool(table.header or tree.words or tree.top)
    is_meant = tree.words or (table.header and tree.top)
    return bool(is_meant) and not table.share_names(ends)


def beats(table: Table, tree: Hierarchy, ends: list[int]) -> bool:
    if tree.columns == ends:
        return True
    if ends in headers.pairs_of_ends(table.header):
        return beats_titled_ends(table, tree, ends)
    if table.is_connected(ends) and not lookalikes.is_sif(table.body):
        return beats_an_edge_list(table, tree, ends)
    return beats_a_poor_graph(table, tree, ends)


def is_worth_a_note(table: Table, rival: Hierarchy, chosen: list[int]) -> bool:
    """Whether a tree, or a near miss, is more than small weights might make."""
    if is_titled(table, rival) or rival.top == Top.EMPTY:
        return True
    if rival.fault or chosen == headers.titled_ends(table.header):
        return False
    is_poor = not (table.are_tidy(chosen) and table.is_connected(chosen))
    if rival.words or (table.header and (rival.top or is_poor)):
        return True
    is_varied = rival.variety + 1 >= min(table.variety(chosen), MANY_PARENTS)
    return bool(rival.top) and is_varied


def rival_notes(table: Table, trees: list[Hierarchy], chosen: list[int]) -> list[str]:
    """A note on each pair of columns that makes another tree, or nearly does."""
    ours = [tree for tree in trees if tree.columns == chosen]
    our_shapes = [(tree.ids, hierarchies.shape(table.body, tree)) for tree in ours]
    settled = [tree.parents for tree in ours if tree.top > Top.OWN and not tree.fault]
    notes: dict[str, str] = {}
    for rival in trees:
        is_ours = (rival.ids, hierarchies.shape(table.body, rival)) in our_shapes
        if is_ours or not is_worth_a_note(table, rival, chosen):
            continue
        pair, advice = table.speak_of(rival.columns), f"give {option(rival.columns)}"
        if not rival.fault:
            notes.setdefault(pair, f"make a tree too; for that one, {advice}")
        elif not settled or (is_titled(table, rival) and rival.parents not in settled):
            miss = f"nearly make a tree ({rival.fault})"
            notes.setdefault(pair, f"{miss}; for that one, {advice}")
    return [f"{pair} {words}" for pair, words in notes.items()]


def choose(table: Table) -> Choice:
    """Take the steps at the top of this file."""
    header, body, _ = table
    ends = edge_columns(table)
    is_bare_edge_list = all(len(row.cells) == 2 and all(row.cells) for row in body)
    if is_bare_edge_list or (not header and lookalikes.may_list_neighbours(body)):
        return Choice(ends)
    trees = ranked_trees(table, ends)
    if not trees or not beats(table, tree := best_tree(table, trees, ends), ends):
        return Choice(ends, notes=tuple(rival_notes(table, trees, ends)))
    notes = rival_notes(table, trees, tree.columns)
    is_found = tree.columns != ends
    if is_found and table.is_connected(ends) and option(ends) not in str(notes):
        pair = table.speak_of(ends)
        notes.append(f"{pair} make another graph; for that, give {option(ends)}")
    refusal = ""
    may_be_edges = not is_found and all(column(body, tree.parents))
    if tree.fault and not is_titled(table, tree) and not may_be_edges:
        pair = table.speak_of(tree.columns)
        advice = f"mend that, or give {option(tree.columns)} to take them as they are"
        refusal = f"{tree.fault}, so {pair} make no tree; {advice}"
    signs = [bool(header), tree.is_whole, tree.words]
    is_no_chance = is_found and sum(signs) > 1
    is_no_chance |= tree.columns in headers.pairs_of_ends(header)
    is_sure = is_titled(table, tree) or tree.top == Top.EMPTY or is_no_chance
    return Choice(
        tree.columns,
        is_found=is_found,
        parents=tree.parents if is_found else None,
        is_sure=is_sure,
        notes=tuple(notes),
        refusal=refusal,
    )
