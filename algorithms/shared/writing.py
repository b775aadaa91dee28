"""The sinks `OUTPUT` and `FAILED`: every row is written, and every failure is counted."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsProcessingFeatureSource,
)

from ...core.cuts import Array
from ...core.road.batch import Batch
from . import compat, destinations
from .base import Run
from .i18n import tr
from .verification import Written, verify

_SHAPEFILE_NAME_LENGTH = 10


def free_name(fields: QgsFields, name: str) -> str:
    """The name, with a suffix if it is taken; it still fits a shapefile."""
    taken = {taken.lower()[:cut] for taken in fields.names() for cut in (None, 10)}
    candidate, number = name, 1
    while candidate.lower() in taken:
        number += 1
        candidate = f"{name}_{number}"
        if len(candidate) > _SHAPEFILE_NAME_LENGTH:
            candidate = f"{name[: _SHAPEFILE_NAME_LENGTH - len(str(number))]}{number}"
    return candidate


def with_fields(run: Run, fields: QgsFields, added: Sequence[str | QgsField]) -> QgsFields:
    """`fields` and more; a bare name is a real number. Nothing is overwritten."""
    result = QgsFields(fields)
    for entry in added:
        field = QgsField(entry, compat.DOUBLE_FIELD) if isinstance(entry, str) else QgsField(entry)
        name = free_name(result, field.name())
        if name != field.name():
            run.info(
                tr("The field '{taken}' exists already, so the new one is '{name}'.").format(
                    taken=field.name(), name=name
                )
            )
            field.setName(name)
        result.append(field)
    return result


def append_columns(features: Sequence[QgsFeature], columns: Sequence[Array]) -> None:
    """Add one number of each column to each feature, with NULL for NaN."""
    table = np.column_stack(columns)
    known = np.isfinite(table)
    rows = (table if known.all() else np.where(known, table, None)).tolist()  # type: ignore[call-overload]
    for feature, row in zip(features, rows):
        feature.setAttributes(feature.attributes() + row)


class Sink:
    """One output layer. A failed write is an error."""

    def __init__(
        self,
        run: Run,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        source: QgsProcessingFeatureSource | None = None,
    ) -> None:
        self._run, self._name, self._crs = run, name, crs
        self._count = self._bare = 0
        if wkb_type == compat.WkbType.NoGeometry:
            self._crs = QgsCoordinateReferenceSystem()
        self._place = destinations.destination(run, name)
        flags, options = self._settings(fields, source)
        self._sink, self.id = run.algorithm.parameterAsSink(
            run.parameters, name, run.context, fields, wkb_type, crs, flags, {}, [], options
        )
        if self._sink is None:
            raise QgsProcessingException(run.algorithm.invalidSinkError(run.parameters, name))

    def _settings(
        self, fields: QgsFields, source: QgsProcessingFeatureSource | None
    ) -> tuple[Any, list[str]]:
        flags = QgsFeatureSink.SinkFlags()
        suffix = self._place.suffix if self._place else ""
        if suffix == ".fgb":
            # The index would reorder the rows and leave out those without geometry.
            return flags, ["SPATIAL_INDEX=NO"]
        if suffix != ".gpkg" or source is None or fields.lookupField("fid") < 0:
            return flags, []
        if fields.field(fields.lookupField("fid")).type() not in (
            compat.INTEGER_FIELD,
            compat.LONG_FIELD,
        ):
            return flags, [f"FID={free_name(fields, 'fid')}"]
        if destinations.has_unusable_fids(self._run, source):
            if self._name == "OUTPUT":
                self._run.warn(
                    tr(
                        "Some values of the field 'fid' are equal or empty, which a GeoPackage "
                        "forbids, so the features were renumbered. To keep the values, rename "
                        "the field first."
                    )
                )
            flags |= QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        return flags, []

    def write(self, features: Sequence[QgsFeature]) -> None:
        self._check(self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert))
        self._count += len(features)
        if self._place and self._place.suffix == ".fgb":
            self._bare += sum(feature.geometry().isEmpty() for feature in features)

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
        self._sink = None

    def close(self) -> str:
        """Finish and check the layer, and return its id for the results."""
        self._check(self._sink.flushBuffer())
        self.abandon()
        if self._place:
            verify(self._run, self._place, self.id, Written(self._count, self._bare, self._crs))
        elif (
            layer := self._run.context.getMapLayer(self.id)
        ) is not None and not layer.crs().isValid():
            # QGIS gives a layer of collections no CRS, since it cannot draw it.
            layer.setCrs(self._crs)
        return self.id


class Writer:
    """`OUTPUT`, with `FAILED` if the user asked for it. Use it in a `with` statement."""

    def __init__(
        self,
        run: Run,
        source: QgsProcessingFeatureSource,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
    ) -> None:
        destinations.refuse_overwriting(run)
        self._run = run
        self.failed_count = 0
        self.first_failure = ""
        self.output = Sink(run, "OUTPUT", fields, wkb_type, crs, source)
        self._failed = None
        if run.is_set("FAILED"):
            fields = with_fields(run, source.fields(), [QgsField("reason", compat.TEXT_FIELD)])
            self._failed = Sink(run, "FAILED", fields, source.wkbType(), run.crs(source), source)

    def __enter__(self) -> Writer:
        return self

    def __exit__(self, *exception: object) -> None:
        # A traceback would keep the files open, and locked.
        for sink in filter(None, (self.output, self._failed)):
            sink.abandon()

    def write(self, features: Sequence[QgsFeature]) -> None:
        self.output.write(features)

    def fail(self, feature: QgsFeature, reason: str) -> None:
        """Record a failure. Call it before changing the feature, and still `write` the feature."""
        self.failed_count += 1
        if not self.first_failure:
            self.first_failure = tr("Feature {id}: {reason}").format(id=feature.id(), reason=reason)
        if self._failed:
            copy = QgsFeature(feature)
            copy.setAttributes([*feature.attributes(), reason])
            vertices = Batch([copy.geometry().asWkb().data()])
            if not np.isfinite([vertices.x, vertices.y]).all():
                copy.clearGeometry()
            self._failed.write([copy])

    def finish(self, layer_name: str = "") -> dict[str, Any]:
        """Close the sinks, warn once about the failures, and return the results."""
        results = {"OUTPUT": self.output.close(), "FAILED_COUNT": self.failed_count}
        if layer_name:
            self._run.name_layer(self.output.id, layer_name)
        if self._failed:
            results["FAILED"] = self._failed.close()
        if self.failed_count:
            self._run.warn(
                tr(
                    "{count} feature(s) could not be converted. Their rows are kept, without a "
                    "result; the output FAILED lists them with reasons. {first}"
                ).format(count=self.failed_count, first=self.first_failure)
            )
        return results
