"""Excel's old binary workbooks, through GDAL, which gives every cell as text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal

from ....core.lists.cells import Cell, Row, text_of
from ....core.lists.errors import ListError, Refusal
from ....core.lists.layout import Hints
from ....core.lists.sheets import Date, Moment, Time, store_sheet
from ....core.lists.store import Progress, StoredList
from ..places import quiet_gdal

XLS_SIGNATURE = bytes.fromhex("d0cf11e0a1b11ae1")
_OPTIONS = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}
_CLOCK = r"(?:[01]\d|2[0-3]):\d\d:\d\d"
_KINDS = ((r"\d{4}-\d\d-\d\d", Date), (rf"\d{{4}}-\d\d-\d\d {_CLOCK}", Moment), (_CLOCK, Time))


def read_xls(
    path: Path, sheet: str | int | None, hints: Hints, progress: Progress, layout_only: bool
) -> StoredList:
    earlier = {name: gdal.GetConfigOption(name) for name in _OPTIONS}
    dataset, tables = None, {}
    try:
        for name, value in _OPTIONS.items():
            gdal.SetConfigOption(name, value)
        with quiet_gdal():
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLS"])
            layers = map(dataset.GetLayer, range(dataset.GetLayerCount())) if dataset else ()
            # The options count when the fields are first asked for.
            tables = {layer.GetName(): layer for layer in layers if layer.GetLayerDefn()}
    finally:
        for name, value in earlier.items():
            gdal.SetConfigOption(name, value)
    if not tables:
        raise ListError(Refusal.DAMAGED, detail="XLS")

    def rows(name: str) -> Iterator[Row]:
        count = tables[name].GetFeatureCount()
        for line, feature in enumerate(tables[name], 1):
            progress(line / count)
            texts = map(feature.GetFieldAsString, range(feature.GetFieldCount()))
            yield Row(line, [_typed(text.strip()) for text in texts])

    stored = store_sheet([*tables], rows, sheet, hints, layout_only)
    stored.drops_days = True
    return stored


def _typed(text: str) -> Cell:
    """A number, if the text is just how GDAL writes one."""
    if re.fullmatch(r"0|-?[1-9][0-9]{0,14}", text):
        return int(text)
    if re.fullmatch(r"-?[0-9.]+(?:e[-+][0-9]+)?", text) and text.count(".") == 1 < len(text) - 1:
        return float(text) if text_of(float(text)) == text else text
    return next((kind(text) for form, kind in _KINDS if re.fullmatch(form, text)), text)
