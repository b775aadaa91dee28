"""A table's columns of typed coordinates and heights, and what to say when one cannot be read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature

from ....core.arrays import Array
from ....core.survey.notation import (
    Coordinate,
    Notation,
    NotationError,
    Problem,
    settle_decimal_mark,
)
from ...framework import compat
from ...framework.i18n import tr
from ...framework.run import Run
from ...layers.source import Source
from ...pipeline.heights import Heights

_QUOTED_LENGTH = 30


@dataclass
class Column:
    """One value of each feature. `others` are asked for the decimal mark if this one shows none."""

    run: Run
    source: Source
    name: str
    value_of: Callable[[QgsFeature], Any]
    notation: Notation
    others: Sequence[Column] = ()

    def read(self, features: Sequence[QgsFeature]) -> tuple[Array, dict[int, str]]:
        """The numbers, and the reason for each row that has NaN."""
        numbers, reasons = np.full(len(features), np.nan), {}
        for row, feature in enumerate(features):
            value = _plain(self.value_of(feature))
            try:
                numbers[row] = self._number(value)
            except NotationError as error:
                reasons[row] = self._reason(value, error.problem)
        return numbers, reasons

    def texts(self) -> Iterator[str]:
        for feature in self.source.features():
            self.run.log.check_canceled()
            if isinstance(value := self.value_of(feature), str):
                yield value

    def _number(self, value: str | float) -> float:
        try:
            return self.notation.read(value)
        except NotationError as error:
            if error.problem is not Problem.AMBIGUOUS_MARK:
                raise
        return self._settled.read(value)

    @cached_property
    def _settled(self) -> Notation:
        marks = (settle_decimal_mark(column.texts()) for column in (self, *self.others))
        mark = next(filter(None, marks), None)
        if mark:
            self.run.log.info(
                tr("{field}: the decimal mark is '{mark}', as other values show.").format(
                    field=self.name, mark=mark
                )
            )
        return replace(self.notation, decimal_mark=mark)

    def _reason(self, value: str | float, problem: Problem) -> str:
        text = " ".join(str(value).split())
        text = text if len(text) <= _QUOTED_LENGTH else text[:_QUOTED_LENGTH] + "…"
        return _explanation(problem, self.notation).format(field=self.name[:30], text=text)


class TypedHeights(Heights):
    """Heights that may be text with a decimal comma, like the coordinates beside them."""

    def __init__(self, run: Run, source: Source, coordinates: Sequence[Column]) -> None:
        super().__init__(run, source)
        notation = Notation(Coordinate.EASTING, coordinates[0].notation.decimal_mark)
        # Our own `value` would make a cycle, which keeps the run's files open after its end.
        value_of = Heights(run, source).value
        self._column = Column(run, source, "HEIGHT", value_of, notation, coordinates)

    def of(self, features: Sequence[QgsFeature]) -> Array:
        return self._column.read(features)[0]


def _plain(value: Any) -> str | float:
    if compat.is_null(value):
        return ""
    if isinstance(value, (str, int, float)) and not isinstance(value, bool):
        return value
    # A date or a time is no coordinate, though its digits might read as one.
    return f"<{type(value).__name__}>"


def _explanation(problem: Problem, notation: Notation) -> str:
    if problem is Problem.UNREADABLE and notation.is_angle:
        return tr("{field}: '{text}' is no angle. Write it like 10.5, 10,5 or 10°30'15\" E.")
    if problem is Problem.OUT_OF_RANGE and notation.is_angle:
        return tr(
            "{field}: '{text}' is out of range for degrees. Check that the columns are not "
            "swapped. For grid coordinates set INVERSE or SOURCE_CRS."
        )
    return {
        Problem.EMPTY: tr("{field} is empty. Fill it in, or delete the row."),
        Problem.GARBLED: tr(
            "{field}: QGIS has read '{text}' with the wrong encoding. Load the file with 'Add "
            "Delimited Text Layer' and choose its encoding, or save it as UTF-8."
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
