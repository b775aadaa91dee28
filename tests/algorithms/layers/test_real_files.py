"""Files as they come: mixed types, indirect sources, and formats with limits."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from files import geojson_text
from layers import Log, layer, points, run, save, vertices
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

SQUARE = "Polygon ((10 50, 11 50, 11 51, 10 50))"
PAIR = "MultiPolygon (((10 50, 11 50, 11 51, 10 50)), ((12 50, 13 50, 13 51, 12 50)))"


def geojson(path, *wkts):
    path.write_text(geojson_text(*wkts))
    return str(path)


@pytest.mark.parametrize("tolerance", [0, 1])
@pytest.mark.parametrize("suffix", ["gpkg", "fgb"])
def test_single_and_multi_parts_in_one_file(suffix, tolerance, tmp_path):
    source = geojson(tmp_path / "in.geojson", SQUARE, PAIR)
    out = run("project", source, TOLERANCE=tolerance, OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert QgsWkbTypes.displayString(out.output.wkbType()) == "MultiPolygon"
    assert [len(geometry.asGeometryCollection()) for geometry in out.geometries] == [1, 2]


def test_z_that_only_later_features_have(tmp_path):
    source = geojson(tmp_path / "in.geojson", "Point (10 50)", "PointZ (11 50 7)")
    out = run("project", source, OUTPUT=str(tmp_path / "out.gpkg"))
    assert vertices(out.geometries[1])[0, 2] == 7


@pytest.mark.parametrize("name", ["project", "addfactors", "reduce"])
def test_lines_and_polygons_in_one_file_stay_what_they_are(name, tmp_path):
    from osgeo import ogr

    source = geojson(tmp_path / "in.geojson", "LineString (10 50, 11 51)", SQUARE)
    extra = {"TOLERANCE": 1} if name == "project" else {}
    file = ogr.Open(run(name, source, OUTPUT=str(tmp_path / "out.gpkg"), **extra)["OUTPUT"])
    kinds = [feature.GetGeometryRef().GetGeometryName() for feature in file.GetLayer(0)]
    assert kinds == ["LINESTRING", "POLYGON"]
    with pytest.raises(QgsProcessingException, match="mixes points, lines or polygons"):
        run(name, source)


def test_an_input_that_is_read_indirectly_is_not_overwritten(tmp_path):
    path = save(points([(10, 50)]), tmp_path / "z.shp")
    (tmp_path / "v.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="z">'
        f"<SrcDataSource>{path}</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"
    )
    virtual = QgsVectorLayer(f"?layer=ogr:{path}:z", "v", "virtual")
    for source in (f"{tmp_path}|layername=z", str(tmp_path / "v.vrt"), virtual):
        with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
            run("project", source, OUTPUT=path)
        assert len(run("project", source, OUTPUT=str(tmp_path / "other.shp")).features) == 1
    assert QgsVectorLayer(path).featureCount() == 1


@pytest.mark.parametrize(
    ("suffix", "warning"), [("csv", "no geometry"), ("kml", "has changed the coordinates")]
)
def test_a_format_that_cannot_hold_the_result_says_what_it_did(suffix, warning, tmp_path):
    out = run("project", points([(10, 50), (11, 51)]), OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert len(out.warned(warning)) == len(out.log.warnings) == 1


def test_mapinfo_is_caught_clamping_coordinates(tmp_path):
    far, near = (layer([f"LineString ({x} 1, {x} 2)"]) for x in (120, 16))
    with pytest.raises(QgsProcessingException, match="coordinates so large"):
        run("project", far, STRIP="EPSG:32633", OUTPUT=str(tmp_path / "far.tab"))
    assert run("project", near, STRIP="EPSG:32633", OUTPUT=str(tmp_path / "near.tab")).features


def test_a_shapefile_that_loses_the_datum_shift_is_announced(tmp_path):
    bound = "PROJ:+proj=longlat +ellps=bessel +towgs84=598,73,418"
    for suffix, warnings in (("shp", 1), ("gpkg", 0)):
        out = run("project", points([(10, 48)], bound), OUTPUT=str(tmp_path / f"out.{suffix}"))
        assert len(out.warned("cannot hold this CRS")) == warnings


def test_a_shapefile_counted_from_paris_returns_to_wgs_84(tmp_path):
    path = run("project", points([(2, 48)]), DATUM="EPSG:4807", OUTPUT=str(tmp_path / "a.shp"))
    back = run("unproject", path["OUTPUT"], TARGET_CRS="EPSG:4326")
    assert back.xy[0] == pytest.approx([2, 48], abs=1e-7)


def test_a_field_named_like_the_geometry_column(tmp_path):
    source = points([(10, 50)], fields="geom:string", rows=[["text"]])
    assert run("project", source, OUTPUT=str(tmp_path / "out.gpkg")).features[0]["geom"] == "text"


def test_rows_appended_to_a_layer_arrive_in_its_crs(tmp_path):
    source = points([(11, 50)])
    first = run("project", source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / "out.gpkg"))
    remapping = QgsRemappingSinkDefinition()
    remapping.setDestinationFields(first.output.fields())
    remapping.setDestinationCrs(first.output.crs())
    remapping.setDestinationWkbType(first.output.wkbType())
    target = QgsProcessingOutputLayerDefinition(str(tmp_path / "out.gpkg"))
    target.setRemappingDefinition(remapping)
    assert not run("project", source, STRIP="EPSG:32633", OUTPUT=target).log.warnings
    both = run("native:extractbyexpression", str(tmp_path / "out.gpkg"), EXPRESSION="true").xy
    np.testing.assert_allclose(both[1], both[0], rtol=0, atol=1e-6)


def test_an_append_that_is_refused_midway_counts_its_rows_and_writes_no_other_file(tmp_path):
    path, failed = tmp_path / "out.gpkg", tmp_path / "failed.gpkg"
    first = run("project", points([(11, 50)], fields="n:integer", rows=[[3]]), OUTPUT=str(path))
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE UNIQUE INDEX one_of_each ON out (n)")
    remapping = QgsRemappingSinkDefinition()
    remapping.setDestinationFields(first.output.fields())
    remapping.setDestinationCrs(first.output.crs())
    remapping.setDestinationWkbType(first.output.wkbType())
    remapping.addMappedField("n", QgsProperty.fromField("n"))
    target = QgsProcessingOutputLayerDefinition(str(path))
    target.setRemappingDefinition(remapping)
    source = points([(11, 50)] * 5, fields="n:integer", rows=[[n] for n in range(1, 6)])
    with pytest.raises(QgsProcessingException, match=r"UNIQUE.*The first 2 of 5 row"):
        run("project", source, OUTPUT=target, FAILED=str(failed))
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT n FROM out ORDER BY fid").fetchall() == [(3,), (1,), (2,)]
    assert not failed.exists()


def test_a_table_without_geometry_is_sent_to_the_right_tool():
    table = layer([None], kind="None", fields="x:double", rows=[[1]])
    with pytest.raises(QgsProcessingException, match="Convert a coordinate list"):
        run("project", table, DATUM="EPSG:4326")


def indexed_boxes(path):
    """The rows of a GeoPackage's R-tree, read by SQLite itself; None if it has none."""
    with closing(sqlite3.connect(path)) as file:
        assert file.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        trees = file.execute("SELECT name FROM sqlite_master WHERE sql LIKE '%USING rtree%'")
        for (name,) in trees.fetchall():
            return np.array(file.execute(f'SELECT * FROM "{name}" ORDER BY id').fetchall())
    return None


@pytest.mark.parametrize("name", ["out.gpkg", "OUT.GPKG", "it's; Süd --.gpkg"])
def test_a_geopackage_gets_its_spatial_index(name, tmp_path):
    out = run("project", points([(10, 50), (12, 51), (14, 49)]), OUTPUT=str(tmp_path / name))
    boxes = indexed_boxes(tmp_path / name)
    # An R-tree stores single precision.
    np.testing.assert_allclose(boxes[:, 1:], np.repeat(out.xy, 2, axis=1), rtol=3e-7)


def test_cancel_does_not_wait_for_the_spatial_index(tmp_path):
    log, path = Log(), tmp_path / "out.gpkg"
    log.progressChanged.connect(lambda percent: percent > 20 and log.cancel())
    assert run("project", points([(10, 50)] * 5000), log=log, OUTPUT=str(path)).warned("Canceled")
    assert not list(tmp_path.iterdir())
