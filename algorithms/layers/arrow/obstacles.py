"""Why a run must go feature by feature. Each function gives a reason, or an empty text."""

from __future__ import annotations

import codecs

from osgeo import gdal, ogr
from qgis.core import QgsSqliteUtils, QgsVectorLayer

from ...framework.i18n import tr
from ..ogr_table import OgrTable
from ..places import quiet_gdal

# The first releases of 3.8 are left out, since the interface was new then.
_OLDEST_GDAL = 3_08_04_00
FORMATS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".fgb": "FlatGeobuf"}
MEMORY_TYPES = (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString)
_PLAIN_TYPES = (*MEMORY_TYPES, ogr.OFTBinary, ogr.OFTDate)
_PLAIN_SUBTYPES = (ogr.OFSTNone, ogr.OFSTBoolean, ogr.OFSTInt16)


def in_layer(layer: QgsVectorLayer | None, is_whole: bool) -> str:
    """Whatever QGIS lays over a file."""
    if int(gdal.VersionInfo()) < _OLDEST_GDAL:
        return tr("GDAL is older than 3.8.4")
    if (
        layer is None
        or layer.providerType() != "ogr"
        or layer.storageType() not in FORMATS.values()
    ):
        return tr("the input is no GeoPackage, shapefile or FlatGeobuf file")
    if not is_whole or layer.subsetString() or "|geometrytype=" in layer.source():
        return tr("the input has a selection, a filter or a limit")
    if layer.isEditable():
        return tr("the input is being edited")
    if layer.fields().names() != layer.dataProvider().fields().names():
        return tr("the input has joined or virtual fields")
    return ""


def in_file(layer: QgsVectorLayer, file: OgrTable | None) -> str:
    """Whatever GDAL's columns would show otherwise than QGIS does."""
    if file is None or file.key_and_fields() != layer.fields().names():
        return tr("the input's file has other fields than its layer")
    definition = file.table.GetLayerDefn()
    kind = ogr.GT_Flatten(definition.GetGeomType())
    if definition.GetGeomFieldCount() != 1 or kind == ogr.wkbUnknown or kind > ogr.wkbMultiSurface:
        return tr("the input has mixed or rare geometry types")
    own = file.table.GetMetadataItem("SOURCE_ENCODING", "SHAPEFILE") or "UTF-8"
    if not same_encoding(own, layer.dataProvider().encoding()):
        return tr("the encoding is not the file's own")
    for field in map(definition.GetFieldDefn, range(definition.GetFieldCount())):
        if not _is_plain(field, file):
            return for_field(field.GetName())
    return ""


def for_field(name: str) -> str:
    return tr("the field '{name}' needs converting").format(name=name)


def same_encoding(one: str, other: str) -> bool:
    try:
        return codecs.lookup(one).name == codecs.lookup(other).name
    except LookupError:
        return False


def _is_plain(field: ogr.FieldDefn, file: OgrTable) -> bool:
    if field.GetDomainName():
        return False
    if field.GetType() == ogr.OFTDateTime:
        # A column has one time zone. A GeoPackage should be in UTC, but need not be.
        return file.dataset.GetDriver().ShortName == "GPKG" and _is_in_utc(field.GetName(), file)
    return field.GetType() in _PLAIN_TYPES and field.GetSubType() in _PLAIN_SUBTYPES


def _is_in_utc(name: str, file: OgrTable) -> bool:
    with quiet_gdal():
        file.table.SetAttributeFilter(f"{QgsSqliteUtils.quotedIdentifier(name)} NOT LIKE '%Z'")
        is_in_utc = file.table.GetNextFeature() is None
        file.table.SetAttributeFilter(None)
        return is_in_utc
    return False
