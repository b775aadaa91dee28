"""`groundgrid`. Its CRSs are applied by QGIS's own "Reproject layer"."""

import numpy as np
import pytest
from layers import crs, layer, points, run
from pyproj import Geod
from qgis.core import QgsPointXY, QgsProcessingException, QgsReferencedPointXY
from sites import AROUND, by_prj, handed_on, reproject

COLORADO = {"CRS": "EPSG:6428", "BASE_POINT": "2814946.878,1359674.745"}
FACTOR = 1 / 1.0004355056


def ground_grid(**parameters):
    return run("groundgrid", **parameters)


def test_the_published_point_in_colorado(tmp_path):
    result = ground_grid(**COLORADO, COMBINED_FACTOR=FACTOR, PRJ=str(tmp_path / "ground.prj"))
    grid = np.array([(2814321.258, 1359523.631)])
    ways = handed_on(result["CRS_WKT"], grid, "EPSG:6428", tmp_path)
    for found in (*ways, by_prj(result["PRJ"], grid, "EPSG:6428")):
        np.testing.assert_allclose(found, [(2814320.986, 1359523.565)], rtol=0, atol=5e-4)
    assert result["COMBINED_FACTOR"] == FACTOR and result.log.warnings == []
    assert "Lambert_Conformal_Conic" in (tmp_path / "ground.prj").read_text()


@pytest.mark.parametrize(
    ("system", "place", "is_plain"),
    [
        ("EPSG:2222", (473_169, 437_264), True),
        ("EPSG:32719", (351_205, 6_303_223), True),
        ("EPSG:31467", (3_580_000, 5_500_000), True),
        ("EPSG:2053", (80_000, 2_843_000), True),
        ("EPSG:3112", (900_000, -3_900_000), True),
        ("EPSG:31370", (150_000, 170_000), True),
        ("EPSG:27572", (700_000, 2_300_000), True),
        ("EPSG:28992", (230_000, 580_000), True),
        ("EPSG:2056", (2_720_000, 1_090_000), True),
        ("EPSG:26931", (770_000, 720_000), True),
        ("EPSG:5514", (-740_000, -1_045_000), False),
    ],
)
@pytest.mark.parametrize("about_origin", [False, True])
def test_ground_is_base_plus_grid_over_factor(system, place, is_plain, about_origin, tmp_path):
    base, grid = np.array(place) * (not about_origin), place + AROUND
    result = ground_grid(
        CRS=system,
        BASE_POINT=None if about_origin else "{},{}".format(*place),
        COMBINED_FACTOR=0.9997,
        EAST_OFFSET=100_000,
        NORTH_OFFSET=-50_000,
        PRJ=str(tmp_path / "ground.prj"),
    )
    text, expected = result["CRS_WKT"], base + (grid - base) / 0.9997 + (100_000, -50_000)
    assert text.startswith("PROJCRS" if is_plain else "DERIVEDPROJCRS")
    if about_origin:
        found = reproject(points(grid, system), text).xy
        np.testing.assert_allclose(found, expected, rtol=0, atol=1e-5)
        return
    for found in handed_on(text, grid, system, tmp_path):
        np.testing.assert_allclose(found, expected, rtol=0, atol=1e-5)
    np.testing.assert_allclose(by_prj(result["PRJ"], grid, system), expected, rtol=0, atol=5e-4)


@pytest.mark.parametrize(
    "height", [{"HEIGHT": 2608.189}, {"HEIGHT": 8609.52, "HEIGHT_UNIT": 2, "GEOID_HEIGHT": -16}]
)
def test_the_factor_from_a_height_is_that_of_an_opus_solution(height):
    result = ground_grid(CRS="EPSG:6427", BASE_POINT="913395.438,427323.497", **height)
    assert result["COMBINED_FACTOR"] == pytest.approx(0.99953095, abs=1e-8)


@pytest.mark.parametrize(
    ("system", "datum", "place", "unit"),
    [
        ("EPSG:6428", "EPSG:6318", (-106.2, 38.8), 1200 / 3937),
        ("EPSG:7855", "EPSG:7844", (144.4, -38), 1),
    ],
)
def test_true_north_gives_azimuths_and_ground_lengths(system, datum, place, unit, tmp_path):
    result = ground_grid(
        CRS=system,
        BASE_POINT="{},{} [{}]".format(*place, datum),
        HEIGHT=0,
        TRUE_NORTH=True,
        PRJ=str(tmp_path / "ground.prj"),
    )
    ends = Geod(ellps="GRS80").fwd([place[0]] * 3, [place[1]] * 3, [0, 0, 90], [0, 100, 100])
    grid = reproject(points(np.transpose(ends[:2]), datum), system).xy
    expected = grid[0] + np.array([(0, 0), (0, 100), (100, 0)]) / unit
    ways = handed_on(result["CRS_WKT"], grid, system, tmp_path)
    for found in (*ways, by_prj(result["PRJ"], grid, system)):
        np.testing.assert_allclose(found, expected, rtol=0, atol=1e-4)


