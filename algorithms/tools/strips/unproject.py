"""Project back to degrees or another grid."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...framework.i18n import tr
from ...pipeline.operations import Conversion
from ..algorithm import Algorithm
from ..parameters.common import add_crs, add_input, add_outputs, add_tolerance, read_tolerance
from ..parameters.factors import add_factor_parameters, add_factor_switch, read_factors
from ..parameters.grid_warnings import check_longitudes, first_vertices
from ..parameters.grids import add_strip_parameters, strip_of_coordinates
from ..parameters.shifts import add_direction_fields, add_shift_parameters, read_changes
from ..run import Run


class Unproject(Algorithm):
    ID = "unproject"
    BASIC = "INPUT STRIP TARGET_CRS TOLERANCE ADD_FACTORS OPERATION"

    def displayName(self) -> str:
        return tr("Project back to degrees or another grid")

    def search_words(self) -> str:
        return tr(
            "inverse,unproject,reproject,geographic,longitude,latitude,lat long,WGS 84,from UTM,"
            "ground to grid,DXF,drawing,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Converts a layer from a Gauss-Krüger or UTM strip of any width, or from any other "
            "conformal grid, to longitude and latitude, or on to another CRS.\n"
            "The strip is read from the layer's CRS. Use the strip's parameters only if that CRS "
            "is missing or wrong: they describe the input's coordinates.\n"
            "Lines and polygons are split at the antimeridian, and polygons round a pole are "
            "closed. Polygons that were split at the strip's cut are joined again. Set a "
            "tolerance if the layer has long edges."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("A layer in a strip or another conformal grid. Z and M are kept."))
        add_strip_parameters(
            self, tr("If empty: the layer's CRS."), tr("Grid of the input (if not its CRS)")
        )
        add_crs(
            self,
            "TARGET_CRS",
            tr("Target CRS (if empty: longitude and latitude)"),
            tr("If empty: longitude and latitude on the strip's datum."),
        )
        add_tolerance(self)
        add_factor_switch(self, default=False)
        add_factor_parameters(self)
        add_shift_parameters(self)
        add_direction_fields(self)
        add_outputs(self, tr("Projected back"), tr("The layer in the target CRS."))

    def process(self, run: Run) -> dict[str, Any]:
        source = run.reader()
        chosen = strip_of_coordinates(run, source)
        target = run.crs("TARGET_CRS")
        if target is None:
            target = chosen.crs.geographic
            check_longitudes(run, chosen.crs, partial(first_vertices, source), "TARGET_CRS")
        factors = None
        if run.flag("ADD_FACTORS"):
            factors = read_factors(run, source, chosen.grid, chosen.crs)
        label = tr("{target} from {strip}").format(target=target.name, strip=chosen.label)
        target, changes = read_changes(run, source, chosen.crs, target, None)
        conversion = Conversion(
            run.job,
            chosen.crs,
            target,
            read_tolerance(run),
            label,
            factors=factors,
            factor_crs=chosen.crs,
            **changes,
        )
        return {**run.convert(source, conversion), **chosen.outputs}
