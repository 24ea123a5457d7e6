"""The live boards of the chapters, by pointer, touch and keyboard."""

import pytest
from playwright.sync_api import expect


def vertex(page, name):
    return page.locator(f'[aria-label^="Vertex {name}:"]')


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_the_front_page_moves_the_start(visit):
    page = visit("./")
    vertex(page, 5).click()
    expect(vertex(page, 5)).to_contain_text("131/212")
    page.keyboard.press("ArrowUp")
    page.keyboard.press("Enter")
    expect(page.locator(".narration")).to_contain_text(
        "From 6, vertex 6 wins with chance 50/106"
    )


def test_one_game_and_a_thousand(visit):
    page = visit("paper/game/")
    page.evaluate(
        "l = [0, 0.9]; r = Math.random; Math.random = () => l.shift() ?? r(); 0"
    )
    press(page, "Play one game")
    expect(page.locator(".narration")).to_contain_text(
        "A → B, who keeps it. After 1 game"
    )
    expect(vertex(page, "B").locator(".buck")).to_be_visible()
    press(page, "Play 1,000")
    press(page, "Play 1,000")
    expect(page.locator(".narration")).to_contain_text(
        "After 2,001 games", timeout=20_000
    )
    share = vertex(page, "A").locator("text").nth(1).text_content()
    assert 43 < float(share.removesuffix("%")) < 57


FIRE = """() => {
  document.querySelectorAll(".board button.main")[1].click();
  return document.querySelectorAll(".flying").length;
}"""


def test_the_abacus_by_touch_in_any_order(visit):
    page = visit("paper/abacus/", has_touch=True)
    said = page.locator(".narration")
    vertex(page, "B").tap()
    expect(said).to_have_text("Vertex B holds 1 chip, and needs 2 to fire.")
    vertex(page, "A").tap()
    expect(said).to_have_text("Added chip 1. Vertex A is ready.")
    assert page.evaluate(FIRE) == 3
    vertex(page, "C").tap()
    expect(said).to_have_text("Vertex C fired. Vertex B is ready.")
    page.select_option(".board select", "fast")
    press(page, "Play")
    expect(said).to_contain_text("won 2 of 4 chips, as it does in any order")
    press(page, "test1")
    page.press("[type=range]", "End")
    expect(said).to_contain_text("The root won 91 of 212 chips.")
    won = page.locator(".board .won").all_text_contents()
    assert sorted(map(int, won)) == [7, 13, 13, 13, 14, 26, 35, 91]
    page.keyboard.press("ArrowLeft")
    expect(said).to_contain_text("Nothing can fire")


def test_the_gears(visit):
    page = visit("paper/theorems/")
    lined_up = page.locator('.board path[fill="#9fdc9c"]')
    for steps, gears in [(14, 1), (26, 1), (90, 0), (91, 2)]:
        page.fill("[type=range]", str(steps))
        expect(lined_up).to_have_count(gears)
    expect(page.locator(".narration")).to_contain_text(
        "13 turns, and the right 7 turns"
    )


def test_reduced_motion(visit):
    page = visit("paper/abacus/", reduced_motion="reduce")
    press(page, "Add a chip")
    assert page.evaluate(FIRE) == 0
    expect(page.locator(".narration")).to_contain_text("Vertex A fired")


@pytest.mark.parametrize(
    "name", ["./", "paper/game/", "paper/abacus/", "paper/theorems/", "tool/try/"]
)
def test_a_still_figure_without_javascript(visit, name):
    page = visit(name, java_script_enabled=False)
    expect(page.locator(".board svg")).to_be_visible()
    expect(page.locator(".widget button:visible")).to_have_count(0)
