"""What holds at every point of every strip, searched by hypothesis with a fixed seed."""

import math

import mpmath
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from oracles import ground_distance

from widestrip.core import Ellipsoid, Strip
from widestrip.core.cuts import ON_CUT

GROUND = 25e-9
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)

ellipsoids = st.sampled_from(
    [Ellipsoid(6378137, inverse) for inverse in (298.257223563, 50, 120, 200, 1e4, 1e6, 1e10, 1e20)]
)
longitudes = st.floats(-180, 180) | st.floats(70, 110) | st.sampled_from([-180, -90, 0, 90, 180])
latitudes = st.floats(-90, 90) | st.floats(-15, 15) | st.sampled_from([-90, -1e-30, 0, 90])
strips = st.builds(
    Strip,
    ellipsoids,
    central_meridian=st.floats(-180, 180),
    scale=st.floats(0.9, 1.1),
    origin_latitude=st.floats(-90, 90),
    false_easting=st.floats(-1e7, 1e7),
    false_northing=st.floats(-1e7, 1e7),
)


@seeded
@given(strips, longitudes, latitudes, st.booleans())
def test_round_trip(strip, offset, latitude, as_array):
    longitude = strip.central_meridian + offset
    point = ([longitude], [latitude]) if as_array else (longitude, latitude)
    back = strip.inverse(*strip.forward(*point))
    assert ground_distance(strip.ellipsoid, *point, *back) < GROUND
    assert -180 <= back.longitude <= 180


@seeded
@given(ellipsoids, longitudes, latitudes)
def test_symmetry_about_the_meridian_the_equator_and_the_poles(ellipsoid, longitude, latitude):
    assume(latitude != 0)
    strip = Strip(ellipsoid)
    easting, northing = strip.forward(longitude, latitude)
    scale, convergence = strip.factors(longitude, latitude)
    assert strip.forward(-longitude, latitude) == (-easting, northing)
    assert strip.forward(longitude, -latitude) == (easting, -northing)
    assert strip.factors(-longitude, latitude) == (scale, -convergence)
    assert strip.factors(longitude, -latitude) == (scale, -convergence)

    behind = strip.forward(math.copysign(180, longitude) - longitude, latitude)
    pole = strip.forward(0, math.copysign(90, latitude)).northing
    assert math.dist(behind, (easting, 2 * pole - northing)) < GROUND * scale


@seeded
@given(strips, longitudes, st.floats(0.5, 89), st.booleans(), st.floats(0, 360))
def test_a_short_step_is_scaled_and_turned_alike_in_every_direction(
    strip, offset, latitude, south, azimuth
):
    longitude, latitude = strip.central_meridian + offset, -latitude if south else latitude
    ellipsoid, step = strip.ellipsoid, 1.0
    parallel = ellipsoid.normal_radius(latitude) * math.cos(math.radians(latitude))
    east = math.degrees(step * math.sin(math.radians(azimuth)) / parallel)
    north = math.degrees(
        step * math.cos(math.radians(azimuth)) / ellipsoid.meridian_radius(latitude)
    )
    # A longitude this little past the far meridian is moved onto it.
    assume(not 0 < abs(offset) + abs(east) - 180 < 2 * ON_CUT)
    start = strip.forward(longitude - east, latitude - north)
    end = strip.forward(longitude + east, latitude + north)

    scale, convergence = strip.factors(longitude, latitude)
    bearing = math.radians(azimuth - convergence)
    expected = 2 * step * scale * math.sin(bearing), 2 * step * scale * math.cos(bearing)
    chord = end.easting - start.easting, end.northing - start.northing
    assert math.dist(chord, expected) < 2 * GROUND * scale


@settings(seeded, max_examples=60)
@given(strips, st.floats(-90, 90))
def test_the_central_meridian_is_true_to_length(strip, latitude):
    """The expected length is mpmath's integral of the meridian's radius of curvature."""
    m = strip.ellipsoid.eccentricity_squared
    with mpmath.workdps(25):
        limits = mpmath.radians(strip.origin_latitude), mpmath.radians(latitude)
        integral = mpmath.quad(lambda phi: (1 - m * mpmath.sin(phi) ** 2) ** -1.5, limits)
        northing = strip.false_northing + integral * (1 - m) * strip.ellipsoid.a * strip.scale
    point = strip.central_meridian, latitude
    assert math.dist(strip.forward(*point), (strip.false_easting, float(northing))) < GROUND
    assert strip.factors(*point) == pytest.approx((strip.scale, 0), abs=1e-14)


@seeded
@given(ellipsoids, st.floats(), st.floats(), st.booleans())
def test_any_plane_point_inverts_truly_or_gives_nan(ellipsoid, easting, northing, as_array):
    strip = Strip(ellipsoid)
    longitude, latitude = strip.inverse(
        *([[easting], [northing]] if as_array else [easting, northing])
    )
    if as_array:
        longitude, latitude = longitude[0], latitude[0]
    assert math.isnan(longitude) == math.isnan(latitude)
    if not math.isnan(longitude):
        miss = math.dist(strip.forward(longitude, latitude), (easting, northing))
        assert miss < 2e-6 * strip.factors(longitude, latitude).scale
