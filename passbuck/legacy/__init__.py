"""What is kept only for programs and pickles of earlier releases.

The package calls `install` and needs nothing else here, so a newcomer can pass it by.

An old module path is a second name for one of today's modules, and imports as that very
module. So it reloads, patches and unpickles as any other does. Only the names that
`tests/released/` records are promised there.
"""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any


# A module path of a release, and the module that answers to it.
HOMES = {
    # 0.1.0
    "abacus": "witnesses.abacus",
    "arguments": "cli.arguments",
    "browser": "legacy.browser",
    "bulk": "solver.bulk",
    "claims": "witnesses.claims",
    "cycles": "solver.cycles",
    "decoding": "reading.decoding",
    "drawing": "showing.drawing",
    "edge_lists": "reading.notations.edge_lists",
    "files": "showing.files",
    "floats": "solver.floats",
    "giant_steps": "witnesses.giant_steps",
    "graph": "common.graph",
    "headers": "reading.tables.headers",
    "integers": "common.integers",
    "markov": "witnesses.markov",
    "newick": "reading.notations.newick",
    "nx_formats": "reading.notations.graph6",
    "output": "showing.output",
    "parents": "reading.notations.parents",
    "parsing": "reading.parsing",
    "passes": "solver.passes",
    "peeling": "solver.peeling",
    "rows": "reading.tables.rows",
    "simulation": "witnesses.simulation",
    "tables": "solver.tables",
    "terminal": "cli.terminal",
    "text": "common.text",
    "wolfram": "reading.notations.wolfram",
    # 0.2.0 and 0.3.0
    "cli.browser": "legacy.browser",
    "common.chain_forms": "chains.forms",
    "common.chances": "chains.chances",
    "common.checks": "checks",
    "common.lots": "chains.lots",
    "common.moved": "legacy",
    "reading.arrows": "reading.notations.arrows",
    "reading.columns": "reading.tables.columns",
    "reading.edge_lists": "reading.notations.edge_lists",
    "reading.evidence": "reading.notations.evidence",
    "reading.gml": "reading.notations.gml",
    "reading.graph6": "reading.notations.graph6",
    "reading.graphml": "reading.notations.graphml",
    "reading.headers": "reading.tables.headers",
    "reading.lists": "reading.notations.lists",
    "reading.matrices": "reading.notations.matrices",
    "reading.newick": "reading.notations.newick",
    "reading.outlines": "reading.notations.outlines",
    "reading.pairs": "reading.notations.pairs",
    "reading.parent_tables": "reading.tables.parent_tables",
    "reading.parents": "reading.notations.parents",
    "reading.plain": "reading.tables.plain",
    "reading.rows": "reading.tables.rows",
    "reading.tokens": "reading.notations.tokens",
    "reading.wolfram": "reading.notations.wolfram",
    "witnesses.chains": "chains.runs",
    "witnesses.elimination": "chains.elimination",
}
# A module of 0.1.0 that is now a folder, and the package's exports that it defined.
EXPORTS = {"reading": ["read", "read_all"], "solver": ["Solution", "solve"]}


def is_old(path: str) -> bool:
    top, _, rest = path.partition(".")
    return top == "passbuck" and rest in HOMES


class OldPaths:
    """The finder and the loader of old paths. A real module is always found first."""

    def find_spec(
        self, path: str, folders: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        loader: Any = self  # The base class for loaders is slow to import.
        return ModuleSpec(path, loader) if is_old(path) else None

    def create_module(self, spec: ModuleSpec) -> None:
        """Python makes an empty module, which `exec_module` replaces."""

    def exec_module(self, module: ModuleType) -> None:
        """An import returns whatever stands in `sys.modules` when it ends."""
        home = HOMES[module.__name__.removeprefix("passbuck.")]
        sys.modules[module.__name__] = import_module(f"passbuck.{home}")


def old_module(folder: str, name: str) -> ModuleType:
    """A folder's `__getattr__`, for `passbuck.graph` after only `import passbuck`."""
    if not is_old(f"{folder}.{name}"):
        raise AttributeError(f"module {folder!r} has no attribute {name!r}")
    return import_module(f"{folder}.{name}")


def install() -> None:
    """Make the old paths work, once the package has its exports. It loads nothing."""
    if not any(isinstance(finder, OldPaths) for finder in sys.meta_path):
        sys.meta_path.append(OldPaths())
    package = sys.modules["passbuck"]
    for folder in [package, package.common, package.reading, package.witnesses]:
        vars(folder)["__getattr__"] = partial(old_module, folder.__name__)
    for old, names in EXPORTS.items():
        for name in names:
            setattr(getattr(package, old), name, getattr(package, name))
