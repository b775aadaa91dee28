"""The structure of well-known binary geometry, in the little-endian form that QGIS writes."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Array


class Kind(IntEnum):
    """The geometry types, by their ISO 13249-3 numbers."""

    POINT = 1
    LINE = 2
    POLYGON = 3
    MULTI_POINT = 4
    MULTI_LINE = 5
    MULTI_POLYGON = 6
    COLLECTION = 7
    ARCS = 8
    COMPOUND_CURVE = 9
    CURVE_POLYGON = 10
    MULTI_CURVE = 11
    MULTI_SURFACE = 12
    POLYHEDRAL_SURFACE = 15
    TIN = 16
    TRIANGLE = 17


SURFACES = frozenset({Kind.POLYGON, Kind.CURVE_POLYGON, Kind.TRIANGLE})
# The older "2.5D" types flag Z in the top bit.
_OLD_Z = 0x80000000
_HEADER = struct.Struct("<BII")


class Dimensions(NamedTuple):
    """Whether a geometry's vertices have Z and M."""

    has_z: bool
    has_m: bool

    @property
    def columns(self) -> list[int]:
        """Which of x, y, z and m are stored."""
        return [0, 1] + [2] * self.has_z + [3] * self.has_m

    @property
    def stride(self) -> int:
        return 8 * (2 + self.has_z + self.has_m)


class WkbNode(NamedTuple):
    """A geometry or ring between bytes `start` and `end`; a leaf ends with its `vertices`."""

    kind: int
    dimensions: Dimensions
    start: int
    end: int
    vertices: int
    children: Sequence[WkbNode]

    @property
    def first_vertex(self) -> int:
        return self.end - self.vertices * self.dimensions.stride

    def leaves(self) -> Iterator[WkbNode]:
        if self.vertices:
            yield self
        for child in self.children:
            yield from child.leaves()

    def coordinates(self, data: bytes) -> Array:
        """A leaf's vertices as rows of x, y, z and m, with 0 for what it lacks."""
        columns = self.dimensions.columns
        stored = np.frombuffer(data, "<f8", self.vertices * len(columns), self.first_vertex)
        rows = np.zeros((self.vertices, 4))
        rows[:, columns] = stored.reshape(-1, len(columns))
        return rows


def split_type(code: int) -> tuple[int, Dimensions]:
    """The kind and the dimensions in a type number."""
    thousands, kind = divmod(code & ~_OLD_Z, 1000)
    return kind, Dimensions(bool(thousands & 1 or code & _OLD_Z), bool(thousands & 2))


def kind_of(data: bytes) -> int:
    return split_type(_HEADER.unpack_from(data)[1])[0]


def parse(data: bytes | memoryview, start: int = 0) -> WkbNode:
    """Find the parts of the geometry at `start`, without reading its vertices."""
    _, code, count = _HEADER.unpack_from(data, start)
    kind, dimensions = split_type(code)
    stride = dimensions.stride
    if kind == Kind.POINT:
        x, y = struct.unpack_from("<dd", data, start + 5)
        is_empty = x != x and y != y
        return WkbNode(kind, dimensions, start, start + 5 + stride, int(not is_empty), ())
    end = start + _HEADER.size
    if kind in (Kind.LINE, Kind.ARCS):
        return WkbNode(kind, dimensions, start, end + count * stride, count, ())
    children = []
    for _ in range(count):
        if kind in (Kind.POLYGON, Kind.TRIANGLE):
            (vertices,) = struct.unpack_from("<I", data, end)
            child = WkbNode(Kind.LINE, dimensions, end, end + 4 + vertices * stride, vertices, ())
        else:
            child = parse(data, end)
        children.append(child)
        end = child.end
    return WkbNode(kind, dimensions, start, end, 0, children)


def header(kind: int, dimensions: Dimensions, count: int) -> bytes:
    return _HEADER.pack(1, kind + 1000 * dimensions.has_z + 2000 * dimensions.has_m, count)


def _vertex_bytes(rows: Array, dimensions: Dimensions) -> bytes:
    return rows[:, dimensions.columns].astype("<f8", copy=False).tobytes()


def line(rows: Array, dimensions: Dimensions) -> bytes:
    return header(Kind.LINE, dimensions, len(rows)) + _vertex_bytes(rows, dimensions)


def polygon(rings: Sequence[Array], dimensions: Dimensions) -> bytes:
    bodies = (struct.pack("<I", len(ring)) + _vertex_bytes(ring, dimensions) for ring in rings)
    return header(Kind.POLYGON, dimensions, len(rings)) + b"".join(bodies)


def collection(kind: int, members: Sequence[bytes], dimensions: Dimensions) -> bytes:
    return header(kind, dimensions, len(members)) + b"".join(members)


def polygons_of(data: bytes) -> list[bytes]:
    """A triangle, a polygon or a collection of them as plain polygons."""
    node = parse(data)
    members = [node] if node.kind in SURFACES else node.children
    rings = ([ring.coordinates(data) for ring in member.children] for member in members)
    return [polygon(rows, node.dimensions) for rows in rings]


def relabelled(data: bytes, kind: int) -> bytes:
    """A collection as another kind that can hold the same members."""
    _, code, count = _HEADER.unpack_from(data)
    return header(kind, split_type(code)[1], count) + data[_HEADER.size :]
