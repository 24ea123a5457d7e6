"""The book's examples, run in the page by the Python that the site ships."""

import pytest
from own_page import SLOW
from playwright.sync_api import expect
from steps import PHONE, press

from tools.book import ROOT, chapters, read
from tools.fences import fences
from tools.site.running.prompt import code_of
from tools.site.weaving.weave import url


CHAPTERS = [c for c in chapters() if c.split("/")[1] in ("index.md", "paper", "beyond")]
TEST1 = "[(1, 13), (2, 13), (3, 13), (4, 26), (5, 7), (6, 14), (7, 35), (8, 91)]"
PAPERS = "the paper's numbers for test1, computed just now"
WASM = "**/pyodide.asm.wasm"
# Python is slow to start, so the examples of each page are brought to one that has it.
BRING = """async (address) => {
  const html = await (await fetch(address)).text();
  const parsed = new DOMParser().parseFromString(html, "text/html");
  const { queue, install } = Example.all[0];
  const blocks = [...parsed.querySelectorAll(".language-pycon")];
  const frames = blocks.map((block) => block.closest(".example"));
  document.querySelector("article").replaceChildren(...frames.filter(Boolean));
  for (const frame of frames) if (frame) new Example(frame, queue, install);
  return frames.map(Boolean);
}"""
OUTCOME = """(question) => new Promise((onReply, onFailure) => {
  const python = Example.all[0].queue.python;
  python.onNews = () => {};
  python.ask(question, { onReply, onFailure });
})"""


def says(example, words):
    expect(example.locator(".news")).to_contain_text(words, timeout=SLOW)


def run(example, code):
    example.locator("textarea").fill(code)
    example.locator("textarea").press("Control+Enter")


def test_every_button_gives_the_printed_output(visit, base):
    page = visit("./")
    without, papers = {}, []
    for chapter in CHAPTERS:
        blocks = [b for b in fences(chapter, read(chapter)) if b.language == "pycon"]
        has_button = page.evaluate(
            BRING, f"{base}{url(chapter)}/".replace("index/", "")
        )
        for example in page.locator(".example").all():
            press(example, "Run")
            expect(example.locator("progress")).to_be_hidden(timeout=SLOW)
            said = example.locator(".news").inner_text()
            assert example.get_attribute("data-mood") == "good", (chapter, said)
            if "paper's numbers" in said:
                papers.append(url(chapter))
        code = ""
        for block, is_run in zip(blocks, has_button, strict=True):
            code += code_of("\n".join(block.lines)) + "\n"
            if not is_run:
                without[block.where] = {"above": "", "block": "\n".join(block.lines)}
                without[block.where]["code"] = code
    assert papers == ["index", "paper/test1", "paper/test2"]
    in_the_paper = [where for where in without if "beyond/" not in where]
    assert all(where.startswith("docs/paper/game.md") for where in in_the_paper)
    for where, question in without.items():
        assert page.evaluate(OUTCOME, question)["missing"], where


