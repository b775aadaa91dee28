"""Iteration of many points at once, and the series of sines that two methods invert by it."""

from __future__ import annotations

from collections.abc import Sequence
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


def sine_series(x: Values, coefficients: Sequence[float]) -> Values:
    """The series. Its real and imaginary parts are the papers' sums of sin·cosh and cos·sinh."""
    return x + sum(c * np.sin(2 * j * x) for j, c in enumerate(coefficients, 1))


def sine_series_slope(x: Values, coefficients: Sequence[float]) -> Values:
    """Its derivative."""
    return np.ones_like(x) + sum(
        2 * j * c * np.cos(2 * j * x) for j, c in enumerate(coefficients, 1)
    )
