"""Fit a strip to a layer."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ....core.survey.fit import Fitter
from ...crs import wkt
from ...crs.reference_system import crs_parameter, read_crs
from ...crs.strip_crs import strip_crs
from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.parameters import add_crs, add_input, add_report
from ...framework.run import Run
from ...layers.destinations import refuse_overwriting
from ...layers.source import Source
from ...pipeline.heights import Heights, add_height
from ...pipeline.strip_parameters import input_crs
from .fit_report import FitReport, ppm_text
from .layer_footprint import read_samples

# Beyond this convergence, in degrees, a map of a small area looks turned.
_NOTICEABLE_TURN = 3.0


class FitStrip(Algorithm):
    ID = "fitstrip"
    GROUP = "surveying"

    def displayName(self) -> str:
        return tr("Fit a strip to a layer")

    def own_tags(self) -> str:
        return tr("low distortion projection,LDP,project grid,local grid,optimise,central meridian")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the central meridian and the scale that make the largest scale error over the "
            "layer least. Edges and the insides of polygons count, not only vertices.\n"
            "With a height it minimises the error of the combined factor instead. That gives a "
            "low-distortion project grid, whose lengths are those on the ground.\n"
            "The false origin keeps all coordinates positive. The report plots the error and "
            "compares it with the best UTM zone and the best 3° Gauss-Krüger zone.\n"
            "In a model, feed the output STRIP_WKT into the STRIP of the other algorithms."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS: the area that the strip serves."))
        add_height(
            self,
            tr(
                "Fits the grid to the ground at this height. Give a number, or use the "
                "data-defined override for a field or for z($geometry). It is the height above "
                "the ellipsoid: the height above sea level plus the geoid's."
            ),
            advanced=False,
        )
        add_crs(
            self,
            "DATUM",
            tr("Datum"),
            tr(
                "The geographic CRS that the strip lies on. If empty: the layer's. A layer without "
                "a CRS is taken to be on it."
            ),
            advanced=True,
        )
        add_report(
            self, tr("The strip's values and CRS, plots of its error, and the best standard zones.")
        )
        self.addOutput(QgsProcessingOutputString("STRIP_WKT", tr("Strip as WKT")))
        for name, label in (
            ("CENTRAL_MERIDIAN", tr("Central meridian (degrees)")),
            ("SCALE", tr("Scale on the central meridian")),
            ("MAX_PPM", tr("Largest error (ppm)")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def process(self, run: Run) -> dict[str, Any]:
        source = Source.of(run)
        refuse_overwriting(run)
        crs = input_crs(run, source)
        datum = (crs_parameter(run, "DATUM") or crs).geographic
        heights = Heights(run, source)
        samples = read_samples(run, source, crs, datum, heights)
        fitter = Fitter(datum.ellipsoid, samples, run.log.check_canceled)
        strip = fitter.best_strip()
        fitted = read_crs(strip_crs(strip, datum.definition))
        largest = float(np.abs(fitter.errors(strip)).max())

        run.log.info(
            tr(
                "Fitted strip: datum {datum}, central meridian {strip.central_meridian:.15g}°, "
                "scale {strip.scale:.15g}, false easting {strip.false_easting:.0f} m, false "
                "northing {strip.false_northing:.0f} m. Largest error: {ppm} ppm."
            ).format(datum=datum.definition.base.name, strip=strip, ppm=ppm_text(largest))
        )
        turn = np.abs(strip.factors(samples.longitude, samples.latitude).convergence)
        sides = np.sin(np.radians(samples.longitude - strip.central_meridian))
        if sides.min() * sides.max() > 0 and np.nanmin(turn) > _NOTICEABLE_TURN:
            run.log.warn(
                tr(
                    "The best meridian lies far to one side of the data, so grid north is "
                    "{angle:.0f}° or more from true north. A slope or a narrow route causes that. "
                    "To avoid it, fit to a buffer round the data, with one height."
                ).format(angle=np.nanmin(turn))
            )

        results = {
            "STRIP_WKT": wkt.text_of(fitted.qgis),
            "CENTRAL_MERIDIAN": strip.central_meridian,
            "SCALE": strip.scale,
            "MAX_PPM": largest * 1e6,
        }
        if run.is_set("REPORT"):
            results["REPORT"] = path = self.parameterAsFileOutput(
                run.parameters, "REPORT", run.context
            )
            report = FitReport(source.name, heights.description, samples, fitter, strip, fitted)
            report.write(path)
        return results
