"""Closing a cut polygon along the outline of the map.

The ends of the polygon's pieces divide the outline into stretches that lie inside and outside it
by turns. Which of the two sets is inside is put to the vote of a few dozen witnesses, points whose
side is known in the source's plane. That needs neither ring orientation nor valid rings, and also
finds a polygon that surrounds the whole cut without touching it.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Indices, Mask
from ..cuts import Cut, turn
from . import evenodd
from .coordinate_systems import GeographicSystem, Transformation
from .crossings import nearer_side, on_cut
from .edges import COLUMNS, LAT, LON, Edges, M, X, Z, as_complex, blend


class Outline:
    """The outline of the target map. Its edges keep their stations in column X."""

    def __init__(self, transformation: Transformation, cut: Cut) -> None:
        self._cut = cut
        self._longitude, self._latitude, self._exit_latitude = cut.witnesses()
        side = np.sign(cut.across(self._longitude, self._latitude))
        self._stations = cut.station(self._longitude, self._exit_latitude, side)

        x, y = transformation.source.from_lonlat(
            *transformation.shift_back(self._longitude, self._latitude)
        )
        # Far outside its area, a projection may return numbers that mean nothing.
        longitude, latitude = transformation.locate(x, y)
        error = np.hypot(turn(longitude, self._longitude), latitude - self._latitude)
        self._known = error < 1
        turns = range(-2, 3) if isinstance(transformation.source, GeographicSystem) else range(1)
        period = 360 / transformation.source.degrees_per_unit
        self._positions = np.concatenate(
            [np.column_stack([x + k * period, y])[self._known] for k in turns]
        )
        self._copies = len(turns)

    def votes(self, polygon: Edges) -> Mask:
        """For each witness, whether the outline is inside the polygon where its meridian ends.

        The edges must be settled, and short enough to be nearly straight in degrees.
        """
        contained = np.zeros(len(self._stations), bool)
        found = evenodd.inside(self._positions, polygon.start[:, :2], polygon.end[:, :2])
        contained[self._known] = found.reshape(self._copies, -1).any(axis=0)
        free = polygon.side == 0
        start, end = polygon.start[free, LON:], polygon.end[free, LON:]
        for witness, longitude in enumerate(self._longitude):
            before, after = turn(longitude, start[:, 0]), turn(longitude, end[:, 0])
            passes = ((before < 0) != (after < 0)) & (np.abs(after - before) < 180)
            share = before[passes] / (before[passes] - after[passes])
            latitude = blend(start[passes], end[passes], share)[:, 1]
            low, high = sorted([self._latitude[witness], self._exit_latitude[witness]])
            contained[witness] ^= np.count_nonzero((low < latitude) & (latitude < high)) % 2 == 1
        return contained

    def _station(self, points: Array, side: Array) -> Array:
        return self._cut.station(points[:, LON], points[:, LAT], side)

    def _at(self, stations: Array, points: Array) -> Array:
        points[:, X] = stations
        points[:, LON], points[:, LAT] = self._cut.outline(stations)
        return points

    def closing(self, polygon: Edges, votes: Mask) -> Edges:
        """The stretches of the outline that close one polygon's settled edges."""
        free = polygon.side == 0
        ends = np.concatenate([polygon.start[free], polygon.end[free]])
        ends = ends[on_cut(self._cut, ends)]
        ends[:, X] = self._station(ends, nearer_side(self._cut, ends))
        # The polygon's own vertices along the cut stay, on whichever side turns out to be inside.
        passed = polygon.start[~free]
        passed = passed[~np.isin(as_complex(passed[:, LON:]), as_complex(ends[:, LON:]))]
        stations = np.concatenate(
            [self._station(passed, np.full(len(passed), side)) for side in (-1.0, 1.0)]
        )
        known = np.concatenate([ends, self._at(stations, np.tile(passed, (2, 1)))])

        stations = self._cut.corners
        corners = self._at(stations, np.zeros((len(stations), COLUMNS)))
        guide = known if len(known) else polygon.start[:1] if len(polygon) else corners
        for column in (Z, M):
            corners[:, column] = np.interp(
                stations, guide[:, X], guide[:, column], period=stations[-1]
            )
        corners[-1, LON:] = corners[0, LON:]

        nodes = np.concatenate([known, corners[1:-1]])
        order = np.argsort(nodes[:, X], kind="stable")
        nodes = np.concatenate([corners[:1], nodes[order], corners[-1:]])
        odd = np.cumsum(np.concatenate([[False], order < len(ends)])) % 2 == 1
        odd_at_witness = odd[np.searchsorted(nodes[:-1, X], self._stations, "right") - 1]
        inside = odd if np.mean(odd_at_witness == votes) > 0.5 else ~odd
        return Edges.between(nodes[:-1], nodes[1:], np.zeros(len(odd), np.intp))[inside]

    def points_along(self, edges: Edges, index: Indices, share: Array) -> Array:
        points = blend(edges.start[index], edges.end[index], share)
        return self._at(points[:, X].copy(), points)
