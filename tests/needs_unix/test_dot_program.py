"""Drawing by a program called dot, which here is a shell script."""

import pytest

from passbuck import PassBuckError
from passbuck.showing import drawing


def test_the_dot_program_stands_in_and_its_failure_is_passed_on(tmp_path, monkeypatch):
    program = tmp_path / "dot"
    program.touch(0o700)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    monkeypatch.setattr(drawing, "find_spec", lambda name: None)
    program.write_text('#!/bin/sh\necho "$@"; cat')
    assert drawing.render("graph {}", "png") == b"-Tpng\ngraph {}"
    program.write_text("#!/bin/sh\nprintf 'chatter\\nno \\377\\n' >&2; exit 1")
    with pytest.raises(PassBuckError, match=r"^Graphviz failed \(no .\); try a \.dot"):
        drawing.render("graph {}", "png")
