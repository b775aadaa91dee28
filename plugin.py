"""What QGIS loads: it registers the Processing provider and the expression functions."""

from __future__ import annotations

from qgis.core import QgsApplication

from .algorithms.expressions import register_functions, unregister_functions
from .algorithms.provider import WideStripProvider


class WideStripPlugin:
    def __init__(self) -> None:
        self._provider: WideStripProvider | None = None

    def initProcessing(self) -> None:
        """`qgis_process` calls this alone, without a window."""
        if self._provider is None:
            self._provider = WideStripProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            register_functions()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            unregister_functions()
            self._provider = None
