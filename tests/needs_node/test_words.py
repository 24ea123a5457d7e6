"""How the scripts write numbers and names."""

from decimal import Context, Decimal
from random import Random

import pytest
from scripts import in_node

from passbuck.common.text import brief


def written(function, numbers):
    """JSON would round long numbers, so they travel as text."""
    return in_node(f"(n) => Words.{function}(BigInt(n))", list(map(str, numbers)))


def decimals(cases):
    call = "([a, b, figures]) => Words.decimal(BigInt(a), BigInt(b), figures)"
    return in_node(call, [[str(a), str(b), figures] for a, b, figures in cases])


def test_a_decimal_is_the_rounded_quotient_however_small_or_large():
    rng = Random(1)
    lengths = [9, 10, 12, 13, 14, 15, 20, 40, 400, 1000]
    cases = [
        (rng.randrange(1, 10**above), rng.randrange(1, 10**below), figures)
        for above in lengths
        for below in lengths
        for figures in (2, 3, 6)
    ]
    for (a, b, figures), text in zip(cases, decimals(cases), strict=True):
        assert Decimal(text) == Context(prec=figures).divide(a, b)


def test_a_decimal_has_an_exponent_only_when_it_is_tiny_or_huge():
    expected = {
        (1, 1, 6): "1",
        (1, 2, 6): "0.5",
        (91, 212, 6): "0.429245",
        (1, 3000, 3): "0.000333",
        (1, 10_000, 3): "1e-4",
        (1, 30_000, 3): "3.33e-5",
        (1, 50_000, 3): "2e-5",
        (2, 3 * 10**400, 3): "6.67e-401",
        (9999, 10**10, 3): "1e-6",
        (98_765, 1, 2): "99000",
        (100_000, 1, 2): "1e5",
        (123_456, 1, 2): "1.2e5",
    }
    assert decimals(expected) == list(expected.values())


def test_a_ratio_of_numbers_too_long_for_floats():
    ratio = "([a, b]) => Words.ratio(BigInt(a), BigInt(b))"
    found = in_node(ratio, [["91", "212"], [str(7**500), str(7**502)]])
    assert found == pytest.approx([91 / 212, 1 / 49], rel=1e-12)


def test_a_long_number_is_shortened_as_the_package_does_it():
    numbers = [7, 10**20 - 1, 10**20, 123456789012345678901, 3**500]
    assert written("brief", numbers) == list(map(brief, numbers))


def test_a_number_in_a_picture_is_whole_up_to_eight_digits():
    found = written("tiny", [0, 99_999_999, 10**8, 456_000_000, 27 * 10**400])
    assert found == ["0", "99999999", "1e8", "4.6e8", "2.7e401"]


def test_a_chance_in_a_picture_is_in_chips_while_they_are_few():
    chance = (
        "([n, total]) => Words.chance({chips: [BigInt(n)], total: BigInt(total)}, 0)"
    )
    found = in_node(chance, [[26, 212], [1234, 9999], [1237, 10_000], [2, 3_000_000]])
    assert found == ["26/212", "1234/9999", "0.124", "6.67e-7"]


def test_a_count_has_commas_and_agrees_with_its_noun():
    counts = "() => [0, 1, 1n, 11, 1000, 64663283n].map((n) => Words.count(n, 'chip'))"
    assert in_node(counts, [0]) == [
        ["0 chips", "1 chip", "1 chip", "11 chips", "1,000 chips", "64,663,283 chips"]
    ]


def test_long_names_lose_their_middles_unless_they_would_look_alike():
    alike = [f"department_{v}_of_the_interior" for v in "AB"]
    names = ["a", "Christopher_Columbus", "Christopher_R", "twelve_signs", *alike]
    short = ["a", "Chris…lumbus", "Chris…pher_R", "twelve_signs", *alike]
    assert in_node("(names) => Words.short(names)", [names]) == [short]


def test_control_codes_are_spelled_out():
    found = in_node("Words.printable", ["é 1", "1\n2", "\u202e21", "\ud800"])
    assert found == ["é 1", r"1\u000a2", r"\u202e21", r"\ud800"]
