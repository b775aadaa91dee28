"""Add distortion measures."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingException

from ....core.arrays import Array
from ....core.geometry.anchors import anchors
from ....core.geometry.batch import GeometryBatch
from ....core.geometry.coordinate_systems import Transformation
from ...crs.reference_system import read_crs
from ...crs.tissot import FIELDS, Tissot, columns
from ...framework.geometries import segmented
from ...framework.i18n import tr
from ...layers.batch import FeatureBatch
from ...pipeline.operations import Annotation
from ..algorithm import Algorithm
from ..parameters.common import add, add_crs, add_input, add_outputs, add_replace_switch, number
from ..parameters.factors import add_angle_unit, units_per_degree
from ..run import Run


class AddDistortion(Algorithm):
    ID = "adddistortion"
    GROUP = "distortion"
    BASIC = "INPUT CRS AZIMUTH"

    def displayName(self) -> str:
        return tr("Add distortion measures")

    def search_words(self) -> str:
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
        add_crs(
            self,
            "CRS",
            tr("Projected CRS"),
            tr("The map whose distortion is measured. If empty: the layer's CRS."),
        )
        add(
            self,
            number("AZIMUTH", tr("Azimuth (degrees)")),
            tr(
                "Adds scale_az, the scale of a short line that runs in this direction on the "
                "ground, clockwise from true north."
            ),
        )
        add_angle_unit(self)
        add_replace_switch(self)
        add_outputs(self, tr("With distortion"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        source = run.reader()
        if not source.crs.isValid():
            raise QgsProcessingException(
                tr("$INPUT has no CRS. Give it one with 'Assign projection'.")
            )
        own = read_crs(source.crs)
        tissot = Tissot.of(run.crs("CRS") or own)
        unit, azimuth = units_per_degree(run), run.number("AZIMUTH")
        names = FIELDS if azimuth is None else (*FIELDS, "scale_az")

        def measure(
            _: FeatureBatch, batch: GeometryBatch, transformation: Transformation
        ) -> list[Array]:
            deformation = tissot.deformation(*transformation.locate(*anchors(segmented(batch))))
            values = columns(deformation, unit)
            if azimuth is not None:
                angle = np.radians(azimuth % 360)
                step = deformation.north * np.cos(angle) + deformation.east * np.sin(angle)
                values.append(abs(step))
            return values

        label = tr("distortion of {crs}").format(crs=tissot.crs.name)
        return run.convert(source, Annotation(run.job, own, tissot.crs, names, measure, label))
