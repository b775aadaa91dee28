"""A whole layer goes through the pipeline, and the log says what happened to it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsProcessingAlgorithm, QgsProcessingException, QgsWkbTypes

from ...core.geometry.batch import GeometryBatch
from ...core.geometry.densify import MAX_ADDED_VERTICES, TooManyVerticesError
from ...core.geometry.sag import FAR_SAG
from ..crs.datum_shift import DatumShift
from ..crs.diagnosis import Diagnosis
from ..crs.display_check import DisplayCheck
from ..crs.reference_system import Crs
from ..framework.i18n import tr
from ..framework.parameters import add, number
from ..framework.run import Run
from ..layers.layer_types import fitted, is_line_or_polygon, without_fixed_faces
from . import messages
from .factors import FactorFields
from .job import Computed, Job, Schema
from .keep_valid import KeepValid
from .long_edges import LongEdges
from .outcome import Failure, Note
from .steps import Pipeline, Step
from .transform import Transform

# Smaller than this, a tolerance would chase round-off.
MIN_TOLERANCE = 1e-6


def add_tolerance(algorithm: QgsProcessingAlgorithm) -> None:
    add(
        algorithm,
        number("TOLERANCE", tr("Tolerance (metres)"), 0, decimals=6),
        tr(
            "0 moves the vertices and adds none, except along a cut. Above 0, edges and arcs get "
            "vertices until they are this close to their true, curved image."
        ),
    )


def read_tolerance(run: Run) -> float:
    tolerance = run.number("TOLERANCE") or 0.0
    if tolerance != 0 and tolerance < MIN_TOLERANCE:
        raise QgsProcessingException(
            tr("TOLERANCE is {value:g}. Give 0, or at least the limit of {limit:f} m.").format(
                value=tolerance, limit=MIN_TOLERANCE
            )
        )
    return tolerance


@dataclass
class Conversion:
    """Converts the job's layer from the CRS `start` to the CRS `end`, and writes the outputs.

    `factors` are taken on the datum of `factor_crs`, by default `end`. `meridian` is where the
    user expects the data, if anywhere. `keep_valid` adds that step where there is no tolerance.
    A tool with its own mapping gives the `shift`, the `step` for a tolerance, and the `reason`.
    """

    job: Job
    start: Crs
    end: Crs
    tolerance: float
    factors: FactorFields | None = None
    factor_crs: Crs | None = None
    meridian: float | None = None
    keep_valid: bool = False
    shift: DatumShift | None = None
    step: Callable[[float], Step] | None = None
    reason: Callable[[Failure], str] | None = None
    long_edges: LongEdges | None = None

    def write(self, label: str) -> dict[str, Any]:
        """Do the work; the result is named after the input and `label`."""
        try:
            return self._write(label)
        except TooManyVerticesError:
            raise QgsProcessingException(
                tr(
                    "With this TOLERANCE one feature would need more than the limit of {limit:,} "
                    "added vertices. Raise TOLERANCE: 100 times as much needs a tenth of them."
                ).format(limit=MAX_ADDED_VERTICES)
            ) from None

    def _write(self, label: str) -> dict[str, Any]:
        job, log, factors = self.job, self.job.log, self.factors
        shift = self.shift or job.shifts.between(self.start, self.end)
        to_factors = (
            job.shifts.between(self.start, self.factor_crs)
            if factors and self.factor_crs
            else shift
        )
        step = self.step or partial(
            Transform, shift.transformation, check_canceled=log.check_canceled
        )
        reason = self.reason or partial(messages.reason, source=self.start, target=self.end)
        steps = [step(self.tolerance)]
        if self.keep_valid and not self.tolerance:
            steps.append(KeepValid(shift.transformation, log.check_canceled))
        pipeline, display = Pipeline(steps), DisplayCheck(self.end)
        long_edges = self.long_edges or LongEdges(log, self.start)
        wkb_type = self._output_type(Pipeline([step(0)]), long_edges)
        notes: Counter[Note] = Counter()

        def compute(features: Sequence[QgsFeature], batch: GeometryBatch) -> Computed:
            batch = long_edges.read(batch)
            result = pipeline.convert(batch)
            log.check_canceled()
            if result.notes or self.tolerance or wkb_type != job.source.wkb_type:
                result.geometries = fitted(result.geometries, wkb_type)
            columns = np.empty((0, len(batch)))
            if factors:
                columns = np.array(factors.columns(features, batch, to_factors.transformation))
                columns[:, list(result.failures)] = np.nan
            notes.update(note for row, note in result.notes if row not in result.failures)
            shown = GeometryBatch(result.geometries) if result.notes or result.failures else result
            display.watch(shown.x, shown.y)
            reasons = {row: reason(failure) for row, failure in result.failures.items()}
            return Computed(list(columns), reasons, len(reasons), result.geometries)

        schema = Schema(factors.names if factors else [], wkb_type, self.end.qgis, label)
        results = job.write(schema, compute, shift, Diagnosis(self.start, self.meridian))

        for note in filter(notes.get, Note):
            (log.info if note == Note.CUT else log.warn)(messages.note_text(note, notes[note]))
        for warning in filter(
            None, (_sag_warning(pipeline), _arc_warning(pipeline), display.warning())
        ):
            log.warn(warning)
        if factors:
            factors.heights.finish()
        for each in steps:
            each.report(log)
        return results

    def _output_type(self, pipeline: Pipeline, long_edges: LongEdges) -> Any:
        """The input's type, but with straight edges if densified, and multipart if cut."""
        given, source = self.job.stored_type(), self.job.source
        if not is_line_or_polygon(given):
            return given
        general = without_fixed_faces(given)
        plain = QgsWkbTypes.linearType(general) if self.tolerance else given
        multi = QgsWkbTypes.multiType(plain if self.tolerance else general)
        if plain == multi or not (long_edges.changes_edges or pipeline.may_cut(source.extent())):
            return plain
        if any(pipeline.convert(long_edges.preview(batch)).notes for batch in source.scan()):
            self.job.log.info(
                tr("Some features meet a cut of the map, so the output is multipart.")
            )
            return multi
        return plain


def _arc_warning(pipeline: Pipeline) -> str:
    if not pipeline.worst_arc:
        return ""
    return tr(
        "Arcs stay circular, but their true images are not: as drawn, they lie {distance} m or "
        "more from them, which changes lengths and areas. Set TOLERANCE, for instance to "
        "{tolerance:g} m, to replace them by edges that follow the true image."
    ).format(
        distance=messages.metres(pipeline.worst_arc),
        tolerance=np.clip(10 ** np.floor(np.log10(pipeline.worst_arc) - 2), 1e-4, 1),
    )


def _sag_warning(pipeline: Pipeline) -> str:
    if pipeline.worst_sag < FAR_SAG:
        return ""
    return tr(
        "Some edges are long: as drawn, they lie {distance:.0f} m or more from their true, "
        "curved image, which can also make polygons invalid. Set TOLERANCE, for instance to 1 m, "
        "to add vertices."
    ).format(distance=pipeline.worst_sag)
