"""The middle of the longitudes that a layer covers, also across the antimeridian."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..cuts import turn


class LongitudeCover:
    """Collects spans of longitude in constant memory. Gaps within one degree are closed."""

    def __init__(self) -> None:
        # For the spans that start in each whole degree: their first start and their last end.
        self._west = np.full(360, np.inf)
        self._east = np.full(360, -np.inf)

    def add(self, west: Array, east: Array) -> None:
        known = np.isfinite(west + east)
        start = (west[known] + 180) % 360
        degree = np.minimum(start.astype(np.intp), 359)
        np.minimum.at(self._west, degree, start)
        np.maximum.at(self._east, degree, start + (east - west)[known])

    def middle(self) -> float:
        """Opposite the widest gap; 0 if there is nothing, or no gap of a degree."""
        used = np.isfinite(self._west)
        if not used.any():
            return 0.0
        west, east = self._west[used], self._east[used]
        reached = np.maximum(np.maximum.accumulate(east), east.max() - 360)
        gaps = np.append(west[1:], west[0] + 360) - reached
        widest = int(np.argmax(gaps))
        if gaps[widest] < 1:
            return 0.0
        return float(turn(0, reached[widest] + gaps[widest] / 2))
