"""QGIS's operation between two CRSs, as a shift of longitude and latitude.

The areas of use of the two CRSs decide which operation QGIS takes, so it is asked about the real
pair. Its pipeline begins and ends with their projections. Putting the opposite conversions before
and behind it cancels those, and what is left is the change of datum alone, exact at any distance
from a central meridian. A step that does not cancel stays in, so the result is still QGIS's.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException

from ...core.arrays import Array, Mask, Pair
from ...core.cuts import turn
from ...core.geometry.coordinate_systems import PointMap, unchanged
from ..framework.i18n import is_offered, tr
from . import proj_steps
from .qgis_system import ArrayTransform
from .reference_system import Crs

# A tenth of a millimetre, in degrees.
_SAME_PLACE = 1e-9
# Larger arrays are not remembered, to spare memory.
_MAX_REMEMBERED = 500_000


def same_places(one: Sequence[Array], other: Sequence[Array]) -> Mask:
    """For pairs of longitudes and latitudes."""
    return np.hypot(turn(one[0], other[0]), one[1] - other[1]) < _SAME_PLACE


def metres_apart(one: Pair | Array, other: Pair | Array, radius: float) -> Array:
    """For pairs of longitudes and latitudes, on a sphere: good enough for a warning."""
    (lam1, phi1), (lam2, phi2) = np.radians(one), np.radians(other)
    across = np.cos(phi1) * np.cos(phi2) * np.sin((lam2 - lam1) / 2) ** 2
    return 2 * radius * np.arcsin(np.sqrt(np.minimum(np.sin((phi2 - phi1) / 2) ** 2 + across, 1)))


def is_ballpark(details: Any) -> bool:
    return "ballpark" in details.name.lower()


def title(details: Any) -> str:
    """Such as "DHDN to ETRS89 (2), 3 m": the steps that change the datum, and their accuracy."""
    name = details.name.replace(" (with axis order normalized for visualization)", "")
    shifts = [
        part
        for part in name.split(" + ")
        if " to " in part and not re.search("PointMap from|Null geographic offset", part)
    ]
    accuracy = f"{details.accuracy:g} m" if details.accuracy >= 0 else tr("accuracy not stated")
    # Agencies know a shift by its file, such as BETA2007.
    files = ", ".join(grid.shortName for grid in details.grids)
    return f"{' + '.join(shifts) or name}, {accuracy}" + f" ({files})" * bool(files)


def other_shift() -> str:
    """Where the user of the running tool chooses a shift."""
    if is_offered("OPERATION"):
        return tr("To choose another shift, set $OPERATION.")
    return tr("To choose another shift, see Project Properties, Transformations.")


class End:
    """One end of an operation: a CRS, or its datum if PROJ lacks its projection."""

    def __init__(self, crs: Crs) -> None:
        self.geographic = crs.geographic
        pipeline = ""
        if not crs.is_geographic:
            pipeline = ArrayTransform(crs.qgis_geographic, crs.qgis).details.proj
        # The CRS may be computed by one of the papers' methods, which must not enter the shift.
        self.crs = crs.exact if pipeline else self.geographic
        self.steps = proj_steps.parse(pipeline)

    @cached_property
    def _inverse(self) -> ArrayTransform:
        return ArrayTransform(self.crs.qgis, self.geographic.qgis)

    def is_exact_in_qgis(self, *place: Array) -> Mask:
        """Where PROJ's formulas for the projection agree with ours."""
        if self.crs.projection is None:
            return np.ones(len(place[0]), bool)
        found = self._inverse(*self.crs.system.from_lonlat(*place))
        return same_places(self.geographic.system.to_lonlat(*found), place)


class DatumOperation:
    """A PROJ pipeline from `start` to `end`, between the datums of `source` and `target`."""

    def __init__(self, pipeline: str, start: End, end: End, source: Crs, target: Crs) -> None:
        self.steps = steps = proj_steps.shortened(
            [*start.steps, *proj_steps.parse(pipeline), *proj_steps.inverse(end.steps)]
        )
        self.forward: PointMap = unchanged
        self.backward: PointMap = unchanged
        if steps:
            self.forward = _Shift(steps, start, end, source, target)
            self.backward = _Shift(proj_steps.inverse(steps), end, start, target, source)


class _Shift:
    """Runs steps through QGIS. `source` and `target` give it their coordinate epoch."""

    def __init__(
        self, steps: Sequence[proj_steps.ProjStep], start: End, end: End, source: Crs, target: Crs
    ) -> None:
        self._pipeline = proj_steps.text_of(steps)
        self._start, self._end = start.geographic.system, end.geographic.system
        self._pair = source.qgis_geographic, target.qgis_geographic
        # A batch's vertices are asked for again for its factors.
        self._recent: deque[tuple[Array, Array]] = deque(maxlen=3)

    @cached_property
    def _transform(self) -> ArrayTransform:
        context = QgsCoordinateTransformContext()
        context.addCoordinateOperation(*self._pair, self._pipeline, False)
        transform = ArrayTransform(*self._pair, context)
        # QGIS replaces an operation that it cannot set up, and says nothing.
        if proj_steps.methods(transform.details.proj) != proj_steps.methods(self._pipeline):
            text = tr("QGIS cannot set up the datum shift {operation}.")
            raise QgsProcessingException(f"{text.format(operation=self._pipeline)} {other_shift()}")
        return transform

    def __call__(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        place = np.array([longitude, latitude])
        for given, shifted in self._recent:
            if np.array_equal(given, place):
                return shifted[0].copy(), shifted[1].copy()
        result = self._end.to_lonlat(*self._transform(*self._start.from_lonlat(*place)))
        if 0 < len(longitude) <= _MAX_REMEMBERED:
            self._recent.append((place, np.array(result)))
        return result


class WithFallback:
    """A datum shift that has a substitute.

    Where `shift` fails, as beyond its grid, take what "Reproject layer" falls back on.
    """

    def __init__(self, shift: PointMap, start: End, end: End) -> None:
        self._shift, self._start, self._end = shift, start, end

    @cached_property
    def _between_crss(self) -> PointMap:
        return _falling_back(self._start.crs, self._end.crs)

    @cached_property
    def _between_datums(self) -> PointMap:
        return _falling_back(self._start.geographic, self._end.geographic)

    def __call__(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        x, y = self._shift(longitude, latitude)
        left = np.flatnonzero(np.isnan(x) & ~np.isnan(longitude))
        if len(left):
            x[left], y[left] = self._between_datums(longitude[left], latitude[left])
            left = left[self._start.is_exact_in_qgis(longitude[left], latitude[left])]
            left = left[self._end.is_exact_in_qgis(x[left], y[left])]
            found = np.array(self._between_crss(longitude[left], latitude[left]))
            known = ~np.isnan(found[0])
            x[left[known]], y[left[known]] = found[:, known]
        return x, y


def _falling_back(start: Crs, end: Crs) -> PointMap:
    transform = ArrayTransform(start.qgis, end.qgis, fallback=True)

    def shift(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return end.system.to_lonlat(*transform(*start.system.from_lonlat(longitude, latitude)))

    return shift
