"""One tree, in the forms in which other programs write it.

Its edges are 1-2, 1-3, 3-4 and 3-5. Where a form has names, they are those of NAMES.
"""

import json

import networkx as nx

from passbuck import to_dot


EDGES = [(1, 2), (1, 3), (3, 4), (3, 5)]
NUMBERS = ["1", "2", "3", "4", "5"]
NAMES = ["Zoë", "Li, Al", "#3", "New York", "O'Hara"]
NAMED = [(NAMES[a - 1], NAMES[b - 1]) for a, b in EDGES]
WORDS = ["hub", "ann", "bo", "cy", "di"]
WORDED = [(WORDS[a - 1], WORDS[b - 1]) for a, b in EDGES]


def each(line, edges=EDGES):
    return "".join(line.format(*edge) + "\n" for edge in edges)


def each_vertex(line):
    return each(line, enumerate(NAMES, start=1))


def gephi(namespace, version):
    node = (
        '<node id="{}" label="{}"><attvalues><attvalue for="class" value="0"/>'
        '</attvalues><viz:size value="10.0"/><viz:position x="1.5" y="-2.5"/>'
        '<viz:color r="0" g="0" b="0"/></node>'
    )
    return f"""<?xml version='1.0' encoding='UTF-8'?>
<gexf xmlns="{namespace}" version="{version}" xmlns:viz="{namespace}/viz">
<meta lastmodifieddate="2026-01-01"><creator>Gephi</creator><description/></meta>
<graph defaultedgetype="undirected" mode="static">
<attributes class="node" mode="static">
<attribute id="class" title="Modularity Class" type="integer"/></attributes>
<nodes>{each_vertex(node)}</nodes>
<edges>{each('<edge id="{1}" source="{0}" target="{1}" weight="2.0"/>')}</edges>
</graph></gexf>"""


def node_link(key):
    tree = nx.Graph(NAMED, title={"nested": True})
    return json.dumps(nx.node_link_data(tree, edges=key), ensure_ascii=False)


def matrix_market(kind, counts, entries):
    return f"%%MatrixMarket matrix {kind}\n% A comment\n{counts}\n{entries}"


LINKS = [{"source": a, "target": b, "value": [1]} for a, b in NAMED]
CYTOSCAPE = {
    "format_version": "1.0",
    "generated_by": "cytoscape-3.10.0",
    "data": {"name": "tree"},
    "elements": {
        "nodes": [{"data": {"id": v}, "position": {"x": 0, "y": 0}} for v in NUMBERS],
        "edges": [{"data": {"source": str(a), "target": str(b)}} for a, b in EDGES],
    },
}
SQUARE = nx.to_numpy_array(nx.Graph(EDGES), dtype=int)

# Each file that a command converts: its text, and the new names of vertices 1 to 5.
BY_COMMAND = {
    "styled.dot": (
        "digraph G {\nrankdir=LR; node [shape=box]; edge [color=red]\n"
        + each('"{}" -> "{}" [label=x];', NAMED)
        + "}\n",
        NAMES,
    ),
    "grouped.gv": (
        "strict graph { 1:n -- {2 3}; subgraph cluster_a { 3 -- {4 5} } }",
        NUMBERS,
    ),
    "ours.dot": (to_dot(EDGES, 1), ["v0", "v1", "v2", "v3", "v4"]),
    "pajek.net": (
        "*Vertices 5\n"
        + each_vertex('{} "{}" 0.1000 0.5000 0.5000')
        + "*Arcs\n1 2 1\n*Edges\n"
        + each("{} {} 1", EDGES[1:]),
        NAMES,
    ),
    "networkx.net": ("\n".join(nx.generate_pajek(nx.Graph(WORDED))), WORDS),
    "gephi-0.8.gexf": (gephi("http://www.gexf.net/1.2draft", "1.2"), NUMBERS),
    "gephi-0.9.gexf": (gephi("http://www.gexf.net/1.3", "1.3"), NUMBERS),
    "gephi-0.10.gexf": (gephi("http://gexf.net/1.3", "1.3"), NUMBERS),
    "networkx.gexf": ("\n".join(nx.generate_gexf(nx.Graph(NAMED))), NAMES),
    "pattern.mtx": (
        matrix_market("coordinate pattern symmetric", "5 5 4", each("{1} {0}")),
        NUMBERS,
    ),
    "dense.mtx": (
        matrix_market("array integer general", "5 5", each("{}", zip(SQUARE.flat))),
        NUMBERS,
    ),
    "networkx-3.4.json": (node_link("links"), NAMES),
    "networkx-3.6.json": (node_link("edges"), NAMES),
    "d3.json": (
        json.dumps({"nodes": [{"id": v} for v in NAMES], "links": LINKS}),
        NAMES,
    ),
    "records.json": (json.dumps(LINKS), NAMES),
    "cytoscape.cyjs": (json.dumps(CYTOSCAPE), NUMBERS),
}

SWC = "1 1 0 0 0 1.5 -1\n" + each("{1} 3 {1}.5 {0}.25 0 0.5 {0}")
WOLFRAM = "{" + ", ".join(f"UndirectedEdge[{a}, {b}]" for a, b in EDGES) + "}"
CSV = each("{},{}")
AS_CSV = "write the graph as CSV, with the two ends of an edge on each row"
SIF = each("{}\tpp\t{}", WORDED)

