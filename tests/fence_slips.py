"""Slips in writing a block: the text of a chapter a.md, and the start of its error."""

FORM = r"expected ```\{.python #a-name\} or ```\{.python file=passbuck/name.py\}"
MARGIN = r"a tangled block starts at the margin.* write ```\{.python #body\} with"
OPEN = "the block of line 1 is still open; close it with ``` alone"


def opened(info):
    return f"```{info}\nz = 3\n```\n", f"a.md:1: {FORM}"


def behind(first, others):
    text = f"!!! note\n\n{first}```{{.python #body}}\n{others}z = 3\n{others}```\n"
    return text, f"a.md:3: {MARGIN}"


def closed(closing):
    text = f"```{{.python #body}}\nz = 3\n{closing}\n\nProse.\n\n```\nmore\n```\n"
    return text, f"a.md:3: {OPEN}"


SLIPS = {
    "language first": opened("python {file=passbuck/x.py}"),
    "language first, fragment": opened("python {#body}"),
    "no braces": opened("python file=passbuck/x.py"),
    "no braces, fragment": opened("python #body"),
    "only a name": opened("#body"),
    "no language": opened("{#body}"),
    "an id": opened("{.python id=body}"),
    "quoted file": opened('{.python file="passbuck/x.py"}'),
    "both names": opened("{.python #body file=passbuck/x.py}"),
    "bad name": opened("{.python #Bad Name}"),
    "backticks in a title": opened('{.python #body title="`z`"}'),
    "module as a title": opened('python title="passbuck/x.py"'),
    "fragment as a title": opened('python title="<<body>>"'),
    "quote": behind("> ", "> "),
    "tab": behind("\t", "\t"),
    "spaces": behind("    ", "    "),
    "list": behind("- ", "  "),
    "no-break space": behind("\u00a0", ""),
    "longer closing": closed("````"),
    "indented closing": closed("  ```"),
    "words after the closing": closed("``` and so"),
    "closing after code": closed("w = 4```"),
    "no closing before the next": closed("```pycon"),
    "no closing": ("```{.python #body}\nz\n", "a.md:1: this block is never closed"),
    "comment": ("<!--\n```{.python #body}\nz\n```\n-->\n", "a.md:2: .* in a comment"),
    "example in a quote": ("> ```pycon\n> >>> 1\n> ```\n", "a.md:1: only spaces"),
    "swallowed by an example": (
        "    ```pycon\n\n~~~{.python #body}\nz\n~~~\n\n    ```\n",
        "a.md:3: indent this line by 4 spaces",
    ),
}
