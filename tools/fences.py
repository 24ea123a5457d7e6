"""Find the fenced blocks of a chapter."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tools.book import BookError


OPENING = re.compile(r"( *)(`{3,}|~{3,})([^`]*)")
ATTRIBUTES = re.compile(r"\{\.(\w+) +(?:#([a-z][a-z0-9-]*)|file=([\w./-]+))\}")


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


def fences(chapter: str, text: str) -> Iterator[Fence]:
    """The fenced blocks of a page, with those indented inside admonitions."""
    numbered = enumerate(text.split("\n"), start=1)
    for start, line in numbered:
        if not (opening := OPENING.fullmatch(line)):
            continue
        indent, mark, info = opening[1], opening[2], opening[3].strip()
        body = []
        for _, line in numbered:
            if line.rstrip() == indent + mark:
                break
            body.append(line.removeprefix(indent))
        else:
            raise BookError(f"{chapter}:{start}: this block is never closed")
        if tangled := ATTRIBUTES.fullmatch(info):
            language, name, file = tangled.groups()
            yield Fence(
                chapter, start, info, tuple(body), language, name or file, bool(file)
            )
        elif info.startswith("{"):
            raise BookError(
                f"{chapter}:{start}: expected {{.python #a-name}} "
                f"or {{.python file=passbuck/name.py}}, not {info}"
            )
        else:
            yield Fence(chapter, start, info, tuple(body), info.partition(" ")[0])
