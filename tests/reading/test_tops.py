"""The root of a table whose top has no row, and our own tables of results."""

from io import StringIO

import pytest

from passbuck import ReadError, read
from passbuck.cli import main


ROWS = "Bo,Ann\nCy,Ann\nDee,Bo\n"


@pytest.mark.parametrize(
    "text, top",
    [
        ("Employee,Manager\n" + ROWS, "Ann"),
        ("name,reports to\nCy,Bo\nBo,Ann\n", "Ann"),
        ("Nr,Chef\n20,10\n30,10\n40,20\n", "10"),
        ("Chef,Nr\n20,40\n10,20\n10,30\n", "10"),
        ("child,parent\n" + ROWS, "Ann"),
        ("child,parent\n1,0\n2,1\n", "0"),
        ("Nr,Name,Chef\n20,Bo,10\n30,Cy,10\n40,Dee,20\n50,Eli,20\n", "10"),
        ("id,name,parent_id\n2,Bo,1\n3,Cy,1\n4,Dee,2\n", "1"),
        ("Employee,Manager\nAnn,\n" + ROWS, "Ann"),
        # These may be lists of edges, or have a mark for the top's parent, or two tops.
        ("source,target\n" + ROWS, None),
        (ROWS, None),
        ("a,b,since\n1,2,2021-03-23\n2,3,2017-06-19\n3,4,2022-08-17\n", None),
        ("id,boss\n1,0\n2,1\n3,1\n", None),
        ("Employee,Manager\n" + ROWS + "Eli,Flo\n", None),
    ],
)
def test_the_top_is_the_one_parent_with_no_row(text, top):
    assert read(StringIO(text)).root == top


@pytest.mark.parametrize("titles", ["Employee,Manager", "Mitarbeiter,Chef"])
def test_the_command_starts_there_and_says_so(tmp_path, capsys, titles):
    file = tmp_path / "staff.csv"
    file.write_text(f"{titles}\n{ROWS}")
    assert main(["solve", str(file), "--header", "--format", "csv"]) == 0
    out, err = capsys.readouterr()
    # By the paper's rules Cy has the period 2 and Bo the period 5, so Ann has 10 chips.
    assert "Ann,10,10/21," in out
    assert "'Ann' has no row, but is taken as the top" in err


def test_a_top_that_may_be_a_mark_is_never_taken_in_silence():
    doubtful = read(StringIO("child,parent\nAnn,(none)\n" + ROWS))
    assert doubtful.notes == ("'(none)' has no row, but is taken as the top",)
    assert not read(StringIO("child,parent\n" + ROWS)).notes


@pytest.mark.parametrize("form", ["table", "csv", "json"])
@pytest.mark.parametrize("floats", [[], ["--float"]])
def test_our_own_results_are_not_read_as_a_graph(capsys, form, floats):
    assert main(["solve", "test1", "--format", form, *floats]) == 0
    with pytest.raises(ReadError, match="this is a table of results"):
        read(StringIO(capsys.readouterr().out))


def test_results_with_a_column_of_parents_added_are_a_tree():
    text = "vertex,chips,probability,decimal,parent\nA,2,2/3,0.67,\nB,1,1/3,0.33,A\n"
    assert read(StringIO(text)).edges == [("B", "A")]
