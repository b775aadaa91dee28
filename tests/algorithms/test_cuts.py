"""Lines and polygons at the strip's cut, the antimeridian and the poles.

Positions come from GeographicLib; validity, areas and containment from GEOS.
"""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layers import layer, points, run, vertices, world
from oracles import exact_forward, exact_inverse
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException, QgsRectangle, QgsWkbTypes

from widestrip.core import Ellipsoid, Strip

WGS84 = Ellipsoid(6378137.0, 298.257223563)
STRIP = Strip(WGS84)
BRANCH = 90 * (1 - WGS84.eccentricity)
HALF_MERIDIAN = exact_forward(STRIP, 180, 0).northing[0]


def box(west, south, east, north):
    return QgsGeometry.fromRect(QgsRectangle(west, south, east, north))


def project(geometries, meridian=0, **parameters):
    return run("project", layer(geometries), CENTRAL_MERIDIAN=meridian, **parameters)


def strip_layer(geometries):
    return layer(geometries, project(["Point (0 0)"]).output.crs())


def parts(geometry):
    return geometry.asGeometryCollection()


def image(longitude, latitude, strip=STRIP):
    exact = exact_forward(strip, longitude, latitude)
    return np.column_stack([exact.easting, exact.northing])


def contains(geometry, rows):
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    probes = [QgsGeometry.fromPointXY(QgsPointXY(*row)) for row in rows]
    return np.array([engine.intersects(probe.constGet()) for probe in probes])


def scattered(count):
    random = np.random.default_rng(3)
    longitude = random.uniform(-180, 180, count)
    return longitude, np.degrees(np.arcsin(random.uniform(-1, 1, count)))


def assert_covers_the_same(source, projected, strip=STRIP, count=400):
    """A point is inside the input exactly if its image is inside the output."""
    longitude, latitude = scattered(count)
    before = [contains(source, zip(longitude + turn, latitude)) for turn in (-360, 0, 360)]
    assert (np.any(before, axis=0) == contains(projected, image(longitude, latitude, strip))).all()


def test_a_line_is_split_with_interpolated_z_and_m():
    out = project(["LineStringZM (86 1 0 10, 90 -3 4 50)"])
    north, south = map(vertices, parts(out.geometries[0]))
    bank = image(87, 0)[0]
    np.testing.assert_allclose(north, [[*image(86, 1)[0], 0, 10], [*bank, 1, 20]], atol=5e-5)
    np.testing.assert_allclose(south[0], [bank[0], -bank[1], 1, 20], atol=5e-5)
    assert len(south) == 2


@pytest.mark.parametrize(
    ("wkt", "sides"),
    [
        ("LineString (120 -5, 121 0)", [[-1, -1]]),
        ("LineString (120 -5, 121 0, 122 -5)", [[-1, -1, -1]]),
        ("LineString (120 5, 121 0, 122 -5)", [[1, 1], [-1, -1]]),
        ("LineString (120 -5, 121 0, 125 0, 126 5)", [[-1, -1, -1], [1, 1]]),
        ("LineString (121 0, 125 0, 126 -5)", [[-1, -1, -1]]),
        ("LineString (121 0, 125 0)", [[1, 1]]),
        ("LineString (60 5, 70 -5)", [[1, -1]]),
    ],
)
def test_a_vertex_on_the_cut_stays_with_its_line(wkt, sides):
    geometry = project([wkt]).geometries[0]
    assert [np.sign(vertices(part)[:, 1]).tolist() for part in parts(geometry)] == sides


def test_an_edge_that_bows_across_the_cut_and_back_is_split_twice():
    """It is straight in an azimuthal projection, with both ends south of the equator."""
    system = "PROJ:+proj=aeqd +lat_0=-60 +lon_0=130 +datum=WGS84"
    ends = run("native:reprojectlayer", points([(129, -0.001), (131, -0.001)]), TARGET_CRS=system)
    (x0, y0), (x1, y1) = ends.xy
    system_north = system.replace("-60", "60")
    ends_north = run(
        "native:reprojectlayer", points([(129, -0.001), (131, -0.001)]), TARGET_CRS=system_north
    )
    (u0, v0), (u1, v1) = ends_north.xy
    bowed = run(
        "project", layer([f"LineString ({u0} {v0}, {u1} {v1})"], system_north), CENTRAL_MERIDIAN=0
    )
    assert len(parts(bowed.geometries[0])) == 3
    clear = run(
        "project", layer([f"LineString ({x0} {y0}, {x1} {y1})"], system), CENTRAL_MERIDIAN=0
    )
    assert len(clear.xy) == 2


