"""What every algorithm has in common."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from .appearance.loading import dress_results, given_layer
from .audience import listeners
from .i18n import tr
from .log import CanceledError, Log
from .manual import help_url
from .run import Run
from .summary import Summary

ICONS = Path(__file__).resolve().parents[2] / "icons"


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set `ID` and `GROUP`, and implement `process`. The icon is icons/ID.svg."""

    ID = ""
    GROUP = "strips"
    _summary: Summary | None = None

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "strips": tr("Projection and factors"),
            "surveying": tr("Surveying"),
            "distortion": tr("Distortion"),
            "projections": tr("Methods and other projections"),
        }[self.GROUP]

    def tags(self) -> list[str]:
        return self.search_words().split(",")

    def search_words(self) -> str:
        """With the spellings that people type, separated by commas."""
        raise NotImplementedError

    def svgIconPath(self) -> str:
        own = ICONS / f"{self.ID}.svg"
        return str(own if own.exists() else ICONS / "widestrip.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def helpUrl(self) -> str:
        return help_url(self.ID)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        log = Log(feedback or QgsProcessingFeedback(), self)
        try:
            return self._finish(Run(self, parameters, context, log))
        except QgsProcessingException as error:
            message = log.worded(str(error))
        # QGIS never frees the traceback of a failed run. What it refers to would stay in memory,
        # and the run's files would stay open.
        del parameters, context, feedback, log
        raise QgsProcessingException(message)

    def _finish(self, run: Run) -> dict[str, Any]:
        to_load, results = set(run.context.layersToLoadOnCompletion()), None
        try:
            with run.staging:
                outputs = self.process(run)
                run.log.finish()
                run.staging.commit(run.log)
                results = {**outputs, **run.staging.results}
        except CanceledError:
            run.log.warn(tr("Canceled. Nothing was written or replaced."))
        finally:
            if results is None:
                layers = run.context.layersToLoadOnCompletion()
                run.context.setLayersToLoadOnCompletion({k: layers[k] for k in to_load})
        if results is not None:
            self._summarise(run, results)
        return results or {}

    def _summarise(self, run: Run, results: dict[str, Any]) -> None:
        given = given_layer(run)
        summary = Summary.of(run, results, None if given is None else given.crs())
        dress_results(run, results, summary.layer_ids)
        if summary.audience.series or not summary.audience.in_dialog:
            run.log.info(summary.headline)
        self._summary = summary

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """QGIS calls this just before a dialog lists the results and loads the layers."""
        summary, self._summary = self._summary, None
        if summary and summary.audience.in_dialog:
            if not summary.audience.series:
                summary.feedback = feedback
            for listener in listeners:
                listener(summary)
        return {}

    def process(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError
