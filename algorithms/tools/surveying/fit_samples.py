"""The places that a grid is fitted to, from a layer, with their heights above the ellipsoid."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsProcessingException

from ....core import Ellipsoid
from ....core.arrays import Array, Mask, Pair
from ....core.geometry.batch import LINE, POINTS, RING, GeometryBatch
from ....core.geometry.coordinate_systems import GeographicSystem, Transformation
from ....core.survey import measures
from ....core.survey.footprint import Footprint, Samples, Spread, longitude_range
from ....core.survey.height_model import Surface
from ...crs.reference_system import Crs
from ...framework.geometries import geometry_of, segmented
from ...framework.i18n import tr
from ...framework.log import Log
from ...layers.batch import FeatureBatch
from ...pipeline.heights import Heights
from ...pipeline.job import Count, Job
from ...pipeline.operations import GeometryOperation
from ...pipeline.outcome import Cause, Result, failure_reason, vertex_failures

# So short an edge of a projected layer is straight in longitude and latitude too.
_STRAIGHT_DEGREES = 0.05
_MOST_PIECES = 20_000
# An edge that spans more longitude, but not the full circle, was meant to cross the antimeridian.
_WRAPPED_DEGREES = 270.0
# Rasters mark a missing height with a larger number.
_HIGHEST = 1e8
_AT_ONCE = 200_000


class FootprintReading(GeometryOperation):
    """Collects a layer's places on a `datum`, with the heights that its features state."""

    def __init__(self, job: Job, crs: Crs, datum: Crs, heights: Heights) -> None:
        super().__init__(job, crs, datum)
        self.footprint, self._heights = Footprint(), heights
        text = tr(
            "Some edges span over {limit:g}° of longitude. They were taken the short way, across "
            "the antimeridian. If the long way is meant, densify them first."
        )
        self._wrapped = Count(job, text.format(limit=_WRAPPED_DEGREES))

    def apply(self, features: FeatureBatch) -> Result:
        batch, heights, way = features.geometries, self._heights, self.shift.transformation
        height = heights.of(features) if heights.needs_features else np.zeros(len(batch))
        with np.errstate(all="ignore"):
            if reasons := _reasons(batch, way, height, self.start, self.end):
                batch = GeometryBatch(
                    [b"" if row in reasons else g for row, g in enumerate(batch.geometries)]
                )
            if len(batch.x):
                batch = _straightened(batch, way)
                stated = batch.z() if heights.from_z else height[batch.vertex_feature]
                self._wrapped.add(_add(self.footprint, batch, way, stated))
        return Result([], reasons, np.count_nonzero(batch.vertex_counts) if self.footprint else 0)

    def refusal(self, has_failed_output: bool) -> str:
        return tr("$INPUT has no feature to fit a strip to.")


def _reasons(
    batch: GeometryBatch, transformation: Transformation, height: Array, crs: Crs, datum: Crs
) -> dict[int, str]:
    own = transformation.source.to_lonlat(batch.x, batch.y)
    stages = [(Cause.OFF_SOURCE, own[0]), (Cause.NO_SHIFT, transformation.shift(*own)[0])]
    lifted = np.abs(height) < _HIGHEST
    lifted &= np.isfinite(datum.ellipsoid.elevation_factor(0.0, height))
    no_height = np.flatnonzero(~lifted & (batch.vertex_counts > 0)).tolist()
    reasons = dict.fromkeys(no_height, tr("It has no usable $HEIGHT. Fill that in, in metres."))
    for row, failure in vertex_failures(batch, stages).items():
        reasons[row] = failure_reason(failure, crs, datum)
    return reasons


def _straightened(batch: GeometryBatch, transformation: Transformation) -> GeometryBatch:
    batch = segmented(batch)
    if isinstance(transformation.source, GeographicSystem):
        return batch
    step = _STRAIGHT_DEGREES / transformation.source.degrees_per_unit
    lengths = np.hypot(np.diff(batch.x), np.diff(batch.y))
    rows = batch.features_with(np.append(batch.starts_edge & (lengths > step), False))
    geometries = list(batch.geometries)
    for row in rows:
        geometry = geometry_of(geometries[row])
        distance = max(step, geometry.length() / _MOST_PIECES)
        geometries[row] = geometry.densifyByDistance(distance).asWkb().data()
    return GeometryBatch(geometries) if rows else batch


