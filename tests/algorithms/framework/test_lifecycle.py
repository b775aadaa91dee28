"""What lasts, and what must not, when a worker thread idles or the plugin unloads."""

import threading
import time

import numpy as np
import pytest
from layers import points, run
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsField,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtWidgets import QMenu

from widestrip.algorithms.framework import compat
from widestrip.algorithms.provider import ALGORITHMS


@pytest.mark.parametrize(("meridian", "file"), [(7.125, None), (7.375, "out.gpkg")])
def test_a_result_keeps_its_crs_when_the_worker_thread_idles(meridian, file, plugin, tmp_path):
    # Qt's idle time of 30 s is shortened, before the plugin loads.
    plugin.unload()
    compat.task_pool().setExpiryTimeout(20)
    plugin.initProcessing()
    context, feedback, results = QgsProcessingContext(), QgsProcessingFeedback(), []
    parameters = {
        "INPUT": points([(10, 50)]),
        "CENTRAL_MERIDIAN": meridian,
        "OUTPUT": str(tmp_path / file) if file else "memory:",
    }
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("widestrip:project")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda _, outputs: results.append(outputs))
    QgsApplication.taskManager().addTask(task)
    while not results:
        QgsApplication.processEvents()
    output = QgsProcessingUtils.mapLayerFromString(results[0]["OUTPUT"], context)
    definition = output.crs().toWkt()
    time.sleep(0.5)

    assert str(meridian) in definition
    assert output.crs().toWkt() == definition
    np.testing.assert_allclose(run("unproject", output).xy, [(10, 50)], rtol=0, atol=1e-11)


def test_a_crs_that_qgis_has_emptied_is_refused():
    made, used, source = threading.Event(), threading.Event(), points([(10, 50)])
    systems = []

    def make_crs():
        systems.append(QgsCoordinateReferenceSystem("PROJ:+proj=tmerc +lon_0=7.625 +ellps=GRS80"))
        made.set()
        used.wait()

    thread = threading.Thread(target=make_crs)
    thread.start()
    made.wait()
    assert systems[0].toWkt()
    used.set()
    thread.join()
    time.sleep(0.5)
    if systems[0].toWkt():
        pytest.skip("this QGIS keeps a CRS whose thread has ended")
    with pytest.raises(QgsProcessingException, match="STRIP: QGIS has lost the definition"):
        run("project", source, STRIP=systems[0])


def test_unloading_leaves_nothing_behind(plugin, qgis_iface, monkeypatch):
    menu = QMenu()

    def traces():
        provider = QgsApplication.processingRegistry().providerById("widestrip")
        functions = [f for f in QgsExpression.Functions() if f.group() == "Wide Strip"]
        return len(provider.algorithms()) if provider else 0, len(functions), len(menu.actions())

    # pytest-qgis's interface has no plugin menu.
    for name, method in (
        ("addPluginToMenu", menu.addAction),
        ("removePluginMenu", menu.removeAction),
    ):
        monkeypatch.setattr(qgis_iface, name, lambda _, a, method=method: method(a), raising=False)
    for name in ("addToolBarIcon", "removeToolBarIcon"):
        monkeypatch.setattr(qgis_iface, name, lambda action: None, raising=False)
    monkeypatch.setattr(plugin, "_iface", qgis_iface)
    try:
        for _ in range(2):
            plugin.initGui()
            algorithms, functions, actions = traces()
            assert (algorithms, actions) == (len(ALGORITHMS), 6)
            assert functions >= 4
            plugin.unload()
            assert traces() == (0, 0, 0)
    finally:
        plugin.initProcessing()


def test_a_virtual_field_survives_unloading_and_comes_back(plugin, qgis_project):
    source = qgis_project.addMapLayer(points([(9, 50)], fields="name:string"))
    source.addExpressionField(
        "strip_scale($geometry, 'EPSG:32632')", QgsField("k", compat.DOUBLE_FIELD)
    )
    plugin.unload()
    try:
        assert compat.is_null(next(source.getFeatures())["k"])
    finally:
        plugin.initProcessing()
    assert next(source.getFeatures())["k"] == pytest.approx(0.9996, abs=1e-12)
