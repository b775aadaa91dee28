"""One output layer, whose every write is checked."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, Callable, cast

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingException,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...core.geometry.batch import Packed
from ..crs.prj import needs_equivalent, shapefile_prj
from ..framework import compat
from ..framework.fields import add_rows
from ..framework.i18n import tr
from ..framework.log import Log
from .arrow.columns import Column
from .arrow.obstacles import FORMATS, for_field
from .arrow.temporary import TemporaryWriter
from .arrow.writer import NEW_FIELD_TYPES, ArrowWriter, NeedsFeaturesError, new_column
from .destinations import Destination
from .file_writers import DetourWriter
from .formats import Layout, PlainText, UnknownZ
from .ogr_table import same_encoding
from .places import Place
from .source import Source, open_file
from .spatial_index import add_spatial_index
from .staged.appending import Append
from .staged.files import root_cause, writing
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
        self._unknown_z = UnknownZ(self._suffix, self._layout, log)
        self._needs_prj = (
            own_file and self._suffix == ".shp" and needs_equivalent(self._written.crs)
        )
        if self._needs_prj:
            self._layout.crs = QgsCoordinateReferenceSystem()
        self._sink: Any = destination.open(self._layout)
        if destination.appends:
            self._sink = destination.staging.change(
                self, lambda: Append(self._sink, destination.name)
            )
        # A new file is filled on a second core while the next batch is converted. A temporary
        # layer would fill slower there, and other sinks' connections belong to this thread.
        self._worker = ThreadPoolExecutor(1) if own_file and not self._layout.needs_detour else None
        self._is_indexed = destination.is_imported
        self._pending: Future[bool] | None = None
        self._features: list[QgsFeature] = []
        destination.staging.cleanup.callback(self.abandon)

    def write(self, features: Sequence[QgsFeature]) -> None:
        """Do not use the features afterwards."""
        features = list(self._text.features(features))
        self._unknown_z.mend(features)
        if self._suffix == ".dxf":
            features = self._drawable(features)
        self._written.add(features, self._destination.staged)
        self._submit(self._add, features)
        # Features are freed here, not on the other core: QGIS gives up Python's lock for each one,
        # and the threads would take turns thousands of times a batch.
        self._features.clear()
        self._features = features

    def write_values(self, columns: Sequence[Sequence[Any]], geometries: Packed) -> None:
        """For a temporary layer alone: the values of each field, with None for NULL."""
        self._written.add_geometries(geometries, None)
        self._check(add_rows(self._sink, columns, geometries))

    def take_columns(self, types: dict[str, int]) -> str:
        """Get ready for `write_columns`, or give the reason why features are needed.

        `types` are OGR's for the fields that come from the source.
        """
        destination, layout, self._kept = self._destination, self._layout, list(types)
        is_new_file = self._worker is not None and self._suffix in FORMATS
        if not (is_new_file or destination.is_temporary):
            return tr("the output is no new GeoPackage, shapefile, FlatGeobuf or temporary layer")
        added = layout.fields.toList()[len(types) :]
        if unusual := [field.name() for field in added if field.type() not in NEW_FIELD_TYPES]:
            return for_field(unusual[0])
        self._added = [NEW_FIELD_TYPES[field.type()] for field in added]
        if destination.is_temporary:
            self._sink = TemporaryWriter(self._sink, layout.wkb_type, destination.context)
            return ""
        if self._suffix == ".shp" and not same_encoding(destination.encoding, "UTF-8"):
            return tr("the output's encoding is not UTF-8")
        sip.delete(self._sink)
        index = self._suffix == ".gpkg" and not self._is_indexed
        kinds = [*types.values(), *self._added]
        try:
            self._sink = ArrowWriter(destination.staged, layout, kinds, index)
        except NeedsFeaturesError as obstacle:
            self._sink = destination.open(layout)
            return str(obstacle)
        self._is_indexed = True
        return ""

    def write_columns(
        self, given: Mapping[str, Column], added: Sequence[np.ndarray], geometries: Packed
    ) -> None:
        """`added` are the columns after those `given` by the source, as for `append_columns`."""
        columns = [*(given[name] for name in self._kept), *map(new_column, self._added, added)]
        geometries = self._unknown_z.mended(geometries)
        self._written.add_geometries(geometries, self._destination.staged)
        self._submit(self._sink.add, self._sink.prepare(columns, geometries))

    def _submit(self, add: Callable[[Any], bool], batch: Any) -> None:
        self._wait()
        if self._worker:
            self._pending = self._worker.submit(add, batch)
        else:
            self._check(add(batch))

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
        if isinstance(self._sink, (ArrowWriter, DetourWriter, TemporaryWriter)):
            self._sink.close()
        self._sink, self._features = None, []

    def close(self) -> str:
        """Finish and check the layer, and return its id for the results."""
        self._wait()
        if isinstance(self._sink, ArrowWriter):
            self._sink.finish(self._log)
        self._check(self._sink.flushBuffer())
        self.abandon()
        destination, written = self._destination, self._written
        if staged := destination.staged:
            if staged.suffix == ".gpkg" and not self._is_indexed:
                add_spatial_index(self._log, staged.path, written.rows)
            if self._needs_prj:
                self._write_prj(staged)
            verify(self._log, destination.context, staged, destination.place, written)
        self.id = destination.finish(self._layout, written.rows)
        layer = destination.context.getMapLayer(self.id)
        if destination.is_temporary and cast(QgsVectorLayer, layer).featureCount() != written.rows:
            raise _failure(destination.name, "")
        has_epoch = not (destination.appends or math.isnan(written.crs.coordinateEpoch()))
        if layer is not None and (has_epoch or not layer.crs().isValid()):
            # QGIS gives a temporary layer no epoch, and a layer of collections no CRS.
            layer.setCrs(written.crs)
        return self.id

    def _write_prj(self, staged: Place) -> None:
        """A shapefile cannot state a site grid, and gets the nearest CRS that it can."""
        layer = open_file(staged.uri, self._destination.context)
        extent = layer.extent() if self._written.rows else None
        sip.delete(layer)
        name = self._destination.place.path.name
        text, warning = shapefile_prj(self._written.crs, extent, name)
        if text:
            with writing(name):
                staged.path.with_suffix(".prj").write_bytes(text.encode())
        self._log.warn(warning)
        self._written.crs = QgsCoordinateReferenceSystem()


def _failure(name: str, cause: str) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "Writing {parameter} failed: {cause} Check the free disk space and your right "
            "to write there, and that the format can hold this geometry and these fields."
        ).format(parameter=name, cause=cause and f"{root_cause(cause)}.")
    )
