"""Edges that follow a cut: the source's own, whose sides meet again, and the antimeridian."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, Indices
from ..cuts import ON_CUT, Cut
from .coordinate_systems import CoordinateSystem, GeographicSystem, Transformation, unchanged
from .crossings import on_cut
from .densify import distance_from_chord
from .edges import LAT, LON, SOURCE_LAT, SOURCE_LON, Edges, X, blend, locate_rows, points_along

# A chord stands for the side if it strays from it by less than this share of its length.
_MAX_SAG = 0.1


def _along(seam: Cut, points: Array) -> Array:
    """The position on the seam, or NaN off it."""
    longitude, latitude = points[:, SOURCE_LON], points[:, SOURCE_LAT]
    return np.where(seam.holds(longitude, latitude), seam.along(longitude, latitude), np.nan)


def _sides_followed(
    edges: Edges, source: CoordinateSystem, seam: Cut, start: Array, end: Array
) -> Array:
    """+1 or −1 for an edge that follows a side, else 0."""
    sides = np.zeros(len(edges))
    rows = np.flatnonzero(np.isfinite(start + end) & (start != end) & (edges.bulge == 0))
    first, last = edges.start[rows, :2], edges.end[rows, :2]
    slack = 100 * ON_CUT / source.degrees_per_unit
    for side in (-1.0, 1.0) if len(rows) else ():
        at_start, at_middle, at_end = (
            np.column_stack(source.from_lonlat(*seam.on_side(along, np.full(len(rows), side))))
            for along in (start[rows], (start[rows] + end[rows]) / 2, end[rows])
        )
        ends_match = np.abs(np.hstack([at_start - first, at_end - last])).max(axis=1) < slack
        sag = distance_from_chord(at_middle, first, last)
        sides[rows[ends_match & (sag <= _MAX_SAG * np.hypot(*(last - first).T))]] = side
    return sides


def _with_seam(source: CoordinateSystem, edges: Edges) -> CoordinateSystem | None:
    """Geographic data have their seam wherever they span a full turn."""
    if not isinstance(source, GeographicSystem):
        return source
    x = np.concatenate([edges.start[:, X], edges.end[:, X]]) * source.x_sign
    west, east = x.min() * source.degrees_per_unit, x.max() * source.degrees_per_unit
    if abs(east - west - 360) > 2 * ON_CUT:
        return None
    return replace(source, central_meridian=(west + east) / 2)


def snap_to_antimeridian(edges: Edges, transformation: Transformation, tolerance: float) -> Edges:
    """Let a chord between two points of the antimeridian follow it, if it is within tolerance.

    Such a chord stands for a border along that meridian. Taken literally, it would leave a sliver
    on the other side of the world.
    """
    target = transformation.target
    if (
        not isinstance(target, GeographicSystem)
        or transformation.shift is not unchanged
        or isinstance(transformation.source, GeographicSystem)
    ):
        return edges
    cut = target.cut
    straight = ~edges.on_seam & (edges.bulge == 0)
    rows = np.flatnonzero(straight & on_cut(cut, edges.start) & on_cut(cut, edges.end))
    middle = points_along(edges, rows, np.full(len(rows), 0.5), transformation)
    span = np.abs(edges.end[rows, LAT] - edges.start[rows, LAT])
    allowed = np.degrees(0.9 * tolerance / target.radius) if tolerance else _MAX_SAG * span
    near = np.abs(cut.across(middle[:, LON], middle[:, LAT])) <= allowed
    rows = rows[near & (span > 0) & (cut.depth(middle[:, LON], middle[:, LAT]) > 0)]
    for points in edges.ends:
        points[rows, SOURCE_LON] = cut.central_meridian + 180
    edges.on_seam[rows] = True
    return edges


def follow_seam(edges: Edges, transformation: Transformation, is_area: bool) -> tuple[Edges, bool]:
    """Mark one feature's edges on the seam, and say whether an area lies on both sides.

    Such an area gets the same vertices on both sides, so that their edges cancel exactly.
    """
    source = _with_seam(transformation.source, edges)
    seam = source.cut if source else None
    if source is None or seam is None:
        return edges, False
    start, end = _along(seam, edges.start), _along(seam, edges.end)
    sides = _sides_followed(edges, source, seam, start, end)
    if not sides.any():
        return edges, False
    edges = replace(edges, start=edges.start.copy(), end=edges.end.copy(), on_seam=sides != 0)

    def place(points: Array, along: Array, side: Array) -> None:
        points[:, SOURCE_LON], points[:, SOURCE_LAT] = seam.on_side(along, side)

    if not (is_area and sides.min() < 0 < sides.max()):
        # The target's coordinates stay, so that the edges still join their neighbours.
        for points, along in ((edges.start, start), (edges.end, end)):
            followed = points[edges.on_seam]
            place(followed, along[edges.on_seam], sides[edges.on_seam])
            points[edges.on_seam] = followed
        return edges, False

    nodes = np.unique(np.concatenate([start, end]))
    nodes = nodes[np.diff(nodes, prepend=-np.inf) > ON_CUT]

    def at_nodes(points: Array, node: Indices) -> Array:
        place(points, nodes[node], np.ones(len(node)))
        locate_rows(points, transformation, np.ones(len(node), bool))
        return points

    first, last = (np.searchsorted(nodes, along, "right") - 1 for along in (start, end))
    for points, along, node in ((edges.start, start, first), (edges.end, end, last)):
        held = ~np.isnan(along)
        points[held] = at_nodes(points[held], node[held])

    passed = np.where(edges.on_seam, np.maximum(np.abs(last - first) - 1, 0), 0)
    index = np.repeat(np.arange(len(edges)), passed)
    node = np.repeat(np.minimum(first, last) + 1 + passed - np.cumsum(passed), passed)
    node += np.arange(len(node))
    share = (nodes[node] - start[index]) / (end[index] - start[index])
    points = at_nodes(blend(edges.start[index], edges.end[index], share), node)
    return edges.split(index, share, points), True
