"""The input of a tool that reads numbers as people type them: its columns, and their numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain

import numpy as np
from qgis.core import QgsProcessingException

from ....core.arrays import Array
from ....core.lists.cells import Cell, is_reference, read_numbers
from ....core.lists.headers import clear_columns
from ....core.survey.notation import AngleFormat, Notation, Problem, decimal_marks
from ...framework import compat
from ...framework.i18n import label_of, tr
from ...layers.batch import FeatureBatch
from ...layers.lists.messages import excerpt, other_sheet
from ...layers.lists.reader import ListReader, find_name, open_list
from ...layers.reader import Reader
from ...pipeline.heights import Heights
from ..parameters.lists import decimal_mark, read_hints
from ..run import Run

_TIME_OF_DAY = re.compile(r"(?:[01]\d|2[0-3]):\d\d:\d\d")
_ONES = str.maketrans("23456789", "1" * 8)


def open_table(run: Run, fields: Sequence[str], letters: str = "") -> Table:
    """`INPUT`, which may be a list. `fields` are the parameters that name its columns.

    They and the columns' `letters`, such as PNEZD, help to find a file's header.
    """
    file = run.list_file
    if file is None:
        return Table(run, run.reader())
    hints = read_hints(run, fields)._replace(letters=letters)
    return Table(run, open_list(file, hints, run.job.transaction))


class Table:
    """A layer or a list, with what its way of being read means for its numbers."""

    def __init__(self, run: Run, reader: Reader) -> None:
        self.run, self.reader = run, reader
        self.names: list[str] = reader.fields.names()
        self._list = reader if isinstance(reader, ListReader) else None
        stored = self._list.stored if self._list else None
        self.delimiter = stored.delimiter if stored else ""
        #: The file, if its format says which columns are which.
        self.records = stored if stored and stored.format_name else None
        #: The columns that are read as angles, in which a mark never groups thousands.
        self.angles: set[int] = set()
        #: Whether a time of day may be a duration that has lost its whole days.
        self.drops_days = bool(stored and stored.drops_days)
        #: Whether the delimiter may also stand inside an angle, and no header shows if it does.
        self.splits_numbers = self.delimiter in (",", " ") and not stored.layout.header
        #: Whether the delimiter may also stand inside a name.
        self.splits_names = self.delimiter == " "

    def column(self, parameter: str) -> int | None:
        """The column that a field parameter names, or None if it is not set."""
        name = self.run.plain(parameter) if self.run.is_set(parameter) else None
        if compat.is_null(name) or name == "":
            return None
        index = find_name(str(name), self.names)
        if index is None and self._list:
            index = self._list.find_alias(str(name))
        if index is None:
            raise QgsProcessingException(
                tr("{parameter}: there is no field '{name}'. {choice}").format(
                    parameter=label_of(parameter), name=excerpt(name), choice=self.choice()
                )
            )
        return index

    @cached_property
    def first_rows(self) -> list[Sequence[Cell]]:
        """Some cells of each column; no columns if there is no row."""
        first = next(self.reader.batches(with_progress=False), None)
        return [column.cells() for column in first.columns] if first else []

    @cached_property
    def references(self) -> int | None:
        """The column of MGRS references, if it is asked for or no other holds coordinates."""
        given = {self.column(name) for name in ("EAST_FIELD", "NORTH_FIELD")} - {None}
        is_named = all(clear_columns(self.names, angles=True)) or self.run.is_set("COLUMNS")
        found = [
            index
            for index, cells in enumerate(self.first_rows if given or not is_named else ())
            if given <= {index}
            and 2 * sum(map(is_reference, cells)) > len(cells) - list(cells).count("")
        ]
        return found[0] if len(found) == 1 else None

    @property
    def has_zones(self) -> bool:
        """Whether each row names its own UTM zone."""
        return self.column("ZONE_FIELD") is not None or self.references is not None

    def choice(self) -> str:
        """The fields, for a message."""
        names = ", ".join(f"'{excerpt(name, 40)}'" for name in self.names[:20])
        text = tr("The fields are {names}.").format(names=names + "…" * (len(self.names) > 20))
        parts = [text if self.names else tr("$INPUT has no fields.")]
        if self._list:
            parts.append(tr("If the list was misread, set $HEADER_ROW, $DELIMITER or $ENCODING."))
            parts.append(other_sheet(self._list.stored))
        return " ".join(filter(None, parts))

    def layer_mark(self, column: int) -> str | None:
        """The decimal mark with which the layer's own settings have made numbers of a column."""
        is_text = self._list and self._list.stored.encoding
        return (
            self._list.layer_mark if is_text and self.reader.fields.at(column).isNumeric() else None
        )


