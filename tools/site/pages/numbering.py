"""The chapters' numbers, which the side bar, the titles and the PDF all take from here.

Chapters 1 to 3 are the paper's Sections 1 to 3, and 4.1 to 4.5 are the five fragments
of its Section 4.
"""

import re


NUMBERED = re.compile(r"((?:[A\d]\.)?\d+)\. (.*)")


def split(title: str) -> tuple[str, str]:
    """A title's number, if it has one, and its words."""
    found = NUMBERED.fullmatch(title)
    return (found[1], found[2]) if found else ("", title)


def in_the_paper(title: str) -> str:
    """The part of the paper that a chapter retells, if any."""
    number, _ = split(title)
    if number in ("1", "2", "3"):
        return f"Section {number}"
    if number.startswith("4."):
        return f"Fragment {number.removeprefix('4.')}"
    return ""
