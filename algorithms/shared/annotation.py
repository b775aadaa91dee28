"""A whole layer gains computed fields, and keeps its geometry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsProcessingFeatureSource

from ...core.cuts import Array
from ...core.road.batch import Batch
from ...core.road.spaces import Leg
from . import messages
from .base import Run
from .fields import append_columns, with_fields
from .frames import Frame
from .layer_types import stored_type
from .reading import batches
from .road import Cause, Failure, vertex_failures
from .signs import Signs
from .writing import Writer

Measure = Callable[[Sequence[QgsFeature], Batch, Leg], Sequence[Array]]


@dataclass
class Annotation:
    """Measures `source`, which is in the frame `start`, in the frame `end`.

    `meridian` is where the user expects the data, if anywhere.
    """

    run: Run
    source: QgsProcessingFeatureSource
    start: Frame
    end: Frame
    meridian: float | None = None

    def write(self, names: Sequence[str], measure: Measure, label: str) -> dict[str, Any]:
        """`measure` gives a column for each name. NaN in the first one fails a feature."""
        run, source = self.run, self.source
        shift = run.shift(self.start, self.end)
        fields = with_fields(run, source.fields(), names)
        signs = Signs(self.start, self.meridian)
        measured = 0
        with Writer(run, source, fields, stored_type(run, source), run.crs(source)) as writer:
            for features, batch in batches(run, source):
                signs.watch(batch.x, batch.y)
                shift.watch(batch.x, batch.y)
                columns = np.array(measure(features, batch, shift.leg))
                failures = _failures(batch, shift.leg, columns)
                for row, failure in sorted(failures.items()):
                    writer.fail(features[row], messages.reason(failure, self.start, self.end))
                    columns[:, row] = np.nan
                append_columns(features, list(columns))
                writer.write(features)
                measured += np.count_nonzero(batch.vertex_counts) - len(failures)
            signs.conclude(run, writer, measured)
            return writer.finish(f"{source.sourceName()} ({label})")


def _failures(batch: Batch, leg: Leg, columns: Array) -> dict[int, Failure]:
    filled = batch.vertex_counts > 0
    if not np.isnan(columns[:, filled]).any():
        return {}
    with np.errstate(all="ignore"):
        own = leg.source.to_lonlat(batch.x, batch.y)
        shifted = leg.shift(*own)
        image = leg.target.from_lonlat(*shifted)
    stages = [(Cause.OFF_SOURCE, own[0]), (Cause.NO_SHIFT, shifted[0]), (Cause.NO_IMAGE, image[0])]
    unexplained = np.flatnonzero(np.isnan(columns[0]) & filled).tolist()
    return dict.fromkeys(unexplained, Failure(Cause.NO_SCALE)) | vertex_failures(batch, stages)
