"""Split the text of an edge list into rows of cells."""

import csv
import re
from collections.abc import Iterator
from itertools import chain, takewhile
from typing import NamedTuple

from passbuck.errors import ReadError, show
from passbuck.reading.parsing import Options, at


NETWORKX_ATTRIBUTES = re.compile(r"""([ \t,;|])\{(['"].*)?\}\s*$""")
DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "\\t": "\t", "space": " "}


class Row(NamedTuple):
    line: int
    cells: list[str]
    marked: bool
    weighted: bool


def guess_delimiter(text: str) -> str:
    sample = re.sub(r'(?<![^\s,;|])"(?:[^"]|"")*+"', "q", text[:100_000])
    sample = re.sub(r"(?<=;)-?[\d.]+,\d+$", "1", sample, flags=re.M)
    every = [line.strip(" ") for line in sample.split("\n") if line.strip(" \t,;")]
    lines = [line for line in every if line[0] not in "#%"] or every
    for line in lines[:1]:
        if attributes := NETWORKX_ATTRIBUTES.search(line):
            return attributes[1]
    lines = [re.sub(r"(^\S+ +\S+) +# .*", r"\1", line) for line in lines]
    splits = {
        d: sum(sum(bool(c.strip()) for c in line.split(d)) > 1 for line in lines)
        for d in "\t,; |"
    }
    best = max("\t,;", key=splits.__getitem__)
    if 2 * splits[best] < len(lines):
        return "|" if splits["|"] > splits[" "] else " "
    if best == "," and splits[","] == splits[";"]:
        raise at(1, "both commas and semicolons split the lines; give --delimiter")
    kinds = {("\t" in line, " " in line) for line in lines[1:]}
    mixed = kinds == {(True, False), (False, True)}
    return " " if best == "\t" and mixed else best


SPACED_CELL = re.compile(r'"((?:[^"]|"")*+)"(?![^ \t])|([^ \t]+)')
ARROW_CELL = re.compile(r"<?[-=]{1,2}>?|\|")


def split_cells(line: str, delimiter: str, following: Iterator[str]) -> list[str]:
    if delimiter == " ":
        cells = [
            bare or text.replace('""', '"') for text, bare in SPACED_CELL.findall(line)
        ]
        if len(cells) > 2:
            if ARROW_CELL.fullmatch(cells[1]):
                del cells[1]
            cells[2:] = takewhile(lambda cell: not cell.startswith("#"), cells[2:])
        return cells
    if '"' not in line:
        return [cell.strip() for cell in line.split(delimiter)]
    padded = rf'("(?:[^"]|"")*+")(?: +(?={re.escape(delimiter)}|$))?'
    line = re.sub(padded, r"\1", line)
    lines = (text + "\n" for text in chain([line], following))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    return [c if f'"{c}"' in line else c.strip() for c in next(reader)]


def split_rows(text: str, options: Options) -> tuple[list[Row], str]:
    """The rows that are not empty, and the delimiter."""
    hint = re.match(r"sep=(.)\n", text, re.I)
    text = text[hint.end() - 1 :] if hint else text
    given = options.get("delimiter") or (hint[1] if hint else guess_delimiter(text))
    delimiter = DELIMITERS.get(given, given)
    if len(delimiter) != 1 or delimiter in '"\n\r':
        raise ReadError(
            f"the delimiter is one character or its name, not {show(given)}"
        )
    comments = options.get("comments")
    marks = tuple("#%" if comments is None else comments)
    rows, numbered = [], enumerate(text.split("\n"), start=1)
    following = (line for _, line in numbered)
    for number, line in numbered:
        attributes = NETWORKX_ATTRIBUTES.search(line) if "{" in line else None
        if attributes and delimiter in line[: attributes.start()]:
            line = line[: attributes.start()]
            if (
                delimiter == " "
                and len(SPACED_CELL.findall(line)) > 2
                and line[0] not in marks
            ):
                raise at(number, "a name holds a space; save with another delimiter")
        marked = line.lstrip().startswith(marks)
        try:
            cells = split_cells(line, delimiter, iter([]) if marked else following)
        except csv.Error as error:
            if marked:
                continue
            raise at(number, f"a quoted name does not end properly ({error})") from None
        if any(cells):
            rows.append(Row(number, cells, marked, bool(attributes and attributes[2])))
    return rows, delimiter
