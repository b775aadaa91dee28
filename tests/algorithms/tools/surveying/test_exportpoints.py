"""`exportpoints`. Its files are read by csv, ezdxf and ElementTree; pyproj gives coordinates."""

import csv
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
from layers import layer, points, run
from pyproj import Transformer
from qgis.core import QgsProcessingException

LIST = """0012,1694321.125,3141250.480,5282.310,CP 1
1.10,1695102.660,3142118.903,-0.250,1/2" PIPE
Süd_Ω,1695000.000,3142000.000,5290.000,"BENT, RUSTY"
7,1695001.500,3142001.500,,
"""
GRID = "EPSG:6428"


@pytest.fixture
def listed(tmp_path):
    def read(text=LIST, **parameters):
        (tmp_path / "in.txt").write_text(text, encoding="utf-8")
        given = {"SOURCE_CRS": GRID, "COLUMNS": "PNEZD", "OWN_GRID": True, **parameters}
        return run("convertfields", str(tmp_path / "in.txt"), **given)

    return read


@pytest.fixture
def export(tmp_path):
    def write(source, name="out.csv", **parameters):
        result = run("exportpoints", source, OUTPUT=str(tmp_path / name), **parameters)
        result.path = tmp_path / name
        return result

    return write


def test_a_list_that_comes_in_and_goes_out_is_the_same(listed, export):
    result = export(listed().output)
    assert result.path.read_text(encoding="utf-8") == LIST and result["POINT_COUNT"] == 4
    assert ["1 point(s) have no height" in text for text in result.log.warnings] == [True]


@pytest.mark.parametrize("delimiter", [*range(8), ";"])
@pytest.mark.parametrize("header", [False, True])
def test_every_delimiter_is_read_back(listed, export, delimiter, header):
    first = listed()
    text = export(first.output, DELIMITER=delimiter, HEADER=header).path.read_text("utf-8")
    for one, other in zip(first.features, listed(text).features, strict=True):
        assert [value or "" for value in one.attributes()[:5]] == [
            value or "" for value in other.attributes()[:5]
        ]


@pytest.mark.parametrize(
    ("text", "letters", "expected"),
    [
        ("1695000.5,3142000.5,12.5", "NEZ", "1,3142000.50,1695000.50,"),
        ("1695000.5,3142000.5,IP", "NED", "1,3142000.50,1695000.50,IP"),
        ("5,1695000.5,3142000.5,100", "PNED", "5,3142000.50,1695000.50,100"),
        ("Code,Pt No,N,E\nIP,05,1695000.5,3142000.5", "", "05,3142000.50,1695000.50,IP"),
    ],
)
def test_names_and_descriptions_are_found(listed, export, text, letters, expected):
    result = export(listed(text, COLUMNS=letters).output, COLUMNS="PEND", DECIMALS=2)
    assert result.path.read_text() == f"{expected}\n" and result.log.warnings == []


def test_another_grid_and_rows_that_are_no_points(export):
    shapes = ["MultiPoint((9 50),(9.5 50))", None, "MultiPoint((9 95))"]
    source = layer(shapes, "EPSG:4258", fields="name:string,h:string", rows=[["=A1()", "3,5"]] * 3)
    result = export(source, CRS="EPSG:25832", Z_FIELD="h")
    rows = list(csv.reader(result.path.read_text().splitlines()))
    expected = Transformer.from_crs(4258, 25832).transform([50, 50], [9, 9.5])
    found = np.array(rows)[:, [2, 1]].astype(float).T
    assert found == pytest.approx(np.array(expected), abs=5e-4)
    assert {(row[0], row[3]) for row in rows} == {("'=A1()", "3.500")}
    for text in ("formulas", "2 feature(s) were left out. Feature 2", "name of an earlier one"):
        assert result.warned(text)


def test_axes_and_angles_are_named(export):
    source = points([(14, 50)], "EPSG:4156")
    text = export(source, CRS="EPSG:5513", HEADER=True, COLUMNS="NE").path.read_text()
    south, west = Transformer.from_crs(4156, 5513).transform(50, 14)
    assert text == f"Southing,Westing\n{south:.3f},{west:.3f}\n"
    text = export(source, HEADER=True, COLUMNS="NE").path.read_text()
    assert text == "Latitude,Longitude\n50.00000000,14.00000000\n"


