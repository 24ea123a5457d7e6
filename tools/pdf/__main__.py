"""Set the built site as site/passbuck.pdf, and check the text of the result."""

import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from unicodedata import normalize

import typst
from bs4 import BeautifulSoup, Tag
from pypdf import PdfReader

import passbuck
from tools.book import ROOT, BookError, chapters
from tools.pdf.markup import ON_SCREEN, Writer, label, string
from tools.site.edition import repository


SITE = ROOT / "site"
PDF = SITE / "passbuck.pdf"
PARTS = {"paper": "The paper", "tool": "Your own tree", "beyond": "Beyond the paper"}
PARTS |= {"reference": "Reference"}
# These are of use only on a screen, or only to someone who changes the project.
LEFT_OUT = ("try", "code-index", "files", "architecture", "contributing")
EXPECTED = ["Definition 3.1", "Theorem 3.4", "Theorem 3.5", "(3.1)", "(3.2)", "(3.3)"]
EXPECTED += ["Figure 2.1", "64663283", "agrees", "<<p-of-a-leaf>> p.", "Solutions"]


def articles() -> dict[str, Tag]:
    """Each page's text by its address, without what belongs to the screen."""
    found = {}
    for chapter in chapters():
        page = chapter.removeprefix("docs/").removesuffix(".md").replace("index", ".")
        if Path(chapter).stem not in LEFT_OUT:
            html = (SITE / page / "index.html").read_text("utf-8")
            article = BeautifulSoup(html, "html.parser").article
            assert article
            for part in article.select(ON_SCREEN):
                part.extract()
            found[page] = article
    return found


def document(pages: dict[str, Tag], folder: Path) -> str:
    labels = {label(page) for page in pages}
    labels |= {label(p, str(x["id"])) for p in pages for x in pages[p].select("[id]")}
    writer, parts = Writer(SITE, folder, labels), dict(PARTS)
    settings = (
        f"version: {string(passbuck.__version__)}, address: {string(repository())}"
    )
    text = [Path(__file__).with_name("style.typ").read_text("utf-8")]
    text.append(f"#show: book.with({settings})")
    for page, article in pages.items():
        if part := parts.pop(page.partition("/")[0], None):
            text.append(f"= {part}")
        text.append(writer.chapter(page, article))
    return "\n".join([*text, "= Solutions", *writer.solutions])


def faults(pdf: Path, titles: list[str]) -> list[str]:
    """What the PDF's text lacks, or has and should not."""
    pages = PdfReader(pdf).pages
    texts = ["".join(normalize("NFKC", page.extract_text()).split()) for page in pages]
    whole = "".join(texts)
    found = [
        f"it lacks {words!r}"
        for words in EXPECTED
        if "".join(words.split()) not in whole
    ]
    found += [
        f"the contents lack {title!r} with a page"
        for title in titles
        if not re.search(
            re.escape("".join(title.split())) + r"\.+\d", texts[1] + texts[2]
        )
    ]
    found += [
        f"it has raw {raw!r}"
        for raw in re.findall(r"\\(?:frac|sum|tag)|<!--|!!!", whole)
    ]
    if f"Version{passbuck.__version__}" not in texts[0]:
        found.append("the title page lacks the version")
    return found


def main() -> None:
    pages = articles()
    titles = [article.h1.get_text() for article in pages.values() if article.h1]
    with TemporaryDirectory() as name:
        source = Path(name, "book.typ")
        try:
            source.write_text(document(pages, source.parent), "utf-8")
        except BookError as error:
            sys.exit(str(error))
        typst.compile(source, output=PDF, ignore_system_fonts=True)
    if found := faults(PDF, titles):
        sys.exit("\n".join(f"{PDF.name}: {fault}" for fault in found))
    print(f"Wrote and checked site/{PDF.name}: {len(PdfReader(PDF).pages)} pages.")


if __name__ == "__main__":
    main()
