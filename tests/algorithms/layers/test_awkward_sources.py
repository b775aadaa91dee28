"""Sources and formats on which QGIS's own reader or writer loses something.

The places lie on the central meridian or the equator's crossing with it, where UTM is 500000, 0.
"""

import re
import zipfile

import pytest
from files import geojson_text, read_table, read_wkts, write_table
from layers import crs, layer, points, run
from osgeo import gdal, ogr
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsVectorLayer

POINT, LINE = "PointZ (9 0 312)", "LineStringZ (9 0 1, 9 0.001 2)"
# A thousandth of a degree of WGS 84's meridian is 110.57 m at the equator.
MOVED = ["PointZ (500000 0 312)", "LineStringZ (500000 0 1, 500000 111 2)"]
TRIANGLE = "((9 0 1, 9 0.001 2, 9.001 0 3, 9 0 1))"


def project(source, output, **parameters):
    return run("project", source, STRIP="EPSG:32632", OUTPUT=str(output), **parameters)


@pytest.mark.parametrize("suffix", ["gpkg", "fgb", "geojson", "sqlite", "gml", "dxf"])
def test_mixed_types_keep_z(suffix, tmp_path):
    source = tmp_path / "in.geojson"
    source.write_text(geojson_text(POINT, LINE))
    assert read_wkts(project(str(source), tmp_path / f"out.{suffix}")["OUTPUT"]) == MOVED


def test_a_geopackage_of_any_type_keeps_ids_dimensions_and_failures(tmp_path):
    wkts = ["POINT (9 0)", "LINESTRING ZM (9 0 1 5, 9 0.001 2 6)", "LINESTRING Z (9 95 1, 9 0 2)"]
    source = write_table(tmp_path / "in.gpkg", wkts, kind=ogr.wkbUnknown)
    ogr.Open(source, 1).ExecuteSQL('UPDATE "in" SET fid = fid * 10')
    out = project(source, tmp_path / "out.gpkg", FAILED=str(tmp_path / "failed.gpkg"))
    lines = ["LineStringZM (500000 0 1 5, 500000 111 2 6)", "LineStringZ (9 95 1, 9 0 2)"]
    assert read_wkts(out["OUTPUT"]) == ["Point (500000 0)", lines[0], ""]
    assert read_wkts(out["FAILED"]) == lines[1:]
    assert [(i, row["n"]) for i, row, _ in read_table(out["OUTPUT"])] == [(10, 0), (20, 1), (30, 2)]


@pytest.mark.parametrize("alone", [True, False])
@pytest.mark.parametrize("suffix", ["gpkg", "fgb", "geojson"])
def test_a_kml_multigeometry_with_z(suffix, alone, tmp_path):
    point = "<Point><coordinates>9,0,312</coordinates></Point>"
    line = "<LineString><coordinates>9,0,1 9,0.001,2</coordinates></LineString>"
    shapes = [point] * (not alone) + [f"<MultiGeometry>{point}{line}</MultiGeometry>"]
    marks = "".join(f"<Placemark>{shape}</Placemark>" for shape in shapes)
    source = tmp_path / "in.kml"
    source.write_text(
        f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{marks}</Document></kml>'
    )
    out = project(str(source), tmp_path / f"out.{suffix}")
    assert read_wkts(out["OUTPUT"])[-1] == f"GeometryCollectionZ ({','.join(MOVED)})"
    assert not out.log.warnings


def test_sources_that_are_no_plain_file(tmp_path):
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.write(write_table(tmp_path / "in.gpkg", ["POINT Z (9 0 312)"]), "in.gpkg")
    inside = f"/vsizip/{tmp_path}/in.zip/in.gpkg"
    texts = geojson_text(POINT), geojson_text(*[POINT] * 100)
    for source in (str(tmp_path / "in.zip"), inside, f"{inside}|layername=in", *texts):
        out = project(QgsVectorLayer(source), tmp_path / "out.gpkg")
        assert set(read_wkts(out["OUTPUT"])) == {MOVED[0]}


