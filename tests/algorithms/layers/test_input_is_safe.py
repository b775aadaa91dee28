"""However an output is spelt, it does not replace the input."""

import os
import zipfile

import pytest
from files import read_table, reference_system, snapshot, write_table
from layers import run
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

POINT = ["POINT (10 50)"]


def assert_refused(source, output):
    for outputs in ({"OUTPUT": output}, {"FAILED": output}):
        with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
            run("project", source, **outputs)


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("{file}|layername=b", "ogr:dbname='{escaped}' table=\"b\" (geom)"),
        ("{file}|layername=b", "ogr:dbname='{escaped}' table=\"B\" (geom)"),
        ("{file}|layerid=1", "ogr:dbname='{escaped}' table=\"b\" (geom)"),
        ("{file}|layerid=1", "{file}|layername=b"),
        ("{file}", "{file}|layername=a"),
        ("{file}|layername=b|subset=n = 0", "{file}|layername=b"),
        ("{file}|layername=a|subset=SELECT * FROM b", "{file}|layername=b"),
        ("{file}|layername=a", "{file}"),
        ("{file}|layername=b", "{folder}/../o'neill/./a.gpkg|layername=b"),
        ("{file}|layername=b", " {folder}/a|layername=b "),
    ],
)
def test_a_table_of_a_geopackage(source, output, tmp_path):
    folder = tmp_path / "o'neill"
    folder.mkdir()
    for table in "ab":
        file = write_table(folder / "a.gpkg", POINT, table)
    names = {"file": file, "folder": folder, "escaped": file.replace("'", "\\'")}
    before = [read_table(f"{file}|layername={table}") for table in "ab"]
    assert_refused(source.format(**names), output.format(**names))
    assert [read_table(f"{file}|layername={table}") for table in "ab"] == before


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("site.v2.gpkg", "site.v2"),
        ("site.gpkg", "site"),
        ("site.shp", "site.SHP"),
        ("site.gdb", "site.gdb"),
        ("site.gdb", "site.gdb/"),
        ("site.gdb", "site.gdb|layername=site"),
        ("site.tab", "site.tab"),
        ("site.sqlite", "spatialite:dbname='site.sqlite' table=\"site\" (geom)"),
    ],
)
def test_a_file_by_another_name(source, output, tmp_path, monkeypatch):
    if source.endswith("gdb") and not ogr.GetDriverByName("OpenFileGDB").TestCapability(
        ogr.ODrCCreateDataSource
    ):
        pytest.skip("this GDAL writes no file geodatabase")
    path = write_table(tmp_path / source, POINT)
    before = read_table(path)
    monkeypatch.chdir(tmp_path)
    assert_refused(path, output)
    assert read_table(path) == before


def test_a_hard_link(tmp_path):
    os.link(write_table(tmp_path / "a.fgb", POINT), tmp_path / "b.fgb")
    assert_refused(str(tmp_path / "a.fgb"), str(tmp_path / "b.fgb"))


def test_a_drive_that_gives_every_file_the_number_zero(tmp_path, monkeypatch):
    source, other = (write_table(tmp_path / name, POINT) for name in ("a.fgb", "b.fgb"))
    real = os.stat

    def numberless(*arguments, **options):
        mode, _, *rest = real(*arguments, **options)
        return os.stat_result((mode, 0, *rest))

    monkeypatch.setattr(os, "stat", numberless)
    assert_refused(source, source)
    assert run("project", source, OUTPUT=other).xy[0, 0] == 0


def test_gdals_memory_files(tmp_path):
    gdal.VectorTranslate("/vsimem/safe/in.gpkg", write_table(tmp_path / "in.gpkg", POINT))
    source = QgsVectorLayer("/vsimem/safe/in.gpkg")
    before = read_table(source.source())
    assert_refused(source, "/vsimem/safe/in.gpkg")
    assert_refused(source, "/vsimem/safe/../safe/in")
    assert run("project", source, OUTPUT="/vsimem/safe/out.gpkg").xy[0, 0] == 0
    assert read_table(source.source()) == before


def test_a_report_may_replace_neither_the_input_nor_its_archive(tmp_path):
    path = write_table(tmp_path / "in.geojson", POINT)
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.write(path, "in.geojson")
    before = snapshot(tmp_path)
    zipped = QgsVectorLayer(f"/vsizip/{tmp_path}/in.zip/in.geojson")
    for source, report in ((path, path), (zipped, str(tmp_path / "in.zip"))):
        with pytest.raises(QgsProcessingException, match="REPORT would overwrite INPUT"):
            run("comparemethods", source, REPORT=report)
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize("output", ["OGR:{}", "Ogr:dbname='{}' table=\"a\" (geom)"])
def test_a_provider_in_capitals(output, tmp_path):
    path = write_table(tmp_path / "a.gpkg", POINT)
    assert_refused(path, output.format(path))


@pytest.mark.parametrize(("driver", "suffix"), [("GeoJSON", "geojson"), ("GPKG", "gpkg")])
def test_a_source_that_starts_with_its_driver(driver, suffix, tmp_path):
    path = write_table(tmp_path / f"a.{suffix}", POINT)
    source = QgsVectorLayer(f"{driver}:{path}")
    if not source.isValid():
        pytest.skip("this QGIS cannot open that spelling")
    assert_refused(source, path)
    assert run("project", source).xy[0, 0] == 0


def test_the_prj_of_a_csv_is_part_of_the_input(tmp_path):
    (tmp_path / "a.csv").write_text('WKT,n\n"POINT (10 50)",1\n')
    (tmp_path / "a.prj").write_text(reference_system(4326).ExportToWkt())
    assert_refused(str(tmp_path / "a.csv"), str(tmp_path / "a.shp"))