@pytest.mark.parametrize(("grid", "unit"), [(GRID, 21), ("EPSG:2222", 2), ("EPSG:26954", 6)])
def test_a_drawing(listed, export, grid, unit):
    result = export(listed().output, "out.dxf", CRS=grid, TEXT_HEIGHT=2)
    drawing = ezdxf.readfile(result.path)
    assert drawing.header["$INSUNITS"] == unit and not drawing.audit().has_errors
    assert bool(result.warned("another unit")) == (unit == 6)
    place = Transformer.from_crs(GRID, grid).transform(3141250.480, 1694321.125)
    first = drawing.modelspace().query("POINT")[0]
    assert tuple(first.dxf.location) == pytest.approx((*place, 5282.31), abs=1e-5)
    texts = {}
    for text in drawing.modelspace().query("TEXT"):
        assert text.dxf.height == 2 and text.dxf.layer in drawing.layers
        texts.setdefault(text.dxf.layer, []).append(ezdxf.decode_dxf_unicode(text.plain_text()))
    assert texts == {
        "POINT_NUMBERS": ["0012", "1.10", "Süd_Ω", "7"],
        "POINT_HEIGHTS": ["5282.310", "-0.250", "5290.000"],
        "POINT_DESCRIPTIONS": ["CP 1", '1/2" PIPE', "BENT, RUSTY"],
    }


def test_landxml(listed, export):
    result = export(listed(LIST.replace("CP 1", "<a> & b")).output, "out.xml")
    root, space = ElementTree.parse(result.path), "{http://www.landxml.org/schema/LandXML-1.2}"
    found = [(p.get("name"), p.text, p.get("desc")) for p in root.find(f"{space}CgPoints")]
    assert found[0] == ("0012", "1694321.125 3141250.480 5282.310", "<a> & b")
    assert found[3] == ("7", "1695001.500 3142001.500", None)
    assert root.find(f"{space}Units")[0].get("linearUnit") == "USSurveyFoot"


@pytest.mark.parametrize("name", ["out.txt", "out.xml", "out.dxf"])
def test_to_the_ground_and_back(listed, export, name):
    """By the definition of a ground grid."""
    first, base = listed(), np.array([3140000, 1695000])
    given = {"CRS": GRID, "BASE_POINT": "3140000,1695000", "COMBINED_FACTOR": 0.99975}
    ground = run("groundgrid", **given)["CRS_WKT"]
    path = export(first.output, name, CRS=ground).path
    if name == "out.dxf":
        back = run("unproject", str(path), STRIP=ground, TARGET_CRS=GRID)
        found = back.xy[[feature["Layer"] == "POINTS" for feature in back.features]]
    else:
        stated = {"SOURCE_CRS": ground, "COLUMNS": "PNEZD"} if name == "out.txt" else {}
        back = run("convertfields", str(path), STRIP=GRID, **stated)
        written = [[float(feature[2]), float(feature[1])] for feature in back.features]
        assert written == pytest.approx(base + (first.xy - base) / 0.99975, abs=5e-4)
        found = back.xy
    assert found == pytest.approx(first.xy, abs=5e-4)


@pytest.mark.parametrize(
    ("shape", "name", "parameters", "message"),
    [
        ("Point(9 50)", "out.dxf", {}, "Choose a grid"),
        ("Point(9 50)", "out.gpkg", {}, "End its name in"),
        ("Point(9 50)", "out.csv", {"COLUMNS": "PNNEE"}, "repeats N or E"),
        ("Point(9 50)", "out.csv", {"NAME_FIELD": "nope"}, "no field 'nope'"),
        ("Point(9 95)", "out.csv", {"CRS": "EPSG:32632"}, "no point to write"),
        ("LineString(9 50,9 51)", "out.csv", {}, "Extract vertices"),
    ],
)
def test_a_refusal_leaves_the_old_file(export, tmp_path, shape, name, parameters, message):
    (tmp_path / name).write_text("old")
    with pytest.raises(QgsProcessingException, match=message):
        export(layer([shape]), name, **parameters)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "old")]


def test_a_drawing_on_krovak_comes_back(export):
    result = export(points([(16.6, 49.2)], "EPSG:4156"), "out.dxf", CRS="EPSG:5513", COLUMNS="NE")
    back = run("unproject", str(result.path), STRIP="EPSG:5513")
    assert back.xy[0] == pytest.approx([16.6, 49.2], abs=1e-8) and result.warned("mirror image")


def test_heights_in_a_named_column_go_out_again(listed, export):
    text = "Point,Northing,Easting,Elevation,Description\n" + LIST
    assert export(listed(text, COLUMNS="").output, HEADER=True).path.read_text("utf-8") == text
