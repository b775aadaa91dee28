"""How far QGIS's own on-the-fly transformation will misplace a wide strip's data."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Strip
from ...core.arrays import Array
from ...core.cuts import turn
from ...core.geometry.coordinate_systems import ProjectedSystem
from ..framework.i18n import tr
from .qgis_system import ArrayTransform
from .reference_system import Crs

_NOTICEABLE_METRES = 0.01


class DisplayCheck:
    """Keeps the largest distance from the meridian's image; PROJ's error grows with it."""

    def __init__(self, crs: Crs) -> None:
        self._crs = crs
        self._reach = 0.0
        self._northing = 0.0

    def watch(self, x: Array, y: Array) -> None:
        system, strip = self._crs.system, self._crs.strip
        if strip and isinstance(system, ProjectedSystem) and len(x):
            easting, northing = system.to_grid(x, y)
            reach = np.abs(easting - strip.false_easting)
            if np.fmax.reduce(reach) > self._reach:
                farthest = np.nanargmax(reach)
                self._reach, self._northing = reach[farthest], northing[farthest]

    def _errors(self, system: ProjectedSystem, strip: Strip) -> Array:
        """In metres, from the meridian out to the farthest vertex; infinite where QGIS fails."""
        crs = self._crs
        easting = strip.false_easting + np.linspace(0, self._reach, 100)
        x, y = system.from_grid(easting, np.full(len(easting), self._northing))
        longitude, latitude = replace(strip, method="auto").inverse(*system.to_grid(x, y))
        shown = ArrayTransform(crs.qgis, crs.qgis_geographic)(x, y)
        shown = crs.geographic.system.to_lonlat(*shown)
        across = turn(longitude, shown[0]) * np.cos(np.radians(latitude))
        error = crs.ellipsoid.a * np.radians(np.hypot(across, shown[1] - latitude))
        return np.where(np.isnan(error), np.inf, error)[~np.isnan(latitude)]

    def warning(self) -> str:
        system, strip = self._crs.system, self._crs.strip
        if not (strip and isinstance(system, ProjectedSystem) and self._reach):
            return ""
        errors = self._errors(system, strip)
        if errors.max(initial=0) < _NOTICEABLE_METRES:
            return ""
        error = errors[np.isfinite(errors)].max(initial=0)
        if np.isfinite(errors).all():
            text = tr(
                "Some data lie so far from the central meridian that QGIS's on-the-fly display in "
                "another CRS will misplace them by up to {error:.2f} m."
            )
        else:
            text = tr(
                "Some data lie so far from the central meridian that QGIS's on-the-fly display in "
                "another CRS will misplace them by {error:.2f} m or more. The farthest it cannot "
                "show at all."
            )
        parts = [text.format(error=max(error, _NOTICEABLE_METRES))]
        parts.append(
            tr(
                "The stored coordinates are right. To see them so, set the project's CRS to the "
                "layer's; to convert them, use 'Project back to longitude and latitude'."
            )
        )
        return " ".join(parts)
