"""Translation of what users read."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

CONTEXT = "WideStrip"


def tr(text: str) -> str:
    """Translate a literal. Fill its named placeholders afterwards, with `format`."""
    return QCoreApplication.translate(CONTEXT, text)
