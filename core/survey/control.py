"""What control points say of themselves: blunders, mirrored axes, and residuals beyond belief.

A blunder is found by leaving each point out. If the sum of squares falls from S to S′ with r
redundant coordinates left, normal errors do that with the probability (S′/S)^(r/2): Fisher's F
with 2 and r degrees of freedom. Several blunders hide one another, so the worst few points are
taken out one after the other, and all up to the last improbable step count (Rosner 1983).
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, Vectors
from .similarity import FREE, Held, Similarity, fit_similarity, root_mean_square

# A survey's RMS stays below so many metres, plus this share of the points' spread.
_WORST_RMS, _WORST_SHARE = 0.1, 2e-5
# In metres. A smaller miss is no blunder, however well the other points agree.
_LEAST_BLUNDER = 0.03
_FALSE_ALARM = 0.01
_MOST_BLUNDERS = 10


@dataclass(frozen=True)
class Control:
    """Points on the grid and on the site, in metres."""

    grid: Vectors
    site: Vectors
    held: Held = FREE

    @cached_property
    def fit(self) -> Similarity:
        return fit_similarity(self.grid, self.site, self.held)

    @cached_property
    def residuals(self) -> Vectors:
        """Given minus computed site coordinates."""
        return self.site - self.fit(self.grid)

    @property
    def rms(self) -> float:
        """Infinite if there is no fit."""
        return float(np.nan_to_num(root_mean_square(self.residuals), nan=np.inf, posinf=np.inf))

    @property
    def redundancy(self) -> int:
        return self.held.redundancy(len(self.grid))

    @property
    def is_credible(self) -> bool:
        """Whether a survey could have such residuals."""
        spread = root_mean_square(self.grid - self.grid.mean())
        return self.rms <= (_WORST_RMS + _WORST_SHARE * spread) * self.fit.scale

    @property
    def free(self) -> Control:
        return Control(self.grid, self.site)

    @property
    def mirrored(self) -> Control:
        """With easting and northing exchanged. Reversing one axis differs only by a rotation."""
        return Control(self.grid, 1j * self.site.conj())

    def without(self, rows: list[int]) -> Control:
        return Control(np.delete(self.grid, rows), np.delete(self.site, rows), self.held)

    def is_mirrored(self) -> bool:
        """Whether the mirror image fits far better."""
        if len(self.grid) < 3 or self.free.is_credible:
            return False
        mirrored, free = (each.without(each.blunders()) for each in (self.mirrored, self.free))
        if len(mirrored.grid) < len(free.grid) and free.is_credible:
            return False
        # Points on a line fit both ways, so one point beside it may be all that tells.
        return self.mirrored.rms < self.free.rms / 20 or mirrored.rms < free.rms / 20

    def blunders(self) -> list[int]:
        """The rows of the points that disagree with the rest, the worst first."""
        rows, rest, taken, count = list(range(len(self.grid))), self, [], 0
        for step in range(min(_MOST_BLUNDERS, max(1, len(rows) // 3))):
            if rest.redundancy < 3 or not np.isfinite(rest.rms):
                break
            worst = int(np.argmin(rest._sums_without_each()))
            others = rest.without([worst])
            taken.append(rows.pop(worst))
            miss = abs(rest.site[worst] - others.fit(rest.grid[worst]))
            if not miss > _LEAST_BLUNDER:
                break
            ratio = (others.rms / rest.rms) ** 2 * len(others.grid) / len(rest.grid)
            chance = len(rest.grid) * ratio ** (others.redundancy / 2)
            # Where the rest is sound and the whole is not, weaker evidence will do.
            mended = others.is_credible and not rest.is_credible
            if chance < (10 * _FALSE_ALARM if mended else _FALSE_ALARM / 4**step):
                count = len(taken)
            rest = others
        return taken[:count]

    def _sums_without_each(self) -> Array:
        """The sum of squares that is left without each point, from the sums over all of them."""
        g, v = self.grid - self.grid.mean(), self.residuals
        weight = len(g) / (len(g) - 1)
        spread = np.vdot(g, g).real - weight * abs(g) ** 2
        product = np.vdot(g, v) - weight * g.conj() * v
        squares = np.vdot(v, v).real - weight * abs(v) ** 2
        change = self.held.factor(product + self.fit.factor * spread, spread) - self.fit.factor
        sums = squares - 2 * (change.conj() * product).real + abs(change) ** 2 * spread
        return np.where(np.isfinite(sums), sums, np.inf)
