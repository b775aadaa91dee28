"""Project a layer to a strip or grid."""

from __future__ import annotations

from typing import Any

from ...framework.i18n import tr
from ...pipeline.operations import Conversion
from ..algorithm import Algorithm
from ..parameters.common import (
    add_input,
    add_outputs,
    add_short_way,
    add_tolerance,
    read_short_way,
    read_tolerance,
)
from ..parameters.crs_outputs import add_crs_outputs, hand_on
from ..parameters.factors import add_factor_parameters, add_factor_switch, read_factors
from ..parameters.grids import add_strip_parameters, input_crs, strip_for_layer
from ..parameters.shifts import add_direction_fields, add_shift_parameters, read_changes
from ..run import Run


class Project(Algorithm):
    ID = "project"
    BASIC = "INPUT STRIP CONVENTION CENTRAL_MERIDIAN DATUM TOLERANCE ADD_FACTORS OPERATION"
    MAKES_STRIP = True

    def displayName(self) -> str:
        return tr("Project a layer to a strip or grid")

    def search_words(self) -> str:
        return tr(
            "UTM,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger,transverse Mercator,"
            "reproject,transform,change zone,central meridian,State Plane,Lambert,world map"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Projects a layer into one Gauss-Krüger or UTM strip of any width, up to the whole "
            "ellipsoid, and adds the scale factor and the meridian convergence.\n"
            "With the defaults you get a Gauss-Krüger strip on the layer's datum through the "
            "middle of the data. Choose a CRS as the strip, or give a central meridian. Any other "
            "conformal grid will do too, such as a Lambert or a site grid.\n"
            "The map is cut along the equator from about 82.6° east of the central meridian, "
            "round the back, to as far west. Lines and polygons are split there. Set a tolerance "
            "if the layer has long edges.\n"
            "A feature that cannot be converted keeps its row, without geometry."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS. Z and M are kept."))
        add_strip_parameters(
            self,
            tr("If empty: Gauss-Krüger on the layer's datum, through the middle of the data."),
        )
        add_tolerance(self)
        add_short_way(self)
        add_factor_switch(self, default=True)
        add_factor_parameters(self)
        add_shift_parameters(self)
        add_direction_fields(self)
        add_outputs(self, tr("Projected"), tr("The layer in the strip's CRS."))
        add_crs_outputs(self)

    def process(self, run: Run) -> dict[str, Any]:
        source = run.reader()
        crs = input_crs(run, source)
        chosen = strip_for_layer(run, source, crs, keep_own=False)
        hand_on(run, chosen.crs)
        end, changes = read_changes(run, source, crs, chosen.crs, run.crs("STRIP"))
        factors = None
        if run.flag("ADD_FACTORS"):
            factors = read_factors(run, source, chosen.grid, chosen.crs)
        conversion = Conversion(
            run.job,
            crs,
            end,
            read_tolerance(run),
            chosen.label,
            factors=factors,
            meridian=chosen.stated_meridian,
            short_way=read_short_way(run),
            **changes,
        )
        return {**run.convert(source, conversion), **chosen.outputs}
