"""The input layer: its features in batches, with progress and cancel."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, partial
from typing import Any, cast

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...core.geometry.batch import GeometryBatch
from ...core.geometry.wkb import Dimensions, polygon
from ..framework import compat
from ..framework.geometries import geometry_of
from ..framework.log import Log
from ..framework.run import Run
from .arrow import obstacles
from .arrow.reader import ArrowReader
from .ogr_table import LostGeometries, OgrTable
from .places import quiet_gdal
from .read_errors import check_reading

# Small batches stay in the processor's cache.
_MAX_FEATURES = 2048
_MAX_BYTES = 1_000_000
# The WKB of an empty geometry.
_EMPTY_BYTES = 9
# These keep to the geometry type that they declare.
_TYPED_STORAGE = ("GPKG", "ESRI Shapefile", "FlatGeobuf", "SQLite", "OpenFileGDB", "Parquet")
_NO_GEOMETRY = compat.WkbType.NoGeometry


def input_layer(run: Run) -> QgsVectorLayer | None:
    value = run.plain("INPUT")
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, run.context)
    return value if isinstance(value, QgsVectorLayer) else None


def _is_whole(value: Any) -> bool:
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return True
    has_filter = getattr(value, "filterExpression", "")
    return not (value.selectedFeaturesOnly or value.featureLimit != -1 or has_filter)


class Source:
    """`qgis` honours a selection or a limit; `layer` is the whole layer behind it, if known.

    `is_whole` says that they hold the same features.
    """

    def __init__(
        self,
        qgis: QgsProcessingFeatureSource,
        layer: QgsVectorLayer | None,
        log: Log,
        is_whole: bool = False,
    ) -> None:
        self.qgis, self.layer, self._log, self._is_whole = qgis, layer, log, is_whole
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
        return cls(source, input_layer(run), run.log, _is_whole(run.parameters["INPUT"]))

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """All features, invalid ones too."""
        return self.qgis.getFeatures(request or QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)

    def batches(
        self, request: QgsFeatureRequest | None = None
    ) -> Iterator[tuple[list[QgsFeature], GeometryBatch]]:
        """The features with their geometries. With a `request`, progress is not shown."""
        total = self.qgis.featureCount() if request is None else 0
        remaining, done, error = self.features(request), 0, ""
        while True:
            with quiet_gdal(catch=False) as errors:
                features, geometries = self._next_batch(remaining)
            error = error or "".join(errors[:1])
            self._log.check_canceled()
            if not features:
                break
            yield features, GeometryBatch(geometries)
            done += len(features)
            if total > 0:
                self._log.progress(done / total)
        check_reading(self.qgis, self.layer, done, error, self._log)

    def _next_batch(self, remaining: Iterator[QgsFeature]) -> tuple[list[QgsFeature], list[bytes]]:
        features, geometries, size = [], [], 0
        for feature in remaining:
            data = feature.geometry().asWkb().data()
            if len(data) <= _EMPTY_BYTES and (lost := self._lost.get(feature.id(), data)):
                data = lost
                feature.setGeometry(geometry_of(data))
            features.append(feature)
            geometries.append(data)
            size += len(data)
            if size > _MAX_BYTES or len(features) == _MAX_FEATURES:
                break
        return features, geometries

    @cached_property
    def reader(self) -> ArrowReader | str:
        """What reads the layer in columns, or else the reason why it cannot be read so."""
        if obstacle := obstacles.in_layer(self.layer, self._is_whole):
            return obstacle
        file = OgrTable.of(self.layer)
        features = partial(self.qgis.getFeatures, QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)
        return obstacles.in_file(self.layer, file) or ArrowReader(self.layer, file, features)

    def column_batches(self, with_fields: bool = True) -> Iterator[tuple[Any, GeometryBatch]]:
        """As `batches`, if there is a `reader`. Without fields, progress is not shown."""
        total, done = self.qgis.featureCount() * with_fields, 0
        for rows, batch in cast(ArrowReader, self.reader).batches(with_fields):
            self._log.check_canceled()
            yield rows, batch
            done += len(batch)
            if total > 0:
                self._log.progress(done / total)
        self._log.check_canceled()

    @cached_property
    def _lost(self) -> LostGeometries:
        return LostGeometries(self.layer)

    @cached_property
    def geometry_types(self) -> set[Any]:
        """The types that occur. Of a file without one fixed type, QGIS states the first one."""
        layer = self.layer
        if layer is None or layer.providerType() != "ogr" or self.wkb_type == _NO_GEOMETRY:
            return {self.wkb_type}
        if layer.storageType() in _TYPED_STORAGE:
            file = OgrTable.of(layer)
            if file is None or ogr.GT_Flatten(file.table.GetGeomType()) != ogr.wkbUnknown:
                return {self.wkb_type}
        examples = {data[:5]: data for batch in self.scan() for data in batch.geometries if data}
        return {geometry_of(data).wkbType() for data in examples.values()} or {self.wkb_type}

    def scan(self) -> Iterator[GeometryBatch]:
        """The geometries alone, for a look at the layer before the work."""
        if isinstance(self.reader, ArrowReader):
            return (batch for _, batch in self.column_batches(with_fields=False))
        return (batch for _, batch in self.batches(QgsFeatureRequest().setNoAttributes()))

    def extent(self) -> GeometryBatch:
        """As one polygon."""
        box = self.qgis.sourceExtent()
        ring = np.zeros((5, 4))
        ring[:, 0] = np.array([box.xMinimum(), box.xMaximum()])[[0, 1, 1, 0, 0]]
        ring[:, 1] = np.array([box.yMinimum(), box.yMaximum()])[[0, 0, 1, 1, 0]]
        return GeometryBatch([polygon([ring], Dimensions(False, False))])


def open_file(uri: str, context: QgsProcessingContext, name: str = "") -> QgsVectorLayer:
    """Without a style, and without asking the user for a missing CRS."""
    options = QgsVectorLayer.LayerOptions(context.transformContext(), False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, name, "ogr", options)
