"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingDestinationParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingProvider,
)
from qgis.PyQt.QtGui import QIcon

from .tools import distortion, projections, strips, surveying
from .tools.algorithm import ICONS

ALGORITHMS = (
    *strips.ALGORITHMS,
    *surveying.ALGORITHMS,
    *projections.ALGORITHMS,
    *distortion.ALGORITHMS,
)


class WideStripProvider(QgsProcessingProvider):
    """Lists the tools in the Processing toolbox."""

    def id(self) -> str:
        return "widestrip"

    def name(self) -> str:
        return "Wide Strip"

    def svgIconPath(self) -> str:
        return str(ICONS / "widestrip.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def isSupportedOutputValue(
        self,
        value: Any,
        parameter: QgsProcessingDestinationParameter,
        context: QgsProcessingContext,
    ) -> tuple[bool, str]:
        """The dialogs ask this. QGIS would take the table in a.gpkg|layername=x for a suffix."""
        is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
        text = value.sink.staticValue() if is_definition else value
        if isinstance(text, str) and parameter.type() == "sink" and "|layername=" in text:
            value = text.partition("|layername=")[0]
        return super().isSupportedOutputValue(value, parameter, context)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
