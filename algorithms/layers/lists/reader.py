"""A text file or a workbook as an input. We read it ourselves, since QGIS and GDAL would guess."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable, Optional

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsVectorLayer,
)

from ....core.lists.cells import Cell, text_of
from ....core.lists.headers import bare, is_measure, position_of
from ....core.lists.layout import Hints
from ....core.lists.store import Block, StoredList
from ....core.survey.notation import Coordinate, Notation, NotationError
from ...framework import compat
from ...framework.i18n import tr
from ...framework.log import Log
from ..batch import Column, FeatureBatch
from ..reader import LayerReader, Reader
from ..snapshots import LayerSnapshot, open_file
from ..transaction import Transaction
from . import field_types, messages
from .field_types import ListField
from .files import ListFile

#: Of the progress bar.
_READING_SHARE = 0.1
#: Makes the geometry that a layer gives a row, from all its cells.
_Shape = Optional[Callable[["Sequence[Cell]"], QgsGeometry]]


def open_list(file: ListFile, hints: Hints, transaction: Transaction) -> Reader:
    """Reads the file, and says in the log how. Its rows wait on disk until the transaction ends."""
    log = transaction.log

    def progress(share: float) -> None:
        log.check_canceled()
        log.progress(_READING_SHARE * share)

    stored = file.read(hints, progress)
    transaction.cleanup.callback(stored.close)
    if file.is_altered:
        return _AlteredListReader(file.layer, stored, log)
    if not stored.layout.width:
        raise QgsProcessingException(
            tr("$INPUT: '{name}' is empty. Export the list again.").format(name=file.path.name)
        )
    messages.describe(log, stored, file.path.name)
    is_declared = any(file.path.with_suffix(side).is_file() for side in (".csvt", ".prj"))
    is_csv = file.path.suffix.lower() == ".csv"
    if file.layer is None and is_csv and (is_declared or "WKT" in stored.names):
        layer = open_file(str(file.path), transaction.context, file.path.stem)
        file = file._replace(layer=LayerSnapshot(layer))
    return ListReader(file, stored, hints, log)


class ListReader(Reader):
    """The rows of a list. Its layer, if it has one, gives it a name, a CRS and types."""

    def __init__(self, file: ListFile, stored: StoredList, hints: Hints, log: Log) -> None:
        self.stored, layer = stored, file.layer
        #: The decimal mark with which the layer's own settings make numbers of a column.
        self.layer_mark = file.options.get("decimalPoint", ".")
        self._layer_names = layer.fields.names() if layer else []
        self._columns = _fields_by_place(file, stored, hints, log)
        self._shape = _shape(file, stored.names)
        fields = QgsFields()
        for column in self._columns.values():
            fields.append(column.field)
        super().__init__(
            layer.name if layer else file.path.stem,
            fields,
            layer.wkb_type if self._shape else compat.WkbType.NoGeometry,
            layer.crs if layer else QgsCoordinateReferenceSystem(),
            log,
        )

    def batches(self, with_progress: bool = True) -> Iterator[FeatureBatch]:
        done = 0
        for block in self.stored.blocks():
            self._log.check_canceled()
            yield self._batch(block, done + 1)
            done += len(block.lines)
            if with_progress:
                self._log.progress(_READING_SHARE + (1 - _READING_SHARE) * done / self.stored.count)

    def _batch(self, block: Block, first_id: int) -> FeatureBatch:
        text = tr("Line {number}") if self.stored.encoding else tr("Row {number}")
        return FeatureBatch(
            range(first_id, first_id + len(block.lines)),
            _Geometries(block, self._shape),
            [
                _CellColumn(block, place, column, bool in self.stored.kinds.get(place, ()))
                for place, column in self._columns.items()
            ],
            line_of=lambda row: text.format(number=block.lines[row]),
            faults={row: messages.fault(*fault) for row, fault in block.faults.items()},
        )

    def find_alias(self, name: str) -> int | None:
        """The field that QGIS, or a column's number, calls so.

        QGIS may have taken the first row for a header, or a header for the first row.
        """
        stored, places = self.stored, [*self._columns]
        first = [text_of(cell) for cell in stored.first_row]
        theirs = self._layer_names if len(self._layer_names) == len(places) else ()
        others = [
            stored.names,
            *[theirs, first] * (not stored.layout.header and not stored.titles.count),
        ]
        found = [*(find_name(name, names) for names in others), position_of(name)]
        return next((places.index(place) for place in found if place in places), None)


class _CellColumn(Column):
    """The cells in one `place` of a block's rows. They become values only when they are written."""

    def __init__(self, block: Block, place: int, field: ListField, has_booleans: bool) -> None:
        self._block, self._place, self._field, self._has_booleans = (
            block,
            place,
            field,
            has_booleans,
        )

    def cells(self) -> Sequence[Cell]:
        cells = self._block.columns[self._place]
        if self._has_booleans:
            return [field_types.shown(cell) if isinstance(cell, bool) else cell for cell in cells]
        return cells

    def tolist(self) -> list[Any]:
        values = self._field.values(self._block.columns[self._place])
        # As in GDAL, a cell that is missing is NULL, and an empty one is an empty text.
        for row, count in self._block.short:
            if self._place >= count:
                values[row] = None
        return values


