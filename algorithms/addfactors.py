"""Add scale factor and convergence."""

from __future__ import annotations

from typing import Any

from .shared.annotation import Annotation
from .shared.base import Algorithm, Run
from .shared.factor_block import FactorBlock, add_factor_block
from .shared.i18n import tr
from .shared.parameters import add_input, add_outputs
from .shared.strip_block import add_strip_block, input_frame, strip_for_layer


class AddFactors(Algorithm):
    ID = "addfactors"

    def displayName(self) -> str:
        return tr("Add scale factor and convergence")

    def own_tags(self) -> str:
        return tr("point scale,combined factor,elevation factor,grid north,grid to ground")

    def shortHelpString(self) -> str:
        return tr(
            "Adds a strip's point scale (scale, scale_ppm) and meridian convergence (converg) to "
            "each feature. Geometry and CRS stay as they are.\n"
            "The convergence is the bearing of grid north, clockwise from true north: grid "
            "bearing = true azimuth − convergence.\n"
            "Lines take the values at their middle and polygons at a point inside. Both also get "
            "scale_min and scale_max.\n"
            "With a height, elev_fact and comb_fact are added: grid distance = ground distance × "
            "comb_fact."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS."))
        add_strip_block(self)
        add_factor_block(self, basic=True)
        add_outputs(self, tr("With factors"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        source = run.source()
        frame = input_frame(run, source)
        chosen = strip_for_layer(run, source, frame)
        factors = FactorBlock(run, source, chosen.strip)
        label = tr("factors in {strip}").format(strip=chosen.label)
        annotation = Annotation(run, source, frame, chosen.frame, chosen.stated_meridian)
        results = annotation.write(factors.names, factors.columns, label)
        factors.heights.finish()
        return results | chosen.outputs
