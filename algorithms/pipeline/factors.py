"""The fields of scale factor and convergence."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array, Pair
from ...core.conformal import MOST_ANISOTROPY, SampledGrid
from ...core.geometry.anchors import anchors
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import Transformation
from ...core.geometry.scale_range import scale_range
from ...core.projection import ConformalGrid
from ..framework.geometries import segmented
from ..framework.i18n import tr
from ..layers.batch import FeatureBatch
from .heights import Heights
from .job import Job


class FactorFields:
    """Computes the factors of a grid. `with_range` adds `scale_min` and `scale_max`."""

    def __init__(
        self,
        job: Job,
        grid: ConformalGrid | None,
        heights: Heights,
        units_per_degree: float,
        with_range: bool,
    ) -> None:
        self._grid, self.heights, self._units_per_degree = grid, heights, units_per_degree
        self._job, self._with_range = job, with_range
        if isinstance(grid, SampledGrid) and grid.anisotropy > MOST_ANISOTROPY:
            ppm = grid.anisotropy * 1e6
            (job.log.warn if ppm > 1 else job.log.info)(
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

    def at(
        self, longitude: Array, latitude: Array, stated: Array | None, factors: Pair | None = None
    ) -> list[Array]:
        """The columns, but for the range, at places on the grid's datum.

        `stated` are the heights as `Heights.at` takes them. Where each place has a zone of its own,
        its scale and convergence are given as `factors`.
        """
        scale, convergence = factors or self._grid.factors(longitude, latitude)
        self._job.note_scales(scale)
        columns = [scale, (scale - 1) * 1e6, convergence * self._units_per_degree]
        if self.heights.given:
            heights = self.heights.at(longitude, latitude, stated)
            elevation = self._grid.ellipsoid.elevation_factor(latitude, heights)
            self.heights.count_missing(np.isnan(elevation) & ~np.isnan(scale))
            columns += [elevation, scale * elevation]
            self.heights.factors.watch(columns[-1])
        return columns

    def columns(
        self, batch: FeatureBatch, geometries: GeometryBatch, transformation: Transformation
    ) -> list[Array]:
        """The columns of `names`; `transformation` leads to the grid's datum."""
        geometries = segmented(geometries)
        with np.errstate(all="ignore"):
            places = transformation.locate(*anchors(geometries))
            columns = self.at(*places, self.heights.stated(batch, geometries))
            if self._with_range:
                insert_range(columns, *scale_range(geometries, transformation, self._grid))
                self._job.note_scales(np.array(columns[3:5]))
        return columns


def insert_range(columns: list[Array], least: Array, greatest: Array) -> None:
    """Puts `scale_min` and `scale_max` in their place. They include the feature's own scale."""
    columns[3:3] = np.minimum(least, columns[0]), np.maximum(greatest, columns[0])
