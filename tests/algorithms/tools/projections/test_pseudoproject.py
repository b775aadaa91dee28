"""pseudoproject through Processing, against pyproj, geodesic areas and the formulas of Joos."""

import numpy as np
import pyproj
import pytest
from layers import crs, layer, points, run, world
from qgis.core import QgsProcessingException

BONNE, WERNER, WIECHEL, EQUIDISTANT = range(4)
R = 6371000.0
SPHERE = f"PROJ:+proj=longlat +R={R}"
PLACES = np.array([(13.4, 52.5), (-120, 35), (170, 5), (-75, 80)])


def close(found, expected, tolerance):
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance)


def invalid(result):
    return [
        f["NAME"] for f in result.features if f.hasGeometry() and not f.geometry().isGeosValid()
    ]


@pytest.mark.parametrize(("system", "figure"), [("EPSG:4326", "+datum=WGS84"), (SPHERE, f"+R={R}")])
@pytest.mark.parametrize(
    ("parameters", "method"),
    [
        ({}, "+proj=bonne +lat_1=45"),
        ({"STANDARD_PARALLEL": -33.5}, "+proj=bonne +lat_1=-33.5"),
        ({"STANDARD_PARALLEL": 0}, "+proj=sinu"),
        ({"PROJECTION": WERNER}, "+proj=bonne +lat_1=90"),
        ({"PROJECTION": WERNER, "SOUTH": True}, "+proj=bonne +lat_1=-90"),
    ],
)
def test_bonne_and_werner_agree_with_proj_and_carry_its_crs(system, figure, parameters, method):
    source = points(PLACES, system)
    result = run("pseudoproject", source, CENTRAL_MERIDIAN=20, **parameters)
    close(result.xy.T, pyproj.Proj(f"{method} +lon_0=20 {figure}")(*PLACES.T), 1e-4)
    assert result.output.crs().toProj().startswith(method)
    close(run("native:reprojectlayer", source, TARGET_CRS=result.output.crs()).xy, result.xy, 1e-4)
    assert not result.log.warnings


@pytest.mark.parametrize(
    ("parameters", "r", "turn"),
    [
        ({"PROJECTION": WIECHEL}, R, 30),
        ({"PROJECTION": WIECHEL, "TWIST": -1}, R, -60),
        ({"PROJECTION": EQUIDISTANT}, R * 3**0.5 / 2, 60),
        ({"PROJECTION": EQUIDISTANT, "TWIST": 0.5}, R, 30),
        ({"PROJECTION": EQUIDISTANT, "TWIST": 0}, R * np.pi / 3, 0),
    ],
)
@pytest.mark.parametrize("sign", [1, -1])
def test_polar_maps_follow_joos_125_and_141_at_30_degrees(parameters, r, turn, sign):
    source = points([(50, 30 * sign), (0, 90 * sign)], SPHERE)
    result = run("pseudoproject", source, CENTRAL_MERIDIAN=10, SOUTH=sign < 0, **parameters)
    alpha = np.radians(40 + turn)
    close(result.xy, [(r * np.sin(alpha), -sign * r * np.cos(alpha)), (0, 0)], 1e-6)


def test_the_log_names_the_authalic_sphere_and_the_limit_of_qgis():
    log = " ".join(run("pseudoproject", points(PLACES), PROJECTION=WIECHEL).log.infos)
    # The radius of WGS 84's sphere of equal area, from NIMA TR8350.2, table 3.3.
    assert "authalic" in log and "6371007.181 m" in log and "on the fly" in log
    log = " ".join(run("pseudoproject", points(PLACES)).log.infos)
    assert "authalic" not in log and "on the fly" not in log


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize(
    "parameters",
    [
        {"STANDARD_PARALLEL": -12.5},
        {"STANDARD_PARALLEL": 0},
        {"PROJECTION": WERNER},
        {"PROJECTION": WIECHEL, "TWIST": 0.25, "SOUTH": True},
        {"PROJECTION": EQUIDISTANT},
    ],
    ids=str,
)
def test_inverse_needs_only_the_saved_file(tmp_path, suffix, parameters):
    places, path = PLACES * [1, -1 if parameters.get("SOUTH") else 1], tmp_path / f"map.{suffix}"
    source = points(places, "EPSG:4230", fields="n:integer")
    there = run("pseudoproject", source, CENTRAL_MERIDIAN=40 / 3, OUTPUT=str(path), **parameters)
    back = run("pseudoproject", str(path), INVERSE=True)
    close(back.xy, places, 1e-10)
    assert back.output.crs() == crs("EPSG:4230")
    assert not there.log.warnings + back.log.warnings


def test_maps_that_differ_only_in_their_twist_are_different_crss():
    one, other = (
        run("pseudoproject", points(PLACES), PROJECTION=WIECHEL, TWIST=twist).output.crs()
        for twist in (0.5, 0.6)
    )
    assert one.isValid() and one != other


