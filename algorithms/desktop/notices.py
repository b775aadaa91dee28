"""The message bar after a run: what was made, the warnings, and what to do with a new CRS."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any, Callable

from qgis.core import Qgis, QgsProject
from qgis.gui import QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from ..framework import audience
from ..framework.i18n import tr
from ..framework.summary import Summary
from .new_crs import NewCrs

_TITLE = "Wide Strip"
# How long a notice stays that has neither a warning nor a button.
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
        audience.listeners.append(self._listener)
        # Its buttons would act on the next project.
        QgsProject.instance().cleared.connect(self._close)

    def remove(self) -> None:
        audience.listeners.remove(self._listener)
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
        if self._listener not in audience.listeners:
            return
        summary.repeat_in_log()
        series = summary.audience.series
        earlier = [run for run in self._runs if series and run.audience.series == series]
        self._runs = [*earlier, summary]
        self._show()

    def _show(self, news: str = "") -> None:
        self._close()
        self._item = self._notice(self._runs, news)
        self._iface.messageBar().pushItem(self._item)

    def _close(self) -> None:
        item, self._item = self._item, None
        bar = self._iface.messageBar()
        if item is not None and not sip.isdeleted(item) and item in bar.items():
            bar.popWidget(item)

    def _notice(self, runs: list[Summary], news: str) -> QgsMessageBarItem:
        last = runs[-1]
        warnings = list(dict.fromkeys(text for run in runs for text in run.warnings))
        text = "; ".join(last.values[:3]) or " ".join(last.written) or tr("Done.")
        if last.audience.in_batch:
            text = tr("{count} run(s) done.").format(count=len(runs))
        buttons: dict[str, Callable[[], None]] = {}
        if crs := self._new_crs(runs):
            if not crs.is_shown:
                buttons[tr("View the map in this CRS")] = partial(self._view, crs)
                if any(run.has_converted for run in runs):
                    text = tr("The map looks the same: QGIS reprojects the result on the fly.")
            if not crs.is_known:
                buttons[tr("Save the CRS") + "…"] = partial(self._save, crs)
        level = Qgis.MessageLevel.Success
        if warnings:
            level, details = Qgis.MessageLevel.Warning, [text, *warnings]
            text = warnings[0]
            label = tr("Show {count} warning(s)").format(count=len(warnings))
            buttons = {label: lambda: self._show_details(details), **buttons}
        item = QgsMessageBarItem(
            _TITLE, escape(news or text, False), level, 0 if buttons else _SECONDS
        )
        for label, command in buttons.items():
            button = QPushButton(label, item)
            button.clicked.connect(lambda _=False, command=command: command())
            item.layout().addWidget(button)
        return item

    def _view(self, crs: NewCrs) -> None:
        crs.view()
        self._show()

    def _save(self, crs: NewCrs) -> None:
        if crs.save():
            self._show(tr("It is now among your CRSs, as {code}.").format(code=crs.crs.authid()))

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
        QMessageBox.warning(self._iface.mainWindow(), _TITLE, text)
