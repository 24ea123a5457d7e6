"""The live boards, each with the still figure that stands without JavaScript."""

import json
from collections.abc import Callable
from functools import partial
from html import escape
from typing import Any

from passbuck.cli.browser import MAX_VERTICES
from passbuck.examples import test1, test2
from passbuck.reading.recognition import TITLES
from tools.site.figures import THREE
from tools.site.node import ask


KEY = (
    '<p class="key"><span><i class="chip"></i> a chip</span> '
    '<span><i class="chip missing"></i> missing from critical loading</span> '
    '<span><i class="ring"></i> ready to fire</span> '
    '<span><i class="box"></i> winnings</span></p>'
)


def numbered(edges: list[Any], root: Any) -> dict[str, Any]:
    """A tree as the scripts take it."""
    names = list(dict.fromkeys(v for edge in edges for v in edge))
    return {
        "names": list(map(str, names)),
        "edges": [[names.index(a), names.index(b)] for a, b in edges],
        "root": names.index(root),
    }


TREES = {
    "test1": numbered(test1, 8),
    "test2": numbered(test2, 1),
    "three players": numbered(THREE, "A"),
    "path": numbered([(v, v + 1) for v in range(1, 4)], 1),
    "binary": numbered([(v // 2, v) for v in range(2, 8)], 1),
}


def inside(picture: str, tree: str, caption: str) -> str:
    still = ask("a board", "still", [picture, TREES[tree]])
    return f'<div class="view">{still}</div><p class="narration">{caption}</p>'


def board(mode: str, picture: str, trees: list[str], caption: str) -> str:
    offered = escape(json.dumps({name: TREES[name] for name in trees}))
    return (
        f'<div class="board widget" data-mode="{mode}" data-trees="{offered}" '
        f"data-search-exclude>{inside(picture, trees[0], caption)}"
        f"{KEY * (mode == 'abacus')}</div>"
    )


INSERTS: dict[str, Callable[[], str]] = {
    "board-start": partial(
        board, "start", "chances", ["test1"], "Each player's chance when 8 starts."
    ),
    "board-game": partial(
        board,
        "game",
        "game",
        ["three players", "test1"],
        "The buck is with A. Exact chances are in brackets.",
    ),
    "board-abacus": partial(
        board,
        "abacus",
        "abacus",
        ["three players", "test1"],
        "The three-player board at critical loading.",
    ),
    "board-gears": partial(
        board, "gears", "gears", ["test1"], "The two subtrees of test1, as gears."
    ),
    "own-board": lambda: inside("chances", "test1", "The chances on test1.") + KEY,
    "own-formats": lambda: "".join(
        f'<option value="{name}">{name}: {title}</option>'
        for name, title in TITLES.items()
    ),
    "own-setup": lambda: escape(json.dumps({"trees": TREES, "most": MAX_VERTICES})),
}
