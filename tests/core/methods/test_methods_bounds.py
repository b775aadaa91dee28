"""Each method is within its bound of GeographicLib or gives NaN, on any ellipsoid, anywhere."""

import itertools
import math
import pickle

import numpy as np
import pytest
from oracles import exact_forward, ground_distance

from widestrip.core import METHODS, Ellipsoid, Strip
from widestrip.core.methods import PAPERS, create

pytestmark = pytest.mark.filterwarnings("error")

BOUNDS = dict(
    stuifbergen=1e-6,
    klotz=1e-6,
    simpson=1e-6,
    ecker=1e-6,
    bretterbauer=1e-2,
    lapaine=1e-2,
    schreiber=1e-2,
)
WGS84 = Ellipsoid(6378137.0, 298.257223563)
BODIES = {
    "earth": WGS84,
    "sphere": Ellipsoid(6371000.0),
    "nearly a sphere": Ellipsoid(6371000.0, 1e5),
    "flattest": Ellipsoid(6378137.0, 50.0),
    "giant": Ellipsoid(2.5e7, 58.0),
    "moonlet": Ellipsoid(1e4, 100.0),
}
# Degrees from the meridian that docs/methods.md promises at every latitude: forward, inverse.
REACH = dict(
    stuifbergen=(81, 81),
    klotz=(81, 81),
    simpson=(82, 82),
    ecker=(82, 73),
    bretterbauer=(47, 58),
    lapaine=(60, 60),
    schreiber=(5, 4),
)


def sample_size(name):
    return 150 if name == "simpson" else 3000


def everywhere(ellipsoid, count):
    """A third at random, a third round the branch point, a third near poles and axes."""
    random = np.random.default_rng(6)
    third = count // 3

    def tiny():
        return 10 ** random.uniform(-9, 0.5, third)

    branch = (1 - ellipsoid.eccentricity) * 90
    longitude = np.concatenate(
        [random.uniform(0, 90, third), random.uniform(branch - 25, 90, third), tiny()]
    )
    latitude = np.concatenate(
        [random.uniform(0, 90, third), 5 * tiny(), np.abs(random.choice([0, 90], third) - tiny())]
    )
    east, north, behind = random.choice([-1, 1], (3, 3 * third))
    return east * np.where(behind > 0, 180 - longitude, longitude), north * latitude


def test_the_names_and_bounds():
    assert ("auto", *PAPERS) == METHODS
    assert {name: method.bound for name, method in PAPERS.items()} == BOUNDS
    with pytest.raises(ValueError, match="give one of stuifbergen"):
        create("gauss", WGS84)


@pytest.mark.parametrize("body", BODIES)
@pytest.mark.parametrize("name", PAPERS)
def test_within_the_bound_or_nan(name, body):
    ellipsoid, bound = BODIES[body], BOUNDS[name]
    strip = Strip(ellipsoid, method=name)
    exact = exact_forward(strip, *everywhere(ellipsoid, sample_size(name)))
    place = exact.longitude, exact.latitude

    easting, northing = grid = strip.forward(*place)
    back = strip.inverse(exact.easting, exact.northing)
    scale, convergence = factors = strip.factors(*place)
    turn = np.angle(np.exp(1j * np.radians(np.nan_to_num(convergence - exact.convergence))))
    errors = (
        np.hypot(easting - exact.easting, northing - exact.northing) / exact.scale,
        ground_distance(ellipsoid, *back, *place),
        np.hypot(scale / exact.scale - 1, turn) * 1e5,
    )
    for first, second in (grid, back, factors):
        assert np.array_equal(np.isnan(first), np.isnan(second))
        assert np.isfinite(first).mean() > 0.2
    # The oracle's own factors lose digits beside a pole and beside the sphere's singular points.
    trusted = (np.abs(exact.latitude) < 89.9) & (exact.scale < 100)
    assert np.nanmax(errors[0]) <= bound
    assert np.nanmax(errors[1]) <= bound
    assert np.nanmax(errors[2][trusted]) <= bound


@pytest.mark.parametrize("name", PAPERS)
def test_the_documented_domain_has_no_holes(name):
    strip = Strip(WGS84, method=name)
    longitude, latitude = everywhere(WGS84, sample_size(name))
    longitude = np.append(longitude, [0, 0, 0, 180, -180, 30, 30, 150, REACH[name][0]])
    latitude = np.append(latitude, [0, 90, -90, 0, 0, 90, -90, 0, 0])
    offset = np.minimum(np.abs(longitude), 180 - np.abs(longitude))
    there, back = (offset <= reach for reach in REACH[name])
    assert np.isfinite(strip.forward(longitude[there], latitude[there])).all()
    assert np.isfinite(strip.factors(longitude[there], latitude[there])).all()
    assert np.isfinite(strip.inverse(*Strip(WGS84).forward(longitude[back], latitude[back]))).all()


