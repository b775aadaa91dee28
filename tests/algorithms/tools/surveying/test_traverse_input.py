"""Lists, start points and refusals of "Points from bearings and distances"."""

import numpy as np
import pytest
from coordinate_lists import xlsx
from layers import DATA, crs, layer, run
from pyproj import Transformer
from qgis.core import (
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsReferencedPointXY,
)

from widestrip.algorithms.tools.surveying import traverse_legs

START = (500_000, 5_400_000)
# Each list holds these two legs: 45°30′ for 120.455, then 224°15′ for 1320.5.
_STEPS = np.array([120.455, 1320.5]) * np.exp(1j * np.radians([45.5, 224.25]))
WALKED = np.cumsum(np.column_stack([_STEPS.imag, _STEPS.real]), axis=0)
PLAIN = "b,d\n45.5,120.455\n224.25,1320.5\n"


@pytest.fixture
def traverse(tmp_path):
    def run_on(text, name="legs.csv", encoding="utf-8", **parameters):
        (tmp_path / name).write_bytes(text.encode(encoding) if isinstance(text, str) else text)
        usual = {"BEARING_FIELD": "b", "DISTANCE_FIELD": "d", "CRS": "EPSG:25832"}
        return run(
            "traverse", str(tmp_path / name), **{**usual, "START": "500000,5400000", **parameters}
        )

    return run_on


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (PLAIN, {}),
        pytest.param(
            xlsx([["b", "d"], [(45.5 / 24, "[h]:mm:ss"), 120.455], ["224°15'", 1320.5]]),
            {"name": "a.xlsx"},
            id="workbook",
        ),
        ("b,d\nN 45°30'00\" E,120.455\nS 44°15'00\" W,1320.5\n", {}),
        ("b,d\nN 45°30'00\" E,120.455\nS 44°15'00\" W,1320.5\n", {"encoding": "cp1252"}),
        ('b,d\n"N45°30\'00""E",120.455\n"S44°15\'00""W","1,320.50"\n', {}),
        ("b\td\r\n45 30 00\t120.455 m\r\n224 15 00\t1320.5 m\r\n", {"encoding": "utf-16"}),
        (
            "Polygonzug 7\n\nB;D\n50,55555555556;120,455\n249,16666666667;1320,5\n",
            {"ANGLE_UNIT": 1},
        ),
        ("b,d\n45.3000,120.455\n224.1500,1320.5\n", {"ANGLE_FORMAT": 1}),
        (
            "# lot 4\nb            d\nN45-30-00E   120.455\nS44-15-00W  1320.500\n",
            {"name": "a.txt"},
        ),
        ("b            d\nN 45 30 00 E   120.455\nS 44 15 00 W  1320.500\n", {"name": "a.txt"}),
        (
            "A 45.5 120.455\nB 224.25 1320.5\n",
            {"name": "a.dat", "BEARING_FIELD": "field_2", "DISTANCE_FIELD": "field_3"},
        ),
        (
            "N 45°30' E,120.455\nS 44°15' W,1320.5\n",
            {"name": "a.txt", "BEARING_FIELD": "field_1", "DISTANCE_FIELD": "field_2"},
        ),
    ],
)
def test_lists_as_they_are_saved_give_the_same_points(traverse, text, options):
    result = traverse(text, **options)
    assert result.xy - START == pytest.approx(WALKED, abs=1e-8)
    assert result.log.warnings == []


