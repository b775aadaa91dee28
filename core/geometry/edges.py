"""Lines and rings as a table of edges, each straight or circular in the source's plane."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Callable

import numpy as np

from ..arrays import Array, Complex, Indices, Mask
from .coordinate_systems import Transformation
from .wkb import Kind, WkbNode

# The columns of a point: as stored, on the source's datum, and on the target's datum.
X, Y, Z, M, SOURCE_LON, SOURCE_LAT, LON, LAT = range(8)
COLUMNS = 8

_PILE_SIZE = 100_000
_PRIME = 65_521


@dataclass(frozen=True)
class Edges:
    """One row to an edge, in the order of the paths.

    `bulge` is half the angle that an arc sweeps anticlockwise, and 0 for a straight edge.
    An edge `on_seam` follows a cut, so it is straight in longitude and latitude.
    `side` is that of the target's cut taken by an edge that runs along it, else 0.
    """

    start: Array
    end: Array
    path: Indices
    bulge: Array
    on_seam: Mask
    side: Array

    @classmethod
    def between(cls, start: Array, end: Array, path: Indices) -> Edges:
        count = len(path)
        return cls(start, end, path, np.zeros(count), np.zeros(count, bool), np.zeros(count))

    @classmethod
    def joined(cls, tables: Sequence[Edges]) -> Edges:
        if len(tables) == 1:
            return tables[0]
        return cls(*(np.concatenate([getattr(t, f.name) for t in tables]) for f in fields(cls)))

    def __len__(self) -> int:
        return len(self.path)

    def __getitem__(self, rows: Indices | Mask | slice) -> Edges:
        return Edges(*(getattr(self, field.name)[rows] for field in fields(self)))

    def of_paths(self, paths: range) -> Edges:
        first, last = np.searchsorted(self.path, [paths.start, paths.stop])
        return self[first:last]

    @property
    def ends(self) -> tuple[Array, Array]:
        return self.start, self.end

    @property
    def lengths(self) -> Array:
        """In the source's units."""
        chord = np.hypot(*(self.end[:, :2] - self.start[:, :2]).T)
        return chord / np.sinc(self.bulge / np.pi)

    def split(self, index: Indices, share: Array, points: Array) -> Edges:
        """Insert `points`, each at its `share` of the way along edge `index`."""
        if not len(index):
            return self
        order = np.lexsort((share, index))
        index, share, points = index[order], share[order], points[order]
        parents = np.repeat(np.arange(len(self)), np.bincount(index, minlength=len(self)) + 1)
        pieces = self[parents]
        ending_there = index + np.arange(len(index))
        pieces.end[ending_there] = pieces.start[ending_there + 1] = points
        low, high = np.zeros(len(pieces)), np.ones(len(pieces))
        high[ending_there] = low[ending_there + 1] = share
        return replace(pieces, bulge=pieces.bulge * (high - low))


def arc_bulges(points: Array) -> Array:
    """Each half of a three-point arc subtends its bulge at the third point."""
    position = points[:, X] + 1j * points[:, Y]
    triples = (len(points) - 1) // 2
    first, middle, last = (position[k : k + 2 * triples : 2] for k in range(3))
    halves = np.stack(
        [(middle - last) * (first - last).conj(), (last - first) * (middle - first).conj()], axis=1
    )
    angles = np.where(halves.imag == 0, 0.0, np.angle(halves))
    angles[(first == last) & (first != middle)] = np.pi / 2
    return np.concatenate([angles.ravel(), np.zeros((len(points) - 1) % 2)])


def _runs(data: bytes, path: WkbNode, is_ring: bool) -> list[tuple[int, Array]]:
    """A path's kinds and vertices, with an edge added to an open ring or a lone vertex."""
    runs = [(leaf.kind, leaf.coordinates(data)) for leaf in path.leaves()]
    first, last = runs[0][1][:1], runs[-1][1][-1:]
    is_open = (first[:, :2] != last[:, :2]).any()
    if (is_ring and is_open) or len(runs[0][1]) == len(runs) == 1:
        runs.append((Kind.LINE, np.concatenate([last, first])))
    return runs


