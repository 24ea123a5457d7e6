import csv
import io
import json
import os
import re
import subprocess
import sys
from contextlib import redirect_stdout
from decimal import Decimal
from math import log10
from pathlib import Path
from unittest.mock import Mock

import pytest
from graphs import path
from sympy import fibonacci, lucas

import passbuck
from passbuck.cli import commands, main, terminal
from passbuck.cli.arguments import make_parser
from passbuck.showing import output


COMMAND = [sys.executable, "-m", "passbuck"]
TRIANGLE = "a b\nb c\nc a"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run a command, on a file `in.txt` if its text is given."""
    monkeypatch.chdir(tmp_path)

    def call(command, text=None):
        if text is not None:
            Path("in.txt").write_text(text, "utf-8")
        return main(command.split()), *capsys.readouterr()

    return call


def edge_list(edges):
    return "".join(f"{a} {b}\n" for a, b in edges)


def test_json_form(run):
    status, out, err = run("solve test1 --format json")
    assert (status, err, out.count("\n")) == (0, "", 1)
    assert out.startswith(
        '{"root": "8", "total": "212", "restoration_number": "91", "period": "303", '
        '"vertices": [{"vertex": "1", "chips": "13", "probability": "13/212"}, '
    )
    out = run("solve in.txt --root a --format json", TRIANGLE)[1]
    assert (json.loads(out)["period"], json.loads(out)["total"]) == (None, "4")


def test_root_overrides_the_files_own(run):
    out = run("solve in.txt --root A --format json", "(A,B)C;")[1]
    assert json.loads(out)["total"] == "8"


def test_long_numbers_are_cut_in_the_table(run):
    cut = run("solve in.txt --root 1", edge_list(path(10_400)))[1]
    assert "10,340 more vertices" in cut and "shortened" in cut and len(cut) < 10_000


def test_floats_keep_tiny_chances(run):
    out = run("solve in.txt --root 1 --float --format json", edge_list(path(1000)))[1]
    last = json.loads(out)["vertices"][-1]
    assert last["probability"] == 0
    assert last["log10"] == pytest.approx(-float(Decimal(int(fibonacci(2000))).log10()))


def test_floats_with_cycles_print_only_what_the_bound_supports(run):
    ring = edge_list([*path(100), (100, 1)])
    answer = json.loads(run("solve in.txt --root 1 --float --format json", ring)[1])
    bound = answer["error_bound"]
    assert 0 < bound < 1e-10
    for j, row in enumerate(answer["vertices"]):
        chance = (fibonacci(2 * j) + fibonacci(200 - 2 * j)) / (lucas(200) - 2)
        assert (
            0 <= row["probability"] == round(row["probability"], -round(log10(bound)))
        )
        assert abs(row["probability"] - chance) <= 2 * bound
        if row["probability"]:
            assert abs(row["log10"] - log10(chance)) < 10 * bound / chance
    assert answer["vertices"][50] == {"vertex": "51", "probability": 0, "log10": None}
    _, out, err = run("solve in.txt --root 1 --float --format csv")
    assert "\n51,0.0,,1\n" in out and str(bound) in err
    assert f"error bound         {bound}" in run("solve in.txt --root 1 --float")[1]


def test_the_abacus_and_its_trace(run):
    lines = run("abacus test1 --trace")[1].splitlines()
    assert sum(line.startswith("add") for line in lines) == 212
    assert sum(line.startswith("fire 8") for line in lines) == 91
    assert lines[-1].split() == ["8", "91", "91/212", "0.429245"]


@pytest.mark.parametrize(
    "command, text, message",
    [
        (
            "solve in.txt",
            "a b",
            "in.txt: give a root with --root; the vertices are 'a'",
        ),
        ("solve in.txt --root z", "a b", "in.txt: the root 'z' is not a vertex"),
        ("solve in.txt --root 1", "1 2\n3 4\n4 2\n5 6", "--component"),
        ("solve in.txt --root a", "a b\nb c\nc", "in.txt: line 3: cannot read 'c'"),
        ("solve in.txt --root a --float", "a b\nb c\nc a\nx y", "--component"),
        (
            "solve in.txt --root A --format csv",
            "(A,B);(C,D);",
            "in.txt: graph 2: the root 'A'",
        ),
        ("solve in.txt --encoding nope", "a b", "not a known encoding"),
        ("solve missing.csv", "", "missing.csv: No such file"),
        ("solve .", "", "passbuck: .: "),
        ("draw in.txt", "(A,B);(C,D);", "one graph"),
        ("draw in.txt --abacus --root 1", edge_list(path(501)), "up to 500 vertices"),
    ],
    ids=lambda value: value[:24],
)
def test_a_failure_is_one_line_and_spares_the_output(run, command, text, message):
    Path("out.dot").write_text("precious")
    status, out, err = run(command + " -o out.dot", text)
    assert (status, out, err.count("\n")) == (1, "", 1) and message in err
    assert Path("out.dot").read_text() == "precious"
    assert sorted(os.listdir()) == ["in.txt", "out.dot"]


def test_other_refusals(run, monkeypatch):
    assert "is the input" in run("solve in.txt -o ./in.txt", "(A,B);")[2]
    assert "cannot write no/out.csv" in run("solve in.txt -o no/out.csv")[2]
    assert "--limit" in run("abacus test2 --limit 1000")[2]
    assert "129,326,566 moves" in run("abacus test2 --trace")[2]
    monkeypatch.setattr(output, "MAX_OUTPUT", 10)
    status, out, err = run("solve test2 --format csv")
    assert (status, out) == (1, "") and "--float" in err


def test_a_trace_numbers_the_chips_and_counts_the_winnings(run):
    # At critical loading each end holds one chip, and fires on two.
    trace, figures, _ = run("abacus in.txt --root a --trace", "a b")[1].split("\n\n")
    assert trace.splitlines() == [
        "add  a (chip 1)",
        "fire a (won 1)",
        "fire b (won 1)",
        "add  a (chip 2)",
        "fire a (won 2)",
        "add  a (chip 3)",
    ]
    assert figures == run("abacus in.txt --root a")[1].split("\n\n")[0]


def test_the_limit_on_a_trace_counts_two_moves_for_each_chip(run):
    moves = 2 * int(fibonacci(2 * 11))
    command = "abacus in.txt --root 1 --trace --limit"
    status, out, err = run(f"{command} {moves - 1}", edge_list(path(11)))
    assert (status, out) == (1, "") and f"would have {moves:,} moves" in err
    trace = run(f"{command} {moves}")[1].split("\n\n")[0]
    assert len(trace.splitlines()) == moves


@pytest.mark.parametrize(
    "name, form",
    [("a.csv", "csv"), ("a.CSV", "csv"), ("a.b.Json", "json"), ("a.txt", "table")],
)
def test_the_extension_sets_the_format_in_either_case(run, name, form):
    assert run(f"solve test1 --output {name}") == (0, "", "")
    assert Path(name).read_text() == run(f"solve test1 --format {form}")[1]


@pytest.mark.parametrize("suffix", ["tex", "md", "pdf", "tsv", "html"])
def test_an_unknown_extension_gets_the_table_and_a_note(run, suffix):
    status, _, err = run(f"solve test1 -o out.{suffix}")
    assert status == 0 and f"no .{suffix} format, so the file gets the screen's" in err
    assert Path(f"out.{suffix}").read_text() == run("solve test1")[1]
    assert run(f"solve test1 -o out.{suffix} --format table") == (0, "", "")


@pytest.mark.parametrize("suffix", ["svg", "png", "xlsx", "gz", "PNG"])
def test_an_extension_that_would_mislead_needs_a_format(run, suffix):
    status, _, err = run(f"solve test1 -o out.{suffix}")
    assert (status, os.listdir()) == (1, []) and err.endswith(
        f"not .{suffix.lower()}\n"
    )
    run(f"solve test1 -o out.{suffix} --format json")
    assert json.loads(Path(f"out.{suffix}").read_text())["total"] == "212"


def test_a_dash_for_the_output_is_stdout(run):
    assert run("solve test1 -o -") == run("solve test1") and not os.listdir()


def test_only_csv_leaves_its_error_bound_to_stderr(run):
    command = "solve in.txt --root a --float"
    assert "the errors sum to under 1e-" in run(f"{command} -o a.csv", TRIANGLE)[2]
    assert run(command)[2] == run(f"{command} -o a.csv --format json")[2] == ""
    assert run("solve test1 --float --format csv")[2] == ""


def test_the_second_example_has_the_papers_root_and_total(run):
    answer = json.loads(run("solve test2 --format json")[1])
    assert (answer["root"], answer["total"]) == ("1", "64663283")


def test_a_component_is_played_alone(run):
    out = run("solve in.txt --root c --component --format csv", "a,b\nc,d")[1]
    assert out.splitlines()[1:] == ["c,2,2/3,0.666667,1", "d,1,1/3,0.333333,1"]


def test_a_root_is_asked_for_only_if_it_would_help(run):
    assert "several components" in run("solve in.txt", "1 2\n3 4\n4 2\n5 6")[2]
    assert "give a root" in run("solve in.txt --component")[2]
    assert "give a root" in run("solve in.txt --input-format adjacency", "a a")[2]


@pytest.mark.parametrize("abacus", [False, True])
def test_a_drawing_is_written_as_it_is_made(run, abacus):
    command = "draw in.txt --root a --output a.dot" + " --abacus" * abacus
    assert run(command, "a b") == (0, "", "")
    assert Path("a.dot").read_text() == passbuck.to_dot(
        [("a", "b")], "a", abacus=abacus
    )


def test_a_message_says_where_it_comes_from(run, monkeypatch):
    text = "(A:1,B:1);(C,D);"
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    note, error = run("solve - --root A --input-format newick")[2].splitlines()
    assert note.startswith("passbuck: <stdin>: ignored weights")
    assert error.startswith("passbuck: <stdin>: graph 2: the root 'A' is not a vertex")


def test_a_terminal_is_told_only_of_a_files_first_graph(run, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(terminal, "Thread", Mock())
    err = run("solve in.txt --input-format newick", "(A,B);(A,B,C);")[2]
    assert err == "passbuck: in.txt: read Newick: 3 vertices, 2 edges\n"
    assert run("solve test1")[2] == ""


def test_the_status_line_follows_the_work(run, monkeypatch):
    stages = []

    class Recorded(terminal.Progress):
        stage = property(fset=lambda _, stage: stages.append(stage))

    monkeypatch.setattr(commands, "Progress", Recorded)
    monkeypatch.setattr(commands, "reproduce", lambda: iter(["All agree.\n"]))
    run("solve in.txt", "(A,B);(A,B,C);")
    assert stages[1:4] == ["reading", "working on 3 vertices", "writing"]
    assert stages[4:] == ["graph 2: working on 4 vertices"]
    assert run("reproduce") == (0, "All agree.\n", "")
    assert stages[-2:] == ["checking the claims", "writing"]


@pytest.mark.parametrize(
    "at_terminal, name", [(False, "ë".encode()), (True, b"\\xeb")], ids=["file", "tty"]
)
def test_output_is_utf_8_unless_a_terminal_cannot_show_it(run, at_terminal, name):
    written = io.BytesIO()
    written.isatty = lambda: at_terminal
    with redirect_stdout(io.TextIOWrapper(written, "ascii")) as stdout:
        run("solve in.txt --root a --format csv", "a ë")
    assert stdout.buffer.getvalue().splitlines()[-1] == name + b",1,1/3,0.333333,1"


def test_a_file_gets_control_codes_as_they_are(run):
    run("solve in.txt --root a -o a.csv", "a,\x1b[2J\na,b")
    assert "\n\x1b[2J,1,1/4," in Path("a.csv").read_text()


def test_output_that_cannot_be_written_ends_in_one_line():
    with open(os.devnull, "rb") as read_only:
        command = [*COMMAND, "solve", "test1"]
        done = subprocess.run(
            command, stdout=read_only, stderr=subprocess.PIPE, text=True
        )
    message = "passbuck: cannot write the output: Bad file descriptor\n"
    assert (done.returncode, done.stderr) == (1, message)


@pytest.mark.parametrize(
    "command",
    [
        "",
        "draw test1",
        "solve test1 --flo",
        "solve test1 --format xml",
        "solve test1 --input-format xml",
        "abacus test1 --limit many",
    ],
)
def test_bad_usage_has_status_2(run, command):
    with pytest.raises(SystemExit, match="^2$"):
        run(command)


@pytest.mark.parametrize("command", ["", "solve", "abacus", "draw", "reproduce"])
def test_each_example_in_the_help_is_a_command(run, capsys, command):
    with pytest.raises(SystemExit, match="^0$"):
        run(f"{command} --help")
    text = re.sub(r"\x1b\[[\d;]*m", "", capsys.readouterr().out)  # Any colours.
    usage, examples = text.split("\nexamples:\n")
    assert usage.startswith(f"usage: passbuck {command}") and examples
    for example in examples.splitlines():
        assert example.startswith(f"  passbuck {command}")
        make_parser().parse_args(example.split()[1:])


def test_a_note_is_one_line_for_many_graphs(run):
    status, out, err = run("solve in.txt --format json", "(A:1,B:1);(A:1,B:2);")
    assert (status, out.count("\n"), err.count("\n")) == (0, 2, 1)
    assert "ignored weights" in err


def test_names_stay_text_in_a_terminal_and_a_spreadsheet(run):
    risky = [
        "=A1",
        "+1",
        "-A1",
        "@x",
        "007",
        "1/2",
        "1e5",
        "MARCH1",
        "June 5",
        "3 PM",
        "'q",
        "\t=1",
    ]
    plain = ["\x1b[2J", "a;=1", 'a,"b', "12", "-3", "May", "3rd"]
    quoted = "".join('hub,"{}"\n'.format(n.replace('"', '""')) for n in risky + plain)
    out = run("solve in.txt --root hub", quoted)[1]
    assert "\x1b" not in out and "\\x1b[2J" in out
    out = run("solve in.txt --root hub --format csv")[1]
    names = [row["vertex"] for row in csv.DictReader(io.StringIO(out))]
    assert names == ["hub", *("'" + name for name in risky), *plain]


def test_version_help_and_light_imports():
    script = (
        "import sys, passbuck.cli as c; c.main(['solve', 'test1']); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"sympy", "numpy", "networkx", "flint", "graphviz"} & set(loaded)
    version = subprocess.check_output([*COMMAND, "--version"], text=True)
    assert version == f"passbuck {passbuck.__version__}\n"
    assert b"passbuck solve test1" in subprocess.check_output([*COMMAND, "--help"])


@pytest.mark.parametrize("step", ["open_graphs", "solve", "write_whole"])
def test_running_out_of_memory_ends_in_a_message(run, monkeypatch, step):
    monkeypatch.setattr(commands, step, lambda *args, **options: bytes(2**60))
    status, out, err = run("solve in.txt -o out.csv", "(A,B);")
    assert (status, out) == (1, "") and "out of memory" in err
