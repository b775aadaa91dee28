"""Coordinate arrays through QGIS's own transformations."""

from __future__ import annotations

import math
import struct
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ...core.arrays import Array
from ...core.cuts import ON_CUT, MeridianCut, longitude_from
from ...core.geometry.coordinate_systems import GeographicSystem
from .definitions import Definition

_LINE_HEADER = struct.Struct("<BII")
# A map whose back meridian has two images this many degrees apart is cut there.
_TEAR_DEGREES = 0.01


class ArrayTransform:
    """A `QgsCoordinateTransform` for arrays, with NaN where it fails.

    With `fallback`, QGIS may turn to another operation, even a ballpark one, where its own fails.
    """

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext | None = None,
        fallback: bool = False,
    ) -> None:
        context = QgsCoordinateTransformContext() if context is None else context
        self.transform = QgsCoordinateTransform(source, target, context)
        self.transform.setAllowFallbackTransforms(fallback)
        self.transform.disableFallbackOperationHandler(True)

    @property
    def details(self) -> Any:
        """Of the operation that QGIS has set up. Their `proj` is empty if there is none."""
        return self.transform.instantiatedCoordinateOperationDetails()

    def __call__(self, x: Array, y: Array) -> tuple[Array, Array]:
        rows = np.column_stack([x, y])
        known = np.isfinite(x) & np.isfinite(y) & self.transform.isValid()
        if known.all():
            rows = self._rows(rows)
        else:
            rows[known], rows[~known] = self._rows(rows[known]), np.nan
        failed = ~(np.isfinite(rows[:, 0]) & np.isfinite(rows[:, 1]))
        return np.where(failed, np.nan, rows[:, 0]), np.where(failed, np.nan, rows[:, 1])

    def heights(self, x: Array, y: Array, z: Array) -> Array:
        """The new Z alone."""
        rows = np.column_stack([x, y, z])
        known, result = np.isfinite(rows).all(axis=1), np.full(len(z), np.nan)
        result[known] = self._rows(rows[known])[:, 2]
        return np.where(np.isfinite(result), result, np.nan)

    def _rows(self, rows: Array) -> Array:
        """Each is x and y, and perhaps z."""
        if not len(rows):
            return rows
        line, width = QgsGeometry(), rows.shape[1]
        line.fromWkb(_LINE_HEADER.pack(1, 1002 if width > 2 else 2, len(rows)) + rows.tobytes())
        try:
            line.transform(self.transform, transformZ=width > 2)
        except QgsCsException:
            # One bad vertex fails the whole line, so close in on it.
            if len(rows) == 1:
                return np.full((1, width), np.nan)
            return np.concatenate([self._rows(half) for half in np.array_split(rows, 2)])
        return np.frombuffer(line.asWkb().data(), offset=_LINE_HEADER.size).reshape(-1, width)


class QgisSystem:
    """A CRS whose projection is not ours."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        geographic: QgsCoordinateReferenceSystem,
        lonlat: GeographicSystem,
    ) -> None:
        definition = Definition.of(crs)
        self._lonlat = lonlat
        self._forward = ArrayTransform(geographic, crs)
        self._inverse = ArrayTransform(crs, geographic)
        angular = definition.conversion is None
        degree = math.radians(lonlat.radius)
        self._metres = definition.unit * (degree if angular else 1)
        self.degrees_per_unit = self._metres / degree
        meridians = [
            value
            for name, value in definition.parameters.items()
            if "longitude" in name or "meridian" in name or name == "lon 0"
        ]
        self._meridian = meridians[0] if meridians else 0.0
        self.cut = self._tear(MeridianCut(self._meridian))

    def _tear(self, cut: MeridianCut) -> MeridianCut | None:
        latitude = np.array([-60.0, -20.0, 20.0, 60.0])
        east, west = (
            np.array(self.from_lonlat(*cut.on_side(latitude, np.full(4, side)))) for side in (1, -1)
        )
        apart = np.hypot(*(east - west)) * self.degrees_per_unit
        return cut if (apart > _TEAR_DEGREES).all() else None

    def to_lonlat(self, x: Array, y: Array) -> tuple[Array, Array]:
        return self._lonlat.to_lonlat(*self._inverse(x, y))

    def from_lonlat(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        x, y = self._project(longitude, latitude)
        offset = longitude_from(self._meridian, longitude)
        edge = np.flatnonzero(np.abs(offset) >= 180 - ON_CUT)
        if self._meridian and len(edge):
            # PROJ wraps a longitude first and so forgets its side. Come at the edge from within.
            near, far = (
                np.array(self._project(self._meridian + offset[edge] * share, latitude[edge]))
                for share in (1 - 1e-11, 1 - 2e-11)
            )
            x[edge], y[edge] = 2 * near - far
        return x, y

    def _project(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return self._forward(*self._lonlat.from_lonlat(longitude, latitude))

    def metres_per_unit(self, y: Array) -> tuple[Array | float, float]:
        return self._metres, self._metres
