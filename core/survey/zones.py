"""The zones of UTM and of Gauss-Krüger, their labels, and MGRS references.

Longitudes are degrees east of Greenwich.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, Floats, Indices, Mask
from ..earth.ellipsoid import Ellipsoid
from ..earth.latitudes import isometric_latitude
from ..extremes import ScaleExtremes
from ..projection import Factors, Grid
from ..strip import Strip

#: UTM's latitude bands from 80° S. Each is 8° high, but X reaches to 84° N.
BANDS = "CDEFGHJKLMNPQRSTUVWX"
#: The zone number of the polar caps, which UTM leaves to the stereographic UPS.
POLAR = 0
SOUTHERN_FALSE_NORTHING = 10_000_000.0

# Norway and Svalbard: the zone, then its west, east, south and north border.
_WIDENED = (
    (32, 3, 12, 56, 64),
    (31, 0, 9, 72, 84),
    (33, 9, 21, 72, 84),
    (35, 21, 33, 72, 84),
    (37, 33, 42, 72, 84),
)
_SQUARE = 100_000
# I and O would be taken for digits.
_LETTERS = "".join(letter for letter in ascii_uppercase if letter not in "IO")
# The caps' columns run east from the pole's, and west of it from the end backwards.
_POLAR_COLUMNS = "".join(letter for letter in _LETTERS if letter not in "DEMNVW")
_POLE = 20
# A whole metre that round-off has lowered should not lose that metre.
_ROUND_OFF = 1e-7
#: The northings of band S, from 32° to 40° N, with the bow of its parallels and some slack.
BAND_S = (3_530_000.0, 4_450_000.0)
#: No northing of band N is larger.
BAND_N_TOP = 900_000.0

_POLAR_CODES = {"UPS N": "5041", "UPS S": "5042"}
_LABEL = re.compile(
    r"(?:UTM)?[ _-]?(?:ZONE)?[ _-]?0?(?P<zone>[1-9]|[1-5][0-9]|60)(?:[.,]0+)? ?"
    rf"(?P<letter>[{BANDS}]|NORTH|SOUTH|NORD|SÜD)?"
    r"|(?:EPSG[ :]*)?(?P<code>[1-9][0-9]{3,5})(?:\.0+)?"
)
#: An MGRS reference in upper case: zone, band, column, row, and the digits within the square.
REFERENCE = re.compile(
    rf"(?:(0?[1-9]|[1-5][0-9]|60) ?([{BANDS}])|([ABYZ])) ?([{_LETTERS}])([{_LETTERS}])"
    r" ?([0-9]{1,8}) ?([0-9]{1,8})"
)


def utm_name(zone: int, south: bool) -> str:
    """Such as 32N or UPS S."""
    return f"{'UPS ' if zone == POLAR else zone}{'S' if south else 'N'}"


def band_limits(letter: str) -> tuple[float, float]:
    """The southern and the northern latitude of a band."""
    south = -80.0 + 8 * BANDS.index(letter)
    return south, 84.0 if letter == "X" else south + 8


def band_at(latitude: ArrayLike) -> Indices:
    """The place in `BANDS`."""
    return np.clip(np.floor_divide(latitude, 8) + 10, 0, len(BANDS) - 1).astype(np.intp)


class ZoneSystem(IntEnum):
    """Zones count eastwards from 1. Gauss-Krüger eastings begin with the zone's number.

    >>> int(ZoneSystem.UTM.zone_at(5.3, 60.4)), ZoneSystem.GAUSS_KRUGER_3.central_meridian(4)
    (32, 12)
    """

    UTM = 0
    GAUSS_KRUGER_3 = 1
    GAUSS_KRUGER_6 = 2

    @property
    def width(self) -> int:
        return (6, 3, 6)[self]

    @property
    def zone_count(self) -> int:
        return 360 // self.width

    def central_meridian(self, zone: Indices | int) -> Floats:
        """From −177° to 180°."""
        return 180 - (180 - self._first_meridian - self.width * (zone - 1)) % 360

    def false_easting(self, zone: Indices | int) -> Floats:
        return 500_000.0 + zone * (0.0 if self is ZoneSystem.UTM else 1e6)

    def strip(self, ellipsoid: Ellipsoid, zone: int, south: bool = False) -> Strip:
        """Only UTM has another false northing in the south."""
        is_utm = self is ZoneSystem.UTM
        return Strip(
            ellipsoid,
            float(self.central_meridian(zone)),
            0.9996 if is_utm else 1.0,
            false_easting=float(self.false_easting(zone)),
            false_northing=SOUTHERN_FALSE_NORTHING * (is_utm and south),
        )

    def zone_at(self, longitude: ArrayLike, latitude: ArrayLike) -> Indices:
        """The zones of finite points. A border belongs to the zone east or north of it."""
        # Whole half degrees, so that no sum can round a point across a border.
        east = (np.floor(np.multiply(longitude, 2)) % 720) / 2
        zone = (east - self._first_meridian + self.width / 2) // self.width % self.zone_count + 1
        if self is ZoneSystem.UTM:
            north = np.asarray(latitude)
            for number, left, right, bottom, top in _WIDENED:
                inside = (left <= east) & (east < right) & (bottom <= north) & (north < top)
                zone = np.where(inside, number, zone)
            zone = np.where((north < -80) | (north >= 84), POLAR, zone)
        return np.asarray(zone).astype(np.intp)

    @property
    def _first_meridian(self) -> int:
        return (-177, 3, 3)[self]


@dataclass(frozen=True)
class PolarCap:
    """UPS: the polar stereographic grid with the scale 0.994 and 2000 km at the pole."""

    ellipsoid: Ellipsoid
    south: bool

    def forward(self, longitude: Array, latitude: Array) -> Grid:
        rho = np.where(self._sign * latitude == 90, 0, self._radius(latitude))
        lam = np.radians(longitude)
        return Grid(2e6 + rho * np.sin(lam), 2e6 - self._sign * rho * np.cos(lam))

    def factors(self, longitude: Array, latitude: Array) -> Factors:
        # At the pole both radii are tiny, not 0, and their quotient is the limit.
        parallel = self.ellipsoid.normal_radius(latitude) * np.cos(np.radians(latitude))
        convergence = 180 - (180 - self._sign * longitude) % 360
        return Factors(self._radius(latitude) / parallel, convergence)

    @cached_property
    def scale_extremes(self) -> ScaleExtremes:
        return ScaleExtremes(self.factors)

    @property
    def _sign(self) -> int:
        return -1 if self.south else 1

    def _radius(self, latitude: Array) -> Array:
        e = self.ellipsoid.eccentricity
        equator = 2 * 0.994 * self.ellipsoid.a / np.sqrt((1 + e) ** (1 + e) * (1 - e) ** (1 - e))
        return equator * np.exp(-isometric_latitude(self.ellipsoid, self._sign * latitude))


@dataclass(frozen=True)
class Zones:
    """A zone and a hemisphere for each of many points, which are all projected at once."""

    system: ZoneSystem
    ellipsoid: Ellipsoid
    number: Indices
    south: Mask

    @classmethod
    def at(
        cls, system: ZoneSystem, ellipsoid: Ellipsoid, longitude: Array, latitude: Array
    ) -> Zones:
        """The zones that finite points lie in."""
        south = (latitude < 0) & (system is ZoneSystem.UTM)
        return cls(system, ellipsoid, system.zone_at(longitude, latitude), south)

    def forward(self, longitude: Array, latitude: Array) -> Grid:
        x, y = self._strip.forward(self._offset(longitude), latitude)
        x += self.system.false_easting(self.number)
        y += SOUTHERN_FALSE_NORTHING * self.south
        for rows, cap in self._caps():
            x[rows], y[rows] = cap.forward(longitude[rows], latitude[rows])
        return Grid(x, y)

    def factors(self, longitude: Array, latitude: Array) -> Factors:
        scale, convergence = self._strip.factors(self._offset(longitude), latitude)
        for rows, cap in self._caps():
            scale[rows], convergence[rows] = cap.factors(longitude[rows], latitude[rows])
        return Factors(scale, convergence)

    def groups(self) -> Iterator[tuple[int, bool, Indices]]:
        """Each zone and hemisphere that occurs, with its points."""
        keys = 2 * self.number + self.south
        for key in np.unique(keys).tolist():
            yield key // 2, bool(key % 2), np.flatnonzero(keys == key)

    @property
    def _strip(self) -> Strip:
        return replace(self.system.strip(self.ellipsoid, 1), central_meridian=0, false_easting=0)

    def _offset(self, longitude: Array) -> Array:
        return longitude - self.system.central_meridian(self.number)

    def _caps(self) -> Iterator[tuple[Mask, PolarCap]]:
        for south in (False, True):
            rows = (self.number == POLAR) & (self.south == south)
            if rows.any():
                yield rows, PolarCap(self.ellipsoid, south)


def references(zones: Zones, latitude: Array, easting: Array, northing: Array) -> list[str]:
    """Such as 32UPU9160734760, from UTM or UPS. It names the square that holds the point."""
    east, north = (np.floor(axis + _ROUND_OFF).astype(np.intp) for axis in (easting, northing))
    # Nor may the allowance lift a point over the equator.
    north = np.where(zones.south, np.minimum(north, 100 * _SQUARE - 1), north)
    columns = zones.number, zones.south, band_at(latitude), east, north
    return [
        f"{_square(zone, south, band, x // _SQUARE, y // _SQUARE)}{x % _SQUARE:05}{y % _SQUARE:05}"
        for zone, south, band, x, y in zip(*(column.tolist() for column in columns))
    ]


def _square(zone: int, south: bool, band: int, column: int, row: int) -> str:
    """The grid zone and the two letters of a square of 100 km."""
    if zone == POLAR:
        half = ("AB" if south else "YZ")[column >= _POLE]
        return half + _POLAR_COLUMNS[column - _POLE] + _LETTERS[row - (8 if south else 13)]
    # Columns repeat after three zones, and rows after 2000 km, five letters on in even zones.
    across = _LETTERS[(zone - 1) % 3 * 8 + column - 1]
    return f"{zone:02}{BANDS[band]}{across}{_LETTERS[(row + 5 * (1 - zone % 2)) % 20]}"


class Square(NamedTuple):
    """What an MGRS reference names: a square's south-west corner and side, in metres."""

    zone: int
    south: bool
    easting: float
    northing: float
    side: float