@pytest.mark.parametrize("name", PAPERS)
@pytest.mark.parametrize("ellipsoid", [WGS84, Ellipsoid(6378249.145, 293.465)])
def test_europe_or_a_zone_of_it_is_covered(name, ellipsoid):
    half_width = 4 if name == "schreiber" else 30
    place = np.meshgrid(15 + half_width * np.linspace(-1, 1, 9), np.linspace(35, 72, 9))
    strip = Strip(ellipsoid, 15, 0.9996, 50, 500_000, 100_000, name)
    exact = exact_forward(strip, *place)
    easting, northing = strip.forward(exact.longitude, exact.latitude)
    assert np.hypot(easting - exact.easting, northing - exact.northing).max() < BOUNDS[name]
    back = strip.inverse(exact.easting, exact.northing)
    assert ground_distance(ellipsoid, *back, exact.longitude, exact.latitude).max() < BOUNDS[name]
    assert np.isfinite(strip.factors(*place)).all()


@pytest.mark.parametrize("name", PAPERS)
def test_both_sides_of_the_cut_behind_the_globe(name):
    strip = Strip(WGS84, method=name)
    longitude = 177 if name == "schreiber" else 170
    for latitude in (0.0, -1e-30):
        exact = Strip(WGS84).forward(longitude, latitude)
        assert math.dist(strip.forward(longitude, latitude), exact) < BOUNDS[name]
        assert math.dist(strip.forward(*strip.inverse(*exact)), exact) < 2 * BOUNDS[name]


@pytest.mark.parametrize("name", PAPERS)
def test_what_is_off_the_map_or_out_of_reach_gives_nan(name):
    strip = Strip(WGS84, method=name)
    nan, inf = math.nan, math.inf
    place = [nan, 0, inf, 0, 85, 90], [0, nan, 0, 91, 0, 0]
    assert np.isnan(strip.forward(*place)).all()
    assert np.isnan(strip.factors(*place)).all()
    assert np.isnan(strip.inverse([nan, inf, 0, 2e7, 1e300, 0], [0, 0, 2.1e7, 0, 0, -inf])).all()
    assert np.isnan(Strip(BODIES["sphere"], method=name).forward(90, 0)).all()
    assert strip.forward([], []).easting.shape == strip.inverse([], []).latitude.shape == (0,)


@pytest.mark.parametrize("name", PAPERS)
def test_the_bound_shrinks_with_a_tiny_body(name):
    unit = Ellipsoid(1.0, 298.0)
    place = everywhere(unit, 150)
    exact = Strip(unit).forward(*place)
    error = np.hypot(*np.subtract(Strip(unit, method=name).forward(*place), exact))
    assert np.nanmax(error / Strip(unit).factors(*place).scale) < 1e-8


def test_a_body_too_large_for_doubles_to_hold_a_micrometre_gives_nan():
    assert np.isnan(Strip(Ellipsoid(1e12, 298.0), method="klotz").forward(3, 50)).all()


def test_each_method_returns_its_own_numbers():
    place = [axis.ravel() for axis in np.meshgrid(np.linspace(1, 4, 8), np.linspace(35, 72, 8))]
    grid = Strip(WGS84).forward(*place)
    for direction, given in (("forward", place), ("inverse", grid), ("factors", place)):
        results = {"auto": getattr(Strip(WGS84), direction)(*given)}
        for name, method in PAPERS.items():
            results[name] = getattr(Strip(WGS84, method=name), direction)(*given)
            assert np.array_equal(results[name], getattr(method(WGS84), direction)(*given))
        if direction == "factors":
            # Quaiser's scale and convergence come from b alone, whichever way the arc is found.
            del results["klotz"], results["simpson"]
        for one, other in itertools.combinations(results.values(), 2):
            assert not np.array_equal(one, other)


@pytest.mark.parametrize("name", PAPERS)
def test_a_strip_that_has_been_used_can_be_pickled(name):
    strip = Strip(WGS84, method=name)
    before = strip.forward(3, 50)
    assert pickle.loads(pickle.dumps(strip)).forward(3, 50) == before
