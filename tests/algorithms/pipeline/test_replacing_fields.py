"""`REPLACE_FACTORS` removes the fields of an earlier run, and none of the user's."""

import pytest
from layers import layer, points, run, save
from pyproj import Proj
from qgis.core import QgsApplication, QgsProperty

LINE = "LineString(600000 5500000,601000 5500000)"
FACTORS = ["scale", "scale_ppm", "converg"]
TOOLS = {
    "project": {"STRIP": "EPSG:25833"},
    "addfactors": {"HEIGHT": 500},
    "reduce": {"HEIGHT": 500},
    "adddistortion": {"AZIMUTH": 30},
    "addzones": {"HEIGHT": 500},
}


def names(result):
    return [name for name in result.output.fields().names() if name != "fid"]


@pytest.mark.parametrize("name", [*TOOLS, "unproject", "convertfields"])
def test_it_is_on_in_dialogs_only(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"widestrip:{name}")
    switch = algorithm.parameterDefinition("REPLACE_FACTORS")
    assert (switch.defaultValue(), switch.defaultValueForGui()) == (False, True)


@pytest.mark.parametrize("name", TOOLS)
def test_a_third_run_leaves_the_fields_of_a_first(name):
    source = layer([LINE], "EPSG:25832", fields="name:string", rows=[["A"]])
    first = run(name, source, **TOOLS[name])
    second = run(name, first.output, **TOOLS[name])
    assert len(names(second)) == 2 * len(names(first)) - 1
    third = run(name, second.output, REPLACE_FACTORS=True, **TOOLS[name])
    assert names(third) == names(first)
    assert third.features[0].attributes() == pytest.approx(first.features[0].attributes())
    assert any(names(second)[-1] in line for line in third.log.infos)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "fgb", "geojson"])
def test_in_files_the_whole_set_goes_and_later_fields_keep_their_values(suffix, tmp_path):
    fields = "a:string,scale:double,scale_ppm:double,converg:double,elev_fact:double,"
    fields += "comb_fact:double,h:double"
    rows = [["A", 1.0, 2.0, 3.0, 4.0, 5.0, 6.0], ["B", 1.0, 2.0, 3.0, 4.0, 5.0, 7.0]]
    source = points([(5e5, 5e6), (1e12, 5e6)], "EPSG:25832", fields=fields, rows=rows)
    paths = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "FAILED")}
    stored = save(source, tmp_path / f"in.{suffix}")
    result = run("addfactors", stored, REPLACE_FACTORS=True, **paths)
    assert names(result) == ["a", "h", *FACTORS]
    found = {f["a"]: f for f in result.features}
    assert (found["A"]["h"], found["A"]["scale"], found["B"]["h"]) == (6, pytest.approx(0.9996), 7)
    assert next(result.layer("FAILED").getFeatures())["comb_fact"] == 5


@pytest.mark.parametrize("own", ["scale", "scale_min scale_max", "converg", "scale note scale_ppm"])
def test_the_users_own_fields_stay(own):
    own = own.split()
    fields, row = ",".join(f"{name}:double" for name in own), [25000.0] * len(own)
    first = run("addfactors", layer([LINE], "EPSG:25832", fields=fields, rows=[row]))
    second = run("addfactors", first.output, REPLACE_FACTORS=True)
    assert names(second) == names(first)
    assert second.features[0].attributes()[: len(own)] == row


def test_each_tool_replaces_only_its_own_fields():
    source = layer([LINE], "EPSG:25832")
    for name in ("adddistortion", "addfactors", "reduce"):
        source = run(name, source).output
    before = source.fields().names()
    for name in ("adddistortion", "addfactors", "reduce"):
        assert sorted(names(run(name, source, REPLACE_FACTORS=True))) == sorted(before)
    assert names(run("unproject", source, REPLACE_FACTORS=True)) == before


def test_a_height_is_read_before_the_columns_move():
    fields = "scale:double,scale_ppm:double,converg:double,h:double"
    source = points([(5e5, 5e6)], "EPSG:25832", fields=fields, rows=[[1.0, 2.0, 3.0, 800.0]])
    (expected,) = run("addfactors", source, HEIGHT=800).features
    for height in (QgsProperty.fromField("h"), QgsProperty.fromExpression("h * scale")):
        (found,) = run("addfactors", source, HEIGHT=height, REPLACE_FACTORS=True).features
        assert found["comb_fact"] == expected["comb_fact"]


