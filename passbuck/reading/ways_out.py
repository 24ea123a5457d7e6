"""The commands that a refusal advises, each of which writes a graph as GraphML.

They keep only the names and the edges, since GraphML cannot hold every attribute of
the other formats. The user types the file's name, so none of it is put into a command.
"""

import json


def command(modules: str, edges: str, needs: str = "") -> str:
    """Advice that runs as it stands, in a Unix shell or at a Windows prompt."""
    script = (
        f"import {modules}, networkx as nx; "
        f"nx.write_graphml(nx.Graph({edges}), 'new.graphml')"
    )
    condition = f"with {needs} installed, " if needs else ""
    return f'{condition}this makes new.graphml of it: python -c "{script}" FILE'


def through(reader: str, needs: str = "") -> str:
    """The command for a format that NetworkX has a reader for."""
    return command("sys", f"nx.to_dict_of_lists(nx.{reader}(sys.argv[1]))", needs)


def from_json(to_list: list[str], to_ends: list[str]) -> str:
    """The command for JSON.

    The keys `to_list` lead to the list of edges. Within an edge, the keys `to_ends`
    lead to its source and its target.
    """
    edges, edge = ("".join(f"[{key!r}]" for key in keys) for keys in (to_list, to_ends))
    return command(
        "sys, json",
        f"(e{edge}['source'], e{edge}['target']) "
        f"for e in json.load(open(sys.argv[1], 'rb')){edges}",
    )


def has_edges(text: str, to_list: list[str], to_ends: list[str]) -> bool:
    """Whether the command of `from_json` would find an edge in this text."""
    try:
        found = json.loads(text)
        for key in [*to_list, 0, *to_ends]:
            found = found[key]
        return all(isinstance(found[end], str | int) for end in ("source", "target"))
    except (ValueError, LookupError, TypeError, RecursionError):
        return False


DOT = through("nx_agraph.read_dot", needs="pygraphviz")
PAJEK = through("read_pajek")
# NetworkX's own reader refuses some of the versions that Gephi writes.
GEXF = command(
    "sys, xml.etree.ElementTree as xml",
    "(e.get('source'), e.get('target')) "
    "for e in xml.parse(sys.argv[1]).findall('.//{*}edge')",
)
# SciPy counts the rows from 0, and the file from 1.
MATRIX_MARKET = command(
    "sys, scipy.io",
    "(a + 1, b + 1) for a, b in nx.Graph(scipy.io.mmread(sys.argv[1])).edges",
    needs="SciPy",
)
