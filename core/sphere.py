"""Lapaine's sphere: the conformal image of an ellipsoid with one meridian true to length.

Its transverse Mercator projection is the ellipsoid's Gauss-Krüger projection. So one of these,
followed by the inverse of the other, maps between the two surfaces as exactly as a strip does.

The ellipsoid's strip has a finite width and the sphere's has not. What is left over is two gaps
in the sphere, on the equator 90° east and west of the meridian. Each is the opened stretch of
the ellipsoid's equator from (1 − e)·90° to (1 + e)·90°.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, Mask
from .cuts import EquatorCut, longitude_from
from .earth.ellipsoid import Ellipsoid
from .earth.meridian import rectifying_radius
from .geometry.coordinate_systems import (
    CoordinateSystem,
    GeographicSystem,
    ProjectedSystem,
    Transformation,
)
from .projection import Geographic
from .strip import Strip

_RIM_POINTS = 4097


class SphereRoute(NamedTuple):
    """Away from the gaps the mapping is as tame as a datum shift, and `direct` serves.

    Features that meet the cut of `probe` take the `detour` through the strip's plane, where the
    equator is torn and mended.
    """

    direct: Transformation
    detour: tuple[Transformation, ...] = ()
    probe: Transformation | None = None


@dataclass(frozen=True)
class _Gaps(EquatorCut):
    """The parts of a strip's cut that stay open on the sphere, `height` degrees to each side."""

    height: float

    def meets(self, west: Array, east: Array, south: Array, north: Array) -> Mask:
        start = (west - self.central_meridian + self.branch_longitude) % 180
        between = (start > 0) & (start + (east - west) < 2 * self.branch_longitude)
        return (south <= self.height) & (north >= -self.height) & ~between


@dataclass(frozen=True)
class _GapSystem(GeographicSystem):
    """Longitude and latitude on the sphere, with its two gaps as the cut."""

    gaps: _Gaps | None = None

    @property
    def cut(self) -> Any:
        return self.gaps


@dataclass(frozen=True)
class ConformalSphere:
    """The mapping between an ellipsoid and its rectifying sphere, in degrees.

    The central meridian keeps its longitude. `method` is one of `METHODS`.

    Examples
    --------
    >>> sphere = ConformalSphere(Ellipsoid(6378388.0, 297.0))
    >>> print("{:.9f} {:.9f}".format(*sphere.forward(30, 52)))
    30.017562606 51.864242064
    """

    ellipsoid: Ellipsoid
    central_meridian: float = 0.0
    method: str = "auto"

    def __post_init__(self) -> None:
        Strip(self.ellipsoid, self.central_meridian, method=self.method)

    @property
    def radius(self) -> float:
        return rectifying_radius(self.ellipsoid)

    def forward(self, longitude: ArrayLike, latitude: ArrayLike) -> Geographic:
        """From the ellipsoid to the sphere. A point on a gap's rim takes its northern image."""
        if not self.ellipsoid.flattening:
            return _unmoved(longitude, latitude)
        return self._spherical.inverse(*self._ellipsoidal.forward(longitude, latitude))

    def inverse(self, longitude: ArrayLike, latitude: ArrayLike) -> Geographic:
        """From the sphere to the ellipsoid; NaN inside a gap."""
        if not self.ellipsoid.flattening:
            return _unmoved(longitude, latitude)
        return self._ellipsoidal.inverse(*self._spherical.forward(longitude, latitude))

    def route_there(self, transformation: Transformation, sphere: CoordinateSystem) -> SphereRoute:
        """To `sphere`, from the source of a transformation that ends on the ellipsoid."""
        if not self.ellipsoid.flattening:
            return SphereRoute(replace(transformation, target=sphere))
        exact = replace(self, method="auto")
        direct = Transformation(
            transformation.source,
            sphere,
            lambda longitude, latitude: self.forward(*transformation.shift(longitude, latitude)),
            lambda longitude, latitude: transformation.shift_back(
                *exact._inverse_closed(longitude, latitude)
            ),
        )
        detour = (
            replace(transformation, target=self._plane(self._ellipsoidal)),
            Transformation(self._plane(self._spherical), sphere),
        )
        return SphereRoute(direct, detour, replace(transformation, target=self._gaps(0.0)))

    def route_back(self, sphere: CoordinateSystem, target: CoordinateSystem) -> SphereRoute:
        """From `sphere` to a coordinate system on the ellipsoid.

        The detour closes the gaps, since the chords of a rim run through them. So vertices that
        lie in a gap have to be found beforehand, with `inverse`.
        """
        if not self.ellipsoid.flattening:
            return SphereRoute(Transformation(sphere, target))
        exact = replace(self, method="auto")
        direct = Transformation(sphere, target, self.inverse, exact.forward)
        detour = (
            Transformation(
                sphere, self._plane(exact._ellipsoidal), exact._inverse_closed, exact.forward
            ),
            Transformation(self._plane(self._ellipsoidal), target),
        )
        height = exact.forward(self.central_meridian + 90, 0.0).latitude
        return SphereRoute(direct, detour, Transformation(sphere, self._gaps(height)))

    @cached_property
    def _ellipsoidal(self) -> Strip:
        return Strip(self.ellipsoid, self.central_meridian, method=self.method)

    @cached_property
    def _spherical(self) -> Strip:
        return Strip(Ellipsoid(self.radius), self.central_meridian)

    def _plane(self, strip: Strip) -> ProjectedSystem:
        return ProjectedSystem(strip, self.radius)

    def _gaps(self, height: float) -> _GapSystem:
        gaps = _Gaps(self.central_meridian, self._ellipsoidal.cut.branch_longitude, height)
        return _GapSystem(self.radius, gaps=gaps)

    @cached_property
    def _rim(self) -> tuple[Array, Array]:
        """Longitudes from the meridian along a gap's rim: on the sphere, and on the ellipsoid."""
        half = 90 * self.ellipsoid.eccentricity
        offset = np.linspace(90 - half, 90 + half, _RIM_POINTS)
        return ConformalSphere(self.ellipsoid).forward(offset, 0.0).longitude, offset

    def _inverse_closed(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        """Like `inverse`, but a point in a gap goes where the rim north and south of it goes."""
        found = self.inverse(longitude, latitude)
        in_gap = np.isnan(found.latitude) & np.isfinite(longitude + latitude)
        if in_gap.any():
            offset = longitude_from(self.central_meridian, longitude[in_gap])
            on_equator = np.copysign(np.interp(np.abs(offset), *self._rim), offset)
            found.longitude[in_gap] = longitude_from(0.0, self.central_meridian + on_equator)
            found.latitude[in_gap] = 0.0
        return found


def _unmoved(longitude: ArrayLike, latitude: ArrayLike) -> Geographic:
    """A sphere is its own image, even at the two points that its strip sends to infinity."""
    valid = np.isfinite(longitude) & (np.abs(latitude) <= 90)
    wrapped = longitude_from(0.0, np.where(valid, longitude, np.nan))
    return Geographic(wrapped[()], np.where(valid, latitude, np.nan)[()])
