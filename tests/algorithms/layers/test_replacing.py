"""What a result replaces, and what it leaves alone."""

import shutil
from pathlib import Path

import pytest
from files import read_table, read_wkts, snapshot, sql, table_names, write_table
from layers import points, run
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

OLD = ["POINT (1 2)", "POINT (3 4)"]
# EPSG:32632 of 9° E on the equator, by the definition of UTM.
NEW = ["Point (500000 0)"]


def project(output, **parameters):
    return run("project", points([(9, 0)]), STRIP="EPSG:32632", OUTPUT=output, **parameters)


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
@pytest.mark.parametrize("tables", [["a", "b"], ["a", "project"]])
def test_a_file_with_several_tables_keeps_the_others(tables, suffix, tmp_path):
    for table in tables:
        path = write_table(tmp_path / f"project.{suffix}", OLD, table)
    kept = read_table(f"{path}|layername=a")
    out = project(path)
    assert out["OUTPUT"] == f"{path}|layername=project"
    assert read_wkts(out["OUTPUT"]) == NEW
    # QGIS 3.22 gives no SQLite file a CRS.
    assert out.output.crs().authid() == "EPSG:32632" or (suffix == "sqlite" and out.warned("CRS"))
    assert table_names(path) == sorted({*tables, "project"})
    assert read_table(f"{path}|layername=a") == kept
    assert any("They are kept" in text for text in out.log.infos)


def test_a_file_with_one_table_is_replaced(tmp_path):
    path = write_table(tmp_path / "project.gpkg", OLD, "a")
    assert project(path)["OUTPUT"] == path
    assert (table_names(path), read_wkts(path)) == (["project"], NEW)


def test_a_raster_counts_as_a_table(tmp_path):
    path = str(tmp_path / "project.gpkg")
    raster = gdal.GetDriverByName("GPKG").Create(path, 2, 2, options=["RASTER_TABLE=dem"])
    raster.SetGeoTransform([0, 1, 0, 0, 0, -1])
    del raster
    assert read_wkts(project(path)["OUTPUT"]) == NEW
    with pytest.raises(QgsProcessingException, match="is a raster"):
        project(f"{path}|layername=dem")
    assert gdal.Open(path).RasterXSize == 2


@pytest.mark.parametrize("before", [[], ["a"], ["roads"], ["a", "ROADS"]])
@pytest.mark.parametrize(
    "spelling", ["{}|layername=roads", "ogr:dbname='{}' table=\"roads\" (geom)"]
)
def test_a_named_table(spelling, before, tmp_path):
    path = tmp_path / "project.gpkg"
    for table in before:
        write_table(path, OLD, table)
    out = project(spelling.format(path))
    assert out["OUTPUT"] == f"{path}|layername=roads"
    assert table_names(path) == ["a"] * ("a" in before) + ["roads"]
    assert read_wkts(out["OUTPUT"]) == NEW
    assert len(sql(path, "SELECT * FROM rtree_roads_geom")) == 1
    assert list(snapshot(tmp_path)) == ["project.gpkg"]


@pytest.mark.parametrize("table", ["Straßen Süd", "it's; --", "a b.c"])
def test_both_outputs_go_into_one_new_geopackage(table, tmp_path):
    path = tmp_path / "new.gpkg"
    outputs = {"OUTPUT": f"{path}|layername=good", "FAILED": f"{path}|layername={table}"}
    out = run("project", points([(10, 50), (10, 95)]), **outputs)
    assert table_names(path) == sorted(["good", table])
    assert [len(read_table(out[name])) for name in outputs] == [2, 1]


def test_a_shapefile_loses_its_outdated_side_files_only(tmp_path):
    path = write_table(tmp_path / "out.shp", OLD)
    for suffix in ("qix", "sbn", "qml"):
        (tmp_path / f"out.{suffix}").write_text("old")
    project(path)
    assert read_wkts(path) == NEW
    assert [name for name, data in snapshot(tmp_path).items() if data == b"old"] == ["out.qml"]


