"""The search finds what a reader comes for, and lands on it."""

import json
import re

import pytest
from playwright.sync_api import expect

import passbuck
from passbuck.cli import main
from tools.book import ROOT


WIDTHS = pytest.mark.parametrize("width", [390, 768, 1280])
FIRST = ".md-search-result__item a"
# The theme scrolls back 100 ms after its search closes, so a place must hold longer.
HOLDS_PLACE = """async (id) => {
  for (let frame = 0; frame < 30; frame++) {
    await new Promise(requestAnimationFrame);
    const { top } = document.getElementById(id).getBoundingClientRect();
    const header = document.querySelector(".md-header").getBoundingClientRect();
    if (top < header.bottom || top > innerHeight - 20) return false;
  }
  return !document.getElementById("__search").checked;
}"""
LEADING = """async (queries) => {
  const input = document.querySelector(".md-search__input");
  const found = [];
  for (const query of queries) {
    input.value = query;
    input.dispatchEvent(new Event("input"));
    await new Promise((done) => setTimeout(done));
    found.push([...document.querySelectorAll(".leading a")].map((link) => link.href));
  }
  return found;
}"""


def choose(page, query, anchor):
    """Open the search as a reader would, and take the first result."""
    button = page.locator('.md-header__button[for="__search"]')
    if button.is_visible():
        button.click()
        page.wait_for_selector("body[data-md-scrolllock]", state="attached")
    page.locator(".md-search__input").fill(query)
    first = page.locator(FIRST).first
    expect(first).to_have_attribute("href", re.compile(f"#{anchor}$"))
    first.click()


def lands(page, anchor):
    page.wait_for_selector(f"#{anchor}", state="attached")
    page.wait_for_load_state()
    assert any(page.evaluate(HOLDS_PLACE, anchor) for _ in range(100)), anchor


@WIDTHS
def test_a_result_lands_from_its_own_page_and_from_another(visit, width):
    screen = {"viewport": {"width": width, "height": 800}, "is_mobile": width < 1000}
    page = visit("paper/theorems/", **screen)
    for query, anchor in [
        ("period", "definition-3-3"),
        ("period", "definition-3-3"),
        ("BibTeX", "citing"),
        ("check a port", "test-another-implementation"),
        ("--no-header", "option-no-header"),
        ("homework", "worksheets"),
        ("homework", "worksheets"),
        ("own tree", "in-the-browser"),
    ]:
        page.evaluate("scrollTo(0, 150)")
        choose(page, query, anchor)
        lands(page, anchor)


@pytest.fixture
def leading(visit):
    """The addresses that stand above the theme's results, for each of some queries."""
    page = visit("./")
    page.fill(".md-search__input", "period")
    page.wait_for_selector(".leading a")
    return lambda queries: page.evaluate(LEADING, list(queries))


def test_each_public_name_is_found_in_each_form(leading):
    for name in passbuck.__all__:
        forms = [f"passbuck.{name}", f"{name}()", f"passbuck.{name}(tree, root)"]
        bare, *as_code = leading([name, *forms])
        place = re.compile(rf"reference/api/#{name.lower()}(_1)?$")
        assert any(map(place.search, bare)), name
        assert all(len(found) == 1 and place.search(found[0]) for found in as_code), (
            name
        )


def test_each_option_in_the_commands_help_is_found(leading, capsys):
    for command in ([], ["solve"], ["abacus"], ["draw"]):
        with pytest.raises(SystemExit):
            main([*command, "--help"])
    flags = sorted(set(re.findall(r"--[a-z-]+", capsys.readouterr().out)))
    assert {"--float", "--no-header", "--version"} < set(flags)
    for flag, found in zip(flags, leading(flags)):
        assert found[0].endswith(f"commands/#option{flag[1:]}")


def test_each_task_leads_to_its_page(leading):
    tasks = {
        "cite/#citing": ["cite", "how to cite", "BibTeX", "citation"],
        "cite/#pdf": ["PDF", "download", "download the PDF"],
        "try/#in-the-browser": ["own tree", "try a tree", "open a file"],
        "try/#worksheets": ["homework", "set homework", "worksheets"],
        "cite/#test-another-implementation": ["check a port", "port"],
        "commands/#commands-and-formats": ["passbuck solve", "passbuck draw"],
        "api/#solve_chain": ["solve chain"],
    }
    for place, queries in tasks.items():
        for query, found in zip(queries, leading(queries)):
            assert found[0].endswith(place), query


def test_each_place_in_the_list_exists():
    site = ROOT / "site"
    for entry in json.loads((site / "search/definitions.json").read_bytes()):
        path, _, anchor = entry["location"].partition("#")
        html = (site / path / "index.html").read_text("utf-8")
        assert not anchor or f' id="{anchor}"' in html, entry


def test_names_are_found_however_they_are_typed(visit):
    page = visit("?q=abacus", locale="en")
    box, results = page.locator(".md-search__input"), page.locator(".md-search-result")
    for query, shown in [
        ("Bjorner", "Björner"),
        ("Engel's", "Engel’s"),
        ("Lovász", "Lovász"),
        ("solve_chain()", "solve_chain"),
        ("Lovasz", "Lovász"),
        ("Engel’s", "Engel’s"),
    ]:
        box.fill("zzz")
        box.press("End")
        expect(results).to_contain_text("No matching documents", timeout=60_000)
        box.fill(query)
        box.press("End")
        expect(results.locator("> :last-child")).to_contain_text(shown)
    box.fill("--float")
    box.press("End")
    expect(page.locator(FIRST).first).to_contain_text("Option: --float")
    expect(page.get_by_text("No matching documents")).to_be_hidden()


def test_a_link_to_a_helper_marks_it(visit):
    page = visit("reference/code-index/#helper-shallow")
    shades = page.locator(".helpers li").evaluate_all(
        "(all) => all.map((li) => [li.id, getComputedStyle(li).backgroundColor])"
    )
    assert [name for name, shade in shades if shade != "rgba(0, 0, 0, 0)"] == [
        "helper-shallow"
    ]
