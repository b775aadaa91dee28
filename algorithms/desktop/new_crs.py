"""What the message bar's buttons do with the CRS that a run has made."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtWidgets import QInputDialog, QMessageBox

from ..crs import wkt
from ..crs.user_crs import UserCrs
from ..framework.i18n import tr
from ..framework.log import Log
from ..framework.summary import Summary, crs_name
from ..pipeline.crs_outputs import one_line


class NewCrs:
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

    def view(self) -> None:
        self._project.setCrs(self.crs)
        canvas = self._iface.mapCanvas()
        for layer in self._layers():
            # A map of the old CRS may have no image in the new one, or a huge one.
            extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            if not extent.isEmpty():
                canvas.setExtent(extent.scaled(1.05))
                break
        canvas.refresh()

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

    def _layers(self) -> list[Any]:
        ids = [each for run in reversed(self._runs) for each in run.layer_ids]
        return [layer for layer in map(self._project.mapLayer, ids) if layer is not None]

    def _adopt_saved(self) -> None:
        """With its code, the status bar no longer calls it "Unknown CRS"."""
        saved = _as_saved(self.crs)
        if saved is not None:
            for holder in (self._project, *self._layers()):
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
