"""The part of the earth that a drawing covers, and a spacing that suits it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, Mask
from ..cuts import turn

# Whole degrees, minutes and seconds that divide the next larger unit, then parts of a second.
_SPACINGS = (
    *(step / unit for unit in (1, 60, 3600) for step in (30, 15, 10, 5, 2, 1)),
    *(step / 3600 for step in (0.5, 0.2, 0.1, 0.05, 0.02, 0.01)),
)
# The share of a spacing by which a multiple may miss the region and still count as on its border.
_ROUNDING = 1e-7
# The cosine of the latitude from which meridians get a spacing of their own.
_CROWDED = 0.4


@dataclass(frozen=True)
class Region:
    """A box in degrees. `east` runs past 180 where the box crosses the antimeridian."""

    west: float
    east: float
    south: float
    north: float

    @classmethod
    def world(cls, central_meridian: float) -> Region:
        return cls(central_meridian - 180, central_meridian + 180, -90, 90)

    @classmethod
    def around(cls, longitude: Array, latitude: Array) -> Region:
        """The narrowest box that holds some points."""
        ordered = np.sort(turn(0, longitude))
        gaps = np.diff(ordered, append=ordered[0] + 360)
        widest = int(np.argmax(gaps))
        west = float(ordered[(widest + 1) % len(ordered)])
        return cls(west, west + 360 - gaps[widest], float(latitude.min()), float(latitude.max()))

    @property
    def width(self) -> float:
        return self.east - self.west

    @property
    def height(self) -> float:
        return self.north - self.south

    @property
    def encircles(self) -> bool:
        """Whether the box goes all the way round."""
        return self.width >= 360 - 1e-9

    def holds(self, longitude: Array, latitude: Array) -> Mask:
        abreast = self.encircles | (self.west <= longitude) & (longitude <= self.east)
        return abreast & (self.south <= latitude) & (latitude <= self.north)

    def grown(self, sideways: float, upwards: float) -> Region:
        south, north = max(self.south - upwards, -90), min(self.north + upwards, 90)
        return Region(self.west - sideways, self.east + sideways, south, north)

    def about(self, central_meridian: float) -> Region:
        """The same box, with longitudes as near to a meridian as they can be."""
        if self.encircles:
            return replace(self, west=central_meridian - 180, east=central_meridian + 180)
        turns = 360 * round(((self.west + self.east) / 2 - central_meridian) / 360)
        return replace(self, west=self.west - turns, east=self.east - turns)

    def probes(self, count: int) -> tuple[Array, Array]:
        """The centres of count × count cells, as two tables with a row to a latitude."""
        share = (np.arange(count) + 0.5) / count
        longitude, latitude = np.meshgrid(
            self.west + share * self.width, self.south + share * self.height
        )
        return longitude, latitude

    def round_spacing(self, across: float) -> float:
        """A round angle that fits at least `across` times into a square of the box's area."""
        most = min(math.sqrt(self.width * self.height) / across, self.width / 2, self.height / 2)
        return next((spacing for spacing in _SPACINGS if spacing <= most), _SPACINGS[-1])

    def round_spacings(self, across: float) -> tuple[float, float]:
        """For the meridians and the parallels. They differ near a pole, where meridians crowd."""
        narrowing = math.cos(math.radians(max(self.south, -self.north, 0)))
        if narrowing > _CROWDED:
            return (self.round_spacing(across),) * 2
        parallels = replace(self, west=0, east=self.width * narrowing).round_spacing(across)
        fitting = (spacing for spacing in _SPACINGS if spacing <= parallels / narrowing)
        return next(fitting, parallels), parallels

    def meridians(self, spacing: float) -> Array:
        """The longitudes in the box that are multiples of the spacing east or west of 0."""
        turns = range(math.floor((self.west + 180) / 360), math.floor((self.east + 180) / 360) + 1)
        found = np.concatenate(
            [
                360 * turn
                + multiples(
                    max(self.west - 360 * turn, -180), min(self.east - 360 * turn, 180), spacing
                )
                for turn in turns
            ]
        )
        # 180° east and west are one meridian, as are the two sides of a box that encircles.
        found = found[np.diff(found, prepend=-np.inf) > _ROUNDING * min(spacing, 1)]
        twice = len(found) > 1 and found[-1] - found[0] >= 360 - 1e-9
        return found[1:] if twice else found

    def parallels(self, spacing: float) -> Array:
        return multiples(self.south, self.north, spacing)


def multiples(low: float, high: float, step: float) -> Array:
    """The multiples of a step from `low` to `high`, both included."""
    slack = _ROUNDING * min(1, (high - low) / step)
    first, last = math.ceil(low / step - slack), math.floor(high / step + slack)
    return np.clip(np.round(np.arange(first, last + 1) * float(step), 12), low, high) + 0.0