def test_a_polygon_follows_the_curved_bank_and_gains_vertices_only_there():
    out = project([box(85, -5, 95, 5)])
    assert QgsWkbTypes.displayString(out.output.wkbType()) == "MultiPolygon"
    assert len(parts(out.geometries[0])) == 2
    assert out.geometries[0].isGeosValid()
    latitude = exact_inverse(STRIP, *np.unique(out.xy, axis=0).T).latitude
    assert np.count_nonzero(np.abs(latitude) > 1e-9) == 4
    outline = QgsGeometry(out.geometries[0].constGet().boundary())
    bank = image(np.linspace(85, 95, 57), 0)
    assert max(outline.distance(QgsGeometry.fromPointXY(QgsPointXY(*p))) for p in bank) < 1


HOLED = "Polygon ((100 -20, 140 -20, 140 20, 100 20, 100 -20), {})"
SHAPES = {
    "round the branch point": (box(70, -10, 90, 10), 1, 0),
    "hole across the cut": (HOLED.format("(110 -5, 120 -5, 120 5, 110 5, 110 -5)"), 2, 0),
    "hole beside the cut": (HOLED.format("(110 -9, 120 -9, 120 -5, 110 -5, 110 -9)"), 2, 1),
    "hole touching the cut": (HOLED.format("(110 -9, 120 -9, 115 0, 110 -9)"), 2, 1),
    "south with an edge on the cut": (box(85, -10, 120, 0), 1, 0),
    "north with an edge past the branch point": (box(60, 0, 120, 10), 1, 0),
    "corner on the cut": ("Polygon ((110 -9, 120 -9, 115 0, 110 -9))", 1, 0),
    "past 180": (box(170, -10, 200, 10), 2, 0),
    "round the whole cut": (box(40, -40, 320, 40), 1, 1),
    "globe": (box(-180, -90, 180, 90), 1, 0),
    "globe from 0 to 360": (box(0, -90, 360, 90), 1, 0),
    "southern hemisphere": (box(-180, -90, 180, 0), 1, 0),
    "polar cap": (box(-180, 60, 180, 90), 1, 0),
    "belt": (box(-180, 20, 180, 60), 1, 1),
    "tropics": (box(-180, -23, 180, 23), 1, 2),
    "halves at the antimeridian": (
        "MultiPolygon (((170 10, 180 10, 180 30, 170 30, 170 10)),"
        " ((-180 15, -170 15, -170 40, -180 40, -180 22, -180 15)))",
        1,
        0,
    ),
}


@pytest.mark.parametrize("name", SHAPES)
def test_polygons_come_out_whole_and_return(name):
    shape, part_count, hole_count = SHAPES[name]
    source = QgsGeometry.fromWkt(shape) if isinstance(shape, str) else shape
    out = project([source], TOLERANCE=10)
    (geometry,) = out.geometries
    assert geometry.isGeosValid()
    pieces = parts(geometry)
    assert len(pieces) == part_count
    assert sum(piece.constGet().numInteriorRings() for piece in pieces) == hole_count
    assert_covers_the_same(source, geometry)
    (back,) = run("unproject", out.output, TOLERANCE=10).geometries
    assert back.isGeosValid()
    assert back.area() == pytest.approx(source.area(), rel=1e-4)
    assert len(parts(back)) == (2 if "180" in name or "whole" in name or "halves" in name else 1)

    (coarse,) = project([source]).geometries
    assert coarse.isGeosValid()
    assert coarse.area() > 0


def test_cells_with_an_edge_along_a_pole_stay_valid():
    cells = [box(x, y, x + 30, y + 30) for x in range(-180, 180, 30) for y in (-90, 60)]
    assert all(geometry.isGeosValid() for geometry in project(cells, 15).geometries)


