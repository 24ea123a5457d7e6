"""Find the chapters of the book."""

import re
from pathlib import Path


ROOT = Path(__file__).resolve().parent.parent


class BookError(Exception):
    """A fault in the book. The message starts with the chapter and line."""


def chapters(root: Path = ROOT) -> list[str]:
    """Every page under docs/: in the order of the site's navigation, then the rest."""
    config = root / "mkdocs.yml"
    text = config.read_text("utf-8") if config.exists() else ""
    listed = [f"docs/{name}" for name in re.findall(r"[\w/-]+\.md$", text, re.M)]
    found = sorted(p.relative_to(root).as_posix() for p in root.glob("docs/**/*.md"))
    return [name for name in dict.fromkeys(listed + found) if name in found]
