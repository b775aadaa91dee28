"""Areas of use, of CRSs and of operations."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsRectangle

from ...core.arrays import Array, Mask, Pair
from ...core.cuts import turn

KILOMETRES_PER_DEGREE = 111.2
#: Areas of use end at coasts and borders, and data a little beyond are in order. In degrees.
MARGIN = 0.5


def width(area: QgsRectangle) -> float:
    """In degrees. An area across the antimeridian has its western bound east of its eastern one."""
    span = area.xMaximum() - area.xMinimum()
    return span + 360 if span < 0 else span


def is_stated(area: QgsRectangle) -> bool:
    return bool(0 < area.yMaximum() - area.yMinimum() <= 180 and width(area) > 0)


def middle(area: QgsRectangle) -> tuple[float, float]:
    return turn(0, area.xMinimum() + width(area) / 2), (area.yMinimum() + area.yMaximum()) / 2


def degrees_outside(area: QgsRectangle, longitude: Array, latitude: Array) -> Array:
    """Roughly the arc to the area from places counted from Greenwich; 0 if no area is stated."""
    if not is_stated(area):
        return 0 * latitude
    beside = np.maximum(np.abs(turn(middle(area)[0], longitude)) - width(area) / 2, 0)
    nearest = np.clip(latitude, area.yMinimum(), area.yMaximum())
    return np.hypot(beside * np.cos(np.radians((latitude + nearest) / 2)), latitude - nearest)


def points_over(box: QgsRectangle, count: int) -> Pair:
    """count × count points from corner to corner of a rectangle in any CRS."""
    x = np.linspace(box.xMinimum(), box.xMaximum(), count)
    y = np.linspace(box.yMinimum(), box.yMaximum(), count)
    return np.tile(x, count), np.repeat(y, count)


def holds(box: QgsRectangle, x: Array, y: Array) -> Mask:
    """Whether points lie in a plain rectangle. Unlike an area of use, it does not cross 180°."""
    abreast = (box.xMinimum() <= x) & (x <= box.xMaximum())
    return abreast & (box.yMinimum() <= y) & (y <= box.yMaximum())
