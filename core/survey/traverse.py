"""The legs of a traverse on the grid, from bearings and distances of any kind.

A vector is north + i·east in metres, so its argument is its bearing.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Array, Complex

#: From the rows, the starts and the grid vectors of some legs, what a surveyor would observe.
Observe = Callable[[slice, Complex, Complex], Complex]

# Metres. The last correction is below this, and what it leaves is far smaller.
_SETTLED = 1e-6
_MOST_ROUNDS = 40
_LEGS_AT_ONCE = 512


class LegError(ValueError):
    """No point of the map lies at this leg's bearing and distance. `leg` counts from 0."""

    def __init__(self, leg: int) -> None:
        super().__init__(leg)
        self.leg = leg


def vectors(bearing: Array, distance: Array) -> Complex:
    """From degrees. Along the axes they are exact."""
    quarters = np.rint(bearing / 90)
    axis = np.array([1, 1j, -1, -1j])[(quarters % 4).astype(np.intp)]
    return distance * axis * np.exp(1j * np.radians(bearing - 90 * quarters))


def starts(origin: complex, legs: Complex, radial: bool) -> Complex:
    """Where each leg begins: at the end of the one before, or at the origin if `radial`."""
    if radial:
        return np.full(len(legs), origin)
    return origin + np.concatenate([[0], np.cumsum(legs)[:-1]])


def grid_legs(origin: complex, observed: Complex, observe: Observe, radial: bool) -> Complex:
    """The grid vectors for which `observe` gives `observed`. Raises `LegError`.

    Many legs are drawn at once, then each is turned and stretched by its own error until none is
    left. That fails where the reductions change fast, so there fewer legs are taken at a time.
    """
    legs = np.empty(len(observed), complex)
    done, count, reached = 0, _LEGS_AT_ONCE, 0j
    while done < len(legs):
        rows = slice(done, min(done + count, len(legs)))
        found = _settled(origin + reached, rows, observed[rows], observe, radial)
        if found is not None:
            legs[rows], done, count = found, rows.stop, min(2 * count, _LEGS_AT_ONCE)
            reached += 0 if radial else found.sum()
        elif rows.stop - done > 1:
            count = (rows.stop - done) // 2
        else:
            raise LegError(done)
    return legs


def _settled(
    origin: complex, rows: slice, observed: Complex, observe: Observe, radial: bool
) -> Complex | None:
    legs, has_length = observed, abs(observed) > _SETTLED
    for _ in range(_MOST_ROUNDS):
        with np.errstate(all="ignore"):
            measured = observe(rows, starts(origin, legs, radial), legs)
            better = np.where(has_length & (measured != observed), legs * observed / measured, legs)
        if not np.isfinite(better).all():
            return None
        if abs(better - legs).max() < _SETTLED:
            return better
        legs = better
    return None


def compass_rule(legs: Complex, misclosure: complex) -> Complex:
    """The correction of each leg's end: the misclosure, shared by the length walked to there."""
    walked = np.cumsum(abs(legs))
    return -misclosure * walked / walked[-1]
