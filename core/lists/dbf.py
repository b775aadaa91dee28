"""The raw bytes of a shapefile's table, where GDAL would take much longer."""

from __future__ import annotations

import os
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import numpy as np

_READ_BYTES = 4_000_000


def cells(table: BinaryIO, kind: str, width: int) -> Iterator[tuple[bytes, np.ndarray]]:
    """Each field of this type and width: its name, and its bytes for one stretch of rows."""
    header_size, row_size = struct.unpack("<8xHH20x", table.read(32))
    header = table.read(header_size - 32)
    # Each field has 32 bytes there. A row begins with the mark for deletion.
    fields, place = [], 1
    for number, (its_kind, its_width) in enumerate(zip(header[11::32], header[16::32])):
        if (chr(its_kind), its_width) == (kind, width):
            fields.append((header[32 * number :][:11].partition(b"\0")[0], place))
        place += its_width
    if place != row_size:
        raise ValueError("the fields do not fill a row")
    while fields and len(rows := table.read(_READ_BYTES // row_size * row_size)) >= row_size:
        shape = len(rows) // row_size, width
        for name, start in fields:
            yield name, np.ndarray(shape, np.uint8, rows, start, (row_size, 1))


def mark_end(path: Path) -> None:
    """Add dBASE's end mark, unless the table has one or was cut short."""
    with path.open("r+b") as table:
        rows, header_size, row_size = struct.unpack("<4xIHH", table.read(12).ljust(12, b"\0"))
        if table.seek(0, os.SEEK_END) == header_size + rows * row_size:
            table.write(b"\x1a")
