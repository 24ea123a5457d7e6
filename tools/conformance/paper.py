"""Take Fragments 1 to 3 out of the paper's LaTeX source."""

import re
import sys
from hashlib import sha256
from pathlib import Path


FRAGMENTS = ["frag-parts-of-tree", "frag-conversion", "frag-abacus-calcs"]
# Of the code that made the published cases, without its white space.
DIGEST = "5b48164cb56f7554"


class NotThePaper(Exception):
    """The file cannot be read, or lacks a fragment."""


def fragments(path: str) -> list[str]:
    if not path:
        raise NotThePaper(
            "name your copy of the paper: make conformance PAPER=my-copy.tex"
        )
    try:
        text = Path(path).expanduser().read_text("utf-8", "replace")
    except OSError as error:
        raise NotThePaper(f"cannot read {path}: {error.strerror}") from None
    found = []
    for number, name in enumerate(FRAGMENTS, start=1):
        after = re.split(rf"\\label\{{[\w:]*{name}\}}", text, maxsplit=1)[1:]
        listing = "".join(after).partition(r"\begin{preformatted}")[2]
        code, ended, _ = listing.partition(r"\end{preformatted}")
        if not ended:
            raise NotThePaper(
                f"{path} is not the paper's LaTeX source: it has no listing labelled "
                f"{name} (Fragment {number}). A PDF will not do"
            )
        found.append(code)
    return found


def digest(code: list[str]) -> str:
    return sha256("".join("".join(code).split()).encode()).hexdigest()[:16]


if __name__ == "__main__":
    # A wrong file is refused before anything is installed for it.
    try:
        fragments(sys.argv[1])
    except NotThePaper as error:
        sys.exit(str(error))
