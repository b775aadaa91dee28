"""The manual's walk-throughs raise no warning but the one that they explain."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from layers import Log
from source_tree import ROOT

DOCS = ROOT / "docs"
# This one is there to show rows that cannot be read.
BAD_ROWS = "coordinate-list"
PAGES = ["country", "zones", "grid-to-ground", "site-grids", "traverse", BAD_ROWS]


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
        processing.run(name, parameters, feedback=log)
    return log.warnings


@pytest.mark.parametrize("name", PAGES)
def test_a_walk_through_is_quiet(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    warnings = warnings_of(DOCS / f"{name}.md")
    assert [w for w in warnings if not (name == BAD_ROWS and "could not be converted" in w)] == []
