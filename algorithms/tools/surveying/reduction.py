"""The lengths and areas of features on the grid, on the ellipsoid and on the ground."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....core import Strip
from ....core.arrays import Array, Indices, Mask
from ....core.cuts import turn
from ....core.geometry.anchors import anchors
from ....core.geometry.batch import LINE, RING, Batch
from ....core.geometry.coordinate_systems import (
    GeographicSystem,
    ProjectedSystem,
    Transformation,
    unchanged,
)
from ....core.survey import measures
from ...crs.geodesics import Geodesics
from ...framework.geometries import geometry_of, segmented
from ...pipeline.outcome import Cause, Failure, vertex_failures

# A ring that spans fewer degrees of longitude cannot surround the cut.
_CUT_SPAN = 160.0
# Chords fall short of their arcs by far less than this share.
_MOST_ARC_GAIN = 1e-3


@dataclass
class Reduction:
    """One batch, with `transformation` leading from its coordinates to the strip's datum.

    Neighbouring vertices are joined by a chord on the grid and by a geodesic on the ellipsoid.
    Columns hold a value to a feature, in metres and degrees, with NaN where there is none.
    """

    given: Batch
    transformation: Transformation
    strip: Strip

    def __post_init__(self) -> None:
        self._batch = batch = segmented(self.given)
        self._geodesics = Geodesics(self.strip.ellipsoid)
        own = self.transformation.source.to_lonlat(batch.x, batch.y)
        self._lonlat = np.column_stack(self.transformation.shift(*own))
        system = self.transformation.source
        self._on_own_grid = False
        if isinstance(system, ProjectedSystem) and self._is_own_strip(system):
            self._on_own_grid, self._grid = True, system.to_grid(batch.x, batch.y)
        else:
            self._grid = self.strip.forward(*self._lonlat.T)
        stages = [
            (Cause.OFF_SOURCE, own[0]),
            (Cause.NO_SHIFT, self._lonlat[:, 0]),
            (Cause.NO_IMAGE, self._grid[0]),
        ]
        self.failures: dict[int, Failure] = vertex_failures(batch, stages)
        self._sound = ~np.isin(batch.run_feature, list(self.failures))

    def _is_own_strip(self, system: ProjectedSystem) -> bool:
        return self.transformation.shift is unchanged and system.projection == replace(
            self.strip, method="auto"
        )

    @cached_property
    def torn(self) -> Mask:
        """The features that cross the cut or surround it, and so have no measure on the grid."""
        batch, strip = self._batch, self.strip
        longitude, latitude = self._lonlat.T
        northern = self._grid[1] >= strip.forward(strip.central_meridian, 0.0).northing
        runs = measures.torn_runs(batch, longitude, latitude, northern, strip.cut)
        torn = np.bincount(batch.run_feature, runs & self._sound, len(batch)) > 0
        travel = measures.sum_over_edges(batch, np.abs(turn(longitude[:-1], longitude[1:])))
        vast = (travel > 2 * _CUT_SPAN) & (batch.run_role == RING) & self._sound
        for feature in () if self._on_own_grid else np.unique(batch.run_feature[vast]):
            torn[feature] |= self._holds_the_cut(geometry_of(batch.geometries[feature]))
        return torn

    @property
    def long_way_round(self) -> Mask:
        """The features with an edge drawn one way round the globe and measured the other."""
        batch, system = self._batch, self.transformation.source
        if not isinstance(system, GeographicSystem):
            return np.zeros(len(batch), bool)
        polar = np.abs(self._lonlat[:, 1]) >= 89.999
        long = (np.abs(np.diff(batch.x)) * system.degrees_per_unit > 180) & ~(
            polar[:-1] & polar[1:]
        )
        return np.bincount(batch.run_feature, measures.sum_over_edges(batch, long), len(batch)) > 0

    @property
    def invalid_polygons(self) -> int:
        """How many polygons cross themselves on the grid."""
        drawn = self._batch.moved_to(*self._grid)
        measured = np.unique(self._batch.run_feature[self._runs(RING)])
        return sum(
            not geometry_of(drawn[row]).isGeosValid() for row in measured[~self.torn[measured]]
        )

    def elevation_factors(self, heights: Array) -> Array:
        _, latitude = self.transformation.locate(*anchors(self._batch))
        return self.strip.ellipsoid.elevation_factor(latitude, heights)

    def lengths(self) -> tuple[Array, Array]:
        """On the grid and on the ellipsoid."""
        runs = self._runs(LINE)
        grid = measures.plane_lengths(self._batch, *self._grid)[runs]
        ellipsoid = np.array([self._geodesics.length(self._path(run)) for run in runs])
        return self._totals(runs, grid, ellipsoid, "length")

    def areas(self) -> tuple[Array, Array]:
        """On the grid and on the ellipsoid."""
        runs = self._runs(RING)
        grid = measures.plane_areas(self._batch, *self._grid)[runs]
        ellipsoid = np.array([self._ring_area(run, area) for run, area in zip(runs, grid)])
        sign = np.where(measures.holes(self._batch)[runs], -1, 1)
        return self._totals(runs, sign * np.abs(grid), sign * ellipsoid, "area")

    def directions(self) -> tuple[Array, Array, Array]:
        """From first vertex to last: grid bearing, true azimuth, arc-to-chord correction."""
        batch, runs = self._batch, self._runs(LINE)
        owner = batch.run_feature[runs]
        features, opening, count = np.unique(owner, return_index=True, return_counts=True)
        first = batch.run_start[runs[opening]]
        last = (batch.run_start + batch.run_size - 1)[runs[opening + count - 1]]
        east, north = (axis[last] - axis[first] for axis in self._grid)
        start, end = self._lonlat[first], self._lonlat[last]

        bearing, azimuth, convergence = np.full((3, len(batch)), np.nan)
        bearing[features] = np.degrees(np.arctan2(east, north))
        azimuth[features] = [self._geodesics.azimuth(*ends) for ends in zip(start, end)]
        convergence[features] = self.strip.factors(*start.T).convergence
        closed = features[(east == 0) & (north == 0)]
        bearing[closed] = azimuth[closed] = bearing[self.torn] = np.nan
        correction = turn(azimuth - convergence, bearing)
        # Twice, since a tiny negative angle first rounds to 360.
        return bearing % 360 % 360, azimuth % 360 % 360, correction

    def _runs(self, role: int) -> Indices:
        return np.flatnonzero((self._batch.run_role == role) & self._sound)

    def _path(self, run: int) -> Array:
        start = self._batch.run_start[run]
        return self._lonlat[start : start + self._batch.run_size[run]]

    def _ring_area(self, run: int, grid_area: float) -> float:
        ellipsoid, ring = self.strip.ellipsoid, self._path(run)
        area = self._geodesics.area(ring)
        rest = measures.surface_area(ellipsoid) - area
        # The scale is nowhere below the meridian's, so only a vast ring can hold the larger side.
        if abs(grid_area) < 0.8 * rest * self.strip.scale**2:
            return area
        anticlockwise = ring if grid_area > 0 else ring[::-1]
        return rest if measures.share_to_the_left(ellipsoid, *anticlockwise.T) > 0.5 else area

    def _totals(
        self, runs: Indices, grid: Array, ellipsoid: Array, kind: str
    ) -> tuple[Array, Array]:
        count, owner = len(self._batch), self._batch.run_feature[runs]
        factor = np.where(np.bincount(owner, minlength=count) > 0, 1.0, np.nan)
        batches = self.given, self._batch
        for row in np.flatnonzero(self.given.curved):
            # Give back what the chords took from the arcs.
            curved, straight = (_plane_measure(b.geometries[row], kind) for b in batches)
            if abs(curved - straight) < _MOST_ARC_GAIN * straight:
                factor[row] *= curved / straight
        on_grid = np.where(self.torn, np.nan, np.bincount(owner, grid, count))
        return factor * on_grid, factor * np.bincount(owner, ellipsoid, count)

    def _holds_the_cut(self, polygon: QgsGeometry) -> bool:
        system = self.transformation.source
        # A point of the cut that is unlikely to lie on a seam of the layer's CRS.
        behind = np.array([self.strip.central_meridian + 171.3]), np.zeros(1)
        (x,), (y,) = system.from_lonlat(*self.transformation.shift_back(*behind))
        turn = 360 / system.degrees_per_unit if isinstance(system, GeographicSystem) else 0
        places = (QgsGeometry.fromPointXY(QgsPointXY(x + laps * turn, y)) for laps in (-1, 0, 1))
        return bool(np.isfinite(x)) and any(polygon.intersects(place) for place in places)


def _plane_measure(data: bytes, kind: str) -> float:
    """The "length" or "area" with true arcs, which `QgsGeometry` itself would straighten."""
    geometry = geometry_of(data)
    start = geometry.vertexAt(0)
    geometry.translate(-start.x(), -start.y())
    return getattr(geometry.constGet(), kind)()
