"""Finds the manual on this computer."""

from __future__ import annotations

from pathlib import Path

from qgis.core import Qgis, QgsMessageLog, QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl

from ..i18n import tr
from .contents import HOME
from .rendering import render_site

_ROOT = Path(__file__).resolve().parents[3]
_rendered: dict[Path, Path] = {}


def help_url(tool: str = "") -> str:
    """The file URL of a tool's page, else of the first page; "" where there is no manual."""
    site = _site(_ROOT)
    if site is None:
        return ""
    page = site / "tools" / f"{tool}.html"
    return bytes(
        QUrl.fromLocalFile(str(page if page.is_file() else site / HOME)).toEncoded()
    ).decode()


def _site(root: Path) -> Path | None:
    """The ZIP holds the built site. A git clone has only Markdown, which Qt renders once."""
    if (root / "docs" / HOME).is_file():
        return root / "docs"
    if not (root / "README.md").is_file():
        return None
    if root not in _rendered or not _rendered[root].is_dir():
        try:
            folder = Path(QgsProcessingUtils.generateTempFilename("manual"))
            _rendered[root] = render_site(root, folder)
        except OSError as error:
            # A dialog asks for the address as it opens, and must open all the same.
            message = tr("Cannot prepare the manual: {error}").format(error=error)
            QgsMessageLog.logMessage(message, "Wide Strip", Qgis.MessageLevel.Warning)
            return None
    return _rendered[root]
