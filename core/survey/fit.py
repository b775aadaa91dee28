"""The strip whose largest scale error over a set of places is least.

    g       a place's scale in a strip of scale 1, times its elevation factor
    k₀      the scale on the central meridian λ₀

For a given λ₀ the largest |k₀·g − 1| is least at k₀ = 2/(max g + min g), where it equals
(max g − min g)/(max g + min g). That leaves a search in λ₀, with period 180°. It has to be global:
a slope in the terrain, or a route along a line of equal scale, is best served from far to one side.

The search runs on a few places, which bounds the error from below. Its result is tried on all of
them, which bounds it from above, and the two extreme places join the few until the bounds meet.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Indices
from ..earth.ellipsoid import Ellipsoid
from ..strip import Strip
from .footprint import Samples, longitude_range

# Each of four steps may give away this share of the error, or this much of an error near zero:
# ending the search, preferring a nearer meridian, and rounding the meridian and the scale.
_SLACK, _NEGLIGIBLE = 5e-4, 1e-13
_FIRST_FEW, _THINNED = 24, 20_000
_VALLEYS, _ZOOMS = 6, 14


class Zone(NamedTuple):
    """A standard zone and its largest error."""

    number: int
    strip: Strip
    error: float


class Fitter:
    """Fits strips to places. Errors are ratios: multiply by 10⁶ for parts per million.

    `checkpoint` is called between the steps of a search, which it may end by raising.
    """

    def __init__(
        self, ellipsoid: Ellipsoid, samples: Samples, checkpoint: Callable[[], None] = lambda: None
    ) -> None:
        self._unit_strip = Strip(ellipsoid)
        self._ellipsoid, self._checkpoint = ellipsoid, checkpoint
        self._longitude, self._latitude = samples.longitude, samples.latitude
        self._elevation = ellipsoid.elevation_factor(samples.latitude, samples.height)
        usable = np.isfinite(self._longitude + self._elevation) & (np.abs(self._latitude) <= 90)
        if not (usable.size and usable.all()):
            raise ValueError("Give at least one place, and only places with a position and height.")
        self._west, self._east = longitude_range(self._longitude)
        self._middle = (self._west + self._east) / 2
        outward = np.geomspace(np.clip((self._east - self._west) / 50, 1e-7, 0.1), 90, 60)
        self._offsets = np.unique(np.concatenate([np.arange(-90.0, 91), outward, -outward]))
        # The few places, and their g for a meridian at each of those offsets from the middle.
        self._few = np.empty(0, np.intp)
        self._table = np.empty((self._offsets.size, 0))
        self._enlist(np.linspace(0, usable.size - 1, _FIRST_FEW).astype(np.intp))

    def best_strip(self) -> Strip:
        """The best strip, in round figures, with a false origin that keeps coordinates positive."""
        count = self._longitude.size
        for stride in sorted({max(1, count // _THINNED), 1}, reverse=True):
            meridian, error = self._exchange(np.arange(0, count, stride))
        meridian, factors = self._round_meridian(meridian, error)
        low, high = factors.min(), factors.max()
        scale = next(
            scale
            for scale in _roundings(2 / (low + high))
            if max(scale * high - 1, 1 - scale * low) <= _allowed(_spread(factors))
        )
        strip = Strip(self._ellipsoid, central_meridian=meridian, scale=scale)
        easting, northing = strip.forward(self._longitude, self._latitude)
        size = max(np.nanmax(axis) - np.nanmin(axis) for axis in (easting, northing))
        return replace(
            strip, false_easting=_offset(easting, size), false_northing=_offset(northing, size)
        )

    def errors(self, strip: Strip) -> Array:
        """The error of the combined factor at each place."""
        return strip.scale * self._factors(strip.central_meridian, slice(None)) - 1

    def best_utm_zone(self, greenwich: float = 0.0) -> Zone:
        """Zones count from the longitude `greenwich`, which is not 0 on every datum."""
        return self._best_zone(greenwich + np.arange(-177.0, 180, 6), 0.9996)

    def best_gauss_krueger_zone(self, greenwich: float = 0.0) -> Zone:
        """The best 3° zone. They are numbered eastward, with zone 1 on meridian 3°."""
        return self._best_zone(greenwich + np.arange(3.0, 361, 3), 1.0)

    def _factors(self, meridian: float | Array, places: Indices | slice) -> Array:
        """g, with the places along the last axis."""
        self._checkpoint()
        offset = self._longitude[places] - np.asarray(meridian)[..., None]
        scale = self._unit_strip.factors(offset, self._latitude[places]).scale
        # Only a sphere has places without an image, where its scale grows beyond all bounds.
        return np.where(np.isfinite(scale), scale, 1e16) * self._elevation[places]

    def _enlist(self, places: Indices) -> None:
        new = np.setdiff1d(places, self._few)
        self._few = np.append(self._few, new)
        self._table = np.hstack([self._table, self._factors(self._middle + self._offsets, new)])

    def _exchange(self, places: Indices) -> tuple[float, float]:
        while True:
            meridian, at_least = self._search()
            factors = self._factors(meridian, places)
            extremes = places[[factors.argmin(), factors.argmax()]]
            error = float(_spread(factors))
            if error <= _allowed(at_least) or np.isin(extremes, self._few).all():
                return meridian, error
            self._enlist(extremes)
            # Where all meridians are about as bad, two places a round would take very long.
            self._enlist(places[np.argsort(-factors)[: max(0, self._few.size - 2 * _FIRST_FEW)]])

    def _search(self) -> tuple[float, float]:
        """The best meridian for the few places, and its error."""
        offsets, errors = self._offsets, _spread(self._table)
        walled = np.pad(errors, 1, constant_values=np.inf)
        valleys = np.flatnonzero((errors <= walled[:-2]) & (errors <= walled[2:]))
        valleys = valleys[np.argsort(errors[valleys])[:_VALLEYS]]

        best = offsets[valleys]
        reach = np.maximum(np.diff(offsets, prepend=-91), np.diff(offsets, append=91))[valleys]
        for zoom in range(_ZOOMS):
            trials = best[:, None] + reach[:, None] * np.linspace(-1, 1, 9) / 4**zoom
            errors = _spread(self._factors(self._middle + trials, self._few))
            best = trials[np.arange(len(best)), errors.argmin(axis=1)]
            if np.ptp(errors, axis=1).max() < errors.min() * _SLACK / 100:
                break

        best = np.append((best + 90) % 180 - 90, 0.0)
        errors = _spread(self._factors(self._middle + best, self._few))
        nearest = np.argmin(np.where(errors <= _allowed(errors.min()), np.abs(best), np.inf))
        return self._facing(self._middle + best[nearest]), float(errors[nearest])

    def _facing(self, meridian: float) -> float:
        """Of a meridian and its opposite, which have equal scales, the one nearer the places."""
        nearness = np.cos(np.radians(self._longitude - meridian)).sum()
        return math.remainder(meridian if nearness >= 0 else meridian + 180, 360)

    def _round_meridian(self, meridian: float, error: float) -> tuple[float, Array]:
        # One place is served equally by every meridian, so rounding must not wander from it.
        for rounded in _roundings(meridian):
            if _spread(self._factors(rounded, self._few)) <= _allowed(error):
                factors = self._factors(rounded, slice(None))
                near = abs(rounded - meridian) <= max(self._east - self._west, 0.005)
                if near and _spread(factors) <= _allowed(error):
                    return rounded, factors
        return meridian, self._factors(meridian, slice(None))

    def _best_zone(self, meridians: Array, scale: float) -> Zone:
        at_least = np.abs(scale * self._factors(meridians, self._few) - 1).max(axis=1)
        best = Zone(0, self._unit_strip, math.inf)
        for index in np.argsort(at_least):
            meridian = math.remainder(meridians[index], 360)
            if at_least[index] >= best.error:
                break
            if abs(self._facing(meridian) - meridian) < 90:
                strip = Strip(self._ellipsoid, central_meridian=meridian, scale=scale)
                error = float(np.abs(self.errors(strip)).max())
                if error < best.error:
                    best = Zone(int(index) + 1, strip, error)
        return best


def _spread(factors: Array) -> Array:
    low, high = factors.min(axis=-1), factors.max(axis=-1)
    return (high - low) / (high + low)


def _allowed(error: float | Array) -> float:
    return float(error * (1 + _SLACK) + _NEGLIGIBLE)


def _roundings(value: float) -> Iterator[float]:
    """The value to ever more decimals, and at last as it is."""
    yield from (round(float(value), decimals) + 0.0 for decimals in range(14))
    yield float(value)


def _offset(coordinates: Array, size: float) -> float:
    """A round offset that leaves room for the project to grow by a tenth of its size."""
    size = max(size, 10_000.0)
    step = 10.0 ** math.floor(math.log10(size))
    return max(0.0, math.ceil((size / 10 - np.nanmin(coordinates)) / step) * step)
