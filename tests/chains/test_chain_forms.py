"""A chain as people hold it: matrices, floats, and states that stay put."""

from decimal import Decimal
from fractions import Fraction as F
from random import Random

import numpy as np
import pytest
import sympy
from forms import FLOATS, RUIN, assert_ruin, both

from passbuck import GraphError, solve_chain
from passbuck.chains.chances import rounding, simplest
from passbuck.chains.lots import whole_row


FORMS = {
    "fractions": RUIN,
    "floats": FLOATS.tolist(),
    "tuples of lots": tuple(tuple(int(3 * x) for x in row) for row in RUIN),
    "array": FLOATS,
    "rows of arrays": list(FLOATS),
    "float32": FLOATS.astype("float32"),
    "small integers": (3 * FLOATS).round().astype("uint8"),
    "objects": np.array(RUIN),
    "rows of zeros": FLOATS - np.diag(np.diag(FLOATS)),
    "numpy matrix": FLOATS.view(np.matrix),
    "sympy": sympy.Matrix(RUIN),
    "sympy floats": sympy.Matrix(FLOATS),
    "sympy sparse": sympy.SparseMatrix(RUIN),
    "mapping": {v: dict(enumerate(row)) for v, row in enumerate(FLOATS)},
}


@both
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_one_run(method, form):
    assert_ruin(method(FORMS[form], 2))


@both
def test_zero_chances_and_an_absorbing_start(method):
    assert method({"a": {"b": 1, "c": 0}, "d": {}}, "a").chips == {
        "d": 0,
        "b": 1,
        "c": 0,
    }
    assert method(RUIN, 5).probabilities == {0: 0, 5: 1}


@both
@pytest.mark.parametrize("zero", [0, F(0), 0.0])
def test_a_zero_is_no_way_on(method, zero):
    for row in ({"b": 1, "a": zero}, {"a": zero}):
        assert method({"a": {"b": 1}, "b": row}, "a").chips == {"b": 1}


@pytest.mark.parametrize(
    "row, lots",
    [
        ([0.3, 0.7], [3, 7]),
        ([0.9, 1 - 0.9], [9, 1]),
        ([0.999999, 1 - 0.999999], [999_999, 1]),
        ([1 / 3, F(2, 3)], [1, 2]),
        ([0.8, 0.2, 1 - 0.8 - 0.2], [4, 1]),
        ([4 / 9, 5 / 9], [4, 5]),
        ([18 / 38, 20 / 38], [9, 10]),
        ([90.81 / 100, 8.33 / 100, 0.86 / 100], [9081, 833, 86]),
        ([0.1234567890123, 0.8765432109877], [1234567890123, 8765432109877]),
        # These are within rounding of 1/9999 and of 1/10**7.
        ([0.000100010001, 0.999899989999], [100010001, 999899989999]),
        ([1.000000005e-7, 0.9999999], [200000001, 1999999800000000]),
        ([1e-20, 1.0], [1, 10**20]),
        ([3e-15, 1 - 3e-15], [3, 10**15 - 3]),
        ([5e-324, 1], [1, 2 * 10**323]),
        (np.array([0.1, 0.9], "float32"), [1, 9]),
        (np.array([1 / 3, 2 / 3], "float32"), [1, 2]),
        (np.array([1 / 3, 2 / 3], "float16"), [1, 2]),
        ([F(1, 10**5000), 1 - F(1, 10**5000)], [1, 10**5000 - 1]),
        ([Decimal("0.25"), Decimal("0.75")], [1, 3]),
    ],
)
def test_floats_mean_what_they_say(row, lots):
    assert list(whole_row("a", dict(enumerate(row))).values()) == lots


@pytest.mark.parametrize("kind", [np.float16, np.float32, np.float64, float])
def test_each_type_of_float_has_its_own_rounding(kind):
    assert rounding(kind(0.5)) == np.finfo(kind).eps


def test_any_small_fractions_survive_as_floats():
    rng = Random(1)
    for _ in range(500):
        lots = [1, *(rng.randint(1, 200) for _ in range(rng.randint(1, 5)))]
        row = {u: k / sum(lots) for u, k in enumerate(lots)}
        assert list(whole_row("a", row).values()) == lots


