"""Find where a name that a fragment calls is defined."""

import ast
from functools import cache
from typing import NamedTuple

from tools.book import ROOT


class Definition(NamedTuple):
    file: str
    node: ast.FunctionDef | ast.ClassDef


@cache
def module(file: str) -> ast.Module:
    return ast.parse((ROOT / file).read_text("utf-8"))


def defined(file: str) -> dict[str, Definition]:
    """A file's functions and classes, and its methods with a dot in front."""
    nodes = list(ast.walk(module(file)))
    methods = {m for node in nodes if isinstance(node, ast.ClassDef) for m in node.body}
    return {
        (f".{node.name}" if node in methods else node.name): Definition(file, node)
        for node in nodes
        if isinstance(node, ast.FunctionDef | ast.ClassDef)
    }


@cache
def visible(file: str) -> dict[str, Definition]:
    """What a file defines, what it imports from the package, and their methods."""
    found = {}
    for node in ast.walk(module(file)):
        if isinstance(node, ast.ImportFrom) and str(node.module).startswith("passbuck"):
            theirs = defined(str(node.module).replace(".", "/") + ".py")
            for name in (alias.name for alias in node.names if alias.name in theirs):
                inner = theirs[name].node.body
                found[name] = theirs[name]
                found |= {n: d for n, d in theirs.items() if d.node in inner}
    return {name: d for name, d in (found | defined(file)).items() if "._" not in name}
