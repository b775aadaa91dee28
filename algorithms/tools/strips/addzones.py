"""Zone coordinates and MGRS."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsProcessingException, QgsWkbTypes

from ....core.arrays import Array, Indices, Pair
from ....core.geometry.anchors import anchors
from ....core.geometry.batch import GeometryBatch
from ....core.geometry.coordinate_systems import GeographicSystem
from ....core.geometry.scale_range import scale_range
from ....core.survey.zones import POLAR, PolarCap, Zones, ZoneSystem, references, utm_name
from ...crs.datum_shift import DatumShift
from ...crs.reference_system import Crs, read_crs
from ...crs.zone_codes import ZoneCodes
from ...framework import compat
from ...framework.geometries import segmented
from ...framework.i18n import tr
from ...framework.log import Log
from ...layers.batch import FeatureBatch
from ...layers.formats import Format
from ...layers.reader import Reader
from ...layers.schema import stored_type
from ...pipeline.checks import count_short_way
from ...pipeline.factors import FactorFields, insert_range
from ...pipeline.job import Check, Count, Job
from ...pipeline.loop import Plan
from ...pipeline.operations import GeometryOperation
from ...pipeline.outcome import Cause, Failure, Result, vertex_failures
from ..algorithm import Algorithm
from ..parameters.common import add_choice, add_crs, add_input, add_outputs, add_replace_switch
from ..parameters.factors import add_factor_parameters, read_factors
from ..parameters.grids import input_crs
from ..run import Run

_ZONES_NAMED = 12


class AddZones(Algorithm):
    ID = "addzones"
    BASIC = "INPUT SYSTEM DATUM"

    def displayName(self) -> str:
        return tr("Zone coordinates and MGRS")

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
        source = run.reader()
        crs, system = input_crs(run, source), ZoneSystem(run.choice("SYSTEM"))
        datum = (run.crs("DATUM") or crs).geographic
        factors = read_factors(run, source, system.strip(datum.ellipsoid, 1), datum)
        return run.convert(source, _ZoneFields(run.job, crs, datum, system, factors))


class _ZoneFields(GeometryOperation):
    """Adds the zone of each feature on a `datum`, with its coordinates and `factors` there."""

    def __init__(
        self, job: Job, crs: Crs, datum: Crs, system: ZoneSystem, factors: FactorFields
    ) -> None:
        super().__init__(job, crs, datum)
        self._system, self._factors = system, factors
        self._zones = _ZonesUsed(job, system, datum)
        self._mgrs = _MgrsField(job, crs) if system is ZoneSystem.UTM else None
        self._short_way = count_short_way(job)

    def plan(self, reader: Reader, output: Format) -> Plan:
        added: list[str | QgsField] = [
            QgsField("zone", compat.TEXT_FIELD if self._mgrs else compat.INTEGER_FIELD, len=5),
            QgsField("epsg", compat.INTEGER_FIELD),
            *("easting", "northing", *self._factors.names),
            *([QgsField("mgrs", compat.TEXT_FIELD, len=15)] if self._mgrs else []),
        ]
        kind = stored_type(reader.geometry_types, output)
        are_points = QgsWkbTypes.flatType(kind) == compat.WkbType.Point
        return Plan(added, kind, reader.crs, tr("zones"), coordinates_in_columns=are_points)

    def apply(self, features: FeatureBatch) -> Result:
        with np.errstate(all="ignore"):
            batch = self._over_the_antimeridian(segmented(features.geometries))
            x, y = anchors(batch)
            longitude, latitude = self.shift.transformation.locate(x, y)
            failures = self._failures(batch, latitude)
            known = np.isfinite(latitude)
            known[list(failures)] = False
            rows = np.flatnonzero(known)
            stated = self._factors.heights.stated(features, batch)
            found = self._columns(
                batch, rows, (x[rows], y[rows]), (longitude[rows], latitude[rows]), stated
            )
        columns = [np.full(len(batch), None if c.dtype == object else np.nan) for c in found]
        for column, values in zip(columns, found):
            column[rows] = values
        return self.result(features, columns, failures)

    def _columns(
        self, batch: GeometryBatch, rows: Indices, own: Pair, place: Pair, stated: Array | None
    ) -> list[Any]:
        ellipsoid, meridian = self.end.ellipsoid, self.end.definition.prime_meridian
        # Zones count from Greenwich, and a datum's longitudes from its own prime meridian.
        longitude, latitude = place[0] + meridian, place[1]
        zones = Zones.at(self._system, ellipsoid, longitude, latitude)
        # A layer that is in this zone already keeps its last digits.
        easting, northing = (
            np.where(np.abs(new - old) < 5e-8, old, new)
            for new, old in zip(zones.forward(longitude, latitude), own)
        )
        names, codes = np.full((2, len(rows)), None)
        for zone, south, members in zones.groups():
            names[members], codes[members] = (
                self._zones.name(zone, south),
                self._zones.code(zone, south),
            )
            self._zones.counts[zone, south] += len(members)
        in_zones: Any = zones.factors(longitude, latitude)
        factors = self._factors.at(*place, None if stated is None else stated[rows], in_zones)
        if "scale_min" in self._factors.names:
            insert_range(factors, *self._scale_range(batch, rows, zones))
        columns = [names, codes, easting, northing, *factors]
        if self._mgrs:
            columns.append(self._mgrs.at(own, easting, northing))
        return columns

    def _scale_range(self, batch: GeometryBatch, rows: Indices, zones: Zones) -> Array:
        extremes = np.empty((2, len(rows)))
        for zone, south, members in zones.groups():
            grid: Any = PolarCap(zones.ellipsoid, south)
            if zone != POLAR:
                strip = self._system.strip(zones.ellipsoid, zone, south)
                meridian = strip.central_meridian - self.end.definition.prime_meridian
                grid = replace(strip, central_meridian=meridian)
            part = GeometryBatch([batch.geometries[row] for row in rows[members].tolist()])
            extremes[:, members] = scale_range(part, self.shift.transformation, grid)
        return extremes

    def _over_the_antimeridian(self, batch: GeometryBatch) -> GeometryBatch:
        """Join up the features that step from 179° to −179°; their middle is not at Greenwich."""
        system = self.start.system
        if not isinstance(system, GeographicSystem) or not batch.starts_edge.any():
            return batch
        turn = 360 / system.degrees_per_unit
        given, eastward = (
            np.append(batch.starts_edge * abs(np.diff(x)), 0) for x in (batch.x, batch.x % turn)
        )
        # An edge from −180° to 180° itself goes round the globe.
        joined = set(batch.features_with(given > turn / 2))
        joined -= set(batch.features_with((eastward > turn / 2) | (given == turn)))
        if not joined:
            return batch
        self._short_way.add(len(joined))
        x = np.where(np.isin(batch.vertex_feature, list(joined)), batch.x % turn, batch.x)
        return GeometryBatch(GeometryBatch(batch.geometries).moved_to(x, batch.y))

    def _failures(self, batch: GeometryBatch, latitude: Array) -> dict[int, Failure]:
        own, _, shifted, _ = self.shift.transformation.lonlats(batch.x, batch.y)
        lost = np.flatnonzero(np.isnan(latitude) & (batch.vertex_counts > 0)).tolist()
        stages = [(Cause.OFF_SOURCE, own), (Cause.NO_SHIFT, shifted)]
        return {**dict.fromkeys(lost, Failure(Cause.EDGE_LOST)), **vertex_failures(batch, stages)}


class _ZonesUsed(Check):
    """Names the zones that occur, and those that have no code."""

    def __init__(self, job: Job, system: ZoneSystem, datum: Crs) -> None:
        super().__init__(job)
        self._system, self._datum = system, datum
        self.code = lru_cache(None)(ZoneCodes(system, datum).find)
        self.counts: Counter[tuple[int, bool]] = Counter()

    def name(self, zone: int, south: bool) -> str | int:
        return utm_name(zone, south) if self._system is ZoneSystem.UTM else zone

    def report(self, log: Log) -> None:
        datum = self._datum.definition.base.name
        if self.counts:
            log.info(
                tr("Zones on the datum {datum}: {zones}.").format(
                    datum=datum, zones=self._listed(list(self.counts))
                )
            )
        if uncoded := [zone for zone in self.counts if self.code(*zone) is None]:
            log.warn(
                tr(
                    "epsg is NULL for {count} feature(s), since EPSG has no code for their zone on "
                    "the datum {datum}: {zones}. Their coordinates are right on that datum. For "
                    "codes, set $DATUM to one that has these zones; WGS 84 has all of UTM."
                ).format(
                    count=sum(self.counts[zone] for zone in uncoded),
                    datum=datum,
                    zones=self._listed(uncoded),
                )
            )

    def _listed(self, zones: list[tuple[int, bool]]) -> str:
        names = [str(self.name(*zone)) for zone in sorted(zones)]
        return ", ".join(names[:_ZONES_NAMED] + ["…"] * (len(names) > _ZONES_NAMED))


class _MgrsField(Check):
    """The field `mgrs`. A reference names no datum, and whoever reads it takes it for WGS 84."""

    def __init__(self, job: Job, crs: Crs) -> None:
        super().__init__(job)
        self._wgs84, log = read_crs(QgsCoordinateReferenceSystem("EPSG:4326")), job.log
        self._shift: DatumShift | None = None
        text = tr("mgrs is NULL for {count} feature(s) that the shift to WGS 84 does not cover.")
        self._missing = Count(job, text)

        def say(text: str) -> None:
            log.info_once(_about_mgrs(text))

        try:
            self._shift = DatumShift(crs, self._wgs84, job.transform_context, say)
        except QgsProcessingException as error:
            log.warn(tr("mgrs is NULL, since it needs WGS 84. {cause}").format(cause=error))

    def at(self, own: Pair, easting: Array, northing: Array) -> Any:
        """At places in the layer's CRS, whose coordinates on the zones' datum are given too."""
        result = np.full(len(easting), None)
        if self._shift is None:
            return result
        self._shift.watch(*own)
        longitude, latitude = self._shift.transformation.locate(*own)
        rows = np.flatnonzero(np.isfinite(latitude))
        self._missing.add(len(result) - len(rows))
        place = longitude[rows], latitude[rows]
        zones = Zones.at(ZoneSystem.UTM, self._wgs84.ellipsoid, *place)
        # GRS 80 and WGS 84 differ by 0.1 mm, which should not change the last digit.
        grid = (
            np.where(np.abs(new - old[rows]) < 5e-4, old[rows], new)
            for new, old in zip(zones.forward(*place), (easting, northing))
        )
        result[rows] = references(zones, place[1], *grid)
        return result

    def report(self, log: Log) -> None:
        if self._shift and (warning := self._shift.warning()):
            log.warn(_about_mgrs(warning))


def _about_mgrs(text: str) -> str:
    return tr("For mgrs, which is on WGS 84: {message}").format(message=text)
