"""Columns in the memory layout of Arrow's C data interface, seen through numpy.

GDAL's Python bindings offer that layout only to pyarrow, which QGIS lacks. So this module, and no
other, uses ctypes and the bindings' private `_getPtr`. `obstacle_in_gdal` tries both out, and where
they fail every run goes through QGIS's features.
"""

from __future__ import annotations

import ctypes
import struct
from collections.abc import Sequence
from contextlib import suppress
from ctypes import POINTER, c_char_p, c_int64, c_void_p
from functools import lru_cache
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime

from ....core.arrays import Array, Indices, Mask
from ....core.geometry.batch import PADDING, Packed
from ...framework.i18n import tr
from ..batch import Column
from ..gdal_calls import GDAL_VERSION, MEMORY_DRIVER, quiet_gdal

# Arrow's codes for types.
NUMBERS = {b"s": "i2", b"i": "i4", b"l": "i8", b"f": "f4", b"g": "f8"}
BOOLEAN, TEXT, BINARY, STRUCTURE = b"b", b"u", b"z", b"+s"
# Days and milliseconds since 1970. The second code goes on with a time zone.
DATE, TIMESTAMP = b"tdD", b"tsm"
_STORED = {**NUMBERS, DATE: "i4", TIMESTAMP: "i8"}
_NULLABLE = 2
# The first releases of 3.8 are left out, since the interface was new then.
_OLDEST_GDAL = 3_08_04_00
# No field can have this name.
GEOMETRY = "\x01geometry"


class _CSchema(ctypes.Structure):
    """The structure ArrowSchema of Arrow's specification."""

    _fields_ = (
        ("format", c_char_p),
        ("name", c_char_p),
        ("metadata", c_void_p),
        ("flags", c_int64),
        ("n_children", c_int64),
        ("children", POINTER(c_void_p)),
        ("dictionary", c_void_p),
        ("release", c_void_p),
        ("private_data", c_void_p),
    )


class _CArray(ctypes.Structure):
    """The structure ArrowArray of Arrow's specification."""

    _fields_ = (
        ("length", c_int64),
        ("null_count", c_int64),
        ("offset", c_int64),
        ("n_buffers", c_int64),
        ("n_children", c_int64),
        ("buffers", POINTER(c_void_p)),
        ("children", POINTER(c_void_p)),
        ("dictionary", c_void_p),
        ("release", c_void_p),
        ("private_data", c_void_p),
    )


def _children(parent: Any, kind: Any) -> list[Any]:
    """The members of one of GDAL's schemas or arrays. They live only as long as it does."""
    own = kind.from_address(parent._getPtr())
    return [kind.from_address(own.children[number]) for number in range(own.n_children)]


