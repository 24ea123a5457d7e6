"""The command at a real terminal, at a closed pipe and under Ctrl-C."""

import json
import os
import pty
import signal
import subprocess
import sys

import pytest

from passbuck.cli.terminal import is_terminal


COMMAND = [sys.executable, "-m", "passbuck"]


def start(*args, stderr=subprocess.PIPE):
    return subprocess.Popen(
        [*COMMAND, *args],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=stderr,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


@pytest.mark.parametrize("ending, status", [("pipe", 141), ("ctrl-c", 130)])
def test_a_stream_is_answered_before_it_ends_and_stops_quietly(ending, status):
    with start("solve", "-", "--root", "0", "--format", "json") as process:
        process.stdin.write(b"Bg\n" * 2000)
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["total"] == "8"
        if ending == "pipe":
            process.stdout.close()
        else:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        assert (process.wait(60), process.stderr.read()) == (status, b"")


def test_a_terminal_is_told_what_was_read_and_gets_no_control_codes():
    ours, theirs = pty.openpty()
    command = [*COMMAND, "solve", "-", "--root", "a", "--format", "csv"]
    subprocess.run(command, input=b"a,\x1b[2J\na,b", stdout=theirs, stderr=theirs)
    os.close(theirs)
    shown = b""
    while b"\nb," not in shown:
        shown += os.read(ours, 10_000)
    os.close(ours)
    assert b"read an edge list: 3 vertices, 2 edges" in shown
    assert b"\x1b[2J" not in shown and b"\\x1b[2J,1,1/4" in shown


def test_progress_at_a_terminal_and_ctrl_c_during_work():
    ours, theirs = pty.openpty()
    with start("solve", "-", stderr=theirs) as process:
        os.close(theirs)
        assert b"reading (" in os.read(ours, 100)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == -signal.SIGINT
    os.close(ours)


def test_a_path_may_be_a_terminal(tmp_path):
    ours, theirs = pty.openpty()
    with open(ours, "rb"), open(theirs, "wb"):
        assert is_terminal(os.ttyname(theirs))
    assert not is_terminal(os.devnull)
    assert not is_terminal(str(tmp_path / "new.csv"))
