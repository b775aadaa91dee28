"""Batches of columns into a new file, or into features."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsGeometry

from ....core.geometry.packed import Packed
from ...framework import compat
from ...framework.fields import has_value
from ...framework.log import Log
from ..formats import Layout
from ..places import Place, quiet_gdal
from ..spatial_index import cancelable
from ..staged.files import cannot_write
from .columns import Column, fill
from .obstacles import FORMATS, for_field

_NUMBERS = {ogr.OFTInteger: b"i", ogr.OFTInteger64: b"l", ogr.OFTReal: b"g"}
_ADDED_TYPES = {
    compat.INTEGER_FIELD: ogr.OFTInteger,
    compat.LONG_FIELD: ogr.OFTInteger64,
    compat.DOUBLE_FIELD: ogr.OFTReal,
    compat.TEXT_FIELD: ogr.OFTString,
}
# No field can have this name.
_GEOMETRY = "\x01geometry"


class NeedsFeaturesError(Exception):
    """Its text is the reason."""


class ArrowWriter:
    """Takes over an empty file from QGIS's writer, so that both ways give the same schema.

    `types` are OGR's for the source's fields. With `index`, GDAL indexes a GeoPackage meanwhile.
    """

    def __init__(self, staged: Place, layout: Layout, types: Sequence[int], index: bool) -> None:
        self._dataset: Any = gdal.OpenEx(staged.file, gdal.OF_VECTOR)
        self._error, self._name = "", staged.path.name
        self._added = [_ADDED_TYPES.get(f.type()) for f in layout.fields.toList()[len(types) :]]
        model = self._dataset.GetLayer(0)
        key, kind = model.GetFIDColumn(), model.GetGeomType()
        self._options = [f"GEOMETRY_NAME={_GEOMETRY}", f"FID={key or _GEOMETRY * 2}"]
        self._empty = bytes(ogr.Geometry(kind).ExportToIsoWkb(ogr.wkbNDR))
        self._names: list[str] = []
        try:
            fields = self._match(model, layout, [*types, *self._added], staged.suffix)
            name, system = model.GetName(), model.GetSpatialRef()
            system = system and system.Clone()
        finally:
            self._dataset = None
        with quiet_gdal() as errors:
            if staged.suffix == ".shp":
                self._dataset = gdal.OpenEx(
                    staged.file, gdal.OF_VECTOR | gdal.OF_UPDATE, open_options=["ENCODING=UTF-8"]
                )
                self._table = self._dataset.GetLayer(0)
                for _ in range(fields.GetFieldCount()):
                    self._table.DeleteField(0)
            else:
                # Only a new file is written at full speed.
                staged.path.unlink()
                options = [o for o in layout.options if not (index and "SPATIAL_INDEX" in o)]
                driver = gdal.GetDriverByName(FORMATS[staged.suffix])
                self._dataset = driver.Create(staged.file, 0, 0, 0, gdal.GDT_Unknown)
                self._table = self._dataset.CreateLayer(name, system, kind, options)
            for number in range(fields.GetFieldCount()):
                self._table.CreateField(fields.GetFieldDefn(number))
            self._table.StartTransaction()
        if errors:
            self._table = self._dataset = None
            raise cannot_write(self._name, errors[0][-300:])

    def _match(
        self, model: ogr.Layer, layout: Layout, types: Sequence[Any], suffix: str
    ) -> ogr.FeatureDefn:
        """Note the name of each column in the file, and return a copy of the file's fields."""
        copy, stored = ogr.FeatureDefn(), iter(model.schema)
        key = model.GetFIDColumn()
        for name, kind in zip(layout.fields.names(), types):
            if key and name.lower() == key.lower() and kind == ogr.OFTInteger64:
                self._names.append("" if layout.renumbers else key)
                continue
            field = next(stored, None)
            if field is None or name.lower() == key.lower():
                raise NeedsFeaturesError(for_field(name))
            # A shapefile stores only the width of a number, from which GDAL guesses its type.
            is_guessed = suffix == ".shp" and {kind, field.GetType()} <= set(_NUMBERS)
            if kind != field.GetType() and not is_guessed:
                raise NeedsFeaturesError(for_field(name))
            own = ogr.FieldDefn(field.GetName(), kind)
            own.SetSubType(field.GetSubType())
            own.SetWidth(field.GetWidth())
            own.SetPrecision(field.GetPrecision())
            copy.AddFieldDefn(own if is_guessed else field)
            self._names.append(field.GetName())
        return copy

    def columns(
        self, kept: Sequence[Column], added: Sequence[np.ndarray], geometries: Packed
    ) -> dict[str, Column]:
        columns = [column.as_valid_text() for column in kept]
        for kind, values in zip(self._added, added):
            if kind == ogr.OFTString:
                columns.append(Column.of_texts(values.tolist()))
            else:
                columns.append(Column.of_numbers(_NUMBERS[kind], values, has_value(values)))
        named = {name: column for name, column in zip(self._names, columns) if name}
        return {**named, _GEOMETRY: Column.of_geometries(self._completed(geometries))}

    def _completed(self, geometries: Packed) -> Packed:
        """As QGIS writes them: empty where there is none, and with the layer's Z and M."""
        geometries = geometries.filled(self._empty)
        own = int.from_bytes(self._empty[1:5], "little") // 1000
        for row in np.flatnonzero(geometries.codes() // 1000 & own != own).tolist():
            shape = ogr.CreateGeometryFromWkb(geometries[row])
            shape.Set3D(shape.Is3D() or own & 1)
            shape.SetMeasured(shape.IsMeasured() or own >> 1)
            geometries[row] = bytes(shape.ExportToIsoWkb(ogr.wkbNDR))
        return Packed.of(geometries)

    def add(self, columns: dict[str, Column]) -> bool:
        schema, array = ogr.ArrowSchema(), ogr.ArrowArray()
        with quiet_gdal() as errors:
            in_use = fill(schema, array, columns)
            if self._table.WriteArrowBatch(schema, array, self._options):
                errors.append("")
            del in_use
        return self._succeeded(errors)

    def finish(self, log: Log) -> None:
        """Write all out, and build the index, which Cancel can stop."""
        errors = cancelable(log, self._dataset, self._commit)
        log.check_canceled()
        if errors:
            raise cannot_write(self._name, errors[0][-300:])

    def _commit(self) -> list[str]:
        with quiet_gdal() as errors:
            self._table.CommitTransaction()
            self._table.SyncToDisk()
        return errors

    def flushBuffer(self) -> bool:
        """Call it once, after `finish`."""
        with quiet_gdal() as errors:
            self._table = None
            self._dataset.Close()
        self._dataset = None
        return self._succeeded(errors)

    def close(self) -> None:
        if self._dataset is not None:
            with quiet_gdal():
                # This also spares building the index.
                self._table.RollbackTransaction()
            with quiet_gdal():
                self._table = self._dataset = None

    def _succeeded(self, errors: list[str]) -> bool:
        self._error = "".join(errors[:1])[-300:]
        return not errors

    def lastError(self) -> str:
        return self._error


def features_of(
    kept: Sequence[Column], added: Sequence[np.ndarray], geometries: Packed
) -> list[QgsFeature]:
    """For a layer in memory, which takes nothing else."""
    columns = [column.tolist() for column in kept]
    for values in added:
        known = has_value(values)
        columns.append((values if known.all() else np.where(known, values, None)).tolist())
    features, geometry = [QgsFeature() for _ in range(len(geometries))], QgsGeometry()
    for feature, row in zip(features, map(list, zip(*columns))):
        feature.setAttributes(row)
    for feature, data in zip(features, geometries):
        if data:
            geometry.fromWkb(data)
            feature.setGeometry(geometry)
    return features
