"""The parameters and fields of scale factor and convergence."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature, QgsProcessingAlgorithm, QgsProcessingParameterBoolean, QgsWkbTypes

from ...core.arrays import Array
from ...core.conformal import MOST_ANISOTROPY, SampledGrid
from ...core.geometry.anchors import anchors
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import Transformation
from ...core.geometry.scale_range import scale_range
from ...core.projection import ConformalGrid
from ..crs.reference_system import Crs
from ..framework import compat
from ..framework.geometries import segmented
from ..framework.i18n import tr
from ..framework.parameters import add, add_choice
from ..framework.run import Run
from ..layers.source import Source
from .heights import Heights, add_height
from .replacing import add_replace_switch

_UNITS_PER_DEGREE = (1.0, 400 / 360, math.pi / 180)


def add_factor_switch(algorithm: QgsProcessingAlgorithm, default: bool) -> None:
    label = tr("Add scale factor and convergence")
    add(
        algorithm,
        QgsProcessingParameterBoolean("ADD_FACTORS", label, default),
        tr(
            "Adds the fields scale, scale_ppm and converg; lines and polygons also get scale_min "
            "and scale_max."
        ),
    )
    add_replace_switch(algorithm)


def add_factor_parameters(
    algorithm: QgsProcessingAlgorithm, basic: bool = False, from_z: bool = True
) -> None:
    """`basic` shows the parameters up front. A table has no `from_z`."""
    add_angle_unit(algorithm, basic)
    add_height(
        algorithm,
        tr(
            "Adds the elevation factor and the combined factor. Give a number, or use the "
            "data-defined override for a field."
        ),
        advanced=not basic,
        from_z=from_z,
    )


def units_per_degree(run: Run) -> float:
    return _UNITS_PER_DEGREE[run.choice("ANGLE_UNIT")]


def add_angle_unit(algorithm: QgsProcessingAlgorithm, basic: bool = False) -> None:
    units = [tr("Degrees"), tr("Gon"), tr("Radians")]
    add_choice(
        algorithm,
        "ANGLE_UNIT",
        tr("Angle unit"),
        units,
        tr("The unit of the convergence and of other angles that are added."),
        advanced=not basic,
    )


class FactorFields:
    """Computes the factor fields. `with_range` adds `scale_min` and `scale_max`.

    `crs` is the grid's, on whose datum rasters of heights are looked up.
    """

    def __init__(
        self,
        run: Run,
        source: Source,
        grid: ConformalGrid,
        with_range: bool | None = None,
        crs: Crs | None = None,
        heights: Heights | None = None,
    ) -> None:
        self.grid = grid
        self.units_per_degree = units_per_degree(run)
        self.heights = heights or Heights(run, source, crs)
        if with_range is None:
            with_range = QgsWkbTypes.geometryType(source.wkb_type) != compat.POINT_GEOMETRY
        self._with_range = with_range
        if isinstance(grid, SampledGrid) and grid.anisotropy > MOST_ANISOTROPY:
            ppm = grid.anisotropy * 1e6
            (run.log.warn if ppm > 1 else run.log.info)(
                tr(
                    "The coefficients of this site grid are not quite those of a similarity. Its "
                    "scale is given as a mean, and differs by up to {ppm:.2g} ppm with the "
                    "direction."
                ).format(ppm=ppm)
            )

    @property
    def names(self) -> list[str]:
        names = ["scale", "scale_ppm", "converg"]
        names += ["scale_min", "scale_max"] * self._with_range
        return names + ["elev_fact", "comb_fact"] * self.heights.given

    def at(self, features: Sequence[QgsFeature], longitude: Array, latitude: Array) -> list[Array]:
        """The columns, but for the range, at one point to a feature on the grid's datum."""
        return self.at_places(longitude, latitude, self.heights.stated(features))

    def at_places(self, longitude: Array, latitude: Array, stated: Array | None) -> list[Array]:
        """Like `at`, with the heights as `Heights.at` takes them."""
        scale, convergence = self.grid.factors(longitude, latitude)
        columns = [scale, (scale - 1) * 1e6, convergence * self.units_per_degree]
        if self.heights.given:
            heights = self.heights.at(longitude, latitude, stated)
            elevation = self.grid.ellipsoid.elevation_factor(latitude, heights)
            self.heights.missing += int(np.count_nonzero(np.isnan(elevation) & ~np.isnan(scale)))
            columns += [elevation, scale * elevation]
        return columns

    def columns(
        self, features: Sequence[QgsFeature], batch: GeometryBatch, transformation: Transformation
    ) -> list[Array]:
        """The columns of `names`; `transformation` leads to the grid's datum."""
        batch = segmented(batch)
        with np.errstate(all="ignore"):
            places = transformation.locate(*anchors(batch))
            columns = self.at_places(*places, self.heights.stated(features, batch))
            if self._with_range:
                least, greatest = scale_range(batch, transformation, self.grid)
                columns[3:3] = np.minimum(least, columns[0]), np.maximum(greatest, columns[0])
        return columns
