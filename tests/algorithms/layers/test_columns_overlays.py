"""What QGIS lays over a file is honoured, in columns or by leaving them."""

import pytest
from columns import NEEDS_COLUMNS, in_columns, write
from files import read_table, write_table
from layers import points, run
from osgeo import ogr
from qgis.core import (
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from widestrip.algorithms.framework import compat

pytestmark = NEEDS_COLUMNS


@pytest.mark.parametrize(
    ("overlay", "expected"),
    [
        ("selection", [[1]]),
        ("limit", [[0], [1]]),
        ("expression", [[2]]),
        ("filter", [[0], [2]]),
        ("edit", [[0], [7], [2]]),
        ("virtual field", [[0, 0], [1, 2], [2, 4]]),
        ("join", [[0, 5], [1, 6], [2, 7]]),
    ],
)
def test_what_qgis_lays_over_a_file_is_honoured(overlay, expected, tmp_path, qgis_project):
    path = write_table(tmp_path / "in.gpkg", ["POINT (10 50)"] * 3)
    layer = qgis_project.addMapLayer(QgsVectorLayer(path))
    source = QgsProcessingFeatureSourceDefinition(layer.id(), overlay == "selection")
    layer.selectByIds([2])
    if overlay == "limit":
        source.featureLimit = 2
    elif overlay == "expression":
        source.filterExpression = "n = 2"
    elif overlay == "filter":
        layer.setSubsetString("n != 1")
    elif overlay == "edit":
        layer.startEditing()
        layer.changeAttributeValue(2, 1, 7)
    elif overlay == "virtual field":
        layer.addExpressionField("2 * n", QgsField("twice", compat.INTEGER_FIELD))
    elif overlay == "join":
        other = points([(0, 0)] * 3, fields="n:integer,m:integer", rows=[[0, 5], [1, 6], [2, 7]])
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(qgis_project.addMapLayer(other))
        join.setJoinFieldName("n")
        join.setTargetFieldName("n")
        layer.addJoin(join)
    context = QgsProcessingContext()
    context.setProject(qgis_project)
    out = run("project", source, context, ADD_FACTORS=False, OUTPUT=str(tmp_path / "out.gpkg"))
    assert not in_columns(out)
    assert [list(row.values()) for _, row, _ in read_table(out["OUTPUT"])] == expected


def test_an_overridden_encoding_is_honoured(tmp_path):
    path = write(tmp_path / "in.shp", ["POINT (10 50)"], {"a": (ogr.OFTString, 0, ["ü", "ü"])})
    layer = QgsVectorLayer(path)
    layer.setProviderEncoding("ISO-8859-1")
    out = run("project", layer)
    assert not in_columns(out)
    assert out.features[0]["a"] == "ü".encode().decode("latin-1")


def test_saved_edits_and_an_assigned_crs_are_seen(tmp_path):
    layer = QgsVectorLayer(write_table(tmp_path / "in.gpkg", ["POINT (10 50)"]))
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromWkt("Point (500000 0)"))
    assert layer.commitChanges()
    layer.setCrs(points([(0, 0)], "EPSG:32632").crs())
    out = run("unproject", layer)
    assert in_columns(out)
    assert out.xy.tolist() == [[9, 0]]
