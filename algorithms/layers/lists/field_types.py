"""The fields of a list, and its cells as their values.

A text file's columns are text, unless its layer or a .csvt file has types for them.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from typing import Any, Callable, NamedTuple

from qgis.core import QgsField, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....core.lists.cells import Cell, is_value, text_of
from ....core.lists.headers import bare, position_of
from ....core.lists.sheets import Date, Moment, Time
from ....core.lists.store import StoredList
from ...framework import compat
from ...framework.i18n import tr
from ...framework.log import Log

_TRUTH = {
    **dict.fromkeys(("true", "t", "yes", "1"), True),
    **dict.fromkeys(("false", "f", "no", "0"), False),
}


class ListField(NamedTuple):
    """A list's field, and what makes its values of cells.

    `convert` raises `ValueError` for a cell that does not fit. Without it, cells are values.
    """

    field: QgsField
    convert: Callable[[Any], Any] | None = None

    def values(self, cells: Sequence[Cell]) -> list[Any]:
        convert = self.convert
        return [*cells] if convert is None else [None if c == "" else convert(c) for c in cells]


def _whole(bits: int) -> Callable[[Cell], int]:
    def convert(cell: Cell) -> int:
        if not -(2**bits) <= (value := int(cell)) < 2**bits:
            raise ValueError(cell)
        return value

    return convert


def _real(cell: Cell) -> float:
    value = float(cell.replace(",", ".") if isinstance(cell, str) else cell)
    if not math.isfinite(value):
        raise ValueError(cell)
    return value


def _truth(cell: Cell) -> bool:
    if (value := _TRUTH.get(str(cell).lower())) is None:
        raise ValueError(cell)
    return value


def _iso(kind: Any) -> Callable[[Cell], Any]:
    def convert(cell: Cell) -> Any:
        text = str(cell).replace("/", "-").replace(" ", "T")
        value = kind.fromString(re.sub(r"^(?=\d:)", "0", text), Qt.DateFormat.ISODate)
        if not value.isValid():
            raise ValueError(cell)
        return value

    return convert


_CONVERSIONS = {
    compat.INTEGER_FIELD: _whole(31),
    compat.LONG_FIELD: _whole(63),
    compat.DOUBLE_FIELD: _real,
    compat.BOOLEAN_FIELD: _truth,
    compat.DATE_FIELD: _iso(QDate),
    compat.TIME_FIELD: _iso(QTime),
    compat.DATE_TIME_FIELD: _iso(QDateTime),
}
_NUMBERS = (compat.INTEGER_FIELD, compat.LONG_FIELD, compat.DOUBLE_FIELD)
# The first that holds all the kinds of a workbook's cells.
_BY_KINDS = (
    ({int}, compat.INTEGER_FIELD),
    ({int, float}, compat.DOUBLE_FIELD),
    ({bool}, compat.BOOLEAN_FIELD),
    ({Date}, compat.DATE_FIELD),
    ({Time}, compat.TIME_FIELD),
    ({Date, Moment}, compat.DATE_TIME_FIELD),
)


def shown(cell: Cell) -> str:
    return str(cell).upper() if isinstance(cell, bool) else text_of(cell)


def _as_text(name: str) -> ListField:
    return ListField(QgsField(name, compat.TEXT_FIELD), shown)


def _typed(field: QgsField) -> ListField:
    convert = _CONVERSIONS.get(field.type())
    return ListField(QgsField(field), convert) if convert else _as_text(field.name())


def _keeps_spelling(cell: Cell, value: Any) -> bool:
    return str(cell).replace(",", ".") in (text_of(value), repr(value))


def _misfit(stored: StoredList, index: int, column: ListField, spelling: bool) -> Cell | None:
    """The first cell that the column's type cannot hold, or would spell otherwise."""
    for block in stored.blocks():
        for cell in set(block.columns[index]) - {""}:
            try:
                value = column.values([cell])[0]
            except ValueError:
                return cell
            if spelling and not _keeps_spelling(cell, value):
                return cell
    return None


def workbook_columns(stored: StoredList, names: Sequence[str]) -> list[ListField]:
    columns = []
    for index, name in enumerate(names):
        kinds = stored.kinds.get(index) or {str}
        kind = next((kind for held, kind in _BY_KINDS if kinds <= held), compat.TEXT_FIELD)
        column = _typed(QgsField(name, kind))
        if kind not in (compat.TEXT_FIELD, compat.DOUBLE_FIELD) and _misfit(
            stored, index, column, False
        ):
            column = _typed(
                QgsField(name, compat.LONG_FIELD if kinds == {int} else compat.TEXT_FIELD)
            )
        columns.append(column)
    return columns


def text_columns(names: Sequence[str]) -> list[ListField]:
    return [ListField(QgsField(name, compat.TEXT_FIELD)) for name in names]


def has_our_columns(fields: QgsFields, names: Sequence[str], stored: StoredList) -> bool:
    """Whether QGIS has found the same header and columns, so that its types are of use."""

    def is_same(theirs: str, ours: str) -> bool:
        if position_of(theirs) is not None:
            return position_of(ours) is not None or is_value(ours)
        return bare(theirs).startswith(bare(ours)) or bare(ours).startswith(bare(theirs))

    is_wide_enough = fields.count() > max(stored.layout.core, default=0)
    return is_wide_enough and all(map(is_same, fields.names(), names))


def layer_columns(
    stored: StoredList,
    names: dict[int, str],
    fields: QgsFields,
    measured: Collection[object],
    log: Log,
) -> list[ListField]:
    """Those of the file's layer. A number that is not `measured` may be a name, such as 0012."""
    columns = []
    for index, (place, name) in enumerate(names.items()):
        column = _typed(fields.at(index)) if index < fields.count() else _as_text(name)
        if column.convert is not shown:
            is_name = column.field.type() in _NUMBERS and index not in measured
            if (cell := _misfit(stored, place, column, is_name)) is not None:
                column = _as_text(column.field.name())
                log.info(
                    tr("The field '{name}' stays text, to keep the spelling of '{cell}'.").format(
                        name=column.field.name(), cell=str(cell)[:30]
                    )
                )
        columns.append(column)
    # QGIS drops the empty column behind a delimiter that ends each line.
    while len(columns) > fields.count() and not any(
        any(block.columns[[*names][len(columns) - 1]]) for block in stored.blocks()
    ):
        columns.pop()
    return columns
