"""List what a search should lead with, for assets/definitions.js.

These are the defined terms, the numbered statements, the public names and the
pages' titles. In a chapter, `*words*{ .term }` marks the place where a term is defined.
"""

import json
import re
from collections.abc import Iterator
from html import escape, unescape
from pathlib import Path
from typing import NamedTuple

import passbuck
from tools.site.pages.numbering import in_the_paper, split


TERM = re.compile(r'<em class="term[^"]*"(?: id="[^"]*")?>(.*?)</em>', re.S)
STATEMENT = re.compile(
    r'<div class="statement[^>]*id="(?P<anchor>[\w-]+)">\s*'
    r"<p><a [^>]*>(?P<number>.*?)</a>"
    r"(?: <strong>(?P<name>[^<]*?)\.</strong>)?(?P<text>.*?)</div>",
    re.S,
)
# The book's own meaning of a word comes before a function or a page of that name.
DEFINITION, FUNCTION, PAGE = range(3)


class Entry(NamedTuple):
    """A query finds any of its names whole, or words of the first. It is HTML."""

    names: list[str]
    location: str
    title: str
    text: str
    rank: int = DEFINITION


def plain(html: str) -> str:
    return " ".join(re.sub("<[^>]*>", "", html).split())


def anchor(words: str) -> str:
    return "term-" + re.sub(r"\W+", "-", unescape(words).lower())


def with_anchors(html: str) -> str:
    return TERM.sub(lambda m: m[0].replace(">", f' id="{anchor(m[1])}">', 1), html)


def excerpt(words: str, paragraph: str) -> str:
    """The sentence that has a term, after the one that leads up to it."""
    sentences = re.split(r"(?<=\.)\s", paragraph)
    at = next(i for i, text in enumerate(sentences) if words in TERM.findall(text))
    return plain(" ".join(sentences[max(0, at - 1) : at + 1]))


def entries(url: str, heading: str, html: str) -> Iterator[Entry]:
    """Those of a page."""
    part = in_the_paper(heading)
    yield Entry([part, split(heading)[1]], url, escape(heading), part, PAGE)
    for _, paragraph in re.findall(r"<(p|li|td)>(.*?)</\1>", html, re.S):
        for words in TERM.findall(paragraph):
            title, text = f"Definition: {words}", excerpt(words, paragraph)
            yield Entry([words], f"{url}#{anchor(words)}", title, text)
    for found in STATEMENT.finditer(html):
        names = [name for name in found.group("name", "number") if name]
        title = ": ".join(reversed(names))
        if found["number"].startswith(("Theorem", "Lemma")):
            names.reverse()  # A word of its name should lead to that word's definition.
        yield Entry(names, f"{url}#{found['anchor']}", title, plain(found["text"]))
    for place, name in re.findall(r'<h3 id="(\w+)">(\w+)<', html):
        if name in passbuck.__all__:
            gist = (getattr(passbuck, name).__doc__ or "").partition("\n")[0]
            yield Entry(
                [name], f"{url}#{place}", f"API: {name}", escape(gist), FUNCTION
            )


def write(site: Path, found: list[Entry]) -> None:
    listed = json.dumps([entry._asdict() for entry in found])
    (site / "search/definitions.json").write_text(listed, "utf-8")
