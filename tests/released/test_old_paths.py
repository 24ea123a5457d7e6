"""An old module path behaves as an ordinary module does."""

import pickle
import subprocess
import sys
from importlib.util import find_spec
from unittest.mock import patch

import pytest

import passbuck
from passbuck.legacy import HOMES
from tools.book import ROOT


def run(script, *arguments):
    """What a script prints in a new interpreter, which has used no old path yet."""
    command = [sys.executable, "-W", "error", "-c", script, *arguments]
    return subprocess.check_output(command, cwd=ROOT, text=True).split()


WAYS = {
    "import": "import {path}; found = {path}.__name__",
    "import as": "import {path} as old; found = old.__name__",
    "from the module": "from {path} import __name__ as found",
    "from its folder": "from {folder} import {name} as old; found = old.__name__",
    "attribute": "import passbuck; found = {path}.__name__",
}


@pytest.mark.parametrize("way", WAYS)
def test_each_old_path_is_its_home(way):
    lines, homes = [], []
    for old, home in HOMES.items():
        path = f"passbuck.{old}"
        folder, _, name = path.rpartition(".")
        # No release loaded its command with the package.
        if way != "attribute" or folder != "passbuck.cli":
            lines += [WAYS[way].format(path=path, folder=folder, name=name)]
            lines += ["print(found)"]
            homes.append(f"passbuck.{home}")
    assert run("\n".join(lines)) == homes


def test_a_module_that_became_a_folder_has_its_exports():
    script = """
import passbuck
from passbuck.reading import read
print(read is passbuck.read, passbuck.solver.Solution is passbuck.Solution)
"""
    assert run(script) == ["True", "True"]


def test_a_reload_runs_the_module_again():
    script = """
import importlib, sys, passbuck.text, passbuck.solver
finders, before = len(sys.meta_path), passbuck.text.brief
print(importlib.reload(passbuck.text).brief is not before, passbuck.text.brief(12))
print(importlib.reload(passbuck.solver).solve is importlib.reload(passbuck).solve)
print(len(sys.meta_path) - finders)
"""
    assert run(script) == ["True", "12", "True", "0"]


@pytest.mark.parametrize("way", WAYS)
def test_a_key_of_the_table_cannot_hide_a_real_module(way):
    use = WAYS[way].format(path="passbuck.cli", folder="passbuck", name="cli")
    script = f"""
import passbuck.legacy
passbuck.legacy.HOMES["cli"] = "errors"
{use}
print(found)
"""
    assert run(script) == ["passbuck.cli"]


def test_a_failed_getattr_imports_nothing():
    script = """
import importlib, sys, passbuck
def probe():
    before = len(sys.modules)
    for module in sys.modules.values():
        assert not hasattr(module, "no_such_name")
    print(len(sys.modules) - before)
probe()
for old in ["output", "claims", "browser", "cli", "reading.lists"]:
    importlib.import_module(f"passbuck.{old}")
probe()
"""
    assert run(script) == ["0", "0"]


def test_importing_the_package_loads_no_old_path_and_no_heavy_library():
    loaded = set(run("import sys, passbuck; print(*sys.modules)"))
    assert "passbuck.legacy" in loaded
    assert not loaded & {f"passbuck.{old}" for old in HOMES}
    assert not loaded & {"sympy", "numpy", "networkx", "flint", "graphviz"}


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0", "0.3.0", "1.0.0"])
def test_a_pickle_opens_before_the_package_is_imported(release):
    script = """
import pathlib, pickle, sys
old = pickle.loads(pathlib.Path(sys.argv[1]).read_bytes())
first = old["solutions"] if isinstance(old, dict) else old[0]
solution = first[0] if isinstance(first, list | tuple) else first
print(type(solution).__module__, solution.chips[8])
"""
    found = run(script, f"tests/released/{release}.pickle")
    assert found == [passbuck.Solution.__module__, "91"]


def test_a_pickled_function_of_the_first_release_opens():
    assert pickle.loads(b"cpassbuck.solver\nsolve\n.") is passbuck.solve
    assert pickle.loads(b"cpassbuck.floats\napproximate\n.") is passbuck.approximate


def test_a_patch_by_an_old_path_is_made_and_undone(monkeypatch):
    home, before = passbuck.common.text, passbuck.digits
    with monkeypatch.context() as patches:
        patches.setattr(passbuck.text, "digits", str)
        assert home.digits is str
    assert home.digits is before
    with patch("passbuck.text.digits", str):
        assert home.digits is str
    assert home.digits is passbuck.text.digits is before


@pytest.mark.parametrize("path", ["passbuck.nothing", "json.graph", "giant_steps"])
def test_no_other_path_is_found(path):
    assert find_spec(path) is None
