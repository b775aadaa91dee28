"""Ecker's (1980) algorithm for the reversion of a power series."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal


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
