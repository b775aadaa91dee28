"""The projections that a design chooses from.

A member of a family is a row of angles in degrees. Its scale and false origin come afterwards.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from itertools import product
from typing import Union

import numpy as np

from ..arrays import Array, Floats, Indices
from ..earth.ellipsoid import Ellipsoid
from ..earth.latitudes import Parallels
from ..lambert import Lambert, lambert_scale
from ..oblique import CentreLine, ObliqueMercator, OnSphere
from ..strip import Strip
from .footprint import Samples, longitude_range
from .search import Error, best_centre_line, nearest_of_the_best, offsets_for, valley_floors

Design = Union[Strip, Lambert, ObliqueMercator]

# From whole degrees over whole minutes to decimals. Published grids end at the minute.
_STEPS_TO_A_DEGREE = (1, 2, 4, 10, 20, 60, 100, 1e3, 1e4, 1e5, 1e6)
MINUTE = _STEPS_TO_A_DEGREE.index(60)
# A cone needs a parallel between the equator and the pole.
_FLATTEST_CONE, _STEEPEST_CONE = 0.001, 89.9


class Places:
    """Samples with what every trial needs of them."""

    def __init__(self, ellipsoid: Ellipsoid, samples: Samples) -> None:
        self.longitude, self.latitude = samples.longitude, samples.latitude
        self.elevation = ellipsoid.elevation_factor(samples.latitude, samples.height)
        usable = np.isfinite(self.longitude + self.elevation) & (np.abs(self.latitude) <= 90)
        if not (usable.size and usable.all()):
            raise ValueError("Give at least one place, and only places with a position and height.")
        self._parallels = Parallels.of(ellipsoid, samples.latitude)

    def __len__(self) -> int:
        return len(self.longitude)

    def parallels(self, rows: Indices | slice) -> Parallels:
        return Parallels(*(column[rows] for column in self._parallels))


class Family(ABC):
    """The members that may serve the area of `places`."""

    #: How many places a search starts with, and from how many parts of the area more join them.
    first_few, parts = 24, 1

    def __init__(self, ellipsoid: Ellipsoid, places: Places) -> None:
        self._ellipsoid, self._places = ellipsoid, places
        west, east = longitude_range(places.longitude)
        south, north = places.latitude.min(), places.latitude.max()
        self.width, self._height = east - west, north - south
        self._middle = (west + east) / 2, (south + north) / 2

    @abstractmethod
    def scales(self, members: Array, places: Places, rows: Indices | slice) -> Array:
        """The point scales at scale 1, with the places in place of the members' last axis."""

    @abstractmethod
    def search(self, error: Error) -> Array:
        """The member with the least error."""

    @abstractmethod
    def design(self, member: Array, scale: float) -> Design: ...

    def round_members(self, member: Array) -> tuple[Array, Array]:
        """Members near this one, and for each a rank that grows with the digits that it needs."""
        ladder = _round_values(member[0], max(self.width, self._height), 2)
        values = np.concatenate([values for _, values in ladder])
        return values[:, None], np.concatenate([rank + 0 * values for rank, values in ladder])


class Strips(Family):
    """Transverse Mercator: the central meridian.

    The search is global, with period 180°: a slope in the terrain, or a route along a line of
    equal scale, is best served from far to one side.
    """

    def scales(self, members: Array, places: Places, rows: Indices | slice) -> Array:
        offset = places.longitude[rows] - members
        return Strip(self._ellipsoid).factors(offset, places.latitude[rows]).scale

    def search(self, error: Error) -> Array:
        def beside(offsets: Array) -> Array:
            return error((self._middle[0] + offsets)[..., None])

        floors = (valley_floors(beside, offsets_for(self.width)) + 90) % 180 - 90
        return np.array([self.facing(self._middle[0] + nearest_of_the_best(beside, floors))])

    def facing(self, meridian: float) -> float:
        """Of a meridian and its opposite, which have equal scales, the one nearer the places."""
        nearness = np.cos(np.radians(self._places.longitude - meridian)).sum()
        return math.remainder(meridian if nearness >= 0 else meridian + 180, 360)

    def design(self, member: Array, scale: float) -> Strip:
        return Strip(self._ellipsoid, math.remainder(member[0], 360), scale)


