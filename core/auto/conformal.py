"""The conformal latitude by polynomials fitted to one ellipsoid, in place of four functions."""

from __future__ import annotations

import math
from typing import Callable

from ..arrays import Floats
from ..earth.ellipsoid import Ellipsoid
from ..earth.latitudes import conformal_excess, geodetic_excess
from .functions import Functions
from .polynomials import fit_in_square, horner

DEGREE = math.pi / 180


class ConformalLatitude:
    """Converts between the latitude φ and the conformal latitude χ, to round-off."""

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        self._there = _ratio(lambda sine: conformal_excess(ellipsoid, sine))
        self._back = _ratio(lambda sine: geodetic_excess(ellipsoid, sine))

    def tangent(self, geodetic_tangent: Floats) -> Floats:
        """tan χ from tan φ."""
        return _stretch(self._there, geodetic_tangent)

    def latitude(self, conformal_tangent: Floats, f: Functions) -> Floats:
        """φ in degrees from tan χ."""
        latitude = f.arctan(_stretch(self._back, conformal_tangent))
        latitude /= DEGREE
        return latitude


def _ratio(excess: Callable[[Floats], Floats]) -> tuple[float, ...]:
    """The ratio of the tangents as a polynomial in sin². Fitting its excess keeps round-off out."""
    *higher, constant = fit_in_square(excess)
    return (*higher, 1 + constant)


def _stretch(ratio: tuple[float, ...], tangent: Floats) -> Floats:
    sine_squared = tangent * tangent
    sine_squared /= sine_squared + 1.0
    result = horner(ratio, sine_squared)
    result *= tangent
    return result
