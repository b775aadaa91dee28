"""The coefficients of Krüger's series for one ellipsoid, by Fourier analysis of the exact mapping.

    ζ = ζ′ + Σ αₖ sin 2kζ′     and     ζ′ = ζ + Σ βₖ sin 2kζ

Both fall off like ρᵏ, with ρ = exp(−2η) at the branch point. On the real axis round-off would drown
all but the first six. On a line just short of the branch point they are all of a like size, so the
derivative is sampled there, and the samples' error shrinks on the way back to the meridian.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ..arrays import Array
from .complex_arc import WIDTH, ComplexArc
from .functions import ARRAY
from .polynomials import NEGLIGIBLE, padded

_SAMPLES = 256
_SAMPLE_DEPTH = 0.2
_MAX_ORDER = 40
# Bands end at η = 0.6, which is 32° on the equator, and this far short of the branch point.
_FIRST_BAND = 0.6
_LATER_DEPTHS = (1.2, WIDTH - 0.02)


class Band(NamedTuple):
    """The series as far as cosh 2η = `limit`, as polynomials in z = ρ cos 2ζ."""

    limit: float
    # Σ αₖ sin 2kζ = sin 2ζ · shift(z), and its derivative plus 1 is slope(z).
    shift: tuple[float, ...]
    slope: tuple[float, ...]


class KruegerSeries(NamedTuple):
    """One direction of the mapping, with as many terms as each distance from the meridian needs."""

    ratio: float
    bands: tuple[Band, ...]


# The sphere has no terms. Within 1e-14 radians of its two singular points there is no image.
SPHERE = KruegerSeries(0.0, (Band(2e28, (0.0, 0.0, 0.0), (0.0, 0.0, 1.0)),))


def forward_series(exact: ComplexArc, e: float) -> KruegerSeries:
    zeta = _sample_line(exact.spherical_branch)
    # tanh w = sin ζ′, so w − iπ/2 = artanh(1/sin ζ′) and dw/dζ′ = 1/cos ζ′.
    theta = exact.solve_isometric(ARRAY.artanh(1 / np.sin(zeta)) + 0.5j * math.pi * e, ARRAY)
    return _analyse(exact.slope(theta, ARRAY) / np.cos(zeta), exact.spherical_branch)


def inverse_series(exact: ComplexArc, e: float, radius: float) -> KruegerSeries:
    zeta = _sample_line(exact.plane_branch)
    theta = exact.solve_arc(radius * (zeta.real - 1j * _SAMPLE_DEPTH), ARRAY)
    sin, cos = ARRAY.sin_cos(theta)
    w_from_90 = exact.isometric(sin, cos, ARRAY) - 0.5j * math.pi * e
    # cos ζ′ = 1/cosh w.
    return _analyse(1 / (1j * np.sinh(w_from_90) * exact.slope(theta, ARRAY)), exact.plane_branch)


def _sample_line(branch: float) -> Any:
    """Half a period; the other half is its mirror image."""
    return np.linspace(0, math.pi / 2, _SAMPLES // 2 + 1) + 1j * (branch - _SAMPLE_DEPTH)


def _analyse(derivative: Any, branch: float) -> KruegerSeries:
    """Turn samples of a multiple of 1 + Σ 2kαₖ cos 2kζ into a series."""
    spectrum = np.fft.irfft(derivative, _SAMPLES)[: _MAX_ORDER + 1]
    k = np.arange(1, _MAX_ORDER + 1)
    # αₖ/ρᵏ, which stays in range however small the flattening is.
    scaled = spectrum[1:] / spectrum[0] * np.exp(2 * k * _SAMPLE_DEPTH) / k
    ratio = math.exp(-2 * branch)
    reaches = [_FIRST_BAND, *(branch - depth for depth in _LATER_DEPTHS)]
    bands = []
    for reach in sorted(reaches):
        terms = abs(scaled) * np.exp(-2 * k * (branch - reach)) / 2
        order = np.count_nonzero(np.cumsum(terms[::-1]) > NEGLIGIBLE)
        bands.append(Band(math.cosh(2 * reach), *_polynomials(scaled[:order], ratio)))
    return KruegerSeries(ratio, tuple(bands))


def _polynomials(scaled: Array, ratio: float) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """With c = cos 2ζ, cos 2kζ = Tₖ(c) and sin 2kζ = sin 2ζ · Tₖ′(c)/k."""
    slope, shift = np.zeros(len(scaled) + 1), np.zeros(len(scaled))
    slope[0] = 1
    for k, coefficient in enumerate(scaled, start=1):
        power = np.arange(k + 1)
        term = coefficient * chebyshev.cheb2poly([0] * k + [1]) * ratio ** (k - power)
        slope[: k + 1] += 2 * k * term
        shift[:k] += (term * power)[1:] * ratio / k
    return padded(shift.tolist(), 3), padded(slope.tolist(), 3)
