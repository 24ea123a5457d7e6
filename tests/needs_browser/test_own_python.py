"""The own-tree page loads Python in good time, and can try again if that fails."""

import pytest
from own_page import PAGE, SLOW, holds, shows, uses_python, write
from playwright.sync_api import expect
from steps import press

from tools.book import ROOT


WASM = "vendor/pyodide/pyodide.asm.wasm"
MISSING, PAGE_INSTEAD = {"status": 404}, {"body": "<html>", "content_type": "text/html"}
FAULTS = [
    (WASM, MISSING, "answered 404 for pyodide/pyodide.asm.wasm"),
    (WASM, PAGE_INSTEAD, "pyodide.asm.wasm is damaged"),
    (WASM, {"body": b"\0asm\1\0\0\0\1\xff"}, "pyodide.asm.wasm is damaged"),
    ("vendor/packages.zip", MISSING, "answered 404 for packages.zip"),
    ("vendor/packages.zip", {"body": b"PK\3\4" + bytes(99)}, "packages.zip is damaged"),
    ("vendor/pyodide/pyodide.mjs", MISSING, "pyodide.mjs"),
    ("assets/own-tree/worker.js", MISSING, "worker.js did not load"),
]


@pytest.fixture
def page(browser, base):
    """These pages fail on purpose, so they do without the checks of `visit`."""
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(base + PAGE)
        yield page


def test_a_bad_file_is_named_and_a_wrong_type_does_no_harm(page):
    for name, response, cause in FAULTS:
        page.context.route(
            f"**/{name}", lambda route, _, r=response: route.fulfill(**r)
        )
        if page.input_value("#tree") == "A-B":
            press(page, "Try again")
        else:
            write(page, "A-B")
        expect(page.locator("#error")).to_contain_text(cause, timeout=30_000)
        holds(page, "A-B")
        page.context.unroute_all(behavior="ignoreErrors")
    plain = {"path": ROOT / "site" / WASM, "content_type": "text/plain"}
    page.context.route(f"**/{WASM}", lambda route: route.fulfill(**plain))
    press(page, "Try again")
    shows(page, "root: A; total: 3")


def test_a_slow_start_is_explained_and_is_no_failure(page):
    page.evaluate("Python.PATIENCE = 500")
    held = []
    page.context.route(f"**/{WASM}", lambda route: held.append(route))
    write(page, "A-B")
    expect(page.locator("#status")).to_contain_text("can take a while", timeout=SLOW)
    expect(page.locator("#error")).to_be_empty()
    expect(page.locator("#cancel")).to_be_visible()
    held[0].continue_()
    shows(page, "root: A; total: 3")


@pytest.mark.parametrize("control", ["#tree", "text=Open a file"])
def test_python_starts_when_the_reader_turns_to_it_and_not_before(page, control):
    page.context.route("**/vendor/**", lambda route: route.abort())
    press(page, "test2")
    page.focus("[name=root]")
    assert not uses_python(page)
    with page.expect_worker():
        page.locator("#own-tree").locator(control).focus()
    # Nothing was asked, so even a failure is no news.
    page.wait_for_timeout(300)
    shows(page, "total: 64663283")
    expect(page.locator("#error")).to_be_empty()
