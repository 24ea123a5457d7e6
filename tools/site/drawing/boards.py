"""The live boards, each with the still that stands without scripts and in print."""

import json
from collections.abc import Callable
from functools import partial
from html import escape
from posixpath import relpath

from passbuck.examples import test1, test2
from tools.site.drawing.figures import THREE
from tools.site.drawing.ink import ASSETS, DRAWING, draw, numbered, stylesheet


# They are served as one script. start.js is last, since it lists the modes.
SCRIPTS = DRAWING + sorted(ASSETS.glob("modes/*.js"))
SCRIPTS += [ASSETS / f"board/{name}.js" for name in ("dom", "motion", "board", "start")]
TREES = {
    "test1": numbered(test1, 8),
    "test2": numbered(test2, 1),
    "three players": numbered(THREE, "A"),
    "path": numbered([(v, v + 1) for v in range(1, 4)], 1),
    "binary": numbered([(v // 2, v) for v in range(2, 8)], 1),
}


def inside(picture: str, tree: str) -> str:
    still = draw(picture, TREES[tree])
    return f'<div class="view">{still}</div><p class="narration"></p>'


def board(mode: str, picture: str, *trees: str) -> str:
    offered = escape(json.dumps({name: TREES[name] for name in trees}))
    return (
        f'<div class="board widget" data-mode="{mode}" data-trees="{offered}" '
        f"data-search-exclude>{inside(f'{picture}.still', trees[0])}</div>"
    )


def with_script(url: str, html: str) -> str:
    """Only a page that has a board loads the boards' script."""
    if 'class="board' not in html:
        return html
    return (
        f'<script defer src="{relpath("assets/boards.js", url or ".")}"></script>{html}'
    )


def files() -> dict[str, bytes]:
    return {
        "assets/boards.js": b"\n".join(path.read_bytes() for path in SCRIPTS),
        "assets/colours.css": stylesheet().encode(),
    }


INSERTS: dict[str, Callable[[], str]] = {
    "board-front": partial(board, "front", "GamePicture", "test1"),
    "board-game": partial(board, "game", "GamePicture", "three players"),
    "board-abacus": partial(board, "abacus", "AbacusPicture", "three players", "test1"),
    "board-literal": partial(board, "literal", "LiteralPicture", "test2"),
    "board-climb": partial(board, "climb", "ClimbPicture", "test1"),
}
