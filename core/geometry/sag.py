"""How far the chords and arcs through moved vertices lie from the true images of their edges."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Mask
from .batch import GeometryBatch
from .coordinate_systems import GeographicSystem, Transformation
from .densify import metres_from_chord
from .edges import arc_bulges, as_complex
from .longitudes import long_edges

# Only the longest edges of a batch are tried, and none shorter than this many degrees.
_SAMPLE = 128
_SHORTEST_DEGREES = 0.001
# An arc is misshapen if it strays by this share of its chord, and by this many metres.
_ARC_SHARE, _ARC_METRES = 1e-3, 1e-3
# Any edge that strays by this many metres is worth a warning.
FAR_SAG = 10.0


def worst_arc(
    batch: GeometryBatch, transformation: Transformation, moved: tuple[Array, Array], skipped: Mask
) -> float:
    """The metres from a misshapen arc through moved points to its true image; 0 if none is."""
    runs = np.flatnonzero(batch.run_is_arc & ~skipped[batch.run_feature])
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
    from_start, from_end = (x + 1j * y - as_complex(image[row]) for row in (first, first + 1))
    chord = from_start - from_end
    # On the circle, the chord is seen under a fixed angle; the miss gives the distance from it.
    seen = from_start.conj() * from_end
    miss = np.sin(drawn) * seen.real - np.cos(drawn) * seen.imag
    normal = np.sin(drawn) * (from_start + from_end) - 1j * np.cos(drawn) * chord
    distance = 2 * np.abs(miss) / (np.abs(normal) + np.abs(chord))
    x_unit, y_unit = transformation.target.metres_per_unit(y)
    distance *= np.abs(normal) / np.hypot(normal.real / x_unit, normal.imag / y_unit)
    length = np.hypot(chord.real * x_unit, chord.imag * y_unit)
    misshapen = distance >= np.clip(_ARC_SHARE * length, _ARC_METRES, FAR_SAG)
    return float(distance[misshapen].max(initial=0.0))


def worst_sag(
    batch: GeometryBatch, transformation: Transformation, moved: tuple[Array, Array], skipped: Mask
) -> float:
    """The largest distance of a chord in metres, leaving out the `skipped` features."""
    if len(batch.x) == len(batch.run_size):
        return 0.0
    length, source = batch.edge_lengths, transformation.source
    ignored = batch.run_is_arc | skipped[batch.run_feature]
    if ignored.any():
        length = np.where(np.repeat(ignored, batch.run_size)[:-1], 0, length)
    if isinstance(source, GeographicSystem) and length.max() * source.degrees_per_unit > 180:
        # Which way round these are meant is a question of its own.
        length = np.where(long_edges(batch, source), 0, length)
    floor = max(_SHORTEST_DEGREES / source.degrees_per_unit, length.max() / 1000)
    if len(length) > 16 * _SAMPLE:
        # The longest edges are no shorter than the longest of every 16th, which are found faster.
        floor = max(floor, np.partition(length[::16], -_SAMPLE)[-_SAMPLE])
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
