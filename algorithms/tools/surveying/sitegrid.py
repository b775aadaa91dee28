"""Fit a site grid to control points."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsField,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
)

from ....core.survey.control import Control
from ....core.survey.similarity import Held, root_mean_square
from ...crs import wkt
from ...crs.reference_system import Crs
from ...crs.site_crs import Site, moved_crs
from ...framework import compat
from ...framework.i18n import tr
from ...layers.batch import copies_with_results
from ...layers.reader import Reader
from ...layers.schema import Schema, stored_type
from ...pipeline.checks import FactorCheck
from ...pipeline.loop import write_layer
from ..algorithm import Algorithm
from ..parameters.common import add, add_crs, add_report, add_wkt_output, number, read_rotation
from ..parameters.crs_outputs import add_crs_outputs, add_name, given_name, hand_on, one_line
from ..parameters.factors import unit_names
from ..parameters.lists import add_list_field, add_list_input, add_list_parameters
from ..run import Run
from .control_points import GRID_FIELDS, SITE_FIELDS, ControlPoints, Unit, open_control, read_points
from .site_report import Findings, site_report

# In metres. Points that lie closer together are one point.
_APART = 1e-3
_LEAST_SCALE, _GREATEST_SCALE = 1e-4, 1e4


class SiteGrid(Algorithm):
    ID = "sitegrid"
    GROUP = "surveying"
    BASIC = "INPUT EAST_FIELD NORTH_FIELD UNIT GRID_EAST_FIELD GRID_NORTH_FIELD CRS NAME SAVE_CRS"

    def displayName(self) -> str:
        return tr("Fit a site grid to control points")

    def search_words(self) -> str:
        return tr(
            "mine grid,plant grid,local grid,rotated grid,site calibration,localization,Helmert,"
            "similarity,custom CRS,CAD,georeference,site grid,control points"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Makes a CRS of a site, mine or plant grid. It needs points on the map whose site "
            "coordinates are in two fields, or a list with both pairs of coordinates. It fits a "
            "shift, a rotation and a scale to them.\n"
            "Two points are enough, or one with a rotation. From four on it can name a blunder. "
            "It also notices swapped axes, and feet that are taken for metres.\n"
            "Save the result among your CRSs. Then assign it to a drawing in site coordinates, or "
            "reproject map data into it. QGIS needs no plugin for that."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_list_input(
            self, tr("Control points on the map, or a list with both pairs of coordinates.")
        )
        for name, label in zip(SITE_FIELDS, (tr("Site easting"), tr("Site northing"))):
            text = tr("The points' coordinates on the site grid, as numbers or text.")
            add_list_field(self, name, label, text)
        add(
            self,
            QgsProcessingParameterEnum("UNIT", tr("Site unit"), unit_names(), optional=True),
            tr("If not set: that of the grid to fit on, or metres for a geographic CRS."),
        )
        labels = tr("Grid easting (for a list)"), tr("Grid northing (for a list)")
        for name, label in zip(GRID_FIELDS, labels):
            text = tr("The points' coordinates on the grid, or their longitudes and latitudes.")
            add_list_field(self, name, label, text, optional=True)
        add_crs(
            self,
            "CRS",
            tr("Grid (if empty: the layer's own)"),
            tr(
                "The grid to fit on, which is also that of a list's grid coordinates. For a "
                "geographic CRS, the fit is made on a strip through the points."
            ),
        )
        add(
            self,
            number("FIXED_SCALE", tr("Hold the scale at")),
            tr(
                "A length on the site over that on the grid, in the same unit. For a site at "
                "ground level it is 1 over the combined factor. If empty, it is fitted."
            ),
        )
        add(
            self,
            number("ROTATION", tr("Hold the rotation at (degrees)")),
            tr(
                "The grid bearing of site north, clockwise: a line's grid bearing minus its site "
                "bearing. If empty, it is fitted."
            ),
        )
        add_name(self, tr("If empty, it is named after the layer."))
        text = tr("Names the points in warnings and in the report. If empty: the first text field.")
        add_list_field(self, "LABEL_FIELD", tr("Point names"), text, optional=True)
        add_list_parameters(self)
        add_crs_outputs(self)
        add(
            self,
            QgsProcessingParameterFeatureSink(
                "OUTPUT", tr("Residuals"), compat.POINT_LAYER, optional=True
            ),
            tr("The points with the fields res_east, res_north, residual and blunder."),
        )
        add_report(self, tr("The fit, a plot of its residuals, and the CRS."))
        add_wkt_output(self, "CRS_WKT", tr("CRS as WKT"))
        for name, label in (
            ("SCALE", tr("Scale, site over grid")),
            ("ROTATION", tr("Rotation: the grid bearing of site north (degrees)")),
            ("RMS", tr("RMS of the residuals")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def reads_list(self, parameters: dict[str, Any]) -> bool:
        """Otherwise QGIS reads the file, which may have geometry."""
        return any(map(parameters.get, GRID_FIELDS))

    def process(self, run: Run) -> dict[str, Any]:
        (table, own, wanted), held = open_control(run), _held(run)
        source = table.reader
        name = given_name(run) or one_line(tr("Site grid of {layer}").format(layer=source.name))
        unit = Unit.of(run, wanted)
        points = read_points(table, own, wanted, unit.metres)
        findings = Findings(points, _control(run, points, unit, held), unit)
        fit, rms = findings.control.fit, findings.control.rms / unit.metres
        if not _LEAST_SCALE <= fit.scale <= _GREATEST_SCALE:
            raise QgsProcessingException(_no_fit(findings))
        for warning in findings.warnings:
            run.log.warn(warning)
        FactorCheck(run.job).watch(points.grid_scale)
        run.log.info(
            tr(
                "Fitted on {crs}: scale {fit.scale:.10f}; site north lies {fit.rotation:.8f}° "
                "clockwise from grid north; RMS {rms:.4f} {unit}."
            ).format(crs=points.crs.name, fit=fit, rms=rms, unit=unit.symbol)
        )

        site = Site.around(points.crs, points.x, points.y)
        made = moved_crs(points.crs, fit, name, unit.node, site)
        prj = hand_on(run, made, site, name, run.is_set("REPORT"), not findings.is_mirrored)
        if run.is_set("REPORT"):
            run.write_text("REPORT", site_report(name, findings, made, prj))
        results = {"CRS_WKT": wkt.text_of(made.qgis, name), "SCALE": fit.scale, "RMS": rms}
        if run.is_set("OUTPUT"):
            _write_residuals(run, source, own, findings)
        run.figure = tr("RMS {rms:.4f} {unit}").format(rms=rms, unit=unit.symbol)
        return {**results, "ROTATION": fit.rotation}


def _held(run: Run) -> Held:
    scale, rotation = run.number("FIXED_SCALE"), read_rotation(run)
    if scale is not None and not _LEAST_SCALE <= scale <= _GREATEST_SCALE:
        text = tr("$FIXED_SCALE is {value:g}. Give a scale near 1, or leave it empty.")
        raise QgsProcessingException(text.format(value=scale))
    return Held(scale, None if rotation is None else rotation % 360)


def _control(run: Run, points: ControlPoints, unit: Unit, held: Held) -> Control:
    grid = points.grid
    if root_mean_square(grid - grid.mean()) < _APART:
        if held.rotation is None:
            raise QgsProcessingException(
                tr(
                    "One control point gives no direction. Add a second one at another place, or "
                    "set $ROTATION."
                )
            )
        if held.scale is None:
            run.log.info(tr("One point gives no scale, so it is 1. $FIXED_SCALE sets another."))
            held = Held(1.0, held.rotation)
    return Control(grid, points.site * unit.metres, held)


def _no_fit(findings: Findings) -> str:
    control = findings.control
    if control.is_mirrored():
        return findings.warnings[0]
    if control.held.rotation is not None and control.free.fit.scale >= _LEAST_SCALE:
        return tr(
            "The points do not fit with this $ROTATION; alone they give {rotation:.6f}°. Correct "
            "it, or leave it empty."
        ).format(rotation=control.free.fit.rotation)
    return tr(
        "The site coordinates bear no likeness to the points on the map. Check $EAST_FIELD, "
        "$NORTH_FIELD and the layer's CRS."
    )


def _write_residuals(run: Run, source: Reader, crs: Crs, findings: Findings) -> None:
    points, output = findings.points, run.outputs["OUTPUT"]
    residuals = findings.control.residuals / findings.unit.metres
    is_blunder = np.isin(np.arange(len(residuals)), findings.blunders).astype(int)
    columns = np.full((4, sum(map(len, points.batches))), None)
    for column, values in zip(
        columns, (residuals.real, residuals.imag, abs(residuals), is_blunder)
    ):
        column[points.rows] = values.tolist()
    added: list[str | QgsField] = ["res_east", "res_north", "residual"]
    added.append(QgsField("blunder", compat.INTEGER_FIELD))
    kinds = {compat.WkbType.Point} if run.is_set(GRID_FIELDS[0]) else source.geometry_types
    schema = Schema(source.fields, stored_type(kinds, output.format), crs.qgis)
    batches = copies_with_results(points.batches, list(columns))
    write_layer(run.job, output, schema.with_fields(added, run.log), batches, source)