@pytest.mark.parametrize("output", ["memory:", "out.gpkg"])
def test_a_list_keeps_its_coordinates_and_gets_new_factors(output, tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("easting,northing,scale,scale_ppm,converg,note\n500000,5400000,1,2,3,A")
    output = output if output == "memory:" else str(tmp_path / output)
    result = run(
        "convertfields", str(path), SOURCE_CRS="EPSG:25832", REPLACE_FACTORS=True, OUTPUT=output
    )
    assert names(result) == ["easting", "northing", "note", "easting_2", "northing_2", *FACTORS]
    assert (result.features[0]["note"], result.features[0]["scale"]) == ("A", pytest.approx(0.9996))


def test_zones_do_not_replace_the_coordinates_of_a_list():
    fields = "easting:double,northing:double,scale:double,scale_ppm:double,converg:double"
    source = points([(9, 50)], fields=fields, rows=[[1.0, 2.0, 3.0, 4.0, 5.0]])
    (found,) = run("addzones", source, REPLACE_FACTORS=True).features
    assert (found["easting"], found["easting_2"]) == (1, pytest.approx(500_000))


@pytest.fixture(scope="module")
def listed(tmp_path_factory):
    path = tmp_path_factory.mktemp("list") / "list.csv"
    path.write_text("1,5400000,700000\n2,5400100,700100\n3,x,y")
    given = {"SOURCE_CRS": "EPSG:25832", "COLUMNS": "PNE", "HEIGHT": 500}
    return run("convertfields", str(path), **given).output


@pytest.mark.parametrize("output", ["memory:", "out.gpkg"])
@pytest.mark.parametrize("adds", [True, False])
def test_our_fields_follow_their_points(listed, adds, output, tmp_path):
    """The expected values come from pyproj."""
    source = listed if output == "memory:" else save(listed, tmp_path / "in.gpkg")
    given = {"ADD_FACTORS": adds, "REPLACE_FACTORS": True, "HEIGHT": 500 if adds else None}
    output = output if output == "memory:" else str(tmp_path / output)
    result = run("project", source, STRIP="EPSG:25833", OUTPUT=output, **given)
    place = Proj(25832)(700000, 5400000, inverse=True)
    found, factors = result.features[0], Proj(25833).get_factors(*place)
    assert (found["easting"], found["northing"]) == pytest.approx(Proj(25833)(*place), abs=1e-6)
    assert found["scale"] == pytest.approx(factors.meridional_scale, abs=1e-9)
    assert found["converg"] == pytest.approx(factors.meridian_convergence, abs=1e-7)
    assert found["comb_fact"] == pytest.approx(found["scale"] * found["elev_fact"], abs=1e-14)
    assert names(result) == listed.fields().names() and result.log.warnings == []
    assert not result.features[2]["easting"]


def test_without_the_switch_they_stay_and_are_named(listed):
    result = run("project", listed, STRIP="EPSG:25833")
    assert result.features[0]["easting"] == pytest.approx(700000)
    (warning,) = result.log.warnings
    assert "easting, northing, scale, scale_ppm, converg, comb_fact " in warning
    assert "REPLACE_FACTORS" in warning
    for name, given in (("project", {"STRIP": "EPSG:25832"}), ("unproject", {})):
        assert run(name, listed, **given).log.warnings == []


def test_what_cannot_be_brought_up_to_date_is_named():
    own = {"fields": "easting:double,northing:double", "rows": [[1.0, 2.0]]}
    source = run("addfactors", points([(5e5, 5e6)], "EPSG:25832", **own)).output
    result = run("project", source, STRIP="EPSG:25833", REPLACE_FACTORS=True)
    assert result.features[0]["easting"] == 1 and result.warned("fields easting, northing are")
    source = run("reduce", layer([LINE], "EPSG:25832")).output
    result = run("project", source, STRIP="EPSG:25833", REPLACE_FACTORS=True)
    assert result.warned("fields grid_len, line_scale, grid_brg, arc_chord are")


def test_a_westing_has_no_value_on_a_grid_that_counts_east(tmp_path):
    (tmp_path / "list.csv").write_text("lon,lat\n14,50")
    source = run("convertfields", str(tmp_path / "list.csv"), STRIP="EPSG:5513").output
    result = run("project", source, STRIP="EPSG:5514", REPLACE_FACTORS=True)
    (found,) = result.features
    assert [found["easting"], found["northing"]] == list(result.xy[0]) and not found["westing"]
