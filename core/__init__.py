"""The mathematics of Wide Strip. It needs numpy and nothing from QGIS."""

from .ellipsoid import Ellipsoid
from .projection import Factors, Geographic, Grid

__all__ = ["Ellipsoid", "Factors", "Geographic", "Grid"]
