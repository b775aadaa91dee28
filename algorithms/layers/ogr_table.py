"""The table behind a layer of QGIS's OGR provider, opened with GDAL itself."""

from __future__ import annotations

import codecs
from typing import NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...core.geometry.wkb import Kind, collection, kind_of, parse, polygons_of
from .places import place_of, quiet_gdal

# These find a feature by its id at once.
_BY_ID = ("GPKG", "SQLite", "ESRI Shapefile")


class OgrTable(NamedTuple):
    """The `table` lives only as long as its `dataset`."""

    dataset: gdal.Dataset
    table: ogr.Layer

    @classmethod
    def of(cls, layer: QgsVectorLayer | None) -> OgrTable | None:
        # Unless it is told a shapefile's encoding, GDAL follows a setting that QGIS changes.
        is_shapefile = layer is not None and layer.storageType() == "ESRI Shapefile"
        return cls.opened(layer, encoding_of(layer) if is_shapefile else None)

    @classmethod
    def opened(cls, layer: QgsVectorLayer | None, encoding: str | None) -> OgrTable | None:
        place = place_of(layer) if layer is not None and layer.providerType() == "ogr" else None
        if place is None:
            return None
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        number = parts["layerId"] if isinstance(parts.get("layerId"), int) else 0
        with quiet_gdal():
            options = parts.get("openOptions") or []
            if encoding:
                options = [f"ENCODING={encoding}", *options]
            dataset = gdal.OpenEx(place.file, gdal.OF_VECTOR, open_options=options)
            if dataset is not None:
                table = dataset.GetLayer(place.table or number)
                return None if table is None else cls(dataset, table)
        return None

    @property
    def is_geopackage(self) -> bool:
        return self.dataset.GetDriver().ShortName == "GPKG"

    def key_and_fields(self) -> list[str]:
        """The names that QGIS gives the table's fields."""
        key = self.table.GetFIDColumn()
        return [key] * bool(key) + [field.GetName() for field in self.table.schema]


def encoding_of(layer: QgsVectorLayer) -> str | None:
    """GDAL's name for the layer's encoding, if it is UTF-8 or the one that a shapefile states."""
    chosen = layer.dataProvider().encoding()
    if same_encoding(chosen, "UTF-8"):
        return "UTF-8"
    file = OgrTable.opened(layer, None)
    stated = file.table.GetMetadata("SHAPEFILE") if file else {}
    own = stated.get("ENCODING_FROM_CPG") or stated.get("ENCODING_FROM_LDID") or ""
    return own if same_encoding(own, chosen) else None


def same_encoding(one: str, other: str) -> bool:
    try:
        return codecs.lookup(one).name == codecs.lookup(other).name
    except LookupError:
        return False


def multipolygon_of(faces: bytes) -> bytes:
    """From a triangle, a TIN or a polyhedral surface."""
    return collection(Kind.MULTI_POLYGON, polygons_of(faces), parse(faces).dimensions)


class LostGeometries:
    """Fetches from the file what QGIS reads as no geometry, or as an empty one.

    That is a collection with Z, and a TIN or polyhedral surface in a table of multipolygons.
    """

    def __init__(self, layer: QgsVectorLayer | None) -> None:
        self._file = file = OgrTable.of(layer)
        self._all: dict[int, bytes] | None = None
        open_types = ogr.wkbUnknown, ogr.wkbGeometryCollection
        self._is_open = bool(file) and ogr.GT_Flatten(file.table.GetGeomType()) in open_types
        self._by_id = bool(file) and file.dataset.GetDriver().ShortName in _BY_ID
        edits = None if layer is None else layer.editBuffer()
        self._edited = set(edits.changedGeometries()) if edits else set()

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
