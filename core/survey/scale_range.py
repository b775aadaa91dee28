"""The least and the greatest scale of any conformal grid over each feature.

The logarithm of the scale is subharmonic. So an area has its maximum on its boundary, and its
minimum there or at the grid's own point of least scale.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..arrays import Array, Indices, Pair
from ..conformal import ConformalGrid
from ..geometry.batch import RING, Batch
from ..geometry.coordinate_systems import Transformation
from ..geometry.extremes import scale_range
from ..strip import Strip

# Degrees between the samples on an edge, which then miss an extreme by under 0.004 ppm.
_STEP = 0.01
_MOST_SAMPLES = 500_000
_COMPASS = np.append(0, np.exp(2j * np.pi * np.arange(8) / 8))


def grid_scale_range(batch: Batch, transformation: Transformation, grid: ConformalGrid) -> Pair:
    """`transformation` leads to the grid's datum. Arcs must be segmented first."""
    if isinstance(grid, Strip):
        return scale_range(batch, transformation, grid)
    least, greatest = np.full((2, len(batch)), np.nan)
    if not len(batch.x):
        return least, greatest
    x, y, first = _along_edges(batch, transformation.source.degrees_per_unit)
    scale = grid.factors(*transformation.locate(x, y)).scale
    filled = batch.vertex_counts > 0
    start = first[(np.cumsum(batch.vertex_counts) - batch.vertex_counts)[filled]]
    least[filled], greatest[filled] = (f.reduceat(scale, start) for f in (np.minimum, np.maximum))
    if (batch.dimension == RING).any():
        *place, lowest = _least_scale(grid)
        (x,), (y,) = transformation.source.from_lonlat(*transformation.shift_back(*place))
        around = _surround(batch, x, y)
        least[around] = np.minimum(least[around], lowest)
    return least, greatest


def _along_edges(batch: Batch, degrees_per_unit: float) -> tuple[Array, Array, Indices]:
    """The vertices with points added along long edges, and the place of each vertex among them."""
    dx, dy = (np.append(np.where(batch.starts_edge, np.diff(a), 0), 0) for a in (batch.x, batch.y))
    length = (np.abs(dx) + np.abs(dy)) * degrees_per_unit
    length[~(length < 3600)] = 0
    if length.max() <= _STEP:
        return batch.x, batch.y, np.arange(len(dx))
    steps = (length / max(_STEP, length.sum() / _MOST_SAMPLES)).astype(np.intp) + 1
    first, vertex = np.cumsum(steps) - steps, np.repeat(np.arange(len(steps)), steps)
    share = (np.arange(len(vertex)) - first[vertex]) / steps[vertex]
    return batch.x[vertex] + share * dx[vertex], batch.y[vertex] + share * dy[vertex], first


def _surround(batch: Batch, x: float, y: float) -> Indices:
    """The features whose rings hold a point, by the even-odd rule."""
    above = batch.y > y
    edge = np.flatnonzero((above[:-1] != above[1:]) & batch.starts_edge)
    edge = edge[batch.run_role[np.searchsorted(batch.run_start, edge, "right") - 1] == RING]
    share = (y - batch.y[edge]) / (batch.y[edge + 1] - batch.y[edge])
    east = batch.x[edge] + share * (batch.x[edge + 1] - batch.x[edge]) > x
    return np.flatnonzero(np.bincount(batch.vertex_feature[edge[east]]) % 2)


@lru_cache(maxsize=1)
def _least_scale(grid: ConformalGrid) -> tuple[Array, Array, Array]:
    """Longitude, latitude and scale, by compass search from the best of a coarse lattice."""
    places = (np.arange(-175, 180, 10) + 1j * np.arange(-85, 90, 10)[:, None]).ravel()
    step = 8.0
    for _ in range(200):
        scale = grid.factors(places.real, places.imag).scale
        best = np.argmin(np.nan_to_num(scale, nan=np.inf))
        found = places[[best]].real, places[[best]].imag, scale[[best]]
        if best == 0:
            step /= 2
        if step < 1e-4:
            break
        places = places[best] + step * _COMPASS
        places.imag = np.clip(places.imag, -90, 90)
    return found
