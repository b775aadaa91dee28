"""The message bar after a run: what was made, the warnings, and what to do with a new CRS."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from html import escape
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.gui import QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QInputDialog, QMessageBox, QPushButton

from ..crs import wkt
from ..framework.i18n import tr
from ..framework.log import Log
from ..layers.user_crs import UserCrs
from ..tools.parameters.crs_outputs import one_line
from ..tools.summary import Summary, crs_name, listeners
from .map_view import MapView

_TITLE = "Wide Strip"
# How long a notice stays that has neither a warning nor anything to decide.
_SECONDS = 8
_MOST_DETAILS = 40


class Notices(QObject):
    """One notice at a time. A model's steps, or a batch's rows, add up in theirs."""

    _finished = pyqtSignal(object)

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._runs: list[Summary] = []
        self._item: QgsMessageBarItem | None = None
        self._finished.connect(self._wait)
        # The signal brings a model's steps over from their thread.
        self._listener = self._finished.emit
        listeners.append(self._listener)
        # Its buttons would act on the next project.
        QgsProject.instance().cleared.connect(self._close)

    def remove(self) -> None:
        listeners.remove(self._listener)
        QgsProject.instance().cleared.disconnect(self._close)
        self._close()

    @pyqtSlot(object)
    def _wait(self, summary: Summary) -> None:
        # Until the dialog has listed the results and loaded the layers. It processes events
        # meanwhile, which would set off a timer, but not a deferred deletion.
        marker = QObject(self)
        marker.destroyed.connect(lambda: self._add(summary))
        marker.deleteLater()

    def _add(self, summary: Summary) -> None:
        if self._listener not in listeners:
            return
        summary.repeat_in_log()
        series = summary.audience.series
        earlier = [run for run in self._runs if series and run.audience.series == series]
        self._runs = [*earlier, summary]
        self._show()

    def _show(self, news: Sequence[str] = (), undo: Callable[[], None] | None = None) -> None:
        self._close()
        self._item = self._notice(self._runs, news, undo)
        self._iface.messageBar().pushItem(self._item)

    def _close(self) -> None:
        item, self._item = self._item, None
        bar = self._iface.messageBar()
        if item is not None and not sip.isdeleted(item) and item in bar.items():
            bar.popWidget(item)

    def _notice(
        self, runs: list[Summary], news: Sequence[str], undo: Callable[[], None] | None
    ) -> QgsMessageBarItem:
        """The bar has room for a few words. `news` replaces them, and may go on in the details."""
        last = runs[-1]
        warnings = list(dict.fromkeys(text for run in runs for text in run.warnings))
        text = last.figure
        if last.audience.in_batch:
            text = tr("{count} run(s) done.").format(count=len(runs))
        details = [*news[1:], *warnings, last.headline]
        buttons: dict[str, Callable[[], None]] = {}
        if warnings or news[1:] or last.remarks:
            label = tr("{count} warning(s)").format(count=len(warnings))
            buttons[label if warnings else tr("Details")] = partial(self._show_details, details)
        if undo:
            buttons[tr("Undo")] = undo
        if crs := self._new_crs(runs):
            if not crs.is_shown:
                buttons[tr("View in this CRS")] = partial(self._view, crs)
            if not crs.is_known:
                buttons[tr("Save CRS") + "…"] = partial(self._save, crs)
        level = Qgis.MessageLevel.Warning if warnings else Qgis.MessageLevel.Success
        seconds = _SECONDS if [*buttons] in ([], [tr("Details")]) else 0
        item = QgsMessageBarItem(_TITLE, escape(news[0] if news else text, False), level, seconds)
        for label, command in buttons.items():
            button = QPushButton(label, item)
            button.clicked.connect(lambda _=False, command=command: command())
            item.layout().addWidget(button)
        return item

    def _view(self, crs: NewCrs) -> None:
        change, news = MapView(self._iface, QgsProject.instance(), crs.crs, crs.layers()), []
        if change.hidden:
            text = tr(
                "Hidden, since QGIS would draw them wrongly here: {layers}. Project them too."
            )
            news.append(tr("{count} layer(s) hidden").format(count=len(change.hidden)))
            news.append(text.format(layers=", ".join(change.hidden.values())))
        self._show(news, partial(self._undo, change))

    def _undo(self, change: MapView) -> None:
        change.undo()
        self._show()

    def _save(self, crs: NewCrs) -> None:
        if crs.save():
            self._show([tr("Saved as {code}").format(code=crs.crs.authid())])

    def _new_crs(self, runs: list[Summary]) -> NewCrs | None:
        """The rows of a batch have one only if they agree."""
        systems = [run.crs for run in runs if run.crs is not None]
        differ = runs[-1].audience.in_batch and any(crs != systems[-1] for crs in systems)
        if not systems or differ:
            return None
        return NewCrs(self._iface, QgsProject.instance(), systems[-1], runs)

    def _show_details(self, lines: list[str]) -> None:
        if len(lines) > _MOST_DETAILS:
            lines = [*lines[:_MOST_DETAILS], tr("The tool's log has the rest.")]
        text = "".join(f"<p>{escape(line, False)}</p>" for line in lines)
        QMessageBox.information(self._iface.mainWindow(), _TITLE, text)


class NewCrs:
    """A CRS that a run has made, which the message bar offers to show or to save."""

    def __init__(
        self,
        iface: Any,
        project: QgsProject,
        crs: QgsCoordinateReferenceSystem,
        runs: list[Summary],
    ) -> None:
        self._iface, self._project, self.crs, self._runs = iface, project, crs, runs
        self._adopt_saved()

    @property
    def is_shown(self) -> bool:
        return _same(self._project.crs(), self.crs)

    @property
    def is_known(self) -> bool:
        return bool(self.crs.authid())

    def save(self) -> bool:
        """Whether it was saved."""
        window, title = self._iface.mainWindow(), tr("Save the CRS")
        question = tr("Every CRS chooser will offer it as user-defined, under this name:")
        name, accepted = QInputDialog.getText(window, title, question, text=crs_name(self.crs))
        name = one_line(name)
        if not (accepted and name and self._may_take(name)):
            return False
        try:
            UserCrs(self.crs, name).apply(Log(QgsProcessingFeedback()))
        except QgsProcessingException as error:
            QMessageBox.critical(window, title, str(error).partition(": ")[2])
            return False
        self._adopt_saved()
        return True

    def _may_take(self, name: str) -> bool:
        entries = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()
        if all(_same(entry.crs, self.crs) for entry in entries if entry.name == name):
            return True
        question = tr("You have another CRS of that name. Replace its definition?")
        answer = QMessageBox.question(self._iface.mainWindow(), tr("Save the CRS"), question)
        return answer == QMessageBox.StandardButton.Yes

    def layers(self) -> list[Any]:
        """The results, the newest first."""
        ids = [each for run in reversed(self._runs) for each in run.layer_ids]
        return [layer for layer in map(self._project.mapLayer, ids) if layer is not None]

    def _adopt_saved(self) -> None:
        """With its code, the status bar no longer calls it "Unknown CRS"."""
        saved = _as_saved(self.crs)
        if saved is not None:
            for holder in (self._project, *self.layers()):
                if _same(holder.crs(), saved):
                    # QGIS ignores a CRS that equals the present one.
                    holder.setCrs(QgsCoordinateReferenceSystem())
                    holder.setCrs(saved)
            self.crs = saved


def _same(one: QgsCoordinateReferenceSystem, other: QgsCoordinateReferenceSystem) -> bool:
    """To QGIS, a CRS with a code differs from the same one without."""
    return one == other or wkt.text_of(one) == wkt.text_of(other)


def _as_saved(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem | None:
    """The user-defined CRS with this definition, unless it has an official code."""
    if crs.authid().partition(":")[0] not in ("", "USER"):
        return None
    for entry in reversed(QgsApplication.coordinateReferenceSystemRegistry().userCrsList()):
        saved = QgsCoordinateReferenceSystem(f"USER:{entry.id}")
        saved.setCoordinateEpoch(crs.coordinateEpoch())
        if _same(saved, crs):
            return saved
    return None
