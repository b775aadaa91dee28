"""What the papers' methods share: they work in one quadrant, and symmetry does the rest.

B, L   latitude and longitude, in radians
w      q + iL, the point in the Mercator plane
g      northing + i·easting, in metres
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import ClassVar

import numpy as np

from ..arrays import Array, Complex
from ..earth.ellipsoid import Ellipsoid
from .mercator import isometric_latitude, latitude_of

MICROMETRE = 1e-6
CENTIMETRE = 1e-2


class Method(ABC):
    """A paper's computation in place of `AutoMapping`, unchecked: far out it can be wrong."""

    #: The error on the ground, in metres, beyond which `Bounded` withholds a result.
    bound: ClassVar[float]

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        self.ellipsoid = ellipsoid
        self.e = ellipsoid.eccentricity
        self.e2 = ellipsoid.eccentricity_squared

    @property
    @abstractmethod
    def quarter_meridian(self) -> float:
        """The northing of the pole, by this method."""

    @abstractmethod
    def to_plane(self, w: Complex) -> Complex:
        """g(w) in the first quadrant."""

    @abstractmethod
    def to_mercator(self, g: Complex) -> Complex:
        """w(g) in the first quadrant."""

    @abstractmethod
    def derivative(self, w: Complex) -> Complex:
        """dg/dw in the first quadrant."""

    def latitude(self, q: Array) -> Array:
        """B from the isometric latitude."""
        return latitude_of(q, self.e)

    def forward(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            g = self.to_plane(self._folded(longitude, latitude))
            northing = np.where(np.abs(longitude) > 90, 2 * self.quarter_meridian - g.real, g.real)
            return _both_or_neither(_sign(longitude) * g.imag, _sign(latitude) * northing)

    def inverse(self, easting: Array, northing: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            far = np.abs(northing) > self.quarter_meridian
            x = np.where(far, 2 * self.quarter_meridian - np.abs(northing), np.abs(northing))
            w = self.to_mercator(x + 1j * np.abs(easting))
            longitude = np.abs(np.degrees(w.imag))
            longitude = np.where(far, 180 - longitude, longitude)
            latitude = np.minimum(np.abs(np.degrees(self.latitude(w.real))), 90)
            # Behind the globe, latitude 0 would name the northern side of the cut.
            latitude = np.where(northing < 0, -np.maximum(latitude, 1e-30), latitude)
            return _both_or_neither(_sign(easting) * longitude, latitude)

    def factors(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            slope = self.derivative(self._folded(longitude, latitude))
            parallel_radius = self.ellipsoid.normal_radius(latitude) * np.cos(np.radians(latitude))
            convergence = -np.degrees(np.angle(slope))
            convergence = np.where(np.abs(longitude) > 90, 180 - convergence, convergence)
            convergence *= _sign(longitude) * _sign(latitude)
            return _both_or_neither(np.abs(slope) / parallel_radius, convergence)

    def _folded(self, longitude: Array, latitude: Array) -> Complex:
        L = np.radians(np.minimum(np.abs(longitude), 180 - np.abs(longitude)))
        return isometric_latitude(np.radians(np.abs(latitude)), self.e) + 1j * L


def _sign(values: Array) -> Array:
    return np.where(values < 0, -1.0, 1.0)


def _both_or_neither(first: Array, second: Array) -> tuple[Array, Array]:
    finite = np.isfinite(first) & np.isfinite(second)
    return np.where(finite, first, np.nan), np.where(finite, second, np.nan)
