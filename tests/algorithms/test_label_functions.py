"""The expression functions for labels, against published values and `reduce`."""

import html
import re

import pytest
from evaluation import evaluate, xy
from layers import layer, points, run
from qgis.core import QgsExpression

NAMES = (
    "ground_length ground_area combined_factor true_azimuth grid_bearing bearing_dms "
    "bearing_quadrant"
)
LINE = "LineStringZ(3100000 1600000 5000,3100600 1600800 5400,3103000 1600000 5100)"
RING = f"PolygonZ({LINE[11:-1]},3100000 1600000 5000))"


def test_the_values_of_ncat():
    source = points([(407886.482, 76470.584)], "EPSG:6564")
    assert evaluate("round(strip_scale($geometry), 8)", source) == 0.99999024
    combined = evaluate("strip_combined_factor($geometry, 100)", source)
    assert combined == pytest.approx(0.99997455, abs=1e-8)
    assert evaluate("strip_bearing_dms(-strip_convergence($geometry), 2)", source) == "1°27'35.22\""
    back = evaluate("strip_project(strip_unproject($geometry))", source)
    assert xy(back) == pytest.approx([407886.482, 76470.584], abs=1e-6)


def test_the_values_of_geodepy():
    source = layer(["LineString(273741.2966 5796489.7769,228854.0513 5828259.0384)"], "EPSG:7855")
    assert evaluate("round(strip_grid_bearing($geometry), 8)", source) == 305.28921811
    assert evaluate("round(strip_ground_length($geometry, 0), 3)", source) == 54972.271


@pytest.mark.parametrize(
    ("height", "given"), [(5200, {"HEIGHT": 5200}), ("'z'", {"HEIGHT_FROM_Z": True})]
)
@pytest.mark.parametrize(
    ("tool", "shape", "function", "field"),
    [
        ("reduce", LINE, "ground_length", "ground_len"),
        ("reduce", RING, "ground_area", "grnd_area"),
        ("addfactors", LINE, "combined_factor", "comb_fact"),
    ],
    ids=["length", "area", "factor"],
)
def test_a_label_is_the_algorithms_field(height, given, tool, shape, function, field):
    source = layer([shape], "EPSG:2232")
    units = {"HEIGHT_UNIT": 2, "LENGTH_UNIT": 2, "GEOID_HEIGHT": -16.5}
    (expected,) = run(tool, source, OWN_GRID=True, **units, **given).features
    found = evaluate(f"strip_{function}($geometry, {height}, 'ftUS', -16.5)", source)
    assert found == pytest.approx(expected[field], rel=1e-11)


@pytest.mark.parametrize(
    ("system", "end"), [("EPSG:4326", "0.01 0"), ("EPSG:3857", "1113.1949079327 0")]
)
def test_ground_length_and_azimuth_need_no_conformal_grid(system, end):
    # Along the equator: a hundredth of a degree, due east.
    source = layer([f"LineString(0 0,{end})"], system)
    assert evaluate("strip_ground_length($geometry, 0)", source) == pytest.approx(
        1113.19490793, 1e-10
    )
    assert evaluate("strip_true_azimuth($geometry)", source) == pytest.approx(90, abs=1e-9)


@pytest.mark.parametrize(
    ("arguments", "dms", "quadrant"),
    [
        ("45.5", "45°30'00\"", "N 45°30'00\" E"),
        ("90", "90°00'00\"", "N 90°00'00\" E"),
        ("135.25, 2", "135°15'00.00\"", "S 44°45'00.00\" E"),
        ("180", "180°00'00\"", "S 0°00'00\" E"),
        ("200 + 5 / 3600", "200°00'05\"", "S 20°00'05\" W"),
        ("-90", "270°00'00\"", "N 90°00'00\" W"),
        ("10.99999", "11°00'00\"", "N 11°00'00\" E"),
        ("359.99999", "0°00'00\"", "N 0°00'00\" E"),
    ],
)
def test_bearings_as_text(arguments, dms, quadrant):
    assert evaluate(f"strip_bearing_dms({arguments})") == dms
    assert evaluate(f"strip_bearing_quadrant({arguments})") == quadrant


@pytest.mark.parametrize(
    "text",
    [
        "strip_ground_length($geometry, NULL)",
        "strip_ground_area($geometry, 100)",
        "strip_true_azimuth(start_point($geometry))",
        "strip_bearing_dms(strip_grid_bearing(close_line($geometry)))",
        "strip_ground_length($geometry, -9999)",
        "strip_combined_factor($geometry, -32768)",
    ],
)
def test_what_has_no_value_is_null(text):
    assert evaluate(f"{text} IS NULL", layer([LINE], "EPSG:2232"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("strip_scale($geometry, 'EPSG:3857')", "not conformal.*adddistortion"),
        ("strip_ground_length($geometry, 'z')", "has no Z"),
        ("strip_ground_length($geometry, 'high')", "height is 'high'"),
        ("strip_ground_length($geometry, 1, 'yd')", "unit is 'yd'"),
        ("strip_ground_length($geometry, 1, 'm', 5000)", "geoid_height is '5000'"),
        ("strip_ground_length(translate($geometry, 0, 50), 1)", "no longitude and latitude"),
        ("strip_bearing_dms(1, 1000000)", "from 0 to 6"),
        ("strip_bearing_quadrant('north')", "bearing is 'north'"),
    ],
)
def test_errors_name_their_cause(text, message):
    with pytest.raises(ValueError, match=message):
        evaluate(text, layer(["LineString(9 50,9 51)"]))


@pytest.mark.parametrize("name", NAMES.split())
def test_the_example_in_the_help_is_true(name):
    function = QgsExpression.Functions()[QgsExpression.functionIndex(f"strip_{name}")]
    example = re.search("<li><code>(.*)</code> &rarr; (.*)</li>", function.helpText())
    assert evaluate(html.unescape(example[1])) == evaluate(html.unescape(example[2]))
