"""Reading in columns writes what reading feature by feature writes."""

import numpy as np
import pytest
from benchmarks.sample_layers import write_sample
from columns import (
    FORMATS,
    HOLE,
    NEEDS_COLUMNS,
    RING,
    SHAPES,
    SIMPLE,
    SPECIAL,
    both_ways,
    content,
    in_columns,
    write,
)
from files import sql
from layers import run
from osgeo import gdal, ogr
from qgis.core import QgsProperty, QgsVectorLayer

from widestrip.algorithms.layers import reader

pytestmark = NEEDS_COLUMNS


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
        ["LINESTRING (10 50, 11 51)", None, "LINESTRING EMPTY"],
        [f"POLYGON ({RING})", "POLYGON EMPTY"],
        ["MULTIPOINT (10 50, 11 51)", "MULTIPOINT (EMPTY, (10 50))"],
        ["MULTILINESTRING ((10 50, 11 51))", "MULTILINESTRING (EMPTY, (10 50, 11 51))"],
        ["MULTILINESTRING ZM ((10 50 1 2, 11 51 3 4))", None],
        ["MULTILINESTRING ((10 50, 11 51))", "MULTILINESTRING EMPTY"],
        [f"MULTIPOLYGON (({RING}, {HOLE}))", f"MULTIPOLYGON (({RING}), EMPTY)"],
        [f"POLYGON ({RING}, {HOLE})", None],
    ],
)
def test_a_temporary_layer_keeps_what_is_empty(wkts, tmp_path):
    fields = {**SIMPLE, "truth": SPECIAL["truth"], "short": SPECIAL["short"]}
    assert both_ways("addfactors", write(tmp_path / "in.gpkg", wkts, fields), "memory", tmp_path)


@pytest.mark.parametrize("count", [255, 256, 257, 700])
def test_a_temporary_layer_gets_each_row_once_though_features_are_reused(count, tmp_path):
    wkts = [None if row % 7 == 3 else f"POINT ({10 + row / 999} 50)" for row in range(count)]
    assert both_ways("project", write(tmp_path / "in.gpkg", wkts), "memory", tmp_path)


@pytest.mark.parametrize("suffix", [*FORMATS, "memory"])
def test_a_small_input_goes_as_features_and_gives_the_same(
    suffix, tmp_path, small_input, monkeypatch
):
    source, results = write(tmp_path / "in.gpkg", SHAPES["polygon"]), {}
    for limit in (-1, small_input):
        monkeypatch.setattr(reader, "_SMALL", limit)
        output = "memory:" if suffix == "memory" else str(tmp_path / str(limit) / f"out.{suffix}")
        out = run("project", source, STRIP="EPSG:32632", OUTPUT=output)
        results[in_columns(out)] = content(out["OUTPUT"])
        if suffix == "gpkg":
            assert gdal.OpenEx(output).GetLayer(0).TestCapability(ogr.OLCFastSpatialFilter)
    assert results[True] == results[False]


@pytest.mark.parametrize("rows", [0, 1, 20_000])
def test_a_shapefiles_table_has_the_bytes_that_qgis_writes(rows, tmp_path):
    source = write_sample(tmp_path / "in.gpkg", "Point", rows, 1)
    assert both_ways("project", str(source), "shp", tmp_path, ADD_FACTORS=False)
    # The first four bytes hold the date.
    ours, theirs = (path.read_bytes()[4:] for path in sorted(tmp_path.glob("*/out.dbf")))
    assert ours == theirs
    assert ours.endswith(b"\x1a")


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


def test_a_few_huge_features_are_no_small_input(tmp_path, small_input, monkeypatch):
    monkeypatch.setattr(reader, "_SMALL", small_input)
    line = ",".join(f"{10 + step / 1e5} 50" for step in range(100_000))
    assert in_columns(run("project", write(tmp_path / "in.gpkg", [f"LINESTRING ({line})"])))
