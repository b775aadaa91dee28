"""Bonne's equal-area pseudoconic map and its two limits (Joos 1989, section 7.3).

Notation
--------
λ       the longitude from the central meridian, in radians
p       N·cos φ, the radius of a parallel
m       the meridian arc from the standard parallel φ₁
r, α    polar coordinates about the cone's apex: r = p₁/sin φ₁ − m and α = λ·p/r, (107)

Joos works on the sphere; p and m carry his construction over to the ellipsoid. The formulas hold
r·sin φ₁ instead of r, which grows without bound as φ₁ nears 0.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..cuts import MeridianCut
from ..distortion import Deformation
from ..earth.ellipsoid import Ellipsoid
from ..earth.meridian import latitude_of_arc, meridian_arc, quarter_meridian
from ..projection import Geographic, Grid, RangeError
from .points import EDGE_SLACK, about_meridian, geographic, pairs, require_finite


@dataclass(frozen=True)
class Bonne:
    """The whole ellipsoid with true area, true parallels and a true central meridian.

    The origin is where the standard parallel meets the central meridian.

    Parameters
    ----------
    ellipsoid
        A sphere will do.
    central_meridian
        In degrees.
    standard_parallel
        In degrees. ±90 gives the Stab-Werner map and 0 the sinusoidal one.
    false_easting, false_northing
        The origin's coordinates in metres.

    Examples
    --------
    >>> werner = Bonne(Ellipsoid(1.0), standard_parallel=90)
    >>> round(float(werner.forward(0, -90).northing), 6)
    -3.141593
    """

    ellipsoid: Ellipsoid
    central_meridian: float = 0.0
    standard_parallel: float = 45.0
    false_easting: float = 0.0
    false_northing: float = 0.0

    def __post_init__(self) -> None:
        require_finite(
            central_meridian=self.central_meridian,
            false_easting=self.false_easting,
            false_northing=self.false_northing,
        )
        if not abs(self.standard_parallel) <= 90:
            raise RangeError("standard_parallel", self.standard_parallel, "degrees from -90 to 90")

    @property
    def cut(self) -> MeridianCut:
        return MeridianCut(self.central_meridian)

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Grid:
        """Easting and northing."""
        lam, latitude = about_meridian(self.central_meridian, longitude, latitude)
        m, p, p_per_r = self._parallel(latitude)
        alpha = lam * p_per_r
        # The chord from the central meridian to the point, which rises at α/2.
        chord = lam * p * np.sinc(alpha / (2 * np.pi))
        return Grid(
            self.false_easting + chord * np.cos(alpha / 2),
            self.false_northing + m + chord * np.sin(alpha / 2),
        )

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> Geographic:
        """Longitude and latitude; NaN outside the map's outline."""
        x, y = pairs(easting, northing)
        x, y = x - self.false_easting, y - self.false_northing
        sine, p1 = self._sine, self._p(self.standard_parallel)
        r_sine = np.hypot(x * sine, p1 - y * sine)
        m = (2 * p1 * y - sine * (x**2 + y**2)) / np.maximum(p1 + r_sine, 1e-300)
        along = np.arctan2(x * sine, p1 - y * sine) * r_sine / sine if sine else x

        from_equator, quadrant = m + self._origin_arc, quarter_meridian(self.ellipsoid)
        latitude = latitude_of_arc(self.ellipsoid, np.clip(from_equator, -quadrant, quadrant))
        latitude = np.clip(latitude, -90, 90)
        p = self._p(latitude)
        lam = np.clip(along / np.maximum(p, 1e-100), -np.pi, np.pi)
        on_map = np.maximum(abs(from_equator) - quadrant, abs(along) - np.pi * p) <= EDGE_SLACK
        return geographic(self.central_meridian + np.degrees(lam), latitude, on_map)

    def deformation(self, longitude: ArrayLike, latitude: ArrayLike) -> Deformation:
        """A turn through α and a shear along the parallel, (94).

        At a pole it is the limit along the point's meridian.
        """
        lam, latitude = about_meridian(self.central_meridian, longitude, latitude)
        _, _, p_per_r = self._parallel(latitude)
        east = np.exp(1j * lam * p_per_r)
        return Deformation(east, east * (1j + lam * (p_per_r - np.sin(np.radians(latitude)))))

    @property
    def _sine(self) -> float:
        """sin φ₁, taken as 0 where products with it would underflow."""
        sine = math.sin(math.radians(self.standard_parallel))
        return sine if abs(sine) > 1e-100 else 0.0

    @property
    def _origin_arc(self) -> float:
        return float(meridian_arc(self.ellipsoid, self.standard_parallel))

    def _p(self, latitude: ArrayLike) -> Array:
        # The sine of the polar distance is exactly 0 at a pole; cos 90° is not.
        return self.ellipsoid.normal_radius(latitude) * np.sin(np.radians(90 - np.abs(latitude)))

    def _parallel(self, latitude: Array) -> tuple[Array, Array, Array]:
        """m, p and p/r."""
        m, p = meridian_arc(self.ellipsoid, latitude) - self._origin_arc, self._p(latitude)
        r_sine = self._p(self.standard_parallel) - m * self._sine
        # r ≥ p, and the two vanish together only at the pole of the Stab-Werner map, (98).
        at_apex = r_sine <= np.abs(p * self._sine)
        return m, p, np.where(at_apex, np.sign(self._sine), p * self._sine / (r_sine + at_apex))
