"""The saved figures of the benchmark, as Markdown tables."""

import json
from decimal import Decimal
from typing import Any

from tools.book import ROOT


RESULTS = ROOT / "tools/bench/results.json"
NAMES = {
    "chips": "all chips",
    "fractions": "all fractions",
    "totals": "R and total",
    "floats": "floats",
    "named": "floats, string labels",
    "floor": "the floor",
    "storm": "Storm",
    "sympy": "SymPy",
    "flint": "FLINT",
    "scipy": "SciPy",
}
# Our work, its size, the peer, and the ratio that we aim for on a random tree.
RACES = [
    ("chips", 10**4, "storm", 10),
    ("fractions", 10**4, "storm", 4),
    ("chips", 10**3, "sympy", 50),
    ("chips", 10**3, "flint", 500),
    ("floats", 10**6, "scipy", 2),
    ("named", 10**6, "scipy", None),
]


def load() -> tuple[dict[tuple[str, int, str], Any], str]:
    """The rows by shape, size and contender, and the machine that made them."""
    saved = json.loads(RESULTS.read_text())
    return {(r["shape"], r["n"], r["name"]): r for r in saved["rows"]}, saved["machine"]


def table(head: list[str], rows: list[list[str]], left: int = 1) -> str:
    rule = ["---"] * left + ["--:"] * (len(head) - left)
    return "".join(f"| {' | '.join(row)} |\n" for row in [head, rule, *rows])


def headline() -> str:
    rows, machine = load()
    shapes = list(dict.fromkeys(shape for shape, _, _ in rows))

    def ratios(n: int, slow: str, fast: str) -> list[str]:
        values = [
            rows[s, n, slow]["seconds"] / rows[s, n, fast]["seconds"]
            if (s, n, slow) in rows
            else None
            for s in shapes
        ]
        return [f"{x:,.{int(x < 20)}f}×" if x else "not run" for x in values]

    races = [
        [f"{NAMES[ours]}, {n:,}", NAMES[peer], f"{aim}×" if aim else "none"]
        + ratios(n, peer, ours)
        for ours, n, peer, aim in RACES
    ]
    floors = [[f"{n:,}", *ratios(n, "chips", "floor")] for n in (10**3, 10**4, 10**5)]
    peaks = [[f"{rows[s, 10**6, 'totals']['megabytes']:,} MB" for s in shapes]]
    return "\n".join(
        [
            "Our speed as a multiple of each peer's. The aim is for the random tree.\n",
            table(["Our work, vertices", "Peer", "Aim", *shapes], races, left=2),
            "Peak memory for the restoration number and total of 1,000,000 vertices. "
            "The aim is under 2 GB.\n",
            table(shapes, peaks, left=0),
            "How many times the floor we take for all chips. The floor is the time to "
            "write the answer's integers once.\n",
            table(["Vertices", *shapes], floors),
            f"Measured on {machine}.\n",
        ]
    )


def all_times() -> str:
    rows, _ = load()
    sizes = sorted({n for _, n, _ in rows})

    def cell(key: tuple[str, int, str]) -> str:
        if key not in rows:
            return ""
        seconds = Decimal(f"{rows[key]['seconds']:.2g}")
        return f"{seconds:f} / {rows[key]['megabytes']}"

    lines = [
        [shape, title, *(cell((shape, n, name)) for n in sizes)]
        for shape in dict.fromkeys(shape for shape, _, _ in rows)
        for name, title in NAMES.items()
    ]
    return table(["Tree", "Seconds / MB", *(f"{n:,}" for n in sizes)], lines, left=2)
