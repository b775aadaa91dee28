"""Lines and polygons on their way into a strip, at its cut.

Positions come from GeographicLib; validity, areas and containment from GEOS.
"""

import numpy as np
import pytest
from layers import layer, points, run, vertices
from oracles import exact_inverse
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from shapes import STRIP, assert_covers_the_same, box, image, parts, project


def test_a_line_is_split_with_interpolated_z_and_m():
    out = project(["LineStringZM (86 1 0 10, 90 -3 4 50)"])
    north, south = map(vertices, parts(out.geometries[0]))
    side = image(87, 0)[0]
    np.testing.assert_allclose(north, [[*image(86, 1)[0], 0, 10], [*side, 1, 20]], atol=5e-5)
    np.testing.assert_allclose(south[0], [side[0], -side[1], 1, 20], atol=5e-5)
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


def test_a_polygon_follows_the_curved_side_and_gains_vertices_only_there():
    out = project([box(85, -5, 95, 5)])
    assert QgsWkbTypes.displayString(out.output.wkbType()) == "MultiPolygon"
    assert len(parts(out.geometries[0])) == 2
    assert out.geometries[0].isGeosValid()
    latitude = exact_inverse(STRIP, *np.unique(out.xy, axis=0).T).latitude
    assert np.count_nonzero(np.abs(latitude) > 1e-9) == 4
    outline = QgsGeometry(out.geometries[0].constGet().boundary())
    side = image(np.linspace(85, 95, 57), 0)
    assert max(outline.distance(QgsGeometry.fromPointXY(QgsPointXY(*p))) for p in side) < 1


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
