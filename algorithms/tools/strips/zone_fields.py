"""The fields of "Add zone coordinates"."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField

from ....core.arrays import Array, Indices, Pair
from ....core.geometry.anchors import anchors
from ....core.geometry.batch import GeometryBatch
from ....core.geometry.coordinate_systems import GeographicSystem
from ....core.geometry.scale_range import scale_range
from ....core.survey.zones import POLAR, PolarCap, Zones, ZoneSystem
from ...crs.reference_system import Crs, crs_parameter
from ...crs.zone_codes import ZoneCodes
from ...framework import compat
from ...framework.geometries import segmented
from ...framework.i18n import tr
from ...framework.run import Run
from ...pipeline import messages
from ...pipeline.factors import FactorFields
from ...pipeline.job import Computed, Job
from ...pipeline.outcome import Cause, Failure, vertex_failures
from .mgrs_field import MgrsField

_ZONES_NAMED = 12


class ZoneFields:
    """Computes the fields for a layer in `crs`. `shift` leads to the zones' datum."""

    def __init__(self, run: Run, job: Job, crs: Crs, system: ZoneSystem) -> None:
        self._log, self._crs, self._system = run.log, crs, system
        self._datum = datum = (crs_parameter(run, "DATUM") or crs).geographic
        self.shift = job.shifts.between(crs, datum)
        self._code = lru_cache(None)(ZoneCodes(system, datum).find)
        self._factors = FactorFields(run, job.source, system.strip(datum.ellipsoid, 1), crs=datum)
        self._mgrs = MgrsField(run, crs) if system is ZoneSystem.UTM else None
        self._counts: Counter[tuple[int, bool]] = Counter()
        self._short_way = 0

    @property
    def fields(self) -> list[str | QgsField]:
        return [
            QgsField("zone", compat.TEXT_FIELD if self._mgrs else compat.INTEGER_FIELD, len=5),
            QgsField("epsg", compat.INTEGER_FIELD),
            *("easting", "northing", *self._factors.names),
            *([QgsField("mgrs", compat.TEXT_FIELD, len=15)] if self._mgrs else []),
        ]

    def compute(self, features: Sequence[QgsFeature], batch: GeometryBatch) -> Computed:
        with np.errstate(all="ignore"):
            batch = self._over_the_antimeridian(segmented(batch))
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
        reasons = {r: messages.reason(f, self._crs, self._datum) for r, f in failures.items()}
        return Computed(columns, reasons, len(reasons))

    def _columns(
        self, batch: GeometryBatch, rows: Indices, own: Pair, place: Pair, stated: Array | None
    ) -> list[Any]:
        ellipsoid, meridian = self._datum.ellipsoid, self._datum.definition.prime_meridian
        longitude, latitude = place[0] + meridian, place[1]
        zones = Zones.at(self._system, ellipsoid, longitude, latitude)
        # A layer that is in this zone already keeps its last digits.
        easting, northing = (
            np.where(np.abs(new - old) < 5e-8, old, new)
            for new, old in zip(zones.forward(longitude, latitude), own)
        )
        names, codes = np.full((2, len(rows)), None)
        for zone, south, members in zones.groups():
            names[members], codes[members] = self._name(zone, south), self._code(zone, south)
            self._counts[zone, south] += len(members)
        self._factors.grid = _FromPrimeMeridian(zones, meridian)  # type: ignore[assignment]
        factors = self._factors.at_places(*place, None if stated is None else stated[rows])
        if "scale_min" in self._factors.names:
            least, greatest = self._scale_range(batch, rows, zones)
            factors[3:3] = np.minimum(least, factors[0]), np.maximum(greatest, factors[0])
        columns = [names, codes, easting, northing, *factors]
        if self._mgrs:
            columns.append(self._mgrs.at(own, easting, northing))
        return columns

    def _name(self, zone: int, south: bool) -> str | int:
        if self._system is not ZoneSystem.UTM:
            return zone
        return f"{'UPS ' if zone == POLAR else zone}{'S' if south else 'N'}"

    def _scale_range(self, batch: GeometryBatch, rows: Indices, zones: Zones) -> Array:
        extremes = np.empty((2, len(rows)))
        for zone, south, members in zones.groups():
            grid: Any = PolarCap(zones.ellipsoid, south)
            if zone != POLAR:
                strip = self._system.strip(zones.ellipsoid, zone, south)
                meridian = strip.central_meridian - self._datum.definition.prime_meridian
                grid = replace(strip, central_meridian=meridian)
            part = GeometryBatch([batch.geometries[row] for row in rows[members].tolist()])
            extremes[:, members] = scale_range(part, self.shift.transformation, grid)
        return extremes

    def _over_the_antimeridian(self, batch: GeometryBatch) -> GeometryBatch:
        """Join up the features that step from 179° to −179°; their middle is not at Greenwich."""
        system = self._crs.system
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
        self._short_way += len(joined)
        x = np.where(np.isin(batch.vertex_feature, list(joined)), batch.x % turn, batch.x)
        return GeometryBatch(GeometryBatch(batch.geometries).moved_to(x, batch.y))

    def _failures(self, batch: GeometryBatch, latitude: Array) -> dict[int, Failure]:
        own, _, shifted, _ = self.shift.transformation.lonlats(batch.x, batch.y)
        lost = np.flatnonzero(np.isnan(latitude) & (batch.vertex_counts > 0)).tolist()
        stages = [(Cause.OFF_SOURCE, own), (Cause.NO_SHIFT, shifted)]
        return {**dict.fromkeys(lost, Failure(Cause.EDGE_LOST)), **vertex_failures(batch, stages)}

    def finish(self) -> None:
        datum = self._datum.definition.base.name
        if self._counts:
            self._log.info(
                tr("Zones on the datum {datum}: {zones}.").format(
                    datum=datum, zones=self._listed(list(self._counts))
                )
            )
        if uncoded := [zone for zone in self._counts if self._code(*zone) is None]:
            self._log.warn(
                tr(
                    "epsg is NULL for {count} feature(s), since EPSG has no code for their zone on "
                    "the datum {datum}: {zones}. Their coordinates are right on that datum. For "
                    "codes, set DATUM to one that has these zones; WGS 84 has all of UTM."
                ).format(
                    count=sum(self._counts[zone] for zone in uncoded),
                    datum=datum,
                    zones=self._listed(uncoded),
                )
            )
        if self._short_way:
            self._log.warn(
                tr(
                    "{count} feature(s) have an edge that spans over 180° of longitude. It was "
                    "measured the short way round. If the long way is meant, densify it first."
                ).format(count=self._short_way)
            )
        self._factors.heights.finish()

    def _listed(self, zones: list[tuple[int, bool]]) -> str:
        names = [str(self._name(*zone)) for zone in sorted(zones)]
        return ", ".join(names[:_ZONES_NAMED] + ["…"] * (len(names) > _ZONES_NAMED))


class _FromPrimeMeridian:
    """Zones count from Greenwich, and a datum's longitudes from its own prime meridian."""

    def __init__(self, zones: Zones, meridian: float) -> None:
        self.ellipsoid, self._zones, self._meridian = zones.ellipsoid, zones, meridian

    def factors(self, longitude: Array, latitude: Array) -> Pair:
        return self._zones.factors(longitude + self._meridian, latitude)
