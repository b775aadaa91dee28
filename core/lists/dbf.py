"""The raw bytes of a shapefile's table, where GDAL would take much longer."""

from __future__ import annotations

import os
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, Callable, NamedTuple

import numpy as np

_READ_BYTES = 4_000_000
# So many characters hold all the digits of a double, and its point.
_EXACT_WIDTH = 18


class DbfField(NamedTuple):
    """A field as the table's header describes it. `kind` is dBASE's letter for its type."""

    name: bytes
    kind: str
    width: int
    decimals: int


def _columns(
    table: BinaryIO, is_wanted: Callable[[DbfField], bool]
) -> Iterator[tuple[DbfField, np.ndarray]]:
    header_size, row_size = struct.unpack("<8xHH20x", table.read(32))
    header = table.read(header_size - 32)
    # Each field has 32 bytes there. A row begins with the mark for deletion.
    fields, place = [], 1
    for number, (kind, *size) in enumerate(zip(header[11::32], header[16::32], header[17::32])):
        field = DbfField(header[32 * number :][:11].partition(b"\0")[0], chr(kind), *size)
        if is_wanted(field):
            fields.append((field, place))
        place += field.width
    if place != row_size:
        raise ValueError("the fields do not fill a row")
    while fields and len(rows := table.read(_READ_BYTES // row_size * row_size)) >= row_size:
        for field, start in fields:
            shape = len(rows) // row_size, field.width
            yield field, np.ndarray(shape, np.uint8, rows, start, (row_size, 1))


def cells(table: BinaryIO, kind: str, width: int) -> Iterator[tuple[bytes, np.ndarray]]:
    """Each field of this type and width: its name, and its bytes for one stretch of rows."""
    for field, column in _columns(table, lambda field: (field.kind, field.width) == (kind, width)):
        yield field.name, column


def cut_numbers(table: BinaryIO) -> set[bytes]:
    """The fields with decimals in which a number has lost digits that count, at its end."""
    names = set()
    for field, column in _columns(table, lambda f: f.kind == "N" and 0 < f.decimals < f.width):
        # A number that fits has its point in a fixed place. NULL is all stars.
        cut = column[column[:, -field.decimals - 1] != ord(".")]
        cut = cut[~np.isin(cut[:, 0], list(b" *"))]
        if len(cut) and (field.width < _EXACT_WIDTH or not (cut == ord(".")).any(axis=1).all()):
            names.add(field.name)
    return names


def stated_length(header: bytes) -> int:
    """The bytes that a table has by its header, without the end mark."""
    rows, header_size, row_size = struct.unpack("<4xIHH", header[:12].ljust(12, b"\0"))
    return header_size + rows * row_size


def mark_end(path: Path) -> None:
    """Add dBASE's end mark, unless the table has one or was cut short."""
    with path.open("r+b") as table:
        if stated_length(table.read(12)) == table.seek(0, os.SEEK_END):
            table.write(b"\x1a")
