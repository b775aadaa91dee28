"""Checks on what was read from a list: its numbers, and where its points have come to lie."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ....core.arrays import Array, Indices
from ....core.lists.cells import fit_packed_format, is_value, is_word, text_of
from ....core.lists.headers import words
from ....core.survey.strays import Bulk, Scatter
from ...crs import areas
from ...crs.diagnosis import Diagnosis
from ...framework.i18n import tr
from ...framework.log import Log
from ...layers.batch import FeatureBatch
from ...layers.lists.messages import excerpt
from ...pipeline.job import Check
from ...pipeline.outcome import Result
from .list_coordinates import CoordinateTable, PointGroup
from .table import NumberColumn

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
    "ift": (0.3048,),
    "km": (1000.0,),
}
_DEGREES_PER = {"deg": (1.0,), "gon": (0.9,), "rad": (180 / np.pi,)}
# A point within so many kilometres of the others, or a height within so many units, is no stray.
_NEAR, _NEAR_HEIGHT = 1.0, 100.0
_EARTH_KILOMETRES = 6371.0
# So many places of a warning are named, and so many show whether a list spans the world.
_NAMED, _WORLD_SAMPLE = 5, 256


def _in_space(longitude: Array, latitude: Array) -> Array:
    """In kilometres. So neither the antimeridian nor a change of zone lies between two points."""
    # Single precision is right to a metre, and much faster.
    lam, phi = np.array([longitude, latitude], np.float32) * np.float32(np.pi / 180)
    unit = np.array([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], float)
    return _EARTH_KILOMETRES * unit.T


class _Found:
    """How many rows have a fault, and where the first few are."""

    def __init__(self) -> None:
        self.count = 0
        self.places: list[str] = []

    def add(self, batch: FeatureBatch, rows: Indices) -> None:
        self.count += len(rows)
        self.places += map(batch.place, np.sort(rows)[: _NAMED - len(self.places)].tolist())

    def filled(self, text: str, **values: object) -> str:
        places = ", ".join(self.places) + ", …" * (self.count > _NAMED)
        return text.format(count=self.count, places=places, **values)


class PlaceCheck(Check):
    """Holds a list's points against their CRS's area, and points and heights against others."""

    def __init__(self, coordinates: CoordinateTable, heights: list[NumberColumn]) -> None:
        super().__init__(coordinates.table.run.job)
        self._coordinates, self._has_area = coordinates, not coordinates.table.run.flag("ONE_ZONE")
        self._points, self._count = Scatter(_NEAR), 0
        self._heights = {column: Scatter(_NEAR_HEIGHT) for column in heights}
        self._outside, self._far = _Found(), np.empty((0, 3))
        self._example: dict[str, object] = {}

    def watch(
        self, batch: FeatureBatch, group: PointGroup, longitude: Array, latitude: Array
    ) -> None:
        crs, places = group.crs, _in_space(longitude, latitude)
        self._points.add(places)
        self._count += np.count_nonzero(np.isfinite(latitude))
        longitude = longitude + crs.definition.prime_meridian
        area = crs.qgis.bounds()
        if not self._has_area or areas.holds(area, longitude, latitude).all():
            return
        if (is_far := areas.degrees_outside(area, longitude, latitude) > _FAR).any():
            east, north = crs.ordered(group.x[is_far][0], group.y[is_far][0])
            self._example = self._example or {"crs": crs.name, "east": east, "north": north}
            self._outside.add(batch, group.rows[is_far])
            self._far = np.vstack([self._far, places[is_far]])[:_WORLD_SAMPLE]

    def watch_heights(self, column: NumberColumn, values: Array) -> None:
        self._heights[column].add(values[:, None])

    @property
    def _spans_the_world(self) -> bool:
        """The mean of places all over the world lies deep inside it."""
        far = self._far
        return len(far) > 2 and float(np.linalg.norm(far.mean(axis=0))) < 0.85 * _EARTH_KILOMETRES

    def suspicion(self) -> str:
        if 2 * self._outside.count <= self._count or self._spans_the_world:
            return ""
        return tr(
            "Most points lie far outside the area of {crs}, such as east {east:.12g}, north "
            "{north:.12g}. Check $COLUMNS or the fields, $DELIMITER and $SOURCE_CRS. For a wide "
            "strip, set $ONE_ZONE."
        ).format(**self._example)

    def report(self, log: Log) -> None:
        strays = _strays(self._points.bulk(), self._all_points())
        if strays.count:
            text = tr(
                "{count} point(s) lie far from all the others: {places}. Check their digits, and "
                "that east and north are not swapped there."
            )
            log.warn(strays.filled(text))
        if strays.count < self._outside.count <= self._count / 2 and not self._spans_the_world:
            text = tr(
                "{count} point(s) lie far outside the area of {crs}: {places}. Check their values. "
                "For a wide strip, set $ONE_ZONE."
            )
            log.warn(self._outside.filled(text, crs=self._example["crs"]))
        for column, spread in self._heights.items():
            values = (
                (batch, np.arange(len(batch)), column.read(batch)[0][:, None])
                for batch in self._batches()
            )
            if (strays := _strays(spread.bulk(), values)).count:
                text = tr(
                    "{field}: {count} height(s) lie far from all the others: {places}. Check their "
                    "digits and their decimal mark."
                )
                log.warn(strays.filled(text, field=excerpt(column.name, 30)))

    def _batches(self) -> Iterator[FeatureBatch]:
        return self._coordinates.table.reader.batches(with_progress=False)

    def _all_points(self) -> Iterator[tuple[FeatureBatch, Indices, Array]]:
        for batch in self._batches():
            for crs, rows, x, y in self._coordinates.points_of(batch).groups:
                with np.errstate(all="ignore"):
                    places = _in_space(*crs.system.to_lonlat(x, y))
                yield batch, rows, places


def _strays(bulk: Bulk | None, values: Iterator[tuple[FeatureBatch, Indices, Array]]) -> _Found:
    """The list is read once more to find them, but only if there can be any."""
    found = _Found()
    for batch, rows, each in values if bulk else ():
        found.add(batch, rows[bulk.distances(each) > bulk.limit])
    return found


class ListCheck(Check):
    """Looks at the values of a table's coordinate columns for signs that they were misread."""

    def __init__(self, coordinates: CoordinateTable) -> None:
        super().__init__(coordinates.table.run.job)
        self._has_rows = False
        #: One for each CRS that the rows are in.
        self.diagnoses: list[Diagnosis] = []
        table, crs, are_angles = coordinates.table, coordinates.crs, coordinates.has_angles
        self._table, self._columns = table, (coordinates.choice.east, coordinates.choice.north)
        self._crs, self._are_angles = crs, are_angles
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

    def watch(self, rows: FeatureBatch, east: Array, north: Array) -> None:
        """Takes note of the numbers that were read from a batch's two columns."""
        known = np.flatnonzero(np.isfinite(east))
        if not len(known):
            return
        values = np.array([east[known], north[known]]).T
        if not self._count:
            self._look_beside(rows, known[0])
        self._has_decimals |= (values != np.trunc(values)).any(axis=0)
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
        return next(filter(None, (diagnosis.suspicion() for diagnosis in self.diagnoses)), "")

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
        if self._may_be_packed and len(self._packed) > 1:
            (log.warn if len(self._packed) >= _LONG_LIST else log.info)(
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
        table = self._table
        if table.records:
            name = f"{table.records.format_name} ({table.records.unit_word})"
        log, stated = table.run.log, set(words(name))
        units = _DEGREES_PER if self._are_angles else _METRES_PER
        unit = 1.0 if table.has_zones else self._crs.definition.unit
        named = [units[word] for word in stated if word in units]
        if named and not any(np.isclose(each, unit, rtol=1e-7).any() for each in named):
            text = tr(
                "'{name}' names another unit than that of {crs}, in which bare numbers "
                "are read. Choose a CRS in that unit, or convert the values."
            )
            log.warn_once(
                text.format(name=excerpt(name), crs="UTM" if table.has_zones else self._crs.name)
            )
        # Not E/W, nor the s of d m s.
        is_reversed = stated & {"w", "west", "s", "south"} and stated.isdisjoint(_NO_SIDE)
        if self._are_angles and is_reversed and not has_negative:
            text = tr(
                "The header '{name}' says west or south, but its angles count east or north. "
                "If they should not, give them a minus, or the letter W or S."
            )
            log.warn(text.format(name=excerpt(name)))
        ways = {word[:-3] for word in stated & {"westing", "southing"}}
        if not ways <= set(self._crs.definition.directions):
            text = tr(
                "The header '{name}' counts west or south, but {crs} does not. Choose the CRS "
                "with those axes, or change the signs."
            )
            log.warn(text.format(name=excerpt(name), crs=self._crs.name))
