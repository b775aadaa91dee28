"""A table whose columns EAST_FIELD and NORTH_FIELD hold coordinates."""

from __future__ import annotations

from collections.abc import Iterator
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsProcessingException

from ....core.arrays import Array
from ....core.geometry.coordinate_systems import ProjectedSystem
from ....core.survey.notation import Coordinate, Notation
from ...crs.reference_system import Crs
from ...framework.i18n import tr
from ...framework.run import Run
from ...layers.source import Source
from .columns import Column
from .table_check import TableCheck

_DECIMAL_MARKS = (None, ".", ",")
_SIDES_OF_O = (None, "E", "W")


class Rows(NamedTuple):
    """A batch of features. x and y are NaN in the rows that have a reason."""

    features: list[QgsFeature]
    x: Array
    y: Array
    reasons: dict[int, str]


class CoordinateTable:
    """Reads the columns as coordinates in `crs`."""

    def __init__(self, run: Run, source: Source, crs: Crs) -> None:
        self.run, self.source, self.crs = run, source, crs
        self._check = TableCheck(run, source)
        self.columns = self._find_columns()
        self._shifted = self._check.shifted_rows()

    def rows(self) -> Iterator[Rows]:
        for features, _ in self.source.batches():
            self._check.watch(features)
            (east, bad_east), (north, bad_north) = (one.read(features) for one in self.columns)
            reasons = {**bad_north, **bad_east}
            for row, feature in enumerate(features):
                if feature.id() in self._shifted:
                    reasons[row] = self._shifted[feature.id()]
            east[list(reasons)] = north[list(reasons)] = np.nan
            yield Rows(features, *ordered(self.crs, east, north), reasons)

    def _find_columns(self) -> list[Column]:
        run, fields = self.run, self.source.fields
        indices = [self._check.column(name) for name in ("EAST_FIELD", "NORTH_FIELD")]
        if indices[0] == indices[1]:
            raise QgsProcessingException(
                tr(
                    "EAST_FIELD and NORTH_FIELD are the same field. Choose two; if one holds both "
                    "values, split it first."
                )
            )
        mark, side = _DECIMAL_MARKS[run.choice("DECIMAL_MARK")], _SIDES_OF_O[run.choice("LETTER_O")]
        columns = []
        for index, axis in zip(indices, axes_of(self.crs)):
            if not self.crs.is_geographic:
                self._check.check_numbers(index)
            notation = Notation(axis, mark, side, self.crs.definition.unit)
            name = fields.at(index).name()
            columns.append(Column(run, self.source, name, itemgetter(index), notation))
        return columns


def axes_of(crs: Crs) -> tuple[Coordinate, Coordinate]:
    if crs.is_geographic:
        return Coordinate.LONGITUDE, Coordinate.LATITUDE
    return Coordinate.EASTING, Coordinate.NORTHING


def ordered(crs: Crs, first: Any, second: Any) -> tuple[Any, Any]:
    """From east and north to the CRS's x and y, or back."""
    swapped = isinstance(crs.system, ProjectedSystem) and crs.system.swapped
    return (second, first) if swapped else (first, second)
