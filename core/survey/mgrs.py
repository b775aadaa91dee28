"""References of the Military Grid Reference System, to the metre."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .zones import BANDS, POLAR, Zones, band_at

_SQUARE = 100_000
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
# The caps' columns run east from the pole's, and west of it from the end backwards.
_POLAR_COLUMNS = "ABCFGHJKLPQRSTUXYZ"
_POLE = 20
# A whole metre that round-off has lowered should not lose that metre.
_ROUND_OFF = 1e-7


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
