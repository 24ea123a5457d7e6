"""Set the built site as site/passbuck.pdf, and check the result."""

import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import typst
import yaml
from pypdf import PdfReader

from tools.book import ROOT, BookError
from tools.checkout import version
from tools.pdf.contents import SITE, Chapter, chapters
from tools.pdf.floats import settle
from tools.pdf.markup import Writer, label, string
from tools.pdf.proofs import faults, part_empty
from tools.screen import say
from tools.site.pages.numbering import in_the_paper, split
from tools.site.shipping.edition import SOURCE, home, repository


PDF = SITE / "passbuck.pdf"


def title_of(chapter: Chapter) -> str:
    assert chapter.article.h1
    title = chapter.article.h1.extract().get_text()
    return "Introduction" if chapter.page == "." else title


def opening() -> str:
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    day = citation["date-released"]
    date = f"datetime(year: {day.year}, month: {day.month}, day: {day.day})"
    return (
        Path(__file__).with_name("style.typ").read_text("utf-8")
        + f"#show: book.with(version: {string(version())}, date: {date}, "
        + f"abstract: {string(citation['abstract'])}, address: {string(repository())}, "
        + f"home: {string(home())}, source: {string(SOURCE)})"
    )


def document(book: list[Chapter], folder: Path) -> tuple[str, list[str]]:
    """The Typst source, and the titles of its chapters."""
    titles = list(map(title_of, book))
    shutil.copy(SITE / "downloads" / SOURCE, folder)
    labels = {
        label(page, str(x["id"])) for page, _, a in book for x in a.select("[id]")
    }
    writer = Writer(SITE, folder, labels | {label(page) for page, *_ in book})
    text, begun = [opening()], set()
    for chapter, title in zip(book, titles):
        number, words = split(title)
        for depth, group in enumerate(chapter.groups):
            if group not in begun:
                text.append(f"#{'group' if depth else 'part'}({string(group)})")
                begun.add(group)
        if chapter.page == "reference/cite":
            text += ['#part(none)#chapter("", "Solutions")', *writer.solutions]
        if number == "4.1":
            text.append('#chapter("4", "The five fragments", note: "Section 4")')
        text.append(
            f"#chapter({string(number)}, {string(words)}, "
            f"note: {string(in_the_paper(title))}, "
            f"anchor: [#metadata(none){label(chapter.page)}])"
        )
        text.append(writer.chapter(chapter.page, chapter.article))
    return "\n".join(text), titles


def set_in_type(source: Path, pdf: Path) -> None:
    """PDF/A allows no missing glyph, so a character that no font has is an error."""
    try:
        compiler = typst.Compiler(source, ignore_system_fonts=True)
        compiler.compile(output=pdf, sys_inputs=settle(compiler), pdf_standards="a-3b")
    except typst.TypstError as error:
        raise BookError(f"{pdf.name}: {error}") from None


def main() -> None:
    with TemporaryDirectory() as name:
        source = Path(name, "book.typ")
        try:
            text, titles = document(chapters(), source.parent)
            source.write_text(text, "utf-8")
            set_in_type(source, PDF)
        except BookError as error:
            sys.exit(str(error))
    if found := faults(PDF, titles):
        sys.exit("\n".join(f"{PDF.name}: {fault}" for fault in found))
    for number in part_empty(PDF):
        say(f"{PDF.name}: page {number} is part empty")
    say(f"Wrote and checked site/{PDF.name}: {len(PdfReader(PDF).pages)} pages.")


if __name__ == "__main__":
    main()
