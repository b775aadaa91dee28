"""Reading an input in batches, with progress and Cancel."""

from __future__ import annotations

import itertools
from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray

from ...core.geometry.batch import GeometryBatch
from ...core.geometry.wkb import Dimensions, polygon
from ..framework import compat
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from ..framework.log import Log
from .arrow.reader import ArrowReader, ColumnsError, open_arrow_reader
from .batch import FeatureBatch, FeatureColumn
from .dxf.reader import DrawingSource
from .formats import DXF, format_of_driver
from .gdal_calls import quiet_gdal
from .ogr_table import LostGeometries
from .snapshots import LayerSnapshot
from .writer import Writer

# Small batches stay in the processor's cache.
_MAX_FEATURES = 4096
_MAX_BYTES = 1_000_000
# So many features, in files of this size, are converted sooner than columns are set up.
_SMALL, _SMALL_BYTES = 2048, 4_000_000
# The WKB of an empty geometry.
_EMPTY_BYTES = 9


class Reader(ABC):
    """An input: a layer, or a coordinate list. It can be read any number of times."""

    def __init__(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        log: Log,
    ) -> None:
        self.name, self.fields, self.wkb_type, self.crs, self._log = (
            name,
            fields,
            wkb_type,
            crs,
            log,
        )

    @abstractmethod
    def batches(self, with_progress: bool = True) -> Iterator[FeatureBatch]:
        """All rows. It stops with an error if some of them cannot be read."""

    def batches_for(self, writer: Writer) -> Iterator[FeatureBatch]:
        """The same in the fastest form that this writer takes."""
        return self.batches()

    def column_types(self) -> dict[str, int]:
        """OGR's type of each field that comes in GDAL's columns. It may raise `ColumnsError`."""
        return {}

    @property
    def is_small(self) -> bool:
        """Whether it has so few rows that preparing for many would take longer than the work."""
        return False

    @cached_property
    def geometry_types(self) -> set[Any]:
        """The types that occur."""
        return {self.wkb_type}

    def has_unusable_keys(self, index: int) -> bool:
        """Whether a field of integers has equal or empty values, and so cannot be a key."""
        parts = [np.empty(0, np.int64)]
        for batch in self._batches_with(index):
            # GDAL takes −1 for "no id yet".
            values = [-1 if compat.is_null(v) else v for v in batch.columns[index].tolist()]
            parts.append(np.array(values, np.int64))
        keys = np.sort(np.concatenate(parts))
        unset = keys == -1
        return not unset.all() and bool(unset.any() or (np.diff(keys) == 0).any())

    def _batches_with(self, index: int) -> Iterator[FeatureBatch]:
        """Batches that need hold nothing but one field."""
        return self.batches(with_progress=False)


class SpatialReader(Reader):
    """An input whose geometries can be looked at before the work. `count` may be −1."""

    count: int

    @abstractmethod
    def scan(self) -> Iterator[FeatureBatch]:
        """The geometries alone."""

    @cached_property
    @abstractmethod
    def box(self) -> QgsRectangle: ...

    def extent(self) -> GeometryBatch:
        """The `box` as one polygon."""
        box = self.box
        ring = np.zeros((5, 4))
        ring[:, 0] = np.array([box.xMinimum(), box.xMaximum()])[[0, 1, 1, 0, 0]]
        ring[:, 1] = np.array([box.yMinimum(), box.yMaximum()])[[0, 0, 1, 1, 0]]
        return GeometryBatch([polygon([ring], Dimensions(False, False))])

    @property
    def has_z(self) -> bool:
        return any(map(QgsWkbTypes.hasZ, self.geometry_types))


