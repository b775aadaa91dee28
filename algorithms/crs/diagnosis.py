"""Hints that a layer's numbers do not belong to its CRS."""

from __future__ import annotations

import numpy as np

from ...core import Strip
from ...core.arrays import Array
from ...core.cuts import turn
from ...core.geometry.coordinate_systems import ProjectedSystem
from ..framework.i18n import is_offered, tr
from . import areas
from .reference_system import Crs

_PREFIX = 1e6
_FOOT = 0.3048
# Each batch gives this many vertices to the sample, which is thinned when it exceeds the limit.
_PER_BATCH, _MAX_SAMPLE = 32, 4096


def _correct_crs() -> str:
    """A layer has its CRS, while a list is given one in the tool."""
    if is_offered("SOURCE_CRS"):
        return tr("If so, correct $SOURCE_CRS.")
    text = tr("If so, give the layer its real CRS with 'Assign projection'.")
    more = tr("For a list, check $CRS and which pair is the grid's.")
    return f"{text} {more}" if is_offered("GRID_EAST_FIELD") else text


def _swap_back() -> str:
    if is_offered("SOURCE_CRS"):
        return tr("If so, correct $COLUMNS, or exchange $EAST_FIELD and $NORTH_FIELD.")
    return tr(
        "If so, run 'Swap X and Y coordinates' first. For a list, exchange $GRID_EAST_FIELD and "
        "$GRID_NORTH_FIELD."
    )


