"""The lengths and areas of features on the grid, on the ellipsoid and on the ground."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...core.arrays import Array, Indices, Mask, Pair
from ...core.cuts import EquatorCut, MeridianCut, turn
from ...core.geometry.anchors import anchors
from ...core.geometry.batch import LINE, RING, GeometryBatch
from ...core.geometry.coordinate_systems import (
    GeographicSystem,
    ProjectedSystem,
    Transformation,
    unchanged,
)
from ...core.projection import ConformalGrid
from ...core.survey import levels, measures
from ...core.survey.height_model import HeightModel, without_marks
from ...core.survey.measures import plane_measures
from ..crs.geodesics import Geodesics
from ..crs.grids import grid_system
from ..crs.reference_system import Crs
from ..framework.geometries import geometry_of, segmented
from .outcome import Cause, Failure, vertex_failures

# A ring that spans fewer degrees of longitude cannot surround the cut.
_CUT_SPAN = 160.0
# In the order of `plane_measures`.
_LENGTH, _AREA = range(2)


def own_axes(
    start: Crs, end: Crs, grid: ConformalGrid, transformation: Transformation
) -> ProjectedSystem | None:
    """The grid of `end` with the axes of `start`, if coordinates in `start` lie on that grid."""
    if end.strip:
        is_own = transformation.shift is unchanged and start.strip == end.exact.strip
        return grid_system(start, start.strip) if start.strip and is_own else None
    return grid_system(start, grid) if start.qgis == end.qgis else None


@dataclass
class Reduction:
    """One batch, with `transformation` leading from its coordinates to the grid's datum.

    Neighbouring vertices are joined by a chord on the grid and by a geodesic on the ellipsoid.
    Columns hold a value to a feature, in metres and degrees, with NaN where there is none.
    With `own_axes`, the coordinates are on the grid already.
    """

    given: GeometryBatch
    transformation: Transformation
    grid: ConformalGrid
    own_axes: ProjectedSystem | None = None

    def __post_init__(self) -> None:
        self._batch = batch = segmented(self.given)
        self._geodesics = Geodesics(self.grid.ellipsoid)
        own = (self.own_axes or self.transformation.source).to_lonlat(batch.x, batch.y)
        self._lonlat = np.array(self.transformation.shift(*own)).T
        if self.own_axes:
            self._plane = self.own_axes.to_grid(batch.x, batch.y)
        else:
            self._plane = self.grid.forward(*self._lonlat.T)
        stages = [
            (Cause.OFF_SOURCE, own[0]),
            (Cause.NO_SHIFT, self._lonlat[:, 0]),
            (Cause.NO_IMAGE, self._plane[0]),
        ]
        self.failures: dict[int, Failure] = vertex_failures(batch, stages)
        self._sound = ~np.isin(batch.run_feature, list(self.failures))

    @cached_property
    def torn(self) -> Mask:
        """The features that cross the cut or surround it, and so have no measure on the grid."""
        batch, grid = self._batch, self.grid
        longitude, latitude = self._lonlat.T
        cut = grid.cut
        if isinstance(cut, MeridianCut):
            return self._features_of(measures.runs_across(batch, longitude, cut))
        if (
            not isinstance(cut, EquatorCut)
            or np.abs(longitude - cut.central_meridian).max() < cut.branch_longitude - 5
        ):
            return np.zeros(len(batch), bool)
        northern = self._plane[1] >= grid.forward(cut.central_meridian, 0.0).northing
        torn = self._features_of(measures.torn_runs(batch, longitude, latitude, northern, cut))
        travel = measures.sum_over_edges(batch, np.abs(turn(longitude[:-1], longitude[1:])))
        vast = (travel > 2 * _CUT_SPAN) & (batch.run_role == RING) & self._sound
        for feature in () if self.own_axes else np.unique(batch.run_feature[vast]):
            torn[feature] |= self._holds_the_cut(geometry_of(batch.geometries[feature]), cut)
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
        batch, rings = self._batch, self._runs(RING)
        if not len(rings):
            return 0
        alone = np.bincount(batch.run_feature)[batch.run_feature] == 1
        simple = alone & measures.star_shaped(batch, *self._plane)
        doubtful = np.zeros(len(batch), bool)
        doubtful[batch.run_feature[rings[~simple[rings]]]] = True
        doubtful &= ~self.torn
        vertices = doubtful[batch.vertex_feature]
        others = GeometryBatch([batch.geometries[row] for row in np.flatnonzero(doubtful).tolist()])
        drawn = others.moved_to(*(axis[vertices] for axis in self._plane))
        return sum(not geometry_of(data).isGeosValid() for data in drawn)

    @cached_property
    def lengths(self) -> Pair:
        """On the grid and on the ellipsoid."""
        runs = self._runs(LINE)
        if not len(runs):
            return self._nothing, self._nothing
        grid = measures.plane_lengths(self._batch, *self._plane)[runs]
        ellipsoid = measures.sum_over_edges(self._batch, self._edge_lengths)[runs]
        return self._totals(runs, grid, ellipsoid, _LENGTH)

    @cached_property
    def areas(self) -> Pair:
        """On the grid and on the ellipsoid."""
        runs = self._runs(RING)
        if not len(runs):
            return self._nothing, self._nothing
        grid = measures.plane_areas(self._batch, *self._plane)[runs]
        ellipsoid = self._geodesics.ring_areas(self._batch, self._lonlat, runs)
        rest = measures.surface_area(self.grid.ellipsoid) - ellipsoid
        # The scale has a lower bound, so only a vast ring can hold the larger side.
        least_scale = self.grid.scale_extremes.lower_bound
        for row in np.flatnonzero(np.abs(grid) >= 0.8 * rest * least_scale**2):
            ring = self._path(runs[row])[:: 1 if grid[row] > 0 else -1]
            if measures.share_to_the_left(self.grid.ellipsoid, *ring.T) > 0.5:
                ellipsoid[row] = rest[row]
        sign = np.where(measures.holes(self._batch)[runs], -1, 1)
        return self._totals(runs, sign * np.abs(grid), sign * ellipsoid, _AREA)

    def ground_lengths(self, heights: HeightModel, stated: Array | None) -> Array:
        """Horizontal, each segment at its own mean height. `stated` is a height to a feature."""
        batch, length = self._batch, self.lengths[1]
        if np.isnan(length).all():
            return length
        if not (heights.from_z or heights.has_raster):
            return length / self._elevation_factors(heights.at(*self._anchors, stated))
        edge = levels.edges_of(batch, LINE)
        feature, start, end = batch.vertex_feature[edge], *self._lonlat[[edge, edge + 1], :]
        if heights.from_z:
            z = without_marks(batch.z())
            stated = (z[edge] + z[edge + 1]) / 2
        elif stated is not None:
            stated = stated[feature]
        mean = heights.along(tuple(start.T), tuple(end.T), stated)
        lift = 1 / self.grid.ellipsoid.elevation_factor((start[:, 1] + end[:, 1]) / 2, mean)
        return length * levels.weighted_means(feature, lift, self._edge_lengths[edge], len(batch))

    def ground_areas(self, heights: HeightModel, stated: Array | None) -> Array:
        """Horizontal, at the mean height of the rings' Z or of the terrain within them."""
        batch, area = self._batch, self.areas[1]
        if np.isnan(area).all():
            return area
        if heights.from_z:
            stated = levels.feature_z(batch, batch.z())
        mean = heights.at(*self._anchors, stated)
        if heights.dem:
            feature, west, east, y, weight = levels.hatching(batch)
            locate = self.transformation.locate
            along = heights.along(locate(west, y), locate(east, y))
            mean[feature] = levels.weighted_means(feature, along, weight, len(batch))[feature]
        return area / self._elevation_factors(mean) ** 2

    def directions(self) -> tuple[Array, Array, Array]:
        """From first vertex to last: grid bearing, true azimuth, arc-to-chord correction."""
        batch, runs = self._batch, self._runs(LINE)
        if not len(runs):
            return self._nothing, self._nothing, self._nothing
        owner = batch.run_feature[runs]
        opening = np.flatnonzero(np.diff(owner, prepend=-1))
        features, count = owner[opening], np.diff(opening, append=len(runs))
        first = batch.run_start[runs[opening]]
        last = (batch.run_start + batch.run_size - 1)[runs[opening + count - 1]]
        east, north = (axis[last] - axis[first] for axis in self._plane)
        start, end = self._lonlat[first], self._lonlat[last]

        bearing, azimuth, convergence = np.full((3, len(batch)), np.nan)
        bearing[features] = np.degrees(np.arctan2(east, north))
        azimuth[features] = self._geodesics.azimuths(start, end)
        convergence[features] = self.grid.factors(*start.T).convergence
        closed = features[(east == 0) & (north == 0)]
        bearing[closed] = azimuth[closed] = bearing[self.torn] = np.nan
        correction = turn(azimuth - convergence, bearing)
        # Twice, since a tiny negative angle first rounds to 360.
        return bearing % 360 % 360, azimuth % 360 % 360, correction

    @property
    def _nothing(self) -> Array:
        return np.full(len(self._batch), np.nan)

    @cached_property
    def _edge_lengths(self) -> Array:
        """On the ellipsoid, from each vertex of a line to the next."""
        batch = self._batch
        in_line = np.repeat((batch.run_role == LINE) & self._sound, batch.run_size)[:-1]
        return self._geodesics.edge_lengths(self._lonlat, in_line & batch.starts_edge)

    @cached_property
    def _anchors(self) -> Pair:
        return self.transformation.locate(*anchors(self._batch))

    def _elevation_factors(self, heights: Array) -> Array:
        return self.grid.ellipsoid.elevation_factor(self._anchors[1], heights)

    def _features_of(self, runs: Mask) -> Mask:
        return np.bincount(self._batch.run_feature, runs & self._sound, len(self._batch)) > 0

    def _runs(self, role: int) -> Indices:
        return np.flatnonzero((self._batch.run_role == role) & self._sound)

    def _path(self, run: int) -> Array:
        start = self._batch.run_start[run]
        return self._lonlat[start : start + self._batch.run_size[run]]

    def _totals(self, runs: Indices, grid: Array, ellipsoid: Array, kind: int) -> Pair:
        count, owner = len(self._batch), self._batch.run_feature[runs]
        factor = np.where(np.bincount(owner, minlength=count) > 0, 1.0, np.nan)
        batches = self.given, self._batch
        for row in np.flatnonzero(self.given.curved):
            # Give back what the chords took from the arcs.
            curved, straight = (plane_measures(b.geometries[row])[kind] for b in batches)
            if abs(curved - straight) < straight:
                factor[row] *= curved / straight
        on_grid = np.where(self.torn, np.nan, np.bincount(owner, grid, count))
        return factor * on_grid, factor * np.bincount(owner, ellipsoid, count)

    def _holds_the_cut(self, polygon: QgsGeometry, cut: EquatorCut) -> bool:
        system = self.transformation.source
        # A point of the cut that is unlikely to lie on a seam of the layer's CRS.
        behind = np.array([cut.central_meridian + 171.3]), np.zeros(1)
        (x,), (y,) = system.from_lonlat(*self.transformation.shift_back(*behind))
        turn = 360 / system.degrees_per_unit if isinstance(system, GeographicSystem) else 0
        places = (QgsGeometry.fromPointXY(QgsPointXY(x + laps * turn, y)) for laps in (-1, 0, 1))
        return bool(np.isfinite(x)) and any(polygon.intersects(place) for place in places)
