"""Meridians and parallels as lines in longitude and latitude."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Vectors
from ..geometry.coordinate_systems import CoordinateSystem
from .gaps import image, runs
from .region import Region

# A tenth of a millimetre, in degrees: enough to stand on one side of a tear.
_BESIDE = 1e-9
# About 100 m on the map, in degrees at the body's centre. Tables such as Robinson's jump by less.
_APART = 1e-3
# The sine of the least angle at which a line counts as meeting the outline.
_GRAZING = 0.15


class GraticuleLine(NamedTuple):
    """One line of a graticule, in longitude and latitude.

    `kind` is "meridian", "parallel", or "edge" for a back meridian that closes the outline.
    """

    kind: str
    degrees: float
    parts: list[Vectors]


def graticule(
    region: Region, spacing: float, system: CoordinateSystem, meridian_spacing: float | None = None
) -> Iterator[GraticuleLine]:
    """The lines at multiples of the spacing. One that runs along a tear comes on both sides."""
    latitudes, longitudes = _samples(region.south, region.north), _samples(region.west, region.east)
    meridians = region.meridians(meridian_spacing or spacing)
    for longitude in meridians:
        inside = (longitude > region.west, longitude < region.east)
        sides = (True, True) if region.encircles else inside
        parts = _copies(longitude + 1j * latitudes, 1, sides, system)
        yield GraticuleLine("meridian", _wrapped(longitude), parts)
    if region.encircles and not np.any(np.abs(meridians - region.east) < _BESIDE):
        parts = _copies(region.east + 1j * latitudes, 1, (True, True), system)
        if len(parts) > 1:
            yield GraticuleLine("edge", _wrapped(region.east), parts)
    for latitude in region.parallels(spacing):
        line = longitudes + 1j * latitude
        if abs(latitude) < 90:
            sides = (latitude > region.south, latitude < region.north)
            yield GraticuleLine("parallel", float(latitude), _copies(line, 1j, sides, system))
        elif (abs(np.diff(image(system, line))) > _APART).all():
            yield GraticuleLine("parallel", float(latitude), [line])


def crossings(region: Region, spacing: float, system: CoordinateSystem) -> Vectors:
    """Where the lines cross, but for the poles. A crossing on a tear comes on both sides."""
    latitudes = region.parallels(spacing)
    points = np.add.outer(1j * latitudes[np.abs(latitudes) < 90], region.meridians(spacing)).ravel()
    for across in (1, 1j):
        low, high = points - _BESIDE * across, points + _BESIDE * across
        torn = abs(image(system, low) - image(system, high)) > _APART
        copies = np.concatenate([low[torn], high[torn]])
        points = np.concatenate([points[~torn], copies[region.holds(copies.real, copies.imag)]])
    return points


def outward(ends: Vectors, headings: Vectors, rings: list[Vectors], slack: float) -> Vectors:
    """Where lines end on a map's outline: its outward normal there. For other ends, 0.

    The map lies to the right of its `rings`. A line that runs along the outline does not count. At
    a corner, the normal is the one nearest to the line's heading.
    """
    start, step = (np.concatenate(each) for each in zip(*((r[:-1], np.diff(r)) for r in rings)))
    start, step = start[step != 0], step[step != 0]
    found = np.zeros(len(ends), complex)
    for number, (end, heading) in enumerate(zip(ends, headings)):
        along = (end - start) / step
        near = step[abs((along - np.clip(along.real, 0, 1)) * step) <= slack]
        normals = 1j * near / abs(near)
        agreement = (normals * np.conj(heading)).real
        if len(near) and agreement.max() > _GRAZING * abs(heading):
            found[number] = normals[agreement.argmax()]
    return found


def angle_label(degrees: float, positive: str, negative: str) -> str:
    """Degrees, with minutes and seconds only where there are any.

    >>> angle_label(-7.5, "E", "W")
    '7°30′W'
    """
    minutes, thousandths = divmod(round(abs(degrees) * 3_600_000), 60_000)
    text = f"{minutes // 60}°"
    if minutes % 60 or thousandths:
        text += f"{minutes % 60:02}′"
    if thousandths:
        text += f"{'0' * (thousandths < 10_000)}{thousandths / 1000:g}″"
    return text if text in ("0°", "180°") else text + (positive if degrees > 0 else negative)


def _samples(low: float, high: float) -> Vectors:
    return np.linspace(low, high, max(math.ceil(high - low), 16) + 1).astype(np.complex128)


def _wrapped(longitude: float) -> float:
    return round(180 - (180 - float(longitude)) % 360, 11)


def _copies(
    line: Vectors, across: complex, sides: tuple[bool, bool], system: CoordinateSystem
) -> list[Vectors]:
    """The line itself, or where the map is torn along it, its copy on each of the wanted sides."""
    low, high = line - _BESIDE * across, line + _BESIDE * across
    torn = abs(image(system, low) - image(system, high)) > _APART
    # A tear that merely crosses the line shows at a single vertex.
    if not (torn[:-1] & torn[1:]).any():
        return [line]
    if not all(sides):
        return [low if sides[0] else high]
    return [high, *runs(low, np.convolve(torn, [1, 1, 1], "same") > 0)]
