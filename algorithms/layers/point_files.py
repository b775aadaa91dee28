"""Writing points for a data collector or a drafter: as text, as DXF or as LandXML."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import closing
from datetime import datetime
from html import escape
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsProcessingException

from ...core.arrays import Array
from ..crs import wkt
from ..crs.reference_system import Crs
from ..framework.i18n import tr
from ..framework.log import Log
from .dxf.drawing import DxfFile, Lettering, Pen
from .formats import FORMATS
from .texts import TextRules
from .verification import widen

_HEADERS = {"P": "Point", "N": "Northing", "E": "Easting", "Z": "Elevation", "D": "Description"}
_POINTS = Pen("POINTS")
# The texts stand one below the other, to the right of their point.
_TEXTS = (
    (Pen("POINT_NUMBERS", "#ff0000"), 1.0),
    (Pen("POINT_HEIGHTS", "#00ff00"), -0.5),
    (Pen("POINT_DESCRIPTIONS", "#ff00ff"), -2.0),
)
_METRIC = (
    '<Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" '
    'temperatureUnit="celsius" pressureUnit="milliBars"/>'
)
_IMPERIAL = (
    '<Imperial linearUnit="{}" areaUnit="squareFoot" volumeUnit="cubicYard" '
    'temperatureUnit="fahrenheit" pressureUnit="inHG"/>'
)
_XML_UNITS = {
    1.0: _METRIC,
    0.3048: _IMPERIAL.format("foot"),
    1200 / 3937: _IMPERIAL.format("USSurveyFoot"),
}


class Points(NamedTuple):
    """Some points. `east` and `north` count along the CRS's axes, and `z` is NaN for none."""

    names: Sequence[str]
    east: Array
    north: Array
    z: Array
    descriptions: Sequence[str]


class PointFormat(NamedTuple):
    """How points are written. `letters`, `delimiter` and `has_header` are for text alone."""

    crs: Crs | None
    decimals: int
    letters: str
    delimiter: str
    has_header: bool
    text_height: float


#: Each may raise `OSError`.
PointWriter = Callable[[Path, "Iterable[Points]", PointFormat, Log], None]


def _fixed(values: Array, decimals: int) -> list[str]:
    """Empty for NaN, and without the minus of a value that rounds to 0."""
    values = np.where(np.abs(values) < 0.5 * 10.0**-decimals, 0, values)
    return [f"{value:.{decimals}f}" if value == value else "" for value in values.tolist()]


def write_text_list(path: Path, batches: Iterable[Points], form: PointFormat, log: Log) -> None:
    rules, delimiter = TextRules(FORMATS[".csv"], "", log), form.delimiter
    is_spaced, names = delimiter.isspace() and delimiter != "\t", dict(_HEADERS)
    # An inch mark within a cell, or a space in the last one, misleads no reader.
    splits = re.compile(rf'{re.escape(delimiter.strip(" ") or delimiter)}|[\r\n]|^"')
    last_splits = re.compile(r'[\r\n]|^"') if is_spaced else splits
    # Five more decimals of a degree resolve about as much.
    decimals = form.decimals + 5 * bool(form.crs and form.crs.is_geographic)
    if form.crs:
        names.update(zip("EN", map(str.title, form.crs.axis_names)))

    def quoted(text: str, pattern: re.Pattern[str]) -> str:
        return '"{}"'.format(text.replace('"', '""')) if pattern.search(text) else text

    with path.open("w", encoding="utf-8", errors="replace") as file:
        if form.has_header:
            file.write(delimiter.join(names.get(letter, "-") for letter in form.letters) + "\n")
        for points in batches:
            texts = {"P": points.names, "D": points.descriptions, "-": [""] * len(points.names)}
            numbers = {"N": points.north, "E": points.east, "Z": points.z}
            columns = []
            for place, letter in enumerate(form.letters, 1):
                is_last = place == len(form.letters)
                if letter in numbers:
                    cells = _fixed(numbers[letter], form.decimals if letter == "Z" else decimals)
                else:
                    pattern = last_splits if is_last else splits
                    cells = [quoted(rules.fitted(text, ""), pattern) for text in texts[letter]]
                # Between spaces an empty cell would vanish.
                columns.append([c or '""' for c in cells] if is_spaced and not is_last else cells)
            file.writelines(f"{delimiter.join(row).rstrip(' ')}\n" for row in zip(*columns))


