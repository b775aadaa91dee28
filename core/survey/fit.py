"""The grid whose scale error over an area is least. `design` holds the method."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..earth.ellipsoid import Ellipsoid
from ..strip import Strip
from .design import UNBOUNDED, DesignProblem
from .families import Cones, Design, Family, ObliqueStrips, Places, Strips
from .footprint import Samples, Spread

FAMILIES: tuple[type[Family], ...] = (Strips, Cones, ObliqueStrips)


class Zone(NamedTuple):
    """A standard zone and its largest error."""

    number: int
    strip: Strip
    error: float


class Quality(NamedTuple):
    """A design's errors, and the shares of the area within 10 and 20 ppm."""

    lowest: float
    highest: float
    rms: float
    within_10_ppm: float
    within_20_ppm: float

    @property
    def largest(self) -> float:
        return max(self.highest, -self.lowest)


class Fitter:
    """Fits grids to an area. Errors are ratios: multiply by 10⁶ for parts per million.

    The extreme errors lie at `samples`. Means are taken over `spread`, or else over the samples.
    `checkpoint` is called between the steps of a search, which it may end by raising.
    """

    def __init__(
        self,
        ellipsoid: Ellipsoid,
        samples: Samples,
        checkpoint: Callable[[], None] = lambda: None,
        spread: Spread | None = None,
    ) -> None:
        self._ellipsoid, self._checkpoint = ellipsoid, checkpoint
        self.samples = samples
        self.spread = spread or Spread(samples, np.ones(len(samples.longitude)))
        self._places = Places(ellipsoid, samples)

    def best(
        self, kind: type[Family] = Strips, rms: bool = False, round_figures: bool = False
    ) -> Design | None:
        """The best grid of a family, with a false origin that keeps coordinates positive.

        None if none of the family shows the whole area.
        """
        family = kind(self._ellipsoid, self._places)
        places = Places(self._ellipsoid, self.spread.samples) if rms else self._places
        problem = DesignProblem(
            family, places, self.spread.weights if rms else None, self._checkpoint
        )
        rounded = problem.in_round_figures if round_figures else problem.in_fewest_decimals
        design = family.design(*rounded(*problem.solve()))
        if kind is not Strips and not self.quality(design).largest < 0.99:
            return None
        easting, northing = design.forward(self.samples.longitude, self.samples.latitude)
        size = max(np.nanmax(axis) - np.nanmin(axis) for axis in (easting, northing))
        return replace(
            design, false_easting=_offset(easting, size), false_northing=_offset(northing, size)
        )

    def errors(self, design: Design, samples: Samples | None = None) -> Array:
        """The error of the combined factor at each of these samples, or else of our own."""
        self._checkpoint()
        longitude, latitude, height = samples or self.samples
        with np.errstate(all="ignore"):
            if isinstance(design, Strip):
                scale = design.factors(longitude, latitude).scale
            else:
                scale = design.point_scale(longitude, latitude)
        scale = np.where(np.isfinite(scale), scale, design.scale * UNBOUNDED)
        return scale * self._ellipsoid.elevation_factor(latitude, height) - 1

    def quality(self, design: Design) -> Quality:
        extremes, errors = self.errors(design), np.abs(self.errors(design, self.spread.samples))
        means = (
            float(np.average(values, weights=self.spread.weights))
            for values in (errors**2, errors <= 10e-6, errors <= 20e-6)
        )
        return Quality(float(extremes.min()), float(extremes.max()), math.sqrt(next(means)), *means)

    def best_utm_zone(self, greenwich: float = 0.0) -> Zone:
        """Zones count from the longitude `greenwich`, which is not 0 on every datum."""
        return self._best_zone(greenwich + np.arange(-177.0, 180, 6), 0.9996)

    def best_gauss_krueger_zone(self, greenwich: float = 0.0) -> Zone:
        """The best 3° zone. They are numbered eastward, with zone 1 on meridian 3°."""
        return self._best_zone(greenwich + np.arange(3.0, 361, 3), 1.0)

    def _best_zone(self, meridians: Array, scale: float) -> Zone:
        strips = Strips(self._ellipsoid, self._places)
        problem = DesignProblem(strips, self._places, None, self._checkpoint)
        at_least = np.abs(scale * problem.factors(meridians[:, None], problem.few) - 1).max(axis=1)
        best = Zone(0, Strip(self._ellipsoid), math.inf)
        for index in np.argsort(at_least):
            meridian = math.remainder(meridians[index], 360)
            if at_least[index] >= best.error:
                break
            if abs(strips.facing(meridian) - meridian) < 90:
                strip = Strip(self._ellipsoid, central_meridian=meridian, scale=scale)
                error = float(np.abs(self.errors(strip)).max())
                if error < best.error:
                    best = Zone(int(index) + 1, strip, error)
        return best


def _offset(coordinates: Array, size: float) -> float:
    """A round offset that leaves room for the project to grow by a tenth of its size."""
    size = max(size, 10_000.0)
    step = 10.0 ** math.floor(math.log10(size))
    return max(0.0, math.ceil((size / 10 - np.nanmin(coordinates)) / step) * step)
