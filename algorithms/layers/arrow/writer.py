"""Writing GDAL's columns into a new file."""

from __future__ import annotations

import uuid
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsFields, QgsProcessingContext, QgsWkbTypes
from qgis.PyQt import sip

from ....core.geometry.batch import Packed
from ...framework import compat
from ..batch import ArrayColumn, Column, FeatureBatch
from ..destination import Destination
from ..file_schema import FileSchema
from ..file_writers import FileWriter, create_file
from ..formats import Format
from ..gdal_calls import cancelable, cannot_write, close_dataset, quiet_gdal, writing
from ..places import Place
from ..schema import Schema
from ..transaction import Transaction
from .c_data import GEOMETRY, ArrowColumn, write_batch
from .reader import odd_field

_NUMBERS = {ogr.OFTInteger: b"i", ogr.OFTInteger64: b"l", ogr.OFTReal: b"g"}
_OGR_TYPES = {
    compat.INTEGER_FIELD: ogr.OFTInteger,
    compat.LONG_FIELD: ogr.OFTInteger64,
    compat.DOUBLE_FIELD: ogr.OFTReal,
    compat.TEXT_FIELD: ogr.OFTString,
}


def ogr_types(fields: QgsFields, known: Mapping[str, int]) -> list[int]:
    """OGR's type for each field. Those that are read in columns are `known`."""
    types = [known.get(each.name(), _OGR_TYPES.get(each.type())) for each in fields.toList()]
    if None in types:
        raise odd_field(fields.at(types.index(None)).name())
    return types


def as_arrow(column: Column, kind: int) -> ArrowColumn:
    """A column that was computed or typed becomes one of GDAL's, of the OGR type `kind`."""
    if isinstance(column, ArrowColumn):
        return column.as_valid_text()
    if kind == ogr.OFTString:
        return ArrowColumn.of_texts(column.tolist())
    if not isinstance(column, ArrayColumn):
        column = ArrayColumn(np.array(column.tolist(), object))
    return ArrowColumn.of_numbers(_NUMBERS[kind], column.array, column.known())


class TableDefinition(NamedTuple):
    """The table that QGIS's file writer would create, so that columns and features give the same.

    `columns` has the name in the file and OGR's type for each of the layer's fields. A name is
    empty where the values are left out.
    """

    name: str
    key: str
    kind: int
    system: osr.SpatialReference | None
    fields: ogr.FeatureDefn
    columns: list[tuple[str, int]]


def table_definition(
    destination: Destination,
    stored: FileSchema,
    types: Sequence[int],
    context: QgsProcessingContext,
) -> TableDefinition:
    """The table that QGIS would create. Raises `ColumnsError` if columns cannot fill it.

    QGIS's rules for fields differ between versions, so it is asked for an empty table in memory.
    """
    folder = f"/vsimem/widestrip-{uuid.uuid4().hex}"
    trial = Place(f"{folder}/{destination.place.real_path.name}")
    try:
        sip.delete(create_file(trial, destination, stored, context))
        with quiet_gdal() as errors:
            if dataset := gdal.OpenEx(trial.file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR):
                return _definition_of(dataset.GetLayer(0), stored, types, trial.format)
        raise cannot_write(destination.place.file, "".join(errors[:1]))
    finally:
        dataset = None
        with quiet_gdal():
            for file in gdal.ReadDir(folder) or ():
                gdal.Unlink(f"{folder}/{file}")
            gdal.Rmdir(folder)


