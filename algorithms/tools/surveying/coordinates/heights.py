"""The column that gives the points their Z."""

from __future__ import annotations

import numpy as np

from .....core.arrays import Array
from .....core.survey.notation import Coordinate, Notation
from ....framework.i18n import tr
from ....layers.lists.columns import Column
from ....layers.lists.parameters import decimal_mark
from ....layers.lists.table import Rows
from .table import CoordinateTable


class ZColumn(Column):
    """A point whose Z cannot be read keeps its position."""

    def __init__(self, coordinates: CoordinateTable, index: int) -> None:
        table = coordinates.table
        unit = 1.0 if coordinates.crs.is_geographic else coordinates.crs.definition.unit
        notation = Notation(Coordinate.EASTING, decimal_mark(table.run), unit=unit)
        super().__init__(table, index, notation, coordinates.numeric)
        self._missing, self._first = 0, ""

    def values(self, rows: Rows, x: Array) -> Array:
        z, reasons = self.read(rows)
        missing = np.flatnonzero(np.isnan(z) & ~np.isnan(x)).tolist()
        if missing and not self._missing:
            self._first = f"{rows.place(missing[0])}: {reasons[missing[0]]}"
        self._missing += len(missing)
        return z

    def finish(self) -> None:
        if self._missing:
            text = tr("{count} point(s) have no usable Z, so theirs is NaN. {first}")
            self.table.run.log.warn(text.format(count=self._missing, first=self._first))
