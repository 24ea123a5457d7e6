"""The fastest whole numbers that are installed.

GMP is much faster than Python on long integers. Where gmpy2 is missing, as in the
browser, the same code runs on plain `int`.
"""

from fractions import Fraction


try:
    from gmpy2 import gcd, mpq, mpz
except ImportError:
    from math import gcd

    mpz, mpq = int, Fraction

__all__ = ["coprime_fraction", "gcd", "mpq", "mpz"]


# In Python 3.11 to 3.13 at least, a Fraction is these two fields and nothing else.
HAS_KNOWN_FIELDS = vars(Fraction).get("__slots__") == ("_numerator", "_denominator")


def coprime_fraction(numerator: int, denominator: int) -> Fraction:
    """A fraction whose terms are known to have no common factor.

    `Fraction(a, b)` takes a gcd, which would cost more than all the rest of the solver.
    So the fields are set directly, as Fraction's own arithmetic does. They are private,
    and a Python that has others gets the same fraction the slow way.
    """
    if not HAS_KNOWN_FIELDS:
        return Fraction(numerator, denominator)
    fraction = object.__new__(Fraction)
    fraction._numerator = numerator  # type: ignore[attr-defined]
    fraction._denominator = denominator  # type: ignore[attr-defined]
    return fraction
