"""A chosen datum shift, directions and heights. Expected values are PROJ's, through pyproj."""

import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from datasets import pin_labels, project_dataset
from files import write_table
from layers import Log, crs, layer, points, run, save, vertices
from pyproj import CRS, Geod, Proj, Transformer
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)
from rasters import egm96

from widestrip.algorithms.crs.vertical import KNOWS_HEIGHT_DATUMS

NEEDS_HEIGHTS = pytest.mark.skipif(not KNOWS_HEIGHT_DATUMS, reason="QGIS knows no vertical CRS")
ITALY, GERMANY = (1_550_000, 5_000_000), (2_561_000, 5_601_000)
BETA2007 = Path(egm96()).with_name("BETA2007.gsb")


def by_code(code, xy, source, target):
    longitude, latitude = Proj(source)(*xy, inverse=True)
    return Proj(target)(*Transformer.from_pipeline(code).transform(latitude, longitude)[::-1])


def shifted(xy, source, target, operation, **more):
    return run("project", points([xy], source), STRIP=target, OPERATION=operation, **more)


def test_a_code_serves_for_a_datum_that_epsg_equates_with_its_own():
    result = shifted(ITALY, "EPSG:3003", "EPSG:7791", "EPSG:1659")
    expected = by_code("EPSG:1659", ITALY, "EPSG:3003", "EPSG:7791")
    assert result.xy[0] == pytest.approx(expected, abs=1e-6, rel=0)
    assert result.log.warnings == []
    back = run("unproject", result.output, TARGET_CRS="EPSG:3003", OPERATION="1659")
    # PROJ drops the height on each way, which costs a millimetre.
    assert back.xy[0] == pytest.approx(ITALY, abs=2e-3, rel=0)


def test_a_ballpark_warning_names_a_better_shift():
    assert shifted(ITALY, "EPSG:3003", "EPSG:7791", None).warned("set OPERATION to EPSG:1659 ")


def test_the_text_for_one_zone_serves_another_and_the_way_back():
    known = QgsDatumTransform.operations(crs("EPSG:31467"), crs("EPSG:25833"))
    text = next(each.proj for each in known if "ETRS89 (2)" in each.name)
    result = shifted(GERMANY, "EPSG:31466", "EPSG:25832", text)
    expected = by_code("EPSG:1776", GERMANY, "EPSG:31466", "EPSG:25832")
    assert result.xy[0] == pytest.approx(expected, abs=1e-6, rel=0)
    back = shifted(expected, "EPSG:25832", "EPSG:31466", text)
    assert back.xy[0] == pytest.approx(GERMANY, abs=2e-3, rel=0)


@pytest.mark.parametrize("ends", [("EPSG:31467", "EPSG:25833"), ("EPSG:4314", "EPSG:4258")])
def test_a_text_with_a_grid_serves_the_way_back(ends):
    text = next(o.proj for o in QgsDatumTransform.operations(*map(crs, ends)) if "(8)" in o.name)
    expected = by_code("EPSG:15948", GERMANY, "EPSG:31466", "EPSG:25832")
    back = shifted(expected, "EPSG:25832", "EPSG:31466", text)
    assert back.xy[0] == pytest.approx(GERMANY, abs=1e-5, rel=0)


def test_an_ntv2_file_in_any_folder_serves_both_ways(tmp_path):
    path = str(shutil.copy(BETA2007, tmp_path / "my +grid.gsb"))
    expected = by_code("EPSG:15948", GERMANY, "EPSG:31466", "EPSG:25832")
    there = shifted(GERMANY, "EPSG:31466", "EPSG:25832", path)
    assert there.xy[0] == pytest.approx(expected, abs=1e-6, rel=0)
    back = shifted(expected, "EPSG:25832", "EPSG:31466", path)
    assert back.xy[0] == pytest.approx(GERMANY, abs=1e-5, rel=0)


def test_a_list_takes_the_shift_too(tmp_path):
    (tmp_path / "a.csv").write_text("easting,northing\n{},{}\n".format(*ITALY))
    settings = {"SOURCE_CRS": "EPSG:3003", "STRIP": "EPSG:7791", "OPERATION": "EPSG:1659"}
    result = run("convertfields", str(tmp_path / "a.csv"), **settings)
    expected = by_code("EPSG:1659", ITALY, "EPSG:3003", "EPSG:7791")
    assert result.xy[0] == pytest.approx(expected, abs=1e-6, rel=0)


