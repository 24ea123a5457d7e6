"""Compare what a port printed with the right answers, and say what is wrong."""

from collections.abc import Iterator
from itertools import zip_longest

from passbuck.common.text import printable
from tools.port.cases import Case
from tools.port.causes import Reply, likely_cause
from tools.port.program import Run


NOT_STARTED = (126, 127)  # The shell's statuses for a command that it cannot run.
WIDTH = 400  # A longer line of answers is cut.


def is_right(case: Case, line: str | None) -> bool:
    return line is not None and line.split() == case.answer.split()


def lines_of(run: Run) -> list[str]:
    """Empty lines at the end do not count, and nor does one that was cut short."""
    text = run.output if run.ending == 0 else run.output.rpartition("\n")[0]
    return text.rstrip().split("\n") if text.strip() else []


def trouble(run: Run, trees: int, wait: float) -> str:
    """What is wrong with the run as a whole, if anything."""
    lines = len(lines_of(run))
    count = f"{lines:,} line{'' if lines == 1 else 's'} for {trees} trees"
    if run.ending == "flooded":
        return "The program printed far too much, and was stopped."
    if run.ending == "hung" and lines >= trees:
        return f"The program printed {count}, but did not end, and was stopped."
    if run.ending == "hung":
        return (
            f"The program printed {count}, and was stopped after {wait:g} seconds with "
            "no new one. If it is only slow, allow more, as in WAIT=600."
        )
    if run.ending in NOT_STARTED and not lines:
        return "The command could not be started. It is run in the passbuck folder."
    if run.ending != 0 and not run.output:
        return (
            f"The program crashed with status {run.ending}, and printed nothing. It is "
            "run in the passbuck folder, so a file elsewhere needs its full path."
        )
    if run.ending != 0:
        return f"The program crashed with status {run.ending}. It printed {count}."
    if lines < trees:
        return f"The program printed too little: {count}. Does it flush its output?"
    if lines > trees:
        return (
            f"The program printed too much: {count}. Print one line for each tree, and "
            "send anything else to stderr."
        )
    return ""


def describe(title: str, number: int, case: Case, line: str | None) -> Iterator[str]:
    """A tree in full, so that it can be pasted into the port, with both answers."""
    n = len(case.chips)
    size = "1 vertex" if n == 1 else f"{n} vertices"
    yield f"{title} is on line {number}: {case.name}, of {size}."
    yield f"  in:      {case.question}"
    yield f"  right:   {printable(case.answer, WIDTH)}"
    given = (line or "").split()
    if line is None:
        yield "  yours:   (nothing)"
    else:
        yield f"  yours:   {printable(line.strip(), WIDTH) or '(an empty line)'}"
    if given and len(given) != n:
        yield f"Your line has a different number of items: {len(given)}, and not {n}."
    elif len(given) > 1:
        differing = [v for v in range(n) if given[v] != str(case.chips[v])]
        v = max(differing, key=case.chips.__getitem__)
        yours = printable(given[v], WIDTH)
        yield f"Vertex {v + 1} should win {case.chips[v]}, and yours gives {yours}."
    if line is None and n == 1:
        yield "Does the program allow for a line that holds only the root?"
    yield f"The right answer is from {case.source}."


def first_difference(cases: list[Case], lines: list[str]) -> Iterator[str]:
    """With a line too many or too few, the later ones belong to other trees."""
    for number, (case, line) in enumerate(zip_longest(cases, lines), start=1):
        if case is None:
            yield f"The first extra line is: {printable(line, WIDTH)}"
            return
        if not is_right(case, line):
            yield from describe("The first tree that fails", number, case, line)
            return


def smallest_failure(cases: list[Case], lines: list[str], run: Run) -> Iterator[str]:
    """If the program stopped early, the first tree with no answer has failed too."""
    replies: list[Reply] = list(zip(cases, [*lines, None]))
    right = [case for case, line in replies if is_right(case, line)]
    wrong = [(case, line) for case, line in replies if not is_right(case, line)]
    if not wrong:
        return
    case, line = min(wrong, key=lambda reply: len(reply[0].chips))
    yield f"{len(right)} of {len(cases)} trees got the right answer."
    title = "The first with no answer" if line is None else "The smallest that fails"
    yield from describe(title, cases.index(case) + 1, case, line)
    if line is None:
        yield "If the program holds back its output, the fault may be in a later tree."
        yield "To be sure, flush the output after each line."
    # A tree with no answer shows a cause only if the program crashed on that tree.
    is_sure = run.ending != "hung" and run.output.endswith("\n")
    evidence = [(case, line) for case, line in wrong if line is not None or is_sure]
    if evidence and (cause := likely_cause(right, evidence)):
        yield f"Likely cause: {cause}."


def faults(cases: list[Case], run: Run, wait: float) -> list[str]:
    """The lines of the report. There are none if the port passes."""
    lines, report = lines_of(run), []
    if said := trouble(run, len(cases), wait):
        report.append(said)
    if run.ending in NOT_STARTED and not lines:
        return report
    stopped_early = run.ending not in (0, "flooded") and len(lines) < len(cases)
    if len(lines) == len(cases) or stopped_early:
        return [*report, *smallest_failure(cases, lines, run)]
    return [*report, *first_difference(cases, lines)]
