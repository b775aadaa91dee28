"""Edges across the antimeridian, and arcs that do not stay circular."""

import re

import numpy as np
import pytest
from layers import layer, run
from pyproj import Geod
from qgis.core import QgsGeometry
from shapes import parts, project

GEOD = Geod(ellps="WGS84")
FIJI = "LineString (179.9 -17, -179.9 -17.1)"
ISLAND = (
    "Polygon ((179 -17, {0} -17, {0} -15, 179 -15, 179 -17), "
    "({1} -16.5, 179.5 -16.5, 179.5 -16, {1} -16.5))"
)


@pytest.mark.parametrize("tolerance", [0, 1000])
def test_an_edge_of_over_half_a_turn_is_announced_with_the_remedy(tolerance):
    out = project([FIJI], 180, TOLERANCE=tolerance)
    assert out.warned("set SHORT_WAY")
    assert not out.warned("Set TOLERANCE")


@pytest.mark.parametrize("meridian", [180, None])
def test_the_short_way_has_the_length_of_the_geodesic(meridian):
    out = project([FIJI], meridian, TOLERANCE=1, SHORT_WAY=True)
    assert out.geometries[0].length() == pytest.approx(
        GEOD.inv(179.9, -17, 180.1, -17.1)[2], abs=0.1
    )
    assert out.features[0]["scale_max"] < 1.00001
    assert not out.log.warnings


@pytest.mark.parametrize(("name", "meridian"), [("project", 180), ("pseudoproject", 0)])
def test_a_polygon_with_a_hole_is_the_one_with_longitudes_past_180(name, meridian):
    parameters = {"CENTRAL_MERIDIAN": meridian, "TOLERANCE": 10}
    short = run(name, layer([ISLAND.format(-179, -179.5)]), SHORT_WAY=True, **parameters)
    past = run(name, layer([ISLAND.format(181, 180.5)]), **parameters)
    assert short.geometries[0].area() == pytest.approx(past.geometries[0].area(), rel=1e-9)
    assert len(parts(short.geometries[0])) == (1 if meridian else 2)
    assert short.output.wkbType() == past.output.wkbType()
    assert not short.log.warnings


def test_full_turns_and_edges_along_a_pole_are_meant_as_drawn():
    shapes = [
        "Polygon ((-180 60, 180 60, 180 70, -180 70, -180 60))",
        "Polygon ((-100 80, 0 80, 100 80, 100 90, -100 90, -100 80))",
    ]
    drawn, short = (project(shapes, TOLERANCE=100, SHORT_WAY=flag) for flag in (False, True))
    np.testing.assert_array_equal(drawn.xy, short.xy)
    assert not drawn.log.warnings + short.log.warnings


def test_a_ring_round_a_pole_is_left_and_announced():
    ring = ["Polygon ((-120 80, 0 81, 120 80, -120 80))"]
    out = project(ring, TOLERANCE=100, SHORT_WAY=True)
    np.testing.assert_array_equal(out.xy, project(ring, TOLERANCE=100).xy)
    assert out.warned("ring round a pole")


def circle(count, radius):
    turned = radius * np.exp(2j * np.pi * (np.arange(count) % (count - 1)) / (count - 1))
    ring = ", ".join(f"{500000 + z.real:.9f} {5500000 + z.imag:.9f}" for z in turned)
    return layer([f"CurvePolygon (CircularString ({ring}))"], "EPSG:25832")


@pytest.mark.parametrize(("count", "radius"), [(3, 50), (5, 50), (5, 0.5), (9, 2000)])
def test_a_circle_in_degrees_is_announced_and_the_advice_mends_it(count, radius):
    source = circle(count, radius)
    out = run("unproject", source)
    (warning,) = out.log.warnings
    drawn = QgsGeometry(out.geometries[0].constGet().segmentize(0.002))
    ring = np.array([(vertex.x(), vertex.y()) for vertex in drawn.vertices()])
    centre = ring[[0]] - (ring[[0]] - out.xy[[count // 2]]) / 2
    radii = GEOD.inv(*np.repeat(centre, len(ring), axis=0).T, *ring.T)[2] * 0.9996
    stray = float(re.search(r"they lie ([\d.]+) m", warning)[1])
    assert stray == pytest.approx(np.abs(radii - radius).max(), rel=0.3)

    advised = float(re.search(r"for instance to ([\d.]+) m", warning)[1])
    mended = run("unproject", source, TOLERANCE=advised)
    area = abs(GEOD.polygon_area_perimeter(*mended.xy.T)[0]) * 0.9996**2
    assert area == pytest.approx(np.pi * radius**2, rel=0.005)
    assert not mended.log.warnings


def test_a_circle_stays_one_in_a_conformal_grid_but_not_on_bonnes_map():
    assert not run("project", circle(5, 50), STRIP="EPSG:25833").log.warnings
    assert run("pseudoproject", circle(5, 50), CENTRAL_MERIDIAN=-60).warned("Arcs stay circular")
