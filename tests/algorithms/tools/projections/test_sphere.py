"""Map to the conformal sphere, through Processing."""

import numpy as np
import pytest
from layers import cases, crs, layer, points, run, vertices, world
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProcessingException

from widestrip.core import Ellipsoid
from widestrip.core.sphere import ConformalSphere

WGS84 = Ellipsoid(6378137.0, 298.257223563)
PLACES = [(16.37, 48.21), (9.6, 47.3), (12.0, 46.7)]


def custom(text):
    return QgsCoordinateReferenceSystem.fromProj(f"+proj=longlat {text} +no_defs")


def there_and_back(source, **parameters):
    there = run("sphere", source, **parameters)
    return there, run("sphere", there.output, INVERSE=True, TOLERANCE=parameters.get("TOLERANCE"))


@pytest.mark.parametrize("case", cases("published.csv"), ids=lambda case: case["source"])
def test_the_published_examples(case):
    """The sphere's columns of published.csv come from GeographicLib."""
    datum = custom(f"+a={case['a']!r} +rf={case['inverse_flattening']!r}")
    place = case["longitude"], case["latitude"]
    there, back = there_and_back(
        points([place], datum),
        CENTRAL_MERIDIAN=0,
        SCALE=case["central_scale"],
        ORIGIN_LATITUDE=case["origin_latitude"],
        FALSE_EASTING=case["false_easting"],
    )
    expected = case["sphere_longitude"], case["sphere_latitude"]
    assert there.xy[0] == pytest.approx(expected, abs=1e-13)
    assert back.xy[0] == pytest.approx(place, abs=1e-13)
    assert there.log.warnings == back.log.warnings == []