def test_other_algorithms_read_a_wiechel_layer():
    wiechel = run("pseudoproject", points(PLACES), PROJECTION=WIECHEL).output
    direct, through = (run("project", s, CENTRAL_MERIDIAN=15) for s in (points(PLACES), wiechel))
    close(through.xy, direct.xy, 1e-6)


def test_inverse_reads_a_bonne_crs_in_feet_with_offsets():
    definition = "+proj=bonne +lat_1=40 +lon_0=-96 +x_0=1000 +y_0=-500 +datum=WGS84 +units=us-ft"
    source = points(np.transpose(pyproj.Proj(definition)(*PLACES.T)), f"PROJ:{definition}")
    close(run("pseudoproject", source, INVERSE=True).xy, PLACES, 1e-9)


def test_inverse_takes_the_parameters_only_where_the_crs_is_lost():
    there = run("pseudoproject", points(PLACES), PROJECTION=WIECHEL, CENTRAL_MERIDIAN=30)
    ignored = run("pseudoproject", there.output, INVERSE=True, CENTRAL_MERIDIAN=5)
    close(ignored.xy, PLACES, 1e-10)
    assert ignored.warned("CENTRAL_MERIDIAN is ignored")
    for system in (None, "EPSG:4326"):
        lost = points(there.xy, system)
        with pytest.raises(QgsProcessingException, match="set DATUM"):
            run("pseudoproject", lost, INVERSE=True)
        typed = {"PROJECTION": WIECHEL, "CENTRAL_MERIDIAN": 30, "DATUM": "EPSG:4326"}
        close(run("pseudoproject", lost, INVERSE=True, **typed).xy, PLACES, 1e-10)


@pytest.mark.parametrize("projection", [BONNE, WERNER])
def test_the_world_is_cut_at_the_back_meridian_and_stays_valid(projection):
    result = run("pseudoproject", world(), PROJECTION=projection, CENTRAL_MERIDIAN=150)
    assert len(result.features) == world().featureCount()
    assert (result["FAILED_COUNT"], invalid(result)) == (0, [])


@pytest.mark.parametrize(("projection", "south"), [(WIECHEL, True), (EQUIDISTANT, False)])
def test_the_world_is_clipped_to_a_hemisphere_and_stays_valid(projection, south):
    boxes = [feature.geometry().boundingBox() for feature in world().getFeatures()]
    northern, southern = np.array([(box.yMaximum() > 0, box.yMinimum() < 0) for box in boxes]).T
    result = run("pseudoproject", world(), PROJECTION=projection, SOUTH=south)
    assert invalid(result) == []
    assert [f.hasGeometry() for f in result.features] == list(southern if south else northern)
    assert result.warned(f"{np.sum(northern & southern)} feature(s) were clipped")


@pytest.mark.parametrize(("projection", "share"), [(BONNE, 1), (WERNER, 1), (WIECHEL, 0.5)])
def test_the_globe_keeps_its_area(projection, share):
    """The area of WGS 84 follows from the authalic radius in NIMA TR8350.2, table 3.3."""
    globe = layer(["Polygon((-180 -90, 180 -90, 180 90, -180 90, -180 -90))"])
    result = run("pseudoproject", globe, PROJECTION=projection, CENTRAL_MERIDIAN=25, TOLERANCE=1)
    (outline,) = result.geometries
    assert outline.isGeosValid()
    assert outline.area() == pytest.approx(share * 4 * np.pi * 6371007.1809**2, rel=3e-7)


@pytest.mark.parametrize("projection", [WIECHEL, EQUIDISTANT])
def test_a_meridian_is_clipped_at_the_equator_and_keeps_its_length(projection):
    meridian = layer(["LineString(20 -40, 20 90)"], SPHERE)
    result = run("pseudoproject", meridian, PROJECTION=projection, TOLERANCE=0.01)
    assert result.geometries[0].length() == pytest.approx(R * np.pi / 2, abs=0.02)
    assert result.warned("1 feature(s) were clipped")


def test_a_point_off_the_map_fails_and_keeps_its_row():
    there = run("pseudoproject", points([(0, 10), (0, -10)]), PROJECTION=WIECHEL, FAILED="memory:")
    assert [feature.hasGeometry() for feature in there.features] == [True, False]
    assert "hemisphere" in next(there.layer("FAILED").getFeatures())["reason"]
    back = run("pseudoproject", points([(0, 0), (1e7, 0)], there.output.crs()), INVERSE=True)
    assert back["FAILED_COUNT"] == 1 and back.warned("outside the map")


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"STANDARD_PARALLEL": 91}, "STANDARD_PARALLEL is 91"),
        ({"CENTRAL_MERIDIAN": 500}, "CENTRAL_MERIDIAN is 500"),
        ({"PROJECTION": EQUIDISTANT, "TWIST": 1.5}, "TWIST is 1.5. Give a value between -1 and 1"),
    ],
)
def test_bad_parameters_are_named(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("pseudoproject", points(PLACES), **parameters)


def test_a_parameter_of_another_projection_earns_a_warning():
    assert run("pseudoproject", points(PLACES), SOUTH=True).warned("SOUTH does not apply")
