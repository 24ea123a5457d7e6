"""What `make test` shows a person, when all is well and when it is not."""

import re
import subprocess
import sys

import pytest

from passbuck.witnesses.claims import Claim
from tools import test as steps
from tools.book import ROOT


def test_a_long_output_stands_beside_the_papers_in_two_columns(monkeypatch, capsys):
    claim = Claim("Fragment 9", "output", [5, 6, 7], [5, 6, 8], "restoration", True)
    monkeypatch.setattr(steps, "claims", lambda: [claim])
    monkeypatch.setattr(steps, "ROWS", 2)
    steps.check_claims()
    rows = [" ".join(row.split()) for row in capsys.readouterr().out.splitlines()]
    assert rows[4:6] == ["1 5 5 3 7 8", "2 6 6"]


def test_a_claim_that_differs_is_shown_and_fails(monkeypatch):
    claim = Claim("Section 2", "chips", 212, 213, "abacus")
    monkeypatch.setattr(steps, "claims", lambda: [claim])
    with pytest.raises(SystemExit, match=r"FAILED\nSection 2 \| chips \| 212 \| 213"):
        steps.check_claims()


def test_a_failure_or_a_skip_is_shown_in_full(tmp_path):
    folder = tmp_path / "book [1]" / "tests"
    (folder / "needs_more").mkdir(parents=True)
    (folder / "needs_more/test_heavy.py").write_text("import no_such_library")
    (folder / "conftest.py").write_text((ROOT / "tests/conftest.py").read_text())
    (folder / "test_paper.py").write_text("def test_sum(): assert 90 + 1 == 92")
    (folder / "test_lazy.py").write_text("import pytest\ndef test_(): pytest.skip()")
    (folder / "test_import.py").write_text("import no_such_library")
    (folder / "test_absent.py").write_text("import pytest\npytest.importorskip('no')")
    script = (
        f"import sys; sys.path.append({str(ROOT)!r}); from tools import test;"
        "test.OPTIONS += ['-n1']; test.run_tests()"
    )
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=folder.parent,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    assert re.search(r"^Our port.* 1 FAILED$", done.stdout, re.M)
    assert re.search(r"^The package's own.* 3 FAILED$", done.stdout, re.M)
    assert "assert (90 + 1) == 92" in done.stderr and "needs_more" not in done.stderr
    assert "belongs in a folder tests/needs_*" in done.stderr
    assert "%]" not in done.stderr and "bringing up" not in done.stderr
    assert "ERROR tests/test_absent.py" in done.stderr
    assert "FAILED tests/test_lazy.py" in done.stderr
