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
from ...crs.datum_shift import DatumShifts
from ...crs.diagnosis import Diagnosis
from ...crs.qgis_system import ArrayTransform
from ...crs.reference_system import Crs
from ...framework import compat
from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.parameters import add, add_input, add_report, number
from ...framework.run import Run
from ...layers.destinations import Destination, stage_file
from ...layers.sink import Sink
from ...layers.source import Source
from ...pipeline.strip_parameters import (
    ChosenGrid,
    add_strip_parameters,
    input_crs,
    strip_for_layer,
)
from .comparison_report import PROJ, comparison_report, table_fields, table_row, verdict

_DEFAULT_ACCURACY = 0.001


class CompareMethods(Algorithm):
    ID = "comparemethods"
    GROUP = "projections"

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
        add_strip_parameters(self, basic=True)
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
        destination, report = Destination(run, "OUTPUT"), stage_file(run, "REPORT")
        source = Source.of(run)
        crs = input_crs(run, source)
        chosen = strip_for_layer(run, source, crs)
        comparison = _comparison(run, source, crs, chosen)
        candidates = [_proj(run, chosen), *(paper_candidate(name, chosen.strip) for name in PAPERS)]
        measurements = _measure(run, comparison, candidates)
        conclusion = verdict(comparison, measurements, accuracy, chosen.strip.method)
        for line in conclusion:
            run.log.info(line)

        no_crs = QgsCoordinateReferenceSystem()
        table = Sink(destination, run.log, table_fields(), compat.WkbType.NoGeometry, no_crs)
        table.write([table_row(measured, accuracy) for measured in measurements])
        results = {"OUTPUT": table.close(), "VERDICT": " ".join(conclusion)}
        destination.name_layer(table.id, tr("{layer} (methods compared)").format(layer=source.name))
        if report:
            names = source.name, chosen.crs.name
            comparison_report(names, comparison, measurements, accuracy, conclusion).write(report)
        return {**results, **chosen.outputs}


def _accuracy(run: Run) -> float:
    accuracy = run.number("ACCURACY")
    if accuracy is not None and accuracy <= 0:
        raise QgsProcessingException(
            tr("ACCURACY is {value:g}. Give metres above 0, such as 0.001.").format(value=accuracy)
        )
    return accuracy or _DEFAULT_ACCURACY


def _comparison(run: Run, source: Source, crs: Crs, chosen: ChosenGrid) -> Comparison:
    shift, diagnosis = (
        DatumShifts.of(run).between(crs, chosen.crs),
        Diagnosis(crs, chosen.stated_meridian),
    )
    places = [np.empty((2, 0))]
    for batch in source.scan():
        diagnosis.watch(batch.x, batch.y)
        shift.watch(batch.x, batch.y)
        with np.errstate(all="ignore"):
            places.append(np.array(shift.transformation.locate(batch.x, batch.y)))
    comparison = Comparison(chosen.strip, *np.concatenate(places, axis=1))
    suspicion = diagnosis.suspicion()
    if not comparison.places:
        problem = tr("INPUT has no vertex that can be projected, so there is nothing to compare.")
        remedy = suspicion or tr("Choose a layer with geometries, and check its CRS.")
        raise QgsProcessingException(f"{problem} {remedy}")
    if comparison.left_out:
        run.log.warn(
            tr(
                "{count} vertices were left out, because even the exact method cannot project "
                "them. 'Project to a grid or wide strip' lists their features, with reasons."
            ).format(count=comparison.left_out)
        )
    if suspicion:
        run.log.warn(suspicion)
    return comparison


def _proj(run: Run, chosen: ChosenGrid) -> Candidate:
    """What 'Reproject layer' does between the strip's CRS and its own geographic one."""
    grid, lonlat = chosen.crs, chosen.crs.geographic
    axes = grid.definition.projected_system(chosen.strip)
    there = ArrayTransform(lonlat.qgis, grid.qgis, run.context.transformContext())
    back = ArrayTransform(grid.qgis, lonlat.qgis, run.context.transformContext())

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
