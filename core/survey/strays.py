"""Telling the few points, or heights, that lie far from all the others."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array

_MAX_SAMPLE = 4096


class Bulk(NamedTuple):
    """The middle of most values, and the distance from it beyond which one is a stray."""

    middle: Array
    limit: float

    def distances(self, values: Array) -> Array:
        return np.sqrt(((values - self.middle) ** 2).sum(axis=1))


class Scatter:
    """Follows rows of numbers, such as places in space, in bounded memory.

    A value that lies less than `slack` from the others is no stray, however close those are.

    >>> heights = Scatter(slack=100)
    >>> heights.add(np.array([[312.4], [313.1], [3119.9], [311.8]]))
    >>> round(heights.bulk().limit)
    195
    """

    def __init__(self, slack: float) -> None:
        self._slack, self._step = slack, 1
        self._parts: list[Array] = []
        self._corners: list[Array] = []

    def add(self, values: Array) -> None:
        if not np.isfinite(values).all():
            values = values[np.isfinite(values).all(axis=1)]
        if len(values):
            ends = np.array([values.min(axis=0), values.max(axis=0), *self._corners])
            self._corners = [ends.min(axis=0), ends.max(axis=0)]
            self._parts.append(values[:: self._step].copy())
        if sum(map(len, self._parts)) > _MAX_SAMPLE:
            self._parts, self._step = [np.concatenate(self._parts)[::2]], 2 * self._step

    def bulk(self) -> Bulk | None:
        """None if there can be no stray. At least two thirds of the values make the bulk."""
        if sum(map(len, self._parts)) < 3:
            return None
        sample = np.concatenate(self._parts)
        middle = np.median(sample, axis=0)
        distances = np.sort(Bulk(middle, 0).distances(sample))[1:]
        count = np.arange(2, len(sample) + 1)
        # Many values show their reach to a factor of 10. Two may lie close together by chance.
        limits = distances * 10 ** (1 + 2 / (count - 1)) + self._slack
        is_gap = (np.append(distances[1:], np.inf) > limits) & (3 * count >= 2 * len(sample))
        limit = float(limits[is_gap.argmax()])
        farthest = np.abs(np.array(self._corners) - middle).max(axis=0)
        return Bulk(middle, limit) if np.sqrt((farthest**2).sum()) > limit else None
