"""Reading a file in GDAL's columns, where those show just what QGIS's features would."""

from __future__ import annotations

from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsSqliteUtils, QgsWkbTypes

from ....core.arrays import Indices
from ....core.geometry.batch import GeometryBatch, Packed
from ...framework.i18n import tr
from .. import shapefile
from ..batch import FeatureBatch
from ..formats import format_of_driver
from ..gdal_calls import GDAL_VERSION, query, quiet_gdal
from ..ogr_table import DAMAGED_GEOMETRY, OgrTable, encoding_of, stored_geometries, unreadable
from ..snapshots import LayerSnapshot
from .c_data import ArrowColumn, obstacle_in_gdal, read_batch

# Large enough to spread the cost of a call into numpy, small enough for the processor's cache.
_MAX_FEATURES = 16_384
_MAX_BYTES = 4_000_000
# GDAL is asked for about so much of the file at a time.
_READ_BYTES = 3_900_000
_PLAIN_TYPES = (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString, ogr.OFTBinary)
_PLAIN_SUBTYPES = (ogr.OFSTNone, ogr.OFSTBoolean, ogr.OFSTInt16)
_RACE_MENDED = 3_11_04_00


class ColumnsError(Exception):
    """The rows cannot go in columns, and have to go as features. Its text gives the reason."""


def open_arrow_reader(layer: LayerSnapshot) -> ArrowReader:
    """A reader of the layer's columns. Raises `ColumnsError` if QGIS has to read it."""
    if obstacle := obstacle_in_gdal() or _obstacle_in_layer(layer):
        raise ColumnsError(obstacle)
    file = OgrTable.of(layer)
    if obstacle := _obstacle_in_file(layer, file):
        raise ColumnsError(obstacle)
    return ArrowReader(layer, file)


def _obstacle_in_layer(layer: LayerSnapshot) -> str:
    """Whatever QGIS lays over a file."""
    address = layer.address
    if address.provider != "ogr" or not format_of_driver(layer.driver).takes_columns:
        return tr("the input is no GeoPackage, shapefile or FlatGeobuf file")
    if layer.is_part or address.subset or "|geometrytype=" in address.source:
        return tr("the input has a selection, a filter or a limit")
    if layer.is_editable:
        return tr("the input is being edited")
    if layer.has_extra_fields:
        return tr("the input has joined or virtual fields")
    if not encoding_of(layer):
        return tr("the encoding is not the file's own")
    return ""


def _obstacle_in_file(layer: LayerSnapshot, file: OgrTable | None) -> str:
    """Whatever GDAL's columns would show otherwise than QGIS does."""
    if file is None or file.key_and_fields() != layer.fields.names():
        return tr("the input's file has other fields than its layer")
    definition = file.table.GetLayerDefn()
    kind = ogr.GT_Flatten(definition.GetGeomType())
    if kind == ogr.wkbNone:
        return tr("the input has no geometry")
    if definition.GetGeomFieldCount() != 1 or kind == ogr.wkbUnknown or kind > ogr.wkbMultiSurface:
        return tr("the input has mixed or rare geometry types")
    if file.format.is_geopackage and _miscounts(file):
        return tr("the input's file states a wrong number of features")
    for field in map(definition.GetFieldDefn, range(definition.GetFieldCount())):
        if not _is_plain(field, file):
            return str(odd_field(field.GetName()))
    return ""


def odd_field(name: str) -> ColumnsError:
    return ColumnsError(tr("the field '{name}' needs converting").format(name=name))


def _is_plain(field: ogr.FieldDefn, file: OgrTable) -> bool:
    """Whether a column can hold each value as QGIS reads it. An impossible date is NULL there."""
    kind, name = field.GetType(), QgsSqliteUtils.quotedIdentifier(field.GetName())
    if field.GetDomainName() or field.GetSubType() not in _PLAIN_SUBTYPES:
        return False
    if not file.format.is_geopackage:
        if kind == ogr.OFTDate:
            return shapefile.has_real_dates(file.dataset.GetFileList())
        return kind in _PLAIN_TYPES
    # SQLite has a year 0, and Qt has none.
    day = f"max(date({name}, '+0 days'), '0001-01-01')"
    if kind == ogr.OFTDate:
        return not file.has_row(f"{day} IS NOT {name}")
    if kind == ogr.OFTDateTime:
        # A column has one time zone. A GeoPackage should be in UTC, but need not be.
        odd = f"{name} NOT LIKE '%Z' OR {day} IS NOT substr({name}, 1, 10)"
        # GDAL spoils the fraction of a second in a time that it counts backwards from 1970.
        return not file.has_row(f"{odd} OR {name} < '1970-01' AND {name} GLOB '*.*[1-9]*'")
    if field.GetSubType() == ogr.OFSTInt16:
        return not file.has_row(f"{name} NOT BETWEEN -32768 AND 32767")
    return kind in _PLAIN_TYPES


def _miscounts(file: OgrTable) -> bool:
    """GDAL trusts the count that a GeoPackage states, and repeats rows if that is too high."""
    with quiet_gdal():
        stated = file.table.GetFeatureCount()
        file.table.SetAttributeFilter("1")
        counted = file.table.GetFeatureCount()
        file.table.SetAttributeFilter(None)
        return stated != counted
    return True


