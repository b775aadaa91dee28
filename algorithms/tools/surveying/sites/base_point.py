"""The parameter `BASE_POINT`."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from .....core.arrays import Array
from ....crs import areas
from ....crs.datum_shift import DatumShifts
from ....crs.reference_system import Crs, given_crs
from ....framework.i18n import tr
from ....framework.run import Run

# In degrees. Grids are often used somewhat beyond their stated area.
_BEYOND_AREA = 3.0


class BasePoint(NamedTuple):
    """On the grid and in degrees; each is an array of one value."""

    x: Array
    y: Array
    longitude: Array
    latitude: Array


def base_point(run: Run, grid: Crs) -> BasePoint | None:
    """None for the grid's origin, which need not be a place on its map."""
    if not run.is_set("BASE_POINT"):
        return None
    point = run.algorithm.parameterAsPoint(run.parameters, "BASE_POINT", run.context)
    x, y, own = np.array([point.x()]), np.array([point.y()]), _own_crs(run)
    with np.errstate(all="ignore"):
        if own and own.qgis != grid.qgis:
            shift = DatumShifts.of(run).between(own, grid)
            shift.watch(x, y)
            x, y = shift.transformation.convert(x, y)
        elif point.x() == point.y() == 0:
            return None
        longitude, latitude = grid.system.to_lonlat(x, y)
    if not math.isfinite(longitude[0]):
        raise QgsProcessingException(
            tr("BASE_POINT is not on the map of {crs}. Give its x and y on that grid.").format(
                crs=grid.name
            )
        )
    from_greenwich = longitude + grid.definition.prime_meridian
    if own is None and grid.code and abs(x[0]) <= 180 and abs(y[0]) <= 90:
        text = tr(
            "BASE_POINT is read on the grid, but looks like degrees. If it is, add its CRS, as in "
            "{x:.10g},{y:.10g} [EPSG:4326]."
        )
        run.log.warn(text.format(x=x[0], y=y[0]))
    elif areas.degrees_outside(grid.qgis.bounds(), from_greenwich, latitude)[0] > _BEYOND_AREA:
        run.log.warn(
            tr(
                "BASE_POINT lies far outside the area of {crs}. Check that the easting comes "
                "first, and that both values are in the grid's unit."
            ).format(crs=grid.name)
        )
    return BasePoint(x, y, longitude, latitude)


def _own_crs(run: Run) -> Crs | None:
    """The CRS that the point names. QGIS would take the project's for one that names none."""
    value = run.plain("BASE_POINT")
    if not isinstance(value, str):
        crs = value.crs() if hasattr(value, "crs") else QgsCoordinateReferenceSystem()
        return given_crs(crs, "BASE_POINT", "") if crs.isValid() else None
    named = re.search(r"\[(.*)\]\s*$", value, re.DOTALL)
    if named is None:
        return None
    # A click on a map whose CRS has no code leaves the brackets empty.
    text, project = named[1].strip(), run.context.project()
    crs = project.crs() if project and not text else QgsCoordinateReferenceSystem(text)
    return given_crs(crs, "BASE_POINT", text)
