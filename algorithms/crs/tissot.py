"""The distortion of any projected CRS, and the fields that hold it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsProcessingException

from ...core import Strip
from ...core.arrays import Array, Vectors
from ...core.distortion import Deformation, differentiate
from ...core.geometry.coordinate_systems import ProjectedSystem
from ...core.pseudo import Bonne, Pseudoazimuthal
from ..framework.i18n import tr
from .grids import is_computable, is_map
from .reference_system import Crs

# In the order of `Distortion`.
FIELDS = (
    "merid_h",
    "parall_k",
    "tissot_a",
    "tissot_b",
    "tissot_dir",
    "area_scale",
    "angle_dist",
    "converg",
)
_ANGLES = ("tissot_dir", "angle_dist", "converg")


def columns(deformation: Deformation, units_per_degree: float = 1.0) -> list[Array]:
    """The values of `FIELDS`."""
    return [
        values * units_per_degree if name in _ANGLES else values
        for name, values in zip(FIELDS, deformation.distortion())
    ]


@dataclass(frozen=True)
class Tissot:
    """Measures a projected CRS against its own ellipsoid, in metres east and north on the grid."""

    crs: Crs

    @classmethod
    def of(cls, crs: Crs) -> Tissot:
        """Refuses a CRS that is not a map which we or QGIS can compute."""
        if not is_map(crs):
            raise QgsProcessingException(
                tr("{crs} is not a projected CRS. Set $CRS to the map that you mean.").format(
                    crs=crs.name
                )
            )
        if crs.projection is None and not is_computable(crs):
            raise QgsProcessingException(
                tr("QGIS cannot compute the projection of {crs}. Choose another CRS.").format(
                    crs=crs.name
                )
            )
        return cls(crs)

    def deformation(self, longitude: Array, latitude: Array) -> Deformation:
        """From formulas for our projections, and from QGIS's coordinates for the others."""
        projection = self.crs.projection
        with np.errstate(all="ignore"):
            if isinstance(projection, Strip):
                return Deformation.conformal(*projection.factors(longitude, latitude))
            if isinstance(projection, (Bonne, Pseudoazimuthal)):
                return projection.deformation(longitude, latitude)
            # PROJ's own factors have been wrong for CRSs in feet and for compound ones, and
            # ignore the ellipsoid of a spherical method. Its coordinates have neither fault.
            return differentiate(self._forward, self.crs.ellipsoid, longitude, latitude)

    def on_axes(self, offsets: Vectors) -> Vectors:
        """Steps in metres east and north, as x + i·y in the CRS's unit and directions."""
        x, y = self._axes.from_grid(offsets.real, offsets.imag)
        return x + 1j * y

    @cached_property
    def _axes(self) -> ProjectedSystem:
        # Only the axes are used, so any projection will do.
        return self.crs.definition.projected_system(Strip(self.crs.ellipsoid))

    def _forward(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return self._axes.to_grid(*self.crs.system.from_lonlat(longitude, latitude))
