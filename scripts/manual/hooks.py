"""Tells MkDocs what the README says: the first page, the menu and each tool's place."""

from __future__ import annotations

import re
import runpy
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from mkdocs.structure.files import File

ROOT = Path(__file__).resolve().parents[2]
README = (ROOT / "README.md").read_text(encoding="utf-8")
# Importing it through its package would need QGIS.
contents = SimpleNamespace(**runpy.run_path(str(ROOT / "algorithms/framework/manual_contents.py")))


def on_config(config: Any) -> None:
    config.nav = [{"Start": "index.md"}] + [
        {section: [{title: name} for name, title in pages.items()]}
        for section, pages in contents.sections(README).items()
    ]
    config.mdx_configs["toc"] = {"slugify": contents.anchor}
    # Without the template of the site map, which needs a server and has a date.
    config.theme.static_templates.clear()
    config.theme.dirs[:] = [config.theme.custom_dir]


def on_files(files: Any, config: Any) -> None:
    pages = {"index.md": contents.home_page(README), **contents.forwarding_pages(README)}
    for name, text in pages.items():
        files.append(File.generated(config, name, content=text))


def on_page_markdown(markdown: str, **_: Any) -> str:
    return re.sub(r"(?<=\]\()\.\./README\.md", "index.md", markdown)
