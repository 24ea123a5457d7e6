"""The own-tree page's picture, and what can be taken away from it."""

from io import BytesIO
from itertools import combinations
from math import dist
from pathlib import Path
from xml.etree.ElementTree import parse

import pytest
from graphs import random_tree
from own_page import PAGE, link
from playwright.sync_api import expect
from pypdf import PdfReader
from scripts import in_node, words
from steps import PHONE, press, vertex

from passbuck import restoration
from passbuck.examples import test1, test2
from tools.site.drawing.ink import numbered


SIGHT = """() => {
  const view = document.querySelector("#own-board .view");
  const svg = view.firstElementChild;
  const scale = svg.getBoundingClientRect().width / svg.viewBox.baseVal.width;
  const names = [...svg.querySelectorAll(".face ~ text")];
  const across = view.scrollWidth - view.clientWidth;
  return {
    whole: Math.max(across, view.scrollHeight - view.clientHeight) <= 1,
    letters: scale * Math.min(...names.map((name) => name.getAttribute("font-size"))),
    why: document.getElementById("why").textContent,
  };
}"""
SCREENS = pytest.mark.parametrize("screen", [{}, PHONE], ids=["desk", "phone"])


@SCREENS
def test_text_and_picture_are_in_sight_together(visit, screen):
    page = visit(PAGE, **screen)
    for name in ["test1", "dashes", "outline", "parents", "Newick", "Wolfram"]:
        press(page, name)
        assert page.evaluate("scrollY") == 0 and not page.locator(".stale").count()
        for part in ("#tree", ".view svg"):
            expect(page.locator(part)).to_be_in_viewport(ratio=0.99)


@SCREENS
def test_the_picture_opens_whole_and_legible_or_says_why(visit, screen):
    page = visit(PAGE, **screen)
    star = [("hub", f"leaf{v}") for v in range(30)]
    for edges, root in [
        (test1, 5),
        (test2, 1),
        (star, "hub"),
        (random_tree(500, 1), 1),
    ]:
        page.evaluate("(hash) => { location.hash = hash; }", link(edges, root))
        expect(page.locator("#rows tr")).to_have_count(len(edges) + 1)
        for view in ["The abacus", "The game", "R and P", "Chances"]:
            press(page, view)
            sight = page.evaluate(SIGHT)
            assert sight["letters"] >= 9 and sight["whole"] != bool(sight["why"])
            assert sight["whole"] or len(edges) > 100 or view.startswith("The")
    assert "500 vertices would be too small" in sight["why"]
    press(page, "Zoom in")
    assert page.evaluate(SIGHT)["letters"] > 1.4 * sight["letters"]
    press(page, "Whole shape")
    assert page.evaluate(SIGHT)["whole"]


def test_no_edge_of_k5_passes_near_another_vertex():
    graph = numbered(list(combinations("abcde", 2)), "a")
    drawn = """(graph) => {
      graph.near = Rules.neighbours(5, graph.edges);
      const { places } = Layout.rows(graph, 100, 72);
      const middles = graph.edges.map(([a, b]) => {
        const route = Layout.route(graph, places[a], places[b]);
        return [0.3, 0.5, 0.7].map((t) => Svg.along(route, t));
      });
      return [places, middles];
    }"""
    ((places, routes),) = in_node(drawn, [graph])
    for ends, route in zip(graph["edges"], routes):
        others = [place for v, place in enumerate(places) if v not in ends]
        assert min(dist(point, place) for point in route for place in others) > 45


def saved(page, kind):
    with page.expect_download() as download:
        press(page, f"Download {kind}")
    assert download.value.suggested_filename == f"passbuck.{kind.lower()}"
    return Path(download.value.path())


def test_downloads_and_views(visit):
    page = visit(PAGE)
    press(page, "R and P")
    expect(vertex(page, 7).locator("..")).to_contain_text("R = 5P = 13")
    assert "P = 303" in [t.text for t in parse(saved(page, "SVG")).iter()]
    assert '"7",35,35/212,0.165094,5,13\n' in saved(page, "CSV").read_text()
    press(page, "The game")
    assert '"8",91,91/212,0.429245\n' in saved(page, "CSV").read_text()
    expect(vertex(page, 8)).to_have_attribute(
        "aria-label", "Vertex 8: 0 wins, chance 91/212"
    )
    press(page, "The abacus")
    press(page, "test2")
    expect(page.locator(".narration")).to_contain_text("takes 64,663,283 chips")
    expect(page.locator("#own-board .view")).to_contain_text("add a chip")
    picture = parse(saved(page, "SVG")).getroot()
    assert "0 added" in words(picture) and "add a chip" not in words(picture)
    assert "style" not in picture.attrib


def test_a_worksheet_states_the_game_and_can_be_finished(visit):
    page = visit(PAGE)
    page.evaluate("print = () => {}; 0")

    def printed(tree):
        press(page, tree)
        for _ in range(2):  # The second replaces the first.
            press(page, "Print a worksheet")
        pages = PdfReader(BytesIO(page.pdf(format="A4"))).pages
        expect(page.locator("#worksheet")).to_have_count(0)
        text = " ".join(" ".join(p.extract_text() for p in pages).split())
        return text.split("Answer key")

    sheet, key = printed("three players")
    assert "starts with a prize" in sheet and "run the abacus" in sheet
    assert "2/4" in key and "2/4" not in sheet
    sheet, key = printed("test2")
    root = dict(restoration(test2, 1))[1]
    assert "starts with a prize" in sheet and sheet.count(" none") == 12
    assert (
        f"{root} {root + 64663283}" in key
        and f"{root}/64663283" in key
        and f"{root}" not in sheet
    )

    page.evaluate("(hash) => { location.hash = hash; }", link(random_tree(31, 1)))
    expect(page.locator("#rows tr")).to_have_count(31)
    press(page, "Print a worksheet")
    expect(page.locator("#taken")).to_contain_text("up to 30 vertices")
