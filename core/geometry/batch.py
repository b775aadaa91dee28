"""Many geometries in one buffer, with their vertices as two arrays, so that no loop visits each."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, Indices, Mask
from . import wkb
from .wkb import Kind

# So many spare bytes let a header be read past the end of the shortest geometry.
PADDING = 32
POINTS, LINE, RING = 0, 1, 2
# With more vertices than this, runs are copied faster one by one than through an index.
_LONG_RUN = 200


def at_every_byte(buffer: np.ndarray, dtype: str) -> np.ndarray:
    """A view whose element i starts at byte i, since WKB aligns nothing."""
    length = len(buffer) - np.dtype(dtype).itemsize + 1
    return np.ndarray((length,), dtype, buffer.data, strides=(1,))


class Packed(Sequence):
    """Reads like a list of WKB. Geometry i fills `buffer` from `bounds[i]` to `bounds[i + 1]`.

    The buffer is never changed; a geometry that is assigned is kept beside it.
    """

    def __init__(self, buffer: np.ndarray, bounds: Indices) -> None:
        self.buffer, self.bounds = buffer, bounds
        self._assigned: dict[int, bytes] = {}

    @classmethod
    def of(cls, geometries: Sequence[bytes]) -> Packed:
        """With all geometries in its buffer."""
        if isinstance(geometries, Packed):
            return geometries._repacked()
        sizes = np.fromiter(map(len, geometries), np.intp, len(geometries))
        return cls.joined(geometries, sizes)

    @classmethod
    def joined(cls, pieces: Sequence[Any], sizes: Indices) -> Packed:
        """`sizes` are those of the geometries, of which a piece may hold many."""
        buffer = np.frombuffer(b"".join([*pieces, bytes(PADDING)]), np.uint8)
        return cls(buffer, np.concatenate([np.zeros(1, np.intp), np.cumsum(sizes)]))

    @classmethod
    def of_points(cls, coordinates: Sequence[Array]) -> Packed:
        """From x, y and perhaps Z. There is no geometry where x is NaN."""
        known = ~np.isnan(coordinates[0])
        layout = np.dtype([("order", "u1"), ("kind", "<u4"), ("point", "<f8", len(coordinates))])
        records = np.empty(np.count_nonzero(known), layout)
        records["order"], records["kind"] = 1, Kind.POINT + 1000 * (len(coordinates) - 2)
        records["point"] = np.column_stack(coordinates)[known]
        return cls.joined([records.tobytes()], known * layout.itemsize)

    def _repacked(self) -> Packed:
        if not self._assigned:
            return Packed(self.buffer, self.bounds)
        pieces: list[Any] = []
        sizes, start = np.diff(self.bounds), self.bounds[0]
        for row, data in sorted(self._assigned.items()):
            pieces += [self.buffer.data[start : self.bounds[row]], data]
            sizes[row], start = len(data), self.bounds[row + 1]
        return self.joined([*pieces, self.buffer.data[start : self.bounds[-1]]], sizes)

    def __len__(self) -> int:
        return len(self.bounds) - 1

    def __getitem__(self, row: Any) -> Any:
        row = range(len(self))[row]
        if row in self._assigned:
            return self._assigned[row]
        return self.buffer[self.bounds[row] : self.bounds[row + 1]].tobytes()

    def __setitem__(self, row: int, data: bytes) -> None:
        self._assigned[range(len(self))[row]] = data

    def __iter__(self) -> Iterator[bytes]:
        whole = self._repacked()
        data, bounds = whole.buffer.tobytes(), whole.bounds.tolist()
        return iter(
            [data[start:end] for start, end in zip(bounds, itertools.islice(bounds, 1, None))]
        )

    def codes(self) -> np.ndarray:
        """Each geometry's type number; 0 for a null geometry."""
        whole = self._repacked()
        codes = at_every_byte(whole.buffer, "<u4")[whole.bounds[:-1] + 1]
        return np.where(np.diff(whole.bounds) > 0, codes, 0)

    def filled(self, empty: bytes) -> Packed:
        """With `empty` for each null geometry."""
        whole = self._repacked()
        for row in np.flatnonzero(np.diff(whole.bounds) == 0).tolist():
            whole[row] = empty
        return whole._repacked()

    def as_multi(self, chosen: Mask) -> Packed:
        """With the chosen points, lines or polygons as multiparts of one part."""
        whole = self._repacked()
        if not chosen.any():
            return whole
        headers = np.ones(np.count_nonzero(chosen), "u1, <u4, <u4")
        headers["f1"] = whole.codes()[chosen] + 3
        places = np.repeat(whole.bounds[:-1][chosen], headers.itemsize)
        added = headers.itemsize * np.concatenate([[0], np.cumsum(chosen)])
        return Packed(np.insert(whole.buffer, places, headers.view(np.uint8)), whole.bounds + added)


