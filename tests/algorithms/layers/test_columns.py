"""Reading in columns writes what reading feature by feature writes, and only the file's truth."""

import gc
import os
import sqlite3
import struct
import threading
from contextlib import closing
from itertools import zip_longest

import numpy as np
import pytest
from benchmarks.sample_layers import write_sample
from files import driver_of, read_table, reference_system, sql, write_table
from layers import points, run
from osgeo import gdal, ogr
from qgis.core import (
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from widestrip.algorithms.framework import compat
from widestrip.algorithms.layers.arrow.reader import ArrowReader
from widestrip.algorithms.layers.ogr_table import OgrTable

pytestmark = pytest.mark.skipif(
    int(gdal.VersionInfo()) < 3_08_04_00, reason="this GDAL cannot write columns"
)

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
        ["2024/02/29 23:59:58.125+00", "1969/01/01 01:02:03.5+00"],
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
    (line,) = (text for text in out.log.infos if text.startswith("Read "))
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


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("given", "gaps"), [("gpkg", True), *((each, False) for each in FORMATS)])
def test_geometries_ids_and_failures(given, gaps, shape, tmp_path):
    source = write(tmp_path / f"in.{given}", SHAPES[shape], gaps=gaps)
    for suffix in (*FORMATS, "memory"):
        assert both_ways("project", source, suffix, tmp_path, with_failed=suffix == given)


@pytest.mark.parametrize(
    "wkts",
    [
        ["POINT Z (10 50 1)", None],
        ["POINT M (10 50 1)", "POINT M EMPTY"],
        ["MULTIPOINT (10 50, 11 51)", "MULTIPOINT (EMPTY, (10 50))"],
        ["MULTILINESTRING ((10 50, 11 51))", "MULTILINESTRING (EMPTY, (10 50, 11 51))"],
        ["MULTILINESTRING ZM ((10 50 1 2, 11 51 3 4))", None],
        ["MULTILINESTRING ((10 50, 11 51))", "MULTILINESTRING EMPTY"],
        [f"MULTIPOLYGON (({RING}, {HOLE}))", f"MULTIPOLYGON (({RING}), EMPTY)"],
        [f"POLYGON ({RING}, {HOLE})", None],
    ],
)
def test_a_temporary_layer_keeps_what_is_empty_and_leaves_no_files(wkts, tmp_path):
    fields = {**SIMPLE, "truth": SPECIAL["truth"], "short": SPECIAL["short"]}
    before = gdal.ReadDir("/vsimem/")
    assert both_ways("addfactors", write(tmp_path / "in.gpkg", wkts, fields), "memory", tmp_path)
    assert gdal.ReadDir("/vsimem/") == before


@pytest.mark.parametrize("suffix", [*FORMATS, "memory"])
@pytest.mark.parametrize("parameters", [{}, {"INVERSE": True, "DMS": True}])
def test_a_coordinate_list_is_written_as_its_layer_is(suffix, parameters, tmp_path):
    path = tmp_path / "in.csv"
    path.write_text("name,e,n,z\nSüd 東,10,50,1\n,11,x,2\n" + "a" * 99 + ",12,51,3\n", "utf-8")
    columns = {"EAST_FIELD": "e", "NORTH_FIELD": "n", "Z_FIELD": "z", "STRIP": "EPSG:32632"}
    # With a filter, QGIS reads the file, and it is written feature by feature.
    layer, found = QgsVectorLayer(f"{path}|subset=z <> ''"), []
    for number, source in enumerate((str(path), layer)):
        (folder := tmp_path / str(number)).mkdir()
        output = "memory:" if suffix == "memory" else str(folder / f"out.{suffix}")
        out = run("convertfields", source, OUTPUT=output, **columns, **parameters)
        found.append(content(out["OUTPUT"]))
    assert found[0] == found[1]


@pytest.mark.parametrize("field", SPECIAL)
@pytest.mark.parametrize("gaps", [True, False])
def test_every_field_type(field, gaps, tmp_path):
    fast = set()
    for given in ["gpkg"] if gaps else FORMATS:
        if (given, field) in (("shp", "blob"), ("shp", "time"), ("shp", "list"), ("fgb", "list")):
            continue
        (folder := tmp_path / given).mkdir()
        source = write(folder / f"in.{given}", ["POINT (10 50)"], {field: SPECIAL[field]}, gaps)
        for suffix in (*FORMATS, "memory"):
            if both_ways("project", source, suffix, folder):
                fast.add((given, suffix))
    assert ("shp", "shp") in fast or field != "day" or gaps
    assert {("gpkg", "gpkg"), ("gpkg", "memory")} <= fast or field in (
        "single",
        "zoned",
        "local",
        "json",
        "list",
    )


