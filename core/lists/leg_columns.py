"""Which columns of a list hold the bearings, the distances and the curves of a traverse."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Callable, NamedTuple

import numpy as np

from ..survey.bearings import DISTANCE_UNITS, read_bearing, read_distance
from ..survey.notation import NotationError
from .cells import Cell, text_of
from .headers import position_of, words

# The first of each pair can mean nothing else. The second may, as a length may be an arc's.
_BEARING_WORDS = (
    {"bearing", "brg", "azimuth", "az", "wcb", "azimut", "richtung", "richtungswinkel"},
    {"direction", "hz"},
)
_DISTANCE_WORDS = (
    {"distance", "dist", "hd", "strecke", "horizontalstrecke", "entfernung", "distanz"},
    {"length", "len", "länge"},
)
# These leave the meaning of a name as it is.
_UNIT_WORDS = {"deg", "dms", "gon", "grad", "m", "ft", "feet", "grid", "horizontal"}
_QUADRANT = re.compile(r"(?i)\s*[NS].*\d.*[EWO]\w*\s*")
_QUADRANT_LETTERS = re.compile(r"(?i)\s*([NS][EWO]?|[EWO])\s*")
_CURVE_NAMES = (
    r"r|(curve )?rad(ius)?",
    r"l|length|arc( ?(len|length|dist|distance))?|curve length|bogen(länge)?",
    r"δ|(\w+ )?delta( angle)?|central angle|zentriwinkel",
    r"(curve )?(side|dir|direction|turn|hand)|drehsinn",
    r"cb|ch(or)?d? (bearing|brg|azimuth|az|direction)",
    r"c|ch|chd|sehne|ch(or)?d?( (len|length|dist|distance))?",
)
#: A word for the side that a curve turns to.
SIDE_WORD = r"(r|rt|right|rechts|cw|l|lt|left|links|ccw)\.?"
_SIDE = re.compile(rf"(?i)\s*{SIDE_WORD}\s*")


class LegColumns(NamedTuple):
    """The indices of the two columns. `is_guess` says that the list could mean others."""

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

    Only a plain name is certain, and a bearing by quadrant, such as N 45°30' E, with the list's one
    column of numbers. Of bare numbers the bearing is guessed to come first, as in a field book.
    """
    bearing, is_bearing_sure = (
        _named(names, *_BEARING_WORDS) if bearing is None else (bearing, True)
    )
    distance, is_sure = _named(names, *_DISTANCE_WORDS) if distance is None else (distance, True)
    free = [
        index
        for index, cells in enumerate(columns)
        if index not in (bearing, distance) and not _counts_rows(cells)
    ]
    numbers = [index for index in free if _mostly(_read_length, columns[index])]
    angles = [i for i in free if i not in numbers and _mostly(read_bearing, columns[i])]
    is_deed = len(angles) == 1 and _nearly_all_match(_QUADRANT, columns[angles[0]])
    if bearing is None and len(angles) == 1:
        bearing, is_bearing_sure = angles[0], is_deed
    missing = (bearing is None) + (distance is None)
    if missing and (len(numbers) != missing or (bearing is None and angles)):
        return None
    if distance is None:
        distance = numbers[-1]
        is_sure = is_deed and position_of(names[distance]) is not None
    if bearing is None:
        bearing = numbers[0]
    # A quadrant may stand in columns of its own, which are not read.
    if not _nearly_all_match(_QUADRANT, columns[bearing] if columns else ()):
        is_sure &= not any(
            "quadrant" in words(names[index]) or _nearly_all_match(_QUADRANT_LETTERS, cells)
            for index, cells in enumerate(columns)
        )
    return LegColumns(bearing, distance, not (is_sure and is_bearing_sure))


def curve_columns(names: Sequence[str], columns: Sequence[Sequence[Cell]]) -> list[list[int]]:
    """Those that may hold a radius, arc length, central angle, side, chord bearing and chord."""
    meanings = [" ".join(w for w in words(name) if w not in _UNIT_WORDS) for name in names]
    used = [i for i, cells in enumerate(columns) if any(cells)]
    found = [[i for i in used if re.fullmatch(form, meanings[i])] for form in _CURVE_NAMES]
    found[3][:0] = [i for i in used if _nearly_all_match(_SIDE, columns[i])]
    return found


def _named(names: Sequence[str], sure: set[str], likely: set[str]) -> tuple[int | None, bool]:
    """The one column with such a name, if there is one, and whether that is all of its name."""
    meanings = [set(words(name)) - _UNIT_WORDS for name in names]
    whole = [index for index, each in enumerate(meanings) if each and each <= sure]
    found = whole or [index for index, each in enumerate(meanings) if each & (sure | likely)]
    return (found[0], bool(whole)) if len(found) == 1 else (None, False)


def _nearly_all_match(pattern: re.Pattern[str], cells: Sequence[Cell]) -> bool:
    """A curve may leave its cell empty, and a start point may stand above the legs."""
    fits = [bool(pattern.fullmatch(text_of(cell))) for cell in cells if cell != ""]
    return 2 * sum(fits) > len(fits)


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
    return all(map(str.isdecimal, texts)) and set(np.diff([*map(int, texts)])) == {1}
