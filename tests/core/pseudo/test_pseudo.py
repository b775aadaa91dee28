"""Bonne, Stab-Werner, Wiechel and the equidistant map against PROJ, geodesics and Joos (1989)."""

import pickle

import numpy as np
import pyproj
import pytest

from widestrip.core import Ellipsoid
from widestrip.core.pseudo import Bonne, EquidistantPseudoazimuthal, Wiechel

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

R = 6371000.0
SPHERE, WGS84, FLAT = Ellipsoid(R), Ellipsoid(6378137.0, 298.257223563), Ellipsoid(6e6, 50.0)
PROJ_NAME = {SPHERE: f"+R={R}", WGS84: "+ellps=WGS84", FLAT: "+a=6e6 +rf=50"}

EQUAL_AREA = [
    Bonne(WGS84, 10, 45),
    Bonne(WGS84, 10, -30, 5e5, -2e6),
    Bonne(SPHERE, 10, 90),
    Bonne(WGS84, 10, 90),
    Bonne(FLAT, 10, -90),
    Bonne(WGS84, 10, 0),
    Bonne(WGS84, 10, 1e-9),
    Wiechel(SPHERE, 10),
    Wiechel(WGS84, 10, south=True),
    Wiechel(FLAT, 10, twist=-3),
]
EVERY = [
    *EQUAL_AREA,
    EquidistantPseudoazimuthal(SPHERE, 10),
    EquidistantPseudoazimuthal(WGS84, 10, south=True),
    EquidistantPseudoazimuthal(WGS84, 10, twist=0.4),
    EquidistantPseudoazimuthal(WGS84, 10, twist=0),
]


def mapped(projection, latitude):
    """Latitudes moved into the hemisphere that the projection shows."""
    if isinstance(projection, Bonne):
        return latitude
    return -np.abs(latitude) if projection.south else np.abs(latitude)


def scatter(count=2000):
    random = np.random.default_rng(7)
    return random.uniform(-170, 190, count), random.uniform(-90, 90, count)


def apart(first, second):
    return np.hypot(first[0] - second[0], first[1] - second[1]).max()


def length(projection, longitude, latitude):
    """The length of a finely sampled curve's image, with Richardson's correction for chords."""
    easting, northing = projection.forward(longitude, latitude)
    fine, coarse = (np.hypot(np.diff(easting[::n]), np.diff(northing[::n])).sum() for n in (1, 2))
    return fine + (fine - coarse) / 3


@pytest.mark.parametrize("ellipsoid", [SPHERE, WGS84])
@pytest.mark.parametrize("parallel", [90, 60, 45, 1, 0, -20, -90])
def test_bonne_agrees_with_proj(ellipsoid, parallel):
    method = f"+proj=bonne +lat_1={parallel}" if parallel else "+proj=sinu"
    proj = pyproj.Proj(f"{method} +lon_0=10 +x_0=300 +y_0=-70 {PROJ_NAME[ellipsoid]}")
    points = scatter()
    assert apart(Bonne(ellipsoid, 10, parallel, 300, -70).forward(*points), proj(*points)) < 1e-4


def test_bonne_nears_the_sinusoidal_map_without_losing_digits():
    points = scatter()
    sinusoidal = Bonne(WGS84, 0, 0).forward(*points)
    for parallel in (1e-13, -1e-13, 1e-200, 5e-324):
        assert apart(Bonne(WGS84, 0, parallel).forward(*points), sinusoidal) < 1e-7


@pytest.mark.parametrize("ellipsoid", [SPHERE, WGS84, FLAT])
@pytest.mark.parametrize("south", [False, True])
def test_wiechel_without_twist_is_lamberts_azimuthal_map(ellipsoid, south):
    projection = Wiechel(ellipsoid, 10, south, twist=0)
    pole = -90 if south else 90
    proj = pyproj.Proj(f"+proj=laea +lat_0={pole} +lon_0=10 {PROJ_NAME[ellipsoid]}")
    longitude, latitude = scatter()
    latitude = mapped(projection, latitude * 0.99)
    assert apart(projection.forward(longitude, latitude), proj(longitude, latitude)) < 1e-5


def test_the_pseudoazimuthal_maps_follow_joos_125_and_143():
    longitude, latitude = scatter()
    lam, delta = np.radians(longitude), np.radians(90 - abs(latitude))
    for kind, r, alpha in [
        (Wiechel, 2 * R * np.sin(delta / 2), lam + delta / 2),
        (EquidistantPseudoazimuthal, R * np.sin(delta), lam + delta),
    ]:
        x, y = r * np.sin(alpha), r * np.cos(alpha)
        assert apart(kind(SPHERE).forward(longitude, abs(latitude)), (x, -y)) < 1e-7
        assert apart(kind(SPHERE, south=True).forward(longitude, -abs(latitude)), (x, y)) < 1e-7


