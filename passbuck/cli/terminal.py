"""Progress, Ctrl-C and control codes at a terminal."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Event, Lock, Thread, current_thread, main_thread
from time import monotonic
from typing import TextIO

from passbuck.common.text import printable


class Progress:
    """A status line at a terminal, for work that lasts more than a second."""

    def __init__(self) -> None:
        self.stage, self._shown = "", False
        self._start = self._quiet_since = monotonic()
        self._lock, self._done = Lock(), Event()
        if sys.stderr.isatty():
            Thread(target=self._tick, daemon=True).start()

    def _tick(self) -> None:
        while not self._done.wait(timeout=0.25):
            with self._lock:
                if monotonic() > self._quiet_since + 1 and not self._done.is_set():
                    seconds = monotonic() - self._start
                    sys.stderr.write(f"\r\x1b[K{self.stage} ({seconds:.0f} s)")
                    sys.stderr.flush()
                    self._shown = True

    def write(self, stream: TextIO, text: str) -> None:
        """Print something else, wiping the status line first."""
        with self._lock:
            if stream.isatty():
                sys.stderr.write("\r\x1b[K" if self._shown else "")
                sys.stderr.flush()
                self._shown, self._quiet_since = False, monotonic()
            stream.write(text)

    def close(self) -> None:
        self._done.set()
        self.write(sys.stderr, "")


@contextmanager
def nothing_to_clean_up() -> Iterator[None]:
    """Let Ctrl-C end the process at once, while there is no draft file to remove.

    Python notices it only between steps, and one call into FLINT can last many seconds.
    """
    usual = signal.getsignal(signal.SIGINT)
    if usual is not signal.default_int_handler or current_thread() is not main_thread():
        yield
        return
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)


def is_terminal(output: str | None) -> bool:
    """Whether the output, a path or else stdout, is a terminal."""
    if output is None or output == "-":
        return sys.stdout.isatty()
    with suppress(OSError, ValueError):
        if Path(output).is_char_device():
            with open(output, "wb") as device:
                return device.isatty()
    return False


def harmless(text: str) -> str:
    """Lines of output with their control codes spelled out."""
    return "\n".join(map(printable, text.split("\n")))
