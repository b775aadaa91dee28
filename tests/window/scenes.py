"""What a new user does, for `driver.py`."""

from driver import (
    FOLDER,
    choose,
    click,
    expand,
    fill,
    illustrate,
    log_of,
    newest_layer,
    notice,
    number_box,
    open_tool,
    picture,
    press_in_notice,
    press_run,
    project,
    run_tool,
    status_bar,
    window,
)
from panel_scenes import PANEL_SCENES
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsLayoutExporter,
    QgsPointXY,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QDialogButtonBox, QLineEdit, QScrollArea
from qgis.utils import iface

DIALOG = "QgsProcessingAlgorithmDialogBase"


def load_sample(title):
    before = project.count()
    choose("Load sample data", title)
    yield lambda: project.count() > before
    yield lambda: True


def layer(name):
    return project.mapLayersByName(name)[0]


def last_saved():
    entry = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()[-1]
    return QgsCoordinateReferenceSystem(f"USER:{entry.id}")


def shown(result):
    """By field: its alias, and the first feature's value as the attribute table shows it."""
    feature, cells = next(result.getFeatures()), {}
    for index, name in enumerate(result.fields().names()):
        setup = result.editorWidgetSetup(index)
        formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
        text = formatter.representValue(result, index, setup.config(), None, feature[index])
        cells[name] = [result.attributeAlias(index), text]
    return cells


def first_run(notes):
    yield from load_sample("A country")
    choose("Project a layer")
    yield lambda: window(DIALOG)
    dialog = window(DIALOG)
    fill(dialog, TOLERANCE=1)
    yield from illustrate("country", dialog, 700)
    yield from press_run(dialog)
    yield notice
    notes.update(notice=notice(), log=log_of(dialog), before=project.crs().authid())
    yield from picture("first_run", dialog)
    dialog.close()
    result = newest_layer()
    press_in_notice("View")
    yield lambda: project.crs() == result.crs()
    notes["in_view"] = iface.mapCanvas().extent().contains(result.extent())
    notes["after_view"] = notice()
    press_in_notice("Save")
    yield lambda: window("QInputDialog")
    question = window("QInputDialog")
    notes["offered_name"] = question.findChild(QLineEdit).text()
    question.findChild(QLineEdit).setText("Kazakhstan in one strip")
    click(question.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))
    yield lambda: project.crs().authid()
    notes.update(status=status_bar(), saved=result.crs().description(), fields=shown(result))
    notes["after_save"] = notice()
    # Its degrees must not be taken for the extent on the strip.
    project.addMapLayer(layer("country").clone()).setName("on top")
    dialog = yield from run_tool("widestrip:indicatrices")
    circles = [feature.geometry().boundingBox().width() for feature in newest_layer().getFeatures()]
    notes.update(circles=len(circles), widest=max(circles) / result.extent().width())
    notes["labelled"] = newest_layer().labelsEnabled()
    yield from picture("indicatrices")
    dialog.close()
    country = layer("country").id()
    dialog = yield from run_tool("widestrip:fitstrip", INPUT=country, NAME="Fitted", SAVE_CRS=True)
    notes["design"] = log_of(dialog)
    dialog.close()
    dialog = yield from run_tool(
        "widestrip:project", INPUT=country, STRIP=last_saved(), TOLERANCE=1
    )
    notes["fitted"] = shown(newest_layer())
    dialog.close()
    dialog = yield from run_tool("widestrip:unproject", INPUT=newest_layer().id())
    notes["back"] = [newest_layer().crs().authid(), notice()["level"]]
    dialog.close()
    iface.newProject(False)
    notes["in_next_project"] = notice()


def world_map(notes):
    def visible():
        return [each.name().split(" (")[0] + "+" * ("(" in each.name()) for each in canvas.layers()]

    canvas = iface.mapCanvas()
    yield from load_sample("The world")
    given = {"INPUT": layer("coasts").id(), "CENTRAL_MERIDIAN": 15, "RESAMPLING": 1}
    dialog = yield from open_tool("widestrip:projectraster", RESOLUTION=20000, **given)
    yield from illustrate("raster", dialog, 660)
    fill(dialog, DATUM="EPSG:4314")
    notes["shifts"] = dialog.mainWidget().wrappers["OPERATION"].wrappedWidget().count()
    fill(dialog, DATUM=QgsCoordinateReferenceSystem())
    yield from press_run(dialog)
    notes["renderer"] = layer("coasts (strip 15E)").renderer().type()
    dialog.close()
    given = {"INPUT": layer("world_map").id(), "CENTRAL_MERIDIAN": 15, "TOLERANCE": 1000}
    dialog = yield from run_tool("widestrip:project", **given)
    dialog.close()
    for key, button, code in (("viewed", "View", ""), ("undone", "Undo", "EPSG:4326")):
        press_in_notice(button)
        yield lambda code=code: project.crs().authid() == code
        yield lambda: not canvas.isDrawing()
        notes[key] = [visible(), notice()["text"]]
        yield from picture(f"world_{key}")
    press_in_notice("View")
    yield lambda: not project.crs().authid()
    dialog = yield from run_tool("widestrip:graticule", OUTLINE="TEMPORARY_OUTPUT")
    yield from picture("world_graticule", dialog)
    notes["with_outline"] = visible()
    dialog.close()
    choose("New map layout")
    yield iface.openLayoutDesigners
    (designer,) = iface.openLayoutDesigners()
    exporter = QgsLayoutExporter(designer.layout())
    notes["printed"] = exporter.exportToPdf(str(FOLDER / "world.pdf"), exporter.PdfExportSettings())
    designer.close()


