"""Keep the module paths and names of earlier releases working.

Nothing is imported until an old name is used, and setting one sets it in its home.
"""

import sys
from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any


# A module of a release, and the modules that now hold its names.
HOMES = {
    "abacus": "witnesses.abacus",
    "arguments": "cli.arguments",
    "browser": "cli.browser",
    "bulk": "solver.bulk",
    "claims": "witnesses.claims showing.verdicts",
    "cli": "cli.commands",
    "common.lots": "chains.lots",
    "conversion": "common.checks",
    "cycles": "solver.cycles",
    "decoding": "reading.decoding",
    "drawing": "showing.drawing",
    "edge_lists": "reading.notations.edge_lists reading.tables.columns "
    "reading.tables.lookalikes reading.tables.parent_tables",
    "files": "showing.files",
    "floats": "solver.floats",
    "giant_steps": "witnesses.giant_steps",
    "graph": "common.graph",
    "headers": "reading.tables.headers",
    "integers": "common.integers",
    "markov": "witnesses.markov",
    "newick": "reading.notations.newick",
    "nx_formats": "reading.notations.graph6 reading.notations.graphml "
    "reading.notations.gml",
    "output": "showing.output",
    "parents": "reading.notations.parents",
    "parsing": "reading.parsing",
    "parts_of_tree": "common.checks",
    "passes": "solver.passes",
    "peeling": "solver.peeling",
    "reading": "reading.sources reading.recognition",
    "rows": "reading.tables.rows",
    "simulation": "witnesses.simulation",
    "solver": "solver.solution",
    "solver.tables": "solver.filling",
    "tables": "solver.tables",
    "terminal": "cli.terminal",
    "text": "common.text",
    "witnesses.chains": "chains.runs",
    "wolfram": "reading.notations.wolfram reading.notations.tokens",
}
HOMES |= {
    f"reading.{name}": f"reading.{folder}.{name}"
    for folder, names in {
        "notations": "arrows edge_lists evidence gml graph6 graphml lists matrices "
        "newick outlines pairs parents tokens wolfram",
        "tables": "columns headers parent_tables plain rows",
    }.items()
    for name in names.split()
}
HOMES["reading.columns"] += " reading.tables.lookalikes"
HOMES["reading.lists"] += " reading.notations.adjacency"
HOMES["reading.evidence"] += " reading.recognition" + "".join(
    f" reading.notations.{name}"
    for name in ["edge_lists", "arrows", "pairs", "wolfram", "outlines", "newick"]
    + ["lists", "adjacency", "matrices", "parents"]
)
# A name of 0.1.0, and what it is called in its home.
RENAMED = {
    "headers.SURE": "SURE_TITLES",
    "headers.LIKELY": "LIKELY_TITLES",
    "headers.plain": "title_word",
    "headers.end_columns": "titled_ends",
    "headers.recurs": "named_elsewhere",
    "headers.behead": "split_header",
    "headers.known_header": "header_by_titles",
    "headers.other_header": "header_by_shape",
    "rows.ATTRIBUTES": "NETWORKX_ATTRIBUTES",
    "rows.WORD": "SPACED_CELL",
    "rows.ARROW": "ARROW_CELL",
    "rows.split": "split_cells",
    "decoding.marked": "marked_encoding",
    "nx_formats.order": "vertex_count",
}


def homes(module: ModuleType) -> list[ModuleType]:
    """The modules that answer for an old one."""
    names = HOMES[module.__name__.removeprefix("passbuck.")].split()
    return [import_module(f"passbuck.{name}") for name in names]


@cache
def locate(module: ModuleType, name: str) -> tuple[ModuleType, str] | None:
    """Where an old module's name is now, if anywhere.

    The place is remembered, because `mock.patch` deletes a name before it puts it back.
    """
    name = RENAMED.get(f"{module.__name__.removeprefix('passbuck.')}.{name}", name)
    if name.startswith("_"):
        return None
    return next(((home, name) for home in homes(module) if name in vars(home)), None)


class Forwarding(ModuleType):
    """A module that finds, in their new homes, the names that it no longer has."""

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return [name for name in dir(self) if not name.startswith("_")]
        if place := locate(self, name):
            return getattr(*place)
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")

    def __setattr__(self, name: str, value: Any) -> None:
        ours = name in vars(self) or isinstance(value, ModuleType)
        if not ours and (place := locate(self, name)):
            setattr(*place, value)
        else:
            super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        if name not in vars(self) and (place := locate(self, name)):
            delattr(*place)
        else:
            super().__delattr__(name)

    def __dir__(self) -> list[str]:
        prefix = self.__name__.removeprefix("passbuck.") + "."
        old = [name.removeprefix(prefix) for name in RENAMED if name.startswith(prefix)]
        return sorted({*vars(self), *old}.union(*map(vars, homes(self))))


def keep_names(module: str) -> None:
    """Let a module that still exists answer to the names that have left it."""
    sys.modules[module].__class__ = Forwarding


def install() -> None:
    """Make each old path importable. `cli` sees to itself, when it is first used."""
    for old in HOMES.keys() - {"cli"}:
        name = f"passbuck.{old}"
        if name not in sys.modules:
            sys.modules[name] = ModuleType(name, f"Moved to {HOMES[old]}.")
            sys.modules[name].__spec__ = ModuleSpec(name, None)
            package, _, last = name.rpartition(".")
            setattr(sys.modules[package], last, sys.modules[name])
        keep_names(name)
