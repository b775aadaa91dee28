"""No tool crashes or loses rows, whatever the user does during its run."""

import os
import subprocess
import sys

import pytest
from meddling import ROWS, TOOLS
from source_tree import ROOT

from widestrip.algorithms.provider import ALGORITHMS

WITHOUT_THE_INPUTS_ROWS = {
    "projectraster",
    "groundgrid",
    "exportpoints",
    "fitstrip",
    "comparemethods",
    "graticule",
    "isolines",
    "indicatrices",
}


def test_every_tool_that_runs_in_the_background_is_tried():
    assert {each.ID for each in ALGORITHMS} - set(TOOLS) == {"livefields"}


@pytest.mark.parametrize("tool", TOOLS)
def test_a_run_outlives_its_layers_its_project_and_the_plugin(tool, tmp_path):
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts")}
    command = [sys.executable, ROOT / "tests/meddling.py", tool, tmp_path]
    process = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=300)
    assert process.returncode == 0, process.stdout + process.stderr
    ends = dict(line.split(" ", 1) for line in process.stdout.splitlines())
    assert ends.pop("unload") == "canceled"
    if tool == "project":
        # A virtual layer reads nothing once it is gone.
        assert "could be read" in ends.pop("virtual")
    (end,) = set(ends.values())
    assert end == f"finished {ROWS}" or (tool in WITHOUT_THE_INPUTS_ROWS and "finished" in end)
