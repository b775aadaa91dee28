"""Lambert's conformal cone with one standard parallel.

Notation
--------
q       the isometric latitude
r       N·cos φ, the radius of a parallel
n       sin φ₀, the cone's constant
ρ       (r₀/n)·exp(−n·(q − q₀)), the distance from the apex at scale 1
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats
from .cuts import turn
from .earth.ellipsoid import Ellipsoid
from .earth.latitudes import Parallels, isometric_latitude
from .projection import Grid


def lambert_scale(ellipsoid: Ellipsoid, standard: ArrayLike, places: Parallels) -> Floats:
    """n·ρ/r, for standard parallels that broadcast with the places."""
    own = Parallels.of(ellipsoid, standard)
    n = np.sin(np.radians(standard))
    return own.radius / places.radius * np.exp(-n * (places.isometric - own.isometric))


@dataclass(frozen=True)
class Lambert:
    """A conformal conic projection that touches the ellipsoid along one parallel.

    `origin_latitude` is the standard parallel, and `scale` holds on it. It must not be 0.
    """

    ellipsoid: Ellipsoid
    origin_latitude: float
    central_meridian: float
    scale: float = 1.0
    false_easting: float = 0.0
    false_northing: float = 0.0

    @classmethod
    def with_two_parallels(
        cls,
        ellipsoid: Ellipsoid,
        parallels: tuple[float, float],
        origin: tuple[float, float],
        false_origin: Grid,
    ) -> Lambert:
        """The same map as a secant cone whose `origin`, a longitude and latitude, is given."""
        (r1, r2), (q1, q2) = Parallels.of(ellipsoid, parallels)
        standard = parallels[0]
        if abs(q1 - q2) > 1e-10:
            standard = math.degrees(math.asin(math.log(r1 / r2) / (q2 - q1)))
        cone = cls(ellipsoid, standard, origin[0])
        cone = replace(cone, scale=1 / float(cone.point_scale(origin[0], parallels[0])))
        if abs(origin[1]) == 90:
            # The apex, which `forward` only comes near.
            apex = Parallels.of(ellipsoid, standard).radius / math.sin(math.radians(standard))
            northing = cone.scale * apex
        else:
            northing = cone.forward(*origin).northing
        return replace(
            cone,
            false_easting=false_origin.easting,
            false_northing=float(false_origin.northing - northing),
        )

    def moved(self, factor: complex, shift: complex) -> Lambert:
        """The cone whose easting + i·northing are factor·(these) + shift.

        Turning the map about the apex is the same as moving the meridian.
        """
        n = math.sin(math.radians(self.origin_latitude))
        meridian = self.central_meridian - math.degrees(cmath.phase(factor)) / n
        origin = factor * complex(*self.forward(meridian, self.origin_latitude)) + shift
        meridian, scale = math.remainder(meridian, 360), self.scale * abs(factor)
        return Lambert(
            self.ellipsoid, self.origin_latitude, meridian, scale, origin.real, origin.imag
        )

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Grid:
        own = Parallels.of(self.ellipsoid, self.origin_latitude)
        n = math.sin(math.radians(self.origin_latitude))
        w = isometric_latitude(self.ellipsoid, latitude) - own.isometric
        w = w + 1j * np.radians(turn(self.central_meridian, np.asarray(longitude)))
        # Northing + i·easting. With expm1 it keeps its digits where the cone is nearly a cylinder.
        image = -self.scale * own.radius / n * np.expm1(-n * w)
        return Grid(image.imag + self.false_easting, image.real + self.false_northing)

    def point_scale(self, longitude: ArrayLike, latitude: ArrayLike) -> Floats:
        places = Parallels.of(self.ellipsoid, latitude)
        return self.scale * lambert_scale(self.ellipsoid, self.origin_latitude, places)
