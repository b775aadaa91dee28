"""What QGIS loses in reading a DXF: the arcs, which it gets as chords, and the styles."""

from __future__ import annotations

import math
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple
from uuid import uuid4

from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsField, QgsFields

from ....core.geometry.arcs import with_arcs
from ...framework import compat
from ...framework.geometries import geometry_of
from ...framework.i18n import tr
from ...framework.log import Log
from ..gdal_calls import configured, quiet_gdal
from ..ogr_table import unreadable
from ..snapshots import LayerSnapshot
from .styles import STYLE_FIELD

# In degrees. Chords that stay, as those of an ellipse, are then only 0.13 ppm short.
_STEP = 0.1
# The WKB of a line with two vertices.
_LINE_BYTES = 57
_IS_IN_UTF8 = re.compile(rb"\$ACADVER\s+1\s+AC10(2[1-9]|[3-9])")
# GDAL would read the stacked fraction in 1\S1/2; as 112.
_FRACTION = re.compile(rb"(?<!\\)\\S([^;\r\n]*?)[/#^] ?([^;\r\n]*);")


class _Entity(NamedTuple):
    """Its style, its geometry unless that is plain, and those texts that QGIS may misread."""

    style: str | None
    wkb: bytes
    has_arcs: bool
    texts: Sequence[tuple[str, str]]


class DrawingSource:
    """Reads a layer's file once more through GDAL, and completes the features from that."""

    def __init__(self, layer: LayerSnapshot, log: Log) -> None:
        self._layer, self._log = layer, log
        self.fields = QgsFields(layer.fields)
        self._adds_style = self.fields.append(QgsField(STYLE_FIELD, compat.TEXT_FIELD))

    def complete(self, feature: QgsFeature, data: bytes) -> bytes:
        """Returns the feature's WKB, of which `data` is QGIS's reading."""
        entity = self._entities.get(feature.id(), _Entity(None, b"", False, ()))
        for name, text in () if self._layer.is_modified else entity.texts:
            feature[name] = text
        if self._adds_style:
            feature.setAttributes([*feature.attributes(), entity.style])
        is_better = entity.has_arcs or len(entity.wkb) > len(data)
        if data and is_better and feature.id() not in self._layer.moved_ids:
            feature.setGeometry(geometry_of(entity.wkb))
            return entity.wkb
        return data

    @cached_property
    def _entities(self) -> dict[int, _Entity]:
        entities, splines, on_paper = {}, 0, 0
        with self._opened() as table:
            for feature in table:
                self._log.check_canceled()
                splines += "AcDbSpline" in feature.GetFieldAsString("SubClasses")
                on_paper += feature.GetFieldAsInteger("PaperSpace")
                entities[feature.GetFID()] = _entity(feature)
        of_splines = tr(
            "'{name}' has {count} spline(s). They are read as straight chords, which are a "
            "little shorter. For exact lengths, convert them to arcs in CAD."
        )
        of_sheets = tr(
            "'{name}' has {count} element(s) in paper space, such as a title block. They are "
            "treated like the rest, though they are not on the ground. In CAD, take the layouts "
            "from the original."
        )
        for count, text in ((splines, of_splines), (on_paper, of_sheets)):
            if count:
                self._log.warn_once(text.format(name=self._layer.name, count=count))
        return entities

    @contextmanager
    def _opened(self) -> Iterator[ogr.Layer]:
        path, copy, data = self._layer.address.place().file, f"/vsimem/{uuid4().hex}.dxf", b""
        with suppress(OSError):
            data = Path(path).read_bytes()
        # Older versions of GDAL follow the stated code page even where the format ignores it.
        encoding = "UTF-8" if _IS_IN_UTF8.search(data[:1000]) else None
        if b"\\S" in data and not data.startswith(b"AutoCAD Binary"):
            gdal.FileFromMemBuffer(path := copy, _FRACTION.sub(_unstacked, data))
        del data
        with configured("OGR_ARC_STEPSIZE", str(_STEP)), configured("DXF_ENCODING", encoding):
            file = None
            with quiet_gdal():
                file = gdal.OpenEx(path, gdal.OF_VECTOR)
            if path == copy:
                gdal.Unlink(copy)
            if file is None:
                raise unreadable(self._layer.name, tr("its file has gone"))
            # QGIS meets the same errors in reading, and the reader reports them then.
            with quiet_gdal():
                yield file.GetLayer(self._layer.address.place().table or 0)


def _unstacked(fraction: re.Match[bytes]) -> bytes:
    """With a space after a whole number, which may stand before a code for the text's height."""
    start = fraction.start()
    before = re.sub(rb"\\[A-Za-z][^;\\]*;|\{", b"", fraction.string[max(start - 40, 0) : start])
    return b" " * before[-1:].isdigit() + b"/".join(filter(None, fraction.groups()))


def _entity(feature: ogr.Feature) -> _Entity:
    geometry, style = feature.GetGeometryRef(), feature.GetStyleString()
    data = bytes(geometry.ExportToIsoWkb(ogr.wkbNDR)) if geometry else b""
    curved = with_arcs(data, math.radians(_STEP)) if data else data
    texts = [(name, feature.GetFieldAsString(name)) for name in ("Layer", "Text")]
    texts = [(name, text) for name, text in texts if _valid(text) == text]
    return _Entity(
        style and sys.intern(_valid(style)),
        curved * (len(data) > _LINE_BYTES),
        curved is not data,
        tuple((name, text) for name, text in texts if "/" in text or not text.isascii()),
    )


def _valid(text: str | bytes) -> str:
    """GDAL hands over bytes that are no UTF-8 as they are, or as surrogates."""
    return (text if isinstance(text, bytes) else text.encode(errors="replace")).decode(
        errors="replace"
    )
