"""How far the chords of moved vertices lie from the true images of their edges."""

from __future__ import annotations

import numpy as np

from ..cuts import Array
from .batch import Batch, Mask
from .densify import metres_from_chord
from .spaces import Leg

# Only the longest edges of a batch are tried, and none shorter than this many degrees.
_SAMPLE = 128
_SHORTEST_DEGREES = 0.001


def worst_sag(batch: Batch, leg: Leg, moved: tuple[Array, Array], skipped: Mask) -> float:
    """The largest distance in metres, leaving out arcs and the `skipped` features."""
    if len(batch.x) == len(batch.run_size):
        return 0.0
    length = np.abs(np.diff(batch.x))
    length += np.abs(np.diff(batch.y))
    length *= batch.starts_edge
    ignored = batch.run_is_arc | skipped[batch.run_feature]
    if ignored.any():
        length[np.repeat(ignored, batch.run_size)[:-1]] = 0
    floor = max(_SHORTEST_DEGREES / leg.source.degrees_per_unit, np.fmax.reduce(length) / 1000)
    first = np.flatnonzero(length > floor)
    if not len(first):
        return 0.0
    if len(first) > _SAMPLE:
        first = first[np.argpartition(length[first], -_SAMPLE)[-_SAMPLE:]]
    # Two points, since an edge that bends like an S has its middle on the chord.
    share = np.repeat([0.5, 0.25], len(first))
    first = np.tile(first, 2)
    x, y = (v[first] + share * (v[first + 1] - v[first]) for v in (batch.x, batch.y))
    start, end = (np.column_stack([moved[0][row], moved[1][row]]) for row in (first, first + 1))
    sag = metres_from_chord(leg.target, np.column_stack(leg.convert(x, y)), start, end)
    return float(np.fmax.reduce(sag, initial=0.0))
