"""Compare what the fragments give with the published cases, and with our port."""

import argparse
import json
import sys
from collections.abc import Callable, Iterator
from time import monotonic
from typing import Any

import passbuck
from tools.book import ROOT
from tools.conformance import interpreter
from tools.conformance.paper import DIGEST, NotThePaper, digest, fragments
from tools.screen import say


CASES = json.loads((ROOT / "tests/conformance.json").read_text("utf-8"))["cases"]
SAMPLE = CASES[2:84:9]
OUTPUTS = ["treeArray", "children", "leafQ", "descendants", "restoration"]
AS_JSON = str.maketrans("{}", "[]")


def expressions(case: Any) -> dict[str, str]:
    """What to ask the interpreter for each output."""
    edges = ", ".join(f"UndirectedEdge[{a}, {b}]" for a, b in case["edges"])
    tree, n = f"{{{edges}}}, {case['root']}", len(case["edges"]) + 1
    each = "With[{{ta = treeArray[{}]}}, Map[{}[ta, #] &, Range[{}]]]"
    asked = {name: each.format(tree, name, n) for name in OUTPUTS}
    return asked | {name: f"{name}[{tree}]" for name in ("treeArray", "restoration")}


def ported(case: Any) -> dict[str, Any]:
    T = passbuck.tree_array(case["edges"], case["root"])
    parts = [passbuck.children, passbuck.leaf_q, passbuck.descendants]
    each = [[part(T, v) for v in range(1, len(T) + 1)] for part in parts]
    chips = list(map(list, passbuck.restoration(case["edges"], case["root"])))
    return dict(zip(OUTPUTS, [list(T), *each, chips]))


def differences(case: Any, evaluate: Callable[[str], str]) -> Iterator[str]:
    """They are compared as text, so a term that was left unevaluated differs too."""
    ours = ported(case)
    for name, expression in expressions(case).items():
        text = evaluate(expression)
        got = "".join(text.translate(AS_JSON).lower().split())
        for source, want in [
            ("the published case", case[name]),
            ("our port", ours[name]),
        ]:
            if got != json.dumps(want, separators=(",", ":")):
                yield f"  {name} gave {text[:200]}, but {source} has {want}"


def main(argv: list[str] | None = None) -> str | None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paper")
    parser.add_argument("--all", action="store_true", help="every case, not a sample")
    args = parser.parse_args(argv)
    try:
        code = fragments(args.paper)
    except NotThePaper as error:
        return str(error)
    whose = "the paper's code"
    if digest(code) != DIGEST:
        whose = "this code, which is NOT the paper's"
        say("These fragments differ from the paper's, which made the published cases.")
    say("Starting Mathics3.")
    cases, evaluate, wrong = CASES if args.all else SAMPLE, interpreter.load(code), 0
    for number, case in enumerate(cases, start=1):
        say(
            f"{number:2} of {len(cases)}, {len(case['treeArray']):2} vertices:",
            end=" ",
        )
        start, found = monotonic(), list(differences(case, evaluate))
        verdict = "DIFFERS" if found else "agrees"
        say(f"{verdict} ({monotonic() - start:.1f} s)", *found)
        wrong += bool(found)
    if wrong:
        return f"{wrong} of {len(cases)} cases differ under {whose}."
    say(
        f"On {len(cases)} of the {len(CASES)} cases, the published outputs and "
        f"our port agree with {whose}."
    )
    return None


if __name__ == "__main__":
    sys.exit(main())
