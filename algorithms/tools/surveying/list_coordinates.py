"""Which of a list's columns hold the coordinates, and its rows as points."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingException

from ....core.arrays import Array, Indices, Pair
from ....core.lists import records
from ....core.lists.cells import Cell, text_of
from ....core.lists.headers import (
    clear_columns,
    named_axis,
    rival_columns,
    sexagesimal_parts,
    words,
)
from ....core.lists.store import BLOCK_ROWS
from ....core.survey.notation import AngleFormat, Coordinate, Notation
from ...crs.reference_system import Crs
from ...framework.i18n import label_of, tr
from ...framework.log import Log
from ...layers.batch import FeatureBatch
from ...layers.lists.messages import excerpt
from ..parameters.lists import column_letters, decimal_mark
from .list_zones import References, ZoneField, ZonePrefixes
from .table import NumberColumn, Table

_SIDES_OF_O = (None, "E", "W")
FIELD_PARAMETERS = ("EAST_FIELD", "NORTH_FIELD", "Z_FIELD", "ZONE_FIELD")


class PointGroup(NamedTuple):
    """The rows of a batch that are in one CRS, and their x and y in it."""

    crs: Crs
    rows: Indices
    x: Array
    y: Array


class ListPoints(NamedTuple):
    """A batch's points. A row that has a reason is in no group, and NaN in `east` and `north`."""

    east: Array
    north: Array
    groups: list[PointGroup]
    reasons: dict[int, str]


class CoordinateTable:
    """Reads the columns as coordinates in `crs`, or in the zones that its rows name."""

    def __init__(self, table: Table, crs: Crs) -> None:
        self.table, self.crs, run = table, crs, table.run
        zone = table.column("ZONE_FIELD")
        self.has_angles = crs.is_geographic and not table.has_zones
        self.choice = choice = choose_columns(table, self.has_angles)
        self.numeric = [index for index in choice[:3] if index is not None]
        mark, side = decimal_mark(run), _SIDES_OF_O[run.choice("LETTER_O")]
        unit = 1.0 if table.has_zones else crs.definition.unit
        form = AngleFormat(run.choice("ANGLE_FORMAT"))
        notations = [
            Notation(axis, mark, side, unit, form) for axis in coordinates_of(self.has_angles)
        ]
        self.parts = self._parts() if self.has_angles else choice.parts
        self.letters = self._letter_columns() if self.has_angles else (None, None)
        self._references = None if table.references is None else References(table, crs)
        self._east, self._north = (
            _Coordinate(table, index, notation, self.numeric, parts, letter)
            for index, notation, parts, letter in zip(
                choice[:2], notations, self.parts, self.letters
            )
        )
        self.zones: ZoneField | ZonePrefixes = (
            ZonePrefixes(run, crs) if zone is None else ZoneField(table, zone, crs, self._north)
        )

    def points(self) -> Iterator[ListPoints]:
        """Those of all rows, for a look at the list before the work."""
        return map(self.points_of, self.table.reader.batches(with_progress=False))

    def points_of(self, rows: FeatureBatch) -> ListPoints:
        if self._references:
            east, north, zones, reasons = self._references.read(rows)
            groups = [PointGroup(crs, each, east[each], north[each]) for crs, each in zones]
            return ListPoints(east, north, groups, reasons)
        (east, bad_east), (north, bad_north) = self._east.read(rows), self._north.read(rows)
        reasons = {**bad_north, **bad_east, **rows.faults}
        east[list(reasons)] = north[list(reasons)] = np.nan
        groups = [
            PointGroup(crs, members, *crs.ordered(east[members], north[members]))
            for crs, members in self.zones.split(rows, east, north, reasons)
        ]
        east[list(reasons)] = north[list(reasons)] = np.nan
        return ListPoints(east, north, groups, reasons)

    def sample(self) -> tuple[Crs, Pair]:
        """x and y of some first rows, and the CRS that they share."""
        first = next(self.points(), None)
        if first is None or not first.groups:
            return self.crs, (np.empty(0), np.empty(0))
        crs, _, x, y = max(first.groups, key=lambda group: len(group.rows))
        return crs, (x, y)

    def _parts(self) -> tuple[int, int]:
        """Over how many columns each angle runs: by `COLUMNS`, or by their headers."""
        table, starts, parts = self.table, self.choice[:2], self.choice.parts
        named = [sexagesimal_parts(table.names, start) for start in starts]
        if max(parts) == 1 and min(named) > 1:
            first = table.first_rows
            if first and all(_are_mostly_whole(first[start]) for start in starts):
                parts = named[0], named[1]
        if max(parts) > 1:
            east, north = (
                ", ".join(f"'{excerpt(name, 30)}'" for name in table.names[start : start + count])
                for start, count in zip(starts, parts)
            )
            text = tr("The angles are put together from {east} and from {north}.")
            table.run.log.info(text.format(east=east, north=north))
        return parts

    def _letter_columns(self) -> Sequence[int | None]:
        """Where E or W and N or S stand in columns of their own, as in NMEA sentences."""
        first = self.table.first_rows
        for steps in (self.parts, (-1, -1)) if first else ():
            places = [index + step for index, step in zip(self.choice[:2], steps)]
            if all(0 <= place < len(self.table.names) for place in places) and all(
                _is_mostly(first[place], letters) for place, letters in zip(places, ("EWO", "NS"))
            ):
                east, north = (self.table.names[place] for place in places)
                self.table.run.log.info(
                    tr("The hemispheres are read from '{east}' and '{north}'.").format(
                        east=east, north=north
                    )
                )
                return places
        return None, None


