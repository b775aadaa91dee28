"""The mathematics of Wide Strip. It needs numpy and nothing from QGIS."""

from .earth.ellipsoid import Ellipsoid
from .methods import METHODS
from .projection import Factors, Geographic, Grid
from .strip import Strip

__all__ = ["METHODS", "Ellipsoid", "Factors", "Geographic", "Grid", "Strip"]
