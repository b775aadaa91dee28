"""A mapping at every cell of a raster, from its exact values at few of them.

A square lattice is halved until its nodes are the cells. New nodes are interpolated, and computed
exactly only where interpolation has just been seen to fail. So the work gathers at a map's edge,
its tears and its poles, and nobody has to say where those are.

A lattice is an array of the shape (2, rows, columns). Where the mapping has no value it holds NaN.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array, Mask
from .geometry.coordinate_systems import PointMap


def sample(mapping: PointMap, columns: range, rows: range, step: int, tolerance: float) -> Array:
    """The mapping at these whole numbers, and at one more on every side.

    `step` is the first lattice's, a power of two. A square is trusted if interpolation misses its
    middle and the middles of its sides by no more than the `tolerance`. Those five points are then
    used too, which leaves about a quarter of that error.
    """
    x, y = (
        np.arange(along.start - step, along.stop - 1 + 2 * step, step, float)
        for along in (columns, rows)
    )
    nodes = np.array(mapping(np.tile(x, len(y)), np.repeat(y, len(x)))).reshape(2, len(y), len(x))
    doubtful = np.ones((len(y) - 1, len(x) - 1), bool)
    while step > 1:
        step //= 2
        x, y = (along[0] + step * np.arange(2.0 * len(along) - 1) for along in (x, y))
        nodes = _halved(nodes)
        if doubtful.any():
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
    return nodes[:, : len(rows) + 2, : len(columns) + 2]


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
    longest, torn = 0.0, False
    for axis, inner in ((1, np.s_[:, :, 1:-1]), (2, np.s_[:, 1:-1])):
        steps = np.moveaxis(np.diff(nodes[inner], axis=axis), axis, 1)
        steps[0] = unwrapped(steps[0], 0, period)
        before, after = (np.moveaxis(part, 1, axis) for part in (steps[:, :-1], steps[:, 1:]))
        shorter = np.minimum(np.abs(before).max(axis=0), np.abs(after).max(axis=0))
        with np.errstate(invalid="ignore"):
            torn = torn | ~(np.abs(after - before).max(axis=0) <= 1 + shorter)
        longest = longest + np.maximum(np.abs(before), np.abs(after))
    return np.asarray(longest), np.asarray(torn)
