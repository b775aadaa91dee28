"""Cheap, cautious tests for which features may come near a cut."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Array, Mask, Pair
from ..cuts import ON_CUT
from .batch import POINTS, Batch
from .coordinate_systems import GeographicSystem, Transformation, unchanged

_Range = Callable[[Array], Pair]


def _near(
    batch: Batch, transformation: Transformation, lonlats: tuple[Array, ...], span: _Range
) -> tuple[Mask, Mask]:
    (x_low, x_high), (y_low, y_high) = span(batch.x), span(batch.y)
    size = np.hypot(x_high - x_low, y_high - y_low) * transformation.source.degrees_per_unit
    geographic = isinstance(transformation.source, GeographicSystem)

    def box(longitude: Array, latitude: Array) -> tuple[Array, Array, Array, Array]:
        (west, east), (south, north) = span(longitude), span(latitude)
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
    batch: Batch, transformation: Transformation, lonlats: tuple[Array, ...]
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
