"""Bad features, mistaken CRSs, and what can go wrong with files."""

import resource
from contextlib import contextmanager

import numpy as np
import pytest
from layers import layer, points, run, save
from qgis.core import (
    NULL,
    QgsGeometry,
    QgsLineString,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)


@pytest.mark.parametrize("tolerance", [0, 1])
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_bad_feature_keeps_its_row_and_goes_to_failed(suffix, tolerance, tmp_path):
    infinite = QgsGeometry(QgsLineString([10, np.inf, 11], [50, 50, np.nan]))
    geometries = ["LineString (10 50, 11 95, 12 50)", "LineString (10 50, 11 50)", infinite]
    out = run(
        "project",
        layer(geometries, fields="name:string,reason:string", rows=["ax", "by", "cz"]),
        CENTRAL_MERIDIAN=9,
        TOLERANCE=tolerance,
        OUTPUT=str(tmp_path / f"out.{suffix}"),
        FAILED=str(tmp_path / f"failed.{suffix}"),
    )
    assert [(f["name"], not f.geometry().isEmpty(), f["scale"] != NULL) for f in out.features] == [
        ("a", False, False),
        ("b", True, True),
        ("c", False, False),
    ]
    assert out["FAILED_COUNT"] == 2
    assert len(out.warned("2 feature(s) could not be converted")) == 1
    first, second = out.layer("FAILED").getFeatures()
    assert (first["reason"], first.geometry().constGet().nCoordinates()) == ("x", 3)
    assert "(11, 95) is no longitude and latitude" in first["reason_2"]
    assert "not finite" in second["reason_2"]
    assert second.geometry().isEmpty()


def test_flatgeobuf_keeps_rows_without_geometry_or_says_that_it_did_not(tmp_path):
    out = run("project", points([(10, 95), (10, 50)]), OUTPUT=str(tmp_path / "out.fgb"))
    assert len(out.features) + len(out.warned("open without 1 of them")) == 2


def test_a_point_off_the_map_fails_on_the_way_back():
    out = run("unproject", points([(5e5, 5e6), (2.4e7, 0)], "EPSG:32632"))
    assert [geometry.isNull() for geometry in out.geometries] == [False, True]
    assert out.warned("outside the map")


@pytest.mark.parametrize("name", ["project", "addfactors"])
@pytest.mark.parametrize(
    ("place", "system", "cause"),
    [
        ((35, 139), "EPSG:4326", "swapped"),
        ((566_253, 5_933_921), "EPSG:4326", "look like metres"),
        ((32_566_253, 5_933_921), "EPSG:25832", "zone prefix 32, which the CRS does not expect"),
        ((566_253, 5_933_921), "EPSG:4647", "expects the zone prefix 32"),
    ],
)
def test_if_nothing_converts_the_likely_cause_is_named(name, place, system, cause):
    with pytest.raises(QgsProcessingException, match=f"No feature could be converted.*{cause}"):
        run(name, points([place], system))


@pytest.mark.parametrize(
    ("place", "system", "parameters", "cause"),
    [
        ((52, 10), "EPSG:4326", {"STRIP": "EPSG:32632"}, "swapped"),
        ((52, 10), "EPSG:4314", {}, "swapped"),
        ((566_253, 5_933_921), "EPSG:31467", {}, "expects the zone prefix 3"),
        ((4_466_253, 5_933_921), "EPSG:31467", {}, "prefix 4, but the CRS expects 3"),
        ((3_566_253, 5_933_921), "EPSG:25832", {}, "prefix 3, which the CRS does not expect"),
        ((10, 52), "EPSG:25832", {}, "look like degrees"),
        ((10, 52), "EPSG:3857", {}, "look like degrees"),
        ((5_500_000, 500_000), "EPSG:25832", {}, "Easting and northing look swapped"),
        ((5_500_000, 3_500_000), "EPSG:31467", {}, "Easting and northing look swapped"),
    ],
)
def test_signs_of_a_mistake_are_a_warning_when_the_numbers_convert(
    place, system, parameters, cause
):
    out = run("project", points([place], system), **parameters)
    assert out["FAILED_COUNT"] == 0
    assert len(out.warned(cause)) == 1


