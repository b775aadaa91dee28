"""Chords that cross a hollow of a map's outline, as at the poles of Bonne's map.

Such a chord has points with no place on the earth, so there would be no way back from it.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Indices, Mask
from ..batch import Batch
from ..coordinate_systems import CoordinateSystem, ProjectedSystem
from ..edges import LAT, LON, blend
from .crossings import MAX_STRAY_DEGREES

# Binary fractions, for the same bits in either direction. They crowd at the ends, since a chord
# from a point of the outline may leave the map for a short way only.
_NEAR_END = 0.5 ** np.arange(5, 14, 2)
_SHARES = np.concatenate([_NEAR_END, np.arange(1, 16) / 16, 1 - _NEAR_END])
# An edge that grazes the outline is not halved for ever.
_SHORTEST_DEGREES = 0.01
# Shear brings the outline nearer on the map than on the ground, but by less than this.
_MOST_SHEAR = 10.0
# A chord keeps this share of its sag clear of the outline, lest it graze it between two samples.
_CLEARANCE = 1 / 16


def _leave_map(system: CoordinateSystem, start: Array, end: Array, aside: Array) -> Mask:
    """`aside` bends each chord by moving its middle."""
    count = len(_SHARES)
    points = blend(
        np.repeat(start, count, axis=0), np.repeat(end, count, axis=0), np.tile(_SHARES, len(start))
    )
    points += (aside[:, None] * (4 * _SHARES * (1 - _SHARES))[:, None]).reshape(-1, 2)
    return np.isnan(system.to_lonlat(*points.T.copy())[0]).reshape(-1, count).any(axis=1)


def cross_hollow(
    system: ProjectedSystem, points: Array, sag: Array, start: Array, end: Array
) -> Mask:
    """For chords, each with a row of `points` of its edge and their distances in metres from it."""
    gap = np.radians(np.abs(system.cut.across(points[..., LON], points[..., LAT]))) * system.radius
    degrees = np.hypot(*(end - start).T) * system.degrees_per_unit
    found = (gap < _MOST_SHEAR * sag).any(axis=0) & (degrees > _SHORTEST_DEGREES)
    if found.any():
        start, end = start[found], end[found]
        share = (
            _CLEARANCE
            * np.fmax.reduce(sag[:, found])
            / (np.radians(degrees[found]) * system.radius)
        )
        aside = share[:, None] * (end - start)[:, ::-1] * [1, -1]
        found[found] = _leave_map(system, start, end, aside) | _leave_map(
            system, start, end, -aside
        )
    return found


def features_off_map(batch: Batch, system: CoordinateSystem, x: Array, y: Array) -> list[int]:
    """The features with a long chord between the moved vertices `x` and `y` that leaves the map."""
    degrees = np.hypot(np.diff(x), np.diff(y)) * system.degrees_per_unit
    first: Indices = np.flatnonzero(batch.starts_edge & (degrees > MAX_STRAY_DEGREES))
    start, end = (np.column_stack([x[row], y[row]]) for row in (first, first + 1))
    return np.unique(
        batch.vertex_feature[first[_leave_map(system, start, end, 0 * start)]]
    ).tolist()
