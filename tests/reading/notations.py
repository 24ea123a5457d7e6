"""Write a rooted tree in each notation that is read, and in each that is refused.

A writer takes a NetworkX tree with edges from parent to child. Its vertices are 0..n-1
or 1..n if the notation numbers them itself.
"""

import json
from io import BytesIO

import networkx as nx
import numpy as np


def top(tree):
    return next(v for v in tree if not tree.in_degree(v))


def each(form, between):
    return lambda tree: between.join(form.format(*edge) for edge in tree.edges)


def lists(mark, between):
    return lambda t: "\n".join(f"{v}{mark}{between.join(t[v])}" for v in t if t[v])


def outline(indent, bullet=""):
    def write(tree):
        depth = nx.shortest_path_length(tree, top(tree))
        order = nx.dfs_preorder_nodes(tree, top(tree))
        return "\n".join(indent * depth[v] + bullet + v for v in order)

    return write


def parent_table(header, mark):
    def write(tree):
        rows = (f"{v},{next(tree.predecessors(v), mark)}" for v in tree)
        return "\n".join([header, *rows])

    return write


def chains(tree):
    leaves = (v for v in tree if not tree[v])
    return "\n".join(" -> ".join(nx.shortest_path(tree, top(tree), v)) for v in leaves)


def frame(tree):
    """The cells of pandas' adjacency frame, with its titles and its index."""
    both_ways = tree.to_undirected()
    rows = [[v, *(str(int(w in both_ways[v])) for w in tree)] for v in tree]
    return [["", *tree], *rows]


def labelled_matrix(tree):
    return "".join(",".join(row) + "\n" for row in frame(tree))


def matrix_with_a_header(tree):
    return "".join(";".join(row[1:]) + "\n" for row in frame(tree))


def printed_frame(tree):
    widths = list(map(len, tree))
    return "\n".join(
        "  ".join([name.ljust(max(widths)), *map(str.rjust, cells, widths)])
        for name, *cells in frame(tree)
    )


def matrix(tree, both_ways=True):
    graph = tree.to_undirected() if both_ways else tree
    return nx.to_numpy_array(graph, sorted(tree, key=int), dtype=int)


def saved(write, thing, **options):
    write(stream := BytesIO(), thing, **options)
    return stream.getvalue().decode()


def parents(tree, mark):
    return [next(map(int, tree.predecessors(v)), mark) for v in sorted(tree, key=int)]


def lines(generate):
    return lambda tree: "\n".join(generate(tree.to_undirected()))


def numeric(tree):
    return [(int(a), int(b)) for a, b in tree.edges]


