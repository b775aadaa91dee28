"""`SAVE_CRS` and `PRJ`, which several tools share."""

import json
import sqlite3
import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest
from layers import crs, layer, points, run, save
from qgis.core import QgsApplication, QgsProcessingException, QgsProject, QgsVectorLayer
from setup.qgis_profile import Profile
from sites import AROUND, MINE, by_prj, control, reproject, site_grid, turned
from source_tree import ROOT

PLACES = np.array([(10.0, 50.0), (10.3, 50.4)])
TOOLS = {
    "sitegrid": site_grid,
    "groundgrid": lambda **more: run("groundgrid", CRS="EPSG:6428", COMBINED_FACTOR=0.9996, **more),
    "fitstrip": lambda **more: run("fitstrip", points(PLACES), PROJECTION=1, **more),
}


@pytest.fixture
def saved():
    """The user's CRSs, in the profile that pytest-qgis makes for this run."""
    assert "pytest-qgis" in QgsApplication.qgisUserDatabaseFilePath()
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    yield registry.userCrsList
    for entry in registry.userCrsList():
        registry.removeUserCrs(entry.id)


@pytest.mark.parametrize("name", [None, 'Grube Süd\'s "Ж"'])
@pytest.mark.parametrize("tool", TOOLS)
def test_a_crs_is_saved_once_under_its_name(tool, name, saved):
    TOOLS[tool](NAME=name)
    assert saved() == []
    first, second = (TOOLS[tool](NAME=name, SAVE_CRS=True) for _ in range(2))
    (entry,) = saved()
    key = "STRIP_WKT" if tool == "fitstrip" else "CRS_WKT"
    assert first[key] == second[key] and second.log.warnings == []
    assert entry.name == name if name else f'["{entry.name}"' in first[key]
    stored = crs(f"USER:{entry.id}")
    assert stored.description() == entry.name
    found, expected = (
        reproject(points(AROUND, system), "EPSG:4326").xy for system in (stored, first[key])
    )
    assert found.tolist() == expected.tolist()


@pytest.mark.parametrize("tool", TOOLS)
def test_an_equal_crs_that_was_saved_does_not_lend_its_name(tool, saved):
    TOOLS[tool](NAME="First", SAVE_CRS=True)
    result = TOOLS[tool](NAME="Second")
    assert result["STRIP_WKT" if tool == "fitstrip" else "CRS_WKT"].split('"')[1] == "Second"


def test_a_mirrored_fit_does_not_replace_a_saved_crs(saved, tmp_path):
    site_grid(NAME="Plant", SAVE_CRS=True)
    before = [entry.wkt for entry in saved()]
    (path := tmp_path / "a.txt").write_text(
        "e;n;x;y\n0;0;500000;5400000\n0;100;500100;5400000\n300;0;500000;5400300\n"
    )
    fields = {
        "EAST_FIELD": "e",
        "NORTH_FIELD": "n",
        "GRID_EAST_FIELD": "x",
        "GRID_NORTH_FIELD": "y",
    }
    out = run("sitegrid", str(path), CRS="EPSG:25832", NAME="Plant", SAVE_CRS=True, **fields)
    assert out.warned("is not saved") and [entry.wkt for entry in saved()] == before


def test_qgis_process_saves_in_a_profile_that_no_desktop_has_opened(tmp_path):
    profile = Profile(tmp_path)
    (profile.plugins / "widestrip").symlink_to(ROOT)
    profile.enable("widestrip")
    ground = {"CRS": "EPSG:6428", "COMBINED_FACTOR": 0.9996, "NAME": "Ranch", "SAVE_CRS": "true"}
    texts = [profile.run("widestrip:groundgrid", **ground)["CRS_WKT"] for _ in range(2)]
    with closing(sqlite3.connect(tmp_path / "profiles/default/qgis.db")) as database:
        rows = database.execute("SELECT description, wkt FROM tbl_srs").fetchall()
    assert rows == [("Ranch", texts[0])]


def test_a_new_fit_replaces_its_namesake_and_says_so(saved):
    site_grid(NAME="Pit", SAVE_CRS=True)
    site_grid(NAME="Plant", SAVE_CRS=True)
    again = site_grid(NAME="Pit", SAVE_CRS=True, FIXED_SCALE=1.0004)
    assert again.warned("had another definition")
    entries = {entry.name: crs(f"USER:{entry.id}") for entry in saved()}
    assert len(saved()) == 2
    line = points([MINE[0, 2:], MINE[0, 2:] + (1000, 0)], "EPSG:28350")
    for name, length in (("Pit", 1000.4), ("Plant", 1000.41468)):
        ends = reproject(line, entries[name]).xy
        assert np.hypot(*(ends[1] - ends[0])) == pytest.approx(length, abs=1e-5)


