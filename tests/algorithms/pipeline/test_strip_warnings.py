"""Parameters that relabel, names and diagnoses. Sizes are by "Reproject layer" and pyproj."""

import re

import numpy as np
import pytest
from layers import crs, layer, points, run, world
from pyproj import Geod
from qgis.core import QgsProcessingException

GEOD = Geod(ellps="WGS84")
ZONE_3 = [(3_500_000, 5_500_000)]


def by_qgis(source, target="EPSG:4326"):
    return run("native:reprojectlayer", source, TARGET_CRS=crs(target)).xy


def size(warning):
    return float(re.search(r"about ([\d.]+) m", warning)[1])


@pytest.mark.parametrize(
    ("system", "place", "parameters"),
    [
        ("EPSG:31467", ZONE_3[0], {"DATUM": "EPSG:4326"}),
        ("EPSG:31467", ZONE_3[0], {"CONVENTION": 1}),
        ("EPSG:31467", ZONE_3[0], {"CENTRAL_MERIDIAN": 9.001}),
        ("EPSG:31467", ZONE_3[0], {"SCALE": 0.9996}),
        ("EPSG:31467", ZONE_3[0], {"ORIGIN_LATITUDE": 1}),
        ("EPSG:31467", ZONE_3[0], {"FALSE_EASTING": 3_500_000.5}),
        ("EPSG:31467", ZONE_3[0], {"FALSE_NORTHING": -30}),
        ("EPSG:23032", (500_000, 5_500_000), {"STRIP": "EPSG:25832"}),
        ("EPSG:2154", (700_000, 6_600_000), {"FALSE_EASTING": 600_000}),
        ("EPSG:2154", (700_000, 6_600_000), {"CENTRAL_MERIDIAN": 3}),
    ],
    ids=str,
)
def test_a_parameter_that_contradicts_the_layer_says_how_far_it_moves_it(system, place, parameters):
    source = points([place], system)
    out = run("unproject", source, **parameters)
    (warning,) = out.warned("relabelled")
    assert next(iter(parameters)) in warning
    assert "TARGET_CRS" in warning
    moved = GEOD.inv(*out.xy[0], *by_qgis(source, out.output.crs())[0])[2]
    assert size(warning) == pytest.approx(moved, rel=0.02)


def test_a_parameter_that_agrees_with_the_layer_is_no_cause_for_a_warning():
    source = points(ZONE_3, "EPSG:31467")
    for parameters in (
        {"STRIP": "EPSG:31467"},
        {"DATUM": "EPSG:4314", "CENTRAL_MERIDIAN": 9},
        {"CONVENTION": 1, "FALSE_EASTING": 3_500_000},
        {"TARGET_CRS": "EPSG:4326", "METHOD": 1},
    ):
        assert not run("unproject", source, **parameters).log.warnings
    assert not run("unproject", points(ZONE_3, None), STRIP="EPSG:31467").log.warnings


def test_a_layer_whose_crs_cannot_be_right_is_relabelled_without_a_size():
    (warning,) = run("unproject", points(ZONE_3, "EPSG:4326"), STRIP="EPSG:31467").log.warnings
    assert "EPSG:4326" in warning
    assert "about" not in warning


@pytest.mark.parametrize(
    ("system", "place", "convention", "zone"),
    [
        ("EPSG:4326", (9.8566, 50), 2, "EPSG:32632"),
        ("EPSG:4258", (13.4, 52.5), 2, "EPSG:25833"),
        ("EPSG:4326", (151.2, -33.9), 3, "EPSG:32756"),
        ("EPSG:4326", (5.3, 60.4), 2, "EPSG:32632"),
        ("EPSG:4314", (10, 50), 2, "EPSG:32632"),
    ],
)
def test_utm_without_a_meridian_names_the_zone(system, place, convention, zone):
    source = points([place], system)
    out = run("project", source, CONVENTION=convention)
    (warning,) = out.log.warnings
    assert f"set STRIP to {zone}" in warning
    assert size(warning) == pytest.approx(np.hypot(*(out.xy - by_qgis(source, zone))[0]), rel=0.01)
    assert not run("project", source, CONVENTION=convention, CENTRAL_MERIDIAN=9).warned("UTM")


