"""List what a search should lead with, for assets/definitions.js.

These are the defined terms, the numbered statements, the public names, the command's
options, the tasks that a reader comes with, and the pages' titles. In a chapter,
`*words*{ .term }` marks the place where a term is defined.
"""

import json
import re
from argparse import Action, ArgumentParser
from collections.abc import Iterator
from html import escape, unescape
from pathlib import Path
from typing import NamedTuple
from unicodedata import combining, normalize

import passbuck
from passbuck.cli import arguments
from tools.book import BookError
from tools.site.pages.numbering import in_the_paper, split


TERM = re.compile(r'<em class="term[^"]*"(?: id="[^"]*")?>(.*?)</em>', re.S)
STATEMENT = re.compile(
    r'<div class="statement[^>]*id="(?P<anchor>[\w-]+)">\s*'
    r"<p><a [^>]*>(?P<number>.*?)</a>"
    r"(?: <strong>(?P<name>[^<]*?)\.</strong>)?(?P<text>.*?)</div>",
    re.S,
)
# The book's own meaning of a word comes before a function or a page of that name.
DEFINITION, FUNCTION, OPTION, TASK, PAGE = range(5)
COMMANDS = "reference/commands/"


class Entry(NamedTuple):
    """A query finds any of its names whole, or words of the first. It is HTML."""

    names: list[str]
    location: str
    title: str
    text: str
    rank: int = DEFINITION


# A task is found by any query that holds one of its names.
TASKS = [
    Entry(
        ["cite", "citation", "BibTeX"],
        "reference/cite/#citing",
        "Cite the paper or this software",
        "What to cite for what, with the BibTeX.",
        TASK,
    ),
    Entry(
        ["PDF", "download"],
        "reference/cite/#pdf",
        "The book as a PDF",
        "All the chapters in one file, to download or print.",
        TASK,
    ),
    Entry(
        ["own tree", "my tree", "try", "type a tree", "open a file", "calculator"],
        "tool/try/#in-the-browser",
        "Try your own tree",
        "Type a tree or open a file, and get its chances in the browser.",
        TASK,
    ),
    Entry(
        [
            "homework",
            "worksheet",
            "teacher",
            "teach",
            "lesson",
            "student",
            "answer key",
        ],
        "tool/try/#worksheets",
        "Set homework",
        "Print a worksheet and its answer key, for a tree of your choice.",
        TASK,
    ),
    Entry(
        ["port", "another language", "implementation"],
        "reference/cite/#test-another-implementation",
        "Check a port",
        "One command checks a program in any language.",
        TASK,
    ),
    Entry(
        [f"passbuck {command}" for command in arguments.COMMANDS],
        f"{COMMANDS}#commands-and-formats",
        "The command",
        "What each command does, with its options and the formats that it reads.",
        TASK,
    ),
    Entry(
        ["install", "download", "pip"],
        "tool/how-to/#on-the-command-line",
        "Install the package and its command",
        "Download the wheel or the source archive, and install it with pip.",
        TASK,
    ),
]


def plain(html: str) -> str:
    return " ".join(re.sub("<[^>]*>", "", html).split())


def anchor(words: str) -> str:
    return "term-" + re.sub(r"\W+", "-", unescape(words).lower())


def options(parser: ArgumentParser) -> Iterator[tuple[str, Action]]:
    """Each long option of a command and its subcommands."""
    for action in parser._actions:
        yield from ((flag, action) for flag in action.option_strings if "--" in flag)
        if isinstance(action.choices, dict) and not action.option_strings:
            for command in action.choices.values():
                yield from options(command)


def option_entries() -> Iterator[Entry]:
    for flag, action in dict(options(arguments.make_parser())).items():
        short = [name for name in action.option_strings if "--" not in name]
        location = f"{COMMANDS}#option{flag[1:]}"
        text = (action.help or "") % vars(action)
        yield Entry([flag, *short], location, f"Option: {flag}", escape(text), OPTION)


def with_option_anchors(html: str) -> str:
    """An option's place is the first piece of code that starts with it."""
    for flag in dict(options(arguments.make_parser())):
        marked = f'<code id="option{flag[1:]}"'
        html, is_there = re.subn(rf"<code(?=>{flag}[ <])", marked, html, count=1)
        if not is_there:
            raise BookError(f"docs/reference/commands.md: it does not describe {flag}")
    return html


def with_anchors(url: str, html: str) -> str:
    if url == COMMANDS:
        html = with_option_anchors(html)
    return TERM.sub(lambda m: m[0].replace(">", f' id="{anchor(m[1])}">', 1), html)


def excerpt(words: str, paragraph: str) -> str:
    """The sentence that has a term, after the one that leads up to it."""
    sentences = re.split(r"(?<=\.)\s", paragraph)
    at = next(i for i, text in enumerate(sentences) if words in TERM.findall(text))
    return plain(" ".join(sentences[max(0, at - 1) : at + 1]))


def entries(url: str, heading: str, html: str) -> Iterator[Entry]:
    """Those of a page."""
    part = in_the_paper(heading)
    yield Entry([part, split(heading)[1]], url, escape(heading), part, PAGE)
    for _, paragraph in re.findall(r"<(p|li|td)>(.*?)</\1>", html, re.S):
        for words in TERM.findall(paragraph):
            title, text = f"Definition: {words}", excerpt(words, paragraph)
            yield Entry([words], f"{url}#{anchor(words)}", title, text)
    for found in STATEMENT.finditer(html):
        names = [name for name in found.group("name", "number") if name]
        title = ": ".join(reversed(names))
        if found["number"].startswith(("Theorem", "Lemma")):
            names.reverse()  # A word of its name should lead to that word's definition.
        yield Entry(names, f"{url}#{found['anchor']}", title, plain(found["text"]))
    for place, name in re.findall(r'<h3 id="(\w+)">(\w+)<', html):
        if name in passbuck.__all__:
            gist = (getattr(passbuck, name).__doc__ or "").partition("\n")[0]
            names = [name, name.replace("_", " ")]
            yield Entry(names, f"{url}#{place}", f"API: {name}", escape(gist), FUNCTION)


def with_plain_spelling(word: re.Match[str]) -> str:
    """The word, and after it unseen its spelling without accents, if that differs."""
    bare = "".join(c for c in normalize("NFD", word[0]) if not combining(c))
    return word[0] if bare == word[0] else f"{word[0]}<span hidden> {bare}</span>"


def write(site: Path, found: list[Entry]) -> None:
    """Write our list, and let the theme's index find Björner as Bjorner."""
    listed = [entry._asdict() for entry in [*found, *option_entries(), *TASKS]]
    (site / "search/definitions.json").write_text(json.dumps(listed), "utf-8")
    path = site / "search/search_index.json"
    index = json.loads(path.read_bytes())
    for section in index["docs"]:
        section["text"] = re.sub(r"\w+", with_plain_spelling, section["text"])
    path.write_text(json.dumps(index, separators=(",", ":")), "utf-8")
