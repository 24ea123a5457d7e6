import pytest

from passbuck import PassBuckError, draw, run_abacus, solve
from passbuck.examples import test1
from passbuck.showing import drawing


def test_without_a_layout_engine(tmp_path, monkeypatch):
    monkeypatch.setattr(drawing, "find_spec", lambda name: None)
    monkeypatch.setattr(drawing, "which", lambda name: None)
    with pytest.raises(PassBuckError, match=r"\[draw\]"):
        draw(test1, 8, tmp_path / "t.svg")
    draw(test1, 8, tmp_path / "t.dot")
    draw(test1, 8, tmp_path / "t.gv")
    assert "91/212" in (tmp_path / "t.dot").read_text()
    assert (tmp_path / "t.gv").read_text() == (tmp_path / "t.dot").read_text()


@pytest.mark.parametrize("method", [solve, run_abacus])
def test_a_notebook_gets_a_table(method):
    html = method([("<script>", "b")], "b")._repr_html_()
    assert "<td>&lt;script&gt;</td><td>1</td><td>1/3</td>" in html
