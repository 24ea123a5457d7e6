"""The trees that a port is given, each with its answer and where that came from."""

import json
from itertools import chain, groupby
from typing import NamedTuple

from passbuck.examples import test1, test2
from passbuck.witnesses.claims import TEST1, TEST2
from tools.book import ROOT


CONFORMANCE = ROOT / "tests/conformance.json"
SOLVED = ROOT / "tools/port/solved.json"
PAPER = "the paper, as printed"
PAPERS_CODE = "the paper's code, run under Mathics3"
EXACT_SOLVE = "an exact solve of the Markov chain, by SymPy"


class Case(NamedTuple):
    name: str
    root: int
    edges: list[tuple[int, int]]
    chips: list[int]
    source: str

    @property
    def question(self) -> str:
        return " ".join(map(str, [self.root, *chain(*self.edges)]))

    @property
    def answer(self) -> str:
        return " ".join(map(str, self.chips))


def load() -> list[Case]:
    """The small trees come first, so that a crash is met on a small one."""
    single, *large = (
        Case(**case, source=EXACT_SOLVE) for case in json.loads(SOLVED.read_bytes())
    )
    small = []
    for case in json.loads(CONFORMANCE.read_bytes())["cases"]:
        chips = [count for _, count in case["restoration"]]
        small.append(Case("a tree", case["root"], case["edges"], chips, PAPERS_CODE))
    printed = [
        Case("test1", 8, test1, TEST1, PAPER),
        Case("test2", 1, test2, TEST2, PAPER),
    ]
    return [single, *small, *printed, *large]


def questions(cases: list[Case]) -> bytes:
    return "".join(f"{case.question}\n" for case in cases).encode()


def files() -> dict[str, bytes]:
    """The input and the right output, as the site offers them."""
    cases = load()
    answers = "".join(f"{case.answer}\n" for case in cases).encode()
    return {"port/trees.txt": questions(cases), "port/chips.txt": answers}


def sources_table() -> str:
    """Where the answer on each line of those files came from, in Markdown."""
    rows, last = ["| Lines | Vertices | The answer is from |", "|---|---|---|"], 0
    for source, group in groupby(load(), lambda case: case.source):
        sizes = [len(case.chips) for case in group]
        first, last = last + 1, last + len(sizes)
        spans = [(first, last), (min(sizes), max(sizes))]
        lines, vertices = (f"{a} to {b}" if a < b else a for a, b in spans)
        rows.append(f"| {lines} | {vertices} | {source} |")
    return "\n".join(rows)
