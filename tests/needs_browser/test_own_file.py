"""The own-tree page opens a file, and keeps its tree if it cannot."""

import gzip

from own_page import DISK, PAGE, SLOW, choose, holds, shows
from playwright.sync_api import expect
from steps import press


TEST1 = "root: 8; total: 212"
DROP = """(files) => {
  const dataTransfer = new DataTransfer();
  for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
  const given = { dataTransfer, bubbles: true, cancelable: true };
  return ["dragover", "drop"].map((type) =>
    document.querySelector("h1").dispatchEvent(new DragEvent(type, given)));
}"""


def test_a_file_is_read_by_its_bytes_and_its_name_and_can_be_undone(visit):
    page = visit(PAGE)
    error, first = page.locator("#error"), page.input_value("#tree")
    for name, data, cause in [
        ("<b>.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "this is a picture"),
        ("photo.jpg", b"\xff\xd8\xff" + bytes(2_000_000), "this is a picture"),
        ("big.csv", b"a,b\n" * 250_001, "up to 1 MB"),
        ("big.gz", gzip.compress(b"a,b\n" * 250_001), "up to 1 MB, unpacked"),
        ("empty.txt", b"", "it is empty"),
    ]:
        choose(page, name, data)
        expect(error).to_contain_text(f"{name} was not opened: ", timeout=SLOW)
        expect(error).to_contain_text(cause)
        shows(page, TEST1)
        holds(page, first)

    choose(page, "mine.csv", "from;to\r\nZoë;B\r\nZoë;C\r\n".encode("cp1252"))
    shows(page, "root: Zoë; total: 4")
    holds(page, "from;to\nZoë;B\nZoë;C\n")
    expect(page.locator("#status")).to_contain_text("mine.csv: Read")
    expect(page.locator("#notes")).to_contain_text("Windows-1252")
    expect(error).to_be_empty()
    press(page, "Undo")
    shows(page, TEST1)

    # Only its name says that these are neighbours, and not two edges with weights.
    assert page.evaluate(DROP, [["a.adjlist", "1 2 3\n2 3 4\n"]]) == [False, False]
    shows(page, "root: 1; total: 40")
    page.evaluate(DROP, [["a.edgelist", "1 2 3\n2 3 4\n"]])
    shows(page, "root: 1; total: 8")
    press(page, "Undo")
    shows(page, "root: 1; total: 40")
    page.fill("[name=root]", "4")
    shows(page, "root: 4; total: 10")
    shared = page.input_value("#link")
    press(page, "test1")
    page.goto(shared)
    shows(page, "root: 4; total: 10")


def test_a_drop_that_cannot_be_opened_says_why(visit):
    page = visit(DISK)
    file = ["mine.txt", "A-B"]
    for files, cause in [([file], "needs a server"), ([file, file], "one file at a")]:
        page.evaluate(DROP, files)
        expect(page.locator("#error")).to_contain_text(cause)
        shows(page, TEST1)
