"""Eastings that begin with the number of their zone."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....core import Strip
from .....core.arrays import Array, Indices, Mask
from .....core.cuts import turn
from .....core.survey.zones import ZoneSystem
from ....crs import areas
from ....crs.datum_shift import same_datum
from ....crs.reference_system import Crs, read_crs
from ....crs.strip_crs import strip_crs
from ....framework.i18n import tr
from ....framework.run import Run
from ....layers.lists.table import Rows

_PREFIX = 1e6
# Further from a meridian, or from where the datum is used, an easting is that of a wide strip.
_FARTHEST = 400_000.0
_DEGREES_BEYOND_DATUM = 3.0
# No easting of a strip exceeds so many thousand kilometres.
_WIDEST = 26
# Surveys run this many degrees into the next zone.
_OVERLAP = 1.0


class ZonePrefixes:
    """Puts each row in the zone of its prefix, if `crs` is one of a family of such zones."""

    def __init__(self, run: Run, crs: Crs) -> None:
        self._log, self._crs = run.log, crs
        self._own, self._system = (0, None) if run.flag("ONE_ZONE") else _family(crs)
        self._zones = {self._own: crs}
        self._used: set[int] = set()
        self._is_doubtful = self._has_utm_prefix = False
        self._utm_zone = 0 if run.flag("ONE_ZONE") else _utm_zone(crs)

    def split(
        self, rows: Rows, east: Array, north: Array, reasons: dict[int, str]
    ) -> list[tuple[Crs, Indices]]:
        known = np.flatnonzero(np.isfinite(east))
        if self._utm_zone:
            is_prefixed = east // _PREFIX == self._utm_zone
            east[is_prefixed] -= self._utm_zone * _PREFIX
            self._has_utm_prefix |= bool(is_prefixed.any())
        if self._system is None:
            return [(self._crs, known)]
        east, north = east[known], north[known]
        prefix, rest = np.divmod(east, _PREFIX)
        is_other = (prefix != self._own) & (prefix >= 1) & (prefix <= self._system.zone_count)
        is_near = np.abs(rest - _PREFIX / 2) <= _FARTHEST
        zones = np.full(len(known), self._own)
        for zone in np.unique(prefix[is_other & is_near]).astype(int).tolist():
            members = np.flatnonzero(is_near & (prefix == zone))
            zones[members[self._belongs(zone, east[members], north[members])]] = zone
        self._is_doubtful |= bool((is_other & (zones == self._own)).any())
        used = np.unique(zones).tolist()
        self._used.update(used)
        return [(self._zone(zone), known[zones == zone]) for zone in used]

    def _belongs(self, zone: int, east: Array, north: Array) -> Mask:
        strip = self._strip(zone)
        longitude, latitude = strip.inverse(east, north)
        from_greenwich = longitude + self._crs.definition.prime_meridian
        area = self._crs.qgis_geographic.bounds()
        belongs = areas.degrees_outside(area, from_greenwich, latitude) <= _DEGREES_BEYOND_DATUM
        offset = np.abs(turn(strip.central_meridian, longitude[belongs]))
        self._is_doubtful |= bool((offset > self._system.width / 2 + _OVERLAP).any())
        return belongs

    def _strip(self, zone: int) -> Strip:
        strip = self._crs.strip
        meridian = strip.central_meridian + (zone - self._own) * self._system.width
        return replace(
            strip, central_meridian=float(turn(0, meridian)), false_easting=(zone + 0.5) * _PREFIX
        )

    def _zone(self, zone: int) -> Crs:
        """Its own EPSG code, where it has one, brings the datum shift for its area."""
        if zone not in self._zones:
            strip, code = self._strip(zone), int(self._crs.code[5:]) + zone - self._own
            listed = QgsCoordinateReferenceSystem(f"EPSG:{code}")
            is_sibling = listed.description()[:8] == self._crs.qgis.description()[:8]
            crs = read_crs(listed) if is_sibling else None
            if not (
                crs
                and crs.strip == replace(strip, method="auto")
                and same_datum(crs.qgis_geographic, self._crs.qgis_geographic)
            ):
                crs = read_crs(strip_crs(strip, self._crs.definition))
            self._zones[zone] = crs.with_projection(strip)
        return self._zones[zone]

    def finish(self) -> None:
        if self._has_utm_prefix:
            text = tr("The zone number {zone} was taken off the front of the eastings.")
            self._log.info(text.format(zone=self._utm_zone))
        if self._used <= {self._own}:
            return
        text = tr(
            "The eastings begin with the zone numbers {zones}, and each row was read in its own "
            "zone. If they are all in {crs}, far from its meridian, set ONE_ZONE."
        ).format(zones=", ".join(map(str, sorted(self._used))), crs=self._crs.name)
        is_doubtful = self._is_doubtful or self._own not in self._used
        (self._log.warn if is_doubtful else self._log.info)(text)


def _utm_zone(crs: Crs) -> int:
    """Its number, if that before an easting lies off the map and so can only be a prefix."""
    strip = crs.strip
    if strip is None or crs.definition.unit != 1 or strip.false_easting != _PREFIX / 2:
        return 0
    zone = (strip.central_meridian + crs.definition.prime_meridian + 183) / 6
    return int(zone) if zone % 1 == 0 and zone > _WIDEST and strip.scale == 0.9996 else 0


def _family(crs: Crs) -> tuple[int, ZoneSystem | None]:
    """The zone's number, and the system in which its meridian has that number."""
    strip = crs.strip
    if strip is None or crs.definition.unit != 1 or not crs.code.startswith("EPSG:"):
        return 0, None
    zone, rest = divmod(strip.false_easting, _PREFIX)
    meridian = strip.central_meridian + crs.definition.prime_meridian
    systems = [
        system
        for system in ZoneSystem
        if rest == _PREFIX / 2 and 1 <= zone <= system.zone_count
        if abs(turn(float(system.central_meridian(int(zone))), meridian)) < 1e-6
    ]
    # Zone 1 has the same meridian at either width.
    is_narrow = "3-degree" in crs.qgis.description() + crs.definition.conversion.name
    return (int(zone), systems[0 if is_narrow else -1]) if systems else (0, None)
