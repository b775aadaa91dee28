"""Where the scale of a conformal grid is least and greatest.

The logarithm of the scale is subharmonic. So an area has its greatest scale on its boundary or at a
singular point of the map, and its least on its boundary or where the grid as a whole has its least.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any, Callable

import numpy as np

from .arrays import Array, Indices, Mask, Pair

_COMPASS = np.append(0, np.exp(2j * np.pi * np.arange(8) / 8))
# The bound in `StripExtremes.candidates` holds up to this p and this e².
_MAX_DISTANCE, _MAX_ECCENTRICITY_SQUARED = 0.7, 0.02
# Twice the round-off of p in single precision, for longitudes of up to a turn.
_ROUND_OFF = 2e-6


class ScaleExtremes:
    """What can be found out about any grid from its `factors` at longitudes and latitudes."""

    #: Degrees between the samples on an edge, which then miss an extreme by under 0.004 ppm.
    step = 0.01
    #: No place on the map has a smaller scale.
    lower_bound = 0.3
    #: A meridian all along which the scale is `lower_bound`, if there is one.
    meridian: float | None = None

    def __init__(self, factors: Callable[[Array, Array], tuple[Any, Any]]) -> None:
        self._factors = factors

    @cached_property
    def points(self) -> Pair:
        """Longitude and latitude of the single points at which the scale is extreme.

        Here that is the least scale, by compass search from the best of a coarse lattice.
        """
        places = (np.arange(-175, 180, 10) + 1j * np.arange(-85, 90, 10)[:, None]).ravel()
        step = 8.0
        for _ in range(200):
            scale = self._factors(places.real, places.imag)[0]
            best = np.argmin(np.nan_to_num(scale, nan=np.inf))
            found = places[[best]]
            if best == 0:
                step /= 2
            if step < 1e-4:
                break
            places = found + step * _COMPASS
            places.imag = np.clip(places.imag, -90, 90)
        return found.real, found.imag

    def candidates(self, longitude: Array, latitude: Array, start: Indices) -> Mask:
        """The points at which a feature may have its extremes. Its points begin at `start`."""
        return np.ones(len(longitude), bool)


class StripExtremes(ScaleExtremes):
    """A strip has its least scale on its central meridian, and its greatest 90° from there.

    `is_exact` is false for a published method, whose errors may move the extremes.
    """

    # The samples need not find the least scale, which is known.
    step = 0.1

    def __init__(self, meridian: float, scale: float, eccentricity: float, is_exact: bool) -> None:
        self.meridian = self._meridian = meridian
        self.lower_bound, self._e2, self._is_exact = scale, eccentricity**2, is_exact
        self.points = meridian + np.array([-90.0, 90.0]), np.zeros(2)

    def candidates(self, longitude: Array, latitude: Array, start: Indices) -> Mask:
        """Leaves out most points, which spares computing their scale.

        At one latitude the scale grows with p = cos φ |sin λ|. A change Δφ at constant p alters it
        by less than a change of 1.5 e² Δφ in ln p would, so only points of nearly extreme p count.
        """
        e2 = self._e2
        if not self._is_exact or e2 > _MAX_ECCENTRICITY_SQUARED:
            return super().candidates(longitude, latitude, start)
        lam, phi = (longitude - self._meridian).astype(np.float32), latitude.astype(np.float32)
        lam *= np.pi / 180
        phi *= np.pi / 180
        p = np.abs(np.sin(lam, out=lam), out=lam)
        p *= np.cos(phi)
        low, high = np.minimum.reduceat(p, start), np.maximum.reduceat(p, start)
        slack = 2 * e2 * high * (np.maximum.reduceat(phi, start) - np.minimum.reduceat(phi, start))
        slack = np.where(high < _MAX_DISTANCE, slack + _ROUND_OFF, np.nan)
        counts = np.diff(start, append=len(p))
        return ~((p > np.repeat(low + slack, counts)) & (p < np.repeat(high - slack, counts)))
