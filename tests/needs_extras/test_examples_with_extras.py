"""The pages with an example that needs an optional library, run whole."""

import pytest

from tools.book import chapters, read
from tools.examples import NEEDS, faults


PAGES = {name: read(name) for name in ["README.md", *chapters()]}


@pytest.mark.parametrize("page", [p for p, text in PAGES.items() if NEEDS in text])
def test_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if found := list(faults(page, PAGES[page], shell=True, extras=True)):
        pytest.fail("\n".join(found), pytrace=False)
