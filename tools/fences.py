"""Find the fenced blocks of a chapter, with no Markdown library.

Markdown has many ways to write a block, and its parsers differ on some. So only the
plain ways are read here, and every other line with a fence on it is an error.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tools.book import BookError


FENCE = re.compile(r"(?P<indent>.*?)(?P<mark>`{3,}|~{3,})(?P<info>.*)")
INLINE_CODE = re.compile(r"(?<!`)(`+)(?!`).+?(?<!`)\1(?!`)")
TANGLED = re.compile(r"\{\.(\w+) +(?:#([a-z][a-z0-9-]*)|file=([\w./-]+))\}")
UNTANGLED = re.compile(
    r"""([\w+-]*)                     # A language,
        (?:\ +(?:title|hl_lines|linenums)="   # and options
           (?![^"]*(?:<<|passbuck[/\\]))      # that name no fragment and no module.
           [^"]*")*""",
    re.VERBOSE,
)
FORMS = "```{.python #a-name} or ```{.python file=passbuck/name.py}"


@dataclass(frozen=True)
class Fence:
    """A fenced block. `name` is its fragment or its file, if it is tangled."""

    chapter: str
    line: int
    info: str
    lines: tuple[str, ...]
    language: str
    name: str = ""
    is_file: bool = False

    @property
    def where(self) -> str:
        return f"{self.chapter}:{self.line}"


def heading(where: str, indent: str, info: str) -> tuple[str, str, bool]:
    """What an opening line gives: the language, any name, and whether it is a file."""
    if tangled := TANGLED.fullmatch(info):
        if indent:
            raise BookError(
                f"{where}: a tangled block starts at the margin, outside any quote, "
                f"list or box; write ```{info} with nothing in front of it"
            )
        language, fragment, file = tangled.groups()
        return language, fragment or file, bool(file)
    untangled = UNTANGLED.fullmatch(info)
    if not untangled:
        raise BookError(
            f"{where}: expected {FORMS}, not ```{info}. A block that is not tangled "
            'opens as ```pycon or ```text title="name"'
        )
    if indent.strip(" "):
        raise BookError(
            f"{where}: only spaces may stand in front of a fence; write ```{info} "
            "on a line of its own, outside any quote"
        )
    return untangled[1], "", False


def body(
    chapter: str, start: int, indent: str, mark: str, rest: Iterator[tuple[int, str]]
) -> Iterator[str]:
    """The lines of the block that opens at `start`, taken from the rest of the page."""
    for number, line in rest:
        if line.rstrip(" \t") == indent + mark:
            return
        if mark in line:
            raise BookError(
                f"{chapter}:{number}: the block of line {start} is still open; close "
                f"it with {mark} alone, indented as its opening is. To show a fence "
                "inside a block, open and close the block with a longer one"
            )
        if line.strip() and not line.startswith(indent):
            raise BookError(
                f"{chapter}:{number}: indent this line by {len(indent)} spaces, as its "
                f"block is, or close the block above it with {mark}"
            )
        yield line.removeprefix(indent)
    raise BookError(
        f"{chapter}:{start}: this block is never closed; end it with {mark}"
    )


def fences(chapter: str, text: str) -> Iterator[Fence]:
    """The fenced blocks of a page, with those indented inside admonitions."""
    numbered = enumerate(text.split("\n"), start=1)
    prose = ""
    for start, line in numbered:
        words = INLINE_CODE.sub("", line)
        opening = FENCE.search(words) and FENCE.fullmatch(line)
        if not opening:
            prose += words
            continue
        indent, mark, info = opening["indent"], opening["mark"], opening["info"]
        where, info = f"{chapter}:{start}", info.strip(" \t")
        language, name, is_file = heading(where, indent, info)
        if name and prose.rfind("<!--") > prose.rfind("-->"):
            raise BookError(
                f"{where}: no reader would see this code, since it is in a comment; "
                "delete the block, or close the comment above it with -->"
            )
        lines = tuple(body(chapter, start, indent, mark, numbered))
        yield Fence(chapter, start, info, lines, language, name, is_file)
