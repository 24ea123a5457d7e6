"""The web of named fragments: who refers to whom, and what each expands to."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tools.book import ROOT, BookError, chapters, read
from tools.fences import Fence, fences


REFERENCE = re.compile(r"( *)<<([\w -]+)>>\s*")
BRACKETED = re.compile(r"<<([^<>]+)>>")


class Line(NamedTuple):
    """A line of tangled code, and the block and line of the book it comes from."""

    text: str
    block: Fence
    number: int


class Web:
    """All tangled blocks, by name. Raises BookError unless every one fits in."""

    def __init__(self, root: Path = ROOT) -> None:
        self.blocks: dict[str, list[Fence]] = {}
        self.uses: dict[str, list[Fence]] = defaultdict(list)
        for chapter in chapters(root):
            for block in fences(chapter, read(chapter, root)):
                if block.name:
                    self.blocks.setdefault(block.name, []).append(block)
                    for match in filter(None, map(REFERENCE.fullmatch, block.lines)):
                        self.uses[match[2]].append(block)
        expanded = {name: list(self.expand(name)) for name in self.blocks}
        self.files = {n: ls for n, ls in expanded.items() if self.blocks[n][0].is_file}
        for name, (first, *_) in self.blocks.items():
            if not first.is_file and not self.uses[name]:
                raise BookError(
                    f"{first.where}: fragment <<{name}>> is never used; write "
                    f"<<{name}>> on a line of the block where it belongs"
                )

    def expand(self, name: str, trail: tuple[str, ...] = ()) -> Iterator[Line]:
        """A fragment's lines. Its pieces are spaced as ruff spaces definitions."""
        for position, block in enumerate(self.blocks[name]):
            if position:
                yield from [Line("", block, block.line)] * 2
            yield from self.expand_block(block, trail)

    def expand_block(self, block: Fence, trail: tuple[str, ...] = ()) -> Iterator[Line]:
        """One block's lines, with its references filled in."""
        trail = (*trail, block.name)
        for number, text in enumerate(block.lines, start=block.line + 1):
            if not (match := REFERENCE.fullmatch(text)):
                self.refuse_a_stray_reference(f"{block.chapter}:{number}", text)
                yield Line(text, block, number)
                continue
            indent, name = match.groups()
            where = f"{block.chapter}:{number}: fragment <<{name}>>"
            if name not in self.blocks:
                raise BookError(
                    f"{where} is not defined; a definition opens as "
                    "```{.python #a-name}"
                )
            if name in trail:
                raise BookError(f"{where} is cyclic: {' -> '.join([*trail, name])}")
            inner = list(self.expand(name, trail))
            for i, line in enumerate(inner):
                if line.text:
                    yield line._replace(text=indent + line.text)
                elif not indent or (i and inner[i - 1].text):
                    yield line

    def refuse_a_stray_reference(self, where: str, text: str) -> None:
        """Python's own shifts, as in `a << b >> c`, are let through."""
        for inside in BRACKETED.findall(text):
            name = inside.strip()
            if name == inside or name in self.blocks:
                raise BookError(
                    f"{where}: write <<{name}>> alone on its line, with only spaces in "
                    "front of it and no comment after it"
                )

    def destinations(self, name: str) -> list[str]:
        """The files that a fragment lands in."""
        if name in self.files:
            return [name]
        above = (self.destinations(block.name) for block in self.uses[name])
        return sorted({file for files in above for file in files})
