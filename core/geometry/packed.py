"""Many geometries in one buffer, so that no loop has to visit each of them."""

from __future__ import annotations

import itertools
import struct
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..arrays import Indices, Mask

# So many spare bytes let a header be read past the end of the shortest geometry.
PADDING = 32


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

    def may_have_empty_parts(self, code: int) -> bool:
        """For points, lines, polygons or their multiparts, all of this type number.

        It searches for the bytes of one, so that a coordinate can raise a false alarm.
        """
        whole, kind = self._repacked(), code % 1000
        # Only a multipart has headers beyond its first bytes.
        starts = at_every_byte(whole.buffer, "V13")[whole.bounds[:-1]]
        data = (whole.buffer[:-PADDING] if kind > 3 else starts).tobytes()
        part = struct.pack("<BI", 1, code - 3 * (kind > 3))
        # After a header: a count of 0, a polygon whose only ring has that count, or NaN.
        ends = {1: [bytes(6) + b"\xf8"], 2: [bytes(4)], 0: [bytes(4), struct.pack("<II", 1, 0)]}
        marks = [part + end for end in ends[kind % 3]]
        marks += [struct.pack("<BII", 1, code, 0)] * (kind > 3)
        return any(mark in data for mark in marks)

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
