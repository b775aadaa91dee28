"""The methods against the figures printed in their papers, intermediate ones included."""

import csv
import math
from decimal import Context, Decimal, localcontext
from pathlib import Path

import mpmath
import numpy as np
import pytest
from oracles import exact_forward, ground_distance

from widestrip.core import Ellipsoid, Strip
from widestrip.core.methods import PAPERS
from widestrip.core.methods.ecker import revert, series_of_integral
from widestrip.core.methods.mercator import (
    complex_latitude,
    gudermannian,
    isometric_latitude,
    latitude_of,
)
from widestrip.core.methods.simpson import intervals

HAYFORD = Ellipsoid(6378388.0, 297.0)
BESSEL = Ellipsoid(6377397.155, 299.15281285349148)
GRS80 = Ellipsoid(6378137.0, 298.257222101)
QUAISERS = ["stuifbergen", "klotz", "simpson"]
with (Path(__file__).parents[2] / "data" / "published.csv").open(encoding="utf-8") as file:
    PUBLISHED = list(csv.DictReader(file))


def mercator(ellipsoid, longitude, latitude):
    q = isometric_latitude(np.radians([latitude]), ellipsoid.eccentricity)
    return q + 1j * math.radians(longitude)


def degrees(values):
    return values[0] * 180 / math.pi


def dms(whole, minutes, seconds):
    return whole + minutes / 60 + seconds / 3600


@pytest.mark.parametrize("name", [name for name in PAPERS if name != "schreiber"])
@pytest.mark.parametrize("row", PUBLISHED, ids=lambda row: row["source"])
def test_every_method_for_wide_strips_covers_every_published_example(name, row):
    """The unprinted columns of published.csv are GeographicLib's."""
    case = {key: float(value) for key, value in row.items() if key != "source"}
    ellipsoid = Ellipsoid(case["a"], case["inverse_flattening"])
    strip = Strip(
        ellipsoid, 0, case["central_scale"], case["origin_latitude"], case["false_easting"], 0, name
    )
    place, grid = (case["longitude"], case["latitude"]), (case["easting"], case["northing"])
    bound = PAPERS[name].bound
    assert math.dist(strip.forward(*place), grid) < bound
    assert ground_distance(ellipsoid, *strip.inverse(*grid), *place) < bound
    scale, convergence = strip.factors(*place)
    assert scale == pytest.approx(case["scale"], abs=bound / 1e6)
    assert convergence == pytest.approx(case["convergence"], abs=math.degrees(bound / 1e6))


def test_quaisers_isometric_and_complex_latitude():
    w = mercator(HAYFORD, 30, 52)
    assert degrees(w.real) == pytest.approx(60.7826164063265, abs=1e-13)
    b = complex_latitude(w, HAYFORD.eccentricity).angle
    assert degrees(b) == pytest.approx(55.9549186493109 + 18.2612589047904j, abs=1e-13)
    assert degrees(latitude_of(w.real, HAYFORD.eccentricity)) == pytest.approx(52, abs=1e-13)
    assert intervals(b) + 1 == 4097


@pytest.mark.parametrize("name", QUAISERS)
def test_quaisers_arc_there_and_back(name):
    method = PAPERS[name](HAYFORD)
    z = method.arc(np.array([0.976597563116054 + 0.318719093447726j]))
    assert z[0] == pytest.approx(0.978694866653521 + 0.320979580515361j, abs=2e-15)
    w = method.to_mercator(np.array([6200529.35513597 + 2033568.76509429j]))
    assert degrees(w) == pytest.approx(60.7826164063265 + 30j, abs=2e-13)
    scale, convergence = Strip(HAYFORD, method=name).factors(30, 52)
    assert scale == pytest.approx(1.0511296998468, abs=5e-14)
    assert convergence == pytest.approx(24.469356395842, abs=5e-13)


