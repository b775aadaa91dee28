"""The core's building blocks against mpmath."""

import mpmath
import numpy as np
import pytest

from widestrip.core import Ellipsoid
from widestrip.core.auto import real_functions
from widestrip.core.earth import latitudes, meridian
from widestrip.core.earth.elliptic import carlson_rd, carlson_rf_rd

LATITUDES = np.array([-89.999, -60, -1e-9, 0, 0.5, 17, 45, 72, 89])
every_ellipsoid = pytest.mark.parametrize(
    "ellipsoid", [Ellipsoid(6378137, inverse) for inverse in (298.257223563, 50, 0)]
)


@pytest.fixture(autouse=True)
def _thirty_digits():
    with mpmath.workdps(30):
        yield


@pytest.mark.parametrize(
    "point", [(1, 2, 3), (0, 0.0067, 1), (0, 1e-20, 1), (-3 + 1j, 1, 0.5 - 2j), (1j, -1j, 2)]
)
def test_carlsons_integrals(point):
    assert carlson_rf_rd(*point)[0] == pytest.approx(
        complex(mpmath.elliprf(*point)), rel=2e-15, abs=0
    )
    assert carlson_rd(*point) == pytest.approx(complex(mpmath.elliprd(*point)), rel=2e-15, abs=0)


@every_ellipsoid
def test_the_meridian_arc(ellipsoid):
    m = mpmath.mpf(ellipsoid.eccentricity_squared)
    arcs = [
        float(ellipsoid.a * (1 - m) * mpmath.ellippi(m, mpmath.radians(latitude), m))
        for latitude in LATITUDES
    ]
    assert meridian.meridian_arc(ellipsoid, LATITUDES) == pytest.approx(arcs, abs=5e-9)
    assert meridian.latitude_of_arc(ellipsoid, arcs) == pytest.approx(LATITUDES, abs=5e-14)
    quarter = float(ellipsoid.a * mpmath.ellipe(m))
    assert meridian.quarter_meridian(ellipsoid) == pytest.approx(quarter, abs=2e-9)


@every_ellipsoid
def test_the_isometric_latitude(ellipsoid):
    e = ellipsoid.eccentricity
    sines = [mpmath.sin(phi) for phi in np.radians(LATITUDES)]
    expected = [float(mpmath.atanh(sine) - e * mpmath.atanh(e * sine)) for sine in sines]
    isometric = latitudes.isometric_latitude(ellipsoid, LATITUDES)
    assert isometric == pytest.approx(expected, rel=1e-15, abs=0)
    assert latitudes.latitude_of_conformal_tangent(ellipsoid, np.sinh(expected)) == pytest.approx(
        LATITUDES, abs=5e-14
    )


@pytest.mark.parametrize("right_angle", [90.0, 180.0])
def test_the_rational_tangent_keeps_the_angle(right_angle):
    angles = np.linspace(-right_angle, right_angle, 2001)
    for angle, tangent in zip(angles, real_functions.rational_tan(angles, right_angle)):
        assert abs(mpmath.atan(tangent) - mpmath.pi / 2 * angle / right_angle) < 4e-16


def test_the_reduced_tangent_keeps_the_angle():
    angles = np.linspace(-np.pi, np.pi, 2001)
    for angle, tangent in zip(angles, real_functions.reduced_tan(angles)):
        assert abs(mpmath.sin(mpmath.atan(tangent) - angle)) < 4e-16


def test_the_arctangent_by_quotient_knows_every_quadrant_and_zero():
    y, x = np.array(np.meshgrid(*[[-3, -1e-300, -0.0, 0.0, 2, np.nan]] * 2)).reshape(2, -1)
    with np.errstate(all="ignore"):
        angle = real_functions.arctan2_by_quotient(y, x)
    np.testing.assert_allclose(angle, np.arctan2(y, x), rtol=0, atol=5e-16)
