"""Pseudoazimuthal maps of one hemisphere (Joos 1989, section 8).

Notation
--------
R, Δ    the authalic sphere's radius, and the distance from its pole in radians
λ       the longitude from the central meridian
t       the twist ωR/v: how far the earth turns while a traveller covers one radian of meridian
r, α    polar coordinates on the map: r = g(Δ) and α = λ + t·Δ, (117)

Easting is r·sin α and northing −r·cos α. The southern map is laid out like other south polar
maps, with northing +r·cos α, so that the central meridian points up and nothing is mirrored.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..cuts import ON_CUT, HemisphereEdge
from ..distortion import Deformation
from ..earth.ellipsoid import Ellipsoid
from ..projection import Geographic, Grid, RangeError
from .authalic import AuthalicSphere
from .points import EDGE_SLACK, about_meridian, geographic, pairs, require_finite


@dataclass(frozen=True)
class Pseudoazimuthal(ABC):
    """A polar map whose parallels are circles, each turned against the last.

    Parameters
    ----------
    ellipsoid
        It is first mapped onto its authalic sphere.
    central_meridian
        In degrees.
    south
        Map the southern hemisphere instead of the northern.
    twist
        Joos's ωR/v, at most `MAX_TWIST` either way. 0 gives a true azimuthal map.
    """

    MAX_TWIST: ClassVar[float]

    ellipsoid: Ellipsoid
    central_meridian: float = 0.0
    south: bool = False
    twist: float = 0.0

    def __post_init__(self) -> None:
        require_finite(central_meridian=self.central_meridian, twist=self.twist)
        if abs(self.twist) > self.MAX_TWIST:
            raise RangeError("twist", self.twist, f"at most {self.MAX_TWIST:g} either way")

    @property
    def cut(self) -> HemisphereEdge:
        return HemisphereEdge(self.central_meridian, self.south)

    @property
    def sphere(self) -> AuthalicSphere:
        return AuthalicSphere(self.ellipsoid)

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Grid:
        """Easting and northing; NaN in the other hemisphere."""
        _, Delta, alpha = self._polar(longitude, latitude)
        r = self.sphere.radius * self._g(Delta)
        return Grid(r * np.sin(alpha), -self._sign * r * np.cos(alpha))

    def inverse(self, easting: ArrayLike, northing: ArrayLike) -> Geographic:
        """Longitude and latitude; NaN beyond the equator's circle."""
        x, y = pairs(easting, northing)
        R, rim = self.sphere.radius, self._g(np.array(np.pi / 2))
        r = np.hypot(x, y)
        Delta = self._g_inverse(np.minimum(r / R, rim))
        alpha = np.where(r > 0, np.arctan2(x, -self._sign * y), 0.0)
        from_equator = np.maximum(90 - np.degrees(self.sphere.from_sphere(Delta)), 0)
        return geographic(
            self.central_meridian + np.degrees(alpha - self.twist * Delta),
            self._sign * from_equator,
            r <= R * rim + EDGE_SLACK,
        )

    def deformation(self, longitude: ArrayLike, latitude: ArrayLike) -> Deformation:
        """The Jacobian (118), joined to that of the mapping from ellipsoid to sphere."""
        delta, Delta, alpha = self._polar(longitude, latitude)
        k = self.sphere.parallel_scale(delta)
        along_parallel = np.exp(1j * self._sign * alpha)
        off_pole = np.maximum(Delta, 1e-9)
        east = self._g(off_pole) / np.sin(off_pole) * k
        north = (1j * self._g_slope(Delta) - self._sign * self.twist * self._g(Delta)) * (1 / k)
        return Deformation(east * along_parallel, north * along_parallel)

    @property
    def _sign(self) -> float:
        return -1.0 if self.south else 1.0

    def _polar(self, longitude: ArrayLike, latitude: ArrayLike) -> tuple[Array, Array, Array]:
        """δ on the ellipsoid, Δ and α."""
        lam, latitude = about_meridian(self.central_meridian, longitude, latitude)
        from_pole = 90 - self._sign * latitude
        delta = np.radians(np.where(from_pole <= 90 + ON_CUT, np.minimum(from_pole, 90), np.nan))
        Delta = self.sphere.to_sphere(delta)
        return delta, Delta, lam + self.twist * Delta

    @abstractmethod
    def _g(self, Delta: Array) -> Array:
        """The radius of a parallel's image, for R = 1."""

    @abstractmethod
    def _g_slope(self, Delta: Array) -> Array:
        """dg/dΔ."""

    @abstractmethod
    def _g_inverse(self, g: Array) -> Array:
        """Δ from g."""


@dataclass(frozen=True)
class Wiechel(Pseudoazimuthal):
    """The equal-area map (125). With Wiechel's twist of ½ the sphere's meridians keep their length.

    >>> round(float(Wiechel(Ellipsoid(1.0)).forward(0, 30).easting), 12)
    0.5
    """

    MAX_TWIST: ClassVar[float] = 10.0

    twist: float = 0.5

    def _g(self, Delta: Array) -> Array:
        return 2 * np.sin(Delta / 2)

    def _g_slope(self, Delta: Array) -> Array:
        return np.cos(Delta / 2)

    def _g_inverse(self, g: Array) -> Array:
        return 2 * np.arcsin(g / 2)


@dataclass(frozen=True)
class EquidistantPseudoazimuthal(Pseudoazimuthal):
    """The map (141), on which the sphere's meridians keep their length.

    With the twist 1 its parallels do too, (143). The area scale then falls to 0 at the equator,
    where round-off on the map is decimetres on the ground.
    """

    # With more twist g would turn back before the equator, and the map would cover itself.
    MAX_TWIST: ClassVar[float] = 1.0

    twist: float = 1.0

    def _g(self, Delta: Array) -> Array:
        return Delta * np.sinc(self.twist * Delta / np.pi)

    def _g_slope(self, Delta: Array) -> Array:
        return np.cos(self.twist * Delta)

    def _g_inverse(self, g: Array) -> Array:
        return g / np.sinc(np.arcsin(np.clip(self.twist * g, -1, 1)) / np.pi)