class NumberColumn:
    """A column of typed numbers. Those `others` are asked for the decimal mark if it shows none."""

    def __init__(
        self, table: Table, index: int, notation: Notation, others: Sequence[int] = ()
    ) -> None:
        self.table, self.index, self.notation, self._others = table, index, notation, others
        self.name = table.names[index] if index >= 0 else ""
        self._is_mark_found = False
        if table.records:
            self.notation = replace(notation, decimal_mark=".")
        if notation.is_angle:
            table.angles.add(index)

    def cells(self, rows: FeatureBatch) -> Sequence[Cell]:
        return rows.cells(self.index)

    def read(self, rows: FeatureBatch) -> tuple[Array, dict[int, str]]:
        """The numbers, and the reason for each row that has NaN."""
        cells = self.cells(rows)
        numbers, problems = read_numbers(cells, self.notation)
        if Problem.AMBIGUOUS_MARK in problems.values() and self._mark:
            self.notation = replace(self.notation, decimal_mark=self._mark)
            self._is_mark_found = True
            numbers, problems = read_numbers(cells, self.notation)
        for row in _slips(cells, numbers, self.notation) if self._is_mark_found else ():
            numbers[row], problems[row] = np.nan, Problem.OTHER_MARK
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
        for rows in self.table.reader.batches(with_progress=False):
            cells = self.cells(rows) if index == self.index else rows.cells(index)
            # Of the digits only a zero matters, and without the others few texts differ.
            texts = "\0".join(cell for cell in cells if isinstance(cell, str))
            yield from set(texts.translate(_ONES).split("\0"))

    @cached_property
    def _has_only_times(self) -> bool:
        """An angle of 24° or more with colons shows that such cells are texts."""
        return not any(
            re.fullmatch(r"\d+:\d\d:\d\d", str(cell)) and not _TIME_OF_DAY.fullmatch(str(cell))
            for rows in self.table.reader.batches(with_progress=False)
            for index in (self.index, *self._others)
            for cell in rows.cells(index)
        )

    @cached_property
    def _mark(self) -> str | None:
        log = self.table.run.log
        table, own = self.table, (self.index, *self._others)

        def shown(*columns: int) -> set[str]:
            return {m for c in columns for m in decimal_marks(self._texts(c), c in table.angles)}

        # Before the numbers stand the names, where 1.10 shows nothing.
        rest = [c for c in range(len(table.names)) if c not in own and c > min(own)]
        groups = chain(([column] for column in own), [rest])
        marks = next(filter(None, (shown(*group) for group in groups)), set())
        if not marks and table.delimiter == "," and not any("," in t for t in self._texts(own[0])):
            marks = {"."}
        if len(marks) == 1:
            text = tr("{field}: the decimal mark is '{mark}', as other values show.")
            log.info(text.format(field=self.name, mark=min(marks)))
            return min(marks)
        mark = self.table.layer_mark(self.index) if self.index >= 0 and not marks else None
        if mark:
            text = tr(
                "{field}: '{mark}' is taken for the decimal mark, as in the layer. If it groups "
                "thousands, set $DECIMAL_MARK."
            )
            log.warn(text.format(field=self.name, mark=mark))
        return mark


def _slips(cells: Sequence[Cell], numbers: Array, notation: Notation) -> list[int]:
    """The rows such as 311.995 among heights like 312,45, whose mark hardly groups thousands."""
    other = "," if notation.decimal_mark == "." else "."
    if other not in "".join(cell for cell in cells if isinstance(cell, str)):
        return []
    is_grouped = np.array(
        [other in str(c) and str(notation.decimal_mark) not in str(c) for c in cells]
    )
    rest = np.abs(numbers[~is_grouped & np.isfinite(numbers)])
    if not len(rest):
        return []
    # Read with decimals it would be 1000 times as small, and so nearer to the others.
    size = np.abs(numbers) / max(float(np.median(rest)), 1)
    return np.flatnonzero(is_grouped & (size > 1000**0.5) & (np.abs(numbers) < 1e6)).tolist()


