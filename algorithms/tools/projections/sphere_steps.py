"""A layer's way to Lapaine's sphere and back."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ....core.arrays import Array, Pair
from ....core.geometry.batch import GeometryBatch
from ....core.geometry.coordinate_systems import Transformation
from ....core.geometry.reach import near_cuts
from ....core.sphere import ConformalSphere, SphereRoute
from ...crs.reference_system import Crs, read_crs
from ...crs.sphere_crs import sphere_crs
from ...framework.geometries import segmented
from ...framework.i18n import tr
from ...framework.log import Log
from ...pipeline import messages
from ...pipeline.conversion import Conversion
from ...pipeline.job import Job
from ...pipeline.outcome import Cause, Converted, Failure, vertex_failures
from ...pipeline.steps import Step
from ...pipeline.strip_parameters import ChosenGrid
from ...pipeline.transform import transforming

Mapping = Callable[[Array, Array], Pair]

_VERTEX_CAUSES = (Cause.OFF_SOURCE, Cause.NO_SHIFT, Cause.NO_IMAGE)
# Ten metres on the ground, at the strip's scale beside a gap.
_FAR_SAG = 150.0


class _AcrossGaps(Step):
    """The direct transformation, with a detour for the features near a gap.

    `arrive` is the transformation to the surface that `mapping` starts from.
    """

    def __init__(
        self,
        route: SphereRoute,
        arrive: Transformation,
        mapping: Mapping,
        tolerance: float,
        check_canceled: Callable[[], None],
    ) -> None:
        self._direct = transforming([route.direct], tolerance, check_canceled)
        self._tolerance = tolerance
        self._detour = transforming(route.detour or [route.direct], tolerance, check_canceled)
        self._probe, self._arrive, self._mapping = route.probe, arrive, mapping

    @property
    def worst_sag(self) -> float:
        # The detour's sag is one in the strip's plane, so its size would mislead.
        return self._direct.worst_sag

    @property
    def worst_arc(self) -> float:
        return self._direct.worst_arc

    def report(self, log: Log) -> None:
        if not self._tolerance and self._detour.worst_sag > _FAR_SAG:
            log.warn(
                tr(
                    "Some features near the sphere's gaps have long edges, which may end up far "
                    "from their true, curved image. Set TOLERANCE, for instance to 1 m."
                )
            )

    def may_cut(self, batch: GeometryBatch) -> bool:
        return self._direct.may_cut(batch) or bool(self._near_gap(batch).any())

    def apply(self, given: GeometryBatch, earlier: Converted | None) -> Converted:
        failures = self._bad_vertices(given)
        geometries = [b"" if row in failures else data for row, data in enumerate(given.geometries)]
        rows = np.flatnonzero(self._near_gap(given)).tolist()
        aside = [geometries[row] for row in rows]
        for row in rows:
            geometries[row] = b""
        result = self._direct.convert(GeometryBatch(geometries))
        if rows:
            detoured = self._detour.convert(GeometryBatch(aside))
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

    def _bad_vertices(self, batch: GeometryBatch) -> dict[int, Failure]:
        with np.errstate(all="ignore"):
            own, _, longitude, latitude = self._arrive.lonlats(batch.x, batch.y)
            stages = own, longitude, self._mapping(longitude, latitude)[0]
        return vertex_failures(batch, list(zip(_VERTEX_CAUSES, stages)))

    def _near_gap(self, batch: GeometryBatch) -> np.ndarray:
        if self._probe is None:
            return np.zeros(len(batch), bool)
        straight = segmented(batch)
        with np.errstate(all="ignore"):
            return near_cuts(straight, self._probe, self._arrive.lonlats(straight.x, straight.y))[0]


def sphere_of(chosen: ChosenGrid) -> ConformalSphere:
    strip = chosen.strip
    return ConformalSphere(strip.ellipsoid, strip.central_meridian, strip.method)


def to_sphere(job: Job, start: Crs, chosen: ChosenGrid, tolerance: float) -> Conversion:
    """From any CRS to the sphere of a strip."""
    sphere, shift = sphere_of(chosen), job.shifts.between(start, chosen.crs)
    end = read_crs(sphere_crs(sphere, chosen.crs))
    route = sphere.route_there(shift.transformation, end.system)
    step = partial(
        _AcrossGaps,
        route,
        shift.transformation,
        sphere.forward,
        check_canceled=job.log.check_canceled,
    )
    reason = partial(messages.reason, source=start, target=chosen.crs)
    return Conversion(
        job,
        start,
        end,
        tolerance,
        meridian=chosen.stated_meridian,
        shift=shift,
        step=step,
        reason=reason,
    )


def from_sphere(job: Job, start: Crs, chosen: ChosenGrid, tolerance: float) -> Conversion:
    """From a CRS that is read as lying on the sphere of a strip, to that strip's datum."""
    # The mapping itself changes the surface; a datum shift on top would be wrong.
    sphere, shift, end = sphere_of(chosen), job.shifts.between(start, start), chosen.crs.geographic
    route = sphere.route_back(start.system, end.system)
    step = partial(
        _AcrossGaps,
        route,
        shift.transformation,
        sphere.inverse,
        check_canceled=job.log.check_canceled,
    )

    def in_gap(x: float, y: float) -> bool:
        place = start.system.to_lonlat(np.array([x]), np.array([y]))
        return bool(np.isnan(replace(sphere, method="auto").inverse(*place).latitude[0]))

    def reason(failure: Failure) -> str:
        if failure.cause == Cause.NO_IMAGE and in_gap(failure.x, failure.y):
            return tr(
                "The vertex {vertex} lies in one of the sphere's two gaps, to which no point of "
                "the ellipsoid is mapped. Check the central meridian, or clip the feature."
            ).format(vertex=f"({failure.x:.12g}, {failure.y:.12g})")
        return messages.reason(failure, start, chosen.crs)

    return Conversion(
        job,
        start,
        end,
        tolerance,
        meridian=chosen.stated_meridian,
        shift=shift,
        step=step,
        reason=reason,
    )
