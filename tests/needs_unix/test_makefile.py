"""The Makefile's own logic."""

import subprocess
import sys

import pytest

from tools.book import ROOT


@pytest.mark.parametrize("target", ["help", "test", "serve", "tangle", "check-tangle"])
def test_an_old_python_gets_the_plain_message(tmp_path, target):
    old = tmp_path / "old.py"
    old.write_text(
        "import sys\nsys.version_info = (3, 9, 6)\nsys.path[0] = ''\nexec(sys.argv[-1])"
    )
    done = subprocess.run(
        ["make", "-n", target, f"PYTHON={sys.executable} {old}"],
        cwd=ROOT,
        capture_output=True,
        text=True,
    )
    assert done.returncode and "Python 3.11 or newer is needed" in done.stderr
