"""One output layer, whose every write is checked."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingException,
)

from ..framework import compat
from ..framework.i18n import tr
from ..framework.log import Log
from ..framework.staging import Change
from .destinations import Destination
from .file_writers import DetourWriter
from .formats import Layout, PlainText
from .source import Source
from .spatial_index import add_spatial_index
from .verification import Written, verify


class Sink:
    """One output layer. A failed write is an error.

    With `coordinates_in_columns`, a format that holds no geometry earns no warning.
    """

    def __init__(
        self,
        destination: Destination,
        log: Log,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        source: Source | None = None,
        coordinates_in_columns: bool = False,
    ) -> None:
        self._destination, self._log, self.id = destination, log, ""
        is_table = wkb_type == compat.WkbType.NoGeometry
        self._written = Written(
            QgsCoordinateReferenceSystem() if is_table else crs, coordinates_in_columns
        )
        place = destination.place
        self._suffix = place.suffix if place else ""
        self._text = PlainText(self._suffix, log)
        self._layout = Layout(self._text.fields(fields), wkb_type, crs)
        own_file = place is not None and not destination.appends
        if own_file:
            self._layout.fit(place.suffix, source, log)
        self._sink: Any = destination.open(self._layout)
        if destination.appends:
            self._sink = destination.staging.change(self, lambda: _Append(self._sink, destination))
        # A file of our own is written on a second core while the next batch is converted.
        # Other sinks go through a layer, which belongs to this thread.
        self._worker = ThreadPoolExecutor(1) if own_file and not self._layout.needs_detour else None
        self._pending: Future[bool] | None = None
        destination.staging.cleanup.callback(self.abandon)

    def write(self, features: Sequence[QgsFeature]) -> None:
        """Do not use the features afterwards."""
        features = list(self._text.features(features))
        if self._suffix == ".dxf":
            features = self._drawable(features)
        self._wait()
        if self._worker:
            self._pending = self._worker.submit(self._add, features)
        else:
            self._check(self._add(features))
        self._written.add(features, self._destination.staged)

    def _drawable(self, features: list[QgsFeature]) -> list[QgsFeature]:
        kept = [feature for feature in features if not feature.geometry().isEmpty()]
        if len(kept) < len(features):
            self._log.warn_once(tr("DXF cannot hold rows without geometry, so they are left out."))
        return kept

    def _add(self, features: Sequence[QgsFeature]) -> bool:
        return self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert)

    def _wait(self) -> None:
        pending, self._pending = self._pending, None
        if pending:
            self._check(pending.result())

    def _check(self, succeeded: bool) -> None:
        if not succeeded:
            raise _failure(self._destination.name, self._sink.lastError())

    def abandon(self) -> None:
        """Close the file, whatever it holds. The end of the run does so too."""
        if self._worker:
            self._worker.shutdown()
        if isinstance(self._sink, DetourWriter):
            self._sink.close()
        self._sink = None

    def close(self) -> str:
        """Finish and check the layer, and return its id for the results."""
        self._wait()
        self._check(self._sink.flushBuffer())
        self.abandon()
        destination, written = self._destination, self._written
        if staged := destination.staged:
            if staged.suffix == ".gpkg" and not destination.is_imported:
                add_spatial_index(self._log, staged.path, written.rows)
            verify(self._log, destination.context, staged, destination.place, written)
        self.id = destination.finish(self._layout, written.rows)
        layer = destination.context.getMapLayer(self.id)
        has_epoch = not (destination.appends or math.isnan(written.crs.coordinateEpoch()))
        if layer is not None and (has_epoch or not layer.crs().isValid()):
            # QGIS gives a temporary layer no epoch, and a layer of collections no CRS.
            layer.setCrs(written.crs)
        return self.id


def _failure(name: str, cause: str) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "Writing {parameter} failed: {cause} Check the free disk space and your right "
            "to write there, and that the format can hold this geometry and these fields."
        ).format(parameter=name, cause=cause)
    )


class _Append(Change):
    """Stands in for the sink of an existing layer, and holds its rows until the run succeeds."""

    ORDER = 3

    def __init__(self, sink: QgsFeatureSink, destination: Destination) -> None:
        self._sink: Any = sink
        self._name = destination.name
        self._rows: list[QgsFeature] = []

    def addFeatures(self, features: Sequence[QgsFeature], _: Any) -> bool:
        self._rows += features
        return True

    def flushBuffer(self) -> bool:
        return True

    def confirm(self) -> None:
        if not (self._sink.addFeatures(self._rows) and self._sink.flushBuffer()):
            raise _failure(self._name, self._sink.lastError())
        self.undo()

    def undo(self) -> None:
        self._sink, self._rows = None, []
