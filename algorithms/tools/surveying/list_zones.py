"""Lists whose rows lie in several zones, which a field names or the eastings begin with."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ....core import Strip
from ....core.arrays import Array, Indices, Mask
from ....core.cuts import turn
from ....core.lists.cells import text_of
from ....core.survey.zones import (
    BAND_N_TOP,
    BAND_S,
    POLAR,
    SOUTHERN_FALSE_NORTHING,
    ZoneLabel,
    ZoneSystem,
    band_limits,
    read_label,
    read_reference,
)
from ...crs import areas
from ...crs.datum_shift import same_datum
from ...crs.grids import conformal_grid
from ...crs.reference_system import Crs, read_crs
from ...crs.strip_crs import strip_crs
from ...framework.i18n import tr
from ...framework.log import Log
from ...layers.batch import FeatureBatch
from ...layers.lists.messages import excerpt
from ...pipeline.job import Check
from ..run import Run
from .table import NumberColumn, Table

_DEGREES_BEYOND_BAND = 1.0
_PREFIX = 1e6
# Further from a meridian, or from where the datum is used, an easting is that of a wide strip.
_FARTHEST = 400_000.0
_DEGREES_BEYOND_DATUM = 3.0
# No easting of a strip exceeds so many thousand kilometres.
_WIDEST = 26
# Surveys run this many degrees into the next zone.
_OVERLAP = 1.0
# A receiver's own error, in metres.
_UNNOTICED = 5.0


class _Usage(NamedTuple):
    """What the list's rows show: letters as bands, letters as hemispheres, and which halves."""

    bands: bool
    hemispheres: bool
    halves: set[bool]


