"""The main job: into a strip and back. Expected values come from mpmath and GeographicLib."""

import numpy as np
import pytest
from layers import Log, cases, crs, layer, points, run, vertices
from oracles import exact_forward, ground_distance
from qgis.core import (
    NULL,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsProcessingException,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate

from widestrip.core import Ellipsoid, Strip

WGS84 = Ellipsoid(6378137.0, 298.257223563)


def custom_datum(a, inverse_flattening):
    return crs(
        f'WKT:GEOGCRS["Test",DATUM["Test",ELLIPSOID["Test",{a!r},{inverse_flattening!r}]],'
        'CS[ellipsoidal,2],AXIS["lon",east],AXIS["lat",north],'
        'ANGLEUNIT["degree",0.0174532925199433]]'
    )


@pytest.mark.parametrize("case", cases("published.csv"), ids=lambda case: case["source"])
def test_published_examples_both_ways(case):
    """The papers' examples, recomputed with mpmath at 40 digits."""
    datum = custom_datum(case["a"], case["inverse_flattening"])
    place = case["longitude"], case["latitude"]
    out = run(
        "project",
        points([place], datum),
        CENTRAL_MERIDIAN=0,
        SCALE=case["central_scale"],
        ORIGIN_LATITUDE=case["origin_latitude"],
        FALSE_EASTING=case["false_easting"],
    )
    grid = case["easting"], case["northing"]
    assert np.hypot(*(out.xy[0] - grid)) < 1e-7
    assert out.features[0]["scale"] == pytest.approx(case["scale"], rel=1e-13, abs=0)
    assert out.features[0]["converg"] == pytest.approx(case["convergence"], abs=1e-11)

    back = run("unproject", points([grid], out.output.crs()))
    assert ground_distance(WGS84, *back.xy[0], *place) < 1e-7


@pytest.mark.parametrize(
    ("parameters", "strip"),
    [
        ({"CENTRAL_MERIDIAN": 13 + 1 / 3}, Strip(WGS84, 13 + 1 / 3)),
        ({"CENTRAL_MERIDIAN": 20, "CONVENTION": 2}, Strip(WGS84, 20, 0.9996, 0, 5e5)),
        ({"CENTRAL_MERIDIAN": 20, "CONVENTION": 3}, Strip(WGS84, 20, 0.9996, 0, 5e5, 1e7)),
        ({"STRIP": "EPSG:32733", "CONVENTION": 1}, Strip(WGS84, 15)),
        ({"STRIP": "EPSG:32633", "CENTRAL_MERIDIAN": 0}, Strip(WGS84, 0, 0.9996, 0, 5e5)),
        ({"STRIP": "EPSG:32633", "FALSE_EASTING": 0}, Strip(WGS84, 15, 0.9996)),
        (
            {"STRIP": "EPSG:32632", "CONVENTION": 3, "SCALE": 2, "ORIGIN_LATITUDE": -90},
            Strip(WGS84, 9, 2, -90, 5e5, 1e7),
        ),
        ({"CENTRAL_MERIDIAN": 7, "SCALE": "", "STRIP": "", "DATUM": None}, Strip(WGS84, 7)),
    ],
)
def test_each_step_of_the_strip_parameters_overrides_the_one_before(parameters, strip):
    places = np.array([(103, 2), (10, 50), (-170, -40), (0, 90)])
    out = run("project", points(places), **parameters)
    exact = exact_forward(strip, *places.T)
    error = np.hypot(*(out.xy - np.column_stack([exact.easting, exact.northing])).T)
    assert (error / exact.scale).max() < 5e-8
    assert f"central meridian {strip.central_meridian:.12g}°" in out.log.infos[0]
    back = run("unproject", out.output)
    assert back.output.crs().authid() == "EPSG:4326"
    assert ground_distance(WGS84, *back.xy.T, *places.T).max() < 5e-8


def test_an_unchanged_strip_keeps_its_code_and_a_changed_one_loses_it():
    source = points([(10, 50)], "EPSG:4258")
    assert run("project", source, STRIP="EPSG:25832").output.crs().authid() == "EPSG:25832"
    same = run("project", source, STRIP="EPSG:25832", CONVENTION=2, DATUM="EPSG:4258")
    assert same.output.crs().authid() == "EPSG:25832"
    changed = run("project", source, STRIP="EPSG:25832", SCALE=0.99961)
    assert not changed.output.crs().authid().startswith("EPSG")


def test_the_output_overlays_other_layers():
    """QGIS's own transformation takes the output to where it takes the input."""
    source = points([(3_512_345, 5_612_345)], "EPSG:31467")
    out = run("project", source, CENTRAL_MERIDIAN=10.5, SCALE=0.9999)
    shown = [
        QgsCoordinateTransform(system, crs("EPSG:3857"), QgsCoordinateTransformContext()).transform(
            QgsPointXY(*xy)
        )
        for system, xy in ((source.crs(), (3_512_345, 5_612_345)), (out.output.crs(), out.xy[0]))
    ]
    assert shown[0].distance(shown[1]) < 1e-5


def test_strip_wkt_feeds_another_run():
    source = points([(40, 50)])
    first = run("project", source, CENTRAL_MERIDIAN=12.3456789012, CONVENTION=2)
    assert (run("project", source, STRIP=first["STRIP_WKT"]).xy == first.xy).all()


def test_strip_to_strip_is_exact_far_from_both_meridians():
    start, end = (exact_forward(Strip(WGS84, meridian), 103, 2) for meridian in (15, -170))
    system = run("project", points([(0, 0)]), CENTRAL_MERIDIAN=15).output.crs()
    out = run("project", points(zip(start.easting, start.northing), system), CENTRAL_MERIDIAN=-170)
    assert np.hypot(*(out.xy[0] - [end.easting[0], end.northing[0]])) / end.scale[0] < 5e-8


def test_a_layer_without_crs_is_read_on_the_datum():
    out = run("project", points([(10, 50)], None), DATUM="EPSG:4326", CENTRAL_MERIDIAN=9)
    exact = exact_forward(Strip(WGS84, 9), 10, 50)
    assert out.xy[0] == pytest.approx([exact.easting[0], exact.northing[0]], abs=1e-7, rel=0)
    back = run("unproject", points(out.xy, None), DATUM="EPSG:4326", CENTRAL_MERIDIAN=9)
    assert back.xy[0] == pytest.approx([10, 50], abs=1e-12)


@pytest.mark.parametrize(
    "wkt",
    [
        "PointZM (10 50 3 4)",
        "MultiPointZ ((10 50 1), (11 51 2))",
        "LineStringM (10 50 1, 11 51 2, 12 50 3)",
        "MultiLineStringZM ((10 50 1 2, 11 51 3 4), (12 50 5 6, 13 51 7 8))",
        "PolygonZ ((10 50 1, 14 50 2, 12 54 3, 10 50 1), (11 51 4, 12 52 5, 13 51 6, 11 51 4))",
        "MultiPolygon (((10 50, 11 50, 11 51, 10 50)))",
        "MultiPolygonM (((10 50 1, 11 50 2, 11 51 3, 10 50 1)), ((0 0 1, 1 0 2, 1 1 3, 0 0 1)))",
        "LineString25D (10 50 1, 11 51 2)",
        "CircularStringZ (10 50 1, 11 51 2, 12 50 3)",
        "CompoundCurve (CircularString (10 50, 11 51, 12 50), (12 50, 13 50))",
        "CurvePolygon (CircularString (10 50, 11 51, 12 50, 11 49, 10 50))",
        "MultiCurve (CircularString (10 50, 11 51, 12 50), LineString (1 1, 2 2))",
        "MultiSurface (CurvePolygon (CircularString (10 50, 11 51, 12 50, 11 49, 10 50)))",
        "TriangleZ ((10 50 1, 11 50 2, 11 51 3, 10 50 1))",
        "GeometryCollection (Point (10 50), GeometryCollection (LineString (1 1, 2 2)))",
    ],
    ids=lambda wkt: wkt.split()[0],
)
def test_every_type_keeps_its_structure_and_its_z_and_m(wkt):
    source = layer([wkt])
    given = next(source.getFeatures()).geometry()
    out = run("project", source, CENTRAL_MERIDIAN=9)
    assert out.output.wkbType() == source.wkbType()
    assert out.geometries[0].wkbType() == given.wkbType()
    before, after = vertices(given), vertices(out.geometries[0])
    exact = exact_forward(Strip(WGS84, 9), *before[:, :2].T)
    np.testing.assert_allclose(after[:, :2].T, [exact.easting, exact.northing], atol=1e-7, rtol=0)
    np.testing.assert_array_equal(after[:, 2:], before[:, 2:])
    assert run("unproject", out.output).geometries[0].asWkt(10) == given.asWkt(10)


def test_attributes_pass_through_and_taken_names_get_a_suffix():
    fields = "SCALE:string,scale_ppm:integer,day:date,big:long"
    row = ["Größe <b>'x'", NULL, QDate(2020, 2, 29), 2**62 + 1]
    out = run("project", points([(10, 50)], fields=fields, rows=[row]), CENTRAL_MERIDIAN=10)
    assert out.output.fields().names()[4:] == ["scale_2", "scale_ppm2", "converg"]
    assert out.features[0].attributes() == [*row, 1, 0, 0]
    bare = run("project", points([(10, 50)], fields=fields, rows=[row]), ADD_FACTORS=False)
    assert bare.features[0].attributes() == row


def test_null_and_empty_geometry_are_no_failures():
    source = layer([None, "Point EMPTY", "Point (10 50)"], kind="Point")
    out = run("project", source)
    assert out["FAILED_COUNT"] == 0
    assert [g.isEmpty() for g in out.geometries] == [True, True, False]
    assert [f["scale"] == NULL for f in out.features] == [True, True, False]
    assert out.xy[-1, 0] == 0
    empty = run("project", layer([None, "Polygon EMPTY"], kind="Polygon"), TOLERANCE=1)
    assert [g.isEmpty() for g in empty.geometries] == [True, True]


@pytest.mark.parametrize("name", ["project", "unproject", "addfactors"])
def test_an_empty_layer_gives_an_empty_layer(name):
    out = run(name, layer([], "EPSG:25832", kind="LineString"))
    assert out.output.featureCount() == 0
    assert QgsWkbTypes.displayString(out.output.wkbType()) == "LineString"


@pytest.mark.parametrize(
    ("name", "system", "parameters", "message"),
    [
        ("project", "EPSG:4326", {"SCALE": 0}, "SCALE is 0. Give a scale above 0"),
        ("addfactors", "EPSG:4326", {"SCALE": -1}, "SCALE is -1"),
        ("project", "EPSG:4326", {"ORIGIN_LATITUDE": 91}, "ORIGIN_LATITUDE is 91. Give degrees"),
        ("project", "EPSG:4326", {"CENTRAL_MERIDIAN": 5e5}, "CENTRAL_MERIDIAN is 500000"),
        ("project", "EPSG:4326", {"FALSE_EASTING": float("inf")}, "FALSE_EASTING"),
        ("project", "EPSG:4326", {"STRIP": "EPSG:3857"}, "STRIP: EPSG:3857 is not conformal"),
        ("project", "EPSG:4326", {"STRIP": "EPSG:999999"}, "STRIP: QGIS does not know"),
        ("project", "EPSG:4326", {"CENTRAL_MERIDIAN": "10,5"}, "CENTRAL_MERIDIAN is '10,5'"),
        ("project", "EPSG:4326", {"SCALE": 1e308}, "SCALE.*limit"),
        ("project", "EPSG:4326", {"HEIGHT": "h"}, "HEIGHT is 'h'"),
        ("project", "EPSG:4326", {"TOLERANCE": -1}, "TOLERANCE is -1"),
        ("project", "EPSG:4326", {"DATUM": "PROJ:+proj=longlat +a=6e7 +rf=10"}, "DATUM.*1/50"),
        ("project", None, {}, "INPUT has no CRS.*DATUM"),
        ("unproject", None, {}, "INPUT has no CRS.*DATUM"),
        ("unproject", "EPSG:4326", {}, "INPUT is not in a transverse Mercator CRS. Set STRIP"),
        ("project", "EPSG:4978", {}, "neither geographic nor projected"),
    ],
)
def test_a_bad_parameter_stops_before_anything_is_written(
    name, system, parameters, message, tmp_path
):
    with pytest.raises(QgsProcessingException, match=message):
        run(name, points([(10, 50)], system), OUTPUT=str(tmp_path / "out.gpkg"), **parameters)
    assert not list(tmp_path.iterdir())


def test_progress_is_reported_and_cancel_stops_the_run():
    log, seen = Log(), []
    log.progressChanged.connect(
        lambda percent: (seen.append(percent), percent > 20 and log.cancel())
    )
    out = run("project", points([(10, 50)] * 10_000), log=log, CENTRAL_MERIDIAN=9)
    assert 20 < seen[-1] < 50
    assert out.warned("Canceled")
