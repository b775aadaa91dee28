"""Points that stand in for features when the extremes or the mean of a grid's scale are sought.

Vertices are not enough: the scale is least where an edge crosses the central meridian. Inside a
polygon it has no extreme of its own except on the equator, for ln k is subharmonic away from the
cut, and along a parallel k is least on the meridian, which has to cross the polygon's outline.
So at one height, edges and the stretches of the equator inside polygons cover everything.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Indices
from ..geometry.coordinate_systems import PointMap
from . import hatching

# Steps across the data. An extreme between two samples is missed by about (1/512)² of the error.
_STEPS = 512
_MOST_ADDED = 2_000_000
_OFF_EQUATOR = 1e-9
_SPREAD = 40_000
_MOST_CELLS = 2_000_000


class Samples(NamedTuple):
    """Places in degrees, with their ellipsoidal heights in metres."""

    longitude: Array
    latitude: Array
    height: Array


class Spread(NamedTuple):
    """Samples for means. Each weighs as much as the area or the length that it stands for."""

    samples: Samples
    weights: Array


def longitude_range(longitude: Array, period: float = 360) -> tuple[float, float]:
    """The shortest interval that holds all longitudes. Its end may lie beyond 180."""
    ordered = np.sort((longitude + period / 2) % period) - period / 2
    gaps = np.diff(ordered, prepend=ordered[-1] - period)
    after = int(np.argmax(gaps))
    return float(ordered[after]), float(ordered[after - 1] + (period if after else 0))


class Footprint:
    """Collects features. Each path is an array of rows: longitude, latitude, height.

    Edges are straight in longitude and latitude as given, so a path that crosses the antimeridian
    must run on past ±180.
    """

    def __init__(self) -> None:
        self._rows: list[Array] = []
        self._joined: list[bool] = []
        # For each path the number of its polygon, from 1; 0 if it is no ring.
        self._polygon: list[int] = []

    def __bool__(self) -> bool:
        return bool(self._rows)

    def add_points(self, rows: Array) -> None:
        self._add(rows, joined=False)

    def add_line(self, rows: Array) -> None:
        self._add(rows, joined=True)

    def add_polygon(self, rings: Sequence[Array]) -> None:
        """Add closed rings, the outer one first."""
        if not len(rings[0]):
            return
        number, west = len(self._rows) + 1, rings[0][:, 0].min() - 1e-6
        for ring in filter(len, rings):
            self._add(ring - [360 * np.floor((ring[:, 0].min() - west) / 360), 0, 0], True, number)
        if not rings[0][:, 1].min() <= 0 < rings[0][:, 1].max():
            return
        crossings = np.concatenate([_equator_crossings(ring) for ring in rings])
        crossings[:, 0] -= 360 * np.floor((crossings[:, 0] - west) / (360 + 1e-5))
        crossings = crossings[np.argsort(crossings[:, 0])]
        for start in range(0, len(crossings) - 1, 2):
            # Both sides, since they lie far apart on the grid where the equator is cut.
            for side in (_OFF_EQUATOR, -_OFF_EQUATOR):
                self.add_line(crossings[start : start + 2] + np.array([0, side, 0]))

    def samples(self, longest: float = np.inf) -> Samples:
        """The vertices, and points along the edges, if possible within `longest` degrees."""
        rows, starts_edge, _ = self._vertices()
        return Samples(*np.concatenate([rows, _between(rows, starts_edge, longest)[0]]).T)

    def spread(self) -> Spread:
        """Even over the polygons; if there are none, along the lines; or else the points."""
        rows, starts_edge, polygon = self._vertices()
        first = np.flatnonzero(starts_edge)
        start, end, polygon = rows[first], rows[first + 1], polygon[first]
        rings = polygon > 0
        return (
            _over_areas(start[rings], end[rings], polygon[rings])
            or _along_lines(start, end)
            or Spread(Samples(*rows.T), np.ones(len(rows)))
        )

    def cells(self, to_raster: PointMap, size: tuple[int, int]) -> tuple[Array, Array, int]:
        """The columns and rows of a raster's cell centres inside the polygons, and their stride.

        The centres have whole numbers, below `size`. The stride is 1 unless there are too many.
        """
        rows, starts_edge, polygon = self._vertices()
        between, first = _between(rows, starts_edge, np.inf)
        order = np.argsort(np.append(np.arange(len(rows)), first), kind="stable")
        rows = np.concatenate([rows, between])[order]
        polygon = np.append(polygon * starts_edge, polygon[first])[order]
        points = np.column_stack(to_raster(rows[:, 0], rows[:, 1]))
        first = np.flatnonzero(polygon)
        broken = np.isnan(points[first] + points[first + 1]).any(axis=1)
        first = first[~np.isin(polygon[first], polygon[first[broken]])]
        return hatching.lattice(points[first], points[first + 1], polygon[first], size, _MOST_CELLS)

    def _vertices(self) -> tuple[Array, Array, Indices]:
        """All rows, whether an edge starts at each, and the number of its polygon."""
        lengths = [len(path) for path in self._rows]
        starts_edge = np.repeat(self._joined, lengths)
        starts_edge[np.cumsum(lengths) - 1] = False
        return np.concatenate(self._rows), starts_edge, np.repeat(self._polygon, lengths)

    def _add(self, rows: Array, joined: bool, polygon: int = 0) -> None:
        if len(rows):
            self._rows.append(rows)
            self._joined.append(joined)
            self._polygon.append(polygon)


def _between(rows: Array, starts_edge: Array, longest: float) -> tuple[Array, Indices]:
    """Rows along the edges, and the vertex at which the edge of each starts."""
    first = np.flatnonzero(starts_edge)
    along = rows[first + 1] - rows[first]
    # The scale repeats behind the pole, so places 180° apart count as neighbours.
    west, east = longitude_range(rows[:, 0], 180)
    size = np.maximum([east - west, np.ptp(rows[:, 1])], np.abs(along[:, :2]).max(0, initial=0))
    size = np.maximum(np.minimum(size, longest * _STEPS), 1e-9)
    steps = (np.abs(along[:, :2]) / size * _STEPS).max(axis=1)
    added = np.floor(steps * min(1.0, _MOST_ADDED / (steps.sum() + 1))).astype(np.intp)
    edge, rank = hatching.numbered(added)
    return rows[first[edge]] + along[edge] * ((rank + 1) / (added[edge] + 1))[:, None], first[edge]


def _over_areas(start: Array, end: Array, polygon: Indices) -> Spread | None:
    if not len(start):
        return None
    narrowing = max(np.cos(np.radians(start[:, 1])).mean(), 0.01)
    rows, areas = hatching.spread(
        start * [narrowing, 1, 1], end * [narrowing, 1, 1], polygon, _SPREAD
    )
    samples = Samples(rows[:, 0] / narrowing, rows[:, 1], rows[:, 2])
    return Spread(samples, areas * np.cos(np.radians(rows[:, 1]))) if len(rows) else None


def _along_lines(start: Array, end: Array) -> Spread | None:
    along = end - start
    narrowing = np.cos(np.radians(start[:, 1] + along[:, 1] / 2))
    lengths = np.hypot(along[:, 0] * narrowing, along[:, 1])
    if not lengths.sum() > 0:
        return None
    ends = np.cumsum(lengths)
    walked = (np.arange(_SPREAD) + 0.5) / _SPREAD * ends[-1]
    edge = np.searchsorted(ends, walked)
    rows = end[edge] - along[edge] * ((ends[edge] - walked) / lengths[edge])[:, None]
    # On a long edge a degree of longitude changes its length.
    local = np.hypot(along[edge, 0] * np.cos(np.radians(rows[:, 1])), along[edge, 1])
    return Spread(Samples(*rows.T), local / lengths[edge])


def _equator_crossings(ring: Array) -> Array:
    north = ring[:, 1] > 0
    edges = np.flatnonzero(north[:-1] != north[1:])
    start, end = ring[edges], ring[edges + 1]
    return start + (end - start) * (start[:, 1:2] / (start[:, 1:2] - end[:, 1:2]))
