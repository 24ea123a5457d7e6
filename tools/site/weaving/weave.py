"""Show fragments as linked HTML: in their chapters, in their files and in an index."""

import posixpath
import re
from dataclasses import replace
from html import escape

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name

from tools.book import ROOT, read
from tools.fences import Fence, fences
from tools.fragments import REFERENCE, Web
from tools.site.weaving import names


FILES = "docs/reference/files.md"
ONE_TO_ONE = "docs/reference/mathematica.md"
INDEX = "docs/reference/code-index.md"
# A coloured name that is called, with any dot in front of it.
CALL = re.compile(
    r'(<span class="o">\.</span>)?<span class="n">(\w+)</span>(?=<span class="p">\()'
)


def url(chapter: str) -> str:
    return re.sub(r"^docs/|(/index)?\.md$", "", chapter)


def link(here: str, chapter: str, text: str, anchor: str = "", extra: str = "") -> str:
    target = posixpath.relpath(url(chapter), url(here)) + "/"
    if anchor:
        target += f"#{anchor}"
    return f'<a href="{target}"{extra}>{escape(text)}</a>'


def slug(name: str) -> str:
    return re.sub(r"[/._]+", "-", name)


def file_link(here: str, name: str) -> str:
    return link(here, FILES, name, slug(name))


def title(chapter: str) -> str:
    heading = read(chapter).partition("\n")[0]
    return heading.removeprefix("# ").partition(" {")[0]


def coloured(lines: list[str], language: str) -> list[str]:
    lexer = get_lexer_by_name(language, stripnl=False)
    return highlight("\n".join(lines), lexer, HtmlFormatter(nowrap=True)).splitlines()


def hanging(line: str) -> str:
    """A line that knows its indentation, so that a phone can wrap it beneath itself."""
    text = re.sub("<a [^>]*>§</a>|<[^>]*>", "", line)
    if not text or 'class="opened"' in line:
        return line
    indent = len(text) - len(text.lstrip(" "))
    return f'<span class="line" style="--indent:{indent}">{line}</span>'


def listing(lines: list[str], copy: str) -> str:
    """One line of HTML, which Markdown leaves alone. `copy` is for the clipboard."""
    code = "\n".join(map(hanging, lines))
    opening = f'<div class="highlight" data-copy="{escape(copy)}">'
    return f"{opening}<pre><code>{code}</code></pre></div>".replace("\n", "&#10;")


class Weaver:
    def __init__(self) -> None:
        self.web = Web()
        names.module.cache_clear()
        names.visible.cache_clear()

    def anchor(self, block: Fence) -> str:
        position = self.web.blocks[block.name].index(block)
        return slug(block.name) + (f"-{position + 1}" if position else "")

    def to(self, here: str, block: Fence, text: str, extra: str = "") -> str:
        return link(here, block.chapter, text, self.anchor(block), extra)

    def definition(self, here: str, found: names.Definition) -> str:
        """A link to the fragment that defines a name, or to a helper's interface."""
        name, extra = found.node.name, ' class="name"'
        if found.file not in self.web.files:
            return link(here, INDEX, name, f"helper-{slug(name)}", extra)
        return self.to(
            here, self.web.files[found.file][found.node.lineno - 2].block, name, extra
        )

    def code(self, here: str, block: Fence, indent: str = "") -> list[str]:
        """The block's lines in colour, with links for references and called names."""
        matches = [REFERENCE.fullmatch(line) for line in block.lines]
        plain = [
            indent + (m[1] if m else line) for m, line in zip(matches, block.lines)
        ]
        known = names.visible(self.web.destinations(block.name)[0])

        def linked(call: re.Match[str]) -> str:
            found = known.get(f".{call[2]}" if call[1] else call[2])
            return (call[1] or "") + self.definition(here, found) if found else call[0]

        lines = [
            CALL.sub(linked, line) for line in coloured([*plain, ""], block.language)
        ]
        for i, match in enumerate(matches):
            if match:
                lines[i] += self.reference(here, match[2], plain[i])
        return lines

    def reference(self, here: str, name: str, indent: str) -> str:
        """A link to a fragment, and behind it the fragment itself, to open in place."""
        pieces = self.web.blocks[name]
        code = "\n\n".join(
            "\n".join(map(hanging, self.code(here, b, indent)[: len(b.lines)]))
            for b in pieces
        )
        place = self.to(here, pieces[0], "Go to its explanation", ' class="place"')
        return (
            self.to(here, pieces[0], f"<<{name}>>", ' class="ref"')
            + f'<span class="opened" hidden>{code}\n{indent}{place}</span>'
        )

    def fragment(self, block: Fence) -> str:
        here, pieces = block.chapter, self.web.blocks[block.name]
        name = block.name if block.is_file else f"<<{block.name}>>"
        role = "= <i>defines</i>" if block == pieces[0] else "+= <i>continues</i>"
        files = self.web.destinations(block.name)
        parts = [(b, f"part {i}") for i, b in enumerate(pieces, start=1) if b != block]
        links = {
            "Used in": [
                self.to(here, b, "the file's outline" if b.is_file else b.name)
                for b in self.web.uses[block.name]
            ],
            "Continued in" if block == pieces[0] else "See also": [
                self.to(here, piece, text) for piece, text in parts
            ],
            "Lands in": [file_link(here, file) for file in files],
        }
        footer = " ".join(f"{k} {', '.join(v)}." for k, v in links.items() if v)
        copy = "\n".join(line.text for line in self.web.expand_block(block))
        return (
            f'<div class="fragment" id="{self.anchor(block)}" data-search-exclude>'
            f'<p class="head">{self.to(here, block, name)} {role}</p>'
            f'{listing(self.code(here, block), copy)}<p class="foot">{footer}</p></div>'
        )

    def quotation(self, name: str) -> str:
        """A fragment for the one-to-one page, without its docstrings."""
        block = self.web.blocks[name][0]
        bare = re.sub(r'(?s) *""".*?"""\n', "", "\n".join(block.lines))
        block = replace(block, lines=tuple(bare.split("\n")))
        copy = "\n".join(line.text for line in self.web.expand_block(block))
        code = listing(self.code(ONE_TO_ONE, block), copy)
        place = link(ONE_TO_ONE, block.chapter, title(block.chapter), slug(block.name))
        return (
            f'<div class="fragment" data-search-exclude><p class="head">{place}</p>'
            f'{code}<p class="foot"></p></div>'
        )

    def weave(self, chapter: str, markdown: str) -> str:
        lines = markdown.split("\n")
        for block in reversed([b for b in fences(chapter, markdown) if b.name]):
            lines[block.line - 1 : block.line + len(block.lines) + 1] = [
                self.fragment(block)
            ]
        return "\n".join(lines)

    def whole_file(self, name: str) -> str:
        """A tangled file, with a link in the margin wherever a piece starts."""
        lines, text = self.web.files[name], (ROOT / name).read_text("utf-8")
        rows, last = coloured(text.splitlines(), lines[0].block.language), None
        for i, (code, block, _) in enumerate(lines[: len(rows) - 1], start=1):
            if code and block != last:
                label = f' class="margin" title="{block.name}"'
                rows[i], last = self.to(FILES, block, "§", label) + rows[i], block
        sources = dict.fromkeys(line.block.chapter for line in lines)
        attributes = f"{{ #{slug(name)} data-search-exclude }}"
        return (
            f"## `{name.removeprefix('passbuck/')}` {attributes}\n\n"
            f"<p>From {', '.join(link(FILES, c, title(c)) for c in sources)}.</p>\n\n"
            f'<div class="whole">{listing(rows, text)}</div>\n\n'
        )