def test_the_wallis_series_have_quaisers_terms():
    b, e2 = 0.9 + 0.4j, HAYFORD.eccentricity_squared
    sine, cosine = np.sin(b), np.cos(b)
    K1 = 1 + 3 / 4 * e2 + 45 / 64 * e2**2
    K2 = 3 / 4 * e2 + 45 / 64 * e2**2 * (1 + 2 / 3 * sine**2)
    printed = {
        "klotz": K1 * b - K2 * np.sin(2 * b) / 2,
        "stuifbergen": b
        + 3 / 2 * e2 * (b / 2 - cosine * sine / 2)
        + 15 / 8 * e2**2 * (3 / 8 * b - 3 / 8 * cosine * sine - cosine * sine**3 / 4),
    }
    for name, second_order in printed.items():
        sums = PAPERS[name](HAYFORD).partial_sums(np.array([b]))
        next(sums)
        assert next(sums)[0] == pytest.approx(second_order, abs=1e-15)


@pytest.mark.parametrize("name", QUAISERS)
def test_quaisers_table_of_scale_against_easting(name):
    printed = "1.0124 1.0499 1.1135 1.2048 1.3261 1.4807 1.6727 1.9071 2.1906 2.5314 2.94 3.4298"
    printed += " 4.0189 4.7325 5.6081"
    strip = Strip(HAYFORD, method=name)
    scale, _ = strip.factors(*strip.inverse(np.arange(1, 16) * 1e6, 0))
    assert scale == pytest.approx([float(value) for value in printed.split()], abs=5e-5)
    assert strip.factors(40, 30.4).convergence == pytest.approx(23.053, abs=5e-4)


@pytest.mark.parametrize("name", QUAISERS)
def test_quaisers_claim_of_160_degrees_and_latitude_89_999(name):
    half = np.array([0, 0.001, 1, 10, 45, 80, 89.9, 89.999])
    longitude, latitude = np.meshgrid([-80, -79.5, -40, 0, 3, 70, 80], [*half, *-half])
    strip = Strip(HAYFORD, method=name)
    exact = exact_forward(strip, longitude, latitude)
    easting, northing = strip.forward(exact.longitude, exact.latitude)
    assert np.all(np.hypot(easting - exact.easting, northing - exact.northing) < 1e-6 * exact.scale)
    back = strip.inverse(exact.easting, exact.northing)
    assert np.all(ground_distance(HAYFORD, *back, exact.longitude, exact.latitude) < 1e-6)
    assert strip.factors(exact.longitude, exact.latitude).scale == pytest.approx(exact.scale, 1e-12)


def test_eckers_reversion_of_the_logarithm():
    with localcontext(Context(prec=250)):
        b = revert([Decimal(0), *(Decimal((-1) ** (k + 1)) / k for k in range(1, 101))])
        assert b[0] == 0
        assert all(abs(b[j] * math.factorial(j) - 1) < 1e-30 for j in range(1, 101))
    assert f"{b[100]:.5e}" == "1.07151e-158"


def test_reversion_with_a_first_coefficient_other_than_one():
    """The inverse of 2z + z² is √(1 + w) − 1."""
    b = revert([Decimal(value) for value in (0, 2, 1, 0, 0)])
    assert b == [0, 1 / 2, -1 / 8, 1 / 16, -5 / 128]


def test_eckers_series_is_the_elliptic_integral():
    a = series_of_integral(Decimal("0.04"), 61)
    total = sum(float(a_k) * 0.5**k for k, a_k in enumerate(a))
    assert total == pytest.approx(float(mpmath.ellipe(mpmath.pi / 6, 0.04)), abs=3e-16)


def test_on_a_sphere_eckers_reverted_series_is_the_sine():
    b = revert(series_of_integral(Decimal(0), 7))
    assert list(map(float, b)) == pytest.approx([0, 1, 0, -1 / 6, 0, 1 / 120, 0, -1 / 5040], 1e-15)


