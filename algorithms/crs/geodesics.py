"""Geodesic lengths, areas and azimuths on any ellipsoid. Longitudes and latitudes are degrees."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsDistanceArea, QgsPointXY

from ...core import Ellipsoid
from ...core.arrays import Array
from ...core.geometry import wkb
from ..framework.geometries import geometry_of

_FLAT = wkb.Dimensions(has_z=False, has_m=False)


class Geodesics:
    """Paths are arrays with a row of longitude and latitude to a vertex."""

    def __init__(self, ellipsoid: Ellipsoid) -> None:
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
