"""Record the abacus for the player, whose script only shows what is recorded here."""

import json
import re
from html import escape
from typing import Any

from passbuck import Abacus
from passbuck.common.graph import neighbours
from passbuck.examples import test1
from tools.site.figures import THREE, abacus, svg


def recording(edges: list[Any], root: Any) -> dict[str, Any]:
    """Each move of a run, with the board after it. Vertices go by number."""
    board, near = Abacus(edges, root), neighbours(edges, root)
    names = list(near)

    def position(kind: str, v: Any) -> list[Any]:
        counts = [list(board.held.values()), list(board.chips.values())]
        return [kind, names.index(v), *counts, board.total]

    return {
        "names": names,
        "near": [[names.index(w) for w in ws] for ws in near.values()],
        "steps": [position("start", root), *(position(*m) for m in board.moves())],
    }


def board_html(name: str, edges: list[Any], root: Any, hidden: bool) -> str:
    picture = svg(abacus(edges, root, finished=False)).decode()
    picture = re.sub(r"<!--.*?-->| id=\"\w+\"", "", picture[picture.index("<svg") :])
    picture = re.sub(r">\s*<title>(.*?)</title>", r' data-node="\1">', picture)
    label = f'role="img" aria-label="The abacus on {name}"'
    run = escape(json.dumps(recording(edges, root), separators=(",", ":")))
    return (
        f'<div class="board" data-name="{name}" data-run="{run}"{" hidden" * hidden}>'
        f"{picture.replace('<svg', f'<svg {label}', 1)}</div>"
    ).replace("\n", " ")


def html() -> str:
    return board_html("three vertices", THREE, "A", False) + board_html(
        "test1", test1, 8, True
    )
