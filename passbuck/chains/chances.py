"""Find the fractions that a row of floats stands for."""

import sys
from fractions import Fraction
from functools import lru_cache
from math import lcm, sqrt
from numbers import Rational
from typing import Any


# A float may be so many units of its rounding from what was meant, as 1 - 0.9 is.
ULPS = 4


def rounding(number: Any) -> float:
    """The relative rounding of a number's type: that of a double, or a coarser one."""
    size = getattr(number, "itemsize", 8)
    return {2: 2.0**-10, 4: 2.0**-23}.get(size, sys.float_info.epsilon)


def simplest(low: Fraction, high: Fraction) -> Fraction:
    """The fraction of least denominator in a positive range, by continued fractions."""
    (a, b), (c, d) = low.as_integer_ratio(), high.as_integer_ratio()
    p, q, last_p, last_q = 1, 0, 0, 1
    while (ceiling := -(-a // b)) * d > c:
        whole = ceiling - 1
        p, q, last_p, last_q = whole * p + last_p, whole * q + last_q, p, q
        a, b, c, d = d, c - whole * d, b, a - whole * b
    return Fraction(ceiling * p + last_p, ceiling * q + last_q)


@lru_cache(1024)  # A large chain has few different chances.
def meant(decimal: Fraction, unit: float) -> Fraction:
    """The simplest fraction within rounding.

    `1 - 0.999` has the rounding of 1, so the allowance is absolute. But it leaves the
    first half of the number's own digits alone, and four bits more, or a tiny chance
    would be changed.
    """
    allowance = min(Fraction(ULPS * unit), decimal * Fraction(unit**0.5 / 2**4))
    return simplest(decimal - allowance, decimal + allowance)


def slack(count: int, unit: float) -> float:
    """How far rounding may take the sum of so many chances from 1.

    Each adds its own, but together they leave the first half of the sum's digits alone.
    """
    return min(ULPS * count * unit, sqrt(unit) / 2)


def from_floats(given: list[Any], decimals: list[Fraction]) -> list[Fraction] | None:
    """Shares in the proportions that were meant, or None if the row's sum is not 1.

    `decimals` are the positive numbers `given`, as they print.
    """
    unit = max(rounding(k) for k in given if not isinstance(k, Rational))
    total = sum(decimals, Fraction())
    denominator = lcm(*(x.denominator for x in decimals))
    if abs(total - 1) > slack(len(given), unit):
        return None
    # Decimals that leave three of the type's digits unused were typed, not rounded.
    are_typed = denominator < 10**-3 / unit
    if total == 1 and are_typed:
        return decimals
    simple = [
        x if isinstance(k, Rational) else meant(x, unit)
        for k, x in zip(given, decimals)
    ]
    # Long decimals may sum to 1 by luck, as those of 4/9 and 5/9 do. But some fraction
    # with half their digits is always near, so one counts only if it has under a third.
    are_much_shorter = max(x.denominator for x in simple) ** 3 < denominator
    is_better = total != 1 or are_much_shorter
    return simple if is_better and sum(simple) == 1 else decimals
