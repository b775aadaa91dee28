"""What QGIS's readers may have done to a table before an algorithm sees it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from qgis.core import QgsFeature, QgsProcessingContext, QgsProcessingException, QgsProcessingUtils

from ...framework import compat
from ...framework.i18n import tr
from ...framework.run import Run
from ...layers.source import Source
from .csv_file import NUL, CsvFile, is_utf16

_ROWS_SEARCHED = 30
_LOST_LETTER = "\ufffd"


class TableCheck:
    """Finds the coordinate columns, and the hints that the file was not read as it was meant."""

    def __init__(self, run: Run, source: Source) -> None:
        self._run, self._source = run, source
        self._layer = source.layer
        self._provider = self._layer.providerType() if self._layer is not None else ""
        self._garbled = False
        self._csv = CsvFile.of(self._layer)

    def column(self, parameter: str) -> int:
        """The index of the field that a parameter names."""
        run, fields = self._run, self._source.fields
        name = run.algorithm.parameterAsString(run.parameters, parameter, run.context)
        alike = [i for i, other in enumerate(fields.names()) if _bare(other) == _bare(name)]
        index = fields.indexOf(name) if len(alike) != 1 else alike[0]
        if index < 0:
            names = ", ".join(f"'{other[:40]}'" for other in fields.names()[:12])
            text = tr("{parameter}: there is no field '{name}'; QGIS sees {names}.").format(
                parameter=parameter, name=name, names=names or tr("no fields")
            )
            raise QgsProcessingException(f"{text} {self._why_missing(name)}")
        if re.fullmatch(r"[-+NSEW ]*\d+(?:[.,:]\d|°).*|\d{5,}", name):
            run.log.warn(
                tr(
                    "The field name '{name}' looks like a coordinate: QGIS seems to have taken the "
                    "first row for a header. Load the file with 'Add Delimited Text Layer' and "
                    "untick 'First record has field names'."
                ).format(name=name)
            )
        return index

    def shifted_rows(self) -> dict[int, str]:
        """The reason for each feature whose line has more cells than the header, by feature id.

        GDAL drops the surplus in silence, so 10,5 and 51,2 between commas would read as 10 and 5.
        """
        if self._provider == "delimitedtext":
            self._check_unnamed_fields()
        if self._csv is None:
            return {}
        width, reasons, count = self._csv.width, {}, 0
        short_lines: list[int] = []
        for count, (line, cells) in enumerate(self._csv.records(), 1):
            self._run.log.check_canceled()
            if 1 < len(cells) < width:
                short_lines.append(line)
            if any(NUL in cell for cell in cells):
                reasons[count] = tr(
                    "Line {line} holds a NUL character, at which QGIS stops reading it. Remove it."
                ).format(line=line)
            elif any(cell.strip() for cell in cells[width:]):
                reasons[count] = tr(
                    "Line {line} has more cells than the header, so its values may have shifted: "
                    "'{text}'. Put quotes round values with a comma, or separate by semicolons."
                ).format(line=line, text=" | ".join(cells)[:60].encode(errors="replace").decode())
        read = self._layer.dataProvider().featureCount()
        if count > read and not self._layer.subsetString():
            raise QgsProcessingException(
                tr(
                    "QGIS has read only {read} of the file's {count} rows. Reload the layer, or "
                    "load the file with 'Add Delimited Text Layer'."
                ).format(read=read, count=count)
            )
        if short_lines:
            self._run.log.warn(
                tr(
                    "{count} line(s) have fewer cells than the header, first line {line}. Check "
                    "that their values have not shifted."
                ).format(count=len(short_lines), line=short_lines[0])
            )
        return reasons

    def check_numbers(self, index: int) -> None:
        """Warn if QGIS may have taken the thousands mark of a grid column for a decimal mark."""
        field = self._source.fields.at(index)
        if self._provider != "delimitedtext" or field.type() != compat.DOUBLE_FIELD:
            return
        values = (feature[index] for feature in self._features())
        if all(abs(v) < 1000 and round(v, 3) == v for v in values if not compat.is_null(v)):
            self._run.log.warn(
                tr(
                    "QGIS has read '{field}' as numbers below 1000. If the file's 500.123 means "
                    "500123, load it again with 'Detect field types' unticked, and set "
                    "DECIMAL_MARK."
                ).format(field=field.name())
            )

    def watch(self, features: Sequence[QgsFeature]) -> None:
        """Warn once if letters were lost in decoding."""
        values = (value for feature in features for value in feature.attributes())
        texts = [*self._source.fields.names(), *(v for v in values if isinstance(v, str))]
        if not self._garbled and _LOST_LETTER in "".join(texts):
            self._garbled = True
            self._run.log.warn(_wrong_encoding())

    def _features(self) -> Iterator[QgsFeature]:
        return self._source.features()

    def _check_unnamed_fields(self) -> None:
        unnamed = [bool(re.fullmatch(r"field_\d+", n)) for n in self._source.fields.names()]
        if unnamed[-1] and not all(unnamed):
            self._run.log.warn(
                tr(
                    "Some rows have more cells than the header. If decimal commas stand between "
                    "commas, the values have shifted: put quotes round them, or separate by "
                    "semicolons."
                )
            )

    def _why_missing(self, name: str) -> str:
        names = self._source.fields.names()
        if self._csv and is_utf16(self._csv.path):
            return _wrong_encoding()
        if any(_bare(name) in _cells(other) for other in names):
            return tr(
                "QGIS has not recognised the file's delimiter. Load the file with 'Add Delimited "
                "Text Layer' and choose the delimiter."
            )
        rows = list(islice(self._csv.lines() if self._csv else (), 1, _ROWS_SEARCHED)) or [
            "\t".join(map(str, feature.attributes()))
            for feature in islice(self._features(), _ROWS_SEARCHED)
        ]
        for above, row in enumerate(rows, 1):
            if _bare(name) in _cells(row):
                return tr(
                    "QGIS has taken a title or another line above the header for the header. "
                    "Delete the first {count} line(s), or load the file with 'Add Delimited Text "
                    "Layer' and set 'Number of header lines to discard' to {count}."
                ).format(count=above)
        if _LOST_LETTER in "".join(names):
            return _wrong_encoding()
        return tr(
            "Choose one of them. If the file was misread, load it with 'Add Delimited Text Layer'."
        )


def why_unloadable(value: object, context: QgsProcessingContext) -> str:
    """The cause and the remedy if the value names a file that QGIS cannot open; else nothing."""
    if not (isinstance(value, str) and os.path.isfile(value)):
        return ""
    if QgsProcessingUtils.mapLayerFromString(value, context) is not None:
        return ""
    if not os.access(value, os.R_OK):
        return tr("INPUT: you have no right to read '{path}'.").format(path=value)
    if is_utf16(Path(value)):
        text = tr(
            "INPUT: QGIS cannot open '{path}', whose encoding is UTF-16. Save it as UTF-8, or load "
            "it with 'Add Delimited Text Layer' and choose its encoding."
        )
    else:
        text = tr(
            "INPUT: QGIS cannot open '{path}' as a table. It needs the header on the first line, "
            "with no title or empty line above, and the ending .csv. Or load it with 'Add "
            "Delimited Text Layer', which can discard header lines."
        )
    return text.format(path=value)


def _bare(name: str) -> str:
    return " ".join(name.strip("\ufeff").split()).strip("\"'").casefold()


def _cells(line: str) -> set[str]:
    return {_bare(cell) for marks in ("[,;\t|]", r"\s+") for cell in re.split(marks, line)}


def _wrong_encoding() -> str:
    return tr(
        "QGIS has read the file with the wrong encoding, and letters are lost. Load it with 'Add "
        "Delimited Text Layer' and choose its encoding, or save it as UTF-8."
    )
