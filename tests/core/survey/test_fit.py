"""Fitted strips against a brute-force search with GeographicLib's TransverseMercatorProj."""

import subprocess

import numpy as np
import pytest

from widestrip.core import Ellipsoid
from widestrip.core.survey.fit import Fitter
from widestrip.core.survey.footprint import Footprint, Samples, longitude_range

WGS84 = Ellipsoid(6378137.0, 298.257223563)


def combined_factors(meridians, rows):
    """Scale times R/(R + h), one line for each meridian."""
    text = "".join(f"{y:.12f} {x - m:.12f}\n" for m in meridians for x, y, _ in rows)
    command = ["TransverseMercatorProj", "-k", "1", "-p", "9"]
    output = subprocess.run(command, input=text, text=True, capture_output=True, check=True).stdout
    scale = np.array(output.split()[3::4], dtype=float).reshape(len(meridians), -1)
    radius = 6356752.314245 / (1 - 0.00669437999014 * np.sin(np.radians(rows[:, 1])) ** 2)
    return scale * radius / (radius + rows[:, 2])


def brute_force(rows):
    meridians = np.arange(0.0, 180, 3)
    for reach in 3 / 5.0 ** np.arange(8):
        factors = combined_factors(meridians, rows)
        errors = np.ptp(factors, axis=1) / (factors.max(axis=1) + factors.min(axis=1))
        meridians = meridians[errors.argmin()] + np.linspace(-reach, reach, 11)
    return errors.min()


def box(west, south, east, north, height=0.0):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return np.array([(x, y, height) for x, y in corners], dtype=float)


def lattice(ring):
    x, y = np.meshgrid(np.linspace(*ring[:2, 0], 31), np.linspace(*ring[1:3, 1], 5))
    return np.column_stack([x.ravel(), y.ravel(), np.full(x.size, ring[0, 2])])


def fitter_for(add, shape):
    footprint = Footprint()
    add(footprint, shape)
    return Fitter(WGS84, footprint.samples())


def check_against_brute_force(fitter, rows):
    strip = fitter.best()
    reached = np.abs(strip.scale * combined_factors([strip.central_meridian], rows) - 1).max()
    assert reached == pytest.approx(brute_force(rows), rel=0.01)
    assert np.abs(fitter.errors(strip)).max() == pytest.approx(reached, rel=0.01)
    assert np.min(strip.forward(rows[:, 0], rows[:, 1])) > 0
    return strip


@pytest.mark.parametrize(
    "ring",
    [
        box(6, 47, 15, 55),
        box(176, -20, 183, -15),
        box(-18, -35, 52, 35),
        box(10.01, 50, 10.05, 50.02, height=800),
        box(20, 42, 190, 78),
    ],
    ids=["country", "antimeridian", "continent", "site", "170 degrees"],
)
def test_polygons(ring):
    strip = check_against_brute_force(fitter_for(Footprint.add_polygon, [ring]), lattice(ring))
    assert np.cos(np.radians(strip.central_meridian - ring[:2, 0].mean())) > 0.99


def test_a_line_counts_between_its_vertices():
    ends = np.array([(10, 45, 0), (10.5, 55, 0)], dtype=float)
    check_against_brute_force(fitter_for(Footprint.add_line, ends), np.linspace(*ends, 60))


def test_a_slope_moves_the_meridian_downhill():
    rows = lattice(box(-105.6, 39.5, -105, 40))
    rows[:, 2] = 1600 + 1500 * (-105 - rows[:, 0])
    strip = check_against_brute_force(fitter_for(Footprint.add_points, rows), rows)
    assert strip.central_meridian > -105


@pytest.mark.parametrize("seed", range(3))
def test_scattered_points_with_heights(seed):
    rows = np.random.default_rng(seed).uniform([-3, 30, 0], [3, 36, 900], (40, 3))
    check_against_brute_force(fitter_for(Footprint.add_points, rows), rows)


def test_one_point_gets_its_own_meridian():
    fitter = fitter_for(Footprint.add_points, np.array([[10.3, 50, 500]]))
    strip = fitter.best()
    assert strip.central_meridian == 10.3
    assert abs(fitter.errors(strip)[0]) < 1e-12


def test_the_equator_inside_a_polygon_counts_but_not_in_its_hole():
    footprint = Footprint()
    footprint.add_polygon([box(0, -9, 40, 9), box(10, -5, 30, 5)])
    samples = footprint.samples()
    counts, _ = np.histogram(samples.longitude[np.abs(samples.latitude) < 1e-6], [1, 9, 11, 29, 39])
    assert counts[0] > 50 and counts[2] == 0 and counts[3] > 50


@pytest.mark.parametrize(
    ("ring", "utm", "gauss_krueger"),
    [
        (box(8, 50, 10, 51), 32, 3),
        (box(-178, -20, -176, -19), 1, 61),
        (box(-1.2, 5, 1, 6), 30, 120),
    ],
)
def test_best_standard_zones(ring, utm, gauss_krueger):
    fitter = fitter_for(Footprint.add_polygon, [ring])
    zones = fitter.best_utm_zone(), fitter.best_gauss_krueger_zone()
    for zone, meridians, scale in zip(zones, ([utm * 6 - 183], [gauss_krueger * 3]), (0.9996, 1)):
        expected = np.abs(scale * combined_factors(meridians, lattice(ring)) - 1).max()
        assert zone.error == pytest.approx(expected, rel=1e-4)
    assert zones[1].number == gauss_krueger


def test_longitude_range_takes_the_short_way():
    assert longitude_range(np.array([179.0, -178, 177])) == (177, 182)
    assert longitude_range(np.array([-10.0, 20])) == (-10, 20)


def test_places_without_a_height_are_refused():
    with pytest.raises(ValueError, match="height"):
        Fitter(WGS84, Samples(*np.array([[10.0], [50], [np.nan]])))
