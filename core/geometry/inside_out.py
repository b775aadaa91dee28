"""Polygons that a projection turns inside out, as an azimuthal one does round its antipode."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from . import evenodd
from .anchors import anchors
from .batch import RING, Batch
from .coordinate_systems import Transformation

# Such a polygon's image reaches round the map, so it spans at least this many degrees.
_VAST = 90.0


def _winding(x: Array, y: Array) -> float:
    return float(np.sign(np.sum((x[:-1] - x[0]) * np.diff(y) - (y[:-1] - y[0]) * np.diff(x))))


def turned_inside_out(before: Batch, after: Batch, transformation: Transformation) -> list[int]:
    """The features whose image winds the wrong way and misses a point of their interior."""
    width = after.per_feature(np.maximum, after.x) - after.per_feature(np.minimum, after.x)
    vast = (after.dimension == RING) & (width * transformation.target.degrees_per_unit > _VAST)
    inverted = []
    for feature in np.flatnonzero(vast).tolist():
        own, image = (Batch([batch.geometries[feature]]) for batch in (before, after))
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
