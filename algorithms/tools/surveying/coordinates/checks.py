"""Readings that are possible, but likely not what was meant."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from .....core.arrays import Array
from .....core.cuts import turn
from .....core.lists.cells import is_value
from .....core.lists.numbers import could_be_packed
from ....crs.datum_shift import DatumShift
from ....crs.datums import areas
from ....crs.reference_system import Crs, read_crs
from ....framework.i18n import tr
from ....framework.run import Run
from ....layers.lists.table import Rows, Table

# So many widely spread points all look packed by chance in one of 10^10 lists.
_LONG_LIST = 12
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


class ListChecks:
    """Watches the values of the columns `east` and `north`."""

    def __init__(self, table: Table, east: int, north: int, are_angles: bool) -> None:
        self._table, self._columns = table, (east, north)
        self._count, self._sum, self._last = 0, np.zeros(2), np.zeros(2)
        self._may_be_packed = self._may_be_split = are_angles and not table.run.choice(
            "ANGLE_FORMAT"
        )
        self._packed: set[tuple[float, ...]] = set()

    def watch(self, rows: Rows, east: Array, north: Array) -> None:
        known = np.flatnonzero(np.isfinite(east))
        if not len(known):
            return
        values = np.column_stack([east[known], north[known]])
        self._count, self._last = self._count + len(values), values[-1]
        self._sum += values.sum(axis=0)
        if self._may_be_packed:
            self._watch_packed(rows, known.tolist(), values)
        if self._may_be_split:
            # 10,5 between commas, or 10 30 15 between spaces, falls into several columns.
            after = max(self._columns) + 1
            self._may_be_split = (
                self._table.splits_numbers
                and not (values % 1).any()
                and after < len(self._table.names)
                and is_value(rows.cells(after)[known[0]])
            )

    def _watch_packed(self, rows: Rows, known: list[int], values: Array) -> None:
        self._may_be_packed = bool(could_be_packed(values).all())
        if self._may_be_packed:
            for cells in map(rows.cells, self._columns):
                # An angle with minutes of its own is not packed.
                texts = (str(cells[row]).strip(" °NSEWO") for row in known)
                self._may_be_packed &= not any(set(text) & set(" :'′°") for text in texts)
            if len(self._packed) < _LONG_LIST:
                self._packed.update(map(tuple, values[(values % 1).any(axis=1)].tolist()))

    def finish(self) -> None:
        log = self._table.run.log
        if self._count > 3 and np.allclose(self._sum, 2 * self._last, rtol=1e-9, atol=0):
            log.warn(tr("The last row is the sum of the others. If it is a total, delete it."))
        if self._may_be_packed and len(self._packed) >= _LONG_LIST:
            log.warn(
                tr(
                    "The angles were read as decimal degrees, but every one could be packed "
                    "DDD.MMSS, where 10.3015 is 10°30′15″. If they are, set ANGLE_FORMAT."
                )
            )
        if self._may_be_split and self._count:
            log.warn(
                tr(
                    "All angles are whole degrees, and more numbers follow them. If those are "
                    "their decimals or minutes, put quotes round each angle, or separate the "
                    "columns by semicolons."
                )
            )
