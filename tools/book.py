"""Find and read the chapters of the book."""

import os
import re
from collections.abc import Iterator
from pathlib import Path


ROOT = Path(__file__).resolve().parent.parent
# MkDocs makes pages of these too.
OTHER_ENDINGS = (".markdown", ".mdown", ".mkdn", ".mkd")


class BookError(Exception):
    """A fault in the book. The message starts with the chapter and line."""


def read(name: str, root: Path = ROOT) -> str:
    """A file's text as MkDocs reads it: UTF-8, with any byte-order mark left out."""
    try:
        return (root / name).read_text("utf-8-sig")
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise BookError(f"{name}:{line}: this is not UTF-8; save it as that") from None
    except OSError as error:
        raise BookError(f"{name}: cannot be read: {error.strerror}") from None


def pages(root: Path) -> Iterator[str]:
    """The files that MkDocs makes pages of. It follows links and skips hidden names."""
    for folder, _, files in os.walk(root / "docs", followlinks=True):
        for file in files:
            name = Path(folder, file).relative_to(root).as_posix()
            if "/." in name:
                continue
            if name.endswith(OTHER_ENDINGS):
                raise BookError(f"{name}:1: give this chapter a name that ends in .md")
            if name.endswith(".md"):
                yield name


def chapters(root: Path = ROOT) -> list[str]:
    """Every page under docs/: in the order of the site's navigation, then the rest."""
    config = read("mkdocs.yml", root) if (root / "mkdocs.yml").exists() else ""
    listed = [f"docs/{name}" for name in re.findall(r"[\w/-]+\.md$", config, re.M)]
    found = sorted(pages(root))
    return [name for name in dict.fromkeys(listed + found) if name in found]
