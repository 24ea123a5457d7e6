"""Typeset a page's mathematics with KaTeX, so that the browser needs only CSS."""

import re
from html import unescape

from tools.site.node import ask


FORMULA = re.compile(
    r'(<(span|div) class="arithmatex">)\\[(\[](.*?)\\[)\]](?=</\2>)', re.S
)


def typeset(chapter: str, html: str) -> str:
    formulas = [(unescape(m[3]), m[2] == "div") for m in FORMULA.finditer(html)]
    if not formulas:
        return html
    rendered = iter(ask(chapter, "html", formulas))
    return FORMULA.sub(lambda match: match[1] + next(rendered), html)
