"""The saved figures of the benchmark, as Markdown tables."""

import json
from decimal import Decimal
from typing import Any

from tools.bench.races import ALONE, MILLION, RACES, TREES, Race
from tools.book import ROOT


RESULTS = ROOT / "tools/bench/results.json"


def load() -> tuple[dict[tuple[str, int, str], Any], str]:
    """The rows by shape, size and contender, and the machine that made them."""
    saved = json.loads(RESULTS.read_text())
    return {(r["shape"], r["n"], r["name"]): r for r in saved["rows"]}, saved["machine"]


def table(head: list[str], rows: list[list[str]], left: int = 1) -> str:
    rule = ["---"] * left + ["--:"] * (len(head) - left)
    return "".join(f"| {' | '.join(row)} |\n" for row in [head, rule, *rows])


def ratio(race: Race, shape: str) -> float:
    rows, _ = load()
    ours, peer = (rows[shape, race.n, name] for name in (race.ours, race.peer))
    return float(peer["seconds"] / ours["seconds"])


def headline() -> str:
    def cells(race: Race) -> list[str]:
        found = [
            f"{x:,.{int(x < 20)}f}×" for x in (ratio(race, s) for s in race.shapes)
        ]
        aim = f"{race.aim}×" if race.aim else ""
        return [race.title, race.peer_title, f"{race.n:,}", aim, *found, *[""] * 3][:8]

    return table(
        ["Ours", "Peer", "Vertices", "Aim", *TREES], list(map(cells, RACES)), 2
    )


def all_times() -> str:
    rows, machine = load()

    def cost(shape: str, n: int, name: str) -> str:
        seconds = Decimal(f"{rows[shape, n, name]['seconds']:.2g}")
        return f"{seconds:f} s, {rows[shape, n, name]['megabytes']:,} MB"

    lines = [
        [
            race.title,
            race.peer_title,
            f"{race.n:,}",
            *(cost(race.shapes[0], race.n, who) for who in (race.ours, race.peer)),
        ]
        for race in RACES
    ]
    lines += [
        [title, "", f"{MILLION:,}", cost("random", MILLION, name), ""]
        for name, title in ALONE.items()
    ]
    return (
        table(["Job", "Peer", "Vertices", "Ours", "Theirs"], lines, 2)
        + f"\nMeasured on {machine}.\n"
    )
