"""Scale and convergence on grids that are not transverse Mercator."""

import math
import random

import conformal_grids
import numpy as np
import pyproj
import pytest
from layers import crs, layer, points, run
from qgis.core import NULL, QgsApplication, QgsProcessingException

from widestrip.algorithms.crs.grids import conformal_grid
from widestrip.algorithms.crs.reference_system import read_crs

KINDS = {
    "Lambert": 2154,
    "Lambert in feet": 2263,
    "Lambert in grads from Paris": 27572,
    "Lambert across the antimeridian": 26940,
    "Michigan": 6201,
    "Hotine": 3078,
    "skew in chains": 29871,
    "Swiss": 2056,
    "Krovak in southing and westing": 5513,
    "Krovak from Ferro": 2065,
    "stereographic": 28992,
    "stereographic, northing first": 3844,
    "polar": 3031,
    "polar, northing first": 32661,
    "Mercator": 3994,
    "New Zealand Map Grid": 27200,
    "Laborde": 8441,
}


def factors(place, system, **parameters):
    return run("addfactors", points([place], system), OWN_GRID=True, **parameters).features[0]


def as_ngs_prints(found):
    """NGS's combined factor is the product of two factors that are rounded to eight decimals."""
    return round(round(found["scale"], 8) * round(found["elev_fact"], 8), 8)


def test_the_values_of_ncat():
    found = factors((407886.482, 76470.584), "EPSG:6564", HEIGHT=100)
    assert found["scale"] == pytest.approx(0.99999024, abs=5e-9)
    assert found["converg"] * 3600 == pytest.approx(-(3600 + 27 * 60 + 35.22), abs=0.005)
    assert found["comb_fact"] == pytest.approx(0.99997455, abs=1e-8)
    assert as_ngs_prints(found) == 0.99997455


def test_the_values_of_opus():
    found = factors((913395.438, 427323.497), "EPSG:6427", HEIGHT=2608.189)
    assert found["scale"] == pytest.approx(0.99993998, abs=5e-9)
    assert found["comb_fact"] == pytest.approx(0.99953095, abs=1e-8)
    assert as_ngs_prints(found) == 0.99953095


@pytest.mark.parametrize("code", KINDS.values(), ids=KINDS)
def test_each_kind_of_grid_agrees_with_the_oracles(code):
    assert np.max(conformal_grids.compare(code)) < 0.01


def test_a_sample_of_epsg_is_measured_or_refused():
    # `scripts/check_factors` takes them all.
    codes = random.Random(15).sample(conformal_grids.projected_codes(), 150)
    methods = {code: conformal_grids.method_of(code) for code in codes}
    others = [code for code in codes if "Transverse" not in methods[code]]
    assert len(others) > 20
    measured = 0
    for code in others:
        is_conformal = conformal_grids.is_conformal(methods[code])
        errors = conformal_grids.compare(code) if is_conformal else None
        if errors is None:
            # What PROJ cannot compute has no oracle, and we must give no number for it either.
            assert conformal_grid(read_crs(crs(f"EPSG:{code}"))) is None, code
        else:
            assert np.max(errors) < 0.01, code
            measured += 1
    assert measured > 15


def test_at_a_pole_and_beside_a_tear():
    assert factors((2e6, 2e6), "EPSG:5041")["scale"] == pytest.approx(0.994, abs=1e-9)
    places = [(179.99999, 60), (-179.99999, 60), (0, 90)]
    *beside, pole = run("addfactors", points(places), STRIP="EPSG:3395").features
    # Mercator's scale is a/(N·cos φ).
    expected = math.sqrt(1 - 0.00669437999014 * 0.75) / 0.5
    assert [f["scale"] for f in beside] == pytest.approx([expected] * 2, abs=1e-8)
    assert pole["scale"] == NULL


def test_a_points_factors_do_not_depend_on_the_others():
    grid = conformal_grid(read_crs(crs("EPSG:2154")))
    places = np.random.default_rng(1).uniform([-5, 41], [10, 52], (20, 2))
    alone = [grid.factors(*place) for place in places]
    assert np.transpose(grid.factors(*places.T)) == pytest.approx(np.array(alone), abs=1e-14)


