"""The table behind a layer of QGIS's OGR provider, opened with GDAL itself."""

from __future__ import annotations

import codecs
import struct
from typing import NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from ...core.geometry.batch import RING, GeometryBatch, Packed
from ...core.geometry.wkb import Kind, kind_of
from ..framework.i18n import tr
from .formats import Format, format_of_driver
from .gdal_calls import quiet_gdal
from .places import Address
from .schema import multipolygon_of
from .snapshots import LayerSnapshot

DAMAGED_GEOMETRY = ValueError, IndexError, TypeError, AttributeError, RuntimeError, struct.error


class OgrTable(NamedTuple):
    """A table of a file. GDAL closes the table when nothing refers to its `dataset` any more."""

    dataset: gdal.Dataset
    table: ogr.Layer

    @classmethod
    def of(cls, layer: LayerSnapshot) -> OgrTable | None:
        """None if the layer is no file of GDAL's, or the file has gone."""
        # Unless it is told a shapefile's encoding, GDAL follows a setting that QGIS changes.
        states_encoding = format_of_driver(layer.driver).states_encoding
        return cls.opened(layer.address, encoding_of(layer) if states_encoding else None)

    @classmethod
    def opened(cls, address: Address, encoding: str | None) -> OgrTable | None:
        place = address.named if address.provider == "ogr" else None
        if place is None:
            return None
        with quiet_gdal():
            options = address.parts().get("openOptions") or []
            if encoding:
                options = [f"ENCODING={encoding}", *options]
            dataset = gdal.OpenEx(place.file, gdal.OF_VECTOR, open_options=options)
            if dataset is not None:
                table = dataset.GetLayer(place.table or address.layer_number)
                return None if table is None else cls(dataset, table)
        return None

    @property
    def format(self) -> Format:
        return format_of_driver(self.dataset.GetDriver().ShortName)

    def has_row(self, condition: str) -> bool:
        """Whether a row meets a condition in SQL. An error counts as yes."""
        with quiet_gdal() as errors:
            self.table.SetAttributeFilter(condition)
            found = self.table.GetNextFeature() is not None
            self.table.SetAttributeFilter(None)
        return bool(errors) or found

    def key_and_fields(self) -> list[str]:
        """The names that QGIS gives the table's fields."""
        key = self.table.GetFIDColumn()
        return [key] * bool(key) + [field.GetName() for field in self.table.schema]


def encoding_of(layer: LayerSnapshot) -> str | None:
    """GDAL's name for the layer's encoding, if it is UTF-8 or the one that a shapefile states."""
    chosen = layer.encoding
    if same_encoding(chosen, "UTF-8"):
        return "UTF-8"
    file = OgrTable.opened(layer.address, None)
    stated = file.table.GetMetadata("SHAPEFILE") if file else {}
    own = stated.get("ENCODING_FROM_CPG") or stated.get("ENCODING_FROM_LDID") or ""
    return own if same_encoding(own, chosen) else None


def same_encoding(one: str, other: str) -> bool:
    try:
        return codecs.lookup(one).name == codecs.lookup(other).name
    except LookupError:
        return False


class LostGeometries:
    """Fetches from the file what QGIS reads as no geometry, or as an empty one.

    That is a collection with Z, and a TIN or polyhedral surface in a table of multipolygons.
    """

    def __init__(self, layer: LayerSnapshot) -> None:
        self._file = file = OgrTable.of(layer)
        self._all: dict[int, bytes] | None = None
        open_types = ogr.wkbUnknown, ogr.wkbGeometryCollection
        self._is_open = bool(file) and ogr.GT_Flatten(file.table.GetGeomType()) in open_types
        self._by_id = bool(file) and file.format.finds_rows_by_id
        self._edited = layer.moved_ids

    def get(self, number: int, read: bytes) -> bytes:
        """The WKB of the feature with this id, if the empty one that QGIS has `read` is wrong."""
        if number in self._edited or number < 0 or not (self._is_open or (read and self._by_id)):
            return b""
        with quiet_gdal():
            table = self._file.table
            if self._by_id:
                return _lost(table.GetFeature(number))
            if self._all is None:
                self._all = {f.GetFID(): data for f in table if (data := _lost(f))}
        return (self._all or {}).get(number, b"")


def _lost(feature: ogr.Feature | None) -> bytes:
    geometry = None if feature is None else feature.GetGeometryRef()
    if geometry is None:
        return b""
    data = bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))
    if kind_of(data) in (Kind.TIN, Kind.POLYHEDRAL_SURFACE):
        return multipolygon_of(data)
    return data if kind_of(data) == Kind.COLLECTION else b""


def _with_closed_rings(batch: GeometryBatch) -> GeometryBatch:
    """QGIS closes them as it reads."""
    rings = batch.run_role == RING
    first = batch.run_start[rings]
    last = first + batch.run_size[rings] - 1
    is_open = (batch.x[first] != batch.x[last]) | (batch.y[first] != batch.y[last])
    if not is_open.any():
        return batch
    geometries, rows = batch.geometries, np.unique(batch.run_feature[rings][is_open])
    # The parts of a compound ring are open by nature.
    rows = rows[np.isin(geometries.codes()[rows] % 1000, (Kind.POLYGON, Kind.MULTI_POLYGON))]
    for row in rows.tolist():
        shape = ogr.CreateGeometryFromWkb(geometries[row])
        shape.CloseRings()
        geometries[row] = bytes(shape.ExportToIsoWkb(ogr.wkbNDR))
    return GeometryBatch(geometries) if len(rows) else batch


def unreadable(name: str, cause: object) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "Reading '{name}' failed: {cause}. Check that the file is whole, and that nothing "
            "changes it during the run."
        ).format(name=name, cause=str(cause).rstrip("."))
    )


def stored_geometries(geometries: Packed, is_multi: bool) -> GeometryBatch:
    """A file's WKB as QGIS would read it. Raises one of `DAMAGED_GEOMETRY` if it is none."""
    # A GeoPackage hands over WKB as it is stored, in any byte order and dialect.
    codes = geometries.codes()
    big_endian = (geometries.buffer[geometries.bounds[:-1]] == 0) & (codes > 0)
    for row in np.flatnonzero(big_endian | (codes >= 4000)).tolist():
        shape = ogr.CreateGeometryFromWkb(geometries[row])
        geometries[row] = bytes(shape.ExportToIsoWkb(ogr.wkbNDR))
    if is_multi:
        kinds = geometries.codes() % 1000
        for row in np.flatnonzero(kinds >= Kind.POLYHEDRAL_SURFACE).tolist():
            geometries[row] = multipolygon_of(geometries[row])
        geometries = geometries.as_multi((kinds >= Kind.POINT) & (kinds <= Kind.POLYGON))
    return _with_closed_rings(GeometryBatch(geometries))
