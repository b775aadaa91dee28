"""adddistortion through Processing, against pyproj, GeographicLib and closed forms."""

import numpy as np
import pyproj
import pytest
from layers import layer, points, run
from oracles import exact_forward
from qgis.core import QgsProcessingException

from widestrip.core import Ellipsoid, Strip

FIELDS = "merid_h parall_k tissot_a tissot_b tissot_dir area_scale angle_dist converg"
LONG_ISLAND = "+proj=lcc +lat_1=41.0333333333333 +lat_2=40.6666666666667 +lon_0=-74 +ellps=GRS80"


def measures(place, system, **parameters):
    (feature,) = run("adddistortion", points([place], system), **parameters).features
    return dict(zip(feature.fields().names(), feature.attributes()))


@pytest.mark.parametrize(
    ("system", "base", "place", "in_metres"),
    [
        ("EPSG:3035", "EPSG:4258", (35, 65), "+proj=laea +lat_0=52 +lon_0=10 +ellps=GRS80"),
        ("EPSG:5070", "EPSG:4269", (-120, 48), "+proj=aea +lat_1=29.5 +lat_2=45.5 +lon_0=-96"),
        ("EPSG:2263", "EPSG:4269", (-72, 41), LONG_ISLAND),
        ("EPSG:8767", "EPSG:4269", (-72, 41), LONG_ISLAND),
        ("EPSG:3413", "EPSG:4326", (60, 70), "+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45"),
        ("EPSG:3031", "EPSG:4326", (60, -80), "+proj=stere +lat_0=-90 +lat_ts=-71"),
        ("ESRI:54024", "EPSG:4326", (100, -20), "+proj=bonne +lat_1=60"),
        ("EPSG:2053", "EPSG:4148", (30, -27), "+proj=tmerc +lon_0=29"),
        ("EPSG:5513", "EPSG:4156", (14, 50), "EPSG:5514"),
        (
            "EPSG:27572",
            "EPSG:4807",
            (5 / 0.9, 45 / 0.9),
            "+proj=lcc +lat_1=46.8 +lat_0=46.8 +k_0=0.99987742 +ellps=clrk80ign",
        ),
    ],
    ids=[
        "azimuthal",
        "conic",
        "feet",
        "compound",
        "north",
        "south",
        "bonne",
        "westing",
        "mirrored",
        "paris",
    ],
)
def test_measures_agree_with_pyproj_on_the_plain_map(system, base, place, in_metres):
    if "+" in in_metres and "+ellps" not in in_metres:
        in_metres += " +ellps=GRS80"
    degrees = np.multiply(place, 0.9 if base == "EPSG:4807" else 1)
    expected = pyproj.Proj(in_metres).get_factors(*degrees)
    on_map = run("native:reprojectlayer", points([place], base), TARGET_CRS=system).xy[0]
    for found in (measures(place, base, CRS=system), measures(on_map, system)):
        assert " ".join(found) == FIELDS
        assert found["merid_h"] == pytest.approx(expected.meridional_scale, abs=1e-8)
        assert found["parall_k"] == pytest.approx(expected.parallel_scale, abs=1e-8)
        assert found["tissot_a"] == pytest.approx(expected.tissot_semimajor, abs=1e-7)
        assert found["tissot_b"] == pytest.approx(expected.tissot_semiminor, abs=1e-7)
        assert found["area_scale"] == pytest.approx(expected.areal_scale, abs=1e-8)
        assert found["angle_dist"] == pytest.approx(expected.angular_distortion, abs=1e-5)
        assert found["converg"] == pytest.approx(expected.meridian_convergence, abs=1e-7)


def test_web_mercator_is_measured_against_its_ellipsoid():
    """x = aλ and y = a·artanh(sin φ) give k = a/(N cos φ) and h = a/(M cos φ)."""
    e2, sine, cosine = 0.00669437999014, 3**0.5 / 2, 0.5
    w = (1 - e2 * sine**2) ** 0.5
    for longitude in (10, 180, -180):
        found = measures((longitude, 60), "EPSG:4326", CRS="EPSG:3857")
        assert found["parall_k"] == pytest.approx(w / cosine, abs=1e-9)
        assert found["merid_h"] == pytest.approx(w**3 / (1 - e2) / cosine, abs=1e-9)


