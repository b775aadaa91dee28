"""A table's column of typed numbers, and what to say when one cannot be read."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ....core.arrays import Array
from ....core.lists.cells import Cell, read_numbers
from ....core.survey.notation import AngleFormat, Notation, Problem, decimal_marks
from ...framework.i18n import tr
from .messages import excerpt
from .table import Rows, Table

_TIME_OF_DAY = re.compile(r"(?:[01]\d|2[0-3]):\d\d:\d\d")


class Column:
    """The columns `others` are asked for the decimal mark if this one shows none."""

    def __init__(
        self, table: Table, index: int, notation: Notation, others: Sequence[int] = ()
    ) -> None:
        self.table, self.index, self.notation, self._others = table, index, notation, others
        self.name = table.names[index] if index >= 0 else ""

    def cells(self, rows: Rows) -> Sequence[Cell]:
        return rows.cells(self.index)

    def read(self, rows: Rows) -> tuple[Array, dict[int, str]]:
        """The numbers, and the reason for each row that has NaN."""
        cells = self.cells(rows)
        numbers, problems = read_numbers(cells, self.notation)
        if Problem.AMBIGUOUS_MARK in problems.values() and self._mark:
            self.notation = replace(self.notation, decimal_mark=self._mark)
            numbers, problems = read_numbers(cells, self.notation)
        texts = {problem: _explanation(problem, self.notation) for problem in {*problems.values()}}
        reasons = {row: texts[problem] for row, problem in problems.items()}
        if self.table.drops_days and self._has_only_times:
            for row in (row for row, cell in enumerate(cells) if _TIME_OF_DAY.fullmatch(str(cell))):
                numbers[row] = float("nan")
                reasons[row] = tr(
                    "{field}: '{text}' may have lost whole days, which GDAL drops from a duration "
                    "in an XLS file. Save the workbook as XLSX."
                )
        name = excerpt(self.name, 30)
        return numbers, {
            row: text.format(field=name, text=excerpt(cells[row], 30))
            for row, text in reasons.items()
        }

    def _texts(self, index: int) -> Iterator[str]:
        for rows in self.table.batches(with_progress=False):
            cells = self.cells(rows) if index == self.index else rows.cells(index)
            # Of the digits only a zero matters, and without the others few texts differ.
            texts = "\0".join(cell for cell in cells if isinstance(cell, str))
            yield from set(texts.translate(_ONES).split("\0"))

    @cached_property
    def _has_only_times(self) -> bool:
        """An angle of 24° or more with colons shows that such cells are texts."""
        return not any(
            re.fullmatch(r"\d+:\d\d:\d\d", str(cell)) and not _TIME_OF_DAY.fullmatch(str(cell))
            for rows in self.table.batches(with_progress=False)
            for index in (self.index, *self._others)
            for cell in rows.cells(index)
        )

    @cached_property
    def _mark(self) -> str | None:
        log = self.table.run.log
        shown = (decimal_marks(self._texts(index)) for index in (self.index, *self._others))
        marks = next(filter(None, shown), set())
        if len(marks) == 1:
            text = tr("{field}: the decimal mark is '{mark}', as other values show.")
            log.info(text.format(field=self.name, mark=min(marks)))
            return min(marks)
        mark = self.table.layer_mark(self.index) if self.index >= 0 and not marks else None
        if mark:
            text = tr(
                "{field}: '{mark}' is taken for the decimal mark, as in the layer. If it groups "
                "thousands, set DECIMAL_MARK."
            )
            log.warn(text.format(field=self.name, mark=mark))
        return mark


_ONES = str.maketrans("23456789", "1" * 8)


def _explanation(problem: Problem, notation: Notation) -> str:
    if problem is Problem.UNREADABLE and notation.is_angle:
        return tr("{field}: '{text}' is no angle. Write it like 10.5, 10,5 or 10°30'15\" E.")
    if problem is Problem.OUT_OF_RANGE and notation.is_angle:
        return tr(
            "{field}: '{text}' is out of range for degrees. Check that the columns are not "
            "swapped. For grid coordinates set INVERSE or SOURCE_CRS, for NMEA set ANGLE_FORMAT."
        )
    if problem is Problem.SIXTY and notation.angle_format is not AngleFormat.AS_WRITTEN:
        return tr("{field}: '{text}' has 60 or more minutes or seconds. Check ANGLE_FORMAT.")
    return {
        Problem.EMPTY: tr("{field} is empty. Fill it in, or delete the row."),
        Problem.GARBLED: tr(
            "{field}: '{text}' was read with the wrong encoding. Give the file itself as INPUT, "
            "and set ENCODING."
        ),
        Problem.AMBIGUOUS_MARK: tr(
            "{field}: '{text}' is ambiguous: its mark may be the decimal mark or group thousands, "
            "and the column does not settle that. Set DECIMAL_MARK."
        ),
        Problem.AMBIGUOUS_O: tr(
            "{field}: '{text}' is ambiguous: O is east in German and west in French. Set LETTER_O."
        ),
        Problem.OTHER_AXIS: tr(
            "{field}: '{text}' has the letter of the other axis. Swap the values, or EAST_FIELD "
            "and NORTH_FIELD."
        ),
        Problem.TWO_SIGNS: tr("{field}: '{text}' has both a sign and a letter. Keep one of them."),
        Problem.SIXTY: tr("{field}: '{text}' has 60 or more minutes or seconds. Correct it."),
        Problem.ANGLE_FOR_LENGTH: tr(
            "{field}: '{text}' is an angle, but grid coordinates are expected. Check INVERSE and "
            "SOURCE_CRS."
        ),
        Problem.OTHER_UNIT: tr(
            "{field}: '{text}' is not in the unit of its CRS. Convert it, or choose another CRS."
        ),
    }.get(problem) or tr("{field}: '{text}' is no number. Write it like 500123.45 or 500 123,45.")
