"""What keeps a newcomer on the way: the order of the tools, no grid unasked, and fitting advice."""

import pytest
from layers import layer, points, run
from qgis.core import QgsApplication, QgsProcessingException, QgsProperty

from widestrip.algorithms.framework import compat
from widestrip.algorithms.framework.i18n import tr, using_labels

AS_GRID = 3
LINE = ["LineString(3141000 1694000, 3142168 1694000)"]


def tools():
    return QgsApplication.processingRegistry().providerById("widestrip").algorithms()


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_toolbox_begins_with_the_main_job(language, speak):
    speak(language)
    listed = sorted(tools(), key=lambda tool: (tool.group(), tool.displayName()))
    assert listed[0].name() == "project"
    groups = [*dict.fromkeys(tool.groupId() for tool in listed)]
    assert groups == ["strips", "surveying", "distortion", "projections"]


def test_a_dialog_shows_what_its_tool_names_and_a_heights_unit_beside_it():
    for tool in tools():
        inputs = [each for each in tool.parameterDefinitions() if not each.isDestination()]
        shown = [each.name() for each in inputs if not each.flags() & compat.ADVANCED]
        assert shown == tool.BASIC.split(), tool.name()
        if "HEIGHT" in shown:
            assert shown[shown.index("HEIGHT") + 1] == "HEIGHT_UNIT", tool.name()
        if tool.MAKES_STRIP:
            assert "DATUM" in shown, tool.name()


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("addfactors", {}),
        ("addfactors", {"OWN_GRID": True}),
        ("reduce", {}),
        ("comparemethods", {}),
        ("convertfields", {}),
    ],
)
def test_a_script_that_gets_a_strip_unasked_is_told(name, given):
    source = layer(["LineString(10 50, 12 50)"], fields="lon:double,lat:double", rows=[(11, 50)])
    out = run(name, source, **given)
    (warning,) = out.warned("No grid is given")
    assert "UTM zone 32" in warning and "CENTRAL_MERIDIAN to 11." in warning
    assert not run(name, source, CENTRAL_MERIDIAN=11, **given).log.warnings


def test_projecting_and_a_strip_that_was_asked_for_get_no_warning():
    assert not run("project", points([(10, 50)])).log.warnings
    assert not run("addfactors", points([(10, 50)]), OWN_GRID=False).log.warnings


@pytest.mark.parametrize(
    ("name", "given", "advice"),
    [
        ("project", "TARGET_CRS", "Use STRIP instead."),
        ("project", "CONVERT_CURVED_GEOMETRIES", "Use TOLERANCE instead."),
        ("project", "central_meridan", "Use CENTRAL_MERIDIAN instead."),
        ("addzones", "COLOUR", "was ignored."),
    ],
)
def test_a_parameter_that_the_tool_lacks_gets_a_warning(name, given, advice):
    (warning,) = run(name, points([(10, 50)]), **{given: "EPSG:25832"}).log.warnings
    assert warning.startswith(f"{given} is no parameter") and warning.endswith(advice)


@pytest.mark.parametrize(
    ("offered", "expected"),
    [
        ("A B C D", "It failed. Set A, B or C. For more, set D."),
        ("A C", "It failed. Set A or C."),
        ("B D", "It failed. Set B. For more, set D."),
        ("D", "It failed. For more, set D."),
    ],
)
def test_advice_names_only_parameters_that_the_tool_has(offered, expected):
    with using_labels({name: name for name in offered.split()}):
        assert tr("It failed. Set $A, $B or $C. For more, set $D.") == expected


@pytest.mark.parametrize(
    ("system", "unit", "length"),
    [("EPSG:6428", "ftUS", 1168), ("EPSG:2222", "ft", 1168), ("EPSG:31467", "m", 1168)],
)
def test_lengths_and_heights_can_follow_the_grids_unit(system, unit, length):
    """The line is 1,168 of its grid's units long."""
    units = {"LENGTH_UNIT": AS_GRID, "HEIGHT_UNIT": AS_GRID}
    out = run("reduce", layer(LINE, system), OWN_GRID=True, HEIGHT=100, **units)
    assert out.features[0]["grid_len"] == pytest.approx(length, abs=1e-6)
    assert any(text.startswith(f"Height: 100 {unit}.") for text in out.log.infos)
    assert not out.warned("HEIGHT_UNIT")


