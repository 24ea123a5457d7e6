"""The checks that `make pdf` makes of its own work."""

import pytest
from bs4 import BeautifulSoup

from tools.book import BookError
from tools.pdf.__main__ import set_in_type
from tools.pdf.markup import Writer
from tools.pdf.proofs import faults


DATED = "#set document(date: datetime(year: 2026, month: 1, day: 1))\n"
PICTURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="99" height="50">'
    '<text y="20" font-family="New Computer Modern">a ↖ b</text></svg>'
)


@pytest.mark.parametrize("text", ["中", '#image("figure.svg")'])
def test_a_missing_glyph_stops_the_build(tmp_path, text):
    (tmp_path / "figure.svg").write_text(PICTURE, "utf-8")
    (tmp_path / "t.typ").write_text(DATED + text, "utf-8")
    with pytest.raises(BookError, match="could not be displayed"):
        set_in_type(tmp_path / "t.typ", tmp_path / "t.pdf")


def test_a_line_of_code_that_would_wrap_stops_the_build(tmp_path):
    listing = f'<div class="highlight"><code>short\n{"x" * 100}</code></div>'
    with pytest.raises(BookError, match="why: too long a line"):
        Writer(tmp_path, tmp_path, set()).chapter(
            "why", BeautifulSoup(listing, "html.parser")
        )


def test_a_long_or_unfinished_pdf_is_faulted(tmp_path):
    (tmp_path / "t.typ").write_text(DATED + "!!! #for _ in range(50) { pagebreak() }")
    set_in_type(tmp_path / "t.typ", tmp_path / "t.pdf")
    found = "\n".join(faults(tmp_path / "t.pdf", ["Two passes"]))
    for words in ("51 pages", "raw '!!!'", "lack 'Two passes'", "lacks 'Theorem 3.4'"):
        assert words in found
