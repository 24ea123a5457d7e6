# Tangled from docs/beyond/tuning.md. Do not edit. [12d3497e]
"""The expected length of a game."""

from fractions import Fraction

from passbuck.common.integers import mpz
from passbuck.solver.passes import Forest


def mean_turns(forest: Forest, rounds: dict[int, int], total: int) -> Fraction:
    """The sum over the vertices of (degree + 1) times the chance of winning."""
    moves = 0
    for top, y in rounds.items():
        in_core = len(forest.core[top]) if len(rounds) > 1 else 0
        for v, chips in forest.descend(top, mpz(y), range(len(forest.parent))):
            degree = len(forest.children(v)) + (in_core if v == top else 1)
            moves += (degree + 1) * chips
    return Fraction(int(moves), total)
