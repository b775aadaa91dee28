"""The complex meridian arc by Simpson's rule from 0 straight to b, as in Quaiser's variant 1.

He halves the step until it is no longer than 2⁻¹¹, whatever the integral does meanwhile.
That takes thousands of nodes a point, which makes this by far the slowest method.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Complex
from .quaiser import QuaiserMethod

_LONGEST_STEP = 2.0**-11
# |b| grows without limit at the branch point. This caps the work at 16,385 nodes a point.
_LONGEST_PATH = 8.0
# Nodes evaluated at once: few enough to stay in the processor's cache.
_BLOCK = 2**14


def intervals(b: Complex) -> np.ndarray:
    """The number of steps on each path: a power of two, or 0 for a path that is too long."""
    length = np.abs(b)
    halvings = np.ceil(np.log2(np.maximum(length / _LONGEST_STEP, 2)))
    return np.where(length <= _LONGEST_PATH, 2**halvings, 0).astype(int)


class Simpson(QuaiserMethod):
    """Plain quadrature, which needs no series and so reaches past where they converge."""

    def arc(self, b: Complex) -> Complex:
        z = np.full_like(b, complex(np.nan, np.nan))
        counts = intervals(b)
        for n in np.unique(counts[counts > 0]).tolist():
            index = np.flatnonzero(counts == n)
            rows = max(1, _BLOCK // n)
            for start in range(0, index.size, rows):
                block = index[start : start + rows]
                z[block] = self._rule(b[block], n)
        return z

    def _rule(self, b: Complex, n: int) -> Complex:
        h = b / n
        w_squared = 1 - self.e2 * _sines(h, n) ** 2
        f = 1 / (w_squared * np.sqrt(w_squared))
        ends = self.arc_slope(b) + f[:, 0]
        return (ends + 4 * f[:, 1::2].sum(axis=1) + 2 * f[:, 2::2].sum(axis=1)) * h / 3


def _sines(h: Complex, n: int) -> Complex:
    """sin(j·h) for j < n, a row for each h. The addition theorem saves nearly all the sines."""
    width = min(n, 64)
    coarse = h[:, None, None] * np.arange(0, n, width)[:, None]
    fine = h[:, None, None] * np.arange(width)
    return (np.sin(coarse) * np.cos(fine) + np.cos(coarse) * np.sin(fine)).reshape(len(h), n)
