"""Numbers that others have published, typed in from them, beside ours."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from typing import Any, NamedTuple

import networkx as nx

from passbuck import run_chain, solve
from tools.bench.report import table
from tools.book import BookError


# The children of each vertex, the entry of the OEIS, and its first terms.
COMPLETE_TREES = [
    (2, "A006012", "1, 2, 6, 20, 68, 232"),
    (3, "A052961", "1, 2, 7, 29, 124, 533"),
    (4, "A154626", "1, 2, 8, 40, 208, 1088"),
    (5, "A006012, comment", "1, 2, 9, 53, 326, 2017"),
]
PENNEY = [("HTT", "TTT", "7/8"), ("THH", "HHT", "3/4"), ("HHT", "TTT", "7/10")]


class Row(NamedTuple):
    what: str
    source: str
    reference: str
    published: str
    ours: str


def listed(values: Iterable[object]) -> str:
    return ", ".join(map(str, values))


def restoration_numbers(trees: Iterable[Any]) -> str:
    return listed(solve(tree, 0).restoration_number for tree in trees)


def craps() -> str:
    rolls = [a + b for a, b in product(range(1, 7), repeat=2)]
    first = {7: "win", 11: "win", 2: "lose", 3: "lose", 12: "lose"}
    lots: dict[object, Any] = {"start": Counter(first.get(r, r) for r in rolls)}
    for point in (4, 5, 6, 8, 9, 10):
        lots[point] = Counter({point: "win", 7: "lose"}.get(r, point) for r in rolls)
    return str(run_chain(lots, "start").probabilities["win"])


def penney(winner: str, loser: str) -> str:
    states = ["".join(s) for n in range(4) for s in product("HT", repeat=n)]
    live = [s for s in states if s not in (winner, loser)]
    lots = {s: {s[-2:] + toss: 1 for toss in "HT"} for s in live}
    return str(run_chain(lots, "").probabilities[winner])


def rows() -> Iterator[Row]:
    five = solve(nx.cycle_graph(5), 0).probabilities
    ours = listed(five[v] for v in range(3))
    what = "five at a table, by distance"
    yield Row(what, "Jandhyala", "riddler", "5/11, 2/11, 1/11", ours)
    ours = restoration_numbers(nx.path_graph(n) for n in range(1, 7))
    yield Row("$R$ of paths", "OEIS A001519", "oeis", "1, 2, 5, 13, 34, 89", ours)
    for k, entry, terms in COMPLETE_TREES:
        ours = restoration_numbers(nx.balanced_tree(k, h) for h in range(6))
        yield Row(
            f"$R$ of complete {k}-ary trees", f"OEIS {entry}", "oeis", terms, ours
        )
    yield Row("winning at craps", "Marsaglia", "marsaglia", "244/495", craps())
    for winner, loser, chance in PENNEY:
        what = f"Penney's game, {winner} before {loser}"
        yield Row(what, "Pegg (2010)", "pegg", chance, penney(winner, loser))


@cache
def comparison() -> str:
    found = list(rows())
    if wrong := [row.what for row in found if row.published != row.ours]:
        raise BookError(f"these differ from the published numbers: {wrong}")
    lines = [
        [what, f"[{source}](../references.md#{reference})", published, ours]
        for what, source, reference, published, ours in found
    ]
    return table(["What", "Source", "Published", "Ours"], lines, left=4)