def _add(
    footprint: Footprint, batch: GeometryBatch, transformation: Transformation, height: Array
) -> bool:
    """Add a batch with each vertex's height, and say whether an edge was taken the short way."""
    longitude, latitude = transformation.locate(batch.x, batch.y)
    drawn, wrapped = np.zeros(len(longitude) - 1), False
    if isinstance(transformation.source, GeographicSystem):
        drawn = np.diff(transformation.source.to_lonlat(batch.x, batch.y)[0]) * batch.starts_edge
        turned = (np.abs(drawn) > _WRAPPED_DEGREES) & (np.abs(drawn) < 359.999999)
        drawn[turned], wrapped = 0, bool(turned.any())
    # Each path runs on past ±180° instead of jumping.
    laps = np.cumsum(np.append(0, np.nan_to_num(np.round((np.diff(longitude) - drawn) / 360))))
    longitude = longitude - 360 * (laps - np.repeat(laps[batch.run_start], batch.run_size))

    rows = np.column_stack([longitude, latitude, height])
    # Points between vertices may have left the map of the layer's CRS.
    known = np.isfinite(longitude)
    footprint.add_points(rows[known & np.repeat(batch.run_role == POINTS, batch.run_size)])
    polygons: list[list[Array]] = []
    holes = measures.holes(batch)
    for run in np.flatnonzero(batch.run_role != POINTS):
        own = slice(batch.run_start[run], batch.run_start[run] + batch.run_size[run])
        path = rows[own][known[own]]
        if batch.run_role[run] == LINE:
            footprint.add_line(path)
        elif holes[run]:
            polygons[-1].append(path)
        elif batch.run_role[run] == RING:
            polygons.append([path])
    for rings in polygons:
        footprint.add_polygon(rings)
    return wrapped


def lifted_samples(
    footprint: Footprint, heights: Heights, ellipsoid: Ellipsoid, log: Log
) -> tuple[Samples, Spread]:
    """The places of the extremes, and those for means. Places without a height are left out."""
    spread = footprint.spread()
    if terrain := heights.terrain:
        surface, way = terrain[0], terrain[1].transformation
        cell = min(surface.cell_width, surface.cell_height) * way.target.degrees_per_unit
        parts = [footprint.samples(cell / 2), _cell_centres(footprint, surface, way, log)]
    else:
        parts = [footprint.samples()]
    if not heights.given:
        return parts[0], spread
    if heights.from_z or heights.has_raster:
        parts.append(spread.samples)

    def lifted(samples: Samples) -> tuple[Samples, Mask]:
        slabs = []
        for start in range(0, len(samples.height), _AT_ONCE):
            log.check_canceled()
            longitude, latitude, stated = (column[start : start + _AT_ONCE] for column in samples)
            is_stated = heights.from_z or heights.needs_features
            slabs.append(heights.at(longitude, latitude, stated if is_stated else None))
        height = np.concatenate(slabs)
        known = np.isfinite(ellipsoid.elevation_factor(0.0, height))
        return Samples(samples.longitude[known], samples.latitude[known], height[known]), known

    samples, all_known = lifted(Samples(*np.concatenate(parts, axis=1)))
    even, known = lifted(spread.samples)
    remedy = (
        tr("Check that $DEM and $GEOID cover it, without no-data.")
        if heights.has_raster
        else tr("Check $HEIGHT, or the Z values.")
    )
    if not known.any():
        raise QgsProcessingException(tr("No part of $INPUT has a usable height.") + " " + remedy)
    if not (known.all() and all_known.all()):
        share = spread.weights[~known].sum() / spread.weights.sum()
        text = tr("Up to {percent}% of $INPUT has no usable height, and was left out of the fit.")
        log.warn(text.format(percent=max(math.ceil(100 * share - 1e-9), 1)) + " " + remedy)
    return samples, Spread(even, spread.weights[known])


def _cell_centres(footprint: Footprint, surface: Surface, way: Transformation, log: Log) -> Samples:
    """Those inside the polygons. Between cell centres the terrain has no peak or pit."""

    def to_raster(longitude: Array, latitude: Array) -> Pair:
        x, y = way.target.from_lonlat(*way.shift(longitude, latitude))
        if surface.turn and np.isfinite(x).any():
            # Count on from the area's western end, which lies on the raster or just before it.
            west = longitude_range(x[np.isfinite(x)], surface.turn)[0] - 1e-6
            middle = surface.left + surface.columns * surface.cell_width / 2
            start = west - surface.turn * round((west - middle) / surface.turn)
            x = start + (x - west) % surface.turn
        return (
            (x - surface.left) / surface.cell_width - 0.5,
            (surface.top - y) / surface.cell_height - 0.5,
        )

    # A raster of the whole world begins again after its last column.
    laps = 2 if surface.turn and surface.columns * surface.cell_width >= 0.999 * surface.turn else 1
    with np.errstate(all="ignore"):
        column, row, stride = footprint.cells(to_raster, (laps * surface.columns, surface.rows))
        if not len(column):
            return Samples(*np.empty((3, 0)))
        x = surface.left + (column + 0.5) * surface.cell_width
        y = surface.top - (row + 0.5) * surface.cell_height
        longitude, latitude = way.shift_back(*way.target.to_lonlat(x, y))
    if stride > 1:
        text = tr("$DEM has so many cells here that one in {count} × {count} is used.")
        log.info(text.format(count=stride))
    known = np.isfinite(longitude)
    return Samples(longitude[known], latitude[known], np.zeros(known.sum()))
