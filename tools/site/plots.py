"""The book's two plots."""

from functools import cache
from io import BytesIO
from math import log10

import networkx as nx
from matplotlib.figure import Figure

from passbuck import solve
from tools.bench.report import NAMES, load


def svg(figure: Figure) -> bytes:
    stream = BytesIO()
    figure.savefig(stream, format="svg", metadata={"Date": None})
    return stream.getvalue()


def growth() -> bytes:
    figure = Figure((6, 3.6), layout="constrained")
    axes, sizes = figure.subplots(), range(1, 256, 2)
    families = {
        "path, from an end": ("-", [nx.path_graph(n) for n in sizes]),
        "random tree": (".", [nx.random_labeled_tree(n, seed=n) for n in sizes]),
        "complete binary tree": ("s-", [nx.balanced_tree(2, h) for h in range(8)]),
        "star, from its centre": ("--", [nx.star_graph(n - 1) for n in sizes]),
    }
    for name, (style, trees) in families.items():
        logs = [log10(solve(tree, 0).restoration_number) for tree in trees]
        axes.plot(list(map(len, trees)), logs, style, label=name, markersize=4)
    axes.set(xlabel="vertices", ylabel="log10 of the restoration number")
    axes.legend(frameon=False)
    return svg(figure)


def benchmark() -> bytes:
    rows, _ = load()
    figure = Figure((8, 4), layout="constrained")
    panels = {
        "Exact": (
            ["chips", "fractions", "totals"],
            ["storm", "sympy", "flint", "floor"],
        ),
        "Floats": (["floats", "named"], ["scipy"]),
    }
    for axes, (title, (ours, peers)) in zip(
        figure.subplots(1, 2, sharey=True), panels.items()
    ):
        for name in ours + peers:
            sizes = [n for shape, n, who in rows if (shape, who) == ("random", name)]
            seconds = [rows["random", n, name]["seconds"] for n in sizes]
            style = "o-" if name in ours else "x--"
            axes.loglog(sizes, seconds, style, label=NAMES[name], markersize=4)
        axes.set(title=title, xlabel="vertices", ylabel="seconds")
        axes.label_outer()
        axes.legend(frameon=False, fontsize=9, loc="lower right")
    return svg(figure)


@cache
def files() -> dict[str, bytes]:
    return {"figures/growth.svg": growth(), "figures/benchmark.svg": benchmark()}