def as_complex(pairs: Array) -> Complex:
    """Rows of two numbers as single values, which numpy can sort and look up."""
    return np.ascontiguousarray(pairs).view(np.complex128).ravel()


def distinct(pairs: Array, check_canceled: Callable[[], None]) -> tuple[Indices, Indices]:
    """One row for each distinct pair, and each row's place among them.

    Converting a shared vertex once keeps its edges joined to the last bit.
    """
    values = as_complex(pairs)
    # One sort of millions could not be canceled, so equal values are first dealt into one pile.
    piles = len(values) // _PILE_SIZE + 1
    pile = ((values.real + values.imag + 0.0).view(np.uint64) % _PRIME % piles).astype(np.uint16)
    dealt = np.split(np.argsort(pile, kind="stable"), np.cumsum(np.bincount(pile))[:-1])
    chosen, places, count = [], np.empty(len(values), np.intp), 0
    for rows in dealt:
        check_canceled()
        _, first, place = np.unique(values[rows], return_index=True, return_inverse=True)
        places[rows] = count + place
        chosen.append(rows[first])
        count += len(first)
    return np.concatenate(chosen), places


def edges_of(
    paths: Sequence[tuple[bytes, WkbNode, bool]],
    transformation: Transformation,
    check_canceled: Callable[[], None],
) -> Edges:
    """The edges of paths, each given by its WKB, its node, and whether it is a ring."""
    runs = [(number, *run) for number, path in enumerate(paths) for run in _runs(*path)]
    sizes = np.array([len(rows) for _, _, rows in runs])
    points = np.empty((sizes.sum(), COLUMNS))
    points[:, :4] = np.concatenate([rows for _, _, rows in runs])
    chosen, places = distinct(points[:, :2], check_canceled)
    located = points[chosen]
    locate_rows(located, transformation)
    check_canceled()
    points[:, SOURCE_LON:] = located[places, SOURCE_LON:]
    check_canceled()
    first = np.delete(np.arange(len(points)), np.cumsum(sizes) - 1)
    path = np.repeat([number for number, _, _ in runs], sizes - 1)
    edges = Edges.between(points[first], points[first + 1], path)
    for (_, kind, rows), end in zip(runs, np.cumsum(sizes - 1)):
        if kind == Kind.ARCS:
            edges.bulge[end - len(rows) + 1 : end] = arc_bulges(rows)
    return edges


def locate_rows(points: Array, transformation: Transformation, given: Mask | None = None) -> None:
    """Fill in the longitudes and latitudes, but for the source's where they are `given`."""
    rows = slice(None) if given is None else ~given
    found = transformation.source.to_lonlat(points[rows, X], points[rows, Y])
    points[rows, SOURCE_LON], points[rows, SOURCE_LAT] = found
    points[:, LON], points[:, LAT] = transformation.shift(
        points[:, SOURCE_LON], points[:, SOURCE_LAT]
    )


def blend(start: Array, end: Array, share: Array) -> Array:
    """Interpolate so that both directions of an edge give the same bits at binary fractions."""
    weight = share[:, np.newaxis]
    return np.where(start == end, start, (1 - weight) * start + weight * end)


def points_along(
    edges: Edges, index: Indices, share: Array, transformation: Transformation
) -> Array:
    """The points at a `share` of the way along edges `index`."""
    start, end = edges.start[index], edges.end[index]
    points = blend(start, end, share)
    arcs = np.flatnonzero(edges.bulge[index])
    if len(arcs):
        bulge = edges.bulge[index[arcs]]
        angle = (2 * share[arcs] - 1) * bulge
        ahead = np.sin(angle) / np.sin(bulge)
        # cos(angle) − cos(bulge), in a form that keeps its digits on flat arcs
        aside = 2 * (np.sin((bulge + angle) / 2) * np.sin((bulge - angle) / 2)) / np.sin(bulge)
        middle_x, middle_y = (start[arcs, :2] + end[arcs, :2]).T / 2
        half_x, half_y = (end[arcs, :2] - start[arcs, :2]).T / 2
        points[arcs, X] = middle_x + ahead * half_x + aside * half_y
        points[arcs, Y] = middle_y + ahead * half_y - aside * half_x
    locate_rows(points, transformation, edges.on_seam[index])
    return points
