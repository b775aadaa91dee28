"""The cut, the poles and the edge of the map."""

import numpy as np
import pytest
from arithmetic import without_avx512
from oracles import exact_forward, ground_distance

from widestrip.core import Ellipsoid, Strip

pytestmark = pytest.mark.filterwarnings("error")

WGS84 = Ellipsoid(6378137, 298.257223563)
FLATTENINGS = [298.257223563, 50, 1e6, 1e10]
# From mpmath: a·ellipe(e²) on WGS 84.
QUARTER_MERIDIAN = 10001965.729312723


def one_by_one(method, first, second):
    return np.array([method(*point) for point in zip(first.tolist(), second.tolist())]).T


def at_once(method, first, second):
    return np.array(method(first, second))


def by_stand_ins(method, first, second):
    with without_avx512():
        return at_once(method, first, second)


every_path = pytest.mark.parametrize("call", [at_once, one_by_one, by_stand_ins])


def along_the_cut(strip):
    """Longitudes from the meridian, crowded at the branch points."""
    branch = strip.cut.branch_longitude
    near = (90 - branch) * np.concatenate([[0], np.logspace(-14, 0, 60), np.linspace(0, 1, 100)])
    east = np.concatenate([branch + near, 180 - branch - near, 180 - branch + near])
    east = np.concatenate([east, np.linspace(90, 180, 200)])
    return np.concatenate([east, -east])


@every_path
@pytest.mark.parametrize("latitude", [0.0, -0.0, 5e-324, -5e-324, -1e-30])
def test_only_a_negative_latitude_takes_the_southern_side(call, latitude):
    longitude = np.array([83.0, 90, 95, 100, 120, 179, 180, -180, -100, -85])
    strip, side = Strip(WGS84), -1 if latitude < 0 else 1
    # GeographicLib 1 takes −180° for 180°, so it is asked for the eastern mirror images.
    expected = exact_forward(strip, abs(longitude), side * 1e-30)
    latitudes = np.full_like(longitude, latitude)
    assert call(strip.forward, longitude, latitudes)[1] == pytest.approx(
        expected.northing, abs=1e-6
    )
    convergence = call(strip.factors, longitude, latitudes)[1]
    assert convergence == pytest.approx(np.sign(longitude) * expected.convergence, abs=1e-10)


@every_path
@pytest.mark.parametrize("inverse_flattening", FLATTENINGS)
@pytest.mark.parametrize("latitude", [0.0, -1e-30])
def test_a_point_on_a_side_comes_back_to_that_side(call, inverse_flattening, latitude):
    strip = Strip(Ellipsoid(6378137, inverse_flattening), 15, 0.9996, 10, 500_000, 1e7)
    longitude = 15 + along_the_cut(strip)
    latitudes = np.full_like(longitude, latitude)
    grid = call(strip.forward, longitude, latitudes)
    back = call(strip.inverse, *grid)
    assert ground_distance(strip.ellipsoid, longitude, latitudes, *back).max() < 25e-9
    miss = np.hypot(*(call(strip.forward, *back) - grid))
    assert (miss / strip.factors(longitude, latitudes).scale).max() < 25e-9


@every_path
@pytest.mark.parametrize("inverse_flattening", FLATTENINGS)
@pytest.mark.parametrize(("outside", "inverts"), [(5e-7, True), (3e-6, False), (1, False)])
def test_the_edge_has_a_micrometre_of_slack(call, inverse_flattening, outside, inverts):
    strip = Strip(Ellipsoid(6378137, inverse_flattening))
    branch, longitude = strip.cut.branch_longitude, along_the_cut(strip)
    # Right beside the branch point, a step south crosses the gap to the other side.
    longitude = longitude[abs(longitude) > branch + 0.2 * (90 - branch)]
    easting, northing = strip.forward(longitude, 0)
    scale, convergence = strip.factors(longitude, 0)
    easting += outside * scale * np.sin(np.radians(convergence))
    northing -= outside * scale * np.cos(np.radians(convergence))
    for side in (1, -1):
        assert np.all(np.isfinite(call(strip.inverse, easting, side * northing)) == inverts)


@pytest.mark.parametrize("inverse_flattening", [298.257223563, 200, 50, 1e4])
def test_exactly_the_points_within_the_outline_invert(inverse_flattening):
    """The outline is TransverseMercatorProj's image of the equator."""
    strip = Strip(Ellipsoid(6378137, inverse_flattening))
    edge = exact_forward(strip, np.linspace(strip.cut.branch_longitude, 90, 3000), 0)
    quarter, widest = edge.northing[-1], edge.easting[-1]
    random = np.random.default_rng(4)
    easting = random.uniform(-1.2, 1.2, 100_000) * widest
    northing = random.uniform(-2.2, 2.2, 100_000) * quarter
    from_equator = quarter - abs(quarter - abs(northing))
    margin = np.interp(from_equator, edge.northing, edge.easting, left=-1e9) - abs(easting)

    longitude, latitude = strip.inverse(easting, northing)
    inverts, clear = np.isfinite(longitude), abs(margin) > 1000
    assert np.array_equal(inverts, np.isfinite(latitude))
    assert np.array_equal(inverts[clear], margin[clear] > 0)
    again = strip.forward(longitude, latitude)
    miss = np.hypot(again.easting - easting, again.northing - northing)
    assert (miss / strip.factors(longitude, latitude).scale)[inverts].max() < 25e-9


@every_path
@pytest.mark.parametrize("side", [1, -1])
def test_the_poles(call, side):
    strip, longitude = Strip(WGS84), np.array([0.0, 30, 90, -135, 180])
    for latitude in (90.0, 90 + 5e-12):
        point = longitude, np.full(5, side * latitude)
        grid = call(strip.forward, *point)
        assert abs(grid.T - [0, side * QUARTER_MERIDIAN]).max() < 1e-8
        assert call(strip.inverse, *grid)[1] == pytest.approx(side * 90, abs=1e-13)
        scale, convergence = call(strip.factors, *point)
        assert scale == pytest.approx(1, abs=1e-14)
        assert convergence == pytest.approx(side * longitude, abs=1e-12)


@every_path
def test_the_sphere_has_no_image_of_two_points(call):
    strip = Strip(Ellipsoid(6371000), central_meridian=15.3)
    point = np.array([105.3, -74.7, 105.3, 105.3 - 1e-9]), np.array([0, -0.0, 1e-9, 0])
    for method in (strip.forward, strip.factors):
        assert np.isnan(call(method, *point)).tolist() == [[True, True, False, False]] * 2


@pytest.mark.parametrize("inverse_flattening", [1e14, 1e20, 1e27, 1e29, 1e300])
def test_a_vanishing_flattening_approaches_the_sphere(inverse_flattening):
    """On the sphere, easting = R·artanh(cos φ sin λ) and northing = R·arctan(tan φ/cos λ)."""
    strip = Strip(Ellipsoid(1, inverse_flattening))
    lam, phi = np.random.default_rng(5).uniform(-1.5, 1.5, (2, 500))
    easting, northing = strip.forward(np.degrees(lam), np.degrees(phi))
    assert easting == pytest.approx(np.arctanh(np.cos(phi) * np.sin(lam)), abs=1e-11)
    assert northing == pytest.approx(np.arctan(np.tan(phi) / np.cos(lam)), abs=1e-11)
