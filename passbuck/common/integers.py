"""The fastest whole numbers that are installed."""

from fractions import Fraction
from numbers import Rational
from typing import Any


try:
    from gmpy2 import gcd, mpz
except ImportError:
    from math import gcd

    mpz = int

__all__ = ["coprime_fraction", "gcd", "mpz"]


@Rational.register
class LowestTerms:
    """Python remembers that a subclass is Rational, but asks again for this class."""


class Coprime(LowestTerms):
    def __init__(self, numerator: int, denominator: int) -> None:
        self.numerator, self.denominator = numerator, denominator


def coprime_fraction(numerator: int, denominator: int) -> Fraction:
    """A fraction whose terms are known to have no common factor."""
    terms: Any = Coprime(numerator, denominator)
    return Fraction(terms)
