"""Translation of what users read."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

CONTEXT = "WideStrip"
_FOLDER = Path(__file__).resolve().parents[2] / "i18n"


def tr(text: str) -> str:
    """Translate a literal. Fill its named placeholders afterwards, with `format`."""
    return QCoreApplication.translate(CONTEXT, text)


def install_translator() -> QTranslator | None:
    """Speak QGIS's language from now on, if there is a translation. Keep the result alive."""
    # The window knows its language, also after `--lang`; `qgis_process` has only the settings.
    language = QgsApplication.instance().translation() or QgsApplication.locale()
    translator = QTranslator()
    # Qt falls back from de_AT to de.
    if not translator.load(f"widestrip_{language}", str(_FOLDER)):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