def test_heights_from_a_layer_in_another_unit_than_the_grids_get_a_warning():
    source = layer(["PointZ(-105 39 1600)"])
    out = run("addfactors", source, STRIP="EPSG:6428", HEIGHT_FROM_Z=True, HEIGHT_UNIT=AS_GRID)
    assert out.warned("read in the grid's unit, 'ftUS', but come from a layer in EPSG:4326")


def test_a_lists_z_gives_the_combined_factor(tmp_path):
    """NGS's OPUS gives 0.99953095 for this point."""
    (path := tmp_path / "a.txt").write_text("1,427323.497,913395.438,2608.189,CP\n")
    given = {"COLUMNS": "PNEZD", "SOURCE_CRS": "EPSG:6427", "OWN_GRID": True}
    out = run("convertfields", str(path), HEIGHT_FROM_Z=True, **given)
    assert out.features[0]["comb_fact"] == pytest.approx(0.99953095, abs=1.5e-8)


@pytest.fixture
def convert(tmp_path):
    def converted(text, **given):
        (path := tmp_path / "a.csv").write_text(text, "utf-8")
        return run("convertfields", str(path), **given)

    return converted


@pytest.mark.parametrize(
    ("text", "given", "advice"),
    [
        ("1,3121456,10098765", {"SOURCE_CRS": "EPSG:6578"}, "correct COLUMNS, or exchange"),
        ("1,1694321,3141250", {"SOURCE_CRS": "EPSG:6427"}, "mixed up. If so, correct SOURCE_CRS."),
        ("1,30.3458,97.714", {"STRIP": "EPSG:6578"}, "need a minus sign"),
        ("1,33.87,151.21", {"STRIP": "EPSG:7856"}, "need a minus sign"),
    ],
)
def test_a_list_gets_advice_for_a_list(convert, text, given, advice):
    out = convert(text, COLUMNS="PNE", OWN_GRID=True, **given)
    assert out.warned(advice) and not out.warned("Assign projection") + out.warned("Swap X")


@pytest.mark.parametrize(("header", "is_doubtful"), [("h (m)", True), ("h", True), ("h ft", False)])
def test_z_that_may_be_in_metres_on_a_grid_in_feet(convert, header, is_doubtful):
    out = convert(f"lat,lon,{header}\n30.3,-97.7,200.5", Z_FIELD=header, STRIP="EPSG:6578")
    assert bool(out.warned("may not be in the unit of EPSG:6578")) == is_doubtful


def test_heights_with_a_decimal_comma_pass_from_tool_to_tool(convert, tmp_path):
    text = "Nr;Rechtswert;Hochwert;Höhe;Bezeichnung\n01;458500,000;5484400,000;95,500;Schacht\n"
    out = convert(text + "02;458600,000;5484400,000;1095,250;Mast", SOURCE_CRS="EPSG:25832")
    assert "The points get no Z. For heights from 'Höhe', set Z_FIELD." in out.log.infos
    factors = run("addfactors", out.output, HEIGHT=QgsProperty.fromField("Höhe")).features
    # The earth's mean radius at 49.5° is 6381.5 km.
    expected = [6381.5e3 / (6381.5e3 + height) for height in (95.5, 1095.25)]
    assert [each["elev_fact"] for each in factors] == pytest.approx(expected, abs=1e-8)
    first = convert(text, SOURCE_CRS="EPSG:25832").output
    run("exportpoints", first, OUTPUT=str(path := tmp_path / "out.csv"))
    assert path.read_text().split() == ["01,5484400.000,458500.000,95.500,Schacht"]


@pytest.mark.parametrize(("system", "is_old"), [("EPSG:31467", True), ("EPSG:25832", False)])
def test_a_receivers_geoid_height_on_an_old_datum(system, is_old):
    place = points([(3500000 if is_old else 500000, 5500000)], system)
    assert bool(run("addfactors", place, HEIGHT=100, GEOID_HEIGHT=47).warned("near 0")) == is_old


def test_a_drawing_without_a_crs_is_asked_for_its_grid():
    with pytest.raises(QgsProcessingException, match="grid of its coordinates as STRIP"):
        run("unproject", points([(3141250, 1694321)], ""))
