"""The table of the results page, computed when it is built."""

import platform
from functools import cache
from html import escape

import passbuck
from passbuck.witnesses.claims import Claim, claims
from tools.bench.report import table
from tools.book import BookError


# Where the book treats a claim: by its words, or else by its place in the paper.
PLACES = {
    "100,000 games": "../beyond/checks.md#playing-the-game",
    "period of a simple tree": "abacus.md#where-it-gives-out",
    "fed to test2": "abacus.md#where-it-gives-out",
    "single vertex": "theorems.md#leaf-numbers",
    "factor": "theorems.md#at-the-root",
    "left subtree": "theorems.md#on-the-left",
    "right subtree": "theorems.md#on-the-right",
    "equation (3.3)": "theorems.md#equation-3-3",
    "Section 2": "abacus.md#a-larger-run",
    "Definition 3.2": "theorems.md#definition-3-2",
    "Theorem 3.4": "theorems.md#theorem-3-4",
    "Theorem 3.5": "theorems.md#theorem-3-5",
    "Section 3": "theorems.md#at-the-root",
    "Section 4": "parts-of-tree.md#the-parent-array",
    "Fragment 4": "test1.md",
    "Fragment 5": "test2.md",
}


def folded(value: str) -> str:
    if len(value) < 60:
        return value
    return f"<details><summary>{value.count(',') + 1} values</summary>{value}</details>"


def row(claim: Claim) -> list[str]:
    where, what, paper, ours, method, verdict = map(escape, claim.cells())
    place = next(page for words, page in PLACES.items() if words in f"{what} {where}")
    linked = f"[{what}]({place})<br><small>{where}; by {method}</small>"
    return [verdict, linked, folded(paper), folded(ours)]


@cache
def claims_table() -> str:
    rows = claims()
    if wrong := [claim.what for claim in rows if not claim.agrees]:
        raise BookError(f"these checks disagree with the paper: {wrong}")
    python = f"{platform.python_implementation()} {platform.python_version()}"
    body = table(
        ["Verdict", "Claim", "The paper", "Ours"], list(map(row, rows)), left=4
    )
    return (
        f"**All {len(rows)} checks agree**, as computed by passbuck "
        f"{passbuck.__version__} on {python}.\n\n"
        f'<div class="claims" markdown>\n\n{body}\n</div>'
    )
