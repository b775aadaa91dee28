"""Warnings for parameters that are valid, but likely to mean something else than the user thinks.

Each gives the size of the effect at the data, and the parameter to use instead.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingException

from ....core.arrays import Array, Pair
from ....core.cuts import turn
from ....core.survey.zones import ZoneSystem
from ...crs.datum_operations import metres_apart
from ...crs.reference_system import Crs, read_crs
from ...crs.strip_crs import strip_crs
from ...framework.i18n import label_of, labels_of, tr
from ...layers.reader import LayerReader
from ...pipeline.outcome import metres
from ..run import Run

# Some of the input's x and y. It is called only where a warning is in question.
Sample = Callable[[], Pair]

OVERRIDES = ("CENTRAL_MERIDIAN", "SCALE", "ORIGIN_LATITUDE", "FALSE_EASTING", "FALSE_NORTHING")
_UTM_NORTH, _UTM_SOUTH = 2, 3
_NEGLIGIBLE_METRES = 0.001
_SAMPLE = 256


def first_vertices(reader: LayerReader) -> Pair:
    for batch in (batch.geometries for batch in reader.scan()):
        if len(batch.x):
            step = len(batch.x) // _SAMPLE + 1
            return batch.x[::step], batch.y[::step]
    return np.empty(0), np.empty(0)


def _typical(values: Array) -> float:
    """The median, or NaN if no value is known."""
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan


def check_relabelling(
    run: Run, own: Crs, read_as: Crs, sample: Sample, instead: str = "TARGET_CRS"
) -> None:
    """Coordinates in the CRS `own` are read in another. The parameter `instead` would convert."""
    given = [name for name in ("STRIP", *OVERRIDES, "DATUM") if run.is_set(name)]
    given += ["CONVENTION"] * (run.choice("CONVENTION") > 0)
    if not given or own.qgis == read_as.qgis:
        return
    distance = np.nan
    # There may be no way between the datums, which is no obstacle to reading.
    with suppress(QgsProcessingException), np.errstate(all="ignore"):
        x, y = sample()
        shift = run.job.quiet_shift(own, read_as)
        places = shift.transformation.locate(x, y), read_as.exact.system.to_lonlat(x, y)
        distance = _typical(metres_apart(*places, read_as.ellipsoid.a))
        if distance < _NEGLIGIBLE_METRES and shift.ballpark:
            distance = np.nan
    if distance < _NEGLIGIBLE_METRES:
        return
    parts = [
        tr(
            "The input's CRS is {crs}, but with {parameters} its coordinates are read as those of "
            "{other}. They are relabelled, not converted."
        ).format(crs=own.name, parameters=labels_of(given), other=read_as.name)
    ]
    if np.isfinite(distance):
        parts.append(tr("That moves them by about {distance} m.").format(distance=metres(distance)))
    parts.append(
        tr(
            "If the input's CRS is right, leave {parameters} at the default, and set {instead} to "
            "the CRS that you want."
        ).format(parameters=labels_of(given), instead=label_of(instead))
    )
    run.log.warn(" ".join(parts))


def check_meridian(run: Run, own: Crs, grid: Crs, stated: float | None, sample: Sample) -> None:
    """Coordinates in `own` go to a `grid`, whose meridian is `stated` or else the data's."""
    convention = run.choice("CONVENTION")
    if convention in (_UTM_NORTH, _UTM_SOUTH):
        with np.errstate(all="ignore"):
            if stated is None:
                places = _places(run, own, grid, sample)
                warning = _no_utm_zone(grid, places, convention == _UTM_SOUTH)
            else:
                warning = _zone_for_meridian(run, own, grid, sample)
        if warning:
            run.log.warn(warning)
    check_typed_meridian(run, own, grid, sample)


def _places(run: Run, own: Crs, grid: Crs, sample: Sample) -> Pair:
    with np.errstate(all="ignore"):
        return run.job.quiet_shift(own, grid).transformation.locate(*sample())


