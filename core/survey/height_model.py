"""Heights as people have them, turned into metres above the ellipsoid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Pair
from ..geometry.coordinate_systems import Conversion
from .surface import Surface

#: By the symbols of metres, feet and US survey feet.
METRES_PER_UNIT = {"m": 1.0, "ft": 0.3048, "ftUS": 1200 / 3937}
# Rasters, and values sampled from them, mark a missing height with one of these or a huge number.
_NO_DATA = (-9999, -32767, -32768)
_HIGHEST = 1e8
#: The geoid is within 110 m of the earth's ellipsoid, and local ellipsoids are not far off.
HIGHEST_GEOID = 1000.0


def without_marks(heights: Array) -> Array:
    """With NaN for the usual marks of no-data."""
    with np.errstate(invalid="ignore"):
        return np.where(np.isin(heights, _NO_DATA) | ~(np.abs(heights) < _HIGHEST), np.nan, heights)


class Georeferenced(NamedTuple):
    """A surface, with the way from longitude and latitude to its coordinates."""

    surface: Surface
    locate: Conversion


@dataclass
class HeightModel:
    """A height is the `constant`, is stated by each feature, or is read from the `dem`.

    It counts from the geoid if `geoid_height` or `geoid` is given; those are in metres.
    """

    constant: float | None = None
    from_z: bool = False
    metres_per_unit: float = 1.0
    geoid_height: float | None = None
    dem: Georeferenced | None = None
    geoid: Georeferenced | None = None

    @property
    def has_raster(self) -> bool:
        """Whether the height depends on the place."""
        return bool(self.dem or self.geoid)

    def at(self, longitude: Array, latitude: Array, stated: Array | None = None) -> Array:
        """Metres above the ellipsoid, or NaN. `stated` is the height or the Z of each place."""
        heights = self._without_rasters(stated, len(longitude))
        for (surface, locate), unit in self._rasters_with_units():
            heights = heights + unit * surface.at(*locate(longitude, latitude))
        return heights

    def along(self, start: Pair, end: Pair, stated: Array | None = None) -> Array:
        """Like `at`, for the mean over each segment between two longitudes and latitudes."""
        heights = self._without_rasters(stated, len(start[0]))
        for (surface, locate), unit in self._rasters_with_units():
            heights = heights + unit * surface.along(locate(*start), locate(*end))
        return heights

    def _rasters_with_units(self) -> list[tuple[Georeferenced, float]]:
        pairs = (self.dem, self.metres_per_unit), (self.geoid, 1.0)
        return [(raster, unit) for raster, unit in pairs if raster]

    def _without_rasters(self, stated: Array | None, count: int) -> Array:
        if self.dem:
            stated = np.zeros(count)
        elif stated is None:
            stated = np.full(count, np.nan if self.constant is None else self.constant)
        else:
            stated = without_marks(stated)
        return stated * self.metres_per_unit + (self.geoid_height or 0.0)
