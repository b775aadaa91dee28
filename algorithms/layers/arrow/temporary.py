"""Batches of columns into a temporary layer, which takes nothing but features.

QGIS makes features from a file several times as fast as Python can, and does so on another core.
So a batch goes through a FlatGeobuf file in memory, if that keeps it exactly.
"""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsFeature,
    QgsFeatureIterator,
    QgsFeatureSink,
    QgsProcessingContext,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ....core.geometry.packed import Packed
from ....core.geometry.wkb import Kind
from ...framework.fields import set_geometries
from ..places import close_dataset, quiet_gdal
from ..source import open_file
from .columns import BOOLEAN, GEOMETRY, TEXT, Column, write_batch

# FlatGeobuf has no dates without a time, and drops an empty binary value.
_KEPT_EXACTLY = {
    b"s": (ogr.OFTInteger, ogr.OFSTInt16),
    b"i": (ogr.OFTInteger, ogr.OFSTNone),
    b"l": (ogr.OFTInteger64, ogr.OFSTNone),
    b"g": (ogr.OFTReal, ogr.OFSTNone),
    BOOLEAN: (ogr.OFTInteger, ogr.OFSTBoolean),
    TEXT: (ogr.OFTString, ogr.OFSTNone),
}


class TemporaryWriter:
    """`prepare` runs on the run's thread, while `add` may still be busy with the batch before."""

    def __init__(self, sink: QgsFeatureSink, wkb_type: Any, context: QgsProcessingContext) -> None:
        self._sink: Any = sink
        self._code, self._context = int(wkb_type), context
        self._files: list[tuple[str, QgsVectorLayer, QgsFeatureIterator]] = []

    def prepare(self, columns: Sequence[Column], geometries: Packed) -> Any:
        self._delete_files(keep=1)
        if self._fits_a_file(columns, geometries):
            path = f"/vsimem/widestrip-{uuid.uuid4().hex}.fgb"
            is_written = self._write(path, columns, geometries)
            layer = open_file(path, self._context)
            self._files.append((path, layer, layer.getFeatures()))
            if is_written and layer.featureCount() == len(geometries):
                return self._files[-1][2]
        return _features(columns, geometries)

    def _fits_a_file(self, columns: Sequence[Column], geometries: Packed) -> bool:
        return (
            all(column.format in _KEPT_EXACTLY for column in columns)
            and Kind.POINT <= self._code % 1000 <= Kind.MULTI_POLYGON
            and bool(np.isin(geometries.codes(), (0, self._code)).all())
            and not geometries.may_have_empty_parts(self._code)
        )

    def _write(self, path: str, columns: Sequence[Column], geometries: Packed) -> bool:
        named = {f"c{number}": column.as_valid_text() for number, column in enumerate(columns)}
        with quiet_gdal() as errors:
            file = gdal.GetDriverByName("FlatGeobuf").Create(path, 0, 0, 0, gdal.GDT_Unknown)
            table = file.CreateLayer("batch", None, _ogr_type(self._code), ["SPATIAL_INDEX=NO"])
            for name, column in named.items():
                kind, subtype = _KEPT_EXACTLY[column.format]
                field = ogr.FieldDefn(name, kind)
                field.SetSubType(subtype)
                table.CreateField(field)
            if not write_batch(table, {**named, GEOMETRY: Column.of_geometries(geometries)}):
                errors.append("")
            errors += close_dataset(file)
        return not errors

    def add(self, features: Any) -> bool:
        return self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert)

    def flushBuffer(self) -> bool:
        return self._sink.flushBuffer()

    def lastError(self) -> str:
        return self._sink.lastError()

    def close(self) -> None:
        self._delete_files(keep=0)

    def _delete_files(self, keep: int) -> None:
        while len(self._files) > keep:
            path, layer, features = self._files.pop(0)
            sip.delete(features)
            sip.delete(layer)
            with quiet_gdal():
                gdal.Unlink(path)


def _ogr_type(code: int) -> int:
    """OGR has numbers of its own for types with Z alone."""
    return ogr.GT_SetModifier(code % 1000, code // 1000 & 1, code // 2000)


def _features(columns: Sequence[Column], geometries: Packed) -> list[QgsFeature]:
    features = [QgsFeature() for _ in range(len(geometries))]
    for feature, row in zip(features, map(list, zip(*(column.tolist() for column in columns)))):
        feature.setAttributes(row)
    set_geometries(features, geometries)
    return features
