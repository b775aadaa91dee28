"""What a surveyor should be told about the fit of a site grid, as warnings and as a report."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....core.survey.control import Control
from ...crs import wkt
from ...crs.prj import Prj
from ...crs.reference_system import Crs
from ...framework.i18n import tr
from ...reports.plot import Axis, arrow_plan
from ...reports.report import Report
from .control_points import ControlPoints, Unit

_FOOT = 0.3048
# A site's lengths are those on the grid or on the ground, which at 6 km is 1000 ppm longer.
_WORST_SCALE = 1.5e-3
_MOST_LISTED, _MOST_LABELLED = 500, 40


@dataclass
class Findings:
    """What the fit of a site grid shows: its blunders, and the warnings for its user."""

    points: ControlPoints
    control: Control
    unit: Unit

    @cached_property
    def blunders(self) -> list[int]:
        return [] if self.is_mirrored else self.control.blunders()

    @cached_property
    def warnings(self) -> list[str]:
        """The likeliest cause first. A cause that explains the residuals stands for them."""
        return list(self._mirror() if self.is_mirrored else self._others())

    @cached_property
    def is_mirrored(self) -> bool:
        return self.control.is_mirrored()

    def _length(self, metres: float) -> str:
        return f"{metres / self.unit.metres:.3f} {self.unit.symbol}"

    def _mirror(self) -> Iterator[str]:
        mirrored = self.control.mirrored
        yield tr(
            "The site coordinates are a mirror image of the map: their axes are swapped, or one of "
            "them is reversed. Exchange $EAST_FIELD and $NORTH_FIELD, or change the sign of one; "
            "the RMS is then {rms}. Do not use this result."
        ).format(rms=self._length(mirrored.rms))
        yield from self._scale(mirrored.without(mirrored.blunders()).fit.scale)

    def _others(self) -> Iterator[str]:
        rest = self.control.without(self.blunders)
        for point in self.blunders:
            miss = abs(self.control.site[point] - rest.fit(self.control.grid[point]))
            yield tr(
                "{point} looks like a blunder: it misses the fit of the others by {miss}, and "
                "their RMS is {rms}. It is still in the fit. Correct it or leave it out."
            ).format(
                point=self.points.title(point), miss=self._length(miss), rms=self._length(rest.rms)
            )
        free = rest.free
        # A held scale hides a wrong unit, which then shows in the residuals.
        is_settled = np.isfinite(free.rms) and not rest.is_credible
        yield from self._scale((free if is_settled else rest).fit.scale)
        if not rest.is_credible:
            yield self._residuals(rest)
        # A point that was measured twice does not check its site coordinates.
        rows = np.unique(rest.site.round(3), return_index=True)[1]
        distinct = Control(rest.grid[rows], rest.site[rows], rest.held)
        if len(rows) <= 2 and distinct.redundancy < 2:
            yield self._no_check(distinct)

    def _scale(self, scale: float) -> Iterator[str]:
        def is_near(expected: float) -> bool:
            ratios = np.array([1, self.points.grid_scale]) * scale / expected
            return bool(np.abs(ratios - 1).min() < _WORST_SCALE * (1 if expected == 1 else 4))

        if is_near(1):
            return
        if is_near(self.unit.metres / _FOOT) and self.unit.metres > 0.5:
            text = tr(
                "The points give a scale of {scale:.6f}: the site coordinates look like feet, but "
                "are taken for metres. Set $UNIT to feet or US survey feet."
            )
        elif is_near(self.unit.metres):
            text = tr(
                "The points give a scale of {scale:.6f}: the site coordinates look like metres, "
                "but are taken for feet. Set $UNIT to metres."
            )
        elif is_near(_FOOT):
            text = tr(
                "The points give a scale of {scale:.6f}: the layer's coordinates look like feet "
                "that are taken for metres. Check the layer's CRS."
            )
        else:
            text = tr(
                "The scale of {scale:.6f} is further from 1 than that of any survey. Check the "
                "layer's CRS, $UNIT and $FIXED_SCALE, and that each point has its own coordinates."
            )
        yield text.format(scale=scale)

    def _residuals(self, rest: Control) -> str:
        text = tr("The RMS of {rms} is larger than that of any survey.")
        text = text.format(rms=self._length(self.control.rms))
        free = rest.free
        if rest.held != free.held and free.is_credible:
            remedy = tr(
                "Check $FIXED_SCALE and $ROTATION: the points alone give {scale:.8f} and "
                "{rotation:.6f}°."
            ).format(scale=free.fit.scale, rotation=free.fit.rotation)
        elif len(rest.grid) == 3:
            remedy = tr("Three points cannot show which of them is wrong. Add a fourth.")
        else:
            remedy = tr("Check the layer's CRS, and that each point has its own site coordinates.")
        return f"{text} {remedy}"

    def _no_check(self, rest: Control) -> str:
        if len(rest.grid) == 1:
            return tr("One point leaves no check on the fit. Add points to find mistakes.")
        if rest.redundancy == 0:
            return tr(
                "Two points leave no check: they always fit, even if one is wrong or the axes are "
                "swapped. Add a third point."
            )
        return tr(
            "Two points leave no check on the value that is not held, nor on the order of the "
            "axes. Add a third point."
        )


def site_report(name: str, findings: Findings, made: Crs, prj: Prj | None) -> str:
    report = Report(name)
    for warning in findings.warnings:
        report.warning(warning)
    _summary(report, findings)
    _residuals(report, findings)
    report.heading(tr("The CRS"))
    report.paragraph(tr("Paste this into Settings, Custom Projections, to use it as a CRS."))
    report.preformatted(wkt.text_of(made.qgis, name))
    if prj:
        report.heading(tr("For CAD and older software"))
        report.paragraph(prj.statement)
        report.preformatted(prj.text)
    return report.html()


def _summary(report: Report, findings: Findings) -> None:
    control, unit, grid = findings.control, findings.unit, findings.points.crs
    fit, held = control.fit, control.held
    notes = ["" if value is None else " " + tr("(held)") for value in held]
    origin = -fit.shift / fit.factor / grid.definition.unit
    rows = [
        (tr("Fitted on"), grid.definition.tree.name),
        (tr("Control points"), str(len(control.grid))),
        (tr("Scale, site over grid"), f"{fit.scale:.10f}{notes[0]}"),
        (tr("Rotation: the grid bearing of site north"), f"{_figure(fit.rotation, 8)}°{notes[1]}"),
        (
            tr("The site's origin on the grid"),
            f"E {_figure(origin.real)}, N {_figure(origin.imag)}",
        ),
        (tr("RMS of the residuals"), f"{_figure(control.rms / unit.metres)} {unit.symbol}"),
    ]
    report.table([], rows)


def _residuals(report: Report, findings: Findings) -> None:
    points, unit = findings.points, findings.unit
    residuals = findings.control.residuals / unit.metres
    worst = np.argsort(-np.abs(residuals), kind="stable")
    shown, labelled = np.sort(worst[:_MOST_LISTED]), set(worst[:_MOST_LABELLED])
    marked = np.isin(shown, findings.blunders)
    axes = (
        Axis(tr("Site east ({unit})").format(unit=unit.symbol)),
        Axis(tr("Site north ({unit})").format(unit=unit.symbol)),
    )
    labels = [points.label(point) if point in labelled else "" for point in shown]
    report.heading(tr("Residuals"))
    report.figure(
        arrow_plan(axes, points.site[shown], residuals[shown], unit.symbol, labels, marked),
        tr("Given minus computed site coordinates, enlarged."),
    )
    if len(shown) < len(residuals):
        report.paragraph(tr("Only the {count} largest are shown.").format(count=len(shown)))
    header = [tr("Point"), axes[0].label, axes[1].label]
    header += [tr("Residual east"), tr("Residual north"), tr("Residual"), ""]
    rows = []
    for point, is_blunder in zip(shown, marked):
        site, residual = points.site[point], residuals[point]
        figures = site.real, site.imag, residual.real, residual.imag, abs(residual)
        rows.append([points.label(point), *map(_figure, figures), tr("blunder") * int(is_blunder)])
    report.table(header, rows)


def _figure(value: float, decimals: int = 4) -> str:
    return f"{round(value, decimals) + 0:.{decimals}f}".replace("-", "−")
