"""What every algorithm has in common, and one run of it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from .compat import is_null
from .datum_shift import DatumShift
from .frames import Frame, given_frame
from .i18n import tr

ICONS = Path(__file__).resolve().parents[2] / "icons"


class CanceledError(Exception):
    """The user has pressed Cancel."""


@dataclass
class Run:
    """An algorithm at work: its parameters, its context and its log."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    shifts: list[DatumShift] = field(default_factory=list)

    def is_set(self, name: str) -> bool:
        """Dialogs, batch rows and models each have their own way of leaving a value out."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = self.plain(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return value.isValid()
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def number(self, name: str) -> float | None:
        # QGIS itself reads any text in an optional number as 0.
        given = self.plain(name)
        if not self.is_set(name) or is_null(given):
            return None
        try:
            value = float(given)
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise QgsProcessingException(
                tr(
                    "{parameter} is '{value}'. Give a finite number with a decimal point, such as "
                    "10.5, or leave it empty."
                ).format(parameter=name, value=given)
            )
        return value

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def frame(self, name: str) -> Frame | None:
        """A CRS parameter, or None if it is empty."""
        if not self.is_set(name):
            return None
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        return given_frame(crs, name, self.parameters[name])

    def source(self, name: str = "INPUT") -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def plain(self, name: str) -> Any:
        """A parameter's value without Processing's wrappers."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return value

    def input_layer(self) -> QgsVectorLayer | None:
        value = self.plain("INPUT")
        if isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, self.context)
        return value if isinstance(value, QgsVectorLayer) else None

    def crs(self, source: QgsProcessingFeatureSource) -> QgsCoordinateReferenceSystem:
        """The input's CRS. For a layer of collections only its provider knows it."""
        crs = source.sourceCrs()
        layer = None if crs.isValid() else self.input_layer()
        return layer.dataProvider().crs() if layer is not None and not layer.isSpatial() else crs

    def shift(self, source: Frame, target: Frame) -> DatumShift:
        """The way between two frames. Its warning, if any, is given at the end of the run."""
        shift = DatumShift(source, target, self.context.transformContext())
        if shift.description and all(shift.description != s.description for s in self.shifts):
            self.info(shift.description)
        self.shifts.append(shift)
        return shift

    def info(self, text: str) -> None:
        self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        self.feedback.pushWarning(text)

    def heartbeat(self) -> None:
        """Call this often in long work; it ends the run on Cancel."""
        if self.feedback.isCanceled():
            raise CanceledError

    def name_layer(self, destination: str, name: str, parameter: str = "OUTPUT") -> None:
        """Name a result that will be loaded, unless the user or a model has named it."""
        if self.context.willLoadLayerOnCompletion(destination):
            details = self.context.layerToLoadOnCompletionDetails(destination)
            if details.name in ("", self.algorithm.parameterDefinition(parameter).description()):
                details.name = name


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set `ID` and `GROUP`, and implement `process`. The icon is icons/ID.svg."""

    ID = ""
    GROUP = "strips"

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "strips": tr("Wide strips"),
            "surveying": tr("Surveying"),
            "distortion": tr("Distortion"),
            "projections": tr("Methods and other projections"),
        }[self.GROUP]

    def tags(self) -> list[str]:
        shared = tr("Gauss-Krüger,Gauss-Krueger,UTM,transverse Mercator,grid convergence,reproject")
        return [tag for tag in f"{shared},{self.own_tags()}".split(",") if tag]

    def own_tags(self) -> str:
        """More search words, separated by commas."""
        return ""

    def svgIconPath(self) -> str:
        own = ICONS / f"{self.ID}.svg"
        return str(own if own.exists() else ICONS / "widestrip.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        try:
            return self._finish(Run(self, parameters, context, feedback or QgsProcessingFeedback()))
        except QgsProcessingException as error:
            message = str(error)
        # QGIS never frees the traceback of a failed run. What it refers to would stay in memory,
        # and the run's files would stay open.
        del parameters, context, feedback
        raise QgsProcessingException(message)

    def _finish(self, run: Run) -> dict[str, Any]:
        try:
            results = self.process(run)
        except CanceledError:
            run.warn(tr("Canceled. The output is incomplete."))
            return {}
        for warning in dict.fromkeys(shift.warning() for shift in run.shifts):
            if warning:
                run.warn(warning)
        return results

    def process(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError
