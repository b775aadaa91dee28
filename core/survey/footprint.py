"""Points that stand in for features when the extremes of a strip's scale are sought.

Vertices are not enough: the scale is least where an edge crosses the central meridian. Inside a
polygon it has no extreme of its own except on the equator, for ln k is subharmonic away from the
cut, and along a parallel k is least on the meridian, which has to cross the polygon's outline.
So edges and the stretches of the equator inside polygons cover everything.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array

# Steps across the data. An extreme between two samples is missed by about (1/512)² of the error.
_STEPS = 512
_MOST_ADDED = 2_000_000
_OFF_EQUATOR = 1e-9


class Samples(NamedTuple):
    """Places in degrees, with their ellipsoidal heights in metres."""

    longitude: Array
    latitude: Array
    height: Array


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

    def __bool__(self) -> bool:
        return bool(self._rows)

    def add_points(self, rows: Array) -> None:
        self._add(rows, joined=False)

    def add_line(self, rows: Array) -> None:
        self._add(rows, joined=True)

    def add_polygon(self, rings: Sequence[Array]) -> None:
        """Add closed rings, the outer one first."""
        for ring in rings:
            self.add_line(ring)
        if not rings[0][:, 1].min() <= 0 < rings[0][:, 1].max():
            return
        crossings = np.concatenate([_equator_crossings(ring) for ring in rings])
        west = rings[0][:, 0].min()
        crossings[:, 0] -= 360 * np.floor((crossings[:, 0] - west) / (360 + 1e-9))
        crossings = crossings[np.argsort(crossings[:, 0])]
        for start in range(0, len(crossings) - 1, 2):
            # Both sides, since they lie far apart on the grid where the equator is cut.
            for side in (_OFF_EQUATOR, -_OFF_EQUATOR):
                self.add_line(crossings[start : start + 2] + np.array([0, side, 0]))

    def samples(self) -> Samples:
        """The vertices, and points along the edges."""
        rows = np.concatenate(self._rows)
        lengths = [len(path) for path in self._rows]
        starts_edge = np.repeat(self._joined, lengths)
        starts_edge[np.cumsum(lengths) - 1] = False
        start = rows[starts_edge]
        along = rows[np.flatnonzero(starts_edge) + 1] - start

        # The scale repeats behind the pole, so places 180° apart count as neighbours.
        west, east = longitude_range(rows[:, 0], 180)
        size = np.maximum([east - west, np.ptp(rows[:, 1])], np.abs(along[:, :2]).max(0, initial=0))
        steps = (np.abs(along[:, :2]) / np.maximum(size, 1e-9) * _STEPS).max(axis=1)
        added = np.floor(steps * min(1.0, _MOST_ADDED / (steps.sum() + 1))).astype(int)
        edge = np.repeat(np.arange(len(added)), added)
        rank = np.arange(len(edge)) - np.repeat(np.cumsum(added) - added, added)
        between = start[edge] + along[edge] * ((rank + 1) / (added[edge] + 1))[:, None]
        return Samples(*np.concatenate([rows, between]).T)

    def _add(self, rows: Array, joined: bool) -> None:
        if len(rows):
            self._rows.append(rows)
            self._joined.append(joined)


def _equator_crossings(ring: Array) -> Array:
    north = ring[:, 1] > 0
    edges = np.flatnonzero(north[:-1] != north[1:])
    start, end = ring[edges], ring[edges + 1]
    return start + (end - start) * (start[:, 1:2] / (start[:, 1:2] - end[:, 1:2]))
