"""The sinks `OUTPUT` and `FAILED`: every row is written, and every failure is counted."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsField, QgsFields

from ...core.geometry.batch import GeometryBatch
from ..framework import compat
from ..framework.fields import with_fields
from ..framework.i18n import tr
from ..framework.log import Log
from ..framework.run import Run
from .arrow.reader import Rows
from .destinations import Destination
from .layer_types import stored_type
from .sink import Sink
from .source import Source


class Outputs(NamedTuple):
    """`OUTPUT`, and `FAILED` if the user asked for it."""

    main: Destination
    failed: Destination | None

    @classmethod
    def of(cls, run: Run) -> Outputs:
        failed = Destination(run, "FAILED") if run.is_set("FAILED") else None
        return cls(Destination(run, "OUTPUT"), failed)


class Writer:
    """Use it in a `with` statement."""

    def __init__(
        self,
        outputs: Outputs,
        source: Source,
        log: Log,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        coordinates_in_columns: bool = False,
    ) -> None:
        self._destination, self._log = outputs.main, log
        self.failed_count = 0
        self.first_failure = ""
        self.output = Sink(outputs.main, log, fields, wkb_type, crs, source, coordinates_in_columns)
        self._failed = None
        if outputs.failed:
            fields = with_fields(log, source.fields, [QgsField("reason", compat.TEXT_FIELD)])
            self._failed = Sink(
                outputs.failed,
                log,
                fields,
                stored_type(source, outputs.failed.place),
                source.crs,
                source,
                coordinates_in_columns,
            )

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
        self._count(feature.id(), reason)
        if self._failed:
            copy = QgsFeature(feature)
            copy.setAttributes([*feature.attributes(), reason])
            vertices = GeometryBatch([copy.geometry().asWkb().data()])
            if not np.isfinite([vertices.x, vertices.y]).all():
                copy.clearGeometry()
            self._failed.write([copy])

    def fail_rows(self, features: Sequence[QgsFeature], reasons: dict[int, str]) -> None:
        """`fail` for some rows of a batch."""
        for row, reason in sorted(reasons.items()):
            if isinstance(features, Rows) and not self._failed:
                self._count(features.ids[row], reason)
            else:
                self.fail(features[row], reason)

    def _count(self, number: int, reason: str) -> None:
        self.failed_count += 1
        if not self.first_failure:
            self.first_failure = tr("Feature {id}: {reason}").format(id=number, reason=reason)

    def takes_columns(self, source: Source, kept: Sequence[str]) -> bool:
        """Choose between columns and features, and say which. `kept` are fields of the source."""
        if isinstance(source.reader, str):
            obstacle = source.reader
        else:
            obstacle = self.output.take_columns({name: source.reader.types[name] for name in kept})
        if obstacle:
            self._log.info(tr("Read feature by feature, since {reason}.").format(reason=obstacle))
        else:
            self._log.info(tr("Read in columns, through GDAL's Arrow interface."))
        return not obstacle

    def finish(self, layer_name: str = "") -> dict[str, Any]:
        """Close the sinks, warn once about the failures, and return the results."""
        results = {"OUTPUT": self.output.close(), "FAILED_COUNT": self.failed_count}
        if layer_name:
            self._destination.name_layer(self.output.id, layer_name)
        if self._failed:
            results["FAILED"] = self._failed.close()
        if self.failed_count:
            parts = [
                tr(
                    "{count} feature(s) could not be converted. Their rows are kept, without a "
                    "result."
                ).format(count=self.failed_count),
                self.first_failure,
            ]
            if self._failed:
                parts.append(tr("The output FAILED lists them with reasons."))
            elif self.failed_count > 1:
                parts.append(tr("Set the output FAILED to get a list with reasons."))
            self._log.warn(" ".join(parts))
        return results
