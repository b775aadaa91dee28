"""The manual's walk-throughs raise no warning but the one that they explain."""

import re
import shlex
from pathlib import Path

import pytest
from layers import Log, world

DOCS = Path(__file__).parents[3] / "docs"
# This one is there to show rows that cannot be read.
BAD_ROWS = "coordinate-list"


def warnings_of(page):
    """Writes the page's files and runs its commands, in the working directory."""
    import processing

    text = "".join(re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.S))
    for name, content in re.findall(r"cat > (\S+) <<'EOF'\n(.*?)^EOF$", text, re.S | re.M):
        Path(name).write_text(content, encoding="utf-8")
    commands = re.findall(r"^qgis_process run (\S+) -- (.*)", text.replace("\\\n", ""), re.M)
    assert commands
    log = Log()
    for name, words in commands:
        parameters = dict(word.split("=", 1) for word in shlex.split(words))
        if "world_map.gpkg" in parameters.get("INPUT", ""):
            parameters["INPUT"] = world()
        processing.run(name, parameters, feedback=log)
    return log.warnings


@pytest.mark.parametrize("name", ["country", "zones", "grid-to-ground", BAD_ROWS])
def test_a_walk_through_is_quiet(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    warnings = warnings_of(DOCS / f"{name}.md")
    assert [w for w in warnings if not (name == BAD_ROWS and "could not be converted" in w)] == []
