"""Lines along which a measure of distortion has a round value.

A contouring routine finds which sides of a grid's cells a line crosses. Each crossing is then
solved for on the measure itself, so the grid limits the number of vertices and not their accuracy.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..arrays import Array, Mask, Vectors
from ..cuts import EquatorCut, turn
from ..geometry.coordinate_systems import CoordinateSystem
from .gaps import image, runs
from .region import Region, multiples

#: From a table of −1, +1 and NaN to the lines between the signs, as column + i·row.
Contour = Callable[[Array], "Iterable[Vectors]"]

_NODES = 300
_SOLVER_STEPS = 8
_LEVELS_WANTED = 20
# In ppm: an error below 1 % never counts as soaring, and one above 100 % always.
_SOARING = (1e4, 1e6)


@dataclass(frozen=True)
class SampledMeasure:
    """A measure over a region.

    Parameters
    ----------
    measure
        From flat arrays of longitude and latitude to values, or NaN.
    noise
        Values closer than this cannot be told apart.
    is_bearing
        Whether values are degrees that wrap round at ±180.
    """

    measure: Callable[[Array, Array], Array]
    region: Region
    system: CoordinateSystem
    noise: float
    is_bearing: bool = False

    @cached_property
    def nodes(self) -> Vectors:
        """The grid, with a row to a latitude; closer where the map is more enlarged."""
        region = self.region
        longitude, latitude = region.probes(90)
        images = image(self.system, longitude + 1j * latitude)
        columns = _spread(region.west, region.east, np.abs(np.diff(images, axis=1)))
        rows = _spread(region.south, region.north, np.abs(np.diff(images, axis=0)).T)
        if isinstance(self.system.cut, EquatorCut):
            # A row on each side lets lines run right up to the cut.
            sides = [side for side in (-1e-7, 1e-7) if region.south <= side <= region.north]
            rows = np.union1d(rows[np.abs(rows) > 1e-7], sides)
        return np.add.outer(1j * rows, columns)

    @cached_property
    def values(self) -> Array:
        return self._at(self.nodes.ravel()).reshape(self.nodes.shape)

    @cached_property
    def known_values(self) -> Array:
        return self.values[np.isfinite(self.values)]

    @property
    def is_level(self) -> bool:
        """Whether the measure is the same everywhere."""
        spread = np.ptp(self._above(self.known_values, self.known_values[0]))
        return bool(spread <= 10 * self.noise)

    def levels(self, interval: float) -> Array:
        """The multiples of an interval that the measure reaches."""
        low, high = self.known_values.min(), self.known_values.max()
        if self.is_bearing and high - low > 350:
            found = multiples(-180, 180, interval)
            return found[found > -180]
        found = multiples(low, high, interval)
        # The greatest and the least value are only touched.
        return found[(found > low + self.noise) & (found < high - self.noise)]

    def round_levels(self, is_angle: bool) -> Array:
        """Some 6 to 20 round values: evenly spaced, or 1, 2, 5, 10… if the measure soars."""
        known = self.known_values
        small, usual, large = np.percentile(np.abs(known), [5, 50, 99.9]).tolist()
        if is_angle or large <= np.clip(8 * usual, *_SOARING):
            spread = np.ptp(np.percentile(known, [0.1, 99.9]))
            least = float(max(spread / _LEVELS_WANTED, np.ptp(known) / 100))
            if is_angle and least > 10:
                return self.levels(15 if least <= 15 else 30)
            return self.levels(_ladder(least, 10 * least)[0])
        rungs = _ladder(max(small, large / 1e4), large)
        found = np.concatenate([-rungs[::-1], [0], rungs])
        return found[(found >= known.min()) & (found <= known.max())]

    def isoline(self, level: float, contour: Contour) -> list[Vectors]:
        """The parts of the line at a level. It stops where the measure jumps or is unknown."""
        # Lowering the level by the noise keeps a plateau at that very level from being traced.
        level -= self.noise
        above = self._above(self.values, level)
        lines = list(contour(np.where(above == 0, 1.0, np.sign(above))))
        if not lines:
            return []
        points, found = self._crossings(np.concatenate(lines), above, level)
        found &= ~self._follows_cut(points)
        starts = np.cumsum([len(line) for line in lines])[:-1]
        pieces = zip(np.split(points, starts), np.split(found, starts))
        return [part for line, kept in pieces for part in runs(line, kept)]

    def _follows_cut(self, points: Vectors) -> Mask:
        """Along the map's outline, round-off would decide which stretches of a line are seen."""
        cut = self.system.cut
        if not isinstance(cut, EquatorCut):
            return np.zeros(len(points), bool)
        near = (np.abs(points.imag) < 1e-4) & (cut.depth(points.real, points.imag) > 0)
        return near & np.roll(near, 1) & np.roll(near, -1)

    def _at(self, points: Vectors) -> Array:
        return self.measure(points.real.copy(), points.imag.copy())

    def _above(self, values: Array, level: float) -> Array:
        return turn(level, values) if self.is_bearing else values - level

    def _crossings(self, vertices: Vectors, above: Array, level: float) -> tuple[Vectors, Mask]:
        """Solve along the cell side that each vertex lies on, by the Illinois method."""
        column, row = np.round(vertices.real, 1), np.round(vertices.imag, 1)
        first, second = (
            (
                np.clip(whole(row), 0, above.shape[0] - 1).astype(int),
                np.clip(whole(column), 0, above.shape[1] - 1).astype(int),
            )
            for whole in (np.floor, np.ceil)
        )
        on_side = (column % 1 == 0) | (row % 1 == 0)
        found = on_side & (above[first] * above[second] <= 0) & (above[first] != above[second])
        if self.is_bearing:
            found &= np.abs(above[first] - above[second]) < 180
        old, new = self.nodes[first][found], self.nodes[second][found]
        f_old, f_new = above[first][found], above[second][found]
        allowed = 1e-4 * np.abs(f_new - f_old) + self.noise
        for _ in range(_SOLVER_STEPS):
            trial = new + (old - new) * (f_new / np.where(f_new == f_old, 1, f_new - f_old))
            f_trial = self._above(self._at(trial), level)
            crossed = f_trial * f_new < 0
            old, f_old = np.where(crossed, new, old), np.where(crossed, f_new, f_old / 2)
            new, f_new = trial, f_trial
        points = np.zeros(len(vertices), complex)
        points[found] = new
        # Across a jump the sign changes too, but the value never comes near the level.
        found[found] = np.abs(f_new) <= allowed
        return points, found


def _spread(low: float, high: float, steps: Array) -> Array:
    """Nodes from `low` to `high`, denser at the columns of `steps` that hold longer steps."""
    # The second longest step of a column, since the longest may leap a tear.
    longest = np.sort(np.nan_to_num(steps), axis=0)[-2]
    usual = np.median(longest[longest > 0]) if longest.any() else 1.0
    walked = np.concatenate([[0], np.cumsum(np.clip(longest / usual, 0.5, 8))])
    return np.interp(
        np.linspace(0, walked[-1], _NODES), walked, np.linspace(low, high, len(walked))
    )


def _ladder(low: float, high: float) -> Array:
    """The numbers 1, 2 and 5 times a power of ten from `low` to `high`."""
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    rungs = np.array([float(f"{digit}e{power}") for power in powers for digit in (1, 2, 5)])
    return rungs[(rungs >= low) & (rungs <= high)]
