"""What a design makes least. Both take the factors g of places along the last axis.

g is a place's scale in a grid of scale 1, times its elevation factor. The error is k₀·g − 1.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats


class Largest:
    """The largest error. It is least where the extreme errors are equal and opposite."""

    def best_scale(self, g: Array) -> Floats:
        return 2 / (g.min(axis=-1) + g.max(axis=-1))

    def least(self, g: Array) -> Floats:
        low, high = g.min(axis=-1), g.max(axis=-1)
        return (high - low) / (high + low)

    def error(self, g: Array, scale: Floats) -> Floats:
        return np.maximum(scale * g.max(axis=-1) - 1, 1 - scale * g.min(axis=-1))


class RootMeanSquare(NamedTuple):
    """The root mean square error, with `weights` that add up to 1."""

    weights: Array

    def best_scale(self, g: Array) -> Floats:
        mean, variance = self._moments(g)
        return mean / (mean**2 + variance)

    def least(self, g: Array) -> Floats:
        mean, variance = self._moments(g)
        return np.sqrt(variance / (mean**2 + variance))

    def error(self, g: Array, scale: Floats) -> Floats:
        mean, variance = self._moments(g)
        return np.sqrt((scale * mean - 1) ** 2 + scale**2 * variance)

    def _moments(self, g: Array) -> tuple[Floats, Floats]:
        mean = 1 + ((g - 1) * self.weights).sum(axis=-1)
        return mean, ((g - mean[..., None]) ** 2 * self.weights).sum(axis=-1)
