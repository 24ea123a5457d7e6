"""Each notation is read, and none is taken for another in silence."""

import gzip
import io
import subprocess
import sys
from contextlib import suppress

import networkx as nx
import pytest
from graphs import edge_set, load, trees
from hypothesis import given, settings
from hypothesis import strategies as st
from notations import FROM_0, FROM_1, NAMED, REFUSED

from passbuck import GraphError, ReadError, read_all
from passbuck.reading.parsing import find_root
from passbuck.reading.recognition import FORMATS


LABELS = [
    "0123456789",
    [str(v) for v in range(1, 11)],
    "ABCDEFGHIJ",
    ["oak", "ash", "elm", "fir", "Zoë", "yew", "v_1", "box", "樹", "bay"],
]


def directed(tree, labels):
    edges, root = tree
    return nx.relabel_nodes(nx.bfs_tree(nx.Graph(edges), root), lambda v: labels[v - 1])


def written(tree, labels):
    for writers, names in [(NAMED, labels), (FROM_0, LABELS[0]), (FROM_1, LABELS[1])]:
        graph = directed(tree, names)
        for notation, write in writers.items():
            yield notation, write(graph), graph


@settings(max_examples=12)
@given(trees(4, 10), st.sampled_from(LABELS))
def test_each_notation_reads_back(tree, labels):
    for notation, text, graph in written(tree, labels):
        if notation == "sparse6":
            assert nx.is_isomorphic(nx.Graph(load(text).edges), nx.Graph(graph))
            continue
        got = load(text)
        assert edge_set(got.edges) == edge_set(graph.edges), (notation, text)
        assert set(got.nodes) == set(graph), (notation, text)
        assert got.root in (None, next(iter(graph))), (notation, text)
        assert got.root or not ("outline" in notation or "parent" in notation)


@settings(max_examples=12)
@given(trees(2, 5), st.sampled_from(LABELS), st.sampled_from([".txt", ".csv", ".tsv"]))
def test_no_text_is_another_graph_without_a_word(tree, labels, suffix):
    """Small trees have the least evidence, and an extension may mislead."""
    texts = list(written(tree, labels))
    numbered = directed(tree, LABELS[1])
    texts += [(name, write(numbered), numbered) for name, write in REFUSED.items()]
    for notation, text, graph in texts:
        stream = io.StringIO(text)
        stream.name = "mine" + suffix
        try:
            got = next(read_all(stream))
        except ReadError as error:  # It must name the format, or the option for it.
            cause = notation if notation in REFUSED else "--input-format"
            assert cause in str(error), (notation, text)
        else:
            right = nx.is_isomorphic(nx.Graph(got.edges), nx.Graph(graph))
            assert right or "--" in str(got.notes), (notation, text)


@settings(max_examples=12)
@given(trees(4, 10))
def test_other_formats_are_refused_by_name(tree):
    for name, write in REFUSED.items():
        with pytest.raises(ReadError, match=f"this is .*{name}.*; "):
            load(write(directed(tree, LABELS[1])))


def pairs(text):
    return edge_set(edge.split("~") for edge in text.split("|"))


