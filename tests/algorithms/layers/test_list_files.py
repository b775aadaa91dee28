"""Files as `INPUT` of `convertfields`. Expected coordinates come from pyproj."""

import gc
import json
import shutil
from datetime import date

import numpy as np
import pytest
from coordinate_lists import archive, xlsx, xlsx_parts
from layers import DATA, Log, run
from pyproj import Transformer
from qgis.core import (
    NULL,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsVectorLayer,
)

from widestrip.algorithms.tools.run import Run

CASES = json.loads((DATA / "lists/expected.json").read_text(encoding="utf-8"))
UTM = Transformer.from_crs(4326, 32632, always_xy=True).transform
DITTO = 'id,note,lon,lat\n1,stone,10.5,51.25\n2,",10.5,51.25\n3,pipe,10.5,51.25\n'


@pytest.fixture
def saved(tmp_path):
    def save(content, name="list.csv", options=None):
        """The path, or with `options` a delimited-text layer."""
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        if options is None:
            return str(path)
        return QgsVectorLayer(f"{path.as_uri()}?{options}", "list", "delimitedtext")

    return save


def convert(source, **parameters):
    return run("convertfields", source, **{"STRIP": "EPSG:32632", **parameters})


def check(result, count=1):
    assert result.xy == pytest.approx(np.tile(UTM(10.5, 51.25), (count, 1)), abs=1e-6)
    assert result.log.warnings == []


def values(result, name):
    return [feature[name] for feature in result.features]


def types(result):
    return {field.name(): field.isNumeric() for field in result.output.fields()}


@pytest.mark.parametrize("as_layer", [False, True])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_the_reference_files(case, as_layer, tmp_path):
    path = tmp_path / case["file"]
    shutil.copy(DATA / "lists" / case["file"], path)
    source = str(path)
    if as_layer and path.suffix == ".xlsx":
        source = QgsVectorLayer(source)
    elif as_layer:
        source = QgsVectorLayer(f"{path.as_uri()}?geomType=none", "list", "delimitedtext")
    result = run("convertfields", source, **case["parameters"])
    assert [feature[0] for feature in result.features] in (
        [row["name"] for row in case["rows"]],
        [int(row["name"]) for row in case["rows"] if as_layer and row["name"].isdigit()],
    )
    for place, row in zip(result.xy, case["rows"]):
        to_result = Transformer.from_crs(row["crs"], result["STRIP_WKT"], always_xy=True)
        assert place == pytest.approx(to_result.transform(row["east"], row["north"]), abs=1e-4)
    # That grid counts from 5,000 km north of the equator, so its points lie near the pole.
    is_off = case["parameters"].get("SOURCE_CRS") == "EPSG:31252"
    assert ["far outside the area" in text for text in result.log.warnings] == [True] * is_off


def test_the_log_says_how_the_file_was_read(saved):
    result = convert(saved("Festpunkte\n\nNr;Länge;Breite\n# alt\n1;10,5;51,25\n".encode("cp1252")))
    log = " ".join(result.log.infos)
    expected = ["windows-1252", "Semicolons", "header is in line 3", "'Festpunkte'", "'# alt'"]
    assert [text for text in expected if text not in log] == []


@pytest.mark.parametrize("name", ["a.txt", "a.XYZ", "a.dat", "a.asc", "a.pts", "a.koo", "a.xls"])
def test_text_under_any_name(saved, name):
    check(convert(saved("A 51.25 10.5\n", name), COLUMNS="PNE"))


def test_the_parameters_that_settle_a_file(saved):
    source = saved("10,5 51,25 31,2\n")
    with pytest.raises(QgsProcessingException, match=r"Line 1 of 'list\.csv'.*Set DELIMITER"):
        convert(source, COLUMNS="EN")
    check(convert(source, COLUMNS="EN", DELIMITER=4))
    check(convert(saved("1,2\n10.5,51.25\n"), EAST_FIELD="1", NORTH_FIELD="2", HEADER_ROW=1))
    source = saved("n,lon,lat\nSčvres,10.5,51.25".encode("cp1250"))
    assert values(convert(source, ENCODING="windows-1250"), "n") == ["Sčvres"]
    with pytest.raises(QgsProcessingException, match=r"near line 2\. Set ENCODING"):
        convert(source, ENCODING="UTF-8")


@pytest.mark.parametrize(
    ("content", "east", "north"),
    [
        ("A,10.5°E,51.25°N\n", "10.5°E", "51.25°N"),
        ("id,a,b,2024\nA,10.5,51.25,1\n", "field_2", "field_3"),
        (xlsx([["Title"], ["id", "a", "b"], ["A", 10.5, 51.25]]), "Field2", "Field3"),
        ("id, A ,b\nA,10.5,51.25\n", "a", " B"),
    ],
    ids=["first row", "numeric header", "workbook", "spaces"],
)
def test_names_that_qgis_shows_find_their_columns(saved, content, east, north):
    check(convert(saved(content), EAST_FIELD=east, NORTH_FIELD=north))


