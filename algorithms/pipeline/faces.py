"""Polygons from loose boundary segments, with GEOS."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array, Mask
from ...core.geometry import evenodd, wkb
from ...core.geometry.densify import distance_from_chord
from ...core.geometry.edges import as_complex
from ...core.geometry.reshape import Segments
from ..framework.geometries import geometry_of

_FLAT = wkb.Dimensions(False, False)


def _restore_z_and_m(ring: Array, start: Array, end: Array) -> None:
    """GEOS drops M and may average Z, so take both from the segments."""
    known = np.concatenate([start, end])
    keys = as_complex(known[:, :2])
    order = np.argsort(keys, kind="stable")
    wanted = as_complex(ring[:, :2])
    match = order[np.minimum(np.searchsorted(keys[order], wanted), len(keys) - 1)]
    ring[:, 2:] = known[match, 2:]
    for row in np.flatnonzero(keys[match] != wanted):
        nearest = np.argmin(distance_from_chord(ring[row, :2], start[:, :2], end[:, :2]))
        a, b = start[nearest], end[nearest]
        share = np.hypot(*(ring[row] - a)[:2]) / (np.hypot(*(b - a)[:2]) or 1)
        ring[row, 2:] = a[2:] + min(share, 1) * (b - a)[2:]


def _encloses(part: Segments, points: Array, trim: bool) -> Mask:
    inside = evenodd.inside(points, part.start, part.end)
    if trim:
        shell = part.path == part.path[0]
        inside &= evenodd.inside(points, part.start[shell], part.end[shell])
    return inside


def fill(parts: Sequence[Segments], dimensions: wkb.Dimensions, trim: bool = False) -> list[bytes]:
    """The union of what each part's segments enclose, as valid polygons in WKB.

    With `trim`, each part's first path is its shell, and a hole that pokes through it adds nothing.
    """
    lines = [wkb.line(rows, _FLAT) for part in parts for rows in part.chains()]
    boundary = geometry_of(wkb.collection(wkb.Kind.MULTI_LINE, lines, _FLAT))
    mosaic = QgsGeometry.polygonize([QgsGeometry.unaryUnion([boundary])]) if lines else boundary
    if mosaic.isEmpty():
        return []
    faces = mosaic.asGeometryCollection()
    inner = (face.pointOnSurface().asPoint() for face in faces)
    points = np.array([(point.x(), point.y()) for point in inner])
    inside = np.any([_encloses(part, points, trim) for part in parts], axis=0)
    if not inside.any():
        return []
    data = QgsGeometry.unaryUnion([faces[i] for i in np.flatnonzero(inside)]).asWkb().data()
    if not data:
        return []
    union = wkb.parse(data)
    polygons = [union] if union.kind == wkb.Kind.POLYGON else union.children
    rings = [ring for polygon in polygons for ring in polygon.children]
    vertices = np.concatenate([ring.coordinates(data) for ring in rings])
    if any(dimensions):
        start, end, _ = (np.concatenate(column) for column in zip(*parts))
        _restore_z_and_m(vertices, start, end)
    pieces = iter(np.split(vertices, np.cumsum([ring.vertices for ring in rings])))
    return [wkb.polygon([next(pieces) for _ in p.children], dimensions) for p in polygons]