def _definition_of(
    trial: ogr.Layer, stored: FileSchema, types: Sequence[int], output: Format
) -> TableDefinition:
    key, kind, system = trial.GetFIDColumn(), trial.GetGeomType(), trial.GetSpatialRef()
    fields, made, columns = ogr.FeatureDefn(), iter(trial.schema), []
    for name, given in zip(stored.fields.names(), types):
        is_key = name.lower() == key.lower()
        if is_key and given == ogr.OFTInteger64:
            columns.append(("" if stored.renumbers else key, given))
            continue
        field = next(made, None)
        if field is None or is_key:
            raise odd_field(name)
        if output.guesses_number_types and {given, field.GetType()} <= set(_NUMBERS):
            guessed, field = field, ogr.FieldDefn(field.GetName(), given)
            field.SetSubType(guessed.GetSubType())
            field.SetWidth(guessed.GetWidth())
            field.SetPrecision(guessed.GetPrecision())
        if given != field.GetType():
            raise odd_field(name)
        fields.AddFieldDefn(field)
        columns.append((field.GetName(), given))
    # An empty shapefile with Z is taken to have M too.
    has_m = ogr.GT_HasM(kind) and QgsWkbTypes.hasM(stored.wkb_type)
    kind = ogr.GT_SetModifier(kind, ogr.GT_HasZ(kind), has_m)
    return TableDefinition(trial.GetName(), key, kind, system and system.Clone(), fields, columns)


class ArrowWriter(FileWriter):
    """Has GDAL write whole columns. GDAL also builds a GeoPackage's spatial index meanwhile."""

    def __init__(
        self,
        destination: Destination,
        schema: Schema,
        transaction: Transaction,
        stored: FileSchema,
        definition: TableDefinition,
    ) -> None:
        self._dataset: Any = None
        super().__init__(destination, schema, transaction, stored)
        self._definition, self._name = definition, destination.place.file
        self._empty = bytes(ogr.Geometry(definition.kind).ExportToIsoWkb(ogr.wkbNDR))
        with quiet_gdal() as errors:
            self._create([*self._options_with_index(), *self._format.column_options])
        if errors:
            raise cannot_write(self._name, errors[0])

    def _create(self, options: list[str]) -> None:
        staged, definition = self._staged, self._definition
        driver = gdal.GetDriverByName(self._format.driver)
        dataset = driver.Create(staged.file, 0, 0, 0, gdal.GDT_Unknown)
        name = staged.table or definition.name
        table = dataset and dataset.CreateLayer(name, definition.system, definition.kind, options)
        if table is not None:
            self._dataset, self._table = dataset, table
            for number in range(definition.fields.GetFieldCount()):
                table.CreateField(definition.fields.GetFieldDefn(number))
            table.StartTransaction()

    def _store(self, batch: FeatureBatch) -> None:
        pairs = zip(self._definition.columns, batch.columns)
        columns = {name: as_arrow(column, kind) for (name, kind), column in pairs if name}
        columns[GEOMETRY] = ArrowColumn.of_geometries(self._completed(Packed.of(batch.wkb)))
        self._in_background(partial(self._insert, columns))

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

    def _insert(self, columns: dict[str, ArrowColumn]) -> None:
        with quiet_gdal() as errors:
            if not write_batch(self._table, columns, self._definition.key):
                errors.append("")
        if errors:
            raise self._failure(errors[0])

    def _close_file(self) -> None:
        errors = cancelable(self._log, self._dataset, self._commit)
        self._log.check_canceled()
        if errors:
            raise cannot_write(self._name, errors[0])
        if errors := self._close_dataset():
            raise self._failure(errors[0])
        if self._format.finish_columns:
            with writing(self._name):
                self._format.finish_columns(self._staged.path)

    def _commit(self) -> list[str]:
        """This also finishes the index."""
        with quiet_gdal() as errors:
            self._table.CommitTransaction()
            self._table.SyncToDisk()
        return errors

    def _close_dataset(self) -> list[str]:
        dataset, self._table, self._dataset = self._dataset, None, None
        return close_dataset(dataset)

    def abandon(self) -> None:
        super().abandon()
        if self._dataset is not None:
            with quiet_gdal():
                # This also spares building the index.
                self._table.RollbackTransaction()
            # An error while the file is freed, rather than closed, would go to the console.
            self._close_dataset()
