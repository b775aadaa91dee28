"""The report on a site grid."""

from __future__ import annotations

import numpy as np

from ....crs import wkt
from ....crs.prj import Prj
from ....crs.reference_system import Crs
from ....framework.i18n import tr
from ....reports.plot import Axis, arrow_plan
from ....reports.report import Report
from .findings import Findings

_MOST_LISTED, _MOST_LABELLED = 500, 40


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
    header += [tr("Residual east"), tr("Residual north"), tr("Distance"), ""]
    rows = []
    for point, is_blunder in zip(shown, marked):
        site, residual = points.site[point], residuals[point]
        figures = site.real, site.imag, residual.real, residual.imag, abs(residual)
        rows.append([points.label(point), *map(_figure, figures), tr("blunder") * int(is_blunder)])
    report.table(header, rows)


def _figure(value: float, decimals: int = 4) -> str:
    return f"{round(value, decimals) + 0:.{decimals}f}".replace("-", "−")
