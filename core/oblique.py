"""Hotine's oblique Mercator, counted from its centre (EPSG's variant B).

The ellipsoid is mapped conformally to Gauss's sphere, which fits it at the centre. Mercator's map
of that sphere then has the centre line for its equator.

Notation
--------
B       √(1 + e′²·cos⁴φ₀), by which longitudes and isometric latitudes grow on the sphere
R       √(MN) at the centre, the sphere's radius
β, Λ    latitude, and longitude from the centre, on the sphere; sin β₀ = sin φ₀ / B
u, v    metres along the centre line, and to its right
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Vectors
from .cuts import turn
from .earth.ellipsoid import Ellipsoid
from .earth.latitudes import Parallels
from .projection import Grid

# Software counts longitudes from the line's node, up to 90° from the centre, and wraps them there.
_WIDEST = 89.0
# EPSG's formulas lose their digits on a line that runs due east, and with a centre on the equator.
_STEEPEST, _LEAST_LATITUDE = 89.99, 0.001


class CentreLine(NamedTuple):
    """The centre and the line's azimuth there, in degrees. Arrays broadcast with the places."""

    longitude: Floats
    latitude: Floats
    azimuth: Floats

    def moved(self, across: Floats, along: Floats) -> CentreLine:
        """The line so many radians to the right, with its centre so many forward, on a sphere."""
        phi, alpha = np.radians(self.latitude), np.radians(self.azimuth)
        # Vectors have their first axis in the centre's meridian, and their third to the pole.
        up = np.array([np.cos(phi), 0 * phi, np.sin(phi)])
        north = np.array([-up[2], up[1], up[0]])
        east = np.array([up[1], up[1] + 1, up[1]])
        ahead = north * np.cos(alpha) + east * np.sin(alpha)
        up = up * np.cos(across) + (east * np.cos(alpha) - north * np.sin(alpha)) * np.sin(across)
        up, ahead = (
            up * np.cos(along) + ahead * np.sin(along),
            ahead * np.cos(along) - up * np.sin(along),
        )
        return CentreLine(
            turn(0, self.longitude + np.degrees(np.arctan2(up[1], up[0]))),
            np.degrees(np.arctan2(up[2], np.hypot(up[0], up[1]))),
            np.degrees(np.arctan2(up[0] * ahead[1] - up[1] * ahead[0], ahead[2])),
        ).computable()

    def computable(self) -> CentreLine:
        """Nearly the same line, with values that other software computes well."""
        latitude = np.copysign(np.clip(abs(self.latitude), _LEAST_LATITUDE, 89.9), self.latitude)
        azimuth = np.clip((self.azimuth + 90) % 180 - 90, -_STEEPEST, _STEEPEST)
        return CentreLine(self.longitude, latitude, azimuth)


class OnSphere:
    """Places on the spheres of centre lines. Those too far round from the centre give NaN."""

    def __init__(
        self, ellipsoid: Ellipsoid, line: CentreLine, longitude: ArrayLike, places: Parallels
    ) -> None:
        e2, phi = ellipsoid.eccentricity_squared, np.radians(line.latitude)
        B = np.sqrt(1 + e2 / (1 - e2) * np.cos(phi) ** 4)
        own = Parallels.of(ellipsoid, line.latitude)
        sin0 = np.sin(phi) / B
        cos0 = np.sqrt(1 - sin0**2)
        self._radius = own.radius / (B * cos0)

        q = B * (places.isometric - own.isometric) + np.arctanh(sin0)
        sine, cosine = np.tanh(q), 1 / np.cosh(q)
        offset = turn(line.longitude, np.asarray(longitude))
        lam = B * np.radians(np.where(abs(offset) <= _WIDEST, offset, np.nan))
        outward, east = cosine * np.cos(lam), cosine * np.sin(lam)
        north = cos0 * sine - sin0 * outward
        alpha = np.radians(line.azimuth)
        self._up = sin0 * sine + cos0 * outward
        self._ahead = north * np.cos(alpha) + east * np.sin(alpha)
        self._right = east * np.cos(alpha) - north * np.sin(alpha)
        self._scale_of_sphere = B * self._radius * cosine / places.radius

    def scale(self) -> Floats:
        """The point scale, if it is 1 at the centre."""
        return self._scale_of_sphere / np.sqrt(1 - self._right**2)

    def image(self) -> Vectors:
        """v + i·u at that scale."""
        return self._radius * (np.arctanh(self._right) + 1j * np.arctan2(self._ahead, self._up))


@dataclass(frozen=True)
class ObliqueMercator:
    """A Mercator projection round a centre line that runs in any direction.

    `skew` is the centre line's bearing on the grid. The false origin lies at the centre.
    """

    ellipsoid: Ellipsoid
    line: CentreLine
    skew: float
    scale: float = 1.0
    false_easting: float = 0.0
    false_northing: float = 0.0

    @property
    def central_meridian(self) -> float:
        return self.line.longitude

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Grid:
        image = self._on_sphere(longitude, latitude).image()
        image = image * self.scale * np.exp(-1j * np.radians(self.skew))
        return Grid(image.real + self.false_easting, image.imag + self.false_northing)

    def point_scale(self, longitude: ArrayLike, latitude: ArrayLike) -> Floats:
        return self.scale * self._on_sphere(longitude, latitude).scale()

    def _on_sphere(self, longitude: ArrayLike, latitude: ArrayLike) -> OnSphere:
        places = Parallels.of(self.ellipsoid, latitude)
        return OnSphere(self.ellipsoid, self.line, longitude, places)