class LayerReader(SpatialReader):
    """Reads a layer as QGIS's features or, where that gives the same, as GDAL's columns."""

    def __init__(self, layer: LayerSnapshot, log: Log) -> None:
        self._drawing = DrawingSource(layer, log) if layer.driver == DXF.driver else None
        fields = (self._drawing or layer).fields
        super().__init__(layer.name, fields, layer.wkb_type, layer.crs, log)
        self.layer, self.count = layer, layer.count
        self._first_state = layer.address.state()

    def batches(self, with_progress: bool = True) -> Iterator[FeatureBatch]:
        return self._watched(self._features(QgsFeatureRequest()), with_progress)

    def batches_for(self, writer: Writer) -> Iterator[FeatureBatch]:
        reason = writer.reason_for_features
        # A dialog shows debug lines too.
        if not self._log.audience.in_dialog:
            way = tr("Read feature by feature, since {reason}.").format(reason=reason)
            self._log.debug(
                way if reason else tr("Read in columns, through GDAL's Arrow interface.")
            )
        if reason:
            return self.batches()
        return self._watched(self._arrow.batches(with_fields=True), with_progress=True)

    def scan(self) -> Iterator[FeatureBatch]:
        try:
            return self._watched(self._arrow.batches(with_fields=False))
        except ColumnsError:
            return self._watched(self._features(QgsFeatureRequest().setNoAttributes()))

    @cached_property
    def box(self) -> QgsRectangle:
        return self.layer.extent()

    def column_types(self) -> dict[str, int]:
        return self._arrow.types

    @cached_property
    def is_small(self) -> bool:
        files = filter(None, map(gdal.VSIStatL, self.layer.address.contents.files))
        return 0 <= self.count <= _SMALL and sum(file.size for file in files) <= _SMALL_BYTES

    @cached_property
    def geometry_types(self) -> set[Any]:
        """Of a file without one fixed type QGIS states the first one, so such a file is scanned."""
        layer = self.layer
        if layer.address.provider != "ogr" or self.wkb_type == compat.WkbType.NoGeometry:
            return {self.wkb_type}
        if format_of_driver(layer.driver).keeps_to_its_type:
            declared = layer.address.declared_type()
            if declared is None or ogr.GT_Flatten(declared) != ogr.wkbUnknown:
                return {self.wkb_type}
        examples = {data[:5]: data for batch in self.scan() for data in batch.wkb if data}
        return {geometry_of(data).wkbType() for data in examples.values()} or {self.wkb_type}

    def has_unusable_keys(self, index: int) -> bool:
        if not self.layer.is_modified and self.layer.key_fields == [index]:
            # QGIS takes the key of a view on trust.
            place = self.layer.address.place()
            if place is None or not self.layer.address.contents.views.get(place.table.lower()):
                return False
        return super().has_unusable_keys(index)

    def _batches_with(self, index: int) -> Iterator[FeatureBatch]:
        request = QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setSubsetOfAttributes([index])
        return self._watched(self._features(request))

    @cached_property
    def _arrow(self) -> ArrowReader:
        if self.is_small:
            raise ColumnsError(tr("the input is small"))
        return open_arrow_reader(self.layer)

    @cached_property
    def _lost(self) -> LostGeometries:
        return LostGeometries(self.layer)

    def _watched(
        self, batches: Iterator[FeatureBatch], with_progress: bool = False
    ) -> Iterator[FeatureBatch]:
        done = 0
        try:
            for batch in batches:
                self._log.check_canceled()
                self._refuse_if(self.layer.was_saved)
                yield batch
                done += len(batch)
                if with_progress and self.layer.count > 0:
                    self._log.progress(done / self.layer.count)
        except QgsProcessingException:
            self._refuse_if(self.layer.was_saved)
            raise
        self._log.check_canceled()
        state = self.layer.address.state(anew=True)
        self._refuse_if(self.layer.was_saved or state != self._first_state)

    def _refuse_if(self, is_changed: bool) -> None:
        """Rows that are read after a change may not even have the same fields."""
        if is_changed:
            raise QgsProcessingException(
                tr(
                    "'{name}' was changed while it was being read. Run again, and save edits only "
                    "afterwards."
                ).format(name=self.name)
            )

    def _features(self, request: QgsFeatureRequest) -> Iterator[FeatureBatch]:
        remaining, done, error = self.layer.features(request), 0, ""
        with_geometry = not request.flags() & compat.NO_GEOMETRY
        while True:
            with quiet_gdal(catch=False) as errors:
                batch = self._next_batch(remaining, with_geometry)
            error = error or "".join(errors[:1])
            if not batch:
                break
            done += len(batch)
            yield batch
        self._check_count(done, error.rstrip(". \n"))

    def _next_batch(self, remaining: Iterator[QgsFeature], with_geometry: bool) -> FeatureBatch:
        # PyQGIS binds a method anew for each object, which takes as long as the call itself.
        geometry, as_wkb, as_bytes = QgsFeature.geometry, QgsGeometry.asWkb, QByteArray.data
        features, wkb, size = [], [], 0
        for feature in itertools.islice(remaining, _MAX_FEATURES):
            data = as_bytes(as_wkb(geometry(feature)))
            features.append(feature)
            wkb.append(data)
            size += len(data)
            if size > _MAX_BYTES:
                break
        if with_geometry and min(map(len, wkb), default=0) <= _EMPTY_BYTES:
            for row, (feature, data) in enumerate(zip(features, wkb)):
                if len(data) <= _EMPTY_BYTES and (lost := self._lost.get(feature.id(), data)):
                    wkb[row] = lost
                    feature.setGeometry(geometry_of(lost))
        if self._drawing:
            wkb = [*map(self._drawing.complete, features, wkb)]
        columns = [FeatureColumn(features, index) for index in range(self.fields.count())]
        return FeatureBatch([*map(QgsFeature.id, features)], wkb, columns, features)

    def _check_count(self, count: int, error: str) -> None:
        """At an error QGIS just ends the features. `error` is GDAL's first, if there was one."""
        stated = self.layer.count
        if count < stated and (error or not self._is_all(count)):
            raise QgsProcessingException(
                tr(
                    "Only {count} of the {total} features of '{name}' could be read{cause}. Check "
                    "that its file or server is still there and whole, and load the layer again."
                ).format(
                    count=count, total=stated, name=self.name, cause=f": {error}" if error else ""
                )
            )
        if error:
            self._log.warn_once(
                tr(
                    "'{name}' seems damaged, so features may lack their geometry or be missing: "
                    "{cause}. Check the result, or use a whole copy of the file."
                ).format(name=self.name, cause=error)
            )

    def _is_all(self, count: int) -> bool:
        """The stated number may be an estimate, be out of date, or include deleted records."""
        address = self.layer.address
        if address.provider == "ogr" and (place := address.place()):
            return count > 0 or place.exists()
        again = 0
        for _ in self.layer.features(
            QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setNoAttributes()
        ):
            self._log.check_canceled()
            again += 1
        return 0 < count == again
