import subprocess
import sys
import tarfile
import zipfile

import yaml

import passbuck
from passbuck.witnesses.claims import TEST2
from tools.book import ROOT
from tools.site import edition


def test_the_wheel_works_on_its_own():
    wheel = ROOT / "site/downloads" / edition.WHEEL
    names = zipfile.ZipFile(wheel).namelist()
    assert "passbuck/py.typed" in names
    assert all(name.startswith("passbuck") for name in names)
    script = (
        "import sys; sys.path.insert(0, sys.argv[1]); import passbuck as p;"
        "print([n for _, n in p.restoration(p.examples.test2, 1)])"
    )
    out = subprocess.check_output([sys.executable, "-I", "-S", "-c", script, wheel])
    assert out.decode().strip() == str(TEST2)
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text())
    assert citation["version"] == wheel.name.split("-")[1] == passbuck.__version__


def test_the_wheel_has_stubs_for_the_old_paths():
    wheel = zipfile.ZipFile(ROOT / "site/downloads" / edition.WHEEL)
    for stub, name in [
        ("output", "MAX_OUTPUT"),
        ("headers", "behead"),
        ("reading/__init__", "read_all"),
        ("reading/newick", "parse_newick"),
    ]:
        names = {}
        exec(wheel.read(f"passbuck/{stub}.pyi"), names)
        assert name in names
    assert "passbuck/conversion.pyi" not in wheel.namelist()


def test_the_source_archive_has_the_book_and_nothing_installed():
    with tarfile.open(ROOT / "site/downloads" / edition.SOURCE) as archive:
        names = {name.partition("/")[2] for name in archive.getnames()}
    assert {"Makefile", "docs/paper/game.md", "tools/web/package-lock.json"} <= names
    assert not any("node_modules" in name or "pycache" in name for name in names)
