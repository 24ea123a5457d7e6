"""Mark the examples that can run, with what assets/examples.js needs to run them."""

import json
import re
from html import escape
from posixpath import relpath

from passbuck.witnesses.claims import TEST1, TEST2
from tools.book import read
from tools.fences import fences
from tools.site.drawing.ink import ASSETS
from tools.site.running.prompt import code_of, examples_in
from tools.site.running.trial import is_import, preludes


# The front page and the chapters. The manual's examples are about files and libraries.
PAGES = ("docs/index.md", "docs/paper/", "docs/beyond/")
SCRIPTS = [ASSETS / "board/dom.js", ASSETS / "python/python.js"]
SCRIPTS += [ASSETS / f"examples/{name}.js" for name in ("queue", "example", "start")]
BLOCK = re.compile(r'<div class="language-pycon highlight".*?</div>', re.S)
# A folded solution, up to its first example that can run.
SOLUTION = re.compile(
    r'<details class="solution">(?:(?!</details>).)*?'
    r'<div class="example" data-number="(\d+)"',
    re.S,
)
DEFINED = re.compile(r"^(?:def )?(\w+)(?: = |\(.*:$)", re.M)
PAPERS_OUTPUTS = {
    "test1": str(list(enumerate(TEST1, start=1))),
    "test2": str(list(enumerate(TEST2, start=1))),
}


def papers_test(block: str) -> str:
    """The name of the paper's test whose output the block prints, if there is one."""
    outputs = [" ".join(example.want.split()) for example in examples_in(block)]
    return next((name for name, text in PAPERS_OUTPUTS.items() if text in outputs), "")


def given(above: list[str], block: str, code: str) -> str:
    """The attribute that holds the script's `Listing`."""
    listing = {
        "above": "".join(above),
        "names": list(dict.fromkeys(DEFINED.findall("".join(above)))),
        "block": block,
        "code": code,
        "printed": "".join(example.want for example in examples_in(block)),
        "test": papers_test(block),
    }
    return f'data-listing="{escape(json.dumps(listing))}"'


def attempt(above: list[str], solution: str) -> str:
    """A box for an exercise. It starts with the imports that the solution needs."""
    statements = [example.source for example in examples_in(solution)]
    work = "".join(line for line in statements if not is_import(line))
    used = set(re.findall(r"\w+", work))
    imports = [
        line
        for line in dict.fromkeys([*above, *statements])
        if is_import(line) and used & set(re.findall(r"\w+", line.split("import")[1]))
    ]
    return f'<div class="attempt" {given(above, "", "".join(imports))}></div>'


def with_examples(chapter: str, url: str, html: str) -> str:
    """The page with its marks, and with the script if it has any."""
    found = [b for b in fences(chapter, read(chapter)) if b.language == "pycon"]
    if not found or not chapter.startswith(PAGES):
        return html
    blocks = tuple("\n".join(block.lines) for block in found)
    tried = enumerate(preludes(chapter, blocks))
    runnable = {number: above for number, above in tried if above is not None}
    if not runnable:
        return html
    numbers = iter(range(len(blocks)))

    def marked(shown: re.Match[str]) -> str:
        number = next(numbers)
        if number not in runnable:
            return shown[0]
        listing = given(runnable[number], blocks[number], code_of(blocks[number]))
        return f'<div class="example" data-number="{number}" {listing}>{shown[0]}</div>'

    def after_an_attempt(solution: re.Match[str]) -> str:
        number = int(solution[1])
        return attempt(runnable[number], blocks[number]) + solution[0]

    html = SOLUTION.sub(after_an_attempt, BLOCK.sub(marked, html))
    script = relpath("assets/examples.js", url or ".")
    return f'<script defer src="{script}"></script>{html}'


def files() -> dict[str, bytes]:
    return {"assets/examples.js": b"\n".join(path.read_bytes() for path in SCRIPTS)}
