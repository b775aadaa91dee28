"""Reading in columns copes with files that are unusual or damaged."""

import gc
import os
import sqlite3
import struct
import threading
from contextlib import closing

import pytest
from benchmarks.sample_layers import write_sample
from columns import NEEDS_COLUMNS, SIMPLE, SPECIAL, both_ways, write
from files import read_table, write_table
from layers import run
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from widestrip.algorithms.layers.arrow import c_data
from widestrip.algorithms.layers.arrow.reader import open_arrow_reader
from widestrip.algorithms.layers.snapshots import LayerSnapshot

pytestmark = NEEDS_COLUMNS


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
    reader = open_arrow_reader(LayerSnapshot(QgsVectorLayer(str(path))))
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


@pytest.mark.parametrize("fault", ["missing", "wrong"])
@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_a_gdal_that_keeps_its_columns_to_itself(fault, suffix, tmp_path, monkeypatch):
    if fault == "missing":
        monkeypatch.delattr(ogr.ArrowSchema, "_getPtr")
    else:
        monkeypatch.setattr(ogr.Layer, "WriteArrowBatch", lambda *_: 0)
    source, tool = write_table(tmp_path / "in.gpkg", ["POINT (9 0)"]), "project"
    if suffix == "csv":
        source, tool = str(tmp_path / "in.csv"), "convertfields"
        (tmp_path / "in.csv").write_text("lon,lat\n9,0\n")
    c_data._survives_round_trip.cache_clear()
    try:
        out = run(tool, source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / "out.gpkg"))
    finally:
        c_data._survives_round_trip.cache_clear()
    # By the definition of UTM.
    assert out.xy.tolist() == [[500000, 0]]
    assert suffix == "csv" or any("does not hand over" in line for line in out.log.details)