def test_the_long_axis_of_the_plate_carree_points_east():
    found = measures((10, 60), "EPSG:4326", CRS="EPSG:4087", ANGLE_UNIT=1)
    assert found["tissot_dir"] == pytest.approx(100, abs=1e-6)


def test_a_strip_is_exact_beyond_the_reach_of_proj():
    expected = exact_forward(Strip(Ellipsoid(6378137, 298.257223563), 15, 0.9996), [103], [2])
    found = measures((103, 2), "EPSG:4326", CRS="EPSG:32633")
    assert found["tissot_a"] == found["tissot_b"] == pytest.approx(expected.scale[0], rel=1e-12)
    assert found["converg"] == pytest.approx(expected.convergence[0], abs=1e-10)
    assert found["angle_dist"] == found["tissot_dir"] == 0


def test_a_wiechel_layer_gets_the_scales_of_joos_34():
    source = points([(0, 30)], "PROJ:+proj=longlat +R=6371000")
    (found,) = run("adddistortion", run("pseudoproject", source, PROJECTION=2).output).features
    assert (found["tissot_a"], found["tissot_b"]) == pytest.approx((1.329508, 0.752158), abs=5e-7)
    assert (found["merid_h"], found["area_scale"]) == pytest.approx((1, 1), abs=1e-14)


def test_geometry_crs_and_fields_stay():
    shapes = ["Polygon((9 51, 11 51, 11 53, 9 53, 9 51))", None]
    source = layer(shapes, "EPSG:4258", fields="converg:string", rows=[["a"], ["b"]])
    result = run("adddistortion", source, CRS="EPSG:3035")
    area, empty = result.features
    assert result.output.crs() == source.crs()
    assert area.geometry().equals(next(source.getFeatures()).geometry())
    assert (area["converg"], empty["converg"], result["FAILED_COUNT"]) == ("a", "b", 0)
    assert area["tissot_a"] == pytest.approx(1, abs=1e-8) and not empty["tissot_a"]


@pytest.mark.parametrize(
    ("system", "place"), [("PROJ:+proj=ortho +datum=WGS84", (150, 0)), ("EPSG:4087", (0, 90))]
)
def test_a_point_without_a_scale_fails_with_a_reason(system, place):
    result = run("adddistortion", points([(0, 0), place]), CRS=system, FAILED="memory:")
    assert [bool(feature["merid_h"]) for feature in result.features] == [True, False]
    assert result["FAILED_COUNT"] == result.layer("FAILED").featureCount() == 1


@pytest.mark.parametrize(
    ("system", "parameters", "message"),
    [
        ("EPSG:4326", {}, "not a projected CRS. Set CRS"),
        (None, {"CRS": "EPSG:3035"}, "INPUT has no CRS"),
        ("EPSG:4326", {"CRS": "EPSG:2218"}, "cannot compute"),
    ],
)
def test_what_is_no_map_is_refused(system, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("adddistortion", points([(0, 0)], system), **parameters)


@pytest.mark.parametrize("azimuth", [0, 35, 90, 140, -400])
def test_the_scale_in_a_direction_is_that_of_a_short_geodesic(azimuth):
    geod, europe = pyproj.Geod(ellps="GRS80"), pyproj.Proj("EPSG:3035")
    start, end = (complex(*europe(*geod.fwd(35, 65, azimuth, way)[:2])) for way in (-50, 50))
    found = measures((35, 65), "EPSG:4258", CRS="EPSG:3035", AZIMUTH=azimuth, ANGLE_UNIT=1)
    assert list(found)[-1] == "scale_az"
    assert found["scale_az"] == pytest.approx(abs(end - start) / 100, abs=1e-8)
