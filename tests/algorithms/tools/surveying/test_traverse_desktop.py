"""The manual's lot in the dialog of "Points from bearings and distances", and in a model."""

import re

import numpy as np
import pytest
from layers import crs, run
from pyproj import Geod, Proj
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QLineEdit
from source_tree import ROOT

PAGE = (ROOT / "docs" / "traverse.md").read_text(encoding="utf-8")
START = (3_140_000, 1_695_000)
CHOICES = {"DISTANCE_TYPE": 2, "HEIGHT": 5280, "HEIGHT_UNIT": 2, "GEOID_HEIGHT": -17.1}


@pytest.fixture
def lot():
    path = ROOT / "samples" / "lot.csv"
    return {"INPUT": str(path), "BEARING_FIELD": "bearing", "DISTANCE_FIELD": "distance", **CHOICES}


def corners():
    """By hand: one combined factor from PROJ's scale, then the compass rule."""
    grid, earth = Proj("EPSG:6428"), Geod(ellps="GRS80")
    place = grid(START[0] + 250, START[1] + 100, inverse=True)
    radius = earth.b / (1 - earth.es * np.sin(np.radians(place[1])) ** 2)
    height = 5280 * 1200 / 3937 - 17.1
    factor = grid.get_factors(*place).meridional_scale * radius / (radius + height)
    angles = np.array([(12, 15, 30), (78, 2, 10), (10, 48, 45), (79, 30, 50)]) @ (3600, 60, 1)
    bearings = np.radians((0, 180, 180, 360) + angles / 3600 * (1, -1, 1, -1))
    lengths = factor * np.array([310.25, 455.80, 298.40, 463.36])
    walked = np.cumsum(lengths * [np.sin(bearings), np.cos(bearings)], axis=1).T
    return START + walked - np.outer(np.cumsum(lengths) / lengths.sum(), walked[-1])


def test_the_dialog_draws_the_lot_of_the_manual(
    lot, qgis_project, qgis_iface, monkeypatch, field_boxes
):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    qgis_project.setCrs(crs("EPSG:6428"))
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("widestrip:traverse")
    dialog = AlgorithmDialog(algorithm, parent=qgis_iface.mainWindow())
    wrappers = dialog.mainWidget().wrappers
    for name, value in {**lot, "CLOSED": True, "ADJUST": True}.items():
        wrappers[name].setParameterValue(value, dialog.mainWidget().processing_context)
    wrappers["START"].wrappedWidget().findChild(QLineEdit).setText("3140000, 1695000")
    box = wrappers["BEARING_FIELD"].wrappedWidget()
    offered = [box.itemText(row) for row in range(box.count())]
    values = {**dialog.createProcessingParameters(), "OUTPUT": "memory:"}
    dialog.deleteLater()
    QgsApplication.sendPostedEvents(dialog, QEvent.Type.DeferredDelete)

    assert offered[-3:] == ["corner", "bearing", "distance"]
    result = run("traverse", **values)
    assert result.xy == pytest.approx(corners(), abs=2e-4, rel=0)
    assert "{:.3f}, {:.3f}".format(*result.xy[0]) in PAGE
    quoted = re.search("`(Misclosure: .*?)`", PAGE)[1]
    assert any(line.startswith(quoted) for line in result.log.infos)
    assert result.log.warnings == []


def test_a_model_hands_the_lines_on(lot):
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm()
    draw, enclose = map(
        QgsProcessingModelChildAlgorithm, ("widestrip:traverse", "native:polygonize")
    )
    course = {"CRS": "EPSG:6428", "START": "3140000,1695000", "CLOSED": True, "ADJUST": True}
    for name, value in {**lot, **course}.items():
        draw.addParameterSources(name, [source.fromStaticValue(value)])
    enclose.addParameterSources("INPUT", [source.fromChildOutput("draw", "LINES")])
    output = QgsProcessingModelOutput("lot")
    output.setChildOutputName("OUTPUT")
    enclose.setChildId("enclose")
    enclose.setModelOutputs({"lot": output})
    draw.setChildId("draw")
    for child in (draw, enclose):
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()

    import processing

    (polygon,) = processing.run(model, {"enclose:lot": "memory:"})["enclose:lot"].getFeatures()
    x, y = (corners() - START).T
    area = abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2
    assert polygon.geometry().area() == pytest.approx(area, rel=1e-7)
