"""Who reads a run's messages, and what a finished run has to say to them in a few lines."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Callable
from uuid import uuid4

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingParameterEnum,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThread

from ..framework import compat
from ..framework.i18n import tr
from ..framework.log import Audience
from .run import Run

# These define a grid, and are copied from the log. The others are lengths, errors and counts.
_IN_FULL = ("SCALE", "COMBINED_FACTOR", "CENTRAL_MERIDIAN", "ROTATION")


_SERIES = "widestrip_series"

#: The window registers here to be told of each run. `qgis_process` has none.
listeners: list[Callable[[Summary], None]] = []


def audience_of(feedback: QgsProcessingFeedback, context: QgsProcessingContext) -> Audience:
    """Whether a dialog or a script has started a run, and whether in a model or a batch."""
    if not listeners:
        return Audience()
    kind = feedback.metaObject()
    if kind.inherits(QgsProcessingMultiStepFeedback.staticMetaObject):
        if not feedback.property(_SERIES):
            feedback.setProperty(_SERIES, uuid4().hex)
        in_model = context.expressionContext().hasVariable("model_name")
        in_batch = kind.inherits(compat.BatchFeedback.staticMetaObject) and not in_model
        return Audience(True, in_batch, feedback.property(_SERIES))
    # A script in the console runs on the window's thread, with a feedback that Python has made.
    in_task = QThread.currentThread() != QgsApplication.instance().thread()
    return Audience(in_task or not sip.ispycreated(feedback))


def same_map_text() -> str:
    return tr(
        "QGIS draws every layer in the project's CRS, so the result lies on top of its input."
    )


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """QGIS has no description of a CRS that is not in its database, but the WKT has a name."""
    return crs.description() or "".join(crs.toWkt().split('"')[1:2])


def _short_name(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() if crs.authid().startswith("EPSG:") else crs_name(crs)


def _shown(algorithm: QgsProcessingAlgorithm, name: str, value: float) -> str:
    parameter = algorithm.parameterDefinition(name)
    if isinstance(parameter, QgsProcessingParameterEnum):
        return parameter.options()[int(value)]
    return f"{value if name in _IN_FULL else round(value, 4) + 0:.10g}"


def _figure(run: Run, results: dict[str, Any]) -> str:
    """Failures matter most, then the tool's own figure, the range of the scale, and the count."""
    if failed := results.get("FAILED_COUNT"):
        return tr("{count:,} feature(s) failed").format(count=failed)
    if run.figure:
        return run.figure
    least, greatest = run.job.scales
    if math.isfinite(least):
        decimals = 6 if greatest - least < 0.01 else 3
        ends = dict.fromkeys(f"{end:.{decimals}f}" for end in (least, greatest))
        return tr("Scale {range}").format(range="–".join(ends))
    layer = run.job.transaction.layers.get("OUTPUT")
    return tr("{count:,} feature(s) written").format(count=layer.rows) if layer else tr("Done.")


@dataclass
class Summary:
    """A run's own remarks, what it has written, the numbers that it gives, and its warnings.

    `figure` is the shortest form of that. `crs` is the one that the run has made or written in,
    if it is not the input's.

    `layer_ids` fills as the results are loaded. `feedback` leads to the log of a dialog.
    """

    audience: Audience
    figure: str
    remarks: str
    written: list[str]
    values: list[str]
    warnings: list[str]
    crs: QgsCoordinateReferenceSystem | None
    has_converted: bool
    layer_ids: list[str] = field(default_factory=list)
    feedback: QgsProcessingFeedback | None = None

    @classmethod
    def of(cls, run: Run, results: dict[str, Any]) -> Summary:
        algorithm, crs, start = run.algorithm, run.new_crs, run.layer.crs if run.layer else None
        written = []
        for name, layer in run.job.transaction.layers.items():
            rows, layer_crs = layer.rows, layer.schema.crs
            text = tr("{output}: {count:,} row(s).")
            if layer_crs.isValid():
                text = tr("{output}: {count:,} feature(s) in {crs}.")
                if name == "OUTPUT" and layer_crs != start:
                    crs = layer_crs
            label = algorithm.parameterDefinition(name).description()
            if rows or name != "FAILED":
                written.append(text.format(output=label, count=rows, crs=_short_name(layer_crs)))
        has_converted = crs is not None and start is not None and start.isValid()
        if crs is None and (run.offers("SAVE_CRS") or run.offers("LAYERS")):
            definition = results.get("CRS_WKT") or results.get("STRIP_WKT")
            crs = QgsCoordinateReferenceSystem.fromWkt(definition) if definition else None
        values = [
            f"{output.description()}: {_shown(algorithm, output.name(), value)}"
            for output in algorithm.outputDefinitions()
            if isinstance(value := results.get(output.name()), (int, float))
            and (value or output.name() != "FAILED_COUNT")
        ]
        log = run.log
        return cls(
            log.audience,
            _figure(run, results),
            " ".join(run.remarks),
            written,
            values,
            list(log.warnings),
            crs,
            has_converted,
            run.loaded_ids,
        )

    @property
    def headline(self) -> str:
        verdict = tr("Done.")
        if self.warnings:
            verdict = tr("Done, with {count} warning(s).").format(count=len(self.warnings))
        return " ".join(filter(None, [verdict, self.remarks, *self.written]))

    def repeat_in_log(self) -> None:
        """For the end of a dialog's log, where QGIS's list of results has hidden the rest."""
        feedback, self.feedback = self.feedback, None
        if feedback is None or sip.isdeleted(feedback):
            return
        for line in ("", self.headline, *self.values):
            feedback.pushInfo(line)
        if self.has_converted:
            feedback.pushInfo(same_map_text())
        for warning in self.warnings:
            feedback.pushWarning(warning)
