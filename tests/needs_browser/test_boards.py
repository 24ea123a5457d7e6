"""The live boards of the chapters, by pointer, touch and keyboard."""

from math import cos, pi, sin

import pytest
from playwright.sync_api import expect
from steps import PHONE, face, press, vertex, watch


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
    face(page, 5).tap()
    watch(page, 800)
    expect(vertex(page, 5)).to_have_attribute(
        "aria-label", "Vertex 5: 0 wins, chance 131/212"
    )
    assert face(page, 5).bounding_box()["y"] < face(page, 6).bounding_box()["y"]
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
    face(page, "B").click()
    watch(page, 800)
    expect(vertex(page, "B")).to_have_attribute(
        "aria-label", "Vertex B: 0 wins, chance 5/8"
    )


CHIPS = """[all('[data-v]').map((v) => v.querySelectorAll('.chip').length).join(),
    all('.flying').length, texts('.won')]"""


def test_the_abacus_by_touch_in_any_order(stage):
    page = stage("paper/abacus/", **PHONE)
    said = page.locator(".narration")
    face(page, "B").tap()
    expect(said).to_have_text("Vertex B holds 1 chip, and needs 2 to fire.")
    face(page, "A").tap()
    assert watch(page, 900, CHIPS) == [["2,1,1", 1, "0,0,0"], ["3,1,1", 0, "0,0,0"]]
    face(page, "A").tap()
    assert watch(page, 900, CHIPS) == [["0,1,1", 3, "0,0,0"], ["0,2,2", 0, "1,0,0"]]
    face(page, "C").tap()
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


def test_the_subtrees_settle_and_then_the_gears_turn_smoothly(stage):
    page = stage("paper/theorems/")
    board = page.locator("#figure-gears")
    face(board, 8).click()
    hubs = (
        "[...all('.hubs')[0].children].map((v) => v.querySelectorAll('.chip').length)"
    )
    seen = watch(page, 6000, f"[{hubs}.join(''), all('.home')[0].getAttribute('d')]")
    boards, marks = zip(*seen)
    turning = next(i for i, mark in enumerate(marks) if mark != marks[0])
    assert boards[0] == "4111221" and set(boards[turning:]) == {"3000110"}
    assert len(set(marks)) > 10
    for key in ("End", "ArrowLeft"):
        board.get_by_role("slider").first.press(key)
    press(board, "Play")
    watch(page, 10_000, step=100)
    expect(board.locator(".narration")).to_contain_text("R = lcm(7, 13) = 91 chips")


def rim(gear, turns):
    box = gear.locator(".rim").evaluate(
        "(rim) => [rim.getScreenCTM(), rim.r.baseVal.value]"
        ".flatMap((m) => m.a ? [m.a, m.e, m.f] : m)"
    )
    scale, x, y, r = box
    return x + scale * r * sin(2 * pi * turns), y - scale * r * cos(2 * pi * turns)


def test_either_gear_can_be_dragged_or_keyed(stage):
    page = stage("paper/theorems/")
    board = page.locator("#figure-shared-factor")
    board.scroll_into_view_if_needed()
    for gear, fired in zip(board.get_by_role("slider").all(), ("6", "14")):
        page.mouse.move(*rim(gear, 0.25))
        page.mouse.down()
        for fifth in range(1, 6):
            page.mouse.move(*rim(gear, 0.27 + fifth / 5))
        page.mouse.up()
        watch(page, 300)
        expect(gear).to_have_attribute("aria-valuenow", fired)
    gear.press("End")
    watch(page, 300)
    expect(board.locator(".narration")).to_contain_text("lcm(6, 8) = 24")


def test_a_finger_turns_a_gear_and_does_not_scroll(stage):
    page = stage("paper/theorems/", **PHONE)
    gear = page.get_by_role("slider").first
    gear.scroll_into_view_if_needed()
    top, screen = page.evaluate("scrollY"), page.context.new_cdp_session(page)
    for kind, turns in [("Start", 0.1), ("Move", 0.25), ("Move", 0.39), ("End", None)]:
        points = [dict(zip("xy", rim(gear, turns)))] if turns else []
        screen.send(
            "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points}
        )
    expect(gear).to_have_attribute("aria-valuenow", "2")
    assert page.evaluate("scrollY") == top


def test_impatient_presses_all_count(stage):
    page = stage("paper/game/")
    for _ in range(5):
        press(page, "Play one game")
        watch(page, 300)
    assert watch(page, 50, GAMES) == [4]
    board = stage("paper/theorems/").locator("#figure-gears")
    for _ in range(3):
        board.get_by_text("fire the root").click(timeout=2000)
        watch(board.page, 300)
    watch(board.page, 9000, step=100)
    expect(board.locator(".narration")).to_contain_text("fired 3 times")


def test_the_worked_example_is_climbed_by_touch(stage):
    board = stage("paper/theorems/", **PHONE).locator("#figure-worked")
    for name, line in [(4, "= 7"), (7, "lcm(5) = 5"), (7, "= 13"), (8, "= 91")]:
        face(board, name).tap()
        expect(board.locator(".view .sum")).to_contain_text(line)
    won = board.locator(".view .won").all_text_contents()
    assert sorted(map(int, won)) == [7, 13, 13, 13, 14, 26, 35, 91]
    expect(board.locator(".view")).to_contain_text("chance is 91/212")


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
    "name", ["./", "paper/game/", "paper/abacus/", "paper/theorems/", "tool/try/"]
)
def test_a_still_figure_without_javascript(visit, name):
    page = visit(name, java_script_enabled=False)
    expect(page.locator(".board svg").first).to_be_visible()
    expect(page.locator(".widget button:visible")).to_have_count(0)
