"""The complex meridian arc by Klotz's (1993) two coefficients, as in Quaiser's variant 2a.

E(b) = K₁·b − K₂·sin(2b)/2
K₁   = 1 + (3/4)e² + (45/64)e⁴ + …
K₂   = (3/4)e² + (45/64)e⁴·(1 + (2/3)sin² b) + …
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

import numpy as np

from ..arrays import Complex
from .quaiser import WallisSeries


class Klotz(WallisSeries):
    """A secular and a periodic part, each with its own series."""

    def partial_sums(self, b: Complex) -> Iterator[Complex]:
        sine_squared, half_double_sine = np.sin(b) ** 2, np.sin(2 * b) / 2
        F1, K1 = 1.0, 1.0
        # K is the bracket of K₂'s latest term, and F₂ the latest term of K.
        F2, K, K2 = np.ones_like(b), np.ones_like(b), np.zeros_like(b)
        for p in count(1):
            F1 *= (2 * p - 1) * (2 * p + 1) / (2 * p) ** 2 * self.e2
            K1 += F1
            K2 = K2 + F1 * K
            yield K1 * b - K2 * half_double_sine
            F2 = F2 * (2 * p / (2 * p + 1)) * sine_squared
            K = K + F2