@pytest.mark.parametrize("name", ["project", "addfactors"])
@pytest.mark.parametrize("kinds", [["TIN"], ["TIN", "MULTIPOLYGON"], ["MULTIPOLYGON", "TIN"]])
def test_a_multipatch(kinds, name, tmp_path):
    square = "((9 0 1, 9 0.001 2, 9.001 0.001 2, 9.001 0 3, 9 0 1))"
    wkts = [f"{kind} Z ({TRIANGLE if kind == 'TIN' else square})" for kind in kinds]
    source = write_table(tmp_path / "in.shp", wkts, options=["SHPT=MULTIPATCH"])
    out = run(name, source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / "out.gpkg"))
    heights = [[vertex.z() for vertex in geometry.vertices()] for geometry in out.geometries]
    assert heights == [[1, 2, 3, 1] if kind == "TIN" else [1, 2, 2, 3, 1] for kind in kinds]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("first", [True, False])
def test_a_multipatch_of_triangles_and_rings(first, suffix, tmp_path):
    square = "((9 0 1, 9 0.001 2, 9.001 0.001 2, 9.001 0 3, 9 0 1))"
    both = f"GEOMETRYCOLLECTION Z (TIN Z ({TRIANGLE}), MULTIPOLYGON Z ({square}))"
    wkts = [both, f"MULTIPOLYGON Z ({square})"][:: 1 if first else -1]
    source = write_table(tmp_path / "in.shp", wkts, options=["SHPT=MULTIPATCH"])
    out = project(source, tmp_path / f"out.{suffix}")
    counts = [wkt.count(",") + 1 for wkt in read_wkts(out["OUTPUT"])]
    assert counts == [9, 5][:: 1 if first else -1]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("kind", ["TIN", "POLYHEDRALSURFACE"])
def test_faces_in_a_table_of_multipolygons(kind, suffix, tmp_path):
    wkts = [f"{each} Z ({TRIANGLE})" for each in ("MULTIPOLYGON", kind)]
    source = write_table(tmp_path / "in.gpkg", wkts)
    for given in (source, QgsVectorLayer(f"{source}|subset=n >= 0")):
        first, second = read_wkts(project(given, tmp_path / f"out.{suffix}")["OUTPUT"])
        assert "500111 0 3" in first
        assert second == first


@pytest.mark.parametrize("suffix", ["shp", "fgb", "geojson"])
def test_a_multipatch_of_tins_with_a_failure(suffix, tmp_path):
    wkts = [f"TIN Z ({TRIANGLE})", f"TIN Z ({TRIANGLE.replace('0.001 2', '95 2')})"]
    source = write_table(tmp_path / "in.shp", wkts, options=["SHPT=MULTIPATCH"])
    out = project(source, tmp_path / f"out.{suffix}", FAILED=str(tmp_path / f"failed.{suffix}"))
    assert "500111 0 3" in read_wkts(out["OUTPUT"])[0]
    assert ["9 95 2" in wkt for wkt in read_wkts(out["FAILED"])] == [True]


def test_dxf_gets_the_geometry_and_its_own_fields(tmp_path):
    rows = [["kerb", "a"], ["kerb", "b"]]
    source = layer([POINT, "PointZ (9 95 0)"], fields="layer:string,name:string", rows=rows)
    out = project(source, tmp_path / "out.dxf")
    assert read_wkts(out["OUTPUT"]) == MOVED[:1]
    assert read_table(out["OUTPUT"])[0][1]["Layer"] == "kerb"
    assert out.warned("left out: name, scale, scale_ppm, converg.")
    assert out.warned("rows without geometry")


def test_dxf_keeps_the_heights_of_a_polygon(tmp_path):
    out = project(layer([f"PolygonZ {TRIANGLE}"]), tmp_path / "out.dxf")
    assert read_wkts(out["OUTPUT"]) == [MOVED[1][:-1] + ", 500111 0 3, 500000 0 1)"]
    assert out.warned("closed 3D polylines")


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "sqlite", "fgb"])
def test_fields_that_differ_only_in_case(suffix, tmp_path):
    source = points([(9, 0)], fields="h:double,H:double,h_2:double", rows=[[1, 2, 3]])
    out = project(source, tmp_path / f"out.{suffix}", ADD_FACTORS=False)
    fields = {name.lower(): value for name, value in read_table(out["OUTPUT"])[0][1].items()}
    assert fields == {"h": 1, "h_3": 2, "h_2": 3}
    assert out.warned("'H' is saved as 'H_3'")


