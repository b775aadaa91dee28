"""The plane similarity from a grid to a site grid, and its fit to control points.

Points are complex numbers, easting + i·northing, in metres. With g and s counted from their
centroids, the sum of |s − f·g|² is least at f = Σ ḡ·s / Σ |g|².
"""

from __future__ import annotations

import cmath
import math
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Vectors


class Similarity(NamedTuple):
    """site = factor·grid + shift."""

    factor: complex
    shift: complex

    @classmethod
    def about(cls, point: complex, scale: float, rotation: float = 0.0) -> Similarity:
        """The similarity that leaves `point` where it is."""
        factor = cmath.rect(scale, math.radians(rotation))
        return cls(factor, point - factor * point)

    @property
    def scale(self) -> float:
        return abs(self.factor)

    @property
    def rotation(self) -> float:
        """The grid bearing of site north, in degrees clockwise, from −180 to 180."""
        return math.degrees(cmath.phase(self.factor)) + 0.0

    def __call__(self, grid: Any) -> Any:
        return self.factor * grid + self.shift


class Held(NamedTuple):
    """The values that a fit must keep."""

    scale: float | None = None
    rotation: float | None = None

    def redundancy(self, points: int) -> int:
        """By how many the coordinates outnumber the unknowns."""
        return 2 * points - 2 - (self.scale is None) - (self.rotation is None)

    def factor(self, product: Any, spread: Any) -> Any:
        """The best f from Σ ḡ·s and Σ |g|²; NaN if the points do not settle it."""
        with np.errstate(all="ignore"):
            if self.rotation is None:
                direction = product / np.abs(product)
            else:
                direction = np.exp(1j * np.radians(self.rotation)) + 0 * product
            scale = (product / direction).real / spread if self.scale is None else self.scale
            return np.where(scale > 0, scale * direction, np.nan)


FREE = Held()


def fit_similarity(grid: Vectors, site: Vectors, held: Held = FREE) -> Similarity:
    """By least squares. Its factor is NaN if the points do not settle it."""
    g, s = grid - grid.mean(), site - site.mean()
    factor = complex(held.factor(np.vdot(g, s), np.vdot(g, g).real))
    return Similarity(factor, complex(site.mean() - factor * grid.mean()))


def root_mean_square(vectors: Vectors) -> float:
    return math.sqrt(np.mean(np.abs(vectors) ** 2))
