"""Heights that may be text with a decimal comma, like the coordinates beside them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .....core.arrays import Array
from .....core.lists.cells import Cell
from .....core.survey.notation import Coordinate, Notation
from ....crs.reference_system import Crs
from ....framework.i18n import tr
from ....layers.lists.columns import Column
from ....layers.lists.parameters import decimal_mark
from ....layers.lists.table import Rows, cell_of
from ....pipeline.heights import Heights
from .table import CoordinateTable


class _FieldHeights(Heights):
    @property
    def field(self) -> str:
        """The field that `HEIGHT` is, unless it is a number or a longer expression."""
        return self._field if self.needs_features else ""


class TypedHeights(Column):
    """`HEIGHT` of each row. `crs` is that of the grid, as for `heights`."""

    def __init__(self, coordinates: CoordinateTable, crs: Crs) -> None:
        table = coordinates.table
        self.heights = heights = _FieldHeights(table.run, table.source, crs)
        notation = Notation(
            Coordinate.EASTING, decimal_mark(table.run), unit=heights.metres_per_unit
        )
        index = table.source.fields.lookupField(heights.field) if heights.field else -1
        super().__init__(table, index, notation, coordinates.numeric)
        self.name = "HEIGHT"

    def cells(self, rows: Rows) -> Sequence[Cell]:
        if self.index >= 0:
            return super().cells(rows)
        return [cell_of(self.heights.value(feature)) for feature in rows.features()]

    def stated(self, rows: Rows) -> Array | None:
        return self.read(rows)[0] if self.heights.needs_features else None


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
