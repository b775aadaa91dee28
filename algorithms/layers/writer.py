"""What all writers do, and those that fill one of QGIS's own sinks."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameters,
    QgsRemappingSinkDefinition,
    QgsWkbTypes,
)

from ..framework.i18n import label_of, tr
from .batch import FeatureBatch
from .destination import Destination
from .gdal_calls import root_cause
from .schema import Schema, has_open_type
from .snapshots import open_file
from .texts import TextRules
from .transaction import Change, Transaction, WrittenLayer

# So many stay in the processor's cache.
_REUSED_FEATURES = 256


class Writer(ABC):
    """Takes the batches of one output layer. A write that fails is an error.

    `close` finishes the layer and hands it to the transaction. If the run ends before that, the
    transaction has the writer `abandon` it.
    """

    #: Why the batches have to come as QGIS's features; empty if they may come in GDAL's columns.
    reason_for_features = ""

    def __init__(self, destination: Destination, schema: Schema, transaction: Transaction) -> None:
        self._destination, self._schema, self._format = destination, schema, destination.format
        self._transaction, self._log = transaction, transaction.log
        self._rows, self._names = 0, schema.fields.names()
        self._texts = TextRules(self._format, destination.encoding, self._log)
        may_have_z = QgsWkbTypes.hasZ(schema.wkb_type) or has_open_type(schema.wkb_type)
        self._refuses_nan_z = may_have_z and not self._format.holds_nan_z
        transaction.cleanup.callback(self.abandon)

    def write(self, batch: FeatureBatch) -> None:
        """The batch is used up by this."""
        if self._refuses_nan_z:
            batch = self._with_known_z(batch)
        if not self._format.holds_rows_without_geometry:
            batch = self._with_geometry(batch)
        self._rows += len(batch)
        self._add(batch)

    def close(self) -> WrittenLayer:
        """Stops the run unless the layer is whole."""
        written, transaction = self._finish(), self._transaction
        self._destination.refuse_if_edited(transaction.loaded)
        transaction.layers[self._destination.name] = written
        transaction.afterwards += [
            each.reload for each in self._destination.replaces(transaction.loaded)
        ]
        return written

    @abstractmethod
    def abandon(self) -> None:
        """Lets go of the file or the connection, whatever it holds. It may be called twice."""

    @abstractmethod
    def _add(self, batch: FeatureBatch) -> None: ...

    @abstractmethod
    def _finish(self) -> WrittenLayer: ...

    def _features(self, batch: FeatureBatch) -> list[QgsFeature]:
        features = batch.to_features()
        for feature in features if self._texts.apply else ():
            for index, (name, value) in enumerate(zip(self._names, feature.attributes())):
                if (
                    isinstance(value, str)
                    and (fitted := self._texts.fitted(value, name)) is not value
                ):
                    feature[index] = fitted
        return features

    def _with_known_z(self, batch: FeatureBatch) -> FeatureBatch:
        """The format would refuse the file, or drop the geometry, for a Z that is NaN."""
        rows, wkb = batch.geometries.with_known_z()
        if not rows:
            return batch
        self._log.warn_once(
            tr(
                "This format cannot hold a Z that is NaN, so such a Z is saved as 0. To tell "
                "it from a real height of 0, save as GeoPackage."
            )
        )
        return batch.with_results(wkb=wkb)

    def _with_geometry(self, batch: FeatureBatch) -> FeatureBatch:
        rows = np.flatnonzero(batch.geometries.vertex_counts).tolist()
        if len(rows) == len(batch):
            return batch
        self._log.warn_once(tr("DXF cannot hold rows without geometry, so they are left out."))
        return batch.take(rows)

    def _failure(self, cause: str) -> QgsProcessingException:
        return QgsProcessingException(
            tr(
                "Writing {parameter} failed: {cause} Check the free disk space and your right "
                "to write there, and that the format can hold this geometry and these fields."
            ).format(
                parameter=label_of(self._destination.name), cause=cause and f"{root_cause(cause)}."
            )
        )


class SinkWriter(Writer):
    """Fills a temporary layer, or a table of a database server, through the sink that QGIS makes.

    It works on the run's thread. A connection belongs to that, and memory fills slower elsewhere.
    """

    def __init__(self, destination: Destination, schema: Schema, transaction: Transaction) -> None:
        super().__init__(destination, schema, transaction)
        self._sink: Any = None
        self._sink, self._id = self._open(destination.text or "memory:")

    def _open(self, text: str) -> tuple[QgsFeatureSink, str]:
        destination, schema = self._destination, self._schema
        definition = QgsProcessingOutputLayerDefinition(text)
        definition.createOptions = dict(destination.options)
        if destination.appends:
            # That layer has its own CRS, and QGIS reprojects to it only if it is told ours.
            remapping = QgsRemappingSinkDefinition(destination.remapping)
            remapping.setSourceCrs(schema.crs)
            definition.setRemappingDefinition(remapping)
        # This is the only call in Python that can append, and it takes a parameter.
        parameter = QgsProcessingParameterFeatureSink(destination.name, destination.label)
        sink, identifier = QgsProcessingParameters.parameterAsSink(
            parameter,
            {destination.name: definition},
            *(schema.fields, schema.wkb_type, schema.crs, self._transaction.context),
        )
        if sink is None:
            raise self._failure("")
        return sink, identifier

    def _add(self, batch: FeatureBatch) -> None:
        if batch.features is not None:
            self._check(self._sink.addFeatures(batch.to_features(), QgsFeatureSink.Flag.FastInsert))
            return
        # The sink copies what it gets. So a few features serve for all rows, which halves the time.
        features = [QgsFeature() for _ in range(min(len(batch), _REUSED_FEATURES))]
        rows, geometry = zip(batch.wkb, batch.rows()), QgsGeometry()
        set_values, set_geometry = QgsFeature.setAttributes, QgsFeature.setGeometry
        from_wkb = geometry.fromWkb
        for left in range(len(batch), 0, -_REUSED_FEATURES):
            for feature, (data, values) in zip(features, rows):
                set_values(feature, values)
                if data:
                    from_wkb(data)
                    set_geometry(feature, geometry)
                else:
                    feature.clearGeometry()
            self._check(self._sink.addFeatures(features[:left], QgsFeatureSink.Flag.FastInsert))

    def _check(self, succeeded: bool) -> None:
        if not succeeded:
            raise self._failure(self._sink.lastError())

    def _finish(self) -> WrittenLayer:
        self._check(self._sink.flushBuffer())
        self.abandon()
        crs = self._schema.crs
        layer: Any = self._transaction.context.temporaryLayerStore().mapLayer(self._id)
        if self._destination.is_temporary and layer.featureCount() != self._rows:
            raise self._failure("")
        if layer is not None and not (layer.crs().isValid() and math.isnan(crs.coordinateEpoch())):
            # QGIS gives a temporary layer no epoch, and a layer of collections no CRS.
            layer.setCrs(crs)
        return WrittenLayer(self._id, self._schema, self._rows)

    def abandon(self) -> None:
        self._sink = None


class AppendWriter(SinkWriter):
    """Holds the rows for an existing layer, and adds them once the run has succeeded."""

    def __init__(self, destination: Destination, schema: Schema, transaction: Transaction) -> None:
        if destination.format.takes_encoding and not destination.encoding:
            # New rows must be in the encoding of the old ones, whatever the system's is.
            layer = open_file(destination.place.uri, transaction.context)
            own = layer.dataProvider().encoding() if layer.isValid() else ""
            options = {**destination.options, "fileEncoding": own or "UTF-8"}
            destination = replace(destination, encoding=own, options=options)
        super().__init__(destination, schema, transaction)
        self._append = transaction.change(self, lambda: _Append(self._sink, destination.name))

    def _add(self, batch: FeatureBatch) -> None:
        self._append.rows += self._features(batch)

    def _finish(self) -> WrittenLayer:
        self.abandon()
        return WrittenLayer(self._id, self._schema, self._rows)


class _Append(Change):
    """Adds `rows` to the sink of an existing layer."""

    # After the tables, whose transaction may lock the layer's file.
    ORDER = 2

    def __init__(self, sink: QgsFeatureSink, name: str) -> None:
        self._sink: Any = sink
        self._name = name
        self.rows: list[QgsFeature] = []

    def confirm(self) -> None:
        # QGIS appends row by row and tells no ids, so nothing can be taken back.
        for count, row in enumerate(self.rows):
            if not self._sink.addFeature(row):
                raise self._failure(count)
        if not self._sink.flushBuffer():
            raise self._failure(len(self.rows))
        self.undo()

    def _failure(self, count: int) -> QgsProcessingException:
        return QgsProcessingException(
            tr(
                "Appending to {parameter} stopped: {cause}. The first {count} of {total} row(s) "
                "were added and stay in the layer. Remove them before you run again, and check "
                "the layer's fields, its constraints and the free disk space."
            ).format(
                parameter=label_of(self._name),
                cause=root_cause(self._sink.lastError()),
                count=count,
                total=len(self.rows),
            )
        )

    def undo(self) -> None:
        self._sink, self.rows = None, []
