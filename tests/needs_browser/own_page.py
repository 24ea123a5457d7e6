"""Steps on the own-tree page, for its tests."""

from urllib.parse import urlencode

from playwright.sync_api import expect
from steps import press

from tools.book import ROOT


PAGE = "tool/try/"
DISK = (ROOT / "site/tool/try/index.html").as_uri()
SLOW = 60_000


def link(edges, root=""):
    """A link as 0.2.0 wrote it after an edit."""
    text = "\n".join(f"{a} - {b}" for a, b in edges)
    return "#" + urlencode({"tree": text, "root": root, "format": ""})


def shows(page, figures):
    expect(page.locator("#details:not(.stale) #figures")).to_contain_text(
        figures, timeout=SLOW
    )


def write(page, text):
    """Replace the text, and skip the wait for a pause in typing."""
    usual = page.evaluate("Page.PAUSE")
    page.evaluate("Page.PAUSE = 0")
    page.fill("#tree", text)
    page.evaluate(f"Page.PAUSE = {usual}")


def choose(page, name, data):
    with page.expect_file_chooser() as chooser:
        press(page, "Open a file")
    chooser.value.set_files({"name": name, "mimeType": "", "buffer": data})


def holds(page, text):
    expect(page.locator("#tree")).to_have_value(text)


def uses_python(page):
    return any("own-tree" in worker.url for worker in page.workers)
