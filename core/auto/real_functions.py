"""The real functions on which the series spends most of its time, for arrays.

numpy vectorises them only on Linux with AVX-512. Elsewhere it calls the C library once for each
element, and a few passes of plain arithmetic are two or three times faster. These stand-ins keep
the angle to about 3e-16 radians, which is what counts on the ground.
"""

from __future__ import annotations

import math
import sys
from typing import Callable

import numpy as np

from ..cuts import Array

# tan x/x = Σ 2/(((k − ½)π)² − x²). The first pole lies one step of a double beyond (π/2)², which
# keeps the tangent finite. Three more and a constant stand for the rest: they interpolate it at
# seven Chebyshev nodes in x², which leaves 1e-17 radians.
_FIRST_POLE = math.nextafter((math.pi / 2) ** 2, math.inf)
_POLES_AND_RESIDUES = (
    (63.35853619870714, 2.325038666414617),
    (22.207042658970913, 2.0003469489516186),
    (_FIRST_POLE, 2.0),
)
_LAST_POLE, _LAST_RESIDUE, _CONSTANT = 214.9163481423413, 8.612895217713643, 0.022581284116600875


def rational_tan(x: Array) -> Array:
    """tan x for |x| ≤ π/2."""
    square = x * x
    term = _LAST_POLE - square
    total = _LAST_RESIDUE / term
    total += _CONSTANT
    for pole, residue in _POLES_AND_RESIDUES:
        np.subtract(pole, square, out=term)
        total += np.divide(residue, term, out=term)
    total *= x
    return total


def reduced_tan(x: Array) -> Array:
    """tan x for x within a few half turns."""
    return rational_tan(x - math.pi * np.rint(x * (1 / math.pi)))


def arctan2_by_quotient(y: Array, x: Array) -> Array:
    angle = y / x
    np.arctan(angle, out=angle)
    if not x.min() > 0:
        np.copyto(angle, y, where=(y == 0) & (x == 0))
        angle += np.copysign(np.signbit(x) * math.pi, y)
    return angle


def arsinh_by_logarithm(x: Array) -> Array:
    total = x * x
    total += 1.0
    np.sqrt(total, out=total)
    total += abs(x)
    np.log(total, out=total)
    return np.copysign(total, x, out=total)


def _numpy_is_vectorised() -> bool:
    """Decides speed only. numpy 1 has no public way to ask."""
    for name in ("numpy._core._multiarray_umath", "numpy.core._multiarray_umath"):
        if name in sys.modules:
            features = getattr(sys.modules[name], "__cpu_features__", {})
            return sys.platform == "linux" and bool(features.get("AVX512_SKX"))
    return False


VECTORISED = _numpy_is_vectorised()

tan: Callable[[Array], Array] = np.tan if VECTORISED else rational_tan
periodic_tan: Callable[[Array], Array] = np.tan if VECTORISED else reduced_tan
arctan2: Callable[[Array, Array], Array] = np.arctan2 if VECTORISED else arctan2_by_quotient
arsinh: Callable[[Array], Array] = np.arcsinh if VECTORISED else arsinh_by_logarithm
