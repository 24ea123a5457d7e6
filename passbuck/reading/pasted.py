"""Take off what comes with pasted text: a code fence, and a program's prompts.

What is dropped is blanked, so that the line numbers in messages stay true.
"""

import re

from passbuck.errors import ReadError


FENCE = re.compile(r"^[ \t]*+(?:```++|~~~++)[\w+ -]*+$", re.MULTILINE)
PROMPT = re.compile(
    r"""[ \t]*+(?:
      (?P<line>>>>|\.\.\.|\.{3,4}:|sage:)(?:[ ]|$)        # Python and Sage
    | (?P<cell>In[ ]?\[\d*+\]:=?)                        # Jupyter and Mathematica
    | (?P<result>Out\[\d*+\](?://\w++)?[:=])
    )""",
    re.VERBOSE,
)


def blank(text: str) -> str:
    return "\n" * text.count("\n")


def without_prompts(text: str) -> str:
    """What the program printed or, if it printed nothing, what was typed.

    What `restoration` prints looks like edges too, so there the call is kept.
    """
    lines, printed, in_cell, has_results = [], [], False, "Out[" in text
    for line in text.split("\n"):
        if prompt := PROMPT.match(line):
            in_cell = has_results and prompt.lastgroup != "result"
            line = line[prompt.end() :]
        typed = in_cell or (prompt and prompt.lastgroup != "result")
        lines.append(line)
        printed.append("" if typed else line)
    output, whole = "\n".join(printed), "\n".join(lines)
    continued = sum(map(output.count, ")]}")) > sum(map(output.count, "([{"))
    return whole if continued or not output.strip() or "restoration" in text else output


def unwrap(text: str) -> tuple[str, tuple[str, ...]]:
    """The text inside, and a note if anything outside a fence was left out."""
    notes: tuple[str, ...] = ()
    if ("```" in text or "~~~" in text) and len(parts := FENCE.split(text)) > 2:
        if len(parts) > 3:
            raise ReadError("there are several code blocks here; keep only one")
        if (parts[0] + parts[2]).strip():
            notes = ("read only what is inside the code block",)
        text = blank(parts[0]) + parts[1]
    if PROMPT.match(text[:10_000].lstrip().partition("\n")[0]):
        text = without_prompts(text)
    return text, notes
