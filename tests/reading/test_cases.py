"""Small files as people and programs write them, each with its right answer.

A case `must` be `read`; or be read or refused, `named` by one of its `words`; or be
read or `noted` with one of them.
"""

import json
from pathlib import Path

import pytest

from passbuck.cli import main


CASES = json.loads(Path(__file__).with_name("cases.json").read_text("utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_case(case, tmp_path, capsys):
    file = tmp_path / ("case" + Path(case["name"]).suffix)
    file.write_text(case["text"], "utf-8")
    status = main(["solve", str(file), "--format", "json", *case["args"]])
    out, err = capsys.readouterr()
    said = any(word in err.replace(str(file), "") for word in case.get("words", []))
    if not (said and (status or case["must"] == "noted")):
        assert status == 0, err
        got = json.loads(out.partition("\n")[0])
        got["vertices"] = len(got["vertices"])
        assert {key: got[key] for key in case["right"]} == case["right"], err
