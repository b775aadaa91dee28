"""Global searches for the least error. They need no derivative, since a largest error has none."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..arrays import Array
from ..oblique import CentreLine

#: Takes an array of trials, and gives the error of each.
Error = Callable[[Array], Array]

# A step of the design may give away this share of the error, or this much of an error near zero.
SLACK, NEGLIGIBLE = 5e-4, 1e-13
_VALLEYS, _ZOOMS = 6, 14
_AZIMUTHS = np.radians(np.arange(0.0, 180, 5))
_MOST_MOVES, _MOST_RESTARTS = 120, 5
# Reflection, expansion, and the outer and inner contraction.
_MOVES = np.array([1.0, 2.0, 0.5, -0.5])[:, None]
# In radians. In a smaller area it is all the same where on its line the centre lies.
_LONG = 0.003


def allowed(error: float | Array, share: float = SLACK) -> float:
    return float(error * (1 + share) + NEGLIGIBLE)


def offsets_for(size: float) -> Array:
    """Degrees to either side of an area: close together near it, and one apart far out."""
    outward = np.geomspace(np.clip(size / 50, 1e-7, 0.1), 90, 60)
    return np.unique(np.concatenate([np.arange(-90.0, 91), outward, -outward]))


def valley_floors(error: Error, offsets: Array) -> Array:
    """The places of the lowest minima of a function of one variable, scanned at `offsets`."""
    errors = error(offsets)
    walled = np.pad(errors, 1, constant_values=np.inf)
    valleys = np.flatnonzero((errors <= walled[:-2]) & (errors <= walled[2:]))
    valleys = valleys[np.argsort(errors[valleys])[:_VALLEYS]]

    best = offsets[valleys]
    reach = np.maximum(np.diff(offsets, prepend=-91), np.diff(offsets, append=91))[valleys]
    for zoom in range(_ZOOMS):
        trials = best[:, None] + reach[:, None] * np.linspace(-1, 1, 9) / 4**zoom
        errors = error(trials)
        best = trials[np.arange(len(best)), errors.argmin(axis=1)]
        if np.ptp(errors, axis=1).max() < errors.min() * SLACK / 100:
            break
    return best


def nearest_of_the_best(error: Error, offsets: Array) -> float:
    """Of those offsets and 0, the smallest that is about as good as any."""
    offsets = np.append(offsets, 0.0)
    errors = error(offsets)
    return offsets[np.argmin(np.where(errors <= allowed(errors.min()), np.abs(offsets), np.inf))]


def best_centre_line(
    error: Callable[[CentreLine], Array], middle: tuple[float, float], size: float
) -> CentreLine:
    """The best line for an area `size` radians across, round the longitude and latitude `middle`.

    A trial is an azimuth at the middle, and the radians from there across and along to the centre.
    """

    def line(trials: Array) -> CentreLine:
        azimuth, across = np.degrees(trials[..., 0]), trials[..., 1]
        along = trials[..., 2] if trials.shape[-1] > 2 else 0.0
        return CentreLine(middle[0], middle[1] + 0 * azimuth, azimuth).moved(across, along)

    def cost(trials: Array) -> Array:
        # Among lines that are as good, the one whose centre is nearest wins.
        distance = np.abs(trials[..., 1:]).sum(axis=-1)
        return error(line(trials)) * (1 + SLACK * distance) + 100 * NEGLIGIBLE * distance

    size = max(size, 1e-6)
    outward = np.union1d(np.linspace(0, min(size, 1.4), 9), np.geomspace(size / 40, 1.4, 16))
    across = np.union1d(-outward, outward)
    errors = np.array([cost(np.column_stack([a + 0 * across, across])) for a in _AZIMUTHS])
    least, column = errors.min(axis=1), errors.argmin(axis=1)
    is_valley = (least <= np.roll(least, 1)) & (least <= np.roll(least, -1))
    rows = np.lexsort((least, ~is_valley))[:_VALLEYS]
    starts = np.column_stack([_AZIMUTHS[rows], across[column[rows]]])
    steps = np.column_stack([np.full(len(rows), 0.06), np.gradient(across)[column[rows]]])
    found, errors = _descend(cost, starts, steps)
    if size > _LONG:
        rows = np.argsort(errors)[:3]
        starts = np.column_stack([found[rows], np.zeros(3)])
        slid = _descend(cost, starts, np.column_stack([steps[rows] / 8, [size / 4] * 3]))
        # A centre far along the line turns the grid, so it has to earn that.
        if allowed(slid[1].min(), 3 * SLACK) < errors.min():
            found, errors = slid
    return CentreLine(*map(float, line(found[errors.argmin()])))


def _descend(error: Error, starts: Array, steps: Array) -> tuple[Array, Array]:
    """A simplex can collapse in a sharp valley, so start afresh until that gains nothing."""
    least = math.inf
    for restart in range(_MOST_RESTARTS):
        starts, errors = _simplex(error, starts, steps * (-0.3) ** restart)
        if allowed(errors.min(), SLACK / 5) >= least:
            break
        least = errors.min()
    return starts, errors


def _simplex(error: Error, starts: Array, steps: Array) -> tuple[Array, Array]:
    """Nelder and Mead's (1965) method from each row of `starts` at once."""
    count, unknowns = starts.shape
    each = np.arange(count)
    corners = starts[:, None] + steps[:, None] * np.eye(unknowns + 1, unknowns, -1)
    errors = error(corners)
    for _ in range(_MOST_MOVES):
        order = each[:, None], np.argsort(errors, axis=1)
        corners, errors = corners[order], errors[order]
        # A simplex is done when it is level, or too high for its slope to win.
        rise = errors[:, -1] - errors[:, 0]
        if (rise <= errors[:, 0] * SLACK / 20 + (errors[:, 0] - errors.min()) / 50 + 1e-16).all():
            break
        middle = corners[:, :-1].mean(axis=1, keepdims=True)
        trials = middle + _MOVES * (middle - corners[:, -1:])
        tried = error(trials)
        reflected = tried[:, 0]
        move = np.select(
            [
                (reflected < errors[:, 0]) & (tried[:, 1] < reflected),
                reflected < errors[:, -2],
                reflected < errors[:, -1],
            ],
            [1, 0, 2],
            3,
        )
        better = tried[each, move] < errors[:, -1]
        corners[better, -1] = trials[each, move][better]
        errors[better, -1] = tried[each, move][better]
        if not better.all():
            corners[~better] = (corners[~better] + corners[~better, :1]) / 2
            errors[~better] = error(corners[~better])
    return corners[each, errors.argmin(axis=1)], errors.min(axis=1)
