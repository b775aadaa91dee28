"""The circular curves of a deed.

Notation
--------
R   the radius
C   the chord, 2·R·sin(Δ/2)
L   the length of the arc, R·Δ
Δ   the central angle. The direction turns by it, and it is positive to the right.

As in `traverse`, a vector is north + i·east.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Complex


class Curve(NamedTuple):
    """`angle` is Δ in degrees, without a sign. `misfit` is the length by which values disagree."""

    chord: float
    angle: float
    misfit: float


def solve_curve(chord: float, radius: float, length: float, angle: float) -> Curve | None:
    """From any two or more values; the others are NaN. None if they make no arc.

    The chord and the radius decide. Only Δ or L can say that the arc is the longer of two.

    >>> [round(value, 2) for value in solve_curve(math.nan, 100, 157.08, math.nan)]
    [141.42, 90.0, 0.0]
    """
    with np.errstate(all="ignore"):
        stated = math.radians(angle) if angle == angle else length / radius
        delta = stated if stated == stated else _angle_of_ratio(chord / length)
        if chord > 0 and radius > 0:
            shorter = 2 * math.asin(min(chord / (2 * radius), 1))
            # Near a half circle, the chord hardly tells the angle.
            if not abs(stated - math.pi) < 0.2:
                delta = 2 * math.pi - shorter if stated > math.pi else shorter
        if not 0 < delta < 2 * math.pi:
            return None
        per_radius = 2 * math.sin(delta / 2)
        if chord != chord:
            chord = per_radius * (radius if radius == radius else length / delta)
        drawn = chord / per_radius
        misses = per_radius * radius - chord, drawn * delta - length, drawn * (stated - delta)
    misfit = max((abs(miss) for miss in misses if miss == miss), default=0.0)
    return Curve(chord, math.degrees(delta), misfit) if chord > 0 else None


def _angle_of_ratio(ratio: float) -> float:
    """Δ from C/L, which falls from 1 to 0 over the circle."""
    low, high = 0.0, 2 * math.pi
    for _ in range(52 if 0 < ratio < 1 else 0):
        middle = (low + high) / 2
        low, high = (middle, high) if math.sin(middle / 2) > ratio * middle / 2 else (low, middle)
    return low or math.nan


def tangent_bearings(bearing: Array, turn: Array) -> Array:
    """The bearings of the chords, where NaN stands for a leg that is tangent to the one before."""
    result = bearing.copy()
    for leg in np.flatnonzero(np.isnan(bearing)).tolist():
        result[leg] = (result[leg - 1] + (turn[leg - 1] + turn[leg]) / 2) % 360
    return result


def arc_lengths(chords: Array, turn: Array) -> Array:
    return chords / np.sinc(turn / 360)


def along_arcs(chords: Complex, turn: Array, share: float | Array) -> Complex:
    """From each leg's start to the point that lies a `share` of the way along it."""
    ratio = share * np.sinc(share * turn / 360) / np.sinc(turn / 360)
    return chords * ratio * np.exp(0.5j * np.radians(turn) * (share - 1))
