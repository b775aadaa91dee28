"""Where a map is torn open or ends. All angles are in degrees.

A cut lies on a great circle. A point is placed by two numbers: `across`, its signed distance
from that circle, and `along`, its position on it. The sign of `across` names the cut's two sides.
Walking once round the map's outline passes along both; `station` measures that walk.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np

from .arrays import Array, Mask

# About a micrometre on the earth: nearer than this, a point counts as lying on the cut.
ON_CUT = 1e-11
# Keeps a point on the southern side, where a latitude of 0 would take the northern image.
_JUST_OFF = 1e-30


def longitude_from(central_meridian: float, longitude: Array) -> Array:
    """Reduce to [−180, 180] about a meridian; −180 and 180 each keep their own side."""
    offset = longitude - central_meridian
    beyond = np.abs(offset) > 180 + ON_CUT
    return np.where(beyond, offset - 360 * np.round(offset / 360), np.clip(offset, -180, 180))


def turn(start: Any, end: Any) -> Any:
    """The shorter way round from one longitude or bearing to another; numbers or arrays."""
    return (end - start + 180) % 360 - 180


@dataclass(frozen=True)
class Cut(ABC):
    """A tear or an edge of a map."""

    central_meridian: float

    @property
    @abstractmethod
    def corners(self) -> Array:
        """The stations at which the outline turns, from 0 to its full length."""

    @abstractmethod
    def across(self, longitude: Array, latitude: Array) -> Array:
        """The signed distance from the cut's great circle."""

    @abstractmethod
    def depth(self, longitude: Array, latitude: Array) -> Array:
        """How far the point is abreast of the cut; negative beyond its ends."""

    @abstractmethod
    def along(self, longitude: Array, latitude: Array) -> Array:
        """The position along the cut."""

    @abstractmethod
    def on_side(self, along: Array, side: Array) -> tuple[Array, Array]:
        """The longitude and latitude that project onto the given side."""

    @abstractmethod
    def station(self, longitude: Array, latitude: Array, side: Array) -> Array:
        """How far round the outline a point on it lies."""

    @abstractmethod
    def outline(self, station: Array) -> tuple[Array, Array]:
        """The longitude and latitude at a station."""

    @abstractmethod
    def witnesses(self) -> tuple[Array, Array, Array]:
        """Points well inside the map, with the latitude at which their meridian leaves it."""

    @abstractmethod
    def meets(self, west: Array, east: Array, south: Array, north: Array) -> Mask:
        """Whether boxes reach the cut. Their longitudes may run past ±180."""

    def holds(self, longitude: Array, latitude: Array) -> Mask:
        """Whether points lie on the cut."""
        on_circle = np.abs(self.across(longitude, latitude)) <= ON_CUT
        return on_circle & (self.depth(longitude, latitude) >= -ON_CUT)

    def _east_of_meridian(self, longitude: Array) -> Array:
        return (longitude - self.central_meridian) % 360


def _scatter(count: int = 41) -> tuple[Array, Array]:
    """Evenly spread pairs in (0, 1) that avoid round numbers, where users' edges lie."""
    index = np.arange(count, dtype=float) + 0.5**0.5
    return index / count, index * 0.6180339887498949 % 1


@dataclass(frozen=True)
class EquatorCut(Cut):
    """The equator from `branch_longitude` east of the meridian, round the back, to as far west.

    Side +1 is the northern one.
    """

    branch_longitude: float

    @property
    def _length(self) -> float:
        return 360 - 2 * self.branch_longitude

    @property
    def corners(self) -> Array:
        bulge = 90 - self.branch_longitude
        side = np.array([0, bulge, 2 * bulge, self._length - 2 * bulge, self._length - bulge])
        return np.unique(np.concatenate([side, side + self._length, [2 * self._length]]))

    def across(self, longitude: Array, latitude: Array) -> Array:
        return latitude

    def depth(self, longitude: Array, latitude: Array) -> Array:
        return 180 - self.branch_longitude - np.abs(self._east_of_meridian(longitude) - 180)

    def along(self, longitude: Array, latitude: Array) -> Array:
        return self._east_of_meridian(longitude)

    def on_side(self, along: Array, side: Array) -> tuple[Array, Array]:
        return self.central_meridian + along, np.where(side < 0, -_JUST_OFF, 0.0)

    def station(self, longitude: Array, latitude: Array, side: Array) -> Array:
        walked = np.clip(self.along(longitude, latitude) - self.branch_longitude, 0, self._length)
        return np.where(side < 0, 2 * self._length - walked, walked)

    def outline(self, station: Array) -> tuple[Array, Array]:
        walked = self._length - np.abs(station - self._length)
        southern = (station > self._length) & (walked > 0)
        return self.on_side(self.branch_longitude + walked, np.where(southern, -1.0, 1.0))

    def witnesses(self) -> tuple[Array, Array, Array]:
        share, height = _scatter()
        longitude = self.central_meridian + self.branch_longitude + share * self._length
        latitude = np.where(height < 0.5, -10 - 120 * height, 120 * height - 50)
        return longitude, latitude, np.zeros_like(latitude)

    def meets(self, west: Array, east: Array, south: Array, north: Array) -> Mask:
        start = (west - self.central_meridian + self.branch_longitude) % 360
        in_front = (start > 0) & (start + (east - west) < 2 * self.branch_longitude)
        return (south <= 0) & (north >= 0) & ~in_front


