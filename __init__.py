"""Wide Strip: transverse Mercator coordinates for the whole ellipsoid."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .plugin import WideStripPlugin


def classFactory(iface: object) -> WideStripPlugin:
    """Create the plugin. QGIS is imported only here, so that `core` works without it."""
    from .plugin import WideStripPlugin

    return WideStripPlugin(iface)
