"""What Windows does to files and to text, imitated. Python's codecs say what an encoding holds."""

import os
import re
import time
from pathlib import Path

import pytest
from files import read_table, read_wkts, snapshot, write_table
from layers import points, run
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from widestrip.algorithms.layers import staging

# EPSG:32632 of 9° E on the equator, by the definition of UTM.
NEW = ["Point (500000 0)"]


def project(output, **parameters):
    return run("project", points([(9, 0)]), STRIP="EPSG:32632", OUTPUT=output, **parameters)


@pytest.fixture
def hold(monkeypatch):
    """Refuses to rename what `is_held`, for so many seconds from the first try."""

    def hold(is_held, seconds):
        since = {}

        def refusing(real):
            def rename(old, new):
                if (
                    is_held(Path(old))
                    and time.monotonic() < since.setdefault(str(old), time.monotonic()) + seconds
                ):
                    raise PermissionError(13, "Access is denied")
                return real(old, new)

            return rename

        for name in ("rename", "replace"):
            monkeypatch.setattr(os, name, refusing(getattr(os, name)))
        monkeypatch.setattr(staging, "_HOLD_SECONDS", 0.6, raising=False)

    return hold


@pytest.mark.parametrize("exists", [False, True])
@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.gpkg|layername=b"])
def test_files_that_are_held_for_a_moment(name, exists, hold, tmp_path):
    if exists:
        write_table(tmp_path / name.partition("|")[0], ["POINT (1 2)"])
    hold(lambda _: True, 0.15)
    assert read_wkts(project(str(tmp_path / name))["OUTPUT"]) == NEW
    assert not [path for path in snapshot(tmp_path) if "widestrip" in path]


@pytest.mark.parametrize("has_room", [True, False])
def test_a_result_that_cannot_take_its_place_is_kept(has_room, hold, tmp_path, monkeypatch):
    path = write_table(tmp_path / "a.shp", ["POINT (1 2)"])
    hold(lambda path: path.name == "new", 60)
    if not has_room:
        monkeypatch.setattr("tempfile.tempdir", path)
    with pytest.raises(QgsProcessingException, match="another program") as refusal:
        project(path)
    kept = Path(re.search("result is kept in '(.*)'", str(refusal.value))[1])
    assert read_wkts(path) == ["Point (1 2)"]
    # Nor does the next run in that folder take it for litter.
    with pytest.raises(QgsProcessingException):
        project(str(tmp_path / "b.shp"))
    assert read_wkts(kept / "a.shp") == NEW


def test_a_loaded_layer_that_blocks_its_file_is_named_first(hold, tmp_path, qgis_project):
    path = write_table(tmp_path / "a.shp", ["POINT (1 2)"])
    qgis_project.addMapLayer(QgsVectorLayer(path, "Old stones"))
    hold(lambda path: path.name == "a.shp", 60)
    with pytest.raises(QgsProcessingException, match=r"^The layer 'Old stones' has") as refusal:
        project(path)
    assert "disk space" not in str(refusal.value)


@pytest.fixture
def western():
    context = QgsProcessingContext()
    context.setDefaultEncoding("windows-1252")
    return context


def towns():
    return points([(9, 0)] * 2, fields="town:string", rows=[["Łódź"], ["Süd 5°"]])


def text_of(folder):
    return b"".join(data for data in snapshot(folder).values() if data)


@pytest.mark.parametrize("suffix", ["csv", "shp", "tab", "fgb", "geojson"])
def test_text_is_utf8_whatever_the_system_has(suffix, western, tmp_path):
    out = run("project", towns(), western, OUTPUT=str(tmp_path / f"a.{suffix}"))
    assert "Łódź".encode() in text_of(tmp_path) and "Süd 5°".encode() in text_of(tmp_path)
    assert [feature["town"] for feature in out.features] == ["Łódź", "Süd 5°"]


def test_our_own_degree_sign_comes_back(western, tmp_path):
    (tmp_path / "a.csv").write_text("e,n\n500000,0\n")
    settings = {
        "STRIP": "EPSG:32632",
        "INVERSE": True,
        "DMS": True,
        "OUTPUT": str(tmp_path / "b.csv"),
    }
    out = run("convertfields", str(tmp_path / "a.csv"), western, **settings)
    assert read_table(out["OUTPUT"])[0][1]["longitude"].startswith("9°00'")


@pytest.mark.parametrize("suffix", ["csv", "shp", "tab"])
@pytest.mark.parametrize(("encoding", "is_lost"), [("windows-1250", False), ("windows-1252", True)])
def test_a_chosen_encoding_is_used_and_its_losses_are_named(
    encoding, is_lost, suffix, western, tmp_path
):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / f"a.{suffix}"))
    output.createOptions = {"fileEncoding": encoding}
    out = run("project", towns(), western, OUTPUT=output)
    assert "Süd 5°".encode(encoding) in text_of(tmp_path)
    # GDAL, which converts the text for MapInfo, drops what QGIS would replace.
    assert "Łódź".encode(encoding, "ignore" if suffix == "tab" else "replace") in text_of(tmp_path)
    assert len(out.warned(f"{encoding} lacks some letters in the field 'town'")) == is_lost


@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
def test_appended_text_is_in_the_files_own_encoding(suffix, western, tmp_path):
    first = run("project", towns(), ADD_FACTORS=False, OUTPUT=str(tmp_path / f"a.{suffix}")).output
    remapping = QgsRemappingSinkDefinition()
    remapping.setDestinationFields(first.fields())
    remapping.setDestinationCrs(first.crs())
    remapping.setDestinationWkbType(first.wkbType())
    remapping.addMappedField("town", QgsProperty.fromField("town"))
    output = QgsProcessingOutputLayerDefinition(first.source())
    output.setRemappingDefinition(remapping)
    run("project", towns(), western, OUTPUT=output)
    assert (
        sorted(row["town"] for _, row, _ in read_table(first.source()))
        == ["Süd 5°"] * 2 + ["Łódź"] * 2
    )


@pytest.mark.parametrize("suffix", ["tab", "mif"])
def test_mapinfo_gets_plain_names(suffix, tmp_path):
    source = points([(9, 0)], fields="Höhe:integer,Straße:integer", rows=[[1, 2]])
    out = run("project", source, ADD_FACTORS=False, OUTPUT=str(tmp_path / f"a.{suffix}"))
    assert read_table(out["OUTPUT"])[0][1] == {"Hohe": 1, "Strasse": 2}
    assert out.warned("'Höhe' is saved as 'Hohe'")


def in_encoding(path, encoding):
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.createOptions = {"fileEncoding": encoding}
    return run("project", towns(), OUTPUT=output)


@pytest.mark.parametrize("suffix", ["shp", "tab"])
def test_a_file_states_the_encoding_that_was_chosen(suffix, tmp_path):
    out = in_encoding(tmp_path / f"a.{suffix}", "windows-1250")
    assert [feature["town"] for feature in out.features] == ["Łódź", "Süd 5°"]


def test_an_encoding_that_would_destroy_all_text_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="cannot be written in UTF-16"):
        in_encoding(tmp_path / "a.shp", "UTF-16")
