"""A look at the dates in a shapefile's table, much faster than GDAL reads its rows."""

from __future__ import annotations

import struct
from pathlib import Path
from typing import BinaryIO

import numpy as np
from qgis.PyQt.QtCore import QDate

from ..ogr_table import OgrTable

_NULLS = {b"", b"00000000", b"        "}
_READ_BYTES = 4_000_000


def has_real_dates(file: OgrTable) -> bool:
    """Whether each date is NULL or in the calendar. False if the table cannot be read so."""
    tables = (
        path for path in map(Path, file.dataset.GetFileList()) if path.suffix.lower() == ".dbf"
    )
    try:
        with next(tables).open("rb") as table:
            texts = _dates(table) - _NULLS
    except (OSError, StopIteration, ValueError, struct.error):
        return False
    return all(QDate.fromString(text.decode("latin-1"), "yyyyMMdd").isValid() for text in texts)


def _dates(table: BinaryIO) -> set[bytes]:
    header_size, row_size = struct.unpack("<8xHH20x", table.read(32))
    header = table.read(header_size - 32)
    # Each field has 32 bytes there. A row begins with the mark for deletion.
    starts, place = [], 1
    for kind, width in zip(header[11::32], header[16::32]):
        starts += [place] * (kind == ord("D"))
        place += width
    if place != row_size:
        raise ValueError("the fields do not fill a row")
    found: set[bytes] = set()
    while len(rows := table.read(_READ_BYTES // row_size * row_size)) >= row_size:
        count = (len(rows) // row_size,)
        for start in starts:
            column: np.ndarray = np.ndarray(count, "S8", rows, start, (row_size,))
            found.update(column.tolist())
    return found
