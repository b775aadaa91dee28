"""Holds a paper's method to its bound.

Where a method fails depends on the flattening, the radius, the round-off and the last term that
it happened to need. So no domain is assumed: each result is compared with the exact mapping and
is either returned as the method computed it or replaced by NaN.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Array, Mask, Pair
from ..auto.mapping import auto_mapping
from ..cuts import turn
from ..earth.ellipsoid import Ellipsoid
from .base import Method

# The exact mapping's own error on the ground, in equatorial radii: 13 nm on the earth.
_REFERENCE_ERROR = 2e-15
# On a small body, such as the unit ellipsoid, a centimetre would let anything pass.
_LOOSEST = 1e-8
# Scale and convergence together may move the end of a line this long by the bound.
_LINE = 1e5


def allowed_error(method: Method) -> float:
    """How far from the exact mapping a result may lie and still be sure to keep the bound."""
    a = method.ellipsoid.a
    return min(method.bound, _LOOSEST * a) - _REFERENCE_ERROR * a


def grid_error(found: Pair, exact: Pair, scale: Array) -> Array:
    """How far apart on the ground two nearby grid positions are."""
    return np.hypot(found[0] - exact[0], found[1] - exact[1]) / scale


def ground_error(ellipsoid: Ellipsoid, found: Pair, exact: Pair) -> Array:
    """The straight distance between two geographic positions."""
    return np.linalg.norm(_geocentric(ellipsoid, *found) - _geocentric(ellipsoid, *exact), axis=0)


def _geocentric(ellipsoid: Ellipsoid, longitude: Array, latitude: Array) -> Array:
    L, B = np.radians(longitude), np.radians(latitude)
    z = (1 - ellipsoid.eccentricity_squared) * np.sin(B)
    direction = np.array([np.cos(B) * np.cos(L), np.cos(B) * np.sin(L), z])
    return ellipsoid.normal_radius(latitude) * direction


class Bounded:
    """A method that gives NaN wherever it would exceed its bound."""

    def __init__(self, method: Method) -> None:
        self.method = method
        self._exact = auto_mapping(method.ellipsoid)
        self._allowed = allowed_error(method)

    def forward(self, longitude: Array, latitude: Array) -> Pair:
        exact = self._exact.forward(longitude, latitude)
        found = _where(np.isfinite(exact[0]), self.method.forward, longitude, latitude)
        scale = self._exact.factors(longitude, latitude)[0]
        return _withheld(found, grid_error(found, exact, scale) <= self._allowed)

    def inverse(self, easting: Array, northing: Array) -> Pair:
        exact = self._exact.inverse(easting, northing)
        found = _where(np.isfinite(exact[1]), self.method.inverse, easting, northing)
        return _withheld(found, ground_error(self.method.ellipsoid, found, exact) <= self._allowed)

    def factors(self, longitude: Array, latitude: Array) -> Pair:
        exact = self._exact.factors(longitude, latitude)
        reached = np.isfinite(self.forward(longitude, latitude)[0])
        scale, convergence = found = _where(reached, self.method.factors, longitude, latitude)
        # 180° and −180° are one bearing.
        error = np.hypot(scale / exact[0] - 1, np.radians(turn(exact[1], convergence)))
        return _withheld(found, error * _LINE <= self.method.bound)


def _where(
    wanted: Mask, compute: Callable[[Array, Array], Pair], first: Array, second: Array
) -> Pair:
    results = np.full((2, *first.shape), np.nan)
    results[:, wanted] = compute(first[wanted], second[wanted])
    return results[0], results[1]


def _withheld(found: Pair, good: Mask) -> Pair:
    return np.where(good, found[0], np.nan), np.where(good, found[1], np.nan)
