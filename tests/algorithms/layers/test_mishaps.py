"""Files that are locked, damaged, moved or changed meanwhile. Nothing may be lost in silence."""

import os
import subprocess
import sys
import threading
from contextlib import contextmanager

import pytest
from files import read_table, snapshot, sql, table_names, write_table
from layers import Log, points, run
from osgeo import gdal
from qgis.core import QgsField, QgsProcessingContext, QgsProcessingException, QgsVectorLayer
from sites import MINE, site_grid

from widestrip.algorithms.framework import compat

OLD = ["POINT (1 2)", "POINT (3 4)"]
MANY = [f"POINT (9 {number / 100})" for number in range(3000)]


def project(source, output, **parameters):
    return run("project", source, STRIP="EPSG:32632", OUTPUT=str(output), **parameters)


def two_tables(path):
    write_table(path, OLD, "a")
    return write_table(path, MANY, "b")


@contextmanager
def other_program(path, *statements):
    """It is killed at the end, within its transaction."""
    code = (
        "import sqlite3, sys; file = sqlite3.connect(sys.argv[1], isolation_level=None); "
        "list(map(file.execute, sys.argv[2:])); print(flush=True); input()"
    )
    command = [sys.executable, "-c", code, path, *statements]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as program:
        assert program.stdout.readline()
        try:
            yield program
        finally:
            program.kill()


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_a_locked_destination_keeps_its_tables(suffix, tmp_path, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    path = two_tables(tmp_path / f"project.{suffix}")
    before = snapshot(tmp_path)
    locked = other_program(path, "BEGIN EXCLUSIVE")
    with locked, pytest.raises(QgsProcessingException, match="is locked"):
        project(points([(9, 0)]), path)
    assert snapshot(tmp_path) == before


def test_a_destination_that_a_killed_program_was_writing_keeps_its_tables(tmp_path):
    path = two_tables(tmp_path / "project.gpkg")
    with other_program(path, "PRAGMA cache_size=1", "BEGIN", "DELETE FROM b"):
        pass
    assert project(points([(9, 0)]), path)["OUTPUT"] == f"{path}|layername=project"
    assert table_names(path) == ["a", "b", "project"]
    assert sql(path, "SELECT count(*) FROM b") == [(len(MANY),)]


def test_a_damaged_destination_is_left_for_repair(tmp_path):
    path = two_tables(tmp_path / "project.gpkg")
    os.truncate(path, os.path.getsize(path) - 8192)
    before = snapshot(tmp_path)
    with pytest.raises(QgsProcessingException, match="malformed"):
        project(points([(9, 0)]), path)
    assert snapshot(tmp_path) == before


def adding_a_table(path):
    log = Log()
    log.progressChanged.connect(
        lambda done: done > 0 and not path.exists() and write_table(path, OLD, "theirs")
    )
    return log


def test_a_table_that_another_run_adds_meanwhile_is_kept(tmp_path):
    path = tmp_path / "all.gpkg"
    with pytest.raises(QgsProcessingException, match="'theirs' was added"):
        project(points([(9, 0)] * 3000), path, log=adding_a_table(path))
    assert table_names(path) == ["theirs"]


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "xlsx"])
def test_a_named_table_joins_one_that_is_added_meanwhile(suffix, tmp_path):
    path = tmp_path / f"all.{suffix}"
    project(points([(9, 0)] * 3000), f"{path}|layername=ours", log=adding_a_table(path))
    assert table_names(path) == ["ours", "theirs"]
    assert len(read_table(f"{path}|layername=ours")) == 3000


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_a_short_lock_is_waited_for(lock, suffix, tmp_path):
    path = two_tables(tmp_path / f"project.{suffix}")
    with other_program(path, f"BEGIN {lock}", "DELETE FROM a") as program:
        threading.Timer(1.5, program.kill).start()
        out = project(points([(9, 0)]), f"{path}|layername=c")
    assert (table_names(path), len(out.features)) == (["a", "b", "c"], 1)
    assert len(read_table(f"{path}|layername=a")) == len(OLD)


@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_waiting_for_a_lock_can_be_canceled(lock, tmp_path):
    class Impatient(Log):
        def pushInfo(self, text):
            if text.startswith("Waiting for another program"):
                self.cancel()

    path = two_tables(tmp_path / "project.gpkg")
    before = snapshot(tmp_path)
    with other_program(path, f"BEGIN {lock}"):
        assert project(points([(9, 0)]), f"{path}|layername=c", log=Impatient()).warned("Canceled")
    assert snapshot(tmp_path) == before


def test_a_site_grid_enters_a_geopackage_that_has_tables(tmp_path):
    path, site = two_tables(tmp_path / "project.gpkg"), site_grid()["CRS_WKT"]
    source = points(MINE[:, 2:], "EPSG:28350")
    out = run("project", source, STRIP=site, OUTPUT=f"{path}|layername=c")
    # The fit's residuals are below 0.2 m.
    assert abs(out.xy - MINE[:, :2]).max() < 0.2
    assert abs(run("unproject", out.output, TARGET_CRS="EPSG:28350").xy - MINE[:, 2:]).max() < 1e-6


