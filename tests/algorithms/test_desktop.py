"""The plugin in QGIS's own dialogs, batch runs and models.

Expected coordinates come from GeographicLib's TransverseMercatorProj, lengths from pyproj's Geod.
"""

import subprocess
import threading
import time
from pathlib import Path

import numpy as np
import pytest
from layers import crs, layer, points, run
from pyproj import Geod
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
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QMenu, QTextEdit

from widestrip.algorithms.menu import example_model
from widestrip.algorithms.provider import ALGORITHMS
from widestrip.algorithms.shared import compat

IDS = [algorithm.ID for algorithm in ALGORITHMS]


def create(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"widestrip:{name}")


def discard(dialog):
    dialog.deleteLater()
    QgsApplication.sendPostedEvents(dialog, QEvent.Type.DeferredDelete)


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def open_dialog(project, qgis_iface, monkeypatch):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    project.addMapLayer(layer(["LineString(10 50, 11 51)"], fields="a:double,b:double"))
    opened = []

    def open_dialog(name):
        opened.append(AlgorithmDialog(create(name), parent=qgis_iface.mainWindow()))
        return opened[-1]

    yield open_dialog
    for dialog in opened:
        discard(dialog)


@pytest.mark.parametrize("name", IDS)
def test_an_algorithm_is_easy_to_find_and_explains_itself(name):
    algorithm = create(name)
    parameters = algorithm.parameterDefinitions()
    words = {"Gauss-Krüger", "Gauss-Krueger", "UTM", "grid convergence", "reproject"}
    assert words < set(algorithm.tags())
    assert Path(algorithm.svgIconPath()).stem == name
    assert not algorithm.icon().pixmap(16).isNull()
    assert [parameter.name() for parameter in parameters if not parameter.help()] == []
    assert sum(not (p.flags() & compat.ADVANCED or p.isDestination()) for p in parameters) <= 9


@pytest.mark.parametrize("name", IDS)
def test_a_dialog_opens_with_optional_values_not_set(name, open_dialog):
    dialog = open_dialog(name)
    values = dialog.createProcessingParameters()
    empty = [
        parameter.name()
        for parameter in dialog.algorithm().parameterDefinitions()
        if parameter.type() in ("number", "crs") and compat.is_null(parameter.defaultValue())
    ]
    assert empty
    assert {key: values[key] for key in empty if not compat.is_null(values[key])} == {}


def test_a_dialog_keeps_twelve_decimals(open_dialog):
    dialog = open_dialog("project")
    widget = dialog.mainWidget().wrappers["CENTRAL_MERIDIAN"].wrappedWidget()
    box = widget.findChild(QDoubleSpinBox) or widget
    box.lineEdit().setText(f"13{box.locale().decimalPoint()}333333333333")
    box.interpretText()
    assert dialog.createProcessingParameters()["CENTRAL_MERIDIAN"] == 13.333333333333


@pytest.mark.parametrize(("own", "offered"), [("EPSG:4326", "EPSG:25832"), ("EPSG:3035",) * 2])
def test_a_drawing_opens_on_a_projected_crs(own, offered, project, open_dialog):
    project.setCrs(crs(own))
    project.addMapLayer(points([(500_000, 5_500_000)], "EPSG:25832"))
    assert open_dialog("graticule").createProcessingParameters()["CRS"].authid() == offered


def exact(longitude, latitude, meridian):
    command = ["TransverseMercatorProj", "-l", str(meridian), "-k", "1", "-p", "9"]
    output = subprocess.check_output(command, input=f"{latitude} {longitude}", text=True)
    return [float(value) for value in output.split()[:2]]


