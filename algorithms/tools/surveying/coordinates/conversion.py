"""A table's coordinate columns become points, with new coordinates and factors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsField, QgsProcessingException

from .....core.arrays import Array
from .....core.geometry.batch import Packed
from .....core.survey.notation import format_dms
from ....crs.datum_shift import DatumShift, DatumShifts
from ....crs.diagnosis import Diagnosis
from ....crs.grids import grid_of
from ....crs.reference_system import Crs
from ....framework import compat
from ....framework.fields import has_value, set_geometries, with_fields
from ....framework.i18n import tr
from ....layers.arrow.obstacles import in_gdal
from ....layers.lists.list_table import ListRows, ListSource
from ....layers.writing import Outputs, Writer
from ....pipeline import messages
from ....pipeline.factors import FactorFields
from ....pipeline.heights import Heights, TypedHeights
from ....pipeline.outcome import Cause, Failure
from ....pipeline.replacing import drop_values, stale_columns, without
from ....pipeline.strip_parameters import ChosenGrid
from .checks import ListChecks, misplaced
from .heights import ZColumn
from .table import CoordinateTable, Group, Points, axes_of, ordered

_WKB_POINT, _WKB_POINT_Z = 1, 1001


class _Route(NamedTuple):
    """From one of the table's CRSs to the result."""

    start: Crs
    shift: DatumShift
    factors: FactorFields
    diagnosis: Diagnosis


