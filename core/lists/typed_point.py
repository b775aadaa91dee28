"""One point on one line, in the notations of a coordinate list."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import NamedTuple

from ..survey.notation import MAX_LENGTH, AngleFormat, Coordinate, Notation, NotationError
from ..survey.zones import BAND_S, ZoneLabel, band_limits, read_label, read_reference
from .cells import is_measured

_ANGLES = Coordinate.LONGITUDE, Coordinate.LATITUDE
_LENGTHS = Coordinate.EASTING, Coordinate.NORTHING
# What may stand between the two values, the surest first.
_SEPARATORS = (r"\s*[;/]\s*", r", +", r" +", r",")
_LABELS = re.compile(r"(?i)\b(lat(itude)?|lon(g(itude)?)?|lng|point|geo|zone)\b[:=]? *")
_BARE = re.compile(r"[-+\d., ]*")
_NMEA = re.compile(r"(\d{4}\.\d+)[, ]*([NS])[, ]*(\d{5}\.\d+)[, ]*([EW])")
_ZONE = re.compile(r"(\d\d? ?[A-Za-z]+)[\s,;]+(.*)")


class Reading(NamedTuple):
    """Degrees if `are_angles`; else grid values, in the UTM `zone` and hemisphere if there is one.

    `is_north_first` says in which order they stood.
    """

    east: float
    north: float
    are_angles: bool = False
    zone: tuple[int, bool] | None = None
    is_north_first: bool = False


def readings_of(text: str, unit: float = 1.0) -> list[Reading]:
    """All that a text may mean, the usual first. Grid values are in a `unit` of so many metres.

    >>> readings_of("10°30' E, 51 15 N")[0][:3]
    (10.5, 51.25, True)
    >>> [each[:2] for each in readings_of("512 345,6 5 412 345,6")]
    [(512345.6, 5412345.6), (5412345.6, 512345.6)]
    """
    if len(text) > 2 * MAX_LENGTH:
        return []
    is_east_first = text.lstrip().lower().startswith(("lon", "lng", "point"))
    text = _LABELS.sub("", text).strip().strip("()[]").strip()
    if square := read_reference(text):
        east, north = (value + square.side / 2 for value in square[2:4])
        return [Reading(east, north, zone=square[:2])]
    if nmea := _NMEA.fullmatch(text):
        with suppress(NotationError):
            north, east = (
                Notation(axis, angle_format=AngleFormat.NMEA).read(digits + side)
                for axis, digits, side in zip(
                    _ANGLES[::-1], nmea.groups()[::2], nmea.groups()[1::2]
                )
            )
            return [Reading(east, north, True)]
    zoned = _ZONE.fullmatch(text)
    if zoned and (label := read_label(zoned[1])) and (in_zone := _in_zone(label, zoned[2])):
        return in_zone
    text = _without_name(text)
    angles = _pairs(text, _ANGLES, 1.0)[:: 1 if is_east_first else -1]
    return angles + _pairs(text, _LENGTHS, unit)


def _in_zone(label: ZoneLabel, text: str) -> list[Reading]:
    for each in _pairs(_without_name(text), _LENGTHS, 1.0):
        # Roughly, since a band letter need only show a slip in the northing.
        low, high = band_limits(label.band) if label.band else (-90, 90)
        latitude = (each.north - 1e7 * bool(label.south)) / 111_000
        if 1e5 <= each.east < 9e5 and 0 <= each.north <= 1e7 and low - 1 < latitude < high + 1:
            # An S may be the southern hemisphere, or a band north of the equator.
            is_in_band = label.south is None and BAND_S[0] <= each.north <= BAND_S[1]
            sides = (False, True) if is_in_band else (label.south is not False,)
            return [Reading(*each[:2], zone=(label.zone, south)) for south in sides]
    return []


def _without_name(text: str) -> str:
    """Of a table's row, the two cells after the point's name. A height may follow them."""
    has_columns = re.search(r"[;\t|]", text)
    cells = [cell.strip() for cell in re.split(r"[;\t|]" if has_columns else ",", text)]
    is_row = len(cells) > 2 and not is_measured(cells[0]) and all(map(is_measured, cells[1:3]))
    if is_row and (has_columns or ("." in cells[1] and "." in cells[2])):
        return ";".join(cells[1:3])
    return ";".join(cells) if has_columns else text


def _pairs(text: str, axes: tuple[Coordinate, Coordinate], unit: float) -> list[Reading]:
    """With east first, and with north first. Nothing if the first value has no clear end."""
    # A comma before a lone letter separates a column, not the two values.
    text = re.sub(r",\s*(?=[NSEW]\b\s*(,|$))", " ", text)
    found: dict[tuple[int, int], list[list[Reading]]] = {}
    for rank, separator in enumerate(_SEPARATORS[: 1 if ";" in text else None]):
        for gap in re.finditer(separator, text):
            parts = text[: gap.start()], text[gap.end() :]
            # In 1 48.858 2.294 the first number is a name, not the degrees of an angle.
            is_uneven = len(parts[0].split()) != len(parts[1].split())
            if axes is _ANGLES and rank > 1 and is_uneven and _BARE.fullmatch(text):
                continue
            if readings := _in_either_order(parts, axes, unit):
                # Two coordinates are mostly written alike.
                first, second = (len(re.findall(r"\d+", part)) for part in parts)
                found.setdefault((abs(first - second) if rank else -1, rank), []).append(readings)
    best = found[min(found)] if found else []
    return best[0] if len(best) == 1 else []


def _in_either_order(
    parts: tuple[str, str], axes: tuple[Coordinate, Coordinate], unit: float
) -> list[Reading]:
    readings, mark = [], None if any("," in part for part in parts) else "."
    for step in (1, -1):
        with suppress(NotationError):
            east, north = (
                Notation(axis, mark, unit=unit).read(part)
                for axis, part in zip(axes, parts[::step])
            )
            readings.append(Reading(east, north, axes is _ANGLES, None, step < 0))
    return readings
