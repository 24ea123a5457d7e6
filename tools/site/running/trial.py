"""Find which examples of a page can run in the browser, by trying them.

The browser has only the package and the standard library. So the trial runs in a Python
of its own, which sees no installed library.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from tempfile import TemporaryDirectory

from tools.book import ROOT, BookError
from tools.site.running.prompt import code_of, examples_in, run


START = f"import sys; sys.path.insert(0, sys.argv[1]); import {__name__} as t; t.main()"


def is_import(statement: str) -> bool:
    return statement.startswith(("import ", "from "))


def works(above: list[str], block: str, code: str) -> bool:
    return run("".join(above), block, code, lambda _: None).end != "error"


def try_each(blocks: list[str]) -> Iterator[list[str] | None]:
    """For each block, the statements to run before it, or None if it cannot run.

    Those are the earlier statements that print nothing: the imports and the
    definitions. A block that cannot run gives only its imports that work, because its
    other names may be half made.
    """
    above: list[str] = []
    for block in blocks:
        silent = [example.source for example in examples_in(block) if not example.want]
        if works(above, block, code_of(block)):
            yield above
        else:
            yield None
            silent = [
                line for line in silent if is_import(line) and works([], "", line)
            ]
        above = [*above, *silent]


def main() -> None:
    json.dump(list(try_each(json.load(sys.stdin))), sys.stdout)


@cache
def preludes(chapter: str, blocks: tuple[str, ...]) -> list[list[str] | None]:
    """What `try_each` gives with no library in sight, in an empty folder."""
    command = [sys.executable, "-I", "-S", "-c", START, str(ROOT)]
    with TemporaryDirectory() as folder:
        trial = subprocess.run(
            command, input=json.dumps(blocks).encode(), capture_output=True, cwd=folder
        )
    if trial.returncode:
        cause = trial.stderr.decode(errors="replace")
        raise BookError(f"{chapter}: its examples could not be tried:\n{cause}")
    return list(json.loads(trial.stdout))
