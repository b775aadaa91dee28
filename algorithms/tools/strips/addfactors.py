"""Scale factor and convergence."""

from __future__ import annotations

from typing import Any

from ...framework.i18n import tr
from ...pipeline.operations import Annotation
from ..algorithm import Algorithm
from ..parameters.common import add_input, add_outputs, add_replace_switch
from ..parameters.factors import add_factor_parameters, read_factors
from ..parameters.grids import add_grid_parameters, grid_for_layer, input_crs
from ..run import Run


class AddFactors(Algorithm):
    ID = "addfactors"
    BASIC = "INPUT STRIP CENTRAL_MERIDIAN ANGLE_UNIT HEIGHT HEIGHT_UNIT HEIGHT_FROM_Z GEOID_HEIGHT"

    def displayName(self) -> str:
        return tr("Scale factor and convergence")

    def search_words(self) -> str:
        return tr(
            "point scale,combined factor,elevation factor,meridian convergence,grid north,"
            "true north,grid to ground,State Plane"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Adds the point scale (scale, scale_ppm) and the meridian convergence (converg) of a "
            "conformal grid to each feature: transverse or oblique Mercator, Lambert, "
            "stereographic and others. Geometry and CRS stay as they are.\n"
            "The convergence is the bearing of grid north, clockwise from true north: grid "
            "bearing = true azimuth − convergence.\n"
            "Lines take the values at their middle and polygons at a point inside. Both also get "
            "scale_min and scale_max.\n"
            "With a height, elev_fact and comb_fact are added: grid distance = ground distance × "
            "comb_fact."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS."))
        add_grid_parameters(self)
        add_factor_parameters(self)
        add_replace_switch(self)
        add_outputs(self, tr("With factors"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        source = run.reader()
        crs = input_crs(run, source)
        chosen = grid_for_layer(run, source, crs)
        factors = read_factors(run, source, chosen.grid, chosen.crs)
        label = tr("factors in {strip}").format(strip=chosen.label)
        annotation = Annotation(
            run.job, crs, chosen.crs, factors.names, factors.columns, label, chosen.stated_meridian
        )
        return {**run.convert(source, annotation), **chosen.outputs}
