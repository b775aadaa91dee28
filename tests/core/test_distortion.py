"""Tissot's measures against the closed forms of Joos (1989), pyproj and numpy's SVD."""

import numpy as np
import pyproj
import pytest

from widestrip.core import Ellipsoid
from widestrip.core.distortion import Deformation, differentiate
from widestrip.core.pseudo import Bonne, EquidistantPseudoazimuthal, Wiechel

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

SPHERE, WGS84 = Ellipsoid(6371000.0), Ellipsoid(6378137.0, 298.257223563)
_random = np.random.default_rng(3)
LONGITUDE, LATITUDE = _random.uniform(-179, 179, 500), _random.uniform(1, 88, 500)
LAMBDA, DELTA = np.radians(LONGITUDE), np.radians(90 - LATITUDE)


def close(found, expected, tolerance=1e-12):
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance)


def measures(projection):
    return projection.deformation(LONGITUDE, LATITUDE).distortion()


@pytest.mark.parametrize("parallel", [90, 45, 10])
def test_bonne_and_werner_follow_joos_103_104_111_and_112(parallel):
    delta0 = np.radians(90 - parallel)
    shear = abs((np.cos(DELTA) - np.sin(DELTA) / (DELTA + np.tan(delta0) - delta0)) * LAMBDA)
    found = measures(Bonne(SPHERE, 0, parallel))
    close(found.parallel_scale, 1)
    close(found.meridian_scale, np.sqrt(1 + shear**2))
    close(found.largest_scale, (np.sqrt(4 + shear**2) + shear) / 2)
    close(found.smallest_scale, (np.sqrt(4 + shear**2) - shear) / 2)
    close(found.area_scale, 1)


@pytest.mark.parametrize("twist", [0.5, 2])
def test_wiechel_follows_joos_129_and_34(twist):
    k, h = 1 / np.cos(DELTA / 2), np.hypot(2 * twist * np.sin(DELTA / 2), np.cos(DELTA / 2))
    found = measures(Wiechel(SPHERE, twist=twist))
    close(found.parallel_scale, k)
    close(found.meridian_scale, h)
    close(found.largest_scale + found.smallest_scale, np.sqrt(h**2 + k**2 + 2))
    close(found.largest_scale - found.smallest_scale, np.sqrt(h**2 + k**2 - 2))


def test_wiechels_principal_scales_at_30_degrees():
    """From Joos's (34) with h = 1 and k = 1/cos 30°; his (131) is misprinted."""
    found = Wiechel(SPHERE).deformation(0, 30).distortion()
    close([found.largest_scale, found.smallest_scale], [1.329508, 0.752158], 5e-7)


def test_the_equidistant_map_follows_joos_147_and_148():
    found = measures(EquidistantPseudoazimuthal(SPHERE))
    close([found.meridian_scale, found.parallel_scale], 1)
    close(found.area_scale, np.cos(DELTA))
    close(found.largest_scale, np.sqrt(1 + np.sin(DELTA)))
    close(found.smallest_scale, np.cos(DELTA / 2) - np.sin(DELTA / 2))


@pytest.mark.parametrize(
    ("projection", "definition"),
    [
        (Bonne(WGS84, 0, 45), "+proj=bonne +lat_1=45"),
        (Bonne(WGS84, 0, -90), "+proj=bonne +lat_1=-90"),
        (Bonne(WGS84, 0, 0), "+proj=sinu"),
        (Wiechel(WGS84, twist=0), "+proj=laea +lat_0=90"),
    ],
)
def test_measures_agree_with_pyproj(projection, definition):
    expected = pyproj.Proj(f"{definition} +ellps=WGS84").get_factors(LONGITUDE, LATITUDE)
    found = measures(projection)
    close(found.meridian_scale, expected.meridional_scale, 1e-7)
    close(found.parallel_scale, expected.parallel_scale, 1e-7)
    close(found.largest_scale, expected.tissot_semimajor, 1e-6)
    close(found.smallest_scale, expected.tissot_semiminor, 1e-6)
    close(found.area_scale, expected.areal_scale, 1e-7)
    close(found.angular_distortion, expected.angular_distortion, 1e-4)
    close(found.convergence, expected.meridian_convergence, 1e-6)


def test_axes_and_direction_are_the_jacobians_singular_values_and_vector():
    jacobians = np.random.default_rng(5).normal(size=(200, 2, 2))
    columns = jacobians[:, 0] + 1j * jacobians[:, 1]
    found = Deformation(columns[:, 0], columns[:, 1]).distortion()
    vectors, values, _ = np.linalg.svd(jacobians)
    close(np.transpose([found.largest_scale, found.smallest_scale]), values)
    close(found.direction, np.degrees(np.arctan2(vectors[:, 0, 0], vectors[:, 1, 0])) % 180, 1e-9)


def test_a_conformal_map_has_circles():
    found = Deformation.conformal(0.9996, -2.5).distortion()
    close(found, [0.9996, 0.9996, 0.9996, 0.9996, 0, 0.9996**2, 0, -2.5])


@pytest.mark.parametrize(
    "projection",
    [
        Bonne(WGS84, 0, 50),
        Bonne(WGS84, 0, 90),
        Wiechel(WGS84),
        Wiechel(WGS84, south=True),
        EquidistantPseudoazimuthal(WGS84, south=True),
        EquidistantPseudoazimuthal(WGS84, twist=-0.6),
    ],
    ids=repr,
)
def test_differences_match_the_formulas_up_to_the_edge(projection):
    longitude = np.append(LONGITUDE, [180, -180, 179.999, 20, 20])
    latitude = np.append(LATITUDE, [40, 40, 40, 0, 0.001])
    latitude = -latitude if getattr(projection, "south", False) else latitude
    found = differentiate(projection.forward, WGS84, longitude, latitude)
    close(found, projection.deformation(longitude, latitude), 2e-9)


def test_differences_work_at_a_smooth_pole_and_refuse_a_singular_one():
    pole = np.array([30.0]), np.array([90.0])
    polar = pyproj.Proj("+proj=stere +lat_0=90 +k=0.994 +ellps=WGS84")
    found = differentiate(polar, WGS84, *pole).distortion()
    close([found.largest_scale, found.smallest_scale], 0.994, 1e-9)
    close(found.convergence, 30, 1e-7)
    assert np.isnan(differentiate(pyproj.Proj("+proj=eqc +ellps=WGS84"), WGS84, *pole)).all()


@pytest.mark.parametrize("projection", [Bonne(WGS84, 0, 90), Wiechel(WGS84)])
def test_the_pole_of_a_polar_map_is_undistorted(projection):
    found = projection.deformation(40, 90).distortion()
    close(found, [1, 1, 1, 1, 0, 1, 0, 40])
