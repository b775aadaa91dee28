"""Compare methods."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
)

from ..core.cuts import Array
from ..core.methods import PAPERS
from ..core.methods.comparison import Candidate, Comparison, Measurement, paper_candidate
from .shared import compat, destinations
from .shared.base import Algorithm, Run
from .shared.comparison_report import PROJ, comparison_report, table_fields, table_row, verdict
from .shared.frames import Frame
from .shared.i18n import tr
from .shared.parameters import add, add_input, add_report, number
from .shared.qgis_space import ArrayTransform
from .shared.reading import scan
from .shared.signs import Signs
from .shared.sink import Sink
from .shared.strip_block import ChosenStrip, add_strip_block, input_frame, strip_for_layer

_DEFAULT_ACCURACY = 0.001


class CompareMethods(Algorithm):
    ID = "comparemethods"
    GROUP = "projections"

    def displayName(self) -> str:
        return tr("Compare methods")

    def own_tags(self) -> str:
        return tr(
            "accuracy,error,audit,PROJ,series,Stuifbergen,Klotz,Simpson,Ecker,Bretterbauer,Lapaine"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Tells you whether the usual formula is good enough for your data. At the layer's "
            "vertices it measures QGIS's own transformation (PROJ) and six published methods "
            "against the exact one, into the strip and back.\n"
            "The table has a row for each, with errors in metres on the ground: max_error and "
            "rms_error into the strip, inv_error back. missing and inv_miss count vertices "
            "without a result. adequate is 1 if both directions reach the accuracy that you "
            "need.\n"
            "The report gives the verdict, and plots the error against the distance from the "
            "central meridian. If you choose a method, the verdict covers it too."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS. Only their vertices are used."))
        add_strip_block(self, basic=True)
        add(
            self,
            number("ACCURACY", tr("Accuracy needed (metres)"), _DEFAULT_ACCURACY),
            tr("A method is good enough if no vertex is farther off than this, on the ground."),
        )
        add(
            self,
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Comparison"), compat.ANY_TABLE),
            tr("A table with one row for PROJ and one for each method."),
        )
        add_report(
            self,
            tr("The verdict, the table and the plots, in one HTML file."),
        )
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict")))

    def process(self, run: Run) -> dict[str, Any]:
        accuracy = _accuracy(run)
        destinations.refuse_overwriting(run)
        source = run.source()
        frame = input_frame(run, source)
        chosen = strip_for_layer(run, source, frame)
        comparison = _comparison(run, source, frame, chosen)
        candidates = [_proj(run, chosen), *(paper_candidate(name, chosen.strip) for name in PAPERS)]
        measurements = _measure(run, comparison, candidates)
        conclusion = verdict(comparison, measurements, accuracy, chosen.strip.method)
        for line in conclusion:
            run.info(line)

        no_crs = QgsCoordinateReferenceSystem()
        table = Sink(run, "OUTPUT", table_fields(), compat.WkbType.NoGeometry, no_crs)
        table.write([table_row(measured, accuracy) for measured in measurements])
        results = {"OUTPUT": table.close(), "VERDICT": " ".join(conclusion)}
        run.name_layer(table.id, tr("{layer} (methods compared)").format(layer=source.sourceName()))
        if path := self.parameterAsFileOutput(run.parameters, "REPORT", run.context):
            names = source.sourceName(), chosen.frame.name
            comparison_report(names, comparison, measurements, accuracy, conclusion).write(path)
            results["REPORT"] = path
        return results | chosen.outputs


def _accuracy(run: Run) -> float:
    accuracy = run.number("ACCURACY")
    if accuracy is not None and accuracy <= 0:
        raise QgsProcessingException(
            tr("ACCURACY is {value:g}. Give metres above 0, such as 0.001.").format(value=accuracy)
        )
    return accuracy or _DEFAULT_ACCURACY


def _comparison(
    run: Run, source: QgsProcessingFeatureSource, frame: Frame, chosen: ChosenStrip
) -> Comparison:
    shift, signs = run.shift(frame, chosen.frame), Signs(frame, chosen.stated_meridian)
    places = [np.empty((2, 0))]
    for batch in scan(run, source):
        signs.watch(batch.x, batch.y)
        shift.watch(batch.x, batch.y)
        with np.errstate(all="ignore"):
            places.append(np.array(shift.leg.locate(batch.x, batch.y)))
    comparison = Comparison(chosen.strip, *np.concatenate(places, axis=1))
    suspicion = signs.suspicion()
    if not comparison.places:
        problem = tr("INPUT has no vertex that can be projected, so there is nothing to compare.")
        remedy = suspicion or tr("Choose a layer with geometries, and check its CRS.")
        raise QgsProcessingException(f"{problem} {remedy}")
    if comparison.left_out:
        run.warn(
            tr(
                "{count} vertices were left out, because even the exact method cannot project "
                "them. 'Project to a wide strip' lists their features, with reasons."
            ).format(count=comparison.left_out)
        )
    if suspicion:
        run.warn(suspicion)
    return comparison


def _proj(run: Run, chosen: ChosenStrip) -> Candidate:
    """What 'Reproject layer' does between the strip's CRS and its own geographic one."""
    grid, lonlat = chosen.frame, chosen.frame.geographic
    axes = grid.definition.projected_space(chosen.strip)
    there = ArrayTransform(lonlat.crs, grid.crs, run.context.transformContext())
    back = ArrayTransform(grid.crs, lonlat.crs, run.context.transformContext())

    def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return axes.to_grid(*there(*lonlat.space.from_lonlat(longitude, latitude)))

    def inverse(easting: Array, northing: Array) -> tuple[Array, Array]:
        return lonlat.space.to_lonlat(*back(*axes.from_grid(easting, northing)))

    return Candidate(PROJ, forward, inverse)


def _measure(run: Run, comparison: Comparison, candidates: list[Candidate]) -> list[Measurement]:
    measurements: list[Measurement] = []

    def progress(share: float) -> None:
        run.heartbeat()
        run.feedback.setProgress(100 * (len(measurements) + share) / len(candidates))

    for candidate in candidates:
        measurements.append(comparison.measure(candidate, progress))
    return measurements
