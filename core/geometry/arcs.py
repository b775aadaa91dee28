"""Finding the circular arcs in a line whose vertices were set along them at equal steps."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .wkb import Dimensions, Kind, WkbNode, collection, header, line, parse

_CURVED = {
    Kind.POLYGON: Kind.CURVE_POLYGON,
    Kind.MULTI_LINE: Kind.MULTI_CURVE,
    Kind.MULTI_POLYGON: Kind.MULTI_SURFACE,
    Kind.COLLECTION: Kind.COLLECTION,
}


def with_arcs(data: bytes, step: float) -> bytes:
    """WKB in which chords that turn by at most `step` radians each are arcs again.

    An ellipse or a spline keeps its chords. Without any arc, `data` comes back as it is.
    """
    return _rebuilt(data, parse(data), step) or data


def _rebuilt(data: bytes, node: WkbNode, step: float) -> bytes:
    """Empty if the geometry has no arc."""
    if node.kind == Kind.LINE:
        return _curve(node.coordinates(data), node.dimensions, step) if node.vertices > 3 else b""
    members = [_rebuilt(data, child, step) for child in node.children]
    if node.kind not in _CURVED or not any(members):
        return b""
    for index, child in enumerate(node.children):
        is_ring = node.kind == Kind.POLYGON
        plain = line(child.coordinates(data), child.dimensions) if is_ring else None
        members[index] = members[index] or plain or data[child.start : child.end]
    return collection(_CURVED[Kind(node.kind)], members, node.dimensions)


def _curve(rows: Array, dimensions: Dimensions, step: float) -> bytes:
    slack = 64 * np.finfo(float).eps * np.abs(rows[:, :2]).max()
    # Where two pieces meet, their common vertex may come twice.
    is_new = np.append(True, np.hypot(*np.diff(rows[:, :2], axis=0).T) > slack)
    rows = np.vstack([rows[is_new][:-1], rows[-1:]])
    z = rows[:, 0] + 1j * rows[:, 1]
    chords = np.diff(z)
    with np.errstate(all="ignore"):
        turns = chords[1:] / chords[:-1]
        angles, sizes = np.abs(np.angle(turns[:-1])), np.abs(chords[:-2])
        is_even = np.abs(chords[1:-1] * turns[:-1] - chords[2:]) < slack
        is_even &= np.abs(np.abs(chords[1:-1]) - sizes) < slack
        is_even &= (angles * sizes > slack) & (angles < 1.5 * step)
    parts, done = [], 0
    for start, stop in np.flatnonzero(np.diff(is_even, prepend=0, append=0)).reshape(-1, 2):
        start, end = max(start, done), stop + 2
        # Three points tell a circle badly if the first is the last.
        count = 5 if angles[stop - 1] * (end - start) > 1.5 * np.pi else 3
        marks = np.linspace(start, end, count).round().astype(int)
        if end - start > 1 and _is_circular(z[start : end + 1], 100 * slack):
            parts += [line(rows[done : start + 1], dimensions)] * int(start > done)
            parts.append(arcs(rows[marks], dimensions))
            done = end
    if not parts:
        return b""
    parts += [line(rows[done:], dimensions)] * int(done < len(rows) - 1)
    return collection(Kind.COMPOUND_CURVE, parts, dimensions)


def _is_circular(z: Array, slack: float) -> bool:
    """Inversion about a point of a circle makes a straight line of it."""
    first, second = (z[len(z) * third // 3] - z[0] for third in (1, 2))
    along = 1 / second - 1 / first
    rest = z[1:-1] - z[0]
    away = ((1 / rest - 1 / first) * np.conj(along)).imag / abs(along)
    return bool(np.abs(away * np.abs(rest) ** 2).max() < slack)


def arcs(rows: Array, dimensions: Dimensions) -> bytes:
    """The WKB of a circular string, from rows of x, y, z and m."""
    head = header(Kind.ARCS, dimensions, len(rows))
    return head + line(rows, dimensions)[len(head) :]