class Diagnosis:
    """Watches a sample of the source's coordinates, so that one bad row misleads nobody.

    `meridian` is where the user expects the data, if a strip was given.
    """

    def __init__(self, crs: Crs, meridian: float | None = None) -> None:
        self._crs, self._meridian = crs, meridian
        self._sample = np.empty((2, 0))
        self._found: str | None = None

    def watch(self, x: Array, y: Array) -> None:
        step, self._found = len(x) // _PER_BATCH + 1, None
        more = np.array([x[::step], y[::step]])
        self._sample = np.hstack([self._sample, more[:, np.isfinite(more).all(axis=0)]])
        if self._sample.shape[1] > _MAX_SAMPLE:
            self._sample = self._sample[:, ::2]

    def suspicion(self) -> str:
        """The likely mistake and its remedy, or an empty string."""
        if self._found is None:
            self._found = self._likeliest() if self._sample.size else ""
        return self._found

    def _likeliest(self) -> str:
        ranks = np.rint(np.array([0.05, 0.95]) * (self._sample.shape[1] - 1)).astype(int)
        self._x, self._y = np.sort(self._sample, axis=1)[:, ranks]
        if self._crs.is_geographic:
            return self._in_degrees()
        return (
            self._degrees_as_metres()
            or self._grid_swapped()
            or self._zone_prefix()
            or self._off_regional_grid()
        )

    def _in_degrees(self) -> str:
        unit = self._crs.system.degrees_per_unit
        x, y = self._x * unit, self._y * unit
        if np.mean(np.abs(self._sample).max(axis=0) * unit > 720) > 0.5:
            text = tr("The CRS is in degrees, but the coordinates look like metres or feet.")
            return f"{text} {_correct_crs()}"
        fits_swapped = np.abs(x).max() <= 90 and np.abs(y).max() <= 360
        if fits_swapped and (
            np.abs(y).max() > 90.5 or (self._astray(x, y) > 20 > 4 * self._astray(y, x))
        ):
            return f"{tr('Latitude and longitude look swapped.')} {_swap_back()}"
        mirrored = min(self._astray(-x, y), self._astray(x, -y), self._astray(-x, -y))
        if min(*x, *y) > 0 and self._astray(x, y) > 40 > 8 * mirrored:
            return tr(
                "The coordinates fit only with another sign. West longitudes and south latitudes "
                "need a minus sign, or in a list the letter W or S."
            )
        return self._from_greenwich(x, y)

    def _from_greenwich(self, longitude: Array, latitude: Array) -> str:
        definition = self._crs.definition
        as_given = _beyond_area(self._crs, longitude, latitude)
        from_greenwich = areas.degrees_outside(self._crs.qgis.bounds(), longitude, latitude)
        if not as_given > 0.5 > 5 * from_greenwich.max():
            return ""
        text = tr(
            "The longitudes look counted from Greenwich, but {crs} counts them from {meridian}, "
            "which moves them by about {distance:.0f} m."
        ).format(
            crs=self._crs.name,
            meridian=definition.prime_meridian_name,
            distance=self._crs.metres_from_greenwich(latitude.mean()),
        )
        return f"{text} {_correct_crs()}"

    def _astray(self, longitude: Array, latitude: Array) -> float:
        """How many degrees the data's middle lies from where the strip or the CRS expects it."""
        middle, distance = longitude.mean(), 0.0
        # Data on the equator and a strip at Greenwich would look swapped by mere chance.
        if self._meridian is not None and abs(self._meridian) > 2:
            distance = abs(turn(self._meridian, middle)) if np.ptp(longitude) < 30 else 10
        return float(max(distance, _beyond_area(self._crs, longitude, latitude)))

    def _degrees_as_metres(self) -> str:
        reach = np.abs(self._x).max(), np.abs(self._y).max()
        strip = self._crs.strip
        far_origin = self._crs.code or (strip and abs(strip.false_easting) > 1e4)
        in_metres = self._crs.definition.conversion is not None
        if in_metres and far_origin and 0 < max(reach) <= 360 and min(reach) <= 90:
            text = tr("The CRS is projected, but the coordinates look like degrees.")
            return f"{text} {_correct_crs()}"
        return ""

    def _grid_swapped(self) -> str:
        area = self._crs.qgis.bounds()
        if not (areas.is_stated(area) and self._crs.definition.conversion):
            return ""
        x, y = self._sample
        given, swapped = self._outside(x, y, 0.25), self._outside(y, x, 0.75)
        # Data in a wide strip may fit a long zone by chance when swapped, but hardly a short one.
        far = 0.5 if self._zone_prefix() else 5 if area.height() < 20 else 10
        if given < far or swapped > min(1, given / 5):
            return ""
        return f"{tr('Easting and northing look swapped.')} {_swap_back()}"

    def _outside(self, x: Array, y: Array, share: float) -> float:
        """The degrees from the area of use within which this share of the points lies."""
        with np.errstate(all="ignore"):
            longitude, latitude = self._crs.system.to_lonlat(x, y)
        longitude = longitude + self._crs.definition.prime_meridian
        degrees = areas.degrees_outside(self._crs.qgis.bounds(), longitude, latitude)
        return float(np.sort(np.nan_to_num(degrees, nan=np.inf))[round(share * (len(x) - 1))])

    def _off_regional_grid(self) -> str:
        """A small area of use is seldom hit by chance, so a reading that fits it is telling."""
        crs, area, (x, y) = self._crs, self._crs.qgis.bounds(), self._sample
        if not (areas.is_stated(area) and area.height() < 20 and crs.definition.conversion):
            return ""
        given = self._outside(x, y, 0.05)
        if given < 0.5:
            return ""

        def fits(x: Array, y: Array) -> bool:
            return self._outside(x, y, 0.75) < 0.1

        factor = other_unit(crs)
        if given > 5 and (fits(-x, -y) or fits(-y, -x)):
            text = tr(
                "The coordinates fit the area of {crs} only with the opposite signs. Their axes "
                "may point the other way."
            )
        elif factor and fits(factor * x, factor * y):
            text = tr(
                "The coordinates fit the area of {crs} only if feet and metres were mixed up."
            )
        elif looks_local(x, y):
            text = tr(
                "The coordinates are small and lie outside the area of {crs}, as if they were on "
                "a local grid."
            )
        # A transverse Mercator grid may be used as a wide strip.
        elif given > 5 and crs.strip is None:
            text = tr(
                "The coordinates lie far outside the area of {crs}, and may belong to another."
            )
        else:
            return ""
        return f"{text.format(crs=crs.name)} {_correct_crs()}"

    def _zone_prefix(self) -> str:
        strip, system = self._crs.strip, self._crs.system
        if strip is None or not isinstance(system, ProjectedSystem):
            return ""
        expected, offset = divmod(strip.false_easting, _PREFIX)
        found, within = np.divmod(system.to_grid(self._x, self._y)[0], _PREFIX)
        one_zone = found[0] == found[1] and np.abs(within - 500_000).max() < 400_000
        if offset != 500_000 or not one_zone or found[0] == expected:
            return ""
        values = {"expected": int(expected), "found": int(found[0])}
        if found[0] == 0:
            return tr(
                "The CRS expects the zone prefix {expected} before each easting, but the layer's "
                "eastings lack it. If so, assign the CRS without a prefix. When projecting back, "
                "$FALSE_EASTING 500000 does the same."
            ).format(**values)
        if expected == 0 and (found[0] in _zone_numbers(strip) or found[0] > 26):
            return tr(
                "The eastings seem to start with the zone prefix {found}, which the CRS does not "
                "expect. If so, assign the CRS with that prefix. When projecting back, "
                "$FALSE_EASTING {found}500000 does the same."
            ).format(**values)
        if expected > 0 and found[0] > 0 and self._crs.code:
            return tr(
                "The eastings seem to start with the zone prefix {found}, but the CRS expects "
                "{expected}. If so, assign the CRS of zone {found}."
            ).format(**values)
        return ""


def looks_local(x: Array, y: Array) -> bool:
    """Site grids and assumed coordinates start at numbers such as 5000, 10000."""
    return bool(np.abs([x, y]).max() < 1e5)


def is_in_feet(crs: Crs) -> bool:
    """Of any kind."""
    return abs(crs.definition.unit - _FOOT) < 1e-4


def other_unit(crs: Crs) -> float | None:
    """For a grid that exists in feet and in metres: the other unit, in that of this CRS."""
    if is_in_feet(crs):
        return 1 / _FOOT
    is_state_plane = crs.definition.base.name.startswith("NAD83") and crs.qgis.bounds().height() < 8
    return _FOOT if is_state_plane else None


def _beyond_area(crs: Crs, longitude: Array, latitude: Array) -> float:
    """How many degrees the middle of two places lies outside the CRS's area of use, if any."""
    middle = longitude[0] + turn(*longitude) / 2 + crs.definition.prime_meridian
    return float(areas.degrees_outside(crs.qgis.bounds(), middle, latitude.mean()))


def _zone_numbers(strip: Strip) -> set[float]:
    """The meridian's zone in 3° and 6° Gauss-Krüger and in UTM."""
    east = strip.central_meridian % 360
    return {east / 3, (east + 3) / 6, ((east + 180) % 360 + 3) / 6}
