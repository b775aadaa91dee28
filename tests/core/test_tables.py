"""The tables that serve arrays near the meridian, against mpmath and GeographicLib."""

import math

import numpy as np
import pytest
from oracles import exact_forward, ground_distance
from precise import precise_forward

from widestrip.core import Ellipsoid, Strip
from widestrip.core.auto.power_series import PowerSeries

pytestmark = pytest.mark.filterwarnings("error")

WGS84 = Ellipsoid(6378137, 298.257223563)
# The inverse table's nodes are this far apart, in equatorial radii.
SPACING = 1 / 128


def test_power_series_solve_differential_equations():
    tan = PowerSeries.integral(0.0, lambda: 1 - tan * tan * -1.0)
    assert [tan[k] for k in range(8)] == pytest.approx([0, 1, 0, 1 / 3, 0, 2 / 15, 0, 17 / 315])
    exp = PowerSeries.integral(1.0, lambda: exp)
    assert exp.reciprocal()[5] == pytest.approx(-1 / math.factorial(5))


@pytest.mark.parametrize(
    "ellipsoid", [WGS84, Ellipsoid(6378137, 50), Ellipsoid(6371000), Ellipsoid(1, 300)]
)
def test_the_corners_of_cells_keep_four_nanometres(ellipsoid):
    """A polynomial is at its worst in a corner, and most so at the table's edge."""
    strip, allowed = Strip(ellipsoid), 4e-9 * ellipsoid.a / WGS84.a
    easting, northing = np.meshgrid([0.5, -20.5, 51.5], [0.5, 80.5, -166.5, 167.5])
    corners = strip.inverse(*(SPACING * ellipsoid.a * axis.ravel() for axis in (easting, northing)))
    edges = np.meshgrid([0.5, 29.5, -30], [0.5, -33.02, 74.99, -75])
    exact = precise_forward(ellipsoid, *np.hstack([corners, np.reshape(edges, (2, -1))]))

    found = strip.forward(exact.longitude, exact.latitude)
    miss = np.hypot(found.easting - exact.easting, found.northing - exact.northing)
    assert (miss / exact.scale).max() < allowed
    back = strip.inverse(exact.easting, exact.northing)
    assert ground_distance(ellipsoid, *back, exact.longitude, exact.latitude).max() < allowed


@pytest.mark.parametrize("meridian", [15, -90, 170])
def test_a_wide_strip_agrees_with_geographiclib(meridian):
    strip = Strip(WGS84, meridian, 0.9996, 0, 500_000)
    random = np.random.default_rng(8)
    longitude = (meridian + random.uniform(-20, 20, 3000) + 180) % 360 - 180
    exact = exact_forward(strip, longitude, random.uniform(-72, 72, 3000))
    assert abs(np.subtract(strip.forward(longitude, exact.latitude), exact[2:4])).max() < 1e-8
    back = strip.inverse(exact.easting, exact.northing)
    assert abs(np.subtract(back, exact[:2])).max() < 2e-13


def test_the_axes_and_the_symmetries_are_exact():
    strip, angles = Strip(WGS84), np.linspace(0, 22, 89)
    assert not strip.forward(0, 3 * angles).easting.any()
    assert not strip.forward(angles, 0).northing.any()
    assert not strip.inverse(0, 3e5 * angles).longitude.any()
    assert not strip.inverse(1e5 * angles, 0).latitude.any()
    for method, unit in ((strip.forward, 1), (strip.inverse, 1e5)):
        point = unit * np.array([angles, 3 * angles])
        for signs in np.array([[[1], [-1]], [[-1], [1]], [[-1], [-1]]]):
            np.testing.assert_array_equal(method(*(signs * point)), signs * method(*point))


@pytest.mark.parametrize("stranger", [np.nan, -np.finfo(float).max, 1.5e7])
@pytest.mark.parametrize("name", ["forward", "inverse"])
def test_a_point_outside_the_table_changes_no_bit_of_the_others(name, stranger):
    strip = Strip(WGS84, 15, 0.9996, 10, 500_000, 1e5)
    points = np.random.default_rng(9).uniform([[-5], [-60]], [[35], [70]], (2, 9000))
    points = points if name == "forward" else np.array(strip.forward(*points))
    for some in (points, points[:, :100], points[:, :1]):
        mixed = getattr(strip, name)(*np.insert(some, 0, stranger, axis=1))
        np.testing.assert_array_equal(np.array(mixed)[:, 1:], getattr(strip, name)(*some))
