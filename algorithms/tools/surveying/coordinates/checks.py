"""Readings that are possible, but likely not what was meant."""

from __future__ import annotations

import re

import numpy as np

from .....core.arrays import Array
from .....core.lists.cells import fit_packed_format, is_value, is_word, text_of
from .....core.lists.headers import position_of, words
from ....crs import areas
from ....framework.i18n import tr
from ....layers.lists.messages import excerpt
from ....layers.lists.table import Rows
from .table import CoordinateTable, ordered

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


def misplaced(coordinates: CoordinateTable) -> str:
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
        "{north:.12g}. Check COLUMNS or the fields, DELIMITER and SOURCE_CRS. For a wide strip, "
        "set ONE_ZONE."
    ).format(crs=crs.name, east=east_value, north=north_value)


class ListChecks:
    """Watches the values of a table's coordinate columns."""

    def __init__(self, coordinates: CoordinateTable) -> None:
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

    def watch(self, rows: Rows, east: Array, north: Array) -> None:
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

    def _look_beside(self, rows: Rows, row: int) -> None:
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

    def _numbers_follow(self, rows: Rows, row: int) -> bool:
        after = [column + 1 for column in self._columns]
        if max(after) >= len(self._table.names):
            return False
        # 10,5 between commas, or 10 30 15 between spaces, falls into several columns.
        if self._table.splits_numbers:
            return is_value(rows.cells(max(after))[row])
        return set(after).isdisjoint(self._columns) and all(
            _MINUTES.fullmatch(text_of(rows.cells(column)[row])) for column in after
        )

    def _watch_packed(self, rows: Rows, known: list[int], values: Array) -> None:
        self._may_be_packed = bool(fit_packed_format(values).all())
        if self._may_be_packed:
            for cells in map(rows.cells, self._columns):
                # An angle with minutes of its own is not packed.
                texts = (str(cells[row]).strip(" °NSEWO") for row in known)
                self._may_be_packed &= not any(set(text) & set(" :'′°") for text in texts)
            if len(self._packed) < _LONG_LIST:
                self._packed.update(map(tuple, values[(values % 1).any(axis=1)].tolist()))

    def finish(self) -> None:
        log = self._table.run.log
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
                "the names, or give the numbers a column of their own, as in COLUMNS P-NEZD."
            )
            log.warn(text.format(name=names[self._columns[first]]))
        if self._count > 3 and np.allclose(self._sum, 2 * self._last, rtol=1e-9, atol=0):
            log.warn(tr("The last row is the sum of the others. If it is a total, delete it."))
        if self._may_be_packed and len(self._packed) >= _LONG_LIST:
            log.warn(
                tr(
                    "The angles were read as decimal degrees, but every one could be packed "
                    "DDD.MMSS, where 10.3015 is 10°30′15″. If they are, set ANGLE_FORMAT."
                )
            )
        if self._may_be_split and self._count:
            log.warn(
                tr(
                    "All angles are whole degrees, and more numbers follow them. If those are "
                    "minutes and seconds, repeat the letters in COLUMNS, as in PNNNEEE. If they "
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