@pytest.mark.parametrize(
    ("unit", "mark", "feet"),
    [(0, "'", 1), (1, " m", 3937 / 1200), (2, " ft", 0.999998), (4, " ch", 66), (6, "", 16.5)],
)
def test_a_deed_on_a_grid_in_us_feet(traverse, unit, mark, feet):
    deed = f"b,d\nN 45°30' E,120.455{mark}\nS 44°15' W,1320.5{mark}\n"
    result = traverse(deed, CRS="EPSG:2229", START="6500000,1850000", DISTANCE_UNIT=unit)
    assert result.xy - (6_500_000, 1_850_000) == pytest.approx(WALKED * feet, abs=1e-7)
    assert [point["grid_dist"] for point in result.features] == pytest.approx([120.455, 1320.5])


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_names_and_remarks_reach_points_and_lines(traverse, tmp_path, suffix):
    text = (
        "point;b;d;h;remark\n0012;45,5;120,455;310,5;iron pin\n1.10;224,25;1320,5;1200,25;Eiche\n"
    )
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "LINES")}
    result = traverse(text, HEIGHT="field:h", DISTANCE_TYPE=2, **files)
    for name in files:
        rows = [(f["leg"], f["point"], f["remark"]) for f in result.layer(name).getFeatures()]
        assert rows == [(1, "0012", "iron pin"), (2, "1.10", "Eiche")]
    factors = [point["elev_fact"] for point in result.features]
    assert factors == pytest.approx([1 - 310.5 / 6381e3, 1 - 1200.25 / 6381e3], abs=1e-7)
    assert result.log.warnings == []


def test_a_header_that_contradicts_the_reading_earns_a_warning(traverse):
    feet = {"CRS": "EPSG:2229", "START": "6500000,1850000"}
    for bearing, distance, remedy in (
        ("Hz [gon]", "Dist to rod", {"ANGLE_UNIT": 1}),
        ("Grad", "Dist (m)", {"DISTANCE_UNIT": 1}),
    ):
        given = {"BEARING_FIELD": bearing, "DISTANCE_FIELD": distance, **feet}
        text = f"{bearing},{distance}\n50,100\n"
        (warning,) = traverse(text, **given).log.warnings
        assert f"Set {min(remedy)}" in warning
        assert not traverse(text, **given, **remedy).log.warnings
    assert traverse("b,Min,Sec,d\n45,30,15,100\n").warned("'Min' may hold their minutes")


def test_feet_are_not_mixed_up_with_metres_or_other_feet(traverse):
    assert traverse(PLAIN, CRS="EPSG:6428", START="957000,516000").warned("feet and metres")
    with pytest.raises(QgsProcessingException, match="another unit"):
        traverse("b,d\n90,10000 usft\n", CRS="EPSG:2222", START="700000,900000")


def test_between_semicolons_a_comma_marks_decimals(traverse):
    assert traverse("b;d\n90;120,455\n").xy[0] - START == pytest.approx((120.455, 0))


def test_bearings_that_look_packed_earn_a_warning(traverse):
    text = "b,d\n" + "".join(f"{n}0.{n}51{n},10\n" for n in range(6))
    assert traverse(text).warned("set ANGLE_FORMAT")
    assert traverse(text, ANGLE_FORMAT=1).log.warnings == []
    assert traverse(text + "1.75,10\n").log.warnings == []


@pytest.mark.parametrize(
    ("text", "distance"),
    [
        ("45 30 00 120.455\n224 15 00 1320.5\n", "field_4"),
        ("N 45.5 E 120.455\nS 44.25 W 1320.5\n", "field_4"),
        ("45,5,120,455\n224,25,1320,5\n", "field_3"),
    ],
)
def test_values_that_the_delimiter_splits_earn_a_warning(traverse, text, distance):
    result = traverse(text, "a.txt", BEARING_FIELD="field_1", DISTANCE_FIELD=distance)
    assert result.warned("field_1 may hold only the start")


def test_a_duration_in_an_old_workbook_is_refused(traverse):
    workbook = (DATA / "lists/mixed.xls").read_bytes()
    with pytest.raises(QgsProcessingException, match=r"Row .*Save the workbook as XLSX"):
        traverse(workbook, "a.xls", BEARING_FIELD="b", DISTANCE_FIELD="h")


