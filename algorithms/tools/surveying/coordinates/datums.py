"""Whether the choice of a datum matters to a list."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from .....core.cuts import turn
from ....crs import areas
from ....crs.datum_shift import DatumShift
from ....crs.reference_system import Crs, read_crs
from ....framework.run import Run

# A receiver's own error, in metres.
_UNNOTICED = 5.0


def wgs84() -> Crs:
    return read_crs(QgsCoordinateReferenceSystem("EPSG:4326"))


def are_apart(run: Run, one: Crs, other: Crs) -> bool:
    """Whether a place has noticeably different angles on the datums of two CRSs."""
    if abs(one.ellipsoid.a - other.ellipsoid.a) > _UNNOTICED:
        return True
    area = one.qgis.bounds()
    if not areas.is_stated(area):
        area = one.qgis_geographic.bounds()
    longitude, latitude = areas.middle(area) if areas.is_stated(area) else (0.0, 0.0)
    try:
        shift = DatumShift(one.geographic, other.geographic, run.context.transformContext())
    except QgsProcessingException:
        return True
    moved = np.ravel(shift.transformation.shift(np.array([longitude]), np.array([latitude])))
    arc = np.hypot(turn(longitude, moved[0]) * np.cos(np.radians(latitude)), moved[1] - latitude)
    return bool(arc * 1000 * areas.KILOMETRES_PER_DEGREE > _UNNOTICED)
