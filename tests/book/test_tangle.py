import subprocess
import sys

import pytest
from fence_slips import SLIPS

from tools.book import ROOT, BookError
from tools.tangle import on_disk, tangle


def block(attribute, *lines):
    return "\n".join([f"```{{.python {attribute}}}", *lines, "```", ""])


MAIN = block("file=passbuck/m.py", "class A:", "    <<body>>")
ALONE = "write <<n>> alone on its line"


@pytest.fixture
def book(tmp_path):
    (tmp_path / "docs").mkdir()
    (tmp_path / "mkdocs.yml").write_text("nav:\n  - z.md\n  - a.md\n")
    (tmp_path / "docs/z.md").write_text(MAIN + block("#body", "x = 1"))
    (tmp_path / "docs/a.md").write_text(block("#body", "y = 2"))
    tangle(tmp_path)
    return tmp_path


def test_pieces_continue_in_reading_order_under_one_header(book):
    header, body = (book / "passbuck/m.py").read_text().split("\n", 1)
    assert header.startswith("# Tangled from docs/z.md, docs/a.md.")
    assert body == "class A:\n    x = 1\n\n    y = 2\n"
    assert tangle(book, check=True) == []


def test_a_quoted_fence_is_not_tangled(book):
    (book / "docs/q.md").write_text("````markdown\n" + block("#body", "no") + "````\n")
    assert tangle(book) == []


@pytest.mark.parametrize(
    "text, message",
    [
        (block("#body", "", "<<gone>>"), "a.md:3: fragment <<gone>> is not defined"),
        (block("#body", "<<body>>"), "a.md:2: fragment <<body>> is cyclic"),
        (block("#p", "<<q>>") + block("#q", "<<p>>"), "a.md:5: .* cyclic: p -> q -> p"),
        ("\n" + block("#spare", "z"), "a.md:2: fragment <<spare>> is never used"),
        (block("file=passbuck/../x.py", "z"), "a.md:1: .* is no module of passbuck"),
        (block("#n", "2") + block("#body", "max(<<n>>, 3)"), f"a.md:5: {ALONE}"),
        (block("#n", "2") + block("#body", "<<n>>  # why"), f"a.md:5: {ALONE}"),
        (block("#n", "2") + block("#body", "<<n>>", "# <<n>>"), f"a.md:6: {ALONE}"),
        (block("#n", "2") + block("#body", "<<n>>", "f(<< n >>)"), f"a.md:6: {ALONE}"),
        (block("#body", "f(<<n>>)"), f"a.md:2: {ALONE}"),
        *SLIPS.values(),
    ],
)
def test_a_fault_names_its_place_and_nothing_is_written(book, text, message):
    before = on_disk(book)
    (book / "docs/b.md").write_text(block("file=passbuck/new.py", "z = 3"))
    (book / "docs/a.md").write_text(text, "utf-8")
    with pytest.raises(BookError, match=message):
        tangle(book)
    assert on_disk(book) == before


def test_shifts_and_fences_in_inline_code_are_no_slips(book):
    prose = "Write ```` ```{.python #body} ```` and `<!--`.\n\n<!-- A remark. -->\n\n"
    (book / "docs/a.md").write_text(prose + block("#body", "y = 1 << x >> 2"))
    tangle(book)
    assert (book / "passbuck/m.py").read_text().endswith("    y = 1 << x >> 2\n")


@pytest.mark.parametrize("encoding, line", [("cp1252", 2), ("utf-16", 1)])
def test_a_chapter_that_is_not_utf_8_is_named(book, encoding, line):
    (book / "docs/a.md").write_text("# Title\nBjörner\n", encoding)
    with pytest.raises(BookError, match=f"a.md:{line}: this is not UTF-8"):
        tangle(book)


def test_a_byte_order_mark_and_windows_line_ends_change_nothing(book):
    (book / "docs/a.md").write_text(
        block("#body", "y = 2"), "utf-8-sig", newline="\r\n"
    )
    assert tangle(book, check=True) == []


def test_the_chapters_are_the_files_that_the_site_shows(book):
    (book / "docs/._a.md").write_bytes(b"\0\xff")
    assert tangle(book, check=True) == []
    (book / "docs/b.markdown").write_text(block("#body", "z = 3"))
    with pytest.raises(BookError, match="b.markdown:1: .* ends in .md"):
        tangle(book)


def test_the_tangler_needs_no_install():
    command = [sys.executable, "-S", "-E", "-m", "tools.tangle", "--check"]
    said = subprocess.check_output(command, cwd=ROOT, text=True)
    assert said == "The code matches the book.\n"


def test_a_hand_edit_is_found_and_kept_unless_forced(book):
    file = book / "passbuck/m.py"
    file.write_text(file.read_text().replace("y = 2", "y = 3"))
    with pytest.raises(
        BookError, match="docs/a.md:2: passbuck/m.py:5 differs\n.*FORCE=1"
    ):
        tangle(book, check=True)
    with pytest.raises(BookError, match="edited by hand"):
        tangle(book)
    assert "y = 3" in file.read_text()
    tangle(book, force=True)
    assert "y = 2" in file.read_text()


def test_ordinary_and_stray_files_are_left_alone(book):
    tangled = (book / "passbuck/m.py").read_bytes()
    others = {"plain.py": b"x = 1", ".DS_Store": b"\0\xff", "m.py.orig": tangled}
    others |= {"m copy.py": tangled, "._m.py": b"\0"}
    for name, content in others.items():
        (book / "passbuck" / name).write_bytes(content)
    assert tangle(book, check=True) == tangle(book, force=True) == []
    assert all((book / "passbuck" / n).read_bytes() == c for n, c in others.items())


def test_a_file_that_lost_its_header_or_its_chapter_is_found(book):
    file = book / "passbuck/m.py"
    whole = file.read_text()
    file.write_text(whole.partition("\n")[2])
    with pytest.raises(BookError, match="m.py:2 differs"):
        tangle(book, check=True)
    with pytest.raises(BookError, match="edited by hand"):
        tangle(book)
    file.write_text(whole)
    for chapter in book.glob("docs/*.md"):
        chapter.unlink()
    with pytest.raises(BookError, match="m.py: comes from no chapter"):
        tangle(book, check=True)


def test_stale_files_are_replaced_and_removed(book):
    (book / "docs/z.md").write_text(MAIN.replace("m.py", "n.py"))
    with pytest.raises(BookError, match="n.py is missing\nRun make tangle,"):
        tangle(book, check=True)
    tangle(book)
    assert list(on_disk(book)) == ["passbuck/n.py"]
