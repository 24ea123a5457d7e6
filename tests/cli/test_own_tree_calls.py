"""The package's side of the own-tree page."""

import gzip
import json
from io import BytesIO
from pathlib import Path

import pytest

from passbuck import PassBuckError, read_all, solve
from passbuck.cli.own_tree import for_board, for_file


CASES = json.loads((Path(__file__).parents[1] / "reading/cases.json").read_bytes())


def test_no_message_offers_a_flag():
    texts = [case["text"] for case in CASES]
    texts += [
        "a b\nc d",
        "a b\nb c d",
        "1 2 3\n2 4",
        "a,b;c\nd,e;c",
        "a,b\n#c,b",
        "2 0 2",
    ]
    texts += [
        "(A,B);(A,C);",
        "(A,B));",
        "x",
        "\n".join(f"{v} {(v + 1) % 3000}" for v in range(3000)),
    ]
    for text in texts:
        found = json.loads(for_board(text, "", ""))
        assert "--" not in found.get("error", "") + "".join(found.get("notes", [])), (
            text
        )


def test_an_error_keeps_the_note_that_explains_it():
    error = json.loads(for_board("alpha,beta\nx,y\nx,z", "", ""))["error"]
    assert error.endswith("line 1 is an edge; if it is a header, delete it")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_page_reads_a_file_as_the_command_does(encoding):
    for case in CASES:
        data = case["text"].replace("\n", "\r\n").encode(encoding)
        name = case["name"]
        if encoding == "utf-16":
            data, name = gzip.compress(data), f"{name}.gz"
        file = BytesIO(data)
        file.name = name
        found = json.loads(for_file(data))
        if "text" in found:
            found = json.loads(for_board(found["text"], "", "", name))
        try:
            graph = next(read_all(file))
            solve(graph, graph.nodes[0])
        except PassBuckError:
            assert "error" in found, name
        else:
            edges = [tuple(found["names"][v] for v in edge) for edge in found["edges"]]
            assert edges == graph.edges, name


@pytest.mark.parametrize(
    "data, cause",
    [
        (b"PK\3\4", "this is a workbook or an archive; save the sheet as CSV"),
        (b"a,b\n" * 9 + b"\0", "this is not text; if it is, save it as UTF-8"),
        (b"\x89PNG\x81\0" + b"x" * 99, "this is not text; if it is, save it as UTF-8"),
        (b"%PDF-1.7", "this is a PDF; copy the graph from it into a text file"),
        (gzip.compress(b"a,b")[:-5], "its gzip is damaged"),
        (b" \r\n", "it is empty"),
    ],
    ids=["workbook", "binary", "picture", "pdf", "cut", "empty"],
)
def test_a_file_that_is_no_text_is_refused(data, cause):
    assert json.loads(for_file(data)) == {"error": cause}


def test_a_file_may_have_a_million_bytes_and_no_more():
    assert "text" in json.loads(for_file(gzip.compress(b"a" * 10**6)))
    assert "1 MB" in json.loads(for_file(gzip.compress(b"a" * (10**6 + 1))))["error"]
