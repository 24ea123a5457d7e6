"""What other libraries get from a solution's tables."""

import copy
import dataclasses
import json
import pickle
from contextlib import suppress

import numpy as np
import pytest
from graphs import shares

from passbuck import TooLargeError, solve
from passbuck.examples import test1
from passbuck.solver import passes, tables


CHIPS = dict(enumerate([13, 13, 13, 26, 7, 14, 35, 91], 1))
WAYS = [
    lambda t: {int(v): n for v, n in json.loads(json.dumps(t)).items()},
    lambda t: pickle.loads(pickle.dumps(t)),
    copy.deepcopy,
    dict,
]


@pytest.mark.parametrize("way", WAYS)
def test_the_values_and_never_the_names(way, monkeypatch):
    assert way(solve(test1, 8).chips) == CHIPS
    monkeypatch.setattr(tables, "FILLED_DIGITS", 0)
    with suppress(TooLargeError, TypeError):
        assert way(solve(test1, 8).chips) == CHIPS
    with pytest.raises(TooLargeError, match=r"dict\(table.items\(\)\)"):
        np.array(solve(test1, 8).chips)


def test_a_table_cannot_be_changed():
    s = solve(test1, 8)
    for method, *args in [
        ("__setitem__", 1, 0),
        ("__delitem__", 1),
        ("__ior__", {}),
        ("update", {}),
        ("setdefault", 0),
        ("pop", 1),
        ("popitem",),
        ("clear",),
    ]:
        with pytest.raises(TypeError, match="read-only"):
            getattr(s.chips, method)(*args)
    assert dataclasses.asdict(s)["probabilities"] == shares(CHIPS)
    assert dataclasses.replace(s, total=0).chips == CHIPS


@pytest.mark.parametrize("filled", [0, 10**8])
def test_a_loop_of_look_ups_makes_about_one_pass(monkeypatch, filled):
    steps, descend = [], passes.Forest.descend
    monkeypatch.setattr(tables, "FILLED_DIGITS", filled)
    monkeypatch.setattr(
        passes.Forest, "descend", lambda *a: (steps.append(x) or x for x in descend(*a))
    )
    s = solve([(v // 2, v) for v in range(2, 4096)], 1)
    row = [1, 2]
    while len(row) < 12:
        row.append(4 * row[-1] - 2 * row[-2])
    assert all(s.chips[v] == row[12 - v.bit_length()] for v in range(4095, 0, -1))
    assert 4095 <= len(steps) < 1.5 * 4095
