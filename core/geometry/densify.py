"""Adding vertices until the image of each edge is close to its chords."""

from __future__ import annotations

from collections import deque
from typing import Any, Callable, NamedTuple

import numpy as np

from ..arrays import Array, Indices, Mask
from .coordinate_systems import CoordinateSystem, ProjectedSystem, is_foreign
from .crossings import cross_hollow
from .edges import COLUMNS, LAT, LON, Edges

MAX_ADDED_VERTICES = 2_000_000
# The deviation is sampled at three points of an edge and may peak between them.
_MARGIN = 0.85
_MAX_DEPTH = 45
_BLOCK = 30_000
# In metres; a change of datum operation makes smaller jumps.
_TEAR = 2000.0

PointsAlong = Callable[[Edges, Indices, Array], Array]


class TooManyVerticesError(Exception):
    """The tolerance would add more than `MAX_ADDED_VERTICES` to one feature."""


class TooManyFeaturesError(Exception):
    """Together the features need too much memory; fewer at a time may do."""


class Limits(NamedTuple):
    """How closely edges have to follow their images.

    For each edge: its tolerance in metres, the share of it that may lack an image, and whether
    its chords must stay within the map's outline.
    """

    tolerance: Array
    stray: Array
    within: Mask


class Densified(NamedTuple):
    """The new edges, and the old ones whose image could not be followed."""

    edges: Edges
    lost: Indices


def distance_from_chord(point: Array, start: Array, end: Array) -> Array:
    """From rows of x and y to segments; the same bits for either direction of a segment."""
    half = (end - start) / 2
    offset = point - (start + end) / 2
    squared = half[:, 0] ** 2 + half[:, 1] ** 2
    ahead = offset[:, 0] * half[:, 0] + offset[:, 1] * half[:, 1]
    reach = np.clip(ahead / np.where(squared > 0, squared, 1), -1, 1)
    return np.hypot(offset[:, 0] - reach * half[:, 0], offset[:, 1] - reach * half[:, 1])


def metres_from_chord(system: CoordinateSystem, point: Array, start: Array, end: Array) -> Array:
    unit = np.empty_like(point)
    unit[:, 0], unit[:, 1] = system.metres_per_unit(point[:, 1])
    return distance_from_chord(point * unit, start * unit, end * unit)


def image(system: CoordinateSystem, points: Array) -> Array:
    return np.column_stack(system.from_lonlat(points[:, LON], points[:, LAT]))


def _jumps(
    system: CoordinateSystem, images: Array, start: Array, end: Array, tolerance: Array
) -> Mask:
    """Whether one quarter of an edge makes nearly all of its chord, as across a tear."""
    middle, first, third = np.split(images, 3)
    steps = np.linalg.norm(np.diff([start, first, middle, third, end], axis=0), axis=2)
    metres = steps.max(axis=0) * system.metres_per_unit(start[:, 1])[1]
    return (steps.max(axis=0) > 0.9 * steps.sum(axis=0)) & (metres > np.maximum(tolerance, _TEAR))


def densify(
    edges: Edges, feature: Indices, limits: Limits, along: PointsAlong, target: CoordinateSystem
) -> Densified:
    """Halve each edge until its chords are within tolerance of its image.

    The points depend on the edge alone and not on its direction, so neighbours get the same ones.
    """
    tolerance, stray, within = limits
    index = np.flatnonzero(np.isfinite(tolerance) | within)
    queue: deque[tuple[Any, ...]] = deque(
        (0, rows, np.full(len(rows), 0.5), None, None)
        for rows in np.array_split(index, len(index) // _BLOCK + 1)
    )
    found, lost, added = [], [index[:0]], 0
    foreseen = np.zeros(feature.max(initial=0) + 1)
    # First in, first out: every edge is sized up before any is refined.
    while queue:
        depth, index, share, start, end = queue.popleft()
        if depth == 0:
            start, end = (image(target, points[index]) for points in edges.ends)
        width = 0.5**depth
        count = len(index)
        thrice = np.concatenate([share, share - width / 4, share + width / 4])
        points = along(edges, np.tile(index, 3), thrice)
        images = image(target, points)
        apart = metres_from_chord(target, images, np.tile(start, (3, 1)), np.tile(end, (3, 1)))
        excess = np.fmax.reduce(apart.reshape(3, -1)) / (_MARGIN * tolerance[index])
        off_map = np.isnan(images[:, 0]).reshape(3, -1)
        halve = ~off_map[0] & ((excess > 1) | (off_map.any(axis=0) & (width > stray[index])))
        if is_foreign(target):
            halve |= ~off_map[0] & _jumps(target, images, start, end, tolerance[index])
        elif isinstance(target, ProjectedSystem):
            sag = np.where(within[index] & ~halve & ~off_map[0], apart.reshape(3, -1), 0)
            halve |= cross_hollow(target, points.reshape(3, count, COLUMNS), sag, start, end)
        lost.append(index[off_map[0] & (width > stray[index])])
        if depth == _MAX_DEPTH:
            lost.append(index[halve])
            continue
        added += int(halve.sum())
        if depth == 0:
            # Halving an edge quarters its deviation.
            needed = np.sqrt(np.fmax(excess, 1)) - 1
            foreseen += np.bincount(feature[index], needed, len(foreseen))
            if foreseen.max() > MAX_ADDED_VERTICES:
                raise TooManyVerticesError
        elif max(added, foreseen.sum()) > MAX_ADDED_VERTICES:
            raise TooManyVerticesError if feature[0] == feature[-1] else TooManyFeaturesError
        index, share, middle = index[halve], share[halve], images[:count][halve]
        found.append((index, share, points[:count][halve]))
        halves = (
            np.tile(index, 2),
            np.concatenate([share - width / 4, share + width / 4]),
            np.concatenate([start[halve], middle]),
            np.concatenate([middle, end[halve]]),
        )
        for first in range(0, 2 * len(index), _BLOCK):
            rows, at, a, b = (column[first : first + _BLOCK] for column in halves)
            queue.append((depth + 1, rows, at, a, b))
    index, share, points = (np.concatenate(column) for column in zip(*found))
    return Densified(edges.split(index, share, points), np.concatenate(lost))
