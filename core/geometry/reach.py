"""Tests for the features that need more than moving their vertices: those near a cut, and
polygons that a projection turns inside out.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Array, Mask, Pair
from ..cuts import ON_CUT
from . import evenodd
from .anchors import anchors
from .batch import POINTS, RING, GeometryBatch
from .coordinate_systems import GeographicSystem, Transformation, unchanged

_Range = Callable[[Array], Pair]
# Such a polygon's image reaches round the map, so it spans at least this many degrees.
_VAST = 90.0


def _near(
    batch: GeometryBatch, transformation: Transformation, lonlats: tuple[Array, ...], span: _Range
) -> tuple[Mask, Mask]:
    (x_low, x_high), (y_low, y_high) = span(batch.x), span(batch.y)
    size = np.hypot(x_high - x_low, y_high - y_low) * transformation.source.degrees_per_unit
    geographic = isinstance(transformation.source, GeographicSystem)

    def box(longitude: Array, latitude: Array) -> tuple[Array, Array, Array, Array]:
        # A layer in degrees is its own longitudes and latitudes, which spares two passes.
        west, east = (x_low, x_high) if longitude is batch.x else span(longitude)
        south, north = (y_low, y_high) if latitude is batch.y else span(latitude)
        if geographic and transformation.shift is unchanged:
            return west - ON_CUT, east + ON_CUT, south - 2 * ON_CUT, north + 2 * ON_CUT
        # Edges that are straight in the source's plane may bow out of their vertices' box.
        margin = 0.5 * size + 2 * ON_CUT
        south, north = south - margin, north + margin
        highest = np.minimum(np.maximum(-south, north), 90)
        margin = margin / np.cos(np.radians(highest))
        return west - margin, east + margin, south, north

    nowhere = np.zeros(len(size), bool)
    target_box = box(*lonlats[2:])
    near_cut = (
        transformation.target.cut.meets(*target_box) if transformation.target.cut else nowhere
    )
    if geographic:
        return near_cut, (x_high - x_low) * transformation.source.degrees_per_unit > 359
    source_box = target_box if transformation.shift is unchanged else box(*lonlats[:2])
    return near_cut, transformation.source.cut.meets(
        *source_box
    ) if transformation.source.cut else nowhere


def near_cuts(
    batch: GeometryBatch, transformation: Transformation, lonlats: tuple[Array, ...]
) -> tuple[Mask, Mask]:
    """Which lines and areas may meet the target's cut, and which the source's.

    `lonlats` are the vertices' longitudes and latitudes on the source's datum, then the target's.
    """
    extended = batch.dimension > POINTS
    if not extended.any():
        return extended, extended

    def of_batch(values: Array) -> tuple[Array, Array]:
        return values.min(keepdims=True), values.max(keepdims=True)

    def of_features(values: Array) -> tuple[Array, Array]:
        return batch.per_feature(np.minimum, values), batch.per_feature(np.maximum, values)

    near_cut, near_seam = _near(batch, transformation, lonlats, of_batch)
    if near_cut[0] or near_seam[0] or np.isnan(lonlats[2].sum()):
        near_cut, near_seam = _near(batch, transformation, lonlats, of_features)
    # An arc can reach far beyond its three points.
    return (near_cut | batch.curved) & extended, near_seam & extended


def _winding(x: Array, y: Array) -> float:
    return float(np.sign(np.sum((x[:-1] - x[0]) * np.diff(y) - (y[:-1] - y[0]) * np.diff(x))))


def turned_inside_out(
    before: GeometryBatch, after: GeometryBatch, transformation: Transformation
) -> list[int]:
    """The features whose image winds the wrong way and misses a point of their interior."""
    width = after.per_feature(np.maximum, after.x) - after.per_feature(np.minimum, after.x)
    vast = (after.dimension == RING) & (width * transformation.target.degrees_per_unit > _VAST)
    inverted = []
    for feature in np.flatnonzero(vast).tolist():
        own, image = (GeometryBatch([batch.geometries[feature]]) for batch in (before, after))
        x, y = own.x[0], own.y[0]
        # A small anticlockwise triangle shows whether the two planes are mirror images.
        step = 1e-4 / transformation.source.degrees_per_unit
        corners = transformation.convert(
            x + step * np.array([0, 1, 0, 0]), y + step * np.array([0, 0, 1, 0])
        )
        ring, ring_image = (
            _winding(b.x[: b.run_size[0]], b.y[: b.run_size[0]]) for b in (own, image)
        )
        rows, edge = np.column_stack([image.x, image.y]), np.flatnonzero(image.starts_edge)
        covered = evenodd.inside(
            np.column_stack(transformation.convert(*anchors(own))), rows[edge], rows[edge + 1]
        )[0]
        if not covered and ring * ring_image * _winding(*corners) < 0:
            inverted.append(feature)
    return inverted
