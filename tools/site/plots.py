"""The book's two plots."""

from functools import cache
from io import BytesIO
from math import log10
from typing import Any, cast

import networkx as nx
from matplotlib import rc_context
from matplotlib.figure import Figure

from passbuck import solve
from tools.bench.races import RACES
from tools.bench.report import ratio


# Gray on no background, to suit the light and the dark page alike.
INK = dict.fromkeys(
    ["text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color"],
    "#7d858c",
)


def svg(figure: Figure) -> bytes:
    stream = BytesIO()
    figure.savefig(stream, format="svg", metadata={"Date": None}, transparent=True)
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
    figure = Figure((7, 3.6), layout="constrained")
    axes, ratios = figure.subplots(), [ratio(race, race.shapes[0]) for race in RACES]
    names = [f"{race.title} : {race.peer_title}".replace("`", "") for race in RACES]
    axes.barh(names, [x - 1 for x in ratios], left=1, color="#26a69a", height=0.6)
    aims = [(race.aim, name) for race, name in zip(RACES, names) if race.aim]
    axes.plot(*zip(*aims), "|", color="#e08600", markersize=16, mew=2.5)
    axes.set(
        xscale="log",
        xlim=(0.5, None),
        xlabel="times as fast as the peer; orange marks the aim",
    )
    axes.xaxis.set_major_formatter("{x:g}")
    axes.invert_yaxis()
    return svg(figure)


@cache
def files() -> dict[str, bytes]:
    with rc_context(cast(Any, INK)):
        return {"figures/growth.svg": growth(), "figures/benchmark.svg": benchmark()}
