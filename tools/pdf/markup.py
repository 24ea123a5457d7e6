"""Turn the HTML of a built page into Typst. An unknown element is a fault."""

import posixpath
import re
from pathlib import Path

from bs4 import Tag
from bs4.element import Comment, NavigableString, PageElement

from tools.book import BookError
from tools.site.node import ask


WRAPPERS = {"em": "emph", "i": "emph", "strong": "strong", "b": "strong"}
WRAPPERS |= {"code": "code", "kbd": "code", "small": "small"}
# Pygments' classes, by their first letters.
COLOURS = {
    "k": "#2d57b5",
    "ow": "#2d57b5",
    "s": "#176b40",
    "m": "#b3261e",
    "c": "#565c61",
}
COLOURS |= {"nf": "#923aa3", "nc": "#923aa3", "gp": "#858c93"}
ON_SCREEN = ".headerlink, .opened, .md-button, .head i, .on-screen, .board .key, script"
LIVE = "(On the site, this board is live.)"
TAG = re.compile(r"\\tag\{(.*?)\}")


def string(text: str) -> str:
    return (
        '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'
    )


def label(page: str, anchor: str = "") -> str:
    return "<" + re.sub(r"[^\w-]", "-", f"at-{page}--{anchor}") + ">"


def classes(node: Tag) -> list[str]:
    return [name for name in node.get_attribute_list("class") if name]


def tags(node: Tag) -> list[Tag]:
    return [child for child in node.children if isinstance(child, Tag)]


def introduces(paragraph: Tag) -> bool:
    """Whether code or a formula follows, which it should stay with."""
    after = paragraph.find_next_sibling()
    return bool(after and {"fragment", "highlight", "arithmatex"} & set(classes(after)))


def array(items: list[str]) -> str:
    return "(" + "".join(f"[{item}], " for item in items) + ")"


