"""How far a computation of the mapping strays from the exact one, over a set of places."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Callable, NamedTuple

import numpy as np

from .arrays import Array, Pair
from .cuts import longitude_from
from .geometry.coordinate_systems import PointMap
from .methods import PAPERS
from .methods.bounded import allowed_error, ground_error
from .strip import Strip

_BINS = 150
_CHUNK = 20_000
# Simpson's rule takes a millisecond a place, so it gets fewer of them, and in smaller portions.
SIMPSON_PLACES, _SIMPSON_CHUNK = 2_000, 100


class Candidate(NamedTuple):
    """A computation in a strip's coordinates. `allowed` is the error at which `Strip` refuses."""

    name: str
    forward: PointMap
    inverse: PointMap
    bound: float | None = None
    allowed: float | None = None


def paper_candidate(name: str, strip: Strip) -> Candidate:
    """A paper's method, unchecked, so that it can be measured outside its domain too."""
    method = PAPERS[name](strip.ellipsoid)
    meridian, scale = strip.central_meridian, strip.scale
    east, north = replace(strip, method="auto").forward(meridian, 0.0)

    def forward(longitude: Array, latitude: Array) -> Pair:
        x, y = method.forward(longitude_from(meridian, longitude), latitude)
        return east + scale * x, north + scale * y

    def inverse(easting: Array, northing: Array) -> Pair:
        offset, latitude = method.inverse((easting - east) / scale, (northing - north) / scale)
        return meridian + offset, latitude

    return Candidate(name, forward, inverse, method.bound, allowed_error(method))


@dataclass
class Errors:
    """Errors on the ground in one direction, in metres. NaN stands for no result at all."""

    missing: int = 0
    largest: float = math.nan
    #: The longitude and latitude of the largest.
    worst_place: tuple[float, float] = (math.nan, math.nan)
    #: The largest at each of `Comparison.distances`.
    profile: Array = field(default_factory=lambda: np.full(_BINS, np.nan))
    #: Whether a result is missing at each of them.
    gaps: np.ndarray = field(default_factory=lambda: np.zeros(_BINS, bool))
    _count: int = 0
    _root_of_squares: float = 0.0

    @property
    def root_mean_square(self) -> float:
        return self._root_of_squares / math.sqrt(self._count) if self._count else math.nan

    def within(self, accuracy: float) -> bool:
        return not self.missing and self.largest <= accuracy

    def add(self, errors: Array, place: Pair, bins: np.ndarray) -> None:
        known = np.flatnonzero(np.isfinite(errors))
        self.missing += len(errors) - len(known)
        self.gaps[bins[~np.isfinite(errors)]] = True
        if not len(known):
            return
        self._count += len(known)
        self._root_of_squares = np.hypot.reduce(errors[known], initial=self._root_of_squares)
        np.fmax.at(self.profile, bins[known], errors[known])
        worst = known[errors[known].argmax()]
        if not errors[worst] <= self.largest:
            self.largest = float(errors[worst])
            self.worst_place = float(place[0][worst]), float(place[1][worst])


@dataclass
class Measurement:
    """One candidate's errors. `refused` counts the places that `Strip` would not project."""

    candidate: Candidate
    places: int
    forward: Errors = field(default_factory=Errors)
    inverse: Errors = field(default_factory=Errors)
    largest_in_grid: float = math.nan
    refused: int = 0

    def within(self, accuracy: float) -> bool:
        return self.forward.within(accuracy) and self.inverse.within(accuracy)


class Comparison:
    """Measures candidates against `auto`, at those of the places that have an image."""

    def __init__(self, strip: Strip, longitude: Array, latitude: Array) -> None:
        self._exact = replace(strip, method="auto")
        mapped = np.isfinite(self._exact.forward(longitude, latitude).easting)
        # Adding 0 turns −0 into 0, so that all agree on the side of the cut.
        self._longitude, self._latitude = longitude[mapped], latitude[mapped] + 0.0
        self.places = len(self._longitude)
        self.left_out = len(longitude) - self.places

        offset = np.radians(self._longitude - strip.central_meridian)
        sine = np.abs(np.sin(offset) * np.cos(np.radians(self._latitude)))
        self._distance = strip.ellipsoid.a * np.arcsin(sine)
        #: Roughly the metres from the central meridian, which runs on behind the poles.
        self.farthest = float(self._distance.max(initial=0))
        self.distances = np.linspace(0, self.farthest, _BINS)
        self._bins = np.rint(self._distance / (self.farthest or 1) * (_BINS - 1)).astype(int)

    def measure(self, candidate: Candidate, progress: Callable[[float], None]) -> Measurement:
        """`progress` is given the share done, and may raise to end the work."""
        chunks = list(self._chunks(candidate.name == "simpson"))
        result = Measurement(candidate, sum(map(len, chunks)))
        for done, rows in enumerate(chunks):
            progress(done / len(chunks))
            place = self._longitude[rows], self._latitude[rows]
            grid = self._exact.forward(*place)
            with np.errstate(all="ignore"):
                in_grid = np.hypot(*np.subtract(candidate.forward(*place), grid))
                there = in_grid / self._exact.factors(*place).scale
                back = ground_error(self._exact.ellipsoid, candidate.inverse(*grid), place)
            result.forward.add(there, place, self._bins[rows])
            result.inverse.add(back, place, self._bins[rows])
            result.largest_in_grid = float(np.fmax.reduce(in_grid, initial=result.largest_in_grid))
            if candidate.allowed is not None:
                result.refused += np.count_nonzero(~(there <= candidate.allowed))
        return result

    def reach(self, measured: Measurement, accuracy: float) -> float:
        """The distance of the farthest place up to which all have the accuracy, or 0."""
        bad = np.zeros(_BINS, bool)
        for errors in (measured.forward, measured.inverse):
            bad |= errors.gaps | (errors.profile > accuracy)
        nearer = self._bins < (bad.argmax() if bad.any() else _BINS)
        return float(self._distance[nearer].max(initial=0))

    def _chunks(self, slow: bool) -> Iterator[np.ndarray]:
        rows, size = np.arange(self.places), _SIMPSON_CHUNK if slow else _CHUNK
        if slow and self.places > SIMPSON_PLACES:
            # Evenly by rank, from the nearest place to the farthest.
            ranks = np.linspace(0, self.places - 1, SIMPSON_PLACES).round().astype(int)
            rows = np.argsort(self._distance)[ranks]
        return (rows[start : start + size] for start in range(0, len(rows), size))
