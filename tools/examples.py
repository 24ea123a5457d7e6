"""Run a page's examples in the current folder, and report faults with their lines."""

import doctest
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from shlex import quote

from tools.fences import Fence, fences
from tools.site.running.prompt import FLAGS


RUN = ("pycon", "console")
# Set-up commands and quoted text. Any other block must run, be tangled or be a file.
SHOWN = ("sh", "bibtex", "markdown")
NEEDS = 'title="Needs '
# The scripts that pip writes do not start in a folder with a quote or a $ in its name.
COMMANDS = f"""
python() {{ {quote(sys.executable)} "$@"; }}
passbuck() {{ python -m passbuck "$@"; }}
"""


def python_faults(chapter: str, blocks: list[Fence]) -> Iterator[str]:
    """Doctest the page with all but its pycon blocks blank, so that lines are true."""
    lines: list[str] = []
    for block in blocks:
        lines += [""] * (block.line - len(lines)) + list(block.lines)
    test = doctest.DocTestParser().get_doctest(
        "\n".join(lines), {}, chapter, chapter, 0
    )
    reports: list[str] = []
    doctest.DocTestRunner(verbose=False, optionflags=FLAGS).run(
        test, out=reports.append
    )
    yield from reports


def shell_faults(block: Fence) -> Iterator[str]:
    text = "\n".join(block.lines) + "\n"
    for example in re.finditer(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
        command, want = example.groups()
        got = subprocess.run(
            COMMANDS + command,
            shell=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        ).stdout
        if not doctest.OutputChecker().check_output(want, got, FLAGS):
            line = block.line + 1 + text.count("\n", 0, example.start())
            yield f'File "{block.chapter}", line {line}\n$ {command}\nGot:\n{got}'


def faults(
    chapter: str, text: str, *, shell: bool = False, extras: bool = False
) -> Iterator[str]:
    """What goes wrong in the page's examples.

    Console examples need a Unix shell, and are run only with `shell`. An example whose
    title says what it needs is run only with `extras`.
    """
    blocks = [block for block in fences(chapter, text) if not block.name]
    blocks = [block for block in blocks if extras or NEEDS not in block.info]
    for block in blocks:
        if title := re.search(r'title="([\w.]+)"', block.info):
            Path(title[1]).write_text("\n".join(block.lines) + "\n", "utf-8")
        elif block.language in RUN and block.lines[0].startswith((">>> ", "$ ")):
            if shell and block.language == "console":
                yield from shell_faults(block)
        elif block.language not in SHOWN:
            yield f"{block.where}: nothing checks this block"
    yield from python_faults(chapter, [b for b in blocks if b.language == "pycon"])
