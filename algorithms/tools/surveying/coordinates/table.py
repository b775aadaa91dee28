"""A table's rows as points."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from .....core.arrays import Array, Indices, Pair
from .....core.geometry.coordinate_systems import ProjectedSystem
from .....core.lists.cells import Cell, text_of
from .....core.lists.headers import sexagesimal_parts
from .....core.survey.notation import AngleFormat, Coordinate, Notation
from ....crs.reference_system import Crs
from ....framework.i18n import tr
from ....layers.lists.columns import Column
from ....layers.lists.messages import excerpt
from ....layers.lists.parameters import decimal_mark
from ....layers.lists.table import Rows, Table
from .choice import choose_columns
from .prefixes import ZonePrefixes
from .zone_field import ZoneField

_SIDES_OF_O = (None, "E", "W")


class Group(NamedTuple):
    """The rows of a batch that are in one CRS, and their x and y in it."""

    crs: Crs
    rows: Indices
    x: Array
    y: Array


class Points(NamedTuple):
    """A batch. A row that has a reason is in no group, and NaN in `east` and `north`."""

    rows: Rows
    east: Array
    north: Array
    groups: list[Group]
    reasons: dict[int, str]


class CoordinateTable:
    """Reads the columns as coordinates in `crs`, or in the zones that its rows name."""

    def __init__(self, table: Table, crs: Crs) -> None:
        self.table, self.crs, run = table, crs, table.run
        zone = table.column("ZONE_FIELD")
        self.has_angles = crs.is_geographic and zone is None
        self.choice = choice = choose_columns(table, self.has_angles)
        self.numeric = [index for index in choice[:3] if index is not None]
        mark, side = decimal_mark(run), _SIDES_OF_O[run.choice("LETTER_O")]
        unit = crs.definition.unit if zone is None else 1.0
        form = AngleFormat(run.choice("ANGLE_FORMAT"))
        notations = [Notation(axis, mark, side, unit, form) for axis in axes_of(self.has_angles)]
        self.parts = self._parts() if self.has_angles else choice.parts
        self.letters = self._letter_columns() if self.has_angles else (None, None)
        self._east, self._north = (
            _Coordinate(table, index, notation, self.numeric, parts, letter)
            for index, notation, parts, letter in zip(
                choice[:2], notations, self.parts, self.letters
            )
        )
        self.zones: ZoneField | ZonePrefixes = (
            ZonePrefixes(run, crs) if zone is None else ZoneField(table, zone, crs, self._north)
        )

    def points(self, with_progress: bool = True) -> Iterator[Points]:
        for rows in self.table.batches(with_progress):
            (east, bad_east), (north, bad_north) = self._east.read(rows), self._north.read(rows)
            reasons = {**bad_north, **bad_east, **rows.faults}
            east[list(reasons)] = north[list(reasons)] = np.nan
            groups = [
                Group(crs, members, *ordered(crs, east[members], north[members]))
                for crs, members in self.zones.split(rows, east, north, reasons)
            ]
            east[list(reasons)] = north[list(reasons)] = np.nan
            yield Points(rows, east, north, groups, reasons)

    def sample(self) -> tuple[Crs, Pair]:
        """x and y of some first rows, and the CRS that they share."""
        first = next(self.points(with_progress=False), None)
        if first is None or not first.groups:
            return self.crs, (np.empty(0), np.empty(0))
        crs, _, x, y = max(first.groups, key=lambda group: len(group.rows))
        return crs, (x, y)

    def _parts(self) -> tuple[int, int]:
        """Over how many columns each angle runs: by `COLUMNS`, or by their headers."""
        table, starts, parts = self.table, self.choice[:2], self.choice.parts
        named = [sexagesimal_parts(table.names, start) for start in starts]
        if max(parts) == 1 and min(named) > 1:
            first = next(table.batches(with_progress=False), None)
            if first and all(_are_mostly_whole(first.cells(start)) for start in starts):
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
        first = next(self.table.batches(with_progress=False), None)
        for steps in (self.parts, (-1, -1)) if first else ():
            places = [index + step for index, step in zip(self.choice[:2], steps)]
            if all(0 <= place < len(self.table.names) for place in places) and all(
                _is_mostly(first.cells(place), letters)
                for place, letters in zip(places, ("EWO", "NS"))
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


class _Coordinate(Column):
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

    def cells(self, rows: Rows) -> Sequence[Cell]:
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


def axes_of(are_angles: bool) -> tuple[Coordinate, Coordinate]:
    if are_angles:
        return Coordinate.LONGITUDE, Coordinate.LATITUDE
    return Coordinate.EASTING, Coordinate.NORTHING


def ordered(crs: Crs, first: Any, second: Any) -> tuple[Any, Any]:
    """From east and north to the CRS's x and y, or back."""
    swapped = isinstance(crs.system, ProjectedSystem) and crs.system.swapped
    return (second, first) if swapped else (first, second)
