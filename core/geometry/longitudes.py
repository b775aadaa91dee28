"""Longitudes across the antimeridian: the middle of a layer, and edges that may be meant to cross.

As drawn, an edge from 179° to −179° runs 358° to the west. Taking the short way means adding whole
turns to longitudes: to 181°. An edge of a full turn, or along a pole, is always meant as drawn.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Mask
from ..cuts import ON_CUT, turn
from .batch import RING, GeometryBatch
from .coordinate_systems import MAX_LONGITUDE, GeographicSystem

# Files round the world's edge, as to 179.9999°. In degrees.
_FULL_TURN = 360 - 1e-3


class LongitudeCover:
    """Collects spans of longitude in constant memory. Gaps within one degree are closed."""

    def __init__(self) -> None:
        # For the spans that start in each whole degree: their first start and their last end.
        self._west = np.full(360, np.inf)
        self._east = np.full(360, -np.inf)

    def add(self, west: Array, east: Array) -> None:
        known = np.isfinite(west + east)
        start = (west[known] + 180) % 360
        degree = np.minimum(start.astype(np.intp), 359)
        np.minimum.at(self._west, degree, start)
        np.maximum.at(self._east, degree, start + (east - west)[known])

    def middle(self) -> float:
        """Opposite the widest gap; 0 if there is nothing, or no gap of a degree."""
        used = np.isfinite(self._west)
        if not used.any():
            return 0.0
        west, east = self._west[used], self._east[used]
        reached = np.maximum(np.maximum.accumulate(east), east.max() - 360)
        gaps = np.append(west[1:], west[0] + 360) - reached
        widest = int(np.argmax(gaps))
        if gaps[widest] < 1:
            return 0.0
        return float(turn(0, reached[widest] + gaps[widest] / 2))


class ShortWay(NamedTuple):
    """New x for all vertices, and the features that keep their long edges."""

    x: Array
    left: Mask


def long_edges(batch: GeometryBatch, system: GeographicSystem) -> Mask:
    """For each vertex but the last, whether its edge spans more than half a turn."""
    span = np.abs(np.diff(batch.x)) * system.degrees_per_unit
    long = (span > 180 + ON_CUT) & (span < _FULL_TURN) & batch.starts_edge
    if long.any():
        at_pole = np.abs(batch.y) * system.degrees_per_unit >= 90 - ON_CUT
        long &= ~(at_pole[:-1] & at_pole[1:])
    return long


def with_long_edges(batch: GeometryBatch, long: Mask) -> Mask:
    """The features that hold any of these edges."""
    return np.bincount(batch.vertex_feature[:-1], long, len(batch)) > 0


def short_way(batch: GeometryBatch, system: GeographicSystem, long: Mask) -> ShortWay:
    """A ring round a pole would not close, and a line cannot wind on for ever: those are left."""
    turn, feature = 360 / system.degrees_per_unit, batch.vertex_feature
    affected = with_long_edges(batch, long)
    # From one run to the next as well, so that a hole stays inside its shell.
    jumps = ~batch.starts_edge & (np.diff(feature) == 0)
    turns = np.nan_to_num(-np.round(np.diff(batch.x) / turn), posinf=0, neginf=0) * (long | jumps)
    total = np.concatenate([[0], np.cumsum(turns)])

    first, last = batch.run_start, batch.run_start + batch.run_size - 1
    is_ring, opened = batch.run_role == RING, total[last] - total[first]
    is_whole = batch.x[first] == batch.x[last]
    left = np.bincount(batch.run_feature, opened * is_ring, len(batch)) != 0
    left[batch.run_feature[is_ring & is_whole & (opened != 0)]] = True

    middle = (batch.per_feature(np.minimum, total) + batch.per_feature(np.maximum, total)) // 2
    x = batch.x + turn * (total - middle[feature])
    left |= batch.per_feature(np.maximum, np.abs(x)) * system.degrees_per_unit > MAX_LONGITUDE
    return ShortWay(np.where((affected & ~left)[feature], x, batch.x), affected & left)
