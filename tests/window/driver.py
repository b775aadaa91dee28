"""Runs inside QGIS's own window, and works it with the mouse. `session.py` starts it.

Each scene is a generator: it yields a condition to wait for, and notes what it sees in `seen`.
"""

import gc
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsNewsFeedParser, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDoubleSpinBox,
    QGroupBox,
    QLabel,
    QPushButton,
    QTextEdit,
    QToolButton,
)
from qgis.utils import iface

FOLDER = Path(os.environ["WIDESTRIP_WINDOW_FOLDER"])
PATIENCE = 120
project = QgsProject.instance()


def click(widget, place=None):
    """From the event loop, as a real click comes, and since it may open a modal dialog."""
    place = place or QPoint()
    modifiers = Qt.KeyboardModifier.NoModifier
    QTimer.singleShot(
        0, lambda: QTest.mouseClick(widget, Qt.MouseButton.LeftButton, modifiers, place)
    )


def choose(*labels):
    """An entry of Plugins > Wide Strip."""
    menu = iface.pluginMenu()
    for label in ("Wide Strip", *labels):
        action = next(each for each in menu.actions() if each.text().startswith(label))
        menu = action.menu()
    QTimer.singleShot(0, action.trigger)


def window(kind):
    shown = (each for each in QApplication.topLevelWidgets() if each.isVisible())
    return next((each for each in shown if each.inherits(kind)), None)


def number_box(dialog, name):
    widget = dialog.mainWidget().wrappers[name].wrappedWidget()
    return widget if isinstance(widget, QDoubleSpinBox) else widget.findChild(QDoubleSpinBox)


def fill(dialog, **values):
    """Numbers are typed key by key."""
    panel = dialog.mainWidget()
    for name, value in values.items():
        wrapper = panel.wrappers[name]
        if wrapper.parameterDefinition().type() == "number":
            box = number_box(dialog, name)
            box.setFocus()
            box.selectAll()
            QTest.keyClicks(box, f"{value}")
            box.clearFocus()
        else:
            wrapper.setParameterValue(value, panel.processing_context)


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def press_run(dialog):
    before = log_of(dialog)
    iface.messageBar().clearWidgets()
    click(dialog.runButton())
    yield lambda: log_of(dialog) != before and dialog.runButton().isEnabled()
    yield lambda: not QgsApplication.taskManager().countActiveTasks()
    yield lambda: notice() or "Execution failed" in log_of(dialog)


def open_tool(name, **values):
    """Gives the dialog, filled in."""
    import processing

    dialog = processing.createAlgorithmDialog(name, {})
    dialog.show()
    dialog.activateWindow()
    yield dialog.isActiveWindow
    fill(dialog, **values)
    return dialog


def run_tool(name, **values):
    """Gives the dialog, after its run."""
    dialog = yield from open_tool(name, **values)
    yield from press_run(dialog)
    return dialog


def our_item():
    """After a slow run QGIS adds a message of its own."""
    return next((item for item in iface.messageBar().items() if item.title() == "Wide Strip"), None)


def notice():
    item = our_item()
    if item is None:
        return None
    buttons = [button.text() for button in item.findChildren(QPushButton)]
    return {"text": item.text(), "level": int(item.level()), "buttons": buttons}


def note_clipping(clipped):
    """Notes the message bar's text if it is too long for one line."""
    item = our_item()
    if item is not None and item.isVisible():
        box = item.findChild(QTextEdit)
        if box.fontMetrics().horizontalAdvance(box.toPlainText() + "  ") > box.viewport().width():
            clipped.append(item.text())


def press_in_notice(label):
    buttons = our_item().findChildren(QPushButton)
    click(next(button for button in buttons if button.text().startswith(label)))


def status_bar():
    parts = iface.mainWindow().statusBar().findChildren((QToolButton, QLabel))
    return " ".join(part.text() for part in parts)


def newest_layer():
    return project.layerTreeRoot().layerOrder()[0]


def picture(name, *dialogs):
    """The window, with any dialogs over its lower right corner."""
    yield lambda: not iface.mapCanvas().isDrawing()
    image = iface.mainWindow().grab()
    painter, right = QPainter(image), image.width()
    for dialog in dialogs:
        right -= dialog.width()
        painter.drawPixmap(right, image.height() - dialog.height() - 30, dialog.grab())
    painter.end()
    image.save(str(FOLDER / f"{name}.png"))


def expand(dialog, width, height, advanced=True):
    for group in dialog.findChildren(QGroupBox):
        group.setProperty("scrollOnExpand", False)
        group.setProperty("collapsed", not advanced)
    dialog.resize(width, height)
    yield lambda: True


def illustrate(name, dialog, height, advanced=False):
    """A picture for the manual, which `scripts/draw walkthroughs` collects."""
    yield from expand(dialog, 760, height, advanced)
    (FOLDER / "manual").mkdir(exist_ok=True)
    dialog.grab().save(str(FOLDER / "manual" / f"{name}.png"))


def play(scenes):
    seen = {
        "errors": [],
        "clipped": [],
        "news_feeds": len(iface.mainWindow().findChildren(QgsNewsFeedParser)),
    }
    sys.excepthook = lambda *error: seen["errors"].append(traceback.format_exception(*error))

    def steps():
        iface.mainWindow().resize(1400, 900)
        # So that each collection is quick.
        gc.freeze()
        for scene in scenes:
            seen[scene.__name__] = notes = {}
            for condition in scene(notes):
                # A slot that only a cycle holds crashes QGIS once it is collected.
                gc.collect()
                yield condition
                note_clipping(seen["clipped"])
            for each in QApplication.topLevelWidgets():
                if each.inherits("QDialog") and each.isVisible():
                    each.close()
            yield lambda: True
            project.setDirty(False)
            iface.newProject(False)
            iface.messageBar().clearWidgets()

    def advance(script, condition, since):
        try:
            if condition():
                condition, since = next(script), time.monotonic()
            elif time.monotonic() - since > PATIENCE:
                script.throw(TimeoutError())
            QTimer.singleShot(100, lambda: advance(script, condition, since))
            return
        except StopIteration:
            pass
        except Exception:
            seen["errors"].append(traceback.format_exc())
            iface.mainWindow().grab().save(str(FOLDER / "failure.png"))
        (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1, default=str))
        os._exit(0)

    QTimer.singleShot(0, lambda: advance(steps(), lambda: True, 0))
