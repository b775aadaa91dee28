"""Bearings and distances as deeds, field books and plans give them.

Text that cannot be read raises `NotationError`.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..lists.unit_words import may_be, metres_in
from .notation import (
    AngleFormat,
    Coordinate,
    Notation,
    NotationError,
    Problem,
    _tidy,
    decimal_marks,
)

#: Metres to a metre, foot, US survey foot, chain, link and rod. The last three are Gunter's,
#: of 66, 0.66 and 16.5 US survey feet.
DISTANCE_UNITS = (1.0, 0.3048, *(feet * 1200 / 3937 for feet in (1, 66, 0.66, 16.5)))

_FLAGS = re.ASCII | re.IGNORECASE
_AXES = {"n": 0.0, "e": 90.0, "s": 180.0, "w": 270.0}
_CARDINAL = re.compile(r"(?:due )?(n|e|s|w|north|east|south|west)\.?", _FLAGS)
_QUADRANT = re.compile(r"(n|s|north|south)(?:\.? ?|-)(\d.*?)[ ,-]*(e|w|o|east|west)\.?", _FLAGS)
_SIDE_LETTER = re.compile(r"^[a-z]|(?:[ewo]|t|te)$", _FLAGS)
# Spellings that only bearings have, and the ones that `Notation` knows for them.
_RESPELLINGS = [
    (re.compile(pattern, _FLAGS), plain)
    for pattern, plain in (
        (r"(?<=\d) ?(?:degrees?|degs?\.?|\*|\^|%%d)[ ,]*", "°"),
        (r"(?<=\d) ?(?:minutes?|mins?\.?)[ ,]*", "'"),
        (r"(?<=\d) ?(?:seconds?|secs?\.?)", '"'),
        (r"(?<=\d) ?(?:grads|gons|ᵍ)$", "g"),
        (r"^(\d+)\.(\d\d)\.(\d\d(?:[.,]\d+)?)$", r"\1 \2 \3"),
        (r"^(\d+) ?g ?(\d\d) ?c(?: ?(\d\d) ?cc)?$", r"\1.\2\3g"),
    )
]
_PACKED = re.compile(r"([+-]?\d+)(?:[.,](\d*))?")
_WITH_UNIT = re.compile(r"(.*\d) ?([a-z']+)\.?", _FLAGS)
#: A millionth of a second is near the round-off of an angle in degrees.
MOST_DECIMALS = 6


def read_bearing(
    value: str | float, unit: float = 1.0, packed: bool = False, from_south: bool = False
) -> float:
    """Degrees clockwise from north, from 0 to below 360.

    A bare number counts in a `unit` of so many degrees, or is DDD.MMSS if `packed`.
    `from_south` turns all but those that name their direction by letters.

    >>> read_bearing("S 45°30' E"), read_bearing("100 gon"), read_bearing(10.3, packed=True)
    (134.5, 90.0, 10.5)
    """
    text = _text(value)
    if cardinal := _CARDINAL.fullmatch(text):
        return _AXES[cardinal[1][0].lower()]
    if quadrant := _QUADRANT.fullmatch(text):
        start, towards = quadrant[1][0].lower(), quadrant[3][0].lower()
        if towards == "o":
            raise NotationError(Problem.AMBIGUOUS_O)
        angle = _angle(quadrant[2], unit, packed)
        if angle > 90 + 1e-12:
            raise NotationError(Problem.OUT_OF_RANGE)
        bearing = _AXES[start] + (angle if start + towards in ("ne", "sw") else -angle)
    else:
        bearing = _angle(text, unit, packed) + 180 * from_south
    # Twice, since a tiny negative angle first rounds to 360.
    return bearing % 360 % 360


def _text(value: str | float) -> str:
    """A number gets the fewest digits that give it back, so 45.3 does not end in 2999."""
    return _tidy(value if isinstance(value, str) else np.format_float_positional(float(value), 20))


def _angle(text: str, unit: float, packed: bool) -> float:
    if unit != 1 and not packed and re.fullmatch(r"\d+(?: \d+| \d+ \d+|\.\d+\.\d+)", text):
        raise NotationError(Problem.UNREADABLE)  # 123 45 07 may be gon, or minutes and seconds
    for pattern, plain in _RESPELLINGS:
        text = pattern.sub(plain, text)
    # To `Notation`, half of a quadrant bearing would be a longitude.
    if _SIDE_LETTER.search(text):
        raise NotationError(Problem.UNREADABLE)
    form = AngleFormat.PACKED if packed else AngleFormat.AS_WRITTEN
    return Notation(Coordinate.LONGITUDE, unit=unit, angle_format=form).read(text) * unit


def names_direction(value: str | float) -> bool:
    """Whether a bearing says by letters where it counts from."""
    text = _tidy(value) if isinstance(value, str) else ""
    return bool(_QUADRANT.fullmatch(text) or _CARDINAL.fullmatch(text))


def could_be_packed(value: str | float) -> bool | None:
    """Whether a bearing reads as DDD.MMSS too. None if it has no bare fraction to tell by."""
    text = _text(value)
    quadrant = _QUADRANT.fullmatch(text)
    number = _PACKED.fullmatch(quadrant[2] if quadrant else text)
    digits = (number[2] or "").rstrip("0") if number else ""
    if not digits:
        return None
    return digits[0] < "6" and digits[2:3] < "6" and len(digits) <= 6


def look_packed(values: Sequence[str | float]) -> bool:
    """Whether all bearings could be DDD.MMSS, and more than a rounded 45.5 speaks for that.

    >>> look_packed(["N12.1530E", "N 90 E"]), look_packed(["45.5", "224.25"])
    (True, False)
    """
    votes = {_text(value): could_be_packed(value) for value in values if value != ""}
    decimals = [len(re.findall(r"[.,](\d*)", text)[0]) for text, vote in votes.items() if vote]
    if not decimals or False in votes.values():
        return False
    # By chance, one bearing in three could be packed; six in a row, one list in 450.
    is_deed = any(map(_QUADRANT.fullmatch, votes))
    return is_deed or len(decimals) >= 6 or min(decimals) > 1 or max(decimals) > 2


def read_distance(
    value: str | float,
    unit: float = 1.0,
    stated_mark: str | None = None,
    usual_mark: str | None = None,
) -> float:
    """In the `unit` of so many metres. A text may name that unit, and no other.

    The user's `stated_mark` decides 1.320 and 1,320. The list's `usual_mark` decides them only
    where the other mark is unlikely to be a slip. With neither, a point marks decimals.

    >>> read_distance("1,320.50'", 0.3048)
    1320.5
    """
    if isinstance(value, str):
        text = _tidy(value)
        if named := _WITH_UNIT.fullmatch(text):
            text, metres = named[1], metres_in(named[2])
            if metres is None:
                raise NotationError(Problem.UNREADABLE)
            if not may_be(metres, unit):
                raise NotationError(Problem.OTHER_UNIT)
        if text[0].isalpha():
            raise NotationError(Problem.UNREADABLE)
        mark = stated_mark or _likely_mark(text, usual_mark)
        value = Notation(Coordinate.EASTING, mark, unit=unit).read(text)
    if not 0 <= value < math.inf:
        raise NotationError(Problem.OUT_OF_RANGE)
    return float(value)


def _likely_mark(text: str, usual_mark: str | None) -> str | None:
    """The decimal mark of a length, or None if a wrong guess could go unnoticed."""
    if usual_mark == ",":
        return None if "." in text else ","
    is_thousands = usual_mark and re.fullmatch(r"\d,\d{3}", text)
    return "." if is_thousands or "," not in text else None


def decimal_mark_of(
    bearings: Sequence[str | float], distances: Sequence[str | float]
) -> str | None:
    """The mark that the distances show, or else the one that the bearings show."""
    texts = [re.sub(r"[^\d]+$", "", value) for value in distances if isinstance(value, str)]
    # An angle has no thousands, so any mark between its digits is a decimal one.
    marks = {m for value in bearings for m in re.findall(r"(?<=\d)[.,](?=\d)", str(value))}
    shown = decimal_marks(texts) or (marks if marks == {","} else set())
    return shown.pop() if len(shown) == 1 else None


def dms_bearing(degrees: float, decimals: int = 0) -> str:
    """A whole-circle bearing, from 0° up to 360°, with `decimals` of a second.

    >>> print(dms_bearing(-54.71078189, 1))
    305°17'21.2"
    """
    return _dms(_count(degrees, decimals)[0], decimals)


def dms_angle(degrees: float, decimals: int = 0) -> str:
    """An angle that has a sign, such as a convergence. One that rounds to 0 has none.

    >>> print(dms_angle(-1.00111))
    -1°00'04"
    """
    count = round(abs(degrees) * 3600 * 10**decimals)
    return ("-" if degrees < 0 else "+") * bool(count) + _dms(count, decimals)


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
