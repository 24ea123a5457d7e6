"""The way in is on the first screen, and a touch on a board moves nothing round it."""

import pytest
from own_page import PAGE
from playwright.sync_api import expect
from steps import PHONE, press, vertex, watch


LAPTOP = {"viewport": {"width": 1280, "height": 800}}
SCREENS = pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=["laptop", "phone"])
ROUND_IT = "article :is(p, h2, figcaption, button, input)"
PLACES = f"""[...document.querySelectorAll("{ROUND_IT}")]
  .filter((part) => !part.closest("#why, #zoom") && part.checkVisibility())
  .map((part) => part.getBoundingClientRect())
  .map(({{ x, y }}) => [x, y + scrollY].map(Math.round))"""


@SCREENS
def test_the_first_screen_has_the_question_the_picture_and_the_way_in(stage, screen):
    page = stage("./", **screen)
    for part in ("h1 + p", ".md-button--primary", ".view svg"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)


@SCREENS
@pytest.mark.parametrize(
    "name, touches",
    [
        ("./", [5, "Pause", 1, "Play", 4]),
        ("paper/game/", ["B", "Play one game", "Play 1,000"]),
        ("paper/abacus/", ["A", "B", "Play", "test1", 8, "Play", "Pause"]),
        ("paper/theorems/", ["Next"] * 7),
        ("paper/test2/", ["Run"]),
    ],
)
def test_a_chapter_stands_still(stage, screen, name, touches):
    page = stage(name, **screen)
    page.evaluate("document.fonts.ready")
    before = page.evaluate(PLACES)
    for touch in touches:
        if len(str(touch)) == 1:
            vertex(page, touch).click()
        else:
            press(page.locator(".board"), touch)
        assert watch(page, 6000, PLACES, step=500) == [before], touch


@SCREENS
def test_editing_moves_no_control(visit, screen):
    page = visit(PAGE, **screen)
    # The edit buttons stick to the foot of the screen while their place is below it.
    page.add_style_tag(
        content="#edits, #entry, .narration { position: static !important }"
    )
    before = page.evaluate(PLACES)
    for leaf in (5, 9, 10, 11, 12, 13):
        vertex(page, leaf).focus()
        page.keyboard.press("Enter")
        press(page, "Add a leaf")
        assert page.evaluate(PLACES) == before, leaf
    for edit in ("Make it the root", "Add a leaf"):
        press(page, edit)
        assert page.evaluate(PLACES) == before, edit
    expect(page.locator("#status")).to_contain_text("15 vertices")


def test_an_edit_that_clears_the_notes_does_not_pull_the_picture_up(visit):
    page = visit(PAGE, **PHONE)
    page.evaluate("byId('notes').append(element('li', {}, 'a note'))")
    place = "byId('views').getBoundingClientRect().y + scrollY"
    before = page.evaluate(place)
    press(page, "Add a leaf")
    expect(page.locator("#notes")).to_be_empty()
    assert page.evaluate(place) == before
