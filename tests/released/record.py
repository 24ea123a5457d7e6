"""Build each release from git, and record how it reads the ordinary inputs.

Run it in a clone as `.venv/bin/python tests/released/record.py`.
"""

import io
import json
import os
import subprocess
import sys
import zlib
from pathlib import Path
from tempfile import TemporaryDirectory

from ordinary import sample


RELEASES = {
    "0.1.0": "fb0f024",
    "0.2.0": "67d5a7f",
    "0.3.0": "cda1342",
    "1.0.0": "f20eccf",
}
COUNT = 3000
RECORD = Path(__file__).with_name("readings.txt")


def outcome(case, **options):
    """A letter, and the notes or the error.

    R is the graph that was meant, with its root; r the graph alone; x another graph;
    and - a refusal.
    """
    import passbuck

    stream = io.StringIO(case.text)
    stream.name = "mine" + case.suffix
    try:
        graph = next(passbuck.read_all(stream, **options))
    except passbuck.ReadError as error:
        return "-", str(error)
    same = set(map(frozenset, graph.edges)) == set(map(frozenset, case.edges))
    if not same or set(graph.nodes) != set().union(*case.edges):
        return "x", str(graph.notes)
    return "R" if graph.root == case.root else "r", str(graph.notes)


def checksum(cases):
    return str(zlib.crc32(json.dumps(cases).encode()))


def read_by(commit, count):
    """The letters of one release, from a process that imports it and not this code."""
    script = (
        "import os, passbuck, record; assert os.getcwd() in passbuck.__file__;"
        f"print(*(record.outcome(record.sample(s))[0] for s in range({count})), sep='')"
    )
    with TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", commit, "passbuck"])
        subprocess.run(["tar", "x"], input=archive, cwd=folder, check=True)
        env = os.environ | {"PYTHONPATH": str(RECORD.resolve().parent)}
        command = [sys.executable, "-c", script]
        return subprocess.check_output(command, cwd=folder, env=env, text=True).strip()


if __name__ == "__main__":
    rows = [f"inputs {checksum([sample(seed) for seed in range(COUNT)])}"]
    rows += [f"{name} {read_by(commit, COUNT)}" for name, commit in RELEASES.items()]
    RECORD.write_text("\n".join(rows) + "\n")
