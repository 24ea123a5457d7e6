"""`make check-port`, on real programs, with a Python that has nothing installed."""

import shutil
import subprocess
import sys
from shlex import quote

import pytest

from passbuck import __version__
from tools.book import ROOT
from tools.port.cases import files


@pytest.fixture
def check(project):
    (project / "tests").mkdir()
    shutil.copy(ROOT / "tests/conformance.json", project / "tests")
    shutil.copy(ROOT / "tests/port/wrong_ports.py", project)
    (project / "chips.txt").write_bytes(files()["port/chips.txt"])
    python = f"PYTHON={quote(sys.executable)} -S".replace("$", "$$")

    def checked(port, *more):
        command = ["make", python, "check-port", f"PORT={port}", *more]
        done = subprocess.run(command, capture_output=True, text=True, timeout=100)
        assert "Traceback" not in done.stderr and not list(project.glob(".venv*"))
        assert (done.returncode == 0) == done.stdout.startswith("PASSED")
        return done.stdout or done.stderr

    return checked


def in_python(port):
    script = f"from wrong_ports import *; print(*map({port}, open(0)), sep='\\n')"
    return f"{quote(sys.executable)} -c {quote(script)}"


def test_a_right_port_and_a_wrong_one(check):
    assert check(in_python("Port()")).endswith(f"agree with passbuck {__version__}.\n")
    said = check(in_python("Port(held=rounded)"))
    assert "right until a count passes 2^53: use long integers" in said
    assert said.endswith(f"FAILED against passbuck {__version__}.\n")


def test_the_command_reaches_the_shell_as_it_was_typed(check):
    assert "PASSED" in check("""awk '{ print $0 }' "$(echo "$PWD")/chips.txt" # A.""")


@pytest.mark.parametrize(
    "port, expected",
    [
        ("", "Name the command"),
        ("./no-such-port", "could not be started"),
        ("head -n 5 chips.txt; kill -SEGV $$", "crashed"),
        ("true", "too little"),
        ("cat chips.txt chips.txt", "too much"),
        ("yes 1", "far too much"),
        ("printf '\\377\\n'", "yours:"),
    ],
)
def test_a_program_that_misbehaves(check, port, expected):
    assert expected in check(port)


@pytest.mark.parametrize(
    "port, expected",
    [
        ("sleep 600 | cat", "stopped after 1 seconds"),
        ("cat chips.txt; exec >&-; sleep 600", "did not end"),
        ("cat chips.txt; while sleep 0.1; do echo; done", "did not end"),
        ("while sleep 0.1; do printf .; done", "0 lines"),
    ],
)
def test_a_program_that_hangs_is_stopped_with_all_that_it_started(
    check, port, expected
):
    """One that lived on would hold stderr open, and this test would time out."""
    assert expected in check(port, "WAIT=1")


def test_a_wait_that_is_no_number(check):
    assert "WAIT must be a number" in check("true", "WAIT=long")
