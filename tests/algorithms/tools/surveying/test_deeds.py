"""Curves, areas and closure sheets of `traverse`. Expected values come from plane geometry."""

import math

import ezdxf
import numpy as np
import pytest
from layers import DATA, run, vertices
from osgeo import ogr
from qgis.core import QgsProcessingException

START = np.array([3_140_000, 1_695_000])
PLACE = {"CRS": "EPSG:6428", "START": "3140000,1695000", "LINES": "memory:"}
# A square of 300 ft, with one corner rounded to a radius of 100 ft.
AREA, LENGTH = 300**2 - 100**2 * (1 - math.pi / 4), 1000 + 50 * math.pi


@pytest.fixture
def deed(tmp_path):
    def draw(text, **parameters):
        (tmp_path / "deed.csv").write_text(text, encoding="utf-8")
        return run("traverse", str(tmp_path / "deed.csv"), **{**PLACE, **parameters})

    return draw


def field(name, **parameters):
    return run("traverse", str(DATA / "field" / name), **{**PLACE, **parameters})


def lot(curve, header="radius"):
    rest = ";" * (header.count(";") + 1)
    rows = ["N 0 E;200", None, "N 90 E;200", "S 0 E;300", "S 90 W;300"]
    return "\n".join(
        [f"bearing;distance;{header}", *(row + rest if row else curve for row in rows)]
    )


def sides(result):
    return list(result.layer("LINES").getFeatures())


def test_the_deed_with_a_curve(tmp_path):
    given = {"RADIUS_FIELD": "radius", "POLYGON": "memory:", "REPORT": str(tmp_path / "r.html")}
    result = field("deed-with-a-curve.csv", **given)
    assert sides(result)[1].geometry().length() == pytest.approx(157.08, abs=0.005)
    assert (round(result["AREA"]), result.log.warnings) == (87_854, [])
    assert result["ACRES"] == pytest.approx(result["AREA"] / 43_560)
    assert result["HECTARES"] == pytest.approx(result["AREA"] * (1200 / 3937) ** 2 / 1e4)
    (polygon,) = result.layer("POLYGON").getFeatures()
    shape = ogr.CreateGeometryFromWkb(polygon.geometry().asWkb().data())
    assert shape.GetArea() == pytest.approx(polygon["area"], abs=0.01)
    assert "CircularString" in polygon.geometry().asWkt() and polygon.geometry().isGeosValid()
    assert sides(result)[1]["label"].startswith("N 45°00'00\" E  141.42  R=100.00 L=157.08 Δ=90°")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("87,854 ftUS²", "2.0168 acres", "1695299.999", "<svg"))
    unused = field("deed-with-a-curve.csv")
    assert unused.warned("'radius', 'arc', 'delta', 'dir' seem to describe curves")


@pytest.mark.parametrize(
    ("header", "curve", "parameter"),
    [
        ("radius", "N 45 E;141.421356;100", "RADIUS_FIELD"),
        ("radius", "N 45 E;141.421356;R 100.00'", "RADIUS_FIELD"),
        ("radius", ";141.421356;100 RT", "RADIUS_FIELD"),
        ("radius;arc", ";;100;157.079633", "RADIUS_FIELD"),
        ("radius;delta;turn", ";;R=100;90-00-00;right", "RADIUS_FIELD"),
        ("arc;delta", ";;157.079633;90", "ARC_FIELD"),
        ("arc", "N 45 E;141.421356;157.079633", "ARC_FIELD"),
        ("delta", ";141.421356;90°", "DELTA_FIELD"),
    ],
)
def test_a_curve_in_any_form(deed, header, curve, parameter):
    result = deed(lot(curve, header), CLOSED=True, **{parameter: header.partition(";")[0]})
    assert (result["AREA"], result["LENGTH"]) == pytest.approx((AREA, LENGTH), abs=1e-3)
    assert result["MISCLOSURE"] < 1e-5 and result.log.warnings == []


def test_an_arc_length_in_the_column_of_distances(deed):
    given = {"RADIUS_FIELD": "radius", "ARC_FIELD": "distance", "CLOSED": True}
    assert deed(lot(";157.079633;100"), **given)["AREA"] == pytest.approx(AREA, abs=1e-3)


