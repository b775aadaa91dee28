"""The world map, its ocean and random polygons, into a strip and back.

Positions come from GeographicLib; validity, areas and containment from GEOS.
"""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layers import run, world
from qgis.core import QgsGeometry, QgsPointXY
from shapes import (
    BRANCH,
    HALF_MERIDIAN,
    WGS84,
    assert_covers_the_same,
    box,
    contains,
    image,
    parts,
    project,
    scattered,
    strip_layer,
)

from widestrip.core import Strip


@pytest.fixture(scope="module")
def countries():
    return [feature.geometry() for feature in world().getFeatures()]


@pytest.mark.parametrize("meridian", [15, 0, 180, -100])
def test_all_countries_are_valid_and_untorn_both_ways(meridian, countries):
    out = run("project", world(), CENTRAL_MERIDIAN=meridian, TOLERANCE=1)
    projected = out.geometries
    assert len(projected) == 240
    assert all(geometry.isGeosValid() for geometry in projected)
    longitude, latitude = scattered(300)
    images = image(longitude, latitude, Strip(WGS84, meridian))
    for before, after in zip(countries, projected):
        assert (contains(before, zip(longitude, latitude)) == contains(after, images)).all()
    for before, after in zip(countries, run("unproject", out.output, TOLERANCE=1).geometries):
        assert after.isGeosValid()
        assert len(parts(after)) == len(parts(before))
        # No more than a band as wide as the tolerance, 1e-5°, along the border.
        assert abs(after.area() - before.area()) < 1e-5 * before.length()


@pytest.fixture(scope="module")
def ocean(countries):
    return box(-180, -90, 180, 90).difference(QgsGeometry.unaryUnion(countries))


@pytest.mark.parametrize("meridian", [15, 0, 180, -100])
def test_the_ocean_keeps_its_continents(meridian, ocean):
    out = project([ocean], meridian, TOLERANCE=1, ADD_FACTORS=False)
    assert out.geometries[0].isGeosValid()
    assert_covers_the_same(ocean, out.geometries[0], Strip(WGS84, meridian))
    (back,) = run("unproject", out.output, TOLERANCE=1).geometries
    assert back.isGeosValid()
    assert back.area() == pytest.approx(ocean.area(), rel=1e-6)


def star(seed, x, y, radius):
    """A random valid polygon with a hole."""
    random = np.random.default_rng(seed)
    angles = (np.arange(9) + random.uniform(0, 0.9, 9)) * 2 * np.pi / 9
    rings = []
    for low, high in ((0.5, 1), (0.05, 0.3)):
        reach = radius * random.uniform(low, high, 9)
        ring = [QgsPointXY(*p) for p in zip(x + reach * np.cos(angles), y + reach * np.sin(angles))]
        rings.append([*ring, ring[0]])
    return QgsGeometry.fromPolygonXY(rings)


PROPERTY = settings(max_examples=40, deadline=None, derandomize=True, database=None)


@PROPERTY
@given(
    seed=st.integers(0, 2**32),
    meridian=st.sampled_from([0, 15, 180, -100]),
    offset=st.sampled_from([BRANCH, 90, -90, 97.4, 130, 165, 180, -BRANCH]),
    radius=st.floats(0.01, 60),
    snapped=st.booleans(),
)
def test_random_polygons_across_the_cut_keep_validity_and_area(
    seed, meridian, offset, radius, snapped
):
    source = star(seed, meridian + offset, 0, radius)
    if snapped and source.snappedToGrid(radius / 8, radius / 8).isGeosValid():
        source = source.snappedToGrid(radius / 8, radius / 8)
    out = project([source], meridian, TOLERANCE=1)
    assert out.geometries[0].isGeosValid()
    (back,) = run("unproject", out.output, TOLERANCE=1).geometries
    assert back.isGeosValid()
    assert abs(back.area() - source.area()) < 2e-5 * source.length()


@PROPERTY
@given(
    seed=st.integers(0, 2**32),
    northing=st.sampled_from([0.5, -0.5, 0.51, 0.7, -0.75]),
    radius=st.floats(1e3, 4e6),
)
def test_random_polygons_at_the_poles_and_the_antimeridian_keep_validity_and_area(
    seed, northing, radius
):
    source = star(seed, 0.2 * radius, northing * HALF_MERIDIAN, radius)
    back = run("unproject", strip_layer([source]), TOLERANCE=1)
    assert back.geometries[0].isGeosValid()
    (again,) = run("project", back.output, CENTRAL_MERIDIAN=0, TOLERANCE=1).geometries
    assert again.isGeosValid()
    assert len(parts(again)) == 1
    assert again.constGet().nCoordinates() > 0
    assert again.symDifference(source).area() < 3 * source.length()