@pytest.mark.parametrize(
    "text, edges",
    [
        (
            "Saint-Denis -> Pont-Aven -> New York",
            "Saint-Denis~Pont-Aven|Pont-Aven~New York",
        ),
        ("a-1 a-2\na-2 a-3", "a-1~a-2|a-2~a-3"),
        ("2020-01,2020-02\n2020-02,2020-03", "2020-01~2020-02|2020-02~2020-03"),
        ("a-1 a-2 5\na-2 a-3 5", "a-1~a-2|a-2~a-3"),
        ("X - a,X - b\nX - a,X - c", "X - a~X - b|X - a~X - c"),
        ("source target\n1.0.0.1 1.0.0.2", "1.0.0.1~1.0.0.2"),
        ("child,parent,w\n1,2,2\n1,3,4", "1~2|1~3"),
        ("A-B, A-C and C-D", "A~B|A~C|C~D"),
        ("1. A-B\n2. A -> C", "A~B|A~C"),
        ("V = {A,B,C}\nE = {(A,B),(A,C)}", "A~B|A~C"),
        ("Vertices: A, B, C\nEdges: A-B, A-C", "A~B|A~C"),
        ("Node 1: 2, 3\nNode 2: 1\nNode 3: 1", "1~2|1~3"),
        ("[('A', None), ('B', 'A')]", "A~B"),
        ("[('A', 'None'), ('B', 'A')]", "A~B|A~None"),
        ("{0: -1, 1: 0, 2: 0}", "0~1|0~2"),
        ("  (0, 1)\t1\n  (0, 2)\t1\n  (2, 3)\t1", "0~1|0~2|2~3"),
        ("defaultdict(<class 'list'>, {'A': ['B'],  # top\n 'B': ['C']})", "A~B|B~C"),
        (">>> G.nodes\nNodeView((0, 1))\n>>> G.edges\nEdgeView([(0, 1)])", "0~1"),
        (".\n├── a\n└── b\n    └── c\n\n1 directory, 2 files", ".~a|.~b|b~c"),
        ("| id | parent |\n|---|---|\n| 1 | |\n| 2 | 1 |", "1~2"),
        ("Book\n  Part 1\n  Part 2", "Book~Part 1|Book~Part 2"),
        ("•\tA\n\to\tB\n\to\tC", "A~B|A~C"),
        ("A: 0 1 1\nB: 1 0 0\nC: 1 0 0", "A~B|A~C"),
        ("3\n0 1 1\n1 0 0\n1 0 0", "0~1|0~2"),
        ("-1\n0\n0", "0~1|0~2"),
        ("root n-1\nroot n-2", "root~n-1|root~n-2"),
        ("Mary-Jane Bob\nMary-Jane Cy", "Mary-Jane~Bob|Mary-Jane~Cy"),
        ("Jean-Luc,Anne-Marie", "Jean-Luc~Anne-Marie"),
        ("GO:1,GO:2\nGO:1,GO:3", "GO:1~GO:2|GO:1~GO:3"),
        ("A -> B 3\nA -> C 4", "A~B|A~C"),
        ("A-B: 3\nA-C: 4", "A~B|A~C"),
        ("A B, A C", "A~B|A~C"),
        ("edges = {1-2, 1-3}", "1~2|1~3"),
        ('"a, b" -> c; c -> d', "a, b~c|c~d"),
        ("(New York, Troy), (Troy, Saint-Denis)", "New York~Troy|Troy~Saint-Denis"),
        ("((1, 2), (1, 3))", "1~2|1~3"),
        ("USA: New York\nNew York: Bronx", "USA~New York|New York~Bronx"),
        ("A -> B, C\nC -> D", "A~B|A~C|C~D"),
        ("Room 1\n  Room 2\n    Room 3", "Room 1~Room 2|Room 2~Room 3"),
        ("1. A\n  1.1 B\n  1.10 C", "A~B|A~C"),
        ("  1  2\n  1 10\n 10 11", "1~2|1~10|10~11"),
        ("1 2 3\n2 3 4\n3 4 5", "1~2|2~3|3~4"),
        ("0 1\n2 0", "0~1|0~2"),
        ("1 2 1 99\n2 3 1 98\n3 4 1 97\n4 5 1 96", "1~2|2~3|3~4|4~5"),
        ("0 1 2 3\n1 4 5\n2 6", "0~1|0~2|0~3|1~4|1~5|2~6"),
        (",A,B,C\nC,1,,\nA,,1,1\nB,1,,", "A~B|A~C"),
        ('"","V1","V2","V3"\n"1",0,1,1\n"2",1,0,0\n"3",1,0,0', "1~2|1~3"),
        ("0,2,1,0\n2,0,0,0\n1,0,0,3\n0,0,3,0", "0~1|0~2|2~3"),
        ("id,name,parent\n1,A,\n2,B,A\n3,C,A", "A~B|A~C"),
        ("code,reports_to\nA,A\nB,A", "A~B"),
        ("id,parent\n1,\n2,1.0", "1~2"),
        ("parent,child\n0,1\n1,2", "0~1|1~2"),
        ("parent,child\nNA,US\nNA,CA", "NA~US|NA~CA"),
        ("id,parent\nnull,\nx,null", "null~x"),
        (">>> e = [(0, 1),\n...      (0, 2)]", "0~1|0~2"),
        ("In[1]:= t = {1 <-> 2};\nrestoration[t, 1]\nOut[2]= {{1, 2}, {2, 1}}", "1~2"),
        ("Graph[{a, b, c}, {Null, {{1, 2}, {1, 3}}}, {Foo -> 1}]", "a~b|a~c"),
        ("(a #1,b #1)c;", "c~a #1|c~b #1"),
    ],
)
def test_lookalikes(text, edges):
    assert edge_set(load(text).edges) == pairs(edges)


