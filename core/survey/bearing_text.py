"""Bearings as they are written on a plan."""

from __future__ import annotations

#: A millionth of a second is near the round-off of an angle in degrees.
MOST_DECIMALS = 6


def dms_bearing(degrees: float, decimals: int = 0) -> str:
    """A whole-circle bearing, from 0° up to 360°, with `decimals` of a second.

    >>> print(dms_bearing(-54.71078189, 1))
    305°17'21.2"
    """
    return _dms(_count(degrees, decimals)[0], decimals)


def quadrant_bearing(degrees: float, decimals: int = 0) -> str:
    """The angle from north or south towards east or west.

    >>> print(quadrant_bearing(305.28921811))
    N 54°42'39" W
    """
    count, circle = _count(degrees, decimals)
    side = "E" if 2 * count <= circle else "W"
    from_north = min(count, circle - count)
    pole = "N" if 4 * from_north <= circle else "S"
    return f"{pole} {_dms(min(from_north, circle // 2 - from_north), decimals)} {side}"


def _count(degrees: float, decimals: int) -> tuple[int, int]:
    """The bearing and the full circle in units of the last digit, so that 59.96″ carries."""
    per_degree = 3600 * 10**decimals
    return round(degrees % 360 * per_degree) % (360 * per_degree), 360 * per_degree


def _dms(count: int, decimals: int) -> str:
    seconds, fraction = divmod(count, 10**decimals)
    digits = f".{fraction:0{decimals}}" if decimals else ""
    return f"{seconds // 3600}°{seconds // 60 % 60:02}'{seconds % 60:02}{digits}\""
