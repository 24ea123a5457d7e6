"""The live boards, each with the still that stands without scripts and in print."""

import json
from collections.abc import Callable
from functools import partial
from html import escape
from posixpath import relpath

from passbuck.examples import test1, test2
from tools.site.figures import THREE
from tools.site.ink import ASSETS, DRAWING, draw, numbered, stylesheet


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
# Subtrees with two leaves and with four, whose periods 6 and 8 share a factor.
SHARED_FACTOR = [(9, 3), (9, 8), (3, 1), (3, 2), (8, 4), (8, 5), (8, 6), (8, 7)]
OFFERED = TREES | {"6 and 8": numbered(SHARED_FACTOR, 9)}


def inside(picture: str, tree: str) -> str:
    still = draw(picture, OFFERED[tree])
    return f'<div class="view">{still}</div><p class="narration"></p>'


def board(mode: str, picture: str, *trees: str) -> str:
    offered = escape(json.dumps({name: OFFERED[name] for name in trees}))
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
    "board-gears": partial(board, "gears", "GearsPicture", "test1"),
    "board-shared-factor": partial(board, "gears", "GearsPicture", "6 and 8"),
    "board-climb": partial(board, "climb", "ClimbPicture", "test1"),
}
