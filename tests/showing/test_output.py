"""Results as a table, CSV and JSON, to the letter."""

import json
from fractions import Fraction
from math import log10

import pytest

from passbuck import AbacusRun, TooLargeError, run_abacus, solve
from passbuck.common.text import COLUMNS
from passbuck.showing import output
from passbuck.showing.output import (
    WRITERS,
    Report,
    bounded_report,
    csv_name,
    exact_report,
    in_order,
    tree_report,
)


# On a path of three, the chips are the Fibonacci numbers 5, 2 and 1.
PATH, NAMES = [("a", "b"), ("b", "c")], ["a", "b", "c"]


def written(form, report, number=1):
    return "".join(WRITERS[form](report, number))


def exact(method=solve, edges=PATH):
    return exact_report(method(edges, "a"), NAMES, "a")


def of_chips(chips):
    run = AbacusRun(chips, sum(chips.values()))
    return exact_report(run, list(chips), next(iter(chips)))


def floats():
    return tree_report(["b", "a"], [-400.5, -1.0], ["a", "b"], "a")


def bounded():
    logs = [log10(2 / 3), log10(2e-3 / 3), -5.0, -5.01]
    return bounded_report(list("abcd"), logs, list("abcd"), "a", 3e-6)


def test_the_exact_table():
    assert written("table", exact()) == (
        "root                a\n"
        "total               8\n"
        "restoration number  5\n"
        "period              13\n"
        "\n"
        "vertex  chips  probability  decimal\n"
        "a           5          5/8    0.625\n"
        "b           2          1/4     0.25\n"
        "c           1          1/8    0.125\n"
    )


def test_a_run_has_no_period_and_a_cycle_says_why_it_has_none():
    solved = written("table", exact())
    assert written("table", exact(run_abacus)) == solved.replace(
        "period              13\n", ""
    )
    triangle = written("table", exact(edges=[*PATH, ("c", "a")]))
    assert "\nperiod              none: the graph has a cycle\n" in triangle


def test_a_later_table_follows_a_blank_line():
    assert written("table", exact(), 2) == "\n" + written("table", exact())


def test_the_table_of_floats():
    assert written("table", floats()) == (
        "root                a\n"
        "\n"
        "vertex   probability        log10\n"
        "a                0.1    -1.000000\n"
        "b       3.16228e-401  -400.500000\n"
    )


def test_the_table_of_floats_with_an_error_bound():
    assert written("table", bounded()) == (
        "root                a\n"
        "error bound         1e-05\n"
        "\n"
        "vertex  probability    log10\n"
        "a           0.66667  -0.1761\n"
        "b           0.00067     -3.2\n"
        "c             1e-05     -5.0\n"
        "d                 0         \n"
    )


def test_a_tiny_bound_keeps_fifteen_places_and_the_table_six():
    def report():
        return bounded_report(["a"], [log10(1 / 3)], ["a"], "a", 1e-30)

    assert json.loads(written("json", report())) == {
        "root": "a",
        "error_bound": 1e-15,
        "vertices": [
            {
                "vertex": "a",
                "probability": 0.333333333333333,
                "log10": -0.47712125471966,
            }
        ],
    }
    assert written("table", report()).split()[-2:] == ["0.333333", "-0.477121"]


@pytest.mark.parametrize("size, shown", [(40, "n" * 40), (41, "n" * 37 + "...")])
def test_a_long_name_is_cut_in_every_table_with_a_notice(size, shown):
    name = "n" * size
    notice = "\nLong entries are shortened; --format csv has them in full.\n"
    for report in (
        of_chips({name: 1}),
        tree_report([name], [0.0], [name], name),
        bounded_report([name], [0.0], [name], name, 1e-12),
    ):
        table = written("table", report)
        assert f"\n{shown}  " in table
        assert table.endswith(notice) == (shown != name)


def test_a_table_stops_at_sixty_rows_and_counts_the_rest():
    def lines(size):
        chips = dict.fromkeys(map(str, range(1, size + 1)), 1)
        return written("table", of_chips(chips)).splitlines()

    assert lines(60)[-1].split() == ["60", "1", "1/60", "0.0166667"]
    *_, last, notice = lines(62)
    assert last.split()[0] == "60"
    assert notice == "... and 2 more vertices; --format csv has all."


def test_wide_letters_and_accents_keep_the_columns_straight():
    rows = [["中Ａ", "1"], ["e\u0301", "22"], ["abcde", "3"]]
    assert list(output.aligned(rows)) == [
        "中Ａ    1\n",
        "e\u0301      22\n",
        "abcde   3\n",
    ]


@pytest.mark.parametrize(
    "names, order",
    [
        (["10", "-3", "9"], ["-3", "9", "10"]),
        (["10", "b", "9"], ["10", "b", "9"]),
        (["9" * 5000, "1"], ["9" * 5000, "1"]),
    ],
    ids=["numbers", "words", "a name too long to be a number"],
)
def test_rows_go_by_number_or_as_the_file_had_them(names, order):
    assert [v for (v,) in in_order(zip(reversed(names)), names)] == order