def test_data_that_are_centred_on_a_zone_get_it_without_a_warning():
    assert not run("project", points([(8, 50), (10, 50)]), CONVENTION=2).log.warnings


@pytest.mark.parametrize(
    ("system", "place", "origin"),
    [("EPSG:31283", (-2389, 5340177), "Ferro"), ("EPSG:27572", (600000, 2400000), "Paris")],
)
def test_longitudes_from_another_prime_meridian_are_announced(system, place, origin):
    source = points([place], system)
    out = run("unproject", source)
    (warning,) = out.log.warnings
    assert origin in warning
    assert "TARGET_CRS" in warning
    assert ("grads" in warning) == (origin == "Paris")
    degrees = out.xy[0] * (0.9 if origin == "Paris" else 1)
    assert size(warning) == pytest.approx(GEOD.inv(*degrees, *by_qgis(source)[0])[2], rel=0.01)
    assert not run("unproject", source, TARGET_CRS=out.output.crs()).log.warnings


@pytest.mark.parametrize("name", ["project", "addfactors", "pseudoproject"])
def test_a_meridian_that_seems_counted_from_greenwich_is_announced(name):
    """Ferro lies 17°40' west of Greenwich."""
    vienna = points([(-2389, 5340177)], "EPSG:31283")
    (warning,) = run(name, vienna, CENTRAL_MERIDIAN=16).log.warnings
    assert "set CENTRAL_MERIDIAN to 33.6666666" in warning
    assert not run(name, vienna, CENTRAL_MERIDIAN=34).log.warnings


def test_longitudes_from_greenwich_labelled_with_ferro_are_recognised():
    assert run("project", points([(16.4, 48.2)], "EPSG:4805")).warned("counted from Greenwich")
    assert not run("project", points([(34.1, 48.2)], "EPSG:4805")).log.warnings


def test_different_strips_get_different_names():
    changes = [
        {},
        {"CENTRAL_MERIDIAN": 9.856577},
        {"CENTRAL_MERIDIAN": -9.8566},
        {"SCALE": 0.9999999},
        {"ORIGIN_LATITUDE": 5},
        {"ORIGIN_LATITUDE": -5},
        {"FALSE_EASTING": 5},
        {"FALSE_EASTING": -5},
        {"FALSE_NORTHING": 5},
        {"STRIP": "PROJ:+proj=tmerc +datum=WGS84 +units=ft"},
        {"STRIP": "PROJ:+proj=tmerc +datum=WGS84 +axis=wsu"},
        {"DATUM": "PROJ:+proj=longlat +a=6378000 +rf=300"},
        {"DATUM": "PROJ:+proj=longlat +a=6378000 +rf=301"},
    ]
    source = points([(10, 50)])
    texts = [
        run("project", source, **{"CENTRAL_MERIDIAN": 9.8566, **c})["STRIP_WKT"] for c in changes
    ]
    names = [re.search(r'PROJCRS\["([^"]+)', text)[1] for text in texts]
    assert names[0] == "WGS 84 / Wide strip 9.8566E"
    assert len(set(names)) == len(names)


@pytest.mark.parametrize(
    ("system", "place"),
    [
        ("EPSG:31468", (4468000, 5334000)),
        ("EPSG:31466", (2560000, 5640000)),
        ("EPSG:28407", (7413000, 6180000)),
        ("EPSG:25832", (691000, 5334000)),
        ("EPSG:2154", (652000, 6862000)),
    ],
)
def test_swapped_axes_are_called_so(system, place):
    (warning,) = run("unproject", points([place[::-1]], system)).log.warnings
    assert "Swap X and Y coordinates" in warning
    assert not run("unproject", points([place], system)).log.warnings


