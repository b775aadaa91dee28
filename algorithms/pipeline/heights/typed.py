"""Heights in a list, which are written like the numbers beside them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ....core.arrays import Array
from ....core.lists.cells import Cell
from ...layers.lists.columns import Column
from ...layers.lists.parameters import decimal_mark
from ...layers.lists.table import Rows, Table, cell_of
from .reading import Heights


class TypedHeights(Column):
    """`HEIGHT` of each row.

    If neither it nor the columns `others` show a decimal mark, `usual_mark` is taken, provided
    that no height has the other one.
    """

    def __init__(
        self, heights: Heights, table: Table, others: Sequence[int], usual_mark: str | None = None
    ) -> None:
        index = table.source.fields.lookupField(heights.field) if heights.field else -1
        notation = replace(heights.notation, decimal_mark=decimal_mark(table.run))
        super().__init__(table, index, notation, others)
        self.heights, self.name, self._usual_mark = heights, "HEIGHT", usual_mark

    def cells(self, rows: Rows) -> Sequence[Cell]:
        if self.index >= 0:
            return super().cells(rows)
        return [cell_of(self.heights.value(feature)) for feature in rows.features()]

    def read(self, rows: Rows) -> tuple[Array, dict[int, str]]:
        """An empty cell is NaN without a reason."""
        values = super().read(rows)[0]
        lacking = np.flatnonzero(np.isnan(values)).tolist()
        cells = self.cells(rows) if lacking else ()
        reasons = {row: self.heights.unreadable(cells[row], self.notation) for row in lacking}
        return values, {row: reason for row, reason in reasons.items() if reason}

    def stated(self, rows: Rows) -> Array | None:
        """Like `Heights.stated`."""
        return self.read(rows)[0] if self.heights.needs_features else None

    @cached_property
    def _mark(self) -> str | None:
        shown = super()._mark
        if shown or not self._usual_mark:
            return shown
        other = "," if self._usual_mark == "." else "."
        return None if any(other in text for text in self._texts(self.index)) else self._usual_mark
