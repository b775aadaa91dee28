"""One output layer, whose every write is checked."""

from __future__ import annotations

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
from ..framework.fields import free_name
from ..framework.i18n import tr
from ..framework.log import Log
from . import destinations
from .destinations import Destination
from .source import Source
from .spatial_index import add_spatial_index
from .verification import Written, verify


class Sink:
    """One output layer. A failed write is an error."""

    def __init__(
        self,
        destination: Destination,
        log: Log,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        source: Source | None = None,
    ) -> None:
        self._name, self._context, self._log = destination.name, destination.context, log
        self._written = Written(crs)
        if wkb_type == compat.WkbType.NoGeometry:
            self._written.crs = QgsCoordinateReferenceSystem()
        self._place = destination.place
        flags, options = self._settings(fields, source)
        if destination.appends:
            self._place = None
        if self._place and self._place.is_whole_geopackage:
            # `close` builds the index.
            options.append("SPATIAL_INDEX=NO")
        self._sink, self.id = destination.open(fields, wkb_type, crs, flags, options)
        # A file of our own is written on a second core while the next batch is converted.
        # Other sinks go through a layer, which belongs to this thread.
        own_file = self._place is not None and not self._place.table
        self._worker = ThreadPoolExecutor(1) if own_file else None
        self._pending: Future[bool] | None = None

    def _settings(self, fields: QgsFields, source: Source | None) -> tuple[Any, list[str]]:
        flags = QgsFeatureSink.SinkFlags()
        suffix = self._place.suffix if self._place else ""
        if suffix == ".fgb":
            # The index would reorder the rows and leave out those without geometry.
            return flags, ["SPATIAL_INDEX=NO"]
        if suffix != ".gpkg":
            return flags, []
        options = [f"GEOMETRY_NAME={free_name(fields, 'geom')}"]
        if source is None or fields.lookupField("fid") < 0:
            return flags, options
        if fields.field(fields.lookupField("fid")).type() not in (
            compat.INTEGER_FIELD,
            compat.LONG_FIELD,
        ):
            return flags, [*options, f"FID={free_name(fields, 'fid')}"]
        if destinations.has_unusable_fids(source, self._log):
            if self._name == "OUTPUT":
                self._log.warn(
                    tr(
                        "Some values of the field 'fid' are equal or empty, which a GeoPackage "
                        "forbids, so the features were renumbered. To keep the values, rename "
                        "the field first."
                    )
                )
            flags |= QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        return flags, options

    def write(self, features: Sequence[QgsFeature]) -> None:
        """Do not change the features afterwards."""
        self._wait()
        if self._worker:
            self._pending = self._worker.submit(self._add, list(features))
        else:
            self._check(self._add(features))
        if self._place:
            self._written.add(features, self._place)

    def _add(self, features: Sequence[QgsFeature]) -> bool:
        return self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert)

    def _wait(self) -> None:
        pending, self._pending = self._pending, None
        if pending:
            self._check(pending.result())

    def _check(self, succeeded: bool) -> None:
        if not succeeded:
            cause = self._sink.lastError()
            self.abandon()
            raise QgsProcessingException(
                tr(
                    "Writing {parameter} failed: {cause} Check the free disk space and your right "
                    "to write there, and that the format can hold this geometry and these fields."
                ).format(parameter=self._name, cause=cause)
            )

    def abandon(self) -> None:
        """Close the file, whatever it holds."""
        if self._worker:
            self._worker.shutdown()
        self._sink = None

    def close(self) -> str:
        """Finish and check the layer, and return its id for the results."""
        self._wait()
        self._check(self._sink.flushBuffer())
        self.abandon()
        if self._place:
            if self._place.is_whole_geopackage:
                add_spatial_index(self._log, self._place.path, self._written.rows)
            verify(self._log, self._context, self._place, self.id, self._written)
        elif (
            layer := self._context.getMapLayer(self.id)
        ) is not None and not layer.crs().isValid():
            # QGIS gives a layer of collections no CRS, since it cannot draw it.
            layer.setCrs(self._written.crs)
        return self.id
