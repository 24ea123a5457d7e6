"""The references, the published numbers and the numbering, in the chapters' text."""

import posixpath
import re

import pytest

from tools.book import BookError, chapters, read
from tools.site.pages import published


PAGES = {name: read(name) for name in chapters()}
NUMBERED = re.compile(
    r"\[((?:Theorem|Lemma|Definition|Figure)\s[\d.a-z]+)\]\(([\w./-]*)#([\w-]+)\)"
)


def test_every_reference_is_cited_and_says_how_much_was_read():
    text = PAGES["docs/references.md"]
    entries = re.findall(r"\n\n((?:.+\n)+)\{ #([\w-]+) \}", text)
    cited = "".join(PAGES.values()) + published.comparison()
    assert len(entries) == text.count("{ #")
    for entry, name in entries:
        assert f"references.md#{name})" in cited, name
        assert entry.endswith(".*\n"), name
    assert sorted(re.findall(r"\\\[(\d)\\\]", text)) == list("1234567")


def test_a_number_names_one_thing_and_leads_to_it():
    places = {}
    for page, text in PAGES.items():
        for number, path, anchor in NUMBERED.findall(text):
            target = posixpath.normpath(f"{page}/../{path}") if path else page
            place = places.setdefault(" ".join(number.split()), (target, anchor))
            assert place == (target, anchor), (page, number)
    assert len(set(places.values())) == len(places) > 30


def test_every_figure_and_statement_of_a_chapter_is_numbered():
    for page, text in PAGES.items():
        if page.startswith(("docs/paper", "docs/beyond")):
            for part in re.findall(
                r'<figure.*?</figure>|<div class="statement.*?</div>', text, re.S
            ):
                own = re.match(r'<[^>]* id="([\w-]+)"', part)
                assert own and NUMBERED.search(part)[3] == own[1], (page, part)


def test_a_published_number_that_differs_stops_the_build(monkeypatch):
    monkeypatch.setattr(published, "PENNEY", [("THH", "HHT", "2/3")])
    with pytest.raises(BookError, match="THH before HHT"):
        published.comparison.__wrapped__()


def test_exercises_are_numbered_through_the_book_and_each_has_its_solution():
    text = "".join(PAGES.values())
    pairs = re.findall(
        r'Exercise (\d+)\.\*\*.*?\? solution "Solution (\d+)"', text, re.S
    )
    count = text.count("??? solution")
    assert pairs == [(str(n), str(n)) for n in range(1, count + 1)] != []


def test_the_table_of_rules_and_the_one_to_one_page_have_one_order():
    rows = re.findall(
        r"^\| (\d+) \| Fragment \d: .*\[(.+)\]\(.+#\2\) \|$",
        PAGES["docs/paper/results.md"],
        re.M,
    )
    boxes = re.findall(
        r"^\*\*(\d+)\. .*?insert: python (\S+)",
        PAGES["docs/reference/mathematica.md"],
        re.M | re.S,
    )
    assert rows == boxes
    assert [int(number) for number, _ in rows] == list(range(1, 12))


def test_the_text_names_each_figure_since_in_print_it_may_float():
    for page, text in PAGES.items():
        prose = re.sub(r"<figure.*?</figure>", "", text, flags=re.S)
        for own in re.findall(r"<figcaption.*?(\[Figure .*?\]\(#.*?\))", text):
            assert own in prose, (page, own)
