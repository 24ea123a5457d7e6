"""Record what a release exports and documents, its addresses, and its pickles.

Check the release out, run `make site` there, and then run this file there, with that
checkout's Python. It writes VERSION.json and VERSION.pickle beside itself.
"""

import dataclasses
import inspect
import json
import pickle
import re
import tomllib
from importlib import import_module
from io import BytesIO, StringIO
from pathlib import Path
from pkgutil import walk_packages
from unittest.mock import patch

import passbuck
from passbuck.examples import test1


# The docs have said that every module path of these still imports.
EVERY_PATH = {"0.1.0", "0.2.0", "0.3.0"}
EXAMPLE = re.compile(r">>> from (passbuck[\w.]*) import (.+)")
PAGE_CALL = re.compile(
    r'(?:\{(?P<names>[\w, ]+)\} = python\.)?pyimport\("(?P<module>passbuck[\w.]*)"\)'
    r"(?:\.(?P<name>\w+))?"
)
# Ids in a drawing, or named after the package's insides, are no addresses to keep.
NOT_OFFERED = re.compile(r'<svg.*?</svg>| id="(?:helper|passbuck)-[^"]*"', re.S)


def paths():
    found = [module.name for module in walk_packages(passbuck.__path__, "passbuck.")]
    return ["passbuck", *(path for path in found if path != "passbuck.__main__")]


def inner(path):
    """A module inside the package, whose first release had no folders."""
    flat = passbuck.__version__ == "0.1.0"
    return import_module(f"passbuck.{path.split('.')[-1] if flat else path}")


def exports(folder):
    """Each `__all__`, the command, and where a pickle finds an exported name."""
    for path in paths():
        for name in vars(import_module(path)).get("__all__", []):
            yield path, name
    for name in passbuck.__all__:
        if callable(thing := getattr(passbuck, name)):
            yield thing.__module__, name
    project = tomllib.loads((folder / "pyproject.toml").read_text("utf-8"))["project"]
    for script in project["scripts"].values():
        yield script.split(":")


def documented(folder):
    """What an example imports, and what the own-tree page calls."""
    for page in [folder / "README.md", *folder.glob("docs/**/*.md")]:
        for path, names in EXAMPLE.findall(page.read_text("utf-8")):
            yield from ((path, name) for name in re.findall(r"\w+", names))
    for script in folder.glob("docs/**/*.js"):
        for call in PAGE_CALL.finditer(script.read_text("utf-8")):
            names = re.findall(r"\w+", call["names"] or call["name"])
            yield from ((call["module"], name) for name in names)


def pickled(data):
    """The classes that these pickled results name, and those of a table's views."""
    found = []

    class Watcher(pickle.Unpickler):
        def find_class(self, path, name):
            found.append((path, name))
            return super().find_class(path, name)

    Watcher(BytesIO(data)).load()
    found += [(inner("solver.tables").__name__, view) for view in ("Items", "Values")]
    return [(path, name) for path, name in found if path.startswith("passbuck")]


def modules(folder, data):
    """Each module path on offer, with the names that are on offer there."""
    found = {path: set() for path in paths() if passbuck.__version__ in EVERY_PATH}
    for path, name in [*exports(folder), *documented(folder), *pickled(data)]:
        found.setdefault(path, set()).add(name)
    return {path: " ".join(sorted(found[path])) for path in sorted(found)}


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
    (commands,) = inner("cli.arguments").make_parser()._subparsers._group_actions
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
    with patch.object(inner("solver.tables"), "FILLED_DIGITS", 0):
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
    data = pickle.dumps(results(), 0)
    offered = {
        "modules": modules(Path(), data),
        "functions": functions(),
        "classes": classes(),
        "flags": flags(),
        "targets": targets(Path()),
        "pages": pages(site),
    }
    version = passbuck.__version__
    (here / f"{version}.json").write_text(json.dumps(offered, indent=1) + "\n")
    (here / f"{version}.pickle").write_bytes(data)