def test_z_and_m_survive_on_a_cut_polygon():
    """Z is the longitude and M the latitude, so every new vertex shows its own."""
    corners = [(86, -4), (94, -4), (94, 4), (86, 4), (86, -4)]
    wkt = "PolygonZM ((" + ", ".join(f"{x} {y} {x} {y}" for x, y in corners) + "))"
    rows = vertices(project([wkt], TOLERANCE=100).geometries[0])
    exact = exact_inverse(STRIP, *rows[:, :2].T)
    np.testing.assert_allclose(rows[:, 2:].T, [exact.longitude, exact.latitude], atol=1e-9)


def test_features_that_touch_no_cut_keep_their_vertices_beside_one_that_does():
    near = "Polygon ((100 0.001, 101 0.001, 101 0.001, 101 1, 100 0.001))"
    out = project([near, box(100, -1, 101, 1)])
    expected = image(*vertices(QgsGeometry.fromWkt(near))[:, :2].T)
    np.testing.assert_allclose(vertices(out.geometries[0])[:, :2], expected, atol=1e-6, rtol=0)
    assert not project([near, box(10, -1, 11, 1)]).geometries[0].isMultipart()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "fgb", "geojson"])
@pytest.mark.parametrize(
    "wkt", ["LineString (120 5, 121 -5)", "Polygon ((120 5, 121 -5, 122 5, 120 5))"]
)
def test_single_parts_that_are_split_lose_nothing_in_any_format(wkt, suffix, tmp_path):
    whole = wkt.replace("12", "2")
    out = project([whole, wkt], OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert [len(parts(geometry)) for geometry in out.geometries] == [1, 2]


@pytest.mark.parametrize(
    ("wkt", "expected"),
    [
        ("CircularString (120 1, 121 0, 120 -1)", "MultiCurve"),
        ("CompoundCurve ((119 1, 120 1), CircularString (120 1, 121 0, 120 -1))", "MultiCurve"),
        ("CurvePolygon (CircularString (120 1, 121 0.5, 120 -1, 119 0, 120 1))", "MultiSurface"),
        ("Triangle ((120 1, 121 -1, 122 1, 120 1))", "MultiPolygon"),
        ("GeometryCollection (Point (1 1), LineString (120 1, 121 -1))", "GeometryCollection"),
    ],
)
def test_curves_triangles_and_collections_are_cut(wkt, expected):
    out = project([wkt])
    assert QgsWkbTypes.displayString(out.output.wkbType()) == expected
    assert out.geometries[0].wkbType() == out.output.wkbType()
    assert len(parts(out.geometries[0])) == 2
    source, (back,) = QgsGeometry.fromWkt(wkt), run("unproject", out.output).geometries
    assert back.area() == pytest.approx(source.area(), rel=1e-4)
    assert back.length() == pytest.approx(source.length(), rel=1e-4)


def test_an_arc_that_crosses_the_cut_between_its_points_is_found():
    out = project(["CircularString (119 0.5, 119.1 0.1, 121 0.5)"])
    assert len(parts(out.geometries[0])) == 3


def test_invalid_polygons_are_converted():
    bow_tie = "Polygon ((10 -2, 12 4, 12 -2, 10 4, 10 -2))"
    out = project([bow_tie, bow_tie.replace("1", "11")])
    assert out["FAILED_COUNT"] == 0
    assert len(vertices(out.geometries[0])) == 5
    assert out.warned("1 invalid polygon(s)")
    back = run("unproject", out.output).geometries[1]
    assert back.area() == pytest.approx(6, rel=0.01)


def test_on_a_sphere_a_polygon_round_the_infinite_point_fails():
    source = layer([box(85, -5, 95, 5), box(120, -5, 130, 5)], "PROJ:+proj=longlat +R=6371000")
    out = run("project", source, CENTRAL_MERIDIAN=0)
    assert [len(parts(geometry)) for geometry in out.geometries] == [0, 2]
    assert out.warned("has no image")


def test_on_the_way_back_a_line_is_split_at_the_antimeridian():
    (x0, y0), (x1, y1) = image([170, -170], [60, 60])
    (back,) = run("unproject", strip_layer([f"LineString ({x0} {y0}, {x1} {y1})"])).geometries
    east, west = (vertices(part)[:, :2] for part in parts(back))
    latitude = exact_inverse(STRIP, 0, y0).latitude[0]
    np.testing.assert_allclose(
        [*east, *west], [[170, 60], [180, latitude], [-180, latitude], [-170, 60]]
    )


@pytest.mark.parametrize("tolerance", [0, 100])
def test_borders_along_the_antimeridian_return_without_slivers(tolerance):
    cells = [box(x, y, x + 30, y + 30) for x in (-180, 150) for y in (-90, -15, 20)]
    back = run("unproject", project(cells, 15, TOLERANCE=100).output, TOLERANCE=tolerance)
    for before, after in zip(cells, back.geometries):
        assert len(parts(after)) == 1
        assert before.symDifference(after).area() < 1e-3 * before.area()


def test_a_line_over_the_pole_goes_up_one_meridian_and_down_the_other():
    system = project(["Point (0 0)"], 15).output.crs()
    (back,) = run("unproject", layer(["LineString (0 9000000, 0 11100000)"], system)).geometries
    up, down = (vertices(part)[:, :2] for part in parts(back))
    np.testing.assert_allclose([*up[:, 0], *down[:, 0]], [15, 15, -165, -165])
    assert up[1, 1] == down[0, 1] == 90


@pytest.mark.parametrize("pole", [1, -1])
@pytest.mark.parametrize("tolerance", [0, 1])
def test_a_polygon_round_a_pole_is_closed_over_it(pole, tolerance):
    middle = pole * HALF_MERIDIAN / 2
    square = box(-5e5, middle - 5e5, 5e5, middle + 5e5)
    (back,) = run("unproject", strip_layer([square]), TOLERANCE=tolerance).geometries
    assert back.isGeosValid()
    assert contains(back, [(x, pole * 88) for x in range(-179, 180, 20)]).all()
    assert not contains(back, [(x, pole * 83) for x in range(-179, 180, 20)]).any()


def test_a_polar_stereographic_polygon_round_the_pole_and_the_way_to_web_mercator():
    out = run("project", layer([box(-1e6, -1e6, 1e6, 1e6)], "EPSG:3031"), TOLERANCE=1)
    assert out.geometries[0].isGeosValid()
    assert out.geometries[0].area() == pytest.approx(4e12 / 0.9728**2, rel=0.01)
    fiji = project([box(177, -19, 182, -16)], 180)
    (back,) = run("unproject", fiji.output, TARGET_CRS="EPSG:3857", TOLERANCE=1).geometries
    widths = sorted(part.boundingBox().width() for part in parts(back))
    assert widths == pytest.approx(np.radians([2, 3]) * 6378137, abs=1e-3)


def test_a_target_with_its_own_meridian_is_cut_opposite_that():
    """EPSG:3832 is Mercator on 150° E, so it ends at 30° W."""
    atlantic = project([box(-32, 10, -27, 12)], TOLERANCE=5e-4)
    (back,) = run("unproject", atlantic.output, TARGET_CRS="EPSG:3832", TOLERANCE=1).geometries
    assert back.boundingBox().width() == pytest.approx(2 * np.pi * 6378137, abs=1e-6)
    widths = sorted(part.boundingBox().width() for part in parts(back))
    assert widths == pytest.approx(np.radians([2, 3]) * 6378137, abs=1e-3)


@pytest.mark.parametrize(
    ("shape", "target", "reason"),
    [
        (box(-180, -90, 180, -70), "EPSG:3571", "inside out"),
        (box(-180, -90, 180, -70), "EPSG:3413", "inside out"),
        (box(-175, -57, -165, -47), "EPSG:3035", "inside out"),
        (box(-50, 60, -30, 70), "ESRI:54052", "leaves the map"),
    ],
)
def test_a_polygon_that_another_projection_would_flood_or_smear_fails(shape, target, reason):
    source = project([shape, box(-30, 10, 100, 70)], TOLERANCE=1000).output
    out = run("unproject", source, TARGET_CRS=target, TOLERANCE=1000)
    assert [geometry.isNull() for geometry in out.geometries] == [True, False]
    assert out.warned(reason)


def test_an_edge_through_the_gap_beside_the_map_fails():
    (x, y), _ = image([88, 88], [0.5, 0.5])
    with pytest.raises(QgsProcessingException, match="leaves the map"):
        run("unproject", strip_layer([f"LineString ({x} {y}, {x} {-y})"]))


@pytest.fixture(scope="module")
def countries():
    return [feature.geometry() for feature in world().getFeatures()]


@pytest.mark.parametrize("meridian", [15, 0, 180, -100])
def test_all_countries_are_valid_and_untorn_both_ways(meridian, countries):
    out = run("project", world(), CENTRAL_MERIDIAN=meridian, TOLERANCE=1)
    projected = out.geometries
    assert len(projected) == 240
    assert all(geometry.isGeosValid() for geometry in projected)
    longitude, latitude = scattered(300)
    images = image(longitude, latitude, Strip(WGS84, meridian))
    for before, after in zip(countries, projected):
        assert (contains(before, zip(longitude, latitude)) == contains(after, images)).all()
    for before, after in zip(countries, run("unproject", out.output, TOLERANCE=1).geometries):
        assert after.isGeosValid()
        assert len(parts(after)) == len(parts(before))
        # No more than a band as wide as the tolerance, 1e-5°, along the border.
        assert abs(after.area() - before.area()) < 1e-5 * before.length()


@pytest.fixture(scope="module")
def ocean(countries):
    return box(-180, -90, 180, 90).difference(QgsGeometry.unaryUnion(countries))


@pytest.mark.parametrize("meridian", [15, 0, 180, -100])
def test_the_ocean_keeps_its_continents(meridian, ocean):
    out = project([ocean], meridian, TOLERANCE=1, ADD_FACTORS=False)
    assert out.geometries[0].isGeosValid()
    assert_covers_the_same(ocean, out.geometries[0], Strip(WGS84, meridian))
    (back,) = run("unproject", out.output, TOLERANCE=1).geometries
    assert back.isGeosValid()
    assert back.area() == pytest.approx(ocean.area(), rel=1e-6)


def star(seed, x, y, radius):
    """A random valid polygon with a hole."""
    random = np.random.default_rng(seed)
    angles = (np.arange(9) + random.uniform(0, 0.9, 9)) * 2 * np.pi / 9
    rings = []
    for low, high in ((0.5, 1), (0.05, 0.3)):
        reach = radius * random.uniform(low, high, 9)
        ring = [QgsPointXY(*p) for p in zip(x + reach * np.cos(angles), y + reach * np.sin(angles))]
        rings.append([*ring, ring[0]])
    return QgsGeometry.fromPolygonXY(rings)


PROPERTY = settings(max_examples=40, deadline=None, derandomize=True, database=None)


@PROPERTY
@given(
    seed=st.integers(0, 2**32),
    meridian=st.sampled_from([0, 15, 180, -100]),
    offset=st.sampled_from([BRANCH, 90, -90, 97.4, 130, 165, 180, -BRANCH]),
    radius=st.floats(0.01, 60),
    snapped=st.booleans(),
)
def test_random_polygons_across_the_cut_keep_validity_and_area(
    seed, meridian, offset, radius, snapped
):
    source = star(seed, meridian + offset, 0, radius)
    if snapped and source.snappedToGrid(radius / 8, radius / 8).isGeosValid():
        source = source.snappedToGrid(radius / 8, radius / 8)
    out = project([source], meridian, TOLERANCE=1)
    assert out.geometries[0].isGeosValid()
    (back,) = run("unproject", out.output, TOLERANCE=1).geometries
    assert back.isGeosValid()
    assert abs(back.area() - source.area()) < 2e-5 * source.length()


@PROPERTY
@given(
    seed=st.integers(0, 2**32),
    northing=st.sampled_from([0.5, -0.5, 0.51, 0.7, -0.75]),
    radius=st.floats(1e3, 4e6),
)
def test_random_polygons_at_the_poles_and_the_antimeridian_keep_validity_and_area(
    seed, northing, radius
):
    source = star(seed, 0.2 * radius, northing * HALF_MERIDIAN, radius)
    back = run("unproject", strip_layer([source]), TOLERANCE=1)
    assert back.geometries[0].isGeosValid()
    (again,) = run("project", back.output, CENTRAL_MERIDIAN=0, TOLERANCE=1).geometries
    assert again.isGeosValid()
    assert len(parts(again)) == 1
    assert again.constGet().nCoordinates() > 0
    assert again.symDifference(source).area() < 3 * source.length()
