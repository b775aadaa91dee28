"""Edges that follow a cut: the source's own, whose banks meet again, and the antimeridian."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..cuts import ON_CUT, Array, Cut
from .batch import Indices
from .crossings import on_cut
from .densify import distance_from_chord
from .edges import LAT, LON, SOURCE_LAT, SOURCE_LON, Edges, X, blend, locate_rows, points_along
from .spaces import GeographicSpace, Leg, Space, unchanged

# A chord stands for the bank if it strays from it by less than this share of its length.
_MAX_SAG = 0.1


def _along(seam: Cut, points: Array) -> Array:
    """The position on the seam, or NaN off it."""
    longitude, latitude = points[:, SOURCE_LON], points[:, SOURCE_LAT]
    return np.where(seam.holds(longitude, latitude), seam.along(longitude, latitude), np.nan)


def _banks_followed(edges: Edges, source: Space, seam: Cut, start: Array, end: Array) -> Array:
    """+1 or −1 for an edge that follows a bank, else 0."""
    banks = np.zeros(len(edges))
    rows = np.flatnonzero(np.isfinite(start + end) & (start != end) & (edges.bulge == 0))
    first, last = edges.start[rows, :2], edges.end[rows, :2]
    slack = 100 * ON_CUT / source.degrees_per_unit
    for bank in (-1.0, 1.0) if len(rows) else ():
        at_start, at_middle, at_end = (
            np.column_stack(source.from_lonlat(*seam.on_bank(along, np.full(len(rows), bank))))
            for along in (start[rows], (start[rows] + end[rows]) / 2, end[rows])
        )
        ends_match = np.abs(np.hstack([at_start - first, at_end - last])).max(axis=1) < slack
        sag = distance_from_chord(at_middle, first, last)
        banks[rows[ends_match & (sag <= _MAX_SAG * np.hypot(*(last - first).T))]] = bank
    return banks


def _with_seam(source: Space, edges: Edges) -> Space | None:
    """Geographic data have their seam wherever they span a full turn."""
    if not isinstance(source, GeographicSpace):
        return source
    x = np.concatenate([edges.start[:, X], edges.end[:, X]]) * source.x_sign
    west, east = x.min() * source.degrees_per_unit, x.max() * source.degrees_per_unit
    if abs(east - west - 360) > 2 * ON_CUT:
        return None
    return replace(source, central_meridian=(west + east) / 2)


def hug_antimeridian(edges: Edges, leg: Leg, tolerance: float) -> Edges:
    """Let a chord between two points of the antimeridian follow it, if it is within tolerance.

    Such a chord stands for a border along that meridian. Taken literally, it would leave a sliver
    on the other side of the world.
    """
    target = leg.target
    if (
        not isinstance(target, GeographicSpace)
        or leg.shift is not unchanged
        or isinstance(leg.source, GeographicSpace)
    ):
        return edges
    cut = target.cut
    straight = ~edges.on_seam & (edges.bulge == 0)
    rows = np.flatnonzero(straight & on_cut(cut, edges.start) & on_cut(cut, edges.end))
    middle = points_along(edges, rows, np.full(len(rows), 0.5), leg)
    span = np.abs(edges.end[rows, LAT] - edges.start[rows, LAT])
    allowed = np.degrees(0.9 * tolerance / target.radius) if tolerance else _MAX_SAG * span
    near = np.abs(cut.across(middle[:, LON], middle[:, LAT])) <= allowed
    rows = rows[near & (span > 0) & (cut.depth(middle[:, LON], middle[:, LAT]) > 0)]
    for points in edges.ends:
        points[rows, SOURCE_LON] = cut.central_meridian + 180
    edges.on_seam[rows] = True
    return edges


def follow_seam(edges: Edges, leg: Leg, is_area: bool) -> tuple[Edges, bool]:
    """Mark one feature's edges on the seam, and say whether an area lies on both banks.

    Such an area gets the same vertices on both banks, so that their edges cancel exactly.
    """
    source = _with_seam(leg.source, edges)
    seam = source.cut if source else None
    if source is None or seam is None:
        return edges, False
    start, end = _along(seam, edges.start), _along(seam, edges.end)
    banks = _banks_followed(edges, source, seam, start, end)
    if not banks.any():
        return edges, False
    edges = replace(edges, start=edges.start.copy(), end=edges.end.copy(), on_seam=banks != 0)

    def place(points: Array, along: Array, bank: Array) -> None:
        points[:, SOURCE_LON], points[:, SOURCE_LAT] = seam.on_bank(along, bank)

    if not (is_area and banks.min() < 0 < banks.max()):
        # The target's coordinates stay, so that the edges still join their neighbours.
        for points, along in ((edges.start, start), (edges.end, end)):
            followed = points[edges.on_seam]
            place(followed, along[edges.on_seam], banks[edges.on_seam])
            points[edges.on_seam] = followed
        return edges, False

    nodes = np.unique(np.concatenate([start, end]))
    nodes = nodes[np.diff(nodes, prepend=-np.inf) > ON_CUT]

    def at_nodes(points: Array, node: Indices) -> Array:
        place(points, nodes[node], np.ones(len(node)))
        locate_rows(points, leg, np.ones(len(node), bool))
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
