"""`reduce` against GeographicLib's GeodSolve, Planimeter and TransverseMercatorProj."""

import math

import numpy as np
import pytest
from layers import layer, points, run, world
from oracles import exact_forward, exact_inverse, geodesic_inverse, geodesic_polygon
from qgis.core import NULL, QgsProcessingException, QgsProperty

from widestrip.core import Ellipsoid, Strip

WGS84 = Ellipsoid(6378137.0, 298.257223563)
GRS80 = Ellipsoid(6378137.0, 298.257222101)
# The whole surface of WGS 84, from Planimeter: twice the area inside the equator.
SURFACE = 2 * geodesic_polygon(WGS84, [0, 120, 240], [0, 0, 0])[1]
MICROMETRE = 1e-6


def path(vertices):
    return "(" + ",".join(f"{float(x)!r} {float(y)!r}" for x, y in vertices) + ")"


def line(*vertices):
    return f"LineString{path(vertices)}"


def polygon(*rings):
    return "Polygon(" + ",".join(path([*ring, ring[0]]) for ring in rings) + ")"


def box(west, south, east, north, steps=1):
    corners = np.array([(west, south), (east, south), (east, north), (west, north), (west, south)])
    sides = (np.linspace(a, b, steps, endpoint=False) for a, b in zip(corners, corners[1:]))
    return [tuple(vertex) for side in sides for vertex in side]


