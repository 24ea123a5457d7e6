"""The own-tree page reads its own links, and must read them as the package does."""

import json
from random import Random
from urllib.parse import parse_qs

from scripts import in_node

from passbuck.cli.own_tree import MAX_FILE, MAX_VERTICES, for_board
from tools.site.pages.own_tree import NOTATIONS


# Names that some notation, or some header, gives a meaning to.
TELLING = """source target from to parent child id name graph digraph tree p e pp In Out
and Creator flowchart TD nan NA inf None 0 1 2 3 10 007 1e5 _ é ² 中 A B a b v1"""
WORDS = TELLING.split()
ODD = ["a b", " a", "", '"', "\\", "'", "\\[Alpha]", "(*", "a - b", "<->", "#", "{"]
ODD += ["a: b", "a\nb", "\t", ",", ";", "-1", "1.5", "😀", "<b>", "&root=x", "+", "%41"]


def shape(graph):
    names = graph["names"]
    edges = {frozenset(names[v] for v in edge) for edge in graph["edges"]}
    return set(names), edges, names[graph["root"]]


def some_tree(rng):
    pool = rng.choice([WORDS, WORDS + ODD])
    names = rng.sample(pool, rng.choice([1, 2, 3, 3, 4, 8]))
    edges = [rng.sample([v, rng.randrange(v)], 2) for v in range(1, len(names))]
    rng.shuffle(edges)
    root = rng.choice([v for v, name in enumerate(names) if name] or [0])
    return {"names": names, "edges": edges, "root": root}


def test_the_page_and_the_package_read_a_link_alike():
    rng = Random(1)
    trees = [some_tree(rng) for _ in range(600)]
    there_and_back = """(tree) => {
      const link = Entries.link(Entries.ofGraph(tree));
      return [link, Answers.known(Entries.ofLink(link))];
    }"""
    for tree, (link, ours) in zip(trees, in_node(there_and_back, trees), strict=True):
        boxes = parse_qs(link[1:], keep_blank_values=True)
        assert list(boxes) == ["tree", "root", "format"]
        theirs = json.loads(for_board(*(value for (value,) in boxes.values())))
        assert shape(ours["graph"]) == shape(theirs) == shape(tree), link
        assert ours["graph"]["chips"] == theirs["chips"]
        del ours["figures"]["root"], theirs["figures"]["root"]
        assert ours["figures"] == theirs["figures"]


def test_the_page_reads_nothing_else():
    texts = ["A-B", "a - b - c", "a - b, a - c", "a - b\nb - a", "a - a", "a - b c"]
    texts += ["a - b\nc - d", "a - b\nb - c\nc - a\nd - e", '{"a" <-> "b"}', "a", ""]
    texts += ['{"a b" <-> "c"} x', "# a - b", *NOTATIONS.values()]
    assert in_node("Notation.read", texts) == [None] * len(texts)
    assert in_node("() => Answers.MOST", [0]) == [MAX_VERTICES]
    assert in_node("() => Files.MOST", [0]) == [MAX_FILE]


def test_no_beginning_of_a_text_is_answered_as_something_else():
    texts = ["A-B, A-C, C-D", "Ann - Bob, Ann - Cy", "A -> B -> C\nA -> D", "A-B A-C"]
    texts += [
        "A B, A C, C D",
        "A: B, C\nB: D",
        "oak ash\noak elm",
        "[(1, 2), (1, 3)]",
        "a,b\na,c",
    ]
    held_back = "(text) => Typing.isUnfinished(text, text.split('\\n').at(-1))"
    for text in [*texts, *NOTATIONS.values()]:
        final = json.loads(for_board(text, "", ""))["names"]
        typed = [text[: i + 1] for i in range(len(text))]
        held = in_node(held_back, typed)
        assert not held[-1], text
        for start in (start for start, waits in zip(typed, held) if not waits):
            names = json.loads(for_board(start, "", "")).get("names", [])
            strays = [v for v in names if not any(w.startswith(v) for w in final)]
            # Until its own name is typed, the top of a Newick tree has a stand-in.
            assert strays in ([], ["node1"]), start