def _is_mostly(cells: Sequence[Cell], letters: str) -> bool:
    filled = [text for cell in cells if (text := str(cell).strip().upper())]
    return 2 * sum(text in set(letters) for text in filled) > len(filled)


def _are_mostly_whole(cells: Sequence[Cell]) -> bool:
    texts = [text for cell in cells if (text := text_of(cell).strip())]
    return 2 * sum(not re.search(r"[.,]\d", text) for text in texts) > len(texts)


class _Coordinate(NumberColumn):
    """One coordinate, which may run over several `parts` and have its `letter` in a column."""

    def __init__(
        self,
        table: Table,
        index: int,
        notation: Notation,
        others: Sequence[int],
        parts: int,
        letter: int | None,
    ) -> None:
        super().__init__(table, index, notation, others)
        self._parts, self._letter = parts, letter
        table.angles.update(range(index + 1, index + parts))

    def cells(self, rows: FeatureBatch) -> Sequence[Cell]:
        cells = super().cells(rows)
        if self._parts > 1:
            rest = (rows.cells(self.index + step) for step in range(1, self._parts))
            cells = [*map(_joined, cells, *rest)]
        if self._letter is None:
            return cells
        return [*map(_with_letter, cells, rows.cells(self._letter))]


def _joined(*parts: Cell) -> Cell:
    """An empty part makes the angle unreadable, or seconds would move up to minutes."""
    # Without an exponent, however small the seconds are.
    texts = [
        np.format_float_positional(part, 12, trim="-") if isinstance(part, float) else str(part)
        for part in parts
    ]
    return " ".join(text.strip() or "?" for text in texts) if any(texts) else ""


def _with_letter(cell: Cell, letter: Cell) -> Cell:
    text = text_of(cell).strip()
    # A table may give the sign and the letter both.
    if not text or (text.startswith("-") and str(letter).strip().upper() in ("W", "S")):
        return cell
    return f"{text} {letter}"


def coordinates_of(are_angles: bool) -> tuple[Coordinate, Coordinate]:
    if are_angles:
        return Coordinate.LONGITUDE, Coordinate.LATITUDE
    return Coordinate.EASTING, Coordinate.NORTHING


