"""Which pages go into the PDF, in what order, and what is left to the screen."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml
from bs4 import BeautifulSoup, Tag

from tools.book import ROOT


SITE = ROOT / "site"
# The entries of the site's menu that make the article. The rest is look-up.
PRINTED = ("The paper", "Beyond the paper")
CLOSING = ("reference/cite", "references")
ON_SCREEN = ".headerlink, .opened, .md-button, .head i, .on-screen, .narration, script"
ON_SCREEN += ", svg.narrow"


class Chapter(NamedTuple):
    """A page, with the parts of the menu that it is in, outermost first."""

    page: str
    groups: tuple[str, ...]
    article: Tag


def walk(entry: Any, groups: tuple[str, ...] = ()) -> Iterator[tuple[str, Any]]:
    """The pages under an entry of the menu, each with its groups."""
    if isinstance(entry, str):
        yield entry.removesuffix(".md"), groups
    elif isinstance(entry, list):
        for inner in entry:
            yield from walk(inner, groups)
    else:
        for title, inner in entry.items():
            yield from walk(inner, (*groups, title))


def for_print(page: str) -> Tag:
    html = (SITE / page / "index.html").read_text("utf-8")
    article = BeautifulSoup(html, "html.parser").article
    assert article
    for heading in article.select("h2.on-screen"):
        while (after := heading.find_next_sibling()) and after.name != "h2":
            after.extract()
    for part in article.select(ON_SCREEN):
        part.extract()
    if page in CLOSING:
        article.select(".origin")[0].extract()
    for cell in article.select(".claims td:has(summary)"):
        count = cell.select("summary")[0].text
        cell.string = f"the same {count}" if cell.find_next_sibling() is None else count
    return article


def chapters() -> list[Chapter]:
    menu = yaml.load((ROOT / "mkdocs.yml").read_text("utf-8"), yaml.BaseLoader)["nav"]
    found = []
    for page, groups in walk(menu):
        if page == "index":
            found.append(Chapter(".", (), for_print(".")))
        elif page in CLOSING or (groups and groups[0] in PRINTED):
            found.append(Chapter(page, groups, for_print(page)))
    return found