@pytest.mark.skipif(not ogr.GetDriverByName("Parquet"), reason="this GDAL has no GeoParquet")
def test_geoparquet(tmp_path):
    for given, suffix in (("parquet", "gpkg"), ("gpkg", "parquet")):
        source = write(tmp_path / f"in.{given}", SHAPES["polygon"])
        assert both_ways("project", source, suffix, tmp_path) is False


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("project", {"TOLERANCE": 1, "HEIGHT": QgsProperty.fromField("h")}),
        ("project", {"STRIP": "EPSG:31467", "HEIGHT": QgsProperty.fromExpression("h + $id")}),
        ("addfactors", {"HEIGHT": QgsProperty.fromField("text")}),
        ("reduce", {"HEIGHT": QgsProperty.fromField("whole")}),
        ("unproject", {}),
    ],
)
def test_each_tool(name, parameters, tmp_path):
    source = write(tmp_path / "in.gpkg", SHAPES["cut polygons"])
    if name == "unproject":
        source = run("project", source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / "a.gpkg"))[
            "OUTPUT"
        ]
    for suffix in ("gpkg", "memory"):
        assert both_ways(name, source, suffix, tmp_path, with_failed=True, **parameters)


@pytest.mark.parametrize(
    ("kind", "count", "size"), [("Point", 20_000, 1), ("LineString", 400, 999)]
)
def test_many_batches(kind, count, size, tmp_path):
    source = str(write_sample(tmp_path / "in.gpkg", kind, count, size))
    ogr.Open(source, 1).ExecuteSQL("UPDATE sample SET name = NULL, h = NULL WHERE n % 7 = 0")
    outputs = [
        run("project", given, STRIP="EPSG:32632", HEIGHT=QgsProperty.fromField("h"), OUTPUT=path)
        for given, path in (
            (source, str(tmp_path / "a.gpkg")),
            (QgsVectorLayer(f"{source}|subset=n >= 0"), str(tmp_path / "b.gpkg")),
        )
    ]
    assert list(map(in_columns, outputs)) == [True, False]
    mine, theirs = (sql(tmp_path / f"{n}.gpkg", f"SELECT * FROM {n}") for n in "ab")
    assert len(mine) == len(sql(tmp_path / "a.gpkg", "SELECT id FROM rtree_a_geom")) == count
    assert [row[:5] for row in mine] == [row[:5] for row in theirs]
    temporary = run("project", source, STRIP="EPSG:32632").features
    assert [(f["fid"], f["n"]) for f in temporary] == [(row[0], row[3]) for row in theirs]
    # The last bits of a line's middle depend on the lines before it in its batch.
    factors = (np.array([row[5:] for row in rows], float) for rows in (mine, theirs))
    np.testing.assert_allclose(*factors, rtol=1e-12, atol=1e-8)


@pytest.mark.skipif(int(gdal.VersionInfo()) >= 3_11_04_00, reason="this GDAL's thread is sound")
@pytest.mark.parametrize(
    "change",
    [
        "SELECT 1",
        "DELETE FROM sample WHERE fid = 7",
        "UPDATE sample SET fid = 0 WHERE fid = 1",
        "UPDATE gpkg_ogr_contents SET feature_count = NULL",
        "DROP TABLE gpkg_ogr_contents",
    ],
)
def test_gdal_fills_no_batch_on_a_thread_of_its_own(change, tmp_path):
    """Before GDAL 3.11.4 that thread has a race (its pull request 12935), too rare to provoke."""
    path = write_sample(tmp_path / "in.gpkg", "Point", 600, 1)
    with closing(sqlite3.connect(path)) as file, file:
        file.execute(change)
    layer = QgsVectorLayer(str(path))
    reader = ArrowReader(layer, OgrTable.of(layer), layer.getFeatures)
    reader._rows, before = 64, set(os.listdir("/proc/self/task"))
    with closing(reader.batches(True)) as batches:
        next(batches)
        started = set(os.listdir("/proc/self/task")) - before
        assert started <= {str(thread.native_id) for thread in threading.enumerate()}


