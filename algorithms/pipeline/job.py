"""A layer's way through read, compute and write, which all tools with a layer share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable, NamedTuple, cast

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingException,
)

from ...core.geometry.batch import GeometryBatch, Packed
from ..crs.datum_shift import DatumShift, DatumShifts
from ..crs.diagnosis import Diagnosis
from ..framework.fields import append_columns, set_geometries, with_fields
from ..framework.i18n import tr
from ..framework.log import Log
from ..framework.run import Run
from ..layers.arrow.reader import Rows
from ..layers.layer_types import fitted, stored_type
from ..layers.source import Source
from ..layers.writing import Outputs, Writer
from .replacing import drop_values, stale_columns, without


class Computed(NamedTuple):
    """For one batch: the new columns, and the reason for each feature that failed.

    `without_result` counts those that got nothing at all. Without `geometries` the old ones stay.
    """

    columns: Sequence[np.ndarray]
    reasons: dict[int, str]
    without_result: int
    geometries: Sequence[bytes] | None = None


class Schema(NamedTuple):
    """The output layer's new fields, its type, its CRS, and a label for its name."""

    added: Sequence[str | QgsField]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    label: str
    coordinates_in_columns: bool = False


class Job(NamedTuple):
    """The settled input and outputs of a run."""

    source: Source
    outputs: Outputs
    shifts: DatumShifts
    log: Log
    run: Run

    @classmethod
    def of(cls, run: Run) -> Job:
        return cls(Source.of(run), Outputs.of(run), DatumShifts.of(run), run.log, run)

    def stored_type(self) -> Any:
        return stored_type(self.source, self.outputs.main.place)

    def writer(
        self,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        coordinates_in_columns: bool = False,
    ) -> Writer:
        return Writer(
            self.outputs, self.source, self.log, fields, wkb_type, crs, coordinates_in_columns
        )

    def write(
        self,
        schema: Schema,
        compute: Callable[[Sequence[QgsFeature], GeometryBatch], Computed],
        shift: DatumShift,
        diagnosis: Diagnosis,
    ) -> dict[str, Any]:
        """Stops with the likely cause if no feature gets a result."""
        stale = stale_columns(self.run, self.source.fields, schema.added)
        kept = without(self.source.fields, stale)
        fields = with_fields(self.log, kept, schema.added)
        succeeded = 0
        with self.writer(
            fields, schema.wkb_type, schema.crs, schema.coordinates_in_columns
        ) as writer:
            in_columns = writer.takes_columns(self.source, kept.names())
            batches = self.source.column_batches() if in_columns else self.source.batches()
            for features, batch in batches:
                diagnosis.watch(batch.x, batch.y)
                shift.watch(batch.x, batch.y)
                computed = compute(features, batch)
                self.log.check_canceled()
                writer.fail_rows(features, computed.reasons)
                geometries = computed.geometries
                if len(self.source.geometry_types) > 1:
                    given = batch.geometries if geometries is None else geometries
                    geometries = fitted(given, schema.wkb_type)
                if in_columns:
                    packed = Packed.of(batch.geometries if geometries is None else geometries)
                    given_columns = cast(Rows, features).columns
                    writer.output.write_columns(given_columns, computed.columns, packed)
                else:
                    _update(features, stale, computed.columns, geometries)
                    writer.write(features)
                succeeded += np.count_nonzero(batch.vertex_counts) - computed.without_result
            suspicion = diagnosis.suspicion()
            if writer.failed_count and not succeeded:
                parts = (tr("No feature could be converted."), suspicion, writer.first_failure)
                raise QgsProcessingException(" ".join(filter(None, parts)))
            if suspicion:
                self.log.warn(suspicion)
            return writer.finish(f"{self.source.name} ({schema.label})")


def _update(
    features: Sequence[QgsFeature],
    stale: Sequence[int],
    columns: Sequence[np.ndarray],
    geometries: Sequence[bytes] | None,
) -> None:
    drop_values(features, stale)
    if len(columns):
        append_columns(features, columns)
    set_geometries(features, geometries or ())
