"""The manual's walk-throughs raise no warning."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from layers import Log
from source_tree import ROOT

DOCS = ROOT / "docs"
PAGES = [
    "country",
    "zones",
    "grid-to-ground",
    "site-grids",
    "traverse",
    "points",
    "convertfields",
    "three-zones",
]


def warnings_of(page):
    """Runs the page's commands among copies of the samples, in the working directory."""
    import processing

    text = page.read_text(encoding="utf-8")
    shutil.copytree(ROOT / "samples", ".", dirs_exist_ok=True)
    commands = re.findall(r"^qgis_process run (\S+) -- (.*)", text.replace("\\\n", ""), re.M)
    assert commands
    log = Log()
    for name, words in commands:
        parameters = dict(word.split("=", 1) for word in shlex.split(words))
        for key, value in parameters.items():
            if quoted := re.fullmatch(r"\$\(cat (\S+)\)", value):
                parameters[key] = Path(quoted[1]).read_text(encoding="utf-8")
        # qgis_process makes a list of a parameter that is given several times.
        if len(inputs := re.findall(r"\bINPUT=(\S+)", words)) > 1:
            parameters["INPUT"] = inputs
        processing.run(name, parameters, feedback=log)
    return log.warnings


def test_the_world_map_warns_only_of_qgis_own_display(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (warning,) = warnings_of(DOCS / "world-map.md")
    assert "on-the-fly display" in warning


@pytest.mark.parametrize("name", PAGES)
def test_a_walk_through_is_quiet(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert warnings_of(DOCS / f"{name}.md") == []
