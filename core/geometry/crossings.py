"""Where edges meet a map's cut and which side they then lie on, and chords that leave the map.

A chord can cross a hollow of a map's outline, as at the poles of Bonne's map. It then has points
with no place on the earth, so there would be no way back from it.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, Indices, Mask
from ..cuts import ON_CUT, Cut, MeridianCut, turn
from .batch import GeometryBatch
from .coordinate_systems import CoordinateSystem, ProjectedSystem, Transformation
from .edges import LAT, LON, Edges, blend, points_along

# Over this many degrees, three points tell how an edge bends.
_STEP = 10.0
# Halving a double's range more often finds no new point.
_MAX_DEPTH = 52
_MAX_OPEN_STRETCHES = 2_000_000
# A chord between vertices on a hollow stretch of the source's outline may leave the map a little.
MAX_STRAY_DEGREES = 0.5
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


class Probes(NamedTuple):
    """Points on edges, in order, and the edges that could not be followed."""

    edge: Indices
    share: Array
    points: Array
    lost: Indices


def _at_pole(points: Array) -> Mask:
    return np.abs(points[:, LAT]) >= 90 - 2 * ON_CUT


def on_cut(cut: Cut, points: Array) -> Mask:
    held = cut.holds(points[:, LON], points[:, LAT])
    return held | _at_pole(points) if isinstance(cut, MeridianCut) else held


def _rounded(distance: Array) -> Array:
    return np.where(np.abs(distance) <= ON_CUT, 0.0, distance)


def _may_meet(cut: Cut, trio: Array) -> Mask:
    """Whether stretches, given by their start, middle and end, may meet the cut in between."""
    longitude, latitude = trio[..., LON], trio[..., LAT]
    start, middle, end = across = _rounded(cut.across(longitude, latitude))
    depth = _rounded(cut.depth(longitude, latitude))
    abreast = depth.max(axis=0) + np.abs(2 * depth[1] - depth[0] - depth[2]) >= 0
    changes_side = (across.min(axis=0) < 0) & (across.max(axis=0) > 0)
    # A parabola dips to zero once 4·bend exceeds the squared sum; the rest is a margin.
    bend = _rounded(np.abs(middle - (start + end) / 2))
    dips = 8 * bend > (np.sqrt(np.abs(start)) + np.sqrt(np.abs(end))) ** 2
    runs_onto_cut = ~across.any(axis=0) & (depth[0] * depth[2] < 0)
    return abreast & (changes_side | dips | runs_onto_cut)


def _swings_round_pole(start: Array, end: Array) -> Mask:
    wide = np.abs(turn(start[:, LON], end[:, LON])) > _STEP
    return wide & ~_at_pole(start) & ~_at_pole(end)


def probe(
    edges: Edges, transformation: Transformation, cut: Cut, check_canceled: Callable[[], None]
) -> Probes:
    """Halve edges until each piece is short and meets the cut at most at its ends."""
    degrees = edges.lengths * transformation.source.degrees_per_unit
    index = np.arange(len(edges))
    share, start, end = np.full(len(edges), 0.5), edges.start, edges.end
    found, lost = [], []
    for depth in range(_MAX_DEPTH):
        check_canceled()
        width = 0.5**depth
        middle = points_along(edges, index, share, transformation)
        length = degrees[index] * width
        off_map = np.isnan(middle[:, LON])
        lost.append(index[off_map & (length > MAX_STRAY_DEGREES)])
        halve = (length > _STEP) | _may_meet(cut, np.stack([start, middle, end]))
        halve |= _swings_round_pole(start, middle) | _swings_round_pole(middle, end)
        halve &= ~off_map
        index, share, middle = index[halve], share[halve], middle[halve]
        found.append((index, share, middle))
        if not 0 < len(index) < _MAX_OPEN_STRETCHES:
            break
        start, end = np.concatenate([start[halve], middle]), np.concatenate([middle, end[halve]])
        index, share = np.tile(index, 2), np.concatenate([share - width / 4, share + width / 4])
    lost.append(index)
    index, share, points = (np.concatenate(column) for column in zip(*found))
    order = np.lexsort((share, index))
    return Probes(index[order], share[order], points[order], np.concatenate(lost))


def meetings(edges: Edges, probes: Probes, cut: Cut) -> Mask:
    """The probes at which an edge reaches or leaves the cut."""
    held = on_cut(cut, probes.points)
    first = np.diff(probes.edge, prepend=-1) != 0
    last = np.roll(first, -1)
    before = np.where(first, on_cut(cut, edges.start[probes.edge]), np.roll(held, 1))
    after = np.where(last, on_cut(cut, edges.end[probes.edge]), np.roll(held, -1))
    return held & ~(before & after)


def _side(cut: Cut, points: Array) -> Array:
    return np.sign(_rounded(np.nan_to_num(cut.across(points[:, LON], points[:, LAT]))))


def nearer_side(cut: Cut, points: Array) -> Array:
    return np.where(cut.across(points[:, LON], points[:, LAT]) < 0, -1.0, 1.0)


def _put_on_side(cut: Cut, points: Array, rows: Indices, side: Array) -> None:
    along = cut.along(points[rows, LON], points[rows, LAT])
    points[rows, LON], points[rows, LAT] = cut.on_side(along, side)


def _inherit_sides(edges: Edges, along_cut: Mask, arrivals: Array, cut: Cut) -> Array:
    """An edge along the cut stays on the side it came from, or else the one it goes to."""
    rows = np.arange(len(edges))
    before = np.maximum.accumulate(np.where(along_cut, 0, rows))
    after = np.minimum.accumulate(np.where(along_cut, rows[-1], rows)[::-1])[::-1]
    side = nearer_side(cut, edges.start)
    for neighbour, arrival in ((after, arrivals[0]), (before, arrivals[1])):
        known = (edges.path[neighbour] == edges.path) & (arrival[neighbour] != 0)
        side = np.where(known, arrival[neighbour], side)
    return np.where(along_cut, side, 0.0)


def settle(edges: Edges, transformation: Transformation, cut: Cut) -> Edges:
    """Move each end that lies on the cut to the side from which its edge arrives."""
    ends = (edges.start.copy(), edges.end.copy())
    held = [on_cut(cut, points) for points in ends]
    if not (held[0].any() or held[1].any()):
        return edges
    along_cut = held[0] & held[1]
    rows = np.flatnonzero(along_cut)
    along_cut[rows] = on_cut(
        cut, points_along(edges, rows, np.full(len(rows), 0.5), transformation)
    )

    arrivals = np.zeros((2, len(edges)))
    for which, points in enumerate(ends):
        rows = np.flatnonzero(held[which] & ~along_cut)
        # The nearest look that is clear of the cut decides.
        for inward in (2.0**-1, 2.0**-4, 2.0**-10):
            near = points_along(
                edges, rows, np.full(len(rows), abs(which - inward)), transformation
            )
            found = _side(cut, near)
            arrivals[which, rows] = np.where(found != 0, found, arrivals[which, rows])
        # A pole has every longitude; it takes that of the approach.
        polar = _at_pole(points[rows]) & ~np.isnan(near[:, LON])
        points[rows[polar], LON] = near[polar, LON]

    side = _inherit_sides(edges, along_cut, arrivals, cut)
    along_pole = _at_pole(ends[0]) & _at_pole(ends[1])
    for which, points in enumerate(ends):
        polar = held[which] & _at_pole(points)
        points[polar, LAT] = np.copysign(90, points[polar, LAT])
        rows = np.flatnonzero(held[which] & (~polar | (along_cut & ~along_pole)))
        _put_on_side(cut, points, rows, (arrivals[which] + side)[rows])
    return replace(edges, start=ends[0], end=ends[1], side=side)


def keep_to_side(edges: Edges, index: Indices, points: Array, cut: Cut) -> None:
    """Move new points of settled edges, where they lie on the cut, to their edge's side."""
    rows = np.flatnonzero(on_cut(cut, points) & ~_at_pole(points))
    if len(rows):
        their = edges[index[rows]]
        of_ends = _side(cut, their.start) + _side(cut, their.end)
        _put_on_side(cut, points, rows, np.where(their.side != 0, their.side, of_ends))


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
    if system.cut is None:
        return np.zeros(len(start), bool)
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


def features_off_map(
    batch: GeometryBatch, system: CoordinateSystem, x: Array, y: Array
) -> list[int]:
    """The features with a long chord between the moved vertices `x` and `y` that leaves the map."""
    degrees = np.hypot(np.diff(x), np.diff(y)) * system.degrees_per_unit
    first: Indices = np.flatnonzero(batch.starts_edge & (degrees > MAX_STRAY_DEGREES))
    start, end = (np.column_stack([x[row], y[row]]) for row in (first, first + 1))
    return np.unique(
        batch.vertex_feature[first[_leave_map(system, start, end, 0 * start)]]
    ).tolist()
