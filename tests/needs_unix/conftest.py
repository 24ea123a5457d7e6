import shutil

import pytest

from tools.book import ROOT


@pytest.fixture
def project(tmp_path, monkeypatch):
    """A copy of what make needs, with no git, in a folder with an awkward name."""
    for name in ("MAKEFLAGS", "MAKELEVEL", "PYTHON", "FORCE"):
        monkeypatch.delenv(name, raising=False)
    folder = tmp_path / """Zoë's "book" [1] (copy) $HOME"""
    made = shutil.ignore_patterns("node_modules", "__pycache__")
    for name in ("docs", "passbuck", "tools"):
        shutil.copytree(ROOT / name, folder / name, ignore=made)
    for name in ("Makefile", "mkdocs.yml", "pyproject.toml"):
        shutil.copy(ROOT / name, folder)
    monkeypatch.chdir(folder)
    return folder
