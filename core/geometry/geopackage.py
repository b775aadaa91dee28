"""The header that a GeoPackage puts before each geometry's WKB (OGC 12-128, clause 2.1.3)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .batch import GeometryBatch

# By the header's flags: its length, which grows with the dimensions of its envelope.
_LENGTHS = [{0: 8, 1: 40, 2: 56, 3: 56, 4: 72}.get(flags >> 1 & 7, 0) for flags in range(32)]
_HEADER = np.dtype([("start", "S3"), ("flags", "u1"), ("system", "<i4"), ("envelope", "<f8", 4)])
_LITTLE_ENDIAN, _HAS_ENVELOPE, _IS_EMPTY = 0x01, 0x02, 0x10


def without_headers(blobs: Sequence[bytes | None]) -> list[bytes]:
    """The WKB, which is empty for NULL. Raises `IndexError` or `TypeError` for another value."""
    return [blob[_LENGTHS[blob[3]] :] if blob else b"" for blob in blobs]


def with_headers(batch: GeometryBatch, system: int) -> list[bytes | None]:
    """The blobs for a table whose CRS has the id `system`."""
    headers = np.zeros(len(batch), _HEADER)
    headers["start"], headers["system"] = b"GP", system
    # A point is its own envelope, and the vertices of an arc do not give that of the arc.
    has_envelope = (batch.vertex_counts > 1) & ~batch.curved
    if has_envelope.any():
        sides = [(f, values) for values in (batch.x, batch.y) for f in (np.minimum, np.maximum)]
        headers["envelope"] = np.transpose([batch.per_feature(*side) for side in sides])
    is_empty = batch.vertex_counts == 0
    headers["flags"] = _LITTLE_ENDIAN + _HAS_ENVELOPE * has_envelope + _IS_EMPTY * is_empty
    starts = _HEADER.itemsize * np.arange(len(batch))
    ends, data = starts + np.where(has_envelope, _HEADER.itemsize, 8), headers.tobytes()
    return [
        data[start:end] + shape if shape else None
        for start, end, shape in zip(starts.tolist(), ends.tolist(), batch.geometries)
    ]
