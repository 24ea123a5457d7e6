"""The package's side of the own-tree page."""

import json
from pathlib import Path

from passbuck.cli.browser import answer, for_board


def test_no_message_offers_a_flag():
    cases = json.loads((Path(__file__).parents[1] / "reading/cases.json").read_bytes())
    texts = [case["text"] for case in cases]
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
        found = json.loads(for_board(text, "", "", False))
        assert "--" not in found.get("error", "") + "".join(found.get("notes", [])), (
            text
        )


def test_a_suggested_root_gives_way():
    def root(text):
        return json.loads(for_board(text, "2", "", True))["figures"]["root"]

    assert [root("1-2, 2-3"), root("A-B"), root("(0, 1, 1)")] == ["2", "A", "1"]


def test_the_older_answer_keeps_its_form():
    found = json.loads(answer("(2, 0)"))
    assert found["rows"] == [
        ["1", "1", "1/3", "0.333333"],
        ["2", "2", "2/3", "0.666667"],
    ]
    assert found["dot"].startswith("graph") and found["figures"]["period"] == "5"
