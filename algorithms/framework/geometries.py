"""Between WKB and the geometries of QGIS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...core.geometry.batch import GeometryBatch


def geometry_of(data: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry


def segmented(batch: GeometryBatch) -> GeometryBatch:
    """The batch with its arcs as short chords."""
    if not batch.curved.any():
        return batch
    geometries = list(batch.geometries)
    for feature in np.flatnonzero(batch.curved):
        geometry = geometry_of(geometries[feature])
        geometry.convertToStraightSegment(np.radians(0.25))
        geometries[feature] = geometry.asWkb().data()
    return GeometryBatch(geometries)