@dataclass(frozen=True)
class MeridianCut(Cut):
    """The meridian opposite the central one, with both poles. Side +1 is the map's eastern edge."""

    @property
    def corners(self) -> Array:
        return np.array([0.0, 180, 540, 720, 1080])

    def across(self, longitude: Array, latitude: Array) -> Array:
        offset = np.radians(longitude_from(self.central_meridian, longitude))
        return np.degrees(np.sin(offset) * np.cos(np.radians(latitude)))

    def depth(self, longitude: Array, latitude: Array) -> Array:
        offset = np.radians(longitude - self.central_meridian)
        return np.degrees(-np.cos(offset) * np.cos(np.radians(latitude)))

    def along(self, longitude: Array, latitude: Array) -> Array:
        return latitude

    def on_side(self, along: Array, side: Array) -> tuple[Array, Array]:
        return self.central_meridian + np.where(side < 0, -180.0, 180.0), along

    def station(self, longitude: Array, latitude: Array, side: Array) -> Array:
        offset = longitude_from(self.central_meridian, longitude)
        on_edge = np.where(side < 0, 630 - latitude, 90 + latitude)
        return np.select([latitude >= 90, latitude <= -90], [360 - offset, 900 + offset], on_edge)

    def outline(self, station: Array) -> tuple[Array, Array]:
        offset = np.interp(station, self.corners, [180, 180, -180, -180, 180])
        latitude = np.interp(station, self.corners, [-90, 90, 90, -90, -90])
        return self.central_meridian + offset, latitude

    def witnesses(self) -> tuple[Array, Array, Array]:
        share, height = _scatter()
        latitude = 140 * height - 70
        return self.central_meridian + 340.0 * (share - 0.5), latitude, np.copysign(90, latitude)

    def meets(self, west: Array, east: Array, south: Array, north: Array) -> Mask:
        start = (west - self.central_meridian + 180) % 360
        between_edges = (start > 0) & (start + (east - west) < 360)
        return ~between_edges | (south <= -90) | (north >= 90)


@dataclass(frozen=True)
class HemisphereEdge(Cut):
    """The equator as the rim of a map of one hemisphere. Side −1 is off the map."""

    south: bool = False

    @property
    def _sign(self) -> float:
        return -1.0 if self.south else 1.0

    @property
    def corners(self) -> Array:
        return np.array([0.0, 90, 180, 270, 360])

    def across(self, longitude: Array, latitude: Array) -> Array:
        return self._sign * latitude

    def depth(self, longitude: Array, latitude: Array) -> Array:
        return np.full_like(latitude, 180.0)

    def along(self, longitude: Array, latitude: Array) -> Array:
        return self._east_of_meridian(longitude)

    def on_side(self, along: Array, side: Array) -> tuple[Array, Array]:
        return self.central_meridian + along, np.zeros_like(along)

    def station(self, longitude: Array, latitude: Array, side: Array) -> Array:
        return self.along(longitude, latitude)

    def outline(self, station: Array) -> tuple[Array, Array]:
        return self.on_side(station, np.ones_like(station))

    def witnesses(self) -> tuple[Array, Array, Array]:
        share, height = _scatter()
        latitude = self._sign * (10 + 60 * height)
        return self.central_meridian + 360 * share, latitude, np.zeros_like(latitude)

    def meets(self, west: Array, east: Array, south: Array, north: Array) -> Mask:
        return north >= 0 if self.south else south <= 0
