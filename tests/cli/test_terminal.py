"""The status line, on a clock that the tests set, and Ctrl-C."""

import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from io import StringIO
from threading import Event
from unittest.mock import Mock

import pytest

from passbuck.cli import terminal
from passbuck.cli.terminal import Progress, harmless, is_terminal, nothing_to_clean_up


WIPE = "\r\x1b[K"


class Screen(StringIO):
    def isatty(self):
        return True


class Watched:
    """A Progress that starts at 100 s, and whose thread wakes only when told to."""

    def __init__(self, monkeypatch, stderr):
        self.clock, self.thread, self.done = Mock(return_value=100), Mock(), Event()
        monkeypatch.setattr(sys, "stderr", stderr)
        monkeypatch.setattr(terminal, "monotonic", self.clock)
        monkeypatch.setattr(terminal, "Thread", self.thread)
        monkeypatch.setattr(terminal, "Event", lambda: self.done)
        self.stderr, self.progress = stderr, Progress()
        self.progress.stage = "working"

    def wake_at(self, now):
        """All that has been written to stderr by then."""
        self.clock.return_value = now
        self.done.wait = Mock(side_effect=[False, True])
        self.thread.call_args.kwargs["target"]()
        return self.stderr.getvalue()


def test_the_status_line_waits_a_second_and_is_wiped_at_the_end(monkeypatch):
    watched = Watched(monkeypatch, Screen())
    assert watched.wake_at(100.9) == ""
    assert watched.wake_at(101.1) == f"{WIPE}working (1 s)"
    watched.progress.close()
    assert watched.wake_at(200) == f"{WIPE}working (1 s){WIPE}"


def test_quick_work_leaves_no_mark(monkeypatch):
    watched = Watched(monkeypatch, Screen())
    watched.progress.close()
    assert watched.stderr.getvalue() == ""


def test_output_on_the_screen_wipes_the_status_line_and_puts_it_off(monkeypatch):
    watched = Watched(monkeypatch, Screen())
    watched.wake_at(105)
    watched.progress.write(sys.stderr, "one\n")
    watched.progress.write(sys.stderr, "two\n")
    shown = f"{WIPE}working (5 s){WIPE}one\ntwo\n"
    assert watched.wake_at(105.9) == shown
    assert watched.wake_at(107) == f"{shown}{WIPE}working (7 s)"


def test_output_to_a_file_leaves_the_status_line(monkeypatch):
    watched, file = Watched(monkeypatch, Screen()), StringIO()
    shown = watched.wake_at(105)
    watched.progress.write(file, "one\n")
    assert (file.getvalue(), watched.stderr.getvalue()) == ("one\n", shown)


def test_a_log_gets_no_status_line(monkeypatch):
    assert not Watched(monkeypatch, StringIO()).thread.called


def handler_during_work():
    with nothing_to_clean_up():
        return signal.getsignal(signal.SIGINT)


@pytest.fixture
def usual_handler():
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_ctrl_c_is_fatal_only_during_the_work(usual_handler):
    assert handler_during_work() is signal.SIG_DFL
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_ctrl_c_is_left_alone_in_a_thread_or_if_the_caller_has_set_it(usual_handler):
    with ThreadPoolExecutor() as pool:
        assert pool.submit(handler_during_work).result() is signal.default_int_handler
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    assert handler_during_work() is signal.SIG_IGN


@pytest.mark.parametrize("output", [None, "-"])
def test_no_path_or_a_dash_means_stdout(monkeypatch, output):
    monkeypatch.setattr(sys, "stdout", Screen())
    assert is_terminal(output)
    monkeypatch.setattr(sys, "stdout", StringIO())
    assert not is_terminal(output)


def test_line_ends_are_the_only_control_codes_kept():
    assert harmless("a\x1b\n\rb\n") == "a\\x1b\n\\rb\n"