def test_a_link_stays_a_link(tmp_path):
    path = write_table(tmp_path / "real.fgb", OLD)
    (tmp_path / "link.fgb").symlink_to(path)
    project(str(tmp_path / "link.fgb"))
    assert (tmp_path / "link.fgb").is_symlink() and read_wkts(path) == NEW


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "fgb", "geojson"])
def test_a_destination_that_is_loaded_shows_the_result(suffix, tmp_path, qgis_project):
    path = write_table(tmp_path / f"out.{suffix}", OLD)
    shown = qgis_project.addMapLayer(QgsVectorLayer(path, "shown"))
    assert len(list(shown.getFeatures())) == 2
    context = QgsProcessingContext()
    context.setProject(qgis_project)
    project(QgsProcessingOutputLayerDefinition(path), context=context)
    assert [feature.geometry().asWkt(0) for feature in shown.getFeatures()] == NEW
    assert shown.crs().authid() == "EPSG:32632"
    assert "scale" in shown.fields().names()


def test_a_destination_that_is_being_edited_is_refused(tmp_path, qgis_project):
    path = write_table(tmp_path / "out.gpkg", OLD)
    shown = qgis_project.addMapLayer(QgsVectorLayer(path, "shown"))
    assert shown.startEditing()
    with pytest.raises(QgsProcessingException, match="'shown', which is being edited"):
        project(path)
    assert len(read_table(path)) == 2


def test_a_destination_that_is_being_edited_through_a_link_is_refused(tmp_path, qgis_project):
    (tmp_path / "link.gpkg").symlink_to(write_table(tmp_path / "result.gpkg", OLD))
    assert qgis_project.addMapLayer(QgsVectorLayer(str(tmp_path / "link.gpkg"))).startEditing()
    with pytest.raises(QgsProcessingException, match="being edited"):
        project(str(tmp_path / "result.gpkg"))


def test_a_table_named_among_the_options(tmp_path):
    path = write_table(tmp_path / "project.gpkg", OLD, "a")
    output = QgsProcessingOutputLayerDefinition(path)
    output.createOptions = {"layerName": "roads"}
    assert project(output)["OUTPUT"] == f"{path}|layername=roads"
    assert table_names(path) == ["a", "roads"]


@pytest.mark.parametrize("options", [[], ["SPATIALITE=YES"]])
def test_a_plain_table_of_a_sqlite_file_counts(options, tmp_path):
    path = str(tmp_path / "project.sqlite")
    gdal.GetDriverByName("SQLite").Create(path, 0, 0, 0, gdal.GDT_Unknown, options).CreateLayer("a")
    shutil.copy(path, tmp_path / "alone.sqlite")
    sql(path, "CREATE TABLE notes AS SELECT 'kept'")
    assert project(path)["OUTPUT"] == f"{path}|layername=project"
    assert sql(path, "SELECT * FROM notes") == [("kept",)]
    assert table_names(project(str(tmp_path / "alone.sqlite"))["OUTPUT"]) == ["alone"]


def test_a_layer_named_in_a_file_that_is_written_whole(tmp_path):
    path = write_table(tmp_path / "map.kml", OLD, "rivers")
    before = snapshot(tmp_path)
    with pytest.raises(QgsProcessingException, match="other layers would be lost"):
        project(f"{path}|layername=roads")
    assert snapshot(tmp_path) == before


def test_a_table_enters_its_geopackage_with_its_times_as_they_were(tmp_path):
    source, path = (write_table(tmp_path / name, OLD, "a") for name in ("in.gpkg", "all.gpkg"))
    file = gdal.OpenEx(source, gdal.OF_UPDATE)
    file.ExecuteSQL("ALTER TABLE a ADD COLUMN t DATETIME")
    file.ExecuteSQL("UPDATE a SET t = '2020-01-01T10:00:00.000' || iif(n, '+02:00', '')")
    del file
    times = [
        [row["t"] for _, row, _ in read_table(run("project", source, OUTPUT=output)["OUTPUT"])]
        for output in (f"{path}|layername=b", str(tmp_path / "alone.gpkg"))
    ]
    assert times[0] == times[1]
    assert times[0][0] == "2020/01/01 10:00:00"


