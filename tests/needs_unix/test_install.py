"""The environments that make installs."""

import sys

import pytest

from tools import install


def test_a_failed_install_shows_its_reason_and_says_what_to_do(tmp_path, monkeypatch):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/pip").touch()
    (tmp_path / "bin/python").write_text("#!/bin/sh\necho no route >&2; exit 1\n")
    (tmp_path / "bin/python").chmod(0o755)
    monkeypatch.setattr(sys, "argv", ["install", str(tmp_path), "list.txt"])
    with pytest.raises(SystemExit, match="(?s)^no route.*check the network"):
        install.main()
