"""The complex meridian arc by Stuifbergen's (2009) series, as in Quaiser's variant 2b.

E(b) = b + Σ Fₚ·Wₚ
Fₚ     the binomial coefficient of sin²ᵖ b in (1 − e²·sin² b)^(−3/2)
Wₚ     Wallis's integral ∫ sin²ᵖ b db
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

import numpy as np

from ..arrays import Complex
from .quaiser import WallisSeries


class Stuifbergen(WallisSeries):
    """One series, with each of Wallis's integrals taken from the one before."""

    def partial_sums(self, b: Complex) -> Iterator[Complex]:
        sine_squared = np.sin(b) ** 2
        boundary = np.cos(b) * np.sin(b)  # cos b·sin²ᵖ⁻¹ b
        F, W, z = 1.0, b, b
        for p in count(1):
            F *= (2 * p + 1) / (2 * p) * self.e2
            W = ((2 * p - 1) * W - boundary) / (2 * p)
            z = z + F * W
            yield z
            boundary = boundary * sine_squared