@pytest.mark.parametrize("radius", ["-100", "100 L", "left 100"])
def test_a_curve_to_the_left(deed, radius):
    result = deed(lot(f"N 45 E;141.421356;{radius}"), RADIUS_FIELD="radius", CLOSED=True)
    assert result["AREA"] == pytest.approx(300**2 - 100**2 * math.pi / 4, abs=1e-3)


@pytest.mark.parametrize("grid", [PLACE, {"CRS": "EPSG:5513", "START": "1000000,700000"}])
@pytest.mark.parametrize("is_true", [0, 1])
def test_a_long_arc_and_a_reverse_curve_stay_tangent(deed, grid, is_true):
    text = "bearing,distance,radius,delta\nN 30 E,900,,\n,,50,270\n,,-700,40"
    given = {"RADIUS_FIELD": "radius", "BEARING_TYPE": is_true, **grid}
    line, long, reverse = (each.geometry() for each in sides(deed(text, **given)))
    assert (long.length(), reverse.length()) == pytest.approx((75 * math.pi, 1400 / 9 * math.pi))
    for before, after in ((line, long), (long, reverse)):
        leaves = before.angleAtVertex(len(vertices(before)) - 1)
        assert math.remainder(leaves - after.angleAtVertex(0), math.pi) == pytest.approx(
            0, abs=1e-7
        )


def test_values_that_disagree_are_named(deed):
    result = deed(lot("N 45 E;141.42;100;157.80", "radius;arc"), RADIUS_FIELD="radius")
    assert result.warned("Line 3 (0.72)")
    assert sides(result)[1].geometry().length() == pytest.approx(157.08, abs=0.005)


@pytest.mark.parametrize(
    ("curve", "message"),
    [
        ("N 45 E;141.42;70", "make no curve"),
        (";;100", "make no curve"),
        ("N 45 E;141.42;1oo", "'1oo' cannot be read"),
        ("N 45 E;141.42;-100 R", "both left and right"),
        (";141.42;", "bearing is empty"),
    ],
)
def test_a_bad_curve_stops_the_run(deed, curve, message):
    with pytest.raises(QgsProcessingException, match=f"Line 3: .*{message}"):
        deed(lot(curve), RADIUS_FIELD="radius")


def test_a_rotation_turns_the_deed_and_keeps_its_labels(deed):
    text = lot("N 45 E;141.421356;100")
    result = deed(text, RADIUS_FIELD="radius", ROTATION=30, CLOSED=True)
    assert result.xy[0] - START == pytest.approx([100, 100 * math.sqrt(3)], abs=1e-6)
    assert result["AREA"] == pytest.approx(AREA, abs=1e-3)
    assert sides(result)[0]["label"] == "N 0°00'00\" E  200.00"


def test_the_area_on_the_ground_is_the_deeds(deed, tmp_path):
    given = {"DISTANCE_TYPE": 2, "HEIGHT": 1600, "POLYGON": str(tmp_path / "lot.dxf")}
    result = deed(lot("N 45 E;141.421356;100"), RADIUS_FIELD="radius", **given)
    assert result["GROUND_AREA"] == pytest.approx(AREA, abs=0.01) and result["AREA"] < AREA - 40
    (ring,) = ezdxf.readfile(result["POLYGON"]).modelspace()
    assert ring.closed and ring.get_points("b")[1][0] == pytest.approx(-math.tan(math.pi / 8))


def test_sides_that_cross_earn_a_warning(deed):
    text = "bearing,distance\nN 0 E,100\nS 45 E,141.42\nN 0 E,100\nS 45 W,141.42"
    assert deed(text, CLOSED=True).warned("sides cross")


def test_lines_above_the_legs_are_no_legs(deed):
    result = field("start-line-above-legs.txt", CLOSED=True)
    assert len(result.features) == 4 and result["MISCLOSURE"] < 1e-6 and result.log.warnings == []
    assert field("start-line-above-legs.txt", START="3140100,1695000").warned("another point")
    legs = (DATA / "field/start-line-above-legs.txt").read_text()
    assert len(deed(f"DT QB\nDU DMS\n{legs}").features) == 4
    assert len(deed("POB,3140000,1695000\nN 0 E,100\nN 0 E,50\nN 90 W,50").features) == 3
    assert len(deed("name,bearing,distance\nPOB,,\nA,N 10 E,5").features) == 1
    with pytest.raises(QgsProcessingException, match=r"Line 2: .*exceeds"):
        deed("bearing,distance\nN 100 E,5\nN 10 E,5")