class ArrowReader:
    """Reads a layer's file in batches of columns. `types` has OGR's type for each field."""

    def __init__(self, layer: LayerSnapshot, file: OgrTable) -> None:
        self._layer, self._name = layer, layer.name
        self._is_multi = QgsWkbTypes.isMultiType(layer.wkb_type)
        definition = file.table.GetLayerDefn()
        fields = map(definition.GetFieldDefn, range(definition.GetFieldCount()))
        self.types = (
            {file.table.GetFIDColumn(): ogr.OFTInteger64} if file.table.GetFIDColumn() else {}
        )
        self.types.update({field.GetName(): field.GetType() for field in fields})
        files = map(gdal.VSIStatL, file.dataset.GetFileList() or [])
        size = sum(found.size for found in files if found)
        rows = _READ_BYTES * max(layer.count, 1) // max(size, 1)
        self._rows = min(max(rows, 64), _MAX_FEATURES)

    def batches(self, with_fields: bool) -> Generator[FeatureBatch, None, None]:
        count = len(self.types) * with_fields
        file = OgrTable.of(self._layer)
        if file is None:
            raise unreadable(self._name, tr("its features have changed"))
        with closing(self._read(file, with_fields)) as parts, ThreadPoolExecutor(1) as worker:
            # Another core reads the next batch while this one is used.
            pending = worker.submit(lambda: next(parts, None))
            while part := pending.result():
                pending = worker.submit(lambda: next(parts, None))
                columns, geometries = part
                # The ids come first, and are a field too if the table has a key.
                ids: Any = columns[0].values()
                batch = FeatureBatch(ids, geometries.geometries, columns[len(columns) - count :])
                batch.geometries = geometries
                yield batch

    def _read(
        self, file: OgrTable, with_fields: bool
    ) -> Generator[tuple[list[ArrowColumn], GeometryBatch], None, None]:
        """The ids and the fields, and the geometries."""
        settings = _reading_settings(file)
        with quiet_gdal() as errors:
            if not with_fields:
                file.table.SetIgnoredFields([field.GetName() for field in file.table.schema])
            stream = file.table.GetArrowStream([f"MAX_FEATURES_IN_BATCH={self._rows}"])
            schema = stream.GetSchema()
        try:
            while not errors:
                with quiet_gdal() as errors, gdal.config_options(settings):
                    array = stream.GetNextRecordBatch()
                if errors:
                    break
                if array is None:
                    return
                *fields, shapes = read_batch(schema, array)
                for start, stop in self._parts(shapes.bounds()):
                    batch = self._batch(shapes.part(start, stop).packed())
                    if with_fields and len(batch) < len(batch.x) < _MAX_BYTES // 8:
                        # Converting lines needs these, and this core has time to spare. Those of
                        # one huge feature would only add to the peak of memory.
                        _ = batch.edge_lengths
                    yield [column.part(start, stop) for column in fields], batch
            raise unreadable(self._name, errors[0])
        finally:
            # A stream that outlives its file would crash GDAL.
            stream = None

    def _parts(self, bounds: Indices) -> Iterator[tuple[int, int]]:
        """Equal stretches of rows, each with about `_MAX_BYTES` of geometry or less."""
        if (np.diff(bounds) < 0).any():
            raise unreadable(self._name, tr("a geometry is damaged"))
        count = -(-(bounds[-1] - bounds[0]) // _MAX_BYTES)
        inner = np.searchsorted(bounds, np.linspace(bounds[0], bounds[-1], count + 1)[1:-1])
        cuts = np.unique([0, *inner, len(bounds) - 1]).tolist()
        return zip(cuts, cuts[1:])

    def _batch(self, geometries: Packed) -> GeometryBatch:
        try:
            return stored_geometries(geometries, self._is_multi)
        except DAMAGED_GEOMETRY:
            raise unreadable(self._name, tr("a geometry is damaged")) from None


def _reading_settings(file: OgrTable) -> dict[str, str]:
    """Those that keep GDAL's readers of columns clear of their known faults."""
    settings = {
        # At a row without geometry, that driver's own way writes over the geometries before it.
        "OGR_FLATGEOBUF_STREAM_BASE_IMPL": "YES",
        # We read ahead ourselves.
        "OGR_GPKG_NUM_THREADS": "1",
    }
    if file.format.is_geopackage and GDAL_VERSION < _RACE_MENDED and not _counts_from_one(file):
        # The driver would fill batches on a thread, and now and then hand over half of one or hang.
        settings["OGR_GPKG_STREAM_BASE_IMPL"] = "YES"
    return settings


def _counts_from_one(file: OgrTable) -> bool:
    """Whether a GeoPackage's ids run from 1 to the number of rows that it states."""
    stated = {}
    with quiet_gdal():
        rows = query(file.dataset, "SELECT table_name, feature_count FROM gpkg_ogr_contents")
        stated = {table: count for table, count in rows}
    count, key = stated.get(file.table.GetName()), file.table.GetFIDColumn()
    if not (count and key):
        return False
    key = QgsSqliteUtils.quotedIdentifier(key)
    return not file.has_row(f"{key} < 1 OR {key} > {int(count)}")
