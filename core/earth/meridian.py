"""The length of the meridian from the equator, and its inverse. Degrees and metres."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from .ellipsoid import Ellipsoid

# n is at most 1/99, so n¹⁰ is far below round-off.
_ORDER = 10
_NEWTON_STEPS = 4


def rectifying_radius(ellipsoid: Ellipsoid) -> float:
    """The radius of the circle that is as long as the meridian ellipse."""
    return _arc_series(ellipsoid)[0]


def quarter_meridian(ellipsoid: Ellipsoid) -> float:
    """The length of the meridian from the equator to a pole."""
    return rectifying_radius(ellipsoid) * math.pi / 2


def meridian_arc(ellipsoid: Ellipsoid, latitude: ArrayLike) -> Floats:
    """The signed length from the equator, to round-off. It carries on over the poles."""
    radius, amplitudes = _arc_series(ellipsoid)
    phi = np.radians(latitude)
    twice_cosine = 2 * np.cos(2 * phi)
    current, previous = 0.0, 0.0
    for amplitude in reversed(amplitudes):
        current, previous = amplitude + twice_cosine * current - previous, current
    return radius * phi + current * np.sin(2 * phi)


def latitude_of_arc(ellipsoid: Ellipsoid, arc: ArrayLike) -> Floats:
    """The inverse of `meridian_arc`. An arc that passes a pole gives a latitude beyond ±90°."""
    arc = np.asarray(arc, dtype=float)
    latitude = np.degrees(arc / rectifying_radius(ellipsoid))
    for _ in range(_NEWTON_STEPS):
        excess = meridian_arc(ellipsoid, latitude) - arc
        latitude = latitude - np.degrees(excess / ellipsoid.meridian_radius(latitude))
    return latitude


@lru_cache(maxsize=64)
def _arc_series(ellipsoid: Ellipsoid) -> tuple[float, tuple[float, ...]]:
    """The factor of φ and those of sin 2φ, sin 4φ, …

    M = a(1−n)²(1+n)·|1 + n·exp 2iφ|⁻³ is a product of two binomial series, integrated by terms.
    """
    n = ellipsoid.third_flattening
    binomial = [1.0]
    for k in range(1, _ORDER + 1):
        binomial.append(-binomial[-1] * n * (k + 0.5) / k)
    factor = ellipsoid.a * (1 - n) ** 2 * (1 + n)
    amplitudes = tuple(
        factor / k * math.fsum(low * high for low, high in zip(binomial, binomial[k:]))
        for k in range(1, _ORDER + 1)
    )
    # The constant term as a small correction to a, which keeps its last bit.
    term, excess = 1.0, 0.0
    for k in range(_ORDER):
        term *= (n * (0.5 - k) / (k + 1)) ** 2
        excess += term
    return ellipsoid.a + ellipsoid.a * (excess - n) / (1 + n), amplitudes
