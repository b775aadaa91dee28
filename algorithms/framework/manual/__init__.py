"""The manual behind the Help buttons."""

from .location import help_url

__all__ = ["help_url"]
