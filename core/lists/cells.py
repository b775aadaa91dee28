"""What a single cell looks like."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, Union

from ..survey.notation import MAX_LENGTH, is_notation

#: A workbook has numbers; a text file has only text. An empty cell is "".
Cell = Union[str, float]

COMMENT_MARKS = ("#", "//", "%", "!", ";", "*")

_PLAIN = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?")
# Point names such as N12, dates, and numbers with the next delimiter stuck to them.
_LOOKALIKE = re.compile(r"[A-Za-z]+\d{1,4}|\d{4}-\d\d-\d\d|.*,|,.*")
_START = re.compile(r"\D*(\d*)([.,°:' ]\s*\d)?")


class Row(NamedTuple):
    """`line` counts from 1, as an editor or a spreadsheet shows it."""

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


def is_word(cell: Cell) -> bool:
    return isinstance(cell, str) and any(map(str.isalpha, cell)) and not is_value(cell)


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
