"""A table's coordinate columns become points, with new coordinates and factors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsPointXY, QgsProcessingException

from ....core.arrays import Array
from ....core.survey.notation import format_dms
from ...crs.datum_shift import DatumShifts
from ...crs.diagnosis import Diagnosis
from ...crs.reference_system import Crs
from ...framework import compat
from ...framework.fields import with_fields
from ...framework.i18n import tr
from ...layers.writing import Outputs, Writer
from ...pipeline import messages
from ...pipeline.factors import FactorFields
from ...pipeline.outcome import Cause, Failure
from ...pipeline.strip_parameters import ChosenStrip
from .columns import TypedHeights
from .coordinate_table import CoordinateTable, axes_of, ordered


class ListConversion:
    """Converts a table to the CRS `end`. The factors are those of the `chosen` strip."""

    def __init__(self, table: CoordinateTable, end: Crs, chosen: ChosenStrip) -> None:
        self.run, self.source, self.start = table.run, table.source, table.crs
        self.end, self.chosen, self._table = end, chosen, table
        self._factors = FactorFields(self.run, self.source, chosen.strip, with_range=False)
        self._factors.heights = TypedHeights(self.run, self.source, table.columns)
        self._as_dms = end.is_geographic and self.run.flag("DMS")
        self._shift = DatumShifts.of(self.run).between(self.start, end)
        self._diagnosis = Diagnosis(self.start, chosen.stated_meridian)

    def write(self) -> dict[str, Any]:
        run, source = self.run, self.source
        kind = compat.TEXT_FIELD if self._as_dms else compat.DOUBLE_FIELD
        added = [QgsField(axis.name.lower(), kind) for axis in axes_of(self.end)]
        fields = with_fields(run.log, source.fields, [*added, *self._factors.names])
        converted, total = 0, _Total()
        with Writer(
            Outputs.of(run), source, run.log, fields, compat.WkbType.Point, self.end.qgis
        ) as writer:
            for features, x, y, reasons in self._table.rows():
                total.watch(x, y)
                with np.errstate(all="ignore"):
                    table = self._convert(features, x, y, reasons)
                for row, (feature, values) in enumerate(zip(features, table.tolist())):
                    if row in reasons:
                        writer.fail(feature, reasons[row])
                    self._fill(feature, values)
                writer.write(features)
                converted += len(features) - len(reasons)
            self._conclude(writer, converted)
            if total.is_last_row:
                run.log.warn(
                    tr("The last row is the sum of the others. If it is a total, delete it.")
                )
            label = self.end.name if self.end.is_geographic else self.chosen.label
            results = writer.finish(f"{source.name} ({label})")
        self._factors.heights.finish()
        return results

    def _convert(
        self, features: Sequence[QgsFeature], x: Array, y: Array, reasons: dict[int, str]
    ) -> Array:
        """Rows of x, y and the factors. A row that has none gains an entry in `reasons`."""
        self._diagnosis.watch(x, y)
        self._shift.watch(x[np.isfinite(x)], y[np.isfinite(x)])

        transformation = self._shift.transformation
        own = transformation.source.to_lonlat(x, y)
        shifted = transformation.shift(*own)
        on_strip_datum = own if self.end.is_geographic else shifted
        factors = self._factors.at(features, *on_strip_datum)
        table = np.column_stack([*transformation.target.from_lonlat(*shifted), *factors])
        for row in np.flatnonzero(np.isnan(table[:, :3]).any(axis=1)).tolist():
            table[row] = np.nan
            if row not in reasons:
                cause = Cause.NO_SHIFT if np.isnan(shifted[0][row]) else Cause.NO_IMAGE
                cause = Cause.OFF_SOURCE if np.isnan(own[0][row]) else cause
                reasons[row] = self._reason(Failure(cause, x[row], y[row]))
        return table

    def _reason(self, failure: Failure) -> str:
        strip = self.start.strip
        if failure.cause is not Cause.OFF_SOURCE or (strip and strip.method != "auto"):
            return messages.reason(failure, self.start, self.end)
        return tr(
            "The point ({east:.12g}, {north:.12g}) is outside the map of its CRS. Check the "
            "values, their zone prefix and the CRS."
        ).format(east=failure.x, north=failure.y)

    def _fill(self, feature: QgsFeature, values: list[float]) -> None:
        x, y = values[:2]
        cells: list[Any] = [value if value == value else None for value in values]
        if cells[0] is None:
            feature.clearGeometry()
        else:
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
            cells[:2] = ordered(self.end, x, y)
            if self._as_dms:
                angles = self.end.system.to_lonlat(np.array([x]), np.array([y]))
                cells[:2] = [
                    format_dms(float(a[0]), axis) for a, axis in zip(angles, axes_of(self.end))
                ]
        feature.setAttributes(feature.attributes() + cells)

    def _conclude(self, writer: Writer, converted: int) -> None:
        suspicion = self._diagnosis.suspicion()
        if suspicion:
            suspicion += " " + tr(
                "For coordinate columns, that means: check SOURCE_CRS, the strip, and the order "
                "of EAST_FIELD and NORTH_FIELD."
            )
        # Whoever asked for the list of failures gets it, even if it holds every row.
        if writer.failed_count and not converted and not self.run.is_set("FAILED"):
            parts = (tr("No row could be converted."), suspicion, writer.first_failure)
            raise QgsProcessingException(" ".join(filter(None, parts)))
        if suspicion:
            self.run.log.warn(suspicion)
        if not (converted or writer.failed_count):
            self.run.log.warn(
                tr("INPUT has no rows. Check the file, its filter and its selection.")
            )


class _Total:
    """Notices a spreadsheet's row of totals, which reads as a perfectly good point."""

    def __init__(self) -> None:
        self._count, self._sum, self._last = 0, np.zeros(2), np.zeros(2)

    def watch(self, x: Array, y: Array) -> None:
        rows = np.column_stack([x, y])[np.isfinite(x)]
        if len(rows):
            self._count, self._last = self._count + len(rows), rows[-1]
            self._sum += rows.sum(axis=0)

    @property
    def is_last_row(self) -> bool:
        return self._count > 3 and np.allclose(self._sum, 2 * self._last, rtol=1e-9, atol=0)
