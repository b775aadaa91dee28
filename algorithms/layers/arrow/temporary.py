"""Batches of columns into a temporary layer, which takes nothing but features.

QGIS makes features from a file faster than Python can. So a batch goes through a FlatGeobuf file in
memory, if that keeps it exactly.
"""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFeatureSink

from ....core.geometry.batch import Packed
from ....core.geometry.wkb import Kind
from ..batch import FeatureBatch
from ..destination import Destination
from ..gdal_calls import close_dataset, quiet_gdal
from ..schema import Schema
from ..snapshots import open_file
from ..transaction import Transaction, WrittenLayer
from ..writer import SinkWriter
from .c_data import BOOLEAN, GEOMETRY, TEXT, ArrowColumn, write_batch
from .writer import as_arrow

# FlatGeobuf has no dates without a time, and drops an empty binary value.
_KEPT_EXACTLY = {
    b"s": (ogr.OFTInteger, ogr.OFSTInt16),
    b"i": (ogr.OFTInteger, ogr.OFSTNone),
    b"l": (ogr.OFTInteger64, ogr.OFSTNone),
    b"g": (ogr.OFTReal, ogr.OFSTNone),
    BOOLEAN: (ogr.OFTInteger, ogr.OFSTBoolean),
    TEXT: (ogr.OFTString, ogr.OFSTNone),
}
# GDAL's mark for a field that is not set. Read from FlatGeobuf, this integer becomes NULL.
_UNSET = -21121


class _Pending(NamedTuple):
    """A batch on its way through the file `path`. `is_written` tells whether that holds it."""

    batch: FeatureBatch
    is_written: Future[bool]
    path: str


class TemporaryWriter(SinkWriter):
    """Adds each batch when the next arrives, whose file is written on another core meanwhile.

    `types` are OGR's for the fields.
    """

    def __init__(
        self,
        destination: Destination,
        schema: Schema,
        transaction: Transaction,
        types: Sequence[int],
    ) -> None:
        self._types, self._code = types, int(schema.wkb_type)
        self._worker = ThreadPoolExecutor(1)
        self._pending: list[_Pending] = []
        super().__init__(destination, schema, transaction)

    def _add(self, batch: FeatureBatch) -> None:
        if batch.line_of:
            # A list's cells are Python's values already, and go in faster as they are.
            super()._add(batch)
            return
        path = f"/vsimem/widestrip-{uuid.uuid4().hex}.fgb"
        columns = [*map(as_arrow, batch.columns, self._types)]
        is_written = self._worker.submit(self._write, path, columns, Packed.of(batch.wkb))
        self._pending.append(_Pending(batch, is_written, path))
        if len(self._pending) > 1:
            self._add_oldest()

    def _add_oldest(self) -> None:
        batch, is_written, path = self._pending[0]
        layer = None
        if is_written.result():
            layer = open_file(f"{path}|option:VERIFY_BUFFERS=NO", self._transaction.context)
        if layer is not None and layer.featureCount() == len(batch):
            # Without the keyword, Python would take the iterator for a list and unpack it.
            self._check(
                self._sink.addFeatures(
                    iterator=layer.dataProvider().getFeatures(),
                    flags=QgsFeatureSink.Flag.FastInsert,
                )
            )
        else:
            super()._add(batch)
        del layer
        _delete(self._pending.pop(0).path)

    def _fits_a_file(self, columns: Sequence[ArrowColumn], geometries: Packed) -> bool:
        return (
            all(column.format in _KEPT_EXACTLY for column in columns)
            and not any(map(_looks_unset, columns))
            and Kind.POINT <= self._code % 1000 <= Kind.MULTI_POLYGON
            and bool(np.isin(geometries.codes(), (0, self._code)).all())
            and not geometries.may_have_empty_parts(self._code)
        )

    def _write(self, path: str, columns: Sequence[ArrowColumn], geometries: Packed) -> bool:
        if not self._fits_a_file(columns, geometries):
            return False
        named = {f"c{number}": column for number, column in enumerate(columns)}
        with quiet_gdal() as errors:
            file = gdal.GetDriverByName("FlatGeobuf").Create(path, 0, 0, 0, gdal.GDT_Unknown)
            table = file.CreateLayer("batch", None, _ogr_type(self._code), ["SPATIAL_INDEX=NO"])
            for name, column in named.items():
                kind, subtype = _KEPT_EXACTLY[column.format]
                field = ogr.FieldDefn(name, kind)
                field.SetSubType(subtype)
                table.CreateField(field)
            if not write_batch(table, {**named, GEOMETRY: ArrowColumn.of_geometries(geometries)}):
                errors.append("")
            errors += close_dataset(file)
        return not errors

    def _finish(self) -> WrittenLayer:
        if self._pending:
            self._add_oldest()
        return super()._finish()

    def abandon(self) -> None:
        super().abandon()
        self._worker.shutdown()
        while self._pending:
            _delete(self._pending.pop().path)


def _looks_unset(column: ArrowColumn) -> bool:
    return column.format in (b"s", b"i", b"l") and _UNSET in column.values().astype(np.int32)


def _delete(path: str) -> None:
    with quiet_gdal():
        gdal.Unlink(path)


def _ogr_type(code: int) -> int:
    """OGR has numbers of its own for types with Z alone."""
    return ogr.GT_SetModifier(code % 1000, code // 1000 & 1, code // 2000)
