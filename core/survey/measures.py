"""Lengths and areas on the grid, and what decides whether they mean anything.

The functions take a batch without arcs for its structure, and a value for each of its vertices.

`plane_measures` is for arcs, since some versions of QGIS give a circle of three points no area.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..arrays import Array, Mask, Vectors
from ..cuts import EquatorCut, MeridianCut, longitude_from, turn
from ..earth.ellipsoid import Ellipsoid
from ..geometry import wkb
from ..geometry.batch import RING, GeometryBatch


def holes(batch: GeometryBatch) -> Mask:
    """Which runs are inner rings."""

    def flags(node: wkb.WkbNode, inner: bool = False) -> Iterator[bool]:
        if node.vertices:
            yield inner
        for rank, child in enumerate(node.children):
            yield from flags(child, node.kind in wkb.SURFACES and rank > 0)

    result = np.zeros(len(batch.run_size), bool)
    rings = np.bincount(batch.run_feature[batch.run_role == RING])
    for feature in np.flatnonzero(rings > 1):
        runs = slice(*np.searchsorted(batch.run_feature, [feature, feature + 1]))
        result[runs] = list(flags(wkb.parse(batch.geometries[feature])))
    return result


def sum_over_edges(batch: GeometryBatch, values: Array | Mask) -> Array:
    """One sum to a run, of values that are given from each vertex to the next."""
    return np.add.reduceat(np.append(np.where(batch.starts_edge, values, 0), 0), batch.run_start)


def plane_lengths(batch: GeometryBatch, x: Array, y: Array) -> Array:
    return sum_over_edges(batch, np.hypot(np.diff(x), np.diff(y)))


def plane_areas(batch: GeometryBatch, x: Array, y: Array) -> Array:
    """The area of each run, positive anticlockwise."""
    # Products of whole grid coordinates would lose square centimetres.
    x, y = (axis - np.repeat(axis[batch.run_start], batch.run_size) for axis in (x, y))
    return sum_over_edges(batch, x[:-1] * y[1:] - x[1:] * y[:-1]) / 2


def star_shaped(batch: GeometryBatch, x: Array, y: Array) -> Mask:
    """Which runs go once round the mean of their vertices, always the same way: simple rings."""
    mean_x, mean_y = (np.add.reduceat(axis, batch.run_start) / batch.run_size for axis in (x, y))
    x, y = x - np.repeat(mean_x, batch.run_size), y - np.repeat(mean_y, batch.run_size)
    left_turns = sum_over_edges(batch, np.sign(x[:-1] * y[1:] - x[1:] * y[:-1]))
    passes = sum_over_edges(batch, (y[:-1] > 0) != (y[1:] > 0))
    first, last = batch.run_start, batch.run_start + batch.run_size - 1
    closed = (x[first] == x[last]) & (y[first] == y[last])
    return closed & (np.abs(left_turns) == batch.run_size - 1) & (passes == 2)


def runs_across(batch: GeometryBatch, longitude: Array, cut: MeridianCut) -> Mask:
    """Which runs cross the cut on the shortest way from a vertex to the next."""
    offset = longitude_from(cut.central_meridian, longitude)
    return sum_over_edges(batch, np.abs(np.diff(offset)) > 180) > 0


def torn_runs(
    batch: GeometryBatch, longitude: Array, latitude: Array, northern: Mask, cut: EquatorCut
) -> Mask:
    """Which runs cross the cut on the shortest way from a vertex to the next.

    `northern` tells the half of the map that a vertex is drawn on, also for one on the equator.
    """
    lam, phi = np.radians(longitude), np.radians(latitude)
    in_plane, height = np.cos(phi) * np.exp(1j * lam), np.abs(np.sin(phi)) + 1e-300
    crossing = np.angle(in_plane[:-1] * height[1:] + in_plane[1:] * height[:-1], deg=True)
    on_cut = cut.depth(crossing, np.zeros_like(crossing)) > 0
    return sum_over_edges(batch, on_cut & (northern[:-1] != northern[1:])) > 0


def surface_area(ellipsoid: Ellipsoid) -> float:
    e = ellipsoid.eccentricity
    return 2 * math.pi * ellipsoid.a**2 * (1 + (1 - e * e) * (math.atanh(e) / e if e else 1))


def share_to_the_left(ellipsoid: Ellipsoid, longitude: Array, latitude: Array) -> float:
    """Roughly the share of the whole surface that lies to the left of a closed ring."""
    phi = np.radians(latitude)
    t = np.tan((phi - ellipsoid.eccentricity_squared / 3 * np.sin(2 * phi)) / 2)
    step = np.radians(turn(longitude[:-1], longitude[1:]))
    # The spherical excess between each edge and the equator, at authalic latitudes.
    excess = 2 * np.arctan2(np.tan(step / 2) * (t[:-1] + t[1:]), 1 + t[:-1] * t[1:])
    return float((step.sum() - excess.sum()) / (4 * math.pi) % 1)


def plane_measures(data: bytes) -> tuple[float, float]:
    """The length of a geometry's lines and the area of its polygons, in its own unit."""
    length, area = _measures(wkb.parse(data), data)
    return float(length), float(area)


def _measures(node: wkb.WkbNode, data: bytes) -> Array:
    if node.kind in wkb.SURFACES:
        rings = [abs(_curve(ring, data)[1]) for ring in node.children]
        return np.array([0, sum(rings[:1]) - sum(rings[1:])])
    if node.vertices:
        return np.array([_curve(node, data)[0], 0])
    return sum((_measures(child, data) for child in node.children), np.zeros(2))


def _curve(node: wkb.WkbNode, data: bytes) -> tuple[float, float]:
    """The length, and the area between the curve and its start, positive anticlockwise."""
    length, area, origin = 0.0, 0.0, None
    for leaf in node.leaves():
        z = leaf.coordinates(data)[:, :2] @ [1, 1j]
        origin = z[0] if origin is None else origin
        z = z - origin
        if leaf.kind == wkb.Kind.ARCS:
            lengths, segments = _arcs(z[:-2:2], z[1:-1:2], z[2::2])
            z = z[::2]
        else:
            lengths, segments = abs(np.diff(z)), np.zeros(0)
        length += lengths.sum()
        area += segments.sum() + (z[:-1].conj() * z[1:]).imag.sum() / 2
    return length, area


def _arcs(start: Vectors, middle: Vectors, end: Vectors) -> tuple[Array, Array]:
    """The length of each arc, and the signed area between it and its chord."""
    # The direction turns at the middle point by half the arc's angle.
    h, chord = np.angle((end - middle) * (middle - start).conj()), abs(end - start)
    length = chord / np.sinc(h / np.pi)
    with np.errstate(all="ignore"):
        flat = h * (2 / 3 + h * h * (4 / 45 + h * h * 4 / 315))
        bulge = np.where(abs(h) < 0.02, flat, (h - np.sin(2 * h) / 2) / np.sin(h) ** 2)
    # An arc that ends where it starts is a circle, with its middle point opposite.
    diameter = abs(middle - start)
    return (
        np.where(chord == 0, np.pi * diameter, length),
        np.where(chord == 0, np.pi * diameter**2, chord**2 * bulge) / 4,
    )
