"""The plane length and area of a geometry with circular arcs.

QGIS's own area of a circle that is given by three points is 0 in some versions.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Vectors
from ..geometry import wkb


def plane_measures(data: bytes) -> tuple[float, float]:
    """The length of a geometry's lines and the area of its polygons, in its own unit."""
    length, area = _measures(wkb.parse(data), data)
    return float(length), float(area)


def _measures(node: wkb.Node, data: bytes) -> Array:
    if node.kind in wkb.SURFACES:
        rings = [abs(_curve(ring, data)[1]) for ring in node.children]
        return np.array([0, sum(rings[:1]) - sum(rings[1:])])
    if node.vertices:
        return np.array([_curve(node, data)[0], 0])
    return sum((_measures(child, data) for child in node.children), np.zeros(2))


def _curve(node: wkb.Node, data: bytes) -> tuple[float, float]:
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
