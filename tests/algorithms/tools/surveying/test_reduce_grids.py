"""`reduce` on other grids than strips, on short edges and on arcs."""

import math

import numpy as np
import pyproj
import pytest
from layers import layer, run
from oracles import geodesic_direct, geodesic_inverse, geodesic_polygon
from qgis.core import NULL

from widestrip.core import Ellipsoid

GRS80 = Ellipsoid(6378137.0, 298.257222101)


def path(vertices):
    return "(" + ",".join(f"{float(x)!r} {float(y)!r}" for x, y in vertices) + ")"


def reduced(geometry, system, **parameters):
    result = run("reduce", layer([geometry], system), OWN_GRID=True, **parameters)
    assert not result.log.warnings
    return result.features[0]


def test_the_values_of_geodepy():
    found = reduced("LineString(273741.2966 5796489.7769,228854.0513 5828259.0384)", "EPSG:7855")
    assert found["grid_brg"] == pytest.approx(305.28921811, abs=5e-9)
    assert found["grid_len"] == pytest.approx(54992.279, abs=5e-4)
    assert found["ell_len"] == pytest.approx(54972.271, abs=5e-4)


@pytest.mark.parametrize(
    ("code", "start", "metres", "bearing"),
    [
        (2154, (700000, 6600000), 1, 36.8698976),
        (2232, (3100000, 1600000), 1200 / 3937, 36.8698976),
        (2056, (2600000, 1200000), 1, 36.8698976),
        (5513, (1050000, 740000), 1, 270 - 36.8698976),
        (3031, (1500000, -900000), 1, 36.8698976),
    ],
    ids=["Lambert", "feet", "Swiss", "southing and westing", "polar"],
)
def test_a_line_and_a_rectangle_on_their_own_grid(code, start, metres, bearing):
    grid = pyproj.CRS(code)
    corners = np.add(start, [(0, 0), (600, 0), (600, 800), (0, 800), (0, 0)])
    to_degrees = pyproj.Transformer.from_crs(grid, grid.geodetic_crs, always_xy=True)
    places = np.transpose(to_degrees.transform(*corners.T))
    ellipsoid = Ellipsoid(grid.ellipsoid.semi_major_metre, grid.ellipsoid.inverse_flattening)
    (azimuth,), _, (length,) = geodesic_inverse(ellipsoid, *places[0], *places[2])

    line = reduced(f"LineString{path(corners[[0, 2]])}", f"EPSG:{code}")
    assert line["grid_len"] == pytest.approx(1000 * metres, abs=1e-9)
    assert line["grid_brg"] == pytest.approx(bearing, abs=1e-7)
    assert line["ell_len"] == pytest.approx(length, abs=1e-6)
    assert line["true_az"] == pytest.approx(azimuth % 360, abs=1e-7)
    assert abs(line["arc_chord"]) < 5 / 3600
    area = reduced(f"Polygon({path(corners)})", f"EPSG:{code}")
    assert area["grid_area"] == pytest.approx(480000 * metres**2, rel=1e-12)
    assert area["ell_area"] == pytest.approx(
        abs(geodesic_polygon(ellipsoid, *places.T)[1]), abs=1e-3
    )

    from_degrees = reduced(
        f"LineString{path(places[[0, 2]])}",
        f"EPSG:{grid.geodetic_crs.to_epsg()}",
        STRIP=f"EPSG:{code}",
    )
    assert from_degrees.attributes() == pytest.approx(line.attributes(), abs=1e-6)


def test_lengths_and_areas_in_feet():
    rectangle = "Polygon((3100000 1600000,3100600 1600000,3100600 1600800,3100000 1600000))"
    found = reduced(rectangle, "EPSG:2232", LENGTH_UNIT=2)
    assert found["grid_area"] == pytest.approx(240000, rel=1e-12)


def test_a_line_across_the_tear_of_a_cone_gets_no_grid_value():
    result = run("reduce", layer(["LineString(-178 50,-176 50)"]), STRIP="EPSG:2154")
    (found,) = result.features
    assert found["grid_len"] == NULL and found["ell_len"] > 1e5 and result["FAILED_COUNT"] == 1


