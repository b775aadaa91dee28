"""Iteration of many points at once, each for as long as it needs."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

# An array, real or complex.
Values = Any

# Newton's method squares its error, so the step after one this small is lost in round-off.
_NEWTON_TOLERANCE = 1e-9
_NEWTON_STEPS = 12


def iterate(
    improve: Callable[[Values, Values], Values], target: Values, tolerance: float, steps: int
) -> Values:
    """Repeat x ← improve(x, target) from x = target. NaN where x has not settled in time."""
    result = np.full_like(target, np.nan)
    index = np.flatnonzero(np.isfinite(target))
    x = target[index]
    for _ in range(steps):
        if not index.size:
            break
        improved = improve(x, target[index])
        change = np.abs(improved - x)
        settled = change <= tolerance
        result[index[settled]] = improved[settled]
        going = ~settled & np.isfinite(change)
        index, x = index[going], improved[going]
    return result


def newton(
    function: Callable[[Values], Values], slope: Callable[[Values], Values], target: Values
) -> Values:
    """Solve function(x) = target for a function that is close to the identity."""
    return iterate(
        lambda x, y: x - (function(x) - y) / slope(x), target, _NEWTON_TOLERANCE, _NEWTON_STEPS
    )
