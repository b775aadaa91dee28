"""What QGIS loses in reading a DXF: the arcs, which it gets as chords, and the styles."""

from __future__ import annotations

import math
import re
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from osgeo import ogr
from qgis.core import QgsFeature, QgsField, QgsFields

from ....core.geometry.arcs import with_arcs
from ...framework import compat
from ...framework.geometries import geometry_of
from ...framework.i18n import tr
from ...framework.log import Log
from ..gdal_calls import configured, quiet_gdal
from ..ogr_table import OgrTable, unreadable
from ..snapshots import LayerSnapshot
from .styles import STYLE_FIELD

# In degrees. Chords that stay, as those of an ellipse, are then less than 1 ppm short.
_STEP = 0.25
_IS_IN_UTF8 = re.compile(rb"\$ACADVER\s+1\s+AC10(2[1-9]|[3-9])")


class _Entity(NamedTuple):
    """Its style, its geometry if that has curves, and those of its texts that are not ASCII."""

    style: str | None
    wkb: bytes
    texts: Sequence[tuple[str, str]]


class DrawingSource:
    """Reads a layer's file once more through GDAL, and completes the features from that."""

    def __init__(self, layer: LayerSnapshot, log: Log) -> None:
        self._layer, self._log = layer, log
        self.fields = QgsFields(layer.fields)
        self._adds_style = self.fields.append(QgsField(STYLE_FIELD, compat.TEXT_FIELD))

    def complete(self, feature: QgsFeature, data: bytes) -> bytes:
        """Returns the feature's WKB, of which `data` is QGIS's reading."""
        entity = self._entities.get(feature.id(), _Entity(None, b"", ()))
        for name, text in () if self._layer.is_modified else entity.texts:
            feature[name] = text
        if self._adds_style:
            feature.setAttributes([*feature.attributes(), entity.style])
        if data and len(entity.wkb) and feature.id() not in self._layer.moved_ids:
            feature.setGeometry(geometry_of(entity.wkb))
            return entity.wkb
        return data

    @cached_property
    def _entities(self) -> dict[int, _Entity]:
        entities, splines = {}, 0
        with configured("OGR_ARC_STEPSIZE", str(_STEP)), configured(
            "DXF_ENCODING", self._encoding()
        ), quiet_gdal(catch=False):
            if (file := OgrTable.of(self._layer)) is None:
                raise unreadable(self._layer.name, tr("its file has gone"))
            for feature in file.table:
                self._log.check_canceled()
                splines += "AcDbSpline" in feature.GetFieldAsString("SubClasses")
                entities[feature.GetFID()] = _entity(feature)
        if splines:
            text = tr(
                "'{name}' has {count} spline(s). They are read as straight chords, which are a "
                "little shorter. For exact lengths, convert them to arcs in CAD."
            )
            self._log.warn_once(text.format(name=self._layer.name, count=splines))
        return entities

    def _encoding(self) -> str | None:
        """Older versions of GDAL follow the stated code page even where the format ignores it."""
        with suppress(OSError), self._layer.address.place().path.open("rb") as file:
            return "UTF-8" if _IS_IN_UTF8.search(file.read(1000)) else None
        return None


def _entity(feature: ogr.Feature) -> _Entity:
    geometry, style = feature.GetGeometryRef(), feature.GetStyleString()
    data = bytes(geometry.ExportToIsoWkb(ogr.wkbNDR)) if geometry else b""
    curved = with_arcs(data, math.radians(_STEP)) if data else data
    is_curve = curved is not data or "AcDbEllipse" in feature.GetFieldAsString("SubClasses")
    texts = [(name, feature.GetFieldAsString(name)) for name in ("Layer", "Text")]
    return _Entity(
        style and sys.intern(_valid(style)),
        curved * is_curve,
        tuple((name, text) for name, text in texts if not text.isascii() and _valid(text) == text),
    )


def _valid(text: str | bytes) -> str:
    """GDAL hands over bytes that are no UTF-8 as they are, or as surrogates."""
    return (text if isinstance(text, bytes) else text.encode(errors="replace")).decode(
        errors="replace"
    )