@pytest.mark.parametrize(
    ("ellipsoid", "printed"),
    [
        (
            BESSEL,
            "6366742.5202 8.35225272e-4 7.56305e-7 1.187e-9 8.35225613e-4 5.8704e-8 1.66e-10"
            " 3.346491641e-3 6.532540e-6 1.7488e-8",
        ),
        (
            GRS80,
            "6367449.1458 8.37731825e-4 7.60853e-7 1.198e-9 8.37732168e-4 5.9059e-8 1.67e-10"
            " 3.356551486e-3 6.571873e-6 1.7647e-8",
        ),
    ],
    ids=["Bessel", "GRS 80"],
)
def test_bretterbauers_constants_to_their_last_digit(ellipsoid, printed):
    method = PAPERS["bretterbauer"](ellipsoid)
    found = [method.radius, *method.gamma, *method.beta, *method.delta]
    assert len(found) == len(printed.split())
    for value, text in zip(found, printed.split()):
        assert value == pytest.approx(float(text), abs=10.0 ** Decimal(text).as_tuple().exponent)


def test_bretterbauers_worked_example():
    w = mercator(BESSEL, 8, 48)
    assert np.exp(w.real[0]) == pytest.approx(2.5921839169, abs=1e-10)
    assert degrees(gudermannian(w.real + 0j)) == pytest.approx(47.8092551995, abs=1e-10)
    assert degrees(gudermannian(w).real) == pytest.approx(48.0879361926, abs=1e-10)
    assert gudermannian(w).imag[0] == pytest.approx(0.0937424118, abs=1e-10)

    method = PAPERS["bretterbauer"](BESSEL)
    g = method.to_plane(w)
    assert g.real[0] == pytest.approx(5348940.146, abs=5e-4)
    # His η for the way back belongs to the easting 596 724.110, not to the printed .111.
    assert g.imag[0] / method.radius == pytest.approx(0.0937251833, abs=5e-11)
    back = gudermannian(method.to_mercator(g))
    assert degrees(back.real) == pytest.approx(48.0879361929, abs=1e-9)
    assert back.imag[0] == pytest.approx(0.0937424118, abs=1e-10)


def test_bretterbauers_series_is_a_millimetre_off_at_50_degrees_as_he_says():
    strip = Strip(BESSEL, method="bretterbauer")
    assert np.round(strip.forward(50, 48), 3).tolist() == [3617710.792, 6649901.176]
    assert np.round(Strip(BESSEL).forward(50, 48), 3).tolist() == [3617710.791, 6649901.177]
    assert math.isnan(strip.forward(50, 0).easting)


@pytest.mark.parametrize(
    ("ellipsoid", "radius", "place", "on_sphere"),
    [
        (
            BESSEL,
            6366742.520236,
            (dms(1, 59, 43.1538), dms(50, 51, 18.3891)),
            (dms(1, 59, 47.9573), dms(50, 42, 51.0500)),
        ),
        (
            Ellipsoid(6378388.0, 6378388 / (6378388 - 6356911.946)),
            6367654.499994,
            (dms(1, 50, 53.0600), dms(50, 41, 9.4140)),
            (dms(1, 50, 57.5741), dms(50, 32, 37.7681)),
        ),
        (BESSEL, 6366742.520236, (50, 48), (dms(50, 1, 43.4047), dms(47, 52, 26.2776))),
    ],
)
def test_lapaines_sphere(ellipsoid, radius, place, on_sphere):
    method = PAPERS["lapaine"](ellipsoid)
    assert method.radius == pytest.approx(radius, abs=1e-6)
    spherical = method.to_sphere(mercator(ellipsoid, *place))
    found = degrees(spherical.imag), degrees(latitude_of(spherical.real, 0.0))
    assert found == pytest.approx(on_sphere, abs=dms(0, 0, 0.00005))


def test_lapaines_first_coefficient_is_the_corrected_one():
    """The Fourier coefficient of M by mpmath; the printed −537/128 is 4e-10 away."""
    ellipsoid = Ellipsoid(1.0, 50.0)

    def moment(k):
        e2 = ellipsoid.eccentricity_squared
        return mpmath.quad(
            lambda x: mpmath.cos(k * x) * (1 - e2 * mpmath.sin(x) ** 2) ** -1.5, [0, mpmath.pi / 2]
        )

    found = PAPERS["lapaine"](ellipsoid).coefficients[0]
    assert found == pytest.approx(float(moment(2) / moment(0)), abs=1e-13)
