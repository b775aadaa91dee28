"""Sample files, and a run that reads them in columns and feature by feature."""

from itertools import zip_longest

import pytest
from files import driver_of, read_table, reference_system
from layers import run
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition

HAS_COLUMNS = int(gdal.VersionInfo()) >= 3_08_04_00
NEEDS_COLUMNS = pytest.mark.skipif(not HAS_COLUMNS, reason="this GDAL cannot write columns")

FORMATS = ("gpkg", "shp", "fgb")
# Each field's type, subtype and values. Every third row is NULL.
SIMPLE = {
    "whole": (ogr.OFTInteger, ogr.OFSTNone, [-7, 123456789]),
    "long": (ogr.OFTInteger64, ogr.OFSTNone, [2**53 + 1, 0]),
    "h": (ogr.OFTReal, ogr.OFSTNone, [312.125, -0.1]),
    "text": (ogr.OFTString, ogr.OFSTNone, ["Süd 東 'a'\n", ""]),
}
SPECIAL = {
    "truth": (ogr.OFTInteger, ogr.OFSTBoolean, [1, 0]),
    "short": (ogr.OFTInteger, ogr.OFSTInt16, [-32768, 5]),
    "single": (ogr.OFTReal, ogr.OFSTFloat32, [0.1, 1.5]),
    "day": (ogr.OFTDate, ogr.OFSTNone, ["2024/02/29", "1899/12/30"]),
    "utc": (
        ogr.OFTDateTime,
        ogr.OFSTNone,
        ["2024/02/29 23:59:58.125+00", "1969/01/01 01:02:03+00"],
    ),
    "zoned": (
        ogr.OFTDateTime,
        ogr.OFSTNone,
        ["2024/02/29 01:00:00+0545", "2024/07/01 01:00:00-08"],
    ),
    "local": (ogr.OFTDateTime, ogr.OFSTNone, ["2024/03/31 02:30:00", "2024/07/01 01:00:00"]),
    "time": (ogr.OFTTime, ogr.OFSTNone, ["23:59:58", "00:00:00"]),
    "blob": (ogr.OFTBinary, ogr.OFSTNone, ["00FF10", "41"]),
    "json": (ogr.OFTString, ogr.OFSTJSON, ['{"a": [1, 2]}', "[]"]),
    "list": (ogr.OFTStringList, ogr.OFSTNone, [["a", "b"], ["c"]]),
}
RING, HOLE = "(10 50, 10 51, 11 51, 10 50)", "(10.1 50.5, 10.3 50.8, 10.1 50.8, 10.1 50.5)"
# With a feature beyond the pole, which fails, and one across the cut of the strip at 9°.
SHAPES = {
    "point": ["POINT (10 50)", "POINT (10 95)", "POINT EMPTY", None, "POINT (-60 -10)"],
    "point zm": ["POINT ZM (10 50 1 2)", None, "POINT ZM (10 95 3 4)"],
    "multipoint": ["MULTIPOINT Z (10 50 1, 11 51 2)", "MULTIPOINT Z (10 50 1)", None],
    "line m": ["LINESTRING M (10 50 1, 11 51 2)", "LINESTRING M (10 50 1, 10 95 2)", None],
    "cut line": ["LINESTRING (10 50, 11 51)", "LINESTRING (120 -5, 120 5)", "LINESTRING EMPTY"],
    "polygon": [f"POLYGON ({RING}, {HOLE})", "POLYGON EMPTY", None, f"POLYGON ({RING})"],
    "open rings": [f"POLYGON ({RING})", "POLYGON ((10 50, 10 51, 11 51, 11 50))"],
    "cut polygons": [
        f"MULTIPOLYGON (({RING}, {HOLE}), ((12 50, 12 51, 13 51, 12 50)))",
        "MULTIPOLYGON (((120 -5, 120 5, 125 5, 120 -5)))",
        "MULTIPOLYGON (((10 50, 10 95, 11 51, 10 50)))",
    ],
    "curve": ["COMPOUNDCURVE Z (CIRCULARSTRING Z (10 50 1, 10.1 50.1 2, 10.2 50 3))", None],
    "curved area": ["CURVEPOLYGON (CIRCULARSTRING (10 50, 10.1 50, 10 50))"],
}


