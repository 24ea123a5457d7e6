"""The live boards of the chapters, by pointer, touch and keyboard."""

import pytest
from playwright.sync_api import expect
from steps import PHONE, press, vertex, watch

from tools.book import ROOT


GAMES = "Number(texts('text').match(/Wins in ([\\d,]+) /)[1].replace(',', ''))"


def test_the_front_page_plays_unasked_and_can_be_paused(stage):
    page = stage("./")
    games = watch(page, 60_000, GAMES, step=100)
    assert games[:2] == [0, 1] and games[-1] > 1000
    press(page, "Pause")
    assert len(watch(page, 3000, "all('svg')[0].outerHTML")) == 1
    press(page, "Play")
    assert len(watch(page, 2000, "all('svg')[0].outerHTML")) > 1


def test_a_touch_moves_the_start_to_the_top(stage):
    page = stage("./", **PHONE)
    vertex(page, 5).tap()
    watch(page, 800)
    expect(vertex(page, 5)).to_have_attribute(
        "aria-label", "Vertex 5: 0 wins, chance 131/212"
    )
    assert vertex(page, 5).bounding_box()["y"] < vertex(page, 6).bounding_box()["y"]
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    watch(page, 800)
    expect(page.locator(".view")).to_contain_text("50/106")


def test_a_lot_is_drawn_then_one_buck_moves_then_the_win_counts(stage):
    page = stage("paper/game/")
    page.evaluate(
        "l = [0, 0.9]; r = Math.random; Math.random = () => l.shift() ?? r(); 0"
    )
    press(page, "Play one game")
    place = "all('.buck').map((buck) => buck.getAttribute('transform'))"
    seen = watch(page, 6000, f"[texts('.lit'), {place}, texts('.cheer'), {GAMES}]")
    lit, bucks, cheers, games = zip(*seen)
    assert all(len(buck) == 1 for buck in bucks)
    leaves = next(i for i, buck in enumerate(bucks) if buck != bucks[0])
    assert set(lit[:leaves]) >= {"keep", "pass"} and len(set(map(str, bucks))) > 10
    assert [word for word in lit[:leaves] if word][-1] == "pass"
    won = cheers.index("wins!")
    assert lit[won - 1] == "keep" and games.index(1) > won
    expect(page.locator(".narration")).to_contain_text("B kept the buck")

    press(page, "Play 1,000")
    press(page, "Play 1,000")
    watch(page, 3000)
    expect(page.locator(".narration")).to_contain_text("After 2,001 games")
    A, B, _ = page.evaluate("all('.wins').map((bar) => bar.width.baseVal.value)")
    assert 1.5 < A / B < 2.6
    vertex(page, "B").click()
    watch(page, 800)
    expect(vertex(page, "B")).to_have_attribute(
        "aria-label", "Vertex B: 0 wins, chance 5/8"
    )


CHIPS = """[all('[data-v]').map((v) => v.querySelectorAll('.chip').length).join(),
    all('.flying').length, texts('.won')]"""


def test_the_abacus_by_touch_in_any_order(stage):
    page = stage("paper/abacus/", **PHONE)
    said = page.locator(".narration")
    vertex(page, "B").tap()
    expect(said).to_have_text("Vertex B holds 1 chip, and needs 2 to fire.")
    vertex(page, "A").tap()
    assert watch(page, 900, CHIPS) == [["2,1,1", 1, "0,0,0"], ["3,1,1", 0, "0,0,0"]]
    vertex(page, "A").tap()
    assert watch(page, 900, CHIPS) == [["0,1,1", 3, "0,0,0"], ["0,2,2", 0, "1,0,0"]]
    vertex(page, "C").tap()
    watch(page, 900)
    expect(said).to_have_text("Vertex C fired. Vertex B is full, and ready to fire.")
    press(page, "Play")
    watch(page, 8000)
    expect(said).to_contain_text("won 2 of 4 chips, as it does in any order")
    press(page, "test1")
    page.press("[type=range]", "End")
    expect(said).to_contain_text("The root won 91 of 212 chips")
    won = page.locator(".view .won").all_text_contents()
    assert sorted(map(int, won)) == [7, 13, 13, 13, 14, 26, 35, 91]
    page.keyboard.press("ArrowLeft")
    expect(said).to_contain_text("Nothing can fire")


def test_impatient_presses_all_count(stage):
    page = stage("paper/game/")
    for _ in range(5):
        press(page, "Play one game")
        watch(page, 300)
    assert watch(page, 50, GAMES) == [4]


def test_the_worked_example_is_climbed_by_touch_and_by_keys(stage):
    page = stage("paper/theorems/", **PHONE)
    line = page.locator("#figure-worked .view .sum")
    expect(line).to_have_text("P = (0 + 2) × 1 − 0 = 2")
    page.get_by_role("button", name="Next", exact=True).tap()
    expect(line).to_have_text("R = lcm(2, 2, 2) = 2")
    page.get_by_role("button", name="Next", exact=True).press("Enter")
    expect(line).to_contain_text("= 7")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(line).to_have_text("R = lcm(2, 2, 2) = 2")


def test_test2_is_run_from_disk_and_can_be_stopped(stage):
    page = stage((ROOT / "site/paper/test2/index.html").as_uri())
    said = page.locator(".narration")
    press(page.locator(".board"), "Run")
    assert len(watch(page, 500, "texts('.added')")) == 10
    press(page.locator(".board"), "Stop")
    assert len(watch(page, 500, "texts('.added')")) == 1
    expect(said).to_contain_text("has not returned yet")
    press(page.locator(".board"), "Go on")
    watch(page, 10_000)
    expect(said).to_contain_text("after 64,663,283 chips. Of the 26 counts, 26 are")


def test_reduced_motion_and_print(stage):
    page = stage("./", reduced_motion="reduce")
    assert watch(page, 5000, GAMES) == [10_000]
    page = stage("paper/abacus/", reduced_motion="reduce")
    press(page, "Step")
    assert watch(page, 900, CHIPS) == [["3,1,1", 0, "0,0,0"]]
    page = stage("./")
    page.emulate_media(media="print")
    expect(page.locator(".board svg:visible")).to_contain_text("10,000 games")
    page.emulate_media(media="screen")


@pytest.mark.parametrize(
    "name",
    [
        "./",
        "paper/game/",
        "paper/abacus/",
        "paper/theorems/",
        "paper/test2/",
        "tool/try/",
    ],
)
def test_a_still_figure_without_javascript(visit, name):
    page = visit(name, java_script_enabled=False)
    expect(page.locator(".board svg").first).to_be_visible()
    expect(page.locator(".widget button:visible")).to_have_count(0)