def test_the_table_behind_a_view_is_an_input(tmp_path):
    path = two_tables(tmp_path / "project.gpkg")
    file = gdal.OpenEx(path, gdal.OF_UPDATE)
    for statement in (
        'CREATE VIEW inner_view AS SELECT * FROM "B"',
        "CREATE VIEW v AS SELECT fid, geom, n FROM inner_view WHERE fid < 3",
        "INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('v', 'features', 4326)",
        "INSERT INTO gpkg_geometry_columns VALUES ('v', 'geom', 'POINT', 4326, 0, 0)",
    ):
        file.ExecuteSQL(statement)
    del file
    with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
        project(f"{path}|layername=v", f"{path}|layername=b")
    assert len(project(f"{path}|layername=v", f"{path}|layername=a").features) == 2


@pytest.mark.parametrize(("suffix", "cut"), [("shp", ".dbf"), ("fgb", ".fgb")])
def test_an_input_that_was_cut_short_stops_the_run(suffix, cut, tmp_path):
    source = write_table(tmp_path / f"in.{suffix}", MANY)
    file = tmp_path / f"in{cut}"
    os.truncate(file, file.stat().st_size * 3 // 4)
    output = write_table(tmp_path / "out.gpkg", OLD)
    with pytest.raises(QgsProcessingException, match="whole"):
        project(source, output)
    assert len(read_table(output)) == len(OLD)


def test_geometries_that_were_cut_off_are_reported(tmp_path):
    source = write_table(tmp_path / "in.shp", MANY)
    os.truncate(source, os.path.getsize(source) // 2)
    log = Log()
    try:
        project(source, tmp_path / "out.gpkg", log=log)
    except QgsProcessingException as error:
        log.warnings.append(str(error))
    assert any("whole" in text for text in log.warnings)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_an_input_that_has_gone_does_not_empty_the_result(suffix, tmp_path):
    folder = tmp_path / "stick"
    folder.mkdir()
    path = folder / f"in.{suffix}"
    if suffix == "csv":
        path.write_text("x,y\n9,1\n")
        address = f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:4326"
        source = QgsVectorLayer(address, "in", "delimitedtext")
    else:
        source = QgsVectorLayer(write_table(path, OLD), "in")
    folder.rename(tmp_path / "elsewhere")
    output = write_table(tmp_path / "out.gpkg", OLD)
    with pytest.raises(QgsProcessingException, match="Only 0 of"):
        project(source, output)
    assert len(read_table(output)) == len(OLD)


@pytest.mark.parametrize("deleted", [[0], [0, 1]])
def test_deleted_records_are_no_damage(deleted, tmp_path):
    source = write_table(tmp_path / "in.shp", OLD, options=["AUTO_REPACK=NO"])
    file = gdal.OpenEx(source, gdal.OF_UPDATE, open_options=["AUTO_REPACK=NO"])
    for number in deleted:
        file.GetLayer(0).DeleteFeature(number)
    del file
    out = project(source, tmp_path / "out.gpkg")
    assert (len(out.features), out.log.warnings) == (2 - len(deleted), [])


def test_the_address_of_a_dbf_is_that_of_the_file_written(tmp_path):
    source = write_table(tmp_path / "site.shp", OLD)
    before = read_table(source)
    out = project(source, tmp_path / "site.dbf")
    assert out.output.crs().authid() == "EPSG:32632"
    assert read_table(source) == before


def test_a_table_is_refused_as_a_shapefile(tmp_path):
    with pytest.raises(QgsProcessingException, match="without geometry"):
        run("comparemethods", points([(9, 1)]), OUTPUT=str(tmp_path / "a.shp"))


def meanwhile(deed):
    """A log that does something once, when the run has begun."""
    log, done = Log(), []
    log.progressChanged.connect(lambda share: share > 0 and not done and done.append(deed()))
    return log


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("through_the_layer", [True, False])
def test_an_input_that_is_saved_during_the_run_stops_it(through_the_layer, suffix, tmp_path):
    path = write_table(tmp_path / f"in.{suffix}", ["POINT (9 0)"] * 20_000)
    source = QgsVectorLayer(path)

    def add_a_field():
        edited = source if through_the_layer else QgsVectorLayer(path)
        edited.startEditing()
        edited.addAttribute(QgsField("more", compat.TEXT_FIELD, len=20))
        edited.commitChanges()

    with pytest.raises(QgsProcessingException, match="was changed while it was being read"):
        project(source, tmp_path / "out.gpkg", log=meanwhile(add_a_field))
    assert not (tmp_path / "out.gpkg").exists()


def test_a_destination_whose_editing_begins_during_the_run_stays(tmp_path, qgis_project):
    path = write_table(tmp_path / "a.shp", OLD)
    loaded, context = qgis_project.addMapLayer(QgsVectorLayer(path)), QgsProcessingContext()
    context.setProject(qgis_project)
    with pytest.raises(QgsProcessingException, match="being edited"):
        run(
            "project", points([(9, 0)] * 3000), context, meanwhile(loaded.startEditing), OUTPUT=path
        )
    assert len(read_table(path)) == len(OLD)
