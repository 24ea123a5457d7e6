"""Drawings as SVG, PDF and PNG, which take a layout engine."""

from collections import Counter
from xml.etree.ElementTree import parse

import networkx as nx
import pytest
from graphs import path
from pygraphviz import AGraph
from pypdf import PdfReader

from passbuck import PassBuckError, draw, to_dot
from passbuck.examples import test1
from passbuck.showing import drawing


NAMES = ["<b>x</b>", "a&amp;b", '"];x->y', "\\N\\", "a:b", "<script>", "中", "node"]


def texts(file):
    return {t.text: float(t.get("y")) for t in parse(file).findall(".//{*}text")}


@pytest.mark.parametrize("abacus", [False, True])
def test_names_stay_text_and_the_root_is_on_top(tmp_path, abacus):
    edges = [(name, "hub") for name in [*NAMES, "\x07"]]
    draw(iter(edges), "hub", tmp_path / "t.svg", abacus=abacus)
    height = texts(tmp_path / "t.svg")
    assert all(height["hub"] < height[name] for name in [*NAMES, "\\x07"])


def test_the_abacus_has_the_papers_colours_and_counts(tmp_path):
    draw(test1, 8, tmp_path / "t.svg", abacus=True)
    tree = parse(tmp_path / "t.svg")
    fills = Counter(shape.get("fill") for shape in tree.iter())
    assert [fills[c] for c in (drawing.GREEN, drawing.GRAY, drawing.PINK)] == [1, 7, 8]
    assert len(tree.findall(".//{*}g[@class='edge']")) == 2 * 7 + 8
    outlines = Counter(shape.get("stroke") for shape in tree.iter())
    assert outlines[drawing.LINE] == 2 * 8 + 2 * (2 * 7 + 8)  # An arrow has two parts.
    assert len(tree.findall(".//{*}g[@class='node']/{*}polygon")) == 8
    height = texts(tmp_path / "t.svg")
    assert {"13", "26", "14", "35", "91"} <= set(height)
    for owner, won in [("8", "91"), ("6", "14")]:
        assert height[won] == pytest.approx(height[owner], abs=15)


def test_png_and_cycles(tmp_path):
    draw(nx.cycle_graph(5), 0, tmp_path / "t.PNG")
    draw(nx.cycle_graph(5), 0, tmp_path / "t.svg")
    assert (tmp_path / "t.PNG").read_bytes().startswith(b"\x89PNG")
    assert "5/11" in texts(tmp_path / "t.svg")
    tree = parse(tmp_path / "t.svg")
    painted = [group.get("class") for group in tree.findall(".//{*}g/{*}g")]
    assert painted == ["edge"] * 5 + ["node"] * 5
    rings = Counter(
        (ring.get("stroke"), ring.get("stroke-width"))
        for ring in tree.findall(".//{*}ellipse")
    )
    assert rings == {("#3d9a4b", "3"): 2, ("#858c93", None): 4}
    with pytest.raises(PassBuckError, match=r"\.svg, \.pdf, \.png or \.dot"):
        draw(test1, 8, tmp_path / "t.jpg")


@pytest.mark.parametrize("abacus", [False, True])
def test_a_pdf_is_one_page_of_the_drawings_own_size(tmp_path, abacus):
    for name in ("t.pdf", "t.svg"):
        draw(test1, 8, tmp_path / name, abacus=abacus)
    (page,) = PdfReader(tmp_path / "t.pdf").pages
    width = parse(tmp_path / "t.svg").getroot().get("width").removesuffix("pt")
    assert page.mediabox.width == pytest.approx(float(width), abs=2)
    assert "91" in page.extract_text()


def test_a_notebook_is_given_the_manuals_picture_as_svg():
    picture = AGraph(to_dot(test1, 8))
    picture.layout("dot")
    assert ">91/212</text>" in picture._repr_mimebundle_()["image/svg+xml"]


def pixels(edges, root, file):
    draw(edges, root, file)
    return int.from_bytes(file.read_bytes()[16:20]), int.from_bytes(
        file.read_bytes()[20:24]
    )


def test_a_png_is_sharp_at_the_width_of_a_page_and_never_huge(tmp_path):
    file = tmp_path / "t.png"
    assert 6.5 * 300 < pixels(test1, 8, file)[0] < 2200
    assert 7000 < pixels(path(30), 1, file)[1] < 7750
    assert 4000 < pixels(nx.star_graph(80), 0, file)[0] < 7750
