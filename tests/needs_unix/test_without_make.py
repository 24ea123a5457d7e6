"""`python -m tools.test` with no program on the path, and none of Unix's modules."""

import os
import subprocess
import sys

from tools.book import ROOT


# Python runs a file called sitecustomize as each process starts.
NOT_ON_WINDOWS = """
import os, signal, sys

for name in "fcntl grp pty pwd readline resource syslog termios tty".split():
    sys.modules[name] = None
for name in "fork killpg mkfifo openpty symlink ttyname".split():
    delattr(os, name)
for name in "SIGALRM SIGHUP SIGPIPE alarm".split():
    delattr(signal, name)
"""


def test_the_tests_pass_and_end_with_the_papers_outputs(tmp_path):
    (tmp_path / "sitecustomize.py").write_text(NOT_ON_WINDOWS)
    bare = os.environ | {"PATH": str(tmp_path), "PYTHONPATH": str(tmp_path)}

    def python(*arguments):
        command = [sys.executable, *arguments]
        return subprocess.run(
            command, cwd=ROOT, env=bare, capture_output=True, text=True
        )

    assert "termios" in python("-c", "import termios").stderr
    done = python("-m", "tools.test")
    assert done.returncode == 0, done.stderr
    assert done.stdout.endswith("test1 and test2 were reproduced exactly.\n")
