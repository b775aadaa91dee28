"""Coordinates as people write them. A text has one reading, or it is refused with the reason."""

from __future__ import annotations

import math
import re
import sys
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

MAX_LENGTH = 100


class Coordinate(Enum):
    """What a number stands for."""

    LONGITUDE = auto()
    LATITUDE = auto()
    EASTING = auto()
    NORTHING = auto()


class AngleFormat(Enum):
    """What a bare number means as an angle."""

    AS_WRITTEN = 0
    PACKED = 1  # DDD.MMSS
    NMEA = 2  # DDMM.mmm


class Problem(Enum):
    """Why a text was refused."""

    EMPTY = auto()
    UNREADABLE = auto()
    GARBLED = auto()  # decoded with the wrong encoding
    AMBIGUOUS_MARK = auto()  # 3.500
    OTHER_MARK = auto()  # 311.995 among values like 312,45
    AMBIGUOUS_O = auto()  # east in German, west in French
    OTHER_AXIS = auto()  # N on a longitude
    TWO_SIGNS = auto()  # −10° W
    SIXTY = auto()  # 60 or more minutes or seconds
    OUT_OF_RANGE = auto()
    ANGLE_FOR_LENGTH = auto()
    OTHER_UNIT = auto()


class NotationError(ValueError):
    """A text has no reading, or more than one. `problem` says why."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem


_LOOKALIKES = {
    "-": "−‐‑‒–—﹣",
    "°": "º˚∘⁰度",
    "'": "′’‘´`ʹʼ分",
    '"': "″”“ʺ˝秒",
    ".": "٫",
}
_PLAIN_FORMS = {
    **{full_width: chr(full_width - 0xFEE0) for full_width in range(0xFF01, 0xFF5F)},
    **{ord(other): plain for plain, others in _LOOKALIKES.items() for other in others},
}
# The replacement character, and UTF-8's lead bytes for ° and ′ shown in a Western code page.
_GARBLED = re.compile("[\ufffd\ud800-\udfff\0Ââ]")
_SIDE_WORDS = {
    "N": "n north nord norte noord",
    "S": "s south süd sud sur sul zuid",
    "E": "e east ost oost est este leste",
    "W": "w west ouest oeste ovest",
    "O": "o",
}
_SIDES = {word: side for side, words in _SIDE_WORDS.items() for word in words.split()}
# ASCII case rules, or ſ and ı would pass for s and i.
_SIDE = f"(?ai:{'|'.join(sorted(_SIDES, key=len, reverse=True))})"
_METRES_PER = {"m": 1.0, "km": 1000.0, "ft": 0.3048}

_PLAIN = re.compile(r"[+-]?\d+(?:\.\d+)?")
_DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_PART = r"\d+(?:[.,]\d+)?"
_PREFIX = rf"(?:(?P<before>{_SIDE})[ :]*)?(?P<sign>[+-])? ?"
_SUFFIX = rf" ?(?P<after>{_SIDE})?"
_LENGTH = re.compile(
    rf"{_PREFIX}(?P<digits>[\d.,](?:[\d.,' ]*[\d.,])?)(?P<exponent>[eE][+-]?\d+)?"
    rf" ?(?P<unit>m|km|ft)?{_SUFFIX}"
)
_ANGLES = [
    re.compile(_PREFIX + body + _SUFFIX)
    for body in (
        rf"(?P<degrees>{_DECIMAL}) ?(?P<unit>°|(?i:deg|d|gon|gr|g))?",
        # 1E02 is left out: it is also a way to write 1°02′ east.
        r"(?P<degrees>\d+[.,]\d+[eE][+-]?\d+|\d+[eE][+-]\d+)",
        rf"(?P<degrees>\d+)(?: ?(?:°|(?i:deg|d)) ?| )(?P<minutes>{_PART})"
        rf"(?: ?'|(?: ?' ?| )(?P<seconds>{_PART})(?: ?\")?)?",
        rf"(?P<degrees>\d+) ?(?P<mark>[:-]) ?(?P<minutes>{_PART})"
        rf"(?: ?(?P=mark) ?(?P<seconds>{_PART}))?",
        # Only a small s closes the seconds; a capital one is as likely to mean south.
        rf"(?P<degrees>\d+) ?(?:d|deg) ?(?P<minutes>{_PART}) ?(?:m|min)"
        rf"(?: ?(?P<seconds>{_PART}) ?(?:s|sec))?",
    )
]
_BARE_ANGLE = re.compile(rf"{_PREFIX}(?P<degrees>{_DECIMAL}) ?°?{_SUFFIX}")
_NUMBER_WITH = {
    mark: re.compile(
        rf"(?P<whole>\d*|[1-9]\d{{0,2}}(?P<group>[ '{other}])\d{{3}}(?:(?P=group)\d{{3}})*"
        rf"|[1-9]\d?(?:[{other}]\d\d)+[{other}]\d{{3}}(?=[{mark}]))"  # lakhs and crores
        rf"(?:[{mark}](?P<fraction>\d*))?"
    )
    for mark, other in (".,", ",.")
}


@dataclass(frozen=True)
class Notation:
    """How to read one column.

    Parameters
    ----------
    decimal_mark
        "." or ",". It decides only those values that read both ways, such as 3.500.
    letter_o
        "E" or "W", the side that O stands for.
    unit
        Degrees or metres in the unit of a bare number. Results are in that unit.
    angle_format
        How a bare number holds an angle. One with minutes of its own is read as written.

    Examples
    --------
    >>> Notation(Coordinate.LONGITUDE).read("-0°30'")
    -0.5
    >>> Notation(Coordinate.EASTING).read("3.500.123,45")
    3500123.45
    """

    coordinate: Coordinate
    decimal_mark: str | None = None
    letter_o: str | None = None
    unit: float = 1.0
    angle_format: AngleFormat = AngleFormat.AS_WRITTEN

    @property
    def is_angle(self) -> bool:
        return self.coordinate in (Coordinate.LONGITUDE, Coordinate.LATITUDE)

    @property
    def limit(self) -> float:
        """The largest value."""
        if not self.is_angle:
            return sys.float_info.max
        return (90 if self.coordinate is Coordinate.LATITUDE else 360) / self.unit + 1e-12

    def read(self, value: str | float) -> float:
        """Return the value of a text, or check a number. Raises `NotationError`."""
        is_packed = self.is_angle and self.angle_format is not AngleFormat.AS_WRITTEN
        if is_packed and not isinstance(value, str) and abs(value) < 1e6:
            # 10.3 is stored as 10.2999…, which would be 29′ and 99″.
            value = f"{value:.{12 if abs(value) < 400 else 10}f}"
        if isinstance(value, str):
            text = _tidy(value)
            if is_packed and (bare := _BARE_ANGLE.fullmatch(text)):
                value = self._sign(bare) * self._unpacked(bare["degrees"]) / self.unit
            else:
                value = self._angle(text) if self.is_angle else self._length(text)
        if not abs(value) <= self.limit:
            raise NotationError(Problem.OUT_OF_RANGE)
        return float(value)

    def _unpacked(self, digits: str) -> float:
        whole, _, fraction = digits.replace(",", ".").partition(".")
        if self.angle_format is AngleFormat.NMEA:
            degrees, minutes, seconds = whole[:-2], f"{whole[-2:]}.{fraction}", "0"
        else:
            fraction = fraction.ljust(4, "0")
            degrees, minutes, seconds = whole, fraction[:2], f"{fraction[2:4]}.{fraction[4:]}"
        if float(degrees or 0) > 360:
            raise NotationError(Problem.OUT_OF_RANGE)
        if float(minutes) >= 60 or float(seconds) >= 60:
            raise NotationError(Problem.SIXTY)
        return float(degrees or 0) + float(minutes) / 60 + float(seconds) / 3600

    def _length(self, text: str) -> float:
        match = _LENGTH.fullmatch(text)
        readings = _readings(match) if match else {}
        if not match or not readings:
            angle = re.search('[°:"]', text) and any(form.fullmatch(text) for form in _ANGLES)
            raise NotationError(Problem.ANGLE_FOR_LENGTH if angle else Problem.UNREADABLE)
        if match["unit"] and not math.isclose(_METRES_PER[match["unit"]], self.unit, rel_tol=1e-5):
            raise NotationError(Problem.OTHER_UNIT)
        side = _side(match)
        # On a grid value a letter only names the axis: O is Ost, and W or S would be a guess.
        if side in ("W", "S"):
            raise NotationError(Problem.UNREADABLE)
        if side and (side == "N") != (self.coordinate is Coordinate.NORTHING):
            raise NotationError(Problem.OTHER_AXIS)
        values = set(readings.values())
        if len(values) > 1 and self.decimal_mark is None:
            raise NotationError(Problem.AMBIGUOUS_MARK)
        value = readings.get(self.decimal_mark or "", values.pop())
        return -value if match["sign"] == "-" else value

    def _angle(self, text: str) -> float:
        # Astronomers put the unit over the decimal point: 15".5
        text = re.sub(r"(?<=\d)([°'\"])(\.\d+)", r"\2\1", text)
        match = next(filter(None, (form.fullmatch(text) for form in _ANGLES)), None)
        if match is None:
            grouped = _LENGTH.fullmatch(text)
            large = grouped and min(_readings(grouped).values(), default=0) > 360
            raise NotationError(Problem.OUT_OF_RANGE if large else Problem.UNREADABLE)
        found = match.groupdict()
        if found.get("mark") == "-" and re.search(r" -\d", text):
            raise NotationError(Problem.TWO_SIGNS)  # 0 -30 may be half a degree west
        texts = [found[name] for name in ("degrees", "minutes", "seconds") if found.get(name)]
        if not all(part.isdigit() for part in texts[:-1]):
            raise NotationError(Problem.UNREADABLE)
        parts = [float(part.replace(",", ".")) for part in texts]
        if any(len(re.split("[.,]", part)[0]) > 2 for part in texts[1:]):
            raise NotationError(Problem.OUT_OF_RANGE)  # 3 500 012 is a grid value
        if any(part >= 60 for part in parts[1:]):
            raise NotationError(Problem.SIXTY)
        if re.match(r"\d{4}", texts[0]):
            raise NotationError(Problem.OUT_OF_RANGE)  # 00030.5 is NMEA's 0°30.5′, not 30.5°
        value = sum(part / 60**place for place, part in enumerate(parts))
        unit = found.get("unit") or ("°" if len(parts) > 1 else "")
        if unit:
            value *= (0.9 if unit[0] in "gG" else 1.0) / self.unit
        return self._sign(match) * value

    def _sign(self, match: re.Match[str]) -> int:
        side = _side(match)
        if not side:
            return -1 if match["sign"] == "-" else 1
        if (side in "NS") != (self.coordinate is Coordinate.LATITUDE):
            raise NotationError(Problem.OTHER_AXIS)
        if side == "O":
            if self.letter_o is None:
                raise NotationError(Problem.AMBIGUOUS_O)
            side = self.letter_o
        # The dash in "N-51" or "-10 W" may be a minus, a separator or said twice.
        if match["sign"] == "-" or (match["sign"] and side in "SW"):
            raise NotationError(Problem.TWO_SIGNS)
        return -1 if side in "SW" else 1


def is_notation(text: str) -> bool:
    """Whether a text has the form of a number or of an angle, whatever its value."""
    if len(text) > 2 * MAX_LENGTH or not any(map(str.isdigit, text)):
        return False
    try:
        text = _tidy(text)
    except NotationError:
        return False
    length = _LENGTH.fullmatch(text)
    return bool(length and _readings(length)) or any(form.fullmatch(text) for form in _ANGLES)


def decimal_marks(texts: Iterable[str], are_angles: bool = False) -> set[str]:
    """The decimal marks that some values show. Two contradict each other.

    >>> decimal_marks(["3.500", "12 31,204 S"]), decimal_marks(["3.500"], are_angles=True)
    ({','}, {'.'})
    """
    shown: set[str] = set()
    for text in texts:
        try:
            text = _tidy(text)
        except NotationError:
            continue
        match = _LENGTH.fullmatch(text)
        readings = _readings(match) if match else {}
        if (are_angles or not readings) and any(form.fullmatch(text) for form in _ANGLES):
            # An angle has no thousands.
            shown.update(set(text) & set(".,"))
        elif len(readings) == 1:
            shown.update(readings)
    return shown


def format_dms(degrees: float, coordinate: Coordinate, decimals: int = 5) -> str:
    """Write an angle in degrees, minutes and seconds. Five decimals resolve 0.3 mm.

    >>> print(format_dms(-10.5, Coordinate.LONGITUDE, 2))
    10°30'00.00"W
    """
    per_second = 10**decimals
    # Rounding once, as a whole number, carries 59.999996″ into the minutes.
    count = round(abs(degrees) * 3600 * per_second)
    minutes, rest = divmod(count, 60 * per_second)
    seconds = f"{rest / per_second:0{decimals + 3 if decimals else 2}.{decimals}f}"
    sides = "NS" if coordinate is Coordinate.LATITUDE else "EW"
    return f"{minutes // 60}°{minutes % 60:02}'{seconds}\"{sides[bool(degrees < 0 and count)]}"


def _tidy(text: str) -> str:
    """Reduce a text to one spelling of each digit, sign and space."""
    text = " ".join(text.split())
    if len(text) > MAX_LENGTH:
        raise NotationError(Problem.UNREADABLE)
    if _PLAIN.fullmatch(text) and text.isascii():
        return text
    if _GARBLED.search(text):
        raise NotationError(Problem.GARBLED)
    visible = (letter for letter in text if unicodedata.category(letter) != "Cf")
    text = "".join(str(unicodedata.decimal(letter, letter)) for letter in visible)
    text = " ".join(text.translate(_PLAIN_FORMS).split())
    # A spreadsheet's ways to keep a number as text, and quotes that a reader left on.
    quoted = re.fullmatch(r"=?\"([^\"]*)\"|'([^']*)'?", text)
    if quoted:
        text = (quoted[1] or quoted[2] or "").strip()
    if not text:
        raise NotationError(Problem.EMPTY)
    return text.replace("''", '"')


def _side(match: re.Match[str]) -> str:
    if match["before"] and match["after"]:
        raise NotationError(Problem.UNREADABLE)
    word = match["before"] or match["after"]
    return _SIDES[word.lower()] if word else ""


def _readings(match: re.Match[str]) -> dict[str, float]:
    """The value of a grid coordinate under each decimal mark that makes sense of it."""
    readings = {}
    for mark, form in _NUMBER_WITH.items():
        number = form.fullmatch(match["digits"])
        if number and (number["whole"] or number["fraction"]):
            whole = re.sub(r"\D", "", number["whole"])
            if not match["exponent"] or whole == number["whole"]:
                readings[mark] = float(
                    f"{whole}.{number['fraction'] or 0}{match['exponent'] or ''}"
                )
    return readings
