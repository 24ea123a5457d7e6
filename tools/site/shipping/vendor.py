"""The files that the site serves itself, so that it loads nothing from outside."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from tools.book import ROOT


NPM = ROOT / "tools/web/node_modules"
PYODIDE = (
    "pyodide.mjs pyodide.asm.mjs pyodide.asm.wasm python_stdlib.zip pyodide-lock.json"
)


def python_packages() -> bytes:
    """The package, and what runs the book's examples, for Pyodide."""
    archive = BytesIO()
    with ZipFile(archive, "w", ZIP_DEFLATED) as packed:
        for path in sorted(ROOT.glob("passbuck/**/*.py")):
            packed.write(path, path.relative_to(ROOT))
        packed.write(ROOT / "tools/site/running/prompt.py", "prompt.py")
    return archive.getvalue()


def files() -> dict[str, bytes]:
    katex = NPM / "katex/dist"
    paths = {
        "conformance.json": ROOT / "tests/conformance.json",
        "vendor/katex/LICENSE": NPM / "katex/LICENSE",
        "vendor/katex/katex.min.css": katex / "katex.min.css",
    }
    paths |= {f"vendor/katex/fonts/{p.name}": p for p in katex.glob("fonts/*.woff2")}
    paths |= {f"vendor/pyodide/{n}": NPM / "pyodide" / n for n in PYODIDE.split()}
    made = {name: path.read_bytes() for name, path in paths.items()}
    return made | {"vendor/packages.zip": python_packages()}
