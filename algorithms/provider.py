"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .adddistortion import AddDistortion
from .addfactors import AddFactors
from .comparemethods import CompareMethods
from .convertfields import ConvertFields
from .fitstrip import FitStrip
from .graticule import Graticule
from .indicatrices import Indicatrices
from .isolines import Isolines
from .project import Project
from .pseudoproject import PseudoProject
from .reduce import Reduce
from .shared.base import ICONS
from .sphere import Sphere
from .unproject import Unproject

ALGORITHMS = (
    Project,
    Unproject,
    AddFactors,
    FitStrip,
    Reduce,
    ConvertFields,
    CompareMethods,
    Sphere,
    PseudoProject,
    AddDistortion,
    Graticule,
    Isolines,
    Indicatrices,
)


class WideStripProvider(QgsProcessingProvider):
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
