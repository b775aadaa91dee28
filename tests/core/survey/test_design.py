"""Lambert and oblique Mercator grids, and the RMS, against brute-force searches with PROJ."""

import itertools

import numpy as np
import pytest

from widestrip.core import Ellipsoid, Grid
from widestrip.core.lambert import Lambert
from widestrip.core.oblique import CentreLine, ObliqueMercator
from widestrip.core.survey.families import Cones, ObliqueStrips, Strips
from widestrip.core.survey.fit import Fitter
from widestrip.core.survey.footprint import Footprint, Samples

pyproj = pytest.importorskip("pyproj")
WGS84 = Ellipsoid(6378137.0, 298.257223563)


def proj(kind, values, **more):
    if kind is Strips:
        return pyproj.Proj(proj="tmerc", lon_0=values[0], ellps="WGS84", **more)
    if kind is Cones:
        return pyproj.Proj(proj="lcc", lat_0=values[0], lat_1=values[0], ellps="WGS84", **more)
    centre = dict(zip(("lonc", "lat_0", "alpha"), values))
    return pyproj.Proj(proj="omerc", ellps="WGS84", **centre, **more)


def combined_factors(kind, values, rows):
    """From the images of a short step along each parallel, and R/(R + h)."""
    longitude, latitude, height = rows.T
    projection = proj(kind, values, **({"lon_0": longitude[0]} if kind is Cones else {}))
    west, east = (np.array(projection(longitude + side, latitude)) for side in (-1e-3, 1e-3))
    w2 = 1 - 0.00669437999014 * np.sin(np.radians(latitude)) ** 2
    step = 6378137 / np.sqrt(w2) * np.cos(np.radians(latitude)) * np.radians(2e-3)
    return np.hypot(*(east - west)) / step / (1 + height * w2 / 6356752.314245)


def least(g, rms):
    return g.std() / np.sqrt(np.mean(g**2)) if rms else np.ptp(g) / (g.max() + g.min())


def brute_force(kind, rows, rms):
    """A lattice over all values, then ever finer ones that follow the best."""
    longitude, latitude = rows[:, :2].mean(axis=0)
    size, geodesics = np.ptp(rows[:, :2], axis=0).max(), pyproj.Geod(ellps="WGS84")
    offsets = np.append(np.linspace(-size, size, 9) / 2, [-8, -4, -2, -1, 1, 2, 4, 8]) + 1e-4

    def error(trial):
        values = [(longitude if kind is Strips else latitude) + trial[0]]
        if kind is ObliqueStrips:
            x, y, back = geodesics.fwd(longitude, latitude, trial[1] + 90, trial[0] * 111e3)
            x, y, back = geodesics.fwd(x, y, back + 90, trial[2] * 111e3)
            values = x, y, np.clip((back + 90) % 180 - 90, -89.9, 89.9)
        return least(combined_factors(kind, values, rows), rms)

    axes = [offsets, np.arange(-87.0, 90, 10), [0.0]] if kind is ObliqueStrips else [offsets]
    best = np.array(min(itertools.product(*axes), key=error))
    reach = np.array([max(size / 8, abs(best[0]) / 2), 5, size / 4])[: len(axes)]
    moves = np.array(list(itertools.product((0, -1, 1), repeat=len(axes))))
    for _ in range(9):
        while (found := min(best + moves * reach, key=error)) is not None:
            gain, best = 1 - error(found) / error(best), found
            if gain < 3e-4:
                break
        reach /= 2
    return error(best)


def area(longitude, latitude, length, width, azimuth, heights=lambda x, y: 0 * x):
    """A lattice over a rectangle, whose sides are in degrees."""
    along, across = np.meshgrid(np.linspace(-0.5, 0.5, 15), np.linspace(-0.5, 0.5, 9))
    points = (across * width + 1j * along * length).ravel() * np.exp(-1j * np.radians(azimuth))
    x, y = points.real, points.imag
    return np.column_stack(
        [longitude + x / np.cos(np.radians(latitude)), latitude + y, heights(x, y)]
    )


AREAS = {
    "valley": area(-122, 44, 2, 0.5, 35),
    "slope": area(-105, 39, 0.6, 0.5, 0, lambda x, y: 1800 - 900 * x + 400 * y),
    "hills": area(147, -42, 1.2, 0.8, -70, lambda x, y: 300 + 90 * np.sin(7 * x) * np.cos(5 * y)),
    "corridor": area(179, -38, 9, 0.2, 50),
}


def values_of(design):
    if isinstance(design, ObliqueMercator):
        return design.line
    return [design.origin_latitude if isinstance(design, Lambert) else design.central_meridian]