def dataset(notes):
    yield from load_sample("Districts")
    given = [each.id() for each in project.mapLayers().values()]
    dialog = yield from open_tool("widestrip:projectdataset", LAYERS=given, MERGE=True)
    fill(dialog, CENTRAL_MERIDIAN=9.5, DATUM="EPSG:4258")
    yield from illustrate("dataset", dialog, 720)
    box = dialog.mainWidget().wrappers["OPERATION"].wrappedWidget()
    notes["shifts"] = [box.itemText(row) for row in range(box.count())]
    box.setCurrentIndex(next(n for n, text in enumerate(notes["shifts"]) if "EPSG:1776" in text))
    yield from press_run(dialog)
    result = layer("districts")
    notes.update(log=log_of(dialog), rows=result.featureCount(), labelled=result.labelsEnabled())
    notes["labels_inside"] = [
        each.geometry().contains(QgsPointXY(each["label_x"], each["label_y"]))
        for each in result.getFeatures()
    ]
    yield from expand(dialog, 760, 500)
    yield from picture("dataset_run", dialog)
    dialog.close()
    project.removeMapLayers(given)
    press_in_notice("View")
    yield lambda: "+lon_0=9.5" in project.crs().toProj()
    yield from picture("dataset_result")


def zones(notes):
    yield from load_sample("Boundary stones")
    dialog = yield from open_tool("widestrip:project", STRIP="EPSG:31467")
    yield from illustrate("zones", dialog, 700)
    fill(dialog, CENTRAL_MERIDIAN=10.5)
    yield from press_run(dialog)
    notes["crs"] = newest_layer().crs().toProj()


def grid_to_ground(notes):
    yield from load_sample("Parcels")
    dialog = yield from open_tool("widestrip:reduce", HEIGHT_FROM_Z=True, GEOID_HEIGHT=-17)
    yield from illustrate("reduce", dialog, 720)
    yield from press_run(dialog)
    notes.update(fields=shown(newest_layer()), notice=notice())


def second_runs(notes):
    yield from load_sample("Parcels")
    parcels = layer("parcels")
    parcels.renderer().symbol().setColor(QColor("#12ab34"))
    parcels.setFieldAlias(1, "Level")
    parcels.setEditorWidgetSetup(0, QgsEditorWidgetSetup("ValueMap", {"map": [{"Mill": "Lot 1"}]}))
    dialog = yield from run_tool("widestrip:project", INPUT=parcels.id(), SAVE_CRS=True)
    notes.update(saved=newest_layer().crs().authid(), notice=notice())
    dialog.close()
    dialog = yield from run_tool("widestrip:addfactors", INPUT=newest_layer().id(), ANGLE_UNIT=1)
    dialog.close()
    dialog = yield from run_tool("widestrip:reduce", INPUT=newest_layer().id(), LENGTH_UNIT=2)
    dialog.close()
    result = newest_layer()
    notes.update(
        name=result.name(), colour=result.renderer().symbol().color().name(), fields=shown(result)
    )
    table = iface.showAttributeTable(result)
    table.resize(1350, 300)
    yield from picture("second_runs", table)


