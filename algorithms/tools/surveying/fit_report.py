"""The report on a fitted strip."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core import Strip
from ....core.arrays import Array
from ....core.survey.fit import Fitter
from ....core.survey.footprint import Samples, longitude_range
from ...crs import wkt
from ...crs.reference_system import Crs
from ...framework.i18n import tr
from ...reports.plot import Axis, Series
from ...reports.report import Report

_MOST_PLOTTED = 3000


def ppm_text(error: float) -> str:
    """An error in parts per million, to at least three digits unless it is next to nothing."""
    size = abs(error) * 1e6
    decimals = min(4, max(1, 2 - math.floor(math.log10(size)))) if size else 1
    return f"{round(error * 1e6, decimals) + 0:.{decimals}f}".replace("-", "−")


@dataclass
class FitReport:
    """`crs` holds the CRS of `strip`. `height` says where the heights came from, if anywhere."""

    layer_name: str
    height: str
    samples: Samples
    fitter: Fitter
    strip: Strip
    crs: Crs

    def write(self, path: str) -> None:
        report = Report(tr("A strip for {layer}").format(layer=self.layer_name))
        errors = self.fitter.errors(self.strip)
        self._summary(report, float(np.abs(errors).max()))
        self._profile(report, errors)
        self._comparison(report)
        report.heading(tr("The CRS"))
        report.paragraph(tr("Paste this into Settings, Custom Projections, or give it as STRIP."))
        report.preformatted(wkt.text_of(self.crs.qgis))
        report.write(path)

    @property
    def _error_axis(self) -> Axis:
        return Axis(tr("Combined factor − 1 (ppm)") if self.height else tr("Scale − 1 (ppm)"))

    def _summary(self, report: Report, largest: float) -> None:
        if self.height:
            text = tr(
                "Grid lengths differ from lengths on the ground by at most {ppm} ppm (millimetres "
                "per kilometre), at the ellipsoidal height {height}."
            )
        else:
            text = tr(
                "Grid lengths differ from lengths on the ellipsoid by at most {ppm} ppm "
                "(millimetres per kilometre). No height was given."
            )
        report.paragraph(text.format(ppm=ppm_text(largest), height=self.height))
        strip = self.strip
        rows = [
            (tr("Datum"), self.crs.definition.base.name),
            (tr("Central meridian (degrees)"), f"{strip.central_meridian:.15g}"),
            (tr("Scale on the central meridian"), f"{strip.scale:.15g}"),
            (tr("Latitude of origin (degrees)"), f"{strip.origin_latitude:.15g}"),
            (tr("False easting (metres)"), f"{strip.false_easting:.0f}"),
            (tr("False northing (metres)"), f"{strip.false_northing:.0f}"),
        ]
        report.table([], rows)

    def _profile(self, report: Report, errors: Array) -> None:
        shown, bound = _thinned(errors), np.abs(errors).max() * 1e6
        easting, _ = self.strip.forward(self.samples.longitude[shown], self.samples.latitude[shown])
        across = (easting - self.strip.false_easting) / 1000
        ends = [np.nanmin(across), np.nanmax(across)]
        limits = [bound, bound, np.nan, -bound, -bound]
        report.heading(tr("The error across the strip"))
        report.plot(
            Axis(tr("East of the central meridian (km)")),
            self._error_axis,
            [
                Series(tr("Places on the features"), across, errors[shown] * 1e6, scatter=True),
                Series(tr("Largest error"), [*ends, np.nan, *ends], limits, dashed=True),
            ],
        )

    def _comparison(self, report: Report) -> None:
        greenwich = -self.crs.definition.prime_meridian
        utm = self.fitter.best_utm_zone(greenwich)
        gauss_krueger = self.fitter.best_gauss_krueger_zone(greenwich)
        strips = {
            tr("Fitted strip"): self.strip,
            tr("UTM zone {number}").format(number=utm.number): utm.strip,
            tr("3° Gauss-Krüger zone {number}").format(
                number=gauss_krueger.number
            ): gauss_krueger.strip,
        }
        west, _ = longitude_range(self.samples.longitude)
        longitude = west + (self.samples.longitude - west + 1e-9) % 360
        rows, series = [], []
        for name, strip in strips.items():
            errors = self.fitter.errors(strip)
            figures = map(ppm_text, (errors.min(), errors.max(), np.abs(errors).max()))
            rows.append([name, f"{strip.central_meridian:.10g}°", f"{strip.scale:.12g}", *figures])
            shown = _thinned(errors)
            series.append(Series(name, longitude[shown], errors[shown] * 1e6, scatter=True))
        header = [tr("Strip"), tr("Meridian"), tr("Scale")]
        header += [tr("From (ppm)"), tr("To (ppm)"), tr("Largest (ppm)")]
        report.heading(tr("Compared with the best standard zones"))
        report.table(header, rows)
        report.plot(
            Axis(tr("Longitude (degrees)"), period=360),
            self._error_axis,
            series,
            tr("Each zone is stretched over the whole layer, on the same datum."),
        )


def _thinned(errors: Array) -> Array:
    """The places to plot, the extreme ones among them."""
    spread = np.arange(0, len(errors), len(errors) // _MOST_PLOTTED + 1)
    return np.append(spread, [errors.argmin(), errors.argmax()])
