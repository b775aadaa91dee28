"""The least and the greatest scale of a strip over each feature."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Indices, Mask
from ..strip import Strip
from . import evenodd
from .batch import POINTS, RING, Batch
from .coordinate_systems import GeographicSystem, Transformation

# Long edges are sampled this many degrees apart, but at no more than so many points a batch.
_STEP = 0.1
_MAX_SAMPLES = 500_000
# The bound in `_candidates` holds up to this p and this e².
_MAX_DISTANCE, _MAX_ECCENTRICITY_SQUARED = 0.7, 0.02
# Twice the round-off of p in single precision, for longitudes of up to a turn.
_ROUND_OFF = 2e-6


def _sampled(batch: Batch, degrees_per_unit: float) -> tuple[Array, Array, Indices]:
    """The vertices with points added along long edges, and the place of each run among them."""
    if batch.edge_lengths.max(initial=0) * degrees_per_unit < _STEP / 2:
        return batch.x, batch.y, batch.run_start
    dx, dy = np.diff(batch.x), np.diff(batch.y)
    length = (np.abs(dx) + np.abs(dy)) * batch.starts_edge * degrees_per_unit
    long = np.flatnonzero((length > _STEP) & (length < 3600))
    if not len(long):
        return batch.x, batch.y, batch.run_start
    steps = np.ones(len(batch.x), np.intp)
    steps[long] = np.ceil(length[long] / max(_STEP, length[long].sum() / _MAX_SAMPLES))
    first = np.cumsum(steps) - steps
    place = np.arange(steps.sum())
    x, y = np.repeat(batch.x, steps), np.repeat(batch.y, steps)
    vertex = np.repeat(np.arange(len(steps)), steps)
    added = place != first[vertex]
    edge = vertex[added]
    share = (place[added] - first[edge]) / steps[edge]
    x[added] += share * dx[edge]
    y[added] += share * dy[edge]
    return x, y, first[batch.run_start]


def _contains(batch: Batch, feature: int, point: Array) -> bool:
    last = int(batch.vertex_counts[: feature + 1].sum())
    first = last - batch.vertex_counts[feature]
    edge = first + np.flatnonzero(batch.starts_edge[first : last - 1])
    start, end = (np.column_stack([batch.x[row], batch.y[row]]) for row in (edge, edge + 1))
    return bool(evenodd.inside(point[np.isfinite(point[:, 0])], start, end).any())


def _candidates(offset: Array, latitude: Array, start: Indices, strip: Strip) -> Mask:
    """The points at which a feature may have its extremes. Its points begin at `start`.

    At one latitude the scale grows with p = cos φ |sin λ|. A change Δφ at constant p alters it by
    less than a change of 1.5 e² Δφ in ln p would, so only points of nearly extreme p count.
    """
    e2 = strip.ellipsoid.eccentricity**2
    if strip.method != "auto" or e2 > _MAX_ECCENTRICITY_SQUARED:
        return np.ones(len(offset), bool)
    lam, phi = offset.astype(np.float32), latitude.astype(np.float32)
    lam *= np.pi / 180
    phi *= np.pi / 180
    p = np.abs(np.sin(lam, out=lam), out=lam)
    p *= np.cos(phi)
    low, high = np.minimum.reduceat(p, start), np.maximum.reduceat(p, start)
    slack = 2 * e2 * high * (np.maximum.reduceat(phi, start) - np.minimum.reduceat(phi, start))
    slack = np.where(high < _MAX_DISTANCE, slack + _ROUND_OFF, np.nan)
    counts = np.diff(start, append=len(p))
    return ~((p > np.repeat(low + slack, counts)) & (p < np.repeat(high - slack, counts)))


def scale_range(batch: Batch, transformation: Transformation, strip: Strip) -> tuple[Array, Array]:
    """`transformation` leads to the strip's datum. Arcs must be segmented first.

    The logarithm of the scale is subharmonic, so an area has its maximum on its boundary or at
    the far points of the cut, and its minimum on its boundary or on the central meridian.
    """
    least, greatest = np.full((2, len(batch)), np.nan)
    if not len(batch.x):
        return least, greatest
    with np.errstate(invalid="ignore"):
        x, y, run_start = _sampled(batch, transformation.source.degrees_per_unit)
    longitude, latitude = transformation.locate(x, y)
    offset = longitude - strip.central_meridian
    filled = batch.vertex_counts > 0
    start = run_start[np.flatnonzero(np.diff(batch.run_feature, prepend=-1))]
    with np.errstate(invalid="ignore"):
        chosen = np.flatnonzero(_candidates(offset, latitude, start, strip))
    scale = strip.factors(longitude[chosen], latitude[chosen]).scale
    start = np.searchsorted(chosen, start)
    least[filled], greatest[filled] = (f.reduceat(scale, start) for f in (np.minimum, np.maximum))

    west, east = (np.floor(f.reduceat(offset, run_start) / 180) for f in (np.minimum, np.maximum))
    crosses = west < east
    if not isinstance(transformation.source, GeographicSystem) and crosses.any():
        # Longitudes that come from a projection jump by a whole turn at ±180°.
        side = np.floor(offset / 180) % 2
        crosses &= np.minimum.reduceat(side, run_start) < np.maximum.reduceat(side, run_start)
    least[batch.run_feature[crosses & (batch.run_role > POINTS)]] = strip.scale

    areas = np.flatnonzero(batch.dimension == RING)
    if len(areas):
        _raise_to_far_points(batch, transformation, strip, areas, greatest)
    return np.where(np.isnan(greatest), np.nan, least), greatest


def _raise_to_far_points(
    batch: Batch, transformation: Transformation, strip: Strip, areas: Indices, greatest: Array
) -> None:
    # An area round a far point has a large scale on its boundary, or is vast.
    suspect, unit = greatest > 1.2 * strip.scale, transformation.source.degrees_per_unit
    if batch.edge_lengths.max(initial=0) * batch.vertex_counts.max() * unit > 30:
        width = batch.per_feature(np.maximum, batch.x) - batch.per_feature(np.minimum, batch.x)
        suspect |= width * unit > 30
    if not suspect[areas].any():
        return
    far = strip.central_meridian + np.array([-90.0, 90.0]), np.zeros(2)
    points = np.column_stack(transformation.source.from_lonlat(*transformation.shift_back(*far)))
    if isinstance(transformation.source, GeographicSystem):
        turn = np.array([360 / transformation.source.degrees_per_unit, 0])
        points = np.concatenate([points - turn, points, points + turn])
    peak = strip.factors(*far).scale[0]
    for feature in areas[suspect[areas]].tolist():
        if _contains(batch, feature, points):
            greatest[feature] = peak
