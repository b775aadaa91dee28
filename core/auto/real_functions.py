"""The real functions on which the series spends most of its time, for arrays.

numpy vectorises them only on Linux with AVX-512. Elsewhere it calls the C library once for each
element, and a few passes of plain arithmetic are two or three times faster. These stand-ins keep
the angle to about 3e-16 radians, which is what counts on the ground.
"""

from __future__ import annotations

import math
import sys
from functools import lru_cache
from typing import Any, Callable

import numpy as np

from ..arrays import Array

# tan x/x = Σ 2/(((k − ½)π)² − x²). The first term is kept. Three more poles and a constant stand
# for the rest: they interpolate it at seven Chebyshev nodes in x², which leaves 1e-17 radians.
_POLES_AND_RESIDUES = (
    (214.9163481423413, 8.612895217713643),
    (63.35853619870714, 2.325038666414617),
    (22.207042658970913, 2.0003469489516186),
)
_CONSTANT = 0.022581284116600875


def rational_tan(x: Array, right_angle: float) -> Array:
    """The tangent up to a right angle, which is 90 for degrees. It stays finite."""
    constant, (pole, residue), *fractions = _fractions(right_angle)
    square = x * x
    total = pole - square
    np.divide(residue, total, out=total)
    total += constant
    term = np.empty_like(total)
    for pole, residue in fractions:
        np.subtract(pole, square, out=term)
        total += np.divide(residue, term, out=term)
    total *= x
    return total


@lru_cache(maxsize=None)
def _fractions(right_angle: float) -> tuple[Any, ...]:
    """The constant, then each pole and residue, in the angle's own unit."""
    unit = math.pi / 2 / right_angle
    return (
        _CONSTANT * unit,
        *((pole / unit**2, residue / unit) for pole, residue in _POLES_AND_RESIDUES),
        (float(np.nextafter(right_angle**2, math.inf)), 2 / unit),
    )


def numpy_tan(x: Array, right_angle: float) -> Array:
    angle = x * (math.pi / 2 / right_angle)
    return np.tan(angle, out=angle)


def reduced_tan(x: Array) -> Array:
    """The tangent of radians within a few half turns."""
    if not abs(x).max() <= math.pi / 2:
        x = x - math.pi * np.rint(x / math.pi)
    return rational_tan(x, math.pi / 2)


def arctan2_by_quotient(y: Array, x: Array) -> Array:
    angle = y / x
    np.arctan(angle, out=angle)
    if not x.min() > 0:
        np.copyto(angle, y, where=(y == 0) & (x == 0))
        angle += np.copysign(np.signbit(x) * math.pi, y)
    return angle


def hyperbolic_angle(sinh: Array, cosh: Array) -> Array:
    """arsinh, for a caller that has the cosh as well."""
    total = abs(sinh)
    total += cosh
    np.log(total, out=total)
    return np.copysign(total, sinh, out=total)


def _numpy_is_vectorised() -> bool:
    """Decides speed only. numpy 1 has no public way to ask."""
    for name in ("numpy._core._multiarray_umath", "numpy.core._multiarray_umath"):
        if name in sys.modules:
            features = getattr(sys.modules[name], "__cpu_features__", {})
            return sys.platform == "linux" and bool(features.get("AVX512_SKX"))
    return False


VECTORISED = _numpy_is_vectorised()

tan = numpy_tan if VECTORISED else rational_tan
periodic_tan: Callable[[Array], Array] = np.tan if VECTORISED else reduced_tan
arctan2: Callable[[Array, Array], Array] = np.arctan2 if VECTORISED else arctan2_by_quotient
