"""Which columns of a list hold the bearings and the distances of a traverse."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Callable, NamedTuple

import numpy as np

from ..survey.bearings import DISTANCE_UNITS, read_bearing, read_distance
from ..survey.notation import NotationError
from .cells import Cell, text_of
from .headers import words

_BEARING_WORDS = {
    "bearing",
    "brg",
    "azimuth",
    "az",
    "direction",
    "azimut",
    "richtung",
    "richtungswinkel",
}
_DISTANCE_WORDS = {"distance", "dist", "length", "len", "strecke", "entfernung", "distanz", "länge"}


class LegColumns(NamedTuple):
    """The indices of the two columns. `is_guess` says that nothing but their order tells them."""

    bearing: int
    distance: int
    is_guess: bool


def leg_columns(
    names: Sequence[str],
    columns: Sequence[Sequence[Cell]],
    bearing: int | None,
    distance: int | None,
) -> LegColumns | None:
    """Finds those that are not given, from the `names` and some rows. None if that is not clear.

    A name counts first, and then values that only an angle can be, such as N 45°30' E. Of plain
    numbers the bearing comes first, as in a deed or a field book.
    """
    bearing = _named(names, _BEARING_WORDS) if bearing is None else bearing
    distance = _named(names, _DISTANCE_WORDS) if distance is None else distance
    free = [index for index in range(len(columns)) if index not in (bearing, distance)]
    lengths = [index for index in free if _mostly(_read_length, columns[index])]
    angles = [
        index for index in free if index not in lengths and _mostly(read_bearing, columns[index])
    ]
    if bearing is None and len(angles) == 1:
        (bearing,) = angles
    missing = (bearing is None) + (distance is None)
    numbers = (
        lengths[1:] if len(lengths) > missing and _counts_rows(columns[lengths[0]]) else lengths
    )
    if missing and (len(numbers) != missing or (bearing is None and angles)):
        return None
    bearing = numbers[0] if bearing is None else bearing
    distance = numbers[-1] if distance is None else distance
    return LegColumns(bearing, distance, is_guess=missing == 2)


def _named(names: Sequence[str], wanted: set[str]) -> int | None:
    found = [index for index, name in enumerate(names) if wanted.intersection(words(name))]
    return found[0] if len(found) == 1 else None


def _read_length(cell: Cell) -> float:
    """In any of the usual units, with either decimal mark."""
    for unit in DISTANCE_UNITS:
        with suppress(NotationError):
            return read_distance(cell, unit=unit, stated_mark=None, usual_mark=".")
    return read_distance(cell, unit=1.0, stated_mark=",", usual_mark=",")


def _mostly(read: Callable[[Cell], float], cells: Sequence[Cell]) -> bool:
    """A faulty row must not hide its column, so that it gets a message of its own."""
    readable = 0
    for cell in cells:
        with suppress(NotationError):
            read(cell)
            readable += 1
    return 2 * readable > len(cells)


def _counts_rows(cells: Sequence[Cell]) -> bool:
    """Whether a column numbers the points, as 1, 2, 3 or 101, 102, 103 do."""
    texts = [text_of(cell).strip() for cell in cells]
    return all(map(str.isdecimal, texts)) and set(np.diff([*map(int, texts)])) <= {1}
