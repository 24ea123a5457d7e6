"""Numbers and names as text.

Python refuses to print an integer of more than 4,300 digits. Lifting that limit would
change it for the whole program, so we go round it: neither GMP nor Decimal has one.
"""

import re
from decimal import Decimal
from fractions import Fraction
from html import escape
from itertools import islice
from math import floor, log10
from typing import Any

from passbuck.common.integers import mpz


# Floats lose figures below about 1e-308, so we stop trusting them a little sooner.
LEAST_LOG = -300
LEAST_FLOAT = 1e-300


def digits(value: int | Fraction) -> str:
    """A whole number or a fraction written in full, however long it is.

    >>> len(digits(10**5000))
    5001
    """
    if value.denominator != 1:
        return f"{digits(value.numerator)}/{digits(value.denominator)}"
    return str(Decimal(value.numerator) if mpz is int else mpz(value.numerator))


def brief(value: int | Fraction, width: int = 20) -> str:
    """The same, but a long number shows only its ends and its length."""
    return "/".join(
        part if len(part) <= width else f"{part[:4]}...{part[-4:]} ({len(part)} digits)"
        for part in digits(value).split("/")
    )


def decimal(log: float, figures: int = 6) -> str:
    """The number with this base-ten logarithm, to so many figures.

    A chance may be far too small for a float, but its logarithm never is.
    """
    if log > LEAST_LOG:
        return f"{10**log:.{figures}g}"
    mantissa, carry = f"{10 ** (log % 1):.{figures - 1}e}".split("e")
    return f"{float(mantissa):g}e{floor(log) + int(carry)}"


def logarithm(chance: Fraction) -> float:
    """The base-ten logarithm of a chance, however small."""
    if (value := float(chance)) > LEAST_FLOAT:
        return log10(value)
    return log10(chance.numerator) - log10(chance.denominator)


# Control codes, line breaks, marks of direction, and what XML cannot hold.
CONTROLS = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(label: object, width: int | None = None) -> str:
    """A name with its control characters spelled out, and cut to `width`.

    It is someone else's text, and must not command a terminal or reverse a line.
    """
    text = brief(label) if type(label) is int else str(label)
    text = CONTROLS.sub(lambda match: ascii(match[0])[1:-1], text)
    return text if width is None or len(text) <= width else text[: width - 3] + "..."


COLUMNS = ("vertex", "chips", "probability", "decimal")
ROWS = 60  # The most that a table shows.
NAME_WIDTH = 40  # A longer name is cut, in a table of floats or a drawing.


def table_row(v: object, chips: int, chance: Fraction, width: int = 20) -> list[str]:
    """The cells that the terminal, a notebook and the browser show for a vertex."""
    numbers = [brief(chips, width), brief(chance, width), decimal(logarithm(chance))]
    return [printable(v, 2 * width), *numbers]


def html_table(result: Any) -> str:
    """The first rows of a result, escaped, for a notebook's `_repr_html_`."""
    entries = zip(result.chips.items(), result.probabilities.values())
    rows = [table_row(v, n, chance) for (v, n), chance in islice(entries, ROWS)]
    head = "".join(f"<th>{column}</th>" for column in COLUMNS)
    cells = ("".join(f"<td>{escape(cell)}</td>" for cell in row) for row in rows)
    body = "".join(f"<tr>{row}</tr>" for row in cells)
    count = f"{len(rows)} of {len(result.chips):,} vertices"
    caption = f"<caption>{brief(result.total)} chips in all; {count}</caption>"
    return f"<table>{caption}<tr>{head}</tr>{body}</table>"