def test_a_base_point_without_a_crs_is_on_the_grid_whatever_the_project(qgis_project):
    qgis_project.setCrs(crs("EPSG:4326"))
    point = QgsPointXY(2814946.878, 1359674.745)
    forms = COLORADO["BASE_POINT"], point, QgsReferencedPointXY(point, crs("EPSG:6428"))
    texts = {
        ground_grid(CRS="EPSG:6428", BASE_POINT=form, COMBINED_FACTOR=FACTOR)["CRS_WKT"]
        for form in forms
    }
    assert len(texts) == 1


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({**COLORADO, "COMBINED_FACTOR": 1 / FACTOR}, "looks inverted"),
        ({"CRS": "EPSG:6428", "COMBINED_FACTOR": 1 / FACTOR}, "looks inverted"),
        ({"CRS": "EPSG:6428", "COMBINED_FACTOR": FACTOR}, None),
        # The factor that Texas publishes for Houston is ground over grid.
        ({"CRS": "EPSG:2278", "COMBINED_FACTOR": 1.00013}, "looks inverted"),
        ({"CRS": "EPSG:2278", "COMBINED_FACTOR": 1 / 1.00013}, None),
        # At the edge of a zone a factor above 1 is right, as the height shows.
        ({"CRS": "EPSG:32632", "BASE_POINT": "800000,2e6", "COMBINED_FACTOR": 1.0007}, None),
        (
            {
                "CRS": "EPSG:32632",
                "BASE_POINT": "730000,2e6",
                "COMBINED_FACTOR": 0.99976,
                "HEIGHT": 90,
            },
            "looks inverted",
        ),
        ({**COLORADO, "COMBINED_FACTOR": FACTOR, "HEIGHT": 0}, "but the height gives"),
        ({**COLORADO, "COMBINED_FACTOR": 0.9956}, "no height on earth"),
        ({"CRS": "EPSG:25832", "BASE_POINT": "550000,500000", "HEIGHT": 0}, "far outside"),
        ({"CRS": "EPSG:32632", "BASE_POINT": "9,48", "HEIGHT": 0}, "looks like degrees"),
        ({"CRS": "EPSG:32632", "BASE_POINT": "9,48 [EPSG:4326]", "HEIGHT": 0}, None),
        ({"CRS": "EPSG:5514", "COMBINED_FACTOR": 0.99987, "PRJ": "TEMPORARY_OUTPUT"}, "metres off"),
    ],
)
def test_doubtful_values_get_a_warning(parameters, expected):
    warnings = ground_grid(**parameters).log.warnings
    assert [expected in text for text in warnings] == ([True] if expected else [])


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        (COLORADO, "Give COMBINED_FACTOR"),
        ({**COLORADO, "COMBINED_FACTOR": 0}, "factor near 1"),
        ({**COLORADO, "HEIGHT": -1e7}, "no usable height"),
        ({"CRS": "EPSG:6428", "HEIGHT": 100}, "Set BASE_POINT"),
        ({"CRS": "EPSG:6428", "COMBINED_FACTOR": FACTOR, "TRUE_NORTH": True}, "Set BASE_POINT"),
        ({"CRS": "EPSG:4326", "COMBINED_FACTOR": FACTOR}, "not a projected CRS"),
        ({"CRS": "EPSG:3857", "BASE_POINT": "1e6,6e6", "HEIGHT": 0}, "not conformal"),
        ({"CRS": "EPSG:25832", "BASE_POINT": "9e9,0", "HEIGHT": 0}, "not on the map"),
        ({"CRS": "EPSG:25832", "BASE_POINT": "9,50 [EPSG:1]", "HEIGHT": 0}, "does not know"),
        ({"CRS": "EPSG:2065", "COMBINED_FACTOR": 0.9999, "PRJ": "TEMPORARY_OUTPUT"}, "Leave PRJ"),
    ],
)
def test_refusals(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        ground_grid(**parameters)


def test_the_statement_for_a_plat():
    given = {"CRS": "EPSG:6428", "BASE_POINT": "3140000,1695000", "COMBINED_FACTOR": 0.99975}
    text = run("groundgrid", NORTH_OFFSET=-1e6, **given)["STATEMENT"]
    parts = "Colorado Central (ftUS) (EPSG:6428)", "0.99975 ", "N 1695000.0000, E 3140000.0000"
    assert all(part in text for part in (*parts, "US survey foot", "N -1000000.0000, E 0.0000"))


@pytest.mark.parametrize("x", [600_000, 3_700_000])
def test_every_tool_doubts_a_factor_that_no_survey_has(x):
    grid, place = "EPSG:25832", f"{x},5400000"
    line = layer([f"LineString({x} 5400000,{x + 100} 5400000)"], grid)
    rows = [[0.0, 0.0], [100.0, 0.0]]
    control = points([(x, 5.4e6), (x + 100, 5.4e6)], grid, fields="e:double,n:double", rows=rows)
    legs = layer([None], kind="None", fields="bearing:double,distance:double", rows=[[10.0, 50.0]])
    for result in (
        run("groundgrid", CRS=grid, BASE_POINT=place, HEIGHT=300),
        run("addfactors", line, HEIGHT=300),
        run("reduce", line, HEIGHT=300),
        run("traverse", legs, CRS=grid, START=place, DISTANCE_TYPE=1),
        run("sitegrid", control, EAST_FIELD="e", NORTH_FIELD="n"),
    ):
        assert len(result.warned("between grid and ground is further")) == (x > 1e6)
