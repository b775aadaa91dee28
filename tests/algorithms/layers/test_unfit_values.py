"""Values that a format cannot hold."""

import numpy as np
import pytest
from layers import layer, points, run, save
from osgeo import gdal
from qgis.core import QgsGeometry, QgsLineString, QgsVectorLayer

ZEROED = "such a Z is saved as 0"


def heights(path):
    """As GDAL reads them."""
    file = gdal.OpenEx(str(path))
    shapes = [feature.GetGeometryRef().Clone() for feature in file.GetLayer(0)]
    return [point[2] for shape in shapes for point in shape.GetPoints()]


@pytest.mark.parametrize("suffix", ["shp", "geojson", "kml", "gml", "dxf", "gpkg", "fgb", "sqlite"])
def test_a_list_with_an_empty_height_is_saved_whole(suffix, tmp_path):
    source, path = tmp_path / "in.csv", tmp_path / f"out.{suffix}"
    source.write_text("name,lon,lat,z\nA,9,50,100\nB,9,50.1,\nC,9.1,50,-3\n")
    out = run("convertfields", str(source), Z_FIELD="z", STRIP="EPSG:32632", OUTPUT=str(path))
    holds_nan = suffix in ("gpkg", "fgb", "sqlite")
    np.testing.assert_equal(heights(path), [100, np.nan if holds_nan else 0, -3])
    assert out.warned("Line 3")
    assert len(out.warned(ZEROED)) == (not holds_nan)


@pytest.mark.parametrize("size", [3, 500])
@pytest.mark.parametrize("suffix", ["shp", "geojson"])
@pytest.mark.parametrize("from_file", [False, True])
def test_a_line_keeps_the_heights_that_it_has(from_file, suffix, size, tmp_path):
    z = np.arange(1.0, 2 * size + 1).reshape(2, size)
    z[1, 1] = np.nan
    x, y = np.linspace(9, 9.1, size).tolist(), [50.0] * size
    source = layer([QgsGeometry(QgsLineString(x, y, each)) for each in z.tolist()])
    if from_file:
        source = save(source, tmp_path / "in.gpkg")
    out = run("project", source, STRIP="EPSG:32632", OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert heights(tmp_path / f"out.{suffix}") == np.nan_to_num(z).ravel().tolist()
    assert out.warned(ZEROED)


@pytest.mark.parametrize(
    ("field", "value", "is_cut"),
    [
        ("double(4,1)", 123456.789, True),
        ("double(9,3)", 5432109.876, True),
        ("double(10,3)", 5432109.876, False),
        ("double(10,3)", -5432109.876, True),
        ("double(10,3)", None, False),
        ("double", 123456789012.5, False),
        ("double", 1e30, True),
    ],
)
def test_numbers_that_a_shapefile_cuts_off_are_named(field, value, is_cut, tmp_path):
    source = points([(9, 50)] * 2, fields="fits:double", rows=[[1.5], [2.5]])
    source.dataProvider().addAttributes(
        QgsVectorLayer(f"None?field=wide:{field}", "", "memory").fields().toList()
    )
    source.updateFields()
    source.dataProvider().changeAttributeValues({2: {1: value}})
    out = run("project", source, OUTPUT=str(tmp_path / "out.shp"))
    file = gdal.OpenEx(str(tmp_path / "out.shp"))
    assert (file.GetLayer(0).GetFeature(1)["wide"] != value) == is_cut
    assert [warning.rpartition(": ")[2] for warning in out.log.warnings] == ["wide"] * is_cut
