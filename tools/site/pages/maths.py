"""Typeset a page's mathematics with KaTeX, so that the browser needs only CSS."""

import re
from functools import lru_cache
from html import escape, unescape
from xml.etree.ElementTree import Element, fromstring

from tools.site.node import ask


FORMULA = re.compile(
    r'(<(span|div) class="arithmatex">)\\[(\[](.*?)\\[)\]](?=</\2>)', re.S
)
# How MathML's two-dimensional forms are typed on a line.
FORMS = {
    "mfrac": "{}/{}",
    "msub": "{}_{}",
    "msup": "{}^{}",
    "msubsup": "{}_{}^{} ",
    "munder": "{}_{} ",
    "munderover": "{}_{}^{} ",
    "msqrt": "√{}",
}


@lru_cache(1)
def rendered(chapter: str, html: str) -> list[str]:
    formulas = [(unescape(m[3]), m[2] == "div") for m in FORMULA.finditer(html)]
    return list(ask(chapter, "html", formulas)) if formulas else []


def typeset(chapter: str, html: str) -> str:
    formulas = iter(rendered(chapter, html))
    return FORMULA.sub(lambda match: match[1] + next(formulas), html)


def on_a_line(part: Element) -> str:
    """A piece of MathML as plain text."""
    kind = part.tag.rpartition("}")[2]
    inner = list(map(on_a_line, part))
    if kind in FORMS:
        simple = re.compile(r"\d+|[a-z]+|\w(_\w|\([^()]*\))|.|\([^()]*\)")
        return FORMS[kind].format(
            *(x if simple.fullmatch(x) else f"({x})" for x in inner)
        )
    if kind in ("mspace", "mtd"):
        return "".join(inner) + " "
    if kind == "mo" and part.text in tuple("=≠<>≤≥≈→"):
        return f" {part.text} "
    return "" if kind == "annotation" else (part.text or "") + "".join(inner)


def as_text(chapter: str, html: str) -> str:
    """The page with each formula as a line of text, for the search's excerpts."""
    sources = re.findall(r"<math.*?</math>", "".join(rendered(chapter, html)), re.S)
    lines = (on_a_line(fromstring(source)).replace("\u2061", " ") for source in sources)
    return FORMULA.sub(lambda match: match[1] + escape(next(lines)), html)