def test_one_bad_row_or_far_data_are_no_sign():
    stray = run("project", points([(10, 50), (11, 51), (5e5, 5e6)]))
    assert stray.log.warnings == stray.warned("1 feature(s) could not be converted")
    assert not run("project", points([(50, 0)]), CENTRAL_MERIDIAN=0).log.warnings


def test_unproject_warns_when_it_overrules_the_layers_crs():
    source = points([(5e5, 5e6)], "EPSG:32632")
    out = run("unproject", source, STRIP="EPSG:32633")
    assert out.xy[0, 0] == 15
    assert out.warned("relabelled, not converted")
    assert not run("unproject", source, STRIP="EPSG:32632").log.warnings


@pytest.mark.parametrize(
    ("kind", "values", "expected", "warns"),
    [
        ("long", [7, 3, 7], [1, 2, 3], True),
        ("integer", [NULL, 1, 2], [1, 2, 3], True),
        ("long", [5, 7, 9], [5, 7, 9], False),
        ("string", ["a", "a", "b"], ["a", "a", "b"], False),
        ("double", [1.5, 1.5, 2], [1.5, 1.5, 2], False),
    ],
)
def test_fids_are_renumbered_only_if_a_geopackage_needs_it(kind, values, expected, warns, tmp_path):
    source = points([(10, 50)] * 3, fields=f"fid:{kind}", rows=[[value] for value in values])
    out = run("project", source, OUTPUT=str(tmp_path / "out.gpkg"))
    assert [feature["fid"] for feature in out.features] == expected
    assert bool(out.warned("renumbered")) == warns
    assert [feature["fid"] for feature in run("project", source).features] == values


@contextmanager
def disk_that_holds(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.parametrize("share", [0.5, 0.9999])
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "fgb", "geojson", "csv"])
def test_a_full_disk_is_an_error(suffix, share, tmp_path):
    source = points(np.random.default_rng(1).uniform(5, 50, (6000, 2)))
    run("project", source, OUTPUT=str(tmp_path / f"whole.{suffix}"))
    size = max(path.stat().st_size for path in tmp_path.iterdir())
    refused = pytest.raises(QgsProcessingException, match="disk space")
    with disk_that_holds(int(share * size)), refused:
        run("project", source, OUTPUT=str(tmp_path / f"short.{suffix}"))


def test_a_folder_that_cannot_be_made_is_an_error(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(QgsProcessingException, match="Could not create"):
        run("project", points([(10, 50)]), OUTPUT=str(tmp_path / "file" / "out.gpkg"))


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_writing_over_the_input_is_refused(suffix, tmp_path):
    path = save(points([(10, 50)]), tmp_path / f"in.{suffix}")
    (tmp_path / "link").symlink_to(tmp_path)
    for source in (path, QgsVectorLayer(path)):
        for outputs in (
            {"OUTPUT": path},
            {"OUTPUT": str(tmp_path / "link" / f"in.{suffix}")},
            {"FAILED": path},
        ):
            with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
                run("project", source, **outputs)
    assert next(QgsVectorLayer(path).getFeatures()).geometry().asWkt() == "Point (10 50)"


def test_another_table_of_the_inputs_geopackage_is_allowed(tmp_path):
    path = save(points([(10, 50)]), tmp_path / "in.gpkg")
    table = "ogr:dbname='" + path + '\' table="{}" (geom)'
    with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
        run("project", path, OUTPUT=table.format("in"))
    assert run("project", path, OUTPUT=table.format("out")).xy[0, 0] == 0
    assert QgsVectorLayer(f"{path}|layername=in").featureCount() == 1
    with pytest.raises(QgsProcessingException, match="FAILED would overwrite OUTPUT"):
        run("project", path, OUTPUT=str(tmp_path / "a.gpkg"), FAILED=str(tmp_path / "a.gpkg"))


def test_selection_and_filter_decide_the_rows_and_the_meridian(qgis_new_project):
    source = points([(10, 50), (20, 50), (40, 50)], fields="n:integer", rows=[[1], [2], [3]])
    QgsProject.instance().addMapLayer(source)
    source.selectByExpression("n = 2")
    selected = run("project", QgsProcessingFeatureSourceDefinition(source.id(), True))
    assert [(f["n"], f["converg"]) for f in selected.features] == [(2, 0)]
    source.setSubsetString("n > 2")
    assert [(f["n"], f["converg"]) for f in run("project", source).features] == [(3, 0)]
