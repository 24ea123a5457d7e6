"""Writing over a link, a named pipe, and a file with a mode of its own."""

import json
import os

from passbuck.cli import main
from passbuck.showing.files import write_whole


def test_a_replaced_file_keeps_its_mode_and_its_links(tmp_path):
    real, link = tmp_path / "real", tmp_path / "out.json"
    real.touch(0o600)
    link.symlink_to("real")
    main(["solve", "test1", "-o", str(link)])
    assert json.loads(real.read_text())["total"] == "212"
    assert real.stat().st_mode & 0o777 == 0o600


def test_a_pipe_is_written_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_whole(pipe, [b"a", b"b"])
        assert reader.read() == b"ab" and pipe.is_fifo()