def test_projecting_the_sphere_gives_gauss_krueger():
    """Lapaine's third example, as the double mapping that it is; the radius is his."""
    there = run("sphere", points([(65, 48)], "EPSG:4314"), CENTRAL_MERIDIAN=15)
    assert "+proj=longlat +R=6366742.52023" in there.output.crs().toProj()
    grid = run("project", there.output, CENTRAL_MERIDIAN=15)
    assert grid.xy[0] == pytest.approx((3617710.791269, 6649901.176592), abs=1e-5)
    assert run("sphere", grid.output, INVERSE=True).xy[0] == pytest.approx((65, 48), abs=1e-12)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize(
    "code", ["EPSG:4326", "EPSG:4805", "EPSG:4807", "ESRI:104905", "IGNF:WGS72G"]
)
def test_a_file_records_the_way_back(code, suffix, tmp_path):
    """Greenwich, Ferro, Paris in grads, Mars, and a name that GDAL would take for WGS 72."""
    output = str(tmp_path / f"sphere.{suffix}")
    places = np.add(PLACES, [17.67 if code == "EPSG:4805" else 0, 0])
    there, back = there_and_back(points(places, code), CENTRAL_MERIDIAN=-13 - 1 / 3, OUTPUT=output)
    assert back.output.crs().authid() == code
    assert back.xy == pytest.approx(places, abs=1e-12)
    assert there.log.warnings == back.log.warnings == []
    assert back["STRIP_WKT"] == there["STRIP_WKT"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize(
    "text",
    [
        "+a=6376723.661 +rf=302.78",
        "+ellps=WGS84",
        "+a=6377000 +rf=299.5 +pm=ferro +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
        "+a=6378300 +rf=297 +towgs84=-87,-98,-121",
    ],
)
def test_a_file_records_a_datum_that_has_no_code(text, suffix, tmp_path):
    source = points(PLACES, custom(text))
    _, back = there_and_back(source, CENTRAL_MERIDIAN=15, OUTPUT=str(tmp_path / f"s.{suffix}"))
    assert back.xy == pytest.approx(np.array(PLACES), abs=1e-12)
    in_wgs84 = [
        run("native:reprojectlayer", one, TARGET_CRS="EPSG:4326").xy
        for one in (source, back.output)
    ]
    assert in_wgs84[1] == pytest.approx(in_wgs84[0], abs=1e-11)


def test_two_spheres_in_one_geopackage_stay_apart(tmp_path):
    outputs = [
        run(
            "sphere",
            points(PLACES),
            CENTRAL_MERIDIAN=meridian,
            OUTPUT=f"ogr:dbname='{tmp_path / 'both.gpkg'}' table=\"on{meridian}\" (geom)",
        )
        for meridian in (9, 60)
    ]
    for there in outputs:
        back = run("sphere", there.output, INVERSE=True)
        assert back.xy == pytest.approx(np.array(PLACES), abs=1e-12)


def test_a_format_that_loses_the_record_is_named_and_can_be_made_up_for(tmp_path):
    there = run("sphere", points(PLACES), CENTRAL_MERIDIAN=15, OUTPUT=str(tmp_path / "s.geojson"))
    assert there.warned("cannot hold")
    with pytest.raises(QgsProcessingException, match="DATUM and CENTRAL_MERIDIAN"):
        run("sphere", there["OUTPUT"], INVERSE=True)
    back = run("sphere", there["OUTPUT"], INVERSE=True, DATUM="EPSG:4326", CENTRAL_MERIDIAN=15)
    assert back.xy == pytest.approx(np.array(PLACES), abs=1e-12)


def test_a_layer_without_a_crs_returns_by_the_strip():
    there = run("sphere", points(PLACES), STRIP="EPSG:32633")
    back = run("sphere", points(there.xy, None), INVERSE=True, STRIP=there["STRIP_WKT"])
    assert back.xy == pytest.approx(np.array(PLACES), abs=1e-12)
    assert back.output.crs().authid() == "EPSG:4326"
    assert back.log.warnings == []


def test_contradicting_the_record_earns_a_warning():
    there = run("sphere", points(PLACES), CENTRAL_MERIDIAN=15)
    assert run("sphere", there.output, INVERSE=True, CENTRAL_MERIDIAN=9).warned("are read as")
    assert not run("sphere", there.output, INVERSE=True, CENTRAL_MERIDIAN=15).log.warnings
    with pytest.raises(QgsProcessingException, match="Set INVERSE"):
        run("sphere", there.output)


def test_a_projected_layer_keeps_its_meridian_and_its_z_m_and_fields():
    source = layer(["PointZM(500000 5000000 7 8)"], "EPSG:25833", fields="name:string", rows=["a"])
    there = run("sphere", source)
    # On the meridian, a latitude is the arc over the radius, here Bretterbauer's for GRS 80.
    latitude = np.degrees(5e6 / 0.9996 / 6367449.1458)
    assert vertices(there.geometries[0])[0] == pytest.approx((15, latitude, 7, 8), abs=1e-9)
    assert there.features[0].attributes() == ["a"]


def test_another_datum_is_reached_by_a_real_shift():
    source = points(PLACES, "EPSG:4312")
    shifted = run("native:reprojectlayer", source, TARGET_CRS="EPSG:4326").xy
    there = run("sphere", source, DATUM="EPSG:4326", CENTRAL_MERIDIAN=15)
    expected = np.transpose(ConformalSphere(WGS84, 15).forward(*shifted.T))
    assert there.xy == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(("meridian", "tolerance"), [(15, 0), (-168, 1000)])
def test_the_countries_at_the_gaps_poles_and_antimeridian_return_whole(meridian, tolerance):
    names = "'Indonesia', 'Ecuador', 'Colombia', 'Fiji', 'Antarctica', 'Gabon', 'Kiribati'"
    countries = run("native:extractbyexpression", world(), EXPRESSION=f"NAME IN ({names})")
    there, back = there_and_back(countries.output, CENTRAL_MERIDIAN=meridian, TOLERANCE=tolerance)
    assert there["FAILED_COUNT"] == back["FAILED_COUNT"] == 0
    assert len(back.geometries) == 7
    assert np.abs(there.xy[:, 0]).max() <= 180
    for given, mapped, returned in zip(countries.geometries, there.geometries, back.geometries):
        assert mapped.isGeosValid()
        assert returned.isGeosValid()
        assert returned.constGet().partCount() == given.constGet().partCount()
        assert returned.symDifference(given).area() < 1e-4 * given.area()


@pytest.mark.parametrize("tolerances", [(100, 100), (1000, 10), (100, 0)])
def test_a_polygon_round_a_gap_gets_a_hole_and_loses_it_again(tolerances):
    source = layer(["Polygon((70 -20, 110 -20, 110 20, 70 20, 70 -20))"])
    there = run("sphere", source, CENTRAL_MERIDIAN=0, TOLERANCE=tolerances[0])
    assert there.geometries[0].isGeosValid()
    assert not there.geometries[0].contains(QgsPointXY(90, 1.9))
    assert there.geometries[0].contains(QgsPointXY(90, 2))
    back = run("sphere", there.output, INVERSE=True, TOLERANCE=tolerances[1])
    assert back.geometries[0].isGeosValid()
    assert back.geometries[0].area() == pytest.approx(1600, rel=2e-4)
    assert back.geometries[0].contains(QgsPointXY(90, 0))


def test_a_line_is_split_at_a_gap_but_not_behind_it():
    source = layer(["LineString(88 -1, 88 1)", "LineString(150 -1, 150 1)"])
    at_gap, behind = run("sphere", source, CENTRAL_MERIDIAN=0).geometries
    assert at_gap.constGet().partCount() == 2
    assert (behind.constGet().partCount(), len(vertices(behind))) == (1, 2)


@pytest.mark.parametrize("line", [(0, 10, 60, 70), (80, -8, 100, 9)])
def test_the_tolerance_is_kept(line):
    source = layer(["LineString({} {}, {} {})".format(*line)])
    mapped = run("sphere", source, CENTRAL_MERIDIAN=0, TOLERANCE=10).geometries[0]
    true = ConformalSphere(WGS84).forward(*np.linspace(line[:2], line[2:], 200).T)
    strays = [mapped.distance(QgsGeometry.fromPointXY(QgsPointXY(*xy))) for xy in zip(*true)]
    assert max(strays) * 111_000 * np.cos(np.radians(line[1])) < 10 / np.cos(np.radians(line[3]))


def test_a_vertex_in_a_gap_fails_with_its_reason():
    sphere = run("sphere", points(PLACES), CENTRAL_MERIDIAN=0).output.crs()
    source = layer(["LineString(80 0, 90 1)", "LineString(10 0, 20 1)"], crs(sphere))
    back = run("sphere", source, INVERSE=True, FAILED="memory:")
    assert [geometry.isNull() for geometry in back.geometries] == [True, False]
    (failed,) = back.layer("FAILED").getFeatures()
    assert "(90, 1) lies in one of the sphere's two gaps" in failed["reason"]


@pytest.mark.parametrize("inverse", [False, True])
def test_a_method_out_of_its_reach_points_to_auto(inverse):
    source = points([(50, 48), (70, 1)])
    if inverse:
        source = run("sphere", source, CENTRAL_MERIDIAN=0).output
    exact = run("sphere", source, CENTRAL_MERIDIAN=0, INVERSE=inverse)
    result = run("sphere", source, CENTRAL_MERIDIAN=0, INVERSE=inverse, METHOD=6, FAILED="memory:")
    assert 0 < np.abs(result.xy[0] - exact.xy[0]).max() < 1e-7
    (failed,) = result.layer("FAILED").getFeatures()
    assert "'lapaine'. Set METHOD to auto" in failed["reason"]


def test_a_layer_on_a_sphere_stays_where_it_is():
    source = layer(["Polygon((80 -5, 100 -5, 90 0, 80 -5))"], custom("+R=6400000"))
    there, back = there_and_back(source, CENTRAL_MERIDIAN=0)
    assert there.xy.tolist() == back.xy.tolist() == [[80, -5], [100, -5], [90, 0], [80, -5]]


def test_long_edges_near_a_gap_earn_a_warning_unless_they_are_densified():
    source = layer(["Polygon((70 -5, 90 -5, 90 5, 70 5, 70 -5))"])
    assert run("sphere", source, CENTRAL_MERIDIAN=0).warned("near the sphere's gaps")
    assert not run("sphere", source, CENTRAL_MERIDIAN=0, TOLERANCE=100).warned("long edges")


@pytest.mark.parametrize(
    "shape",
    [
        "CircularStringZ (10 50 1, 10.01 50.01 2, 10.02 50 3)",
        "MultiPoint ((90 0), (88 -1), (-179.99 3))",
        "GeometryCollection (Point (89 1), LineString (89 1, 89.01 1.01))",
    ],
)
def test_other_kinds_of_geometry_keep_their_form(shape):
    source = layer([shape, None])
    there, back = there_and_back(source, CENTRAL_MERIDIAN=0)
    assert there["FAILED_COUNT"] == back["FAILED_COUNT"] == 0
    assert back.geometries[0].asWkt(10) == QgsGeometry.fromWkt(shape).asWkt(10)
    assert back.geometries[1].isNull()