@pytest.mark.parametrize(
    "text, one, other",
    [
        ("A-B, C-D", "arrows", "edges"),
        ("(A,B);(A,C);", "newick", "pairs"),
        ("(2, 0);", "parents", "newick"),
        ("Hall -> Room 1\nHall -> Room 2", "arrows", "edges"),
        ("0 1 1\n2 0 -1", "edges", "parents"),
        ("1 2 -1", "parents", "edges"),
        ("HLA-A,HLA-B", "edges", "arrows"),
        ("Firm\n  Sales - East\n  Sales - West", "edges", "outline"),
    ],
)
def test_a_close_call_names_the_other_reading(text, one, other):
    got = next(read_all(io.StringIO(text)))
    assert got.format == one and f"--input-format {other}" in got.notes[0]
    rival = next(read_all(io.StringIO(text), input_format=other))
    assert edge_set(got.edges) != edge_set(rival.edges)


@pytest.mark.parametrize(
    "text, message",
    [
        ("A\n  B\nC\n  D", "line 3: an outline has one top"),
        ("A\n    B\n  C", "line 3: 'C' lines up with no line"),
        ("name,e,f\nA,1,0\nB,1,1\nC,0,1", "not square"),
        ("C,B,A,\n1,1,0,A\n0,0,1,B\n0,0,1,C", "adjacency matrix"),
        (",A,B\nA,0,oops\nB,1,0", "a square of numbers"),
        ("0 -> 1 -> 2\n1 -> 0\n2 -> 0", "chains or lists"),
        ("Firm\n- Sales - East\n- Sales - West", "or an outline"),
        ("5\n1 1 2 2", "parent array"),
        ('{"root": "A", "children": ["B"]}', "JSON"),
        ("e 1 2\ne 1 3\ne 3 4", "DIMACS"),
        ("id,parent", "no edges under it"),
        ("[[0 0 2]\n [1 2 3]]", "one pair a row"),
        ("(0, 0) (0, 1)\n(0, 0) (1, 0)", "names are tuples"),
        ("[(0, 1), (0, 2), ..., (5, 6)]", "cannot read"),
        ('{"A": {"B": {"D": {}}}}', "cannot read"),
        ('{"source": ["A"], "target": ["B"]}', "JSON"),
        ("[0, 0, 0, 2]", "write -1 for the root"),
        ("```\nA-B\n```\n```\nA-C\n```", "several code blocks"),
        ("(a,(b)x#1,(x#1,c));", "hybrids"),
        ("A_\nA_\n&AO\n", "line 3: this is digraph6"),
        (":~~??eHY?" + "?" * 10_000, "claims 10,"),
    ],
    ids=lambda value: value[:24],
)
def test_refusals(text, message):
    with pytest.raises(ReadError, match=message):
        list(read_all(io.StringIO(text)))