@pytest.mark.parametrize("name", ["OUT.SHP", "OUT.TAB", "OUT.GPKG", "out.geojsonl"])
def test_the_address_is_that_of_the_file_written(name, tmp_path):
    for _ in range(2):
        address = project(str(tmp_path / name))["OUTPUT"]
        assert Path(address).is_file() and address.lower() == str(tmp_path / name).lower()
        assert len(read_table(address)) == 1


def test_an_index_of_attributes_does_not_outlive_its_shapefile(tmp_path):
    path = write_table(tmp_path / "a.shp", OLD)
    gdal.OpenEx(path, gdal.OF_UPDATE).ExecuteSQL("CREATE INDEX ON a USING n")
    assert (tmp_path / "a.idm").exists()
    run("project", points([(9, 0)], fields="n:integer", rows=[[7]]), OUTPUT=path)
    assert len(list(QgsVectorLayer(path).getFeatures('"n" = 7'))) == 1
    assert {name[-3:] for name in snapshot(tmp_path)} == {"shp", "shx", "dbf", "prj", "cpg"}


def test_a_side_file_of_another_format_with_the_same_name_stays(tmp_path):
    write_table(tmp_path / "a.tab", OLD)
    (tmp_path / "a.ind").write_text("MapInfo's")
    project(write_table(tmp_path / "a.shp", OLD))
    assert (tmp_path / "a.ind").read_text() == "MapInfo's"


@pytest.mark.parametrize("suffix", [*QgsVectorFileWriter.supportedFormatExtensions(), "mif", "dbf"])
def test_a_file_has_the_name_that_was_given_or_a_warning_says_why_not(suffix, tmp_path):
    if suffix in ("000", "dgn"):
        pytest.skip("these formats take no layer of ours")
    source = points([(9, 0)], fields="name:string", rows=[["a"]])
    out = run("project", source, ADD_FACTORS=False, OUTPUT=str(tmp_path / f"a.{suffix}"))
    name = Path(out["OUTPUT"]).name
    assert (tmp_path / name).exists()
    assert bool(out.warned(f"the result is '{name}'")) == (name != f"a.{suffix}")
    assert name == f"a.{suffix}" or suffix in ("dbf", "gpkg.zip", "xtf")
    assert bool(out.warned("Geoconcept")) == (suffix == "txt")


@pytest.mark.parametrize("exists", [False, True])
@pytest.mark.parametrize("table", ["A-b", "it's #1"])
def test_a_sqlite_table_keeps_the_signs_in_its_name(table, exists, tmp_path):
    path = tmp_path / "a.sqlite"
    if exists:
        write_table(path, ["POINT (1 2)"], "old")
    out = run("project", points([(9, 0)]), STRIP="EPSG:32632", OUTPUT=f"{path}|layername={table}")
    assert table in table_names(path) and out.xy.tolist() == [pytest.approx([500_000, 0])]


@pytest.mark.parametrize("name", ["OGC_FID", "ogc_fid", "wkb_geometry"])
def test_a_field_named_like_gdals_own_enters_an_existing_geopackage(name, tmp_path):
    path = write_table(tmp_path / "a.gpkg", ["POINT (1 2)"], "old")
    source = points([(9, 0)], fields=f"{name}:integer", rows=[[7]])
    assert run("project", source, OUTPUT=f"{path}|layername=new").features[0][name] == 7


def test_gml_opens_with_its_coordinates_if_only_some_features_have_z(tmp_path):
    wkts = ["LINESTRING (9 0, 9 1, 9 2)", "POINT Z (9 0 3)"]
    source = write_table(tmp_path / "in.gpkg", wkts, kind=0)
    out = run("project", source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / "a.gml"))
    assert out.xy[:, 0].tolist() == pytest.approx([500_000] * 4)