class ArrowColumn(Column):
    """A column with one of Arrow's codes. `owner` keeps alive the memory that `array` points to."""

    def __init__(self, code: bytes, array: _CArray, owner: Any) -> None:
        self.format, self.array, self._owner = code, array, owner

    @classmethod
    def _of(cls, code: bytes, known: Mask, *data: np.ndarray) -> ArrowColumn:
        buffers = np.packbits(known, bitorder="little"), *map(np.ascontiguousarray, data)
        addresses = (c_void_p * len(buffers))(*(buffer.ctypes.data for buffer in buffers))
        nulls = len(known) - np.count_nonzero(known)
        return cls(code, _CArray(len(known), nulls, 0, len(buffers), 0, addresses), buffers)

    @classmethod
    def of_numbers(cls, code: bytes, values: np.ndarray, known: Mask) -> ArrowColumn:
        filled = values if known.all() else np.where(known, values, 0)
        return cls._of(code, known, filled.astype(NUMBERS[code], copy=False))

    @classmethod
    def of_texts(cls, texts: Sequence[str | None]) -> ArrowColumn:
        packed = Packed.of([(text or "").encode(errors="replace") for text in texts])
        known = np.array([text is not None for text in texts], bool)
        return cls._of(TEXT, known, packed.bounds.astype(np.int32), packed.buffer)

    @classmethod
    def of_geometries(cls, geometries: Packed) -> ArrowColumn:
        known = np.diff(geometries.bounds) > 0
        return cls._of(BINARY, known, geometries.bounds.astype(np.int32), geometries.buffer)

    def part(self, start: int, stop: int) -> ArrowColumn:
        array = _CArray.from_buffer_copy(self.array)
        array.offset, array.length = array.offset + start, stop - start
        array.null_count = -1 if array.null_count else 0
        return ArrowColumn(self.format, array, self)

    def _buffer(self, number: int, dtype: str, start: int, stop: int) -> np.ndarray:
        if stop == start:
            return np.empty(0, dtype)
        memory: Any = ctypes.c_char * (stop * np.dtype(dtype).itemsize)
        return np.frombuffer(memory.from_address(self.array.buffers[number]), dtype)[start:]

    def _bits(self, number: int) -> Mask:
        skipped, first = divmod(self.array.offset, 8)
        last = first + self.array.length
        data = self._buffer(number, "u1", skipped, skipped + (last + 7) // 8)
        return np.unpackbits(data, bitorder="little")[first:last].view(bool)

    def known(self) -> Mask:
        """Which values are not NULL."""
        has_nulls = self.array.null_count and self.array.buffers[0]
        return self._bits(0) if has_nulls else np.ones(self.array.length, bool)

    def values(self) -> np.ndarray:
        """A copy of the numbers or booleans, with anything for NULL."""
        if self.format == BOOLEAN:
            return self._bits(1)
        start = self.array.offset
        return self._buffer(1, _STORED[self.format[:3]], start, start + self.array.length).copy()

    def numbers(self) -> Array:
        if self.format not in (*NUMBERS, BOOLEAN):
            return super().numbers()
        return np.where(self.known(), self.values().astype(float), np.nan)

    def bounds(self) -> Indices:
        """Where each text or binary value starts, and where the last one ends."""
        start = self.array.offset
        return self._buffer(1, "i4", start, start + self.array.length + 1).astype(np.intp)

    def packed(self) -> Packed:
        """A copy of the texts or binary values."""
        bounds = self.bounds()
        data = self._buffer(2, "u1", int(bounds[0]), int(bounds[-1]))
        return Packed(np.concatenate([data, np.zeros(PADDING, np.uint8)]), bounds - bounds[0])

    def tolist(self) -> list[Any]:
        values: list[Any]
        if self.format == BINARY:
            values = list(map(QByteArray, self.packed()))
        elif self.format == DATE:
            values = list(map(QDate(1970, 1, 1).addDays, self.values().tolist()))
        elif self.format.startswith(TIMESTAMP):
            start = QDateTime.fromMSecsSinceEpoch(0).toUTC()
            values = list(map(start.addMSecs, self.values().tolist()))
        elif self.format == TEXT:
            packed = self.packed()
            data = packed.buffer.tobytes()
            parts = map(slice, packed.bounds.tolist(), packed.bounds[1:].tolist())
            if data.isascii():
                values = list(map(data.decode().__getitem__, parts))
            else:
                values = [data[part].decode("utf-8", "replace") for part in parts]
        else:
            values = self.values().tolist()
        for row in np.flatnonzero(~self.known()).tolist():
            values[row] = None
        return values

    def as_valid_text(self) -> ArrowColumn:
        """With a replacement mark for bytes that are no UTF-8, as QGIS shows them."""
        if self.format == TEXT:
            packed = self.packed()
            try:
                packed.buffer.tobytes().decode()
            except UnicodeDecodeError:
                return self.of_texts(self.tolist())
            # A text that was cut off within a character must not borrow from the next one.
            if (packed.buffer[packed.bounds] >> 6 == 0b10).any():
                return self.of_texts(self.tolist())
        return self


def write_batch(table: ogr.Layer, columns: dict[str, ArrowColumn], key: str = "") -> bool:
    """Adds rows to a table, and tells whether that succeeded. `key` names the column of ids."""
    fields = [
        _CSchema(each.format, name.encode(), None, _NULLABLE) for name, each in columns.items()
    ]
    arrays = [column.array for column in columns.values()]
    pointers = [(c_void_p * len(arrays))(*map(ctypes.addressof, each)) for each in (fields, arrays)]
    no_nulls = (c_void_p * 1)()
    parents = (
        _CSchema(STRUCTURE, b"", None, 0, len(fields), pointers[0]),
        _CArray(arrays[0].length, 0, 0, 1, len(arrays), no_nulls, pointers[1]),
    )
    schema, array = ogr.ArrowSchema(), ogr.ArrowArray()
    for own, theirs in zip(parents, (schema, array)):
        ctypes.memmove(theirs._getPtr(), ctypes.addressof(own), ctypes.sizeof(own))
    options = [f"GEOMETRY_NAME={GEOMETRY}", f"FID={key or GEOMETRY * 2}"]
    return not table.WriteArrowBatch(schema, array, options)


def read_batch(schema: Any, array: Any) -> list[ArrowColumn]:
    """The columns of one of the batches that GDAL's stream gives, without copying them."""
    pairs = zip(_children(schema, _CSchema), _children(array, _CArray))
    return [ArrowColumn(field.format, values, array) for field, values in pairs]


def obstacle_in_gdal() -> str:
    """Why columns cannot be used with this GDAL, or an empty text."""
    if GDAL_VERSION < _OLDEST_GDAL:
        return tr("GDAL is older than 3.8.4")
    return "" if _survives_round_trip() else tr("this GDAL does not hand over its columns")


@lru_cache(maxsize=None)
def _survives_round_trip() -> bool:
    """Whether a number, a text, NULL and a geometry go into a table and come back as they were."""
    numbers, texts = np.array([1.5, np.nan]), ["Süd", None]
    points = [struct.pack("<BI2d", 1, 1, 3, 4), b""]
    columns = {
        "number": ArrowColumn.of_numbers(b"g", numbers, np.isfinite(numbers)),
        "text": ArrowColumn.of_texts(texts),
        GEOMETRY: ArrowColumn.of_geometries(Packed.of(points)),
    }
    with quiet_gdal(), suppress(AttributeError, TypeError, ValueError, ctypes.ArgumentError):
        dataset = gdal.GetDriverByName(MEMORY_DRIVER).Create("", 0, 0, 0, gdal.GDT_Unknown)
        table = dataset.CreateLayer("trial", None, ogr.wkbPoint)
        table.CreateField(ogr.FieldDefn("number", ogr.OFTReal))
        table.CreateField(ogr.FieldDefn("text", ogr.OFTString))
        write_batch(table, columns)
        stream = table.GetArrowStream()
        try:
            schema = stream.GetSchema()
            _, number, text, shapes = read_batch(schema, stream.GetNextRecordBatch())
            return (number.tolist(), text.tolist(), [*shapes.packed()]) == (
                [1.5, None],
                texts,
                points,
            )
        finally:
            # A stream that outlives its table would crash GDAL.
            stream = None
    return False
