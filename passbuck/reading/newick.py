"""Read the shape and the names of Newick trees."""

import re
from collections.abc import Iterator
from itertools import chain

from passbuck.common.graph import Graph
from passbuck.errors import show
from passbuck.reading.parsing import NUMBER, Options, at, at_position, distinct, finish


COMMENT = r"\[(?:[^\[\]]|\[[^\[\]]*+\])*+\]"
TOKEN = re.compile(
    rf"""\s+|{COMMENT}
    |(?P<mark>[(),;])
    |:(?:\s*{COMMENT})*(?P<length>[^(),;:\[\]]*+)
    |(?P<quoted>'(?:[^']|'')*+'|"(?:[^"]|"")*+")(?=\s*+(?:[,):;\[]|\Z))
    |(?P<bare>[^(),;:\[\]]++)
    |(?P<stray>.)""",
    re.X,
)


def label(token: re.Match[str]) -> str:
    """A name, without the line breaks that a program wrapped into it."""
    if quoted := token["quoted"]:
        return quoted[1:-1].replace(quoted[0] * 2, quoted[0]).replace("\n", "")
    return re.sub(r"\n[ \t]*", "", token["bare"]).strip()


def one_tree(text: str, tokens: Iterator[re.Match[str]]) -> Graph:
    parent, names, v = [-1], [""], 0
    weighted, fresh, position = False, True, 0
    for token in tokens:
        mark, position = token["mark"], token.start()
        if (mark == "(" and fresh) or (mark == "," and v):
            parent.append(v if mark == "(" else parent[v])
            names.append("")
            v, fresh = len(parent) - 1, True
        elif mark == ")" and v:
            v, fresh = parent[v], False
        elif mark == ";":
            break
        elif token.lastgroup == "length":
            length = "".join(token["length"].split())
            if length and not NUMBER.fullmatch(length):
                cause = f"{show(length)} is no length; quote a name that has a colon"
                raise at_position(text, position, cause)
            weighted, fresh = True, False
        elif token.lastgroup in ("quoted", "bare") and not names[v]:
            names[v], fresh = label(token), False
        else:
            cause = f"unexpected {show(token[0])} in Newick; or give --input-format"
            raise at_position(text, position, cause)
    if v:
        raise at_position(text, position, "a '(' is never closed")
    inner = set(parent)
    order = sorted(range(len(names)), key=lambda v: v in inner and names[v] != "")
    names, notes = distinct(names, order)
    edges = [(names[parent[c]], names[c]) for c in range(1, len(names))]
    return finish(names, edges, names[0], weighted=weighted, notes=notes)


def parse_newick(text: str, options: Options) -> Iterator[Graph]:
    if text.lstrip().startswith("#NEXUS"):
        raise at(1, "this is NEXUS; export its trees as Newick")
    text = re.sub(r"(?im)^[ \t]*tree \S+ *=", "", text)
    tokens = (token for token in TOKEN.finditer(text) if token.lastgroup)
    for count, first in enumerate(tokens):
        if first["mark"] == ";" or (count and first[0].strip().lower() == "end"):
            continue
        if count and first["mark"] != "(":
            raise at_position(text, first.start(), f"{show(first[0])} starts no tree")
        yield one_tree(text, chain([first], tokens))
