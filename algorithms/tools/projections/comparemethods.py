"""Compare projection formulas."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
)

from ....core.arrays import Array
from ....core.comparison import Candidate, Comparison, Measurement, paper_candidate
from ....core.methods import PAPERS
from ...crs.qgis_system import ArrayTransform
from ...crs.reference_system import Crs
from ...framework import compat
from ...framework.i18n import tr
from ...layers.batch import FeatureBatch
from ...layers.reader import LayerReader
from ...layers.schema import Schema
from ...pipeline.job import Job
from ...pipeline.loop import read_layer, write_layer
from ...pipeline.operations import GeometryOperation
from ...pipeline.outcome import Result
from ..algorithm import Algorithm
from ..parameters.common import add, add_input, add_report, number
from ..parameters.grids import ChosenGrid, add_strip_parameters, input_crs, strip_for_layer
from ..run import Run
from .comparison_report import PROJ, comparison_report, table_fields, table_row, verdict

_DEFAULT_ACCURACY = 0.001


class CompareMethods(Algorithm):
    ID = "comparemethods"
    GROUP = "projections"
    BASIC = "INPUT STRIP CENTRAL_MERIDIAN DATUM ACCURACY"

    def displayName(self) -> str:
        return tr("Compare projection formulas")

    def search_words(self) -> str:
        return tr(
            "accuracy,error,audit,PROJ,series,Stuifbergen,Klotz,Simpson,Ecker,Bretterbauer,Lapaine,"
            "Gauss-Schreiber"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Tells you whether the usual formula is good enough for your data. At the layer's "
            "vertices it measures QGIS's own transformation (PROJ) and seven published methods "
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
        add_strip_parameters(self)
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
        add_report(self, tr("The verdict, the table and the plots, in one HTML file."))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict")))

    def process(self, run: Run) -> dict[str, Any]:
        accuracy = _accuracy(run)
        source = run.reader()
        crs = input_crs(run, source)
        chosen = strip_for_layer(run, source, crs)
        comparison = _comparison(run, source, crs, chosen)
        candidates = [_proj(run, chosen), *(paper_candidate(name, chosen.strip) for name in PAPERS)]
        measurements = _measure(run, comparison, candidates)
        conclusion = verdict(comparison, measurements, accuracy, chosen.strip.method)
        for line in conclusion:
            run.log.info(line)

        title = tr("{layer} (methods compared)").format(layer=source.name)
        schema = Schema(
            table_fields(), compat.WkbType.NoGeometry, QgsCoordinateReferenceSystem(), title
        )
        rows = [table_row(measured, accuracy) for measured in measurements]
        write_layer(
            run.job, run.outputs["OUTPUT"], schema, [FeatureBatch.of_rows([b""] * len(rows), rows)]
        )
        if run.is_set("REPORT"):
            names = source.name, chosen.crs.name
            report = comparison_report(names, comparison, measurements, accuracy, conclusion)
            run.write_text("REPORT", report.html())
        return {"VERDICT": " ".join(conclusion), **chosen.outputs}


def _accuracy(run: Run) -> float:
    accuracy = run.number("ACCURACY")
    if accuracy is not None and accuracy <= 0:
        raise QgsProcessingException(
            tr("$ACCURACY is {value:g}. Give metres above 0, such as 0.001.").format(value=accuracy)
        )
    return accuracy or _DEFAULT_ACCURACY


class _Vertices(GeometryOperation):
    """Collects the `places` of all vertices on the strip's datum."""

    def __init__(self, job: Job, crs: Crs, chosen: ChosenGrid) -> None:
        super().__init__(job, crs, chosen.crs, chosen.stated_meridian)
        self.places: list[Array] = []

    def apply(self, batch: FeatureBatch) -> Result:
        with np.errstate(all="ignore"):
            places = np.array(
                self.shift.transformation.locate(batch.geometries.x, batch.geometries.y)
            )
        self.places.append(places)
        return Result([], {}, int(np.isfinite(places[1]).sum()))

    def refusal(self, has_failed_output: bool) -> str:
        return tr("$INPUT has no vertex that can be projected, so there is nothing to compare.")


def _comparison(run: Run, source: LayerReader, crs: Crs, chosen: ChosenGrid) -> Comparison:
    vertices = _Vertices(run.job, crs, chosen)
    read_layer(run.job, source.scan(), vertices)
    comparison = Comparison(chosen.strip, *np.concatenate(vertices.places, axis=1))
    if not comparison.places:
        raise QgsProcessingException(vertices.refusal(False))
    if comparison.left_out:
        run.log.warn(
            tr(
                "{count} vertices were left out, because even the exact method cannot project "
                "them. 'Project a layer to a strip or grid' lists their features, with reasons."
            ).format(count=comparison.left_out)
        )
    return comparison


def _proj(run: Run, chosen: ChosenGrid) -> Candidate:
    """What 'Reproject layer' does between the strip's CRS and its own geographic one."""
    grid, lonlat = chosen.crs, chosen.crs.geographic
    axes = grid.definition.projected_system(chosen.strip)
    there = ArrayTransform(lonlat.qgis, grid.qgis, run.job.transform_context)
    back = ArrayTransform(grid.qgis, lonlat.qgis, run.job.transform_context)

    def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return axes.to_grid(*there(*lonlat.system.from_lonlat(longitude, latitude)))

    def inverse(easting: Array, northing: Array) -> tuple[Array, Array]:
        return lonlat.system.to_lonlat(*back(*axes.from_grid(easting, northing)))

    return Candidate(PROJ, forward, inverse)


def _measure(run: Run, comparison: Comparison, candidates: list[Candidate]) -> list[Measurement]:
    measurements: list[Measurement] = []

    def progress(share: float) -> None:
        run.log.check_canceled()
        run.log.progress((len(measurements) + share) / len(candidates))

    for candidate in candidates:
        measurements.append(comparison.measure(candidate, progress))
    return measurements