@pytest.mark.parametrize("projection", EQUAL_AREA, ids=repr)
def test_area_is_kept(projection):
    """Expected: the geodesic area from GeographicLib, through pyproj."""
    turn = np.linspace(0, 2 * np.pi, 40001)
    longitude, latitude = 70 + 100 * np.cos(turn), mapped(projection, 42 + 38 * np.sin(turn))
    x, y = projection.forward(longitude, latitude)
    geod = pyproj.Geod(a=projection.ellipsoid.a, f=projection.ellipsoid.flattening)
    expected, _ = geod.polygon_area_perimeter(longitude, latitude)
    # The sign shows that the map is not mirrored.
    assert np.sum(x[:-1] * y[1:] - x[1:] * y[:-1]) / 2 == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    "projection",
    [
        Wiechel(SPHERE),
        Wiechel(SPHERE, south=True),
        EquidistantPseudoazimuthal(SPHERE),
        EquidistantPseudoazimuthal(SPHERE, south=True, twist=0.3),
    ],
    ids=repr,
)
@pytest.mark.parametrize(("start", "end"), [(0, 90), (0, 10), (55, 70)])
def test_meridians_keep_their_length(projection, start, end):
    latitude = mapped(projection, np.linspace(start, end, 2001))
    assert length(projection, 37.0, latitude) == pytest.approx(
        R * np.radians(end - start), abs=1e-4
    )


@pytest.mark.parametrize("projection", [EquidistantPseudoazimuthal(SPHERE), Bonne(SPHERE)])
@pytest.mark.parametrize("latitude", [0, 30, 89])
def test_parallels_keep_their_length(projection, latitude):
    expected = 2 * np.pi * R * np.cos(np.radians(latitude))
    found = length(projection, np.linspace(-180, 180, 8001), latitude)
    assert found == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("projection", EVERY, ids=repr)
def test_inverse_undoes_forward(projection):
    longitude, latitude = scatter()
    latitude = mapped(projection, np.where(abs(latitude) < 1, 1, latitude))
    back = projection.inverse(*projection.forward(longitude, latitude))
    east = ((back.longitude - longitude + 180) % 360 - 180) * np.cos(np.radians(latitude))
    assert np.hypot(east, back.latitude - latitude).max() * 111e3 < 1e-6
    assert np.abs(back.longitude).max() <= 180


@pytest.mark.parametrize("projection", EVERY, ids=repr)
def test_inverse_accepts_the_edge_and_the_poles(projection):
    near = np.concatenate([[0], np.logspace(-14, 1.9, 200)])
    latitude = mapped(projection, np.concatenate([near, 90 - near, near - 90]))
    for longitude in (-170, 10, 77, 190):
        image = projection.forward(longitude, latitude)
        back = projection.inverse(*image)
        assert np.isfinite(back).all()
        # In [−180, 180] both edges have one longitude, so the point may return on either.
        again = [projection.forward(back.longitude + turn, back.latitude) for turn in (0, 360)]
        assert np.hypot(*(np.array(again) - image).swapaxes(0, 1)).min(axis=0).max() < 1e-6


def test_each_side_of_the_back_meridian_keeps_its_edge():
    easting, northing = Bonne(WGS84, 10).forward([-170, 190], 20)
    assert easting[0] == -easting[1] < 0
    assert northing[0] == northing[1]


@pytest.mark.parametrize(
    ("projection", "edge", "outward"),
    [
        (Bonne(SPHERE, 0, 0), (np.pi * R, 0), (1, 0)),
        (Bonne(SPHERE, 0, 90), (0, -np.pi * R), (0, -1)),
        (Bonne(SPHERE, 0, 45), (0, np.pi / 4 * R), (0, 1)),
        (Wiechel(SPHERE), (R, R), (0.5**0.5, 0.5**0.5)),
        (EquidistantPseudoazimuthal(SPHERE), (0, R), (0, 1)),
    ],
)
def test_the_edge_has_a_micrometre_of_slack(projection, edge, outward):
    for distance, on_map in [(5e-7, True), (3e-6, False), (1e3, False), (1e9, False)]:
        found = projection.inverse(*(np.array(edge) + distance * np.array(outward)))
        assert np.isfinite(found).tolist() == [on_map, on_map]


def test_the_cleft_of_the_heart_is_off_the_map():
    assert np.isnan(Bonne(WGS84, 0, 90).inverse([0, 1e4], 2e6)).all()


@pytest.mark.parametrize("projection", EVERY, ids=repr)
def test_points_without_an_image_give_nan(projection):
    bad = [np.nan, np.inf, 0, 0, 1e308], [0, 0, 90.001, -np.inf, 1e308]
    assert np.isnan(projection.forward(*bad)).all()
    assert np.isnan(projection.deformation(*bad).distortion()).all()
    assert np.isnan(projection.inverse([np.nan, np.inf, 1e308, 0], [0, 0, 0, 1e90])).all()
    if not isinstance(projection, Bonne):
        assert np.isnan(projection.forward(0, -mapped(projection, 1e-6))).all()


@pytest.mark.parametrize("projection", [Bonne(WGS84), Wiechel(WGS84)])
def test_scalars_shapes_and_pickling(projection):
    assert all(isinstance(value, float) for value in projection.forward(5, 50))
    assert all(isinstance(value, float) for value in projection.inverse(5, 50))
    assert all(isinstance(value, float) for value in projection.deformation(5, 50).distortion())
    assert projection.forward(np.zeros((2, 1)), np.ones(3)).northing.shape == (2, 3)
    assert pickle.loads(pickle.dumps(projection)) == projection


@pytest.mark.parametrize(
    ("kind", "parameter", "value"),
    [
        (Bonne, "standard_parallel", 90.5),
        (Bonne, "standard_parallel", np.nan),
        (Bonne, "central_meridian", np.inf),
        (Wiechel, "twist", np.nan),
        (Wiechel, "twist", 11),
        (EquidistantPseudoazimuthal, "twist", -1.01),
    ],
)
def test_bad_parameters_are_named(kind, parameter, value):
    with pytest.raises(ValueError, match=parameter):
        kind(WGS84, **{parameter: value})
