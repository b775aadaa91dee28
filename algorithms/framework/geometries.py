"""Between WKB and the geometries of QGIS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...core.geometry.batch import GeometryBatch


def geometry_of(data: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry


def chords_of(data: bytes) -> bytes:
    """The geometry with its arcs as short chords."""
    geometry = geometry_of(data)
    geometry.convertToStraightSegment(np.radians(0.25))
    return geometry.asWkb().data()


def segmented(batch: GeometryBatch) -> GeometryBatch:
    """The batch with its arcs as short chords."""
    if not batch.curved.any():
        return batch
    geometries = list(batch.geometries)
    for feature in np.flatnonzero(batch.curved):
        geometries[feature] = chords_of(geometries[feature])
    return GeometryBatch(geometries)
