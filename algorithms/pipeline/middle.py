"""The meridian through the middle of a layer."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import GeographicSystem, Transformation
from ...core.geometry.longitudes import LongitudeCover
from ..layers.reader import LayerReader, SpatialReader

# Above this many features, the middle of a regional layer is taken from its extent.
_MAX_SCANNED = 20_000


def _spans(batch: GeometryBatch, transformation: Transformation) -> tuple[np.ndarray, np.ndarray]:
    """The western and eastern longitude of each run, on the target's datum."""
    own, latitude = transformation.source.to_lonlat(batch.x, batch.y)
    # A pole's longitude says nothing.
    longitude = np.where(np.abs(latitude) < 90, transformation.shift(own, latitude)[0], np.nan)
    if isinstance(transformation.source, GeographicSystem):
        # An edge from −170° to 170° goes the long way round, as drawn.
        longitude = longitude + 360 * np.round((own - longitude) / 360)
    else:
        turns = np.nan_to_num(np.round(np.diff(longitude, prepend=0) / 360))
        longitude = longitude - 360 * np.cumsum(turns)
    return np.fmin.reduceat(longitude, batch.run_start), np.fmax.reduceat(
        longitude, batch.run_start
    )


def middle_longitude(
    reader: LayerReader,
    transformation: Transformation,
    read: Callable[[GeometryBatch], GeometryBatch] = lambda batch: batch,
) -> float:
    """The meridian through the middle of the data, on the datum of the transformation's target.

    `read` gives a batch's geometries as they are meant.
    """
    cover = LongitudeCover()
    cover_longitudes(cover, reader, transformation, reader.count, read)
    return round(cover.middle(), 6)


def cover_longitudes(
    cover: LongitudeCover,
    reader: SpatialReader,
    transformation: Transformation,
    rows: int,
    read: Callable[[GeometryBatch], GeometryBatch] = lambda batch: batch,
) -> None:
    """Adds those of one of some layers, which have so many `rows` together."""
    if rows > _MAX_SCANNED:
        extent = reader.extent()
        west, east = _spans(extent, transformation)
        # Some formats count a null geometry as a point at 0, 0.
        if east[0] - west[0] < 90 and extent.x.all() and extent.y.all():
            cover.add(west, east)
            return
    for batch in reader.scan():
        if len(batch.geometries.x):
            cover.add(*_spans(read(batch.geometries), transformation))
