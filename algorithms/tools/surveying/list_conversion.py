"""A list's rows become points with new coordinates and factors, and are checked on the way."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsField

from ....core.arrays import Array
from ....core.geometry.batch import Packed
from ....core.lists.cells import fit_packed_format, is_value, is_word, text_of
from ....core.lists.headers import position_of, words
from ....core.survey.notation import Coordinate, Notation, format_dms
from ...crs import areas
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
from ...pipeline.job import Check
from ...pipeline.loop import Operation, Plan
from ...pipeline.outcome import Cause, Failure, Result, failure_reason
from ..parameters.factors import read_heights, units_per_degree
from ..parameters.grids import ChosenGrid
from ..parameters.lists import decimal_mark
from ..parameters.shifts import choose_operation, read_height_shift
from .list_coordinates import CoordinateTable, PointGroup, coordinates_of, ordered
from .table import NumberColumn, TypedHeights

_WKB_POINT, _WKB_POINT_Z = 1, 1001
# So many widely spread points all look packed by chance in one of 10^10 lists.
_LONG_LIST = 12
# In degrees.
_FAR = 3.0
_MINUTES = re.compile(r"[0-5]?\d(?:[.,]\d+)?['′]?")
_NO_SIDE = {"e", "east", "n", "north", "m", "min"}
_US_FOOT = 1200 / 3937
_METRES_PER = {
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres"), (1.0,)),
    **dict.fromkeys(("ft", "feet"), (0.3048, _US_FOOT)),
    **dict.fromkeys(("usft", "ftus"), (_US_FOOT,)),
    "km": (1000.0,),
}
_DEGREES_PER = {"deg": (1.0,), "gon": (0.9,), "rad": (180 / np.pi,)}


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
            self._end, _ = self._height_shift(table.crs)
        heights = read_heights(run, table.table.reader, chosen.crs if chosen else table.crs)
        self._heights = TypedHeights(heights, table.table, table.numeric)
        self._as_dms = end.is_geographic and run.flag("DMS")
        self._routes: dict[int, _Route] = {}
        self._factor_names = self._factors(None).names

    def _factors(self, crs: Crs | None) -> FactorFields:
        grid, run = grid_of(crs, "STRIP") if crs else None, self._run
        return FactorFields(run.log, grid, self._heights.heights, units_per_degree(run), False)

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
        added = [QgsField(axis.name.lower(), kind) for axis in coordinates_of(end.is_geographic)]
        wkb_type = compat.WkbType.PointZ if self._z else compat.WkbType.Point
        label = end.name if end.is_geographic else self.chosen.label
        return Plan(
            [*added, *self._factor_names], wkb_type, end.qgis, label, coordinates_in_columns=True
        )

    def apply(self, batch: FeatureBatch) -> Result:
        points = self._table.points_of(batch)
        self._check.watch(batch, points.east, points.north)
        stated, reasons = self._heights.stated(batch), points.reasons
        table = np.full((2 + len(self._factor_names), len(batch)), np.nan)
        with np.errstate(all="ignore"):
            for group in filter(lambda group: len(group.rows), points.groups):
                heights = None if stated is None else stated[group.rows]
                table[:, group.rows] = self._convert(group, heights, reasons)
        x, y = table[:2]
        z = [self._z.values(batch, x)] if self._z else []
        for group in filter(lambda group: len(group.rows), points.groups):
            if shift := self._route(group.crs).heights:
                old = z[0][group.rows]
                z[0][group.rows] = new = shift(group.x, group.y, old)
                for row in np.flatnonzero(np.isnan(new) & ~np.isnan(old + x[group.rows])).tolist():
                    failure = Failure(Cause.NO_HEIGHT, group.x[row], group.y[row])
                    reasons[int(group.rows[row])] = failure_reason(failure, group.crs, self._end)
                    table[:, group.rows[row]] = np.nan
        columns = [*self._coordinates(x, y), *table[2:]]
        return Result(columns, reasons, len(batch) - len(reasons), _packed_points([x, y, *z]))

    def refusal(self, has_failed_output: bool) -> str:
        """Whoever asked for the list of failures gets it, even if it holds every row."""
        return "" if has_failed_output else tr("No row could be converted.")

    def _convert(self, group: PointGroup, heights: Array | None, reasons: dict[int, str]) -> Array:
        """x, y and the factors. A row that has none gains an entry in `reasons`."""
        route, (_, rows, x, y) = self._route(group.crs), group
        route.diagnosis.watch(x, y)
        route.shift.watch(x, y)
        transformation = route.shift.transformation
        own = transformation.source.to_lonlat(x, y)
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
            return [*ordered(self._end, x, y)]
        return [
            np.array(
                [a if a is None else format_dms(a, axis) for a in ArrayColumn(angles).tolist()],
                object,
            )
            for angles, axis in zip(self._end.system.to_lonlat(x, y), coordinates_of(True))
        ]


def _packed_points(coordinates: Sequence[Array]) -> Packed:
    """No geometry where x is NaN."""
    known = ~np.isnan(coordinates[0])
    layout = np.dtype([("order", "u1"), ("kind", "<u4"), ("point", "<f8", len(coordinates))])
    records = np.empty(np.count_nonzero(known), layout)
    records["order"], records["kind"] = 1, _WKB_POINT if len(coordinates) == 2 else _WKB_POINT_Z
    records["point"] = np.column_stack(coordinates)[known]
    return Packed.joined([records.tobytes()], known * layout.itemsize)


class ZColumn(NumberColumn, Check):
    """The column that gives the points their Z. A point without one keeps its position."""

    def __init__(self, coordinates: CoordinateTable, index: int) -> None:
        table = coordinates.table
        unit = 1.0 if coordinates.crs.is_geographic else coordinates.crs.definition.unit
        notation = Notation(Coordinate.EASTING, decimal_mark(table.run), unit=unit)
        super().__init__(table, index, notation, coordinates.numeric)
        Check.__init__(self, table.run.job)
        self._missing, self._first = 0, ""

    def values(self, rows: FeatureBatch, x: Array) -> Array:
        z, reasons = self.read(rows)
        missing = np.flatnonzero(np.isnan(z) & ~np.isnan(x)).tolist()
        if missing and not self._missing:
            self._first = f"{rows.place(missing[0])}: {reasons[missing[0]]}"
        self._missing += len(missing)
        return z

    def report(self, log: Log) -> None:
        if self._missing:
            text = tr("{count} point(s) have no usable Z, so theirs is NaN. {first}")
            log.warn(text.format(count=self._missing, first=self._first))


def _misplaced(coordinates: CoordinateTable) -> str:
    """A warning if columns that no header names put most points far from their grid's area."""
    table = coordinates.table
    east = table.names[coordinates.choice.east]
    is_unnamed = table.run.is_set("COLUMNS") or position_of(east) is not None
    if coordinates.has_angles or table.run.flag("ONE_ZONE") or not is_unnamed:
        return ""
    crs, (x, y) = coordinates.sample()
    with np.errstate(all="ignore"):
        longitude, latitude = crs.system.to_lonlat(x, y)
    longitude = longitude + crs.definition.prime_meridian
    is_far = areas.degrees_outside(crs.qgis.bounds(), longitude, latitude) > _FAR
    if 2 * is_far.sum() <= len(x):
        return ""
    first = np.argmax(is_far)
    east_value, north_value = ordered(crs, x[first], y[first])
    return tr(
        "Most points lie far outside the area of {crs}, such as east {east:.12g}, north "
        "{north:.12g}. Check $COLUMNS or the fields, $DELIMITER and $SOURCE_CRS. For a wide strip, "
        "set $ONE_ZONE."
    ).format(crs=crs.name, east=east_value, north=north_value)


