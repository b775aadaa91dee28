"""Anchors, longitudes, cutting and densifying, against plane geometry and GeographicLib."""

import numpy as np
import pytest
from oracles import exact_forward

from widestrip.core import Ellipsoid, Strip
from widestrip.core.geometry import evenodd, wkb
from widestrip.core.geometry.anchors import anchors
from widestrip.core.geometry.batch import GeometryBatch
from widestrip.core.geometry.coordinate_systems import (
    GeographicSystem,
    ProjectedSystem,
    Transformation,
)
from widestrip.core.geometry.longitudes import LongitudeCover, long_edges, short_way
from widestrip.core.geometry.reach import near_cuts
from widestrip.core.geometry.reshape import Request, Reshaper
from widestrip.core.geometry.sag import worst_sag
from widestrip.core.geometry.scale_range import scale_range

FLAT = wkb.Dimensions(False, False)
STRIP = Strip(Ellipsoid(6378137.0, 298.257223563), 15.0)
DEGREES = GeographicSystem(STRIP.ellipsoid.a)
WAY = Transformation(DEGREES, ProjectedSystem(STRIP, STRIP.ellipsoid.a))
HORSESHOE = [(0, 0), (9, 0), (9, 9), (6, 9), (6, 2), (3, 2), (3, 9), (0, 9), (0, 0)]


def line(*rows):
    return wkb.line(np.array(rows, float), FLAT)


def polygon(*rows):
    return wkb.polygon([np.array(rows, float)], FLAT)


def exact(longitude, latitude):
    image = exact_forward(STRIP, longitude, latitude)
    return image.easting + 1j * image.northing


def distances(points, chain):
    """Of complex points from a chain of them."""
    start, step = chain[:-1], np.diff(chain)
    share = np.clip(((points[:, None] - start) / step).real, 0, 1)
    return abs(points[:, None] - start - share * step).min(axis=1)


def reshaped(data, tolerance):
    with np.errstate(all="ignore"):
        (shape,) = Reshaper(WAY, tolerance, lambda: None).reshape([Request(data, True, False)])
    parts = GeometryBatch([shape.plain_wkb()])
    return shape, np.split(parts.x + 1j * parts.y, parts.run_start[1:])


def test_a_line_is_anchored_halfway_and_an_area_inside_even_if_its_centroid_is_not():
    x, y = anchors(GeometryBatch([line((0, 0), (2, 0), (2, 8)), b"", polygon(*HORSESHOE)]))
    assert (x[0], y[0]) == (2, 3)
    assert np.isnan(x[1])
    assert 0 < x[2] < 9 and 0 < y[2] < 9 and not (3 <= x[2] <= 6 and y[2] >= 2)


def test_the_even_odd_rule():
    ring, places = (
        np.array(HORSESHOE, float),
        np.array([(1, 5), (4, 5), (4, 1), (10, 2), (1, 2)], float),
    )
    assert evenodd.inside(places, ring[:-1], ring[1:]).tolist() == [True, False, True, False, True]


@pytest.mark.parametrize(
    ("spans", "middle"), [([(0, 10), (20, 30)], 15), ([(170, 175), (-178, -160)], -175)]
)
def test_the_middle_of_longitudes_may_lie_across_the_antimeridian(spans, middle):
    cover = LongitudeCover()
    cover.add(*np.array(spans, float).T)
    assert cover.middle() == pytest.approx(middle)


def test_the_short_way_adds_a_turn_but_not_to_an_edge_round_the_globe():
    batch = GeometryBatch([line((179, 0), (-179, 1)), line((-180, 5), (180, 5))])
    x, _ = short_way(batch, DEGREES, long_edges(batch, DEGREES))
    assert (x[1] - x[0], x[3] - x[2]) == (2, 360)


@pytest.mark.parametrize("tolerance", [100, 1])
def test_a_densified_edge_is_within_its_tolerance_and_the_same_in_both_directions(tolerance):
    _, (chain,) = reshaped(line((20, 40), (60, 55)), tolerance)
    share = np.linspace(0, 1, 801)
    assert distances(exact(20 + 40 * share, 40 + 15 * share), chain).max() <= tolerance
    _, (back,) = reshaped(line((60, 55), (20, 40)), tolerance)
    assert back[::-1].tolist() == chain.tolist()


def test_a_line_is_split_where_it_crosses_the_cut_and_only_there():
    across, beside = line((135, -5), (135, 5)), line((45, -5), (45, 5))
    batch = GeometryBatch([across, beside])
    assert near_cuts(batch, WAY, WAY.lonlats(batch.x, batch.y))[0].tolist() == [True, False]
    shape, (south, north) = reshaped(across, 0)
    assert shape.torn and not reshaped(beside, 0)[0].torn
    ends = np.array([south[0], south[-1], north[0], north[-1]])
    assert abs(ends - exact(135, np.array([-5, -1e-12, 1e-12, 5]))).max() < 1e-3


def test_the_sag_is_the_distance_of_an_edges_image_from_its_chord():
    batch = GeometryBatch([line((10, 50), (20, 50))])
    ends, middle = exact(batch.x, batch.y), exact(np.array([15.0]), 50)
    found = worst_sag(batch, WAY, (ends.real, ends.imag), np.zeros(1, bool))
    assert found == pytest.approx(distances(middle, ends)[0], rel=1e-3)


def test_the_scale_has_extremes_between_and_inside_vertices():
    far = polygon((100, -5), (110, -5), (110, 5), (100, 5), (100, -5))
    least, greatest = scale_range(GeometryBatch([line((10, 50), (21, 50)), far]), WAY, STRIP)
    scale = exact_forward(STRIP, np.array([21, 105]), np.array([50, 0])).scale
    assert least[0] == 1
    assert greatest == pytest.approx(scale, rel=1e-12)
