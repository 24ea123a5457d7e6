import subprocess
import sys
import zipfile

import yaml
from flit_core import buildapi

import passbuck
from passbuck.witnesses.claims import TEST2
from tools.book import ROOT


def test_the_wheel_works_on_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    wheel = tmp_path / buildapi.build_wheel(str(tmp_path))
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