class _Geometries(Sequence):
    """The WKB of a block's rows, made only for those that fail or that an expression asks for."""

    def __init__(self, block: Block, shape: _Shape) -> None:
        self._block, self._shape = block, shape

    def __len__(self) -> int:
        return len(self._block.lines)

    def __getitem__(self, row: Any) -> Any:
        row = range(len(self))[row]
        if self._shape is None:
            return b""
        return self._shape([cells[row] for cells in self._block.columns]).asWkb().data()


class _AlteredListReader(LayerReader):
    """A list's layer that is filtered or edited, so that only QGIS can read it.

    Our own reading of the file shows where QGIS goes wrong.
    """

    def __init__(self, layer: LayerSnapshot, stored: StoredList, log: Log) -> None:
        super().__init__(layer, log)
        count = layer.stored_count
        if layer.address.subset:
            whole = QgsVectorLayer(layer.address.source, "", layer.address.provider)
            whole.setSubsetString("")
            count = whole.dataProvider().featureCount()
        cause = tr("$INPUT is filtered or edited, or only a part of it is used, so QGIS reads it.")
        remedy = tr("Convert the whole file, and filter the result.")
        if 0 <= count < stored.count:
            text = tr("It has found only {read} of the file's {count} rows.")
            raise QgsProcessingException(
                f"{cause} {text.format(read=count, count=stored.count)} {remedy}"
            )
        log.info(cause)
        self._faults = {
            _key([cells[row] for cells in block.columns]): fault
            for block in stored.blocks()
            for row, fault in block.faults.items()
        }
        if stored.encoding is None or stored.encoding.is_guess or self._faults:
            text = tr("It may misread letters, numbers that stand among texts, and durations.")
            log.warn(f"{cause} {text} {remedy}")

    def batches(self, with_progress: bool = True) -> Iterator[FeatureBatch]:
        width = len(next(iter(self._faults), ())) + 1
        for batch in super().batches(with_progress):
            if self._faults:
                columns = (column.cells() for column in batch.columns[:width])
                found = (self._faults.get(_key(cells)) for cells in zip(*columns))
                batch.faults = {row: messages.fault(*one) for row, one in enumerate(found) if one}
            yield batch


def _key(cells: Sequence[Cell]) -> tuple[str, ...]:
    return tuple(text_of(cell).strip() for cell in cells[:-1])


def find_name(name: str, names: Sequence[str]) -> int | None:
    """Spaces and letter case count only where two names differ in nothing else."""
    if name in names:
        return names.index(name)
    alike = [index for index, other in enumerate(names) if bare(other) == bare(name)]
    return alike[0] if len(alike) == 1 else None


def _fields_by_place(
    file: ListFile, stored: StoredList, hints: Hints, log: Log
) -> dict[int, ListField]:
    # A delimited-text layer has no field for the column that its geometry is written in.
    hidden = find_name(file.options.get("wktField", "\0"), stored.names)
    places = [place for place in range(len(stored.names)) if place != hidden]
    names, layer = [stored.names[place] for place in places], file.layer
    has_types = layer is not None and (file.options or file.path.with_suffix(".csvt").is_file())
    if stored.encoding is None:
        if stored.layout.header or any(bare(name)[5:].isdigit() for name in hints.names):
            names = [_as_gdal_names(name, stored) for name in names]
        columns = field_types.workbook_columns(stored, names)
    elif has_types and field_types.has_our_columns(layer.fields, names, stored):
        measured = range(len(names)) if layer.address.provider == "ogr" else _measured(names, hints)
        columns = field_types.layer_columns(
            stored, dict(zip(places, names)), layer.fields, measured, log
        )
    else:
        columns = field_types.text_columns(names)
    return dict(zip(places, columns))


def _as_gdal_names(name: str, stored: StoredList) -> str:
    """Scripts know a workbook's unnamed columns as Field1 and on."""
    return name if name in stored.layout.header else name.replace("field_", "Field")


def _measured(names: Sequence[str], hints: Hints) -> set[int | None]:
    """The columns that are known to hold numbers."""
    clear = [column for column, name in enumerate(names) if is_measure(name)]
    lettered = [place for place, letter in enumerate(hints.letters) if letter in "NEZ"]
    return {*clear, *lettered, *(find_name(name, names) for name in hints.names)}


def _shape(file: ListFile, names: Sequence[str]) -> _Shape:
    """The layer's own geometry, for `FAILED` and for expressions."""
    if file.layer is None or not file.layer.address.is_spatial:
        return None
    written = find_name(file.options.get("wktField", "WKT"), names)
    places = [find_name(file.options.get(f"{axis}Field", "\0"), names) for axis in "xyz"]
    if None in places[:2]:
        return None if written is None else lambda cells: QgsGeometry.fromWkt(str(cells[written]))
    notation = Notation(Coordinate.EASTING, file.options.get("decimalPoint", "."))

    def point(cells: Sequence[Cell]) -> QgsGeometry:
        try:
            values: Any = [notation.read(cells[place]) for place in places if place is not None]
            return QgsGeometry(QgsPoint(*values))
        except NotationError:
            return QgsGeometry()

    return point