NAMED = {
    "spaces": each("{} {}", "\n"),
    "csv": each("{},{}", "\n"),
    "weights": each("{} {} 2.5", "\n"),
    "hyphens": each("{}-{}", ", "),
    "hyphens on lines": each("{}-{}", "\n"),
    "hyphens between spaces": each("{}-{}", " "),
    "dashes": each("{} — {}", "; "),
    "double dashes": each("{} -- {};", "\n"),
    "arrows": each("{}->{}", ","),
    "real arrows": each("{1} ← {0}", "\n"),
    "bulleted arrows": each("- {} => {}", "\n"),
    "chains": chains,
    "round pairs": each("({}, {})", ", "),
    "pairs on lines": each("({},{})", "\n"),
    "square pairs": each("[{}, {}]", "; "),
    "braced pairs": each("{{{}, {}}}", ", "),
    "colons and commas": lists(": ", ", "),
    "colons and spaces": lists(": ", " "),
    "outline": outline("  "),
    "tabbed outline": outline("\t"),
    "bullets": outline("    ", "* "),
    "drawn outline": lambda t: "\n".join(nx.generate_network_text(t)),
    "adjacency list": lambda t: saved(lambda f, g: nx.write_adjlist(g, f), t),
    "both ways": lambda t: "\n".join(" ".join([v, *nx.all_neighbors(t, v)]) for v in t),
    "labelled matrix": labelled_matrix,
    "printed frame": printed_frame,
    "matrix with a header": matrix_with_a_header,
    **{
        f"parent {mark}": parent_table("id,parent_id", mark)
        for mark in ("", "NULL", "None", "-", "NA", "-1", "\\N")
    },
    "edge view": lambda t: f">>> G.edges\n{t.edges!r}",
    "data view": lambda t: f"```python\n{t.edges(data=True)!r}\n```",
    "dictionary": lambda t: str(nx.to_dict_of_lists(t)),
    "dictionaries": lambda t: str(nx.to_dict_of_dicts(t)),
    "sage": lambda t: f"sage: G.edges()\n{[(a, b, None) for a, b in t.edges]}",
    "strings in NumPy": lambda t: repr(np.array(t.edges)),
    "mathematica": lambda t: "Out[1]= {" + each("{} <-> {}", ", ")(t) + "}",
    "graphml": lines(nx.generate_graphml),
    "gml": lines(nx.generate_gml),
}
FROM_0 = {
    "bare matrix": lambda t: saved(np.savetxt, matrix(t)),
    "one-way matrix": lambda t: saved(
        np.savetxt, matrix(t, False), fmt="%d", delimiter=","
    ),
    "printed matrix": lambda t: str(matrix(t)),
    "matrix repr": lambda t: repr(matrix(t).astype(float)),
    "printed edges": lambda t: str(np.array(numeric(t))),
    "NumPy scalars": lambda t: str([tuple(edge) for edge in np.array(numeric(t))]),
    "parents": lambda t: str(parents(t, -1)),
    "parents with None": lambda t: f"In [1]: p\nOut[1]: {parents(t, None)}",
    "sparse6": lambda t: nx.to_sparse6_bytes(nx.Graph(numeric(t))).decode(),
}
FROM_1 = {
    "braced matrix": lambda t: (
        str(matrix(t).tolist()).replace("[", "{").replace("]", "}")
    ),
    "the paper's array": lambda t: str(tuple(parents(t, 0))),
    "array on a line": lambda t: " ".join(map(str, parents(t, 0))),
    "parent 0": parent_table("id,parent_id", 0),
}


def counted(tree):
    return f"{len(tree)} {len(tree) - 1}"


def by_number(tree):
    return sorted(tree, key=int)


def swc(tree):
    tree = nx.relabel_nodes(
        tree, {v: str(i) for i, v in enumerate(nx.bfs_tree(tree, top(tree)), 1)}
    )
    return "\n".join(f"{v} 3 0.5 1 2 1 {p}" for v, p in enumerate(parents(tree, -1), 1))


def chances(tree):
    steps = matrix(tree) + np.eye(len(tree))
    return saved(np.savetxt, steps / steps.sum(axis=1, keepdims=True), fmt="%.3f")


EDGES = each("{} {}", "\n")
# By the name that the refusal must give. Vertices are 1..n.
REFUSED = {
    "DOT": lambda t: "graph {\n" + each("{} -- {}", "\n")(t) + "\n}",
    "Pajek": lines(nx.generate_pajek),
    "GEXF": lines(nx.generate_gexf),
    "Matrix Market": lambda t: (
        f"%%MatrixMarket matrix coordinate pattern\n{len(t)} {counted(t)}\n{EDGES(t)}"
    ),
    "DIMACS": lambda t: f"p edge {counted(t)}\n" + each("e {} {}", "\n")(t),
    "METIS": lambda t: "\n".join(
        [counted(t), *(" ".join(nx.all_neighbors(t, v)) for v in by_number(t))]
    ),
    "SIF": each("{}\tbinds\t{}", "\n"),
    "SWC": swc,
    "TGF": lambda t: "".join(f"{v} vertex {v}\n" for v in t) + "#\n" + EDGES(t),
    "LGL": lambda t: "".join(f"# {v}\n" + "\n".join(t[v]) + "\n" for v in t if t[v]),
    "JSON": lambda t: json.dumps(nx.tree_data(t, top(t)), indent=1),
    "NEXUS": lambda t: "#Nexus\nbegin trees;\ntree t = (1,2);\nend;",
    "transition probabilities": chances,
}
