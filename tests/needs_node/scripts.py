"""The site's scripts in Node, where they run far sooner than in a browser."""

import atexit
import json
import subprocess
from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import fromstring

from passbuck.cli.own_tree import for_board
from tools.site.drawing import boards
from tools.site.node import NODE
from tools.site.pages import own_tree


HERE = Path(__file__).parent
FILES = [HERE / "stand_in.js", *boards.SCRIPTS, *own_tree.SCRIPTS]
SOURCE = "".join(path.read_text("utf-8") for path in FILES).replace("\nexport ", "\n")


@cache
def node():
    started = subprocess.Popen(
        [NODE, HERE / "runner.mjs"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    )
    atexit.register(started.communicate)
    return started


def in_node(function, cases):
    """A function's result for each case. Each call loads the scripts afresh."""
    request = [f"{SOURCE}\nreturn ({function});", cases]
    print(json.dumps(request), file=node().stdin, flush=True)
    reply = json.loads(node().stdout.readline() or '{"error": "Node stopped"}')
    assert "error" not in reply, reply["error"]
    return reply["answers"]


def from_one(edges, root):
    """A tree on the vertices 1 to n, as the scripts take it."""
    names = [str(v) for v in range(1, len(edges) + 2)]
    return {
        "names": names,
        "edges": [[a - 1, b - 1] for a, b in edges],
        "root": root - 1,
    }


def reply(text, root=""):
    """What the package tells the own-tree page of a text."""
    return json.loads(for_board(text, root, "")) | {"asked": root}


def words(svg):
    """The texts of a picture, or of a part of one, in the order of drawing."""
    part = fromstring(svg) if isinstance(svg, str) else svg
    return [text.text for text in part.findall(".//{*}text")]


def vertices(svg):
    """The parts of a picture that can be touched, by their numbers."""
    return {int(v.get("data-v")): v for v in fromstring(svg).findall(".//*[@data-v]")}


def spoken(svg):
    """What a screen reader is told of each vertex."""
    return [part.get("data-says") for part in vertices(svg).values()]


class Sight(NamedTuple):
    said: list[str]
    picture: str
    range: list[str] | None


def on_board(mode, graph, *steps):
    """What a board shows at first, and after each step: a list of `onBoard`'s moves."""
    (seen,) = in_node("onBoard", [[mode, graph, steps]])
    return [Sight(**sight) for sight in seen]
