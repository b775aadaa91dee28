"""Plugins > Wide Strip: a first tool, the panel, a layout, samples, an example and the manual."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProject,
)
from qgis.gui import QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu
from qgis.utils import isPluginLoaded

from ..framework import compat
from ..framework.i18n import tr
from ..framework.manual import help_url
from ..tools.algorithm import ICONS
from . import samples
from .layout import new_layout
from .panel import Panel

_TITLE = "Wide Strip"
_ADVICE_MILLISECONDS = 30_000
EXAMPLE_MODEL = Path(__file__).resolve().parents[2] / "models" / "fit_project_reduce.model3"


def example_model() -> QgsProcessingModelAlgorithm:
    """The example in the user's language. It has no path, so saving it asks for one."""
    model = QgsProcessingModelAlgorithm()
    if not model.fromFile(str(EXAMPLE_MODEL)):
        raise OSError(
            tr("Cannot read {path}. Install the plugin again.").format(path=EXAMPLE_MODEL)
        )
    # QGIS crashes on opening the dialog of an algorithm that has no provider.
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    model.setName(tr("Fit, project and reduce"))
    model.setHelpContent(
        {
            "ALG_DESC": tr(
                "Fits a strip to a layer, projects the layer into it with its factors, and reduces "
                "any lengths or areas. With a height, lengths on the grid come close to those on "
                "the ground."
            )
        }
    )
    inputs = {"INPUT": tr("Input layer"), "HEIGHT": tr("Ellipsoidal height (metres)")}
    for name, label in inputs.items():
        model.parameterDefinition(name).setDescription(label)
    for name in model.childAlgorithms():
        step = model.childAlgorithm(name)
        step.setDescription(step.algorithm().displayName())
        outputs = {}
        for output in step.modelOutputs().values():
            label = step.algorithm().parameterDefinition(output.childOutputName()).description()
            output.setName(label)
            output.setDescription(label)
            outputs[label] = output
        step.setModelOutputs(outputs)
    model.updateDestinationParameters()
    return model


# Processing is a plugin too, and may be loaded after this one: import it only on a click.
def _open_project() -> None:
    from qgis import processing

    processing.execAlgorithmDialog("widestrip:project")


def _open_example() -> None:
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:
        # The designer is no public API, and QGIS 4 is moving it out of Python's reach.
        from qgis import processing

        processing.execAlgorithmDialog(example_model())
        return
    designer = ModelerDialog.create(example_model())
    compat.model_saved(designer).connect(_list_saved_models)
    designer.show()


def _list_saved_models() -> None:
    QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()


class Menu:
    """The plugin's entries in QGIS's Plugins menu, and its one button in the toolbar."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._actions: list[QAction] = []
        self._advice: QgsMessageBarItem | None = None
        # The bar's own clock stands still under a later message, so old advice would resurface.
        self._clock = QTimer()
        self._clock.timeout.connect(self._end_advice)
        self._add(
            "project.svg",
            tr("Project a layer to a strip or grid") + "…",
            self._needs_processing(_open_project),
        )
        self._panel: Panel | None = None
        self._button = self._add("panel.svg", tr("Look up and measure"), self._open_panel)
        iface.addToolBarIcon(self._button)
        self._add("graticule.svg", tr("New map layout"), self._open_layout)
        self._samples = QMenu(tr("Load sample data"))
        for sample in samples.samples():
            action = self._samples.addAction(sample.title)
            action.triggered.connect(lambda _=False, sample=sample: self._load(sample))
        self._show(self._samples.menuAction())
        self._add(
            "fitstrip.svg",
            tr("Open the example model") + "…",
            self._needs_processing(_open_example),
        )
        self._add("widestrip.svg", tr("Manual"), self._open_manual)

    def _add(self, icon: str, label: str, command: Callable[[], None]) -> QAction:
        action = QAction(QIcon(str(ICONS / icon)), label)
        action.triggered.connect(lambda _=False: command())
        self._show(action)
        return action

    def _show(self, action: QAction) -> None:
        self._iface.addPluginToMenu(_TITLE, action)
        self._actions.append(action)

    def _needs_processing(self, command: Callable[[], None]) -> Callable[[], None]:
        def checked() -> None:
            if isPluginLoaded("processing"):
                command()
            else:
                self._warn(tr("Enable the plugin 'Processing' in the plugin manager first."))

        return checked

    def _open_panel(self) -> None:
        if self._panel is None:
            self._panel = Panel(self._iface.mapCanvas(), self._iface.mainWindow())
            # As a tab beside the toolbox it gets the whole height, which its values need.
            self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._panel)
        self._panel.setUserVisible(True)
        self._panel.pick()

    def _open_layout(self) -> None:
        canvas = self._iface.mapCanvas()
        try:
            layout = new_layout(QgsProject.instance(), canvas.extent(), canvas.layers())
        except QgsProcessingException as error:
            self._warn(escape(str(error), False))
        else:
            self._iface.openLayoutDesigner(layout)

    def _load(self, sample: samples.Sample) -> None:
        try:
            samples.load(sample, self._iface)
        except OSError as error:
            self._warn(str(error))
        else:
            self._advise(sample)

    def _advise(self, sample: samples.Sample) -> None:
        self._end_advice()
        self._advice = QgsMessageBarItem(sample.title, sample.advice)
        self._iface.messageBar().pushItem(self._advice)
        self._clock.start(_ADVICE_MILLISECONDS)

    def _end_advice(self) -> None:
        self._clock.stop()
        item, self._advice = self._advice, None
        if item is not None and not sip.isdeleted(item):
            self._iface.messageBar().popWidget(item)

    def _open_manual(self) -> None:
        url = help_url()
        if not url:
            self._warn(tr("The manual is missing. Install the plugin again."))
        elif not QDesktopServices.openUrl(QUrl(url)):
            self._warn(tr("No browser opened. The manual is at {url}").format(url=url))

    def _warn(self, message: str) -> None:
        self._iface.messageBar().pushWarning(_TITLE, message)

    def remove(self) -> None:
        self._end_advice()
        if self._panel is not None:
            self._panel.remove()
            self._iface.removeDockWidget(self._panel)
            sip.delete(self._panel)
        self._iface.removeToolBarIcon(self._button)
        while self._actions:
            self._iface.removePluginMenu(_TITLE, self._actions.pop())
