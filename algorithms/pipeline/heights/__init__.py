"""The parameter group of heights, which all tools share."""

from .parameters import add_height, unit_names
from .reading import Heights
from .typed import TypedHeights

__all__ = ["Heights", "TypedHeights", "add_height", "unit_names"]
