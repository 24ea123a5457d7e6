"""What `make test` runs: a line for each step, and then the paper's outputs."""

import os
import re
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import redirect_stdout
from io import StringIO
from itertools import zip_longest
from pathlib import Path
from typing import Any, TextIO

import pytest

from passbuck.witnesses.claims import Claim, claims
from tools.book import ROOT, BookError
from tools.screen import say
from tools.tangle import tangle


# A test belongs to the first step that has the start of its path.
STEPS = {
    "The chapters' examples and theorems": ("tests/book/",),
    "Our port, against the outputs of the paper's code": (
        "tests/test_paper.py",
        "tests/conformance/",
    ),
    "The package's own tests": ("tests/",),
}
OPTIONS = ["tests", "-q", "-nauto", "--maxprocesses=4", "--dist=worksteal"]
# With --ignore-glob, pytest would read a bracket in the project's path as a pattern.
OPTIONS += [f"--ignore={folder}" for folder in Path("tests").glob("needs_*")]
ROWS = 13
PROGRESS = re.compile(r"^(bringing up nodes\.+\n+|[.FE]+ +\[ *\d+%\]\n)", re.M)
NEEDS_MORE = (
    "A test that needs more than the package and pytest belongs in a folder "
    "tests/needs_*, for make check."
)


def line(step: str, result: str) -> str:
    return f"{step + ' ':.<54} {result}"


def step_of(test: str) -> str:
    return next(step for step, paths in STEPS.items() if test.startswith(paths))


class Tally:
    """A plugin for pytest, which gives each step its line when its last test ends."""

    def __init__(self, screen: TextIO) -> None:
        self.screen = screen
        self.due: Counter[str] = Counter()
        self.ended: Counter[str] = Counter()
        self.failed: set[str] = set()

    def pytest_xdist_node_collection_finished(self, ids: list[str]) -> None:
        self.due = Counter(map(step_of, ids))

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        """A file that cannot be imported fails its step, though it has no tests."""
        if report.failed:
            self.failed.add(report.nodeid)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.failed:
            self.failed.add(report.nodeid)

    def pytest_runtest_logfinish(self, nodeid: str) -> None:
        step = step_of(nodeid)
        self.ended[step] += 1
        if self.ended[step] == self.due[step]:
            failed = sum(step_of(test) == step for test in self.failed)
            result = f"{failed} FAILED" if failed else f"{self.due[step]:,} passed"
            say(line(step, result), screen=self.screen)


def check_tangle() -> None:
    step = "The package's code, against the book's"
    try:
        tangle(ROOT, check=True)
    except BookError as error:
        sys.exit(f"{line(step, 'FAILED')}\n\n{error}")
    say(line(step, "the same"))


def run_tests() -> None:
    """On a failure, show all that pytest said, but for its rows of dots."""
    # Nothing was compiled as it was installed, so each process would do that anew.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    # pytest captures the usual descriptor.
    with open(os.dup(1), "w") as screen, redirect_stdout(StringIO()) as said:
        status = pytest.main(OPTIONS, [Tally(screen)])
    if status:
        report = PROGRESS.sub("", said.getvalue())
        advice = NEEDS_MORE if "ModuleNotFoundError" in report else ""
        sys.exit(f"\n{report}{advice}")


def side_by_side(claim: Claim) -> Iterator[str]:
    """A long output goes on in a second column."""
    paper: Any = claim.paper
    ours: Any = claim.ours
    row = "{:>8} {:>10} {:>10}".format
    rows = [row(v, *pair) for v, pair in enumerate(zip(paper, ours), start=1)]
    columns = [
        [row("vertex", "the paper", "ours"), *rows[i : i + ROWS]]
        for i in range(0, len(rows), ROWS)
    ]
    yield f"\n{claim.where}, {claim.what}:"
    yield from map("    ".join, zip_longest(*columns, fillvalue=""))


def check_claims() -> None:
    step, found = "The paper's claims", claims()
    if wrong := [" | ".join(claim.cells()) for claim in found if not claim.agrees]:
        sys.exit("\n".join([line(step, "FAILED"), *wrong]))
    say(line(step, f"all {len(found)} agree"))
    for claim in found:
        if claim.method == "restoration":
            say(*side_by_side(claim))
    say("\nThe paper's outputs for test1 and test2 were reproduced exactly.")


if __name__ == "__main__":
    check_tangle()
    run_tests()
    check_claims()
