"""Splits lines and polygons at the map's cut, and adds vertices to keep their shape."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, Indices, Mask
from ..cuts import HemisphereEdge
from . import crossings, wkb
from .coordinate_systems import ProjectedSystem, Transformation
from .densify import Limits, densify, image, metres_from_chord
from .edges import LAT, LON, Edges, M, Z, distinct, edges_of, points_along
from .outline import Outline
from .seams import follow_seam, snap_to_antimeridian

# Without a tolerance, the cut and the arcs of a cut feature are followed to this many metres,
DEFAULT_TOLERANCE = 1.0
# and short arcs to this share of their length, but no closer than round-off allows.
_ARC_SHARE, _LEAST_ARC_METRES = 1e-4, 1e-6
# The chord of a longer edge may lie anywhere, so a cut area keeps the points that traced it.
_LONGEST_CHORD_DEGREES = 90.0
# A smaller area cannot surround a cut.
_SMALLEST_SURROUNDING_DEGREES = 20.0
# Ends of a line that are nearer than this, in the target's units, are one point.
_JOINED = 1e-6


class Request(NamedTuple):
    """A line or an area, single or multi, and what it may come near."""

    data: bytes
    near_cut: bool
    near_seam: bool


class Segments(NamedTuple):
    """A feature's edges in the target's plane, as rows of x, y, z and m."""

    start: Array
    end: Array
    path: Indices

    def chains(self, gap: float = 0.0) -> list[Array]:
        """Join consecutive segments of a path into rows of vertices."""
        apart = np.abs(self.start[1:, :2] - self.end[:-1, :2]).max(axis=1, initial=0) > gap
        breaks = np.flatnonzero(apart | (np.diff(self.path) != 0)) + 1
        bounds = [0, *breaks.tolist(), len(self.path)] if len(self.path) else []
        return [
            np.concatenate([self.start[first:last], self.end[last - 1 : last]])
            for first, last in zip(bounds, bounds[1:])
        ]


@dataclass
class Shape:
    """A feature that is being cut and densified.

    `parts` hold the numbers of each polygon's rings, or of all lines.
    """

    request: Request
    node: wkb.WkbNode
    is_area: bool
    parts: list[range]
    torn: bool = False
    clipped: bool = False
    lost: bool = False
    segments: list[Segments] = field(default_factory=list)

    @property
    def paths(self) -> range:
        return range(self.parts[0].start, self.parts[-1].stop)

    @property
    def is_multi(self) -> bool:
        return self.node.kind in _MULTI

    def wrap(self, members: list[bytes]) -> bytes:
        """Lines or polygons as one geometry, which stays single if it can."""
        if len(members) == 1 and not self.is_multi:
            return members[0]
        kind = wkb.Kind.MULTI_POLYGON if self.is_area else wkb.Kind.MULTI_LINE
        return wkb.collection(kind, members, self.node.dimensions)

    def plain_wkb(self) -> bytes:
        """A line, or an area that is not `torn`, from its segments."""
        dimensions = self.node.dimensions
        if self.is_area:
            return self.wrap([wkb.polygon(p.chains(np.inf), dimensions) for p in self.segments])
        return self.wrap([wkb.line(rows, dimensions) for rows in self.segments[0].chains(_JOINED)])


_MULTI_AREAS = (wkb.Kind.MULTI_POLYGON, wkb.Kind.MULTI_SURFACE)
_MULTI = (wkb.Kind.MULTI_LINE, wkb.Kind.MULTI_CURVE, *_MULTI_AREAS)


def _take_apart(
    requests: Sequence[Request], transformation: Transformation, check_canceled: Callable[[], None]
) -> tuple[list[Shape], Edges]:
    shapes = []
    paths: list[tuple[bytes, wkb.WkbNode, bool]] = []
    for request in requests:
        node = wkb.parse(request.data)
        is_area = node.kind in wkb.SURFACES or node.kind in _MULTI_AREAS
        members = node.children if node.kind in _MULTI else [node]
        parts = []
        for group in [member.children for member in members] if is_area else [members]:
            filled = [(request.data, path, is_area) for path in group if any(path.leaves())]
            if filled:
                parts.append(range(len(paths), len(paths) + len(filled)))
                paths += filled
        shapes.append(Shape(request, node, is_area, parts))
    return shapes, edges_of(paths, transformation, check_canceled)


class Reshaper:
    """Cuts and densifies groups of features on one transformation.

    `check_canceled` is called between steps, and may raise to stop the work.
    """

    def __init__(
        self, transformation: Transformation, tolerance: float, check_canceled: Callable[[], None]
    ) -> None:
        self._transformation, self._tolerance, self._check_canceled = (
            transformation,
            tolerance,
            check_canceled,
        )
        self._cut = transformation.target.cut
        self.worst_sag = 0.0

    @cached_property
    def _outline(self) -> Outline | None:
        return Outline(self._transformation, self._cut) if self._cut else None

    def reshape(self, requests: Sequence[Request]) -> list[Shape]:
        """Fill in each shape's segments; without a tolerance, only those of the torn shapes."""
        shapes, edges = _take_apart(requests, self._transformation, self._check_canceled)
        owner = np.repeat(np.arange(len(shapes)), [len(shape.paths) for shape in shapes])
        self._check_canceled()
        edges = self._follow_seams(shapes, edges)
        edges, closings = self._cut_up(shapes, owner, edges)
        wanted = np.array([(s.torn or self._tolerance > 0) and not s.lost for s in shapes])
        edges = self._densify(shapes, owner, edges[wanted[owner[edges.path]]])
        if closings:
            rim = Edges.joined(closings)
            rim = self._densify_rim(shapes, owner, rim[wanted[owner[rim.path]]])
            edges = Edges.joined([edges, rim])
            edges = edges[np.argsort(edges.path, kind="stable")]
        self._project(shapes, owner, edges)
        return shapes

    def _follow_seams(self, shapes: list[Shape], edges: Edges) -> Edges:
        if not any(shape.request.near_seam for shape in shapes):
            return edges
        tables = []
        for shape in shapes:
            own = edges.of_paths(shape.paths)
            if shape.request.near_seam:
                self._check_canceled()
                own, shape.torn = follow_seam(own, self._transformation, shape.is_area)
            tables.append(own)
        return Edges.joined(tables)

    def _cut_up(
        self, shapes: list[Shape], owner: Indices, edges: Edges
    ) -> tuple[Edges, list[Edges]]:
        """Put a vertex wherever an edge meets the cut, and find what closes the cut areas."""
        near = np.array([shape.request.near_cut or shape.torn for shape in shapes])
        if self._cut is None or not near.any() or self._outline is None:
            return edges, []
        transformation, cut = self._transformation, self._cut
        rows = near[owner[edges.path]]
        edges, far = (
            snap_to_antimeridian(edges[rows], transformation, self._tolerance),
            edges[~rows],
        )
        probes = crossings.probe(edges, transformation, cut, self._check_canceled)
        _mark(shapes, owner[edges.path[probes.lost]], "lost")

        kept = crossings.meetings(edges, probes, cut)
        if self._tolerance == 0:
            is_area = np.array([shape.is_area for shape in shapes])[owner[edges.path]]
            long = edges.lengths * transformation.source.degrees_per_unit > _LONGEST_CHORD_DEGREES
            kept |= (is_area & long)[probes.edge]
        traced = crossings.settle(
            edges.split(probes.edge, probes.share, probes.points), transformation, cut
        )
        edges = edges.split(probes.edge[kept], probes.share[kept], probes.points[kept])
        edges = crossings.settle(edges, transformation, cut)
        touching = crossings.on_cut(cut, edges.start) | crossings.on_cut(cut, edges.end)
        _mark(shapes, owner[edges.path[touching]], "torn")
        touching_paths = np.bincount(edges.path[touching], minlength=len(owner)) > 0
        if isinstance(cut, HemisphereEdge):
            off_map = self._off_map(edges)
            for state in ("torn", "clipped"):
                _mark(shapes, owner[edges.path[off_map]], state)
            edges = edges[~off_map]

        closings = []
        for shape in shapes:
            for part in shape.parts if shape.is_area and not shape.lost else ():
                polygon = traced.of_paths(part)
                if touching_paths[part.start : part.stop].any() or self._is_vast(polygon):
                    self._check_canceled()
                    rim = self._outline.closing(edges.of_paths(part), self._outline.votes(polygon))
                    shape.torn |= len(rim) > 0
                    closings.append(replace(rim, path=rim.path + part.start))
        # The outline takes the place of an area's edges along the cut.
        is_area = np.array([shape.is_area for shape in shapes])[owner[edges.path]]
        edges = Edges.joined([edges[~is_area | (edges.side == 0)], far])
        return edges[np.argsort(edges.path, kind="stable")], closings

    def _off_map(self, edges: Edges) -> Mask:
        middle = self._middles(edges)
        beyond = self._cut.across(middle[:, LON], middle[:, LAT]) < 0 if self._cut else False
        return beyond & (edges.side == 0)

    def _middles(self, edges: Edges) -> Array:
        return self._points_along(edges, np.arange(len(edges)), np.full(len(edges), 0.5))

    def _is_vast(self, polygon: Edges) -> bool:
        size = np.ptp(polygon.start[:, :2], axis=0).max() if len(polygon) else 0
        return size * self._transformation.source.degrees_per_unit > _SMALLEST_SURROUNDING_DEGREES

    def _points_along(self, edges: Edges, index: Indices, share: Array) -> Array:
        self._check_canceled()
        points = points_along(edges, index, share, self._transformation)
        if self._cut:
            crossings.keep_to_side(edges, index, points, self._cut)
        return points

    def _densify(self, shapes: list[Shape], owner: Indices, edges: Edges) -> Edges:
        self._check_canceled()
        target = self._transformation.target
        degrees = edges.lengths * self._transformation.source.degrees_per_unit
        tolerance = np.full(len(edges), self._tolerance or np.inf)
        if self._tolerance == 0:
            tolerance[edges.side != 0] = DEFAULT_TOLERANCE
            metres = degrees / target.degrees_per_unit * target.metres_per_unit(np.zeros(1))[1]
            arcs = edges.bulge != 0
            tolerance[arcs] = np.clip(
                _ARC_SHARE * metres[arcs], _LEAST_ARC_METRES, DEFAULT_TOLERANCE
            )
            chords = edges[np.isinf(tolerance) & ~edges.on_seam]
            images = (image(target, points) for points in (self._middles(chords), *chords.ends))
            self.worst_sag = np.fmax.reduce(
                metres_from_chord(target, *images), initial=self.worst_sag
            )
        stray = crossings.MAX_STRAY_DEGREES / np.maximum(degrees, 1e-300)
        limits = Limits(tolerance, stray, (edges.side == 0) & isinstance(target, ProjectedSystem))
        dense = densify(edges, owner[edges.path], limits, self._points_along, target)
        _mark(shapes, owner[edges.path[dense.lost]], "lost")
        return dense.edges

    def _densify_rim(self, shapes: list[Shape], owner: Indices, rim: Edges) -> Edges:
        if self._outline is None:
            return rim
        tolerance = np.full(len(rim), self._tolerance or DEFAULT_TOLERANCE)
        limits = Limits(tolerance, np.zeros(len(rim)), np.zeros(len(rim), bool))
        dense = densify(
            rim, owner[rim.path], limits, self._outline.points_along, self._transformation.target
        )
        _mark(shapes, owner[rim.path[dense.lost]], "lost")
        return dense.edges

    def _project(self, shapes: list[Shape], owner: Indices, edges: Edges) -> None:
        self._check_canceled()
        lonlats = np.concatenate([points[:, LON:] for points in edges.ends])
        chosen, places = distinct(lonlats, self._check_canceled)
        images = np.column_stack(self._transformation.target.from_lonlat(*lonlats[chosen].T.copy()))
        self._check_canceled()
        start, end = (
            np.hstack([images[rows], points[:, Z : M + 1]])
            for rows, points in zip(np.split(places, 2), edges.ends)
        )
        _mark(shapes, owner[edges.path[np.isnan(start[:, 0] + end[:, 0])]], "lost")
        for shape in shapes:
            for part in shape.parts:
                rows = slice(*np.searchsorted(edges.path, [part.start, part.stop]))
                shape.segments.append(Segments(start[rows], end[rows], edges.path[rows]))


def _mark(shapes: list[Shape], numbers: Indices, state: str) -> None:
    for number in np.unique(numbers).tolist():
        setattr(shapes[number], state, True)
