"""The conformal latitude χ and the isometric latitude q = arsinh tan χ.

Latitudes are in degrees and q in radians. Tangents keep their precision up to the poles.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from .ellipsoid import Ellipsoid

# Each step gains a factor of e², which is at most 0.04.
_FIXED_POINT_STEPS = 12


def conformal_excess(ellipsoid: Ellipsoid, sine: Floats) -> Floats:
    """tan χ / tan φ − 1, from sin φ."""
    e = ellipsoid.eccentricity
    # The function is even and flat at 0, where the quotient below would be 0/0.
    sine = np.maximum(np.abs(sine), 1e-20)
    shift = e * np.arctanh(e * sine)
    return 2 * np.sinh(shift / 2) ** 2 - np.sinh(shift) / sine


def geodetic_excess(ellipsoid: Ellipsoid, conformal_sine: Floats) -> Floats:
    """tan φ / tan χ − 1, from sin χ."""
    excess = 0.0
    for _ in range(_FIXED_POINT_STEPS):
        stretch = np.sqrt(1 + conformal_sine**2 * excess * (2 + excess))
        shrink = conformal_excess(ellipsoid, conformal_sine * (1 + excess) / stretch)
        excess = -shrink / (1 + shrink)
    return excess


def conformal_tangent(ellipsoid: Ellipsoid, latitude: ArrayLike) -> Floats:
    """tan χ. At a pole it is large but finite."""
    phi = np.radians(latitude)
    tangent = np.tan(phi)
    return tangent + tangent * conformal_excess(ellipsoid, np.sin(phi))


def latitude_of_conformal_tangent(ellipsoid: Ellipsoid, tangent: ArrayLike) -> Floats:
    """The inverse of `conformal_tangent`."""
    excess = geodetic_excess(ellipsoid, np.sin(np.arctan(tangent)))
    return np.degrees(np.arctan(tangent * (1 + excess)))


def isometric_latitude(ellipsoid: Ellipsoid, latitude: ArrayLike) -> Floats:
    """q. At a pole it is about ±38, not infinite."""
    return np.arcsinh(conformal_tangent(ellipsoid, latitude))


class Parallels(NamedTuple):
    """The radius N·cos φ in metres, and the isometric latitude."""

    radius: Floats
    isometric: Floats

    @classmethod
    def of(cls, ellipsoid: Ellipsoid, latitude: ArrayLike) -> Parallels:
        radius = ellipsoid.normal_radius(latitude) * np.cos(np.radians(latitude))
        return cls(radius, isometric_latitude(ellipsoid, latitude))
