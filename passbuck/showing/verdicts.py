"""The table that `passbuck reproduce` prints."""

from collections.abc import Iterator
from itertools import zip_longest
from textwrap import wrap

from passbuck.errors import PassBuckError
from passbuck.witnesses.claims import Claim, claims


HEADINGS = ["Where", "Claim", "The paper", "Ours", "Method", "Verdict"]
WIDTHS = [14, 25, 19, 19, 11, 7]


def reproduce() -> Iterator[str]:
    """The table of claims. Raises PassBuckError after it, if any disagrees."""
    rows = claims()
    for cells in [HEADINGS, ["-" * w for w in WIDTHS], *map(Claim.cells, rows)]:
        for line in zip_longest(*map(wrap, cells, WIDTHS), fillvalue=""):
            yield "  ".join(map(str.ljust, line, WIDTHS)).rstrip() + "\n"
    if wrong := sum(not claim.agrees for claim in rows):
        raise PassBuckError(f"{wrong} of {len(rows)} checks disagree with the paper")
    yield f"\nAll {len(rows)} checks agree with the paper.\n"
    yield "Its outputs for test1 and test2 were reproduced exactly.\n"
