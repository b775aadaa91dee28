"""Add scale factor and convergence."""

from __future__ import annotations

from typing import Any

from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.parameters import add_input, add_outputs
from ...framework.run import Run
from ...pipeline.annotation import Annotation
from ...pipeline.factors import FactorFields, add_factor_parameters
from ...pipeline.grid_parameters import add_grid_parameters, grid_for_layer
from ...pipeline.job import Job
from ...pipeline.replacing import add_replace_switch
from ...pipeline.strip_parameters import input_crs


class AddFactors(Algorithm):
    ID = "addfactors"

    def displayName(self) -> str:
        return tr("Add scale factor and convergence")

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
        add_factor_parameters(self, basic=True)
        add_grid_parameters(self)
        add_replace_switch(self)
        add_outputs(self, tr("With factors"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        job = Job.of(run)
        source = job.source
        crs = input_crs(run, source)
        chosen = grid_for_layer(run, source, crs)
        factors = FactorFields(run, source, chosen.grid, crs=chosen.crs)
        label = tr("factors in {strip}").format(strip=chosen.label)
        annotation = Annotation(job, crs, chosen.crs, chosen.stated_meridian)
        results = annotation.write(factors.names, factors.columns, label)
        factors.heights.finish()
        return {**results, **chosen.outputs}
