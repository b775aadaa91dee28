"""Fit a strip, or another low-distortion grid, to a layer."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
)

from ....core import Strip
from ....core.survey.families import Design
from ....core.survey.fit import FAMILIES, Fitter
from ...crs import wkt
from ...crs.definitions import Definition
from ...crs.grids import grid_of
from ...crs.plain_crs import design_crs, renamed
from ...crs.reference_system import Crs, read_crs
from ...crs.site_crs import Site
from ...framework.i18n import tr
from ...pipeline.heights import Heights
from ...pipeline.loop import read_layer
from ..algorithm import Algorithm
from ..parameters.common import add, add_crs, add_input, add_report, add_wkt_output
from ..parameters.crs_outputs import add_crs_outputs, add_name, given_name, hand_on
from ..parameters.factors import add_height, read_heights
from ..parameters.grids import input_crs
from ..run import Run
from .fit_report import FitReport, parameter_rows, ppm_text, projection_names
from .fit_samples import FootprintReading, lifted_samples

# Beyond this convergence, in degrees, a map of a small area looks turned.
_NOTICEABLE_TURN = 3.0


class FitStrip(Algorithm):
    ID = "fitstrip"
    GROUP = "surveying"
    BASIC = "INPUT PROJECTION HEIGHT HEIGHT_UNIT DEM GEOID_HEIGHT DATUM NAME SAVE_CRS"

    def displayName(self) -> str:
        return tr("Design a low-distortion grid")

    def search_words(self) -> str:
        return tr(
            "low distortion projection,LDP,fit a strip,project grid,local grid,optimise,optimize,"
            "central meridian,Lambert,oblique Mercator,Hotine,county coordinates"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Designs the transverse Mercator, Lambert or oblique Mercator grid whose scale error "
            "over the layer is least. Edges and the insides of polygons count, not only vertices.\n"
            "With a height or a terrain model it minimises the error of the combined factor "
            "instead. That gives a low-distortion grid, whose lengths are those on the ground.\n"
            "The false origin keeps all coordinates positive. The report maps the error and "
            "compares it with the best UTM zone and the best 3° Gauss-Krüger zone.\n"
            "In a model, feed the output STRIP_WKT into the STRIP of the other algorithms."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS: the area that the strip serves."))
        projections = [*projection_names(), tr("The best of them")]
        objectives = [tr("The largest error"), tr("The RMS error")]
        # Optional, or the designer would call each older model incomplete.
        add(
            self,
            QgsProcessingParameterEnum("PROJECTION", tr("Projection"), projections, False, 0, True),
            tr(
                "Transverse Mercator suits an area that runs north and south, Lambert one that "
                "runs east and west, and oblique Mercator any direction or slope."
            ),
        )
        add(
            self,
            QgsProcessingParameterEnum("OBJECTIVE", tr("Minimise"), objectives, False, 0, True),
            tr("The RMS serves most of the area better, and lets a peak or a corner be worse."),
        )
        add_height(
            self,
            tr(
                "Fits the grid to the ground at this height. Give a number, or use the "
                "data-defined override for a field. A terrain model can stand in for it."
            ),
        )
        add_crs(
            self,
            "DATUM",
            tr("Datum"),
            tr(
                "The geographic CRS that the strip lies on. If empty: the layer's. A layer without "
                "a CRS is taken to be on it."
            ),
        )
        rounding = QgsProcessingParameterBoolean("ROUND", tr("Round as agencies do"), None, True)
        rounding.setGuiDefaultValueOverride(True)
        add(
            self,
            rounding,
            tr(
                "Prefers whole minutes and a scale of six decimals, as long as the error stays "
                "within 1% of the least."
            ),
        )
        add_name(self, tr("If empty: the datum, the projection and its position."))
        add_crs_outputs(self)
        add_report(
            self, tr("The grid's values and CRS, a map of its error, and the best standard zones.")
        )
        add_wkt_output(self, "STRIP_WKT", tr("Grid CRS as WKT"))
        for name, label in (
            ("PROJECTION", tr("Projection")),
            ("CENTRAL_MERIDIAN", tr("Central meridian (degrees)")),
            ("SCALE", tr("Scale on the central meridian")),
            ("MAX_PPM", tr("Largest error (ppm)")),
            ("RMS_PPM", tr("RMS error (ppm)")),
            ("WITHIN_10_PPM", tr("Within 10 ppm (%)")),
            ("WITHIN_20_PPM", tr("Within 20 ppm (%)")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def process(self, run: Run) -> dict[str, Any]:
        source, name = run.reader(), given_name(run)
        crs = input_crs(run, source)
        datum = (run.crs("DATUM") or crs).geographic
        heights = read_heights(run, source, datum)
        reading = FootprintReading(run.job, crs, datum, heights)
        read_layer(run.job, source.batches(), reading)
        samples, spread = lifted_samples(reading.footprint, heights, datum.ellipsoid, run.log)
        fitter = Fitter(datum.ellipsoid, samples, run.log.check_canceled, spread)
        (kind, design), *others = _designs(run, fitter, heights)
        made = design_crs(design, datum.definition)
        fitted = read_crs(renamed(made, name) if name else made)
        quality = fitter.quality(design)

        values = "; ".join(f"{label}: {value}" for label, value in parameter_rows(design))
        run.log.info(
            tr("Fitted on {datum}. {values}. Largest error: {ppm} ppm; RMS: {rms} ppm.").format(
                datum=datum.definition.base.name,
                values=values,
                ppm=ppm_text(quality.largest),
                rms=ppm_text(quality.rms),
            )
        )
        run.figure = tr("Largest error {ppm} ppm").format(ppm=ppm_text(quality.largest))
        _warn_if_turned(run, fitter, design, fitted)
        site = Site.around(fitted, *design.forward(*spread.samples[:2]))
        hand_on(run, fitted, site, name or Definition.of(made).tree.name)
        if run.is_set("REPORT"):
            losers = {projection_names()[index]: other for index, other in others}
            report = FitReport(source.name, heights.description, fitter, design, losers, fitted)
            run.write_text("REPORT", report.html())
        return {
            "STRIP_WKT": wkt.text_of(fitted.qgis, name),
            "PROJECTION": kind,
            "CENTRAL_MERIDIAN": design.central_meridian,
            "SCALE": design.scale,
            "MAX_PPM": quality.largest * 1e6,
            "RMS_PPM": quality.rms * 1e6,
            "WITHIN_10_PPM": quality.within_10_ppm * 100,
            "WITHIN_20_PPM": quality.within_20_ppm * 100,
        }


def _designs(run: Run, fitter: Fitter, heights: Heights) -> list[tuple[int, Design]]:
    """The best grid of each projection that is asked for, with its number; the winner first."""
    choice, rms = run.choice("PROJECTION"), run.choice("OBJECTIVE") == 1
    # A call that release 1.0.0 could make keeps its figures, and so its coordinates.
    is_new = bool(choice or rms or heights.from_z or heights.has_raster)
    round_figures = run.flag("ROUND") if run.is_set("ROUND") else is_new
    kinds = range(len(FAMILIES)) if choice == len(FAMILIES) else [choice]
    found = []
    for done, kind in enumerate(kinds, 1):
        if design := fitter.best(FAMILIES[kind], rms, round_figures):
            quality = fitter.quality(design)
            # Of projections that are as good, the commoner one wins.
            error = (quality.rms if rms else quality.largest) * (1 + 1e-6 * kind) + 1e-12 * kind
            found.append((error, kind, design))
        run.log.progress(done / len(kinds))
    if not found:
        raise QgsProcessingException(
            tr(
                "{projection} cannot show an area so large, or one round a pole. Choose another "
                "$PROJECTION."
            ).format(projection=projection_names()[choice])
        )
    return [(kind, design) for _, kind, design in sorted(found)]


def _warn_if_turned(run: Run, fitter: Fitter, design: Design, crs: Crs) -> None:
    longitude, latitude, _ = fitter.spread.samples
    sides = np.sin(np.radians(longitude - design.central_meridian))
    if sides.min() * sides.max() <= 0:
        return
    grid = design if isinstance(design, Strip) else grid_of(crs, "PROJECTION")
    turn = np.nanmin(np.abs(grid.factors(longitude, latitude).convergence))
    if turn > _NOTICEABLE_TURN:
        run.log.warn(
            tr(
                "The best meridian lies far to one side of the data, so grid north is "
                "{angle:.0f}° or more from true north. A slope or a narrow route causes that. "
                "To avoid it, fit to a buffer round the data, with one height."
            ).format(angle=turn)
        )
