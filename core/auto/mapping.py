"""Sends each point to a table, to Krüger's series or to the complex arc.

The choice depends on the point alone, so a vertex that two features share gets the same bits in
whichever batch it arrives.
"""

from __future__ import annotations

import math
from functools import cached_property, lru_cache
from typing import Callable

import numpy as np

from ..arrays import Array, Floats, Pair
from ..cuts import ON_CUT
from ..earth.ellipsoid import Ellipsoid
from ..earth.meridian import rectifying_radius
from .coefficients import SPHERE, forward_series, inverse_series
from .complex_arc import ComplexArc
from .conformal import ConformalLatitude
from .functions import ARRAY, SCALAR, Functions
from .krueger import Krueger
from .tables import ForwardTable, InverseTable, MappingTable

Formula = Callable[[Floats, Floats, Functions], "tuple[Floats, Floats]"]

# A formula's temporary arrays stay in the processor's cache at these lengths.
_TABLE_BLOCK, _NEAR_BLOCK, _FAR_BLOCK = 8_000, 16_000, 5_000
# For shorter arrays numpy may leave its vector loops, whose results differ in the last bit.
_SHORTEST = 16
# With less flattening, doubles cannot tell the branch point from 90°.
_LEAST_FLATTENING = 1e-28


class FormulaChain:
    """A formula, and another for the points that it leaves."""

    def __init__(self, near: Formula, far: Formula | None) -> None:
        self._near, self._far = near, far

    def __call__(self, first: Array, second: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            one, two = _in_blocks(self._near, first, second, _NEAR_BLOCK, ARRAY)
            left = np.isnan(one).nonzero()[0]
            if left.size:
                one[left] = two[left] = np.nan
                left = left[np.isfinite(first[left]) & np.isfinite(second[left])]
            if left.size and self._far:
                far = _in_blocks(self._far, first[left], second[left], _FAR_BLOCK, ARRAY)
                one[left], two[left] = far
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


class Tabulated:
    """An operation with a table for arrays, which is made when it is first needed."""

    def __init__(self, formulas: FormulaChain, tabulate: Callable[[], MappingTable]) -> None:
        self._formulas, self._tabulate = formulas, tabulate
        self.point = formulas.point

    @cached_property
    def _table(self) -> MappingTable:
        with np.errstate(all="ignore"):
            return self._tabulate()

    def __call__(self, first: Array, second: Array) -> Pair:
        covered = self._table.covers(first, second)
        inside = covered.nonzero()[0]
        if not inside.size:
            return self._formulas(first, second)
        if inside.size == first.size:
            return _in_blocks(self._table.convert, first, second, _TABLE_BLOCK)
        one, two = np.empty(first.size), np.empty(first.size)
        outside = (~covered).nonzero()[0]
        one[outside], two[outside] = self._formulas(first[outside], second[outside])
        near = _in_blocks(self._table.convert, first[inside], second[inside], _TABLE_BLOCK)
        one[inside], two[inside] = near
        return one, two

    def look_up(self, first: Array, second: Array, scale: float = 1.0) -> Pair | None:
        """A shortcut for the arguments divided by `scale`, or None unless the table covers all.

        They need no preparing, and no number makes it warn.
        """
        table = self._table
        if not table.covers(_largest(first) / scale, _largest(second) / scale):
            return None
        if scale != 1:
            first, second = first / scale, second / scale
        return _in_blocks(table.convert, first, second, _TABLE_BLOCK)


class AutoMapping:
    """The mapping of the whole ellipsoid, good to round-off.

    It has the scale 1 on meridian 0, and its origin on the equator. `forward`, `inverse` and
    `factors` take flat arrays in degrees and metres, with longitudes in [−180, 180]. NaN goes in
    and comes out, and a point out of reach gives NaN in both outputs.
    """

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
        there = FormulaChain(near.forward, far.forward if far else None)
        back = FormulaChain(near.inverse, far.inverse if far else None)
        self.forward = Tabulated(there, lambda: ForwardTable(ellipsoid))
        self.inverse = Tabulated(back, lambda: InverseTable(ellipsoid, back))
        self.factors = FormulaChain(near.factors, far.factors if far else None)


# An ellipsoid's tables take 8 MB.
@lru_cache(maxsize=8)
def auto_mapping(ellipsoid: Ellipsoid) -> AutoMapping:
    """The mapping of an ellipsoid. Its coefficients are derived once."""
    # Until it has seen one large array freed, glibc hands a block's temporaries back to the system
    # after every block, which halves the speed. This one is never touched, so it costs nothing.
    np.empty(1 << 19)
    return AutoMapping(ellipsoid)


def _in_blocks(
    formula: Callable[..., Pair], first: Array, second: Array, length: int, *more: Functions
) -> Pair:
    """Apply a formula in even blocks of at most the given length."""
    if _SHORTEST <= first.size <= length:
        return formula(first, second, *more)
    if 0 < first.size < _SHORTEST:
        repeated = np.arange(_SHORTEST) % first.size
        one, two = formula(first[repeated], second[repeated], *more)
        return one[: first.size], two[: first.size]
    one, two = np.empty(first.size), np.empty(first.size)
    count = math.ceil(first.size / length)
    for index in range(count):
        block = slice(first.size * index // count, first.size * (index + 1) // count)
        one[block], two[block] = formula(first[block], second[block], *more)
    return one, two


def _largest(values: Array) -> float:
    """The largest magnitude, or NaN if there is one. `max` takes far longer to start."""
    sizes = abs(values)
    return sizes.item(sizes.argmax())
