"""Add distortion measures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsProcessingException,
    QgsProcessingParameterCrs,
)

from ..core.cuts import Array
from ..core.road.anchors import anchors
from ..core.road.batch import Batch
from ..core.road.spaces import Leg
from .shared.annotation import Annotation
from .shared.base import Algorithm, Run
from .shared.factor_block import add_angle_unit, units_per_degree
from .shared.frames import frame_of
from .shared.i18n import tr
from .shared.parameters import add, add_input, add_outputs
from .shared.reading import segmented
from .shared.tissot import FIELDS, Tissot, columns


class AddDistortion(Algorithm):
    ID = "adddistortion"
    GROUP = "distortion"

    def displayName(self) -> str:
        return tr("Add distortion measures")

    def own_tags(self) -> str:
        return tr("Tissot,indicatrix,scale factor,area scale,angular distortion,deformation")

    def shortHelpString(self) -> str:
        return tr(
            "Adds Tissot's measures of any projected CRS to each feature. Geometry and CRS stay as "
            "they are. Lines take the values at their middle and polygons at a point inside.\n"
            "merid_h and parall_k are the scales along the meridian and the parallel. tissot_a and "
            "tissot_b are the largest and the smallest scale, and tissot_dir is the grid bearing "
            "of the largest (0 where they are equal).\n"
            "area_scale is map area per true area, angle_dist the most by which an angle changes, "
            "and converg the bearing of grid north, clockwise from the meridian.\n"
            "All compare the map with the CRS's ellipsoid. Maps that apply a sphere's formulas to "
            "it, such as Web Mercator and Mollweide, are therefore not exactly conformal or "
            "equal-area."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS."))
        add(
            self,
            QgsProcessingParameterCrs("CRS", tr("Projected CRS"), optional=True),
            tr("The map whose distortion is measured. If empty: the layer's CRS."),
        )
        add_angle_unit(self)
        add_outputs(self, tr("With distortion"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        source = run.source()
        if not run.crs(source).isValid():
            raise QgsProcessingException(
                tr("INPUT has no CRS. Give it one with 'Assign projection'.")
            )
        home = frame_of(run.crs(source))
        tissot = Tissot.of(run.frame("CRS") or home)
        unit = units_per_degree(run)

        def measure(_: Sequence[QgsFeature], batch: Batch, leg: Leg) -> list[Array]:
            return columns(tissot.deformation(*leg.locate(*anchors(segmented(batch)))), unit)

        label = tr("distortion of {crs}").format(crs=tissot.frame.name)
        return Annotation(run, source, home, tissot.frame).write(FIELDS, measure, label)
