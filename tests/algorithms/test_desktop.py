"""The plugin in QGIS's own dialogs, batch runs and models.

Expected coordinates come from GeographicLib's TransverseMercatorProj, lengths from pyproj's Geod.
"""

from pathlib import Path

import numpy as np
import pytest
from files import read_wkts, table_names, write_table
from layers import crs, layer, points, save
from pyproj import Geod
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QTextEdit
from rasters import Grid, raster
from shapes import WGS84, image

from widestrip.algorithms.desktop.menu import example_model
from widestrip.algorithms.framework import compat
from widestrip.algorithms.provider import ALGORITHMS
from widestrip.core import Strip

IDS = [algorithm.ID for algorithm in ALGORITHMS]


def create(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"widestrip:{name}")


def discard(dialog):
    dialog.deleteLater()
    QgsApplication.sendPostedEvents(dialog, QEvent.Type.DeferredDelete)


@pytest.fixture
def open_dialog(field_boxes, open_plain_dialog):
    return open_plain_dialog


@pytest.fixture
def open_plain_dialog(qgis_project, qgis_iface, monkeypatch):
    """With none but QGIS's own widgets."""
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    qgis_project.addMapLayer(layer(["LineString(10 50, 11 51)"], fields="a:double,b:double"))
    opened = []

    def open_dialog(name):
        opened.append(AlgorithmDialog(create(name), parent=qgis_iface.mainWindow()))
        return opened[-1]

    yield open_dialog
    for dialog in opened:
        discard(dialog)


@pytest.mark.parametrize("name", IDS)
def test_an_algorithm_has_an_icon_and_explains_itself(name):
    algorithm = create(name)
    parameters = algorithm.parameterDefinitions()
    assert Path(algorithm.svgIconPath()).stem == name
    assert not algorithm.icon().pixmap(16).isNull()
    assert [parameter.name() for parameter in parameters if not parameter.help()] == []
    assert sum(not (p.flags() & compat.ADVANCED or p.isDestination()) for p in parameters) <= 9


@pytest.mark.parametrize("name", IDS)
def test_a_dialog_opens_with_optional_values_not_set(name, open_dialog, qgis_project, tmp_path):
    if name == "projectraster":
        qgis_project.addMapLayer(QgsRasterLayer(raster(tmp_path / "a.tif", [[1]], 0, 0, 1)))
    if name in ("sitegrid", "exportpoints"):
        qgis_project.addMapLayer(points([(10, 50)], fields="a:double,b:double"))
    if name == "groundgrid":
        qgis_project.setCrs(crs("EPSG:25832"))
    dialog = open_dialog(name)
    needed = {
        "traverse": {"CRS": "EPSG:25832", "START": "0,0"},
        "sitegrid": {"EAST_FIELD": "a", "NORTH_FIELD": "b"},
    }
    panel = dialog.mainWidget()
    for key, value in needed.get(name, {}).items():
        panel.wrappers[key].setParameterValue(value, panel.processing_context)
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
def test_a_drawing_opens_on_a_projected_crs(own, offered, qgis_project, open_dialog):
    qgis_project.setCrs(crs(own))
    qgis_project.addMapLayer(points([(500_000, 5_500_000)], "EPSG:25832"))
    assert open_dialog("graticule").createProcessingParameters()["CRS"].authid() == offered


def run_dialog(dialog, **values):
    """Fills in a dialog, and runs what it hands over once QGIS's own checks have passed."""
    import processing

    dialog.mainWidget().setParameters(values)
    parameters, context = (
        dialog.createProcessingParameters(),
        dialog.mainWidget().processing_context,
    )
    assert dialog.algorithm().checkParameterValues(parameters, context) == (True, "")
    return processing.run(dialog.algorithm(), parameters, feedback=dialog.createFeedback())


@pytest.mark.parametrize("name", ["traverse", "convertfields"])
def test_a_list_runs_in_a_dialog_with_only_the_widgets_of_qgis(name, open_plain_dialog, tmp_path):
    """By the definition of UTM, both end at 9° E on the equator."""
    values = {"STRIP": "EPSG:32632"}
    (path := tmp_path / "a.txt").write_text("name lon lat\nA 9.0 0.0\n")
    if name == "traverse":
        path.write_text("A,N 90°00' E,120.5\n", "utf-8")
        values = {"CRS": "EPSG:32632", "START": "499879.5,0 [EPSG:32632]"}
    output = str(tmp_path / "out.gpkg")
    run_dialog(open_plain_dialog(name), INPUT=str(path), OUTPUT=output, **values)
    assert read_wkts(output) == ["Point (500000 0)"]


def test_a_dialog_and_a_batch_take_a_table_of_a_geopackage(open_dialog, run_batch, tmp_path):
    path = write_table(tmp_path / "a.gpkg", ["POINT (9 0)"], "old")
    values = {"INPUT": path, "STRIP": "EPSG:32632"}
    run_dialog(open_dialog("project"), OUTPUT=f"{path}|layername=single", **values)
    run_batch("project", [{"OUTPUT": f"{path}|layername=batch", **values}])
    assert table_names(path) == ["batch", "old", "single"]
    assert read_wkts(f"{path}|layername=batch") == read_wkts(f"{path}|layername=single")


