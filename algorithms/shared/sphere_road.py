"""A layer's way to Lapaine's sphere and back."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProcessingFeatureSource

from ...core.cuts import Array
from ...core.road.batch import Batch
from ...core.road.reach import near_cuts
from ...core.road.spaces import Leg
from ...core.sphere import ConformalSphere, Route
from . import messages
from .base import Run
from .conversion import Conversion, read_tolerance
from .datum_shift import DatumShift
from .frames import Frame, frame_of
from .i18n import tr
from .reading import segmented
from .road import Cause, Converted, Failure, Road, vertex_failures
from .sphere_crs import sphere_crs
from .strip_block import ChosenStrip

Mapping = Callable[[Array, Array], tuple[Array, Array]]

_VERTEX_CAUSES = (Cause.OFF_SOURCE, Cause.NO_SHIFT, Cause.NO_IMAGE)
# Ten metres on the ground, at the strip's scale beside a gap.
_FAR_SAG = 150.0


class _SphereRoad(Road):
    """The direct road, with a detour for the features near a gap.

    `arrive` is the leg to the surface that `mapping` starts from.
    """

    def __init__(
        self,
        route: Route,
        arrive: Leg,
        mapping: Mapping,
        tolerance: float,
        heartbeat: Callable[[], None],
    ) -> None:
        super().__init__([route.direct], tolerance, heartbeat)
        self._detour = Road(route.detour or [route.direct], tolerance, heartbeat)
        self._probe, self._arrive, self._mapping = route.probe, arrive, mapping

    @property
    def has_long_detours(self) -> bool:
        """The detour's sag is one in the strip's plane, so its size would mislead."""
        return self._detour.worst_sag > _FAR_SAG

    def may_cut(self, batch: Batch) -> bool:
        return super().may_cut(batch) or bool(self._near_gap(batch).any())

    def convert(self, batch: Batch) -> Converted:
        failures = self._bad_vertices(batch)
        geometries = [b"" if row in failures else data for row, data in enumerate(batch.geometries)]
        rows = np.flatnonzero(self._near_gap(batch)).tolist()
        aside = [geometries[row] for row in rows]
        for row in rows:
            geometries[row] = b""
        result = super().convert(Batch(geometries))
        if rows:
            detoured = self._detour.convert(Batch(aside))
            for row, data in zip(rows, detoured.geometries):
                result.geometries[row] = data
            result.failures.update({rows[i]: failure for i, failure in detoured.failures.items()})
            result.notes |= {(rows[i], note) for i, note in detoured.notes}
        # The layer's own vertices have passed, so what fails now lies between them.
        for row, failure in result.failures.items():
            if failure.cause in _VERTEX_CAUSES:
                result.failures[row] = Failure(Cause.EDGE_LOST)
        result.failures.update(failures)
        return result

    def _locate(self, batch: Batch) -> tuple[Array, ...]:
        own = self._arrive.source.to_lonlat(batch.x, batch.y)
        return *own, *self._arrive.shift(*own)

    def _bad_vertices(self, batch: Batch) -> dict[int, Failure]:
        with np.errstate(all="ignore"):
            own, _, longitude, latitude = self._locate(batch)
            stages = own, longitude, self._mapping(longitude, latitude)[0]
        return vertex_failures(batch, list(zip(_VERTEX_CAUSES, stages)))

    def _near_gap(self, batch: Batch) -> np.ndarray:
        if self._probe is None:
            return np.zeros(len(batch), bool)
        straight = segmented(batch)
        with np.errstate(all="ignore"):
            return near_cuts(straight, self._probe, self._locate(straight))[0]


class _SphereConversion(Conversion):
    """What both directions share."""

    def __init__(
        self,
        run: Run,
        source: QgsProcessingFeatureSource,
        start: Frame,
        end: Frame,
        chosen: ChosenStrip,
    ) -> None:
        super().__init__(run, source, start, end, meridian=chosen.stated_meridian)
        self._sphere, self._strip_frame = sphere_of(chosen), chosen.frame
        self._roads: list[_SphereRoad] = []

    def write(self, label: str) -> dict[str, Any]:
        results = super().write(label)
        if any(road.has_long_detours for road in self._roads):
            self.run.warn(
                tr(
                    "Some features near the sphere's gaps have long edges, which may end up far "
                    "from their true, curved image. Set TOLERANCE, for instance to 1 m."
                )
            )
        return results

    def _road_along(self, route: Route, arrive: Leg, mapping: Mapping, tolerance: float) -> Road:
        road = _SphereRoad(route, arrive, mapping, tolerance, self.run.heartbeat)
        if not read_tolerance(self.run):
            self._roads.append(road)
        return road


class ToSphere(_SphereConversion):
    """From any frame to the sphere of a strip."""

    def __init__(
        self, run: Run, source: QgsProcessingFeatureSource, start: Frame, chosen: ChosenStrip
    ) -> None:
        end = frame_of(sphere_crs(sphere_of(chosen), chosen.frame))
        super().__init__(run, source, start, end, chosen)

    def _shift(self) -> DatumShift:
        return self.run.shift(self.start, self._strip_frame)

    def _road(self, leg: Leg, tolerance: float) -> Road:
        route = self._sphere.route_there(leg, self.end.space)
        return self._road_along(route, leg, self._sphere.forward, tolerance)

    def _reason(self, failure: Failure) -> str:
        return messages.reason(failure, self.start, self._strip_frame)


class FromSphere(_SphereConversion):
    """From a frame that is read as lying on the sphere of a strip, to that strip's datum."""

    def __init__(
        self, run: Run, source: QgsProcessingFeatureSource, start: Frame, chosen: ChosenStrip
    ) -> None:
        super().__init__(run, source, start, chosen.frame.geographic, chosen)

    def _shift(self) -> DatumShift:
        # The mapping itself changes the surface; a datum shift on top would be wrong.
        return self.run.shift(self.start, self.start)

    def _road(self, leg: Leg, tolerance: float) -> Road:
        route = self._sphere.route_back(leg.source, self.end.space)
        return self._road_along(route, leg, self._sphere.inverse, tolerance)

    def _reason(self, failure: Failure) -> str:
        if failure.cause == Cause.NO_IMAGE and self._in_gap(failure.x, failure.y):
            return tr(
                "The vertex {vertex} lies in one of the sphere's two gaps, to which no point of "
                "the ellipsoid is mapped. Check the central meridian, or clip the feature."
            ).format(vertex=f"({failure.x:.12g}, {failure.y:.12g})")
        return messages.reason(failure, self.start, self._strip_frame)

    def _in_gap(self, x: float, y: float) -> bool:
        place = self.start.space.to_lonlat(np.array([x]), np.array([y]))
        return bool(np.isnan(replace(self._sphere, method="auto").inverse(*place).latitude[0]))


def sphere_of(chosen: ChosenStrip) -> ConformalSphere:
    strip = chosen.strip
    return ConformalSphere(strip.ellipsoid, strip.central_meridian, strip.method)
