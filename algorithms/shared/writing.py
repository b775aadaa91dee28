"""The sinks `OUTPUT` and `FAILED`: every row is written, and every failure is counted."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingFeatureSource,
)

from ...core.road.batch import Batch
from . import compat, destinations
from .base import Run
from .fields import with_fields
from .i18n import tr
from .sink import Sink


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
