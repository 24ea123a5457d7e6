"""Run an example as Python's prompt would, and compare its output with the book's.

The site ships this file to the browser, so it imports only the standard library.
"""

import ast
import doctest
import io
import json
import linecache
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from itertools import groupby
from traceback import StackSummary, TracebackException, format_exception_only
from typing import Any, NamedTuple
from unittest.mock import patch


# How an output is compared with the book's, here and in `make test`.
FLAGS = doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS
# The name of the reader's code in a traceback.
FILE = "<example>"
MOST_CHARACTERS = 20_000
# A deep recursion would fill the output before its error is named.
MOST_FRAMES = 20


class Outcome(NamedTuple):
    """How a run ended, and the library that it lacked, if any.

    An unchanged example ends as "same" or "different", and a changed one as "ran".
    Either can end as "error" or "cut".
    """

    end: str
    missing: str = ""


class Cut(BaseException):
    """The output is too long. This passes through the reader's `except Exception`."""


class Screen(io.TextIOBase):
    """A stream that keeps what is written, and shows it at once."""

    def __init__(self, show: Callable[[str], object]) -> None:
        self.show, self.text = show, ""

    def write(self, text: str) -> int:
        room = MOST_CHARACTERS - len(self.text)
        if shown := text[:room]:
            self.text += shown
            self.show(shown)
        if len(text) > room:
            raise Cut
        return len(text)


def examples_in(block: str) -> list[doctest.Example]:
    """Each prompt of a `pycon` block, with the output that the book prints for it."""
    return doctest.DocTestParser().get_examples(block)


def code_of(block: str) -> str:
    return "".join(example.source for example in examples_in(block)).rstrip()


def statements(code: str) -> Iterator[ast.Interactive]:
    """The code in the pieces that a prompt would take. `a; b` is one piece."""
    body = ast.parse(code, FILE).body
    for _, on_one_line in groupby(body, lambda statement: statement.lineno):
        yield ast.Interactive(list(on_one_line))


@contextmanager
def fresh_package() -> Iterator[None]:
    """Forget passbuck after a run, which may have changed it, as `test1.pop()` does."""
    finders, depth = sys.meta_path.copy(), sys.getrecursionlimit()
    try:
        yield
    finally:
        sys.setrecursionlimit(depth)
        sys.meta_path[:] = finders
        for name in list(sys.modules):
            if name.partition(".")[0] == "passbuck":
                del sys.modules[name]


def traceback_of(error: BaseException) -> str:
    """Python's own report, with only the frames of the reader's code."""
    if isinstance(error, ModuleNotFoundError):
        error.__notes__ = []  # Pyodide's advice on installing does not work here.
    report = TracebackException.from_exception(error)
    parts = [report]
    for part in parts:
        frames = [frame for frame in part.stack if frame.filename == FILE]
        part.stack = StackSummary.from_list(frames[-MOST_FRAMES:])
        linked = [part.__cause__, part.__context__, *(part.exceptions or [])]
        parts += [other for other in linked if other]
    return "".join(report.format())


def missing_library(error: BaseException) -> str:
    """The library whose absence raised the error, or led the package to raise it."""
    if isinstance(error, ModuleNotFoundError) and error.name:
        library = error.name.partition(".")[0]
        # If the library itself is here, the name of a part of it was mistyped.
        return "" if library in sys.modules else library
    return missing_library(error.__context__) if error.__context__ else ""


def is_as_printed(example: doctest.Example, got: str | Exception) -> bool:
    """Doctest's rule. Of an error, it compares only the name and the message."""
    check = doctest.OutputChecker().check_output
    if isinstance(got, str):
        return check(example.want, got, FLAGS)
    if example.exc_msg is None:
        return False
    return check(example.exc_msg, format_exception_only(got)[-1], FLAGS)


def results(
    code: str, names: dict[str, Any], screen: Screen, *, goes_on: bool
) -> Iterator[str | Exception]:
    """What each statement prints. With `goes_on`, an error is a result like another."""
    for statement in statements(code):
        start = len(screen.text)
        try:
            exec(compile(statement, FILE, "single"), names)
        except Exception as error:
            if not goes_on or missing_library(error):
                raise
            screen.write(traceback_of(error))
            yield error
        else:
            yield screen.text[start:]


def run(above: str, block: str, code: str, show: Callable[[str], object]) -> Outcome:
    """Run `above` unseen, and then `code`: the book's `block`, or a change of it.

    An error ends the run, unless the book's block shows one too.
    """
    printed = examples_in(block)
    goes_on = any(example.exc_msg for example in printed)
    names: dict[str, Any] = {"__name__": "__main__"}
    screen, warnings = Screen(show), Screen(show)
    linecache.cache[FILE] = (len(code), None, code.splitlines(keepends=True), FILE)
    with fresh_package(), patch("sys.stdin", io.StringIO()):
        try:
            exec(compile(above, "<above>", "exec"), names)
            with redirect_stdout(screen), redirect_stderr(warnings):
                got = list(results(code, names, screen, goes_on=goes_on))
        except Cut:
            return Outcome("cut")
        except BaseException as error:
            show(traceback_of(error)[:MOST_CHARACTERS])
            return Outcome("error", missing_library(error))
    if not printed or code.rstrip() != code_of(block):
        return Outcome("ran")
    is_same = all(is_as_printed(*pair) for pair in zip(printed, got, strict=True))
    return Outcome("same" if is_same else "different")


def for_page(above: str, block: str, code: str, show: Callable[[str], object]) -> str:
    """The outcome of `run`, as JSON."""
    return json.dumps(run(above, block, code, show)._asdict())
