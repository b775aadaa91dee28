"""Project to a grid or wide strip."""

from __future__ import annotations

from typing import Any

from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.parameters import add_input, add_outputs
from ...framework.run import Run
from ...pipeline.conversion import Conversion, add_tolerance, read_tolerance
from ...pipeline.crs_outputs import add_crs_outputs, hand_on
from ...pipeline.factors import FactorFields, add_factor_parameters, add_factor_switch
from ...pipeline.job import Job
from ...pipeline.long_edges import LongEdges, add_short_way
from ...pipeline.strip_parameters import add_strip_parameters, input_crs, strip_for_layer


class Project(Algorithm):
    ID = "project"

    def displayName(self) -> str:
        return tr("Project to a grid or wide strip")

    def search_words(self) -> str:
        return tr(
            "UTM,GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger,transverse Mercator,"
            "reproject,transform,change zone,central meridian,State Plane,Lambert"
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
            basic=True,
        )
        add_tolerance(self)
        add_short_way(self)
        add_factor_switch(self, default=True)
        add_factor_parameters(self)
        add_outputs(self, tr("Projected"), tr("The layer in the strip's CRS."))
        add_crs_outputs(self, advanced=True)

    def process(self, run: Run) -> dict[str, Any]:
        job = Job.of(run)
        source = job.source
        crs = input_crs(run, source)
        chosen = strip_for_layer(run, source, crs, keep_own=False)
        hand_on(run, chosen.crs)
        factors = None
        if run.flag("ADD_FACTORS"):
            factors = FactorFields(run, source, chosen.grid, crs=chosen.crs)
        conversion = Conversion(
            job,
            crs,
            chosen.crs,
            read_tolerance(run),
            factors=factors,
            meridian=chosen.stated_meridian,
            long_edges=LongEdges.of(run, crs),
        )
        return {**conversion.write(chosen.label), **chosen.outputs}
