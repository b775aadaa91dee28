"""Batches of columns into a temporary layer, which takes nothing but features.

QGIS makes features from a file faster than Python can. So a batch goes through a FlatGeobuf file in
memory, if that keeps it exactly.
"""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFeatureSink, QgsProcessingContext

from ....core.geometry.batch import Packed
from ....core.geometry.wkb import Kind
from ...framework.fields import add_rows
from ..places import close_dataset, quiet_gdal
from ..source import open_file
from .columns import BOOLEAN, GEOMETRY, TEXT, Column, write_batch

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
    """`is_written` tells whether the file holds the batch."""

    columns: Sequence[Column]
    geometries: Packed
    is_written: Future[bool]
    path: str


class TemporaryWriter:
    """Adds each batch when the next arrives, whose file is written on another core meanwhile."""

    def __init__(self, sink: QgsFeatureSink, wkb_type: Any, context: QgsProcessingContext) -> None:
        self._sink: Any = sink
        self._code, self._context = int(wkb_type), context
        self._worker = ThreadPoolExecutor(1)
        self._pending: list[_Pending] = []

    def prepare(self, columns: Sequence[Column], geometries: Packed) -> _Pending:
        path = f"/vsimem/widestrip-{uuid.uuid4().hex}.fgb"
        is_written = self._worker.submit(self._write, path, columns, geometries)
        return _Pending(columns, geometries, is_written, path)

    def add(self, batch: _Pending) -> bool:
        self._pending.append(batch)
        return len(self._pending) == 1 or self._add_oldest()

    def _add_oldest(self) -> bool:
        columns, geometries, is_written, path = self._pending[0]
        layer = None
        if is_written.result():
            layer = open_file(f"{path}|option:VERIFY_BUFFERS=NO", self._context)
        if layer is not None and layer.featureCount() == len(geometries):
            # Without the keyword, Python would take the iterator for a list and unpack it.
            succeeded = self._sink.addFeatures(
                iterator=layer.dataProvider().getFeatures(), flags=QgsFeatureSink.Flag.FastInsert
            )
        else:
            succeeded = add_rows(self._sink, [column.tolist() for column in columns], geometries)
        del layer
        _delete(self._pending.pop(0).path)
        return succeeded

    def _fits_a_file(self, columns: Sequence[Column], geometries: Packed) -> bool:
        return (
            all(column.format in _KEPT_EXACTLY for column in columns)
            and not any(map(_looks_unset, columns))
            and Kind.POINT <= self._code % 1000 <= Kind.MULTI_POLYGON
            and bool(np.isin(geometries.codes(), (0, self._code)).all())
            and not geometries.may_have_empty_parts(self._code)
        )

    def _write(self, path: str, columns: Sequence[Column], geometries: Packed) -> bool:
        if not self._fits_a_file(columns, geometries):
            return False
        named = {f"c{number}": column.as_valid_text() for number, column in enumerate(columns)}
        with quiet_gdal() as errors:
            file = gdal.GetDriverByName("FlatGeobuf").Create(path, 0, 0, 0, gdal.GDT_Unknown)
            table = file.CreateLayer("batch", None, _ogr_type(self._code), ["SPATIAL_INDEX=NO"])
            for name, column in named.items():
                kind, subtype = _KEPT_EXACTLY[column.format]
                field = ogr.FieldDefn(name, kind)
                field.SetSubType(subtype)
                table.CreateField(field)
            if not write_batch(table, {**named, GEOMETRY: Column.of_geometries(geometries)}):
                errors.append("")
            errors += close_dataset(file)
        return not errors

    def flushBuffer(self) -> bool:
        return (not self._pending or self._add_oldest()) and self._sink.flushBuffer()

    def lastError(self) -> str:
        return self._sink.lastError()

    def close(self) -> None:
        self._worker.shutdown()
        while self._pending:
            _delete(self._pending.pop().path)


def _looks_unset(column: Column) -> bool:
    return column.format in (b"s", b"i", b"l") and _UNSET in column.values().astype(np.int32)


def _delete(path: str) -> None:
    with quiet_gdal():
        gdal.Unlink(path)


def _ogr_type(code: int) -> int:
    """OGR has numbers of its own for types with Z alone."""
    return ogr.GT_SetModifier(code % 1000, code // 1000 & 1, code // 2000)
