"""The default method: tables near the meridian, then Krüger's series, then the complex arc."""

from .mapping import AutoMapping, auto_mapping

__all__ = ["AutoMapping", "auto_mapping"]
