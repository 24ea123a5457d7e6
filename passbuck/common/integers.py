"""The fastest whole numbers that are installed.

GMP is much faster than Python on long integers. Where gmpy2 is missing, as in the
browser, the same code runs on plain `int`.
"""

from fractions import Fraction
from numbers import Rational
from typing import Any


try:
    from gmpy2 import gcd, mpq, mpz
except ImportError:
    from math import gcd

    mpz, mpq = int, Fraction

__all__ = ["coprime_fraction", "gcd", "mpq", "mpz"]


@Rational.register
class LowestTerms:
    """Python remembers that a subclass is Rational, but asks again for this class."""


class Coprime(LowestTerms):
    """A numerator and a denominator that pass for a Rational."""

    def __init__(self, numerator: int, denominator: int) -> None:
        self.numerator, self.denominator = numerator, denominator


def coprime_fraction(numerator: int, denominator: int) -> Fraction:
    """A fraction whose terms are known to have no common factor.

    `Fraction(a, b)` takes a gcd, which would cost more than all the rest of the solver.
    Given any `numbers.Rational`, it trusts that the terms are lowest.
    """
    terms: Any = Coprime(numerator, denominator)
    return Fraction(terms)
