"""The EPSG codes of zones on a datum."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.survey.zones import POLAR, Zones, ZoneSystem
from . import wkt
from .datum_shift import same_datum
from .definitions import Definition
from .reference_system import Crs, read_crs

_NORTH_FIRST = (
    wkt.parse('AXIS["northing",north,ORDER[1],LENGTHUNIT["metre",1]]'),
    wkt.parse('AXIS["easting",east,ORDER[2],LENGTHUNIT["metre",1]]'),
)


class ZoneCodes:
    """PROJ proposes codes, and one is taken only if QGIS gives the zone's coordinates with it."""

    def __init__(self, system: ZoneSystem, datum: Crs) -> None:
        self._system, self._ellipsoid = system, datum.ellipsoid
        # A datum stays the same whatever shift it is bound to.
        unbound = Definition(datum.definition.tree).geographic_crs()
        self._base = osr.SpatialReference(wkt.text_of(unbound))
        self._base.DemoteTo2D(None)
        self._datum, self._prime_meridian = unbound, datum.definition.prime_meridian

    def find(self, zone: int, south: bool) -> int | None:
        """None if EPSG has no such grid in metres on the datum."""
        names: dict[int, str] = {}
        for wanted in self._definitions(zone, south):
            for match, _ in wanted.FindMatches():
                if match.GetAuthorityName(None) == "EPSG":
                    names[int(match.GetAuthorityCode(None))] = match.GetName()

        def rank(code: int) -> tuple[bool, int, int]:
            # The usual one says "zone", and has no remark on its axes.
            return "zone" not in names[code].lower(), len(names[code]), -code

        return next((c for c in sorted(names, key=rank) if self._agrees(c, zone, south)), None)

    def _definitions(self, zone: int, south: bool) -> list[osr.SpatialReference]:
        grid = osr.SpatialReference()
        grid.SetProjCS("unnamed")
        grid.CopyGeogCSFrom(self._base)
        if zone == POLAR:
            grid.SetPS(-90 if south else 90, 0, 0.994, 2e6, 2e6)
            return [grid]
        strip = self._system.strip(self._ellipsoid, zone, south)
        meridian = strip.central_meridian - self._prime_meridian
        grid.SetTM(0, meridian, strip.scale, strip.false_easting, strip.false_northing)
        # PROJ may stop at the matches that have the same axis order.
        bare = wkt.parse(grid.ExportToWkt(["FORMAT=WKT2_2019"])).without("AXIS")
        return [grid, osr.SpatialReference(str(wkt.node("PROJCRS", *bare.items, *_NORTH_FIRST)))]

    def _agrees(self, code: int, zone: int, south: bool) -> bool:
        crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
        if not crs.isValid():
            return False
        grid = read_crs(crs)
        longitude = self._system.central_meridian(zone) + np.array([-1.0, 2.0])
        latitude = np.array([85.0, 88.0] if zone == POLAR else [10.0, 60.0]) * (-1 if south else 1)
        zones = Zones(self._system, self._ellipsoid, np.full(2, zone), np.full(2, south))
        theirs = grid.system.from_lonlat(longitude - self._prime_meridian, latitude)
        error = np.abs(np.subtract(zones.forward(longitude, latitude), theirs)).max()
        return error < 1e-6 and same_datum(grid.qgis_geographic, self._datum)
