"""Show fragments as linked HTML: in their chapters, in their files and in an index."""

import posixpath
import re
from html import escape

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name

from tools.book import ROOT, Fence, fences
from tools.fragments import REFERENCE, Web


FILES = "docs/reference/files.md"


def url(chapter: str) -> str:
    return re.sub(r"^docs/|(/index)?\.md$", "", chapter)


def link(here: str, chapter: str, text: str, anchor: str = "", extra: str = "") -> str:
    target = (
        posixpath.relpath(url(chapter), url(here)) + "/" + f"#{anchor}" * bool(anchor)
    )
    return f'<a href="{target}"{extra}>{escape(text)}</a>'


def slug(name: str) -> str:
    return re.sub(r"[/._]+", "-", name)


def file_link(here: str, name: str) -> str:
    return link(here, FILES, name, slug(name))


def title(chapter: str) -> str:
    return (ROOT / chapter).read_text("utf-8").partition("\n")[0].removeprefix("# ")


def coloured(lines: list[str], language: str) -> list[str]:
    lexer = get_lexer_by_name(language, stripnl=False)
    return highlight("\n".join(lines), lexer, HtmlFormatter(nowrap=True)).splitlines()


def listing(lines: list[str], copy: str) -> str:
    """One line of HTML, which Markdown leaves alone. `copy` is for the clipboard."""
    code = "\n".join(lines)
    opening = f'<div class="highlight" data-copy="{escape(copy)}">'
    return f"{opening}<pre><code>{code}</code></pre></div>".replace("\n", "&#10;")


def copyable_examples(markdown: str, html: str) -> str:
    """Make the copy button of each example leave out its prompts and output."""
    examples = (f for f in fences("", markdown) if f.language in ("pycon", "console"))

    def with_input(opening: re.Match[str]) -> str:
        typed = re.findall(
            r"^(?:>>>|\.\.\.|\$) (.*)", "\n".join(next(examples).lines), re.M
        )
        return '{} data-copy="{}"'.format(opening[0], escape("\n".join(typed)))

    return re.sub(r'<div class="language-(pycon|console) highlight"', with_input, html)


class Weaver:
    def __init__(self) -> None:
        self.web = Web()

    def anchor(self, block: Fence) -> str:
        position = self.web.blocks[block.name].index(block)
        return slug(block.name) + f"-{position + 1}" * bool(position)

    def to(self, here: str, block: Fence, text: str, extra: str = "") -> str:
        return link(here, block.chapter, text, self.anchor(block), extra)

    def code(self, block: Fence) -> list[str]:
        """The block's lines in colour, each reference a link to its definition."""
        matches = [REFERENCE.fullmatch(line) for line in block.lines]
        plain = [m[1] if m else line for m, line in zip(matches, block.lines)]
        lines = coloured([*plain, ""], block.language)
        for i, match in enumerate(matches):
            if match:
                target = self.web.blocks[match[2]][0]
                lines[i] += self.to(
                    block.chapter, target, f"<<{match[2]}>>", ' class="ref"'
                )
        return lines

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
            f'<div class="fragment" id="{self.anchor(block)}">'
            f'<p class="head">{self.to(here, block, name)} {role}</p>'
            f'{listing(self.code(block), copy)}<p class="foot">{footer}</p></div>'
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

    def index(self) -> str:
        here = "docs/reference/code-index.md"
        files = [(name, file_link(here, name)) for name in self.web.files]
        fragments, functions = [], []
        for name, pieces in self.web.blocks.items():
            if name not in self.web.files:
                fragments.append((name, self.to(here, pieces[0], name)))
        for file, lines in self.web.files.items():
            module = f" <small>{posixpath.basename(file).removesuffix('.py')}</small>"
            for text, block, _ in lines:
                if found := re.match(r" *(?:def|class) ([A-Za-z]\w*)", text):
                    functions.append(
                        (found[1], self.to(here, block, found[1]) + module)
                    )
        sections = {
            "Fragments": fragments,
            "Functions and classes": functions,
            "Files": files,
        }
        return "\n".join(
            f'## {heading}\n\n<ul class="index">'
            + "".join(
                f"<li>{item}</li>"
                for _, item in sorted(entries, key=lambda e: e[0].lower())
            )
            + "</ul>\n"
            for heading, entries in sections.items()
        )
