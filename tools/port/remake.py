"""Write solved.json, the cases that neither the paper nor its code gave us.

Run it as `.venv-test/bin/python -m tools.port.remake`. The answers owe nothing to the
paper's theorems. SymPy solves the Markov chain, and the chips are the chances over
their least common denominator, by Theorem 6.2.
"""

import json
from collections.abc import Callable, Iterator
from math import lcm
from random import Random
from typing import Any

from passbuck import solve_markov
from tools.port.cases import SOLVED


MOST = 200
POWERS = (31, 53, 64, 128)
# A path's count passes 2^31, 2^32, 2^53, 2^63, 2^64, 2^127 and 2^128 at these lengths.
PATHS = (24, 25, 40, 47, 48, 93, 94)
# Two long periods under one root test the gcd. They are equal, or coprime, or one
# divides the other, or they share a long factor. An arm of k has the period F(2k + 1).
ARMS = [(41, 41), (99, 99), (99, 100), (23, 70), (46, 139), (49, 148), (73, 122)]
Parent = Callable[[int], int]


def two_arms(left: int) -> Parent:
    return lambda v: 0 if v == left + 1 else v - 1


def spider(v: int) -> int:
    """Legs of 1, 2, 3, ... vertices."""
    return 0 if v in {1 + k * (k + 1) // 2 for k in range(MOST)} else v - 1


# Each shape gives the parent of vertex 1, 2, 3, ... The root is 0.
GROWING: dict[str, Parent] = {
    "a random tree": lambda v: Random(v).randrange(v),
    "a deep random tree": lambda v: max(0, v - Random(v).randint(1, 4)),
    "a caterpillar": lambda v: (v - 1) // 3 * 3,
    "a broom": lambda v: v - 1 if v > 5 else 0,
    "a spider": spider,
}
# Trees with many vertices and short counts, which tell those two limits apart.
BUSHY: dict[str, Parent] = {
    "a star": lambda v: 0,
    "a star, rooted at a leaf": lambda v: min(v - 1, 1),
    "a binary tree": lambda v: (v - 1) // 2,
}


def solved(name: str, parent: Parent, n: int) -> dict[str, Any]:
    """The first n vertices of a shape. Labels, edges and their ends are shuffled."""
    rng = Random(f"{name} {n}")
    label = rng.sample(range(1, n + 1), n)
    edges = [rng.sample([label[parent(v)], label[v]], 2) for v in range(1, n)]
    rng.shuffle(edges)
    chances = solve_markov(edges, label[0])
    total = lcm(*[chance.denominator for chance in chances.values()])
    chips = [int(chances[v] * total) for v in range(1, n + 1)]
    return {"name": name, "root": label[0], "edges": edges, "chips": chips}


def cases() -> Iterator[dict[str, Any]]:
    yield solved("the tree with no edges", lambda v: 0, 1)
    for n in sorted({*PATHS, *(n - 1 for n in PATHS), MOST}):
        yield solved("a path", lambda v: v - 1, n)
    for left, right in ARMS:
        yield solved("a root with two paths", two_arms(left), 1 + left + right)
    # The leaf comes round over 2^128 times, in a subtree whose period is used.
    yield solved("a path with a high leaf", lambda v: 1 if v == 3 else v - 1, 120)
    for name, parent in GROWING.items():
        sizes = [solved(name, parent, n) for n in range(2, MOST + 1)]
        for power in POWERS:
            yield from [case for case in sizes if max(case["chips"]) > 2**power][:1]
    for name, parent in BUSHY.items():
        yield solved(name, parent, MOST)
    yield solved("a random tree", GROWING["a random tree"], MOST)


if __name__ == "__main__":
    ordered = sorted(cases(), key=lambda case: max(case["chips"]))
    lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in ordered)
    SOLVED.write_text(f"[\n{lines}\n]\n", "utf-8")
