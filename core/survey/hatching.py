"""Points inside polygons, found along level lines.

Polygons are given by their edges: rows `start` and `end` that begin with x and y, and for each edge
the number of its polygon. Further columns are interpolated.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, Indices

_MOST_CROSSINGS = 2_000_000
_FIRST_LEVELS = 256


def numbered(counts: Indices) -> tuple[Indices, Indices]:
    """For so many items to a group: each item's group, and its rank there."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - np.repeat(np.cumsum(counts) - counts, counts)


def spread(start: Array, end: Array, polygon: Indices, count: int) -> tuple[Array, Array]:
    """About `count` evenly spread rows, and the area that each stands for."""
    low, height = start[:, 1].min(), np.ptp(start[:, 1])
    climb = np.abs(end[:, 1] - start[:, 1]).sum()
    if not height > 0:
        return start[:0], np.empty(0)
    finest = climb / _MOST_CROSSINGS
    # The first pass only measures the area. By their climb it meets small, scattered polygons too.
    step = max(min(height, climb / 2) / _FIRST_LEVELS, finest)
    for _ in range(2):
        spacing = height / math.ceil(height / step)
        left, right = _stretches(start, end, polygon, low + spacing / 2, spacing)
        widths = right[:, 0] - left[:, 0]
        if not widths.sum() > 1e-9 * spacing:
            return start[:0], np.empty(0)
        across = math.sqrt(widths.sum() * spacing / count)
        step = max(min(across, step), finest)
    pieces = np.ceil(widths / max(across, widths.sum() / (4 * count))).astype(np.intp)
    stretch, rank = numbered(pieces)
    share = ((rank + 0.5) / pieces[stretch])[:, None]
    rows = left[stretch] + share * (right - left)[stretch]
    return rows, spacing * widths[stretch] / pieces[stretch]


def lattice(
    start: Array, end: Array, polygon: Indices, size: tuple[int, int], most: int
) -> tuple[Array, Array, int]:
    """The x and y of the points with whole numbers from 0 to below `size`, and their stride."""
    climb = np.abs(np.clip(end[:, 1], 0, size[1]) - np.clip(start[:, 1], 0, size[1])).sum()
    stride = int(climb // _MOST_CROSSINGS) + 1
    while True:
        left, right = _stretches(start, end, polygon, 0.0, stride, math.ceil(size[1] / stride))
        first = np.ceil(np.maximum(left[:, 0], 0) / stride)
        last = np.floor(np.minimum(right[:, 0], size[0] - 1) / stride)
        counts = np.maximum(last - first + 1, 0).astype(np.intp)
        if counts.sum() <= most:
            stretch, rank = numbered(counts)
            return (first[stretch] + rank) * stride, np.round(left[stretch, 1]), stride
        stride = max(stride + 1, int(stride * math.sqrt(counts.sum() / most)))


def _stretches(
    start: Array,
    end: Array,
    polygon: Indices,
    lowest: float,
    spacing: float,
    levels: float = np.inf,
) -> tuple[Array, Array]:
    """The two ends of each stretch inside, on so many levels from y = `lowest` upward."""
    one, other = (np.clip(np.ceil((y[:, 1] - lowest) / spacing), 0, levels) for y in (start, end))
    edge, rank = numbered(np.abs(other - one).astype(np.intp))
    level = np.minimum(one, other)[edge] + rank
    along = end[edge] - start[edge]
    share = (lowest + level * spacing - start[edge, 1]) / along[:, 1]
    crossings = start[edge] + share[:, None] * along
    order = np.lexsort((crossings[:, 0], level, polygon[edge]))
    # A ring round a pole does not close, and leaves a crossing without a partner.
    is_new = np.diff(level[order], prepend=-1) != 0
    is_new |= np.diff(polygon[edge][order], prepend=-1) != 0
    counts = np.diff(np.append(np.flatnonzero(is_new), len(order)))
    order = order[np.repeat(counts % 2 == 0, counts)]
    return crossings[order[::2]], crossings[order[1::2]]
