"""Between a raster's cells and coordinates in another CRS, and the grid that suits its image."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import QgsRectangle

from ....core.arrays import Array, Mask, Pair
from ....core.cuts import MeridianCut, turn
from ....core.geometry.coordinate_systems import (
    CoordinateSystem,
    PointMap,
    Transformation,
    is_foreign,
)
from ....core.geometry.longitudes import LongitudeCover
from ....core.lattice import unwrapped
from ...crs.datum_operations import metres_apart
from ...layers.rasters import RasterReader

#: A map without end is cut off where it enlarges by more. A strip of the earth reaches 18.4.
MAX_SCALE = 25.0
# PROJ gives numbers also for some points off its maps. They miss their start on the way back by
# more than these degrees, which is about 100 m.
_ROUND_TRIP = 1e-3
_SAMPLES, _MOST_LOOKS = 129, 40
# The share of its side to which the outermost point of a square is found.
_FINEST = 1e-6
# An image may overshoot the result by this share of a cell, so that round-off adds no column.
_SLACK = 1e-3


class Frame(NamedTuple):
    """The result's grid: its upper left corner, the side of its cells, and their numbers."""

    left: float
    top: float
    cell: float
    columns: int
    rows: int

    @classmethod
    def around(cls, box: QgsRectangle, cell: float, aligned: bool) -> Frame:
        """With `aligned`, the edges of cells lie on multiples of their size, so that sheets fit."""
        left, top = box.xMinimum(), box.yMaximum()
        if aligned:
            left, top = (
                cell * math.floor(left / cell + _SLACK),
                cell * math.ceil(top / cell - _SLACK),
            )
        sides = box.xMaximum() - left, top - box.yMinimum()
        columns, rows = (max(math.ceil(side / cell - _SLACK), 1) for side in sides)
        return cls(left, top, cell, columns, rows)

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.left, self.cell, 0, self.top, 0, -self.cell

    def centres(self, column: Array, row: Array) -> Pair:
        return self.left + (column + 0.5) * self.cell, self.top - (row + 0.5) * self.cell


def period_of(system: CoordinateSystem) -> float:
    """The distance in x after which a cylindrical map repeats itself, or 0 for any other."""
    if not isinstance(system.cut, MeridianCut):
        return 0.0
    latitude = np.array([0.0, 50, 0, 50])
    x, y = system.from_lonlat(*system.cut.on_side(latitude, np.array([1, 1, -1, -1])))
    width = abs(x[0] - x[2])
    return float(width) if np.abs([x[0] - x[1], y[1] - y[3]]).max() < 1e-9 * width else 0.0


def located(system: CoordinateSystem, period: float, x: Array, y: Array) -> Pair:
    """Longitude and latitude, or NaN off the map."""
    longitude, latitude = system.to_lonlat(x, y)
    if not is_foreign(system):
        return longitude, latitude
    again = system.from_lonlat(longitude, latitude)
    missed = np.hypot(unwrapped(again[0], x, period) - x, again[1] - y)
    return _only(missed * system.degrees_per_unit < _ROUND_TRIP, longitude, latitude)


def _only(kept: Mask, x: Array, y: Array) -> Pair:
    return np.where(kept, x, np.nan), np.where(kept, y, np.nan)


def _shares(count: int = _SAMPLES) -> Pair:
    """A square of count × count points from 0 to 1."""
    along = np.linspace(0, 1, count)
    return np.tile(along, count), np.repeat(along, count)


