"""The input layer: its features in batches, with progress and cancel."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...core.geometry.batch import Batch
from ...core.geometry.wkb import Dimensions, polygon
from ..framework import compat
from ..framework.log import Log
from ..framework.run import Run

# Small batches stay in the processor's cache.
_MAX_FEATURES = 2048
_MAX_BYTES = 1_000_000


def input_layer(run: Run) -> QgsVectorLayer | None:
    value = run.plain("INPUT")
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, run.context)
    return value if isinstance(value, QgsVectorLayer) else None


class Source:
    """`qgis` honours a selection or a limit; `layer` is the whole layer behind it, if known."""

    def __init__(
        self, qgis: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, log: Log
    ) -> None:
        self.qgis, self.layer, self._log = qgis, layer, log
        self.name, self.fields, self.wkb_type = qgis.sourceName(), qgis.fields(), qgis.wkbType()
        self.crs = qgis.sourceCrs()
        if not self.crs.isValid() and layer is not None and not layer.isSpatial():
            # For a layer of collections only its provider knows the CRS.
            self.crs = layer.dataProvider().crs()

    @classmethod
    def of(cls, run: Run) -> Source:
        source = run.algorithm.parameterAsSource(run.parameters, "INPUT", run.context)
        if source is None:
            raise QgsProcessingException(run.algorithm.invalidSourceError(run.parameters, "INPUT"))
        return cls(source, input_layer(run), run.log)

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """All features, invalid ones too."""
        return self.qgis.getFeatures(request or QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)

    def batches(
        self, request: QgsFeatureRequest | None = None
    ) -> Iterator[tuple[list[QgsFeature], Batch]]:
        """The features with their geometries. With a `request`, progress is not shown."""
        total = self.qgis.featureCount() if request is None else 0
        features: list[QgsFeature] = []
        geometries: list[bytes] = []
        size = done = 0
        for feature in self.features(request):
            data = feature.geometry().asWkb().data()
            features.append(feature)
            geometries.append(data)
            size += len(data)
            if size > _MAX_BYTES or len(features) == _MAX_FEATURES:
                self._log.check_canceled()
                yield features, Batch(geometries)
                done += len(features)
                if total > 0:
                    self._log.progress(done / total)
                features, geometries, size = [], [], 0
        self._log.check_canceled()
        if features:
            yield features, Batch(geometries)

    def scan(self) -> Iterator[Batch]:
        """The geometries alone, for a look at the layer before the work."""
        for _, batch in self.batches(QgsFeatureRequest().setNoAttributes()):
            yield batch

    def extent(self) -> Batch:
        """As one polygon."""
        box = self.qgis.sourceExtent()
        ring = np.zeros((5, 4))
        ring[:, 0] = np.array([box.xMinimum(), box.xMaximum()])[[0, 1, 1, 0, 0]]
        ring[:, 1] = np.array([box.yMinimum(), box.yMaximum()])[[0, 0, 1, 1, 0]]
        return Batch([polygon([ring], Dimensions(False, False))])


def open_file(uri: str, context: QgsProcessingContext, name: str = "") -> QgsVectorLayer:
    """Without a style, and without asking the user for a missing CRS."""
    options = QgsVectorLayer.LayerOptions(context.transformContext(), False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, name, "ogr", options)