class Writer:
    """Writes page after page, and keeps the solutions for the back."""

    def __init__(self, site: Path, folder: Path, labels: set[str]) -> None:
        self.site, self.folder, self.labels = site, folder, labels
        self.page, self.title, self.pictures = "", "", 0
        self.solutions: list[str] = []

    def chapter(self, page: str, article: Tag) -> str:
        self.page, heading = page, article.h1
        assert heading
        self.title = heading.get_text()
        if origin := article.select_one(".origin"):
            heading.insert_after(origin)
        return self.inside(article)

    def inside(self, node: Tag) -> str:
        return "".join(map(self.write, node.children))

    def write(self, node: PageElement) -> str:
        if isinstance(node, Comment):
            return ""
        if isinstance(node, NavigableString):
            return "#" + string(re.sub(r"\s+", " ", node)) if node.strip() else " "
        assert isinstance(node, Tag)
        anchor = (
            f"#metadata(none){label(self.page, str(node['id']))}"
            if node.get("id")
            else ""
        )
        if node.name in ("h1", "h2", "h3"):
            own = f"#metadata(none){label(self.page)}" * (node.name == "h1")
            level = int(node.name[1]) + 1
            return f"\n#heading(level: {level})[{self.inside(node)}]{anchor}{own}\n"
        return self.by_class(node, anchor) or anchor + self.by_name(node)

    def by_class(self, node: Tag, anchor: str) -> str:
        """The book's own blocks. An anchor goes inside, to stay on their page."""
        kinds = classes(node)
        colour = "ours" if "ours" in kinds or kinds == ["origin"] else "paper"
        if "arithmatex" in kinds:
            return self.formula(node)
        if "origin" in kinds:
            return f"#origin({colour})[{self.inside(node)}]\n"
        if "fragment" in kinds:
            head, code, foot = tags(node)
            above, below = f"{anchor}#code[{self.inside(head)}]", self.inside(foot)
            return f"#fragment([{above}], {self.lines(code)}, [{below}])\n"
        if "highlight" in kinds:
            name = node.select_one(".filename")
            title = (
                f"#block(sticky: true, below: 4pt, code({string(name.text)}))"
                if name
                else ""
            )
            return f"{title}#listing({self.lines(node)})\n"
        if "statement" in kinds or "admonition" in kinds:
            return f"#ruled({colour}, breakable: false)[{anchor}{self.inside(node)}]\n"
        if "rule" in kinds:
            return f"#block(breakable: false)[{self.inside(node)}]\n"
        if "admonition-title" in kinds:
            return f"#strong(text(fill: ours)[{self.inside(node)}.]) "
        if "solution" in kinds:
            return self.solution(node)
        if "pair" in kinds and all(part.name == "figure" for part in tags(node)):
            return f"#beside(..{array(list(map(self.write, tags(node))))})\n"
        if "board" in kinds:
            still, caption = tags(node)
            drawn = self.picture(still.decode_contents().replace("viewbox", "viewBox"))
            return f"#captioned([{drawn}], [{self.inside(caption)} {LIVE}])\n"
        if node.name == "figure":
            words = node.figcaption.extract() if node.figcaption else None
            said = self.inside(words) if words else ""
            return f"#captioned([{anchor}{self.inside(node)}], [{said}])\n"
        return ""

    def by_name(self, node: Tag) -> str:
        if node.name in WRAPPERS:
            return f"#{WRAPPERS[node.name]}[{self.inside(node)}]"
        match node.name:
            case "p" if introduces(node):
                return f"#block(sticky: true, par[{self.inside(node)}])\n"
            case "p" | "div":
                return f"\n\n{self.inside(node)}\n\n"
            case "span" | "details":
                return self.inside(node)
            case "summary":
                return ""
            case "br":
                return "#linebreak()"
            case "ul" | "ol":
                items = array(list(map(self.inside, tags(node))))
                return f"\n#{'list' if node.name == 'ul' else 'enum'}(..{items})\n"
            case "a":
                return self.link(node, self.inside(node))
            case "img":
                return self.picture(
                    (self.site / self.page / str(node["src"])).read_text("utf-8")
                )
            case "table":
                return self.table(node)
        raise BookError(f"{self.page}: the PDF has no form for <{node.name}>")

    def link(self, node: Tag, text: str) -> str:
        """A link within the book, or its text alone if the PDF lacks that page."""
        href = str(node["href"])
        if re.match(r"https?:", href):
            return f"#link({string(href)})[{text}]"
        path, _, anchor = href.partition("#")
        target = label(posixpath.normpath(posixpath.join(self.page, path)), anchor)
        if target not in self.labels:
            return text
        numbered = "ref" in classes(node) or node.find_parent(class_="foot")
        return f"#link({target})[{text}]" + f"#on-page({target})" * bool(numbered)

    def formula(self, node: Tag) -> str:
        source = node.select_one("annotation")
        assert source
        maths = ask(self.page, "typst", TAG.sub("", source.text))
        if node.name == "span":
            inline = f"${maths.strip()}$"
            return f"#box[{inline}]" if len(source.text) < 32 else inline
        number = TAG.search(source.text)
        numbering = f", numbering: _ => [({number[1]})]" if number else ""
        return f"#math.equation(block: true{numbering}, ${maths.strip()}$.body)\n"

    def lines(self, block: Tag) -> str:
        """The lines of a listing, with their colours and links."""
        lines = [""]
        assert block.code
        for token in block.code.children:
            kind = "".join(classes(token)[:1]) if isinstance(token, Tag) else ""
            colour = next((c for k, c in COLOURS.items() if kind.startswith(k)), None)
            for i, piece in enumerate(token.get_text().split("\n")):
                text = "#" + string(piece) if piece else ""
                if isinstance(token, Tag) and token.name == "a":
                    text = self.link(token, text)
                elif colour and text:
                    text = f"#text(fill: rgb({string(colour)}))[{text}]"
                lines += [""] * bool(i)
                lines[-1] += text
        while not lines[-1]:
            lines.pop()
        kept = [line for line, last in zip(lines, ["~", *lines]) if line or last]
        return array([line or "~" for line in kept])

    def picture(self, svg: str) -> str:
        """A figure as a file of its own, in the book's type."""
        self.pictures += 1
        svg = re.sub(r'font-family="[^"]*"', 'font-family="New Computer Modern"', svg)
        svg = re.sub(r'(<text[^>]*fill=")#858c93', r"\1#222", svg)
        (self.folder / f"{self.pictures}.svg").write_text(svg, "utf-8")
        return f'#picture("{self.pictures}.svg")'

    def table(self, node: Tag) -> str:
        head = node.select("th")
        aligns = ", ".join(
            "right" if "right" in str(h.get("style")) else "left" for h in head
        )
        cells = [
            array(list(map(self.inside, part))) for part in (head, node.select("td"))
        ]
        return f"#tabular({len(head)}, ({aligns},), {cells[0]}, {cells[1]})\n"

    def solution(self, node: Tag) -> str:
        n = len(self.solutions) + 1
        here, there = f"<exercise-{n}>", f"<solution-{n}>"
        title = f"#link({here}, {string(f'{n}. {self.title}')})#on-page({here})"
        self.solutions.append(f"#heading(level: 3)[{title}]{there} {self.inside(node)}")
        return f"#small[#link({there})[Solution {n}],]{here}#on-page({there})\n\n"
