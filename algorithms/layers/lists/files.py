"""Which file is behind `INPUT`, what its layer says of it, and reading it."""

from __future__ import annotations

import os
import re
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ....core.lists.errors import ListError
from ....core.lists.layout import Hints
from ....core.lists.ods import read_ods
from ....core.lists.store import Progress, StoredList
from ....core.lists.text import read_text
from ....core.lists.xlsx import read_xlsx
from ...framework.i18n import tr
from . import messages
from .xls import XLS_SIGNATURE, read_xls

TEXT_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".xyz", ".dat", ".asc", ".pts", ".prn")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")
_PATH = re.compile(
    r"(?P<path>[^|]+)(?:\|layername=(?P<name>[^|]*)|\|layerid=(?P<number>[0-9]{1,5}))?"
    r"(?P<subset>\|subset=.*)?",
    re.DOTALL,
)
# Or else GDAL tries a list as a raster, and prints its errors.
_VECTOR = QgsProcessingUtils.LayerHint.Vector
_STORAGE = ("CSV", "XLSX", "ODS", "XLS")


class ListFile(NamedTuple):
    """A text file or a workbook, and its `layer` if it was given as one."""

    path: Path
    sheet: str | int | None = None
    layer: QgsVectorLayer | None = None

    @classmethod
    def of(cls, value: Any, context: QgsProcessingContext) -> ListFile | None:
        """None for any other kind of table. QGIS opens the file only if its name is unusual."""
        if isinstance(value, str) and value:
            given, named = value, cls._named(value)
            load = named is None or "|subset=" in given or not named._has_known_suffix()
            value = QgsProcessingUtils.mapLayerFromString(given, context, load, _VECTOR)
            if not isinstance(value, QgsVectorLayer):
                return None if "|subset=" in given else named
        if not isinstance(value, QgsVectorLayer):
            return None
        found = None
        if (
            value.providerType() == "delimitedtext"
            and _options(value).get("type", "csv") != "regexp"
        ):
            path = Path(_url(value).toLocalFile())
            found = cls(path) if os.path.isfile(path) else None
        elif value.providerType() == "ogr" and value.storageType() in _STORAGE:
            found = cls._named(value.source())
        return found and found._replace(layer=value)

    @classmethod
    def _named(cls, text: str) -> ListFile | None:
        match = _PATH.fullmatch(text)
        if not match or not os.path.isfile(match["path"]):
            return None
        return cls(Path(match["path"]), int(match["number"]) if match["number"] else match["name"])

    def _has_known_suffix(self) -> bool:
        return self.path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES

    @property
    def options(self) -> dict[str, str]:
        """Those of a delimited-text layer."""
        is_text = self.layer is not None and self.layer.providerType() == "delimitedtext"
        return _options(self.layer) if is_text else {}

    def read(self, hints: Hints, progress: Progress, layout_only: bool = False) -> StoredList:
        """By its content, whatever its name says."""
        try:
            with self.path.open("rb") as file:
                start = file.read(len(XLS_SIGNATURE))
                hints = self.with_options(hints)
                if start == XLS_SIGNATURE:
                    return read_xls(self.path, self.sheet, hints, progress, layout_only)
                if start.startswith(b"PK\3\4"):
                    read = read_ods if _is_ods(file) else read_xlsx
                    return read(file, self.sheet, hints, progress, layout_only)
                return read_text(file, hints, progress, layout_only)
        except ListError as error:
            message = messages.refusal(error, self.path.name)
        except OSError as error:
            message = tr(
                "INPUT: '{path}' cannot be read ({cause}). Check your right to read it, and close "
                "it in other programs."
            ).format(path=self.path, cause=error.strerror)
        raise QgsProcessingException(message)

    def with_options(self, hints: Hints) -> Hints:
        if self.layer is None:
            return hints
        options = self.options
        encoding = options.get("encoding") or self.layer.dataProvider().encoding()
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


def _url(layer: QgsVectorLayer) -> QUrl:
    return QUrl.fromEncoded(layer.source().encode())


def _options(layer: QgsVectorLayer) -> dict[str, str]:
    return dict(QUrlQuery(_url(layer)).queryItems(QUrl.ComponentFormattingOption.FullyDecoded))
