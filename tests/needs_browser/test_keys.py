"""The site by keys alone."""

import pytest
from own_page import PAGE
from playwright.sync_api import expect


# Whatever has the focus is under no other part of the page.
IS_SEEN = """() => {
  let part = document.activeElement;
  if (part === document.body) return true;
  if (part.matches(".md-option")) part = part.form;
  const [{ x, y, width, height }] = part.getClientRects();
  const hit = document.elementFromPoint(x + width / 2, y + Math.min(height / 2, 10));
  return part.contains(hit) || Boolean(part.closest("[data-v]")?.contains(hit));
}"""
STILL = "*, *::before, *::after { transition: none !important }"


def opened(visit, name, width):
    page = visit(name, viewport={"width": width, "height": 700})
    page.add_style_tag(content=STILL)
    return page


def walk(page, key, stops):
    """The scripts move things a frame or two after a key, so each stop is awaited."""
    for _ in range(stops):
        page.keyboard.press(key)
        page.wait_for_function(IS_SEEN, timeout=10_000)


def focused(page):
    return page.locator(":focus")


@pytest.mark.parametrize("width", [390, 1100, 1280])
@pytest.mark.parametrize("name", ["paper/abacus/", PAGE])
def test_tab_stops_only_on_what_is_seen(visit, name, width):
    page = opened(visit, name, width)
    walk(page, "Tab", 45)
    walk(page, "Shift+Tab", 44)


@pytest.mark.parametrize("width", [390, 1100])
def test_the_menu_is_opened_and_walked_and_shut(visit, width):
    page = opened(visit, "paper/abacus/", width)
    menu = page.get_by_role("button", name="Menu")
    for _ in range(3):
        if not menu.evaluate("(button) => button === document.activeElement"):
            page.keyboard.press("Tab")
    walk(page, "Enter", 1)
    expect(focused(page)).to_contain_text("2. The stochastic abacus")
    walk(page, "Shift+Tab", 2)
    expect(focused(page)).to_have_text("The paper")
    walk(page, "Space", 1)
    walk(page, "Tab", 1)
    expect(focused(page)).to_have_text("Your own tree")
    walk(page, "Escape", 1)
    expect(menu).to_be_focused()
    expect(menu).to_have_attribute("aria-expanded", "false")
    walk(page, "Enter", 1)
    walk(page, "Tab", 10)
    expect(menu).to_have_attribute("aria-expanded", "false")


def test_space_opens_the_menu_while_a_box_for_code_is_open(visit):
    page = opened(visit, "paper/abacus-calcs/", 1100)
    page.get_by_role("button", name="Try it in Python").press("Enter")
    menu = page.get_by_role("button", name="Menu")
    menu.press("Space")
    expect(menu).to_have_attribute("aria-expanded", "true")


def test_a_phones_search_opens_by_its_button(visit):
    page = opened(visit, "paper/abacus/", 390)
    page.locator("header").get_by_role("button", name="Search").focus()
    walk(page, "Enter", 1)
    expect(page.locator(".md-search__input")).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator("#__search")).not_to_be_checked()
    walk(page, "Tab", 1)


@pytest.mark.parametrize("name", ["./", "paper/abacus/", PAGE])
def test_the_ring_of_the_focus_crosses_no_name(visit, name):
    page = visit(name, reduced_motion="reduce")
    page.keyboard.press("Tab")
    page.locator('.view [tabindex="0"]').focus()
    vertex = page.locator("[data-v]:has(> :focus)")
    ring = vertex.locator(".focus")
    expect(ring).not_to_have_css("stroke", "none")
    box = "(part) => part.getBoundingClientRect().toJSON()"
    label = vertex.locator(".face ~ text").first
    assert label.evaluate(box)["right"] <= ring.evaluate(box)["left"]
