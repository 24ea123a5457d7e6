"""The tangler finds the blocks that the site's own Markdown parser finds."""

import random

import pytest
from bs4 import BeautifulSoup
from fence_slips import SLIPS
from markdown import Markdown
from mkdocs.config import load_config

from tools.book import ROOT, BookError, chapters, read
from tools.fences import fences


@pytest.fixture(scope="module")
def shown():
    """A function that gives the name and the code of each fenced block on a page."""
    config = load_config(str(ROOT / "mkdocs.yml"))
    parser = Markdown(
        extensions=config.markdown_extensions, extension_configs=config.mdx_configs
    )

    def blocks(text):
        # An attribute reaches the HTML only if its name starts with data-.
        html = parser.reset().convert(text.replace("file=", "data-file="))
        for block in BeautifulSoup(html, "html.parser").select("div.highlight"):
            code = block.code.text.strip("\n").replace("data-file=", "file=")
            yield block.get("id") or block.get("data-file") or "", code

    return lambda text: list(blocks(text))


def found(text):
    return [(b.name, "\n".join(b.lines).strip("\n")) for b in fences("a.md", text)]


def named(blocks):
    return [(name, code) for name, code in blocks if name]


def test_on_the_book(shown):
    tangled = 0
    for chapter in ["README.md", *chapters()]:
        blocks = shown(read(chapter))
        assert found(read(chapter)) == blocks, chapter
        tangled += len(named(blocks))
    assert tangled > 50


def test_on_the_slips(shown):
    """Each stops the tangle, and the site would have shown many as tangled code."""
    for text, message in SLIPS.values():
        with pytest.raises(BookError, match=message):
            found(text)
    misleading = {slip for slip, (text, _) in SLIPS.items() if named(shown(text))}
    assert {"language first", "quote", "tab", "longer closing"} <= misleading


def random_block(rng):
    """A block of which each part is most often sound."""

    def either(sound, *others):
        return rng.choice(others) if rng.random() < 0.12 else sound

    front = either("", " ", "    ", "\t", "> ", "- ", "1. ")
    mark = rng.choice(["```", "```", "````", "~~~"])
    info = either(
        rng.choice(["{.python #a}", "{.python file=passbuck/b.py}", "pycon", ""]),
        *[" {.python #a} ", "python {#a}", "{ .python #a }", "{.python #a} x"],
        *['text title="t"', 'title="t"', "text x=1", "{.python #a}\u00a0"],
    )
    code = either("x = 1", "", "```", "~~~", "  ```", "> x", "<!--", "~~~{.python #c}")
    closing = either(mark, "", mark + mark[0], mark[1:], f" {mark}", f"{mark} ")
    above = either("", "Text.", "!!! note\n", "<!--", "-->", "<div>", "`<!--`", "$$")
    lines = [front + mark + info, either(front, "") + code, either(front, "") + closing]
    return "\n".join([above, *lines, either("", "Text.")])


def test_on_random_pages(shown):
    rng, read_pages = random.Random(1), 0
    for _ in range(3000):
        text = "\n".join(random_block(rng) for _ in range(rng.randint(1, 3)))
        try:
            ours = named(found(text))
        except BookError:
            continue
        assert ours == named(shown(text)), text
        read_pages += 1
    assert read_pages > 1000
