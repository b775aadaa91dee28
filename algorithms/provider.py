"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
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

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
