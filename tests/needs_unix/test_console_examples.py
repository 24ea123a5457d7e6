"""The pages with an example that is typed at a shell, run whole."""

import pytest

from tools.book import chapters, read
from tools.examples import faults


PAGES = [name for name in ["README.md", *chapters()] if "```console" in read(name)]


@pytest.mark.parametrize("page", PAGES)
def test_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if found := list(faults(page, read(page), shell=True)):
        pytest.fail("\n".join(found), pytrace=False)


def test_a_wrong_command_fails_with_its_line():
    text = "Text\n\n```console\n$ echo a\na\n$ echo b\nc\n```\n"
    (fault,) = faults("c.md", text, shell=True)
    assert '"c.md", line 6' in fault
