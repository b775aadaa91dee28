"""The parameter group of heights, which all tools share."""

from .parameters import add_height, unit_names
from .reading import Heights

__all__ = ["Heights", "add_height", "unit_names"]