def write(path, wkts, fields=SIMPLE, gaps=True):
    """With `gaps` between a GeoPackage's ids, for which GDAL has another reader."""
    file = ogr.GetDriverByName(driver_of(path)).CreateDataSource(str(path))
    options = {".shp": ["ENCODING=UTF-8"], ".fgb": ["SPATIAL_INDEX=NO"]}.get(path.suffix, [])
    kind = ogr.CreateGeometryFromWkt(wkts[0]).GetGeometryType()
    table = file.CreateLayer("in", reference_system(4326), kind, options)
    for name, (field_type, subtype, _) in fields.items():
        field = ogr.FieldDefn(name, field_type)
        field.SetSubType(subtype)
        table.CreateField(field)
    for row, wkt in enumerate(wkts * 3):
        feature = ogr.Feature(table.GetLayerDefn())
        if gaps and path.suffix == ".gpkg":
            feature.SetFID(10 * row + 3)
        for name, (field_type, _, values) in fields.items() if row % 3 < 2 else ():
            if field_type == ogr.OFTBinary:
                feature.SetFieldBinaryFromHexString(name, values[row % 3])
            else:
                feature[name] = values[row % 3]
        feature.SetGeometry(wkt and ogr.CreateGeometryFromWkt(wkt))
        table.CreateFeature(feature)
    return str(path)


def in_columns(out):
    (line,) = (text for text in out.log.details if text.startswith("Read "))
    return "in columns" in line


def plain(value):
    """QGIS reads a binary NULL as a byte array that is null."""
    return None if hasattr(value, "isNull") and value.isNull() else value


def content(result):
    """The schema and the rows."""
    if not isinstance(result, str):
        rows = [
            (f.id(), list(map(plain, f.attributes())), f.geometry().asWkb())
            for f in result.getFeatures()
        ]
        return result.wkbType(), result.crs(), result.fields().toList(), result.extent(), *rows
    file = gdal.OpenEx(result)
    table = file.GetLayer(0)
    fields = [(f.name, f.type, f.GetSubType(), f.width, f.precision) for f in table.schema]
    names = table.GetName(), table.GetFIDColumn(), table.GetGeometryColumn()
    system = table.GetSpatialRef().ExportToWkt()
    # Through QGIS, a FlatGeobuf file counts a missing point as one at 0, 0.
    extent = result.endswith(".fgb") or (table.GetFeatureCount() and table.GetExtent())
    return names, table.GetGeomType(), system, extent, *fields, *read_table(result)


def both_ways(name, source, suffix, folder, with_failed=False, **parameters):
    """Asserts that they agree, and tells whether the first went in columns."""
    # A limit that is never reached changes nothing but the way of reading.
    limited = QgsProcessingFeatureSourceDefinition(source, featureLimit=10**6)
    results = []
    for number, given in enumerate((source, limited)):
        own = folder / f"{name}-{suffix}-{number}"
        own.mkdir()
        outputs = {"OUTPUT": "memory:" if suffix == "memory" else str(own / f"out.{suffix}")}
        outputs.update({"FAILED": str(own / "failed.gpkg")} if with_failed else {})
        try:
            out = run(name, given, **{"STRIP": "EPSG:32632", **parameters, **outputs})
        except QgsProcessingException as error:
            results.append((None, [str(error).replace(str(own), "").partition(":")[0]]))
            continue
        found = [item for key in outputs for item in content(out[key])]
        found += out["FAILED_COUNT"], *out.log.warnings
        results.append((in_columns(out), found))
    for mine, theirs in zip_longest(results[0][1], results[1][1]):
        assert mine == theirs, suffix
    assert not results[1][0]
    return results[0][0]
