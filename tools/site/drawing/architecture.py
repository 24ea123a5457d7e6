"""The figure of the package's folders, drawn by Graphviz."""

from pygraphviz import AGraph

from tools.site.drawing.ink import colours


def files() -> dict[str, str]:
    line, fill = colours()["line"], colours()["vertex"]
    graph = AGraph(
        string=f"""digraph {{
  bgcolor=transparent ranksep=0.3
  node [label="\\N" fontname=Helvetica fontsize=12 shape=box color="{line}"]
  node [style="filled,rounded" fillcolor="{fill}" height=0.4]
  edge [color="{line}" arrowsize=0.6 penwidth=1.3]
  paper [label="the paper's four modules"] common [label="common, errors"]
  paper, witnesses, chains, solver [penwidth=4]
  cli -> reading, showing; showing -> witnesses, solver
  chains -> witnesses -> paper
  reading, paper, solver -> common
}}"""
    )
    return {"architecture": graph.draw(format="svg", prog="dot").decode()}
