"""Points from bearings and distances."""

from __future__ import annotations

import struct
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsField,
    QgsFields,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterPoint,
)

from ....core.arrays import Array
from ....core.lists.headers import point_columns
from ...framework import compat
from ...framework.geometries import geometry_of
from ...framework.i18n import tr
from ...layers.batch import FeatureBatch, copies_with_results
from ...layers.reader import Reader
from ...layers.schema import Schema
from ...pipeline.heights import Heights
from ...pipeline.loop import write_layer
from ..algorithm import Algorithm
from ..parameters.common import add, add_choice, add_flag, add_report, number
from ..parameters.factors import add_height, read_heights
from ..parameters.lists import add_list_field, add_list_input, add_list_parameters
from ..run import Run
from ..styles import style_points, style_sides
from .control_points import Unit
from .table import open_table
from .traverse_curves import CURVE_FIELDS, add_curve_fields
from .traverse_figure import areas, closed_figure, closure_sheet, findings, sides
from .traverse_legs import add_notation_parameters, read_legs
from .traverse_route import Route, Stations

_AREA_FIELDS = {
    "AREA": "area",
    "ACRES": "acres",
    "HECTARES": "hectares",
    "GROUND_AREA": "grnd_area",
}


class Traverse(Algorithm):
    ID = "traverse"
    GROUP = "surveying"
    BASIC = "INPUT CRS START BEARING_TYPE DISTANCE_TYPE HEIGHT HEIGHT_UNIT CLOSED ADJUST"
    READS_LISTS = True

    def displayName(self) -> str:
        return tr("Points from bearings and distances")

    def search_words(self) -> str:
        return tr(
            "traverse,COGO,metes and bounds,deed,azimuth,DMS,polar points,misclosure,"
            "compass rule,Bowditch,curve,closure,mapcheck,parcel,acres"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Draws a traverse, a deed or polar points from a list with a bearing and a distance "
            "in each row. True azimuths, and distances on the ground or the ellipsoid, are "
            "reduced to the grid.\n"
            "Each row gives the point at the end of its leg, with the row's other columns.\n"
            "With a known end, or for a closed loop, the log states the misclosure and its ratio "
            "to the length. The compass rule can distribute it. A loop also gives its area.\n"
            "Advanced Parameters holds curves, a rotation, the known end, polar points, the geoid "
            "height, and units such as gon and chains.\n"
            "A row that cannot be read stops the run, since every later point depends on it."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_list_input(self, tr("A text file, workbook or table with one leg to a row, in order."))
        found = tr("If empty, it is found by its name or its values.")
        add_list_field(
            self,
            "BEARING_FIELD",
            tr("Bearing column"),
            tr("Clockwise, such as 134.5, 134°30'00\" or 149.4444g, or a quadrant: S 45°30' E.")
            + " "
            + found,
            optional=True,
        )
        add_list_field(
            self,
            "DISTANCE_FIELD",
            tr("Distance column"),
            tr("Horizontal distances, in the grid's unit unless a distance unit is set.")
            + " "
            + found,
            optional=True,
        )
        add(
            self,
            QgsProcessingParameterCrs("CRS", tr("Grid"), "ProjectCrs"),
            tr("Any conformal projected CRS. The results are in it."),
        )
        add(
            self,
            QgsProcessingParameterPoint("START", tr("Start point (easting,northing)")),
            tr("Type x,y on the grid, which is usually easting,northing, or pick it on the map."),
        )
        add_choice(
            self,
            "BEARING_TYPE",
            tr("Bearings are"),
            [tr("Grid bearings"), tr("True azimuths")],
            tr("A true azimuth counts from the meridian through the start of its own leg."),
        )
        add_choice(
            self,
            "DISTANCE_TYPE",
            tr("Distances are"),
            [tr("On the grid"), tr("On the ellipsoid"), tr("On the ground")],
            tr("Measured distances and those of deeds are on the ground, and need a height."),
        )
        add_height(
            self,
            tr(
                "For distances on the ground. Give a number, or use the data-defined override "
                "for each leg's mean height."
            ),
            from_z=False,
        )
        self._add_course()
        add_curve_fields(self)
        add_notation_parameters(self)
        add_list_parameters(self)
        self._add_outputs()

    def _add_course(self) -> None:
        add_flag(
            self,
            "CLOSED",
            tr("Closed loop"),
            tr("The last leg should end at the start point. Reports the misclosure."),
        )
        add(
            self,
            QgsProcessingParameterPoint(
                "END", tr("Known end point (easting,northing)"), optional=True
            ),
            tr("Where the last leg should end. Reports the misclosure."),
        )
        add(
            self,
            number("ROTATION", tr("Rotation (degrees)")),
            tr(
                "Added to every bearing, for a deed with its own basis of bearings: a line's "
                "bearing on the grid minus that in the deed."
            ),
        )
        label = tr("Distribute the misclosure by the compass rule")
        add(
            self,
            QgsProcessingParameterBoolean("ADJUST", label, False),
            tr("Moves each point in proportion to the length from the start to it (Bowditch)."),
        )
        add_choice(
            self,
            "MODE",
            tr("Legs"),
            [tr("Follow one another"), tr("All leave from the start")],
            tr("The first is a traverse or a boundary, the second polar points round a station."),
        )

    def _add_outputs(self) -> None:
        add(
            self,
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Points"), compat.POINT_LAYER),
            tr("The end of each leg, with its row, its coordinates and its reductions."),
        )
        add(
            self,
            QgsProcessingParameterFeatureSink("LINES", tr("Lines"), compat.LINE_LAYER, None, True),
            tr("A line or an arc for each leg, with its row and a label."),
        )
        add(
            self,
            QgsProcessingParameterFeatureSink(
                "POLYGON", tr("Polygon"), compat.POLYGON_LAYER, optional=True, createByDefault=False
            ),
            tr("The closed figure, with true arcs and its area."),
        )
        add_report(self, tr("A closure sheet with the legs, the misclosure and the area."))
        for name, label in (
            ("LENGTH", tr("Length on the grid")),
            ("MISCLOSURE", tr("Misclosure, in the grid's unit")),
            ("MISCLOSURE_X", tr("Misclosure in x")),
            ("MISCLOSURE_Y", tr("Misclosure in y")),
            ("MISCLOSURE_RATIO", tr("Length divided by the misclosure")),
            ("AREA", tr("Area on the grid, in the square of its unit")),
            ("ACRES", tr("Area in acres")),
            ("HECTARES", tr("Area in hectares")),
            ("GROUND_AREA", tr("Area on the ground")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def process(self, run: Run) -> dict[str, Any]:
        crs = run.required_crs("CRS")
        stations = Stations(run, crs)
        table = open_table(run, ["BEARING_FIELD", "DISTANCE_FIELD", *CURVE_FIELDS])
        heights = read_heights(run, table.reader, crs)
        known = [stations.start, stations.end or stations.start]
        route = Route(run, stations, heights, read_legs(run, table, crs, heights, known))
        results, reductions = {**route.close(), **dict.fromkeys(_AREA_FIELDS)}, route.reductions()
        _write_legs(run, table.reader, route, reductions)
        is_figure = len(route.vectors) + route.legs.turn.any() > 2
        if stations.is_loop and (is_figure or run.is_set("POLYGON")):
            figure = closed_figure(route, run.log)
            results.update(areas(route, figure, reductions.get("comb_fact")))
            if run.is_set("POLYGON"):
                _write_figure(run, table.reader, route, figure, results)
        run.remarks += [f"{label}: {value}." for label, value in findings(route, results)]
        run.figure = "".join(run.remarks[:1]).rstrip(".")
        if run.is_set("REPORT"):
            run.job.report_checks()
            sheet = closure_sheet(
                table.reader.name,
                route,
                results,
                _settings(run, heights, reductions),
                run.log.warnings,
            )
            run.write_text("REPORT", sheet)
        return results


def _settings(run: Run, heights: Heights, reductions: dict[str, Array]) -> list[tuple[str, str]]:
    """For the closure sheet: what the list's values were taken for."""
    rows = []
    for name in ("BEARING_TYPE", "ROTATION", "DISTANCE_TYPE", "DISTANCE_UNIT"):
        parameter: Any = run.algorithm.parameterDefinition(name)
        value = run.text(name) if name == "ROTATION" else parameter.options()[run.choice(name)]
        rows += [(parameter.description(), value)] * bool(value)
    if (factors := reductions.get("comb_fact")) is not None and np.isfinite(factors).any():
        ends = dict.fromkeys(f"{find(factors):.8f}" for find in (np.nanmin, np.nanmax))
        rows += [(tr("Height"), heights.description), (tr("Combined factor"), "–".join(ends))]
    return rows


def _write_legs(run: Run, source: Reader, route: Route, reductions: dict[str, Array]) -> None:
    """The end of each leg to `OUTPUT`, and the legs to `LINES` if that is wanted."""
    crs, legs = route.stations.crs.qgis, route.legs

    def write(name: str, schema: Schema, wkb: list[bytes], columns: dict[str, Array]) -> Schema:
        added = [QgsField(each, compat.TEXT_FIELD) if each == "label" else each for each in columns]
        schema = schema.with_fields([QgsField("leg", compat.INTEGER_FIELD), *added], run.log)
        values = [np.arange(1, len(wkb) + 1), *columns.values()]
        batches = copies_with_results(legs.batches, values, wkb)
        return write_layer(run.job, run.outputs[name], schema, batches, source).schema

    title = f"{source.name} ({tr('points')})"
    schema = Schema(source.fields, compat.WkbType.Point, crs, title, coordinates_in_columns=True)
    points = [struct.pack("<BI2d", 1, 1, *row) for row in route.ends.tolist()]
    coordinates = dict(zip(route.stations.axis_names, route.ends.T))
    write("OUTPUT", schema, points, {**coordinates, **reductions})
    if (name := point_columns(source.fields.names())[0]) is not None:
        run.styles["OUTPUT"] = partial(style_points, {}, source.fields.at(name).name())
    if run.is_set("LINES"):
        kind = compat.WkbType.CompoundCurve if legs.turn.any() else compat.WkbType.LineString
        schema = Schema(source.fields, kind, crs, f"{source.name} ({tr('lines')})")
        labels = np.array(["  ".join(filter(None, call)) for call in legs.calls], object)
        schema = write("LINES", schema, sides(route), {"label": labels})
        run.styles["LINES"] = partial(style_sides, schema.fields.names()[-1])


def _write_figure(
    run: Run, source: Reader, route: Route, figure: bytes, results: dict[str, Any]
) -> None:
    kind, title = geometry_of(figure).wkbType(), f"{source.name} ({tr('polygon')})"
    schema = Schema(QgsFields(), kind, route.stations.crs.qgis, title)
    run.length_unit = Unit.of_grid(route.stations.crs).symbol
    run.styles["POLYGON"] = lambda layer: layer.setOpacity(0.4)
    names = {"LENGTH": "perimeter", **_AREA_FIELDS}
    names = {key: name for key, name in names.items() if results[key] is not None}
    rows = [FeatureBatch.of_rows([figure], [[results[key] for key in names]])]
    write_layer(
        run.job, run.outputs["POLYGON"], schema.with_fields([*names.values()], run.log), rows
    )
