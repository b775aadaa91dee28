"""A user of the panel, for `driver.py`."""

import qgis.utils
from driver import FOLDER, choose, click, picture, project
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsRectangle,
    QgsSnappingConfig,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget
from qgis.utils import iface

STRIP = "PROJ:+proj=tmerc +lon_0=15 +datum=WGS84"
NO_KEY = Qt.KeyboardModifier.NoModifier


def docks():
    return iface.mainWindow().findChildren(QDockWidget, "WideStripPanel")


def buttons():
    return iface.pluginToolBar().actions()


def open_panel():
    buttons()[-1].trigger()
    yield lambda: docks() and docks()[0].isVisible()
    iface.mainWindow().resizeDocks(docks(), [270], Qt.Orientation.Horizontal)
    yield lambda: True
    return docks()[0]


def look_at(crs, x, y, reach):
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    iface.mapCanvas().setExtent(QgsRectangle(x - reach, y - reach, x + reach, y + reach))
    iface.mapCanvas().refresh()
    yield lambda: not iface.mapCanvas().isDrawing()


def move_to(pixel):
    button = Qt.MouseButton.NoButton
    event = QMouseEvent(QEvent.Type.MouseMove, QPointF(pixel), button, button, NO_KEY)
    QApplication.sendEvent(iface.mapCanvas().viewport(), event)


def click_at(*pixels):
    """Gives the places that those pixels show."""
    canvas = iface.mapCanvas()
    for pixel in pixels:
        click(canvas.viewport(), QPoint(*pixel))
        yield lambda: True
    return [[*canvas.getCoordinateTransform().toMapCoordinates(*pixel)] for pixel in pixels]


def type_into(box, text):
    box.clear()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def sections(panel):
    found = []
    for item in map(panel.table.topLevelItem, range(panel.table.topLevelItemCount())):
        if item.text(1):
            found[-1][item.text(0)] = item.text(1)
        else:
            found.append({})
    return found


def bands():
    items = iface.mapCanvas().scene().items()
    return [each for each in items if isinstance(each, QgsRubberBand) and each.numberOfVertices()]


def panel_in_malaysia(notes):
    iface.newProject(False)
    choose("Look up")
    yield docks
    panel = yield from open_panel()
    yield from look_at(STRIP, 20_000_000, 5_000_000, 200_000)
    notes["clicked"] = yield from click_at((100, 150), (400, 200), (300, 500))
    notes["sections"] = sections(panel)
    (line,) = (band.asGeometry() for band in bands() if band.asGeometry().length())
    notes["line"] = [[vertex.x(), vertex.y()] for vertex in line.vertices()]
    yield from picture("panel_malaysia")
    type_into(panel.point_box, "3 09 N, 101 42 E")
    notes["typed"] = sections(panel)[0]
    type_into(panel.point_box, "Kuala Lumpur")
    notes["unreadable"], notes["followed"] = panel.message.text(), []
    panel.follow_box.setChecked(True)
    for pixel in (QPoint(50, 50), QPoint(60, 90)):
        move_to(pixel)
        notes["followed"].append(sections(panel)[0]["Latitude"])
    panel.follow_box.setChecked(False)
    yield from look_at(STRIP, 40_000_000, 0, 200_000)
    yield from click_at((100, 150))
    notes["off_the_map"] = panel.message.text()


def panel_on_state_plane(notes):
    from scenes import layer

    from widestrip.algorithms.desktop import samples

    samples.load(next(each for each in samples.samples() if "parcels.geojson" in each.files), iface)
    panel = yield from open_panel()
    yield from look_at("EPSG:6428", 3_184_500, 1_562_000, 6000)
    snapping = project.snappingConfig()
    snapping.setEnabled(True)
    snapping.setMode(QgsSnappingConfig.SnappingMode.ActiveLayer)
    project.setSnappingConfig(snapping)
    corners = [
        vertex for f in layer("traverse").getFeatures() for vertex in f.geometry().vertices()
    ]
    # The second leg lies 6340 ft above the sea, and the geoid 17 m below the ellipsoid.
    type_into(panel.height_box, "6284.2")
    for corner in (corners[0], corners[1], corners[-1]):
        pixel = iface.mapCanvas().getCoordinateTransform().transform(QgsPointXY(corner))
        pixel = round(pixel.x()) + 3, round(pixel.y()) - 2
        move_to(QPoint(*pixel))
        # QGIS indexes a layer for snapping in the background.
        yield lambda: not QgsApplication.taskManager().countActiveTasks()
        yield from click_at(pixel)
    notes.update(sections=sections(panel), message=panel.message.text())
    yield from picture("panel_state_plane")
    (FOLDER / "manual").mkdir(exist_ok=True)
    panel.grab().save(str(FOLDER / "manual" / "panel.png"))
    distance = panel.table.findItems("6000.000", Qt.MatchFlag.MatchStartsWith, 1)[0]
    panel.table.scrollToItem(distance)
    place, viewport = panel.table.visualItemRect(distance).center(), panel.table.viewport()
    for press in (QTest.mouseClick, QTest.mouseDClick):
        press(viewport, Qt.MouseButton.LeftButton, NO_KEY, place)
    notes["copied"] = QApplication.clipboard().text()
    panel.angle_box.setCurrentIndex(1)
    notes["quadrant"] = next(iter(sections(panel)[1].values()))
    before = project.count()
    click(panel.keep_button)
    yield lambda: project.count() > before
    kept = [*project.layerTreeRoot().layerOrder()[0].getFeatures()]
    notes["clicked"] = [[*each.geometry().asPoint()] for each in kept]
    notes["kept"] = [[each["point"], each["grid_dist"] or None] for each in kept]
    panel.height_box.clear()


def panel_on_a_site(notes):
    import processing

    qgis.utils.reloadPlugin("widestrip")
    panel = yield from open_panel()
    notes["remembered"] = panel.angle_box.currentText()
    panel.angle_box.setCurrentIndex(0)
    given = {"BASE_POINT": "700000,5400000", "COMBINED_FACTOR": 0.9999, "TRUE_NORTH": True}
    made = processing.run("widestrip:groundgrid", {"CRS": "EPSG:25832", **given})
    yield from look_at(f"WKT:{made['CRS_WKT']}", 699_000, 5_400_000, 500)
    notes["clicked"] = yield from click_at((100, 150), (400, 200), (300, 500))
    notes["sections"] = sections(panel)


def panel_unloaded(notes):
    def traces():
        tool = iface.mapCanvas().mapTool()
        return [len(docks()), len(buttons()) - others, "Pick" in type(tool).__name__, len(bands())]

    others = len(buttons()) - 1
    yield from open_panel()
    yield from look_at("EPSG:4326", 10, 50, 1)
    yield from click_at((100, 150), (400, 200))
    notes["open"] = traces()
    qgis.utils.unloadPlugin("widestrip")
    yield from click_at((200, 200))
    notes["gone"] = traces()


PANEL_SCENES = [panel_in_malaysia, panel_on_state_plane, panel_on_a_site, panel_unloaded]
