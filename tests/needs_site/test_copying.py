"""What the copy buttons of a page give runs as it is pasted, one after another."""

import re
import subprocess
import sys
from html import unescape
from pathlib import Path

import pytest

from tools.book import ROOT, read
from tools.examples import faults


COPIED = re.compile(r'class="language-pycon highlight" data-copy="([^"]*)"')
SITE = ROOT / "site"
PAGES = {
    page.parent.relative_to(SITE).as_posix(): list(map(unescape, found))
    for page in sorted(SITE.glob("**/index.html"))
    if (found := COPIED.findall(page.read_text("utf-8")))
}


def test_the_pages_are_found():
    assert {".", "reference/api", "beyond/chains", "tool/how-to"} < set(PAGES)


@pytest.mark.parametrize("page", PAGES)
def test_at_pythons_prompt(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if page == "tool/how-to":  # Its examples use the files that the page has made.
        list(faults(page, read(f"docs/{page}.md"), shell=True))
        assert Path("apes.nwk").exists()
    # The theme trims what it copies, and the reader presses Enter once.
    pasted = "".join(code.rstrip() + "\n" for code in PAGES[page])
    done = subprocess.run(
        [sys.executable, "-i", "-q"], input=pasted.encode(), capture_output=True
    )
    said = done.stderr.decode()
    assert ">>> " in said and not re.search(r"Traceback|\wError", said), said
