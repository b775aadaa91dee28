"""The manual in the unpacked ZIP is whole, and needs no network."""

import os
import re
import subprocess
import sys
import zipfile

import links
import pytest
from source_tree import ROOT, copy_source, run_packager


def unpack(archive, folder):
    with zipfile.ZipFile(archive) as contents:
        contents.extractall(folder)
    return folder / "widestrip"


@pytest.fixture(scope="module")
def plugin_folder(archive, tmp_path_factory):
    return unpack(archive, tmp_path_factory.mktemp("unpacked"))


def test_no_link_is_dead_and_nothing_opens_the_network(plugin_folder):
    assert list(links.faults(plugin_folder)) == []


@pytest.mark.parametrize(
    "html",
    [
        '<a href="gone.html">',
        '<a href="#gone">',
        '<a href="../outside.html">',
        '<img src="https://example.org/a.png">',
        '<link href="//example.org/a.css">',
        "<style>@import 'a.css'</style>",
        "<script></script>",
    ],
)
def test_the_link_check_finds(html, tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "outside.html").touch()
    (tmp_path / "site" / "page.html").write_text(html)
    assert len(list(links.faults(tmp_path / "site"))) == 1


def test_every_page_ships_and_is_in_the_menu(plugin_folder):
    site = plugin_folder / "docs"
    pages = {f"{path.stem}.html" for path in (ROOT / "docs").glob("*.md")} | {"index.html"}
    assert {path.name for path in site.glob("*.html")} == pages
    assert pages <= set(links.page(site / "strips.html").links)
    assert {path.suffix for path in site.rglob("*.*")} <= {".html", ".css", ".png", ".svg"}


def test_every_picture_is_shown(plugin_folder):
    site = plugin_folder / "docs"
    shown = {url for path in site.glob("*.html") for url in links.page(path).loads}
    assert {f"images/{path.name}" for path in (site / "images").iterdir()} <= shown


def test_no_markdown_is_left_unrendered(plugin_folder):
    """MkDocs is stricter than GitHub: it wants a blank line before a list or a table."""
    marks = re.compile(r".*(?:`|\*\*|\]\(|\| ---|\n *(?:-|1\.) ).*")
    pages = (plugin_folder / "docs").glob("*.html")
    assert [(p.name, mark) for p in pages for mark in marks.findall(links.page(p).prose)] == []


def test_an_unlisted_page_or_a_dead_link_stops_the_build(tmp_path):
    source = copy_source(tmp_path)
    (source / "docs" / "forgotten.md").write_text("# New\n\n[Here](strips.md#nowhere)\n")
    result = run_packager(source=source)
    assert result.returncode == 1
    assert "- forgotten.md" in result.stderr
    assert "#nowhere" in result.stderr
    assert not (source / "dist").exists()


def test_without_mkdocs_and_network_the_zip_gets_the_markdown(tmp_path):
    source = copy_source(tmp_path)
    # A pin that is not installed, and a pip that may look nowhere for it.
    (source / "scripts/setup/requirements-manual.txt").write_text("mkdocs==0\n")
    offline = {**os.environ, "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(tmp_path)}
    command = [sys.executable, source / "scripts" / "package.py"]
    result = subprocess.run(command, env=offline, capture_output=True, text=True)

    assert result.returncode == 0
    assert "Cannot install MkDocs" in result.stderr
    folder = unpack(result.stdout.strip(), tmp_path / "unpacked")
    assert (folder / "docs" / "strips.md").is_file()
    assert list(links.faults(folder)) == []
