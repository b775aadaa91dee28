"""Add zone coordinates."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsWkbTypes

from ....core.survey.zones import ZoneSystem
from ...crs.diagnosis import Diagnosis
from ...framework import compat
from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.parameters import add_choice, add_crs, add_input, add_outputs
from ...framework.run import Run
from ...pipeline.factors import add_factor_parameters
from ...pipeline.job import Job, Schema
from ...pipeline.replacing import add_replace_switch
from ...pipeline.strip_parameters import input_crs
from .zone_fields import ZoneFields


class AddZones(Algorithm):
    ID = "addzones"

    def displayName(self) -> str:
        return tr("Add zone coordinates")

    def search_words(self) -> str:
        return tr(
            "UTM zone,MGRS,UTMREF,UPS,EPSG code,easting,northing,grid reference,Gauss-Krüger,"
            "Gauss-Krueger,Gauss-Kruger,Gauß-Krüger,GK"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Finds the UTM or Gauss-Krüger zone of each feature, and adds zone, epsg, easting, "
            "northing, and the scale and convergence in that zone. UTM also gets mgrs. Geometry "
            "and CRS stay as they are.\n"
            "Lines take the values at their middle and polygons at a point inside.\n"
            "The coordinates are on the layer's datum, unless another is chosen. epsg is NULL "
            "where EPSG has no code for the zone on that datum. mgrs is always on WGS 84."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points, lines or polygons in any CRS."))
        add_choice(
            self,
            "SYSTEM",
            tr("Zones"),
            ["UTM", tr("Gauss-Krüger 3°"), tr("Gauss-Krüger 6°")],
            tr(
                "UTM has wider zones in Norway and Svalbard, and UPS round the poles. "
                "Gauss-Krüger eastings begin with the zone's number."
            ),
        )
        add_crs(
            self,
            "DATUM",
            tr("Datum"),
            tr(
                "The datum of the new coordinates, such as EPSG:4326 for WGS 84. If empty: the "
                "layer's. A layer without a CRS is taken to be on it."
            ),
        )
        add_factor_parameters(self)
        add_replace_switch(self)
        add_outputs(self, tr("With zones"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        job = Job.of(run)
        crs = input_crs(run, job.source)
        zones = ZoneFields(run, job, crs, ZoneSystem(run.choice("SYSTEM")))
        kind = job.stored_type()
        are_points = QgsWkbTypes.flatType(kind) == compat.WkbType.Point
        schema = Schema(zones.fields, kind, job.source.crs, tr("zones"), are_points)
        results = job.write(schema, zones.compute, zones.shift, Diagnosis(crs))
        zones.finish()
        return results
