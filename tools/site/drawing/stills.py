"""Put the still figures into their pages, where they can take the page's colours."""

import re
from functools import cache

from tools.site.drawing import architecture, figures, gallery, plots, reasons, strips


IMAGE = re.compile(r'<img alt="([^"]*)" src="([./]*figures/([\w-]+)\.svg)" */?>')
# What a page has no use for: a file's prologue, and Graphviz's names for its parts.
UNWANTED = re.compile(
    r'^.*?(?=<svg)|<title>.*?</title>| role="img" aria-label="[^"]*"', re.S
)
# Pixels for each unit of a drawing, where the page has room.
PIXELS = 1.3


@cache
def drawings() -> dict[str, str]:
    makers = figures, strips, reasons, gallery, plots, architecture
    return {name: svg for maker in makers for name, svg in maker.files().items()}


def files() -> dict[str, bytes]:
    return {f"figures/{name}.svg": svg.encode() for name, svg in drawings().items()}


def drawing(name: str, marks: str) -> str:
    svg = UNWANTED.sub("", drawings()[name])
    width = PIXELS * float(svg.partition('viewBox="')[2].split()[2])
    return svg.replace("<svg", f'<svg {marks} style="width: {width:.0f}px"', 1)


def inline(html: str) -> str:
    """`data-src` leads the PDF to the file. A phone gets any NAME-narrow."""

    def forms(image: re.Match[str]) -> str:
        alt, path, name = image.groups()
        marks = f'role="img" aria-label="{alt}" data-src="{path}" data-search-exclude'
        if f"{name}-narrow" not in drawings():
            return drawing(name, marks)
        wide = drawing(name, f'class="wide" {marks}')
        return wide + drawing(f"{name}-narrow", f'class="narrow" {marks}')

    return IMAGE.sub(forms, html)
