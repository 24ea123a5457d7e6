"""What races what. The names are those of functions in `contenders`."""

from typing import NamedTuple


TREES = ("random", "path", "star", "binary")


class Race(NamedTuple):
    """`aim` is the multiple of the peer's speed that we aim for, on its first shape."""

    title: str
    ours: str
    peer_title: str
    peer: str
    n: int
    aim: float | None
    shapes: tuple[str, ...] = ("random",)


RACES = [
    Race("`dict(s.chips)`", "chips", "Storm", "storm", 10**4, 10, TREES),
    Race("a loop of `s.chips[v]`", "look_ups", "Storm", "storm", 10**4, 10, TREES),
    Race("`dict(s.probabilities)`", "fractions", "Storm", "storm", 10**4, 6, TREES),
    Race("`dict(s.chips)`", "chips", "SymPy", "sympy", 10**3, 50),
    Race("`dict(s.chips)`", "chips", "FLINT", "flint", 10**3, 500),
    Race("`approximate`", "floats", "SciPy", "scipy", 10**6, 2, TREES),
    Race(
        "`approximate`, with cycles",
        "floats",
        "SciPy's CG",
        "cg",
        10**5,
        1,
        ("network",),
    ),
    Race("`--float`, CSV to CSV", "command", "pandas, SciPy", "script", 10**6, 1),
    Race("`every_start`", "starts", "`solve` for each", "solve_each", 500, None),
    Race(
        "`every_start`, floats",
        "float_starts",
        "`approximate` for each",
        "approximate_each",
        2000,
        None,
    ),
    Race(
        "`solve_chain`, 100 dense states",
        "chain",
        "Storm",
        "storm_chain",
        100,
        10,
        ("dense",),
    ),
    Race(
        "`solve_chain`, ruin to 1,000",
        "chain",
        "Storm",
        "storm_chain",
        1000,
        1,
        ("ruin",),
    ),
]
# Against ourselves. Here `aim` is the most that our time may be, as a multiple.
COSTS = [
    Race("`subtrees` in place of `dict(s.chips)`", "subtrees", "", "chips", 10**4, 3),
    Race("a column of weights", "weighted", "two columns", "command", 10**6, 1.5),
    *(
        Race(title, ours, "none", f"plain_{ours}", n, 1.3, (shape,))
        for title, ours, n, shape in [
            ("`fast`: random tree", "chips", 10**4, "random"),
            ("`fast`: binary tree, fractions", "fractions", 30_000, "binary"),
            ("`fast`: cubic graph", "chips", 1000, "cubic"),
            ("`fast`: small core under trees", "chips", 10**4, "fringed"),
            ("`fast`: 100 dense states", "chain", 100, "dense"),
            ("`fast`: ruin to 1,000", "chain", 1000, "ruin"),
        ]
    ),
]
CHAINS = ("dense", "ruin")
ON_GRAPHS = [race for race in RACES if race.shapes[0] not in CHAINS]
# Jobs that have no peer, on a random tree of a million vertices.
ALONE = {"totals": "`s.total`", "float_starts": "`every_start`, floats"}
MILLION = 10**6
