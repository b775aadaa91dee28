"""A fitted grid and its errors, in words and as a report."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Array
from ....core.oblique import ObliqueMercator
from ....core.strip import Strip
from ....core.survey.families import Design
from ....core.survey.fit import Fitter, Quality
from ....core.survey.footprint import longitude_range
from ...crs import wkt
from ...crs.reference_system import Crs
from ...framework.i18n import tr
from ...reports.plot import Axis, Series, value_plan
from ...reports.report import Report

_MOST_PLOTTED = 3000


@dataclass
class FitReport:
    """The report on a low-distortion grid.

    `crs` is that of `design`, and `others` are the projections that lost to it, by name.

    `height` says where the heights came from, if anywhere.
    """

    layer_name: str
    height: str
    fitter: Fitter
    design: Design
    others: dict[str, Design]
    crs: Crs

    def html(self) -> str:
        report = Report(tr("A strip for {layer}").format(layer=self.layer_name))
        self._summary(report, self.fitter.quality(self.design))
        self._map(report)
        self._comparison(report)
        report.heading(tr("The CRS"))
        report.paragraph(tr("Paste this into Settings, Custom Projections, to use it as a CRS."))
        report.preformatted(wkt.text_of(self.crs.qgis))
        return report.html()

    @property
    def _error_label(self) -> str:
        return tr("Combined factor − 1 (ppm)") if self.height else tr("Scale − 1 (ppm)")

    def _summary(self, report: Report, quality: Quality) -> None:
        if self.height:
            text = tr(
                "Grid lengths differ from lengths on the ground by at most {ppm} ppm (millimetres "
                "per kilometre). Heights: {height}."
            )
        else:
            text = tr(
                "Grid lengths differ from lengths on the ellipsoid by at most {ppm} ppm "
                "(millimetres per kilometre). No height was given."
            )
        report.paragraph(text.format(ppm=ppm_text(quality.largest), height=self.height))
        report.paragraph(
            tr(
                "The RMS is {rms} ppm. {ten} of the layer lies within 10 ppm, and {twenty} within "
                "20 ppm."
            ).format(
                rms=ppm_text(quality.rms),
                ten=percent_text(quality.within_10_ppm),
                twenty=percent_text(quality.within_20_ppm),
            )
        )
        report.table(
            [], [(tr("Datum"), self.crs.definition.base.name), *parameter_rows(self.design)]
        )

    def _map(self, report: Report) -> None:
        samples = self.fitter.spread.samples
        easting, northing = self.design.forward(samples.longitude, samples.latitude)
        axes = Axis(tr("Easting (km)")), Axis(tr("Northing (km)"))
        errors = self.fitter.errors(self.design, samples) * 1e6
        report.heading(tr("The error over the area"))
        report.figure(
            value_plan(axes, (easting + 1j * northing) / 1000, errors, self._error_label),
            tr("Where it is blue, lengths on the grid are too short; where red, too long."),
        )

    def _comparison(self, report: Report) -> None:
        greenwich = -self.crs.definition.prime_meridian
        utm = self.fitter.best_utm_zone(greenwich)
        gauss_krueger = self.fitter.best_gauss_krueger_zone(greenwich)
        zones = {
            tr("UTM zone {number}").format(number=utm.number): utm.strip,
            tr("3° Gauss-Krüger zone {number}").format(
                number=gauss_krueger.number
            ): gauss_krueger.strip,
        }
        fitted = {tr("Fitted grid"): self.design}
        rows = []
        for name, design in {**fitted, **self.others, **zones}.items():
            quality = self.fitter.quality(design)
            errors = quality.lowest, quality.highest, quality.largest, quality.rms
            shares = quality.within_10_ppm, quality.within_20_ppm
            rows.append([name, *map(ppm_text, errors), *map(percent_text, shares)])
        header = [tr("Grid"), tr("From (ppm)"), tr("To (ppm)"), tr("Largest (ppm)")]
        header += [tr("RMS (ppm)"), tr("Within 10 ppm"), tr("Within 20 ppm")]
        report.heading(tr("Compared with the best standard zones"))
        report.table(header, rows)
        report.plot(
            Axis(tr("Longitude (degrees)"), period=360),
            Axis(self._error_label),
            [self._series(name, design) for name, design in {**zones, **fitted}.items()],
            tr("Each zone is stretched over the whole layer, on the same datum."),
        )

    def _series(self, name: str, design: Design) -> Series:
        samples = self.fitter.samples
        errors = self.fitter.errors(design)
        shown = _thinned(errors)
        west, _ = longitude_range(samples.longitude)
        longitude = west + (samples.longitude[shown] - west + 1e-9) % 360
        return Series(name, longitude, errors[shown] * 1e6, scatter=True)


def _thinned(errors: Array) -> Array:
    """The places to plot, the extreme ones among them."""
    spread = np.arange(0, len(errors), len(errors) // _MOST_PLOTTED + 1)
    return np.append(spread, [errors.argmin(), errors.argmax()])


def projection_names() -> list[str]:
    """In the order of `FAMILIES`."""
    return [tr("Transverse Mercator"), tr("Lambert with one parallel"), tr("Oblique Mercator")]


def ppm_text(error: float) -> str:
    """An error in parts per million, to at least three digits unless it is next to nothing."""
    size = abs(error) * 1e6
    decimals = min(4, max(1, 2 - math.floor(math.log10(size)))) if size else 1
    return f"{round(error * 1e6, decimals) + 0:.{decimals}f}".replace("-", "−")


def percent_text(share: float) -> str:
    """Rounded down, so that 100% means all."""
    return f"{math.floor(share * 1000 + 1e-6) / 10:.1f}%"


def angle_text(degrees: float) -> str:
    """In degrees, and also in minutes if those are whole."""
    minutes = round(abs(degrees) * 60)
    if minutes % 60 == 0 or abs(abs(degrees) * 60 - minutes) > 1e-9:
        return f"{degrees:.15g}°"
    return f"{degrees:.12g}° ({'-' * (degrees < 0)}{minutes // 60}°{minutes % 60:02}′)"


def parameter_rows(design: Design) -> list[tuple[str, str]]:
    if isinstance(design, ObliqueMercator):
        rows = [
            (tr("Projection"), projection_names()[2]),
            (tr("Longitude of the centre"), angle_text(design.line.longitude)),
            (tr("Latitude of the centre"), angle_text(design.line.latitude)),
            (tr("Azimuth and skew of the centre line"), angle_text(design.skew)),
            (tr("Scale at the centre"), f"{design.scale:.15g}"),
        ]
    elif isinstance(design, Strip):
        rows = [
            (tr("Projection"), projection_names()[0]),
            (tr("Central meridian"), angle_text(design.central_meridian)),
            (tr("Latitude of origin"), angle_text(design.origin_latitude)),
            (tr("Scale on the central meridian"), f"{design.scale:.15g}"),
        ]
    else:
        rows = [
            (tr("Projection"), projection_names()[1]),
            (tr("Central meridian"), angle_text(design.central_meridian)),
            (tr("Standard parallel and latitude of origin"), angle_text(design.origin_latitude)),
            (tr("Scale on the standard parallel"), f"{design.scale:.15g}"),
        ]
    return [
        *rows,
        (tr("False easting (metres)"), f"{design.false_easting:.0f}"),
        (tr("False northing (metres)"), f"{design.false_northing:.0f}"),
    ]
