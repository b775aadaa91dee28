"""Polynomials with real coefficients, highest power first, at floats or arrays.

Augmented assignment works in place on an array, which saves most of numpy's allocations.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial

from ..arrays import Floats

# What a dropped term may amount to, in radians: 0.6 nm on the earth.
NEGLIGIBLE = 1e-16


def horner(coefficients: Sequence[float], x: Floats) -> Floats:
    """The value of a polynomial of degree 1 or more."""
    value = x * coefficients[0]
    for coefficient in coefficients[1:-1]:
        value += coefficient
        value *= x
    value += coefficients[-1]
    return value


def remainder(
    coefficients: Sequence[float], trace: Floats, minus_norm: Floats
) -> tuple[Floats, Floats]:
    """Return u and v such that a polynomial of degree 2 or more is u·z + v at the complex z.

    z is a root of z² − trace·z + norm, so dividing by that needs real arithmetic only.
    """
    u = trace * coefficients[0]
    u += coefficients[1]
    v = minus_norm * coefficients[0]
    v += coefficients[2]
    for coefficient in coefficients[3:]:
        v += trace * u
        u *= minus_norm
        u += coefficient
        u, v = v, u
    return u, v


def fit_in_square(function: Callable[[Floats], Floats]) -> tuple[float, ...]:
    """The shortest polynomial in s² that matches a small, smooth function of s on [0, 1]."""
    series = Chebyshev.interpolate(lambda square: function(np.sqrt(square)), 14, domain=[0, 1])
    ascending = series.trim(NEGLIGIBLE).convert(kind=Polynomial).coef.tolist()
    return padded(ascending, 2)


def padded(ascending: Sequence[float], length: int) -> tuple[float, ...]:
    """Coefficients turned to highest power first, with zeros in front up to a least length."""
    return (0.0,) * (length - len(ascending)) + tuple(reversed(ascending))
