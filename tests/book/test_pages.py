"""The built site in Chromium, served under a sub-path."""

import json
import os
import re
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tools.book import ROOT, chapters


SITE = ROOT / "site"
PAGES = [re.sub(r"^docs/|(index)?\.md$", "", name) + "/" for name in chapters()]
PAGES[0] = "./"
BROWSERS = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
CHROMIUM = next(filter(None, map(shutil.which, BROWSERS)), None)
SLOW = 120_000


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *args):
        pass

    def translate_path(self, path):
        """Indexing the book anew on each page is slow, so only one test asks for it."""
        if path.endswith("search_index.json") and "?q=" not in self.headers["Referer"]:
            path = "/empty.json"
        return super().translate_path(path)


@pytest.fixture(scope="session")
def base(tmp_path_factory):
    top = tmp_path_factory.mktemp("host")
    (top / "book").symlink_to(SITE)
    index = json.loads((SITE / "search/search_index.json").read_bytes())
    (top / "empty.json").write_text(json.dumps(index | {"docs": []}))
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=top)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/book/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    if not CHROMIUM:
        pytest.skip("Chromium was not found, so the site was not tested in a browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=CHROMIUM, args=["--disable-gpu"]
        )


@pytest.fixture(scope="session")
def tabs():
    """One tab for each set of browser settings: a new one for each page is slow."""
    return {}


@pytest.fixture
def visit(browser, base, tabs):
    """Open a page. A console error, or a failed or outside request, fails the test."""
    faults, ours = tabs.setdefault("faults", []), (base, "data:", "blob:")
    faults.clear()

    def open_page(name, **settings):
        if str(settings) not in tabs:
            context = browser.new_context(**settings)
            context.on("request", lambda r: r.url.startswith(ours) or faults.append(r))
            context.on("response", lambda r: r.status < 400 or faults.append(r))
            context.on("console", lambda m: m.type != "error" or faults.append(m.text))
            context.on("weberror", lambda error: faults.append(str(error.error)))
            tabs[str(settings)] = context.new_page()
        tabs[str(settings)].goto(base + name)
        return tabs[str(settings)]

    yield open_page
    assert faults == []


# A token's contrast depends only on its class, and thousands of tokens make axe slow.
THIN_OUT = """() => {
  const seen = new Set();
  for (const token of document.querySelectorAll("pre span[class], pre a.margin")) {
    if (seen.has(token.className)) token.remove();
    seen.add(token.className);
  }
  document.normalize();
}"""


def assert_accessible(page):
    page.evaluate(THIN_OUT)
    found = Axe().run(page).response["violations"]
    assert not [
        (violation["id"], node["target"], node["failureSummary"])
        for violation in found
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"][:3]
    ]


PROSE = """() => {
  const copy = document.querySelector("article").cloneNode(true);
  copy.querySelectorAll("code, .katex").forEach((part) => part.remove());
  return copy.textContent;
}"""


@pytest.mark.parametrize("name", PAGES)
def test_page(visit, name):
    page = visit(name)
    assert not re.search(r"\$|\\[a-z(\[]|```", page.evaluate(PROSE))
    assert_accessible(page)


