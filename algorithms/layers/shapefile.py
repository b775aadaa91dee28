"""What a shapefile's own bytes show, and GDAL does not tell."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator
from pathlib import Path

from qgis.PyQt.QtCore import QDate

from ...core.lists import dbf
from ..framework.i18n import tr

_TEXT_BYTES = 254
_NULL_DATES = {b"", b"00000000", b"        "}


def is_whole(path: Path) -> bool:
    """Whether each of its files is as long as its header states."""
    for suffix in (".shp", ".shx", ".dbf"):
        file = next(filter(Path.exists, map(path.with_suffix, (suffix, suffix.upper()))), None)
        if file is None:
            return False
        with file.open("rb") as data:
            header = data.read(28).ljust(28, b"\0")
        # A .shp or .shx file counts its length in words of two bytes.
        stated = (
            dbf.stated_length(header)
            if suffix == ".dbf"
            else 2 * int.from_bytes(header[24:], "big")
        )
        if not 0 < stated <= file.stat().st_size:
            return False
    return True


def mark_end(path: Path) -> None:
    dbf.mark_end(path.with_suffix(".dbf"))


def losses(path: Path, name: str) -> Iterator[str]:
    """Warnings of texts and numbers that were cut off. `name` is what users call the file."""
    with path.with_suffix(".dbf").open("rb") as table:
        # GDAL cuts a long text after a whole character, which takes up to 4 bytes.
        texts = dbf.cells(table, "C", _TEXT_BYTES)
        full = {field for field, column in texts if (column[:, -4:] > ord(" ")).any()}
        table.seek(0)
        cut = dbf.cut_numbers(table)
    if full:
        yield tr(
            "A shapefile cuts texts off after {limit} bytes, and some in '{path}' reach that "
            "limit. Check these fields, or save as GeoPackage: {fields}"
        ).format(limit=_TEXT_BYTES, path=name, fields=_listed(full))
    if cut:
        yield tr(
            "Some numbers are too long for their fields, so '{path}' holds only their first "
            "digits, which makes them wrong. Widen these fields, or save as GeoPackage: "
            "{fields}"
        ).format(path=name, fields=_listed(cut))


def _listed(names: set[bytes]) -> str:
    return ", ".join(sorted(name.decode("utf-8", "replace") for name in names))


def has_real_dates(files: Iterable[str]) -> bool:
    """Whether each date is NULL or in the calendar. False if the table cannot be read so."""
    tables = (path for path in map(Path, files) if path.suffix.lower() == ".dbf")
    texts: set[bytes] = set()
    try:
        with next(tables).open("rb") as table:
            for _, column in dbf.cells(table, "D", 8):
                texts.update(column.copy().view("S8").ravel().tolist())
    except (OSError, StopIteration, ValueError, struct.error):
        return False
    dates = (QDate.fromString(text.decode("latin-1"), "yyyyMMdd") for text in texts - _NULL_DATES)
    return all(date.isValid() for date in dates)
