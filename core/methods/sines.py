"""Series of the form x + Σ cⱼ·sin 2jx, for real or complex x."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .iteration import Values


def sine_series(x: Values, coefficients: Sequence[float]) -> Values:
    """The series. Its real and imaginary parts are the papers' sums of sin·cosh and cos·sinh."""
    return x + sum(c * np.sin(2 * j * x) for j, c in enumerate(coefficients, 1))


def sine_series_slope(x: Values, coefficients: Sequence[float]) -> Values:
    """Its derivative."""
    return np.ones_like(x) + sum(
        2 * j * c * np.cos(2 * j * x) for j, c in enumerate(coefficients, 1)
    )
