"""What the site redistributes, and the licence texts that must go with it."""

import json
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from tools.book import ROOT, BookError
from tools.site.shipping.vendor import NPM


KEPT = ROOT / "tools/site/shipping/licences"
# The theme copies the search's other languages, which an English index never loads.
UNUSED = "assets/javascripts/lunr/"
GITHUB = "https://github.com"


class Notice(NamedTuple):
    """`licences` gives the name of each one's text, or None if we ship no text."""

    name: str
    use: str
    source: str
    licences: dict[str, str | None]


def notices() -> list[Notice]:
    pyodide = json.loads((NPM / "pyodide/package.json").read_bytes())["version"]
    built = json.loads((NPM / "pyodide/pyodide-lock.json").read_bytes())["info"]
    python = built["python"]
    emscripten = built["platform"].removeprefix("emscripten_").replace("_", ".")
    python_source = f"https://www.python.org/ftp/python/{python}/Python-{python}.tgz"
    emscripten_source = f"{GITHUB}/emscripten-core/emscripten/tree/{emscripten}"
    return [
        Notice(
            f"Pyodide {pyodide}",
            f"Python in the browser, with its [hiwire]({GITHUB}/pyodide/hiwire)",
            f"{GITHUB}/pyodide/pyodide/tree/{pyodide}",
            {"MPL 2.0": "mpl-2.0"},
        ),
        Notice(
            f"CPython {python}",
            "In Pyodide, which patches it for WebAssembly and trims its library",
            python_source,
            {"PSF": "cpython"},
        ),
        Notice(
            "expat, HACL\\*, libffi, libmpdec, mimalloc, zlib and others",
            "In CPython",
            python_source,
            {"MIT, BSD and others": "cpython-incorporated", "Unicode": "unicode"},
        ),
        Notice("Zstandard", "In CPython", f"{GITHUB}/facebook/zstd", {"BSD": "zstd"}),
        Notice("bzip2", "In CPython", "https://sourceware.org/bzip2/", {"bzip2": None}),
        Notice(
            "liblzma",
            "In CPython",
            "https://tukaani.org/xz/",
            {"Public domain or 0BSD": None},
        ),
        Notice(
            "SQLite", "In CPython", "https://www.sqlite.org/", {"Public domain": None}
        ),
        Notice(
            f"Emscripten {emscripten}",
            "Pyodide's runtime",
            emscripten_source,
            {"MIT or NCSA": "emscripten"},
        ),
        Notice("musl", "In Emscripten", "https://musl.libc.org/", {"MIT": "musl"}),
        Notice(
            "LLVM's runtime libraries",
            "In Emscripten",
            emscripten_source,
            {"Apache 2.0": "apache-2.0", "with the LLVM exception": None},
        ),
        Notice(
            "MiniLZ4", "In Emscripten", f"{GITHUB}/pierrec/node-lz4", {"MIT": "lz4"}
        ),
        Notice(
            "stackframe",
            "In Pyodide's scripts",
            f"{GITHUB}/stacktracejs/stackframe",
            {"MIT": "stackframe"},
        ),
        Notice(
            "error-stack-parser",
            "In Pyodide's scripts",
            f"{GITHUB}/stacktracejs/error-stack-parser",
            {"MIT": "stackframe"},
        ),
        Notice(
            "KaTeX",
            "The style and fonts of the formulas",
            f"{GITHUB}/KaTeX/KaTeX",
            {"MIT": "katex", "OFL 1.1": "katex-fonts"},
        ),
        Notice(
            "Material for MkDocs",
            "The theme",
            f"{GITHUB}/squidfunk/mkdocs-material",
            {"MIT": "material"},
        ),
        Notice(
            "Material Design Icons",
            "The theme's icons",
            "http://pictogrammers.com/",
            {"Pictogrammers": "material-icons", "Apache 2.0": "apache-2.0"},
        ),
        Notice(
            "Octicons",
            "Icons in the theme's style sheet",
            f"{GITHUB}/primer/octicons",
            {"MIT": "octicons"},
        ),
        Notice(
            "Font Awesome Free",
            "An icon in the theme's style sheet",
            "https://fontawesome.com",
            {"CC BY 4.0": "fontawesome"},
        ),
        Notice(
            "material-design-color",
            "The theme's colours",
            f"{GITHUB}/mrmlnc/material-color",
            {"MIT": "material-design-color"},
        ),
        Notice("lunr", "The search", f"{GITHUB}/olivernn/lunr.js", {"MIT": "lunr"}),
        Notice(
            "clipboard, with delegate, good-listener and select",
            "The copy buttons",
            f"{GITHUB}/zenorocha/clipboard.js",
            {"MIT": "clipboard"},
        ),
        Notice(
            "tiny-emitter",
            "In clipboard",
            f"{GITHUB}/scottcorgan/tiny-emitter",
            {"MIT": "tiny-emitter"},
        ),
        Notice(
            "escape-html",
            "In the theme's scripts",
            f"{GITHUB}/component/escape-html",
            {"MIT": "escape-html"},
        ),
        Notice(
            "focus-visible",
            "In the theme's scripts",
            f"{GITHUB}/WICG/focus-visible",
            {"W3C": "focus-visible"},
        ),
        Notice(
            "RxJS",
            "In the theme's scripts",
            f"{GITHUB}/reactivex/rxjs",
            {"Apache 2.0": "apache-2.0"},
        ),
        Notice("tslib", "In RxJS", f"{GITHUB}/Microsoft/tslib", {"0BSD": None}),
        Notice(
            "DejaVu Sans Mono",
            "A font, of which the PDF embeds a subset",
            "https://dejavu-fonts.github.io/",
            {"Bitstream Vera": "dejavu"},
        ),
        Notice(
            "New Computer Modern",
            "Fonts, of which the PDF embeds subsets",
            f"{GITHUB}/typst/typst-assets",
            {"GUST": None, "GPL 3 with the font exception": None},
        ),
    ]


def carried() -> dict[str, Path]:
    """The texts that come with an installed package. The rest are in KEPT."""
    theme = distribution("mkdocs-material")
    packages = Path(str(theme.locate_file("")))
    icons = packages / "material/templates/.icons"
    about = packages / f"mkdocs_material-{theme.version}.dist-info"
    return {
        "katex": NPM / "katex/LICENSE",
        "material": about / "licenses/LICENSE",
        "material-icons": icons / "material/LICENSE",
        "octicons": icons / "octicons/LICENSE",
        "fontawesome": icons / "fontawesome/LICENSE.txt",
    }


def files() -> dict[str, bytes]:
    made, installed = {}, carried()
    for notice in notices():
        for name in filter(None, notice.licences.values()):
            path = installed.get(name, KEPT / f"{name}.txt")
            text = path.read_text("utf-8") if path.is_file() else ""
            if not text.strip():
                raise BookError(f"{path}: the licence of {notice.name} is missing")
            # A host may name no encoding for plain text, and then the mark does.
            encoding = "ascii" if text.isascii() else "utf-8-sig"
            made[f"licences/{name}.txt"] = text.encode(encoding)
    return made


def table() -> str:
    rows = ["| Name and source | Use here | Licence |", "|---|---|---|"]
    for name, use, source, licences in notices():
        links = ", ".join(
            f"[{licence}](../licences/{text}.txt)" if text else licence
            for licence, text in licences.items()
        )
        rows.append(f"| [{name}]({source}) | {use} | {links} |")
    return "\n".join(rows)
