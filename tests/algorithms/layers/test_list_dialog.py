"""Lists in QGIS's dialogs, whose own boxes show no fields for them, or wrong ones."""

import pytest
from layers import DATA, layer, run
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QEvent

ID = "widestrip:convertfields"


def create():
    return QgsApplication.processingRegistry().createAlgorithmById(ID)


@pytest.fixture
def opened(qgis_project, qgis_iface, monkeypatch, field_boxes):
    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    dialogs = []
    yield lambda dialog: dialogs.append(dialog) or dialog
    for dialog in dialogs:
        dialog.deleteLater()
        QgsApplication.sendPostedEvents(dialog, QEvent.Type.DeferredDelete)


@pytest.fixture
def dialog(opened, qgis_iface, qgis_project):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    qgis_project.addMapLayer(layer(["Point(1 2)"], fields="a:double,b:double"))
    return opened(AlgorithmDialog(create(), parent=qgis_iface.mainWindow()))


def fill(wrappers, **values):
    for name, value in values.items():
        wrappers[name].setParameterValue(value, QgsProcessingContext())


def choices(wrapper):
    box = wrapper.wrappedWidget()
    return [box.itemText(index) for index in range(1, box.count())]


@pytest.mark.parametrize(
    ("name", "names", "count"),
    [
        ("instrument.txt", [f"field_{column}" for column in range(1, 6)], 3),
        ("title-and-mixed.xlsx", ["id", "y", "x"], 2),
    ],
)
def test_the_boxes_list_the_columns_of_a_file(dialog, name, names, count):
    wrappers = dialog.mainWidget().wrappers
    assert choices(wrappers["EAST_FIELD"]) == ["a", "b"]
    fill(wrappers, INPUT=str(DATA / "lists" / name))
    assert choices(wrappers["EAST_FIELD"]) == choices(wrappers["Z_FIELD"]) == names
    for field, index in (("EAST_FIELD", 3), ("NORTH_FIELD", 2)):
        wrappers[field].wrappedWidget().setCurrentIndex(index)
    fill(wrappers, SOURCE_CRS="EPSG:25832")
    values = dialog.createProcessingParameters()
    assert (values["EAST_FIELD"], values["Z_FIELD"]) == (names[2], None)
    assert len(run(ID, **{**values, "OUTPUT": "memory:"}).xy) == count


def test_the_boxes_follow_the_header_row(dialog, tmp_path):
    (tmp_path / "a.txt").write_text("1;2\n10,5;51,25\n")
    wrappers = dialog.mainWidget().wrappers
    fill(wrappers, INPUT=str(tmp_path / "a.txt"), HEADER_ROW=1)
    assert choices(wrappers["NORTH_FIELD"]) == ["1", "2"]


def test_a_batch_row_lists_the_columns_of_its_file(opened, qgis_iface):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    panel = opened(BatchAlgorithmDialog(create(), qgis_iface.mainWindow())).mainWidget()
    wrappers = {name: panel.wrappers[0][place] for name, place in panel.parameter_to_column.items()}
    fill(wrappers, INPUT=str(DATA / "lists/utf16.csv"))
    assert choices(wrappers["EAST_FIELD"])[1:] == ["Länge", "Breite"]


def test_the_modeler_opens_the_tool(opened):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    model = QgsProcessingModelAlgorithm()
    child = opened(ModelerParametersDialog(create(), model)).createAlgorithm()
    assert {"EAST_FIELD", "Z_FIELD"} <= set(child.parameterSources())


@pytest.mark.parametrize("name", ["instrument.txt", "title-and-mixed.xlsx", "missing.txt"])
def test_a_list_and_a_grid_need_no_source_crs_yet(dialog, name, monkeypatch):
    """Qt hands an error in a slot to the hook, not to the test."""
    monkeypatch.setattr("sys.excepthook", lambda *error: errors.append(error))
    errors, wrappers = [], dialog.mainWidget().wrappers
    fill(wrappers, INPUT=str(DATA / "lists" / name), STRIP="EPSG:25832")
    fill(wrappers, SOURCE_CRS="EPSG:31467")
    assert not errors and choices(wrappers["OPERATION"])
