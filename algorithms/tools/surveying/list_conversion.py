"""A list's rows become points with new coordinates and factors, and are checked on the way."""

from __future__ import annotations

import math
from functools import partial
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsField, QgsVectorLayer

from ....core.arrays import Array
from ....core.geometry.batch import Packed
from ....core.lists.headers import point_columns, position_of
from ....core.lists.unit_words import last_word
from ....core.survey.notation import Coordinate, Notation, format_dms
from ...crs.datum_shift import DatumShift
from ...crs.diagnosis import Diagnosis
from ...crs.grids import grid_of
from ...crs.reference_system import Crs
from ...crs.vertical import HeightShift
from ...framework import compat
from ...framework.i18n import tr
from ...framework.log import Log
from ...layers.batch import ArrayColumn, FeatureBatch
from ...layers.formats import Format
from ...layers.lists.messages import excerpt
from ...layers.reader import Reader
from ...pipeline.factors import FactorFields
from ...pipeline.height_sources import HeightLabel
from ...pipeline.job import Check
from ...pipeline.loop import Operation, Plan
from ...pipeline.outcome import Cause, Failure, Result, failure_reason
from ..parameters.factors import read_heights, units_per_degree
from ..parameters.grids import ChosenGrid
from ..parameters.lists import column_letters, decimal_mark
from ..parameters.shifts import choose_operation, read_height_shift
from ..styles import style_points
from .list_checks import ListCheck, PlaceCheck
from .list_coordinates import CoordinateTable, PointGroup, coordinates_of
from .table import NumberColumn, TypedHeights


class _Route(NamedTuple):
    """From one of the table's CRSs to the result."""

    start: Crs
    shift: DatumShift
    factors: FactorFields
    diagnosis: Diagnosis
    heights: HeightShift | None


