"""A file is replaced whole, or left as it was."""

import os

import pytest

from passbuck import PassBuckError
from passbuck.showing.files import write_whole


@pytest.fixture
def old(tmp_path):
    (tmp_path / "old").write_bytes(b"precious")
    return tmp_path / "old"


def test_the_draft_is_hidden_and_then_takes_the_files_place(old):
    def chunks():
        yield b"a"
        [draft] = set(old.parent.iterdir()) - {old}
        assert draft.name.startswith(".") and old.read_bytes() == b"precious"
        yield b"b"

    write_whole(old, chunks())
    assert old.read_bytes() == b"ab"
    assert list(old.parent.iterdir()) == [old]


@pytest.mark.parametrize(
    "fault, raised, message",
    [
        (OSError(28, "No space"), PassBuckError, "^cannot write .*old: No space$"),
        (BrokenPipeError(32, "Broken pipe"), BrokenPipeError, "Broken pipe"),
    ],
)
def test_a_failure_halfway_leaves_the_old_file_alone(old, fault, raised, message):
    def chunks():
        yield b"half"
        raise fault

    with pytest.raises(raised, match=message):
        write_whole(old, chunks())
    assert old.read_bytes() == b"precious" and list(old.parent.iterdir()) == [old]


def test_a_read_only_file_is_not_replaced(old, monkeypatch):
    # A file's mode would not stop the superuser.
    monkeypatch.setattr(os, "access", lambda path, mode: mode != os.W_OK)
    with pytest.raises(PassBuckError, match="old: it is read-only$"):
        write_whole(old, [b"new"])
    assert old.read_bytes() == b"precious"
