"""Time every contender in a process of its own, compare answers, save the figures."""

import json
import os
import pickle
import platform
import re
import resource
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from importlib.metadata import version
from math import inf, isclose
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any

from tools.bench import contenders
from tools.bench.report import RACES, RESULTS, all_times, headline


SHAPES = ["random", "path", "star", "binary"]
# The largest size for each contender, as a power of ten.
EXACT = {"chips": 5, "fractions": 5, "floor": 5, "storm": 4, "sympy": 3, "flint": 3}
FLOAT = {"floats": 6, "named": 6, "totals": 6, "scipy": 6}
LIBRARIES = ["gmpy2", "numpy", "python-flint", "scipy", "stormpy", "sympy"]


def save_tree(shape: str, n: int, path: Path) -> None:
    import networkx as nx

    if shape == "random":
        edges = list(nx.random_labeled_tree(n, seed=1).edges)
    elif shape == "binary":  # Complete: every row is full, but for the last.
        edges = [((v - 1) // 2, v) for v in range(1, n)]
    else:
        edges = [(v - 1 if shape == "path" else 0, v) for v in range(1, n)]
    path.write_bytes(pickle.dumps(edges))


def measure(name: str, path: Path) -> tuple[float, float, list[Any]]:
    """The best time, the peak megabytes, and the answer."""
    work, answer = getattr(contenders, name)(pickle.loads(path.read_bytes()))
    times: list[float] = []
    while sum(times) < 2 or (len(times) < 5 and sum(times) < 15):
        result = None
        start = perf_counter()
        result = work()
        times.append(perf_counter() - start)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return min(times), peak / (1e6 if sys.platform == "darwin" else 1e3), answer(result)


def alone(function: Callable[..., Any], *args: Any) -> Any:
    """Call a function in a new process, which starts from a small memory."""
    with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
        return pool.submit(function, *args).result()


def agree(name: str, answer: list[Any], first: list[Any]) -> bool:
    if name in EXACT:
        return answer == first
    return all(
        isclose(a, b, rel_tol=1e-8, abs_tol=1e-300) for a, b in zip(answer, first)
    )


def machine() -> str:
    info = Path("/proc/cpuinfo")
    model = (
        re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    )
    libraries = ", ".join(f"{name} {version(name)}" for name in LIBRARIES)
    return (
        f"{model[1] if model else platform.processor()}, {os.cpu_count()} cores, "
        f"{platform.system()}, Python {platform.python_version()}; {libraries}"
    )


def race(shape: str, power: int, path: Path) -> list[dict[str, Any]]:
    """Contenders take turns where there is an aim, so a slow spell hits them alike."""
    n = 10**power
    alone(save_tree, shape, n, path)
    names = [name for name, most in (EXACT | FLOAT).items() if power <= most]
    turns = 3 if shape == "random" and n in {size for _, size, _, _ in RACES} else 1
    first: dict[bool, list[Any]] = {}
    best: dict[str, tuple[float, float]] = {}
    for name in names * turns:
        seconds, peak, answer = alone(measure, name, path)
        if not agree(name, answer, first.setdefault(name in EXACT, answer)):
            sys.exit(f"{name} disagrees on the {shape} tree of {n:,} vertices")
        print(f"{shape:7}{n:>10,} {name:10}{seconds:10.4f} s", flush=True)
        best[name] = min(best.get(name, (inf, 0)), (seconds, peak))
    return [
        {"shape": shape, "n": n, "name": name}
        | {"seconds": float(f"{seconds:.4g}"), "megabytes": round(peak)}
        for name, (seconds, peak) in best.items()
    ]


def main() -> None:
    with TemporaryDirectory() as folder:
        path = Path(folder, "tree")
        rows = [
            r for s in SHAPES for power in range(2, 7) for r in race(s, power, path)
        ]
    lines = ",\n".join(map(json.dumps, rows))
    RESULTS.write_text(
        f'{{"machine": {json.dumps(machine())}, "rows": [\n{lines}\n]}}\n'
    )
    print("", all_times(), "All answers agree.", "", headline(), sep="\n")


if __name__ == "__main__":
    main()
