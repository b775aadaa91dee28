"""What QGIS loads: the translation, the Processing provider, the functions and the desktop."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .algorithms import expressions
from .algorithms.framework.compat import keep_worker_threads
from .algorithms.framework.i18n import install_translator
from .algorithms.provider import WideStripProvider
from .algorithms.tools.algorithm import release_tools


class WideStripPlugin:
    """The object that QGIS makes of the plugin, and tells to load and unload."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._translator: QTranslator | None = None
        self._provider: WideStripProvider | None = None
        self._desktop: list[Any] = []

    def initProcessing(self) -> None:
        """`qgis_process` calls this alone, without a window."""
        if self._provider is None:
            keep_worker_threads()
            self._translator = install_translator()
            self._provider = WideStripProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            expressions.register_functions()

    def initGui(self) -> None:
        from .algorithms.desktop.field_box import FieldBoxes
        from .algorithms.desktop.menu import Menu
        from .algorithms.desktop.notices import Notices

        self.initProcessing()
        self._desktop = [Menu(self._iface), Notices(self._iface), FieldBoxes()]

    def unload(self) -> None:
        while self._desktop:
            self._desktop.pop().remove()
        if self._provider is not None:
            release_tools(WideStripProvider())
            QgsApplication.processingRegistry().removeProvider(self._provider)
            expressions.unregister_functions()
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
        self._provider = self._translator = None
