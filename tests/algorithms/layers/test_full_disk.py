"""A result replaces nothing unless it is whole, in any format and however little room is left."""

import os
import re
import subprocess
import tempfile
from xml.etree import ElementTree

import numpy as np
import pytest
from files import read_table, snapshot, write_table
from layers import points, run
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsVectorFileWriter
from rasters import raster

ROWS = 1500
PAGE = 4096


@pytest.fixture
def disk(tmp_path):
    (folder := tmp_path / "disk").mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=8m", "tmpfs", folder]
    if subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("mounting is not allowed here; test_nothing_lost.py limits the file size")
    yield folder
    subprocess.run(["umount", "--lazy", folder], check=True)


def leave_free(disk, pages):
    (disk / "filler").unlink(missing_ok=True)
    (disk / "filler").write_bytes(bytes((os.statvfs(disk).f_bavail - pages) * PAGE))


def project(rows, output):
    places = [(10 + row / 1e4, 50 + row**2 % 997 / 1e4) for row in range(rows)]
    source = points(places, fields="name:string", rows=[[f"P{row}"] for row in range(rows)])
    return run("project", source, STRIP="EPSG:32632", ADD_FACTORS=False, OUTPUT=str(output))


def sizes(folder):
    """Of each file. An archive's size varies by some bytes with the time that it states."""
    files = (path for path in folder.rglob("*") if path.is_file())
    # A file geodatabase is whole without its spatial index, which GDAL drops if it does not fit.
    files = (path for path in files if path.suffix != ".spx")
    return {str(path.relative_to(folder)): size_of(path) for path in files}


def size_of(path):
    # Interlis numbers its objects on from the process's last file.
    data = path.read_bytes()
    return len(re.sub(rb"\d+", b"1234", data) if path.suffix in (".ili", ".itf") else data)


@pytest.mark.parametrize("suffix", QgsVectorFileWriter.supportedFormatExtensions())
def test_every_format_that_the_dialog_offers(suffix, disk, tmp_path):
    (roomy := tmp_path / "roomy").mkdir()
    (folder := disk / "out").mkdir()
    try:
        project(ROWS, roomy / f"a.{suffix}")
    except QgsProcessingException as error:
        # These need a schema of their own, and are refused even with room.
        assert suffix in ("000", "dgn"), error
        assert snapshot(roomy) == {}
        return
    whole = sizes(roomy)
    needed = sum(-(-size // PAGE) for size in whole.values())
    project(3, folder / f"a.{suffix}")
    before, outcomes = snapshot(folder), set()
    for pages in sorted(
        {1, 2, 3, needed // 4, needed // 2, *range(needed - 2, needed + 3), 4 * needed + 64}
    ):
        leave_free(disk, max(pages, 0))
        try:
            project(ROWS, folder / f"a.{suffix}")
        except QgsProcessingException as error:
            assert "disk space" in str(error), pages
            assert snapshot(folder) == before, pages
            outcomes.add("refused")
        else:
            assert sizes(folder) == pytest.approx(whole, abs=8), pages
            before = snapshot(folder)
            outcomes.add("whole")
    assert outcomes == {"refused", "whole"}


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_sheet_that_joins_a_workbook(suffix, disk):
    path = write_table(disk / f"a.{suffix}", ["POINT (1 2)"] * ROWS, "old")
    outcomes = set()
    for pages in (4, 8, 12, 16, 20, 24, 32, 500):
        leave_free(disk, pages)
        try:
            project(ROWS, f"{path}|layername=new")
            # GDAL takes a header above nothing but text for a row.
            rows = read_table(f"{path}|layername=new")
            outcomes.add(sum("name" not in row.values() for _, row, _ in rows))
        except QgsProcessingException as error:
            assert "disk space" in str(error)
            outcomes.add("refused")
        assert len(read_table(f"{path}|layername=old")) == ROWS
    assert outcomes == {"refused", ROWS}


def test_a_result_without_rows_is_no_exception(disk):
    path = write_table(disk / "a.geojson", ["POINT (1 2)"])
    leave_free(disk, 1)
    with pytest.raises(QgsProcessingException, match="disk space"):
        run(
            "project",
            points([(9, 0)]).materialize(QgsFeatureRequest(-5)),
            STRIP="EPSG:32632",
            OUTPUT=path,
        )
    assert len(read_table(path)) == 1


def test_a_full_temporary_folder_is_named(disk, tmp_path, monkeypatch):
    (tmp_path / "a.csv").write_text("lon,lat,note\n" + f"10.5,50.25,{'a' * 200}\n" * 60_000)
    leave_free(disk, 2)
    monkeypatch.setattr(tempfile, "tempdir", str(disk))
    with pytest.raises(QgsProcessingException, match=f"temporary folder '{re.escape(str(disk))}'"):
        run("convertfields", str(tmp_path / "a.csv"))


@pytest.mark.parametrize("suffix", ["kml", "gml", "xlsx", "ods"])
def test_a_control_character_does_not_spoil_a_file_of_xml(suffix, tmp_path):
    source = points([(9, 0)] * 2, fields="note:string", rows=[["a\x01b\x1fc"], ["d"]])
    out = run("project", source, OUTPUT=str(tmp_path / f"a.{suffix}"))
    if suffix == "kml":
        # Without LIBKML, GDAL reads no field of a KML file but its name and description.
        texts = ElementTree.parse(out["OUTPUT"]).iterfind(".//{*}SimpleData[@name='note']")
        assert [each.text for each in texts] == ["a b c", "d"]
    else:
        assert [row["note"] for _, row, _ in read_table(out["OUTPUT"])] == ["a b c", "d"]
    assert out.warned("control characters in the field 'note'")


@pytest.mark.parametrize("pages", [2, 40, 75])
def test_a_raster_that_does_not_fit_replaces_nothing(pages, disk, tmp_path):
    """The disk fills up at the start, among the cells, and among the overviews."""
    noise = np.random.default_rng(0).integers(0, 255, (500, 500))
    source = raster(tmp_path / "in.tif", noise, 700_000, 5_500_000, 10, kind="Byte")
    (disk / "a.tif").write_text("old")
    leave_free(disk, pages)
    before = snapshot(disk)
    with pytest.raises(QgsProcessingException, match="free disk space"):
        run("projectraster", source, STRIP="EPSG:25833", OUTPUT=str(disk / "a.tif"))
    assert snapshot(disk) == before
