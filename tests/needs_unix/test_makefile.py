"""The Makefile's own logic, and what its commands print."""

import os
import subprocess
import sys
from shlex import quote

import pytest


def make(*arguments, python=""):
    """`python` is what follows the interpreter in PYTHON."""
    named = f"PYTHON={quote(sys.executable)} {python}".replace("$", "$$")
    return subprocess.run(["make", named, *arguments], capture_output=True, text=True)


@pytest.mark.parametrize("target", ["help", "test", "serve", "tangle", "check-tangle"])
def test_an_old_python_gets_the_plain_message(project, target):
    (project / "old.py").write_text(
        "import sys\nsys.version_info = (3, 9, 6)\nsys.path[0] = ''\nexec(sys.argv[-1])"
    )
    done = make("-n", target, python="old.py")
    assert done.returncode and "Python 3.11 or newer is needed" in done.stderr


def test_only_force_1_discards_a_hand_edit(project):
    module = project / "passbuck/examples.py"
    tangled = module.read_text()
    module.write_text(tangled + "# Mine.\n")
    for value in ("", "0", "no", "false"):
        assert "edited by hand" in make("tangle", f"FORCE={value}").stderr
        assert module.read_text().endswith("# Mine.\n")
    assert make("tangle", "FORCE=1").returncode == 0
    assert module.read_text() == tangled


def test_only_all_1_runs_every_case(project):
    assert "--all" in make("-n", "conformance", "ALL=1").stdout
    assert "--all" not in make("-n", "conformance", "ALL=0").stdout


@pytest.mark.parametrize("body, status", [("pass", 0), ("assert 1 == 2", 1)])
def test_a_closed_pipe_changes_nothing_but_the_output(project, body, status):
    (project / "tests").mkdir()
    (project / "tests/test_one.py").write_text(f"def test_one(): {body}")
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as closed:
        command = [sys.executable, "-m", "tools.test"]
        done = subprocess.run(command, stdout=closed, stderr=subprocess.PIPE, text=True)
    assert done.returncode == status and "BrokenPipe" not in done.stderr