def _explanation(problem: Problem, notation: Notation) -> str:
    if problem is Problem.UNREADABLE and notation.is_angle:
        return tr("{field}: '{text}' is no angle. Write it like 10.5, 10,5 or 10°30'15\" E.")
    if problem is Problem.OUT_OF_RANGE and notation.is_angle:
        return tr(
            "{field}: '{text}' is out of range for degrees. For grid coordinates, give their "
            "grid as $SOURCE_CRS or $CRS. For NMEA, set $ANGLE_FORMAT. Otherwise, check that "
            "the columns are not swapped."
        )
    if problem is Problem.SIXTY and notation.angle_format is not AngleFormat.AS_WRITTEN:
        return tr("{field}: '{text}' has 60 or more minutes or seconds. Check $ANGLE_FORMAT.")
    return {
        Problem.EMPTY: tr("{field} is empty. Fill it in, or delete the row."),
        Problem.GARBLED: tr(
            "{field}: '{text}' was read with the wrong encoding. Give the file itself as $INPUT, "
            "and set $ENCODING."
        ),
        Problem.AMBIGUOUS_MARK: tr(
            "{field}: '{text}' is ambiguous: its mark may be the decimal mark or group thousands, "
            "and the column does not settle that. Set $DECIMAL_MARK."
        ),
        Problem.OTHER_MARK: tr(
            "{field}: '{text}' has another decimal mark than the rest of the file. Correct it. If "
            "it groups thousands, set $DECIMAL_MARK."
        ),
        Problem.AMBIGUOUS_O: tr(
            "{field}: '{text}' is ambiguous: O is east in German and west in French. Set "
            "$LETTER_O. Or write E or W."
        ),
        Problem.OTHER_AXIS: tr(
            "{field}: '{text}' has the letter of the other axis. Swap the values, or $EAST_FIELD "
            "and $NORTH_FIELD."
        ),
        Problem.TWO_SIGNS: tr("{field}: '{text}' has both a sign and a letter. Keep one of them."),
        Problem.SIXTY: tr("{field}: '{text}' has 60 or more minutes or seconds. Correct it."),
        Problem.ANGLE_FOR_LENGTH: tr(
            "{field}: '{text}' is an angle, but grid coordinates are expected. Check $INVERSE and "
            "$SOURCE_CRS."
        ),
        Problem.OTHER_UNIT: tr(
            "{field}: '{text}' is not in the unit of its CRS. Convert it, or choose another CRS."
        ),
    }.get(problem) or tr("{field}: '{text}' is no number. Write it like 500123.45 or 500 123,45.")


class TypedHeights(NumberColumn):
    """The heights in a list, which are written like the numbers beside them.

    If neither it nor the columns `others` show a decimal mark, `usual_mark` is taken, provided
    that no height has the other one.
    """

    def __init__(
        self, heights: Heights, table: Table, others: Sequence[int], usual_mark: str | None = None
    ) -> None:
        notation = replace(heights.notation, decimal_mark=decimal_mark(table.run))
        super().__init__(table, heights.field, notation, others)
        self.heights, self.name, self._usual_mark = heights, label_of("HEIGHT"), usual_mark

    def cells(self, rows: FeatureBatch) -> Sequence[Cell]:
        return self.heights.column(rows).cells()

    def read(self, rows: FeatureBatch) -> tuple[Array, dict[int, str]]:
        """An empty cell is NaN without a reason."""
        values = super().read(rows)[0]
        lacking = np.flatnonzero(np.isnan(values)).tolist()
        cells = self.cells(rows) if lacking else ()
        reasons = {row: self.heights.unreadable(cells[row], self.notation) for row in lacking}
        return values, {row: reason for row, reason in reasons.items() if reason}

    def stated(self, rows: FeatureBatch) -> Array | None:
        """Like `Heights.stated`."""
        return self.read(rows)[0] if self.heights.needs_features else None

    @cached_property
    def _mark(self) -> str | None:
        shown = super()._mark
        if shown or not self._usual_mark:
            return shown
        other = "," if self._usual_mark == "." else "."
        return None if any(other in text for text in self._texts(self.index)) else self._usual_mark
