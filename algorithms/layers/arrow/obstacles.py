"""Why a run must go feature by feature. Each function gives a reason, or an empty text."""

from __future__ import annotations

from osgeo import gdal, ogr
from qgis.core import QgsSqliteUtils, QgsVectorLayer

from ...framework.i18n import tr
from ..ogr_table import OgrTable, encoding_of
from ..places import quiet_gdal
from .dbf_dates import has_real_dates

# The first releases of 3.8 are left out, since the interface was new then.
_OLDEST_GDAL = 3_08_04_00
FORMATS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".fgb": "FlatGeobuf"}
_PLAIN_TYPES = (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString, ogr.OFTBinary)
_PLAIN_SUBTYPES = (ogr.OFSTNone, ogr.OFSTBoolean, ogr.OFSTInt16)


def in_gdal() -> str:
    return tr("GDAL is older than 3.8.4") if int(gdal.VersionInfo()) < _OLDEST_GDAL else ""


def in_layer(layer: QgsVectorLayer | None, is_whole: bool) -> str:
    """Whatever QGIS lays over a file."""
    if reason := in_gdal():
        return reason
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
    if not encoding_of(layer):
        return tr("the encoding is not the file's own")
    return ""


def in_file(layer: QgsVectorLayer, file: OgrTable | None) -> str:
    """Whatever GDAL's columns would show otherwise than QGIS does."""
    if file is None or file.key_and_fields() != layer.fields().names():
        return tr("the input's file has other fields than its layer")
    definition = file.table.GetLayerDefn()
    kind = ogr.GT_Flatten(definition.GetGeomType())
    if definition.GetGeomFieldCount() != 1 or kind == ogr.wkbUnknown or kind > ogr.wkbMultiSurface:
        return tr("the input has mixed or rare geometry types")
    if file.is_geopackage and _miscounts(file):
        return tr("the input's file states a wrong number of features")
    for field in map(definition.GetFieldDefn, range(definition.GetFieldCount())):
        if not _is_plain(field, file):
            return for_field(field.GetName())
    return ""


def for_field(name: str) -> str:
    return tr("the field '{name}' needs converting").format(name=name)


def _is_plain(field: ogr.FieldDefn, file: OgrTable) -> bool:
    """Whether a column can hold each value as QGIS reads it. An impossible date is NULL there."""
    kind, name = field.GetType(), QgsSqliteUtils.quotedIdentifier(field.GetName())
    if field.GetDomainName() or field.GetSubType() not in _PLAIN_SUBTYPES:
        return False
    if not file.is_geopackage:
        return has_real_dates(file) if kind == ogr.OFTDate else kind in _PLAIN_TYPES
    # SQLite has a year 0, and Qt has none.
    day = f"max(date({name}, '+0 days'), '0001-01-01')"
    if kind == ogr.OFTDate:
        return not has_row(file, f"{day} IS NOT {name}")
    if kind == ogr.OFTDateTime:
        # A column has one time zone. A GeoPackage should be in UTC, but need not be.
        return not has_row(file, f"{name} NOT LIKE '%Z' OR {day} IS NOT substr({name}, 1, 10)")
    if field.GetSubType() == ogr.OFSTInt16:
        return not has_row(file, f"{name} NOT BETWEEN -32768 AND 32767")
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


def has_row(file: OgrTable, condition: str) -> bool:
    with quiet_gdal() as errors:
        file.table.SetAttributeFilter(condition)
        found = file.table.GetNextFeature() is not None
        file.table.SetAttributeFilter(None)
    return bool(errors) or found
