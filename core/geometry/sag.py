"""How far the chords of moved vertices lie from the true images of their edges."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Indices, Mask
from .batch import Batch
from .coordinate_systems import Transformation
from .densify import metres_from_chord
from .edges import arc_bulges, as_complex

# Only the longest edges of a batch are tried, and none shorter than this many degrees.
_SAMPLE = 128
_SHORTEST_DEGREES = 0.001


def worst_sag(
    batch: Batch, transformation: Transformation, moved: tuple[Array, Array], skipped: Mask
) -> float:
    """The largest distance in metres, leaving out the `skipped` features."""
    if len(batch.x) == len(batch.run_size):
        return 0.0
    arcs = np.flatnonzero(batch.run_is_arc & ~skipped[batch.run_feature])
    return max(
        _of_chords(batch, transformation, moved, skipped),
        _of_arcs(batch, transformation, moved, arcs),
    )


def _of_arcs(
    batch: Batch, transformation: Transformation, moved: tuple[Array, Array], runs: Indices
) -> float:
    """From the middle of each true image to the circle through the arc's moved points."""
    if not len(runs):
        return 0.0
    bounds = zip(batch.run_start[runs], batch.run_start[runs] + batch.run_size[runs])
    vertices = [np.arange(first, last) for first, last in bounds]
    first = np.concatenate([run[:-1] for run in vertices])
    given, image = np.column_stack([batch.x, batch.y]), np.column_stack(moved)
    bulge, drawn = (
        np.concatenate([arc_bulges(xy[run]) for run in vertices]) for xy in (given, image)
    )
    start, end = as_complex(given[first]), as_complex(given[first + 1])
    middle = (start + end) / 2 - 0.5j * (end - start) * np.tan(bulge / 2)
    x, y = transformation.convert(middle.real, middle.imag)
    start, end = as_complex(image[first]), as_complex(image[first + 1])
    # On the circle, the chord is seen under a fixed angle; the miss gives the distance from it.
    seen = (x + 1j * y - start).conj() * (x + 1j * y - end)
    distance = np.abs(np.sin(drawn) * seen.real - np.cos(drawn) * seen.imag) / np.abs(end - start)
    return float(
        np.fmax.reduce(distance * transformation.target.metres_per_unit(y)[1], initial=0.0)
    )


def _of_chords(
    batch: Batch, transformation: Transformation, moved: tuple[Array, Array], skipped: Mask
) -> float:
    length = np.abs(np.diff(batch.x))
    length += np.abs(np.diff(batch.y))
    length *= batch.starts_edge
    ignored = batch.run_is_arc | skipped[batch.run_feature]
    if ignored.any():
        length[np.repeat(ignored, batch.run_size)[:-1]] = 0
    floor = max(
        _SHORTEST_DEGREES / transformation.source.degrees_per_unit, np.fmax.reduce(length) / 1000
    )
    if len(length) > 16 * _SAMPLE:
        # The longest edges are no shorter than the longest of every 16th, which are found faster.
        floor = max(floor, np.partition(np.nan_to_num(length[::16]), -_SAMPLE)[-_SAMPLE])
    first = np.flatnonzero(length >= floor)
    if not len(first):
        return 0.0
    if len(first) > _SAMPLE:
        first = first[np.argpartition(length[first], -_SAMPLE)[-_SAMPLE:]]
    # Two points, since an edge that bends like an S has its middle on the chord.
    share = np.repeat([0.5, 0.25], len(first))
    first = np.tile(first, 2)
    x, y = (v[first] + share * (v[first + 1] - v[first]) for v in (batch.x, batch.y))
    start, end = (np.column_stack([moved[0][row], moved[1][row]]) for row in (first, first + 1))
    sag = metres_from_chord(
        transformation.target, np.column_stack(transformation.convert(x, y)), start, end
    )
    return float(np.fmax.reduce(sag, initial=0.0))
