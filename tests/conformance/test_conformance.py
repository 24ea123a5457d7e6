"""Finding the fragments and comparing outputs. `.ci/run` tries the real interpreter."""

from pathlib import Path

import pytest

from tools.conformance import interpreter, run
from tools.conformance.paper import fragments


OURS = Path(__file__).with_name("ours.tex")


@pytest.fixture
def answers(monkeypatch):
    """An interpreter that knows the published answers."""
    known = {
        expression: str(case[name]).replace("[", "{").replace("]", "}")
        for case in run.CASES
        for name, expression in run.expressions(case).items()
    }
    monkeypatch.setattr(interpreter, "load", lambda code: known.__getitem__)
    return known


def test_the_three_fragments_are_found():
    starts = [code.split("[")[0].strip() for code in fragments(str(OURS))]
    assert starts == ["children", "arrows", "restoration"]


def test_agreement_and_a_program_that_is_not_the_papers(answers, capsys):
    assert run.main([str(OURS)]) is None
    out = capsys.readouterr().out
    assert out.count("agrees") == 10 and "NOT the paper's" in out
    assert run.main([str(OURS), "--all"]) is None
    assert "96 of 96" in capsys.readouterr().out


def test_a_difference_from_either_source_fails(answers, monkeypatch, capsys):
    answers[run.expressions(run.SAMPLE[0])["leafQ"]] = "{leafQ[1]}"
    assert run.main([str(OURS)]).startswith("1 of 10 cases differ")
    assert (
        "leafQ gave {leafQ[1]}, but the published case has" in capsys.readouterr().out
    )
    monkeypatch.setattr(run.passbuck, "restoration", lambda *tree: [])
    assert run.main([str(OURS)]).startswith("10 of 10 cases differ")


def test_a_file_that_is_not_the_paper(tmp_path):
    file = tmp_path / "other.tex"
    assert "cannot read" in run.main([str(file)])
    assert "PAPER=" in run.main([""])
    file.write_bytes(b"%PDF-1.7\n\xff")
    assert "is not the paper's LaTeX source" in run.main([str(file)])
    file.write_text(OURS.read_text().replace("frag-conversion", "other"))
    assert "Fragment 2" in run.main([str(file)])
