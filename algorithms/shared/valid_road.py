"""The road for maps that shear so hard that merely moving a polygon's vertices can spoil it."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ...core.road.batch import RING, Batch
from ...core.road.spaces import Leg
from ...core.road.wkb import kind_of
from .conversion import Conversion
from .i18n import tr
from .reading import geometry_of
from .road import Converted, Road

# In metres. The coarse one comes first, to add few vertices.
_TOLERANCES = (100.0, 1.0)


def _is_valid(data: bytes) -> bool:
    return geometry_of(data).isGeosValid()


class _ValidRoad(Road):
    """A road without a tolerance that densifies a valid polygon rather than spoil it."""

    def __init__(self, leg: Leg, heartbeat: Callable[[], None]) -> None:
        super().__init__([leg], 0, heartbeat)
        self._finer = [Road([leg], tolerance, heartbeat) for tolerance in _TOLERANCES]
        self.densified = self.spoiled = 0

    def convert(self, batch: Batch) -> Converted:
        result = super().convert(batch)
        for row in np.flatnonzero(batch.dimension == RING).tolist():
            spoiled = row not in result.failures and not _is_valid(result.geometries[row])
            if spoiled and _is_valid(batch.geometries[row]):
                self._redo(batch.geometries[row], row, result)
        return result

    def _redo(self, data: bytes, row: int, result: Converted) -> None:
        for road in self._finer:
            (again,) = road.convert(Batch([data])).geometries
            if again and kind_of(again) == kind_of(result.geometries[row]) and _is_valid(again):
                result.geometries[row] = again
                self.densified += 1
                return
        self.spoiled += 1


class ValidConversion(Conversion):
    """A conversion that keeps valid polygons valid, or says that it could not."""

    _checked: _ValidRoad | None = None

    def write(self, label: str) -> dict[str, Any]:
        results = super().write(label)
        if self._checked and self._checked.densified:
            self.run.info(
                tr(
                    "{count} polygon(s) were given more vertices, because they would have become "
                    "invalid with straight edges."
                ).format(count=self._checked.densified)
            )
        if self._checked and self._checked.spoiled:
            self.run.warn(
                tr(
                    "{count} polygon(s) became invalid, because their straight edges cross. Set "
                    "TOLERANCE, for instance to 1 m."
                ).format(count=self._checked.spoiled)
            )
        return results

    def _output_road(self, leg: Leg, tolerance: float) -> Road:
        if tolerance:
            return self._road(leg, tolerance)
        self._checked = _ValidRoad(leg, self.run.heartbeat)
        return self._checked