@pytest.mark.parametrize(("output", "is_kept"), [("", True), ("a.gpkg", True), ("a.shp", False)])
def test_a_coordinate_epoch_is_kept_or_its_loss_is_told(output, is_kept, tmp_path):
    system = crs("EPSG:9000")
    system.setCoordinateEpoch(2024.5)
    output = str(tmp_path / output) if output else "memory:"
    out = run("addfactors", points([(9, 0)], system), CENTRAL_MERIDIAN=9, OUTPUT=output)
    assert (out.output.crs().coordinateEpoch() == 2024.5) == is_kept
    assert len(out.log.warnings) == len(out.warned("epoch 2024.5")) == (not is_kept)


@pytest.mark.parametrize("suffix", ["sqlite", "kml", "tab"])
@pytest.mark.parametrize("shape", ["Point ({})", "LineString ({}, 9 0.001)"])
def test_a_failed_feature_is_not_put_at_the_origin(shape, suffix, tmp_path):
    source = layer(map(shape.format, ("9 0", "9 95")), fields="n:integer", rows=[[0], [1]])
    out = project(source, tmp_path / f"out.{suffix}")
    if suffix == "kml" and not gdal.GetDriverByName("LIBKML"):
        # GDAL's other reader of KML skips a row without geometry, so the file's text has to tell.
        text = (tmp_path / "out.kml").read_text()
        assert (text.count("<Placemark"), text.count("<coordinates>9,0")) == (2, 1)
        assert text.count("<coordinates>") == len(out.warned("rows without geometry")) == 1
        return
    good, failed = read_wkts(out["OUTPUT"])
    assert re.search(r"\((500000|9) 0", good)
    assert failed in ("", "LineString EMPTY")


def test_a_view_that_repeats_its_ids_is_renumbered(tmp_path):
    path = write_table(tmp_path / "in.gpkg", ["POINT (9 0)"] * 2, "a")
    file = ogr.Open(path, 1)
    for statement in (
        "CREATE VIEW v AS SELECT a.fid AS fid, a.geom AS geom, b.n AS n FROM a, a AS b",
        "INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('v', 'features', 4326)",
        "INSERT INTO gpkg_geometry_columns VALUES ('v', 'geom', 'POINT', 4326, 0, 0)",
    ):
        file.ExecuteSQL(statement)
    del file
    out = project(f"{path}|layername=v", tmp_path / "out.gpkg")
    assert sorted(row["n"] for _, row, _ in read_table(out["OUTPUT"])) == [0, 0, 1, 1]
    assert out.warned("renumbered")


def test_a_field_that_the_format_cannot_hold_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"field photo.*Drop or convert that field"):
        project(points([(9, 0)], fields="photo:binary"), tmp_path / "out.shp")


def test_texts_that_a_shapefile_cuts_off_are_named(tmp_path):
    rows = [["a", "a"], ["a" * 250, "東" * 100]]
    source = points([(9, 0)] * 2, fields="fits:string(0),note:string(0)", rows=rows)
    (warning,) = project(source, tmp_path / "out.shp").log.warnings
    assert "254 bytes" in warning and warning.endswith(": note")


def test_a_shapefile_states_its_encoding(tmp_path):
    """qgis_process asks for the system's."""
    context = QgsProcessingContext()
    context.setDefaultEncoding("System")
    project(points([(9, 0)]), tmp_path / "out.shp", context=context)
    assert (tmp_path / "out.cpg").read_text() == "UTF-8"


def test_failed_rows_without_geometry_go_to_flatgeobuf(tmp_path):
    (tmp_path / "a.csv").write_text("name,lon,lat\na,9.5,48\nb,9.7,99\n")
    try:
        out = run("convertfields", str(tmp_path / "a.csv"), FAILED=str(tmp_path / "failed.fgb"))
    except QgsProcessingException as error:
        assert str(error).startswith("This version of GDAL cannot write 'failed.fgb'")
    else:
        assert [row["name"] for _, row, _ in read_table(out["FAILED"])] == ["b"]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "mif"])
def test_a_format_that_needs_a_field_says_so(suffix, tmp_path):
    with pytest.raises(QgsProcessingException, match="has no field"):
        run("project", points([(9, 0)]), ADD_FACTORS=False, OUTPUT=str(tmp_path / f"a.{suffix}"))
