# Tangled from docs/beyond/iteration.md. Do not edit. [778616c8]
"""The core of a graph with cycles in floats, with a bound on the error."""

from math import fsum, ulp

import numpy as np

from passbuck.solver.bulk import Floats, Ints


MAX_ERROR = 1e-10  # What `approximate` promises for the sum of the errors.
SETTLED = 1e-15  # A residual this small is rounding, which more steps would not mend.
MAX_STEPS = 20_000  # A few dozen usually do; this only ends a run that does not settle.
HUB_DEGREE = 100  # Past this, add exactly, or the allowance for rounding grows large.


def settle(absorbed: Floats, tails: Ints, heads: Ints, start: int) -> Floats:
    """The chances of the core's vertices. Rounding cannot make one negative."""
    diagonal = absorbed + np.bincount(tails)
    firsts = np.flatnonzero(np.diff(tails, prepend=-1))
    x, residual, direction = np.zeros((3, len(absorbed)))
    residual[start] = last = 1.0
    for _ in range(MAX_STEPS):
        scaled = residual / diagonal
        size = (residual * scaled).sum()
        direction, last = scaled + size / last * direction, size
        image = diagonal * direction - np.add.reduceat(direction.take(heads), firsts)
        step = size / (direction * image).sum()
        x += step * direction
        residual -= step * image
        if abs(residual).sum() < SETTLED:
            break
    return np.maximum(x, 0)


def error_bound(chances: Floats, tails: Ints, heads: Ints, start: int) -> float:
    """An upper bound on the sum of the errors of all the chances."""
    flow, degree = chances[tails] - chances[heads], np.bincount(tails)
    firsts = np.cumsum(degree) - degree
    out = np.add.reduceat(flow, firsts)
    for hub in np.flatnonzero(degree > HUB_DEGREE):
        out[hub] = fsum(flow[firsts[hub] : firsts[hub] + degree[hub]].tolist())
        degree[hub] = 2  # fsum rounds once, as a sum of two terms does.
    residual = chances + out
    residual[start] -= 1
    sizes = chances + np.add.reduceat(abs(flow), firsts)
    # A term is rounded at most degree + 1 times, by half an ulp. Allow over double.
    rounding = ulp(1.0) * (degree + 3) * sizes
    return float(abs(residual).sum() + rounding.sum())