class ZoneField:
    """`ZONE_FIELD`, in which each row names its UTM zone. The zones lie on the datum of `crs`."""

    def __init__(self, table: Table, index: int, crs: Crs, north: NumberColumn) -> None:
        self._table, self._index, self._crs, self._north = table, index, crs, north
        self._zones: dict[tuple[int, bool], Crs] = {}
        self._listed: dict[int, Crs | str] = {}

    def split(
        self, rows: FeatureBatch, east: Array, north: Array, reasons: dict[int, str]
    ) -> list[tuple[Crs, Indices]]:
        """Adds to `reasons`, and takes a zone's own number off the front of its eastings."""
        groups = []
        for text, label, members in self._labels(rows, north):
            refused: list[tuple[Indices, str]] = []
            if label is None:
                reason = tr("{field}: '{text}' is no zone. Write it like 32, 32N, 32U or 25832.")
                refused.append((members, reason))
            elif label.code:
                crs = self._of_code(label.code)
                if isinstance(crs, str):
                    refused.append((members, crs))
                else:
                    groups.append((crs, members))
            else:
                east[members] -= label.zone * 1e6 * (east[members] // 1e6 == label.zone)
                groups += self._halves(label, members, east, north, refused)
            for bad, reason in refused:
                name = excerpt(self._table.names[self._index], 30)
                reason = reason.format(field=name, text=excerpt(text, 30))
                reasons.update(dict.fromkeys(bad.tolist(), reason))
        return [(crs, members) for crs, members in groups if len(members)]

    def _labels(
        self, rows: FeatureBatch, north: Array
    ) -> Iterator[tuple[str, ZoneLabel | None, Indices]]:
        places, cells = defaultdict(list), rows.cells(self._index)
        for row in np.flatnonzero(np.isfinite(north)).tolist():
            places[cells[row]].append(row)
        for cell, members in places.items():
            yield text_of(cell), read_label(text_of(cell)), np.array(members)

    def _halves(
        self,
        label: ZoneLabel,
        members: Indices,
        east: Array,
        north: Array,
        refused: list[tuple[Indices, str]],
    ) -> list[tuple[Crs, Indices]]:
        if label.letter == "S":
            in_band = _in_band_s(north[members])
            groups = [(self._zone(label.zone, True), members[~in_band])]
            if in_band.any() and self._usage.bands != self._usage.hemispheres:
                groups.append((self._zone(label.zone, self._usage.hemispheres), members[in_band]))
            else:
                text = tr(
                    "{field}: '{text}' is ambiguous: S may be the southern hemisphere or the band "
                    "from 32° to 40° N. In $ZONE_FIELD write N for north, 'south', or an EPSG "
                    "code."
                )
                refused.append((members[in_band], text))
            return groups
        crs = self._zone(label.zone, self._is_south if label.south is None else label.south)
        if label.band:
            latitude = crs.system.to_lonlat(east[members], north[members])[1]
            bottom, top = band_limits(label.band)
            astray = np.abs(latitude - np.clip(latitude, bottom, top)) > _DEGREES_BEYOND_BAND
            text = tr(
                "{field}: the northing does not lie in the latitude band of '{text}'. Check the "
                "letter, and the order of the columns."
            )
            refused.append((members[astray], text))
            members = members[~astray]
        return [(crs, members)]

    @cached_property
    def _usage(self) -> _Usage:
        bands = hemispheres = False
        halves = set()
        for rows in self._table.reader.batches(with_progress=False):
            north = self._north.read(rows)[0]
            for _, label, members in self._labels(rows, north):
                if label is None or label.code:
                    continue
                is_south = label.letter == "S" and not _in_band_s(north[members]).all()
                is_north = label.letter == "N" and north[members].max() > BAND_N_TOP
                is_word = not label.letter and label.south is not None
                bands |= bool(label.band)
                hemispheres |= bool(is_south or is_north or is_word)
                halves |= {True} if is_south else {label.south} - {None}
        return _Usage(bands, hemispheres, halves)

    @cached_property
    def _is_south(self) -> bool:
        """For a zone without a letter: by the CRS, its area of use, or the other rows."""
        strip, area = self._crs.strip, self._crs.qgis.bounds()
        is_south = bool(
            (strip and strip.false_northing == SOUTHERN_FALSE_NORTHING)
            or (areas.is_stated(area) and area.yMaximum() < 0)
            or self._usage.halves == {True}
        )
        log = self._table.run.log
        if is_south:
            log.info(tr("A zone without a letter is taken to be south of the equator."))
        else:
            is_doubtful = True in self._usage.halves or (
                areas.is_stated(area) and area.center().y() < -5
            )
            (log.warn if is_doubtful else log.info)(
                tr(
                    "A zone without a letter is taken to be north of the equator. For the south, "
                    "give a southern UTM zone as $SOURCE_CRS."
                )
            )
        return is_south

    def _zone(self, zone: int, south: bool) -> Crs:
        if (zone, south) not in self._zones:
            self._zones[zone, south] = _utm_crs(self._crs, zone, south)
        return self._zones[zone, south]

    def _of_code(self, code: int) -> Crs | str:
        """The CRS, or why the rows cannot be in it."""
        if code not in self._listed:
            self._listed[code] = self._look_up(code)
        return self._listed[code]

    def _look_up(self, code: int) -> Crs | str:
        listed, run = QgsCoordinateReferenceSystem(f"EPSG:{code}"), self._table.run
        try:
            crs = read_crs(listed) if listed.isValid() else None
        except QgsProcessingException:
            crs = None
        if crs is None or conformal_grid(crs) is None:
            return tr("{field}: '{text}' is not the EPSG code of a zone. Correct it.")
        is_other = not same_datum(crs.qgis_geographic, self._crs.qgis_geographic)
        is_source = run.is_set("SOURCE_CRS") and not run.flag("INVERSE")
        if is_other and is_source and are_apart(run, crs, self._crs):
            return tr(
                "{field}: '{text}' is on another datum than $SOURCE_CRS. Correct one of them, or "
                "leave $SOURCE_CRS empty."
            )
        return crs


def _utm_crs(datum: Crs, zone: int, south: bool) -> Crs:
    """The polar caps are those of WGS 84."""
    if zone == POLAR:
        return read_crs(QgsCoordinateReferenceSystem(f"EPSG:{5041 + south}"))
    strip = ZoneSystem.UTM.strip(datum.ellipsoid, zone, south)
    meridian = strip.central_meridian - datum.definition.prime_meridian
    return read_crs(strip_crs(replace(strip, central_meridian=meridian), datum.definition))


class References:
    """A table's column of MGRS references, on the datum of `crs`. Each stands for a square."""

    def __init__(self, table: Table, crs: Crs) -> None:
        self._index, self._name = table.references, excerpt(table.names[table.references], 30)
        self._zone = lru_cache(None)(partial(_utm_crs, crs))
        text = tr("'{field}' holds MGRS references. Each point lies in the middle of its square.")
        table.run.log.info(text.format(field=self._name))

    def read(
        self, rows: FeatureBatch
    ) -> tuple[Array, Array, list[tuple[Crs, Indices]], dict[int, str]]:
        """Eastings, northings, the rows in each zone, and the reasons of those that have none."""
        east, north = np.full((2, len(rows)), np.nan)
        zones, reasons = defaultdict(list), dict(rows.faults)
        for row, cell in enumerate(rows.cells(self._index)):
            square = read_reference(text_of(cell))
            if square is None:
                text = tr(
                    "{field}: '{text}' is no MGRS reference, or its square is not in its zone. "
                    "Write it like 32U PU 91607 34760."
                )
                reasons.setdefault(row, text.format(field=self._name, text=excerpt(cell, 30)))
            elif row not in reasons:
                east[row], north[row] = (value + square.side / 2 for value in square[2:4])
                zones[square[:2]].append(row)
        groups = [(self._zone(*zone), np.array(members)) for zone, members in zones.items()]
        return east, north, groups, reasons


def _in_band_s(north: Array) -> Mask:
    return (BAND_S[0] <= north) & (north <= BAND_S[1])


class ZonePrefixes(Check):
    """Puts each row in the zone of its prefix, if `crs` is one of a family of such zones."""

    def __init__(self, run: Run, crs: Crs) -> None:
        super().__init__(run.job)
        self._crs = crs
        self._own, self._system = (0, None) if run.flag("ONE_ZONE") else _family(crs)
        self._zones = {self._own: crs}
        self._used: set[int] = set()
        self._is_doubtful = self._has_utm_prefix = False
        self._utm_zone = 0 if run.flag("ONE_ZONE") else _utm_zone(crs)

    def split(
        self, rows: FeatureBatch, east: Array, north: Array, reasons: dict[int, str]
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

    def report(self, log: Log) -> None:
        if self._has_utm_prefix:
            text = tr("The zone number {zone} was taken off the front of the eastings.")
            log.info(text.format(zone=self._utm_zone))
        if self._used <= {self._own}:
            return
        text = tr(
            "The eastings begin with the zone numbers {zones}, and each row was read in its own "
            "zone. If they are all in {crs}, far from its meridian, set $ONE_ZONE."
        ).format(zones=", ".join(map(str, sorted(self._used))), crs=self._crs.name)
        is_doubtful = self._is_doubtful or self._own not in self._used
        (log.warn if is_doubtful else log.info)(text)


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


def wgs84() -> Crs:
    return read_crs(QgsCoordinateReferenceSystem("EPSG:4326"))


def are_apart(run: Run, one: Crs, other: Crs) -> bool:
    """Whether a place has noticeably different angles on the datums of two CRSs."""
    if abs(one.ellipsoid.a - other.ellipsoid.a) > _UNNOTICED:
        return True
    area = one.qgis.bounds()
    if not areas.is_stated(area):
        area = one.qgis_geographic.bounds()
    longitude, latitude = areas.middle(area) if areas.is_stated(area) else (0.0, 0.0)
    try:
        shift = run.job.quiet_shift(one.geographic, other.geographic)
    except QgsProcessingException:
        return True
    moved = np.ravel(shift.transformation.shift(np.array([longitude]), np.array([latitude])))
    arc = np.hypot(turn(longitude, moved[0]) * np.cos(np.radians(latitude)), moved[1] - latitude)
    return bool(arc * 1000 * areas.KILOMETRES_PER_DEGREE > _UNNOTICED)