def _runs_of(node: wkb.WkbNode, role: int = LINE) -> Iterator[tuple[int, int, int, int, int]]:
    if node.vertices:
        role = POINTS if node.kind == Kind.POINT else role
        yield node.first_vertex, node.vertices, node.dimensions.stride, role, node.kind == Kind.ARCS
    for child in node.children:
        yield from _runs_of(child, RING if node.kind in wkb.SURFACES else role)


class GeometryBatch:
    """Geometries in WKB; an empty byte string is a null geometry.

    A run is a stretch of vertices stored together: a point, a line, a ring or a part of a curve.
    """

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self.geometries = packed = Packed.of(geometries)
        self._buffer, self._bounds = packed.buffer, packed.bounds

        offset, self.run_size, stride, self.run_role, arcs, self.run_feature = self._find_runs()
        if (offset + self.run_size * stride > self._bounds[1:][self.run_feature]).any():
            raise ValueError("a geometry is shorter than its header says")
        self.run_start = np.cumsum(self.run_size) - self.run_size
        self.run_is_arc = arcs > 0
        self.curved = np.zeros(len(geometries), bool)
        self.curved[self.run_feature[self.run_is_arc]] = True

        self._run_offset, self._run_stride = offset, stride
        self._slices = None
        if self.run_size.sum() > _LONG_RUN * len(offset):
            ends = offset + self.run_size * stride
            self._slices = list(map(slice, offset.tolist(), ends.tolist(), stride.tolist()))
            self.x, self.y = self._ordinates(0), self._ordinates(1)
        else:
            pairs = at_every_byte(self._buffer, "V16")[self._offsets].view("<c16")
            self.x, self.y = pairs.real.copy(), pairs.imag.copy()

    @cached_property
    def _offsets(self) -> Indices:
        """The byte at which each vertex starts."""
        offset, stride, total = self._run_offset, self._run_stride, int(self.run_size.sum())
        if total == len(offset):
            return offset
        step = stride[0] if stride.min() == stride.max() else np.repeat(stride, self.run_size)
        offsets = np.repeat(offset - self.run_start * stride, self.run_size)
        offsets += np.arange(total) * step
        return offsets

    def _ordinates(self, axis: int) -> Array:
        stored = at_every_byte(self._buffer, "<f8")[8 * axis :]
        if self._slices:
            return np.concatenate([stored[run] for run in self._slices])
        return stored[self._offsets]

    def __len__(self) -> int:
        return len(self.geometries)

    def _find_runs(self) -> Indices:
        """Rows of byte offset, vertex count, stride, role, arc flag and geometry, for each run.

        Geometries of one run, the usual case, are read all at once.
        """
        word = at_every_byte(self._buffer, "<u4")
        rows = np.flatnonzero(np.diff(self._bounds))
        whole = self._bounds[rows]
        outer = word[whole + 1] % 1000
        lone_part = (outer >= Kind.MULTI_POINT) & (outer <= Kind.MULTI_POLYGON)
        start = whole + 9 * (lone_part & (word[whole + 5] == 1))
        thousands, kind = np.divmod(word[start + 1].astype(np.intp), 1000)
        count = word[start + 5]
        point = (kind == Kind.POINT) & ~np.isnan(at_every_byte(self._buffer, "<f8")[start + 5])
        ring = (kind == Kind.POLYGON) & (count == 1)
        simple = (point | ring | (kind == Kind.LINE)) & (thousands < 4)
        size = np.where(point, 1, np.where(ring, word[start + 9], count))
        stride = 16 + 8 * (thousands & 1) + 4 * (thousands & 2)
        runs = np.array([start + 1 + 4 * kind, size, stride, kind - 1, 0 * kind, rows], np.intp)
        if not (kept := simple & (size > 0)).all():
            runs = runs[:, kept]
        others = [
            (*run, row)
            for row, at in zip(rows[~simple].tolist(), whole[~simple].tolist())
            for run in _runs_of(wkb.parse(self._buffer.data, at))
        ]
        if others:
            runs = np.concatenate([runs, np.array(others, np.intp).T], axis=1)
            runs = runs[:, np.argsort(runs[0])]
        return runs

    @cached_property
    def vertex_counts(self) -> Indices:
        """How many vertices each geometry has."""
        return np.bincount(self.run_feature, self.run_size, len(self)).astype(np.intp)

    @cached_property
    def vertex_feature(self) -> Indices:
        """The geometry that each vertex belongs to."""
        return np.repeat(self.run_feature, self.run_size)

    @cached_property
    def starts_edge(self) -> Mask:
        """For each vertex but the last, whether an edge joins it to the next."""
        joined = np.ones(len(self.x), bool)
        joined[self.run_start + self.run_size - 1] = False
        return joined[:-1]

    @cached_property
    def edge_lengths(self) -> Array:
        """From each vertex but the last to the next; 0 where no edge of finite length starts."""
        with np.errstate(all="ignore"):
            length, dy = np.diff(self.x), np.diff(self.y)
            length *= length
            dy *= dy
            length += dy
            np.sqrt(length, out=length)
            length[self.run_start[1:] - 1] = 0
            if not np.isfinite(length.sum()):
                length[~np.isfinite(length)] = 0
        return length

    @cached_property
    def dimension(self) -> Indices:
        """The highest role in each geometry, or −1 if it has no vertices."""
        highest = np.full(len(self), -1, np.intp)
        for role in (POINTS, LINE, RING):
            highest[self.run_feature[self.run_role == role]] = role
        return highest

    def _has_z(self) -> Mask:
        word = at_every_byte(self._buffer, "<u4")
        filled = self.vertex_counts > 0
        codes, which = np.unique(word[self._bounds[:-1][filled] + 1], return_inverse=True)
        has_z = np.array([wkb.split_type(code)[1].has_z for code in codes.tolist()], bool)
        return np.repeat(has_z[which], self.vertex_counts[filled])

    def z(self) -> Array:
        """The Z of each vertex, or NaN where it has none."""
        return np.where(self._has_z(), self._ordinates(2), np.nan)

    def with_known_z(self) -> tuple[list[int], Packed]:
        """Which geometries have a Z that is NaN, and all geometries with 0 in its place."""
        unknown = self._has_z() & np.isnan(self._ordinates(2))
        if not unknown.any():
            return [], self.geometries
        return self.features_with(unknown), self.with_z(unknown, 0.0)

    def with_z(self, vertices: Mask, z: Array | float) -> Packed:
        """The geometries with a new Z for these vertices, which must have one."""
        buffer = self._buffer.copy()
        at_every_byte(buffer, "<f8")[self._offsets[vertices] + 16] = z
        return Packed(buffer, self._bounds)

    def per_feature(self, reduction: Any, values: Array) -> Array:
        """Reduce one value per vertex to one per geometry; NaN where it has no vertices."""
        counts = self.vertex_counts
        result = np.full(len(self), np.nan)
        if len(values):
            result[counts > 0] = reduction.reduceat(
                values, (np.cumsum(counts) - counts)[counts > 0]
            )
        return result

    def features_with(self, vertices: Mask) -> list[int]:
        """The geometries that hold any of these vertices."""
        return np.unique(self.vertex_feature[vertices]).tolist() if vertices.any() else []

    def moved_to(self, x: Array, y: Array) -> Packed:
        """The geometries with new x and y; their structure, Z and M stay."""
        buffer = self._buffer.copy()
        if self._slices:
            stored = at_every_byte(buffer, "<f8")
            runs = list(map(slice, self.run_start.tolist(), np.cumsum(self.run_size).tolist()))
            for target, values in ((stored, x), (stored[8:], y)):
                for place, run in zip(self._slices, runs):
                    target[place] = values[run]
        else:
            pairs = np.empty(len(x), "<c16")
            pairs.real, pairs.imag = x, y
            at_every_byte(buffer, "V16")[self._offsets] = pairs.view("V16")
        return Packed(buffer, self._bounds)