@pytest.mark.parametrize(
    "name", ["./", "paper/abacus/", "paper/results/", "beyond/why/"]
)
def test_a_dark_phone(visit, name):
    page = visit(name, color_scheme="dark", viewport={"width": 375, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert_accessible(page)


def test_search_leads_with_the_papers_statements(visit):
    page = visit("?q=abacus", locale="en")
    first = page.locator(".md-search-result__item").first.locator("a").nth(1)
    for query, anchor in [
        ("Theorem 3.4", "theorem-3-4"),
        ("restoration", "definition-3-1"),
        ("period", "definition-3-3"),
        ("Theorem 3.5", "theorem-3-5"),
    ]:
        page.fill(".md-search__input", "")
        page.locator(".md-search__input").press_sequentially(query)
        expect(first).to_have_attribute(
            "href", re.compile(f"#{anchor}$"), timeout=20_000
        )


def test_copying_gives_clean_code(visit):
    page = visit(
        "paper/abacus-calcs/", permissions=["clipboard-read", "clipboard-write"]
    )

    def copied(block):
        page.locator(f"{block} button").first.click()
        return page.evaluate("navigator.clipboard.readText()").strip()

    tangled = (ROOT / "passbuck/abacus_calcs.py").read_text().partition("\n")[2]
    assert copied("#passbuck-abacus-calcs-py") == tangled.strip()
    assert copied(".language-pycon").splitlines() == [
        "from passbuck import restoration",
        "restoration([(1, 2), (1, 3)], 1)",
    ]


def test_the_player_by_touch_and_keyboard(visit):
    page = visit("paper/abacus/", has_touch=True)
    status, distance = page.locator(".player [role=status]"), page.locator(".distance")
    page.tap("[data-do=add]")
    expect(status).to_have_text("Added chip 1. Vertex A is ready.")
    expect(distance).to_contain_text("0 short, 1 over")
    assert page.evaluate(FIRE) == 3
    expect(distance).to_contain_text("2 short, 2 over")
    page.tap("[data-do=back]")
    page.keyboard.press("ArrowLeft")
    expect(distance).to_contain_text("Move 0 of 8")
    for _ in range(6):
        page.keyboard.press("ArrowRight")
    page.tap("[data-do=play]")
    expect(status).to_contain_text("The root won 2 of 4 chips", timeout=SLOW)
    page.select_option(".player select", "test1")
    page.press("[data-do=end]", "Enter")
    expect(status).to_contain_text("The root won 91 of 212 chips")
    won = page.locator(".board:visible [data-node^=a].node text").all_text_contents()
    assert sorted(map(int, won)) == [7, 13, 13, 13, 14, 26, 35, 91]


FIRE = """() => {
  document.querySelector("[data-do=fire]").click();
  return document.querySelectorAll(".flying").length;
}"""


def test_the_player_with_reduced_motion(visit):
    page = visit("paper/abacus/", reduced_motion="reduce")
    page.click("[data-do=add]")
    assert page.evaluate(FIRE) == 0
    expect(page.locator(".player [role=status]")).to_contain_text("Vertex A fired")


def test_the_still_figure_without_javascript(visit):
    page = visit("paper/abacus/", java_script_enabled=False)
    expect(page.locator(".board svg").first).to_be_visible()
    expect(page.locator("#figure-2-1 img")).to_be_visible()
    expect(page.locator(".player .controls")).to_be_hidden()


def test_your_own_tree(visit, base):
    page = visit("tool/try/")
    assert not any("try-worker" in worker.url for worker in page.workers)

    def solve(tree, root=""):
        page.fill("#tree", tree)
        page.fill("[name=root]", root)
        page.click("[type=submit]")

    solve("(4, 4, 4, 8, 6, 7, 8, 0)")
    expect(page.locator("#progress")).to_be_visible()
    page.click("[name=cancel]")
    expect(page.locator("#status")).to_have_text("Cancelled.")
    page.click("[type=submit]")
    expect(page.locator("#rows tr").last).to_contain_text("91/212", timeout=SLOW)
    page.wait_for_function("document.querySelector('#drawing img').naturalWidth > 0")
    assert_accessible(page)

    name = "<img src=x onerror=alert(1)> & é"
    solve(f"a,{name}\na,b\nb,{name}", name)
    expect(page.locator("#figures")).to_contain_text(f"root: {name}; total: 4")
    assert page.locator("#result img").count() == 1
    link = page.input_value("#link")

    solve("(0, 1, 0)")
    expect(page.locator("#error")).to_have_text(
        "line 1: the parent array has two roots, 1 and 3"
    )
    expect(page.locator("#result")).to_be_hidden()

    page.goto(link)
    expect(page.locator("#rows")).to_contain_text(name)
    expect(page.locator("#result")).to_be_visible()
    assert page.input_value("[name=root]") == name
