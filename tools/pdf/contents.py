"""Which pages go into the PDF, in what order, and what is left to the screen."""

import re
from collections.abc import Iterator
from copy import copy
from typing import Any, NamedTuple

import yaml
from bs4 import BeautifulSoup, Tag

from tools.book import ROOT


SITE = ROOT / "site"
# The entries of the site's menu that make the article. The rest is look-up.
PRINTED = ("The paper", "Beyond the paper")
CLOSING = ("reference/cite", "references")
ON_SCREEN = ".headerlink, .opened, .md-button, .head i, .on-screen, .narration, script"
ON_SCREEN += ", svg.narrow, .attempt"
# The characters of a result past which the table counts its values.
LONG = 20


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
    for frame in article.select(".example"):
        frame.unwrap()
    if page in CLOSING:
        article.select(".origin")[0].extract()
    for line in article.select(".fragment .line:has(.sd)"):
        assert line.next_sibling
        line.next_sibling.extract()  # The docstring's line break, and any empty lines.
        line.extract()
    for heading in article.select("h2#exercise, h2#exercises"):
        heading.extract()
    for solution in article.select("details.solution"):
        question = solution.find_previous_sibling("p")
        assert question
        question.append(solution)
    for row in article.select(".claims tr"):
        spread(row)
    return article


def spread(row: Tag) -> None:
    """Give a claim's place and method columns of their own, and drop its verdict.

    The line above the table has the verdict, which is the same for all.
    """
    first, _, paper, ours = row.select("th, td")
    last = copy(first)
    ours.insert_after(last)
    if row.small:
        first.string, _, last.string = row.small.extract().text.partition("; by ")
    else:
        first.string, last.string = "Where", "By"
    if ours.text == paper.text and len(ours.text) > LONG:
        paper.string = f"{paper.text.count(',') + 1} values"
        ours.string = f"the same {paper.text}"
    ours.string = re.sub(r"for (.*) choices .*", r"\1 cases", ours.text)


def drop_uncited(book: list[Chapter]) -> None:
    """The references of the site's other pages are not the article's."""
    links = (str(link["href"]) for *_, page in book for link in page.select("a[href]"))
    cited = {link.partition("references/#")[2] for link in links}
    for entry in book[-1].article.select(".references > p"):
        if entry["id"] not in cited:
            entry.extract()


def chapters() -> list[Chapter]:
    menu = yaml.load((ROOT / "mkdocs.yml").read_text("utf-8"), yaml.BaseLoader)["nav"]
    found = []
    for page, groups in walk(menu):
        if page == "index":
            found.append(Chapter(".", (), for_print(".")))
        elif page in CLOSING or (groups and groups[0] in PRINTED):
            found.append(Chapter(page, groups, for_print(page)))
    drop_uncited(found)
    return found