def test_run_change_stop_and_reset(visit, assert_accessible):
    page = visit("paper/test1/", color_scheme="dark", **PHONE)
    example, solution = page.locator(".example").all()
    box, output = example.locator("textarea"), example.locator("output")
    press(example, "Run")
    says(example, PAPERS)
    expect(output).to_have_text(TEST1)
    books = box.input_value()
    assert books.endswith("import test1\nrestoration(test1, 8)")

    run(example, books.replace("(test1, 8)", "([(1, 2)], 1)") + "\ntest1.pop()")
    says(example, "your changed code")
    expect(output).to_have_text("[(1, 2), (2, 1)] (6, 5)")
    run(example, "print('<img src=x>')\nimport numpy")
    says(example, "This code needs numpy")
    expect(example.get_by_role("link", name="install")).to_have_attribute(
        "target", "_blank"
    )
    assert output.text_content().startswith("<img src=x>\nTraceback")
    assert output.text_content().endswith("No module named 'numpy'\n")
    run(example, ">>> 1 + 1")
    says(example, "Leave out the book's prompts")
    run(example, "while True: print(1)")
    says(example, "it was cut")

    run(example, "print('begun')\nwhile True: pass")
    expect(output).to_have_text("begun")
    page.get_by_text("Solution 9").click()
    press(solution, "Run")
    says(solution, "Waiting for another example")
    press(example, "Stop")
    says(example, "Stopped")
    says(solution, "Stopped")
    press(solution, "Run")
    says(solution, "matches the output printed")
    says(solution, "Your changes to the examples above are not used here")

    press(example, "Reset")
    press(example, "Bring my code back")
    expect(box).to_have_value("print('begun')\nwhile True: pass")
    press(example, "Reset")
    expect(box).to_have_value(books)
    expect(output).to_be_empty()
    press(example, "Run")
    says(example, PAPERS)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert_accessible(page, "article")


def test_an_exercise_is_done_by_keys_with_its_solution_folded(visit):
    page = visit("paper/abacus-calcs/")
    attempt = page.locator(".attempt")
    attempt.get_by_role("button").press("Enter")
    expect(attempt.locator("textarea")).to_have_value(
        "from passbuck import restoration\n"
    )
    page.keyboard.type("restoration([(1, 2), (2, 3)], 3)")
    page.keyboard.press("Control+Enter")
    expect(attempt.locator("output")).to_have_text(
        "[(1, 1), (2, 2), (3, 5)]", timeout=SLOW
    )
    expect(page.locator("details .example")).to_be_hidden()
    expect(attempt.locator(".news")).to_be_in_viewport(ratio=0.9)
    # Someone who indents by Tab types outside the box, where p and s are shortcuts.
    page.keyboard.press("Tab")
    page.keyboard.type("print(sum(n))", delay=50)
    assert page.url.endswith("abacus-calcs/")
    expect(page.locator(".md-search__input")).to_have_value("")


@pytest.fixture
def page(browser, base):
    """This page fails on purpose, so it does without the checks of `visit`."""
    with browser.new_context() as context:
        yield context.new_page()


def test_python_is_fetched_once_after_a_press_and_again_after_a_failure(page, base):
    fetched, held = [], []
    page.context.on("request", lambda request: fetched.append(request.url))
    page.goto(base + "paper/parts-of-tree/", wait_until="networkidle")
    assert not [u for u in fetched if "pyodide" in u or "packages.zip" in u]

    _, second, third, _ = page.locator(".example").all()
    page.context.route(WASM, lambda route: route.fulfill(status=404))
    press(second, "Run")
    says(second, "Python did not load: the server answered 404")
    expect(second.locator(".printed")).to_have_text("(8, [1, 2, 3], False, True)")

    page.context.unroute_all(behavior="ignoreErrors")
    page.context.route(WASM, lambda route: held.append(route))
    run(second, "while True: pass")
    says(second, "MB so far")
    press(third, "Run")
    run(second, "T[0]")
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()
    says(third, "matches the output printed")
    expect(second.locator("output")).to_have_text("4")
    assert len(held) == 1


def test_from_disk_the_button_asks_for_a_server(visit):
    page = visit((ROOT / "site/paper/test1/index.html").as_uri())
    example = page.locator(".example").first
    press(example, "Run")
    says(example, "needs a server")
    expect(example.locator("pre")).to_be_visible()


def test_print_has_the_books_text_alone(visit):
    page = visit("paper/test1/")
    example = page.locator(".example").first
    press(example, "Run")
    example.locator("textarea").fill("mine")
    page.emulate_media(media="print")
    printed = page.locator("article").inner_text()
    shown = example.locator("> :visible").count()
    page.emulate_media(media="screen")
    assert TEST1 in printed and shown == 1
    assert "Run" not in printed and "Try it" not in printed
