"""Densifying. The true image of an edge is traced with GeographicLib."""

import numpy as np
import pytest
from layers import layer, run, vertices, world
from oracles import exact_forward, exact_inverse, ground_distance
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException, QgsWkbTypes
from shapes import STRIP, WGS84, project

from widestrip.core import Strip

SHARE = np.linspace(0, 1, 401)


def farthest(geometry, longitude, latitude):
    exact = exact_forward(STRIP, longitude, latitude)
    places = zip(exact.easting, exact.northing)
    return max(geometry.distance(QgsGeometry.fromPointXY(QgsPointXY(*p))) for p in places)


@pytest.mark.parametrize("tolerance", [0.05, 1, 1000])
@pytest.mark.parametrize(
    "edge",
    [(0, 50, 40, 50), (-30, -30, 30, 30), (70, 3, 110, 1), (-170, 80, 170, 85), (0, 0, 179, 0)],
)
def test_an_edge_is_within_the_tolerance_but_not_far_within(edge, tolerance):
    (line,) = project(["LineString ({} {}, {} {})".format(*edge)], TOLERANCE=tolerance).geometries
    x0, y0, x1, y1 = edge
    assert (
        tolerance / 5 < farthest(line, x0 + SHARE * (x1 - x0), y0 + SHARE * (y1 - y0)) < tolerance
    )


@pytest.mark.parametrize("tolerance", [0.05, 100])
def test_the_way_back_is_within_the_tolerance_on_the_ground(tolerance):
    source = layer(["LineString (300000 4000000, 900000 9000000)"], "EPSG:32631")
    back = run("unproject", source, TOLERANCE=tolerance).xy
    exact = exact_inverse(Strip(WGS84, 3, 0.9996, 0, 5e5), 3e5 + 6e5 * SHARE, 4e6 + 5e6 * SHARE)
    drawn = np.interp(exact.latitude, back[:, 1], back[:, 0])
    along_parallel = ground_distance(WGS84, drawn, exact.latitude, exact.longitude, exact.latitude)
    # The line runs within 30° of north, so the way across it is at least cos 30° of that.
    assert tolerance / 5 < along_parallel.max() * np.cos(np.radians(30)) < tolerance


def test_the_tolerance_is_in_metres_on_a_grid_in_feet():
    source = layer(["LineString (-112 32, -109 32)"], "EPSG:4269")
    feet, metres = (
        run("project", source, STRIP=s, TOLERANCE=1) for s in ("EPSG:2222", "EPSG:26948")
    )
    assert len(feet.xy) == len(metres.xy) > 2


def test_z_and_m_are_interpolated():
    rows = vertices(project(["LineStringZM (0 50 0 100, 40 50 40 60)"], TOLERANCE=10).geometries[0])
    longitude = exact_inverse(STRIP, *rows[:, :2].T).longitude
    np.testing.assert_allclose(rows[:, 2:].T, [longitude, 100 - longitude], atol=1e-11)


def test_arcs_become_chords_within_the_tolerance():
    out = project(["CircularString (20 50, 25 55, 30 50)"], TOLERANCE=1)
    assert QgsWkbTypes.displayString(out.output.wkbType()) == "LineString"
    angle = np.pi * SHARE
    assert 0.2 < farthest(out.geometries[0], 25 + 5 * np.cos(angle), 50 + 5 * np.sin(angle)) < 1


@pytest.mark.parametrize(
    "pair",
    [
        (
            "Polygon ((10 40, 31.7 43.1, 20 60, 10 40))",
            "Polygon ((31.7 43.1, 10 40, 20 30, 31.7 43.1))",
        ),
        (
            "Polygon ((85 -7, 93.3 4.1, 70 9, 85 -7))",
            "Polygon ((93.3 4.1, 85 -7, 110 -9, 93.3 4.1))",
        ),
        (
            "CurvePolygon (CompoundCurve (CircularString (9 40, 13.1 45, 9.7 50), (9.7 50, 9 40)))",
            "CurvePolygon (CompoundCurve (CircularString (9.7 50, 13.1 45, 9 40),"
            " (9 40, 20 35, 20 55, 9.7 50)))",
        ),
    ],
)
def test_neighbours_share_their_vertices_exactly(pair):
    one, other = (project([wkt], TOLERANCE=5).geometries[0] for wkt in pair)
    assert (
        len({tuple(v) for v in vertices(one)[:, :2]} & {tuple(v) for v in vertices(other)[:, :2]})
        > 50
    )
    assert one.intersection(other).area() == 0
    assert all(
        p.constGet().numInteriorRings() == 0 for p in one.combine(other).asGeometryCollection()
    )


def test_a_hole_close_to_its_shell_leaves_the_polygon_valid():
    wkt = "Polygon ((0 50, 9 50, 9 60, 0 60, 0 50), (3.3 50.000001, 4 52, 3 52, 3.3 50.000001))"
    assert project([wkt], TOLERANCE=100).geometries[0].isGeosValid()


def test_long_edges_earn_one_warning_without_a_tolerance():
    long, short = "LineString (0 50, 40 50)", "LineString (10 50, 10.01 50, 10.02 50.01)"
    assert len(project([long] * 600).warned("Set TOLERANCE")) == 1
    assert project(["LineString (-20 -20, 20 20)"]).warned("Set TOLERANCE")
    assert not project([long], TOLERANCE=1).log.warnings
    assert not project([short, "LineString (0 0, 0 80)"]).log.warnings


def test_arcs_earn_the_warning_with_their_true_distance():
    out = project(["CircularString (10 50, 11 51, 12 50)"])
    drawn = QgsGeometry(out.geometries[0].constGet().segmentize(0.001))
    angle = np.pi * np.array([0.25, 0.75])
    (warning,) = out.warned("Set TOLERANCE")
    true = farthest(drawn, 11 + np.cos(angle), 50 + np.sin(angle))
    assert float(warning.split("they lie ")[1].split()[0]) == pytest.approx(true, rel=0.1)
    small = layer(["CircularString (500000 5500000, 500900 5500900, 501800 5500000)"], "EPSG:25832")
    assert not run("project", small, STRIP="EPSG:25833").log.warnings


@pytest.mark.parametrize(("tolerance", "limit"), [(1e-9, "0.000001 m"), (1e-6, "2,000,000")])
def test_an_absurd_tolerance_is_refused_with_the_limit(tolerance, limit):
    with pytest.raises(QgsProcessingException, match=f"TOLERANCE.*limit of {limit}"):
        run("project", world(), TOLERANCE=tolerance)


def line_through(longitude, latitude):
    return f"LineString ({', '.join(f'{x} {y}' for x, y in zip(longitude, latitude))})"


@pytest.mark.parametrize("before", [4000, 4001, 4007])
def test_one_long_edge_is_noticed_among_thousands_of_short_ones(before):
    longitude = 0.002 * np.arange(9000)
    assert not project([line_through(longitude, [50] * 9000)]).log.warnings
    longitude[before:] += 5
    assert project([line_through(longitude, [50] * 9000)]).warned("Set TOLERANCE")


def test_a_line_of_very_many_vertices_keeps_them_in_order():
    count = 150_000
    longitude, latitude = np.linspace(0, 30, count), 50 + 1e-4 * (np.arange(count) % 2)
    (line,) = project([line_through(longitude, latitude)], TOLERANCE=1).geometries
    rows = vertices(line)
    assert len(rows) == count
    exact = exact_forward(STRIP, longitude[::101], latitude[::101])
    np.testing.assert_allclose(
        rows[::101, :2].T, [exact.easting, exact.northing], rtol=0, atol=1e-7
    )