@pytest.mark.parametrize("strip", ["EPSG:3832", "EPSG:32632", "EPSG:3031", "EPSG:25832"])
def test_places_all_over_the_world_are_not_called_swapped(strip):
    places = np.random.default_rng(13).uniform((-180, -60), (180, 60), (12, 2))
    assert not run("unproject", run("project", points(places), STRIP=strip).output).log.warnings


@pytest.mark.parametrize(
    ("system", "wrong", "right", "hint"),
    [
        ("EPSG:2053", (-50_000, -2_900_000), (50_000, 2_900_000), "opposite signs"),
        ("EPSG:5514", (740_000, 1_050_000), (-740_000, -1_050_000), "opposite signs"),
        ("EPSG:5514", (1_050_000, 740_000), (-740_000, -1_050_000), "opposite signs"),
        ("EPSG:6428", (957_000, 516_000), (3_140_000, 1_695_000), "feet and metres"),
        ("EPSG:6427", (3_140_000, 1_695_000), (957_000, 516_000), "feet and metres"),
        ("EPSG:2056", (600_000, 200_000), (2_600_000, 1_200_000), "far outside"),
    ],
)
def test_coordinates_of_a_sister_grid_are_recognised(system, wrong, right, hint):
    source = points([wrong], system)
    try:
        (said,) = run("addfactors", source, OWN_GRID=True).log.warnings
    except QgsProcessingException as error:
        said = str(error)
    assert hint in said
    assert not run("addfactors", points([right], system), OWN_GRID=True).log.warnings


def test_a_regional_strip_may_still_be_used_far_out():
    assert not run("addfactors", points([(1_500_000, 1_000_000)], "EPSG:27700")).log.warnings


def test_a_zone_number_typed_as_the_meridian_is_recognised():
    source = points([(9.85, 48)])
    assert run("project", source, CONVENTION=2, CENTRAL_MERIDIAN=32).warned("set it to 9.")
    assert not run("project", source, CONVENTION=2, CENTRAL_MERIDIAN=33).log.warnings
    assert not run("project", source, CONVENTION=2, CENTRAL_MERIDIAN=9).log.warnings


@pytest.mark.parametrize(("name", "grid"), [("addfactors", "STRIP"), ("adddistortion", "CRS")])
def test_factors_taken_the_long_way_round_are_announced(name, grid):
    source = layer(["LineString(179.9 -17, -179.9 -17.1)"])
    assert run(name, source, **{grid: "EPSG:3832"}).warned("long way round")


def test_a_wrong_zone_is_still_blamed_on_the_prefix():
    assert run("unproject", points([(5411000, 5656000)], "EPSG:31468")).warned("zone prefix 5")


def test_an_ordinary_zone_change_raises_no_warning():
    parcel = "Polygon (({0} {1}, {2} {1}, {2} {3}, {0} {1}))"
    for system, x, y, strip in (
        ("EPSG:31467", 3_600_000, 5_500_000, "EPSG:31468"),
        ("EPSG:31468", 4_468_000, 5_334_000, "EPSG:25832"),
        ("EPSG:25833", 390_000, 5_820_000, "EPSG:25832"),
        ("EPSG:26714", 480_000, 3_230_000, "EPSG:32614"),
        ("EPSG:28407", 7_413_000, 6_180_000, "EPSG:32637"),
    ):
        source = layer([parcel.format(x, y, x + 300, y + 200)], system)
        assert not run("project", source, STRIP=strip).log.warnings
        assert not run("unproject", source, TARGET_CRS=strip).log.warnings


def test_the_world_map_is_warned_only_of_qgis_s_display():
    out = run("project", world(), CENTRAL_MERIDIAN=15, TOLERANCE=1000, ADD_FACTORS=False)
    assert out.log.warnings == out.warned("on-the-fly")
