"""Batches of columns into a new file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsWkbTypes

from ....core.geometry.batch import Packed
from ....core.lists.dbf import mark_end
from ...framework import compat
from ...framework.fields import has_value
from ...framework.log import Log
from ..formats import Layout
from ..places import Place, close_dataset, quiet_gdal
from ..spatial_index import cancelable
from ..staged.files import cannot_write
from .columns import GEOMETRY, Column, write_batch
from .obstacles import FORMATS, for_field

_NUMBERS = {ogr.OFTInteger: b"i", ogr.OFTInteger64: b"l", ogr.OFTReal: b"g"}
NEW_FIELD_TYPES = {
    compat.INTEGER_FIELD: ogr.OFTInteger,
    compat.LONG_FIELD: ogr.OFTInteger64,
    compat.DOUBLE_FIELD: ogr.OFTReal,
    compat.TEXT_FIELD: ogr.OFTString,
}


def new_column(kind: int, values: np.ndarray) -> Column:
    """`kind` is one of `NEW_FIELD_TYPES`. NaN and None become NULL."""
    if kind == ogr.OFTString:
        return Column.of_texts(values.tolist())
    return Column.of_numbers(_NUMBERS[kind], values, has_value(values))


class NeedsFeaturesError(Exception):
    """Its text is the reason."""


class ArrowWriter:
    """Takes over an empty file from QGIS's writer, so that both ways give the same schema.

    `types` are OGR's for the fields. With `index`, GDAL indexes a GeoPackage meanwhile.
    """

    def __init__(self, staged: Place, layout: Layout, types: Sequence[int], index: bool) -> None:
        self._error, self._name = "", staged.path.name
        self._dataset: Any = None
        with quiet_gdal() as errors:
            self._dataset = gdal.OpenEx(staged.file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        if self._dataset is None:
            raise cannot_write(self._name, "".join(errors[:1]))
        model, has_m = self._dataset.GetLayer(0), QgsWkbTypes.hasM(layout.wkb_type)
        self._key, kind = model.GetFIDColumn(), model.GetGeomType()
        # An empty shapefile with Z is taken to have M too.
        kind = ogr.GT_SetModifier(kind, ogr.GT_HasZ(kind), ogr.GT_HasM(kind) and has_m)
        self._empty = bytes(ogr.Geometry(kind).ExportToIsoWkb(ogr.wkbNDR))
        self._names: list[str] = []
        try:
            fields = self._match(model, layout, types, staged.suffix)
            name, system = model.GetName(), model.GetSpatialRef()
            system = system and system.Clone()
        finally:
            self._dataset = None
        with quiet_gdal() as errors:
            if staged.suffix == ".shp":
                # GDAL would write the end mark after each row and go back, which halves its speed.
                options = ["ENCODING=UTF-8", "DBF_EOF_CHAR=NO"]
                self._dataset = gdal.OpenEx(
                    staged.file, gdal.OF_VECTOR | gdal.OF_UPDATE, open_options=options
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
            raise cannot_write(self._name, errors[0])

    def _match(
        self, model: ogr.Layer, layout: Layout, types: Sequence[int], suffix: str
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

    def prepare(self, columns: Sequence[Column], geometries: Packed) -> dict[str, Column]:
        named = {name: column.as_valid_text() for name, column in zip(self._names, columns) if name}
        return {**named, GEOMETRY: Column.of_geometries(self._completed(geometries))}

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
        with quiet_gdal() as errors:
            if not write_batch(self._table, columns, self._key):
                errors.append("")
        return self._succeeded(errors)

    def finish(self, log: Log) -> None:
        """Write all out, and build the index, which Cancel can stop."""
        errors = cancelable(log, self._dataset, self._commit)
        log.check_canceled()
        if errors:
            raise cannot_write(self._name, errors[0])

    def _commit(self) -> list[str]:
        with quiet_gdal() as errors:
            self._table.CommitTransaction()
            self._table.SyncToDisk()
        return errors

    def flushBuffer(self) -> bool:
        """Closes the file. Call it once, after `finish`."""
        dataset, self._table, self._dataset = self._dataset, None, None
        files = [*map(Path, dataset.GetFileList() or [])]
        errors = close_dataset(dataset)
        try:
            for table in (file for file in files if file.suffix.lower() == ".dbf"):
                mark_end(table)
        except OSError as error:
            errors.append(str(error.strerror))
        return self._succeeded(errors)

    def close(self) -> None:
        if self._dataset is not None:
            with quiet_gdal():
                # This also spares building the index.
                self._table.RollbackTransaction()
            # An error while the file is freed, rather than closed, would go to the console.
            self.flushBuffer()

    def _succeeded(self, errors: list[str]) -> bool:
        self._error = errors[0] if errors else ""
        return not errors

    def lastError(self) -> str:
        return self._error
