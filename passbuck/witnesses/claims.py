# Tangled from docs/beyond/claims.md. Do not edit. [7fe1c809]
"""Each checkable claim of the paper, beside our own result."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from math import lcm
from typing import Any, NamedTuple

from passbuck.abacus_calcs import restoration
from passbuck.checks import Edges
from passbuck.common.graph import Graph, component
from passbuck.conversion import tree_array
from passbuck.examples import test1, test2
from passbuck.witnesses.abacus import Abacus
from passbuck.witnesses.giant_steps import AbacusRun, run_abacus
from passbuck.witnesses.markov import solve_markov
from passbuck.witnesses.simulation import simulate


class Claim(NamedTuple):
    where: str
    what: str
    paper: object
    ours: object
    method: str
    holds: bool | None = None

    @property
    def agrees(self) -> bool:
        return self.paper == self.ours if self.holds is None else self.holds

    def cells(self) -> list[str]:
        values = [str(value).strip("[]") for value in (self.paper, self.ours)]
        verdict = "agrees" if self.agrees else "DIFFERS"
        return [self.where, self.what, *values, self.method, verdict]


def R(edges: Edges, root: int) -> dict[int, int]:
    return run_abacus(edges, root).chips


def P(edges: Edges, root: int) -> int:
    return R([(-1, root), *edges], -1)[-1]


def branches(edges: Edges, root: int) -> dict[int, Edges]:
    """The subtree of each of the root's children."""
    tops = [a if b == root else b for a, b in edges if root in (a, b)]
    rest = Graph(tops, [edge for edge in edges if root not in edge])
    return {top: component(rest, top).edges for top in tops}


def section_2(large: AbacusRun) -> Iterator[Claim]:
    board = Abacus(test1, 8)
    list(board.moves())
    claim, chance = partial(Claim, "Section 2"), Fraction(91, 212)
    yield claim("chips added on test1", 212, board.total, "abacus")
    yield claim("chips won by its root", 91, board.chips[8], "abacus")
    yield claim("the root's chance", chance, solve_markov(test1, 8)[8], "Markov")
    *_, low, high = simulate(test1, 8, seed=1)[8]
    what, interval = "the same: 95% interval, 100,000 games", f"{low:.4f} to {high:.4f}"
    yield claim(what, f"{chance} = 0.4292", interval, "game", low < chance < high)
    period = P([(v, v + 1) for v in range(1, 13)], 1)
    what = "period of a simple tree (we take a path of 13)"
    yield claim(what, "hundreds of thousands", period, "abacus", period > 10**5)
    holds = 64e6 < large.total < 65e6
    yield claim("chips fed to test2", "over 64 million", large.total, "abacus", holds)


def statements(edges: Edges, v: int) -> dict[tuple[str, str], bool]:
    chips, below = R(edges, v), branches(edges, v)
    period = {c: P(tree, c) for c, tree in below.items()}
    shares = {w: Fraction(n, sum(chips.values())) for w, n in chips.items()}
    formula = (len(below) + 2) * chips[v] - sum(chips[c] for c in below)
    scaled = all(
        chips[w] * period[c] == chips[v] * n
        for c, tree in below.items()
        for w, n in R(tree, c).items()
    )
    return {
        ("Definition 3.2", "shares are the Markov chances"): shares
        == solve_markov(edges, v),
        ("Theorem 3.4", "equation (3.1)"): P(edges, v) == formula,
        ("Theorem 3.5", "equation (3.2)"): chips[v] == lcm(*period.values()),
        ("Theorem 3.5", "equation (3.3)"): scaled,
    }


def theorems() -> Iterator[Claim]:
    import networkx as nx

    trees: list[Any] = [tree for n in range(2, 9) for tree in nx.nonisomorphic_trees(n)]
    cases = [statements(list(tree.edges), v) for tree in trees for v in tree]
    for where, what in cases[0]:
        passed = sum(case[where, what] for case in cases)
        ours = f"for {passed} of {len(cases)} choices of tree and root"
        yield Claim(where, what, "always", ours, "abacus", passed == len(cases))


def worked_example() -> Iterator[Claim]:
    claim, whole = partial(Claim, "Section 3", method="abacus"), R(test1, 8)
    left, right = (branches(test1, 8)[top] for top in (4, 7))
    yield claim("R of a single vertex", 1, R([], 1)[1])
    yield claim("P of a single vertex", 2, P([], 1))
    yield claim("R of the left subtree", 2, R(left, 4)[4])
    yield claim("P of the left subtree", 7, P(left, 4))
    yield claim(
        "R up the right subtree", [1, 2, 5], [R(right, 7)[v] for v in (5, 6, 7)]
    )
    yield claim("P of the right subtree", 13, P(right, 7))
    yield claim("R of test1, as lcm(7, 13)", 91, whole[8])
    for side, tree, top, factor in [("left", left, 4, 13), ("right", right, 7, 7)]:
        ratios = {Fraction(whole[v], n) for v, n in R(tree, top).items()}
        ours = ", ".join(map(str, ratios))
        yield claim(f"factor that scales the {side} subtree", str(factor), ours)


TEST1 = [13, 13, 13, 26, 7, 14, 35, 91]
TEST2 = [
    27783522, 10297681, 3109521, 1158449, 365826, 60971, 60971, 121942, 182913,
    981954, 163659, 163659, 327318, 490977, 8389602, 3125538, 987012, 164502,
    164502, 329004, 493506, 2649348, 441558, 441558, 883116, 1324674,
]  # fmt: skip


def outputs(large: AbacusRun) -> Iterator[Claim]:
    array, ours = (4, 4, 4, 8, 6, 7, 8, 0), tree_array(test1, 8)
    yield Claim("Section 4", "parent array of test1", array, ours, "tree_array")
    for where, name, edges, root, printed, chips in [
        ("Fragment 4", "test1", test1, 8, TEST1, R(test1, 8)),
        ("Fragment 5", "test2", test2, 1, TEST2, large.chips),
    ]:
        predicted = [n for _, n in restoration(edges, root)]
        yield Claim(where, f"output for {name}", printed, predicted, "restoration")
        run = [chips[v] for v in sorted(chips)]
        yield Claim(where, "the abacus ends on it", printed, run, "abacus")


def claims() -> list[Claim]:
    large = run_abacus(test2, 1)
    return [*section_2(large), *theorems(), *worked_example(), *outputs(large)]
