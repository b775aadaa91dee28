"""A file that we have read ourselves, as a table and as a source of features."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, Callable, Optional

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ....core.lists.cells import Cell, text_of
from ....core.lists.headers import position_of
from ....core.lists.store import Block, StoredList
from ...framework import compat
from ...framework.i18n import tr
from ...framework.run import Run
from ..source import Source
from . import messages
from .field_types import TypedColumn, shown
from .table import Rows, Table, find_name

#: Makes the geometry that a layer gives a row, from all its cells.
Shape = Optional[Callable[["Sequence[Cell]"], QgsGeometry]]


class ListSource(Source):
    """`columns` has the fields by their places in the file. `layer` gives a CRS and a name."""

    def __init__(
        self,
        run: Run,
        stored: StoredList,
        columns: dict[int, TypedColumn],
        name: str,
        layer: QgsVectorLayer | None,
        shape: Shape,
    ) -> None:
        self.stored, self.columns, self.shape = stored, columns, shape
        # Expressions want a source, for its fields.
        self._empty = QgsVectorLayer("None", name, "memory")
        super().__init__(QgsProcessingFeatureSource(self._empty, run.context), None, run.log)
        self.fields = QgsFields()
        for column in columns.values():
            self.fields.append(column.field)
        self.crs = layer.crs() if layer is not None else QgsCoordinateReferenceSystem()
        self.wkb_type = layer.wkbType() if shape else compat.WkbType.NoGeometry

    def rows(self, with_progress: bool) -> Iterator[ListRows]:
        done = 0
        for block in self.stored.blocks():
            self._log.check_canceled()
            yield ListRows(self, block, done + 1)
            done += len(block.lines)
            if with_progress:
                self._log.progress(READING_SHARE + (1 - READING_SHARE) * done / self.stored.count)

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        for rows in self.rows(request is None):
            yield from rows.features()


#: Of the progress bar.
READING_SHARE = 0.1


class ListRows(Rows):
    def __init__(self, source: ListSource, block: Block, first_id: int) -> None:
        super().__init__()
        self._source, self._block, self._first_id = source, block, first_id
        self._places = [*source.columns]
        self.faults = {row: messages.fault(*fault) for row, fault in block.faults.items()}

    def __len__(self) -> int:
        return len(self._block.lines)

    def cells(self, column: int) -> Sequence[Cell]:
        place = self._places[column]
        cells = self._block.columns[place]
        if bool in self._source.stored.kinds.get(place, ()):
            return [shown(cell) if isinstance(cell, bool) else cell for cell in cells]
        return cells

    @cached_property
    def values(self) -> list[list[Any]]:
        """Those of each field, with None for NULL."""
        columns = self._source.columns.items()
        table = [column.values(self._block.columns[place]) for place, column in columns]
        # As in GDAL, a cell that is missing is NULL, and an empty one is an empty text.
        for row, count in self._block.short:
            for place, values in zip(self._places, table):
                if place >= count:
                    values[row] = None
        return table

    def feature(self, row: int) -> QgsFeature:
        feature = QgsFeature(self._source.fields, self._first_id + row)
        feature.setAttributes([values[row] for values in self.values])
        if shape := self._source.shape:
            feature.setGeometry(shape([cells[row] for cells in self._block.columns]))
        return feature

    def features(self) -> Sequence[QgsFeature]:
        return [self.feature(row) for row in range(len(self))]

    def extended(self, columns: Sequence[Sequence[Any]]) -> Sequence[QgsFeature]:
        features = [*map(QgsFeature, range(self._first_id, self._first_id + len(self)))]
        for feature, values in zip(features, map(list, zip(*self.values, *columns))):
            feature.setAttributes(values)
        return features

    def place(self, row: int) -> str:
        text = tr("Line {number}") if self._source.stored.encoding else tr("Row {number}")
        return text.format(number=self._block.lines[row])

    def located(self, row: int, reason: str) -> str:
        return f"{self.place(row)}: {reason}"


class ListTable(Table):
    """`their_names` are those that QGIS shows for the file's layer, which may be wrong."""

    source: ListSource

    def __init__(
        self, run: Run, source: ListSource, their_names: Sequence[str], their_mark: str
    ) -> None:
        super().__init__(run, source)
        self._their_names, self._their_mark = their_names, their_mark
        stored = source.stored
        self.drops_days = stored.drops_days
        self.splits_numbers = stored.delimiter in (",", " ") and not stored.layout.header
        self.splits_names = stored.delimiter == " "

    def batches(self, with_progress: bool = True) -> Iterator[Rows]:
        return self.source.rows(with_progress)

    def find(self, name: str) -> int | None:
        stored, places = self.source.stored, [*self.source.columns]
        if (index := super().find(name)) is not None:
            return index
        # QGIS may have taken the first row for a header, or a header for the first row.
        first = [text_of(cell) for cell in stored.first_row]
        theirs = self._their_names if len(self._their_names) == len(self.names) else ()
        others = [
            stored.names,
            *[theirs, first] * (not stored.layout.header and not stored.titles.count),
        ]
        found = [*(find_name(name, names) for names in others), position_of(name)]
        return next((places.index(place) for place in found if place in places), None)

    def choice(self) -> str:
        remedy = tr("If the list was misread, set HEADER_ROW, DELIMITER or ENCODING.")
        return f"{super().choice()} {remedy} {messages.other_sheet(self.source.stored)}".strip()

    def layer_mark(self, column: int) -> str | None:
        is_typed = self.source.stored.encoding and self.source.fields.at(column).isNumeric()
        return self._their_mark if is_typed else None
