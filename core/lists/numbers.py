"""A column of cells as numbers. Plain numerals are read all at once, the others one by one."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array, Mask
from ..survey.notation import MAX_LENGTH, AngleFormat, Notation, NotationError, Problem
from .cells import Cell

_NUMERALS = b"0123456789-.,\n"
_THOUSANDS_OR_DECIMALS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_NMEA = re.compile(r"\n-?0\d{3}")


def read_numbers(cells: Sequence[Cell], notation: Notation) -> tuple[Array, dict[int, Problem]]:
    """What `notation.read` gives for each cell: NaN, and the problem, where it refuses.

    >>> from ..survey.notation import Coordinate
    >>> values, problems = read_numbers(["1,5", "", 7], Notation(Coordinate.EASTING))
    >>> values.tolist(), problems[1].name
    ([1.5, nan, 7.0], 'EMPTY')
    """
    values = _plain_values(cells, notation)
    problems = {}
    with np.errstate(invalid="ignore"):
        left = np.flatnonzero(~(np.abs(values) <= notation.limit)).tolist()
    for row in left:
        try:
            values[row] = notation.read(cells[row])
        except NotationError as error:
            values[row], problems[row] = np.nan, error.problem
    return values, problems


def _plain_values(cells: Sequence[Cell], notation: Notation) -> Array:
    """NaN for the cells that need a closer look."""
    unknown = np.full(len(cells), np.nan)
    if notation.is_angle and notation.angle_format is not AngleFormat.AS_WRITTEN:
        return unknown
    texts: Sequence[str] = cells  # type: ignore[assignment]
    try:
        text = "\n".join(texts)
    except TypeError:
        return np.array([np.nan if isinstance(cell, str) else cell for cell in cells], float)
    if not text.isascii() or text.encode().translate(None, _NUMERALS):
        return unknown
    if notation.is_angle and _NMEA.search("\n" + text):
        return unknown
    mark = "," if "," in text else "."
    numerals = text.replace(",", ".").split("\n") if mark == "," else texts
    if len(numerals) != len(cells) or max(map(len, numerals), default=0) > MAX_LENGTH:
        return unknown
    try:
        values = np.fromiter(map(float, numerals), float, len(cells))
    except ValueError:
        values = np.array([_number(numeral) for numeral in numerals])
    is_settled = notation.decimal_mark == mark and not (mark == "," and "." in text)
    if not notation.is_angle and not is_settled:
        for row in np.flatnonzero(np.abs(np.nan_to_num(values)) < 1000).tolist():
            if _THOUSANDS_OR_DECIMALS.fullmatch(texts[row]):
                values[row] = np.nan
    return values


def _number(numeral: str) -> float:
    try:
        return float(numeral)
    except ValueError:
        return np.nan


def could_be_packed(angles: Array) -> Mask:
    """Whether the digits after the point could be minutes and seconds.

    >>> could_be_packed(np.array([10.3015, 10.3075, 10.6])).tolist()
    [True, False, False]
    """
    digits = np.round(np.abs(angles) % 1 * 1e10)
    return (digits < 60e8) & (digits % 1e8 < 60e6)
