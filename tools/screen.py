"""Printing for the commands of the Makefile, whose output is often piped into head."""

import os
import sys
from typing import TextIO


def say(*lines: object, end: str = "\n", screen: TextIO | None = None) -> None:
    """Print at once. If the pipe is closed, the work goes on without its output."""
    screen = screen or sys.stdout
    try:
        print(*lines, sep="\n", end=end, file=screen, flush=True)
    except BrokenPipeError:
        with open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), screen.fileno())
