"""What a cell looks like, and a column of cells as numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, Union

import numpy as np

from ..arrays import Array, Mask
from ..survey.notation import MAX_LENGTH, AngleFormat, Notation, NotationError, Problem, is_notation
from ..survey.zones import REFERENCE

#: A workbook has numbers; a text file has only text. An empty cell is "".
Cell = Union[str, float]

COMMENT_MARKS = ("#", "//", "%", "!", ";", "*")

_PLAIN = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?")
# Point names such as N12, dates, and numbers with the next delimiter stuck to them.
_LOOKALIKE = re.compile(r"[A-Za-z]+\d{1,4}|\d{4}-\d\d-\d\d|.*,|,.*")
_START = re.compile(r"\D*(\d*)([.,°:' ]\s*\d)?")
_NUMERALS = b"0123456789-.,\n"
_THOUSANDS_OR_DECIMALS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_NMEA = re.compile(r"\n-?0\d{3}")


class Row(NamedTuple):
    """The cells of one line of a list.

    `line` counts from 1, as an editor or a spreadsheet shows it.
    """

    line: int
    cells: Sequence[Cell]


def is_value(cell: Cell) -> bool:
    """Whether it is a number or an angle, in any notation."""
    if not isinstance(cell, str) or _PLAIN.fullmatch(cell):
        return True
    return len(cell) <= 2 * MAX_LENGTH and _is_written_value(cell)


@lru_cache(maxsize=8192)
def _is_written_value(text: str) -> bool:
    """Finding a layout asks about each cell many times."""
    return is_notation(text) and not _LOOKALIKE.fullmatch(text)


def is_reference(cell: Cell) -> bool:
    """Whether it has the form of an MGRS reference."""
    return isinstance(cell, str) and 4 < len(cell) < 30 and bool(REFERENCE.fullmatch(cell.upper()))


def holds_a_point(cells: Sequence[Cell]) -> bool:
    """Whether a row has two values, or a reference that stands for both."""
    return sum(map(is_value, cells)) > 1 or any(map(is_reference, cells))


def is_word(cell: Cell) -> bool:
    has_letters = isinstance(cell, str) and any(map(str.isalpha, cell))
    return has_letters and not is_value(cell) and not is_reference(cell)


def shape(value: Cell) -> tuple[int, bool]:
    """How many digits a value starts with, and whether more follow after a mark."""
    match = _START.match(text_of(value))
    return (len(match[1]), bool(match[2])) if match else (0, False)


def is_measured(cell: Cell) -> bool:
    """Whether it is a value, and more than a count or a year."""
    if not is_value(cell):
        return False
    digits, has_more = shape(cell)
    return has_more or digits > 4


def is_comment(cells: Sequence[Cell]) -> bool:
    return bool(cells) and isinstance(cells[0], str) and cells[0].startswith(COMMENT_MARKS)


def text_of(cell: Cell) -> str:
    """A number as a spreadsheet shows it."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def filled_width(cells: Sequence[Cell]) -> int:
    """Without the empty cells at the end."""
    width = len(cells)
    while width and cells[width - 1] == "":
        width -= 1
    return width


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
    may_be_padded = text[:2].lstrip("-")[:1] == "0" or "\n0" in text or "\n-0" in text
    if notation.is_angle and may_be_padded and _NMEA.search("\n" + text):
        return unknown
    mark = "," if "," in text else "."
    numerals = text.replace(",", ".").split("\n") if mark == "," else texts
    ends = np.flatnonzero(np.frombuffer(f"{text}\n".encode(), np.uint8) == ord("\n"))
    if len(ends) != len(cells) or np.diff(ends, prepend=-1).max() > MAX_LENGTH + 1:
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


def fit_packed_format(angles: Array) -> Mask:
    """Whether the digits after the point could be minutes and seconds.

    >>> fit_packed_format(np.array([10.3015, 10.3075, 10.6])).tolist()
    [True, False, False]
    """
    digits = np.round(np.abs(angles) % 1 * 1e10)
    return (digits < 60e8) & (digits % 1e8 < 60e6)
