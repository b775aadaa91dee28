"""The walk-through's commands give its tables, and pyproj's geodesics give its ground lengths."""

import re
import shlex
import shutil
from pathlib import Path

import numpy as np
import pyproj
import pytest
from evaluation import evaluate
from layers import run, vertices
from qgis.core import QgsVectorLayer
from source_tree import ROOT

PAGE = (ROOT / "docs" / "grid-to-ground.md").read_text(encoding="utf-8")
FOOT = 1200 / 3937


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)


def follow(command):
    _, _, name, _, *words = shlex.split(command)
    parameters = dict(word.split("=", 1) for word in words)
    for key, value in parameters.items():
        if file := re.fullmatch(r"\$\(cat (.*)\)", value):
            parameters[key] = Path(file[1]).read_text(encoding="utf-8")
        elif key in ("INPUT", "OUTPUT", "PRJ"):
            parameters[key] = str(Path(value).resolve())
    result = run(name, **parameters)
    assert not result.log.warnings
    return result


@pytest.fixture
def traverse(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "samples" / "traverse.geojson", tmp_path)
    return QgsVectorLayer(str(tmp_path / "traverse.geojson"))


def on_the_ground(feature):
    x, y, z, _ = vertices(feature.geometry()).T
    geod, (longitude, latitude) = pyproj.Geod(ellps="GRS80"), pyproj.Proj(6428)(x, y, inverse=True)
    radius = geod.b / (1 - geod.es * np.sin(np.radians(latitude.mean())) ** 2)
    return geod.line_length(longitude, latitude) * (1 + (z.mean() * FOOT - 17) / radius) / FOOT


def test_the_commands_give_the_tables(traverse):
    commands = "".join(blocks("sh")).replace("\\\n", "").splitlines()
    on_state_plane, made, _, on_ground_grid = map(follow, commands)
    assert f"{made['COMBINED_FACTOR']:.10f}" in PAGE

    tables = re.findall(r"^\| `leg`.*\n(?:\|.*\n)+", PAGE, re.MULTILINE)
    assert len(tables) == 2
    for result, table in zip((on_state_plane, on_ground_grid), tables):
        header, _, *rows = (re.findall(r"[^|` ]+", line) for line in table.splitlines())
        for feature, row in zip(result.features, rows):
            for name, text in zip(header[1:], row[1:]):
                assert f"{feature[name]:.{len(text.split('.')[1])}f}" == text, name
        expected = [on_the_ground(feature) for feature in traverse.getFeatures()]
        assert [f["ground_len"] for f in result.features] == pytest.approx(expected, abs=1e-4)


def test_the_label_reads_as_stated(traverse):
    assert f"`{evaluate(blocks('sql')[0], traverse)}`" in PAGE
