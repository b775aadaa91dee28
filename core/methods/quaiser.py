"""Quaiser's route: Mercator plane, complex latitude, complex meridian arc.

    b    the complex latitude
    W    √(1 − e²·sin² b)
    z    E(b) = ∫ db/W³, the arc in units of M₀
    M₀   a(1 − e²), the meridian's radius of curvature at the equator

His three variants differ in how they evaluate E, and all return by Newton's method.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

import numpy as np

from ..arrays import Complex
from .base import MICROMETRE, Method
from .iteration import newton
from .mercator import complex_latitude, mercator_variable

_LAST_TERM = 1e-16
# The Wallis series converge like (e·sin b)²ᵖ. Many more terms would overflow sin²ᵖ b.
_MOST_TERMS = 120


class QuaiserMethod(Method):
    """The mapping as the meridian arc of the complex latitude."""

    bound = MICROMETRE

    @abstractmethod
    def arc(self, b: Complex) -> Complex:
        """E(b)."""

    def arc_slope(self, b: Complex) -> Complex:
        """E′(b) = 1/W³."""
        w_squared = 1 - self.e2 * np.sin(b) ** 2
        return 1 / (w_squared * np.sqrt(w_squared))

    @property
    def equator_radius(self) -> float:
        """M₀."""
        return self.ellipsoid.a * (1 - self.e2)

    @cached_property
    def quarter_meridian(self) -> float:
        return self.equator_radius * float(self.arc(np.array([np.pi / 2 + 0j]))[0].real)

    def to_plane(self, w: Complex) -> Complex:
        return self.equator_radius * self.arc(complex_latitude(w, self.e).angle)

    def to_mercator(self, g: Complex) -> Complex:
        b = newton(self.arc, self.arc_slope, g / self.equator_radius)
        return mercator_variable(np.sin(b), np.cos(b), self.e)

    def derivative(self, w: Complex) -> Complex:
        """P(b), the radius of the complex parallel."""
        b = complex_latitude(w, self.e)
        return self.ellipsoid.a * b.cosine / np.sqrt(1 - self.e2 * b.sine**2)


class WallisSeries(QuaiserMethod):
    """E as a series in e², whose terms come from Wallis's integrals ∫ sin²ᵖ b db."""

    @abstractmethod
    def partial_sums(self, b: Complex) -> Iterator[Complex]:
        """E(b) to the orders 1, 2, 3, … of e², without end."""

    def arc(self, b: Complex) -> Complex:
        # Leaving out the points that diverge lets the others stop after a few terms.
        converges = np.abs(self.e * np.sin(b)) < 1
        z = b[converges]
        going = np.ones(z.shape, dtype=bool)
        for longer in islice(self.partial_sums(z), _MOST_TERMS):
            z, going = np.where(going, longer, z), going & (np.abs(longer - z) > _LAST_TERM)
            if not going.any():
                break
        result = np.full_like(b, complex(np.nan, np.nan))
        result[converges] = np.where(going, np.nan, z)
        return result
