"""Run someone's command once, with a limit on its silence and on its output."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from queue import Empty, Queue
from tempfile import TemporaryFile
from threading import Thread
from time import monotonic
from typing import IO, Literal, NamedTuple


MAX_OUTPUT = 10**7  # Bytes. The right output is about a hundredth of this.


class Run(NamedTuple):
    """What the program printed, and its exit status or why we stopped it."""

    output: str
    ending: int | Literal["hung", "flooded"] = 0


def relay(pipe: IO[bytes], chunks: Queue[bytes]) -> None:
    """Pass on what the pipe gives, and then an empty chunk."""
    with pipe:
        while chunk := os.read(pipe.fileno(), 2**16):
            chunks.put(chunk)
    chunks.put(b"")


def stop(process: subprocess.Popen[bytes]) -> None:
    """End the shell, and whatever it has started."""
    if sys.platform == "win32":
        command = ["taskkill", "/f", "/t", "/pid", str(process.pid)]
        subprocess.run(command, capture_output=True)
    else:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def listen(process: subprocess.Popen[bytes], wait: float, most_lines: int) -> Run:
    """Each line, up to `most_lines`, earns the program another `wait` seconds."""
    assert process.stdout
    chunks: Queue[bytes] = Queue()
    Thread(target=relay, args=(process.stdout, chunks), daemon=True).start()
    output, deadline = bytearray(), monotonic() + wait

    def text() -> str:
        return output.decode("utf-8-sig", errors="replace")

    try:
        while chunk := chunks.get(timeout=max(0, deadline - monotonic())):
            output += chunk
            if len(output) > MAX_OUTPUT:
                return Run(text(), "flooded")
            if b"\n" in chunk and output.count(b"\n") <= most_lines:
                deadline = monotonic() + wait
        return Run(text(), process.wait(wait))
    except (Empty, subprocess.TimeoutExpired):
        return Run(text(), "hung")


def run(command: str, given: bytes, wait: float) -> Run:
    """Its input is a file, so it may read that whole. Its errors go to our screen."""
    with TemporaryFile() as file:
        file.write(given)
        file.seek(0)
        process = subprocess.Popen(
            command,
            shell=True,
            stdin=file,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )
        try:
            return listen(process, wait, most_lines=given.count(b"\n"))
        finally:
            stop(process)