def write_drawing(path: Path, batches: Iterable[Points], form: PointFormat, log: Log) -> None:
    size, crs = form.text_height, form.crs
    # A DXF is read back in the order of QGIS's x and y, so it has to be written in that.
    is_mirrored = bool(crs and crs.ordered(False, True)[0])
    if is_mirrored:
        text = tr(
            "The x of {crs} counts north or south, so CAD shows the points as a mirror image. For "
            "a true plan, choose a grid whose x counts east as $CRS, such as EPSG:5514 for Krovak."
        )
        log.warn(text.format(crs=crs.name))
    with closing(DxfFile(path, form.crs.definition.unit if form.crs else 0.0)) as drawing:
        drawing.point_size, lettering = size, Lettering(size)
        for points in batches:
            xy = (points.north, points.east) if is_mirrored else (points.east, points.north)
            widen(drawing.corners, *xy)
            places = np.column_stack([*xy, np.nan_to_num(points.z)]).tolist()
            labels = zip(points.names, _fixed(points.z, form.decimals), points.descriptions)
            for (x, y, z), texts in zip(places, labels):
                drawing.point(_POINTS, x, y, z)
                for (pen, line), text in zip(_TEXTS, texts):
                    if text:
                        drawing.text(pen, x + size, y + line * size, z, text, lettering)
        drawing.save()


def _attribute(text: str) -> str:
    """XML would read a tab or a line break in it as a space."""
    return '"' + re.sub(r"[\t\n\r]", lambda match: f"&#{ord(match[0])};", escape(text)) + '"'


def write_landxml(path: Path, batches: Iterable[Points], form: PointFormat, log: Log) -> None:
    crs, now, rules = form.crs, datetime.now(), TextRules(FORMATS[".gml"], "", log)
    unit = crs.definition.unit if crs else math.nan
    units = next((text for size, text in _XML_UNITS.items() if math.isclose(size, unit)), "")
    if not units:
        text = tr("LandXML needs a grid in metres or feet. Choose one as $CRS, or write text.")
        raise QgsProcessingException(text)
    code = re.fullmatch(r"EPSG:(\d+)", crs.qgis.authid())
    stated = f'epsgCode="{code[1]}"' if code else f"ogcWktCode={_attribute(wkt.text_of(crs.qgis))}"
    with path.open("w", encoding="utf-8", errors="replace") as file:
        file.write(
            '<?xml version="1.0" encoding="UTF-8"?>\n'
            '<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" '
            f'date="{now:%Y-%m-%d}" time="{now:%H:%M:%S}">\n<Units>{units}</Units>\n'
            f"<CoordinateSystem name={_attribute(rules.fitted(crs.definition.tree.name, 'CRS'))} "
            f'{stated}/>\n<Application name="Wide Strip"/>\n<CgPoints>\n'
        )
        for points in batches:
            numbers = (
                _fixed(each, form.decimals) for each in (points.north, points.east, points.z)
            )
            for name, remark, *values in zip(points.names, points.descriptions, *numbers):
                attributes = f"name={_attribute(rules.fitted(name, 'name'))}"
                if remark:
                    remark = _attribute(rules.fitted(remark, "desc"))
                    # Programs differ in which of the two they show.
                    attributes += f" code={remark} desc={remark}"
                file.write(f"<CgPoint {attributes}>{' '.join(values).rstrip()}</CgPoint>\n")
        file.write("</CgPoints>\n</LandXML>\n")
