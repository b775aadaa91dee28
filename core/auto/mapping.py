"""Sends each point to Krüger's series or to the complex arc.

The choice depends on the point alone, so a vertex that two features share gets the same bits in
whichever batch it arrives.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Callable

import numpy as np

from ..arrays import Array, Floats
from ..cuts import ON_CUT
from ..earth.ellipsoid import Ellipsoid
from ..earth.meridian import rectifying_radius
from .coefficients import SPHERE, forward_series, inverse_series
from .complex_arc import ComplexArc
from .conformal import ConformalLatitude
from .functions import ARRAY, SCALAR, Functions
from .krueger import Krueger

Formula = Callable[[Floats, Floats, Functions], "tuple[Floats, Floats]"]

# A formula's temporary arrays stay in the processor's cache at these lengths.
_NEAR_BLOCK, _FAR_BLOCK = 16_000, 5_000
# For shorter arrays numpy may leave its vector loops, whose results differ in the last bit.
_SHORTEST = 16
# With less flattening, doubles cannot tell the branch point from 90°.
_LEAST_FLATTENING = 1e-28


class Operation:
    """One of forward, inverse and factors: a formula, and another for the points it leaves."""

    def __init__(self, near: Formula, far: Formula | None) -> None:
        self._near, self._far = near, far

    def __call__(self, first: Array, second: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            one, two = _in_blocks(self._near, first, second, _NEAR_BLOCK)
            left = np.isnan(one).nonzero()[0]
            if left.size:
                one[left] = two[left] = np.nan
                left = left[np.isfinite(first[left]) & np.isfinite(second[left])]
            if left.size and self._far:
                one[left], two[left] = _in_blocks(self._far, first[left], second[left], _FAR_BLOCK)
        return one, two

    def point(self, first: float, second: float) -> tuple[float, float]:
        """The same for two finite floats, without numpy's overhead."""
        try:
            result = self._near(first, second, SCALAR)
            if math.isnan(result[0]):
                return self._far(first, second, SCALAR) if self._far else (math.nan, math.nan)
        except (ArithmeticError, ValueError):
            # Python raises where numpy carries on with infinity.
            one, two = self(np.array([first]), np.array([second]))
            return float(one[0]), float(two[0])
        return result


class AutoMapping:
    """The `Mapping` of the whole ellipsoid, good to round-off."""

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        # How far outside the map's edge a point still inverts, in radians on the ground.
        slack = max(math.radians(ON_CUT), 1e-6 / ellipsoid.a)
        conformal = ConformalLatitude(ellipsoid)
        far, series = None, (SPHERE, SPHERE)
        if ellipsoid.flattening > _LEAST_FLATTENING:
            far = ComplexArc(ellipsoid, conformal, slack)
            e, radius = ellipsoid.eccentricity, rectifying_radius(ellipsoid) / ellipsoid.a
            with np.errstate(all="ignore"):
                series = forward_series(far, e), inverse_series(far, e, radius)
        near = Krueger(ellipsoid, conformal, series, slack)
        self.forward = Operation(near.forward, far.forward if far else None)
        self.inverse = Operation(near.inverse, far.inverse if far else None)
        self.factors = Operation(near.factors, far.factors if far else None)


@lru_cache(maxsize=64)
def auto_mapping(ellipsoid: Ellipsoid) -> AutoMapping:
    """The mapping of an ellipsoid. Its coefficients are derived once."""
    # Until it has seen one large array freed, glibc hands a block's temporaries back to the system
    # after every block, which halves the speed. This one is never touched, so it costs nothing.
    np.empty(1 << 19)
    return AutoMapping(ellipsoid)


def _in_blocks(formula: Formula, first: Array, second: Array, length: int) -> tuple[Array, Array]:
    """Apply a formula in even blocks of at most the given length."""
    if 0 < first.size < _SHORTEST:
        repeated = np.arange(_SHORTEST) % first.size
        one, two = formula(first[repeated], second[repeated], ARRAY)
        return one[: first.size], two[: first.size]
    if 0 < first.size <= length:
        return formula(first, second, ARRAY)
    one, two = np.empty(first.size), np.empty(first.size)
    count = math.ceil(first.size / length)
    for index in range(count):
        block = slice(first.size * index // count, first.size * (index + 1) // count)
        one[block], two[block] = formula(first[block], second[block], ARRAY)
    return one, two