class ListConversion(Operation):
    """Makes points in the CRS `end` of a table's coordinate columns.

    The factors are those of the `chosen` grid, or on the way to angles those of each row's zone.
    """

    def __init__(self, table: CoordinateTable, end: Crs, chosen: ChosenGrid | None) -> None:
        self._run = run = table.table.run
        self._table, self._end, self.chosen = table, end, chosen
        self._check = ListCheck(table)
        self._z = None if table.choice.z is None else ZColumn(table, table.choice.z)
        choose_operation(run, [table.crs], end)
        if self._z:
            # Towards angles, the columns are in `STRIP`, and `SOURCE_CRS` is the result's.
            given, strip = run.crs("SOURCE_CRS"), run.crs("STRIP")
            stated, asked = (strip or given, None) if end.is_geographic else (given, strip)
            self._z_datums = (stated or table.crs).qgis, asked
            self._end, shift = self._height_shift(table.crs)
            if not (shift or end.is_geographic):
                self._z.check_unit(end)
        elif (meant := point_columns(table.table.names)[2]) is not None:
            text = tr("The points get no Z. For heights from '{name}', set $Z_FIELD.")
            run.log.info(text.format(name=excerpt(table.table.names[meant])))
        z_field = self._z.name if self._z else ""
        heights = read_heights(
            run, table.table.reader, chosen.crs if chosen else table.crs, z_field
        )
        self._heights = TypedHeights(heights, table.table, table.numeric)
        is_typed = heights.needs_features and not (self._z and self._z.index == heights.field)
        self._typed = self._heights if is_typed else None
        self._places = PlaceCheck(table, [*filter(None, (self._z, self._typed))])
        # Scripts know only the first two names, whichever way the axes count.
        names = enumerate(end.axis_names)
        self._turned = {axis: name for axis, name in names if name in ("westing", "southing")}
        self._as_dms = end.is_geographic and run.flag("DMS")
        self._routes: dict[int, _Route] = {}
        self._factor_names = self._factors(None).names

    def style(self) -> Callable[[QgsVectorLayer], None]:
        """Names the columns of a list without a header, and labels the points."""
        names, (east, north, z, _) = self._table.table.names, self._table.choice
        letters = column_letters(self._run)
        point, remark = (
            (letters.find(each) for each in "PD") if letters else point_columns(names)[:2]
        )
        meanings = {
            point: tr("Point"),
            remark: tr("Description"),
            east: tr("East, as read"),
            north: tr("North, as read"),
            z: tr("Height"),
        }
        known = {index: name for index, name in enumerate(names) if index in meanings}
        aliases = {n: meanings[i] for i, n in known.items() if position_of(n) is not None}
        return partial(style_points, aliases, known.get(point, ""))

    def _factors(self, crs: Crs | None) -> FactorFields:
        grid, run = grid_of(crs, "STRIP") if crs else None, self._run
        return FactorFields(run.job, grid, self._heights.heights, units_per_degree(run), False)

    def _height_shift(self, start: Crs) -> tuple[Crs, HeightShift | None]:
        stated, asked = self._z_datums
        return read_height_shift(self._run, stated, start, self._end, asked)

    def _route(self, start: Crs) -> _Route:
        if id(start) not in self._routes:
            chosen, end = self.chosen, self._end
            diagnosis = Diagnosis(start, chosen and chosen.stated_meridian)
            self._check.diagnoses.append(diagnosis)
            factors = self._factors(start if end.is_geographic else end)
            self._routes[id(start)] = _Route(
                start,
                self._run.job.shift(start, end),
                factors,
                diagnosis,
                self._height_shift(start)[1] if self._z else None,
            )
        return self._routes[id(start)]

    def plan(self, reader: Reader, output: Format) -> Plan:
        end, kind = self._end, compat.TEXT_FIELD if self._as_dms else compat.DOUBLE_FIELD
        added: list[str | QgsField] = [
            QgsField(axis.name.lower(), kind) for axis in coordinates_of(end.is_geographic)
        ]
        wkb_type = compat.WkbType.PointZ if self._z else compat.WkbType.Point
        label = end.name if end.is_geographic else self.chosen.label
        added += [*self._factor_names, *self._turned.values()]
        return Plan(added, wkb_type, end.qgis, label, coordinates_in_columns=True)

    def apply(self, batch: FeatureBatch) -> Result:
        points = self._table.points_of(batch)
        self._check.watch(batch, points.east, points.north)
        stated, reasons = self._heights.stated(batch), points.reasons
        table = np.full((2 + len(self._factor_names), len(batch)), np.nan)
        with np.errstate(all="ignore"):
            for group in filter(lambda group: len(group.rows), points.groups):
                heights = None if stated is None else stated[group.rows]
                table[:, group.rows] = self._convert(batch, group, heights, reasons)
        x, y = table[:2]
        z = [self._z.values(batch, x)] if self._z else []
        for column, values in ((self._z, z[0] if z else None), (self._typed, stated)):
            if column:
                self._places.watch_heights(column, values)
        for group in filter(lambda group: len(group.rows), points.groups):
            if shift := self._route(group.crs).heights:
                old = z[0][group.rows]
                z[0][group.rows] = new = shift(group.x, group.y, old)
                for row in np.flatnonzero(np.isnan(new) & ~np.isnan(old + x[group.rows])).tolist():
                    failure = Failure(Cause.NO_HEIGHT, group.x[row], group.y[row])
                    reasons[int(group.rows[row])] = failure_reason(failure, group.crs, self._end)
                    table[:, group.rows[row]] = np.nan
        columns = [*self._coordinates(x, y), *table[2:]]
        columns += [columns[axis] for axis in self._turned]
        return Result(columns, reasons, len(batch) - len(reasons), Packed.of_points([x, y, *z]))

    def refusal(self, has_failed_output: bool) -> str:
        """Whoever asked for the list of failures gets it, even if it holds every row."""
        return "" if has_failed_output else tr("No row could be converted.")

    def _convert(
        self, batch: FeatureBatch, group: PointGroup, heights: Array | None, reasons: dict[int, str]
    ) -> Array:
        """x, y and the factors. A row that has none gains an entry in `reasons`."""
        route, (_, rows, x, y) = self._route(group.crs), group
        route.diagnosis.watch(x, y)
        route.shift.watch(x, y)
        transformation = route.shift.transformation
        own = transformation.source.to_lonlat(x, y)
        self._places.watch(batch, group, *own)
        shifted = transformation.shift(*own)
        factors = route.factors.at(*(own if self._end.is_geographic else shifted), heights)
        table = np.array([*transformation.target.from_lonlat(*shifted), *factors])
        for row in np.flatnonzero(np.isnan(table[:3]).any(axis=0)).tolist():
            table[:, row] = np.nan
            cause = Cause.NO_SHIFT if np.isnan(shifted[0][row]) else Cause.NO_IMAGE
            cause = Cause.OFF_SOURCE if np.isnan(own[0][row]) else cause
            reasons[int(rows[row])] = self._reason(Failure(cause, x[row], y[row]), group.crs)
        return table

    def _reason(self, failure: Failure, start: Crs) -> str:
        if failure.cause is not Cause.OFF_SOURCE or (start.strip and start.strip.method != "auto"):
            return failure_reason(failure, start, self._end)
        return tr(
            "The point ({east:.12g}, {north:.12g}) is outside the map of its CRS. Check the "
            "values, their zone prefix and the CRS."
        ).format(east=failure.x, north=failure.y)

    def _coordinates(self, x: Array, y: Array) -> list[np.ndarray]:
        if not self._as_dms:
            return [*self._end.ordered(x, y)]
        return [
            np.array(
                [a if a is None else format_dms(a, axis) for a in ArrayColumn(angles).tolist()],
                object,
            )
            for angles, axis in zip(self._end.system.to_lonlat(x, y), coordinates_of(True))
        ]


class ZColumn(NumberColumn, Check):
    """The column that gives the points their Z. A point without one keeps its position."""

    def __init__(self, coordinates: CoordinateTable, index: int) -> None:
        table = coordinates.table
        unit = 1.0 if coordinates.crs.is_geographic else coordinates.crs.definition.unit
        notation = Notation(Coordinate.EASTING, decimal_mark(table.run), unit=unit)
        super().__init__(table, index, notation, coordinates.numeric)
        Check.__init__(self, table.run.job)
        self._missing, self._first = 0, ""

    def check_unit(self, grid: Crs) -> None:
        """CAD takes a point's Z to be in the unit of its grid."""
        own = HeightLabel.of_word(self.name, last_word(self.name)).metres_per_unit
        if not math.isclose(own or self.notation.unit, grid.definition.unit, rel_tol=1e-5):
            text = tr(
                "Z is taken from '{name}' as it is, but may not be in the unit of {crs}. If it is "
                "not, convert it before you deliver the points."
            )
            self.table.run.log.warn(text.format(name=excerpt(self.name), crs=grid.name))

    def values(self, rows: FeatureBatch, x: Array) -> Array:
        z, reasons = self.read(rows)
        missing = np.flatnonzero(np.isnan(z) & ~np.isnan(x)).tolist()
        if missing and not self._missing:
            row = missing[0]
            is_empty = self.cells(rows)[row] == ""
            self._first = f"{rows.place(row)}: {tr('It is empty.') if is_empty else reasons[row]}"
        self._missing += len(missing)
        return z

    def report(self, log: Log) -> None:
        if self._missing:
            text = tr("{count} point(s) have no usable Z, so theirs is NaN. {first}")
            log.warn(text.format(count=self._missing, first=self._first))