def test_a_run_that_fails_saves_nothing(saved, tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(QgsProcessingException):
        site_grid(SAVE_CRS=True, PRJ=str(tmp_path / "a.prj"), REPORT=str(tmp_path / "file/r.html"))
    assert saved() == [] and not (tmp_path / "a.prj").exists()


@pytest.mark.parametrize("projection", range(3))
def test_the_prj_of_a_design_is_the_design(projection, tmp_path):
    area = layer(["Polygon((147 -43,147.3 -43.1,148 -42,147.7 -41.9,147 -43))"], "EPSG:7844")
    result = run("fitstrip", area, PROJECTION=projection, PRJ=str(tmp_path / "grid.prj"))
    corners = [(147, -43), (148, -42)]
    expected = reproject(points(corners, "EPSG:7844"), result["STRIP_WKT"]).xy
    np.testing.assert_allclose(by_prj(result["PRJ"], corners, "EPSG:7844"), expected, 0, 1e-6)
    assert "The .prj file holds the same projection." in result.log.infos


@pytest.mark.parametrize(
    ("system", "place"),
    [
        ("EPSG:27572", (700_000, 2_300_000)),
        ("EPSG:31281", (10_000, 5_210_000)),
        ("EPSG:27700", (330_000, 570_000)),
    ],
)
def test_a_prj_that_loses_the_datum_shift_gets_a_warning(system, place, tmp_path):
    """Which datums QGIS knows again by their names in a .prj depends on its version."""
    result = run("groundgrid", CRS=system, COMBINED_FACTOR=0.9999, PRJ=str(tmp_path / "a.prj"))
    meant, found = (
        reproject(points([place], text), "EPSG:4326").xy
        for text in (result["CRS_WKT"], (tmp_path / "a.prj").read_text(encoding="utf-8"))
    )
    # EPSG states an accuracy of about 2 m for these shifts.
    assert bool(result.warned("datum shift")) == (np.abs(found - meant).max() > 2 / 111_000)


def send(case, result, grid, system, stored):
    """Write what a colleague would get: layers and a project in the user's CRS `stored`."""
    text = result.get("CRS_WKT") or result["STRIP_WKT"]
    (case / "site.wkt").write_text(text, encoding="utf-8")
    source = points(grid, system)
    local = reproject(source, stored)
    save(source, case / "map.gpkg")
    save(local.output, case / "site.gpkg")
    for name in ("site.shp", "drawing.shp"):
        save(points(local.xy, None), case / name)
    (case / "made.prj").replace(case / "site.prj")
    project, drawing = QgsProject(), QgsVectorLayer(str(case / "drawing.shp"), "drawing")
    drawing.setCrs(stored)
    project.setCrs(stored)
    project.addMapLayer(drawing)
    assert project.write(str(case / "site.qgz"))
    return reproject(source, text).xy


def test_another_qgis_draws_and_reprojects_without_the_plugin(saved, tmp_path):
    south, north = MINE[0, 2:] + AROUND, np.add(AROUND, (2_814_946, 1_359_674))
    feet = control(north, turned(AROUND, -130), "EPSG:6428")
    ground = {"CRS": "EPSG:6428", "BASE_POINT": "2814946,1359674", "HEIGHT": 2600}
    area = points(south, "EPSG:28350")
    cases = [
        (south, "EPSG:28350", site_grid),
        (north, "EPSG:6428", lambda **more: site_grid(feet, **more)),
        (north, "EPSG:6428", lambda **more: run("groundgrid", **ground, **more)),
        (north, "EPSG:6428", lambda **more: run("groundgrid", TRUE_NORTH=True, **ground, **more)),
        *(
            (south, "EPSG:28350", lambda n=n, **more: run("fitstrip", area, PROJECTION=n, **more))
            for n in range(3)
        ),
    ]
    expected = {}
    for number, (grid, system, tool) in enumerate(cases):
        case = tmp_path / f"case-{number}"
        result = tool(NAME=case.name, SAVE_CRS=True, PRJ=str(case / "made.prj"))
        (stored,) = (crs(f"USER:{entry.id}") for entry in saved() if entry.name == case.name)
        expected[case] = grid, send(case, result, grid, system, stored)

    subprocess.run([sys.executable, ROOT / "tests" / "bare_qgis.py", tmp_path], check=True)
    for case, (grid, local) in expected.items():
        found = json.loads((case / "found.json").read_text())
        assert found["drawn"] == [True] * 3, case.name
        np.testing.assert_allclose(found["back"], [grid] * 3, 0, 5e-4, err_msg=case.name)
        for way, xy in found["there"].items():
            tolerance = 5e-4 if way == ".prj" else 1e-6
            np.testing.assert_allclose(xy, local, 0, tolerance, err_msg=f"{case.name} {way}")


def test_project_hands_on_its_strip(saved, tmp_path):
    values = {"CENTRAL_MERIDIAN": 10.25, "SCALE": 1.0002, "PRJ": str(tmp_path / "strip.prj")}
    result = run("project", points(PLACES), SAVE_CRS=True, **values)
    (entry,) = saved()
    assert "10.25" in entry.name
    for system in (f"USER:{entry.id}", "WKT:" + (tmp_path / "strip.prj").read_text()):
        found = reproject(points(PLACES), crs(system)).xy
        np.testing.assert_allclose(found, result.xy, rtol=0, atol=1e-6)
