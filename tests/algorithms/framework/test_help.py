"""Each tool's Help button and the menu open the manual, from the ZIP and from a git clone."""

import re
import zipfile
from pathlib import Path
from types import SimpleNamespace

import links
import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices

from widestrip.algorithms.desktop.menu import Menu
from widestrip.algorithms.framework import manual
from widestrip.algorithms.framework.manual import help_url
from widestrip.algorithms.provider import ALGORITHMS


def local(url):
    return Path(QUrl(url).toLocalFile())


@pytest.fixture(params=["zip", "clone"])
def installed(request, archive, tmp_path, monkeypatch):
    if request.param == "zip":
        folder = tmp_path / "Jürgen's #1 plugins, 100%"
        with zipfile.ZipFile(archive) as contents:
            contents.extractall(folder)
        monkeypatch.setattr(manual, "_ROOT", folder / "widestrip")


def test_every_tool_leads_to_a_page_that_names_it(installed):
    for name in (algorithm.ID for algorithm in ALGORITHMS):
        path = local(help_url(name))
        assert path.stem == name, f"Add [`{name}`](docs/PAGE.md) to the README's table."
        (target,) = links.page(path).loads
        text = (path.parent / target.partition("#")[0]).read_text(encoding="utf-8")
        assert re.search(rf"(widestrip:|>){name}\b", text), name


def test_every_tool_has_a_help_button():
    for algorithm in QgsApplication.processingRegistry().providerById("widestrip").algorithms():
        assert algorithm.helpUrl() == help_url(algorithm.name())


def test_the_manual_of_a_clone_has_no_dead_link():
    site = local(help_url()).parent
    assert list(links.faults(site.parent)) == []
    assert {"h1", "table", "img"} <= links.page(site / "grid-to-ground.html").tags


def test_a_clone_shows_commands_as_they_are_typed():
    page = manual._page("# Title\n\n```sh\nrun <a> \\\n    B=1\n```\n\nText\n\n```\nx\n```\n")
    assert re.findall("(?s)<pre>(.*?)</pre>", page) == ["run &lt;a&gt; \\\n    B=1\n", "x\n"]


def test_without_a_manual_there_is_no_button(tmp_path, monkeypatch):
    monkeypatch.setattr(manual, "_ROOT", tmp_path)
    assert help_url("project") == ""
    (tmp_path / "README.md").touch()
    assert help_url("project") == ""


def test_the_menu_opens_the_first_page(installed):
    opened, actions = [], []

    class Browser(QObject):
        @pyqtSlot(QUrl)
        def show(self, url):
            opened.append(Path(url.toLocalFile()))

    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "show")
    try:
        menu = {"addPluginToMenu": lambda _, action: actions.append(action)}
        Menu(SimpleNamespace(addToolBarIcon=lambda action: None, **menu))
        next(action for action in actions if action.text() == "Manual").trigger()
    finally:
        QDesktopServices.unsetUrlHandler("file")
    (page,) = opened
    assert "strips.html" in links.page(page).links
    assert page.name == "index.html"
