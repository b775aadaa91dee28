"""Finds the manual on this computer.

For a plugin that was installed from its source, Qt renders a plain version of the site.
"""

from __future__ import annotations

import html
import re
import shutil
import textwrap
from pathlib import Path

from qgis.core import Qgis, QgsMessageLog, QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QFont, QTextDocument

from .i18n import tr
from .manual_contents import HOME, anchor, forwarding_pages, home_page, site_link

_ROOT = Path(__file__).resolve().parents[2]
_rendered: dict[Path, Path] = {}
_FENCED = re.compile(r"(?ms)^( *)```\w*\n(.*?)^ *```")
_BLOCK = "\N{BLACK LARGE SQUARE}"
_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title><style>
body {{ font: 16px/1.5 system-ui, sans-serif; max-width: 56rem; margin: 1rem auto; padding: 1rem }}
img {{ max-width: 100% }}
table {{ border-collapse: collapse }}
td {{ border: 1px solid #ccd5dd; padding: .3rem .6rem; vertical-align: top }}
td p {{ margin: 0 }}
pre, span[style*=monospace] {{ background: #f3f6f9; font-size: 14px; white-space: pre-wrap }}
</style></head><body><a href="index.html">Wide Strip</a>{body}</body></html>
"""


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


def render_site(root: Path, folder: Path) -> Path:
    """Write the manual of the checkout `root` below `folder`, and return its own folder."""
    site = folder / "docs"
    shutil.copytree(root / "docs" / "images", site / "images", copy_function=shutil.copyfile)
    shutil.copyfile(root / "LICENSE", folder / "LICENSE")
    (site / "tools").mkdir()
    readme = (root / "README.md").read_text(encoding="utf-8")
    pages = {HOME: _page(home_page(readme)), **forwarding_pages(readme)}
    for path in (root / "docs").glob("[!.]*.md"):
        pages[f"{path.stem}.html"] = _page(path.read_text(encoding="utf-8"))
    for name, page in pages.items():
        (site / name).write_text(page, encoding="utf-8")
    return site


def _page(markdown: str) -> str:
    # Qt would make a paragraph of each line of code, and a copied command would fall apart.
    blocks = (html.escape(textwrap.dedent(code)) for _, code in _FENCED.findall(markdown))
    document = QTextDocument()
    # Code shows in the HTML only by having another font than this.
    document.setDefaultFont(QFont("sans-serif"))
    document.setMarkdown(_FENCED.sub(rf"\1{_BLOCK}", markdown))
    body = re.split("</?body[^>]*>", document.toHtml())[1]
    body = re.sub(r' style="([^"]*)"', _emphasis_only, body)
    body = re.sub(r'(?<=href=")[^"]*', lambda link: site_link(link[0]), body)
    body = re.sub(r"(?s)<(h\d)[^>]*>(.*?)</h\d>", _heading, body)
    body = re.sub(_BLOCK, lambda _: f"<pre>{next(blocks)}</pre>", body)
    return _PAGE.format(title=html.escape(markdown.partition("\n")[0].lstrip("# ")), body=body)


def _emphasis_only(style: re.Match) -> str:
    """Qt fixes the desktop's fonts, colours and margins in every tag."""
    kept = re.findall(r"font-(?:weight|style):[^;]*", style[1])
    if "font-family" in style[1]:
        kept.append("font-family:monospace")
    return f' style="{";".join(kept)}"' if kept else ""


def _heading(heading: re.Match) -> str:
    tag, text = heading[1], re.sub("<[^>]*>", "", heading[2])
    return f'<{tag} id="{anchor(html.unescape(text))}">{text}</{tag}>'
