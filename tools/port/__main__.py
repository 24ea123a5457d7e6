"""Check a port: python -m tools.port COMMAND [SECONDS]"""

import re
import sys

from tools.checkout import version
from tools.port.cases import load, questions
from tools.port.program import run
from tools.port.verdict import faults
from tools.screen import say


WAIT = "30"
USAGE = """\
Name the command that runs your port, as in: make check-port PORT='node port.js'

It is started once. It reads a tree from each line of its input: the root, and then the
two ends of each edge. For each it writes a line with the chips of the vertices 1 to n.

  in:   8 8 4 8 7 4 1 4 2 4 3 7 6 6 5
  out:  13 13 13 26 7 14 35 91"""


def main(command: str = "", seconds: str = "", *more: str) -> int:
    if not command.strip() or more:
        sys.exit(USAGE)
    if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?", seconds or WAIT):
        sys.exit(f"WAIT must be a number of seconds, such as 600, not {seconds!r}")
    cases, wait = load(), float(seconds or WAIT)
    report = faults(cases, run(command, questions(cases), wait), wait)
    reference = f"passbuck {version()}"
    if report:
        say("", *report, "", f"FAILED against {reference}.")
        return 1
    say(f"PASSED: all {len(cases)} trees agree with {reference}.")
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("\nStopped.")