def test_fractions_of_five_digits_survive_as_floats():
    for k in range(40_000, 40_020):
        row = {"x": k / 99_991, "y": (99_991 - k) / 99_991}
        assert whole_row("a", row) == {"x": k, "y": 99_991 - k}


def test_a_fraction_among_floats_stays_exact():
    p, q = 123_456_789_012, 10**12 + 1
    row = dict(enumerate([F(p, q), F(1, 2) - F(p, q), 1 / 6, 1 / 3]))
    assert list(whole_row("a", row).values()) == [6 * p, 3 * q - 6 * p, q, 2 * q]


def test_random_floats_agree_with_numpy():
    P = np.random.default_rng(1).dirichlet(np.ones(12), 12)
    P[10:] = np.eye(12)[10:]
    B = np.linalg.solve(np.eye(10) - P[:10, :10], P[:10, 10:])
    assert float(solve_chain(P, 3).probabilities[11]) == pytest.approx(B[3, 1], 1e-12)


def test_the_simplest_fraction_is_the_first_by_denominator():
    rng = Random(1)
    for _ in range(300):
        low, high = sorted(F(rng.randint(1, 60), rng.randint(1, 60)) for _ in "ab")
        tried = (F(-(-low * q // 1), q) for q in range(1, 61))
        assert simplest(low, high) == next(x for x in tried if x <= high)


@both
@pytest.mark.parametrize(
    "row, cause",
    [
        ({"end": -1, "a": 2}, "negative"),
        ({"end": -1e-14, "a": 1.0}, "negative"),
        ({"end": True}, "give whole lots"),
        ({"end": "1/2"}, "is text"),
        ({"end": sympy.Symbol("p")}, "give whole lots"),
        ({"end": float("inf")}, "give whole lots"),
        ({"end": float("nan")}, "missing; write 0"),
        ({"end": np.float32("nan")}, "missing; write 0"),
        ({"end": F(1, 2), "a": F(1, 3)}, "sum to 5/6, not 1; mend"),
        ({"end": F(1, 2), "a": 1}, "sum to 3/2"),
        ({"end": 0.333, "a": 0.666}, "sum to 0.999, not 1; .*divide it by its sum"),
        ({"end": 90.5, "a": 9.5}, "sum to 100, not 1; if they are per cent"),
        ({"end": 0.5, "a": 0.5 + 1e-14}, "sum to 1.00000000000001, not 1"),
        ({"end": np.float32(0.5), "a": np.float32(0.50001)}, "sum to 1.00001, not 1"),
        ({"end": np.float16(0.5), "a": np.float16(0.51)}, "sum to 1.01, not 1"),
        ({"b": 0.5}, "sum to 0.5"),
        (["end"], "needs a mapping"),
    ],
)
def test_a_bad_row_is_named(method, row, cause):
    with pytest.raises(GraphError, match=cause) as error:
        method({"a": {"b": 1, "end": 1}, "b": row}, "a")
    assert "state 'b'" in str(error.value)


@both
@pytest.mark.parametrize(
    "chain, cause",
    [
        (
            FLOATS.T,
            "state 0 sum to 1.33+, not 1; the columns sum to 1, so give the transp",
        ),
        (FLOATS[1:5], "state 0 has 6 entries, but there are 4 rows"),
        ([[0, 0.5], [1, "x"]], "sum to 0.5, not 1; mend the row"),
        ([0.5, 0.5], "state 0 needs a row"),
        ([[0, None], [0, 1]], "missing"),
        (np.zeros((2, 2, 2)), "a square matrix"),
        ("01", "a square matrix"),
        ([[0, 1], [1.0, 0]], "never end from the state 1"),
        ({"a": {"b": 1}}, r"start 0 is not a state of \['a', 'b'\]"),
    ],
)
def test_a_bad_chain_gets_its_cause(method, chain, cause):
    with pytest.raises(GraphError, match=cause):
        method(chain, 0)


@both
def test_a_start_that_could_be_no_state(method):
    with pytest.raises(GraphError, match="is not a state"):
        method(RUIN, [])
