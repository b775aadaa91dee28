"""The sphere with the ellipsoid's area, and the equal-area mapping onto it.

Notation
--------
δ, Δ    the distance from the pole in radians, on the ellipsoid (90° − φ) and on the sphere
u       1 − sin φ = 2·sin²(δ/2), which keeps its digits at the pole
cap     the area between the pole and a parallel, divided by π·a²
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..earth.ellipsoid import Ellipsoid

# Newton's method starts within e² of the root and doubles its digits each time.
_NEWTON_STEPS = 4


@dataclass(frozen=True)
class AuthalicSphere:
    """The authalic sphere of an ellipsoid. Its methods serve one hemisphere, 0 ≤ δ ≤ π/2."""

    ellipsoid: Ellipsoid

    @property
    def radius(self) -> float:
        return self.ellipsoid.a * math.sqrt(self._hemisphere / 2)

    def to_sphere(self, delta: Array) -> Array:
        """Δ from δ: the caps cover equal shares of their hemispheres."""
        share = self._cap(2 * np.sin(delta / 2) ** 2) / self._hemisphere
        return 2 * np.arcsin(np.sqrt(share / 2))

    def from_sphere(self, Delta: Array) -> Array:
        """δ from Δ."""
        e2 = self.ellipsoid.eccentricity_squared
        u = 2 * np.sin(Delta / 2) ** 2
        cap = u * self._hemisphere
        for _ in range(_NEWTON_STEPS):
            u = u - (self._cap(u) - cap) * (1 - e2 * (1 - u) ** 2) ** 2 / (2 * (1 - e2))
        return 2 * np.arcsin(np.sqrt(np.maximum(u, 0) / 2))

    def parallel_scale(self, delta: Array) -> Array:
        """The scale along the parallel; that along the meridian is its reciprocal."""
        # The limit at the pole is 1, and is reached to round-off well before 1e-9.
        delta = np.maximum(delta, 1e-9)
        on_ellipsoid = self.ellipsoid.normal_radius(90 - np.degrees(delta)) * np.sin(delta)
        return self.radius * np.sin(self.to_sphere(delta)) / on_ellipsoid

    @property
    def _hemisphere(self) -> float:
        return float(self._cap(np.ones(())))

    def _cap(self, u: Array) -> Array:
        e, e2 = self.ellipsoid.eccentricity, self.ellipsoid.eccentricity_squared
        if e == 0:
            return 2 * u
        s = 1 - u
        return u * (1 + e2 * s) / (1 - e2 * s**2) + (1 - e2) * np.arctanh(e * u / (1 - e2 * s)) / e
