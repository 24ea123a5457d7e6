"""The built site carries a notice for all that it redistributes."""

import json
import re
from urllib.parse import urljoin

import pytest

from tools.book import ROOT, BookError
from tools.site.shipping import notices
from tools.site.shipping.vendor import NPM


SITE = ROOT / "site"
PAGE = "reference/notices/"
MIT = "Permission is hereby granted, free of charge"
BSD = "Redistributions in binary form must reproduce"
# Words by which to know each text: its terms, and whose it is.
TEXTS = {
    "apache-2.0": ["Apache License", "Version 2.0, January 2004"],
    "clipboard": [MIT, "Zeno Rocha"],
    "cpython": ["PYTHON SOFTWARE FOUNDATION LICENSE VERSION 2", "CNRI"],
    "cpython-incorporated": [MIT, BSD, "expat", "HACL*", "libffi", "mimalloc", "zlib"],
    "dejavu": ["Bitstream Vera", "DejaVu"],
    "emscripten": [MIT, "Emscripten authors"],
    "escape-html": [MIT, "TJ Holowaychuk"],
    "focus-visible": ["W3C Software and Document", "The full text of this NOTICE"],
    "fontawesome": ["CC BY 4.0", "Fonticons"],
    "katex": [MIT, "Khan Academy"],
    "katex-fonts": ["SIL OPEN FONT LICENSE", "Reserved Font Name KaTeX_Main"],
    "lunr": [MIT, "Oliver Nightingale"],
    "lz4": [MIT, "Pierre Curto"],
    "material": [MIT, "Martin Donath"],
    "material-design-color": [MIT, "Denis Malinochkin"],
    "material-icons": ["Pictogrammers Free License"],
    "mpl-2.0": ["Mozilla Public License Version 2.0", "Exhibit B"],
    "musl": [MIT, "Rich Felker"],
    "octicons": [MIT, "GitHub"],
    "stackframe": [MIT, "Eric Wendelin"],
    "tiny-emitter": [MIT, "Scott Corgan"],
    "unicode": ["UNICODE LICENSE V3"],
    "zstd": [BSD, "Zstandard"],
}


@pytest.fixture(scope="module")
def table():
    html = (SITE / PAGE / "index.html").read_text("utf-8")
    return re.search(r"<table>.*</table>", html, re.S)[0]


def test_every_footer_links_to_the_notices():
    pages = {path: path.read_text("utf-8") for path in SITE.glob("**/*.html")}
    shown = {p: html for p, html in pages.items() if 'http-equiv="refresh"' not in html}
    assert len(shown) > 30 and SITE / "404.html" in shown
    for path, html in shown.items():
        footer = html.partition('class="md-copyright"')[2].partition("</footer>")[0]
        assert "Kenneth Levasseur" in footer, path
        link = re.search(r'href="([^"]*)">licences and notices', footer)[1]
        if path.name == "404.html":  # Served at any depth, so it links from the top.
            assert link.startswith("/") and link.endswith(f"/{PAGE}")
        else:
            assert urljoin(path.as_uri(), link) == f"{SITE.as_uri()}/{PAGE}", path


def test_every_text_is_linked_and_is_the_right_one(table):
    assert set(re.findall(r'href="../../licences/(.*?)\.txt"', table)) == set(TEXTS)
    assert {path.stem for path in SITE.glob("licences/*")} == set(TEXTS)
    for name, phrases in TEXTS.items():
        text = " ".join((SITE / f"licences/{name}.txt").read_text("utf-8").split())
        assert all(phrase in text for phrase in phrases), name
    assert "Khan Academy" in (SITE / "vendor/katex/LICENSE").read_text("utf-8")


def test_only_texts_that_no_package_carries_are_kept():
    kept = {path.stem for path in notices.KEPT.glob("*.txt")}
    assert kept == set(TEXTS) - set(notices.carried())


def test_the_source_links_are_for_the_versions_served(table):
    version = re.search(r"/pyodide/pyodide/tree/([^\"]+)", table)[1]
    assert f'"{version}"' in (SITE / "vendor/pyodide/pyodide.mjs").read_text("utf-8")
    built = json.loads((SITE / "vendor/pyodide/pyodide-lock.json").read_bytes())["info"]
    assert f"Python-{built['python']}.tgz" in table
    assert built["python"].startswith("3.14."), (
        "check tools/site/shipping/licences/ again"
    )


def test_nothing_is_redistributed_without_a_notice(table):
    shipped = {path.name for path in SITE.glob("vendor/*") if path.is_dir()}
    for path in SITE.glob("**/*.map"):
        # The whole map, since a source may itself be a bundle.
        found = r"node_modules/((?:@[\w.-]+/)?[\w.-]+)"
        shipped.update(re.findall(found, path.read_text("utf-8")))
    loader = json.loads((NPM / "pyodide/pyodide.mjs.map").read_bytes())["sources"]
    shipped.update(re.findall(r"(?:vendor|node_modules)/([\w.-]+)", " ".join(loader)))
    assert shipped > {"katex", "pyodide", "rxjs", "stackframe", "tiny-emitter"}
    names = " ".join(re.findall(r"<tr>\s*<td><a [^>]*>(.*?)</a>", table))
    assert not shipped - set(re.findall(r"[\w@/.-]+", names.lower()))


def test_the_search_needs_no_language_pack_and_none_is_shipped():
    index = json.loads((SITE / "search/search_index.json").read_bytes())
    assert index["config"]["lang"] == ["en"]
    assert not (SITE / notices.UNUSED).exists()


def test_a_missing_text_stops_the_build(monkeypatch, tmp_path):
    monkeypatch.setattr(notices, "KEPT", tmp_path)
    with pytest.raises(BookError, match="mpl-2.0.txt: the licence of Pyodide"):
        notices.files()
