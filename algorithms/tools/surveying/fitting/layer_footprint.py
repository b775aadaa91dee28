"""Reading a layer into the places that a grid is fitted to."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingException

from .....core.arrays import Array
from .....core.geometry.batch import LINE, POINTS, RING, GeometryBatch
from .....core.geometry.coordinate_systems import GeographicSystem, Transformation
from .....core.survey import measures
from .....core.survey.footprint import Footprint
from ....crs.datum_shift import DatumShifts
from ....crs.diagnosis import Diagnosis
from ....crs.reference_system import Crs
from ....framework.geometries import geometry_of, segmented
from ....framework.i18n import tr
from ....framework.run import Run
from ....layers.source import Source
from ....pipeline import messages
from ....pipeline.heights import Heights
from ....pipeline.outcome import Cause, vertex_failures

# So short an edge of a projected layer is straight in longitude and latitude too.
_STRAIGHT_DEGREES = 0.05
_MOST_PIECES = 20_000
# An edge that spans more longitude, but not the full circle, was meant to cross the antimeridian.
_WRAPPED_DEGREES = 270.0
# Rasters mark a missing height with a larger number.
_HIGHEST = 1e8


def read_footprint(run: Run, source: Source, crs: Crs, datum: Crs, heights: Heights) -> Footprint:
    """The layer's places on `datum`, with the heights that its features state.

    Features that have no place are left out with a warning.
    """
    shift, diagnosis, footprint = (
        DatumShifts.of(run).between(crs, datum),
        Diagnosis(crs),
        Footprint(),
    )
    left_out, first_reason, wrapped = 0, "", False
    for features, batch in source.batches():
        diagnosis.watch(batch.x, batch.y)
        shift.watch(batch.x, batch.y)
        height = heights.of(features) if heights.needs_features else np.zeros(len(batch))
        with np.errstate(all="ignore"):
            reasons = _reasons(batch, shift.transformation, height, crs, datum)
            if reasons:
                row = min(reasons)
                first_reason = first_reason or tr("Feature {id}: {reason}").format(
                    id=features[row].id(), reason=reasons[row]
                )
                left_out += len(reasons)
                batch = GeometryBatch(
                    [b"" if row in reasons else g for row, g in enumerate(batch.geometries)]
                )
            if len(batch.x):
                batch = _straightened(batch, shift.transformation)
                stated = batch.z() if heights.from_z else height[batch.vertex_feature]
                wrapped |= _add(footprint, batch, shift.transformation, stated)

    if not footprint:
        nothing = tr("INPUT has no feature to fit a strip to.")
        hint = first_reason or tr("Check its filter and its selection, and that it has geometry.")
        raise QgsProcessingException(" ".join(filter(None, (nothing, diagnosis.suspicion(), hint))))
    if diagnosis.suspicion():
        run.log.warn(diagnosis.suspicion())
    if left_out:
        text = tr("{count} feature(s) were left out of the fit. {first}")
        run.log.warn(text.format(count=left_out, first=first_reason))
    if wrapped:
        run.log.warn(
            tr(
                "Some edges span over {limit:g}° of longitude. They were taken the short way, "
                "across the antimeridian. If the long way is meant, densify them first."
            ).format(limit=_WRAPPED_DEGREES)
        )
    return footprint


def _reasons(
    batch: GeometryBatch, transformation: Transformation, height: Array, crs: Crs, datum: Crs
) -> dict[int, str]:
    own = transformation.source.to_lonlat(batch.x, batch.y)
    stages = [(Cause.OFF_SOURCE, own[0]), (Cause.NO_SHIFT, transformation.shift(*own)[0])]
    lifted = np.abs(height) < _HIGHEST
    lifted &= np.isfinite(datum.ellipsoid.elevation_factor(0.0, height))
    no_height = np.flatnonzero(~lifted & (batch.vertex_counts > 0)).tolist()
    reasons = dict.fromkeys(no_height, tr("It has no usable HEIGHT. Fill that in, in metres."))
    for row, failure in vertex_failures(batch, stages).items():
        reasons[row] = messages.reason(failure, crs, datum)
    return reasons


def _straightened(batch: GeometryBatch, transformation: Transformation) -> GeometryBatch:
    batch = segmented(batch)
    if isinstance(transformation.source, GeographicSystem):
        return batch
    step = _STRAIGHT_DEGREES / transformation.source.degrees_per_unit
    lengths = np.hypot(np.diff(batch.x), np.diff(batch.y))
    rows = batch.features_with(np.append(batch.starts_edge & (lengths > step), False))
    geometries = list(batch.geometries)
    for row in rows:
        geometry = geometry_of(geometries[row])
        distance = max(step, geometry.length() / _MOST_PIECES)
        geometries[row] = geometry.densifyByDistance(distance).asWkb().data()
    return GeometryBatch(geometries) if rows else batch


def _add(
    footprint: Footprint, batch: GeometryBatch, transformation: Transformation, height: Array
) -> bool:
    """Add a batch with each vertex's height, and say whether an edge was taken the short way."""
    longitude, latitude = transformation.locate(batch.x, batch.y)
    drawn, wrapped = np.zeros(len(longitude) - 1), False
    if isinstance(transformation.source, GeographicSystem):
        drawn = np.diff(transformation.source.to_lonlat(batch.x, batch.y)[0]) * batch.starts_edge
        turned = (np.abs(drawn) > _WRAPPED_DEGREES) & (np.abs(drawn) < 359.999999)
        drawn[turned], wrapped = 0, bool(turned.any())
    # Each path runs on past ±180° instead of jumping.
    laps = np.cumsum(np.append(0, np.nan_to_num(np.round((np.diff(longitude) - drawn) / 360))))
    longitude = longitude - 360 * (laps - np.repeat(laps[batch.run_start], batch.run_size))

    rows = np.column_stack([longitude, latitude, height])
    # Points between vertices may have left the map of the layer's CRS.
    known = np.isfinite(longitude)
    footprint.add_points(rows[known & np.repeat(batch.run_role == POINTS, batch.run_size)])
    polygons: list[list[Array]] = []
    holes = measures.holes(batch)
    for run in np.flatnonzero(batch.run_role != POINTS):
        own = slice(batch.run_start[run], batch.run_start[run] + batch.run_size[run])
        path = rows[own][known[own]]
        if batch.run_role[run] == LINE:
            footprint.add_line(path)
        elif holes[run]:
            polygons[-1].append(path)
        elif batch.run_role[run] == RING:
            polygons.append([path])
    for rings in polygons:
        footprint.add_polygon(rings)
    return wrapped
