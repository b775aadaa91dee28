"""A footprint's samples with their heights above the ellipsoid."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsProcessingException

from .....core import Ellipsoid
from .....core.arrays import Array, Mask, Pair
from .....core.geometry.coordinate_systems import Transformation
from .....core.survey.footprint import Footprint, Samples, Spread, longitude_range
from .....core.survey.height_model import Surface
from ....framework.i18n import tr
from ....framework.log import Log
from ....pipeline.heights import Heights

_AT_ONCE = 200_000


def lifted_samples(
    footprint: Footprint, heights: Heights, ellipsoid: Ellipsoid, log: Log
) -> tuple[Samples, Spread]:
    """The places of the extremes, and those for means. Places without a height are left out."""
    spread = footprint.spread()
    if terrain := heights.terrain:
        surface, way = terrain[0], terrain[1].transformation
        cell = min(surface.cell_width, surface.cell_height) * way.target.degrees_per_unit
        parts = [footprint.samples(cell / 2), _cell_centres(footprint, surface, way, log)]
    else:
        parts = [footprint.samples()]
    if not heights.given:
        return parts[0], spread
    if heights.from_z or heights.has_raster:
        parts.append(spread.samples)

    def lifted(samples: Samples) -> tuple[Samples, Mask]:
        slabs = []
        for start in range(0, len(samples.height), _AT_ONCE):
            log.check_canceled()
            longitude, latitude, stated = (column[start : start + _AT_ONCE] for column in samples)
            is_stated = heights.from_z or heights.needs_features
            slabs.append(heights.at(longitude, latitude, stated if is_stated else None))
        height = np.concatenate(slabs)
        known = np.isfinite(ellipsoid.elevation_factor(0.0, height))
        return Samples(samples.longitude[known], samples.latitude[known], height[known]), known

    samples, all_known = lifted(Samples(*np.concatenate(parts, axis=1)))
    even, known = lifted(spread.samples)
    remedy = (
        tr("Check that DEM and GEOID cover it, without no-data.")
        if heights.has_raster
        else tr("Check HEIGHT, or the Z values.")
    )
    if not known.any():
        raise QgsProcessingException(tr("No part of INPUT has a usable height.") + " " + remedy)
    if not (known.all() and all_known.all()):
        share = spread.weights[~known].sum() / spread.weights.sum()
        text = tr("Up to {percent}% of INPUT has no usable height, and was left out of the fit.")
        log.warn(text.format(percent=max(math.ceil(100 * share - 1e-9), 1)) + " " + remedy)
    return samples, Spread(even, spread.weights[known])


def _cell_centres(footprint: Footprint, surface: Surface, way: Transformation, log: Log) -> Samples:
    """Those inside the polygons. Between cell centres the terrain has no peak or pit."""

    def to_raster(longitude: Array, latitude: Array) -> Pair:
        x, y = way.target.from_lonlat(*way.shift(longitude, latitude))
        if surface.turn and np.isfinite(x).any():
            # Count on from the area's western end, which lies on the raster or just before it.
            west = longitude_range(x[np.isfinite(x)], surface.turn)[0] - 1e-6
            middle = surface.left + surface.columns * surface.cell_width / 2
            start = west - surface.turn * round((west - middle) / surface.turn)
            x = start + (x - west) % surface.turn
        return (
            (x - surface.left) / surface.cell_width - 0.5,
            (surface.top - y) / surface.cell_height - 0.5,
        )

    # A raster of the whole world begins again after its last column.
    laps = 2 if surface.turn and surface.columns * surface.cell_width >= 0.999 * surface.turn else 1
    with np.errstate(all="ignore"):
        column, row, stride = footprint.cells(to_raster, (laps * surface.columns, surface.rows))
        if not len(column):
            return Samples(*np.empty((3, 0)))
        x = surface.left + (column + 0.5) * surface.cell_width
        y = surface.top - (row + 0.5) * surface.cell_height
        longitude, latitude = way.shift_back(*way.target.to_lonlat(x, y))
    if stride > 1:
        text = tr("DEM has so many cells here that one in {count} × {count} is used.")
        log.info(text.format(count=stride))
    known = np.isfinite(longitude)
    return Samples(longitude[known], latitude[known], np.zeros(known.sum()))
