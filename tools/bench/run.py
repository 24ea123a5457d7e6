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
from random import Random
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any

from tools.bench.races import ALONE, CHAINS, COSTS, MILLION, RACES
from tools.bench.report import RESULTS, all_times, chain_ratios, costs, headline
from tools.book import ROOT
from tools.screen import say


LIBRARIES = ["gmpy2", "numpy", "pandas", "python-flint", "scipy", "stormpy", "sympy"]
PROCESSES = ("command", "weighted", "script")


def save_chain(shape: str, n: int, path: Path) -> None:
    """Gambler's ruin to n at roulette odds, or n states with 1 to 9 lots for each."""
    rng = Random(1)
    lots = {v: {v + 1: 18, v - 1: 20} for v in range(1, n)}
    if shape == "dense":
        lots = {v: {u: rng.randint(1, 9) for u in range(n + 2)} for v in range(n)}
    path.write_bytes(pickle.dumps(lots))


def save_tree(shape: str, n: int, path: Path) -> None:
    import networkx as nx

    if shape == "random":
        edges = list(nx.random_labeled_tree(n, seed=1).edges)
    elif shape == "cubic":
        edges = list(nx.random_regular_graph(3, n, seed=1).edges)
    elif shape == "fringed":  # A cubic core of 100, with the rest hung from it.
        rng = Random(1)
        edges = list(nx.random_regular_graph(3, 100, seed=1).edges)
        edges += [(rng.randrange(v), v) for v in range(100, n)]
    elif shape == "network":  # A random tree, and random edges up to five a vertex.
        graph, rng = nx.random_labeled_tree(n, seed=1), Random(1)
        pairs = {(min(edge), max(edge)) for edge in graph.edges}
        while len(pairs) < 5 * n:
            a, b = sorted(rng.sample(range(n), 2))
            pairs.add((a, b))
        edges = list(pairs)
    elif shape == "binary":  # Complete: every row is full, but for the last.
        edges = [((v - 1) // 2, v) for v in range(1, n)]
    else:
        edges = [(v - 1 if shape == "path" else 0, v) for v in range(1, n)]
    path.write_bytes(pickle.dumps(edges))


def measure(name: str, path: Path) -> tuple[float, float, list[Any]]:
    """The best time, the peak megabytes, and the answer."""
    os.chdir(path.parent)
    os.environ["PYTHONPATH"] = str(ROOT)
    if name.startswith("plain_"):  # As if the extra `fast` were not installed.
        assert "passbuck" not in sys.modules
        sys.modules.update(dict.fromkeys(["flint", "gmpy2"]))  # type: ignore[arg-type]
    from tools.bench import contenders

    prepare = getattr(contenders, name.removeprefix("plain_"))
    work, answer = prepare(pickle.loads(path.read_bytes()))
    times: list[float] = []
    while sum(times) < 2:
        result = None
        start = perf_counter()
        result = work()
        times.append(perf_counter() - start)
    who = resource.RUSAGE_CHILDREN if name in PROCESSES else resource.RUSAGE_SELF
    peak = resource.getrusage(who).ru_maxrss
    return min(times), peak / (1e6 if sys.platform == "darwin" else 1e3), answer(result)


def alone(function: Callable[..., Any], *args: Any) -> Any:
    """Call a function in a new process, which starts from a small memory."""
    with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
        return pool.submit(function, *args).result()


def agree(shape: str, answer: list[Any], other: list[Any]) -> bool:
    if len(answer) != len(other) or not isinstance(answer[0], float):
        return answer == other
    if shape == "network":
        return bool(sum(abs(a - b) for a, b in zip(answer, other)) < 1e-10)
    return all(
        isclose(a, b, rel_tol=1e-8, abs_tol=1e-300) for a, b in zip(answer, other)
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


def heat(shape: str, n: int, path: Path) -> list[dict[str, Any]]:
    """All who run on one graph. They take turns, so a slow spell hits them alike."""
    alone(save_chain if shape in CHAINS else save_tree, shape, n, path)
    races = [race for race in RACES + COSTS if race.n == n and shape in race.shapes]
    names = list(dict.fromkeys(name for r in races for name in (r.ours, r.peer)))
    turns = names * (3 if shape == races[0].shapes[0] else 1)
    answers: dict[str, list[Any]] = {}
    best: dict[str, tuple[float, float]] = {}
    if (shape, n) == ("random", MILLION):
        turns += ALONE
    for name in turns:
        seconds, peak, answers[name] = alone(measure, name, path)
        say(f"{shape:8}{n:>10,} {name:17}{seconds:10.4f} s {peak:6.0f} MB")
        best[name] = min(best.get(name, (inf, 0)), (seconds, peak))
    for race in races:
        if not agree(shape, answers[race.ours], answers[race.peer]):
            sys.exit(f"{race.ours} and {race.peer} disagree on the {shape} graph")
    return [
        {"shape": shape, "n": n, "name": name}
        | {"seconds": float(f"{seconds:.4g}"), "megabytes": round(peak)}
        for name, (seconds, peak) in best.items()
    ]


def main() -> None:
    graphs = dict.fromkeys((s, race.n) for race in RACES + COSTS for s in race.shapes)
    with TemporaryDirectory() as folder:
        rows = [r for shape, n in graphs for r in heat(shape, n, Path(folder, "graph"))]
    lines = ",\n".join(map(json.dumps, rows))
    RESULTS.write_text(
        f'{{"machine": {json.dumps(machine())}, "rows": [\n{lines}\n]}}\n'
    )
    say("", all_times(), "All answers agree.", "")
    say(headline(), chain_ratios(), costs())


if __name__ == "__main__":
    main()
