"""Lists from the field that read in two ways, or by a specification.

The files in tests/data/field were written from known points. Other expected values come from
pyproj and from GeographicLib's GeoConvert.
"""

import numpy as np
import pytest
from coordinate_lists import archive, gsi, landxml, sdr, xlsx_parts
from geoconvert import geoconvert
from layers import DATA, run, vertices
from pyproj import CRS, Proj, Transformer
from qgis.core import QgsProcessingException

UTM = {"SOURCE_CRS": "EPSG:25832"}
POINTS = [("K7", 5412345.678, 512345.678, 312.45, "PIN"), ("12", 5412355.1, 512365.9, -3.5, "")]


def field(name, **parameters):
    return run("convertfields", str(DATA / "field" / name), FAILED="memory:", **parameters)


@pytest.fixture
def convert(tmp_path):
    def convert_content(content, name="list.txt", **parameters):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return run("convertfields", str(path), **parameters)

    return convert_content


def xyz(result):
    return np.array([vertices(geometry)[0, :3] for geometry in result.geometries])


def test_points_on_state_plane_stay_there():
    given = {"SOURCE_CRS": "EPSG:6428", "COLUMNS": "PNEZD"}
    result = field("state-plane.txt", OWN_GRID=True, **given)
    assert result.output.crs().authid() == "EPSG:6428" and result.log.warnings == []
    assert xyz(result)[0] == pytest.approx([3141250.480, 1694321.125, 5282.31], abs=1e-6)
    assert result.features[0]["scale"] == pytest.approx(0.99999777, abs=5e-9)
    # An old script still gets its strip, but is told so.
    assert field("state-plane.txt", **given).warned("OWN_GRID")


def test_a_name_of_two_words_in_the_header():
    result = field("two-word-header.txt", **UTM)
    assert result.xy[0] == pytest.approx([512345.678, 5412345.678], abs=1e-6)
    assert result.features[0]["Description"] == "IRON PIN" and result.log.warnings == []


@pytest.mark.parametrize(
    "text",
    [
        "Nr;Ost;Nord;Easting;Northing\n1;512345.67;5412345.67\n2;512346.67;5412346.67",
        "Easting,Northing\n1,512345.67,5412345.67\n2,512346.67,5412346.67",
        "Pt No Grid Thing Easting Northing\n1 512345.67 5412345.67 3.5\n2 512346.67 5412346.67 3.5",
    ],
)
def test_a_header_that_does_not_fit_is_not_believed(convert, text):
    try:
        result = convert(text, **UTM)
    except QgsProcessingException as error:
        assert "COLUMNS" in str(error) or "is empty" in str(error)
    else:
        assert result.log.warnings or result.xy[0] == pytest.approx([512345.67, 5412345.67])


def test_a_later_table_with_other_columns_is_left_out():
    result = field("two-kinds-of-table.txt", SOURCE_CRS="EPSG:27700")
    assert [feature[0] for feature in result.features] == ["S1", "S2", "21"]
    assert result.xy[2] == pytest.approx([431203.894, 287655.485], abs=1e-6)
    assert result.warned("other columns")


def test_one_file_has_one_decimal_mark():
    result = field("one-height-with-a-point.csv", Z_FIELD="Höhe", **UTM)
    assert xyz(result)[0, 2] == 312.45 and np.isnan(xyz(result)[1, 2])
    assert result.warned("'311.995' has another decimal mark")
    result = field(
        "seconds-and-heights.csv", SOURCE_CRS="EPSG:4167", STRIP="EPSG:2193", COLUMNS="PNEZ"
    )
    assert list(xyz(result)[:, 2]) == [212.475, 26.16] and result.log.warnings == []


def test_sizes_beside_the_coordinates():
    result = field("sizes-beside-coordinates.csv", STRIP="EPSG:25832")
    assert result.xy[0] == pytest.approx([512345.678, 5412345.678], abs=1e-6)
    assert field("sizes-beside-coordinates.csv").warned("may be the coordinates")


def test_a_swapped_row_is_named():
    assert "Line 4" in field("one-row-swapped.csv", **UTM).warned("far from all the others")[0]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("9,5412350.5,512350.5,3124.5", "height(s) lie far from all the others: Line 7"),
        ("9,5442350.5,512350.5,312.5", "point(s) lie far from all the others: Line 7"),
        ("9,5412950.5,512350.5,352.5", None),
    ],
)
def test_strays_in_a_list_without_names(convert, row, expected):
    rows = [f"{i},{5412345.5 + 7 * i},{512345.5 - 9 * i},{312.5 + i}" for i in range(6)]
    result = convert("\n".join([*rows, row]), COLUMNS="PNEZ", **UTM)
    assert [expected in text for text in result.log.warnings] == [True] * bool(expected)


@pytest.mark.parametrize("seed", range(4))
def test_a_list_that_spans_the_world_has_no_strays(convert, seed):
    chance = np.random.default_rng(seed)
    places = chance.uniform((-180, -60), (180, 75), ((5, 12, 40, 300)[seed], 2))
    text = "\n".join(["lon,lat", *(f"{lon:.4f},{lat:.4f}" for lon, lat in places)])
    assert not convert(text, STRIP="EPSG:32632").warned("far")


def test_hidden_and_twin_sheets(convert):
    old, new = ([["lon", "lat"], [lon, 51.25]] for lon in (9.5, 10.5))
    parts = xlsx_parts(Old=old, New=new)
    assert convert(archive(parts), "book.xlsx").warned("'New' has the same columns as 'Old'")
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace('"Old"', '"Old" state="hidden"')
    result = convert(archive(parts), "book.xlsx", CENTRAL_MERIDIAN=9)
    assert result.features[0]["lon"] == 10.5 and result.log.warnings == []


