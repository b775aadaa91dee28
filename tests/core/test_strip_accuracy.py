"""`Strip` against TransverseMercatorProj, mpmath and the published examples."""

import csv
from pathlib import Path

import numpy as np
import pytest
from arithmetic import without_avx512
from oracles import exact_forward, ground_distance
from precise import precise_forward

from widestrip.core import Ellipsoid, Strip

GROUND = 25e-9
SCALE = 1e-12
CONVERGENCE = 1e-10
ELLIPSOIDS = {
    "WGS 84": Ellipsoid(6378137, 298.257223563),
    "Mars": Ellipsoid(3396190, 169.894447223612),
    "flattest": Ellipsoid(6378137, 50),
}
with (Path(__file__).parent.parent / "data" / "published.csv").open(encoding="utf-8") as file:
    PUBLISHED = list(csv.DictReader(file))


def crowded_points(ellipsoid, count):
    """Over the globe, round the branch points, across the change of method and on the cut."""
    random = np.random.default_rng(1)
    share, bulge = count // 10, 90 * ellipsoid.eccentricity
    distance, bearing = 10 ** random.uniform(-12, 1, 3 * share), random.uniform(0, 7, 3 * share)
    parts = [
        (random.uniform(0, 180, 4 * share), random.uniform(0, 90, 4 * share)),
        (90 - bulge + distance * np.cos(bearing), distance * np.sin(bearing)),
        (90 + bulge * random.uniform(-3, 3, 2 * share), bulge * random.uniform(0, 3, 2 * share)),
        (random.uniform(60, 180, share // 2), np.full(share // 2, 1e-30)),
        (np.full(share // 2, 90.0), random.uniform(0, 90, share // 2)),
    ]
    return np.concatenate(parts, axis=1) * random.choice([-1, 1], (2, count))


def hard_points(ellipsoid):
    bulge = 90 * ellipsoid.eccentricity
    branch = 90 - bulge
    longitudes = [branch + bulge * step for step in (-1, -1e-3, -1e-9, 0, 1e-9, 1e-3, 0.5)]
    longitudes += [90 - 1e-9, 90, 90 + bulge, 90 + 2 * bulge]
    points = [(x, y * bulge) for x in longitudes for y in (0, 1e-7, -0.3)]
    points += [(0, 0), (0, 45), (90, 45), (180, 0), (-179, -1e-30), (-135, 20), (30, 90 - 1e-9)]
    return np.array(points, dtype=float).T


def check(strip, expected):
    compare(strip, expected)
    with without_avx512():
        compare(strip, expected)


def compare(strip, expected):
    ellipsoid, longitude, latitude = strip.ellipsoid, expected.longitude, expected.latitude
    easting, northing = strip.forward(longitude, latitude)
    miss = np.hypot(easting - expected.easting, northing - expected.northing) / expected.scale
    assert miss.max() < GROUND

    back = strip.inverse(expected.easting, expected.northing)
    assert ground_distance(ellipsoid, longitude, latitude, *back).max() < GROUND

    bulge = 90 * ellipsoid.eccentricity
    from_branch = np.hypot(abs(abs(longitude - strip.central_meridian) - 90) - bulge, latitude)
    away = (from_branch > 0.01) & (abs(latitude) < 89.9)
    scale, convergence = strip.factors(longitude, latitude)
    assert abs(scale / expected.scale - 1)[away].max() < SCALE
    assert abs(convergence - expected.convergence)[away].max() < CONVERGENCE
    # Beside the branch point the factors vary like the distance to the power 2/3.
    assert abs(scale / expected.scale - 1).max() < 1e-6


@pytest.mark.parametrize("name", ELLIPSOIDS)
def test_the_globe_agrees_with_geographiclib(name):
    strip = Strip(ELLIPSOIDS[name])
    check(strip, exact_forward(strip, *crowded_points(strip.ellipsoid, 100_000)))


def test_the_strips_parameters_agree_with_geographiclib():
    strip = Strip(Ellipsoid(6377563.396, 299.3249646), -2, 0.9996012717, 49, 400_000, -100_000)
    random = np.random.default_rng(2)
    check(
        strip, exact_forward(strip, random.uniform(-180, 178, 3000), random.uniform(-90, 90, 3000))
    )


@pytest.mark.parametrize("inverse_flattening", [298.257223563, 200, 50, 1e3, 1e6, 1e10])
def test_hard_points_agree_with_mpmath(inverse_flattening):
    ellipsoid = Ellipsoid(6378137, inverse_flattening)
    check(Strip(ellipsoid), precise_forward(ellipsoid, *hard_points(ellipsoid)))


def test_the_sphere_agrees_with_mpmath():
    sphere = Ellipsoid(6371000)
    random = np.random.default_rng(3)
    points = random.uniform(-180, 180, 60), random.uniform(-90, 90, 60)
    check(Strip(sphere), precise_forward(sphere, *points))


@pytest.mark.parametrize("name", ELLIPSOIDS)
def test_single_numbers_agree_with_geographiclib(name):
    strip = Strip(ELLIPSOIDS[name])

    def one_by_one(method):
        return lambda *columns: np.array([method(*point) for point in zip(*columns)]).T

    class ScalarStrip:
        ellipsoid, central_meridian = strip.ellipsoid, 0
        forward, inverse, factors = (
            staticmethod(one_by_one(method))
            for method in (strip.forward, strip.inverse, strip.factors)
        )

    compare(ScalarStrip, exact_forward(strip, *crowded_points(strip.ellipsoid, 3000)))


@pytest.mark.parametrize("row", PUBLISHED, ids=lambda row: row["source"])
def test_published_examples(row):
    value = {name: float(text) for name, text in row.items() if name != "source"}
    strip = Strip(
        Ellipsoid(value["a"], value["inverse_flattening"]),
        scale=value["central_scale"],
        origin_latitude=value["origin_latitude"],
        false_easting=value["false_easting"],
    )
    point = value["longitude"], value["latitude"]
    assert strip.forward(*point) == pytest.approx((value["easting"], value["northing"]), abs=GROUND)
    assert strip.factors(*point) == pytest.approx((value["scale"], value["convergence"]), abs=1e-13)
