"""Read an edge list in the Wolfram Language."""

import re
from collections.abc import Iterator

from passbuck.common.graph import Graph
from passbuck.errors import ReadError, show
from passbuck.reading.parsing import Options, at_position, finish


TOKEN = re.compile(
    r"""\(\*.*?(?:\*\)|\Z)|(?P<edge><?->|\\\[(?:\w+Edge|\w*Rule)\]|[\uf3d4↔])"""
    r"""|(?P<name>"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'"""
    r"""|-?\d++(?:\.\d++)?(?!\w)|[\w$]+)|(?P<other>\S)""",
    re.S,
)


class Tokens:
    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0
        self.found = [token for token in TOKEN.finditer(text) if token.lastgroup]
        self.words = ["<->" if token["edge"] else token[0] for token in self.found]
        self.spellings: dict[str, str] = {}

    def take(self, words: str) -> bool:
        """Move past these words, if they come next."""
        wanted = words.split()
        if matched := self.words[self.at : self.at + len(wanted)] == wanted:
            self.at += len(wanted)
        return matched

    def need(self, word: str) -> None:
        if not self.take(word):
            raise self.unexpected(show(word))

    def unexpected(self, wanted: str) -> ReadError:
        token = self.found[self.at] if self.at < len(self.found) else None
        where = token.start() if token else len(self.text.rstrip())
        found = show(token[0]) if token else "the end"
        return at_position(self.text, where, f"expected {wanted}, found {found}")

    def vertex(self) -> str:
        if self.at == len(self.found) or not (word := self.found[self.at]["name"]):
            raise self.unexpected("a vertex")
        name = (
            re.sub(r"""\\(["'\\])""", r"\1", word[1:-1]) if word[0] in "\"'" else word
        )
        if self.spellings.setdefault(name, word) != word:
            raise self.unexpected(f"one spelling of the vertex {show(name)}")
        self.at += 1
        return name


PAIRS = {"UndirectedEdge [": "]", "DirectedEdge [": "]", "{": "}", "(": ")", "[": "]"}


def item(tokens: Tokens, lone: bool) -> tuple[str, ...]:
    for opening, closing in PAIRS.items():
        if tokens.take(opening):
            a = tokens.vertex()
            tokens.need(",")
            b = tokens.vertex()
            tokens.need(closing)
            return a, b
    a = tokens.vertex()
    if tokens.take("<->"):
        return a, tokens.vertex()
    if not lone:
        raise tokens.unexpected("'<->'")
    return (a,)


def items(tokens: Tokens, lone: bool = False) -> list[tuple[str, ...]]:
    mapped = tokens.take("Map [ UndirectedEdge @ @ # & ,")
    tokens.take("UndirectedEdge @ @ @")
    closing = "]" if tokens.take("[") else "}"
    if closing == "}":
        tokens.need("{")
    found: list[tuple[str, ...]] = []
    while not (tokens.take(closing) or tokens.take(f", {closing}")):
        if found:
            tokens.need(",")
        found.append(item(tokens, lone))
    if mapped:
        tokens.need("]")
    return found


def graph_items(tokens: Tokens) -> list[tuple[str, ...]]:
    found = items(tokens, lone=True)
    if all(len(entry) == 1 for entry in found) and tokens.take(","):
        found += items(tokens)
    depth = 1 if tokens.take(",") else 0
    while depth and tokens.at < len(tokens.words):
        depth += {"[": 1, "]": -1}.get(tokens.words[tokens.at], 0)
        tokens.at += bool(depth)
    tokens.need("]")
    return found


def parse_wolfram(text: str, options: Options) -> Iterator[Graph]:
    tokens, root, notes = Tokens(text), None, []
    name = "".join(tokens.words[:1])
    if assigned := re.match(r"[\w$]+ (\[ \d+ \] )?(: )?=", " ".join(tokens.words[:6])):
        tokens.take(assigned[0])
    if tokens.take("Graph [") or tokens.take("TreeGraph ["):
        found = graph_items(tokens)
    elif "{" in tokens.words or tokens.words[tokens.at : tokens.at + 1] == ["["]:
        found = items(tokens)
    else:
        found = []
        while tokens.at < len(tokens.words):
            found.append(item(tokens, lone=False))
            tokens.take(",")
    tokens.take(";")
    if tokens.take(f"restoration [ {name} ,"):
        root = tokens.vertex()
        tokens.need("]")
        if not tokens.take(";") and tokens.at < len(tokens.words):
            tokens.spellings.clear()
            items(tokens)
            notes.append("skipped the list after restoration[...] as its output")
    if tokens.at < len(tokens.words):
        raise tokens.unexpected("the end")
    nodes = [entry[0] for entry in found if len(entry) == 1]
    edges = [(entry[0], entry[1]) for entry in found if len(entry) == 2]
    yield finish(nodes, edges, root, weighted="EdgeWeight" in tokens.words, notes=notes)
