"""Each refusal of a format is followed to the letter, and leads to the right answer."""

import json
import shlex
import subprocess
import sys
from pathlib import Path
from shutil import which

import networkx as nx
import pytest
from foreign_files import BY_COMMAND, BY_HAND, CSV, EDGES, NUMBERS, SQUARE, WORDS, each

from passbuck.cli import main
from passbuck.reading.foreign import FOREIGN


# By the paper's rules: the leaf has the period 2, and the fork the period 6.
CHIPS = ["6", "3", "2", "1", "1"]
# A file, the advice, the command, and what nauty 2.8 printed.
BY_NAUTY = [
    ("&DW?@A?\n", "convert it with nauty's underlyingg", "underlyingg", ":DaIj\n"),
    (":DaIj\n;\n", "use nauty's copyg -s on it", "copyg -s", ":DaIj\n:DaIj\n"),
]
LISTING = (
    "\nGraph 1, order 5.\n  0 : 1 2;\n  1 : 0;\n  2 : 0 3 4;\n  3 : 2;\n  4 : 2;\n"
)
FROM_0 = ["0", "1", "2", "3", "4"]


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def advice(capsys):
    def refused(name, text):
        Path(name).write_text(text, "utf-8")
        assert main(["solve", name]) == 1
        return capsys.readouterr().err.rstrip().partition("does not read; ")[2]

    return refused


@pytest.fixture
def check(capsys):
    def solved(name, vertices, *options):
        status = main(["solve", name, "--root", vertices[0], "--format=json", *options])
        out, err = capsys.readouterr()
        assert status == 0, err
        rows = json.loads(out.splitlines()[0])["vertices"]
        assert {r["vertex"]: r["chips"] for r in rows} == dict(zip(vertices, CHIPS))

    return solved


@pytest.mark.parametrize("name", BY_COMMAND)
def test_a_command(advice, check, name):
    text, vertices = BY_COMMAND[name]
    command = advice(name, text).partition("): python")[2]
    command = shlex.quote(sys.executable) + command.replace("FILE", name)
    subprocess.run(command, shell=True, check=True, stdin=subprocess.DEVNULL)
    check("new.graphml", vertices)


@pytest.mark.parametrize("name", BY_HAND)
def test_an_edit_or_an_option(advice, check, name):
    before, way_out, after = BY_HAND[name]
    assert advice(name, before) == way_out
    Path(name).write_text(after, "utf-8")
    options = way_out.partition("give ")[2].split(", ")[0].split()
    check(name, WORDS if name.endswith(".sif") else NUMBERS, *options)


@pytest.mark.parametrize("before, way_out, command, after", BY_NAUTY)
def test_a_program_of_nauty(advice, check, before, way_out, command, after):
    """Where nauty is installed, as it is in CI, it remakes the recorded output."""
    assert advice("graphs", before) == way_out
    program, *options = command.split()
    if found := which(program) or which(f"nauty-{program}"):
        assert subprocess.check_output([found, *options, "graphs"], text=True) == after
    Path("graphs").write_text(after)
    check("graphs", FROM_0)


def test_a_listing_from_showg(advice, check):
    assert advice("graphs", LISTING) == "give the graph6 itself"
    Path("graphs").write_text("DpG\n")
    check("graphs", FROM_0)


def test_a_multiline_adjacency_list(capsys, check):
    nx.write_multiline_adjlist(nx.Graph(EDGES), "tree.adjlist")
    assert main(["solve", "tree.adjlist"]) == 1
    assert capsys.readouterr().err.endswith("; write two names on each line\n")
    Path("tree.adjlist").write_text(each("{} {}"))
    check("tree.adjlist", NUMBERS)


def test_newick_with_a_hybrid(advice, check):
    """Vertex 3 hangs from 1 twice, and a repeated edge counts once."""
    assert advice("net.nwk", "(2,(4,5)3#H1,3#H1)1;") == "list its edges"
    Path("net.nwk").write_text(CSV)
    check("net.nwk", NUMBERS)


def test_a_matrix_of_transition_probabilities(capsys, check):
    rows = SQUARE / SQUARE.sum(axis=1, keepdims=True)
    Path("walk.csv").write_text(each("{},{},{},{},{}", rows.tolist()))
    assert main(["solve", "walk.csv"]) == 1
    assert "; give --input-format matrix to take it" in capsys.readouterr().err
    check("walk.csv", FROM_0, "--input-format", "matrix")


def test_every_row_of_the_table_is_followed():
    texts = [text for text, *_ in [*BY_COMMAND.values(), *BY_HAND.values(), *BY_NAUTY]]
    taken = {next(row for row in FOREIGN if row.fits(t)) for t in [*texts, LISTING]}
    assert taken == set(FOREIGN)