def messages(notes):
    import processing

    yield from load_sample("Parcels")
    parcels = layer("parcels").id()
    dialog = yield from run_tool("widestrip:addfactors", INPUT=parcels, HEIGHT=203000)
    notes.update(notice=notice(), log=log_of(dialog))
    press_in_notice("2 warning")
    yield lambda: window("QMessageBox")
    notes["details"] = window("QMessageBox").text()
    yield from picture("warning", dialog, window("QMessageBox"))
    window("QMessageBox").close()
    dialog.close()
    yield from load_sample("A country")
    dialog = yield from run_tool("widestrip:addfactors", INPUT=layer("country").id())
    notes["without_grid"] = log_of(dialog)
    dialog.close()
    (FOLDER / "a.txt").write_text("1,1694321.125,3141250.480\n")
    dialog = yield from run_tool(
        "widestrip:convertfields", INPUT=f"{FOLDER / 'a.txt'}", COLUMNS="PNE"
    )
    notes["without_crs"] = log_of(dialog)
    dialog.close()
    dialog = yield from run_tool("widestrip:project", INPUT=parcels, TOLERANCE=-1)
    notes["refusal"] = log_of(dialog)
    iface.messageBar().clearWidgets()
    values = {"INPUT": parcels, "TOLERANCE": -1, "OUTPUT": "memory:"}
    try:
        processing.run("widestrip:project", values, feedback=QgsProcessingFeedback())
    except Exception as error:
        notes["script"] = str(error)
    processing.run("widestrip:project", {**values, "TOLERANCE": 0})
    yield lambda: True
    notes["notice_of_script"] = notice()


def advice(notes):
    from widestrip.algorithms.desktop import menu

    usual, menu._ADVICE_MILLISECONDS = menu._ADVICE_MILLISECONDS, 2000
    bar = iface.messageBar()
    yield from load_sample("A country")
    menu._ADVICE_MILLISECONDS = usual
    bar.pushWarning("Later", "A message on top of the advice")
    yield lambda: len(bar.items()) == 1
    notes["left"] = bar.currentItem().title()


def typing(notes):
    numbers = {"COMBINED_FACTOR": 0.99956468, "HEIGHT": 123.45, "EAST_OFFSET": -10.25}
    dialog = yield from open_tool("widestrip:groundgrid", **numbers)
    notes["first"] = [number_box(dialog, name).value() for name in numbers]
    fill(dialog, COMBINED_FACTOR="")
    fill(dialog, COMBINED_FACTOR=1.00043)
    notes["again"] = number_box(dialog, "COMBINED_FACTOR").value()