def test_a_layer_keeps_its_types_unless_a_spelling_would_change(saved):
    text = "a,b,c,count,h,day,lon,lat,\n0012,1.10,1E3,7,2.5,2024-05-01,10.50,51.250,\n"
    source = saved(text + ",1.2,2,,3,,10.5,51.25,\n", options="geomType=none")
    result = convert(source)
    check(result, 2)
    assert result.output.fields().names()[:9] == [*source.fields().names(), "easting"]
    first, second = (feature.attributes()[:8] for feature in result.features)
    assert first == ["0012", "1.10", "1E3", 7, 2.5, date(2024, 5, 1), 10.5, 51.25]
    assert second[3] == NULL


def test_a_layer_keeps_heights_as_numbers(saved):
    source = saved("lon,lat,Höhe [m]\n10.5,51.25,312.450\n", options="geomType=none")
    assert convert(source).features[0][2] == 312.45


def test_a_missing_cell_is_null_and_an_empty_one_is_not(saved):
    result = convert(saved("lon,lat,note\n10.5,51.25,a\n10.5,51.25,\n10.5,51.25\n"))
    assert values(result, "note") == ["a", "", NULL]


def test_a_path_gives_text_unless_types_are_declared(saved):
    source = saved("id,lon,lat\n7,10.50,51.25\n")
    assert convert(source).features[0].attributes()[:3] == ["7", "10.50", "51.25"]
    saved("Integer,Real,Real", "list.csvt")
    assert convert(source).features[0].attributes()[:3] == [7, 10.5, 51.25]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("9,9\nlon,lat\n10.5,51.25\n", "skipLines=1"),
        ("lon:lat\n10.5:51.25\n", "delimiter=:"),
        ("lon;lat\n10,5;51,25\n", "delimiter=;&decimalPoint=,"),
        ("lon--lat\n10.5--51.25\n", "type=regexp&delimiter=--"),
    ],
)
def test_the_settings_of_a_layer_hold(saved, content, options):
    check(convert(saved(content, options=f"geomType=none&{options}")))


@pytest.mark.parametrize("options", ["xField=lon&yField=lat&zField=h", "wktField=wkt"])
def test_a_layer_keeps_its_crs_and_geometry(saved, options):
    text = "wkt,lon,lat,h\nPoint Z(1 2 100),10.5,51.25,100\n"
    source = saved(text, options=f"{options}&crs=EPSG:4258")
    height = QgsProperty.fromExpression("z($geometry)")
    result = convert(source, STRIP=None, CENTRAL_MERIDIAN=9, HEIGHT=height)
    assert "ETRS89" in result["STRIP_WKT"]
    assert values(result, "elev_fact") == [pytest.approx(1 - 100 / 6.383e6, abs=1e-8)]
    assert result.output.fields().names()[:-7] == source.fields().names()


def test_a_filter_an_edit_and_a_selection_hold(saved, qgis_project):
    source = QgsVectorLayer(saved("id,lon,lat\n1,10.5,51.25\n2,9,50\n3,10,5,51\n"))
    source.setSubsetString("id <> '2'")
    assert [f.hasGeometry() for f in convert(source).features] == [True, False]
    source = qgis_project.addMapLayer(
        QgsVectorLayer(saved("id,lon,lat\n1,9,51.25\n2,9,50\n", "b.csv"))
    )
    source.startEditing()
    source.changeAttributeValue(1, 1, "10.5")
    assert values(convert(source), "lon") == ["10.5", "9"]
    source.select(1)
    check(convert(QgsProcessingFeatureSourceDefinition(source.id(), True)))
    source.rollBack()


def test_a_filtered_layer_that_has_lost_rows_is_refused(saved):
    source = saved(DITTO, options="geomType=none")
    check(convert(source), 3)
    source.setSubsetString("id > 0")
    with pytest.raises(QgsProcessingException, match="of the file's 3 rows"):
        convert(source)


def test_a_failure_names_its_line(saved):
    result = convert(saved('T\nid,lon,lat\n"A\nB",10,51\n\nC,10,5,51\nD,,51\n'), FAILED="memory:")
    assert [feature.hasGeometry() for feature in result.features] == [True, False, False]
    first, second = (feature["reason"] for feature in result.layer("FAILED").getFeatures())
    assert first.startswith("Line 6: 'C,10,5,51' has more cells")
    assert second.startswith("Line 7: lon is empty")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("id,lon,lat,h\n10,51,30\n", "fewer cells"),
        ("lon,lat\n10,51\n10,5\x001\n", "Line 3: lat"),
        ("id,lon,lat\nA,1,10\nB,2,11\nC,2,12\nTotal,5,33\n", "sum of the others"),
        ("id,lon,lat\n", "no rows"),
        ("id,lon,lat\nA,10,51\n# 4,11,52\n", "marked as comments"),
        ("id,lon,lat\nA,10,51\n# B,10.5,51.5\n", "marked as comments"),
    ],
)
def test_doubtful_readings_are_warned_of(saved, text, warning):
    assert convert(saved(text)).warned(warning)


