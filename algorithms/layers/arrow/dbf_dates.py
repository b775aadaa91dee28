"""A look at the dates in a shapefile's table."""

from __future__ import annotations

import struct
from pathlib import Path
from typing import BinaryIO

from qgis.PyQt.QtCore import QDate

from ....core.lists.dbf import cells
from ..ogr_table import OgrTable

_NULLS = {b"", b"00000000", b"        "}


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
    found: set[bytes] = set()
    for _, column in cells(table, "D", 8):
        found.update(column.copy().view("S8").ravel().tolist())
    return found
