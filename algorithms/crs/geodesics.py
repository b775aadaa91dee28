"""Geodesic lengths, areas and azimuths on any ellipsoid. Longitudes and latitudes are degrees."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsDistanceArea, QgsPointXY

from ...core import Ellipsoid
from ...core.arrays import Array, Indices, Mask
from ...core.earth.chords import SpacePoints, longest
from ...core.geometry import wkb
from ...core.geometry.batch import GeometryBatch
from ...core.survey.measures import sum_over_edges
from ..framework.geometries import geometry_of

_FLAT = wkb.Dimensions(has_z=False, has_m=False)


class Geodesics:
    """Paths are arrays with a row of longitude and latitude to a vertex.

    The methods named in the plural measure short geodesics all at once, and ask QGIS for the rest.
    """

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        self._ellipsoid = ellipsoid
        # With no source CRS, QGIS takes the coordinates as they are.
        self._calculator = QgsDistanceArea()
        self._calculator.setEllipsoid(ellipsoid.a, ellipsoid.a * (1 - ellipsoid.flattening))

    def length(self, path: Array) -> float:
        return self._calculator.measureLength(geometry_of(wkb.line(path, _FLAT)))

    def area(self, ring: Array) -> float:
        """The smaller of the two areas that the ring bounds."""
        polygon = geometry_of(wkb.polygon([ring], _FLAT))
        return abs(self._calculator.measureArea(polygon))

    def azimuth(self, start: Array, end: Array) -> float:
        """At the start, in degrees clockwise from north."""
        if not np.isfinite([start, end]).all():
            return math.nan
        return math.degrees(self._calculator.bearing(QgsPointXY(*start), QgsPointXY(*end)))

    def edge_lengths(self, path: Array, wanted: Mask) -> Array:
        """From each vertex to the next; 0 where that is not `wanted`."""
        lengths = np.where(wanted, SpacePoints(self._ellipsoid, *path.T).lengths(), 0)
        long = np.flatnonzero(lengths > longest(self._ellipsoid))
        lengths[long] = [
            self._calculator.measureLine(QgsPointXY(*start), QgsPointXY(*end))
            for start, end in zip(path[long].tolist(), path[long + 1].tolist())
        ]
        return lengths

    def ring_areas(self, batch: GeometryBatch, path: Array, runs: Indices) -> Array:
        """Like `area`, for these runs of a batch whose vertices are the `path`."""
        points = SpacePoints(self._ellipsoid, *path.T)
        lengths = points.lengths()
        apex = np.repeat(batch.run_start, batch.run_size)[:-1]
        areas = np.abs(sum_over_edges(batch, points.triangles(apex)))[runs]
        has_long_edge = sum_over_edges(batch, lengths > longest(self._ellipsoid)) > 0
        large = has_long_edge | (sum_over_edges(batch, lengths) > 2 * self._ellipsoid.a)
        # Only QGIS closes a ring that is not closed.
        first, last = batch.run_start, batch.run_start + batch.run_size - 1
        large |= (path[first] != path[last]).any(axis=1)
        areas[large[runs]] = [self.area(path[first[r] : last[r] + 1]) for r in runs[large[runs]]]
        return areas

    def azimuths(self, start: Array, end: Array) -> Array:
        """Like `azimuth`, for rows of starts and of ends."""
        one, other = SpacePoints(self._ellipsoid, *start.T), SpacePoints(self._ellipsoid, *end.T)
        azimuths = one.azimuths_to(other)
        long = one.chords_to(other) > longest(self._ellipsoid)
        azimuths[long] = [self.azimuth(*ends) for ends in zip(start[long], end[long])]
        return azimuths