@pytest.mark.parametrize("text", ["A: B (3), C (4)", "parent,children\nA,B;C\nA,D"])
def test_a_name_that_looks_like_more_is_noted(text):
    assert "is read as one name" in str(load(text).notes)


@pytest.mark.parametrize(
    "text, note",
    [
        ("Root: A\nA: B, C", "'Root' is a vertex"),
        ("1;2\n0;1\n1;0", "--input-format matrix"),
    ],
)
def test_a_second_reading_is_noted(text, note):
    assert note in str(load(text).notes)


def graphml(*labels):
    nodes = (
        f'<node id="n{i}"><data key="k">{x}</data></node>' for i, x in enumerate(labels)
    )
    key = '<key id="k" for="node" attr.name="label" attr.type="int"/>'
    edge = '<edge source="n0" target="n1"><data key="unknown"/></edge>'
    return load(f"<graphml>{key}<graph>{''.join(nodes)}{edge}</graph></graphml>")


def test_labels_are_noted_and_can_name_the_root():
    graph = graphml("n1", "Ann", "Bo", "Bo")
    assert "'n0' is labelled 'n1'" in graph.notes[0]
    assert [find_root(graph, given) for given in ("n1", "Ann", " n0 ")] == [
        "n1",
        "n1",
        "n0",
    ]
    with pytest.raises(GraphError, match="several vertices are labelled 'Bo'"):
        find_root(graph, "Bo")


def test_gml_passes_over_what_it_does_not_use():
    odd = 'x -Inf y 1,5 r_i -3 note "say \\"hi\\" now" graphics [ fill "#f" a [ ] ]'
    nodes = f'node [ id -1 {odd} label "C:\\"\n] node [ id 2 ] node [ id 3 isGroup 1 ]'
    graph = load(f"graph [ {nodes} edge [ source -1 target 2 key 0 ] ]")
    assert (graph.nodes, graph.edges) == (["C:\\", "2"], [("C:\\", "2")])


def test_gzip_inside_gzip():
    data = b"a,b"
    for depth in range(1, 12):
        data = gzip.compress(data)
        assert depth != 3 or load(data).edges == [("a", "b")]
    with pytest.raises(ReadError, match="gzipped more than"):
        load(data)


@pytest.mark.parametrize(
    "start, unit, end, said",
    [
        ("", "Version 0\tVersion 1\n", "", "the vertices are 'Version 0', 'Version 1'"),
        ("(", ")", " ,", "line 1: cannot read '())"),
        ("{", '"\\', "", "line 1: cannot read '{"),
        ("a", " {'", "", "line 1: cannot read \"a {'"),
        ("graph [ x ", '"\\"a\\', "", "not valid GML"),
    ],
)
def test_long_repeats_get_their_answer(start, unit, end, said):
    """At this length, a pattern that backtracks would run for minutes."""
    text = start + unit * (100_000 // len(unit)) + end
    command = [sys.executable, "-m", "passbuck", "solve", "-"]
    done = subprocess.run(
        command, input=text, capture_output=True, text=True, timeout=60
    )
    assert said in done.stderr


PIECES = [*"()[]{},;:'\"#% \t\n\r=|\\01a²-→.", "->", "<->", "Graph[", "np.int64("]
PIECES += ["from", "to", "parent", "-1", ">>> ", "graph [", "node [", "id", "\n  "]
PIECES += ["Null", "0 1\n", "%%MatrixMarket\n", " Manager"]


@settings(max_examples=500)
@given(
    st.lists(st.sampled_from(PIECES), max_size=14).map("".join)
    | st.text()
    | st.binary(),
    st.none() | st.sampled_from(list(FORMATS)),
    st.sampled_from([None, True, False]),
)
def test_any_input_ends_in_a_graph_or_our_error(data, input_format, header):
    with suppress(ReadError):
        graph = load(data, input_format=input_format, header=header)
        assert len(set(graph.nodes)) == len(graph.nodes) > 0
        assert all(a != b and {a, b} <= set(graph.nodes) for a, b in graph.edges)