@pytest.mark.parametrize("text", ["A,10,5,51,25\n", "A 10 30 15 51 15 0\n"])
def test_angles_that_fall_into_several_columns(saved, text):
    assert convert(saved(text), COLUMNS="PEN").warned("whole degrees")


@pytest.mark.parametrize("options", [None, "geomType=none&delimiter=;"])
def test_one_column_shows_the_decimal_mark_of_the_other(saved, options):
    source = saved("east;north\n500.000;5.400.000\n", options=options)
    result = convert(source, INVERSE=True)
    assert values(result, "longitude") == [pytest.approx(9)] and result.log.warnings == []


def test_a_workbook_keeps_the_types_of_its_cells(saved):
    header = ["name", "mixed", "count", "h", "day", "ok", "lon", "lat"]
    first = [(12, "0000"), 1.5, 2**40, 1, (45413, "dd.mm.yyyy"), True, 10.5, "51,25"]
    result = convert(
        saved(xlsx([header, first, ["1.10", "x", 1, 2.5, None, False, "10,5", 51.25]]), "a.xlsx")
    )
    check(result, 2)
    expected = ["0012", "1.5", 2**40, 1.0, date(2024, 5, 1), True, "10.5", "51,25"]
    assert result.features[0].attributes()[:8] == expected


@pytest.mark.parametrize("names", [{}, {"EAST_FIELD": "lon", "NORTH_FIELD": "lat"}])
def test_sheets(saved, names):
    sheets = {
        "Empty": [],
        "Notes": [["Surveyed in May"], ["Sums", 1.5, 2.5]] if names else [["Surveyed in May"]],
        "One": [["lon", "lat"], [9, 50]],
        "Two": [["lon", "lat"], ["10.5", "51.25"]],
    }
    path = saved(archive(xlsx_parts(**sheets)), "a.xlsx")
    assert values(convert(path, **names), "lon") == [9]
    check(convert(f"{path}|layername=Two"))
    with pytest.raises(QgsProcessingException, match="Choose one of: Empty, Notes, One, Two"):
        convert(f"{path}|layername=Three")


@pytest.mark.parametrize("suffix", ["ods", "xls"])
def test_other_workbooks(suffix):
    """Written by odfpy and xlwt: a title, and numbers among texts."""
    result = convert(str(DATA / f"lists/mixed.{suffix}"))
    check(result, 2)
    assert values(result, "name") == ["0012", "Süd"] and types(result)["h"]


def test_durations_in_other_workbooks():
    fields = {"EAST_FIELD": "a", "NORTH_FIELD": "b"}
    check(convert(str(DATA / "lists/mixed.ods"), **fields), 2)
    with pytest.raises(QgsProcessingException, match="Save the workbook as XLSX"):
        convert(str(DATA / "lists/mixed.xls"), **fields)


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
def test_a_list_as_output_earns_no_warning(saved, tmp_path, suffix):
    output = str(tmp_path / f"out.{suffix}")
    assert convert(saved(DITTO), OUTPUT=output).log.warnings == []
    back = convert(output, INVERSE=True)
    assert back.xy == pytest.approx(np.tile([10.5, 51.25], (3, 1)), abs=1e-9)


@pytest.mark.parametrize("content", ["", "\n\n", xlsx([])], ids=["none", "lines", "workbook"])
def test_an_empty_file_is_refused(saved, content):
    with pytest.raises(QgsProcessingException, match="is empty"):
        convert(saved(content))


def test_the_file_is_not_overwritten(saved):
    source = saved(DITTO.encode("utf-16"))
    with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
        convert(source, OUTPUT=source)


def test_cancel_while_reading(saved):
    log = Log()
    log.progressChanged.connect(log.cancel)
    assert "OUTPUT" not in convert(saved(DITTO + "4,,10,51\n" * 9000), log=log)
    assert not any("row(s)" in text for text in log.infos)


def test_a_run_lets_go_of_its_file_without_the_garbage_collector(saved):
    def runs():
        return sum(type(thing) is Run for thing in gc.get_objects())

    gc.disable()
    before = runs()
    try:
        convert(saved("lon,lat,h\n10,51,1.250\n10,bad,1.5\n"), HEIGHT=QgsProperty.fromField("h"))
        assert runs() == before
    finally:
        gc.enable()
