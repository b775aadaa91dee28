"""A huge line in stretches, since cutting and densifying take some 400 bytes to a vertex."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from . import wkb
from .densify import MAX_ADDED_VERTICES, TooManyVerticesError
from .wkb import Kind

_EDGES = 100_000
# Many short lines are converted faster together.
_LEAST_MEAN_VERTICES = 1000
# Ends that are nearer than this, in the target's units, are one point.
_JOINED = 1e-6


def is_huge_line(data: bytes) -> bool:
    if len(data) < 32 * _EDGES or wkb.kind_of(data) not in (Kind.LINE, Kind.MULTI_LINE):
        return False
    sizes = [leaf.vertices for leaf in wkb.parse(data).leaves()]
    return sum(sizes) > max(_EDGES + 1, _LEAST_MEAN_VERTICES * len(sizes))


class Stretches:
    """Iterate over it, `add` the image of each stretch in turn, and take them as `joined`."""

    def __init__(self, data: bytes) -> None:
        self._data, self._node = memoryview(data), wkb.parse(data)
        self._stride = self._node.dimensions.stride
        # The vertices of each line of the result, in pieces.
        self._lines: list[list[memoryview]] = []
        self._continues, self._added = False, 0

    def __iter__(self) -> Iterator[bytes]:
        for leaf in self._node.leaves():
            for first in range(0, max(leaf.vertices - 1, 1), _EDGES):
                count = min(_EDGES + 1, leaf.vertices - first)
                start = leaf.first_vertex + first * self._stride
                self._continues, self._added = first > 0, self._added - count
                vertices = self._data[start : start + count * self._stride]
                yield wkb.header(Kind.LINE, self._node.dimensions, count) + vertices

    def add(self, image: bytes) -> None:
        for leaf in wkb.parse(image).leaves():
            vertices = memoryview(image)[leaf.first_vertex : leaf.end]
            if self._continues and self._lines and self._meets(vertices):
                self._lines[-1].append(vertices[self._stride :])
            else:
                self._lines.append([vertices])
            self._continues, self._added = False, self._added + leaf.vertices
        if self._added > MAX_ADDED_VERTICES:
            raise TooManyVerticesError

    def _meets(self, vertices: memoryview) -> bool:
        end = np.frombuffer(self._lines[-1][-1][-self._stride :], "<f8", 2)
        return bool(np.abs(np.frombuffer(vertices, "<f8", 2) - end).max() <= _JOINED)

    def joined(self) -> bytes:
        """One line if the input was one and has not been cut; empty if nothing was added."""
        dimensions, pieces = self._node.dimensions, []
        if len(self._lines) > 1 or (self._lines and self._node.kind == Kind.MULTI_LINE):
            pieces.append(memoryview(wkb.header(Kind.MULTI_LINE, dimensions, len(self._lines))))
        for line in self._lines:
            count = sum(map(len, line)) // self._stride
            pieces += [memoryview(wkb.header(Kind.LINE, dimensions, count)), *line]
        return b"".join(pieces)
