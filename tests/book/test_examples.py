"""Every Python example in the book, the README and the docstrings."""

import inspect

import pytest

import passbuck
from tools.book import chapters, read
from tools.examples import faults
from tools.fences import fences
from tools.site.weaving import api


PAGES = {name: read(name) for name in ["README.md", *chapters()]}


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "page", [p for p, text in PAGES.items() if any(not b.name for b in fences(p, text))]
)
def test_page(page):
    if found := list(faults(page, PAGES[page])):
        pytest.fail("\n".join(found), pytrace=False)


@pytest.mark.parametrize("name", passbuck.__all__)
def test_a_docstrings_example_runs_as_the_api_page_shows_it(name):
    shown = api.entry(name)
    assert "```pycon" in shown or not inspect.isfunction(getattr(passbuck, name))
    assert not list(faults(name, shown))


@pytest.mark.parametrize(
    "page, right, wrong",
    [
        ("docs/paper/test1.md", "(8, 91)]", "(8, 92)]"),
        ("docs/paper/test2.md", "(26, 1324674)]", "(26, 1324675)]"),
        ("docs/paper/test1.md", "    (65, 56)", "    (65, 57)"),
    ],
)
def test_the_papers_outputs_are_really_compared(page, right, wrong):
    (fault,) = faults(page, PAGES[page].replace(right, wrong))
    above = PAGES[page].partition(right)[0].rpartition(">>>")[0]
    line = above.count("\n") + 1
    assert f'"{page}", line {line}' in fault


def test_an_example_that_needs_more_waits_for_it():
    text = '```pycon title="Needs pandas"\n>>> 1 + 1\n3\n```\n'
    assert not list(faults("c.md", text))
    assert len(list(faults("c.md", text, extras=True))) == 1


@pytest.mark.parametrize("language", ["python", "pycon", ""])
def test_no_block_escapes_checking(language):
    found = list(faults("c.md", f"```{language}\nprint(1)\n```\n"))
    assert found == ["c.md:1: nothing checks this block"]
