"""One point on each feature: a point, the middle of a line, or a point inside an area."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Indices, Mask
from .batch import LINE, POINTS, RING, GeometryBatch


def _edges(batch: GeometryBatch, role: int) -> Mask:
    chosen = (batch.run_role == role) & (batch.dimension[batch.run_feature] == role)
    return batch.starts_edge & np.repeat(chosen, batch.run_size)[:-1]


def _halfway(batch: GeometryBatch) -> tuple[Indices, Array, Array]:
    length = batch.edge_lengths
    if (batch.run_role != LINE).any():
        length = length * _edges(batch, LINE)
    walked = np.zeros(len(batch.x))
    np.cumsum(length, out=walked[1:])
    features = np.flatnonzero(batch.dimension == LINE)
    last = np.cumsum(batch.vertex_counts)[features] - 1
    first = last + 1 - batch.vertex_counts[features]
    has_length = walked[last] > walked[first]
    features, first, last = features[has_length], first[has_length], last[has_length]
    middle = (walked[first] + walked[last]) / 2
    edge = np.clip(np.searchsorted(walked, middle) - 1, first, last - 1)
    share = (middle - walked[edge]) / np.maximum(length[edge], 1e-300)
    x, y = (v[edge] + share * (v[edge + 1] - v[edge]) for v in (batch.x, batch.y))
    return features, x, y


def _interior(batch: GeometryBatch) -> tuple[Indices, Array, Array]:
    """The middle of the widest stretch inside, on the level through the largest ring's middle."""
    x, y = batch.x, batch.y
    low, high = (f.reduceat(y, batch.run_start) for f in (np.minimum, np.maximum))
    by_size = np.arange(len(low))
    if (np.diff(batch.run_feature) == 0).any():
        width = np.maximum.reduceat(x, batch.run_start) - np.minimum.reduceat(x, batch.run_start)
        by_size = np.argsort(np.where(batch.run_role == RING, width * (high - low), -1))
    level = np.zeros(len(batch))
    # Of repeated indices the last one assigned, here the largest ring, stays.
    level[batch.run_feature[by_size]] = ((low + high) / 2)[by_size]

    above = y > np.repeat(level, batch.vertex_counts)
    edge = np.flatnonzero((above[:-1] != above[1:]) & _edges(batch, RING))
    feature = batch.vertex_feature[edge]
    share = (level[feature] - y[edge]) / (y[edge + 1] - y[edge])
    crossing = x[edge] + share * (x[edge + 1] - x[edge])
    counts = np.bincount(feature)
    # Most areas are entered once, and then the order of their two crossings does not matter.
    several = np.flatnonzero(counts[feature] > 2)
    crossing[several] = crossing[several][np.lexsort((crossing[several], feature[several]))]
    rank = np.arange(len(edge)) - (np.cumsum(counts) - counts)[feature]
    entry = np.flatnonzero((rank[:-1] % 2 == 0) & (np.diff(feature) == 0))
    if len(several):
        entry = entry[np.argsort(crossing[entry + 1] - crossing[entry])]
    return feature[entry], (crossing[entry] + crossing[entry + 1]) / 2, level[feature[entry]]


def anchors(batch: GeometryBatch) -> tuple[Array, Array]:
    """x and y for each geometry; NaN if it has no vertices. Arcs must be segmented first."""
    counts = batch.vertex_counts
    x, y = np.full((2, len(batch)), np.nan)
    filled = counts > 0
    first = (np.cumsum(counts) - counts)[filled]
    x[filled], y[filled] = batch.x[first], batch.y[first]
    if batch.dimension.max(initial=POINTS) > POINTS:
        with np.errstate(all="ignore"):
            for role, find in ((LINE, _halfway), (RING, _interior)):
                if (batch.dimension == role).any():
                    features, x_found, y_found = find(batch)
                    x[features], y[features] = x_found, y_found
    return x, y
