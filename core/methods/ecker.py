"""Ecker (1980): the mapping as an elliptic integral of the second kind, reverted as a series.

    β      the complex reduced latitude: tan β = √(1 − e²)·tan b
    φ      π/2 − β
    u      E(φ) = E − g/a, the complex arc from the pole (1)
    h      E as a power series in x = sin φ (2′)

The reverted series converges in the circle about the pole that reaches the branch point.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Context, Decimal, localcontext
from functools import cached_property, lru_cache

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from ..arrays import Array, Complex
from ..earth.elliptic import carlson_rf_rd
from .base import MICROMETRE, Method
from .mercator import complex_latitude, mercator_variable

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


def revert(a: Sequence[Decimal]) -> list[Decimal]:
    """From h(z) = Σ aₖ·zᵏ, the bₗ of h⁻¹(w) = Σ bₗ·wˡ, to the same order.

    Both lists start at the power 0, with a₀ = 0 and a₁ ≠ 0. The sums cancel heavily, so the
    decimal context needs as many digits as the bₗ fall, on top of those wanted.

    The paper's (9-5) has wrong indices. Comparing coefficients in h⁻¹(h(z)) = z gives
    bₗ = −(Σ bⱼ·aⱼ,ₗ)/aₗ,ₗ over j < l, where aⱼ,ₗ is the coefficient of zˡ in h(z)ʲ.
    """
    size = len(a)
    zero = Decimal(0)
    terms = [(k, a[k]) for k in range(1, size) if a[k]]
    b = [zero] * size
    power = list(a)
    # What the powers so far leave of z.
    remainder = [Decimal(m == 1) for m in range(size)]
    for j in range(1, size):
        b[j] = remainder[j] / power[j]
        remainder = [left - b[j] * used for left, used in zip(remainder, power)]
        power = [  # (9-3)
            sum((a_k * power[m - k] for k, a_k in terms if m - k >= j and power[m - k]), zero)
            for m in range(size)
        ]
    return b
