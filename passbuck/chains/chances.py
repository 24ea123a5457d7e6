"""Find the fractions that a row of floats stands for."""

import sys
from fractions import Fraction
from functools import lru_cache
from math import lcm
from numbers import Rational
from typing import Any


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


@lru_cache(1024)
def meant(decimal: Fraction, unit: float) -> Fraction:
    """The simplest fraction within rounding.

    `1 - 0.999` has the rounding of 1, so the allowance is absolute. But it is never
    more than a sliver of the number itself, or a tiny chance would be changed.
    """
    allowance = min(Fraction(4 * unit), decimal * Fraction(unit**0.5 / 16))
    return simplest(decimal - allowance, decimal + allowance)


def from_floats(given: list[Any], decimals: list[Fraction]) -> list[Fraction] | None:
    """Shares in the proportions that were meant, or None if the row's sum is not 1.

    `decimals` are the positive numbers `given`, as they print.
    """
    unit = max(rounding(k) for k in given if not isinstance(k, Rational))
    total, scale = sum(decimals, Fraction()), lcm(*(x.denominator for x in decimals))
    if abs(total - 1) > (4 * len(given)) * unit:
        return None
    if total == 1 and scale < 0.001 / unit:
        return decimals
    simple = [
        x if isinstance(k, Rational) else meant(x, unit)
        for k, x in zip(given, decimals)
    ]
    # 4/9 and 5/9 print as decimals that sum to 1, but only by luck.
    is_plainer = total != 1 or max(x.denominator for x in simple) ** 3 < scale
    return simple if is_plainer and sum(simple) == 1 else decimals
