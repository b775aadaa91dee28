"""Points from bearings and distances."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import (
    QgsField,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterPoint,
)

from ....core.arrays import Array
from ...framework import compat
from ...framework.i18n import tr
from ...layers.batch import copies_with_results
from ...layers.reader import Reader
from ...layers.schema import Schema
from ...pipeline.loop import write_layer
from ..algorithm import Algorithm
from ..parameters.common import add, add_choice, add_flag
from ..parameters.factors import add_height, read_heights
from ..parameters.lists import add_list_field, add_list_input, add_list_parameters
from ..run import Run
from .table import open_table
from .traverse_legs import add_notation_parameters, read_legs
from .traverse_route import Route, Stations


class Traverse(Algorithm):
    ID = "traverse"
    GROUP = "surveying"
    READS_LISTS = True

    def displayName(self) -> str:
        return tr("Points from bearings and distances")

    def search_words(self) -> str:
        return tr(
            "traverse,COGO,metes and bounds,deed,azimuth,DMS,polar points,misclosure,"
            "compass rule,Bowditch"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Draws a traverse, a deed or polar points from a list with a bearing and a distance "
            "in each row. True azimuths, and distances on the ground or the ellipsoid, are "
            "reduced to the grid.\n"
            "Each row gives the point at the end of its leg, with the row's other columns.\n"
            "With a known end, or for a closed loop, the log states the misclosure and its ratio "
            "to the length. The compass rule can distribute it.\n"
            "Advanced Parameters holds the known end, the compass rule, polar points, and units "
            "such as gon, feet and chains.\n"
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
            QgsProcessingParameterPoint("START", tr("Start point")),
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
            advanced=False,
            from_z=False,
        )
        self._add_course()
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
            QgsProcessingParameterPoint("END", tr("Known end point"), optional=True),
            tr("Where the last leg should end. Reports the misclosure."),
            advanced=True,
        )
        label = tr("Distribute the misclosure by the compass rule")
        add(
            self,
            QgsProcessingParameterBoolean("ADJUST", label, False),
            tr("Moves each point in proportion to the length from the start to it (Bowditch)."),
            advanced=True,
        )
        add_choice(
            self,
            "MODE",
            tr("Legs"),
            [tr("Follow one another"), tr("All leave from the start")],
            tr("The first is a traverse or a boundary, the second polar points round a station."),
            advanced=True,
        )

    def _add_outputs(self) -> None:
        add(
            self,
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Points"), compat.POINT_LAYER),
            tr("The end of each leg, with its row, its coordinates and its reductions."),
        )
        add(
            self,
            QgsProcessingParameterFeatureSink(
                "LINES", tr("Lines"), compat.LINE_LAYER, optional=True, createByDefault=False
            ),
            tr("A line for each leg, with its row."),
        )
        for name, label in (
            ("LENGTH", tr("Length on the grid")),
            ("MISCLOSURE", tr("Misclosure, in the grid's unit")),
            ("MISCLOSURE_X", tr("Misclosure in x")),
            ("MISCLOSURE_Y", tr("Misclosure in y")),
            ("MISCLOSURE_RATIO", tr("Length divided by the misclosure")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def process(self, run: Run) -> dict[str, Any]:
        crs = run.required_crs("CRS")
        stations = Stations(run, crs)
        table = open_table(run, ["BEARING_FIELD", "DISTANCE_FIELD"])
        heights = read_heights(run, table.reader, crs)
        route = Route(run, stations, heights, read_legs(run, table, crs, heights))
        results = route.close()
        _write(run, table.reader, route)
        return results


def _write(run: Run, source: Reader, route: Route) -> None:
    """The end of each leg to `OUTPUT`, and the legs to `LINES` if that is wanted."""
    (starts, ends), crs = route.segments(), route.stations.crs
    x, y = crs.definition.directions
    # Polar maps name their axes by the meridians that they follow.
    names = (f"{x}ing", f"{y}ing") if x != y else ("easting", "northing")

    def write(name: str, schema: Schema, wkb: list[bytes], columns: dict[str, Array]) -> None:
        schema = schema.with_fields([QgsField("leg", compat.INTEGER_FIELD), *columns], run.log)
        values = [np.arange(1, len(wkb) + 1), *columns.values()]
        write_layer(
            run.job,
            run.outputs[name],
            schema,
            copies_with_results(route.legs.batches, values, wkb),
            source,
        )

    title = f"{source.name} ({tr('points')})"
    schema = Schema(
        source.fields, compat.WkbType.Point, crs.qgis, title, coordinates_in_columns=True
    )
    points = [struct.pack("<BI2d", 1, 1, *row) for row in ends.tolist()]
    write("OUTPUT", schema, points, {**dict(zip(names, ends.T)), **route.reductions()})
    if run.is_set("LINES"):
        title = f"{source.name} ({tr('lines')})"
        lines = [struct.pack("<BII4d", 1, 2, 2, *row) for row in np.hstack([starts, ends]).tolist()]
        write("LINES", Schema(source.fields, compat.WkbType.LineString, crs.qgis, title), lines, {})
