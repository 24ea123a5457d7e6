"""Record what a release exports and documents, its addresses, and its pickles.

Check the release out, run `make site` there, and then run this file there, with that
checkout's Python. It writes VERSION.json and VERSION.pickle beside itself.
"""

import dataclasses
import inspect
import json
import pickle
import re
from io import StringIO
from pathlib import Path
from unittest.mock import patch

import passbuck
from passbuck.cli.arguments import make_parser
from passbuck.examples import test1
from passbuck.solver import tables


MODULES = {
    "passbuck": " ".join(passbuck.__all__),
    "passbuck.parts_of_tree": "root children leaf_q descendants",
    "passbuck.conversion": "tree_array make_tree_array",
    "passbuck.abacus_calcs": "restoration",
    "passbuck.examples": "test1 test2",
    "passbuck.cli": "main",
    "passbuck.solver.cycles": "by_elimination",  # A chapter's example imports it.
}
# Ids in a drawing, or named after the package's insides, are no addresses to keep.
NOT_OFFERED = re.compile(r'<svg.*?</svg>| id="(?:helper|passbuck)-[^"]*"', re.S)


def arguments(function):
    """A name is followed by = if it has a default, and follows * if it is a keyword."""
    return " ".join(
        "*" * (p.kind is p.KEYWORD_ONLY) + name + "=" * (p.default is not p.empty)
        for name, p in inspect.signature(function).parameters.items()
    )


def functions():
    exported = {name: getattr(passbuck, name) for name in passbuck.__all__}
    return {name: arguments(f) for name, f in exported.items() if inspect.isfunction(f)}


def members(cls):
    names = [*inspect.get_annotations(cls), *vars(cls)]
    return " ".join(dict.fromkeys(name for name in names if name[0] != "_"))


def classes():
    exported = {name: getattr(passbuck, name) for name in passbuck.__all__}
    return {name: members(c) for name, c in exported.items() if inspect.isclass(c)}


def flags():
    (commands,) = make_parser()._subparsers._group_actions
    return {
        name: " ".join(parser._option_string_actions)
        for name, parser in commands.choices.items()
    }


def targets(folder):
    return re.findall(r"^([a-z-]+):.*## ", (folder / "Makefile").read_text(), re.M)


def pages(site):
    assert (site / "index.html").is_file(), "run `make site` first"
    found = {}
    for page in sorted(site.glob("**/index.html")):
        article = re.search(r"<article.*</article>", page.read_text("utf-8"), re.S)
        text = NOT_OFFERED.sub("", article[0]) if article else ""
        anchors = re.findall(r' id="([^"]+)"', text)
        found[page.parent.relative_to(site).as_posix()] = " ".join(anchors)
    return found


def results():
    unused, used = passbuck.solve(test1, 8), passbuck.solve(test1, 8)
    dict(used.probabilities)
    with patch.object(tables, "FILLED_DIGITS", 0):
        large = passbuck.solve(test1, 8)
    drunkard = {v: {v - 1: 1, v + 1: 1} for v in (1, 2, 3)}
    board = passbuck.Abacus(test1, 8)
    return {
        "solutions": [unused, used, dataclasses.replace(used), large],
        "tables": [used.chips, large.chips],
        "chances": used.probabilities,
        "kite": passbuck.solve([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")], "a"),
        "run": passbuck.run_abacus(test1, 8),
        "chains": [passbuck.run_chain(drunkard, 1), passbuck.solve_chain(drunkard, 1)],
        "floats": passbuck.approximate(test1, 8),
        "starts": passbuck.every_start(test1),
        "graph": passbuck.read(StringIO("(2, 0)")),
        "estimate": passbuck.simulate([], 1, 10)[1],
        "move": board.add_chip(),
        "board": board,
    }


if __name__ == "__main__":
    site, here = Path("site"), Path(__file__).parent
    offered = {
        "modules": MODULES,
        "functions": functions(),
        "classes": classes(),
        "flags": flags(),
        "targets": targets(Path()),
        "pages": pages(site),
    }
    version = passbuck.__version__
    (here / f"{version}.json").write_text(json.dumps(offered, indent=1) + "\n")
    (here / f"{version}.pickle").write_bytes(pickle.dumps(results(), 0))
