"""Ecker (1980): the mapping as an elliptic integral of the second kind, reverted as a series.

    β      the complex reduced latitude: tan β = √(1 − e²)·tan b
    φ      π/2 − β
    u      E(φ) = E − g/a, the complex arc from the pole (1)
    h      E as a power series in x = sin φ (2′)

The reverted series converges in the circle about the pole that reaches the branch point.
"""

from __future__ import annotations

import math
from decimal import Context, Decimal, localcontext
from functools import cached_property, lru_cache

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from ..arrays import Array, Complex
from ..earth.elliptic import carlson_rf_rd
from .base import MICROMETRE, Method
from .mercator import complex_latitude, mercator_variable
from .reversion import revert

# The paper names no order; its own test of the reversion goes to 100.
_ORDER = 101
_DIGITS = 100


def series_of_integral(e2: Decimal, order: int) -> list[Decimal]:
    """The aₖ of h, from (6); the recursion (6′) has k where it needs k₀."""
    half = Decimal("0.5")
    above, below = _binomials(half, order // 2), _binomials(-half, order // 2)
    weighted, power = [], Decimal(1)
    for binomial in above:
        weighted.append(binomial * power)
        power *= e2
    a = [Decimal(0)] * (order + 1)
    for k0, k in enumerate(range(1, order + 1, 2)):
        total = sum((weighted[j] * below[k0 - j] for j in range(k0 + 1)), Decimal(0))
        a[k] = (-1) ** k0 * total / k
    return a


def _binomials(exponent: Decimal, last: int) -> list[Decimal]:
    values = [Decimal(1)]
    for j in range(last):
        values.append(values[-1] * (exponent - j) / (j + 1))
    return values


@lru_cache(maxsize=16)
def _reverted_series(e2: float) -> Array:
    with localcontext(Context(prec=_DIGITS)):
        return np.array([float(b) for b in revert(series_of_integral(Decimal(e2), _ORDER))])


class Ecker(Method):
    """The arc measured from the pole, in the reduced latitude."""

    bound = MICROMETRE

    @cached_property
    def quarter_meridian(self) -> float:
        complete = self._integral(np.ones(1, dtype=complex), np.zeros(1, dtype=complex))
        return self.ellipsoid.a * float(complete[0].real)

    def to_plane(self, w: Complex) -> Complex:
        sine, cosine = self._reduced_latitude(w)
        return self.quarter_meridian - self.ellipsoid.a * self._integral(cosine, sine)

    def to_mercator(self, g: Complex) -> Complex:
        series = _reverted_series(self.e2)
        u = (self.quarter_meridian - g) / self.ellipsoid.a
        x = polyval(u, series)
        # (5) takes arcsin x, which loses half its digits near the origin, where x is 1.
        # The same series gives sin b without that loss, for dx/du = sin b.
        sine = polyval(u, polyder(series))
        cosine = math.sqrt(1 - self.e2) * x / np.sqrt(1 - self.e2 * x**2)
        return mercator_variable(sine, cosine, self.e)

    def derivative(self, w: Complex) -> Complex:
        return self.ellipsoid.a * self._reduced_latitude(w)[1]

    def _reduced_latitude(self, w: Complex) -> tuple[Complex, Complex]:
        """sin β and cos β."""
        b = complex_latitude(w, self.e)
        W = np.sqrt(1 - self.e2 * b.sine**2)
        return math.sqrt(1 - self.e2) * b.sine / W, b.cosine / W

    def _integral(self, sine: Complex, cosine: Complex) -> Complex:
        """E(φ) of (2), in Carlson's form."""
        # On the equator cos² φ is negative, on the square root's cut. The quadrant is above it.
        cosine_squared = cosine**2
        cosine_squared.imag = np.abs(cosine_squared.imag)
        first, second = carlson_rf_rd(cosine_squared, 1 - self.e2 * sine**2, 1.0)
        return sine * first - self.e2 * sine**3 * second / 3