# Each file that is mended by hand: its text, its advice, and the mended text.
BY_HAND = {
    "chart.mmd": (
        "flowchart TD\n" + each("    {}[From] -->|to| {}(There)"),
        "keep only its edges, with no labels, as A -> B",
        each("{} -> {}"),
    ),
    "mindmap.mmd": (
        "mindmap\n  root((1))\n    2\n    3\n      4\n      5\n",
        "keep only the indented names",
        "  1\n    2\n    3\n      4\n      5\n",
    ),
    "lists.net": (
        "*Vertices 5\n" + each_vertex('{} "{}"') + "*Edgeslist\n1 2 3\n3 4 5\n",
        "keep only the lines below *Edgeslist and *Arcslist, and give "
        "--input-format adjacency",
        "1 2 3\n3 4 5\n",
    ),
    "igraph.net": (
        "*Vertices 5\n*Edges\n" + each("{} {}"),
        "keep only the two ends of each edge, as 1 2",
        each("{} {}"),
    ),
    **{
        f"{name}.net": (
            "*Vertices 5\n" + labels + "*Edges\n" + each("{} {}") + more,
            "keep only the two ends of each edge, as 1 2",
            each("{} {}"),
        )
        for name, labels, more in [
            ("twins", each("{} Smith", zip(NUMBERS)), ""),
            ("one-label", "1 Ann\n", ""),
            ("open-quote", each_vertex("{} {}"), ""),
            ("project", each_vertex('{} "{}"'), "*Partition p\n*Vertices 5\n1\n"),
        ]
    },
    "hierarchy.gexf": (
        '<gexf><graph><nodes><node id="1"/>'
        + each('<node id="{1}" pid="{0}"/>')
        + "</nodes></graph></gexf>",
        AS_CSV,
        CSV,
    ),
    "d3-by-place.json": (
        json.dumps(
            {
                "nodes": [{"id": v} for v in range(1, 6)],
                "links": [{"source": a - 1, "target": b - 1} for a, b in EDGES],
            }
        ),
        AS_CSV,
        CSV,
    ),
    "null.json": (json.dumps([*LINKS, {"source": None, "target": "Zoë"}]), AS_CSV, CSV),
    "oblong.mtx": (
        matrix_market("coordinate pattern general", "3 5 4", each("{} {}")),
        "it is not square, so write the graph as CSV, with the two ends of an edge on "
        "each row",
        CSV,
    ),
    "colouring.col": (
        "c A comment\np edge 5 4\n" + each("e {} {}"),
        "keep only the two ends of each edge, as 1 2",
        each("{} {}"),
    ),
    "weighted.graph": (
        "% A comment\n5 4 001\n2 4 3 5\n1 4\n1 5 4 2 5 1\n3 2\n3 1\n",
        "drop its comments, its line of counts and any weights, and start each line "
        "that is left with its number and a colon, as 1: 2 3",
        "1: 2 3\n2: 1\n3: 1 4 5\n4: 3\n5: 3\n",
    ),
    "neuron.swc": (
        "# A comment\n" + SWC,
        "put the header 'id type x y z r parent' over it",
        "id type x y z r parent\n# A comment\n" + SWC,
    ),
    "yed.tgf": (
        each_vertex("{} {}") + "#\n" + each("{} {} leads to"),
        "keep only the two ends of each edge below the #, as 1 2",
        each("{} {}"),
    ),
    "weighted.lgl": (
        "# 1\n2 0.5\n3 1.5\n# 3\n4 2.5\n5 0.5\n",
        "write each block on one line, with no weights, as A: B, C",
        "1: 2, 3\n3: 4, 5\n",
    ),
    "cytoscape.sif": (SIF, "give --columns 1,3, if each line has one edge", SIF),
    "nested.json": (json.dumps(nx.tree_data(nx.DiGraph(EDGES), 1)), AS_CSV, CSV),
    "figtree.nex": (
        "#NEXUS\nbegin trees;\n\ttree t = [&R] (2:1.0,(4:1.0,5:1.0)3:1.0)1;\nend;\n",
        "export its trees as Newick",
        "(2:1.0,(4:1.0,5:1.0)3:1.0)1;\n",
    ),
    "mathematica.csv": (
        f'"{WOLFRAM[1:-1]}"'.replace("], ", ']"\n"'),
        "remove the quotes",
        WOLFRAM[1:-1].replace("], ", "]\n"),
    ),
    "saved.html": (
        f"<!DOCTYPE html>\n<title>A tree</title>\n<pre>{CSV}</pre>",
        "copy the graph from it into a text file",
        CSV,
    ),
    "links.txt": (
        "http://127.0.0.1/try/#tree=1+-+2%0A1+-+3%0A3+-+4%0A3+-+5&root=1&format=\n"
        "http://127.0.0.1/try/#tree=1+-+2%0A1+-+3&root=1&format=\n",
        "open it in a browser's address bar",
        "1 - 2\n1 - 3\n3 - 4\n3 - 5",
    ),
    "phylo.xml": (
        '<?xml version="1.0"?>\n<phyloxml><phylogeny rooted="true"/></phyloxml>',
        "export it as GraphML or as a list of edges",
        "\n".join(nx.generate_graphml(nx.Graph(EDGES))),
    ),
}
