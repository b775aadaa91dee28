"""The Gauss-Schreiber series against its usual printed form, and Quaiser's historical example."""

import numpy as np
import pytest
from oracles import exact_forward

from widestrip.core import Ellipsoid, Strip
from widestrip.core.methods.schreiber import Schreiber

BESSEL = Ellipsoid(6377397.155, 299.1528128)
LATITUDE = np.array([0.0, 20, 48, 70])


def handbook_symbols(ellipsoid):
    """N, t, η², cos B, and the meridian arc by GeographicLib."""
    e2, B = ellipsoid.eccentricity_squared, np.radians(LATITUDE)
    N = ellipsoid.a / np.sqrt(1 - e2 * np.sin(B) ** 2)
    arc = exact_forward(Strip(ellipsoid), 0, LATITUDE).northing
    return N, np.tan(B), e2 / (1 - e2) * np.cos(B) ** 2, np.cos(B), arc


# The printed coefficients are whole on a sphere, so that there they agree even where both are
# metres off. On an ellipsoid they lack the higher powers of η².
CASES = pytest.mark.parametrize(
    ("ellipsoid", "degrees", "metres"), [(Ellipsoid(6371000), 15, 1e-7), (BESSEL, 3, 2e-5)]
)


@CASES
def test_forward_is_the_printed_series(ellipsoid, degrees, metres):
    N, t, n2, cos, arc = handbook_symbols(ellipsoid)
    A, T = np.radians(degrees) * cos, t * t
    easting = A + (1 - T + n2) * A**3 / 6 + (5 - 18 * T + T**2 + 14 * n2 - 58 * T * n2) * A**5 / 120
    rise = A**2 / 2 + (5 - T + 9 * n2 + 4 * n2**2) * A**4 / 24
    rise += (61 - 58 * T + T**2 + 270 * n2 - 330 * T * n2) * A**6 / 720
    found = Schreiber(ellipsoid).forward(np.full(4, float(degrees)), LATITUDE)
    assert found[0] == pytest.approx(N * easting, abs=metres)
    assert found[1] == pytest.approx(arc + N * t * rise, abs=metres)


@CASES
def test_inverse_is_the_printed_series(ellipsoid, degrees, metres):
    N, t, n2, cos, arc = handbook_symbols(ellipsoid)
    D, T = np.radians(degrees) * cos, t * t
    L = (
        D
        - (1 + 2 * T + n2) * D**3 / 6
        + (5 + 28 * T + 24 * T**2 + 6 * n2 + 8 * T * n2) * D**5 / 120
    )
    drop = D**2 / 2 - (5 + 3 * T + n2 - 4 * n2**2 - 9 * T * n2) * D**4 / 24
    drop += (61 + 90 * T + 45 * T**2 + 46 * n2 - 252 * T * n2 - 90 * T**2 * n2) * D**6 / 720
    longitude, latitude = Schreiber(ellipsoid).inverse(N * D, arc)
    assert N * cos * np.radians(longitude) == pytest.approx(N * L, abs=metres)
    assert N * np.radians(LATITUDE - latitude) == pytest.approx(N * t * (1 + n2) * drop, abs=metres)


def test_the_lighthouse_of_borkum_in_gausss_list():
    """Quaiser, A4. The seconds are printed to 3 mm."""
    walbeck, goettingen = Ellipsoid(6376723.661, 302.78), 51 + 31 / 60 + 47.85 / 3600
    strip = Strip(walbeck, origin_latitude=goettingen, method="schreiber")
    place = -(3 + 16 / 60 + 23.6135 / 3600), 53 + 35 / 60 + 22.9881 / 3600
    assert strip.forward(*place) == pytest.approx((-216659.508, 234139.343), abs=2e-3)
    assert strip.inverse(-216659.508, 234139.343) == pytest.approx(place, abs=2e-8)
    assert strip.factors(*place) == pytest.approx((1.00057613, -2.63526748), abs=2e-8)