class ColumnChoice(NamedTuple):
    """The indices of the columns that hold the coordinates."""

    east: int
    north: int
    z: int | None
    #: Over how many columns east and north run by `COLUMNS`, as degrees, minutes and seconds.
    parts: tuple[int, int]


def choose_columns(table: Table, are_angles: bool) -> ColumnChoice:
    run, names = table.run, table.names
    letters = column_letters(run)
    chosen = [table.column(parameter) for parameter in FIELD_PARAMETERS[:3]]
    if table.references is not None:
        return ColumnChoice(table.references, table.references, chosen[2], (1, 1))
    if table.records:
        has_z = (
            any(table.first_rows[records.LETTERS.index("Z")]) or table.records.count > BLOCK_ROWS
        )
        letters = records.LETTERS if has_z else records.LETTERS.replace("Z", "-")
    for axis, (parameter, letter) in enumerate(zip(FIELD_PARAMETERS, "ENZ")):
        if (place := letters.find(letter)) < 0:
            continue
        if letters.rfind(letter) >= len(names):
            raise QgsProcessingException(
                tr("$COLUMNS has {letter} in place {place}, but there are fewer columns.").format(
                    letter=letter, place=letters.rfind(letter) + 1
                )
                + f" {table.choice()}"
            )
        if chosen[axis] not in (None, place):
            raise QgsProcessingException(
                tr(
                    "{parameter} is '{name}', but by $COLUMNS it would be '{other}'. Leave one of "
                    "them empty."
                ).format(
                    parameter=label_of(parameter), name=names[chosen[axis]], other=names[place]
                )
            )
        chosen[axis] = place

    clear = clear_columns(names, are_angles)
    east, north = (
        _clear(table, axis, clear) if chosen[axis] is None else chosen[axis] for axis in (0, 1)
    )
    if east == north:
        raise QgsProcessingException(
            tr(
                "$EAST_FIELD and $NORTH_FIELD are the same field. Choose two; if one holds both "
                "values, split it first."
            )
        )
    values = {"east": names[east], "north": names[north]}
    check_axis_names(run.log, **values)
    if chosen[:2] == [None, None] and (rivals := rival_columns(names, east, north)):
        text = tr(
            "'{east}' and '{north}' were read, but '{one}' and '{other}' may be the coordinates. "
            "To say which are meant, set $EAST_FIELD and $NORTH_FIELD."
        )
        run.log.warn(text.format(one=names[rivals[0]], other=names[rivals[1]], **values))
    run.log.info(tr("East is read from '{east}', and north from '{north}'.").format(**values))
    parts = max(letters.count("E"), 1), max(letters.count("N"), 1)
    if max(parts) > 1 and not are_angles:
        raise QgsProcessingException(
            tr(
                "$COLUMNS repeats N or E, as for degrees, minutes and seconds, but grid "
                "coordinates are expected. Check $INVERSE and $SOURCE_CRS."
            )
        )
    return ColumnChoice(east, north, chosen[2], parts)


def check_axis_names(log: Log, east: str, north: str) -> None:
    """Warns if the names of the two chosen columns say the opposite."""
    if (named_axis(east), named_axis(north)) == (1, 0):
        text = tr(
            "'{east}' is read as east and '{north}' as north, against their names. Exchange them, "
            "unless the names are wrong."
        )
        log.warn(text.format(east=east, north=north))


def _clear(table: Table, axis: int, clear: tuple[list[int], list[int]]) -> int:
    if len(clear[axis]) == 1:
        return clear[axis][0]
    text = tr(
        "It is not clear which columns hold the coordinates; X and Y are not enough, since "
        "geodesists swap them. Set $EAST_FIELD and $NORTH_FIELD, or $COLUMNS."
    )
    if not any("x" in words(name) for name in table.names):
        text = tr(
            "It is not clear which columns hold the coordinates. Set $EAST_FIELD and $NORTH_FIELD, "
            "or $COLUMNS. If one column holds both, split it first."
        )
    raise QgsProcessingException(f"{text} {table.choice()}")