@pytest.mark.parametrize("rms", [False, True], ids=["largest", "rms"])
@pytest.mark.parametrize("kind", [Strips, Cones, ObliqueStrips])
@pytest.mark.parametrize("name", AREAS)
def test_round_designs_are_within_a_percent_of_brute_force(name, kind, rms):
    rows = AREAS[name]
    fitter = Fitter(WGS84, Samples(*rows.T))
    design = fitter.best(kind, rms, round_figures=True)
    errors = design.scale * combined_factors(kind, values_of(design), rows) - 1
    reached = np.sqrt(np.mean(errors**2)) if rms else np.abs(errors).max()
    assert reached < 1.01 * brute_force(kind, rows, rms)
    np.testing.assert_allclose(fitter.errors(design), errors, rtol=0, atol=1e-9)
    assert np.min(design.forward(rows[:, 0], rows[:, 1])) > 0
    # Half a minute or 0.05 ppm can cost more than 1% of a largest error, but not of an RMS.
    if name != "corridor":
        for minutes in np.array(values_of(design)) * 60:
            assert abs(minutes - round(minutes, 0 if rms else 1)) < 1e-9
        assert design.scale == round(design.scale, 7 if rms else 8)


@pytest.mark.parametrize("latitude", [46.5, -33.0, 0.5])
def test_coordinates_agree_with_proj(latitude):
    places = 170 + np.array([-9.0, 0, 14]), latitude + np.array([6.0, -1, 3])
    more = {"k_0": 1.0002, "x_0": 5e4, "y_0": -7e4}
    cone = Lambert(WGS84, latitude, 171, 1.0002, 5e4, -7e4)
    expected = proj(Cones, [latitude], lon_0=171, **more)(*places)
    np.testing.assert_allclose(cone.forward(*places), expected, rtol=0, atol=1e-6)
    for azimuth, skew in ((0, 135), (-62, -62), (89, -170)):
        line = CentreLine(171, latitude, azimuth)
        oblique = ObliqueMercator(WGS84, line, skew, 1.0002, 5e4, -7e4)
        expected = proj(ObliqueStrips, line, gamma=skew, **more)(*places)
        np.testing.assert_allclose(oblique.forward(*places), expected, rtol=0, atol=1e-4)


@pytest.mark.parametrize(
    ("first", "second", "origin"), [(39.75, 38.45, 37), (-30, -36, 0), (50, 50, 49), (49, 51, 90)]
)
def test_a_secant_cone_is_a_cone_with_one_parallel(first, second, origin):
    cone = Lambert.with_two_parallels(WGS84, (first, second), (4, origin), Grid(1e5, 2e5))
    secant = pyproj.Proj(
        proj="lcc",
        lat_1=first,
        lat_2=second,
        lat_0=origin,
        lon_0=4,
        x_0=1e5,
        y_0=2e5,
        ellps="WGS84",
    )
    assert cone.forward(7, first + 2) == pytest.approx(secant(7, first + 2), abs=1e-6)


def ring(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return np.array([(x, y, 0) for x, y in corners], dtype=float)


def test_means_weigh_by_area_and_leave_holes_out():
    footprint = Footprint()
    footprint.add_polygon([ring(0, 0, 10, 60), ring(2, 10, 8, 20)])
    footprint.add_polygon([ring(40, 0, 41, 5)])
    samples, weights = footprint.spread()
    sines = np.sin(np.radians([60, 10, 20, 5, 30]))
    whole = 10 * sines[0] - 6 * (sines[2] - sines[1]) + sines[3]
    north = weights[samples.latitude > 30].sum() / weights.sum()
    assert north == pytest.approx(10 * (sines[0] - sines[4]) / whole, abs=0.003)
    assert weights[samples.longitude > 20].sum() / weights.sum() == pytest.approx(
        sines[3] / whole, rel=0.02
    )


def test_the_rms_of_a_strip_over_a_box_has_its_closed_form():
    # The scale grows as x², whose standard deviation is √(4/45) of its value at the edge.
    footprint = Footprint()
    footprint.add_polygon([ring(9, -0.1, 11, 0.1)])
    fitter = Fitter(WGS84, footprint.samples(), spread=footprint.spread())
    quality = fitter.quality(fitter.best(rms=True))
    edge = combined_factors(Strips, [10], np.array([[11.0, 0, 0]]))[0] - 1
    assert quality.rms == pytest.approx(edge * np.sqrt(4 / 45), rel=0.002)
    inner, outer = (np.sqrt(1 / 3 + limit / edge) for limit in (-20e-6, 20e-6))
    assert quality.within_20_ppm == pytest.approx(outer - inner, abs=0.005)


def test_small_polygons_far_apart_all_count():
    footprint = Footprint()
    for latitude, side in ((40, 1e-3), (43, 2e-3)):
        footprint.add_polygon([ring(10, latitude, 10 + side, latitude + side)])
    samples, weights = footprint.spread()
    ratio = weights[samples.latitude > 42].sum() / weights[samples.latitude < 42].sum()
    assert ratio == pytest.approx(4 * np.cos(np.radians(43)) / np.cos(np.radians(40)), rel=0.02)


@pytest.mark.parametrize("kind", [Cones, ObliqueStrips])
@pytest.mark.parametrize("rows", [[[10.3, 50.2, 500]], [[-70, 0, 0], [-70.02, 0.01, 0]]])
def test_one_or_two_points_get_a_grid_nearby(kind, rows):
    fitter = Fitter(WGS84, Samples(*np.array(rows, float).T))
    design = fitter.best(kind, round_figures=True)
    assert fitter.quality(design).largest < 1e-10
    assert abs(design.central_meridian - rows[0][0]) < 0.2
