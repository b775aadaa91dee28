"""A mapping at every cell of a raster, from its exact values at few of them.

A square lattice is halved until interpolation holds, or its nodes are the cells. New nodes are
computed exactly only where interpolation has just been seen to fail. So the work gathers at a map's
edge, its tears and its poles, and nobody has to say where those are.

A lattice is an array of the shape (2, rows, columns). Where the mapping has no value it holds NaN.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array, Mask
from .geometry.coordinate_systems import PointMap


def sample(
    mapping: PointMap, columns: range, rows: range, step: int, tolerance: float
) -> tuple[Array, int]:
    """A lattice that is fine enough for these whole numbers, and its step.

    It begins one step before them and ends one after. `step` is the first lattice's, a power of
    two. A square is trusted if interpolation misses its middle and the middles of its sides by no
    more than the `tolerance`. Those five points are then used too, which leaves about a quarter of
    that error.
    """
    x, y = (
        np.arange(along.start - step, along.stop - 1 + 2 * step, step, float)
        for along in (columns, rows)
    )
    nodes = np.array(mapping(np.tile(x, len(y)), np.repeat(y, len(x)))).reshape(2, len(y), len(x))
    doubtful = np.ones((len(y) - 1, len(x) - 1), bool)
    while step > 1 and doubtful.any():
        step //= 2
        x, y = (along[0] + step * np.arange(2.0 * len(along) - 1) for along in (x, y))
        nodes = _halved(nodes)
        wanted = np.zeros(nodes.shape[1:], bool)
        wanted[1::2, 1::2] = doubtful
        wanted = grown(wanted)
        wanted[::2, ::2] = False
        row, column = np.nonzero(wanted)
        exact, guess = np.array(mapping(x[column], y[row])), nodes[:, row, column]
        nodes[:, row, column] = exact
        with np.errstate(invalid="ignore"):
            wanted[row, column] = (np.abs(exact - guess) > tolerance).any(axis=0)
        known = ~np.isnan(nodes[0])
        on_edge = _at_a_corner(known) & _at_a_corner(~known)
        # A neighbour may hold the tip of a tear, or a bulge of the edge, between its nodes.
        doubtful = grown(_at_a_corner(wanted) | on_edge)[1:-1, 1:-1]
        x, y, nodes = x[1:-1], y[1:-1], nodes[:, 1:-1, 1:-1]
    return nodes, step


def interpolated(nodes: Array, step: int, columns: int, rows: int) -> Array:
    """From what `sample` gives: the mapping at each of its cells, and at one more on every side."""
    for _ in range(step.bit_length() - 1):
        nodes = _halved(nodes)[:, 1:-1, 1:-1]
    return nodes[:, : rows + 2, : columns + 2]


def _halved(nodes: Array) -> Array:
    finer = np.empty((2, 2 * nodes.shape[1] - 1, 2 * nodes.shape[2] - 1))
    finer[:, ::2, ::2] = nodes
    finer[:, ::2, 1::2] = (nodes[:, :, :-1] + nodes[:, :, 1:]) / 2
    between = np.add(finer[:, :-2:2], finer[:, 2::2], out=finer[:, 1::2])
    between /= 2
    return finer


def _at_a_corner(nodes: Mask) -> Mask:
    """The squares that have one of these nodes."""
    sides = nodes[:-1] | nodes[1:]
    return sides[:, :-1] | sides[:, 1:]


def grown(cells: Mask) -> Mask:
    """With their eight neighbours."""
    return _at_a_corner(_at_a_corner(np.pad(cells, 1)))


def unwrapped(values: Array, middle: Array | float, period: float) -> Array:
    """Moved by whole periods to lie nearest to `middle`. A period of 0 means none."""
    return values - period * np.round((values - middle) / period) if period else values


def strides(nodes: Array, period: float) -> tuple[Array, Mask]:
    """For a lattice's inner nodes: how far off their neighbours are, and where it is torn.

    The first coordinate repeats after `period`. A node counts as torn if the steps to it and from
    it are quite unlike, or if a neighbour is missing.
    """
    across, down = np.diff(nodes[:, 1:-1], axis=2), np.diff(nodes[:, :, 1:-1], axis=1)
    longest, torn = np.zeros(nodes[:, 1:-1, 1:-1].shape, np.float32), False
    for steps, first, second in (
        (across, np.s_[..., :-1], np.s_[..., 1:]),
        (down, np.s_[..., :-1, :], np.s_[..., 1:, :]),
    ):
        steps = np.array([unwrapped(steps[0], 0, period), steps[1]], np.float32)
        sizes, changes = np.abs(steps), np.abs(steps[second] - steps[first])
        longest += np.maximum(sizes[first], sizes[second])
        size = np.maximum(*sizes)
        with np.errstate(invalid="ignore"):
            torn |= ~(np.maximum(*changes) <= 1 + np.minimum(size[first], size[second]))
    return longest.astype(float), np.asarray(torn)
