"""A step for maps that shear so hard that merely moving a feature's vertices can spoil it."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...core.geometry.batch import RING, GeometryBatch
from ...core.geometry.coordinate_systems import ProjectedSystem, Transformation
from ...core.geometry.crossings import features_off_map
from ...core.geometry.wkb import kind_of
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from ..framework.log import Log
from .outcome import Converted
from .steps import Step
from .transform import transforming

# In metres. The coarse one comes first, to add few vertices.
_TOLERANCES = (100.0, 1.0)


def _is_valid(data: bytes) -> bool:
    return geometry_of(data).isGeosValid()


class KeepValid(Step):
    """Densifies a valid polygon that the steps before have made invalid, and any feature whose
    straight edges would leave the map."""

    def __init__(self, transformation: Transformation, check_canceled: Callable[[], None]) -> None:
        self._finer = [transforming([transformation], each, check_canceled) for each in _TOLERANCES]
        self._target = transformation.target
        self._densified = self._spoiled = 0

    def apply(self, given: GeometryBatch, earlier: Converted | None) -> Converted:
        for row in self._off_map(given, earlier):
            self._redo(given.geometries[row], row, earlier)
        for row in np.flatnonzero(given.dimension == RING).tolist():
            spoiled = row not in earlier.failures and not _is_valid(earlier.geometries[row])
            if spoiled and _is_valid(given.geometries[row]):
                self._spoiled += not self._redo(given.geometries[row], row, earlier)
        return earlier

    def _off_map(self, given: GeometryBatch, result: Converted) -> list[int]:
        """The features at a cut have been kept on the map already."""
        if not isinstance(self._target, ProjectedSystem):
            return []
        done = {*result.failures, *(row for row, _ in result.notes)}
        rows = features_off_map(given, self._target, result.x, result.y)
        return [row for row in rows if row not in done]

    def _redo(self, data: bytes, row: int, result: Converted) -> bool:
        for pipeline in self._finer:
            (again,) = pipeline.convert(GeometryBatch([data])).geometries
            fits = bool(again) and kind_of(again) == kind_of(result.geometries[row])
            if fits and (_is_valid(again) or not _is_valid(data)):
                result.geometries[row] = again
                self._densified += 1
                return True
        return False

    def report(self, log: Log) -> None:
        if self._densified:
            log.info(
                tr(
                    "{count} feature(s) were given more vertices, because with straight edges they "
                    "would have become invalid or left the map."
                ).format(count=self._densified)
            )
        if self._spoiled:
            log.warn(
                tr(
                    "{count} polygon(s) became invalid, because their straight edges cross. Set "
                    "TOLERANCE, for instance to 1 m."
                ).format(count=self._spoiled)
            )
