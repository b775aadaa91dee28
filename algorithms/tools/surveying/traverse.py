"""Points from bearings and distances."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterPoint,
)

from ...crs.reference_system import given_crs
from ...framework import compat
from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.parameters import add, add_choice, add_flag
from ...framework.run import Run
from ...layers.lists.parameters import add_list_field, add_list_input, add_list_parameters
from ...layers.lists.reader import open_table
from ...pipeline.heights import Heights, add_height
from .traversing.legs import add_notation_parameters, read_legs
from .traversing.output import TraverseOutputs
from .traversing.route import Route
from .traversing.stations import Stations


class Traverse(Algorithm):
    ID = "traverse"
    GROUP = "surveying"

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
        add_list_field(
            self,
            "BEARING_FIELD",
            tr("Bearing column"),
            tr("Clockwise, such as 134.5, 134°30'00\" or 149.4444g, or a quadrant: S 45°30' E."),
        )
        add_list_field(
            self,
            "DISTANCE_FIELD",
            tr("Distance column"),
            tr("Horizontal distances, in the grid's unit unless a distance unit is set."),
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
        crs = given_crs(
            self.parameterAsCrs(run.parameters, "CRS", run.context), "CRS", run.plain("CRS") or ""
        )
        stations = Stations(run, crs)
        outputs = TraverseOutputs(run)
        table = open_table(run, ["BEARING_FIELD", "DISTANCE_FIELD"])
        heights = Heights(run, table.source, crs)
        route = Route(run, stations, heights, read_legs(run, table, crs, heights))
        results = {**route.close(), **outputs.write(table.source, route)}
        heights.finish()
        return results
