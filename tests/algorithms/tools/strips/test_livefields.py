"""Live factor fields. Expected values are NGS NCAT's, and pyproj's geodesics and factors."""

import pytest
from layers import layer, points, run
from pyproj import Geod, Proj
from qgis.core import QgsGeometry, QgsProcessingException

from widestrip.algorithms.framework import compat


@pytest.fixture
def live(qgis_project):
    def live(source, **values):
        qgis_project.addMapLayer(source)
        return run("livefields", source.id(), **values)

    return live


def test_the_published_factors_of_a_state_plane_point(live):
    source = points([(407886.482, 76470.584)], "EPSG:6564", fields="h:double", rows=[(50.0,)])
    live(source, HEIGHT='"h" * 2 -- doubled')
    (point,) = source.getFeatures()
    assert point["scale"] == pytest.approx(0.99999024, abs=5e-9)
    # NCAT's is the product of two factors that are each rounded to eight decimals.
    assert point["comb_fact"] == pytest.approx(0.99997455, abs=1e-8)
    assert point["converg"] == pytest.approx(-(1 + 27 / 60 + 35.22 / 3600), abs=0.005 / 3600)


def test_the_fields_follow_an_edit_and_survive_saving_the_project(live, qgis_project, tmp_path):
    path = str(tmp_path / "lines.gpkg")
    source = run("native:savefeatures", layer(["LineString(10 50, 11 50)"]), OUTPUT=path).output
    grid = "PROJ:+proj=tmerc +lon_0=7.5 +k=0.9999 +ellps=WGS84"
    live(source, STRIP=grid, HEIGHT="0")
    source.startEditing()
    source.changeGeometry(1, QgsGeometry.fromWkt("LineString(12 50, 12 50.2)"))
    assert source.commitChanges()
    assert qgis_project.write(str(tmp_path / "a.qgs"))
    assert qgis_project.read(str(tmp_path / "a.qgs"))

    (reopened,) = qgis_project.mapLayers().values()
    (line,) = reopened.getFeatures()
    length = Geod(ellps="WGS84").line_length([12, 12], [50, 50.2])
    assert line["ground_len"] == pytest.approx(length, abs=1e-6)
    scale = Proj(grid[5:]).get_factors(12, 50.1).meridional_scale
    assert line["scale"] == pytest.approx(scale, abs=1e-9)
    assert reopened.dataProvider().fields().names() == ["fid"]


def test_another_run_replaces_ours_but_not_the_users(live):
    source = points([(5e5, 5e6)], "EPSG:25832", fields="scale:double", rows=[(500.0,)])
    live(source, HEIGHT="100")
    source.updateExpressionField(source.fields().indexOf("converg"), "42")
    live(source)
    assert source.fields().names() == ["scale", "converg", "scale_2", "scale_ppm", "converg_2"]
    assert next(source.getFeatures()).attributes() == pytest.approx([500, 42, 0.9996, -400, 0])


def test_a_missing_height_gives_null_and_feet_a_warning(live):
    source = points([(3.18e6, 1.56e6)] * 2, "EPSG:6428", fields="h:double", rows=[(None,), (9.0,)])
    assert live(source, HEIGHT="h").warned("HEIGHT_UNIT")
    assert [compat.is_null(point["comb_fact"]) for point in source.getFeatures()] == [True, False]


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"STRIP": "EPSG:3857"}, "not conformal"),
        ({"HEIGHT": "1), 'ft'"}, "no valid expression"),
        ({"HEIGHT": '"absent"'}, "cannot be computed.*absent"),
        ({"HEIGHT_FROM_Z": True}, "has no Z"),
        ({"HEIGHT_FROM_Z": True, "HEIGHT": "1"}, "not both"),
    ],
)
def test_a_refusal_leaves_the_earlier_fields(live, values, message):
    source = points([(5e5, 5e6)], "EPSG:25832")
    live(source)
    with pytest.raises(QgsProcessingException, match=message):
        live(source, **values)
    assert source.fields().names() == ["scale", "scale_ppm", "converg"]


def test_longitudes_need_a_grid_and_the_layer_a_project(live):
    with pytest.raises(QgsProcessingException, match="Set STRIP"):
        live(points([(10, 50)]))
    with pytest.raises(QgsProcessingException, match="no layer of the project"):
        run("livefields", points([(5e5, 5e6)], "EPSG:25832"))
