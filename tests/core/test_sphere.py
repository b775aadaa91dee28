"""The mapping to Lapaine's sphere. Expected values are GeographicLib's or follow from geometry."""

import numpy as np
import pytest
from oracles import exact_forward, exact_inverse, geodesic_inverse, ground_distance

from widestrip.core import Ellipsoid, Strip
from widestrip.core.sphere import ConformalSphere

pytestmark = pytest.mark.filterwarnings("error")

WGS84 = Ellipsoid(6378137.0, 298.257223563)


@pytest.mark.parametrize("ellipsoid", [WGS84, Ellipsoid(6378137.0, 50.0)])
def test_the_whole_ellipsoid_there_and_back(ellipsoid):
    random = np.random.default_rng(4)
    longitude = np.concatenate([random.uniform(-180, 180, 1000), random.uniform(85, 125, 500)])
    latitude = np.concatenate([random.uniform(-90, 90, 1000), random.uniform(-3, 3, 500)])
    sphere = ConformalSphere(ellipsoid, 15)
    globe = Ellipsoid(sphere.radius)
    grid = exact_forward(Strip(ellipsoid, 15), longitude, latitude)
    expected = exact_inverse(Strip(globe, 15), grid.easting, grid.northing)

    found = sphere.forward(longitude, latitude)
    assert ground_distance(globe, *found, expected.longitude, expected.latitude).max() < 3e-8
    assert ground_distance(ellipsoid, *sphere.inverse(*found), longitude, latitude).max() < 3e-8


def test_the_central_meridian_keeps_its_length():
    sphere, latitude = ConformalSphere(WGS84, -70), np.linspace(0, 90, 19)
    found = sphere.forward(-70, latitude)
    arc = geodesic_inverse(WGS84, -70, 0, -70, latitude)[2]
    assert found.longitude == pytest.approx(-70, abs=1e-13)
    assert sphere.radius * np.radians(found.latitude) == pytest.approx(arc, abs=2e-8)


def test_the_equator_opens_into_two_gaps_and_closes_behind_them():
    sphere = ConformalSphere(WGS84)
    assert sphere.forward([82.6, 97.4, 150, -150], 0).latitude == pytest.approx(0, abs=1e-13)
    north, south = sphere.forward(90, 0), sphere.forward(90, -1e-30)
    assert north.latitude == -south.latitude > 1.9
    assert np.isnan(sphere.inverse([90, -90, 85, 90], [0, 1.9, 0, -1])).all()
    assert sphere.inverse(*south) == pytest.approx((90, 0), abs=1e-12)


def test_a_sphere_is_its_own_image():
    sphere = ConformalSphere(Ellipsoid(1737400.0), 10)
    assert sphere.forward(100, 0) == sphere.inverse(100, 0) == (100, 0)
    assert sphere.forward(190, -5) == (-170, -5)
    assert np.isnan(sphere.forward([0, np.inf], [91, 0])).all()


def test_a_bad_parameter_is_refused():
    with pytest.raises(ValueError, match="method"):
        ConformalSphere(WGS84, method="gauss")