def test_the_gsi_file():
    result = field("coordinates.gsi", SOURCE_CRS="EPSG:27700")
    assert result.features[0]["point"] == "K7"
    assert xyz(result)[0] == pytest.approx([2000.5, 5001.25, 101.292], abs=1e-6)


@pytest.mark.parametrize("write", [gsi, sdr, landxml])
def test_formats_with_a_specification(convert, write):
    result = convert(write(POINTS), **UTM)
    assert [(f["point"], f["description"] or "") for f in result.features] == [
        (point[0], point[4]) for point in POINTS
    ]
    assert xyz(result) == pytest.approx(np.array([(e, n, z) for _, n, e, z, _ in POINTS]), abs=1e-6)
    assert result.log.warnings == []
    assert convert(write(POINTS), SOURCE_CRS="EPSG:2232").warned("another unit")
    with pytest.raises(QgsProcessingException, match="names no CRS"):
        convert(write(POINTS))


def test_landxml_states_its_crs(convert):
    text = landxml(POINTS).replace("<CgPoints>", '<CoordinateSystem epsgCode="25832"/><CgPoints>')
    assert convert(text, "points.xml").output.crs().authid() == "EPSG:25832"


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("110001+00000012 21.322+04122100 22.322+09910450 31..00+00006250\n", "Leica GSI"),
        ("JB,NMJOB1,DT01-02-2024,TM10:00:00\nMO,AD0,UN0,SF1.0\nSS,OP1,FP2,AR10.1,ZE90.0", "RW5"),
        ("CO,Nikon RAW data format V2.00\nSS,2,1.5,10.25,12.3015,90.0000,10:00:00,IP", "Nikon"),
    ],
)
def test_raw_observations_are_refused_by_name(convert, text, name):
    with pytest.raises(QgsProcessingException, match=f"raw observations .*{name}.*export the coo"):
        convert(text, **UTM)


def test_the_mgrs_file():
    result = field("mgrs.csv", STRIP="EPSG:32632")
    assert result.xy == pytest.approx(np.array([[691607.5, 5334760.5]] * 2), abs=1e-6)
    assert result.output.fields().names()[:2] == ["id", "ref"] and result.log.warnings == []


def test_references_all_over_the_world(convert):
    chance = np.random.default_rng(1)
    longitude, latitude = chance.uniform(-180, 180, 300), chance.uniform(-89.9, 89.9, 300)
    text = "\n".join(["MGRS", *geoconvert(longitude, latitude).mgrs, "32UAU9160734760"])
    result = convert(text, INVERSE=True)
    east = ((result.xy[:, 0] - longitude + 180) % 360 - 180) * np.cos(np.radians(latitude))
    assert np.hypot(east, result.xy[:, 1] - latitude).max() * 111_700 < 0.72
    assert result["FAILED_COUNT"] == 1 and result.warned("not in its zone")


@pytest.mark.parametrize(
    "code", [25832, 31467, 2065, 5513, 5514, 2046, 22275, 3031, 32661, 32761, 5482]
)
def test_fields_say_what_they_hold_on_any_axes(convert, code):
    """pyproj gives the values in EPSG's own order, and its axes say what each one is."""
    grid = CRS(code)
    west, south, east, north = grid.area_of_use.bounds
    place = west + 0.3 * ((east - west) % 360 or 360), south + 0.4 * (north - south)
    place = (place[0] + 180) % 360 - 180, place[1]
    values = Transformer.from_crs(4326, grid).transform(*place[::-1])
    named = {axis.name.lower(): value for axis, value in zip(grid.axis_info, values)}
    given = {"SOURCE_CRS": "EPSG:4326", "STRIP": f"EPSG:{code}"}
    result = convert("lon,lat\n{!r},{!r}".format(*place), **given)
    (feature,) = result.features
    for name, value in named.items():
        # The datum shift is not the point here.
        assert feature[name] == pytest.approx(value, abs=30)
    assert feature["easting"] == feature["westing" if "westing" in named else "easting"]
    assert feature["northing"] == feature["southing" if "southing" in named else "northing"]
    for names in ([*named], [*named][::-1]):
        text = f"{','.join(names)}\n{feature[names[0]]!r},{feature[names[1]]!r}"
        back = convert(text, INVERSE=True, **given)
        assert back.xy[0] == pytest.approx(place, abs=1e-7) and not back.warned("header")


def test_a_lo_grid_with_a_negative_scale(convert):
    result = convert("lon,lat\n19.5,-33.9", SOURCE_CRS="EPSG:4148", STRIP="ESRI:102488")
    meridian = CRS("ESRI:102488").coordinate_operation.params[1].value
    expected = Proj(proj="tmerc", lon_0=meridian, axis="wsu", ellps="WGS84")(19.5, -33.9)
    (feature,) = result.features
    assert (feature["westing"], feature["southing"]) == pytest.approx(expected, abs=1e-6)
    assert feature["scale"] >= 1


def test_a_second_pair_of_grid_values_is_named(convert):
    text = "Northing,Easting,Grid Northing,Grid Easting\n5412345.6,512345.6,5412300.1,512300.1"
    assert convert(text, **UTM).warned("'Grid Easting' and 'Grid Northing' may be")
    assert not convert(text.replace("Grid", "RMS"), **UTM).log.warnings


def test_references_beside_names(convert):
    result = convert("id,ref\nA,32UPU9160734760\nB,32UPU9160834760")
    assert len(result.features) == 2 and result.log.warnings == []