@pytest.mark.parametrize("is_chosen", [False, True])
def test_a_dialogs_encoding_counts_only_if_chosen(is_chosen, open_dialog, tmp_path, monkeypatch):
    import processing

    # Only a window that listens makes a run count as a dialog's.
    monkeypatch.setattr("widestrip.algorithms.tools.summary.listeners", [print])
    context, settings = QgsProcessingContext(), QgsSettings()
    context.setDefaultEncoding("windows-1252")
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.csv"))
    output.createOptions = {"fileEncoding": "windows-1252"}
    parameters = {"INPUT": points([(9, 0)], fields="a:string", rows=[["Süd"]]), "OUTPUT": output}
    feedback = open_dialog("project").createFeedback()
    settings.setValue("Processing/encoding", "windows-1252" if is_chosen else "")
    try:
        processing.run("widestrip:project", parameters, feedback=feedback, context=context)
    finally:
        settings.remove("Processing/encoding")
    assert "Süd".encode("cp1252" if is_chosen else "utf-8") in (tmp_path / "a.csv").read_bytes()


@pytest.fixture
def run_batch(qgis_project, qgis_iface, monkeypatch):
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


def test_a_batch_projects_files_with_empty_optional_cells(run_batch, tmp_path):
    # Without a meridian the strip goes through the middle of the data; 0 is not an empty cell.
    cases = [
        ([(10, 50), (14, 52)], {}, 12),
        ([(70, 5), (80, 6)], {"CENTRAL_MERIDIAN": 0, "FAILED": str(tmp_path / "failed.gpkg")}, 0),
        ([(-60, -30), (-50, -20)], {}, -55),
    ]
    rows = [
        {
            "INPUT": save(points(places), tmp_path / f"in{row}.gpkg"),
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
        expected = image(*np.transpose(places), Strip(WGS84, meridian))
        np.testing.assert_allclose(found, expected, rtol=0, atol=1e-6)
        assert "comb_fact" not in features[0].fields().names()
    assert QgsVectorLayer(rows[1]["FAILED"]).featureCount() == 0


def test_a_batch_projects_sheets_onto_one_grid(run_batch, tmp_path):
    rows = [
        {
            "INPUT": raster(tmp_path / f"in{n}.tif", np.ones((50, 50)), 7e5 + 500 * n, 55e5, 10),
            "STRIP": "EPSG:25833",
            "OUTPUT": str(tmp_path / f"out{n}.tif"),
        }
        for n in range(2)
    ]
    assert run_batch("projectraster", rows).count("correctly executed") == 2
    sheets = [Grid(row["OUTPUT"]) for row in rows]
    cells = [xy for each in sheets for xy in zip(each.x[each.shown], each.y[each.shown])]
    assert len({*cells}) == len(cells) == pytest.approx(5000, rel=0.005)
    assert {value % 10 for xy in cells for value in xy} == {5}


def test_a_batch_row_may_leave_out_the_report(run_batch, tmp_path):
    source = save(points([(10, 50), (14, 52)]), tmp_path / "in.gpkg")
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


def test_a_batch_of_data_sets(run_batch, tmp_path):
    source = write_table(tmp_path / "in.gpkg", ["POINT (9 0)"], "p")
    outputs = [str(tmp_path / f"{name}.gpkg") for name in "ab"]
    rows = [{"INPUT": [source], "STRIP": "EPSG:32632", "OUTPUT": each} for each in outputs]
    log = run_batch("projectdataset", [{**row, "LOAD": False} for row in rows])
    assert log.count("correctly executed") == 2, log
    assert [*map(read_wkts, outputs)] == [["Point (500000 0)"]] * 2


def test_a_batch_tells_when_zones_get_different_shifts(run_batch, tmp_path):
    """QGIS's defaults for these two zones of Pulkovo 1942 differ by 1.6 m."""
    rows = [
        {
            "INPUT": write_table(tmp_path / f"{code}.gpkg", [f"POINT ({x} 6101455)"], epsg=code),
            "CENTRAL_MERIDIAN": 20,
            "DATUM": "EPSG:4258",
            "OUTPUT": str(tmp_path / f"out{code}.gpkg"),
        }
        for code, x in ((28404, 4691955), (28405, 5308044))
    ]
    assert "do not fit together" in run_batch("project", rows)


def test_a_model_hands_a_data_set_on(tmp_path):
    import processing

    model, source = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource
    path = write_table(tmp_path / "in.gpkg", ["POINT (9 0)"], "p")
    steps = {
        "there": {"INPUT": [path], "STRIP": "EPSG:32633"},
        "on": {"TARGET_CRS": "EPSG:32632"},
    }
    for name, values in steps.items():
        step = QgsProcessingModelChildAlgorithm("widestrip:projectdataset")
        step.setChildId(name)
        for key, value in values.items():
            step.addParameterSources(key, [source.fromStaticValue(value)])
        if name == "on":
            step.addParameterSources("INPUT", [source.fromChildOutput("there", "OUTPUT")])
            output = QgsProcessingModelOutput("result")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            step.setModelOutputs({"result": output})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    (result,) = (each.name() for each in model.destinationParameterDefinitions())
    processing.run(model, {result: str(tmp_path / "b.gpkg")})
    assert read_wkts(tmp_path / "b.gpkg") == ["Point (500000 0)"]
