"""The Mercator function and its inverse, continued to complex arguments (Quaiser, A5).

    w = artanh(sin b) − e·artanh(e·sin b)    b is the complex latitude
    ψ = artanh(sin b)                        what w would be on a sphere

Near the pole sin b rounds to 1 and an arcsine loses half its digits. So the papers' iteration
b ← arcsin tanh(w + e·artanh(e·sin b)) is carried in ψ, which gives sin b and cos b in full.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Complex
from .iteration import Values, iterate

# The isometric latitude beyond which B rounds to 90°.
_POLE = 40.0
# Quaiser's 1e-16 is finer than the spacing of doubles, and may never be met.
_TOLERANCE = 4e-15
# Each step multiplies the error by about (e·scale)², which reaches 1 at the branch point.
_STEPS = 200


class ComplexLatitude(NamedTuple):
    """b with its sine and cosine."""

    angle: Complex
    sine: Complex
    cosine: Complex


def isometric_latitude(latitude: Array, e: float) -> Array:
    """q from B, in radians."""
    return np.arcsinh(np.tan(latitude)) - e * np.arctanh(e * np.sin(latitude))


def latitude_of(q: Array, e: float) -> Array:
    """B from q, in radians."""
    return np.arctan(np.sinh(_spherical(np.minimum(q, _POLE), e)))


def complex_latitude(w: Complex, e: float) -> ComplexLatitude:
    """b from w; NaN where the iteration does not converge."""
    psi = _spherical(w, e)
    return ComplexLatitude(gudermannian(psi), np.tanh(psi), 1 / np.cosh(psi))


def mercator_variable(sine: Complex, cosine: Complex, e: float) -> Complex:
    """w from sin b and cos b, in the first quadrant."""
    # ψ = ln((1 + sin b)/cos b), taken apart so that the pole keeps a longitude.
    real = np.minimum(np.log(np.abs(1 + sine) / np.abs(cosine)), _POLE)
    return real + 1j * (np.angle(1 + sine) - np.angle(cosine)) - e * np.arctanh(e * sine)


def gudermannian(psi: Complex) -> Complex:
    """arcsin(tanh ψ): the transverse Mercator projection of the unit sphere."""
    height, depth = np.sinh(psi.real), np.cos(psi.imag)
    return np.arctan2(height, depth) + 1j * np.arcsinh(np.sin(psi.imag) / np.hypot(height, depth))


def _spherical(w: Values, e: float) -> Values:
    def improve(psi: Values, w: Values) -> Values:
        return w + e * np.arctanh(e * np.tanh(psi))

    return iterate(improve, w, _TOLERANCE, _STEPS)
