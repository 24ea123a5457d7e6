"""The own-tree page as a first visitor meets it, on a phone and on a laptop."""

import pytest
from own_page import PAGE, SLOW, choose, holds, shows, write
from playwright.sync_api import expect
from steps import press, vertex


TEST1 = "root: 8; total: 212"
STAFF = b"Employee,Manager\nBo,Ann\nCy,Ann\nDee,Bo\n"


@pytest.fixture(params=[390, 1280])
def page(request, browser, base):
    """A visitor with nothing in the cache."""
    with browser.new_context(
        viewport={"width": request.param, "height": 800}
    ) as context:
        page = context.new_page()
        page.goto(base + PAGE)
        yield page


def hold_python(page):
    """Keep Python from loading. The function that is returned lets it go on."""
    held, wasm = [], "**/pyodide.asm.wasm"
    page.context.route(wasm, lambda route: held.append(route))

    def release():
        while not held:
            page.wait_for_timeout(50)
        held[-1].continue_()

    return release


def test_solve_solves_while_python_loads(page):
    release = hold_python(page)
    place = page.locator("#solve").bounding_box()
    write(page, "A-B, A-C")
    expect(page.get_by_role("button", name="Cancel")).to_be_visible()
    assert page.locator("#solve").bounding_box() == place
    press(page, "Solve")
    release()
    shows(page, "root: A; total: 4")
    expect(page.locator("#status")).to_contain_text("the first vertex, A, is taken as")

    page.select_option("[name=format]", "newick")
    write(page, "A-B, A-D")
    expect(page.locator("#status")).to_contain_text("Format is set to newick")


def test_solve_keeps_a_chosen_file_and_a_staff_list_has_its_top(page):
    release = hold_python(page)
    choose(page, "staff.csv", STAFF)
    expect(page.locator("#progress")).to_be_visible()
    press(page, "Solve")
    release()
    shows(page, "root: Ann; total: 21")
    expect(page.locator("#notes")).to_contain_text("taken as the top")
    expect(page.locator("#status")).to_contain_text("Undo brings back")
    expect(page.locator("#status")).not_to_contain_text("first vertex")
    write(page, "A-B, A-")
    expect(page.locator("#notes")).to_be_hidden()


def test_cancelling_a_file_says_so(page):
    hold_python(page)
    choose(page, "staff.csv", STAFF)
    press(page, "Cancel")
    expect(page.locator("#error")).to_contain_text(
        "staff.csv was not opened: you cancel"
    )
    shows(page, TEST1)


def test_a_file_with_no_graph_leaves_the_tree(visit):
    page = visit(PAGE)
    error, first = page.locator("#error"), page.input_value("#tree")
    for kind, what in [("SVG", "an SVG picture"), ("CSV", "a table of results")]:
        with page.expect_download() as download:
            press(page, f"Download {kind}")
        choose(
            page, download.value.suggested_filename, download.value.path().read_bytes()
        )
        expect(error).to_contain_text(what, timeout=SLOW)
        expect(error).to_contain_text("to keep a tree, copy its link")
        holds(page, first)
        shows(page, TEST1)
    choose(page, "islands.txt", b"A B\nC D\n")
    expect(error).to_contain_text("several components")
    holds(page, first)
    press(page, "Put the file's text in the box")
    holds(page, "A B\nC D\n")


def test_a_pasted_link_opens_its_tree(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    press(page, "Copy")
    expect(page.locator("#taken")).to_contain_text("copied")
    first = page.input_value("#tree")
    for selection in ["Control+a", "Control+End"]:
        press(page, "path")
        path = page.input_value("#tree")
        page.press("#tree", selection)
        page.press("#tree", "Control+v")
        holds(page, first)
        shows(page, TEST1)
        press(page, "Undo")
        holds(page, path)


def test_the_words_on_worksheets_lead_to_the_button(page):
    page.get_by_role("link", name="Print a worksheet").click()
    expect(page.get_by_role("button", name="Print a worksheet")).to_be_in_viewport()


def test_a_new_leaf_is_in_sight_and_the_button_stays_under_the_finger(page):
    button = page.get_by_role("button", name="Add a leaf")
    vertex(page, 5).dispatch_event("click")
    page.evaluate("scrollTo(0, 0)")
    place = button.bounding_box()
    page.mouse.click(place["x"] + 9, place["y"] + 9)
    leaf, caption = (
        vertex(page, 9).bounding_box(),
        page.locator(".narration").bounding_box(),
    )
    assert leaf["y"] > 48 and leaf["y"] + leaf["height"] <= caption["y"] + 1
    assert button.bounding_box()["y"] == pytest.approx(place["y"], abs=1)


def test_the_game_and_the_abacus_outlast_a_change_of_view(visit):
    page = visit(PAGE, reduced_motion="reduce")
    said = page.locator(".narration")
    for view, button, news in [
        ("The game", "Play 1,000", "After 1,000 games"),
        ("The abacus", "Step", "Added chip 1"),
    ]:
        press(page, view)
        press(page, button)
        expect(said).to_contain_text(news)
        press(page, "Chances")
        press(page, view)
        expect(said).to_contain_text(news)
    press(page, "path")
    expect(said).to_contain_text("Critical loading")


def test_the_worksheet_follows_the_view(page):
    page.evaluate("() => { window.print = () => {}; }")
    press(page, "path")
    for view, task in [("R and P", "find R and P"), ("The abacus", "run the abacus")]:
        press(page, view)
        press(page, "Print a worksheet")
        expect(page.locator("#worksheet h2").first).to_contain_text(task)
