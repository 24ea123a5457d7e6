"""A right port passes, each wrong one is caught, and the report says why."""

import pytest
from wrong_ports import WRONG, Port

from tools.port.cases import load
from tools.port.program import Run
from tools.port.verdict import faults


CASES = load()
ANSWERS = [f"{case.answer}\n" for case in CASES]


def report(output, ending=0):
    return "\n".join(faults(CASES, Run("".join(output), ending), wait=30))


def report_on(port):
    lines = []
    try:
        for case in CASES:
            lines.append(port(case.question) + "\n")
    except (ArithmeticError, LookupError, ValueError):
        return report(lines, ending=1)
    return report(lines)


def test_a_right_port_passes_with_any_white_space():
    assert report_on(Port()) == ""
    assert (
        report(line.replace(" ", "\t ").replace("\n", " \r\n") for line in ANSWERS)
        == ""
    )
    assert report("".join(ANSWERS).rstrip()) == report([*ANSWERS, "\n"]) == ""


@pytest.mark.parametrize("mistake", WRONG)
def test_a_wrong_port_is_caught(mistake):
    port, cause = WRONG[mistake]
    said = report_on(port)
    assert "The smallest that fails" in said or "The first with no answer" in said
    named = said.partition("Likely cause: ")[2]
    assert cause in named if cause else not named


def test_the_report_has_the_smallest_tree_with_both_answers():
    said = report_on(WRONG["32 bits"][0]).splitlines()
    (path,) = [case for case in CASES if (case.name, len(case.chips)) == ("a path", 24)]
    assert said[1].endswith(f"line {CASES.index(path) + 1}: a path, of 24 vertices.")
    assert said[2:4] == [f"  in:      {path.question}", f"  right:   {path.answer}"]
    assert said[4].startswith("  yours:") and " 1323752223" in said[4]
    assert (
        said[5]
        == f"Vertex {path.root} should win 2971215073, and yours gives 1323752223."
    )
    assert "an exact solve" in said[6]


@pytest.mark.parametrize(
    "output, ending, expected",
    [
        ([], 0, ["too little: 0 lines", "line 1:", "(nothing)"]),
        (ANSWERS[1:], 0, ["too little", "line 1:", "yours:   2 1"]),
        (ANSWERS[:-1], 0, ["too little", f"line {len(CASES)}:", "(nothing)"]),
        ([*ANSWERS[:97], "13 13"], 0, ["too little", "flush", "items: 2, and not 8"]),
        (["\n", *ANSWERS[1:]], 0, ["(an empty line)"]),
        (
            [],
            1,
            ["printed nothing", "full path", "first with no answer", "only the root"],
        ),
        (["Ready\n", *ANSWERS], 0, ["too much", "yours:   Ready"]),
        ([*ANSWERS, "Done\n"], 0, ["too much", "extra line is: Done"]),
        (["\x1b[2J\n", *ANSWERS[1:]], 0, ["yours:   \\x1b[2J"]),
        (["9" * 9999 + "\n"] * len(CASES), 0, ["999..."]),
        (ANSWERS, 3, ["crashed with status 3"]),
        ([*ANSWERS[:97], "13 13"], -11, ["97 lines", "test1", "flush"]),
        (ANSWERS[:98], "hung", ["after 30 seconds", "WAIT=", "test2"]),
        (ANSWERS, "hung", ["did not end"]),
        ([], 127, ["could not be started"]),
    ],
)
def test_a_run_that_goes_wrong(output, ending, expected):
    said = report(output, ending)
    assert [words for words in expected if words not in said] == []
    assert "long integers" not in said and len(said) < 5000