class ListCheck(Check):
    """Looks at the values of a table's coordinate columns for signs that they were misread."""

    def __init__(self, coordinates: CoordinateTable) -> None:
        super().__init__(coordinates.table.run.job)
        self._coordinates, self._has_rows, self._has_results = coordinates, False, False
        #: One for each CRS that the rows are in.
        self.diagnoses: list[Diagnosis] = []
        table, crs, are_angles = coordinates.table, coordinates.crs, coordinates.has_angles
        self._table, self._columns = table, (coordinates.choice.east, coordinates.choice.north)
        self._crs, self._are_angles = crs, are_angles
        self._has_zones = table.column("ZONE_FIELD") is not None
        self._has_negative, self._has_decimals = np.zeros((2, 2), bool)
        self._seeks_sides = are_angles and coordinates.letters[0] is None
        self._unread_sides: list[int | None] = [None, None]
        self._may_be_name = False
        self._count, self._sum, self._last = 0, np.zeros(2), np.zeros(2)
        self._may_be_packed = self._may_be_split = (
            are_angles and max(coordinates.parts) == 1 and not table.run.choice("ANGLE_FORMAT")
        )
        self._packed: set[tuple[float, ...]] = set()

    def observe(self, batch: FeatureBatch, result: Result) -> None:
        self._has_rows |= len(batch) > 0
        self._has_results |= result.done > 0

    def watch(self, rows: FeatureBatch, east: Array, north: Array) -> None:
        """Takes note of the numbers that were read from a batch's two columns."""
        known = np.flatnonzero(np.isfinite(east))
        if not len(known):
            return
        values = np.column_stack([east[known], north[known]])
        if not self._count:
            self._look_beside(rows, known[0])
        self._has_decimals |= (values % 1).any(axis=0)
        self._count, self._last = self._count + len(values), values[-1]
        self._sum += values.sum(axis=0)
        self._has_negative |= (values < 0).any(axis=0)
        if self._may_be_packed:
            self._watch_packed(rows, known.tolist(), values)
        if self._may_be_split:
            self._may_be_split = not (values % 1).any() and self._numbers_follow(rows, known[0])

    def _look_beside(self, rows: FeatureBatch, row: int) -> None:
        """At the other columns of the first rows."""
        table, before, after = self._table, min(self._columns) - 1, max(self._columns) + 1
        if table.splits_names and before >= 0 and after < len(table.names):
            first_word = text_of(rows.cells(after)[row]).partition(" ")[0]
            self._may_be_name = is_word(rows.cells(before)[row]) and is_value(first_word)
        for column in range(len(table.names)) if self._seeks_sides else ():
            found = set(rows.cells(column)) - {""}
            for axis, (ahead, behind) in enumerate((("E", "W"), ("N", "S"))):
                if behind in found and found <= {ahead, behind}:
                    self._unread_sides[axis] = column

    def _numbers_follow(self, rows: FeatureBatch, row: int) -> bool:
        after = [column + 1 for column in self._columns]
        if max(after) >= len(self._table.names):
            return False
        # 10,5 between commas, or 10 30 15 between spaces, falls into several columns.
        if self._table.splits_numbers:
            return is_value(rows.cells(max(after))[row])
        return set(after).isdisjoint(self._columns) and all(
            _MINUTES.fullmatch(text_of(rows.cells(column)[row])) for column in after
        )

    def _watch_packed(self, rows: FeatureBatch, known: list[int], values: Array) -> None:
        self._may_be_packed = bool(fit_packed_format(values).all())
        if self._may_be_packed:
            for cells in map(rows.cells, self._columns):
                # An angle with minutes of its own is not packed.
                texts = (str(cells[row]).strip(" °NSEWO") for row in known)
                self._may_be_packed &= not any(set(text) & set(" :'′°") for text in texts)
            if len(self._packed) < _LONG_LIST:
                self._packed.update(map(tuple, values[(values % 1).any(axis=1)].tolist()))

    def suspicion(self) -> str:
        found = next(filter(None, (diagnosis.suspicion() for diagnosis in self.diagnoses)), "")
        if not found:
            return _misplaced(self._coordinates) if self._has_results else ""
        remedy = tr(
            "For coordinate columns, that means: check $SOURCE_CRS, the strip, and the order of "
            "$EAST_FIELD and $NORTH_FIELD."
        )
        return f"{found} {remedy}"

    def report(self, log: Log) -> None:
        if not self._has_rows:
            log.warn(tr("$INPUT has no rows. Check the file, its filter and its selection."))
        if self._count:
            for column, has_negative in zip(self._columns, self._has_negative):
                self._check_header(self._table.names[column], has_negative)
        names = [excerpt(name) for name in self._table.names]
        for side, has_negative in zip(self._unread_sides, self._has_negative):
            if side is not None and not has_negative:
                text = tr(
                    "'{name}' seems to say west or south, but was not read. For that, each of the "
                    "two angles needs its letter in the next column, or in its own cell."
                )
                log.warn(text.format(name=names[side]))
        first = int(np.argmin(self._columns))
        has_only_first_whole = self._has_decimals[1 - first] and not self._has_decimals[first]
        if self._may_be_name and has_only_first_whole and self._count > 1:
            text = tr(
                "'{name}' has only whole numbers. If they end names such as CP 1, put quotes round "
                "the names, or give the numbers a column of their own, as in $COLUMNS P-NEZD."
            )
            log.warn(text.format(name=names[self._columns[first]]))
        if self._count > 3 and np.allclose(self._sum, 2 * self._last, rtol=1e-9, atol=0):
            log.warn(tr("The last row is the sum of the others. If it is a total, delete it."))
        if self._may_be_packed and len(self._packed) >= _LONG_LIST:
            log.warn(
                tr(
                    "The angles were read as decimal degrees, but every one could be packed "
                    "DDD.MMSS, where 10.3015 is 10°30′15″. If they are, set $ANGLE_FORMAT."
                )
            )
        if self._may_be_split and self._count:
            log.warn(
                tr(
                    "All angles are whole degrees, and more numbers follow them. If those are "
                    "minutes and seconds, repeat the letters in $COLUMNS, as in PNNNEEE. If they "
                    "are decimals, separate the columns by semicolons."
                )
            )

    def _check_header(self, name: str, has_negative: bool) -> None:
        """A header may state a unit or a side that its numbers are not read in."""
        log, stated = self._table.run.log, set(words(name))
        units = _DEGREES_PER if self._are_angles else _METRES_PER
        unit = 1.0 if self._has_zones else self._crs.definition.unit
        named = [units[word] for word in stated if word in units]
        if named and not any(np.isclose(each, unit, rtol=1e-7).any() for each in named):
            text = tr(
                "The header '{name}' names another unit than that of {crs}, in which bare numbers "
                "are read. Choose a CRS in that unit, or convert the values."
            )
            log.warn(
                text.format(name=excerpt(name), crs="UTM" if self._has_zones else self._crs.name)
            )
        # Not E/W, nor the s of d m s.
        is_reversed = stated & {"w", "west", "s", "south"} and stated.isdisjoint(_NO_SIDE)
        if self._are_angles and is_reversed and not has_negative:
            text = tr(
                "The header '{name}' says west or south, but its angles count east or north. "
                "If they should not, give them a minus, or the letter W or S."
            )
            log.warn(text.format(name=excerpt(name)))
