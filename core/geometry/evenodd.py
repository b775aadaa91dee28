"""Which points lie inside a set of closed edges, by the even-odd rule."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Mask


def inside(points: Array, start: Array, end: Array) -> Mask:
    """Test rows of x and y against edges in any order. An edge given twice cancels."""
    order = np.argsort(points[:, 1])
    heights = points[order, 1]
    first = np.searchsorted(heights, np.minimum(start[:, 1], end[:, 1]))
    level = np.searchsorted(heights, np.maximum(start[:, 1], end[:, 1])) - first
    edge = np.repeat(np.arange(len(start)), level)
    point = order[np.repeat(first + level - np.cumsum(level), level) + np.arange(len(edge))]
    a, b = start[edge], end[edge]
    x = a[:, 0] + (points[point, 1] - a[:, 1]) / (b[:, 1] - a[:, 1]) * (b[:, 0] - a[:, 0])
    return np.bincount(point[x > points[point, 0]], minlength=len(points)) % 2 == 1
