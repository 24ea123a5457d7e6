"""What the copy button of an example gives: code that runs as it is pasted."""

import re
from html import escape
from textwrap import indent

from tools.fences import Fence, fences
from tools.site.running.prompt import examples_in


def python_to_paste(block: Fence) -> str:
    """The statements, for a script or for Python's prompt.

    One that is meant to fail prints its error, so that those after it still run.
    """
    statements = []
    for example in examples_in("\n".join(block.lines)):
        code = example.source
        if example.exc_msg:
            code = f"try:\n{indent(code, '    ')}"
            code += "except Exception as error:\n    print(error)\n"
        # At the prompt, only an empty line ends an indented block.
        statements.append(code + "\n" if ":\n" in code else code)
    if statements[-1].endswith("\n\n"):  # The theme trims what it copies.
        statements.append("# The empty line above ends the block at Python's prompt.")
    return "".join(statements).rstrip()


def to_paste(block: Fence) -> str:
    if block.language == "pycon":
        return python_to_paste(block)
    return "\n".join(line[2:] for line in block.lines if line.startswith("$ "))


def copyable_examples(markdown: str, html: str) -> str:
    """Make the copy button of each example leave out its prompts and output."""
    examples = (f for f in fences("", markdown) if f.language in ("pycon", "console"))

    def with_input(opening: re.Match[str]) -> str:
        return f'{opening[0]} data-copy="{escape(to_paste(next(examples)))}"'

    return re.sub(r'<div class="language-(pycon|console) highlight"', with_input, html)
