"""The environments that make installs. Nothing here is fetched."""

import shutil
import subprocess
import sys
from pathlib import Path
from shlex import quote

import pytest

from tools import install


FOLDER = Path(".venv-test")


@pytest.fixture
def run(project, monkeypatch):
    """A function that installs a list, which by default is empty."""
    monkeypatch.setenv("PIP_NO_INDEX", "1")

    def call(*options, wanted=""):
        Path("list.txt").write_text(wanted)
        monkeypatch.setattr(sys, "argv", ["install", str(FOLDER), "list.txt", *options])
        install.main()

    return call


def another_pythons_environment():
    (FOLDER / "bin").mkdir(parents=True)
    (FOLDER / "bin/python").write_text("#!/bin/sh\necho another\n")
    (FOLDER / "bin/python").chmod(0o755)
    (FOLDER / "ready").touch()


def test_a_failed_first_install_says_why_and_leaves_nothing(run):
    with pytest.raises(SystemExit, match="(?s)no-such-library.*check the network"):
        run("--borrow-pip", wanted=f"no-such-library==1 --hash=sha256:{'0' * 64}")
    assert not FOLDER.exists()


def test_a_python_without_ensurepip_leaves_nothing(run, monkeypatch):
    Path("venv.py").write_text(
        "import os, sys\nos.makedirs(sys.argv[1] + '/bin')\nsys.exit('no ensurepip')"
    )
    with pytest.raises(SystemExit, match="(?s)^no ensurepip.*python3-venv"):
        run()
    assert not FOLDER.exists()


def test_a_failed_later_install_keeps_what_works(run):
    run("--borrow-pip")
    with pytest.raises(SystemExit, match="pip could not install"):
        run("--borrow-pip", wanted="unpinned")
    assert not install.made_by_another(FOLDER)


def test_what_a_killed_install_left_is_replaced(run):
    (FOLDER / "bin").mkdir(parents=True)
    (FOLDER / "bin/python").symlink_to("gone")
    run("--borrow-pip")
    assert not install.made_by_another(FOLDER)


def test_another_pythons_environment_goes_only_if_a_python_is_named(run, capsys):
    another_pythons_environment()
    run()
    assert install.made_by_another(FOLDER) and not capsys.readouterr().out
    run("--borrow-pip", "--this-python")
    assert not install.made_by_another(FOLDER)
    assert "made anew" in capsys.readouterr().out


def test_make_installs_again_for_a_named_python_that_is_another(run):
    def plan(*named):
        return subprocess.check_output(["make", "-n", "test", *named], text=True)

    named = f"PYTHON={quote(sys.executable)}".replace("$", "$$")
    another_pythons_environment()
    assert "tools.install" not in plan()
    assert "tools.install --this-python" in plan(named)
    run("--borrow-pip", "--this-python")
    (FOLDER / "ready").touch()
    assert "tools.install" not in plan(named)


def test_a_copied_project_runs_its_own_code_in_any_locale(run, project, tmp_path):
    run("--borrow-pip")
    (libraries,) = FOLDER.glob("lib/*/site-packages")
    (libraries / "passbuck.pth").write_text(str(project), "utf-8")
    install.link_to_checkout(FOLDER)
    copy = shutil.copytree(project, tmp_path / "copy", symlinks=True)
    command = [copy / FOLDER / "bin/python", "-c", "import passbuck; print(passbuck)"]
    said = subprocess.check_output(
        command, cwd=tmp_path, env={"LC_ALL": "C"}, text=True
    )
    assert str(copy / "passbuck") in said