@pytest.fixture
def run_batch(project, qgis_iface, monkeypatch):
    """Fill the cells that each row names, leave the others empty, press Run, and give the log."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    # pytest-qgis's interface has no layer tree to put results in.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)

    def run_batch(name, rows):
        dialog = BatchAlgorithmDialog(create(name), qgis_iface.mainWindow())
        # A hidden dialog deletes itself when a run ends.
        dialog.show()
        panel = dialog.mainWidget()
        panel.addRow(len(rows) - 1)
        for row, cells in enumerate(rows):
            for key, value in cells.items():
                column = panel.parameter_to_column[key]
                if wrapper := panel.wrappers[row][column]:
                    wrapper.setParameterValue(value, panel.processing_context)
                else:
                    panel.tblParameters.cellWidget(row + 1, column).setValue(value)
        dialog.runAlgorithm()
        # Newer versions run the rows as tasks; older ones end their task in the event loop.
        while dialog.cancelButton().isEnabled() or QgsApplication.taskManager().countActiveTasks():
            QgsApplication.processEvents()
        log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        discard(dialog)
        return log

    return run_batch


def saved(source, path):
    return run("native:savefeatures", source, OUTPUT=str(path))["OUTPUT"]


def test_a_batch_projects_files_with_empty_optional_cells(run_batch, tmp_path):
    # Without a meridian the strip goes through the middle of the data; 0 is not an empty cell.
    cases = [
        ([(10, 50), (14, 52)], {}, 12),
        ([(70, 5), (80, 6)], {"CENTRAL_MERIDIAN": 0, "FAILED": str(tmp_path / "failed.gpkg")}, 0),
        ([(-60, -30), (-50, -20)], {}, -55),
    ]
    rows = [
        {
            "INPUT": saved(points(places), tmp_path / f"in{row}.gpkg"),
            "OUTPUT": str(tmp_path / f"out{row}.gpkg"),
            **cells,
        }
        for row, (places, cells, _) in enumerate(cases)
    ]
    log = run_batch("project", rows)

    assert log.count("correctly executed") == len(cases), log
    for row, (places, _, meridian) in zip(rows, cases):
        features = list(QgsVectorLayer(row["OUTPUT"]).getFeatures())
        found = [tuple(feature.geometry().asPoint()) for feature in features]
        expected = [exact(*place, meridian) for place in places]
        np.testing.assert_allclose(found, expected, rtol=0, atol=1e-6)
        assert "comb_fact" not in features[0].fields().names()
    assert QgsVectorLayer(rows[1]["FAILED"]).featureCount() == 0


def test_a_batch_row_may_leave_out_the_report(run_batch, tmp_path):
    source = saved(points([(10, 50), (14, 52)]), tmp_path / "in.gpkg")
    log = run_batch("fitstrip", [{"INPUT": source}])
    assert "correctly executed" in log
    assert "MAX_PPM" in log
    assert ".html" not in log


@pytest.mark.parametrize("height", [None, 1500])
def test_the_example_model_fits_projects_and_reduces(height, tmp_path):
    import processing

    model, report = example_model(), tmp_path / "report.html"
    assert model.validate() == (True, [])
    assert model.create().provider().id() == "model"
    parameters = {
        "INPUT": layer(["LineString(10 47, 10.1 47.1)"]),
        "HEIGHT": height,
        "fitstrip:Report": str(report),
        "reduce:Reduced": "memory:",
    }
    output = processing.run(model, parameters)["reduce:Reduced"]

    (line,) = output.getFeatures()
    geodesic = Geod(ellps="WGS84").line_length([10, 10.1], [47, 47.1])
    assert line["ell_len"] == pytest.approx(geodesic, abs=1e-6)
    assert line["grid_len"] == pytest.approx(line.geometry().length(), abs=1e-6)
    # 4 km from the meridian the scale grows by 0.2 ppm; the height adds 235 ppm.
    assert line["grid_len"] == pytest.approx(geodesic * (1 + (height or 0) / 6_380_000), rel=1e-6)
    assert ("ground_len" in line.fields().names()) == (height is not None)
    assert "A strip for input" in report.read_text(encoding="utf-8")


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
    task = QgsProcessingAlgRunnerTask(create("project"), parameters, context, feedback)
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
    monkeypatch.setattr(plugin, "_iface", qgis_iface)
    try:
        for _ in range(2):
            plugin.initGui()
            assert traces() == (len(IDS), 4, 2)
            plugin.unload()
            assert traces() == (0, 0, 0)
    finally:
        plugin.initProcessing()


def test_a_virtual_field_survives_unloading_and_comes_back(plugin, project):
    source = project.addMapLayer(points([(9, 50)], fields="name:string"))
    source.addExpressionField(
        "strip_scale($geometry, 'EPSG:32632')", QgsField("k", compat.DOUBLE_FIELD)
    )
    plugin.unload()
    try:
        assert compat.is_null(next(source.getFeatures())["k"])
    finally:
        plugin.initProcessing()
    assert next(source.getFeatures())["k"] == pytest.approx(0.9996, abs=1e-12)
