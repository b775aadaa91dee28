"""A whole layer gains computed fields, and keeps its geometry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature

from ...core.arrays import Array
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import Transformation
from ..crs.diagnosis import Diagnosis
from ..crs.reference_system import Crs
from . import messages
from .job import Computed, Job, Schema
from .long_edges import LongEdges
from .outcome import Cause, Failure, vertex_failures

Measure = Callable[["Sequence[QgsFeature]", GeometryBatch, Transformation], "Sequence[Array]"]


@dataclass
class Annotation:
    """Measures the job's layer, which is in the CRS `start`, in the CRS `end`.

    `meridian` is where the user expects the data, if anywhere.
    """

    job: Job
    start: Crs
    end: Crs
    meridian: float | None = None

    def write(self, names: Sequence[str], measure: Measure, label: str) -> dict[str, Any]:
        """`measure` gives a column for each name. NaN in the first one fails a feature."""
        job, shift = self.job, self.job.shifts.between(self.start, self.end)
        long_edges = LongEdges(job.log, self.start)

        def compute(features: Sequence[QgsFeature], batch: GeometryBatch) -> Computed:
            columns = np.array(measure(features, long_edges.read(batch), shift.transformation))
            failures = _failures(batch, shift.transformation, columns)
            columns[:, list(failures)] = np.nan
            reasons = {
                row: messages.reason(failure, self.start, self.end)
                for row, failure in failures.items()
            }
            return Computed(list(columns), reasons, len(reasons))

        schema = Schema(names, job.stored_type(), job.source.crs, label)
        return job.write(schema, compute, shift, Diagnosis(self.start, self.meridian))


def _failures(
    batch: GeometryBatch, transformation: Transformation, columns: Array
) -> dict[int, Failure]:
    filled = batch.vertex_counts > 0
    if not np.isnan(columns[:, filled]).any():
        return {}
    with np.errstate(all="ignore"):
        own = transformation.source.to_lonlat(batch.x, batch.y)
        shifted = transformation.shift(*own)
        image = transformation.target.from_lonlat(*shifted)
    stages = [(Cause.OFF_SOURCE, own[0]), (Cause.NO_SHIFT, shifted[0]), (Cause.NO_IMAGE, image[0])]
    unexplained = np.flatnonzero(np.isnan(columns[0]) & filled).tolist()
    return {**dict.fromkeys(unexplained, Failure(Cause.NO_SCALE)), **vertex_failures(batch, stages)}