@pytest.mark.parametrize(
    ("target", "operation", "message"),
    [
        ("EPSG:7791", "EPSG:1776", "no shift from Monte Mario to {datum}. These are: .*EPSG:1659"),
        ("EPSG:7791", str(BETA2007), "no shift from Monte Mario"),
        ("EPSG:7791", "EPSG:9734", "needs the grid"),
        ("EPSG:7791", "best", "Give an EPSG code such as"),
        ("EPSG:7791", "+proj=helmert +x=5", "does not work on longitude and latitude"),
        ("EPSG:3004", "EPSG:1659", "the data stay on Monte Mario"),
    ],
)
def test_a_shift_that_does_not_fit_is_refused(target, operation, message):
    # EPSG has renamed RDN2008, so its name is the one that the installed database has.
    datum = re.escape(CRS(target).geodetic_crs.name)
    with pytest.raises(QgsProcessingException, match=message.format(datum=datum)):
        shifted(ITALY, "EPSG:3003", target, operation)


@pytest.mark.parametrize("codes", [(1776, 1776), (1776, 1779)])
def test_layers_of_a_batch_that_get_different_shifts_are_told(codes):
    log = Log()
    for code, xy, zone in zip(codes, (GERMANY, (3_400_000, 5_700_000)), (31466, 31467)):
        result = shifted(xy, f"EPSG:{zone}", "EPSG:25832", f"EPSG:{code}", log=log)
    assert len(result.warned("do not fit together")) == len(set(codes)) - 1


@pytest.mark.parametrize("suffix", ["", "gpkg"])
def test_directions_turn_by_the_change_of_convergence(suffix, tmp_path):
    rows = [[90.0, 90], [359.0, None], [None, 0]]
    source = points([GERMANY] * 3, "EPSG:31466", fields="a:double,b:integer", rows=rows)
    source = save(source, tmp_path / "a.gpkg") if suffix else source
    result = run("project", source, CENTRAL_MERIDIAN=10.5, DIRECTION_FIELDS=["a", "b"])
    grids = Proj("EPSG:31466"), Proj("+proj=tmerc +lon_0=10.5 +ellps=bessel")
    old, new = (
        g.get_factors(*grids[0](*GERMANY, inverse=True)).meridian_convergence for g in grids
    )
    first, second, third = ([value or None for value in (f["a"], f["b"])] for f in result.features)
    assert first == pytest.approx([90 + old - new, 93], abs=1e-6)
    assert second == [pytest.approx(old - new - 1, abs=1e-6), None] and third == [None, 3]
    assert result.warned("'b' holds whole numbers")


def test_a_direction_in_longitude_and_latitude_is_an_azimuth():
    source = points([GERMANY], "EPSG:31466", fields="a:double", rows=[[50.0]])
    result = run("unproject", source, DIRECTION_FIELDS="a", ANGLE_UNIT=1)
    ends = (Proj("EPSG:31466")(*np.add(GERMANY, step), inverse=True) for step in (0, 1))
    azimuth, *_ = Geod(ellps="bessel").inv(*next(ends), *next(ends))
    assert result.features[0]["a"] == pytest.approx(azimuth / 0.9, abs=1e-5)


def test_a_style_whose_fields_are_not_converted_gets_a_warning(qgis_project):
    fields = "rot:double,lab_x:double,lab_y:double"
    source = points([GERMANY], "EPSG:31466", fields=fields, rows=[[0.0, 1.0, 2.0]])
    (context := QgsProcessingContext()).setProject(qgis_project)
    output = QgsProcessingOutputLayerDefinition("memory:", qgis_project)
    parameters = {"INPUT": qgis_project.addMapLayer(pin_labels(source)), "OUTPUT": output}
    tool, log = QgsApplication.processingRegistry().algorithmById("widestrip:project"), Log()
    tool.run({**parameters, "DIRECTION_FIELDS": ["rot"]}, context, log)
    assert ["from the fields lab_x, lab_y," in text for text in log.warnings] == [True]


