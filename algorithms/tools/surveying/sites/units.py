"""The unit of a site grid."""

from __future__ import annotations

from typing import NamedTuple

from ....crs import wkt
from ....crs.plain_crs import length_unit
from ....crs.reference_system import Crs
from ....framework.run import Run

# In the order of the choices of `UNIT`.
_UNITS = {
    "m": wkt.METRE,
    "ft": wkt.parse('LENGTHUNIT["foot",0.3048]'),
    "ftUS": wkt.parse('LENGTHUNIT["US survey foot",0.304800609601219]'),
}


class Unit(NamedTuple):
    node: wkt.Node

    @classmethod
    def of(cls, run: Run, grid: Crs) -> Unit:
        """`UNIT`, or else that of the grid."""
        if run.is_set("UNIT"):
            return cls(list(_UNITS.values())[run.choice("UNIT")])
        return cls(length_unit(grid.definition))

    @property
    def metres(self) -> float:
        return float(self.node.text(1))

    @property
    def symbol(self) -> str:
        known = (
            key for key, node in _UNITS.items() if abs(Unit(node).metres - self.metres) < 1e-10
        )
        return next(known, self.node.name)
