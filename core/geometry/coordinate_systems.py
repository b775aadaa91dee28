"""Coordinates as a layer stores them, and the way from there to longitude and latitude."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, Protocol

import numpy as np

from ..arrays import Array, Pair
from ..cuts import ON_CUT, Cut, MeridianCut, longitude_from
from ..projection import Projection

PointMap = Callable[[Array, Array], Pair]

# Data on the Pacific run to 360°; much more is not a longitude.
MAX_LONGITUDE = 720.0


class CoordinateSystem(Protocol):
    """A coordinate system. Longitudes are degrees east of its datum's prime meridian.

    What cannot be converted gives NaN in both outputs.
    """

    @property
    def cut(self) -> Cut | None:
        """Where the map is torn open or ends, if anywhere."""

    @property
    def degrees_per_unit(self) -> float:
        """Roughly the angle at the body's centre that one unit spans."""

    def to_lonlat(self, x: Array, y: Array) -> tuple[Array, Array]: ...

    def from_lonlat(self, longitude: Array, latitude: Array) -> tuple[Array, Array]: ...

    def metres_per_unit(self, y: Array) -> tuple[Array | float, float]:
        """The length of a unit of x and of y, in which a tolerance is measured."""


@dataclass(frozen=True)
class GeographicSystem:
    """Longitude and latitude in any angular unit; `x_sign` is −1 where longitude counts west."""

    radius: float
    degrees_per_unit: float = 1.0
    x_sign: float = 1.0
    central_meridian: float = 0.0

    @property
    def cut(self) -> MeridianCut:
        return MeridianCut(self.central_meridian)

    def to_lonlat(self, x: Array, y: Array) -> tuple[Array, Array]:
        if self.degrees_per_unit != 1 or self.x_sign != 1:
            x, y = x * (self.x_sign * self.degrees_per_unit), y * self.degrees_per_unit
        if len(x) and max(-y.min(), y.max()) <= 90 and max(-x.min(), x.max()) <= MAX_LONGITUDE:
            return x, y
        valid = (np.abs(y) <= 90 + ON_CUT) & (np.abs(x) <= MAX_LONGITUDE)
        return np.where(valid, x, np.nan), np.where(valid, np.clip(y, -90, 90), np.nan)

    def from_lonlat(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        longitude = self.central_meridian + longitude_from(self.central_meridian, longitude)
        return self.x_sign * longitude / self.degrees_per_unit, latitude / self.degrees_per_unit

    def metres_per_unit(self, y: Array) -> tuple[Array | float, float]:
        unit = math.radians(self.degrees_per_unit)
        # The margin covers the ellipsoid's larger radius of curvature at the poles.
        length = 1.02 * self.radius * unit
        return length * np.cos(y * unit), length


@dataclass(frozen=True)
class ProjectedSystem:
    """One of our projections with a CRS's axes.

    `x_unit` and `y_unit` are metres to the unit, negative for westing and southing.
    With `swapped`, x runs along the northing.
    """

    projection: Projection
    radius: float
    x_unit: float = 1.0
    y_unit: float = 1.0
    swapped: bool = False

    @property
    def cut(self) -> Cut | None:
        return self.projection.cut

    @property
    def degrees_per_unit(self) -> float:
        return math.degrees(abs(self.x_unit) / self.radius)

    def to_grid(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Easting and northing in metres."""
        if self.x_unit != 1 or self.y_unit != 1:
            x, y = x * self.x_unit, y * self.y_unit
        return (y, x) if self.swapped else (x, y)

    def from_grid(self, easting: Array, northing: Array) -> tuple[Array, Array]:
        x, y = (northing, easting) if self.swapped else (easting, northing)
        if self.x_unit != 1 or self.y_unit != 1:
            x, y = x / self.x_unit, y / self.y_unit
        return x, y

    def to_lonlat(self, x: Array, y: Array) -> tuple[Array, Array]:
        return self.projection.inverse(*self.to_grid(x, y))

    def from_lonlat(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        at_pole = np.abs(latitude) == 90
        if at_pole.any() and self.cut:
            # One image for all longitudes; round-off would make a ring cross itself there.
            longitude = np.where(at_pole, self.cut.central_meridian + 0 * longitude, longitude)
        return self.from_grid(*self.projection.forward(longitude, latitude))

    def metres_per_unit(self, y: Array) -> tuple[Array | float, float]:
        return abs(self.x_unit), abs(self.y_unit)


def is_foreign(system: CoordinateSystem) -> bool:
    """Whether the map may have tears or singular points that its `cut` does not describe."""
    return not isinstance(system, (GeographicSystem, ProjectedSystem))


def unchanged(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    return longitude, latitude


@dataclass(frozen=True)
class Transformation:
    """Between two coordinate systems; `shift` and `shift_back` change between their datums."""

    source: CoordinateSystem
    target: CoordinateSystem
    shift: PointMap = unchanged
    shift_back: PointMap = unchanged

    def locate(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Longitude and latitude on the target's datum."""
        return self.shift(*self.source.to_lonlat(x, y))

    def lonlats(self, x: Array, y: Array) -> tuple[Array, ...]:
        """Longitude and latitude on the source's datum, then on the target's."""
        own = self.source.to_lonlat(x, y)
        return (*own, *self.shift(*own))

    def convert(self, x: Array, y: Array) -> tuple[Array, Array]:
        return self.target.from_lonlat(*self.locate(x, y))