@pytest.mark.parametrize("size, first", [(10_000, "1"), (10_001, "10001")])
def test_rows_are_sorted_up_to_ten_thousand(size, first):
    names = list(map(str, range(size, 0, -1)))
    assert next(iter(in_order(zip(names), names))) == (first,)


def test_csv_has_one_header_and_numbers_its_graphs():
    assert written("csv", exact()) + written("csv", of_chips({"007": 1}), 2) == (
        "vertex,chips,probability,decimal,graph\n"
        "a,5,5/8,0.625,1\n"
        "b,2,1/4,0.25,1\n"
        "c,1,1/8,0.125,1\n"
        "'007,1,1,1,2\n"
    )


def test_csv_of_floats():
    assert written("csv", floats()) == (
        "vertex,probability,log10,graph\na,0.1,-1.0,1\nb,0.0,-400.5,1\n"
    )
    assert written("csv", bounded(), 2) == (
        "a,0.66667,-0.1761,2\nb,0.00067,-3.2,2\nc,1e-05,-5.0,2\nd,0.0,,2\n"
    )


def test_json_is_one_line_with_whole_numbers_as_strings():
    assert written("json", exact()) == (
        '{"root": "a", "total": "8", "restoration_number": "5", "period": "13", '
        '"vertices": [{"vertex": "a", "chips": "5", "probability": "5/8"}, '
        '{"vertex": "b", "chips": "2", "probability": "1/4"}, '
        '{"vertex": "c", "chips": "1", "probability": "1/8"}]}\n'
    )


def test_long_numbers_are_written_in_full_and_in_lowest_terms():
    zeros = "0" * 5000
    chips = {"a": 10**5000 - 2, "b": 2}
    assert written("csv", of_chips(chips), 2) == (
        f"a,{'9' * 4999}8,4{'9' * 4999}/5{zeros[1:]},1,2\n"
        f"b,2,1/5{zeros[1:]},2e-5000,2\n"
    )
    assert json.loads(written("json", of_chips(chips)))["total"] == f"1{zeros}"


def test_a_large_result_streams_in_pieces_that_join_up():
    names = [f"v{i}" for i in range(500)]

    def report():
        rows = ((v, 1, Fraction(1, 2)) for v in names)
        return Report({"total": 2**10_000}, COLUMNS, rows, len(names))

    pieces = list(output.as_json(report(), 1))
    assert 4 < len(pieces) < 20
    assert [row["vertex"] for row in json.loads("".join(pieces))["vertices"]] == names
    assert written("csv", report(), 2) == "".join(f"{v},1,1/2,0.5,2\n" for v in names)


def test_a_row_that_is_longer_than_a_piece_is_still_written():
    report = Report({"total": 2**2_000_000}, COLUMNS, [("a", 1, Fraction(1, 2))], 1)
    assert written("csv", report, 2) == "a,1,1/2,0.5,2\n"


@pytest.mark.parametrize("form", ["csv", "json"])
def test_an_exact_table_of_over_ten_gigabytes_is_refused_before_it_starts(form):
    def first_piece(vertices):
        """Each vertex is reckoned at three numbers of 1,000 digits."""
        return next(
            WRITERS[form](Report({"total": 10**1000}, COLUMNS, [], vertices), 1)
        )

    assert first_piece(3_333_333).startswith(("vertex,", '{"total"'))
    for vertices, size in [(3_333_334, "10"), (10**9, "3,000")]:
        with pytest.raises(TooLargeError) as error:
            first_piece(vertices)
        assert str(error.value) == (
            f"the exact table would take up to {size} GB, and the limit is 10; "
            "use --float, or --format table"
        )


RISKY = [
    *["=A1", "+1", "-A1", "@x", "#N/A", "'q", " a", "＝1", "TRUE", "false"],
    *["007", "-0", "1/2", "1e5", "1.5", "$5", "(5)", "5%", "3 PM", "123456789012"],
    *["1-Jan", "5 June", "jan1", "mAY1", "MARCH1", "June 5", "dec-25"],
]
CELLS = {
    **{name: "'" + name for name in RISKY},
    **{
        name: name for name in ["a", "0", "-3", "12345678901", "May", "3rd", "é", "a b"]
    },
    **{name: f'"{name}"' for name in ["a,b", "a;b", "a\tb", "a\rb", "a\nb"]},
    'a"b': '"a""b"',
    "=a\nb": '"\'=a\nb"',
}


def test_a_name_stays_text_in_a_spreadsheet_wherever_its_row_is():
    for name, cell in CELLS.items():
        assert csv_name(name) == cell
        mine, plain = f"{cell},1,1/2,0.5,2\n", "x,1,1/2,0.5,2\n"
        assert written("csv", of_chips({name: 1, "x": 1}), 2) == mine + plain
        assert written("csv", of_chips({"x": 1, name: 1}), 2) == plain + mine


def test_the_restoration_number_is_the_roots_wherever_it_is_listed():
    for result in (solve(PATH, "c"), run_abacus(PATH, "c")):
        assert exact_report(result, NAMES, "c").figures["restoration_number"] == 5