class RasterMapping:
    """A raster under a `transformation`. A position is a column and a row, from its corner.

    `period` is the number of columns round the earth, if the raster has them all. `has_rim` says
    that it reaches beyond the edge of its own map.
    """

    def __init__(self, raster: RasterReader, transformation: Transformation) -> None:
        self.raster, self._way = raster, transformation
        self._source_period = period_of(transformation.source)
        self._target_period = period_of(transformation.target)
        self._size = np.array([[raster.width], [raster.height]])
        #: Coordinates all over the raster, in its own CRS.
        self.probes = raster.coordinates(*(_shares() * self._size))
        self._middle = float(raster.coordinates(*(self._size / 2))[0][0])
        self.has_rim = bool(np.isnan(self._on_own_datum(*self.probes)[0]).any())
        self.period = 0
        if self._source_period and raster.is_affine:
            turned = np.array([self._middle, self._middle + self._source_period])
            columns, rows = (
                abs(end - start) for start, end in raster.position(turned, np.zeros(2))
            )
            # A header may round the size of a cell, as to 0.008333°.
            if not rows and raster.width > columns - 0.5:
                self.period = round(columns)

    def _on_own_datum(self, x: Array, y: Array) -> Pair:
        return located(self._way.source, self._source_period, x, y)

    def is_off_map(self, column: Array, row: Array) -> Mask:
        return np.isnan(self._on_own_datum(*self.raster.coordinates(column, row))[0])

    def lonlat(self, across: Array, down: Array) -> Pair:
        """On the target's datum, at shares of the raster's width and height."""
        coordinates = self.raster.coordinates(*((across, down) * self._size))
        return self._way.shift(*self._on_own_datum(*coordinates))

    def position(self, x: Array, y: Array) -> Pair:
        """Of coordinates in the target CRS. It may lie outside the raster; NaN if there is none."""
        way, raster = self._way, self.raster
        own = way.shift_back(*located(way.target, self._target_period, x, y))
        x, y = way.source.from_lonlat(*own)
        column, row = raster.position(unwrapped(x, self._middle, self._source_period), y)
        if self.period:
            column = np.clip(column, 0, raster.width - 1e-6)
        if raster.is_affine and not is_foreign(way.source):
            return column, row
        again = way.source.to_lonlat(*raster.coordinates(column, row))
        # Control points are fitted anew for the way back, which may therefore miss by some cells.
        slack = 0.0 if raster.is_affine else 0.01 * np.ptp(self.probes[0])
        limit = _ROUND_TRIP + slack * way.source.degrees_per_unit
        return _only(metres_apart(own, again, math.degrees(1)) < limit, column, row)

    def images(self) -> tuple[Array, Array, float]:
        """x and y all over the raster's image, and the share of the raster that has none."""
        # The border is left out, since a map without end has no image of a pole.
        across, down = (np.array(_shares()) * (_SAMPLES - 1) + 0.5) / _SAMPLES
        x, y = self._way.target.from_lonlat(*self.lonlat(across, down))
        on_map = ~self.is_off_map(*((across, down) * self._size))
        return x, y, float(np.isnan(x[on_map]).mean())

    def middle_longitude(self) -> float:
        cover, longitude = LongitudeCover(), self.lonlat(*_shares())[0].reshape(_SAMPLES, -1)
        start, width = longitude[:, :-1].ravel(), turn(0, np.diff(longitude)).ravel()
        cover.add(start + np.minimum(width, 0), start + np.maximum(width, 0))
        return round(cover.middle(), 6)

    def strides(self) -> Array:
        """Near the middle of the data: the change of column and row with the target's x and y.

        That is a 2 × 2 matrix for each of some points, of which there may be none.
        """
        target = self._way.target
        step = 1e-4 / target.degrees_per_unit
        for reach in (0.02, 1):
            longitude, latitude = self.lonlat(*(0.5 + reach * (np.array(_shares(16)) - 0.5)))
            if self.period and target.cut and reach < 1:
                # A raster round the earth has no middle longitude of its own.
                middle = self.lonlat(np.array([0.5]), np.array([0.5]))[0]
                longitude = longitude - middle + target.cut.central_meridian
            x, y = target.from_lonlat(longitude, latitude)
            here = np.array(self.position(x, y))
            found = np.array([self.position(x + step, y) - here, self.position(x, y + step) - here])
            found = found.T[np.isfinite(found).all(axis=(0, 1))] / step
            # Near a pole, a degree of longitude says little of the data as a whole.
            if len(found) and not (self._target_period and np.abs(latitude).max() > 85):
                break
        return found


def image_box(lonlat: PointMap, target: CoordinateSystem) -> tuple[QgsRectangle | None, bool]:
    """The box round the image of a unit square, if it has one, and whether that was cut off.

    The outermost sample on each side is improved by looking ever more closely around it. That
    also finds the side of a tear, and the edge of a map.
    """
    is_cut_off = False

    def outwards(points: Array) -> Array:
        nonlocal is_cut_off
        longitude, latitude = lonlat(*points)
        x, y = target.from_lonlat(longitude, latitude)
        # Both directions count, since a map may well stretch a pole into a line.
        step, latitude = 1e-4, np.clip(latitude, -89.999, 89.999)
        here, north, east = (
            np.array(target.from_lonlat(longitude + across, latitude + up))
            for across, up in ((0, 0), (0, step), (step / np.cos(np.radians(latitude)), 0))
        )
        scale = np.minimum(np.hypot(*(north - here)), np.hypot(*(east - here))) / step
        too_far = scale * target.degrees_per_unit > MAX_SCALE
        is_cut_off |= bool(too_far.any())
        return np.where(too_far | np.isnan(x), -np.inf, [-x, -y, x, y])

    samples, sides = np.array(_shares()), []
    for side, values in enumerate(outwards(samples)):
        best, reach = samples[:, [values.argmax()]], 1 / (_SAMPLES - 1)
        for _ in range(_MOST_LOOKS):
            near = np.clip(best + reach * (2 * np.array(_shares(17)) - 1), 0, 1)
            found = outwards(near)[side]
            before, best = best, near[:, [found.argmax()]]
            # While it still gains ground, as towards the tip of a wedge, the look stays as wide.
            if np.abs(best - before).max() < reach / 2 or found.max() <= found[len(found) // 2]:
                reach /= 4
            if reach < _FINEST:
                break
        sides.append(float(found.max()))
    if not np.isfinite(sides).all():
        return None, is_cut_off
    return QgsRectangle(-sides[0], -sides[1], sides[2], sides[3]), is_cut_off
