"""The checks on geometries that tools share."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Strip
from ...core.arrays import Array
from ...core.cuts import turn
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import GeographicSystem, ProjectedSystem
from ...core.geometry.longitudes import long_edges, short_way, with_long_edges
from ...core.geometry.sag import FAR_SAG
from ..crs.datum_shift import DatumShift
from ..crs.diagnosis import Diagnosis
from ..crs.qgis_system import ArrayTransform
from ..crs.reference_system import Crs
from ..framework.i18n import tr
from ..framework.log import Log
from ..layers.batch import FeatureBatch
from .job import Check, Count, Job
from .outcome import Result, metres
from .transform import Pipeline

_NOTICEABLE_METRES = 0.01


class CoordinateCheck(Check):
    """Whether the input's coordinates belong to its CRS, and lie where its datum shift applies.

    `meridian` is where the user expects the data, if anywhere.
    """

    def __init__(
        self, job: Job, crs: Crs, shift: DatumShift, meridian: float | None = None
    ) -> None:
        super().__init__(job)
        self._diagnosis, self._shift = Diagnosis(crs, meridian), shift

    def observe(self, batch: FeatureBatch, result: Result) -> None:
        self.watch(batch.geometries.x, batch.geometries.y)

    def watch(self, x: Array, y: Array) -> None:
        for watcher in (self._diagnosis, self._shift):
            watcher.watch(x, y)

    def suspicion(self) -> str:
        return self._diagnosis.suspicion()


class DisplayCheck(Check):
    """How far QGIS's own on-the-fly transformation will misplace a result in a wide strip.

    It keeps the largest distance from the meridian's image, since PROJ's error grows with that.
    `way_back` names the tool that converts the result, if it is not the one for vector layers.
    """

    def __init__(self, job: Job, crs: Crs, way_back: str = "") -> None:
        super().__init__(job)
        self._crs, self._way_back = crs, way_back or tr("Project back to degrees or another grid")
        self._reach = 0.0
        self._northing = 0.0

    def observe(self, batch: FeatureBatch, result: Result) -> None:
        self.watch(*result.vertices)

    def watch(self, x: Array, y: Array) -> None:
        system, strip = self._crs.system, self._crs.strip
        if strip and isinstance(system, ProjectedSystem) and len(x):
            easting, northing = system.to_grid(x, y)
            for end in (np.fmin.reduce(easting), np.fmax.reduce(easting)):
                if (reach := abs(end - strip.false_easting)) > self._reach:
                    self._reach, self._northing = reach, northing[np.argmax(easting == end)]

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

    def report(self, log: Log) -> None:
        system, strip = self._crs.system, self._crs.strip
        if not (strip and isinstance(system, ProjectedSystem) and self._reach):
            return
        errors = self._errors(system, strip)
        if errors.max(initial=0) < _NOTICEABLE_METRES:
            return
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
                "layer's; to convert them, use '{tool}'."
            ).format(tool=self._way_back)
        )
        parts.append(
            tr(
                "QGIS's measure tools and $area fail there too; use Plugins, Wide Strip, Look up "
                "and measure."
            )
        )
        log.warn(" ".join(parts))


class LongEdges(Check):
    """Reads edges that span more than 180° the `short` way or as drawn, and warns of the latter.

    `short` is None for a tool that does not offer the choice.
    """

    def __init__(self, job: Job, crs: Crs, short: bool | None = None) -> None:
        super().__init__(job)
        self._system, self._short, self._as_drawn = crs.system, short, 0
        self.changes_edges = bool(short) and crs.is_geographic

    def read(self, batch: GeometryBatch) -> GeometryBatch:
        """The geometries as they are meant. Each call counts for the warning."""
        batch, as_drawn = self._read(batch)
        self._as_drawn += as_drawn
        return batch

    def preview(self, batch: GeometryBatch) -> GeometryBatch:
        """The same for a look at the layer beforehand."""
        return self._read(batch)[0] if self.changes_edges else batch

    def _read(self, batch: GeometryBatch) -> tuple[GeometryBatch, int]:
        system = self._system
        if not isinstance(system, GeographicSystem) or len(batch.x) == len(batch.run_size):
            return batch, 0
        with np.errstate(invalid="ignore"):
            if np.ptp(batch.x) * system.degrees_per_unit <= 180:
                return batch, 0
            long = long_edges(batch, system)
            if not long.any():
                return batch, 0
            if not self._short:
                return batch, int(with_long_edges(batch, long).sum())
            x, left = short_way(batch, system, long)
        return GeometryBatch(batch.moved_to(x, batch.y)), int(left.sum())

    def report(self, log: Log) -> None:
        if not self._as_drawn:
            return
        text = tr(
            "{count} feature(s) have an edge that spans more than 180° of longitude. It is read "
            "as QGIS draws it: the long way round the world."
        ).format(count=self._as_drawn)
        if self._short is None:
            remedy = tr(
                "If it should take the short way across the antimeridian, split it there first: "
                "for lines, with 'Geodesic line split at antimeridian'."
            )
        elif self._short:
            remedy = tr(
                "$SHORT_WAY cannot apply to a ring round a pole, or to a line that winds round the "
                "earth more than three times. Split such features at the antimeridian first."
            )
        else:
            remedy = tr("If it should take the short way across the antimeridian, set $SHORT_WAY.")
        log.warn(f"{text} {remedy}")


class SagCheck(Check):
    """Whether edges and arcs that got no vertices lie far from their true images."""

    def __init__(self, job: Job, pipeline: Pipeline) -> None:
        super().__init__(job)
        self._pipeline = pipeline

    def report(self, log: Log) -> None:
        sag, arc = self._pipeline.worst_sag, self._pipeline.worst_arc
        if sag >= FAR_SAG:
            text = tr(
                "Some edges are long: as drawn, they lie {distance:.0f} m or more from their true, "
                "curved image, which can also make polygons invalid. Set $TOLERANCE, for instance "
                "to 1 m, to add vertices."
            )
            log.warn(text.format(distance=sag))
        if arc:
            text = tr(
                "Arcs stay circular, but their true images are not: as drawn, they lie {distance} "
                "m or more from them, which changes lengths and areas. Set $TOLERANCE, for "
                "instance to {tolerance:g} m, to replace them by edges that follow the true image."
            )
            tolerance = np.clip(10 ** np.floor(np.log10(arc) - 2), 1e-4, 1)
            log.warn(text.format(distance=metres(arc), tolerance=tolerance))


def count_short_way(job: Job) -> Count:
    """For a tool that always measures an edge of more than 180° the short way."""
    text = tr(
        "{count} feature(s) have an edge that spans over 180° of longitude. It was measured the "
        "short way round. If the long way is meant, densify it first."
    )
    return Count(job, text)


def factor_doubt(factor: float) -> str:
    """A warning of a factor between grid and ground that no survey has; else empty.

    A national grid's scale is within 0.3 % of 1, and the highest summit adds 0.14 %.
    """
    text = tr(
        "A factor of {factor:.6f} between grid and ground is further from 1 than that of "
        "any survey. Check that the coordinates belong to this grid, their order and unit, "
        "and the height. A survey needs a grid that is made for its region."
    )
    return text.format(factor=factor) if abs(factor - 1) > 0.005 else ""


class FactorCheck(Check):
    """Warns of the worst factor that it has seen, if that is doubtful."""

    _worst = 1.0

    def watch(self, factors: Array | float) -> None:
        values = np.append(factors, self._worst)
        self._worst = float(values[np.nanargmax(np.abs(values - 1))])

    def report(self, log: Log) -> None:
        if doubt := factor_doubt(self._worst):
            log.warn(doubt)
