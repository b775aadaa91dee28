"""Heights as people have them, also in a raster, turned into metres above the ellipsoid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, Indices, Pair
from ..geometry.coordinate_systems import PointMap

# A stretch is sampled twice to a cell, but in no more steps than this.
_MOST_STEPS = 512
_SAMPLES_AT_ONCE = 250_000
# In cells. A point on the raster's edge stays inside in spite of round-off.
_MARGIN = 1e-3
#: By the symbols of metres, feet and US survey feet.
METRES_PER_UNIT = {"m": 1.0, "ft": 0.3048, "ftUS": 1200 / 3937}
# Rasters, and values sampled from them, mark a missing height with one of these or a huge number.
_NO_DATA = (-9999, -32767, -32768)
_HIGHEST = 1e8
#: The geoid is within 110 m of the earth's ellipsoid, and local ellipsoids are not far off.
HIGHEST_GEOID = 1000.0


@dataclass(frozen=True)
class Surface:
    """A raster whose `cells` gives the values at columns and rows, with NaN for no-data.

    `turn` is the x of a full circle if x is a longitude, and else 0.
    """

    cells: Callable[[Indices, Indices], Array]
    left: float
    top: float
    cell_width: float
    cell_height: float
    columns: int
    rows: int
    turn: float = 0.0

    def at(self, x: Array, y: Array) -> Array:
        """Bilinear, as in PROJ: neighbours without a value leave their weight to the others.

        NaN outside the raster and within a cell of no-data.
        """
        with np.errstate(invalid="ignore"):
            u, v = (x - self.left) / self.cell_width, (self.top - y) / self.cell_height
            if self.turn:
                u = (u + _MARGIN) % (self.turn / self.cell_width) - _MARGIN
            inside = np.minimum(u, v) >= -_MARGIN
            inside &= (u <= self.columns + _MARGIN) & (v <= self.rows + _MARGIN)
        u, v = u[inside] - 0.5, v[inside] - 0.5
        column, row = np.floor(u).astype(np.intp), np.floor(v).astype(np.intp)
        u, v = u - column, v - row
        weights = np.array([(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v])
        column, row = column + np.array([[0], [1], [0], [1]]), row + np.array([[0], [0], [1], [1]])
        around = round(self.turn / self.cell_width)
        if 0 < around <= self.columns:
            column %= around
        column, row = np.clip(column, 0, self.columns - 1), np.clip(row, 0, self.rows - 1)
        values = self.cells(column.ravel(), row.ravel()).reshape(4, -1)
        own = values[(u >= 0.5) + 2 * (v >= 0.5), np.arange(len(u))]
        weights[np.isnan(values)] = 0
        total = np.where(np.isnan(own), np.nan, weights.sum(axis=0))
        result = np.full(len(x), np.nan)
        result[inside] = (weights * np.nan_to_num(values)).sum(axis=0) / total
        return result

    def along(self, start: Pair, end: Pair) -> Array:
        """The mean over each straight stretch; NaN if it meets a place without a value."""
        (x, y), dx, dy = start, end[0] - start[0], end[1] - start[1]
        if self.turn:
            dx = (dx + self.turn / 2) % self.turn - self.turn / 2
        cells = np.nan_to_num(np.hypot(dx / self.cell_width, dy / self.cell_height))
        steps = np.clip(np.ceil(2 * cells), 1, _MOST_STEPS).astype(np.intp)
        means = np.empty(len(x))
        slab = np.cumsum(steps + 1) // _SAMPLES_AT_ONCE
        for rows in np.split(np.arange(len(x)), np.flatnonzero(np.diff(slab)) + 1):
            count = steps[rows] + 1
            first, stretch = np.cumsum(count) - count, np.repeat(rows, count)
            share = (np.arange(len(stretch)) - np.repeat(first, count)) / steps[stretch]
            values = self.at(x[stretch] + share * dx[stretch], y[stretch] + share * dy[stretch])
            ends = values[first] + values[first + count - 1]
            means[rows] = (np.add.reduceat(values, first) - ends / 2) / steps[rows]
        return means


def without_marks(heights: Array) -> Array:
    """With NaN for the usual marks of no-data."""
    with np.errstate(invalid="ignore"):
        return np.where(np.isin(heights, _NO_DATA) | ~(np.abs(heights) < _HIGHEST), np.nan, heights)


class Georeferenced(NamedTuple):
    """A surface, with the way from longitude and latitude to its coordinates."""

    surface: Surface
    locate: PointMap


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
