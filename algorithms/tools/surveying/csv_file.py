"""The text file behind a CSV layer, read as a spreadsheet would read it."""

from __future__ import annotations

import codecs
import csv
from collections.abc import Iterator, Sequence
from pathlib import Path

from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...framework.i18n import tr
from ...framework.run import Run
from ...layers.destinations import refuse_overwriting
from ...layers.source import input_layer, open_file

# Stands in for NUL, which older versions of the csv module refuse.
NUL = "\u2400"
_DELIMITERS = ",;\t| "


class CsvFile:
    """A file that GDAL has opened as `layer`."""

    def __init__(self, layer: QgsVectorLayer, path: Path) -> None:
        self.layer, self.path = layer, path
        names = layer.dataProvider().fields().names()
        self.width = len(names)
        first = next(self.lines(), "")[:10_000]
        cells = {mark: next(csv.reader([first], delimiter=mark), []) for mark in _DELIMITERS}
        self._delimiter = min(cells, key=lambda mark: abs(len(cells[mark]) - self.width))
        self._has_header = names[:1] != ["field_1"] or first[:1] == self._delimiter

    @classmethod
    def of(cls, layer: QgsVectorLayer | None) -> CsvFile | None:
        if layer is None or layer.providerType() != "ogr" or layer.storageType() != "CSV":
            return None
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        path = Path(parts["path"])
        return cls(layer, path) if path.is_file() and not parts.get("vsiPrefix") else None

    def lines(self) -> Iterator[str]:
        with self.path.open(encoding="utf-8-sig", errors="surrogateescape") as lines:
            yield from (line.replace("\0", NUL) for line in lines)

    def records(self) -> Iterator[tuple[int, list[str]]]:
        """The line number and the cells of each row. GDAL numbers its features alike, from 1."""
        filled = ((line, cells) for line, cells in self._rows() if cells)
        if self._has_header:
            next(filled, None)
        return filled

    def has_lost_quotes(self) -> bool:
        """Whether GDAL took a seconds sign for a quotation, which swallows cells and rows."""
        written = [_quotes(cells[: self.width]) for _, cells in self.records()]
        if not any(written):
            return False
        read = {f.id(): _quotes(f.attributes()) for f in self.layer.dataProvider().getFeatures()}
        return any(
            count < written[number - 1] for number, count in read.items() if number <= len(written)
        )

    def write_quoted(self, path: str) -> None:
        with open(path, "w", encoding="utf-8", errors="surrogateescape", newline="") as copy:
            writer = csv.writer(copy, delimiter=self._delimiter)
            writer.writerows(cells for _, cells in self._rows())

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader(self.lines(), delimiter=self._delimiter, skipinitialspace=True)
        try:
            yield from ((reader.line_num, cells) for cells in reader)
        except csv.Error as error:
            raise QgsProcessingException(
                tr(
                    "INPUT has a cell of over {limit} characters that ends near line {line}. "
                    "Close its quote, or load the file with 'Add Delimited Text Layer'."
                ).format(limit=csv.field_size_limit(), line=reader.line_num)
            ) from error


def _quotes(values: Sequence[object]) -> int:
    return sum(value.count('"') for value in values if isinstance(value, str))


def is_utf16(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(8)
    marked = start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return marked or start.count(0) == len(start) // 2 > 0


def mend_seconds_signs(run: Run) -> None:
    """If bare seconds signs have derailed GDAL, make `INPUT` a properly quoted copy of the file."""
    file = CsvFile.of(input_layer(run))
    if file is None or not file.has_lost_quotes():
        return
    layer = file.layer
    if (
        isinstance(run.parameters["INPUT"], QgsProcessingFeatureSourceDefinition)
        or layer.subsetString()
        or layer.isModified()
        or layer.fields().count() != file.width
    ):
        raise QgsProcessingException(
            tr(
                'QGIS has misread the file: it takes a seconds sign (") for the start of a '
                "quotation. Load the file with 'Add Delimited Text Layer' and clear 'Quote'."
            )
        )
    refuse_overwriting(run)
    path = QgsProcessingUtils.generateTempFilename(f"list{file.path.suffix}")
    file.write_quoted(path)
    copy = open_file(path, run.context, layer.name())
    copy.setProviderEncoding(layer.dataProvider().encoding())
    copy.setCrs(layer.crs())
    run.parameters = {**run.parameters, "INPUT": copy}
    run.log.info(tr("QGIS's reader stumbles over the file's seconds signs, so it was read afresh."))
