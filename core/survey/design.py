"""One family, one objective and one set of places: the best member, and a round one near it.

The search runs on a few places. For the largest error that gives a bound from below. Its result is
tried on all places, which gives one from above, and the extreme places join the few until the
bounds meet. For the root mean square the few are a weighted sample.

Both objectives take the factors g of places along the last axis.
g is a place's scale in a grid of scale 1, times its elevation factor. The error is k₀·g − 1.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Indices
from .families import MINUTE, Family, Places
from .search import allowed

_ALL = slice(None)
_THINNED = 20_000
_AT_ONCE = 200_000
_SAMPLE, _OUTLIERS = 2000, 250
# Round figures may cost this share of the error, which keeps a design within 1% of the optimum.
_PRICE_OF_ROUNDING = 0.007
_DECIMALS = 6
_MOST_TRIES, _MOST_COMPARED = 30, 300
_GOLDEN = 0.6180339887498949
#: Stands for the scale of a place without an image.
UNBOUNDED = 1e16


class DesignProblem:
    """Makes the largest error least, or with `weights` the root mean square."""

    def __init__(
        self, family: Family, places: Places, weights: Array | None, checkpoint: Callable[[], None]
    ) -> None:
        self._family, self._places, self._checkpoint = family, places, checkpoint
        self._objective: Largest | RootMeanSquare
        self._for_few: Largest | RootMeanSquare
        if weights is None:
            self._objective = self._for_few = Largest()
            self.few = np.unique(np.linspace(0, len(places) - 1, family.first_few).astype(np.intp))
        else:
            self.few, shares = _sample(places, weights)
            self._objective = RootMeanSquare(weights / weights.sum())
            self._for_few = RootMeanSquare(shares / shares.sum())

    def factors(self, members: Array, rows: Indices | slice = _ALL) -> Array:
        """g for each member, with the places along the last axis."""
        self._checkpoint()
        with np.errstate(all="ignore"):
            scale = self._family.scales(members, self._places, rows)
        # Unlike one another, so that a member that shows no place at all does not look perfect.
        missing = UNBOUNDED ** (1 + np.arange(scale.shape[-1]) % 2)
        return np.where(np.isfinite(scale), scale, missing) * self._places.elevation[rows]

    def solve(self) -> tuple[Array, float]:
        """The best member, and its error at the best scale."""
        if isinstance(self._objective, RootMeanSquare):
            member = self._family.search(self._least_for_few)
            return member, float(self._objective.least(self.factors(member)))
        count = len(self._places)
        member = self._family.search(self._least_for_few)
        for stride in sorted({max(1, count // _THINNED), 1}, reverse=True):
            member, error = self._exchange(member, np.arange(0, count, stride))
        return member, error

    def in_round_figures(self, member: Array, error: float) -> tuple[Array, float]:
        """A member and a scale as they are published: whole minutes and six decimals, if they do.

        A round angle that needs a long scale yields to a less round one that does not.
        """
        limit = allowed(error, _PRICE_OF_ROUNDING)
        members, ranks = self._family.round_members(member)
        for _ in range(_MOST_TRIES):
            least = self._least_for_few(members)
            bound = allowed(self._least_for_few(member), _PRICE_OF_ROUNDING)
            order = np.lexsort((least, ranks))
            order = order[least[order] <= bound]
            if not len(order):
                break
            members, ranks = members[order], ranks[order]
            g = self.factors(members[:_MOST_COMPARED], self.few)
            decimals = np.maximum([_scale(self._for_few, row, bound)[1] for row in g], _DECIMALS)
            best = np.argmin(decimals + np.maximum(ranks[: len(g)] // 1, MINUTE))
            g = self.factors(members[best])
            if self._objective.least(g) <= limit:
                return members[best], _scale(self._objective, g, limit)[0]
            if isinstance(self._objective, Largest):
                self._enlist(np.array([g.argmin(), g.argmax()]))
            members, ranks = np.delete(members, best, 0), np.delete(ranks, best)
            if not len(members):
                break
        return self.in_fewest_decimals(member, error)

    def in_fewest_decimals(self, member: Array, error: float) -> tuple[Array, float]:
        """The member and then the scale, rounded as far as costs next to nothing."""
        # One place is served equally by every member, so rounding must not wander from it.
        reach, limit = max(self._family.width, 0.005), allowed(error)
        exact = float(self._least_for_few(member))
        for rounded in map(np.array, zip(*map(_roundings, member))):
            near = np.abs(rounded - member).max() <= reach
            if near and self._least_for_few(rounded) <= max(limit, exact):
                g = self.factors(rounded)
                if self._objective.least(g) <= limit:
                    break
        return rounded, _scale(self._objective, g, allowed(self._objective.least(g)))[0]

    def _least_for_few(self, members: Array) -> Array:
        rows = members.reshape(-1, members.shape[-1])
        slabs = np.array_split(rows, min(len(rows), len(rows) * len(self.few) // _AT_ONCE + 1))
        errors = [self._for_few.least(self.factors(slab, self.few)) for slab in slabs]
        return np.concatenate(errors).reshape(members.shape[:-1])

    def _enlist(self, rows: Indices) -> None:
        self.few = np.append(self.few, np.setdiff1d(rows, self.few))

    def _exchange(self, member: Array, rows: Indices) -> tuple[Array, float]:
        family = self._family
        while True:
            g = self.factors(member, rows)
            error = float(self._objective.least(g))
            known = np.isin(rows[[g.argmin(), g.argmax()]], self.few).all()
            if known or error <= allowed(self._least_for_few(member)):
                return member, error
            for part in np.array_split(np.arange(len(g)), min(family.parts, len(g))):
                self._enlist(rows[part[[g[part].argmin(), g[part].argmax()]]])
            # Where all members are about as bad, a few places a round would take very long.
            self._enlist(rows[np.argsort(-g)[: max(0, len(self.few) - 2 * family.first_few)]])
            member = family.search(self._least_for_few)


def _sample(places: Places, weights: Array) -> tuple[Indices, Array]:
    """Rows and their weights. Places that are far out, high or low all stand for themselves."""
    if len(places) <= _SAMPLE + 2 * _OUTLIERS:
        return np.arange(len(places)), weights
    phi, lam = np.radians(places.latitude), np.radians(places.longitude)
    position = np.array([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
    distance = np.linalg.norm(position - position.mean(axis=1, keepdims=True), axis=0)
    relief = np.abs(places.elevation - np.median(places.elevation))
    outliers = np.union1d(*(np.argsort(-each)[:_OUTLIERS] for each in (distance, relief)))
    rest = np.delete(np.arange(len(places)), outliers)
    # One from each equal share of the weight. An even stride would fall in step with a lattice.
    shares = np.arange(_SAMPLE) + np.arange(_SAMPLE) * _GOLDEN % 1
    total = np.cumsum(weights[rest])
    drawn = rest[np.searchsorted(total, shares / _SAMPLE * total[-1])]
    return (
        np.append(outliers, drawn),
        np.append(weights[outliers], np.full(_SAMPLE, total[-1] / _SAMPLE)),
    )


def _scale(objective: Largest | RootMeanSquare, g: Array, limit: float) -> tuple[float, int]:
    """The scale with the fewest decimals that keeps the error within the limit, and their count."""
    scales = list(_roundings(objective.best_scale(g)))
    within = objective.error(g, np.array(scales)) <= limit
    decimals = int(within.argmax()) if within.any() else len(scales) - 1
    return scales[decimals], decimals


def _roundings(value: float) -> Iterator[float]:
    """The value to ever more decimals, and at last as it is."""
    yield from (round(float(value), decimals) + 0.0 for decimals in range(14))
    yield float(value)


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
