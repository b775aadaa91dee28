"""Map to the conformal sphere."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, cast

import numpy as np
from qgis.core import QgsProcessingException

from ....core import Strip
from ....core.geometry.batch import GeometryBatch
from ....core.geometry.coordinate_systems import PointMap, Transformation
from ....core.geometry.reach import near_cuts
from ....core.sphere import ConformalSphere, SphereRoute
from ...crs.datum_shift import DatumShift
from ...crs.definitions import Definition
from ...crs.reference_system import Crs, read_crs
from ...crs.sphere_crs import origin_of, sphere_crs
from ...crs.strip_crs import meridian_label, strip_crs
from ...framework.geometries import segmented
from ...framework.i18n import tr
from ...framework.log import Log
from ...layers.reader import LayerReader
from ...pipeline.job import Check, Job
from ...pipeline.operations import Conversion
from ...pipeline.outcome import Cause, Converted, Failure, failure_reason, vertex_failures
from ...pipeline.transform import Pipeline, Step, transforming
from ..algorithm import Algorithm
from ..parameters.common import add_flag, add_input, add_outputs, add_tolerance, read_tolerance
from ..parameters.grids import (
    ChosenGrid,
    add_strip_parameters,
    choose_strip,
    input_crs,
    layer_crs,
    strip_for_layer,
)
from ..run import Run

_VERTEX_CAUSES = (Cause.OFF_SOURCE, Cause.NO_SHIFT, Cause.NO_IMAGE)
# Ten metres on the ground, at the strip's scale beside a gap.
_FAR_SAG = 150.0


class Sphere(Algorithm):
    ID = "sphere"
    GROUP = "projections"
    BASIC = "INPUT INVERSE STRIP CENTRAL_MERIDIAN DATUM TOLERANCE"
    MAKES_STRIP = True

    def displayName(self) -> str:
        return tr("Map to the conformal sphere")

    def search_words(self) -> str:
        return tr("Lapaine,sphere,conformal,rectifying,double mapping")

    def shortHelpString(self) -> str:
        return tr(
            "Maps a layer conformally from its ellipsoid to Lapaine's sphere, on which the central "
            "meridian keeps its length, or back. The transverse Mercator projection of that sphere "
            "is the Gauss-Krüger projection of the ellipsoid.\n"
            "The result is in degrees on the sphere. These coordinates will not overlay "
            "ellipsoidal ones: QGIS draws them about 16 km off at middle latitudes.\n"
            "Of the strip, only the datum, the central meridian and the method matter. The "
            "output's CRS records the first two, so the way back needs no parameters. GeoPackage "
            "and shapefile keep that record.\n"
            "The sphere has two gaps, on the equator 90° east and west of the central meridian. "
            "Lines and polygons are split there, and polygons are joined again on the way back."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS. Z and M are kept."))
        add_flag(
            self,
            "INVERSE",
            tr("From the sphere back to the ellipsoid"),
            tr(
                "The input is on the sphere. The strip's parameters then say which sphere that "
                "is, and are needed only if the layer's CRS has lost its record."
            ),
        )
        add_strip_parameters(self)
        add_tolerance(self)
        add_outputs(
            self, tr("Mapped"), tr("Longitude and latitude on the sphere, or on the ellipsoid.")
        )

    def process(self, run: Run) -> dict[str, Any]:
        return (_back if run.flag("INVERSE") else _there)(run, run.reader())


def _there(run: Run, source: LayerReader) -> dict[str, Any]:
    crs = input_crs(run, source)
    if origin_of(crs.definition):
        raise QgsProcessingException(
            tr("$INPUT is on a conformal sphere already. Set $INVERSE to return to the ellipsoid.")
        )
    chosen = strip_for_layer(run, source, crs)
    results = run.convert(source, _ToSphere(run.job, crs, chosen, read_tolerance(run)))
    stored = run.job.transaction.layers["OUTPUT"].stored_crs
    # A file without any CRS has had its warning from the writer.
    if stored is not None and stored.isValid() and origin_of(Definition.of(stored)) is None:
        run.log.warn(
            tr(
                "This format cannot hold the sphere's CRS, so the file will pass for ellipsoidal. "
                "Save as GeoPackage instead, or give $DATUM and $CENTRAL_MERIDIAN "
                "({meridian:.15g}) on the way back."
            ).format(meridian=chosen.strip.central_meridian)
        )
    return {**results, **chosen.outputs}


def _back(run: Run, source: LayerReader) -> dict[str, Any]:
    own = layer_crs(source)
    recorded = _recorded_strip(own) if own else None
    has_datum = run.is_set("DATUM") or bool(own and own.ellipsoid.flattening)
    if not (recorded or run.is_set("STRIP") or (has_datum and run.is_set("CENTRAL_MERIDIAN"))):
        raise QgsProcessingException(
            tr(
                "The CRS of $INPUT is not a conformal sphere. If its coordinates are on one, say "
                "which: set $STRIP, or $DATUM and $CENTRAL_MERIDIAN. Otherwise turn $INVERSE off."
            )
        )
    chosen = choose_strip(run, recorded or (own.geographic if own else None), True, lambda _: 0.0)
    if own and not (recorded and _same_sphere(recorded, chosen.strip)):
        run.log.warn(
            tr(
                "The layer's CRS is {crs}, but its coordinates are read as those of the sphere "
                "given here."
            ).format(crs=own.name)
        )
    start = own or read_crs(sphere_crs(_sphere_of(chosen), chosen.crs))
    conversion = _FromSphere(run.job, start, chosen, read_tolerance(run))
    return {**run.convert(source, conversion), **chosen.outputs}


def _recorded_strip(crs: Crs) -> Crs | None:
    origin = origin_of(crs.definition)
    if origin is None:
        return None
    datum = read_crs(origin.geographic_crs)
    return read_crs(strip_crs(Strip(datum.ellipsoid, origin.central_meridian), datum.definition))


def _same_sphere(recorded: Crs, strip: Strip) -> bool:
    return recorded.strip == Strip(strip.ellipsoid, strip.central_meridian)


class _AcrossGaps(Step):
    """The direct transformation, with a detour for the features near a gap.

    `arrive` is the transformation to the surface that `mapping` starts from.
    """

    def __init__(
        self,
        route: SphereRoute,
        arrive: Transformation,
        mapping: PointMap,
        tolerance: float,
        check_canceled: Callable[[], None],
    ) -> None:
        self._direct = transforming([route.direct], tolerance, check_canceled)
        self.detour = transforming(route.detour or [route.direct], tolerance, check_canceled)
        self._probe, self._arrive, self._mapping = route.probe, arrive, mapping

    @property
    def worst_sag(self) -> float:
        # The detour's sag is one in the strip's plane, so its size would mislead.
        return self._direct.worst_sag

    @property
    def worst_arc(self) -> float:
        return self._direct.worst_arc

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
            detoured = self.detour.convert(GeometryBatch(aside))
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


def _sphere_of(chosen: ChosenGrid) -> ConformalSphere:
    strip = chosen.strip
    return ConformalSphere(strip.ellipsoid, strip.central_meridian, strip.method)


class _SphereConversion(Conversion):
    """A layer's way to a sphere or back. `mapping` is the sphere's own in that direction."""

    def __init__(
        self,
        job: Job,
        ends: tuple[Crs, Crs],
        chosen: ChosenGrid,
        tolerance: float,
        label: str,
        shift: DatumShift,
        route: SphereRoute,
        mapping: PointMap,
    ) -> None:
        self._chosen, self._route, self._mapping = chosen, route, mapping
        super().__init__(job, *ends, tolerance, label, meridian=chosen.stated_meridian, shift=shift)
        if not tolerance:
            _GapCheck(job, cast(_AcrossGaps, self.pipeline.steps[0]).detour)

    def step(self, tolerance: float) -> Step:
        way, check_canceled = self.shift.transformation, self.job.log.check_canceled
        return _AcrossGaps(self._route, way, self._mapping, tolerance, check_canceled)

    def reason(self, failure: Failure) -> str:
        return failure_reason(failure, self.start, self._chosen.crs)


class _ToSphere(_SphereConversion):
    """From any CRS to the sphere of a strip."""

    def __init__(self, job: Job, start: Crs, chosen: ChosenGrid, tolerance: float) -> None:
        sphere, shift = _sphere_of(chosen), job.shift(start, chosen.crs)
        end = read_crs(sphere_crs(sphere, chosen.crs))
        route = sphere.route_there(shift.transformation, end.system)
        label = tr("sphere {meridian}").format(meridian=meridian_label(sphere.central_meridian))
        super().__init__(job, (start, end), chosen, tolerance, label, shift, route, sphere.forward)


class _FromSphere(_SphereConversion):
    """From a CRS that is read as lying on the sphere of a strip, to that strip's datum."""

    def __init__(self, job: Job, start: Crs, chosen: ChosenGrid, tolerance: float) -> None:
        # The mapping itself changes the surface; a datum shift on top would be wrong.
        sphere, shift, end = _sphere_of(chosen), job.shift(start, start), chosen.crs.geographic
        route = sphere.route_back(start.system, end.system)
        super().__init__(
            job, (start, end), chosen, tolerance, end.name, shift, route, sphere.inverse
        )

    def reason(self, failure: Failure) -> str:
        if failure.cause == Cause.NO_IMAGE and self._is_in_gap(failure.x, failure.y):
            return tr(
                "The vertex {vertex} lies in one of the sphere's two gaps, to which no point of "
                "the ellipsoid is mapped. Check the central meridian, or clip the feature."
            ).format(vertex=f"({failure.x:.12g}, {failure.y:.12g})")
        return super().reason(failure)

    def _is_in_gap(self, x: float, y: float) -> bool:
        place = self.start.system.to_lonlat(np.array([x]), np.array([y]))
        exact = replace(_sphere_of(self._chosen), method="auto")
        return bool(np.isnan(exact.inverse(*place).latitude[0]))


class _GapCheck(Check):
    """Whether the features that took the `detour` have edges that are too long for it."""

    def __init__(self, job: Job, detour: Pipeline) -> None:
        super().__init__(job)
        self._detour = detour

    def report(self, log: Log) -> None:
        if self._detour.worst_sag > _FAR_SAG:
            log.warn(
                tr(
                    "Some features near the sphere's gaps have long edges, which may end up far "
                    "from their true, curved image. Set $TOLERANCE, for instance to 1 m."
                )
            )