def stored_as(path, data):
    """A GeoPackage of a line and then this WKB, which another program might have written."""
    write_table(path, ["LINESTRING Z (10 50 1, 11 51 2)"] * 2, options=["SPATIAL_INDEX=NO"])
    with closing(sqlite3.connect(path)) as file, file:
        file.execute(
            'UPDATE "in" SET geom = ? WHERE n', [struct.pack("<2sBBi", b"GP", 0, 1, 4326) + data]
        )
    return str(path)


@pytest.mark.parametrize(("order", "code"), [(">", 1002), ("<", 0x80000002), (">", 0x80000002)])
def test_other_dialects_of_wkb(order, code, tmp_path):
    data = struct.pack(f"{order}BII6d", order == "<", code, 2, 10, 50, 1, 12, 52, 3)
    assert both_ways("project", stored_as(tmp_path / "in.gpkg", data), "gpkg", tmp_path)


@pytest.mark.parametrize(
    ("field", "text"),
    [
        ("day", ""),
        ("day", "03.02.2020"),
        ("short", "70000"),
        ("truth", "2"),
        ("day", "2024-02-31"),
        ("day", "0000-01-01"),
        ("utc", "n/a Z"),
        ("utc", "2024-02-31T00:00:00Z"),
        ("h", "n/a"),
    ],
)
def test_a_value_that_does_not_fit_its_column(field, text, tmp_path):
    source = write(tmp_path / "in.gpkg", ["POINT (10 50)"], {field: {**SIMPLE, **SPECIAL}[field]})
    ogr.Open(source, 1).ExecuteSQL(f"UPDATE [in] SET {field} = '{text}' WHERE fid = 3")
    for suffix in ("gpkg", "memory"):
        assert both_ways("project", source, suffix, tmp_path) is not None


@pytest.mark.parametrize("text", [b"00000000", b"20240231", b"20240000", b"        "])
def test_a_shapefile_with_an_impossible_date(text, tmp_path):
    source = write(tmp_path / "in.shp", ["POINT (10 50)"], {"day": SPECIAL["day"]})
    table = tmp_path / "in.dbf"
    table.write_bytes(table.read_bytes().replace(b"20240229", text))
    assert both_ways("project", source, "gpkg", tmp_path) is not None


@pytest.mark.parametrize(
    "wkts",
    [
        ["LINESTRING (10 50, 11 51)", "MULTILINESTRING ((10 50, 11 51), (12 50, 12 51))"],
        ["MULTILINESTRING ((10 50, 11 51))", "LINESTRING (10 50, 11 51)"],
        ["LINESTRING Z (10 50 1, 11 51 2)", "LINESTRING (10 50, 11 51)"],
        ["LINESTRING (10 50, 11 51)", "LINESTRING Z (10 50 1, 11 51 2)"],
        ["MULTICURVE (CIRCULARSTRING (10 50, 10.1 50.1, 10.2 50))", "LINESTRING (10 50, 11 51)"],
    ],
)
def test_a_geometry_that_is_not_of_its_tables_type(wkts, tmp_path):
    source = write(tmp_path / "in.gpkg", wkts)
    assert both_ways("project", source, "gpkg", tmp_path)
    assert both_ways("project", source, "memory", tmp_path)
    assert both_ways("project", source, "fgb", tmp_path) or "MULTI" in "".join(wkts)


def test_a_geopackage_that_states_too_many_rows(tmp_path):
    source = write_table(tmp_path / "in.gpkg", ["POINT (10 50)"] * 9)
    ogr.Open(source, 1).ExecuteSQL("DELETE FROM [in] WHERE fid IN (3, 4)")
    with closing(sqlite3.connect(source)) as file, file:
        file.execute("UPDATE gpkg_ogr_contents SET feature_count = 9")
    assert [feature["n"] for feature in run("project", source).features] == [0, 1, 4, 5, 6, 7, 8]


def test_a_damaged_geometry_is_refused(tmp_path):
    source = stored_as(tmp_path / "in.gpkg", struct.pack("<BII3d", 1, 1002, 900, 10, 50, 1))
    with pytest.raises(QgsProcessingException, match="a geometry is damaged"):
        run("project", source, STRIP="EPSG:32632")