def test_project_names_the_layers_that_it_leaves(tmp_path):
    for table in ("first", "second"):
        path = write_table(tmp_path / "a.gpkg", ["POINT (9 50)"], table)
    assert run("project", path).warned(
        "also holds second. To convert all, use 'Project a whole data set'"
    )
    assert not run("project", f"{path}|layername=first").log.warnings
    (folder := tmp_path / "shapes").mkdir()
    for name in "ab":
        write_table(folder / f"{name}.shp", ["POINT (9 50)"])
    assert run("project", str(folder)).warned("'shapes' also holds")


def test_a_prj_file_of_ours_is_a_strip(tmp_path):
    path = str(tmp_path / "strip.prj")
    first = run("project", points([(11, 50)]), CENTRAL_MERIDIAN=10.5, SCALE=0.9999, PRJ=path)
    assert run("project", points([(11, 50)]), STRIP=path).xy == pytest.approx(
        first.xy, abs=1e-9, rel=0
    )
    with pytest.raises(QgsProcessingException, match="does not know the CRS"):
        run("project", points([(11, 50)]), STRIP=str(tmp_path / "none.prj"))


def with_z(system="EPSG:4979", place="9 50 148"):
    source = layer([f"PointZ ({place})"], system.partition("+")[0])
    if "+" in system:
        halves = map(crs, (system.partition("+")[0], f"EPSG:{system.partition('+')[2]}"))
        source.setCrs(QgsCoordinateReferenceSystem.createCompoundCrs(*halves)[0])
    return source


def egm96_height():
    shift = Transformer.from_pipeline(f"+proj=vgridshift +grids={egm96()}")
    return shift.transform(9, 50, 148)[2]


@NEEDS_HEIGHTS
@pytest.mark.parametrize("more", [{}, {"CENTRAL_MERIDIAN": 10.5, "TOLERANCE": 1}])
def test_heights_are_converted_and_back(more):
    result = run("project", with_z(), STRIP="EPSG:32632+5773", TRANSFORM_Z=True, **more)
    assert vertices(result.geometries[0])[0, 2] == pytest.approx(egm96_height(), abs=1e-6)
    assert result.output.crs().verticalCrs().authid() == "EPSG:5773"
    back = run("unproject", result.output, TARGET_CRS="EPSG:4979", TRANSFORM_Z=True)
    assert vertices(back.geometries[0])[0, :3] == pytest.approx([9, 50, 148], abs=1e-6)


@NEEDS_HEIGHTS
def test_heights_of_a_list_and_of_a_data_set(tmp_path):
    (tmp_path / "a.csv").write_text("lon,lat,h\n9,50,148\n")
    settings = {"STRIP": "EPSG:32632+5773", "TRANSFORM_Z": True}
    listed = run(
        "convertfields", str(tmp_path / "a.csv"), SOURCE_CRS="EPSG:4979", Z_FIELD="h", **settings
    )
    whole = project_dataset([], tmp_path / "out.gpkg", LAYERS=[with_z()], **settings)
    for output in (listed.output, QgsVectorLayer(whole["TABLES"][0])):
        height = vertices(next(output.getFeatures()).geometry())[0, 2]
        assert height == pytest.approx(egm96_height(), abs=1e-6)
        assert "EGM96" in output.crs().verticalCrs().description()


@NEEDS_HEIGHTS
def test_no_height_datum_is_stated_that_z_is_not_in():
    result = run("project", with_z(), STRIP="EPSG:32632+5773")
    assert vertices(result.geometries[0])[0, 2] == 148
    assert result.output.crs().authid() == "EPSG:32632" and result.warned("set TRANSFORM_Z")
    source = with_z("EPSG:25832+5783", "500000 5500000 100")
    for settings in ({"CENTRAL_MERIDIAN": 10.5}, {"STRIP": "EPSG:25833+5773"}):
        assert run("project", source, **settings).output.crs().verticalCrs().authid() == "EPSG:5783"


@NEEDS_HEIGHTS
def test_a_missing_geoid_file_is_named():
    with pytest.raises(QgsProcessingException, match=r"needs the file .*egm08"):
        run("project", with_z(), STRIP="EPSG:32632+3855", TRANSFORM_Z=True)


def test_heights_need_two_height_datums():
    with pytest.raises(QgsProcessingException, match=r"has no height datum|needs QGIS 3.38"):
        run("project", with_z(), STRIP="EPSG:32632", TRANSFORM_Z=True)