class Cones(Family):
    """Lambert: the standard parallel. The meridian has no bearing on the scale."""

    def scales(self, members: Array, places: Places, rows: Indices | slice) -> Array:
        return lambert_scale(self._ellipsoid, _cone(members), places.parallels(rows))

    def search(self, error: Error) -> Array:
        def beside(offsets: Array) -> Array:
            return error((self._middle[1] + offsets)[..., None])

        floors = valley_floors(beside, offsets_for(self._height))
        return _cone(np.array([self._middle[1] + nearest_of_the_best(beside, floors)]))

    def design(self, member: Array, scale: float) -> Lambert:
        middle = self._middle[0]
        # The cone is cut behind its meridian, and that must stay clear of the area.
        reach = min(max(self.width / 4, 0.025), (360 - self.width) / 2)
        rounded = (round(middle * steps) / steps for steps in _STEPS_TO_A_DEGREE)
        meridian = next((value for value in rounded if abs(value - middle) <= reach), middle)
        return Lambert(self._ellipsoid, float(_cone(member[0])), _wrapped(meridian), scale)


class ObliqueStrips(Family):
    """Oblique Mercator: the longitude and latitude of the centre, and the azimuth there."""

    first_few, parts = 120, 12

    def scales(self, members: Array, places: Places, rows: Indices | slice) -> Array:
        line = CentreLine(*np.moveaxis(members, -1, 0)[..., None]).computable()
        longitude = places.longitude[rows]
        return OnSphere(self._ellipsoid, line, longitude, places.parallels(rows)).scale()

    def search(self, error: Error) -> Array:
        size = math.hypot(self.width * math.cos(math.radians(self._middle[1])), self._height)
        return np.array(
            best_centre_line(
                lambda line: error(np.stack(line, axis=-1)), self._middle, math.radians(size)
            )
        )

    def round_members(self, member: Array) -> tuple[Array, Array]:
        # Many round centres lie close to the line, since the centre may slide along it.
        size = max(self.width, self._height)
        centres = zip(_round_values(member[0], size, 4), _round_values(member[1], size, 4))
        members: list[tuple[float, ...]] = []
        ranks: list[float] = []
        for (rank, longitudes), (_, latitudes) in centres:
            for other, azimuths in _round_values(member[2], 1.0, 1):
                members += product(longitudes, latitudes, azimuths)
                ranks += [max(rank, other) + min(rank, other) / 100] * (len(members) - len(ranks))
        return np.array(members), np.array(ranks)

    def design(self, member: Array, scale: float) -> ObliqueMercator:
        line = CentreLine(*member).computable()
        longitude, latitude, azimuth = (round(float(value), 13) + 0.0 for value in line)
        line = CentreLine(_wrapped(longitude), latitude, azimuth)
        return ObliqueMercator(self._ellipsoid, line, azimuth, scale)


def _cone(latitude: Floats) -> Floats:
    return np.copysign(np.clip(abs(latitude), _FLATTEST_CONE, _STEEPEST_CONE), latitude)


def _wrapped(longitude: float) -> float:
    return round(math.remainder(longitude, 360), 12) + 0.0


def _round_values(angle: float, size: float, count: int) -> list[tuple[int, Array]]:
    """For each step, its rank and `count` of its multiples on either side of the angle.

    A few places may be served alike from anywhere, so no step is longer than the area's `size`.
    """
    return [
        (rank, (math.floor(angle * steps) + np.arange(1 - count, count + 1)) / steps + 0.0)
        for rank, steps in enumerate(_STEPS_TO_A_DEGREE)
        if 1 / steps <= max(size, 0.05)
    ]
