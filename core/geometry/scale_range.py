"""The least and the greatest scale of a conformal grid over each feature."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array, Indices, Mask, Pair
from ..projection import ConformalGrid
from .batch import POINTS, RING, GeometryBatch
from .coordinate_systems import CoordinateSystem, GeographicSystem, Transformation

# No more points than this are added to the long edges of a batch.
_MAX_SAMPLES = 500_000


def scale_range(batch: GeometryBatch, transformation: Transformation, grid: ConformalGrid) -> Pair:
    """`transformation` leads to the grid's datum. Arcs must be segmented first."""
    least, greatest = np.full((2, len(batch)), np.nan)
    if not len(batch.x):
        return least, greatest
    extremes, filled = grid.scale_extremes, batch.vertex_counts > 0
    with np.errstate(invalid="ignore"):
        x, y, run_start = _sampled(batch, transformation.source.degrees_per_unit, extremes.step)
        longitude, latitude = transformation.locate(x, y)
        start = run_start[np.flatnonzero(np.diff(batch.run_feature, prepend=-1))]
        chosen = np.flatnonzero(extremes.candidates(longitude, latitude, start))
    scale = grid.factors(longitude[chosen], latitude[chosen]).scale
    start = np.searchsorted(chosen, start)
    least[filled], greatest[filled] = (f.reduceat(scale, start) for f in (np.minimum, np.maximum))

    if extremes.meridian is not None:
        crosses = _cross_meridian(longitude - extremes.meridian, run_start, transformation.source)
        least[batch.run_feature[crosses & (batch.run_role > POINTS)]] = extremes.lower_bound
    if (batch.run_role == RING).any():
        for point, areas in _areas_round(extremes.points, batch, transformation):
            (inside,) = grid.factors(*point).scale
            least[areas] = np.minimum(least[areas], inside)
            greatest[areas] = np.maximum(greatest[areas], inside)
    return np.where(np.isnan(greatest), np.nan, least), greatest


def _sampled(
    batch: GeometryBatch, degrees_per_unit: float, step: float
) -> tuple[Array, Array, Indices]:
    """The vertices with points `step` degrees apart on long edges, and where each run starts."""
    if batch.edge_lengths.max(initial=0) * degrees_per_unit < step / 2:
        return batch.x, batch.y, batch.run_start
    dx, dy = np.diff(batch.x), np.diff(batch.y)
    length = (np.abs(dx) + np.abs(dy)) * batch.starts_edge * degrees_per_unit
    long = np.flatnonzero((length > step) & (length < 3600))
    if not len(long):
        return batch.x, batch.y, batch.run_start
    steps = np.ones(len(batch.x), np.intp)
    steps[long] = np.ceil(length[long] / max(step, length[long].sum() / _MAX_SAMPLES))
    first = np.cumsum(steps) - steps
    place = np.arange(steps.sum())
    x, y = np.repeat(batch.x, steps), np.repeat(batch.y, steps)
    vertex = np.repeat(np.arange(len(steps)), steps)
    added = place != first[vertex]
    edge = vertex[added]
    share = (place[added] - first[edge]) / steps[edge]
    x[added] += share * dx[edge]
    y[added] += share * dy[edge]
    return x, y, first[batch.run_start]


def _cross_meridian(offset: Array, run_start: Indices, source: CoordinateSystem) -> Mask:
    """The runs that cross a meridian or the one opposite. `offset` is the longitude from it."""
    west, east = (np.floor(f.reduceat(offset, run_start) / 180) for f in (np.minimum, np.maximum))
    crosses = west < east
    if not isinstance(source, GeographicSystem) and crosses.any():
        # Longitudes that come from a projection jump by a whole turn at ±180°.
        side = np.floor(offset / 180) % 2
        crosses &= np.minimum.reduceat(side, run_start) < np.maximum.reduceat(side, run_start)
    return crosses


def _areas_round(
    points: Pair, batch: GeometryBatch, transformation: Transformation
) -> Iterator[tuple[Pair, Indices]]:
    """Each of some points on the grid's datum, with the features whose rings hold it."""
    source = transformation.source
    turn = 360 / source.degrees_per_unit
    laps = (-turn, 0, turn) if isinstance(source, GeographicSystem) else (0,)
    bottom, top = np.fmin.reduce(batch.y), np.fmax.reduce(batch.y)
    for number, (x, y) in enumerate(zip(*source.from_lonlat(*transformation.shift_back(*points)))):
        for lap in laps if bottom <= y <= top else ():
            yield (points[0][[number]], points[1][[number]]), _surround(batch, x + lap, y)


def _surround(batch: GeometryBatch, x: float, y: float) -> Indices:
    """The features whose rings hold a point, by the even-odd rule."""
    above = batch.y > y
    edge = np.flatnonzero((above[:-1] != above[1:]) & batch.starts_edge)
    edge = edge[batch.run_role[np.searchsorted(batch.run_start, edge, "right") - 1] == RING]
    share = (y - batch.y[edge]) / (batch.y[edge + 1] - batch.y[edge])
    east = batch.x[edge] + share * (batch.x[edge + 1] - batch.x[edge]) > x
    return np.flatnonzero(np.bincount(batch.vertex_feature[edge[east]]) % 2)
