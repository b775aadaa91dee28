"""`ZONE_FIELD`: each row names its own UTM zone."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from .....core.arrays import Array, Indices, Mask
from .....core.lists.cells import text_of
from .....core.survey.zones import (
    BAND_N_TOP,
    BAND_S,
    SOUTHERN_FALSE_NORTHING,
    ZoneLabel,
    ZoneSystem,
    band_limits,
    read_label,
)
from ....crs import areas
from ....crs.datum_shift import same_datum
from ....crs.grids import conformal_grid
from ....crs.reference_system import Crs, read_crs
from ....crs.strip_crs import strip_crs
from ....framework.i18n import tr
from ....layers.lists.columns import Column
from ....layers.lists.messages import excerpt
from ....layers.lists.table import Rows, Table
from .datums import are_apart

_DEGREES_BEYOND_BAND = 1.0


class _Usage(NamedTuple):
    """What the list's rows show: letters as bands, letters as hemispheres, and which halves."""

    bands: bool
    hemispheres: bool
    halves: set[bool]


class ZoneField:
    """The zones lie on the datum of `crs`."""

    def __init__(self, table: Table, index: int, crs: Crs, north: Column) -> None:
        self._table, self._index, self._crs, self._north = table, index, crs, north
        self._zones: dict[tuple[int, bool], Crs] = {}
        self._listed: dict[int, Crs | str] = {}

    def split(
        self, rows: Rows, east: Array, north: Array, reasons: dict[int, str]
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

    def _labels(self, rows: Rows, north: Array) -> Iterator[tuple[str, ZoneLabel | None, Indices]]:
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
                    "from 32° to 40° N. In ZONE_FIELD write N for north, 'south', or an EPSG code."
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
        for rows in self._table.batches(with_progress=False):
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
                    "give a southern UTM zone as SOURCE_CRS."
                )
            )
        return is_south

    def _zone(self, zone: int, south: bool) -> Crs:
        if (zone, south) not in self._zones:
            strip = ZoneSystem.UTM.strip(self._crs.ellipsoid, zone, south)
            meridian = strip.central_meridian - self._crs.definition.prime_meridian
            strip = replace(strip, central_meridian=meridian)
            self._zones[zone, south] = read_crs(strip_crs(strip, self._crs.definition))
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
                "{field}: '{text}' is on another datum than SOURCE_CRS. Correct one of them, or "
                "leave SOURCE_CRS empty."
            )
        return crs

    def finish(self) -> None:
        pass


def _in_band_s(north: Array) -> Mask:
    return (BAND_S[0] <= north) & (north <= BAND_S[1])
