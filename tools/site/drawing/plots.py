"""The book's two plots, in the colours and the type of its other pictures."""

import re
from functools import cache
from io import StringIO
from math import log10
from typing import Any, cast

import networkx as nx
from matplotlib import rc_context
from matplotlib.figure import Figure

from passbuck import solve
from tools.bench.races import ON_GRAPHS
from tools.bench.report import ratio
from tools.site.drawing.ink import colours


# Matplotlib has no name for the page's own colour, so this stands for it.
PAGE_INK = "#010203"
# On a page, Matplotlib's rule for all elements would reach every other picture.
STYLE = re.compile(r"<style.*?</style>|<metadata>.*?</metadata>", re.S)
FONT = re.compile(r"font-family: [^;\"]*")


def svg(figure: Figure) -> str:
    stream = StringIO()
    figure.savefig(stream, format="svg", transparent=True)
    text = FONT.sub("font-family: inherit", STYLE.sub("", stream.getvalue()))
    text = text.replace("<svg ", '<svg font-family="Helvetica, Arial, sans-serif" ', 1)
    return text.replace(PAGE_INK, "currentColor")


def growth() -> str:
    figure = Figure((4.4, 2.7), layout="constrained")
    axes, sizes = figure.subplots(), range(1, 256, 2)
    families = {
        "path, from an end": ("-", 0, [nx.path_graph(n) for n in sizes]),
        "random tree": (".", 0, [nx.random_labeled_tree(n, seed=n) for n in sizes]),
        "complete binary tree": ("s-", 9, [nx.balanced_tree(2, h) for h in range(8)]),
        "star, from its centre": ("--", -1, [nx.star_graph(n - 1) for n in sizes]),
    }
    for name, (style, lift, trees) in families.items():
        logs = [log10(solve(tree, 0).restoration_number) for tree in trees]
        xs = list(map(len, trees))
        axes.plot(xs, logs, style, color=colours()["won"], markersize=3.5)
        axes.annotate(
            name, (xs[-1] + 16, logs[-1] + lift), va="center", annotation_clip=False
        )
    axes.set(xlabel="vertices", ylabel="log R, to base 10")
    return svg(figure)


def benchmark() -> str:
    figure = Figure((7, 3.6), layout="constrained")
    axes, ratios = (
        figure.subplots(),
        [ratio(race, race.shapes[0]) for race in ON_GRAPHS],
    )
    names = [f"{race.title} : {race.peer_title}".replace("`", "") for race in ON_GRAPHS]
    axes.barh(
        names, [x - 1 for x in ratios], left=1, color=colours()["line"], height=0.6
    )
    for race, name, x in zip(ON_GRAPHS, names, ratios):
        end = max(x, race.aim or 1)  # The label stands clear of the bar and the mark.
        axes.annotate(f"{x:,.{int(x < 20)}f}×", (1.25 * end, name), va="center")
    aims = [(race.aim, name) for race, name in zip(ON_GRAPHS, names) if race.aim]
    axes.plot(*zip(*aims), "|", color=PAGE_INK, markersize=16, mew=2)
    axes.set(
        xscale="log", xlim=(0.5, 5 * max(ratios)), xlabel="times as fast as the peer"
    )
    axes.xaxis.set_major_formatter("{x:g}")
    axes.invert_yaxis()
    return svg(figure)


@cache
def files() -> dict[str, str]:
    style = {
        **dict.fromkeys(["text.color", "axes.labelcolor"], PAGE_INK),
        **dict.fromkeys(["xtick.labelcolor", "ytick.labelcolor"], PAGE_INK),
        **dict.fromkeys(
            ["axes.edgecolor", "xtick.color", "ytick.color"], colours()["line"]
        ),
        **dict.fromkeys(["axes.spines.top", "axes.spines.right"], False),
        "svg.fonttype": "none",
        "svg.hashsalt": "passbuck",  # Without one, the ids differ in each build.
    }
    with rc_context(cast(Any, style)):
        return {"growth": growth(), "benchmark": benchmark()}
