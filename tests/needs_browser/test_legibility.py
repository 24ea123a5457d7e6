"""The figures of the paper's chapters, on a phone and on a laptop."""

import pytest
from playwright.sync_api import expect
from steps import PHONE, press, vertex


SCREENS = {"phone": PHONE, "laptop": {"viewport": {"width": 1280, "height": 800}}}
# Each chapter, with the presses that show its board's other pictures.
CHAPTERS = {
    "paper/abacus/": ["test1"],
    "paper/theorems/": ["Next"] * 7,
    "paper/test2/": [],
}
LABELS = """() => [...document.querySelectorAll("figure svg text")]
  .filter((text) => text.getBoundingClientRect().width)
  .map((text) => {
    const box = text.getBoundingClientRect();
    const svg = text.ownerSVGElement.getBoundingClientRect();
    const size = parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    const isWhole = box.left > svg.left - 1 && box.right < svg.right + 1;
    return [text.closest("figure").id, text.textContent, size, isWhole];
  })"""
PINNED = """() => [...document.querySelectorAll("article *")]
  .filter((part) => /sticky|fixed/.test(getComputedStyle(part).position))
  .map((part) => part.outerHTML.slice(0, 80))"""


def assert_legible(page):
    labels = page.evaluate(LABELS)
    assert len(labels) > 50
    assert not [label for label in labels if label[2] < 11 or not label[3]]
    header, board = (page.locator(x).bounding_box() for x in (".md-header", ".board"))
    assert header["height"] + board["height"] <= page.viewport_size["height"]


@pytest.mark.parametrize("name", CHAPTERS)
@pytest.mark.parametrize("screen", SCREENS)
def test_labels_are_large_and_a_board_and_its_controls_fit(visit, name, screen):
    page = visit(name, **SCREENS[screen])
    assert page.evaluate(PINNED) == []
    assert_legible(page)
    for button in CHAPTERS[name]:
        press(page, button)
        assert_legible(page)


def test_the_front_boards_words_stay_large_from_every_start(visit):
    page = visit("./", reduced_motion="reduce", **PHONE)
    for name in range(1, 9):
        vertex(page, name).click()
        expect(page.locator(".narration")).to_contain_text(f"When {name} starts")
        small = {words for _, words, size, _ in page.evaluate(LABELS) if size < 11}
        assert small <= {"$"}, name  # That is the face of the buck, and no word.


def test_the_news_of_the_literal_run_stands_by_its_button(visit):
    page = visit("paper/test2/", **PHONE)
    parts = (".controls", ".narration", ".view")
    button, news, bars = (page.locator(f".board {x}").bounding_box() for x in parts)
    assert button["y"] < news["y"] < bars["y"]


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_swipe_on_a_board_scrolls_the_page(visit, name):
    page = visit(name, **PHONE)
    picture = page.locator(".board .view")
    picture.evaluate("(view) => view.scrollIntoView({ block: 'center' })")
    box, before = picture.bounding_box(), page.evaluate("scrollY")
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    screen = page.context.new_cdp_session(page)
    for kind, down in [("Start", 0), ("Move", 40), ("Move", 120), ("End", None)]:
        points = [] if down is None else [{"x": x, "y": y + down}]
        screen.send(
            "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points}
        )
    page.wait_for_function(f"scrollY < {before} - 50", timeout=5000)
