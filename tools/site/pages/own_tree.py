"""What the own-tree page is built with: its script, and the examples that it offers."""

import json
from collections.abc import Callable
from functools import partial
from html import escape

from passbuck.cli.own_tree import for_board
from passbuck.reading.recognition import TITLES
from tools.site.drawing.boards import TREES, inside
from tools.site.drawing.ink import ASSETS


SCRIPTS = [ASSETS / "python/python.js"]
SCRIPTS += sorted(set(ASSETS.glob("own-tree/*.js")) - {ASSETS / "own-tree/worker.js"})
NOTATIONS = {
    "dashes": "A-B, A-C, C-D, C-E",
    "outline": "oak\n  ash\n    fir\n    yew\n  elm",
    "parents": "(0, 1, 1, 3, 3)",
    "Newick": "((fir,yew)ash,elm)oak;",
    "Wolfram": "{1 <-> 2, 1 <-> 3, 3 <-> 4, 3 <-> 5}",
}


def example(text: str) -> dict[str, object]:
    """An entry with the package's reply in it, so that trying it loads no Python."""
    reply = json.loads(for_board(text, "", "")) | {"asked": ""}
    boxes = {"tree": text, "root": "", "format": ""}
    return {**boxes, "source": boxes, "chosen": [], "reply": reply}


def setup() -> str:
    notations = {name: example(text) for name, text in NOTATIONS.items()}
    return escape(json.dumps({"trees": TREES, "notations": notations}))


def files() -> dict[str, bytes]:
    return {"assets/own-tree.js": b"\n".join(path.read_bytes() for path in SCRIPTS)}


INSERTS: dict[str, Callable[[], str]] = {
    "own-board": partial(inside, "TreePicture.chances", "test1"),
    "own-formats": lambda: "".join(
        f'<option value="{name}">{name}: {title}</option>'
        for name, title in TITLES.items()
    ),
    "own-setup": setup,
}