def test_an_inverse_that_proj_approximates_is_made_exact():
    grid = conformal_grid(read_crs(crs("EPSG:8441")))
    assert grid.inverse(*grid.forward(49.5, -13)) == pytest.approx((49.5, -13), abs=1e-10)


@pytest.mark.parametrize(
    "system",
    [
        "EPSG:3857",
        "EPSG:5070",
        "EPSG:3035",
        "EPSG:2066",
        "EPSG:6247",
        "PROJ:+proj=lcc +lat_1=40 +lat_2=50 +lat_0=45 +datum=WGS84 +R_A +type=crs",
    ],
    ids=["Web Mercator", "Albers", "equal area", "Cassini", "Colombia Urban", "on a sphere"],
)
def test_a_grid_that_distorts_angles_is_refused(system):
    with pytest.raises(QgsProcessingException, match=r"not conformal.*adddistortion"):
        run("addfactors", points([(9, 50)]), STRIP=system)
    with pytest.raises(QgsProcessingException, match=r"not conformal.*turn OWN_GRID off"):
        factors((1000, 1000), system)


def test_a_method_that_proj_lacks_is_refused():
    with pytest.raises(QgsProcessingException, match="cannot compute"):
        run("addfactors", points([(-50, 70)]), STRIP="EPSG:2218")


@pytest.mark.parametrize("name", ["addfactors", "reduce"])
def test_own_grid_is_on_in_dialogs_and_old_calls_are_warned(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"widestrip:{name}")
    switch = algorithm.parameterDefinition("OWN_GRID")
    assert (switch.defaultValue(), switch.defaultValueForGui()) == (False, True)

    field = {"addfactors": "scale", "reduce": "line_scale"}[name]
    source = layer(["LineString(700000 6600000,700600 6600800)"], "EPSG:2154")
    for parameters, scale, warnings in [
        ({}, 1, 1),
        ({"OWN_GRID": False}, 1, 0),
        ({"OWN_GRID": True}, 0.999051, 0),
        ({"STRIP": "EPSG:2154"}, 0.999051, 0),
        ({"OWN_GRID": True, "STRIP": "EPSG:25831"}, 0.9996, 0),
        ({"OWN_GRID": True, "CENTRAL_MERIDIAN": 3}, 1, 0),
    ]:
        result = run(name, source, **parameters)
        assert result.features[0][field] == pytest.approx(scale, abs=5e-7), parameters
        assert len(result.warned("OWN_GRID")) == len(result.log.warnings) == warnings, parameters


def test_own_grid_leaves_other_layers_as_before():
    for source in (points([(9, 50)]), points([(600e3, 5500e3)], "EPSG:25832")):
        old, new = run("addfactors", source), run("addfactors", source, OWN_GRID=True)
        assert old.features[0].attributes() == new.features[0].attributes()
        assert old.log.warnings == new.log.warnings
        assert len(old.log.warnings) == source.crs().isGeographic()
    assert run("addfactors", points([(1e6, 6e6)], "EPSG:3857")).warned("adddistortion")


def test_the_least_scale_is_found_between_vertices_and_inside_a_polygon():
    # The double stereographic map has its least scale, the stated one, at its origin.
    ring = "Polygon((100000 400000,250000 400000,250000 500000,100000 500000,100000 400000))"
    (found,) = run("addfactors", layer([ring], "EPSG:28992"), OWN_GRID=True).features
    assert found["scale_min"] == pytest.approx(0.9999079, abs=1e-9)
    assert found["scale_max"] == pytest.approx(
        factors((250e3, 400e3), "EPSG:28992")["scale"], 1e-12
    )

    (found,) = run("addfactors", layer(["LineString(3 42,3 48)"]), STRIP="EPSG:2154").features
    latitudes = np.linspace(46, 47, 1001)
    scales = pyproj.Proj("EPSG:2154").get_factors(0 * latitudes + 3, latitudes).parallel_scale
    assert found["scale_min"] == pytest.approx(scales.min(), abs=1e-8)
