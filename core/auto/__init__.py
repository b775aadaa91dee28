"""The default method: Krüger's series where it is good to round-off, the complex arc beyond."""

from .mapping import AutoMapping, auto_mapping

__all__ = ["AutoMapping", "auto_mapping"]