def shoelace(x, y):
    x, y = x - x[0], y - y[0]
    return abs(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def reduced(geometry, system="EPSG:4326", **parameters):
    (feature,) = run("reduce", layer([geometry], system), **parameters).features
    return feature


@pytest.mark.parametrize(
    ("system", "ellipsoid"),
    [
        ("EPSG:4326", WGS84),
        ("EPSG:4314", Ellipsoid(6377397.155, 299.1528128)),
        ("PROJ:+proj=longlat +R=6371000", Ellipsoid(6371000.0)),
        ("PROJ:+proj=longlat +a=6400000 +rf=50", Ellipsoid(6400000.0, 50)),
    ],
)
def test_lines_at_any_distance_from_the_meridian(system, ellipsoid):
    random = np.random.default_rng(5)
    start = random.uniform([-180, 1.5], [180, 88], (150, 2))
    end = start + random.uniform(-1, 1, (150, 2)) * 10 ** random.uniform(-3, 0, (150, 1))
    end[100:] = random.uniform([-180, 1], [180, 89], (50, 2))
    source = layer([line(*ends) for ends in zip(start, end)], system)
    features = run("reduce", source, CENTRAL_MERIDIAN=15, SCALE=0.9996).features

    strip = Strip(ellipsoid, 15, 0.9996)
    one, two = exact_forward(strip, *start.T), exact_forward(strip, *end.T)
    azimuth, _, length = geodesic_inverse(ellipsoid, *start.T, *end.T)
    east, north = two.easting - one.easting, two.northing - one.northing
    bearing = np.degrees(np.arctan2(east, north))
    found = {name: np.array([f[name] for f in features]) for name in features[0].fields().names()}
    assert found["ell_len"] == pytest.approx(length, abs=MICROMETRE)
    assert found["grid_len"] == pytest.approx(np.hypot(east, north), abs=MICROMETRE)
    assert found["line_scale"] == pytest.approx(np.hypot(east, north) / length, rel=1e-8)
    assert found["true_az"] == pytest.approx(azimuth % 360, abs=1e-7)
    assert found["grid_brg"] == pytest.approx(bearing % 360, abs=1e-7)
    correction = (bearing - azimuth + one.convergence + 180) % 360 - 180
    assert found["arc_chord"] == pytest.approx(correction, abs=1e-7)


def test_a_nearly_antipodal_line():
    feature = reduced(line((-85, 10), (94.8, -9.9)), CENTRAL_MERIDIAN=50)
    (length,) = geodesic_inverse(WGS84, -85, 10, 94.8, -9.9)[2]
    assert feature["ell_len"] == pytest.approx(length, abs=MICROMETRE)


def test_arc_to_chord_has_the_textbook_sign_and_size():
    # t − T = −ΔN·(2E₁ + E₂)/(6R²), with eastings from the meridian.
    feature = reduced(line((700e3, 5500e3), (703e3, 5510e3)), "EPSG:25832", ANGLE_UNIT=2)
    expected = -10e3 * (2 * 200e3 + 203e3) / (6 * (6381.5e3 * 0.9996) ** 2)
    assert feature["arc_chord"] == pytest.approx(expected, rel=2e-3)
    assert feature["grid_brg"] == pytest.approx(math.atan2(3, 10), rel=1e-14)


@pytest.mark.parametrize(
    ("system", "start", "step", "metres", "bearing"),
    [
        ("EPSG:2236", (700e3, 600e3), (3000, 4000), 1200 / 3937, math.atan2(3, 4)),
        ("EPSG:2053", (50e3, 2900e3), (3000, 4000), 1, math.atan2(3, 4) + math.pi),
    ],
    ids=["US feet", "westing and southing"],
)
def test_other_units_and_axes(system, start, step, metres, bearing):
    end = np.add(start, step)
    feature = reduced(line(start, end), system, ANGLE_UNIT=1)
    assert feature["grid_len"] == pytest.approx(5000 * metres, abs=MICROMETRE)
    assert feature["grid_brg"] == pytest.approx(bearing * 200 / math.pi, abs=1e-10)
    assert feature["line_scale"] == pytest.approx(1, abs=1e-4)
    assert abs(feature["arc_chord"]) < 1e-3
    area = reduced(polygon(box(*start, *end)), system)["grid_area"]
    assert area == pytest.approx(12e6 * metres**2, rel=1e-12)


def test_a_layer_in_another_strip():
    ends = np.array([(800e3, 5500e3), (810e3, 5490e3)])
    places = exact_inverse(Strip(GRS80, 9, 0.9996, false_easting=500e3), *ends.T)
    grid = exact_forward(Strip(GRS80, 15, 0.9996), places.longitude, places.latitude)
    feature = reduced(line(*ends), "EPSG:25832", STRIP="EPSG:25833")
    expected = math.hypot(np.ptp(grid.easting), np.ptp(grid.northing))
    assert feature["grid_len"] == pytest.approx(expected, abs=MICROMETRE)
    assert feature.geometry().asWkt() == "LineString (800000 5500000, 810000 5490000)"


def test_parts_add_up_and_a_closed_line_has_no_direction():
    parts = [[(9, 50), (9.1, 50), (9.1, 50.1)], [(9.2, 50), (9, 50)]]
    feature = reduced(f"MultiLineString({path(parts[0])},{path(parts[1])})", STRIP="EPSG:32632")
    lengths = geodesic_inverse(WGS84, [9, 9.1, 9.2], 50, [9.1, 9.1, 9], [50, 50.1, 50])[2]
    assert feature["ell_len"] == pytest.approx(lengths.sum(), abs=MICROMETRE)
    assert feature["grid_brg"] == feature["true_az"] == feature["arc_chord"] == NULL


@pytest.mark.parametrize(
    ("rings", "meridian"),
    [
        ([box(10, 50, 10.0004, 50.0003)], 9),
        ([box(70, 10, 74, 13), box(71, 11, 72, 12), box(72.5, 11, 73, 12)[::-1]], 0),
        ([box(178, -2, -177, 3)], 180),
        ([[(x, -75) for x in range(-180, 180, 30)]], 0),
    ],
    ids=["parcel", "holes", "antimeridian", "pole"],
)
def test_areas(rings, meridian):
    feature = reduced(polygon(*rings), CENTRAL_MERIDIAN=meridian)
    ellipsoid = [abs(geodesic_polygon(WGS84, *np.transpose(ring))[1]) for ring in rings]
    images = [exact_forward(Strip(WGS84, meridian), *np.transpose(ring)) for ring in rings]
    grid = [shoelace(image.easting, image.northing) for image in images]
    assert feature["ell_area"] == pytest.approx(2 * ellipsoid[0] - sum(ellipsoid), 1e-12, 1e-3)
    assert feature["grid_area"] == pytest.approx(2 * grid[0] - sum(grid), 1e-12, 1e-5)


def test_a_polygon_over_half_the_globe():
    ring = np.array(box(-8e6, -17e6, 8e6, 17e6, steps=20))
    places = exact_inverse(Strip(WGS84), *ring.T)
    outside = geodesic_polygon(WGS84, places.longitude, places.latitude)[1]
    feature = reduced(polygon(list(ring)), "PROJ:+proj=tmerc +datum=WGS84")
    assert outside < 0
    assert feature["ell_area"] == pytest.approx(SURFACE + outside, rel=1e-12)


def test_arcs_keep_their_length_and_area():
    circle = "CircularString(499000 5e6,500000 5001000,501000 5e6,500000 4999000,499000 5e6)"
    assert reduced(circle, "EPSG:25832")["grid_len"] == pytest.approx(2000 * math.pi, abs=1e-5)
    disc = reduced(f"CurvePolygon({circle})", "EPSG:25832")
    assert disc["grid_area"] == pytest.approx(1e6 * math.pi, abs=0.01)
    assert disc["ell_area"] == pytest.approx(1e6 * math.pi / 0.9996**2, rel=1e-8)


def test_ground_values_follow_each_features_height():
    shapes = [
        line((9, 0), (9.01, 0)),
        polygon(box(9, -0.01, 9.01, 0.01)),
        line((9, 0), (9, 1)),
        None,
    ]
    shapes = [shape and f"GeometryCollection({shape})" for shape in shapes]
    source = layer(
        shapes, kind="GeometryCollection", fields="h:double", rows=[[1000], [1000], [None], [5]]
    )
    result = run("reduce", source, STRIP="EPSG:32632", HEIGHT=QgsProperty.fromField("h"))
    first, second, third, empty = result.features
    lift = 1 + 1000 / 6356752.314245  # √(MN) on the equator is the polar radius
    assert first["ground_len"] == pytest.approx(6378137 * math.radians(0.01) * lift, abs=1e-7)
    assert second["grnd_area"] == pytest.approx(second["ell_area"] * lift**2, rel=1e-14)
    assert (
        first["grid_area"] == second["grid_len"] == third["ground_len"] == empty["ell_len"] == NULL
    )
    assert result.warned("1 feature(s) have no usable HEIGHT") and result["FAILED_COUNT"] == 0


@pytest.mark.parametrize(
    ("geometry", "grid", "ellipsoid"),
    [
        (line((100, -1), (100, 1)), "grid_len", "ell_len"),
        (line((100, -1), (100, 0)), "grid_len", "ell_len"),
        (line((179, -1), (-179, 1)), "grid_len", "ell_len"),
        (polygon(box(80, -1, 86, 1)), "grid_area", "ell_area"),
        (polygon(box(70, -10, 290, 10, steps=10)), "grid_area", "ell_area"),
    ],
    ids=["across", "onto", "behind", "over its end", "all round it"],
)
def test_a_feature_on_the_cut_gets_no_grid_value(geometry, grid, ellipsoid):
    result = run("reduce", layer([geometry]), CENTRAL_MERIDIAN=0, FAILED="memory:")
    (feature,), (failed,) = result.features, result.layer("FAILED").getFeatures()
    assert feature[grid] == NULL and feature[ellipsoid] > 1e5
    assert "cut" in failed["reason"] and result["FAILED_COUNT"] == 1


def test_features_that_project_has_split_are_measured():
    source = layer([polygon(box(98, -1, 100, 1, steps=200))])
    projected = run("project", source, CENTRAL_MERIDIAN=0, ADD_FACTORS=False)
    result = run("reduce", projected.output)
    (feature,) = result.features
    expected = geodesic_polygon(WGS84, *np.transpose(box(98, -1, 100, 1, steps=200)))[1]
    assert result["FAILED_COUNT"] == 0
    assert feature["ell_area"] == pytest.approx(expected, rel=1e-9)
    assert feature["grid_area"] == pytest.approx(feature.geometry().area(), rel=1e-9)


def test_only_countries_on_the_cut_fail():
    countries = world()
    countries.setSubsetString("NAME IN ('Antarctica', 'Fiji', 'Ecuador', 'Kenya', 'Russia')")
    result = run("reduce", countries, CENTRAL_MERIDIAN=15)
    assert [f["NAME"] for f in result.features if f["grid_area"] == NULL] == ["Ecuador"]
    assert all(f["ell_area"] > 1e10 for f in result.features)


def test_doubtful_shapes_are_warned_of():
    bow_tie = polygon([(9, 50), (10, 51), (10, 50), (9, 51)])
    assert run("reduce", layer([bow_tie])).warned("1 polygon(s) are invalid")
    assert run("reduce", layer([line((-100, 50), (100, 50))])).warned("short way")


def test_a_bad_vertex_fails_its_feature_only():
    result = run("reduce", layer([line((9, 50), (9, 95)), line((9, 50), (9, 51))]))
    assert [f["ell_len"] == NULL for f in result.features] == [True, False]
    assert result.warned("(9, 95)")


def test_points_are_refused():
    with pytest.raises(QgsProcessingException, match="neither lines nor polygons"):
        run("reduce", points([(9, 50)]))