@pytest.mark.parametrize("ellipsoid", [GRS80, Ellipsoid(6.4e6, 50), Ellipsoid(1737400.0)], ids=str)
def test_edges_on_both_sides_of_the_limit_for_chords(ellipsoid):
    random = np.random.default_rng(7)
    start = random.uniform([-60, -89.9], [60, 89.9], (300, 2))
    start[:2, 1] = 90, 0
    length = ellipsoid.a * 10 ** random.uniform(-3, -2.3, 300)
    azimuth = random.uniform(0, 360, 300)
    second, third = (
        np.transpose(geodesic_direct(ellipsoid, *start.T, azimuth + turn, length)[:2])
        for turn in (0, 50)
    )
    shape = f"+rf={ellipsoid.inverse_flattening}" if ellipsoid.flattening else "+f=0"
    system = f"PROJ:+proj=longlat +a={ellipsoid.a} {shape}"
    lines = layer([f"LineString{path(ends)}" for ends in zip(start, second)], system)
    found = run("reduce", lines, CENTRAL_MERIDIAN=0).features
    assert [f["ell_len"] for f in found] == pytest.approx(length, abs=1e-7)
    assert [f["true_az"] for f in found] == pytest.approx(azimuth, abs=1e-7)

    rings = np.stack([start, second, third, start], axis=1)[:40]
    polygons = layer([f"Polygon({path(ring)})" for ring in rings], system)
    found = run("reduce", polygons, CENTRAL_MERIDIAN=0).features
    expected = [abs(geodesic_polygon(ellipsoid, *ring.T)[1]) for ring in rings]
    # GeographicLib states 0.007 m² as its own error for perimeters of up to 100 km.
    assert [f["ell_area"] for f in found] == pytest.approx(expected, abs=0.01)


def arcs(*offsets):
    return "CircularString" + path(np.add((500000, 5e6), offsets))


LENS = 1000**2 * (0.02 - math.sin(0.02))
HALF_CHORD, RISE = 1000 * math.sin(0.01), 1000 * (1 - math.cos(0.01))


@pytest.mark.parametrize(
    ("rings", "length", "area"),
    [
        ([arcs((-50, 0), (50, 0), (-50, 0))], 100 * math.pi, 2500 * math.pi),
        (
            [arcs((30, 40), (-30, -40), (30, 40)), arcs((0, 9), (0, -9), (0, 9))],
            None,
            2419 * math.pi,
        ),
        ([arcs((-50, 0), (0, -50), (0, 50), (-30, 40), (-50, 0))], 100 * math.pi, 2500 * math.pi),
        (
            [f"CompoundCurve({arcs((50, 0), (0, 50), (0, -50))},(5e5 4999950,5e5 5e6,500050 5e6))"],
            75 * math.pi + 100,
            1875 * math.pi,
        ),
        (
            [arcs((-HALF_CHORD, 0), (0, RISE), (HALF_CHORD, 0), (0, -RISE), (-HALF_CHORD, 0))],
            40,
            LENS,
        ),
    ],
    ids=["three points", "with a hole", "long and short arc", "sector", "thin lens"],
)
def test_arcs_are_measured_exactly(rings, length, area):
    found = reduced(f"CurvePolygon({','.join(rings)})", "EPSG:25832")
    assert found["grid_area"] == pytest.approx(area, abs=1e-6)
    assert found["ell_area"] == pytest.approx(area / 0.9996**2, abs=1e-5)
    if length:
        found = reduced(rings[0], "EPSG:25832")
        assert found["grid_len"] == pytest.approx(length, abs=1e-7)
        assert found["ell_len"] == pytest.approx(length / 0.9996, abs=1e-6)


def test_invalid_polygons_are_counted_as_geos_does():
    random = np.random.default_rng(4)
    rings = [random.integers(0, 9, (size, 2)) * 10 + (5e5, 5e6) for size in [3, 4, 5, 6] * 100]
    source = layer([f"Polygon({path([*ring, ring[0]])})" for ring in rings], "EPSG:25832")
    invalid = sum(not feature.geometry().isGeosValid() for feature in source.getFeatures())
    assert 50 < invalid < 350
    assert run("reduce", source).log.warnings[0].startswith(f"{invalid} polygon(s) are invalid")
