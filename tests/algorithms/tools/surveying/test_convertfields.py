"""`convertfields` against GeographicLib's TransverseMercatorProj, on tables."""

import numpy as np
import pytest
from layers import layer, run
from oracles import exact_forward, exact_inverse
from qgis.core import NULL, QgsProcessingException, QgsProperty

from widestrip.core import Ellipsoid, Strip

WGS84 = Ellipsoid(6378137.0, 298.257223563)
BESSEL = Ellipsoid(6377397.155, 299.1528128)
UTM32 = Strip(WGS84, 9, 0.9996, false_easting=500e3)
ZONE3, ZONE4 = (Strip(BESSEL, 3 * zone, false_easting=zone * 1e6 + 5e5) for zone in (3, 4))
MICROMETRE = 1e-6


def convert(rows, fields="x:string,y:string", **parameters):
    if isinstance(rows, list):
        rows = layer([None] * len(rows), None, "None", fields, rows)
    parameters = {"EAST_FIELD": "x", "NORTH_FIELD": "y", "FAILED": "memory:", **parameters}
    return run("convertfields", rows, **parameters)


def column(result, name):
    return [feature[name] for feature in result.features]


def reasons(result):
    return [feature["reason"] for feature in result.layer("FAILED").getFeatures()]


def check_grid(result, expected):
    grid = np.column_stack([column(result, "easting"), column(result, "northing")])
    assert grid == pytest.approx(np.column_stack(expected[2:4]), abs=MICROMETRE)
    assert (result.xy == grid).all()
    assert column(result, "scale") == pytest.approx(expected.scale, abs=1e-12)
    assert column(result, "converg") == pytest.approx(expected.convergence, abs=1e-10)


def test_typed_angles_become_points():
    rows = [
        ("10,5", "51° 15' 00\" N"),
        ("10°30′ E", "N51:15:00"),
        (" E 10 30 ", "-0°30'"),
        ("−3", "5"),
    ]
    result = convert(rows, STRIP="EPSG:32632")
    check_grid(result, exact_forward(UTM32, [10.5, 10.5, 10.5, -3], [51.25, 51.25, -0.5, 5]))
    assert result.output.crs().authid() == "EPSG:32632" and not result.log.warnings


def test_the_default_strip_runs_through_the_middle_of_the_list():
    result = convert([(178.0, -17.0), (-176.0, -18.0)], "x:double,y:double")
    check_grid(result, exact_forward(Strip(WGS84, -179), [178, -176], [-17, -18]))


def test_changing_zones():
    rows = [("3 600 123,45", "5'412'345.6"), ("3.600.123,45", "5412345,6")]
    result = convert(rows, SOURCE_CRS="EPSG:31467", STRIP="EPSG:31468")
    place = exact_inverse(ZONE3, [3600123.45] * 2, 5412345.6)
    check_grid(result, exact_forward(ZONE4, place.longitude, place.latitude))


@pytest.mark.parametrize("strip", [{"STRIP": "EPSG:31467"}, {"SOURCE_CRS": "EPSG:31467"}])
def test_inverse(strip):
    result = convert([("3 600 123,45", "5412345.6")], INVERSE=True, **strip)
    expected = exact_inverse(ZONE3, 3600123.45, 5412345.6)
    assert result.xy == pytest.approx(np.column_stack(expected[:2]), abs=1e-12)
    assert column(result, "longitude") + column(result, "latitude") == list(result.xy[0])
    assert column(result, "scale") == pytest.approx(expected.scale, abs=1e-12)
    assert result.output.crs().authid() == "EPSG:4314"


def test_degrees_minutes_and_seconds_far_from_the_meridian():
    grid = exact_forward(Strip(WGS84, 15), -70.51, -0.5)
    rows = [(float(grid.easting[0]), float(grid.northing[0]))]
    result = convert(rows, "x:double,y:double", INVERSE=True, DMS=True, CENTRAL_MERIDIAN=15)
    assert result.features[0].attributes()[2:4] == ["70°30'36.00000\"W", "0°30'00.00000\"S"]


def test_there_and_back_through_a_datum_shift():
    settings = {"SOURCE_CRS": "EPSG:4326", "STRIP": "EPSG:31467"}
    there = convert([("9.5", "50")], **settings)
    fields = {"EAST_FIELD": "easting", "NORTH_FIELD": "northing"}
    back = convert(there.output, INVERSE=True, **fields, **settings)
    unshifted = exact_forward(ZONE3, 9.5, 50)
    assert 50 < there.xy[0, 0] - unshifted.easting[0] < 150
    assert back.xy[0] == pytest.approx([9.5, 50], abs=1e-7)
    assert column(back, "scale_2") == pytest.approx(column(there, "scale"), abs=1e-12)


