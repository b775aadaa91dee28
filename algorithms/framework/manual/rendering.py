"""A plain version of the site, made by Qt for a plugin that was installed from its source."""

from __future__ import annotations

import html
import re
import shutil
from pathlib import Path

from qgis.PyQt.QtGui import QTextDocument

from . import contents

_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title><style>
body {{ font: 16px/1.5 system-ui, sans-serif; max-width: 56rem; margin: 1rem auto; padding: 1rem }}
img {{ max-width: 100% }}
table {{ border-collapse: collapse }}
td {{ border: 1px solid #ccd5dd; padding: .3rem .6rem; vertical-align: top }}
td p, pre {{ margin: 0 }}
pre {{ background: #f3f6f9; padding: 0 .6rem; white-space: pre-wrap }}
</style></head><body><a href="index.html">Wide Strip</a>{body}</body></html>
"""


def render_site(root: Path, folder: Path) -> Path:
    """Write the manual of the checkout `root` below `folder`, and return its own folder."""
    site = folder / "docs"
    shutil.copytree(root / "docs" / "images", site / "images", copy_function=shutil.copyfile)
    shutil.copyfile(root / "LICENSE", folder / "LICENSE")
    (site / "tools").mkdir()
    readme = (root / "README.md").read_text(encoding="utf-8")
    pages = {contents.HOME: _page(contents.home_page(readme)), **contents.forwarding_pages(readme)}
    for path in (root / "docs").glob("[!.]*.md"):
        pages[f"{path.stem}.html"] = _page(path.read_text(encoding="utf-8"))
    for name, page in pages.items():
        (site / name).write_text(page, encoding="utf-8")
    return site


def _page(markdown: str) -> str:
    document = QTextDocument()
    document.setMarkdown(markdown)
    body = re.split("</?body[^>]*>", document.toHtml())[1]
    body = re.sub(r' style="([^"]*)"', _emphasis_only, body)
    body = re.sub(r'(?<=href=")[^"]*', lambda link: contents.site_link(link[0]), body)
    body = re.sub(r"(?s)<(h\d)[^>]*>(.*?)</h\d>", _heading, body)
    return _PAGE.format(title=html.escape(markdown.partition("\n")[0].lstrip("# ")), body=body)


def _emphasis_only(style: re.Match) -> str:
    """Qt fixes the desktop's fonts, colours and margins in every tag."""
    kept = re.findall(r"font-(?:weight|style):[^;]*", style[1])
    if "font-family" in style[1]:
        kept.append("font-family:monospace")
    return f' style="{";".join(kept)}"' if kept else ""


def _heading(heading: re.Match) -> str:
    tag, text = heading[1], re.sub("<[^>]*>", "", heading[2])
    return f'<{tag} id="{contents.anchor(html.unescape(text))}">{text}</{tag}>'
