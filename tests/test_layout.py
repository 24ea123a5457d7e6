"""The layout that the architecture page describes."""

import ast
import sys

from tools.book import ROOT
from tools.tangle import on_disk


FRAGMENTS = {"parts_of_tree", "conversion", "abacus_calcs", "examples"}
PAPER = {*FRAGMENTS, "checks"}
BELOW = {"errors": set(), "common": {"errors"}}
BELOW["solver"] = {"common", "errors"}
BELOW["witnesses"] = {"common", "errors", *PAPER}
BELOW["chains"] = {"witnesses", "common", "errors"}
BELOW["reading"] = {"common", "errors"}
BELOW["showing"] = {"witnesses", "solver", "common", "errors"}
BELOW["cli"] = {*BELOW, *PAPER, "__version__"}
# What is kept for old releases comes last, so that no other folder can depend on it.
BELOW["legacy"] = set(BELOW)
FILES = [p for p in ROOT.glob("passbuck/**/[a-z_]*.py") if p.stem.isidentifier()]


def imports(file):
    """Every name that a file imports, in full, even inside a function."""
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{file} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_imports_run_one_way():
    assert len(FILES) > 30
    for file in FILES:
        place = file.relative_to(ROOT / "passbuck").parts[0].removesuffix(".py")
        for name in [] if place.startswith("__") else imports(file):
            top, _, rest = name.partition(".")
            part = rest.partition(".")[0]
            if place not in PAPER:
                assert top != "passbuck" or part in {place, *BELOW[place]}, (file, name)
            elif top != "passbuck":
                assert top in sys.stdlib_module_names, (file, name)
            else:
                assert part in {*PAPER, "errors"}, (file, name)
            if place == "witnesses" and part in PAPER:
                assert file.stem == "claims", "a witness may not know the theorems"


def test_common_keeps_only_what_several_folders_share():
    """A file counts as shared, too, if it is a part of one that is."""
    users = {file.stem: set() for file in ROOT.glob("passbuck/common/[a-z]*.py")}
    for file in FILES:
        place = file.relative_to(ROOT / "passbuck").parts[0]
        for name in imports(file):
            if name.startswith("passbuck.common.") and not place.endswith(".py"):
                users[name.split(".")[2]].add(place)
    assert users
    for name, places in users.items():
        assert "common" in places or len(places - {"legacy"}) > 1, name


def test_tables_know_nothing_of_notations():
    files = list(ROOT.glob("passbuck/reading/tables/*.py"))
    assert files and not [n for f in files for n in imports(f) if ".notations" in n]


def test_the_paper_comes_first_and_only_mathematics_is_tangled():
    top = {file.stem for file in FILES if file.parent.name == "passbuck"}
    assert top == {*PAPER, "errors", "__init__", "__main__"}
    tangled = {name.split("/")[1].removesuffix(".py") for name in on_disk(ROOT)}
    assert tangled == {*FRAGMENTS, "witnesses", "chains", "solver"}


def test_no_test_file_imports_another():
    files = list(ROOT.glob("tests/**/*.py"))
    assert files and not [n for f in files for n in imports(f) if n.startswith("test_")]