def test_an_old_datum_is_not_assumed_in_silence():
    assert convert([("9.5", "50")], STRIP="EPSG:31467").warned("on DHDN")


def test_values_are_in_the_unit_and_direction_of_their_crs():
    florida = Strip(
        Ellipsoid(6378137.0, 298.257222101), -81, 0.999941177, 24 + 1 / 3, 200000.0001016
    )
    expected = exact_forward(florida, -80.5, 26)
    feet = convert([("80°30'W", "26")], STRIP="EPSG:2236")
    assert column(feet, "easting") == pytest.approx(expected.easting * 3937 / 1200, abs=1e-5)
    expected = exact_forward(Strip(WGS84, 29), 28, -26)
    southward = convert([("28", "26 S")], STRIP="EPSG:2053")
    assert southward.xy[0] == pytest.approx(-np.ravel(expected[2:4]), abs=MICROMETRE)


def test_bad_rows_keep_their_place():
    rows = [("9", "50"), (None, "50"), ("<b>{x}", "50"), ("51 N", "9 E"), ("9", "95"), ("10", "50")]
    result = convert(rows, STRIP="EPSG:32632")
    assert column(result, "x") == [NULL if x is None else x for x, _ in rows]
    assert [feature.hasGeometry() for feature in result.features] == [1, 0, 0, 0, 0, 1]
    assert column(result, "scale")[1:5] == column(result, "easting")[1:5] == [NULL] * 4
    expected = ["x is empty", "'<b>{x}' is no angle", "other axis", "'95' is out of range"]
    assert result["FAILED_COUNT"] == 4
    assert all(text in reason for text, reason in zip(expected, reasons(result)))


@pytest.mark.parametrize(
    ("other", "mark", "value"),
    [("7", 0, None), ("7.25", 0, 3.5), ("7,25", 0, 3500), ("7", 1, 3.5), ("7", 2, 3500)],
)
def test_an_ambiguous_mark(other, mark, value):
    # The value that settles the column comes in a later batch.
    rows = [("3.500", "0"), *[("900", "0")] * 600, (other, "0")]
    result = convert(rows, INVERSE=True, CENTRAL_MERIDIAN=0, DECIMAL_MARK=mark)
    if value is None:
        assert "Set DECIMAL_MARK" in reasons(result)[0]
    else:
        assert column(result, "longitude")[0] == pytest.approx(np.degrees(value / 6378137))


def test_the_letter_o():
    rows = [("10°30' O", "50")]
    assert "Set LETTER_O" in reasons(convert(rows))[0]
    for choice, longitude in ((1, 10.5), (2, -10.5)):
        result = convert(rows, STRIP="EPSG:32632", LETTER_O=choice)
        check_grid(result, exact_forward(UTM32, longitude, 50))


def test_typed_heights():
    rows = [("9,0", "0", "1.250"), ("9", "0", "1 250"), ("9", "0", "high")]
    height = QgsProperty.fromField("h")
    result = convert(rows, "x:string,y:string,h:string", STRIP="EPSG:32632", HEIGHT=height)
    factor = pytest.approx(6356752.314245 / (6356752.314245 + 1250), abs=1e-14)
    assert column(result, "elev_fact") == [factor, factor, NULL]
    assert result.warned("no usable HEIGHT")


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"FAILED": None}, "No row could be converted.*grid as SOURCE_CRS"),
        ({"NORTH_FIELD": "x"}, "the same field"),
        ({"NORTH_FIELD": "z"}, "no field 'z'. The fields are 'x', 'y'"),
        ({"INVERSE": True}, "Set STRIP, or CENTRAL_MERIDIAN"),
        ({"INVERSE": True, "SOURCE_CRS": "EPSG:3857"}, "SOURCE_CRS is EPSG:3857"),
        ({"INVERSE": True, "SOURCE_CRS": "EPSG:31467", "STRIP": "EPSG:31468"}, "once"),
    ],
)
def test_refusals(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        convert([("500000", "5400000")], **parameters)


def test_a_missing_zone_prefix_is_noticed():
    assert convert([("500000", "5400000")], INVERSE=True, STRIP="EPSG:31467").warned("zone prefix")