def test_packed_bearings_in_a_short_deed(deed):
    assert field("packed-bearings.csv").warned("could be packed")
    result = field("packed-bearings.csv", ANGLE_FORMAT=1)
    angle = math.radians(12 + 15 / 60 + 30 / 3600)
    assert result.xy[0] - START == pytest.approx(310.25 * np.array([np.sin(angle), np.cos(angle)]))
    assert result.log.warnings == []


@pytest.mark.parametrize("is_packed", [False, True])
def test_the_closure_tells_how_bearings_are_written(deed, is_packed):
    first, second = (10 + 15 / 60, 130 + 45 / 60) if is_packed else (10.15, 130.45)
    back = -sum(500 * np.exp(1j * np.radians([first, second])))
    text = f"bearing,distance\n10.15,500\n130.45,500\n{np.angle(back, True) % 360:.5f}°,{abs(back)}"
    warnings = deed(text, CLOSED=True).warned("packed")
    assert ["closes far better" in each for each in warnings] == [True] * is_packed


@pytest.mark.parametrize(
    ("text", "parameters"),
    [
        ("Bearing,Distance,Radius,Side\nN 0 E,100,,\nN 45 W,70.710678,50,to the left", {}),
        ("Bearing,Chord,Radius,Length\nN 0 E,100,,\n,,-50,78.539816", {"DISTANCE_FIELD": "Chord"}),
        (
            "Bearing,Dist,Radius,Chord Bearing,Chord\nN 0 E,100,,,\nN 0 E,,-50,N 45 W,70.710678",
            {},
        ),
        (
            "Length,Bearing/Delta,Radius\n100,N 0 E,\n78.539816,90°,-50",
            {"BEARING_FIELD": "Bearing/Delta", "DISTANCE_FIELD": "Length", "ARC_FIELD": "Length"},
        ),
    ],
)
def test_tables_as_cad_programs_lay_them_out(deed, text, parameters):
    result = deed(text, **{"RADIUS_FIELD": "Radius", **parameters})
    assert result.xy[-1] - START == pytest.approx([-50, 150], abs=1e-5)
    assert result.log.warnings == []


def test_a_side_is_never_lost_in_silence(deed):
    text, given = (
        "Bearing,Distance,Radius,{}\nN 0 E,100,,\nN 45 W,70.71,50,{}",
        {"RADIUS_FIELD": "Radius"},
    )
    with pytest.raises(QgsProcessingException, match="'Lefft' cannot be read"):
        deed(text.format("Side", "Lefft"), **given)
    result = deed(text.format("Concave", "SW"), **given)
    assert result.warned("'Concave' have values for curves") and result.warned("the other way")


def test_assumed_coordinates_are_doubted_only_where_the_place_matters(deed):
    legs, place = "bearing,distance\nN 0 E,200", {"CRS": "EPSG:6405", "START": "5000,5000"}
    assert not deed(legs, **place).log.warnings
    assert deed(legs, **place, DISTANCE_TYPE=1).warned("the reductions of another place")


def test_corners_keep_their_names_and_the_sheet_says_which_foot(deed, tmp_path):
    legs = "Corner,bearing,distance\n2,N 0 E,300\n3,N 90 E,400\n1,S 53°07'48\" W,500.05"
    sheet, file = tmp_path / "a.html", tmp_path / "a.txt"
    drawn = deed(legs, CRS="EPSG:6405", START="698000,892000", CLOSED=True, REPORT=str(sheet))
    run("exportpoints", drawn.output, OUTPUT=str(file))
    assert [line.split(",")[0] for line in file.read_text().split()] == ["2", "3", "1"]
    page = sheet.read_text(encoding="utf-8")
    assert "international foot" in page and "Easting -0.039" in page
