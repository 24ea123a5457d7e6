"""Random trees, written as tables whose titles mean nothing."""

from random import Random
from typing import NamedTuple

from graphs import edge_set


IDS = {
    "from 0": str,
    "from 1": lambda v: str(v + 1),
    "sparse": lambda v: str(1000 + 37 * v),
    "codes": lambda v: f"k{v}",
    "names": lambda v: (
        f"{['Ana', 'Bo', 'Cy', 'Dee', 'Eli', 'Flo', 'Gus'][v % 7]} {'XYZW'[v // 7]}"
    ),
}


class Staff(NamedTuple):
    """`columns` is the option that names the ids and the parents."""

    text: str
    edges: set
    top: str
    mark: str
    columns: str


def extra_column(rng, parent, level):
    """Levels, dates, counts, categories, labels or amounts."""
    vertices, start = range(len(parent)), rng.randrange(2)
    return rng.choice(
        [
            [str(level[v] + start) for v in vertices],
            [str(level[v] or "") for v in vertices],
            [f"2024-0{rng.randint(1, 9)}-{rng.randint(10, 28)}" for _ in vertices],
            [str(parent.count(v)) for v in vertices],
            [str(rng.randint(start, 5)) for _ in vertices],
            [rng.choice(["red", "green", "blue"][start:]) for _ in vertices],
            ["same"] * len(parent),
            [f"item{v}" for v in vertices],
            [f"{rng.uniform(1, 99):.2f}" for _ in vertices],
        ]
    )


def staff(seed):
    rng = Random(seed)
    n = rng.choice([3, 4, 5, 6, 8, 12, 28])
    parent, level = [None], [0]
    for v in range(1, n):
        parent.append(rng.randrange(v))
        level.append(level[parent[v]] + 1)
    ids = list(map(IDS[rng.choice(list(IDS))], range(n)))
    if rng.random() < 0.5:
        rng.shuffle(ids)
    has_titles = rng.random() < 0.8
    # With no titles, a row such as 1,0 is an edge like any other.
    zero = "0" if has_titles and "0" not in ids else "-"
    mark = rng.choice(["", "", "", "NULL", "-1", ids[0], zero])
    columns = [ids, [mark] + [ids[p] for p in parent[1:]]]
    columns += [extra_column(rng, parent, level) for _ in range(rng.randrange(5))]
    order = rng.sample(range(len(columns)), len(columns))
    rows = [[columns[c][v] for c in order] for v in rng.sample(range(n), n)]
    if has_titles:
        titles = ["".join(rng.choices("bcfgjklqxz", k=5)) for _ in order]
        rows.insert(0, titles)
    delimiter = rng.choice(",;\t")
    text = "".join(delimiter.join(row) + "\n" for row in rows)
    edges = edge_set(zip(ids[1:], columns[1][1:]))
    a, b = sorted(order.index(c) + 1 for c in (0, 1))
    return Staff(text, edges, ids[0], mark, f"{a},{b}")