def batch(notes):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    yield from load_sample("Parcels")
    tool = QgsApplication.processingRegistry().createAlgorithmById("widestrip:project")
    dialog = BatchAlgorithmDialog(tool, iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow(1)
    column = panel.parameter_to_column
    for row, name in enumerate(("parcels", "traverse")):
        panel.wrappers[row][column["INPUT"]].setParameterValue(name, panel.processing_context)
        cell = panel.tblParameters.cellWidget(row + 1, column["OUTPUT"])
        cell.setValue(str(FOLDER / f"{name}.gpkg"))
    yield from press_run(dialog)
    yield lambda: "Batch execution completed" in log_of(dialog)
    yield lambda: True
    notes.update(notice=notice(), log=log_of(dialog))
    yield from picture("batch", dialog)


def model(notes):
    import processing

    from widestrip.algorithms.desktop.menu import example_model

    yield from load_sample("Control")
    control = layer("control")
    control.renderer().symbol().setColor(QColor("#12ab34"))
    dialog = processing.createAlgorithmDialog(example_model(), {})
    dialog.show()
    fill(dialog, INPUT=control.id(), HEIGHT=300)
    yield from press_run(dialog)
    yield lambda: True
    result = newest_layer()
    colour = result.renderer().symbol().color().name()
    notes.update(notice=notice(), fields=shown(result), colour=colour, name=result.name())
    yield from picture("model", dialog)


def site(notes):
    yield from load_sample("Control")
    drawing = layer("drawing")
    notes["drawing_has_crs"] = drawing.crs().isValid()
    columns = {"EAST_FIELD": "site_e", "NORTH_FIELD": "site_n"}
    dialog = yield from open_tool("widestrip:sitegrid", NAME="Plant grid", SAVE_CRS=True, **columns)
    yield from illustrate("sitegrid", dialog, 700)
    yield from press_run(dialog)
    notes.update(notice=notice(), log=log_of(dialog))
    drawing.setCrs(last_saved())
    press_in_notice("View")
    yield lambda: project.crs() == drawing.crs()
    notes["status"] = status_bar()
    yield from picture("site", dialog)


def lists(notes):
    yield from load_sample("A coordinate list")
    dialog = yield from open_tool(
        "widestrip:convertfields", SOURCE_CRS="EPSG:4258", STRIP="EPSG:25832"
    )
    yield from illustrate("list", dialog, 600)
    yield from press_run(dialog)
    notes.update(points=shown(newest_layer()), notice=notice())
    yield from picture("list", dialog)
    dialog.close()
    yield from load_sample("Bearings")
    columns = {"BEARING_FIELD": "bearing", "DISTANCE_FIELD": "distance", "CRS": "EPSG:6428"}
    columns.update(DISTANCE_TYPE=2, HEIGHT=5280, GEOID_HEIGHT=-17.1)
    start = "3140000,1695000 [EPSG:6428]"
    dialog = yield from run_tool(
        "widestrip:traverse",
        INPUT=layer("lot").id(),
        START=start,
        CLOSED=True,
        POLYGON="TEMPORARY_OUTPUT",
        **columns,
    )
    notes["polygon"] = shown(layer("lot (polygon)"))
    notes.update(traverse=log_of(dialog), traverse_notice=notice())
    notes["labelled"] = layer("lot (lines)").labelsEnabled()
    dialog.close()
    project.setCrs(newest_layer().crs())
    iface.mapCanvas().setExtent(layer("lot (lines)").extent().buffered(60))
    iface.mapCanvas().refresh()
    yield lambda: True
    yield from picture("deed")


def to_cad(notes):
    def places(result):
        return [
            [*each.geometry().asPoint()]
            for each in result.getFeatures()
            if first in each.attributes()[:2]
        ]

    def step(tool, **values):
        output = {"OUTPUT": values.pop("OUTPUT")} if "OUTPUT" in values else {}
        dialog = yield from open_tool(f"widestrip:{tool}", **values)
        if output:
            yield from illustrate("export", dialog, 670)
        fill(dialog, **output)
        yield from press_run(dialog)
        notes["levels"].append(notice()["level"])
        notes[tool] = log_of(dialog)
        dialog.close()

    yield from load_sample("A point file")
    grid, first, notes["levels"] = "EPSG:6428", "0012", []
    yield from step("convertfields", COLUMNS="PNEZD", SOURCE_CRS=grid)
    points = newest_layer()
    notes.update(fields=shown(points), crs=points.crs().authid())
    notes["label"] = points.labeling().settings().fieldName
    iface.mapCanvas().setExtent(points.extent().buffered(100))
    yield from picture("point_file")
    base = {"BASE_POINT": f"3141000,1694000 [{grid}]", "COMBINED_FACTOR": 0.99975}
    yield from step("groundgrid", CRS=grid, NAME="Job 12 ground", SAVE_CRS=True, **base)
    for name in ("ground.dxf", "ground.csv"):
        yield from step(
            "exportpoints", INPUT=points.id(), CRS=last_saved(), OUTPUT=f"{FOLDER / name}"
        )
    notes.update(text=(FOLDER / "ground.csv").read_text(), before=places(points))
    given = {"COLUMNS": "PNEZD", "SOURCE_CRS": last_saved(), "STRIP": grid}
    yield from step("convertfields", INPUT=f"{FOLDER / 'ground.csv'}", **given)
    notes["from_text"], first = places(newest_layer()), "POINTS"
    given = {"STRIP": last_saved(), "TARGET_CRS": grid}
    yield from step("unproject", INPUT=f"{FOLDER / 'ground.dxf'}", **given)
    notes["from_drawing"] = places(newest_layer())[:1]
    with (FOLDER / "mixed.dxf").open("w") as drawing:
        entities = (
            "0 POINT 10 3141000 20 1694000 0 LINE 10 3141000 20 1694000 11 3141100 21 1694100"
        )
        drawing.write("\n".join(f"0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF".split()))
    for output in ("TEMPORARY_OUTPUT", f"{FOLDER / 'back.dxf'}"):
        before = {*project.mapLayers()}
        dialog = yield from run_tool(
            "widestrip:unproject", INPUT=f"{FOLDER / 'mixed.dxf'}", OUTPUT=output, **given
        )
        dialog.close()
        new = map(project.mapLayer, {*project.mapLayers()} - before)
        notes.setdefault("mixed", []).append(
            sorted(
                [each.crs().authid(), each.featureCount(), int(each.geometryType())] for each in new
            )
        )


def live_fields(notes):
    yield from load_sample("Parcels")
    heights = {"HEIGHT_FROM_Z": True, "GEOID_HEIGHT": -17}
    dialog = yield from run_tool("widestrip:livefields", INPUT=layer("traverse").id(), **heights)
    yield notice
    notes.update(fields=shown(layer("traverse")), layers=project.count(), notice=notice())
    table = iface.showAttributeTable(layer("traverse"))
    table.resize(700, 200)
    yield from picture("live_fields", dialog, table)


def widths(notes):
    """By tool: how far its parameters reach beyond a dialog of QGIS's first size."""
    for tool in QgsApplication.processingRegistry().providerById("widestrip").algorithms():
        dialog = yield from open_tool(tool.id())
        yield from expand(dialog, 690, 520)
        notes[tool.name()] = (
            dialog.mainWidget().findChild(QScrollArea).horizontalScrollBar().maximum()
        )
        dialog.close()


SCENES = [
    *(first_run, world_map, dataset, zones, grid_to_ground, site, lists, to_cad),
    *(second_runs, messages, advice, typing, batch, model, live_fields, widths),
    *PANEL_SCENES,
]