class ListConversion:
    """Converts a table to the CRS `end`.

    The factors are those of the `chosen` strip, or on the way to angles those of each row's zone.
    """

    def __init__(self, table: CoordinateTable, end: Crs, chosen: ChosenGrid | None) -> None:
        self.run, self.source = table.table.run, table.table.source
        self._table, self._end, self._chosen = table, end, chosen
        heights = Heights(self.run, self.source, chosen.crs if chosen else table.crs)
        self._heights = TypedHeights(heights, table.table, table.numeric)
        self._z = None if table.choice.z is None else ZColumn(table, table.choice.z)
        self._as_dms = end.is_geographic and self.run.flag("DMS")
        self._routes: dict[int, _Route] = {}
        self._factor_names = self._factors(chosen.crs if chosen else None).names
        self._checks = ListChecks(table)

    def _factors(self, crs: Crs | None) -> FactorFields:
        grid = grid_of(crs, "STRIP") if crs else None
        return FactorFields(self.run, self.source, grid, False, crs, self._heights.heights)

    def _route(self, start: Crs) -> _Route:
        if id(start) not in self._routes:
            chosen, end = self._chosen, self._end
            self._routes[id(start)] = _Route(
                start,
                DatumShifts.of(self.run).between(start, end),
                self._factors(start if end.is_geographic else end),
                Diagnosis(start, chosen and chosen.stated_meridian),
            )
        return self._routes[id(start)]

    def write(self) -> dict[str, Any]:
        run, source, end = self.run, self.source, self._end
        kind = compat.TEXT_FIELD if self._as_dms else compat.DOUBLE_FIELD
        added = [QgsField(axis.name.lower(), kind) for axis in axes_of(end.is_geographic)]
        # Coordinates stay: those of an earlier run are often the input of this one.
        self._stale = stale_columns(run, source.fields, self._factor_names)
        kept = without(source.fields, self._stale)
        fields = with_fields(run.log, kept, [*added, *self._factor_names])
        wkb_type = compat.WkbType.PointZ if self._z else compat.WkbType.Point
        converted, outputs = 0, Outputs.of(run)
        self._is_temporary = outputs.main.is_temporary
        with Writer(outputs, source, run.log, fields, wkb_type, end.qgis, True) as writer:
            # The cells are Python's already, so a temporary layer takes them faster as they are.
            in_columns = isinstance(source, ListSource) and not (
                self._is_temporary or in_gdal() or writer.output.take_columns({})
            )
            for points in self._table.points():
                self._write_batch(writer, points, in_columns)
                converted += len(points.rows) - len(points.reasons)
            self._conclude(writer, converted)
            label = end.name if end.is_geographic else self._chosen.label
            results = writer.finish(f"{source.name} ({label})")
        for part in filter(None, (self._table.zones, self._checks, self._z, self._heights.heights)):
            part.finish()
        return {**results, **(self._chosen.outputs if self._chosen else {"STRIP_WKT": ""})}

    def _write_batch(self, writer: Writer, points: Points, in_columns: bool) -> None:
        rows, reasons = points.rows, points.reasons
        self._checks.watch(rows, points.east, points.north)
        stated = self._heights.stated(rows)
        table = np.full((2 + len(self._factor_names), len(rows)), np.nan)
        with np.errstate(all="ignore"):
            for group in filter(lambda group: len(group.rows), points.groups):
                heights = None if stated is None else stated[group.rows]
                table[:, group.rows] = self._convert(group, heights, reasons)
        for row in sorted(reasons):
            writer.fail(rows.feature(row), rows.located(row, reasons[row]))
            if writer.failed_count == 1:
                writer.first_failure = f"{rows.place(row)}: {reasons[row]}"
        x, y = table[:2]
        z = [self._z.values(rows, x)] if self._z else []
        added, shapes = [*self._coordinates(x, y), *table[2:]], _packed_points([x, y, *z])
        if isinstance(rows, ListRows) and (in_columns or self._is_temporary):
            own = [values for place, values in enumerate(rows.values) if place not in self._stale]
            if in_columns:
                writer.output.write_columns(
                    {}, [*(np.array(v, object) for v in own), *added], shapes
                )
            else:
                writer.output.write_values([*own, *map(_with_nulls, added)], shapes)
        else:
            features = rows.extended([*map(_with_nulls, added)])
            drop_values(features, self._stale)
            set_geometries(features, shapes)
            writer.write(features)

    def _convert(self, group: Group, heights: Array | None, reasons: dict[int, str]) -> Array:
        """x, y and the factors. A row that has none gains an entry in `reasons`."""
        route, (_, rows, x, y) = self._route(group.crs), group
        route.diagnosis.watch(x, y)
        route.shift.watch(x, y)
        transformation = route.shift.transformation
        own = transformation.source.to_lonlat(x, y)
        shifted = transformation.shift(*own)
        factors = route.factors.at_places(*(own if self._end.is_geographic else shifted), heights)
        table = np.array([*transformation.target.from_lonlat(*shifted), *factors])
        for row in np.flatnonzero(np.isnan(table[:3]).any(axis=0)).tolist():
            table[:, row] = np.nan
            cause = Cause.NO_SHIFT if np.isnan(shifted[0][row]) else Cause.NO_IMAGE
            cause = Cause.OFF_SOURCE if np.isnan(own[0][row]) else cause
            reasons[int(rows[row])] = self._reason(Failure(cause, x[row], y[row]), group.crs)
        return table

    def _reason(self, failure: Failure, start: Crs) -> str:
        if failure.cause is not Cause.OFF_SOURCE or (start.strip and start.strip.method != "auto"):
            return messages.reason(failure, start, self._end)
        return tr(
            "The point ({east:.12g}, {north:.12g}) is outside the map of its CRS. Check the "
            "values, their zone prefix and the CRS."
        ).format(east=failure.x, north=failure.y)

    def _coordinates(self, x: Array, y: Array) -> list[np.ndarray]:
        if not self._as_dms:
            return [*ordered(self._end, x, y)]
        return [
            np.array([a if a is None else format_dms(a, axis) for a in _with_nulls(angles)], object)
            for angles, axis in zip(self._end.system.to_lonlat(x, y), axes_of(True))
        ]

    def _conclude(self, writer: Writer, converted: int) -> None:
        run, routes = self.run, self._routes.values()
        suspicion = next(filter(None, (route.diagnosis.suspicion() for route in routes)), "")
        if suspicion:
            suspicion += " " + tr(
                "For coordinate columns, that means: check SOURCE_CRS, the strip, and the order "
                "of EAST_FIELD and NORTH_FIELD."
            )
        elif converted:
            suspicion = misplaced(self._table)
        # Whoever asked for the list of failures gets it, even if it holds every row.
        if writer.failed_count and not converted and not run.is_set("FAILED"):
            parts = (tr("No row could be converted."), suspicion, writer.first_failure)
            raise QgsProcessingException(" ".join(filter(None, parts)))
        if suspicion:
            run.log.warn(suspicion)
        if not (converted or writer.failed_count):
            run.log.warn(tr("INPUT has no rows. Check the file, its filter and its selection."))


def _with_nulls(values: np.ndarray) -> list[Any]:
    cells = values.tolist()
    for row in np.flatnonzero(~has_value(values)).tolist():
        cells[row] = None
    return cells


def _packed_points(coordinates: Sequence[Array]) -> Packed:
    """No geometry where x is NaN."""
    known = ~np.isnan(coordinates[0])
    layout = np.dtype([("order", "u1"), ("kind", "<u4"), ("point", "<f8", len(coordinates))])
    records = np.empty(np.count_nonzero(known), layout)
    records["order"], records["kind"] = 1, _WKB_POINT if len(coordinates) == 2 else _WKB_POINT_Z
    records["point"] = np.column_stack(coordinates)[known]
    return Packed.joined([records.tobytes()], known * layout.itemsize)
