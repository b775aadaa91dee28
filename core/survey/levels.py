"""The Z of features, and the stretches over which their heights are averaged.

The functions take a batch without arcs.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Indices
from ..geometry.batch import LINE, RING, GeometryBatch
from .height_model import without_marks
from .measures import holes

_LEVELS = 16


def edges_of(batch: GeometryBatch, role: int) -> Indices:
    """The first vertex of each edge of the lines, or of the rings."""
    has_role = np.repeat(batch.run_role == role, batch.run_size)[:-1]
    return np.flatnonzero(batch.starts_edge & has_role)


def weighted_means(feature: Indices, values: Array, weights: Array, count: int) -> Array:
    """One to a feature; NaN if it has no values. Where its weights are all 0, they are equal."""
    weights = weights + (np.bincount(feature, weights, count) == 0)[feature]
    with np.errstate(invalid="ignore"):
        return np.bincount(feature, values * weights, count) / np.bincount(feature, weights, count)


def feature_z(batch: GeometryBatch, z: Array) -> Array:
    """At a point, at the middle of a line, and the mean along a polygon's rings."""
    counts, z = batch.vertex_counts, without_marks(z)
    result = np.full(len(batch), np.nan)
    result[counts > 0] = z[(np.cumsum(counts) - counts)[counts > 0]]
    if batch.dimension.max(initial=0) < LINE:
        return result
    lengths = np.nan_to_num(np.hypot(np.diff(batch.x), np.diff(batch.y)), posinf=0)

    edge = edges_of(batch, LINE)
    feature, length = batch.vertex_feature[edge], lengths[edge]
    total = np.bincount(feature, length, len(batch))
    walked = np.cumsum(length) - length
    to_middle = total[feature] / 2 - (walked - walked[np.searchsorted(feature, feature)])
    # Of repeated indices the last one assigned stays: the last edge that starts before the middle.
    before = (to_middle >= 0) & (length > 0)
    edge, share = edge[before], to_middle[before] / length[before]
    result[feature[before]] = z[edge] + share * (z[edge + 1] - z[edge])

    edge = edges_of(batch, RING)
    mean = (z[edge] + z[edge + 1]) / 2
    around = weighted_means(batch.vertex_feature[edge], mean, lengths[edge], len(batch))
    return np.where(batch.dimension == RING, around, result)


def hatching(batch: GeometryBatch) -> tuple[Indices, Array, Array, Array, Array]:
    """Level stretches that cover the polygons: feature, least x, greatest x, y, and area."""
    x, y = batch.x, batch.y
    # Holes take the levels of their outer ring.
    outer = np.maximum.accumulate(np.arange(len(batch.run_size)) * ~holes(batch))
    part = np.repeat(outer, batch.run_size)
    low, high = (f.reduceat(y, batch.run_start) for f in (np.minimum, np.maximum))
    spacing = (high - low) / _LEVELS
    edge = edges_of(batch, RING)
    found = []
    for rank in range(_LEVELS):
        level = low + (rank + 0.5) * spacing
        above = y > level[part]
        cut = edge[above[edge] != above[edge + 1]]
        # A ring that is not closed may be crossed an odd number of times.
        cut = cut[np.bincount(part[cut])[part[cut]] % 2 == 0]
        run = part[cut]
        at = x[cut] + (level[run] - y[cut]) / (y[cut + 1] - y[cut]) * (x[cut + 1] - x[cut])
        at, run = at[np.lexsort((at, run))], run[::2]
        found.append((run, at[::2], at[1::2], level[run]))
    run, west, east, level = (np.concatenate(column) for column in zip(*found))
    return batch.run_feature[run], west, east, level, (east - west) * spacing[run]
