"""The grid of a traverse, and the known points `START` and `END`."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsReferencedGeometryBase,
)

from .....core.arrays import Complex, Pair
from ....crs import areas
from ....crs.datum_shift import DatumShifts
from ....crs.diagnosis import other_unit
from ....crs.grids import grid_of, grid_system
from ....crs.reference_system import Crs, given_crs
from ....framework.i18n import tr
from ....framework.run import Run

# Metres. Off its map, an inverse projection may give a place that lies elsewhere.
_ROUND_TRIP = 0.1


class Stations:
    """`start` and `end` are x and y in the CRS. Other points are north + i·east in metres."""

    def __init__(self, run: Run, crs: Crs) -> None:
        self.crs, self.grid = crs, grid_of(crs, "CRS")
        self._axes = grid_system(crs, self.grid)
        self.radial, self.adjust = run.choice("MODE") == 1, run.flag("ADJUST")
        closed, has_end = run.flag("CLOSED"), run.is_set("END")
        self._check_course(closed, has_end)
        self.start = self._point(run, "START")
        self.end = self._point(run, "END") if has_end else self.start if closed else None

    def _check_course(self, closed: bool, has_end: bool) -> None:
        if self.radial and (closed or has_end or self.adjust):
            text = tr(
                "Legs that all leave from the start have no misclosure. Set MODE to follow one "
                "another, or leave out END, CLOSED and ADJUST."
            )
        elif closed and has_end:
            text = tr("A closed loop ends at START. Set either CLOSED or END.")
        elif self.adjust and not (closed or has_end):
            text = tr("ADJUST needs a misclosure. Set END, or CLOSED for a loop.")
        else:
            return
        raise QgsProcessingException(text)

    def point_of(self, xy: Pair) -> complex:
        (east,), (north,) = self._axes.to_grid(*xy)
        return complex(north, east)

    def coordinates(self, points: Complex) -> Pair:
        """x and y in the CRS; also for differences of points."""
        return self._axes.from_grid(points.imag, points.real)

    def places(self, points: Complex) -> Pair:
        """Longitude and latitude; NaN off the map."""
        with np.errstate(all="ignore"):
            longitude, latitude = self.grid.inverse(points.imag, points.real)
            east, north = self.grid.forward(longitude, latitude)
            on_map = np.hypot(east - points.imag, north - points.real) < _ROUND_TRIP
        return np.where(on_map, longitude, np.nan), np.where(on_map, latitude, np.nan)

    def _point(self, run: Run, name: str) -> Pair:
        point = run.algorithm.parameterAsPoint(run.parameters, name, run.context)
        xy = np.array([point.x()]), np.array([point.y()])
        values = {"parameter": name, "point": _text(xy), "crs": self.crs.name}
        own = _stated_crs(run, name)
        if own and own.qgis != self.crs.qgis:
            shift = DatumShifts.of(run).between(own, self.crs)
            shift.watch(*xy)
            xy = shift.transformation.convert(*xy)
            run.log.info(
                tr("{parameter} is {point} in {own}, which is {moved} on the grid.").format(
                    own=own.name, moved=_text(xy), **values
                )
            )
        away, swapped = self._degrees_away(xy), self._degrees_away(xy[::-1])
        if np.isnan(away):
            raise QgsProcessingException(
                tr(
                    "{parameter} ({point}) is not on the map of {crs}. Check it and CRS. x, "
                    "usually the easting, comes first."
                ).format(**values)
            )
        factor = other_unit(self.crs)
        if away > 0.5 and factor and self._degrees_away((factor * xy[0], factor * xy[1])) == 0:
            run.log.warn(
                tr(
                    "{parameter} ({point}) fits the area of {crs} only if feet and metres were "
                    "mixed up. Give it in the grid's unit, or choose the CRS in its own."
                ).format(**values)
            )
        elif away > 10 or (away > 0.5 and swapped == 0):
            run.log.warn(
                tr(
                    "{parameter} ({point}) lies far outside the area of {crs}. Check it and CRS. "
                    "x, usually the easting, comes first."
                ).format(**values)
            )
        return xy

    def _degrees_away(self, xy: Pair) -> float:
        """From the CRS's area of use; NaN off its map."""
        longitude, latitude = self.places(np.array([self.point_of(xy)]))
        longitude = longitude + self.crs.definition.prime_meridian
        return areas.degrees_outside(self.crs.qgis.bounds(), longitude, latitude)[0]


def _stated_crs(run: Run, name: str) -> Crs | None:
    """QGIS's own answer is the project's CRS for a point that states none."""
    value = run.plain(name)
    if isinstance(value, QgsReferencedGeometryBase):
        return given_crs(value.crs(), name, "") if value.crs().isValid() else None
    stated = re.search(r"\[(.*)\]", value) if isinstance(value, str) else None
    if stated is None:
        return None
    # A point picked on a map in a custom CRS ends in empty brackets.
    project = run.context.project()
    if not stated[1].strip():
        return given_crs(project.crs(), name, "") if project and project.crs().isValid() else None
    return given_crs(QgsCoordinateReferenceSystem(stated[1]), name, stated[1])


def _text(xy: Pair) -> str:
    return f"{xy[0][0]:.12g}, {xy[1][0]:.12g}"