@pytest.mark.parametrize("output", ["memory:", "out.gpkg"])
def test_an_error_of_gdal_leaves_nothing_that_crashes_later(output, tmp_path, monkeypatch):
    source = write_table(tmp_path / "in.gpkg", ["POINT (10 50)"] * 3, options=["SPATIAL_INDEX=NO"])
    with closing(sqlite3.connect(source)) as file, file:
        file.execute("UPDATE [in] SET geom = x'0102' WHERE n = 1")
    monkeypatch.chdir(tmp_path)
    with gdal.ExceptionMgr(), pytest.raises(QgsProcessingException, match="Reading 'in' failed"):
        run("project", source, STRIP="EPSG:32632", OUTPUT=output)
    assert not [each for each in gc.get_objects() if type(each) is ogr.ArrowArrayStream]
    gc.collect()


def test_a_shapefile_with_deleted_rows_and_an_old_encoding(tmp_path):
    source = write_table(tmp_path / "in.shp", ["POINT (10 50)"] * 3, options=["ENCODING=CP1252"])
    file = gdal.OpenEx(source, gdal.OF_UPDATE, open_options=["AUTO_REPACK=NO", "ENCODING=CP1252"])
    table = file.GetLayer(0)
    table.CreateField(ogr.FieldDefn("straße"))
    feature = table.GetFeature(2)
    feature["straße"] = "Süd €"
    table.SetFeature(feature)
    table.DeleteFeature(1)
    del table, file
    assert both_ways("project", source, "shp", tmp_path)
    rows = read_table(tmp_path / "project-shp-0/out.shp")
    assert [(row["n"], row["straße"]) for _, row, _ in rows] == [(0, None), (2, "Süd €")]


@pytest.mark.parametrize(
    ("overlay", "expected"),
    [
        ("selection", [[1]]),
        ("limit", [[0], [1]]),
        ("expression", [[2]]),
        ("filter", [[0], [2]]),
        ("edit", [[0], [7], [2]]),
        ("virtual field", [[0, 0], [1, 2], [2, 4]]),
        ("join", [[0, 5], [1, 6], [2, 7]]),
    ],
)
def test_what_qgis_lays_over_a_file_is_honoured(overlay, expected, tmp_path, qgis_project):
    path = write_table(tmp_path / "in.gpkg", ["POINT (10 50)"] * 3)
    layer = qgis_project.addMapLayer(QgsVectorLayer(path))
    source = QgsProcessingFeatureSourceDefinition(layer.id(), overlay == "selection")
    layer.selectByIds([2])
    if overlay == "limit":
        source.featureLimit = 2
    elif overlay == "expression":
        source.filterExpression = "n = 2"
    elif overlay == "filter":
        layer.setSubsetString("n != 1")
    elif overlay == "edit":
        layer.startEditing()
        layer.changeAttributeValue(2, 1, 7)
    elif overlay == "virtual field":
        layer.addExpressionField("2 * n", QgsField("twice", compat.INTEGER_FIELD))
    elif overlay == "join":
        other = points([(0, 0)] * 3, fields="n:integer,m:integer", rows=[[0, 5], [1, 6], [2, 7]])
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(qgis_project.addMapLayer(other))
        join.setJoinFieldName("n")
        join.setTargetFieldName("n")
        layer.addJoin(join)
    context = QgsProcessingContext()
    context.setProject(qgis_project)
    out = run("project", source, context, ADD_FACTORS=False, OUTPUT=str(tmp_path / "out.gpkg"))
    assert not in_columns(out)
    assert [list(row.values()) for _, row, _ in read_table(out["OUTPUT"])] == expected


def test_an_overridden_encoding_is_honoured(tmp_path):
    path = write(tmp_path / "in.shp", ["POINT (10 50)"], {"a": (ogr.OFTString, 0, ["ü", "ü"])})
    layer = QgsVectorLayer(path)
    layer.setProviderEncoding("ISO-8859-1")
    out = run("project", layer)
    assert not in_columns(out)
    assert out.features[0]["a"] == "ü".encode().decode("latin-1")


def test_saved_edits_and_an_assigned_crs_are_seen(tmp_path):
    layer = QgsVectorLayer(write_table(tmp_path / "in.gpkg", ["POINT (10 50)"]))
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromWkt("Point (500000 0)"))
    assert layer.commitChanges()
    layer.setCrs(points([(0, 0)], "EPSG:32632").crs())
    out = run("unproject", layer)
    assert in_columns(out)
    assert out.xy.tolist() == [[9, 0]]