def test_a_start_in_another_crs_is_moved_and_a_bare_one_is_not(traverse, qgis_project):
    qgis_project.setCrs(crs("EPSG:4258"))
    context = QgsProcessingContext()
    context.setProject(qgis_project)
    moved = Transformer.from_crs(4258, 25832, always_xy=True).transform(10, 50)
    for start, expected in (
        ("10,50 [EPSG:4258]", moved),
        ("10,50 []", moved),
        (QgsReferencedPointXY(QgsPointXY(10, 50), crs("EPSG:4258")), moved),
        (QgsPointXY(*START), START),
        ("500000, 5400000", START),
    ):
        result = traverse(PLAIN, START=start, context=context)
        assert result.xy - expected == pytest.approx(WALKED, abs=1e-7)


@pytest.mark.parametrize(
    ("system", "start"), [("EPSG:2229", "1850000,6500000"), ("EPSG:25832", "9,50")]
)
def test_a_start_with_northing_first_or_in_degrees_earns_a_warning(traverse, system, start):
    assert traverse(PLAIN, CRS=system, START=start).warned("lies far outside")


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (PLAIN + "N 95 E,10\n1,2\n", {}, "Line 4: The bearing 'N 95 E' exceeds"),
        (PLAIN + "390.5,10\n", {}, "Line 4: .*ANGLE_UNIT"),
        (PLAIN + "curve left,10\n", {}, "Line 4: 'curve left' is no bearing"),
        (PLAIN + ",10\n", {}, "Line 4: The bearing is empty"),
        (PLAIN + "10,\n", {}, "Line 4: The distance is empty"),
        (PLAIN + "10,-3\n", {}, "Line 4: .* negative"),
        (PLAIN + "10,30 ft\n", {}, "Line 4: .*DISTANCE_UNIT"),
        (PLAIN + "10,3,5\n1,2\n", {}, "Line 4"),
        (PLAIN + "90,9e7\n1,2\n", {}, "Line 4: The leg leaves the map"),
        ("b,d\n?,10\n45.5,120\n50,130\n", {}, "Line 2: '\\?' is no bearing"),
        ("b,d\nsee plat,unknown\n45.5,120\n50,130\n", {}, "Line 2: 'see plat' is no bearing"),
        (PLAIN + "see plat,unknown\n", {}, "Line 4: 'see plat' is no bearing"),
        ('b,d\nN 10 E,"1,320"\n', {}, "Line 2: .*DECIMAL_MARK"),
        ("b,d\n45.75,10\n", {"ANGLE_FORMAT": 1}, "Line 2: .*60 or more"),
        ("b,d,h\n1,2,3\n4,5,\n", {"DISTANCE_TYPE": 2, "HEIGHT": "field:h"}, "Line 3: .* no height"),
        (PLAIN, {"DISTANCE_TYPE": 2}, "need a height"),
        (PLAIN, {"DISTANCE_FIELD": "b"}, "the same column"),
        (PLAIN, {"DISTANCE_FIELD": "length"}, "DISTANCE_FIELD"),
        (PLAIN, {"CRS": "EPSG:3857"}, "not conformal"),
        (PLAIN, {"CRS": "EPSG:4326"}, "CRS: EPSG:4326 is not"),
        (PLAIN, {"START": "9e7,0"}, "START .* is not on the map"),
        (PLAIN, {"START": "1,2 [EPSG:0]"}, "START: QGIS does not know"),
        (PLAIN, {"ADJUST": True}, "ADJUST needs a misclosure"),
        (PLAIN, {"MODE": 1, "CLOSED": True}, "have no misclosure"),
        (PLAIN, {"END": "1,2", "CLOSED": True}, "either CLOSED or END"),
    ],
)
def test_what_cannot_be_drawn_stops_the_run(traverse, tmp_path, text, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        traverse(text, OUTPUT=str(tmp_path / "points.gpkg"), **options)
    assert [path.name for path in tmp_path.iterdir()] == ["legs.csv"]


def test_too_many_rows_are_refused(traverse, monkeypatch):
    monkeypatch.setattr(traverse_legs, "MOST_LEGS", 1)
    with pytest.raises(QgsProcessingException, match="more than 1 rows"):
        traverse(PLAIN)


UNSET = {"BEARING_FIELD": None, "DISTANCE_FIELD": None}


@pytest.mark.parametrize(
    ("text", "is_guess"),
    [
        ("Distance,Bearing\n120.455,45.5\n1320.5,224.25\n", False),
        ("Nr;Strecke;Höhe;Richtung\n1;120,455;80;45,5\n2;1320,5;81;224,25\n", False),
        ("A,120.455,N 45°30' E\nB,1320.5,S 44°15' W\n", False),
        ("7\t45°30'\t120.455 m\n8\t224°15'\t1320.5 m\n", True),
        ("A 45.5 120.455\nB 224.25 1320.5\n", True),
        ("101 45.5 120.455\n102 224.25 1320.5\n", True),
    ],
)
def test_the_columns_are_found_and_a_guess_is_told(text, is_guess, traverse):
    result = traverse(text, "a.txt", **UNSET)
    np.testing.assert_allclose(result.xy - START, WALKED, rtol=0, atol=1e-6)
    assert len(result.warned("That is a guess")) == is_guess


def test_one_column_that_is_set_leaves_the_other(traverse):
    result = traverse("p,q\n120.455,45.5\n1320.5,224.25\n", BEARING_FIELD="q", DISTANCE_FIELD=None)
    np.testing.assert_allclose(result.xy - START, WALKED, rtol=0, atol=1e-6)


@pytest.mark.parametrize("text", ["p,q,r\n45.5,120.4,7.5\n224.2,1320.5,8.5\n", "p,q\nA,5\nB,9\n"])
def test_columns_that_are_not_clear_are_asked_for(text, traverse):
    with pytest.raises(QgsProcessingException, match="Set BEARING_FIELD and DISTANCE_FIELD"):
        traverse(text, **UNSET)


def test_selected_legs_of_a_temporary_layer_keep_their_order(qgis_project):
    rows = [[row * 6.0, 10.0] for row in range(60)]
    table = qgis_project.addMapLayer(layer([None] * 60, None, "None", "b:double,d:double", rows))
    table.selectByIds(chosen := [1, 2, 5, 17, 18, 33, 40, 59])
    selection = QgsProcessingFeatureSourceDefinition(table.id(), True)
    settings = {"BEARING_FIELD": "b", "DISTANCE_FIELD": "d", "START": "500000,5400000"}
    result = run("traverse", selection, CRS="EPSG:25832", **settings)
    assert [feature["b"] for feature in result.features] == [rows[each - 1][0] for each in chosen]


@pytest.mark.parametrize(
    "text",
    [
        "Date,Angle,Dist\n12.03.21,45.5,120.4\n13.03.21,224.2,1320.5\n",
        "Sta,Fore,Back Bearing,Distance\nA,45.5,225.5,120.4\nB,224.2,44.2,1320.5\n",
        "Radius,Length,Bearing,Chord\n200.5,122.5,45.5,120.4\n900.5,1400.5,224.2,1320.5\n",
        "Azimuth,Leg,Total Distance\n45.5,120.4,120.4\n224.2,1320.5,1440.9\n",
        "Punkt;Breite;Länge;Azimut;s\nA;48,5;9,5;45,5;120,4\nB;48,6;9,6;224,2;1320,5\n",
        "Point,Bearing\n1,45.5\n2,224.2\n",
        "NS,Bearing,EW,Distance\nN,45.5,E,120.4\nS,44.2,W,1320.5\n",
        "Bearing,Quadrant,Distance\n45.5,1,120.4\n44.2,3,1320.5\n",
    ],
)
def test_no_doubtful_column_is_taken_in_silence(text, traverse):
    try:
        said = " ".join(traverse(text, **UNSET).log.warnings)
    except QgsProcessingException as error:
        said = str(error)
    assert "BEARING_FIELD and DISTANCE_FIELD" in said
