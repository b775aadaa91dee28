"""Project back from a wide strip."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterCrs

from .shared.base import Algorithm, Run
from .shared.conversion import Conversion, add_geometry_block
from .shared.factor_block import FactorBlock, add_factor_block, add_factor_switch
from .shared.i18n import tr
from .shared.parameters import add, add_input, add_outputs
from .shared.strip_block import add_strip_block, strip_of_coordinates


class Unproject(Algorithm):
    ID = "unproject"

    def displayName(self) -> str:
        return tr("Project back from a wide strip")

    def own_tags(self) -> str:
        return tr("inverse,unproject,geographic,longitude,latitude")

    def shortHelpString(self) -> str:
        return tr(
            "Converts a layer from a Gauss-Krüger or UTM strip of any width to longitude and "
            "latitude, or on to another CRS.\n"
            "The strip is read from the layer's CRS. Use the strip's parameters only if that CRS "
            "is missing or wrong: they describe the input's coordinates.\n"
            "Lines and polygons are split at the antimeridian, and polygons round a pole are "
            "closed. Polygons that were split at the strip's cut are joined again. Set a "
            "tolerance if the layer has long edges."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("A layer in a transverse Mercator CRS. Z and M are kept."))
        add_strip_block(self, tr("If empty: the layer's CRS."))
        add(
            self,
            QgsProcessingParameterCrs("TARGET_CRS", tr("Target CRS"), optional=True),
            tr("If empty: longitude and latitude on the strip's datum."),
        )
        add_geometry_block(self)
        add_factor_switch(self, default=False)
        add_factor_block(self)
        add_outputs(self, tr("Projected back"), tr("The layer in the target CRS."))

    def process(self, run: Run) -> dict[str, Any]:
        source = run.source()
        chosen = strip_of_coordinates(run, source)
        target = run.frame("TARGET_CRS") or chosen.frame.geographic
        conversion = Conversion(
            run,
            source,
            chosen.frame,
            target,
            factors=FactorBlock(run, source, chosen.strip) if run.flag("ADD_FACTORS") else None,
            factor_frame=chosen.frame,
        )
        label = tr("{target} from {strip}").format(target=target.name, strip=chosen.label)
        return conversion.write(label) | chosen.outputs