def _no_utm_zone(grid: Crs, places: Pair, south: bool) -> str:
    strip, datum = grid.exact.strip, grid.definition
    latitude = np.clip(np.nan_to_num(_typical(places[1])), -80, 83)
    number = int(ZoneSystem.UTM.zone_at(strip.central_meridian + datum.prime_meridian, latitude))
    meridian = ZoneSystem.UTM.central_meridian(number) - datum.prime_meridian
    zone = replace(strip, central_meridian=meridian)
    distance = _typical(np.hypot(*np.subtract(strip.forward(*places), zone.forward(*places))))
    if not distance >= _NEGLIGIBLE_METRES:
        return ""
    # QGIS recognises the zone if it has a code on this datum.
    code = read_crs(strip_crs(ZoneSystem.UTM.strip(grid.ellipsoid, number, south), datum)).code
    if not code.startswith("EPSG:") or datum.prime_meridian:
        code = f"EPSG:{(32700 if south else 32600) + number} (WGS 84)"
    return tr(
        "No $CENTRAL_MERIDIAN is set, so the strip runs through the middle of the data, on "
        "{meridian:.12g}°. That is no UTM zone: its coordinates are about {distance} m from those "
        "of zone {zone}. For that zone, set $STRIP to {code}."
    ).format(
        meridian=strip.central_meridian,
        distance=metres(distance),
        zone=f"{number}{'S' if south else 'N'}",
        code=code,
    )


def _zone_for_meridian(run: Run, own: Crs, grid: Crs, sample: Sample) -> str:
    """A warning if `CENTRAL_MERIDIAN` is far from the data, but is the number of their UTM zone."""
    typed = run.number("CENTRAL_MERIDIAN")
    if typed not in range(1, 61):
        return ""
    meridian = ZoneSystem.UTM.central_meridian(int(typed)) - grid.definition.prime_meridian
    longitude = _places(run, own, grid, sample)[0]
    from_zone, from_typed = (_typical(np.abs(turn(m, longitude))) for m in (meridian, typed))
    if not from_zone <= ZoneSystem.UTM.width / 2 < from_typed:
        return ""
    return tr(
        "$CENTRAL_MERIDIAN is in degrees, and {typed:g}° is {distance:.0f}° from the data. If you "
        "mean UTM zone {typed:g}, set it to {meridian:.12g}."
    ).format(typed=typed, distance=from_typed, meridian=meridian)


def check_typed_meridian(run: Run, own: Crs, grid: Crs, sample: Sample) -> None:
    """Warn if the data lie much nearer to `CENTRAL_MERIDIAN` when it counts from Greenwich."""
    meridian = run.number("CENTRAL_MERIDIAN")
    if meridian is None or not grid.definition.prime_meridian:
        return
    places = _places(run, own, grid, sample)
    meant = meridian - grid.definition.prime_meridian
    from_meant, from_typed = (_typical(np.abs(turn(m, places[0]))) for m in (meant, meridian))
    if not from_meant < min(from_typed / 3, ZoneSystem.UTM.width):
        return
    text = tr(
        "On the datum {datum}, $CENTRAL_MERIDIAN counts from {origin}. So the meridian lies about "
        "{distance} m from {meridian:.12g}° of Greenwich. For that one, set $CENTRAL_MERIDIAN to "
        "{meant:.12g}, or $DATUM to a datum that counts from Greenwich."
    ).format(
        datum=grid.definition.base.name,
        origin=grid.definition.prime_meridian_name,
        distance=metres(grid.metres_from_greenwich(_typical(places[1]))),
        meridian=meridian,
        meant=meant,
    )
    run.log.warn(text)


def check_longitudes(run: Run, grid: Crs, sample: Sample, instead: str) -> None:
    """Coordinates in `grid` become longitudes on its datum, since `instead` names no other."""
    if not grid.definition.prime_meridian:
        return
    with np.errstate(all="ignore"):
        latitude = _typical(grid.system.to_lonlat(*sample())[1])
    if np.isnan(latitude):
        return
    text = tr(
        "The result's longitudes count from {origin}, as the datum {datum} does. Taken for "
        "longitudes from Greenwich, they would be about {distance} m off. For those, set "
        "{instead}, for instance to EPSG:4326."
    ).format(
        origin=grid.definition.prime_meridian_name,
        datum=grid.definition.base.name,
        distance=metres(grid.metres_from_greenwich(latitude)),
        instead=label_of(instead),
    )
    if abs(grid.geographic.definition.unit - 0.9) < 1e-9:
        text += " " + tr("The angles are in grads, not degrees.")
    run.log.warn(text)
