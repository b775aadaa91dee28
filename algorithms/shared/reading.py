"""Features in batches, with progress and cancel."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource

from ...core.road.batch import Batch
from ...core.road.longitudes import LongitudeCover
from ...core.road.spaces import GeographicSpace, Leg
from ...core.road.wkb import Dimensions, polygon
from . import compat
from .base import Run

# Small batches stay in the processor's cache.
_MAX_FEATURES = 2048
_MAX_BYTES = 1_000_000
# Above this many features, the middle of a regional layer is taken from its extent.
_MAX_SCANNED = 20_000


def batches(
    run: Run, source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None
) -> Iterator[tuple[list[QgsFeature], Batch]]:
    """All features, invalid ones too, with their geometries. A `request` is for a quiet scan."""
    total = source.featureCount() if request is None else 0
    features: list[QgsFeature] = []
    geometries: list[bytes] = []
    size = done = 0
    for feature in source.getFeatures(request or QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS):
        data = feature.geometry().asWkb().data()
        features.append(feature)
        geometries.append(data)
        size += len(data)
        if size > _MAX_BYTES or len(features) == _MAX_FEATURES:
            run.heartbeat()
            yield features, Batch(geometries)
            done += len(features)
            if total > 0:
                run.feedback.setProgress(100 * done / total)
            features, geometries, size = [], [], 0
    run.heartbeat()
    if features:
        yield features, Batch(geometries)


def scan(run: Run, source: QgsProcessingFeatureSource) -> Iterator[Batch]:
    """The geometries alone, for a look at the layer before the work."""
    for _, batch in batches(run, source, QgsFeatureRequest().setNoAttributes()):
        yield batch


def geometry_of(data: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry


def segmented(batch: Batch) -> Batch:
    """The batch with its arcs as short chords."""
    if not batch.curved.any():
        return batch
    geometries = list(batch.geometries)
    for feature in np.flatnonzero(batch.curved):
        geometry = geometry_of(geometries[feature])
        geometry.convertToStraightSegment(np.radians(0.25))
        geometries[feature] = geometry.asWkb().data()
    return Batch(geometries)


def extent_of(source: QgsProcessingFeatureSource) -> Batch:
    """The layer's extent as one polygon."""
    box = source.sourceExtent()
    ring = np.zeros((5, 4))
    ring[:, 0] = np.array([box.xMinimum(), box.xMaximum()])[[0, 1, 1, 0, 0]]
    ring[:, 1] = np.array([box.yMinimum(), box.yMaximum()])[[0, 0, 1, 1, 0]]
    return Batch([polygon([ring], Dimensions(False, False))])


def _spans(batch: Batch, leg: Leg) -> tuple[np.ndarray, np.ndarray]:
    """The western and eastern longitude of each run, on the target's datum."""
    own, latitude = leg.source.to_lonlat(batch.x, batch.y)
    # A pole's longitude says nothing.
    longitude = np.where(np.abs(latitude) < 90, leg.shift(own, latitude)[0], np.nan)
    if isinstance(leg.source, GeographicSpace):
        # An edge from −170° to 170° goes the long way round, as drawn.
        longitude = longitude + 360 * np.round((own - longitude) / 360)
    else:
        turns = np.nan_to_num(np.round(np.diff(longitude, prepend=0) / 360))
        longitude = longitude - 360 * np.cumsum(turns)
    return np.fmin.reduceat(longitude, batch.run_start), np.fmax.reduceat(
        longitude, batch.run_start
    )


def middle_longitude(run: Run, source: QgsProcessingFeatureSource, leg: Leg) -> float:
    """The meridian through the middle of the data, on the datum of the leg's target."""
    cover = LongitudeCover()
    if source.featureCount() > _MAX_SCANNED:
        extent = extent_of(source)
        west, east = _spans(extent, leg)
        # Some formats count a null geometry as a point at 0, 0.
        if east[0] - west[0] < 90 and extent.x.all() and extent.y.all():
            cover.add(west, east)
            return round(cover.middle(), 6)
    for batch in scan(run, source):
        if len(batch.x):
            cover.add(*_spans(batch, leg))
    return round(cover.middle(), 6)