def read_reference(text: str) -> Square | None:
    """None if it is no reference, or if its letters do not occur in its zone and band.

    >>> read_reference("32U PU 91607 34760")
    Square(zone=32, south=False, easting=691607.0, northing=5334760.0, side=1.0)
    """
    text = " ".join(text.upper().split())
    match = REFERENCE.fullmatch(text)
    if match is None:
        return None
    number, band, half, across, up, first, second = match.groups()
    digits, count = first + second, len(first + second) // 2
    if len(digits) % 2 or (text[match.end(6)] == " " and len(first) != count):
        return None
    zone, side = int(number or POLAR), 10.0 ** (5 - count)
    east, north = int(digits[:count]) * side, int(digits[count:]) * side
    south = half in "AB" if half else band < "N"
    if half:
        column = _POLAR_COLUMNS.find(across) + _POLE - len(_POLAR_COLUMNS) * (half in "AY")
        row = _LETTERS.index(up) + (8 if south else 13)
        is_known = across in _POLAR_COLUMNS and max(abs(column - 19.5), abs(row - 19.5)) < 12
    else:
        column = _LETTERS.index(across) + 1 - (zone - 1) % 3 * 8
        # Of the rows with this letter, 2000 km apart, one lies in the band. A degree is 111 km.
        middle = 1.11 * sum(band_limits(band)) / 2 + 100 * south - 0.5
        row = _LETTERS.index(up) - 5 * (1 - zone % 2)
        row += 20 * round((middle - row) / 20)
        reach = 7.7 if band == "X" else 5.7
        is_known = 1 <= column <= 8 and up <= "V" and abs(row - middle) < reach
        is_known &= 0 <= row < 100
    square = Square(zone, south, column * _SQUARE + east, row * _SQUARE + north, side)
    return square if is_known else None


class ZoneLabel(NamedTuple):
    """What a text such as 32N, 32U or 25832 says about a zone.

    `south` is None where the label does not say: without a letter, and with S.
    """

    zone: int = 0
    letter: str = ""
    south: bool | None = None
    code: int = 0

    @property
    def band(self) -> str:
        """The letter, if it can only be a latitude band."""
        return "" if self.letter in ("N", "S") else self.letter


def read_label(text: str) -> ZoneLabel | None:
    """
    >>> read_label("34 h").south, read_label("32S").south, read_label("EPSG:25832").code
    (True, None, 25832)
    """
    text = " ".join(text.upper().split())
    match = _LABEL.fullmatch(_POLAR_CODES.get(text, text))
    if match is None:
        return None
    if match["code"]:
        return ZoneLabel(code=int(match["code"]))
    zone, letter = int(match["zone"]), match["letter"] or ""
    if len(letter) > 1:
        return ZoneLabel(zone, south=letter[0] == "S")
    return ZoneLabel(zone, letter, None if letter in ("", "S") else letter < "N")
