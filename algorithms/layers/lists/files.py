"""Which text file or workbook is behind an input, what its layer says of it, and reading it."""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ....core.lists.cells import Cell, Row, text_of
from ....core.lists.errors import ListError, Refusal
from ....core.lists.layout import Hints
from ....core.lists.ods import read_ods
from ....core.lists.records import format_of, read_records
from ....core.lists.sheets import Date, Moment, Time, store_sheet
from ....core.lists.store import Progress, StoredList
from ....core.lists.text import read_text
from ....core.lists.xlsx import read_xlsx
from ...framework.i18n import tr
from ..gdal_calls import configured, quiet_gdal
from ..places import Address
from ..snapshots import LayerSnapshot
from . import messages

TEXT_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".xyz", ".dat", ".asc", ".pts", ".prn")
RECORD_SUFFIXES = (".gsi", ".sdr", ".landxml")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")
_PATH = re.compile(
    r"(?P<path>[^|]+)(?:\|layername=(?P<name>[^|]*)|\|layerid=(?P<number>[0-9]{1,5}))?"
    r"(?P<subset>\|subset=.*)?",
    re.DOTALL,
)
_DRIVERS = ("CSV", "XLSX", "ODS", "XLS")
_XLS_SIGNATURE = bytes.fromhex("d0cf11e0a1b11ae1")
_CLOCK = r"(?:[01]\d|2[0-3]):\d\d:\d\d"
_KINDS = ((r"\d{4}-\d\d-\d\d", Date), (rf"\d{{4}}-\d\d-\d\d {_CLOCK}", Moment), (_CLOCK, Time))


class ListFile(NamedTuple):
    """A text file or a workbook, and its `layer` if it was given as one."""

    path: Path
    sheet: str | int | None = None
    layer: LayerSnapshot | None = None

    @classmethod
    def of_path(cls, text: str) -> ListFile | None:
        """The file that a text names, unless it also holds a filter, which only QGIS can apply."""
        return None if "|subset=" in text else cls._named(text)

    @classmethod
    def of_layer(cls, layer: LayerSnapshot) -> ListFile | None:
        """None for any other kind of table."""
        address, found = layer.address, None
        if address.provider == "delimitedtext" and _options(address).get("type") != "regexp":
            path = Path(_url(address).toLocalFile())
            found = cls(path) if os.path.isfile(path) else None
        elif address.provider == "ogr" and layer.driver in _DRIVERS:
            found = cls._named(address.source)
        return found and found._replace(layer=layer)

    @classmethod
    def _named(cls, text: str) -> ListFile | None:
        match = _PATH.fullmatch(text)
        if not match or not os.path.isfile(match["path"]):
            return None
        return cls(Path(match["path"]), int(match["number"]) if match["number"] else match["name"])

    @property
    def has_known_suffix(self) -> bool:
        return self.path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES + RECORD_SUFFIXES

    @property
    def options(self) -> dict[str, str]:
        """Those of a delimited-text layer."""
        is_text = self.layer is not None and self.layer.address.provider == "delimitedtext"
        return _options(self.layer.address) if is_text else {}

    def read(self, hints: Hints, progress: Progress, layout_only: bool = False) -> StoredList:
        """By its content, whatever its name says."""
        try:
            with self.path.open("rb") as file:
                start = file.read(len(_XLS_SIGNATURE))
                hints = self.with_options(hints)
                if start == _XLS_SIGNATURE:
                    return _read_xls(self.path, self.sheet, hints, progress, layout_only)
                if start.startswith(b"PK\3\4"):
                    read = read_ods if _is_ods(file) else read_xlsx
                    return read(file, self.sheet, hints, progress, layout_only)
                if name := format_of(file):
                    return read_records(file, name, hints, progress, layout_only)
                return read_text(file, hints, progress, layout_only)
        except ListError as error:
            message = messages.refusal(error, self.path.name)
        except OSError as error:
            message = tr(
                "$INPUT: '{path}' cannot be read ({cause}). Check your right to read it, and close "
                "it in other programs."
            ).format(path=self.path, cause=error.strerror)
        raise QgsProcessingException(message)

    @property
    def is_altered(self) -> bool:
        """Whether the layer's rows are no longer just those of the file."""
        layer = self.layer
        return layer is not None and bool(
            layer.is_part or layer.address.subset or layer.is_modified or layer.has_extra_fields
        )

    def with_options(self, hints: Hints) -> Hints:
        if self.layer is None:
            return hints
        options = self.options
        encoding = options.get("encoding") or self.layer.encoding
        hints = hints._replace(likely_encoding=encoding)
        if not options:
            return hints
        if hints.header_line is None:
            skipped = options.get("skipLines", "")
            hints = hints._replace(discarded=int(skipped) if skipped.isdecimal() else 0)
            if options.get("useHeader", "").lower().startswith("n"):
                hints = hints._replace(header_line=0)
        delimiter = options.get("delimiter", "").replace("\\t", "\t")
        return hints._replace(likely_delimiter=delimiter if len(delimiter) == 1 else "")


def _is_ods(file: BinaryIO) -> bool:
    with suppress(Exception), zipfile.ZipFile(file) as archive:
        return "content.xml" in archive.namelist()
    return False


def _url(address: Address) -> QUrl:
    return QUrl.fromEncoded(address.source.encode())


def _options(address: Address) -> dict[str, str]:
    return dict(QUrlQuery(_url(address)).queryItems(QUrl.ComponentFormattingOption.FullyDecoded))


def _read_xls(
    path: Path, sheet: str | int | None, hints: Hints, progress: Progress, layout_only: bool
) -> StoredList:
    """Excel's old binary workbooks go through GDAL, which gives every cell as text."""
    dataset, tables = None, {}
    with quiet_gdal(), configured("OGR_XLS_HEADERS", "DISABLE"), configured(
        "OGR_XLS_FIELD_TYPES", "STRING"
    ):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLS"])
        layers = map(dataset.GetLayer, range(dataset.GetLayerCount())) if dataset else ()
        # The options count when the fields are first asked for.
        tables = {layer.GetName(): layer for layer in layers if layer.GetLayerDefn()}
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
